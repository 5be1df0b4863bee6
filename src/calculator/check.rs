//! The request with which a game server asks TInyAuth whether credentials are good.

use std::net::IpAddr;

use serde_json::Value;
use url::{Url, form_urlencoded};

use super::packet::Packet;
use crate::secret::SecretText;
use crate::services::http::{self, Client, Options, Reply};
use crate::text;

pub const USUAL_URL: &str = "https://tinyauth.cagstech.com/auth.php";

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("check-invalid"))]
    InvalidCredentials,
    #[error("{}", t!("check-blocked"))]
    AddressBlocked,
    #[error("{}", t!("check-bad-request", said = said))]
    BadRequest { said: String },
    #[error("{}", t!("check-server-fault", status = status))]
    ServerFault { status: u16 },
    #[error("{}", t!("check-unrecognised", status = status))]
    Unrecognised { status: u16 },
    #[error(transparent)]
    Http(#[from] http::Error),
}

/// `origin` is the player's address, which an account may have blocked.
pub async fn run(url: &Url, packet: &Packet, origin: IpAddr, options: &Options) -> Result<(), Error> {
    let mut form =
        form_urlencoded::Serializer::new(String::with_capacity(3 * packet.token.expose().len() + 512));
    form.append_pair("user", &packet.user.to_string()).append_pair("origin", &origin.to_string());
    form.extend_pairs(packet.code.iter().map(|code| ("otp", code.expose())));
    // The token goes as raw bytes, which are not text.
    let mut form = form.finish() + "&token=";
    form.extend(form_urlencoded::byte_serialize(packet.token.expose()));
    let client = Client { named: url, options, headers: &[("Accept", "application/json")] };
    read(&client.post_encoded(url, &SecretText::from(form)).await?)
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
        (status @ 500.., _) => Error::ServerFault { status },
        (status, _) => Error::Unrecognised { status },
    })
}
