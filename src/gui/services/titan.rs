//! A Titan request: what is signed, a curl command for it, and the reply.

use std::fmt;

use iced::widget::{column, container, row, text_editor};
use iced::{Element, Fill};

use super::network_task::{Done, NetworkTask};
use crate::account::Id;
use crate::desktop::runtime;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::context::Width;
use crate::gui::kit::dialog::{self, Arrows, CloseMode, Content, Frame};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Edit, Icon, editor, field, focus, icon_button, labelled, paragraph, primary_button,
    secondary_button,
};
use crate::services::titan::{self, Draft, Signed, Spelling};
use crate::util::text;
use crate::vault::Vault;

/// In characters. "Copy" has all of it.
const LONGEST_SHOWN: usize = 6000;
const OUTPUT: iced::widget::Id = iced::widget::Id::new("titan");

pub struct Request {
    id: Id,
    method: String,
    url: String,
    headers: text_editor::Content,
    body: text_editor::Content,
    string_to_sign: Option<String>,
    reply: Option<Reply>,
    network_task: NetworkTask,
}

#[derive(Clone)]
pub struct Reply {
    status: String,
    explanation: Option<String>,
    body: crate::util::secret::SecretText,
    shown: String,
}

impl fmt::Debug for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Reply({})", self.status)
    }
}

#[derive(Debug, Clone)]
pub enum Message {
    Method(String),
    Url(String),
    Headers(Edit),
    Body(Edit),
    CopyCurl,
    Send,
    Replied(Done<Reply>),
    Command(Command),
}

impl Request {
    pub fn new(id: Id) -> Self {
        let (headers, body) = Default::default();
        Self {
            id,
            method: "GET".into(),
            url: String::new(),
            headers,
            body,
            string_to_sign: None,
            reply: None,
            network_task: NetworkTask::default(),
        }
    }

    /// Signs anew each time, since a signature holds its date.
    fn sign(&mut self, vault: &Vault, context: &Context) -> Option<(Signed, url::Url)> {
        let key = vault.account(self.id)?.credential.titan()?;
        let headers = self.headers.text();
        let body = self.body.text();
        let draft = Draft {
            method: &self.method,
            url: &self.url,
            headers: text::lines(&headers).collect(),
            body: Some(body.as_bytes()).filter(|body| !body.is_empty()),
        };
        let signed = titan::sign(key, &draft, Spelling::Settled, context.app.desktop.now());
        let signed =
            signed.and_then(|signed| signed.url().map(|url| (signed, url)).ok_or(titan::Error::BadUrl));
        self.network_task = NetworkTask::default();
        self.reply = None;
        self.string_to_sign = signed.as_ref().ok().map(|(signed, _)| signed.string_to_sign.clone());
        self.network_task.finish(signed.map_err(Into::into))
    }
}

fn describe(signed: &Signed, reply: &crate::services::http::Reply) -> Reply {
    let body = String::from_utf8_lossy(&reply.body);
    let pretty = match serde_json::from_slice::<serde_json::Value>(&reply.body) {
        Ok(json) if body.len() <= LONGEST_SHOWN => Some(format!("{json:#}")),
        _ => None,
    };
    let start: String = pretty.as_deref().unwrap_or(&body).chars().take(LONGEST_SHOWN).collect();
    let shown = text::clean_lines(&start) + if start.chars().count() == LONGEST_SHOWN { "…" } else { "" };
    Reply {
        status: reply.status.to_string(),
        explanation: signed.explain(reply),
        body: body.as_ref().into(),
        shown,
    }
}

fn listing<'a>(words: &str) -> Element<'a, Message> {
    let card = widgets::card(paragraph(words.into()).font(theme::DIGITS).size(theme::SMALL_SIZE)).padding(10);
    widgets::readable_apart(card, words.into())
}

impl Content for Request {
    type Message = Message;

