//! Other apps' files, one module to an app. The catalogue lists them.

pub mod aegis;
pub mod andotp;
pub mod authy;
pub mod backup;
pub mod battlenet;
pub mod bitwarden;
pub mod cotp;
pub mod cxf;
pub mod dashlane;
pub mod duo;
pub mod enpass;
pub mod ente;
pub mod extension;
pub mod extract_otp_secrets;
pub mod freeotp;
mod groups;

pub mod keepass;
pub mod keeper;
pub mod lastpass;
mod login;
pub mod onepassword;
pub mod otp_auth;
pub mod page;
pub mod pam;
pub mod proton;
pub mod pskc;
pub mod raivo;
mod reader;
pub mod sheet;
pub mod spreadsheet;
pub mod steam;
pub mod stratum;
pub mod twofas;
pub mod twofauth;

pub use self::reader::{Format, Reader, Source};
