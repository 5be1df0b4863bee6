//! What a calculator program sends to a game server: user, token and perhaps a code, each after a 24-bit length.

use super::Error;
use crate::account::{Keyfile, User};
use crate::util::secret::{Secret, SecretText};

#[derive(Debug, Clone, PartialEq)]
pub struct Packet {
    pub user: User,
    pub token: Secret,
    pub code: Option<SecretText>,
}

impl Packet {
    pub fn new(keyfile: &Keyfile, code: Option<SecretText>) -> Result<Self, Error> {
        let code = code.map(|code| SecretText::from(code.expose().split_whitespace().collect::<String>()));
        if code.as_ref().is_some_and(|code| !is_code(code.expose().as_bytes())) {
            return Err(Error::BadCode);
        }
        Ok(Self { user: keyfile.user.clone(), token: keyfile.secret.clone(), code })
    }

    pub fn encode(&self) -> Secret {
        let user = match &self.user {
            // The contents of an ASN.1 integer, so 128 takes two bytes.
            User::Id(id) => num_bigint::BigInt::from(*id).to_signed_bytes_be(),
            User::Name(name) => name.clone().into_bytes(),
        };
        let fields = [&user[..], self.token.expose()]
            .into_iter()
            .chain(self.code.iter().map(|code| code.expose().as_bytes()));
        let mut bytes = Vec::with_capacity(user.len() + self.token.expose().len() + 15);
        for field in fields {
            bytes.extend(&field.len().to_le_bytes()[..3]);
            bytes.extend(field);
        }
        bytes.into()
    }

    /// Nothing marks the user as a number or a name. Up to four bytes are a number unless `named`.
    pub fn decode(mut bytes: &[u8], named: bool) -> Result<Self, Error> {
        let mut fields = Vec::new();
        while fields.len() < 3
            && let Some((&[low, middle, high], rest)) = bytes.split_first_chunk()
        {
            let length = u32::from_le_bytes([low, middle, high, 0]) as usize;
            let Some((field @ [_, ..], rest)) = rest.split_at_checked(length) else {
                return Err(Error::BadPacket);
            };
            fields.push(field);
            bytes = rest;
        }
        let ([user, token, code @ ..], []) = (&fields[..], bytes) else { return Err(Error::BadPacket) };
        let text = |bytes: &[u8]| String::from_utf8(bytes.into()).map_err(|_| Error::BadPacket);
        // No real id is as high as four letters would make it.
        let is_number = matches!(user, [0, digits @ ..] if digits.len() <= 8)
            || user.len() < 4
            || (user.len() == 4 && !user.iter().all(u8::is_ascii_graphic));
        let is_name = named || !is_number;
        let user = if is_name {
            User::Name(text(user)?)
        } else {
            User::Id(user.iter().fold(0, |id, &byte| id << 8 | u64::from(byte)))
        };
        let code = code
            .first()
            .map(|code| if is_code(code) { text(code).map(SecretText::from) } else { Err(Error::BadCode) });
        Ok(Self { user, token: token.to_vec().into(), code: code.transpose()? })
    }
}

fn is_code(bytes: &[u8]) -> bool {
    bytes.len() == 6 && bytes.iter().all(u8::is_ascii_digit)
}
