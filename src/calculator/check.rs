//! The request with which a game server asks TInyAuth whether credentials are good.

use std::net::IpAddr;

use rasn::types::Integer;
use serde_json::Value;
use url::{Url, form_urlencoded};

use super::packet::Packet;
use crate::services::http::{self, Client, Options, Reply};
use crate::util::secret::SecretText;
use crate::util::text;

pub const USUAL_URL: &str = "https://tinyauth.cagstech.com/auth.php";
/// On P-521, the largest curve in use.
const LONGEST_SIGNATURE: usize = 139;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("check-invalid"))]
    InvalidCredentials,
    #[error("{}", t!("check-blocked"))]
    AddressBlocked,
    #[error("{}", t!("check-bad-request", said = said))]
    BadRequest { said: String },
    #[error("{}", match said.as_str() {
        "" => t!("check-server-fault", status = status),
        said => t!("check-server-fault-saying", status = status, said = said),
    })]
    ServerFault { status: u16, said: String },
    #[error("{}", t!("check-no-signature"))]
    NoSignature,
    #[error("{}", t!("check-unrecognised", status = status))]
    Unrecognised { status: u16 },
    #[error(transparent)]
    Http(#[from] http::Error),
}

/// The player's address, which an account may have blocked.
#[derive(Clone, Copy)]
pub struct Origin {
    pub address: IpAddr,
    /// It goes in `X-Forwarded-For` as well as in the form.
    pub is_forwarded: bool,
}

pub async fn run(url: &Url, packet: &Packet, origin: Origin, options: &Options) -> Result<(), Error> {
    let mut form =
        form_urlencoded::Serializer::new(String::with_capacity(3 * packet.token.expose().len() + 512));
    form.append_pair("user", &packet.user.to_string()).append_pair("origin", &origin.address.to_string());
    form.extend_pairs(packet.code.iter().map(|code| ("otp", code.expose())));
    // The token goes as raw bytes, which are not text.
    let mut form = form.finish() + "&token=";
    form.extend(form_urlencoded::byte_serialize(packet.token.expose()));
    let client = Client { named: url, options, headers: &[("Accept", "application/json")] };
    let forwarded =
        origin.is_forwarded.then(|| ("X-Forwarded-For".into(), origin.address.to_string().into()));
    read(&client.post_encoded(url, &SecretText::from(form), forwarded).await?)?;
    // The server takes an error in its check of the signature for success.
    if is_signature(packet.token.expose()) { Ok(()) } else { Err(Error::NoSignature) }
}

/// Whether it is two large integers in strict DER, as ECDSA's signatures are.
fn is_signature(token: &[u8]) -> bool {
    let Ok(numbers) = rasn::der::decode::<Vec<Integer>>(token) else { return false };
    numbers.len() == 2
        && token.len() <= LONGEST_SIGNATURE
        && numbers.iter().all(|number| *number > Integer::from(u64::MAX))
        && rasn::der::encode(&numbers).is_ok_and(|again| again == token)
}

pub fn read(reply: &Reply) -> Result<(), Error> {
    let json: Value = serde_json::from_slice(&reply.body).unwrap_or_default();
    // The server sends the string "false", which a careless test would take for true.
    let accepted = json["success"] == true || json["success"] == "true";
    Err(match (reply.status.as_u16(), json["error"].as_str().unwrap_or_default()) {
        (200, _) if accepted => return Ok(()),
        (403, said) if said.starts_with("Blacklisted") => Error::AddressBlocked,
        (200 | 403, _) if !json["success"].is_null() && !accepted => Error::InvalidCredentials,
        (400, said) if !said.is_empty() => Error::BadRequest { said: text::excerpt(said, 60) },
        (status @ 500.., said) => {
            // A page from a gateway says no more than its status does.
            let plain = str::from_utf8(&reply.body).ok().filter(|body| json.is_null() && !body.contains('<'));
            Error::ServerFault { status, said: text::excerpt(plain.unwrap_or(said), 200) }
        }
        (status, _) => Error::Unrecognised { status },
    })
}
