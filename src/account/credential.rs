//! The secret part of an account, one variant per kind.

use serde::{Deserialize, Serialize};

use super::{Error, Keyfile, Tiqr, Unknown, User};
use crate::otp::ocra::{self, Challenge, Moment, Suite};
use crate::otp::{self, Algorithm, Digits, Period};
use crate::secret::{Secret, SecretText};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Credential {
    Totp {
        secret: Secret,
        algorithm: Algorithm,
        digits: Digits,
        period: Period,
        #[serde(flatten)]
        unknown: Unknown,
    },
    Hotp {
        secret: Secret,
        algorithm: Algorithm,
        digits: Digits,
        /// The value for the next code.
        counter: u64,
        #[serde(flatten)]
        unknown: Unknown,
    },
    Steam {
        secret: Secret,
        #[serde(flatten)]
        unknown: Unknown,
    },
    Ocra {
        secret: Secret,
        suite: Suite,
        /// The value for the next response, if the suite counts.
        counter: u64,
        #[serde(flatten)]
        unknown: Unknown,
    },
    Tiqr(Box<Tiqr>),
    Keyfile(Keyfile),
    /// A kind, or a parameter value, from a later release.
    #[serde(untagged)]
    Unknown(Unknown),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Totp,
    Hotp,
    Steam,
    Ocra,
    Tiqr,
    Keyfile,
    Unknown,
}

impl Kind {
    pub fn label(self) -> String {
        match self {
            Self::Totp => t!("kind-totp"),
            Self::Hotp => t!("kind-hotp"),
            Self::Steam => t!("kind-steam"),
            Self::Ocra => t!("kind-ocra"),
            Self::Tiqr => t!("kind-tiqr"),
            Self::Keyfile => t!("kind-keyfile"),
            Self::Unknown => t!("kind-unknown"),
        }
    }
}

/// Code parameters, each present only where it applies or was given.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Parameters {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algorithm: Option<Algorithm>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digits: Option<Digits>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub period: Option<Period>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counter: Option<u64>,
}

/// Equal for two credentials that give the same codes. It borrows the key, so it has no `Debug`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Identity<'a>(Kind, &'a [u8], Parameters, Option<&'a str>, Option<&'a User>);

impl Credential {
    pub fn totp(secret: Secret, given: Parameters) -> Self {
        Self::Totp {
            secret,
            algorithm: given.algorithm.unwrap_or_default(),
            digits: given.digits.unwrap_or_default(),
            period: given.period.unwrap_or_default(),
            unknown: Unknown::default(),
        }
    }

    pub fn hotp(secret: Secret, given: Parameters) -> Self {
        Self::Hotp {
            secret,
            algorithm: given.algorithm.unwrap_or_default(),
            digits: given.digits.unwrap_or_default(),
            counter: given.counter.unwrap_or_default(),
            unknown: Unknown::default(),
        }
    }

    pub fn steam(secret: Secret) -> Self {
        Self::Steam { secret, unknown: Unknown::default() }
    }

