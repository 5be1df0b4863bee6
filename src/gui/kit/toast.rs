//! A short message at the bottom of the window, with at most one thing to do about it.

use iced::widget::{container, row};
use iced::{Alignment, Element, Fill, padding};

use super::theme::{self, Role};
use super::widgets::describe::{self, Description, described};
use super::widgets::{Icon, icon, label, paragraph, pressable};
use crate::util::text;

pub const ID: iced::widget::Id = iced::widget::Id::new("toast");
/// Keeps a long account name from covering the list.
const LONGEST: usize = 300;
const WIDEST: f32 = 460.0;

/// `C` is what its button sends.
#[derive(Debug, Clone)]
pub struct Toast<C> {
    icon: Icon,
    words: String,
    action: Option<(String, Box<C>)>,
    undoes: bool,
    pub seconds: u64,
}

impl<C: Clone> Toast<C> {
    pub fn done(words: String) -> Self {
        Self {
            icon: Icon::Check,
            words: text::excerpt(&words, LONGEST),
            action: None,
            undoes: false,
            seconds: 4,
        }
    }

    pub fn warning(words: String) -> Self {
        Self { icon: Icon::TriangleAlert, seconds: 12, ..Self::done(words) }
    }

    /// For words that take longer to read.
    pub fn lasting(self) -> Self {
        Self { seconds: 12, ..self }
    }

    /// With a reminder, if the accounts came from a file that anyone can read them in.
    pub fn added(words: String, from_plain_file: bool) -> Self {
        if from_plain_file {
            Self::done(format!("{words} {}", t!("import-plain-reminder"))).lasting()
        } else {
            Self::done(words)
        }
    }

    /// Stays until another toast or a dialog replaces it.
    pub fn working(words: String, cancel: impl Into<C>) -> Self {
        let action = Some((t!("cancel"), Box::new(cancel.into())));
        Self { icon: Icon::Hourglass, action, seconds: u64::MAX, ..Self::done(words) }
    }

    /// Takes the present toast away.
    pub fn none() -> Self {
        Self { seconds: 0, ..Self::done(String::new()) }
    }

    pub fn undo(self, undo: impl Into<C>) -> Self {
        Self {
            action: Some((t!("undo"), Box::new(undo.into()))),
            undoes: true,
            seconds: self.seconds.max(10),
            ..self
        }
    }

    pub fn undo_command(&self) -> Option<C> {
        let (_, command) = self.action.as_ref()?;
        self.undoes.then(|| (**command).clone())
    }

    /// `clearance` is the height of what it sits above. Without one it goes to the top, clear of a dialog's buttons.
    pub fn view(&self, clearance: Option<f32>, window_width: f32, key: u64) -> Element<'_, C> {
        let action = self.action.as_ref().map(|(words, command)| {
            let words = container(label(words).font(theme::BOLD)).padding([4, 8]);
            pressable(words, Role::OnToast, Some((**command).clone()))
        });
        let words = container(paragraph(self.words.clone()).size(13))
            .max_width(window_width.min(WIDEST) - if action.is_some() { 155.0 } else { 85.0 });
        let announcement = if self.undoes {
            format!("{} {}: {}", self.words, t!("undo"), t!("keys-control", key = "Z"))
        } else {
            self.words.clone()
        };
        // The key has the same words announced again.
        let words = described(words, move || Description {
            key: Some(key),
            ..describe::announcement(announcement.clone())
        });
        let content = row![icon(self.icon, 16.0), words, action].spacing(9).align_y(Alignment::Center);
        let toast = container(content).id(ID).padding([9, 12]).style(theme::inverse);
        let place = container(toast)
            .center_x(Fill)
            .height(Fill)
            .padding(padding::all(10).bottom(clearance.unwrap_or(0.0) + 10.0));
        if clearance.is_some() { place.align_bottom(Fill) } else { place }.into()
    }
}
