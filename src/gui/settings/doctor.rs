//! What works on this computer, as `countersign doctor` prints it.

use iced::widget::{Column, column, row};
use iced::{Element, Fill, padding};

use crate::app::Check;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, Arrows, Content, Frame, done_button};
use crate::gui::kit::step::{Step, question};
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, Icon, caption, explanation, heading, icon, paragraph};
use crate::vault::Vault;

pub fn show_checks() -> Command {
    dialog::open(|_, _| Doctor(Vec::new()))
}

/// Empty until the checks have run.
struct Doctor(Vec<Check>);

#[derive(Debug, Clone)]
enum Message {
    /// These take the place of any with the same names.
    Checked(Vec<Check>),
    Close,
}

impl Content for Doctor {
    type Message = Message;

    const FRAME: Frame = Frame::Sheet(520.0);
    const ARROWS: Arrows = Arrows::Scroll;

    fn start(&mut self, _: &Vault, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        let first = question(move || Message::Checked(app.run_checks()));
        // The backup folder may hang, so what is known is shown first.
        let app = context.app.clone();
        Step::run(first.chain(question(move || {
            let _ = app.store.refresh_backup();
            Message::Checked(vec![app.run_backup_check()])
        })))
    }

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        let Message::Checked(checks) = message else { return Step::command(Action::CloseDialog) };
        self.0.retain(|old| checks.iter().all(|new| new.name != old.name));
        self.0.extend(checks);
        self.0.sort_by_key(|check| check.ok);
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let line = |check: &Check| {
            let (symbol, tone) =
                if check.ok { (Icon::CircleCheck, Tone::Good) } else { (Icon::TriangleAlert, Tone::Warning) };
            let symbol = column![icon(symbol, 16.0).style(tone.text())].padding(padding::top(2));
            let words =
                column![paragraph(check.title.clone()).font(theme::MEDIUM), caption(check.detail.clone())];
            let spoken = format!("{}: {}", check.title, check.detail);
            widgets::readable_apart(row![symbol, words.width(Fill)].spacing(10), spoken)
        };
        let checks: Element<'_, _> = if self.0.is_empty() {
            explanation(t!("doctor-checking")).into()
        } else {
            widgets::card(Column::with_children(self.0.iter().map(line)).spacing(10)).padding(12).into()
        };
        widgets::sheet(column![heading(t!("doctor-title")), checks], done_button(Message::Close))
    }
}