    pub fn ocra(secret: Secret, suite: Suite) -> Self {
        Self::Ocra { secret, suite, counter: 0, unknown: Unknown::default() }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Totp { .. } => Kind::Totp,
            Self::Hotp { .. } => Kind::Hotp,
            Self::Steam { .. } => Kind::Steam,
            Self::Ocra { .. } => Kind::Ocra,
            Self::Tiqr(_) => Kind::Tiqr,
            Self::Keyfile(_) => Kind::Keyfile,
            Self::Unknown(_) => Kind::Unknown,
        }
    }

    /// The kind as the vault and the command line spell it.
    pub fn kind_name(&self) -> &str {
        match self {
            Self::Totp { .. } => "totp",
            Self::Hotp { .. } => "hotp",
            Self::Steam { .. } => "steam",
            Self::Ocra { .. } => "ocra",
            Self::Tiqr(_) => "tiqr",
            Self::Keyfile(_) => "keyfile",
            Self::Unknown(fields) => fields.text("kind").unwrap_or("unknown"),
        }
    }

    pub fn secret(&self) -> Option<&Secret> {
        match self {
            Self::Totp { secret, .. }
            | Self::Hotp { secret, .. }
            | Self::Steam { secret, .. }
            | Self::Ocra { secret, .. } => Some(secret),
            Self::Tiqr(tiqr) => Some(&tiqr.secret),
            Self::Keyfile(keyfile) => Some(&keyfile.secret),
            Self::Unknown(_) => None,
        }
    }

    pub fn suite(&self) -> Option<&Suite> {
        if let Self::Ocra { suite, .. } = self { Some(suite) } else { self.tiqr().map(|tiqr| &tiqr.suite) }
    }

    pub fn tiqr(&self) -> Option<&Tiqr> {
        if let Self::Tiqr(tiqr) = self { Some(tiqr) } else { None }
    }

    pub fn keyfile(&self) -> Option<&Keyfile> {
        if let Self::Keyfile(keyfile) = self { Some(keyfile) } else { None }
    }

    pub fn tiqr_mut(&mut self) -> Option<&mut Tiqr> {
        if let Self::Tiqr(tiqr) = self { Some(tiqr) } else { None }
    }

    pub fn parameters(&self) -> Parameters {
        let (algorithm, digits, period, counter) = match *self {
            Self::Totp { algorithm, digits, period, .. } => (algorithm, Some(digits), Some(period), None),
            Self::Hotp { algorithm, digits, counter, .. } => (algorithm, Some(digits), None, Some(counter)),
            Self::Steam { .. } => {
                (Algorithm::Sha1, otp::STEAM_LENGTH.try_into().ok(), Some(Period::default()), None)
            }
            Self::Ocra { ref suite, counter, .. } => {
                (suite.algorithm, suite.digits, None, suite.counts.then_some(counter))
            }
            Self::Tiqr(ref tiqr) => (tiqr.suite.algorithm, tiqr.suite.digits, None, None),
            Self::Keyfile(_) | Self::Unknown(_) => return Parameters::default(),
        };
        Parameters { algorithm: Some(algorithm), digits, period, counter }
    }

    /// Changes the parameters that are given, or none if this kind cannot take one of them.
    pub fn set_parameters(&mut self, given: Parameters) -> Result<(), Error> {
        let mut changed = self.clone();
        match &mut changed {
            Self::Totp { algorithm, digits, period, .. } => {
                *algorithm = given.algorithm.unwrap_or(*algorithm);
                *digits = given.digits.unwrap_or(*digits);
                *period = given.period.unwrap_or(*period);
            }
            Self::Hotp { algorithm, digits, counter, .. } => {
                *algorithm = given.algorithm.unwrap_or(*algorithm);
                *digits = given.digits.unwrap_or(*digits);
                *counter = given.counter.unwrap_or(*counter);
            }
            Self::Ocra { counter, .. } => *counter = given.counter.unwrap_or(*counter),
            Self::Steam { .. } | Self::Tiqr(_) | Self::Keyfile(_) | Self::Unknown(_) => {}
        }
        let taken = changed.parameters();
        let refused = [
            ("algorithm", given.algorithm.is_some() && given.algorithm != taken.algorithm),
            ("digits", given.digits.is_some() && given.digits != taken.digits),
            ("period", given.period.is_some() && given.period != taken.period),
            ("counter", given.counter.is_some() && given.counter != taken.counter),
        ];
        if let Some((parameter, _)) = refused.into_iter().find(|&(_, refused)| refused) {
            return Err(Error::NoSuchParameter { kind: self.kind(), parameter });
        }
        *self = changed;
        Ok(())
    }

    pub fn identity(&self) -> Option<Identity<'_>> {
        let parameters = Parameters { counter: None, ..self.parameters() };
        Some(Identity(
            self.kind(),
            self.secret()?.expose(),
            parameters,
            self.suite().map(Suite::as_str),
            self.keyfile().map(|keyfile| &keyfile.user),
        ))
    }

    /// Whether a code can be taken with no further input.
    pub fn gives_code(&self) -> bool {
        matches!(self.kind(), Kind::Totp | Kind::Hotp | Kind::Steam)
    }

    /// The code at `time`, for the kinds that follow the clock.
    pub fn code_at(&self, time: u64) -> Option<SecretText> {
        match self {
            Self::Totp { secret, algorithm, digits, period, .. } => {
                Some(otp::totp(secret, *algorithm, *digits, *period, time))
            }
            Self::Steam { secret, .. } => Some(otp::steam(secret, time)),
            Self::Hotp { .. } | Self::Ocra { .. } | Self::Tiqr(_) | Self::Keyfile(_) | Self::Unknown(_) => {
                None
            }
        }
    }

    /// The next code of any kind, advancing the counter if there is one.
    pub fn take_code(&mut self, time: u64) -> Result<SecretText, Error> {
        let code = match self {
            Self::Hotp { secret, algorithm, digits, counter, .. } => {
                otp::hotp(secret, *algorithm, *digits, *counter)
            }
            Self::Ocra { .. } => return Err(ocra::Error::QuestionMissing.into()),
            Self::Tiqr(_) => return Err(Error::TiqrHasNoCode),
            Self::Keyfile(_) => return Err(Error::KeyfileHasNoCode),
            _ => self.code_at(time).ok_or(Error::UnknownKind)?,
        };
        self.advance().map(|()| code)
    }

    /// The response to an OCRA challenge, advancing the counter if there is one.
    pub fn take_response(&mut self, challenge: &Challenge, time: u64) -> Result<SecretText, Error> {
        let no_challenge = Error::NoSuchParameter { kind: self.kind(), parameter: "challenge" };
        let (suite, secret) = self.suite().zip(self.secret()).ok_or(no_challenge)?;
        let response =
            ocra::respond(suite, secret, challenge, Moment { counter: self.counter().unwrap_or(0), time })?;
        self.advance().map(|()| response)
    }

    fn advance(&mut self) -> Result<(), Error> {
        if let Some(counter) = self.counter_mut() {
            *counter = counter.checked_add(1).ok_or(Error::CounterExhausted)?;
        }
        Ok(())
    }

    pub fn counter(&self) -> Option<u64> {
        self.parameters().counter
    }

    pub fn raise_counter(&mut self, floor: Option<u64>) {
        if let (Some(counter), Some(floor)) = (self.counter_mut(), floor) {
            *counter = floor.max(*counter);
        }
    }

    fn counter_mut(&mut self) -> Option<&mut u64> {
        match self {
            Self::Hotp { counter, .. } => Some(counter),
            Self::Ocra { suite, counter, .. } if suite.counts => Some(counter),
            _ => None,
        }
    }
}
