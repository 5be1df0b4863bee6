use serde::{Deserialize, Serialize};
use url::Url;

use super::{Id, Unknown};
use crate::otp::ocra::Suite;
use crate::util::secret::Secret;

/// An enrolment at a Tiqr server. No later link or enrolment changes where its answers go.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Tiqr {
    pub secret: Secret,
    pub suite: Suite,
    pub service_id: String,
    pub user_id: String,
    pub authentication_url: Url,
    /// The origin of the enrolment link, which is the one that the user named.
    pub enrolled_at: Url,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub info_url: Option<Url>,
    /// The server has not yet shown that it holds the secret.
    pub pending: bool,
    /// Accounts that go to the trash once it has.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub replaces: Vec<Id>,
    #[serde(flatten)]
    pub unknown: Unknown,
}
