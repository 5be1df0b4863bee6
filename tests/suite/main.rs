//! Tests of the built program. Those that need tools or data are ignored; `.ci/run` runs them.

mod cli;
mod corpus;
mod desktop;
mod home;
mod interop;
#[path = "../../src/testing/server.rs"]
mod server;
