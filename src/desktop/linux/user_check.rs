//! Having polkit check that the user is there: by their login password, or a fingerprint where the desktop has that.

use std::collections::HashMap;

use zbus::zvariant::Value;

use crate::desktop::{Error, runtime};

const SERVICE: &str = "org.freedesktop.PolicyKit1";
/// The packages install its policy.
const ACTION: &str = "app.countersign.Countersign.unlock";

/// Whether we are authorised, whether a challenge could change that, and details.
type Verdict = (bool, bool, HashMap<String, String>);

fn ask(may_interact: bool) -> zbus::Result<Verdict> {
    runtime().block_on(async {
        let bus = zbus::Connection::system().await?;
        let name = bus.unique_name().map(|name| name.to_string()).unwrap_or_default();
        let subject = ("system-bus-name", HashMap::from([("name", Value::from(name))]));
        let question = (subject, ACTION, HashMap::<&str, &str>::new(), u32::from(may_interact), "");
        let interface = Some("org.freedesktop.PolicyKit1.Authority");
        let path = "/org/freedesktop/PolicyKit1/Authority";
        let reply = bus.call_method(Some(SERVICE), path, interface, "CheckAuthorization", &question);
        Ok(reply.await?.body().deserialize::<(Verdict,)>()?.0)
    })
}

/// Not without the policy, and not where polkit says yes with no question, as it does to root.
pub fn is_possible() -> bool {
    matches!(ask(false), Ok((false, true, _)))
}

/// False if the user cancels or fails.
pub fn check() -> Result<bool, Error> {
    match is_possible().then(|| ask(true)) {
        // A challenge that is still open means that no agent was there to show it.
        Some(Ok((is_authorised, false, _))) => Ok(is_authorised),
        _ => Err(Error::NoUserCheck),
    }
}
