//! Commands that take the password.

use std::sync::Arc;

use super::command::{Action, Command, Guarded, Saved};
use super::dialog::{self, Content};
use super::{Context, changes};
use crate::app::{App, Proof};
use crate::vault::Vault;

/// Asks for the password, unless it has just been given, and then goes on. An open dialog waits meanwhile.
pub fn with_password(
    reason: fn() -> String,
    then: impl Fn(Proof) -> Command + Send + Sync + 'static,
) -> Command {
    Action::WithPassword(Guarded { reason, then: Arc::new(then) }).into()
}

/// The command that opens a dialog which takes a proof of the password.
pub fn open_with_password<C: Content>(
    reason: fn() -> String,
    make: impl Fn(Proof, &Vault, &Context) -> Result<C, String> + Send + Sync + 'static,
) -> Command {
    let make = Arc::new(make);
    with_password(reason, move |proof| {
        let make = make.clone();
        guarded(dialog::try_open(move |vault, context| make(proof.clone(), vault, context)))
    })
}

/// For the command that opens a dialog with a proof, or with what only a proof reveals.
pub fn guarded(open: Command) -> Command {
    Command::Several(vec![open, Action::GuardDialog.into()])
}

/// Like [`changes::save`], for a change that takes a proof of the password.
pub fn save_with_password(
    reason: fn() -> String,
    change: impl Fn(&App, &Vault, &Proof) -> Saved + Send + Sync + 'static,
) -> Command {
    let change = Arc::new(change);
    with_password(reason, move |proof| {
        let change = change.clone();
        changes::save(move |app, vault| change(app, vault, &proof))
    })
}
