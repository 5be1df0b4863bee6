//! Claiming time-based codes, so that no two scripts on this computer get the same one.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;

use super::{App, Error, LAST_SECONDS};
use crate::account::Account;
use crate::otp::{self, Algorithm};
use crate::util::files;
use crate::vault::LocalFile;

/// Claims go by number and not by age, since the clock may be set ahead and back.
const CLAIMS_KEPT: usize = 2000;

impl App {
    /// Claims the code at `time`. If that is taken or about to expire, returns the seconds until the next one instead.
    pub fn claim_code(&self, account: &Account, time: u64) -> Result<Option<u64>, Error> {
        let credential = &account.credential;
        let (Some(period), Some(key)) = (credential.parameters().period, credential.secret()) else {
            return Ok(None);
        };
        let time = account.clock(time);
        let left = period.remaining(time);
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
    let mut claims: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().collect();
    if claims.len() > 2 * CLAIMS_KEPT {
        claims.sort_by_cached_key(|claim| Reverse(claim.metadata().and_then(|it| it.modified()).ok()));
        claims[CLAIMS_KEPT..].iter().for_each(|claim| drop(fs::remove_file(claim.path())));
    }
}
