use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Kind {
    Totp,
    Hotp,
    Steam,
    Motp,
    Yandex,
    Ocra,
    Tiqr,
    Keyfile,
    Tinyauth,
    Authen,
    Titan,
    Unknown,
}

impl Kind {
    pub fn is_service(self) -> bool {
        matches!(self, Self::Tinyauth | Self::Authen | Self::Titan)
    }

    /// Keyfiles and services have panes of their own.
    pub fn is_among_codes(self) -> bool {
        self != Self::Keyfile && !self.is_service()
    }

    pub fn label(self) -> String {
        match self {
            Self::Totp => t!("kind-totp"),
            Self::Hotp => t!("kind-hotp"),
            Self::Steam => t!("kind-steam"),
            Self::Motp => t!("kind-motp"),
            Self::Yandex => t!("kind-yandex"),
            Self::Ocra => t!("kind-ocra"),
            Self::Tiqr => t!("kind-tiqr"),
            Self::Keyfile => t!("kind-keyfile"),
            Self::Tinyauth => t!("kind-tinyauth"),
            Self::Authen => t!("kind-authen"),
            Self::Titan => t!("kind-titan"),
            Self::Unknown => t!("kind-unknown"),
        }
    }
}
