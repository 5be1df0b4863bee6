//! Tests of the built program. Those that need tools or data are ignored; `.ci/run` runs them.

mod arguments;
mod browsers;
mod cheap_vault;
mod cli;
mod controls;
mod corpus;
mod desktop;
mod home;
mod interop;
mod layout;
mod reading;
mod real_desktops;
mod security_keys;
mod server;
mod stand_ins;
