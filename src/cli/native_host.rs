//! What a browser starts. It opens no vault: it checks each message, and passes it to the app.

use std::io;
use std::time::{Duration, Instant};

use super::detached;
use crate::app::App;
use crate::desktop::browser::channel::Line;
use crate::desktop::browser::message::{self, Error, Reply, Request};
use crate::util::secret::Secret;

const START_PATIENCE: Duration = Duration::from_secs(15);

pub fn run() {
    let mut input = io::stdin().lock();
    let mut output = io::stdout().lock();
    loop {
        let reply = match message::read(&mut input) {
            Ok(json) => pass_on(&json).unwrap_or_else(|reply| reply.to_json()),
            // Without reading it, there is no telling where the next one starts.
            Err(Error::TooLarge) => return drop(message::write(&mut output, &Reply::TooLarge.to_json())),
            Err(_) => return,
        };
        if message::write(&mut output, &reply).is_err() {
            return;
        }
    }
}

fn pass_on(json: &Secret) -> Result<Secret, Reply> {
    Request::parse(json.expose()).map_err(|_| Reply::BadRequest)?;
    let app = App::for_browser().map_err(Reply::problem)?;
    if !app.load_settings().0.browser {
        return Err(Reply::Off);
    }
    let line = Line::connect(&app.instance).or_else(|| start_app(&app));
    line.and_then(|line| line.exchange(json)).ok_or(Reply::Unreachable)
}

fn start_app(app: &App) -> Option<Line> {
    let mut command = detached::command().ok()?;
    command
        .args(["open", "--for-browser"])
        .env_remove("COUNTERSIGN_VAULT")
        .env_remove("COUNTERSIGN_PASSWORD_FILE");
    if app.vault_is_given {
        command.arg("--vault").arg(app.store.path());
    }
    let mut process = detached::spawn_apart(&mut command).ok()?;
    let start = Instant::now();
    // It ends well if it only had to wake an app that was running.
    while start.elapsed() < START_PATIENCE && process.try_wait().ok()?.is_none_or(|status| status.success()) {
        if let Some(line) = Line::connect(&app.instance) {
            return Some(line);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    None
}
