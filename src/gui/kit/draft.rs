//! What was typed into a dialog and not saved. It waits out a lock encrypted under the vault key.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::command::{Action, Command};
use super::dialog::{self, Content, Draft};
use super::guard::{guarded, with_password};
use crate::app::Proof;
use crate::vault::Vault;

const PURPOSE: &str = "draft";

impl Draft {
    /// Of a dialog that can be stored whole.
    pub fn of<C: Content + Serialize + DeserializeOwned>(content: &C, vault: &Vault) -> Self {
        Self::new(content, vault, |content: C| content)
    }

    /// `make` builds the dialog around `typed`.
    pub fn new<T: DeserializeOwned + 'static, C: Content>(
        typed: &impl Serialize,
        vault: &Vault,
        make: fn(T) -> C,
    ) -> Self {
        Self(reopen(vault.seal(PURPOSE, typed), make))
    }

    /// Of a dialog that took the password, and takes it again.
    pub fn guarded<T: DeserializeOwned + 'static, C: Content>(
        typed: &impl Serialize,
        vault: &Vault,
        make: fn(T, Proof) -> C,
    ) -> Self {
        let sealed = vault.seal(PURPOSE, typed);
        let then =
            move |proof: Proof| guarded(reopen(sealed.clone(), move |typed| make(typed, proof.clone())));
        Self(with_password(|| t!("gate-for-draft"), then))
    }
}

fn reopen<T: DeserializeOwned, C: Content>(
    sealed: Vec<u8>,
    make: impl Fn(T) -> C + Send + Sync + 'static,
) -> Command {
    let open = dialog::try_open(move |vault, _| {
        let typed = vault.unseal(PURPOSE, &sealed).ok_or_else(|| t!("draft-of-other-vault"))?;
        Ok(make(typed))
    });
    Command::Several(vec![Action::ForgetDraft.into(), open])
}
