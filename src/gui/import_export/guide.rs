//! The Import and export pane: which app, how to get the accounts out of it, and the button for what comes out.

mod apps;

use iced::widget::{Column, Row, column, container, row};
use iced::{Alignment, Element, Fill, padding};

use self::apps::{APPS, ExportKind};
use super::InputCommand;
use crate::desktop::camera;
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::context::Width;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role};
use crate::gui::kit::widgets::{self, Icon, caption, focus, label, paragraph};
use crate::gui::kit::{Context, pane};
use crate::intake::Found;
use crate::util::text::fold;

/// The entry after the apps.
const SOMETHING_ELSE: usize = APPS.len();

#[derive(Default)]
pub struct Guide {
    query: String,
    chosen: Option<usize>,
    /// The parts of a transfer that have been read so far.
    parts: Option<Found>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Search(String),
    Choose(Option<usize>),
    Review,
    StartAgain,
    Command(Command),
}

impl Guide {
    /// Keeps part of a transfer for the rest to join. Returns what is ready to be previewed.
    pub fn collect(&mut self, mut found: Found) -> Option<Found> {
        if found.batch.parts().is_none() || !found.locked().is_empty() {
            return Some(found);
        }
        if let Some(mut earlier) = self.parts.take().filter(|it| it.batch.is_same_transfer(&found.batch)) {
            earlier.join(found);
            found = earlier;
        }
        if found.batch.missing_parts().is_empty() {
            return Some(found);
        }
        let app = APPS.iter().position(|app| app.gives == ExportKind::QrCodes);
        self.parts = Some(found);
        self.chosen = app;
        None
    }

    /// Whether Escape has a page to leave, before it leaves the pane.
    pub fn can_go_back(&self, context: &Context) -> bool {
        self.chosen.is_some() && context.width() != Width::Wide
    }

    pub fn update(&mut self, message: Message) -> Step<Message> {
        match message {
            Message::Search(query) => self.query = query,
            Message::Choose(chosen) => {
                self.chosen = chosen;
                return Step::run(focus::first());
            }
            Message::Review if let Some(parts) = &self.parts => {
                return Step::command(InputCommand::Review(Box::new(parts.clone())));
            }
            Message::Review => {}
            Message::StartAgain => self.parts = None,
            Message::Command(command) => return Step::command(command),
        }
        Step::none()
    }

