//! Helpers that know nothing of accounts or the vault.

pub mod files;
pub mod flatpak;
pub mod hardening;
pub mod panics;
pub mod pictures;
pub mod secret;
pub mod signals;
pub mod text;
pub mod wall_clock;
