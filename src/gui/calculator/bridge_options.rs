//! The bridge's port and dialect, and the destinations that are always allowed.

use std::path::PathBuf;

use iced::widget::{Column, column, container, row};
use iced::{Alignment, Element, Fill, padding};
use serde::{Deserialize, Serialize};

use crate::app::Settings;
use crate::calculator::bridge::{self, Destination, Dialect, Permission};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, CloseMode, Content, Draft};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Role;
use crate::gui::kit::widgets::{
    self, Icon, caption, chip, choices, field, focus, heading, icon_button, labelled, primary_button,
};
use crate::util::{files, text};
use crate::vault::Vault;

#[derive(Serialize, Deserialize)]
pub struct BridgeOptions {
    /// Saved as a whole, so that a half-typed path is never opened.
    draft: Settings,
    port: String,
    plugged_in: Vec<PathBuf>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Found(Vec<PathBuf>),
    Port(String),
    Dialect(Dialect),
    Autostart(bool),
    Permit(Destination, Permission),
    Save,
    Cancel,
}

pub fn open() -> Command {
    dialog::open(|_, context| BridgeOptions::new(&context.settings))
}

pub fn dialect_name(dialect: Dialect) -> String {
    match dialect {
        Dialect::Trek => t!("bridge-dialect-trek"),
        Dialect::Netbridge => t!("bridge-dialect-netbridge"),
    }
}

impl BridgeOptions {
    fn new(settings: &Settings) -> Self {
        let port = settings.bridge_port.as_deref().map(text::path).unwrap_or_default();
        Self { draft: settings.clone(), port, plugged_in: Vec::new() }
    }

    fn destinations(&self) -> Element<'_, Message> {
        let mut all: Vec<_> = self.draft.bridge_allow.iter().chain(&self.draft.bridge_tls).collect();
        all.sort_by_key(ToString::to_string);
        all.dedup();
        if all.is_empty() {
            return caption(t!("bridge-none-allowed")).into();
        }
        let entry = |destination: &Destination| {
            let encrypted = self.draft.bridge_permission(destination) == Some(Permission::Encrypted);
            let permit = |permission| Message::Permit(destination.clone(), permission);
            let name = destination.to_string();
            let content = row![
                container(widgets::paragraph(text::excerpt(&name, 300)).size(13)).width(Fill),
                chip(
                    t!("bridge-tls"),
                    encrypted,
                    permit(if encrypted { Permission::Allowed } else { Permission::Encrypted })
                ),
                icon_button(
                    Role::Quiet,
                    Icon::X,
                    t!("bridge-revoke", destination = name),
                    permit(Permission::Refused)
                ),
            ];
            widgets::card(content.spacing(4).align_y(Alignment::Center))
                .padding(padding::all(3).left(12))
                .into()
        };
        Column::with_children(all.into_iter().map(entry)).spacing(6).into()
    }
}

impl Content for BridgeOptions {
    type Message = Message;

    fn start(&mut self, _: &Vault, _: &Context) -> Step<Message> {
        Step::background(|| Message::Found(bridge::serial_ports()))
    }

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Found(ports) => self.plugged_in = ports,
            Message::Port(port) => self.port = port,
            Message::Dialect(dialect) => self.draft.bridge_dialect = dialect,
            Message::Autostart(on) => self.draft.bridge_autostart = on,
            Message::Permit(destination, permission) => {
                self.draft.set_bridge_permission(&destination, permission)
            }
            Message::Save => {
                let settings = Settings { bridge_port: files::typed_path(&self.port), ..self.draft.clone() };
                return Step::command(Command::Configure(
                    Box::new(settings),
                    vec![Action::CloseDialog.into()],
                ));
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let path = field(&t!("bridge-any-calculator"), &self.port, Message::Port)
            .id(focus::FIRST)
            .on_submit(Message::Save);
        let offers = self.plugged_in.iter().map(|port| text::path(port));
        let offers = offers.map(|port| chip(&port, port == self.port, Message::Port(port.clone())).into());
        let offers = (!self.plugged_in.is_empty()).then(|| row(offers).spacing(6).wrap().vertical_spacing(6));
        let dialects = [Dialect::Trek, Dialect::Netbridge].map(|dialect| (dialect, dialect_name(dialect)));
        let autostart = self.draft.bridge_autostart;
        let body = column![
            heading(t!("bridge-options")),
            labelled(t!("bridge-port"), column![path, offers, caption(t!("bridge-port-hint"))].spacing(6)),
            labelled(t!("bridge-dialect"), choices(dialects, self.draft.bridge_dialect, Message::Dialect)),
            labelled(t!("bridge-always-allowed"), self.destinations()),
            widgets::card(widgets::switch(
                t!("bridge-autostart"),
                None,
                autostart,
                Message::Autostart(!autostart)
            ))
            .padding(2),
        ];
        let save = primary_button(t!("save"), Some(Message::Save));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        Some(Draft::of(self, vault))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
