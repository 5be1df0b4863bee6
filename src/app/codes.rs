//! Taking a code.

use super::{App, Error};
use crate::account::Id;
use crate::otp::ocra::Challenge;
use crate::secret::SecretText;
use crate::vault::{self, Vault};

impl App {
    /// The account's code at `time`, or by the clock right now. A counter is saved before its code is returned.
    pub fn take_code(&self, vault: &Vault, id: Id, time: Option<u64>) -> Result<(Vault, SecretText), Error> {
        let account = vault.require(id)?;
        let time = account.clock(time.unwrap_or_else(|| self.code_time()));
        match account.credential.code_at(time) {
            Some(code) => Ok((vault.clone(), code)),
            None => {
                Ok(vault.change(|editor| editor.update(id, |account| account.credential.take_code(time)))?)
            }
        }
    }

    /// Like [`Self::take_code`], for an OCRA challenge.
    pub fn take_response(
        &self,
        vault: &Vault,
        id: Id,
        challenge: &Challenge,
        time: Option<u64>,
    ) -> Result<(Vault, SecretText), Error> {
        let account = vault.require(id)?;
        let (mut credential, time) =
            (account.credential.clone(), account.clock(time.unwrap_or_else(|| self.code_time())));
        if credential.counter().is_none() {
            return Ok((
                vault.clone(),
                credential.take_response(challenge, time).map_err(vault::Error::from)?,
            ));
        }
        Ok(vault.change(|editor| {
            editor.update(id, |account| account.credential.take_response(challenge, time))
        })?)
    }
}
