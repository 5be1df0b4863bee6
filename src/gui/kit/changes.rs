//! Commands that change the vault, in the background.

use std::sync::Arc;

use super::command::{Action, Change, Command, Saved, Toast};
use crate::account::{Id, Patch};
use crate::app::{AccountList, App};
use crate::util::text;
use crate::vault::Vault;

/// Saves, and then shows the new vault and runs the commands, or reports the failure.
pub fn save(change: impl Fn(&App, &Vault) -> Saved + Send + Sync + 'static) -> Command {
    Action::Save(Change(Arc::new(change))).into()
}

/// Saves, and only if that works closes the dialog and goes on.
pub fn patch(ids: Vec<Id>, patch: Patch, then: impl Into<Command>) -> Command {
    let then = then.into();
    save(move |_, vault| {
        let (vault, _) = vault.change(|editor| editor.patch(&ids, &patch))?;
        Ok((vault, vec![Action::CloseDialog.into(), then.clone()]))
    })
}

pub fn set_trashed(ids: Vec<Id>, trashed: bool) -> Command {
    let save = save(move |_, vault| {
        let first = ids.first().and_then(|&id| vault.account(id));
        let title = first.map(|account| text::excerpt(&account.title(), 30)).unwrap_or_default();
        let toast = if trashed {
            Toast::done(t!("trashed", count = ids.len(), title = title)).undo(set_trashed(ids.clone(), false))
        } else {
            Toast::done(t!("untrashed", count = ids.len(), title = title))
        };
        Ok((vault.set_trashed(&ids, trashed)?, vec![toast.into()]))
    });
    Command::Several(vec![Toast::none().into(), save])
}

/// Builds the search index while still off the window's thread.
pub fn indexed(vault: Vault) -> Vault {
    AccountList::of(&vault).prepare();
    vault
}
