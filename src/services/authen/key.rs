//! The key under which the server seals a secret. The server keeps neither it nor its salt.

use data_encoding::HEXLOWER;

use super::Error;
use crate::account::{AuthenKey, Scrypt};
use crate::formats::key;
use crate::util::secret::{Secret, SecretText};

const LENGTH: usize = 32;

/// The two samples in Authen's manual, which disagree.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Profile {
    Go,
    Node,
}

#[derive(Debug, Clone)]
pub enum Recipe {
    Random,
    Hex(SecretText),
    /// An empty salt stands for a random one.
    Password {
        password: SecretText,
        profile: Profile,
        salt: String,
    },
}

impl Recipe {
    pub fn make(&self) -> Result<AuthenKey, Error> {
        let (secret, scrypt) = match self {
            Self::Random => (Secret::random(LENGTH), None),
            Self::Hex(hex) => match key::from_hex(hex.expose()) {
                Ok(key) if key.expose().len() == LENGTH => (key, None),
                _ => return Err(Error::BadKey),
            },
            Self::Password { password, .. } if password.is_empty() => return Err(Error::BadKey),
            Self::Password { password, profile, salt } => {
                let (log_n, salt_length) = if *profile == Profile::Go { (15, 8) } else { (14, 16) };
                let salt = if salt.trim().is_empty() {
                    Secret::random(salt_length)
                } else {
                    key::from_hex(salt).map_err(|_| Error::BadSalt)?
                };
                let cost = scrypt::Params::new(log_n, 8, 1).expect("both profiles are valid");
                let mut derived = vec![0; LENGTH];
                // Not normalised, as the application that shares this key would not do that either.
                scrypt::scrypt(password.expose().as_bytes(), salt.expose(), &cost, &mut derived)
                    .expect("32 bytes is a valid length");
                let salt = HEXLOWER.encode(salt.expose());
                (derived.into(), Some(Scrypt { salt, n: 1 << log_n, r: cost.r(), p: cost.p() }))
            }
        };
        Ok(AuthenKey { secret, scrypt, unknown: Default::default() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_published_and_computed_vectors_hold() {
        let vectors: serde_json::Value =
            serde_json::from_str(include_str!("../../../tests/data/authen.json")).unwrap();
        assert_eq!(vectors["scrypt"].as_array().unwrap().len(), 8);
        for case in vectors["scrypt"].as_array().unwrap() {
            let text = |name: &str| case[name].as_str().unwrap();
            let profile = if case["n"] == 32768 { Profile::Go } else { Profile::Node };
            let key = Recipe::Password {
                password: text("password").into(),
                profile,
                salt: text("salt_hex").into(),
            }
            .make()
            .unwrap();
            assert_eq!(
                (key.secret.to_hex().expose(), &*key.scrypt.unwrap().salt),
                (text("key_hex"), text("salt_hex"))
            );
        }
        let secret = key::from_base32(vectors["totp"]["secret"].as_str().unwrap()).unwrap();
        assert_eq!(secret.to_hex().expose(), vectors["qr"]["secret_hex"]);
        let credential = crate::account::Credential::totp(secret, Default::default());
        for case in vectors["totp"]["codes"].as_array().unwrap() {
            assert_eq!(
                credential.code_at(case["unix_time"].as_u64().unwrap()).unwrap().expose(),
                case["code"]
            );
        }
    }
}