    const FRAME: Frame = Frame::Sheet(1100.0);
    const ARROWS: Arrows = Arrows::MoveCaret;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        let show_output = || match context.width() {
            Width::Wide => Step::none(),
            _ => Step::run(iced::widget::operation::snap_to_end(OUTPUT)),
        };
        match message {
            Message::Method(method) => self.method = method,
            Message::Url(url) => self.url = url,
            Message::Headers(edit) => edit.apply(&mut self.headers),
            Message::Body(edit) => edit.apply(&mut self.body),
            Message::Command(command) => return Step::command(command),
            Message::CopyCurl | Message::Send if self.network_task.is_busy() => {}
            Message::CopyCurl => {
                let Some((signed, _)) = self.sign(vault, context) else { return Step::none() };
                return show_output().and(Command::copy(signed.curl_command()));
            }
            Message::Send => {
                let Some((signed, url)) = self.sign(vault, context) else { return Step::none() };
                let send = self.network_task.start(vault, context, move |_, _, options| {
                    Ok(describe(&signed, &runtime().block_on(signed.send(&url, &options))?))
                });
                return send.map(Message::Replied);
            }
            Message::Replied(Done(_, outcome)) => {
                self.reply = self.network_task.finish(outcome);
                if let Some(explanation) = self.reply.as_ref().and_then(|reply| reply.explanation.clone()) {
                    self.network_task.say(Tone::Warning, explanation);
                }
                return show_output();
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let close =
            icon_button(Role::Quiet, Icon::X, t!("close"), Message::Command(Action::CloseDialog.into()));
        let url = field(&t!("titan-url-example"), &self.url, Message::Url)
            .id(focus::FIRST)
            .on_submit(Message::Send);
        let reply = self.reply.as_ref().map(|reply| {
            let copy =
                widgets::link(t!("titan-copy-reply"), Message::Command(Command::copy(reply.body.clone())));
            let content = (!reply.shown.is_empty())
                .then(|| column![listing(&reply.shown), copy].spacing(4).align_x(iced::Center));
            labelled(t!("titan-reply", status = reply.status.as_str()), column![content])
        });
        // It stays in view when the sheet scrolls to the reply.
        let header = row![vault.account(self.id).map(|account| identity(account, context)), close]
            .align_y(iced::Center)
            .padding(iced::padding::all(20).bottom(0));
        let request = column![
            row![
                container(labelled(t!("titan-method"), field("", &self.method, Message::Method))).width(84),
                labelled(t!("titan-url"), url)
            ]
            .spacing(8),
            labelled(
                t!("titan-headers"),
                editor(t!("titan-headers-example"), &self.headers, Message::Headers, |it| it.min_height(40))
            ),
            labelled(
                t!("titan-body"),
                editor(String::new(), &self.body, Message::Body, |it| it.min_height(76).max_height(220))
            ),
        ];
        let signed = self
            .string_to_sign
            .as_ref()
            .map(|signed| labelled(t!("titan-signed"), listing(&signed.replace('\n', "\\n\n"))));
        let is_wide = context.width() == Width::Wide;
        let hint = (is_wide && signed.is_none()).then(|| {
            labelled(
                t!("titan-signed"),
                widgets::card(widgets::explanation(t!("titan-output-hint"))).padding(20),
            )
        });
        let request = request.spacing(12).width(Fill);
        let output = column![hint, signed, reply].spacing(12).width(Fill);
        let body =
            if is_wide { column![row![request, output].spacing(20)] } else { column![request, output] };
        let idle = |message| (!self.network_task.is_busy()).then_some(message);
        let buttons = row![
            secondary_button(t!("titan-copy-curl"), idle(Message::CopyCurl)),
            primary_button(t!("titan-send"), idle(Message::Send)),
        ];
        column![header, widgets::named_sheet(OUTPUT, body, self.network_task.above(buttons.spacing(8)))]
            .into()
    }

    fn draft(&self, vault: &Vault) -> Option<dialog::Draft> {
        let typed = (self.id, &self.method, &self.url, [self.headers.text(), self.body.text()]);
        let make = |(id, method, url, texts): (_, _, _, [String; 2])| {
            let [headers, body] = texts.map(|text| text_editor::Content::with_text(&text));
            Self { method, url, headers, body, ..Self::new(id) }
        };
        (!self.url.is_empty()).then(|| dialog::Draft::new(&typed, vault, make))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
