//! The open dialog with its type hidden, so that there is no list of all dialogs to keep.

use std::any::Any;
use std::fmt;

use iced::widget::{center, container, mouse_area, opaque};
use iced::{Element, Length, Rectangle};

use super::{Arrows, CloseMode, Content, Draft, Frame};
use crate::gui::kit::step::Step;
use crate::gui::kit::{Context, theme, widgets};
use crate::vault::Vault;

pub struct Dialog {
    content: Box<dyn AnyContent>,
    frame: Frame,
    anchor: Rectangle,
    pub arrows: Arrows,
    /// It took the password, so it closes when the user has gone.
    pub is_guarded: bool,
}

#[derive(Debug, Clone)]
pub enum Message {
    Opened,
    Dismiss,
    StrayKey,
    Own(Box<dyn AnyMessage>),
}

impl Dialog {
    pub fn new<C: Content>(content: C) -> Self {
        Self {
            content: Box::new(content),
            frame: C::FRAME,
            anchor: widgets::last_anchor(),
            arrows: C::ARROWS,
            is_guarded: false,
        }
    }

    pub fn is_popup(&self) -> bool {
        self.frame == Frame::Popup
    }

    pub fn close_mode(&self) -> CloseMode {
        self.content.current_close_mode()
    }

    /// One that is saving has nothing left to bring back.
    pub fn draft(&self, vault: &Vault) -> Option<Draft> {
        if self.close_mode() == CloseMode::Blocked { None } else { self.content.current_draft(vault) }
    }

    pub fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        self.content.receive(message, vault, context)
    }

    pub fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let content = container(self.content.show(vault, context));
        let Frame::Sheet(width) = self.frame else {
            let popup = widgets::anchored(opaque(content.style(theme::popup)), self.anchor);
            return opaque(mouse_area(popup).on_press(Message::Dismiss).on_right_press(Message::Dismiss));
        };
        let sheet = content.max_width(width).height(Length::Shrink).style(theme::sheet);
        let scrim = mouse_area(
            center(opaque(widgets::as_page(accesskit::Role::Dialog, sheet))).padding(14).style(theme::scrim),
        );
        opaque(if self.close_mode() == CloseMode::ClickOutside {
            scrim.on_press(Message::Dismiss)
        } else {
            scrim
        })
    }
}

trait AnyContent {
    fn current_close_mode(&self) -> CloseMode;
    fn current_draft(&self, vault: &Vault) -> Option<Draft>;
    fn receive(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message>;
    fn show<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message>;
}

impl<C: Content> AnyContent for C {
    fn current_close_mode(&self) -> CloseMode {
        self.close_mode()
    }

    fn current_draft(&self, vault: &Vault) -> Option<Draft> {
        self.draft(vault)
    }

    fn receive(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Opened => return self.start(vault, context).map(address::<C>),
            Message::Own(message) => {
                // One for a dialog that has since been replaced is dropped.
                if let Ok(message) = (message as Box<dyn Any>).downcast::<Addressed<C>>() {
                    return self.update(message.0, vault, context).map(address::<C>);
                }
            }
            Message::Dismiss if self.close_mode() == CloseMode::Blocked => {}
            Message::Dismiss => return self.dismiss(vault, context).map(address::<C>),
            Message::StrayKey => self.stray_key(context),
        }
        Step::none()
    }

    fn show<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        self.view(vault, context).map(address::<C>)
    }
}

/// A message that only a dialog of type `C` takes.
struct Addressed<C: Content>(C::Message);

pub(super) fn address<C: Content>(message: C::Message) -> Message {
    Message::Own(Box::new(Addressed::<C>(message)))
}

pub trait AnyMessage: Any + Send {
    fn duplicate(&self) -> Box<dyn AnyMessage>;
}

impl<C: Content> AnyMessage for Addressed<C> {
    fn duplicate(&self) -> Box<dyn AnyMessage> {
        Box::new(Self(self.0.clone()))
    }
}

impl Clone for Box<dyn AnyMessage> {
    fn clone(&self) -> Self {
        self.as_ref().duplicate()
    }
}

impl fmt::Debug for dyn AnyMessage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
