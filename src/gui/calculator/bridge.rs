//! The bridge's part of the Calculator pane.

use iced::widget::{Column, column, container, row, space, text};
use iced::{Alignment, Element, Fill};

use super::BridgeCommand;
use super::bridge_options::{self, dialect_name};
use crate::app::bridge::{Entry, Line, Question, Status};
use crate::calculator::bridge::{Direction, Event, Permission};
use crate::gui::kit::Context;
use crate::gui::kit::command::Command;
use crate::gui::kit::context::Width;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, button, caption, icon, icon_button, label, notice, paragraph, primary_button,
    secondary_button,
};

const LOG_HEIGHT: f32 = 132.0;

pub fn view<'a>(context: &Context) -> Column<'a, Command> {
    // A copy of what is needed is taken at once, since the bridge waits while the status is borrowed.
    let status = context.bridge.status();
    let unencrypted = status.connection.as_ref().is_some_and(|(_, encrypted)| !encrypted);
    let lacks_tray = context.bridge.is_running() && !context.works_without_window();
    column![
        status.question.as_ref().map(|asked| question(asked, context)),
        state(&status, context),
        status.problem.clone().map(|problem| notice(Tone::Danger, problem)),
        (status.needs_new_request && status.question.is_none())
            .then(|| notice(Tone::Accent, t!("bridge-connect-again"))),
        unencrypted.then(|| notice(Tone::Warning, t!("bridge-unencrypted"))),
        (!status.log.is_empty()).then(|| log(&status, context)),
        lacks_tray.then(|| caption(t!("bridge-outlives-window"))),
    ]
    .spacing(8)
}

fn question<'a>(asked: &Question, context: &Context) -> Element<'a, Command> {
    let destination = &asked.destination;
    let encrypted = asked.wants_tls || asked.asks_for_tls;
    let allowed = if encrypted { Permission::Encrypted } else { Permission::Allowed };
    let answer =
        |permission| Command::from(BridgeCommand::Answer { destination: destination.clone(), permission });
    let always = Command::configure_then(
        &context.settings,
        |settings| settings.set_bridge_permission(destination, allowed),
        vec![answer(allowed)],
    );
    let security = if asked.asks_for_tls {
        container(caption(t!("bridge-asks-for-tls"))).padding([2, 10]).into()
    } else {
        let detail = if encrypted { t!("bridge-tls-on") } else { t!("bridge-tls-off") };
        let toggle = BridgeCommand::ChooseTls(!encrypted).into();
        widgets::switch(t!("bridge-use-tls"), Some(detail), encrypted, toggle)
    };
    let words = column![
        paragraph(t!("bridge-question")).size(13).style(Tone::Muted.text()),
        paragraph(crate::util::text::excerpt(&destination.to_string(), 300)).font(theme::BOLD).size(16),
    ];
    // The focus starts on the answer that a stray key can do no harm with.
    let answers = row![
        secondary_button(t!("bridge-refuse"), Some(answer(Permission::Refused))).first(true),
        secondary_button(t!("bridge-always"), Some(always)),
        primary_button(t!("bridge-once"), Some(answer(allowed))),
    ];
    let content = column![words.spacing(2).padding([6, 10]), security, answers.spacing(8).padding([6, 10])];
    let card = container(content).padding([6, 3]).width(Fill).style(theme::urgent_card);
    widgets::group(accesskit::Role::Group, format!("{} {destination}", t!("bridge-question")), card)
}

fn state<'a>(status: &Status, context: &Context) -> Element<'a, Command> {
    let running = context.bridge.is_running();
    let (tone, title) = match &status.port {
        Some(_) if status.question.is_some() => (Tone::Accent, t!("bridge-state-asking")),
        Some((_, product)) => (Tone::Good, product.clone().unwrap_or_else(|| t!("bridge-state-open"))),
        None if running => (Tone::Warning, t!("bridge-state-waiting")),
        None => (Tone::Muted, t!("bridge-state-stopped")),
    };
    let toggle = if running {
        button(Role::Secondary, None, t!("bridge-stop"), Some(BridgeCommand::Stop.into()))
    } else {
        button(Role::Primary, None, t!("bridge-start"), Some(BridgeCommand::Start.into()))
    };
    let head = row![
        container(space()).width(10).height(10).style(theme::solid(tone, 5.0)),
        container(widgets::announced(label(&title).font(theme::BOLD).squeezable(), title)).width(Fill),
        icon_button(Role::Quiet, Icon::SlidersHorizontal, t!("bridge-options"), bridge_options::open()),
        toggle.first(status.question.is_none()),
    ];
    let path = status.port.as_ref().map(|(path, _)| path).or(context.settings.bridge_port.as_ref());
    let path = path.map_or_else(|| t!("bridge-any-calculator"), |path| crate::util::text::path(path));
    let port = value(format!("{path} · {}", dialect_name(context.settings.bridge_dialect)));
    let mut facts = column![head.spacing(6).align_y(Alignment::Center), fact(t!("bridge-port"), port)];
    if status.port.is_some() {
        let traffic = t!("bridge-traffic-is", sent = amount(status.sent), received = amount(status.received));
        facts = facts
            .push(fact(t!("bridge-server"), server(status)))
            .push(fact(t!("bridge-traffic"), value(traffic).font(theme::DIGITS)));
    } else if status.problem.is_none() {
        facts =
            facts.push(caption(if running { t!("bridge-waiting-hint") } else { t!("bridge-stopped-hint") }));
    }
    widgets::card(facts.spacing(8)).padding(12).into()
}

