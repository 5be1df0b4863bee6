//! Authen, a back-end service that keeps TOTP secrets for another application.

mod error;
pub mod key;

use reqwest::Method;
use serde_json::{Value, json};

pub use self::error::Error;
use super::http::{self, Client, Options, Request};
use crate::account::{Authen, AuthenKey};
use crate::util::secret::SecretText;

/// The server counts bytes, though its manual says characters.
pub const LONGEST_FIELD: usize = 100;
/// The first release spells it in the singular.
const PREFIXES: [&str; 2] = ["v1/totps", "v1/totp"];

pub struct Server<'a> {
    pub entry: &'a Authen,
    pub options: &'a Options,
}

impl Server<'_> {
    /// Makes a pending secret, and returns it in base32. The QR code that comes with it has its labels escaped twice.
    pub async fn create(&self, issuer: &str, account: &str) -> Result<SecretText, Error> {
        let fields = json!({ "key": self.entry.key.secret.to_hex(), "issuer": issuer, "account": account });
        match self.call("", fields).await?.get_mut("secret").map(Value::take) {
            Some(Value::String(secret)) => Ok(secret.into()),
            _ => Err(Error::Unexpected { status: 200 }),
        }
    }

    pub async fn verify(&self, key: &AuthenKey, code: &SecretText, pending: bool) -> Result<(), Error> {
        let fields = json!({ "key": key.secret.to_hex(), "code": code, "pending": pending });
        self.call_for_nothing("/verify", fields).await
    }

    pub async fn change_key(&self, old: &AuthenKey, new: &AuthenKey) -> Result<(), Error> {
        let fields = json!({ "key": old.secret.to_hex(), "new_key": new.secret.to_hex() });
        self.call_for_nothing("/change_key", fields).await
    }

    /// Returns how many rows went. A pending secret is one of its own.
    pub async fn delete(&self, all_types: bool) -> Result<u64, Error> {
        self.call("/delete", json!({ "all_types": all_types })).await?["deleted"]
            .as_u64()
            .ok_or(Error::Unexpected { status: 200 })
    }

    /// Any web server may say 200, but with a page.
    async fn call_for_nothing(&self, route: &str, fields: Value) -> Result<(), Error> {
        if self.call(route, fields).await?.is_null() {
            Ok(())
        } else {
            Err(Error::Unexpected { status: 200 })
        }
    }

    async fn call(&self, route: &str, mut fields: Value) -> Result<Value, Error> {
        let Authen { url, project, user_id, entry_type, .. } = self.entry;
        (fields["user_id"], fields["type"]) = (user_id.as_str().into(), entry_type.as_str().into());
        // An empty issuer is too short for the server, and an empty type is the same as none.
        fields.as_object_mut().into_iter().for_each(|fields| fields.retain(|_, value| value != ""));
        let mut request = Request::new(Method::POST, url.clone()).json(fields);
        if !project.is_empty() {
            request
                .headers
                .extend(["Gobl-Project", "Project"].map(|name| (name.into(), project.as_str().into())));
        }
        let client = Client { named: url, options: self.options, headers: &[] };
        for prefix in PREFIXES {
            let reply = client
                .call(Request { url: http::below(url, &format!("{prefix}{route}")), ..request.clone() })
                .await?;
            match (reply.status.as_u16(), reply.json()) {
                (200, json) if reply.body.is_empty() || json.is_object() => return Ok(json),
                (status, json) => match Error::from_reply(status, &json) {
                    Error::UnknownRoute => {}
                    error => return Err(error),
                },
            }
        }
        Err(Error::UnknownRoute)
    }
}
