//! `open` and `lock`, which start or reach the running app.

use std::path::PathBuf;

use clap::Args;

use super::failure::{Failure, Outcome, Status};
use super::session::Session;
use crate::desktop::display;
use crate::desktop::instance::{self, Listener, Request};
use crate::intake::Input;
use crate::{files, gui};

#[derive(Args, Default)]
pub struct Open {
    /// A link, a picture of a QR code, or a file to import
    #[arg(value_name = "LINK|FILE")]
    target: Option<PathBuf>,
}

impl Open {
    pub fn run(&self, session: Session) -> Outcome {
        let request = self.request()?;
        let Some(listener) = Listener::claim_or_send(session.app.store.place(), &request)? else {
            return Ok(());
        };
        display::check()?;
        // The window takes a password file as the other commands do, to start unlocked.
        let vault = session.password_file.is_some().then(|| session.open()).transpose()?;
        Ok(gui::run(session.app, vault, listener, request)?)
    }

    fn request(&self) -> Outcome<Request> {
        let Some(target) = &self.target else { return Ok(Request::Show) };
        match Input::from_argument(target) {
            Input::Text(link) => Ok(Request::OpenLink(link)),
            // The running app has another working folder and no access to our pipes.
            Input::File(path) if path.is_file() => Ok(Request::OpenFile(files::resolve(&path).into())),
            _ => Err(Failure::new(Status::Failed, t!("cli-open-neither"))),
        }
    }
}

pub fn lock(session: &Session) -> Outcome {
    // Both are tried, whichever fails.
    let (keyring, running) = (session.app.lock(), instance::lock_all());
    keyring?;
    running?;
    session.done(&serde_json::json!({ "locked": true }), &t!("cli-locked"))
}
