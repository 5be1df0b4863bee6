//! What a dialog is, and the commands that open one.

mod erased;

use std::sync::Arc;

use iced::Element;

pub use self::erased::{Dialog, Message};
use super::command::{Action, Command, Opaque};
use super::step::Step;
use super::{Context, widgets};
use crate::account::{Account, Id};
use crate::vault::Vault;

/// Long lists grow by this many rows at a time.
pub const PAGE: usize = 50;

/// What every dialog does.
pub trait Content: 'static {
    type Message: Clone + Send + 'static;

    const FRAME: Frame = Frame::Sheet(400.0);
    const ARROWS: Arrows = Arrows::MoveFocus;

    /// What it does as it opens.
    fn start(&mut self, _vault: &Vault, _context: &Context) -> Step<Self::Message> {
        Step::none()
    }

    fn update(&mut self, message: Self::Message, vault: &Vault, context: &Context) -> Step<Self::Message>;

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Self::Message>;

    fn close_mode(&self) -> CloseMode {
        CloseMode::ClickOutside
    }

    /// What Escape does. One with work to lose may warn first.
    fn dismiss(&mut self, _vault: &Vault, _context: &Context) -> Step<Self::Message> {
        Step::command(Action::CloseDialog)
    }

    /// What has been typed and not saved, so that it can come back after a lock. Never a password of ours.
    fn draft(&self, _vault: &Vault) -> Option<Draft> {
        None
    }

    /// A letter was typed that nothing here wants, so the user thinks that another window has the focus.
    fn stray_key(&mut self, _context: &Context) {}
}

/// The command that opens a dialog again with what was typed into it. `kit::draft` makes one.
#[derive(Debug, Clone)]
pub struct Draft(pub Command);

/// What a dialog is shown in.
#[derive(Clone, Copy, PartialEq)]
pub enum Frame {
    /// In the middle of the dimmed window, at most so wide.
    Sheet(f32),
    /// At the pointer or at the button that opened it, with nothing dimmed.
    Popup,
}

/// What the up and down arrows do in a dialog.
#[derive(Clone, Copy, PartialEq)]
pub enum Arrows {
    MoveFocus,
    MoveCaret,
    Scroll,
}

/// How easily a dialog goes away.
#[derive(Clone, Copy, PartialEq)]
pub enum CloseMode {
    /// It has nothing to lose: a click beside it closes it, and a link from outside replaces it.
    ClickOutside,
    /// Only Escape or its own buttons close it.
    Explicit,
    /// It is saving, and stays until that is done.
    Blocked,
}

impl CloseMode {
    pub fn explicit_unless(busy: bool) -> Self {
        if busy { Self::Blocked } else { Self::Explicit }
    }
}

type Make = Box<dyn Fn(&Vault, &Context) -> Result<Dialog, String> + Send + Sync>;

type Tell = Box<dyn Fn() -> Message + Send + Sync>;

/// The command that opens a dialog.
pub fn open<C: Content>(make: impl Fn(&Vault, &Context) -> C + Send + Sync + 'static) -> Command {
    try_open(move |vault, context| Ok(make(vault, context)))
}

/// The command that opens a dialog, or says why it cannot be made.
pub fn try_open<C: Content>(
    make: impl Fn(&Vault, &Context) -> Result<C, String> + Send + Sync + 'static,
) -> Command {
    let make: Make = Box::new(move |vault, context| make(vault, context).map(Dialog::new));
    Action::Open(Opaque(Arc::new(make))).into()
}

/// The command that opens a dialog about an account, which may have gone by then.
pub fn open_for<C: Content>(
    id: Id,
    make: impl Fn(&Account, &Vault) -> Result<C, String> + Send + Sync + 'static,
) -> Command {
    try_open(move |vault, _| make(account(vault, id)?, vault))
}

/// The account that a dialog is about, or why it cannot be opened.
pub fn account(vault: &Vault, id: Id) -> Result<&Account, String> {
    vault.require(id).map_err(|error| error.to_string())
}

pub fn make(opener: &Opaque, vault: &Vault, context: &Context) -> Result<Dialog, String> {
    opener.0.downcast_ref::<Make>().expect("only `try_open` makes an opener")(vault, context)
}

/// The command that sends a message to the open dialog, if that is a `C`.
pub fn tell<C: Content>(message: C::Message) -> Command
where
    C::Message: Sync,
{
    let make: Tell = Box::new(move || erased::address::<C>(message.clone()));
    Action::Tell(Opaque(Arc::new(make))).into()
}

pub fn told(message: &Opaque) -> Message {
    message.0.downcast_ref::<Tell>().expect("only `tell` makes such a message")()
}

pub fn done_button<'a, M: 'a>(close: M) -> widgets::Pressable<'a, M> {
    widgets::primary_button(t!("done"), Some(close)).first(true)
}

pub fn show_more<'a, M: 'a>(total: usize, shown: usize, more: M) -> Option<widgets::Pressable<'a, M>> {
    (total > shown).then(|| widgets::link(t!("show-more", count = (total - shown)), more))
}
