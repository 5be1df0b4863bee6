//! Running the bridge, whatever the window shows.

use std::hash::{Hash, Hasher};
use std::time::Duration;

use super::{Message, Shell};
use crate::gui::calculator;
use crate::gui::calculator::BridgeCommand;
use crate::gui::kit::command::{Action, Tab, Toast};
use crate::gui::kit::step;
use crate::gui::session::Session;
use iced::futures::{Stream, stream};
use iced::widget::operation;
use iced::{Subscription, Task};
use tokio::sync::watch;

use crate::app::Settings;
use crate::app::bridge::Status;
use crate::calculator::bridge::Destination;

/// However busy the bridge is, the pane is redrawn no more often than this.
const REDRAW_INTERVAL: Duration = Duration::from_millis(250);

impl Shell {
    pub(super) fn command_bridge(&mut self, command: BridgeCommand) -> Task<Message> {
        let context = &mut self.context;
        match command {
            BridgeCommand::Start => context.bridge.start(&context.app, &context.settings, step::ticket()),
            BridgeCommand::Stop => context.bridge.stop(),
            BridgeCommand::ChooseTls(wanted) => context.bridge.choose_tls(wanted),
            BridgeCommand::ShowPayloads(shown) => context.bridge.show_payloads(shown),
            BridgeCommand::Answer { destination, permission } => {
                context.bridge.answer(&destination, permission);
                self.announced = None;
            }
        }
        Task::none()
    }

    pub(super) fn reconfigure_bridge(&mut self, old: &Settings) -> Task<Message> {
        let bridge = &self.context.bridge;
        let new = &self.context.settings;
        bridge.follow(new);
        let moved = (&old.bridge_port, old.bridge_dialect, &old.ca_file)
            != (&new.bridge_port, new.bridge_dialect, &new.ca_file);
        if moved && bridge.is_running() { self.command_bridge(BridgeCommand::Start) } else { Task::none() }
    }

    pub(super) fn bridge_question(&self) -> Option<Destination> {
        self.context.bridge.status().question.as_ref().map(|question| question.destination.clone())
    }

    /// Brings a new question before the user, once.
    pub(super) fn bridge_changed(&mut self) -> Task<Message> {
        let question = self.bridge_question();
        if std::mem::replace(&mut self.announced, question.clone()) == question || question.is_none() {
            return Task::none();
        }
        Task::batch([self.show_bridge_question(), self.show_window()])
    }

    pub(super) fn show_bridge_question(&mut self) -> Task<Message> {
        match self.bridge_question().and(self.session()).map(Session::is_free) {
            Some(true) => Task::batch(
                [Action::CloseDialog, Action::Switch(Tab::Calculator)]
                    .map(|action| self.execute(action.into())),
            )
            .chain(operation::snap_to(calculator::PANE, operation::RelativeOffset::START)),
            Some(false) => self.execute(Toast::warning(t!("bridge-question-waits")).into()),
            None => Task::none(),
        }
    }

    pub(super) fn bridge_changes(&self) -> Option<Subscription<Message>> {
        let is_watched = !self.window.is_closed() && self.session().is_some_and(Session::shows_calculator);
        let watch = Watch { status: self.context.bridge.changes(), is_watched };
        self.context.bridge.is_running().then(|| Subscription::run_with(watch, changes))
    }
}

#[derive(Clone)]
struct Watch {
    status: watch::Receiver<Status>,
    /// Otherwise only a question is worth waking the window for.
    is_watched: bool,
}

impl Hash for Watch {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.is_watched.hash(state);
    }
}

fn changes(watch: &Watch) -> impl Stream<Item = Message> + use<> {
    stream::unfold((watch.clone(), None), async |(mut watch, mut had_question)| {
        loop {
            // The first round covers what happened before this stream began.
            if had_question.is_some() {
                tokio::time::sleep(REDRAW_INTERVAL).await;
                watch.status.changed().await.ok()?;
            }
            let has_question = watch.status.borrow_and_update().question.is_some();
            if had_question.replace(has_question) != Some(false) || has_question || watch.is_watched {
                return Some((Message::BridgeChanged, (watch, had_question)));
            }
        }
    })
}
