//! privacyIDEA's two-step enrolment. The link holds the server's half of the key, and the user types ours at the site.

use std::ops::RangeInclusive;

use sha1::{Digest, Sha1};

use super::otpauth::{Link, TWO_STEP};
use crate::account::{Account, Credential, Kind, Recipe};
use crate::formats::decoding::crypto;
use crate::formats::record::{Error, Record};
use crate::otp::Algorithm;
use crate::util::secret::{Secret, SecretText};

/// For our half in bytes, the key in bytes, and the rounds: what is allowed, and what an absent parameter means.
const SIZES: [(RangeInclusive<u32>, u32); 3] = [(1..=256, 10), (10..=64, 20), (1..=2_000_000, 10_000)];
const CHECKSUM_LENGTH: usize = 4;

#[derive(Debug, Clone)]
pub struct TwoStep {
    /// With the server's half as its key, so it must not be stored or show a code.
    half: Account,
    salt_length: usize,
    key_length: usize,
    rounds: u32,
}

#[derive(Debug, Clone)]
pub struct Finished {
    pub account: Account,
    /// What the user types at the site.
    pub reply: SecretText,
}

impl TwoStep {
    pub fn read(link: &str) -> Result<Self, Error> {
        let link = Link::split(link)?;
        let half = link.read(&Record::default())?;
        if !matches!(half.credential.kind(), Kind::Totp | Kind::Hotp) {
            return Err(Error::UnsupportedKind);
        }
        let size = |index: usize| {
            let (allowed, usual) = &SIZES[index];
            let size = match link.query.only(TWO_STEP[index])? {
                "" => Some(*usual),
                stated => stated.parse().ok().filter(|size| allowed.contains(size)),
            };
            size.ok_or(Error::TwoStepLimits)
        };
        Ok(Self { half, salt_length: size(0)? as usize, key_length: size(1)? as usize, rounds: size(2)? })
    }

    /// For its labels only.
    pub fn half(&self) -> &Account {
        &self.half
    }

    pub fn title(&self) -> String {
        self.half.full_title()
    }

    /// Draws our half. It may take seconds.
    pub fn finish(&self) -> Result<Finished, Error> {
        self.finish_with(&Secret::random(self.salt_length))
    }

    pub(in crate::formats) fn finish_with(&self, salt: &Secret) -> Result<Finished, Error> {
        let half = &self.half.credential;
        let salt = salt.expose();
        let password = half.secret().ok_or(Error::MissingSecret)?.to_hex();
        let password = password.expose().as_bytes();
        let key = crypto::pbkdf2_of_length(Algorithm::Sha1, password, salt, self.rounds, self.key_length);
        let recipe = Recipe { parameters: half.parameters(), ..Recipe::of(half.kind()) };
        let credential = Credential::new(key.map_err(|_| Error::TwoStepLimits)?, recipe)?;
        let reply = Secret::from([&Sha1::digest(salt)[..CHECKSUM_LENGTH], salt].concat()).to_base32();
        // The account is of no use without the reply, so the reply is saved with it.
        let note = [&t!("two-step-note"), "\n", reply.expose()].concat().into();
        Ok(Finished { account: Account { credential, note, doubt: None, ..self.half.clone() }, reply })
    }
}
