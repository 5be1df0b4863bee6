//! `open`, `quick` and `lock`, which start or reach the running app.

use std::path::PathBuf;

use clap::Args;

use super::failure::{Failure, Outcome, Status};
use super::output;
use super::session::Session;
use crate::desktop::instance::{self, Listener, Request};
use crate::desktop::{activation, display};
use crate::intake::{self, Input};
use crate::util::{files, text};
use crate::{app, gui};

const LONGEST_LINK: u64 = files::MIB;

#[derive(Args, Default)]
pub struct Open {
    /// A link, a picture of a QR code, or a file to import; "-" reads a link from standard input
    #[arg(value_name = "LINK|FILE")]
    target: Option<PathBuf>,
    /// Start with only the tray icon
    #[arg(long, conflicts_with = "target")]
    tray: bool,
    #[arg(long, hide = true, conflicts_with_all = ["target", "tray"])]
    for_browser: bool,
}

impl Open {
    pub fn run(self, session: &Session) -> Outcome {
        launch(session, self.into_request()?)
    }

    /// Consumes the link, which would otherwise stay in memory through a lock.
    fn into_request(self) -> Outcome<Request> {
        if self.for_browser {
            return Ok(Request::ServeBrowser);
        }
        let Some(target) = &self.target else {
            return Ok(if self.tray { Request::StayInTray } else { Request::Show });
        };
        if target == "-" {
            let bytes = files::read_from(std::io::stdin(), target, 0, LONGEST_LINK)?;
            return Ok(Request::OpenLink(
                text::decode(&bytes).ok_or(intake::Error::Refusal(crate::formats::Refusal::NotUtf8))?,
            ));
        }
        match Input::from_argument(target) {
            Input::Text(link) => Ok(Request::OpenLink(link)),
            // The running app has another working folder and no access to our pipes.
            Input::File(path) if path.is_file() => Ok(Request::OpenFile(files::resolve(&path).into())),
            _ => Err(Failure::new(Status::Failed, t!("cli-open-neither"))),
        }
    }
}

/// Hands `request` to the running app, or becomes it.
pub fn launch(session: &Session, request: Request) -> Outcome {
    let Some(listener) = Listener::claim_or_send(&session.app.instance, &request)? else {
        activation::finish_launch();
        return Ok(());
    };
    display::check()?;
    // The window takes a password file as the other commands do, to start unlocked.
    let vault = session.password_file.is_some().then(|| session.open()).transpose()?;
    session.forget_password();
    Ok(gui::run(session.app.clone(), vault, listener, request)?)
}

pub fn lock(session: &Session) -> Outcome {
    // Both are tried, whichever fails.
    let keyring = session.app.lock();
    let running = instance::lock_all();
    activation::finish_launch();
    running?;
    match keyring {
        Err(held @ app::Error::KeyStaysInKeyring(_)) => output::warn(&held.to_string()),
        outcome => outcome?,
    }
    session.done(&serde_json::json!({ "locked": true }), &t!("cli-locked"))
}
