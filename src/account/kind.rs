#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Totp,
    Hotp,
    Steam,
    Motp,
    Yandex,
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
            Self::Motp => t!("kind-motp"),
            Self::Yandex => t!("kind-yandex"),
            Self::Ocra => t!("kind-ocra"),
            Self::Tiqr => t!("kind-tiqr"),
            Self::Keyfile => t!("kind-keyfile"),
            Self::Unknown => t!("kind-unknown"),
        }
    }
}
