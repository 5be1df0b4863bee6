//! Scanning with a camera. Frames are shown as they come, while the latest one is scanned.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use iced::widget::image::{Handle, Image};
use iced::widget::{column, container, row};
use iced::{Element, Fill};

use super::InputCommand;
use crate::app::ScannedCodes;
use crate::desktop::camera::{self, Feed};
use crate::desktop::{self, Desktop};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Source};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{
    self, Icon, explanation, heading, icon, notice, primary_button, secondary_button,
};
use crate::qr::{self, Picture};
use crate::util::secret::SecretText;
use crate::vault::Vault;

const PREVIEW_WIDTH: u32 = 360;
const PREVIEW_HEIGHT: f32 = 204.0;
/// A camera's first frames are often damaged, but not so many.
const MOST_BAD_FRAMES: usize = 60;

#[derive(Default)]
pub struct Camera {
    cameras: Vec<camera::Camera>,
    chosen: usize,
    /// Counts choices, so that a frame from the camera before is known for one.
    turn: usize,
    /// Shared with the thread that waits for a frame. The camera goes off when both have let go.
    feed: Arc<Mutex<Option<Box<dyn Feed>>>>,
    preview: Option<Handle>,
    unscanned: Option<Picture>,
    scanning: bool,
    seen: ScannedCodes,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Load,
    Listed(Result<Vec<camera::Camera>, desktop::Error>),
    Choose(usize),
    Captured(usize, Result<CameraFrame, desktop::Error>),
    Scanned(Vec<SecretText>),
    Finish,
    Cancel,
}

#[derive(Clone)]
pub struct CameraFrame(Picture, Handle);

impl fmt::Debug for CameraFrame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Shot(..)")
    }
}

fn capture_frame(feed: &mut dyn Feed) -> Result<CameraFrame, desktop::Error> {
    for _ in 0..MOST_BAD_FRAMES {
        if let Ok((picture, preview)) = feed.next_frame()?.develop(PREVIEW_WIDTH) {
            let preview = Handle::from_rgba(preview.width(), preview.height(), preview.into_raw());
            return Ok(CameraFrame(picture, preview));
        }
    }
    Err(desktop::Error::CameraStopped)
}

impl Camera {
    /// With `desktop`, the chosen camera is opened first.
    fn capture(&self, desktop: Option<Arc<dyn Desktop>>) -> Step<Message> {
        let feed = self.feed.clone();
        let turn = self.turn;
        let path = self.cameras[self.chosen].path.clone();
        let attempt = move || {
            let mut feed = feed.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some(desktop) = desktop {
                // Off before the next goes on, as two may not fit on one USB bus.
                *feed = None;
                *feed = Some(desktop.open_camera(&path)?);
            }
            capture_frame(feed.as_deref_mut().ok_or(desktop::Error::CameraStopped)?)
        };
        Step::background(move || Message::Captured(turn, attempt()))
    }

    fn scan_latest(&mut self) -> Step<Message> {
        let Some(picture) = self.unscanned.take_if(|_| !self.scanning) else { return Step::none() };
        self.scanning = true;
        Step::background(move || Message::Scanned(qr::scan(&picture)))
    }

    fn finish(&self) -> Step<Message> {
        Step::command(InputCommand::Preview(Box::new(self.seen.found.clone()), Source::Camera))
    }
}

impl Content for Camera {
    type Message = Message;

    fn start(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        self.update(Message::Load, vault, context)
    }

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        let desktop = context.app.desktop.clone();
        match message {
            Message::Load => return Step::background(move || Message::Listed(desktop.cameras())),
            Message::Listed(Ok(cameras)) => {
                self.cameras = cameras;
                self.chosen = 0;
                self.turn += 1;
                return self.capture(Some(desktop));
            }
            Message::Choose(chosen) => {
                self.chosen = chosen;
                self.turn += 1;
                self.preview = None;
                self.problem = None;
                return self.capture(Some(desktop));
            }
            Message::Captured(turn, _) if turn != self.turn => {}
            Message::Captured(_, Ok(CameraFrame(picture, preview))) => {
                self.unscanned = Some(picture);
                self.preview = Some(preview);
                return self.scan_latest().with(self.capture(None));
            }
            Message::Listed(Err(error)) | Message::Captured(_, Err(error)) => {
                self.preview = None;
                self.problem = Some(error.to_string());
            }
            Message::Scanned(texts) => {
                self.scanning = false;
                let is_complete = self.seen.add(texts) && self.seen.has_ours() && !self.seen.lacks_parts();
                return if is_complete { self.finish() } else { self.scan_latest() };
            }
            Message::Finish => return Step::command(InputCommand::Review(Box::new(self.seen.found.clone()))),
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let picture: Element<'_, _> = match &self.preview {
            Some(preview) => Image::new(preview).width(Fill).height(PREVIEW_HEIGHT).into(),
            None => icon(if self.problem.is_some() { Icon::CameraOff } else { Icon::Camera }, 32.0)
                .style(Tone::Muted.text())
                .into(),
        };
        let found = &self.seen.found;
        let remark = match found.batch.missing_parts().into_iter().next() {
            Some(missing) => Some(notice(
                Tone::Good,
                format!("{} {missing}", t!("camera-so-far", count = found.batch.accounts.len())),
            )),
            None if self.seen.texts.is_empty() => None,
            None => found.refusal().map(|refusal| notice(Tone::Warning, refusal)),
        };
        let cameras = self
            .cameras
            .iter()
            .enumerate()
            .map(|(position, camera)| (position, format!("{} · {}", position + 1, camera.name)));
        let body = column![
            heading(t!("scan-camera")),
            container(picture).center_x(Fill).center_y(PREVIEW_HEIGHT).style(theme::tinted(Tone::Muted)),
            column![widgets::problem(self.problem.as_ref()), remark].spacing(6),
            (self.cameras.len() > 1).then(|| widgets::choices(cameras, self.chosen, Message::Choose)),
            (self.problem.is_none() && self.seen.texts.is_empty()).then(|| explanation(t!("camera-hint"))),
        ];
        let primary = if !found.batch.accounts.is_empty() {
            Some(primary_button(t!("camera-enough"), Some(Message::Finish)))
        } else {
            self.problem.as_ref().map(|_| primary_button(t!("try-again"), Some(Message::Load)))
        };
        let cancel = secondary_button(t!("cancel"), Some(Message::Cancel)).first(true);
        widgets::sheet(body, row![cancel, primary].spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
