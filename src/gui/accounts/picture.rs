//! Giving an account one of the built-in logos, or a picture from a file.

use std::path::PathBuf;

use iced::Element;
use iced::widget::{Column, Row, column, container};

use crate::account::{Id, Logo, Patch};
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{CloseMode, Content, show_more};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Role;
use crate::gui::kit::widgets::brand_logos::{self, BrandLogo};
use crate::gui::kit::widgets::{self, caption, field, focus, wide_button, with_browse};
use crate::gui::kit::{Context, changes};
use crate::util::files;
use crate::vault::Vault;
use crate::{app, desktop};

const PAGE: usize = 35;
/// Five rows and the link below them, so that the dialog keeps its size while a search narrows them.
const GRID_HEIGHT: f32 = 294.0;

pub struct Picture {
    id: Id,
    from_file: bool,
    /// The search among the logos, or the file's path.
    typed: String,
    shown: usize,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    FromFile(bool),
    Typed(String),
    BrandLogo(&'static str),
    ShowMore,
    Browse,
    Picked(Result<Option<PathBuf>, desktop::Error>),
    Submit,
    Read(Result<Option<Logo>, app::Error>),
    Cancel,
}

impl Picture {
    pub fn new(id: Id) -> Self {
        Self { id, from_file: false, typed: String::new(), shown: PAGE, problem: None }
    }

    fn brand_logos<'a>(&self, context: &Context) -> Column<'a, Message> {
        let found = brand_logos::search(&self.typed);
        let tile = |logo: &&BrandLogo| {
            let badge = container(context.logos.logo(logo.title, 38.0)).padding(5);
            let button = widgets::pressable(badge, Role::Quiet, Some(Message::BrandLogo(logo.title)));
            widgets::with_name(button, logo.title.into())
        };
        let first = if self.typed.is_empty() { None } else { found.first() };
        let first = first.map(|logo| Message::BrandLogo(logo.title));
        let grid = widgets::stacked(column![
            found.is_empty().then(|| widgets::explanation(t!("picture-no-mark"))),
            Row::with_children(found.iter().take(self.shown).map(tile)).spacing(3).wrap().vertical_spacing(3),
            show_more(found.len(), self.shown, Message::ShowMore),
        ]);
        column![
            widgets::search_field(&t!("search"), &self.typed, Message::Typed)
                .id(focus::FIRST)
                .on_submit_maybe(first),
            iced::widget::row![grid, iced::widget::space().height(GRID_HEIGHT)],
        ]
    }

    fn file<'a>(&self) -> Column<'a, Message> {
        let entry = field(&t!("picture-example"), &self.typed, Message::Typed)
            .name(t!("path-name"))
            .id(focus::FIRST)
            .on_submit(Message::Submit);
        column![with_browse(entry, Message::Browse), caption(t!("picture-hint")).width(iced::Fill)]
    }
}

fn read(path: Option<PathBuf>) -> Step<Message> {
    path.map_or_else(Step::none, |path| {
        Step::background(move || Message::Read(app::read_logo(&path).map(Some)))
    })
}

impl Content for Picture {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::FromFile(from_file) => {
                *self = Self { from_file, ..Self::new(self.id) };
                return Step::run(focus::first());
            }
            Message::ShowMore => self.shown = usize::MAX,
            // Kept as a picture, so that it syncs, exports and shows in any version.
            Message::BrandLogo(title) => {
                return Step::background(move || {
                    let picture = brand_logos::find(title).and_then(|logo| logo.draw(Logo::SIDE));
                    Message::Read(Ok(picture.and_then(|picture| Logo::from_image(picture.into()))))
                });
            }
            Message::Typed(typed) => {
                self.typed = typed;
                self.problem = None;
            }
            Message::Browse => {
                let desktop = context.app.desktop.clone();
                return Step::background(move || Message::Picked(desktop.pick_file()));
            }
            Message::Picked(Ok(path)) => return read(path),
            Message::Submit => return read(files::typed_path(&self.typed)),
            Message::Read(Ok(logo)) => {
                let toast =
                    Toast::done(if logo.is_some() { t!("picture-saved") } else { t!("picture-removed") });
                let patch = Patch { logo: Some(logo), ..Patch::default() };
                return Step::command(changes::patch(vec![self.id], patch, toast));
            }
            Message::Picked(Err(error)) => self.problem = Some(error.to_string()),
            Message::Read(Err(error)) => self.problem = Some(error.to_string()),
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let account = vault.account(self.id);
        let ways = [(false, t!("picture-marks")), (true, t!("picture-file"))];
        let body = column![
            widgets::heading(t!("picture-choose")),
            account.map(|account| identity(account, context)),
            widgets::choices(ways, self.from_file, Message::FromFile),
            widgets::stacked(if self.from_file { self.file() } else { self.brand_logos(context) }),
            widgets::problem(self.problem.as_ref()),
        ];
        let button = |role, words, message| wide_button(role, None, words, message);
        let remove = account
            .and_then(|account| account.logo.as_ref())
            .map(|_| widgets::link(t!("picture-remove"), Message::Read(Ok(None))));
        let save = self
            .from_file
            .then(|| button(Role::Primary, t!("save"), (!self.typed.is_empty()).then_some(Message::Submit)));
        let buttons =
            iced::widget::row![button(Role::Secondary, t!("cancel"), Some(Message::Cancel)), save].spacing(8);
        widgets::sheet(body, widgets::stacked(column![remove, buttons]).spacing(6))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