    pub fn view(&self, context: &Context) -> Element<'_, Message> {
        match (context.width(), self.chosen) {
            (Width::Wide, chosen) => pane::side_by_side(
                widgets::group(accesskit::Role::Group, t!("tab-moving"), self.index(context)),
                self.page(chosen, context),
            ),
            (_, None) => self.index(context),
            (_, chosen) => self.page(chosen, context),
        }
    }

    fn index(&self, context: &Context) -> Element<'_, Message> {
        let query = fold(&self.query);
        let found: Vec<_> = (0..APPS.len())
            .filter(|&at| fold(APPS[at].name).contains(&query))
            .chain([SOMETHING_ELSE])
            .collect();
        let search = widgets::search_field(&t!("guide-which"), &self.query, Message::Search);
        let search = if self.chosen.is_none() { search.id(focus::FIRST) } else { search }
            .on_submit(Message::Choose(Some(found[0])));
        let entry = |&at: &usize| {
            let name = APPS.get(at).map_or_else(|| t!("guide-other"), |app| app.name.into());
            pane::index_entry(None, name, self.chosen == Some(at), Message::Choose(Some(at))).into()
        };
        let back =
            (context.width() == Width::Narrow).then(|| Message::Command(Action::Switch(Tab::Codes).into()));
        let title =
            (context.width() != Width::Wide).then(|| pane::title_bar(t!("import-from-app"), back, false));
        let export = Some(Message::Command(super::export(None)));
        column![
            column![title, search].spacing(10).padding(padding::all(12).bottom(6)),
            widgets::scrolling(Column::with_children(found.iter().map(entry)).padding([2, 12])).height(Fill),
            widgets::rule(),
            container(widgets::wide_button(Role::Secondary, Some(Icon::Upload), t!("export"), export))
                .padding([8, 12]),
        ]
        .into()
    }

    fn page(&self, chosen: Option<usize>, context: &Context) -> Element<'_, Message> {
        let app = chosen.and_then(|at| APPS.get(at));
        let (title, first) = match (app, chosen) {
            (Some(app), _) => (t!("guide-from", app = app.name), (app.step)()),
            (None, Some(_)) => (t!("guide-other"), (t!("guide-other-step"), t!("guide-other-how"))),
            (None, None) => (t!("import-from-app"), (t!("guide-start"), t!("guide-start-how"))),
        };
        let takes_focus = chosen.is_some();
        let main = |symbol, words, command| button(Role::Primary, symbol, words, command).first(takes_focus);
        let other = |symbol, words, command| button(Role::Secondary, symbol, words, command);
        let with_camera = |role| {
            camera::is_supported()
                .then(|| button(role, Icon::Camera, t!("guide-camera"), super::scan_camera()))
        };
        let (second, buttons) = match app.map(|app| app.gives) {
            Some(ExportKind::QrCodes) => {
                let role = if camera::is_supported() { Role::Secondary } else { Role::Primary };
                let pictures =
                    button(role, Icon::Image, t!("guide-pictures"), InputCommand::PickFiles.into());
                let buttons = row![with_camera(Role::Primary), pictures.first(takes_focus)];
                ((t!("guide-show"), t!("guide-show-how")), buttons)
            }
            Some(ExportKind::Nothing) => {
                let scan = main(Icon::ScanQrCode, t!("scan-screen"), Command::ScanScreen);
                ((t!("guide-anew"), t!("guide-anew-how")), row![scan])
            }
            gives => {
                let open = main(Icon::FileDown, t!("guide-open"), InputCommand::PickFiles.into());
                let paste = gives
                    .is_none()
                    .then(|| other(Icon::ClipboardPaste, t!("paste"), InputCommand::Paste.into()));
                let camera = if gives.is_none() { with_camera(Role::Secondary) } else { None };
                ((t!("guide-bring"), t!("guide-bring-how")), row![open, paste, camera])
            }
        };
        let third = match app.map(|app| app.gives) {
            Some(ExportKind::Nothing) => (t!("guide-confirm"), t!("guide-confirm-how")),
            _ => (t!("guide-compare"), t!("guide-compare-how")),
        };
        let shows_parts = app.is_some_and(|app| app.gives == ExportKind::QrCodes);
        let progress = if shows_parts { self.parts.as_ref().and_then(progress) } else { None };
        let body = column![
            column![progress],
            step(1, first, None),
            step(2, second, Some(buttons)),
            step(3, third, None)
        ];
        let back = self.can_go_back(context).then_some(Message::Choose(None));
        let bar = pane::title_bar(title, back, false);
        pane::page(chosen.map_or(0, |at| at + 1), bar, body, context.width() != Width::Narrow)
    }
}

fn button<'a>(role: Role, symbol: Icon, words: String, command: Command) -> widgets::Pressable<'a, Message> {
    widgets::button(role, Some(symbol), words, Some(Message::Command(command)))
}

fn step<'a>(
    number: u8,
    (title, how): (String, String),
    buttons: Option<Row<'a, Message>>,
) -> Row<'a, Message> {
    let said = format!("{number}. {title}. {how}");
    let number = container(label(number.to_string()).font(theme::BOLD).size(13.0))
        .center(26)
        .style(theme::step_number);
    let buttons = buttons
        .map(|buttons| container(buttons.spacing(8).wrap().vertical_spacing(8)).padding(padding::top(6)));
    let words = column![
        widgets::readable(
            column![paragraph(title).font(theme::BOLD), caption(how).size(13)].spacing(3),
            said
        ),
        buttons
    ];
    row![widgets::spoken(number, String::new()), words.spacing(3).padding(padding::vertical(3)).width(Fill)]
        .spacing(12)
}

fn progress<'a>(parts: &Found) -> Option<Element<'a, Message>> {
    let (read, total) = parts.batch.parts()?;
    let state = [
        t!("guide-progress", read = read, total = total),
        t!("account-count", count = parts.batch.accounts.len()),
    ];
    let buttons = row![
        widgets::button(Role::Secondary, None, t!("guide-review"), Some(Message::Review)),
        widgets::link(t!("guide-again"), Message::StartAgain),
    ];
    let state = state.join(" · ");
    let missing = parts.batch.missing_parts().join(" ");
    let said = format!("{state}. {missing}");
    let content = column![
        widgets::announced(column![paragraph(state).font(theme::BOLD), caption(missing)].spacing(3), said),
        buttons.spacing(8).padding(padding::top(6)).align_y(Alignment::Center),
    ];
    Some(container(content.spacing(3)).padding(14).width(Fill).style(theme::urgent_card).into())
}
