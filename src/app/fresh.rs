//! Claiming time-based codes, so that no two scripts on this computer get the same one.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;
use std::time::Duration;

use super::{App, Error, LAST_SECONDS};
use crate::account::Account;
use crate::files;
use crate::otp::{self, Algorithm};
use crate::vault::LocalFile;

/// Longer than any period.
const CLAIMS_KEPT_FOR: Duration = Duration::from_secs(7 * 24 * 3600);

impl App {
    /// Claims the code at `time`. If that is taken or about to expire, returns the seconds until the next one instead.
    pub fn claim_code(&self, account: &Account, time: u64) -> Result<Option<u64>, Error> {
        let credential = &account.credential;
        let (Some(period), Some(key)) = (credential.parameters().period, credential.secret()) else {
            return Ok(None);
        };
        let (time, left) = (account.clock(time), period.remaining(account.clock(time)));
        if left < LAST_SECONDS.min(period.seconds()) {
            return Ok(Some(left));
        }
        // A claim is an empty file. Its name is the same in any vault, and tells nothing without the key.
        let step = format!("countersign fresh {} {}", period.seconds(), time / period.seconds());
        let folder = self.store.local(LocalFile::FreshCodes);
        let claim = folder.join(&otp::mac(Algorithm::Sha256, key, step.as_bytes()).to_hex().expose()[..32]);
        files::create_private_folder(&folder)?;
        remove_old_claims(&folder);
        match File::create_new(&claim) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(Some(left)),
            outcome => Ok(outcome.map(|_| None).map_err(files::Error::writing(&claim))?),
        }
    }
}

fn remove_old_claims(folder: &Path) {
    for claim in fs::read_dir(folder).into_iter().flatten().flatten() {
        let made = claim.metadata().and_then(|metadata| metadata.modified());
        if made.is_ok_and(|made| made.elapsed().is_ok_and(|age| age > CLAIMS_KEPT_FOR)) {
            let _ = fs::remove_file(claim.path());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::account::Id;
    use crate::testing::{Sandbox, account};

    #[test]
    fn a_code_is_claimed_once_under_any_name_and_never_in_its_last_four_seconds() {
        let (sandbox, forge, bank) = (Sandbox::new(), account("Forge", ""), account("Bank", ""));
        let twin = Account { id: Id::random(), issuer: "Twin".into(), ..forge.clone() };
        let wait = |account, time| sandbox.app.claim_code(account, time).unwrap();
        assert_eq!([wait(&forge, 20), wait(&forge, 20), wait(&twin, 25)], [None, Some(10), Some(5)]);
        assert_eq!(
            [wait(&bank, 26), wait(&bank, 25), wait(&forge, 30), wait(&forge, 0)],
            [Some(4), None, None, Some(30)]
        );
    }
}