fn server<'a>(status: &Status) -> Element<'a, Command> {
    let Some((destination, encrypted)) = &status.connection else {
        return value(t!("bridge-not-connected")).style(Tone::Muted.text()).into();
    };
    let (symbol, tone) = if *encrypted { (Icon::Lock, Tone::Good) } else { (Icon::LockOpen, Tone::Warning) };
    row![icon(symbol, 13.0).style(tone.text()), value(destination.to_string())]
        .spacing(5)
        .align_y(Alignment::Center)
        .into()
}

fn fact<'a>(name: String, value: impl Into<Element<'a, Command>>) -> Element<'a, Command> {
    row![label(name).small(), container(value).align_right(Fill)]
        .spacing(12)
        .align_y(Alignment::Center)
        .into()
}

fn value<'a>(words: String) -> text::Text<'a> {
    paragraph(crate::util::text::excerpt(&words, 300)).size(13)
}

fn amount(bytes: u64) -> String {
    let (scale, unit) = match bytes {
        ..1000 => return t!("amount-bytes", count = bytes.to_string()),
        1000..999_950 => (1e3, "kilo"),
        999_950..999_950_000 => (1e6, "mega"),
        _ => (1e9, "giga"),
    };
    t!("amount", number = format!("{:.1}", bytes as f64 / scale), unit = unit)
}

fn log<'a>(status: &Status, context: &Context) -> Element<'a, Command> {
    let lines = Column::with_children(status.log.iter().map(line)).spacing(4).padding([0, 12]).width(Fill);
    let height =
        if context.width() == Width::Wide { LOG_HEIGHT.max(context.size.height - 360.0) } else { LOG_HEIGHT };
    let lines = container(widgets::scrolling(lines).anchor_bottom()).max_height(height);
    let shown = status.shows_payloads;
    let detail = shown.then(|| t!("bridge-payloads-detail"));
    let payloads =
        widgets::switch(t!("bridge-payloads"), detail, shown, BridgeCommand::ShowPayloads(!shown).into());
    widgets::card(column![container(lines).padding([12, 0]), widgets::rule(), container(payloads).padding(2)])
        .into()
}

fn line<'a>(line: &Line) -> Element<'a, Command> {
    let time = chrono::DateTime::from_timestamp(line.time as i64, 0)
        .unwrap_or_default()
        .with_timezone(&chrono::Local);
    let words: Element<'_, _> = match &line.entry {
        Entry::Event(Event::PortOpen { product: Some(_), .. }) => caption(t!("bridge-log-plugged-in")).into(),
        Entry::Event(event) => caption(event.to_string()).into(),
        Entry::Frame { direction, kind, length, body } => {
            let way = if *direction == Direction::ToServer { "up" } else { "down" };
            let size = t!("bridge-log-bytes", way = way, count = length);
            let summary = match kind {
                Some(kind) => t!("bridge-log-frame", size = size, kind = format!("{kind:02X}")),
                None => size,
            };
            let body = body.as_ref().filter(|body| !body.expose().is_empty()).map(|body| {
                let pairs: Vec<_> = body.expose().iter().map(|byte| format!("{byte:02x}")).collect();
                let is_whole = pairs.len() + usize::from(kind.is_some()) == *length;
                paragraph(pairs.join(" ") + if is_whole { "" } else { " …" }).size(theme::SMALL_SIZE)
            });
            column![caption(summary), body].into()
        }
    };
    row![label(time.format("%H:%M:%S").to_string()).small().font(theme::DIGITS), words].spacing(8).into()
}
