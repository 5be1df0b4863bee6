//! Countersign, a desktop authenticator. `docs/architecture.md` describes how the modules fit together.

#![cfg_attr(feature = "fuzz", no_main, allow(dead_code))]

#[macro_use]
mod i18n;

mod account;
mod app;
mod calculator;
mod cli;
mod desktop;
mod files;
mod formats;
#[cfg(any(test, feature = "fuzz"))]
mod fuzz;
mod gui;
mod hardening;
mod intake;
mod otp;
mod panics;
mod pictures;
mod qr;
mod secret;
mod services;
mod signals;
#[cfg(test)]
mod testing;
mod text;
mod vault;
mod wall_clock;

#[cfg(not(feature = "fuzz"))]
fn main() -> std::process::ExitCode {
    #[cfg(unix)]
    hardening::forbid_core_dumps();
    #[cfg(target_os = "linux")]
    #[expect(unsafe_code, reason = "it sets a variable for libX11")]
    // SAFETY: this is still the only thread.
    unsafe {
        desktop::display::name_compose_cache();
    }
    cli::run()
}
