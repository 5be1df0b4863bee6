//! Choosing a format to leave in, seeing what it cannot hold, and saving the file.

use std::collections::HashSet;
use std::path::PathBuf;

use iced::widget::{Column, column, container};
use iced::{Element, Fill};

use super::transfer::Transfer;
use crate::account::{Account, Id};
use crate::app::secret_file::{self, Existing};
use crate::app::{self, App, ChosenPassword, Proof, guarded};
use crate::formats::export::Format;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::password_pair::{self, PasswordPair};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, icon, notice, primary_button, secondary_button,
};
use crate::util::text;
use crate::vault::Vault;

const MOST_LISTED: usize = 30;

pub struct Export {
    proof: Proof,
    /// Without it, every account.
    only: Option<HashSet<Id>>,
    choice: Option<Choice>,
    plain: bool,
    pair: PasswordPair,
    busy: bool,
    problem: Option<String>,
}

struct Choice {
    format: Format,
    held: usize,
    left_out: Vec<String>,
    /// What the exported accounts lose.
    losses: Vec<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Choose(Format),
    Plain(bool),
    Pair(password_pair::Message),
    Save,
    Saved(Result<Option<PathBuf>, app::Error>),
    Back,
    Cancel,
}

fn name(format: Format) -> (String, String) {
    match format {
        Format::Countersign => (t!("export-countersign"), t!("export-countersign-detail")),
        Format::Aegis => (t!("export-aegis"), t!("export-aegis-detail")),
        Format::TwoFas => (t!("export-2fas"), t!("export-2fas-detail")),
        Format::Ente => ("Ente Auth".into(), t!("export-ente-detail")),
        Format::Proton => ("Proton Authenticator".into(), t!("export-proton-detail")),
        Format::Bitwarden => ("Bitwarden Authenticator".into(), t!("export-bitwarden-detail")),
        Format::Stratum => ("Stratum".into(), t!("export-stratum-detail")),
        Format::Google => (t!("export-google"), t!("export-google-detail")),
        Format::Otpauth => (t!("export-otpauth"), t!("export-otpauth-detail")),
        Format::Sheet => (t!("export-sheet"), t!("export-sheet-detail")),
    }
}

fn wanted<'a>(vault: &'a Vault, only: Option<&HashSet<Id>>) -> Vec<&'a Account> {
    vault.active().filter(|account| only.is_none_or(|only| only.contains(&account.id))).collect()
}

fn listed<'a>(title: String, lines: &[String]) -> Option<Element<'a, Message>> {
    let more = lines.len().checked_sub(MOST_LISTED + 1).map(|more| t!("export-and-more", count = (more + 1)));
    let shown = lines.iter().take(MOST_LISTED).cloned().chain(more);
    let list =
        Column::with_children(shown.map(|line| widgets::readable(widgets::caption(line.clone()), line)));
    (!lines.is_empty()).then(|| {
        container(widgets::labelled(title, widgets::card(list.spacing(4)).padding(10))).width(Fill).into()
    })
}

impl Export {
    pub fn of(only: Option<HashSet<Id>>, proof: Proof) -> Self {
        Self {
            proof,
            only,
            choice: None,
            plain: false,
            pair: PasswordPair::default(),
            busy: false,
            problem: None,
        }
    }

    fn encrypts(&self, format: Format) -> bool {
        format.can_be_encrypted() && !self.plain
    }

    fn save(&mut self, format: Format, vault: &Vault, context: &Context) -> Step<Message> {
        if format == Format::Google {
            let links =
                guarded::reveal_transfer_links(&format.plan(wanted(vault, self.only.as_ref())), &self.proof);
            return Step::command(crate::gui::kit::guard::guarded(dialog::try_open(move |_, _| {
                Transfer::paged(links.clone())
            })));
        }
        let password = match self.encrypts(format).then(|| self.pair.chosen()).transpose() {
            Ok(password) => password,
            Err(again) => return Step::run(again),
        };
        self.busy = true;
        self.problem = None;
        let app = context.app.clone();
        let vault = vault.clone();
        let only = self.only.clone();
        let proof = self.proof.clone();
        Step::background(move || {
            Message::Saved(write(&app, &vault, only.as_ref(), format, password.as_ref(), &proof))
        })
    }

    fn formats(&self) -> Element<'_, Message> {
        let entry = |(position, format)| {
            let (title, detail) = name(format);
            let arrow = icon(Icon::ChevronRight, 16.0).style(Tone::Muted.text());
            widgets::setting(title, Some(detail), arrow, Message::Choose(format)).first(position == 0).into()
        };
        let list =
            widgets::card(Column::with_children(Format::ALL.into_iter().enumerate().map(entry)).padding(3));
        widgets::sheet(
            column![heading(t!("export")), list],
            secondary_button(t!("cancel"), Some(Message::Cancel)),
        )
    }

    fn details<'a>(
        &'a self,
        &Choice { format, held, ref left_out, ref losses }: &'a Choice,
    ) -> Element<'a, Message> {
        let encrypts = self.encrypts(format) && held > 0;
        let may_choose = format.can_be_encrypted() && format != Format::Countersign && held > 0;
        let protection = may_choose.then(|| {
            widgets::card(widgets::switch(t!("export-encrypt"), None, encrypts, Message::Plain(encrypts)))
                .padding(2)
        });
        let passwords = encrypts.then(|| self.pair.view(&t!("export-password")).map(Message::Pair));
        let exposure =
            if format == Format::Google { t!("export-codes-warning") } else { t!("export-plain-warning") };
        let body = column![
            column![heading(name(format).0), explanation(t!("export-holds", count = held))],
            protection,
            passwords,
            (!encrypts && held > 0).then(|| notice(Tone::Warning, exposure)),
            widgets::problem(self.problem.as_ref()),
            listed(t!("export-cannot-hold", count = left_out.len()), left_out),
            listed(t!("export-losses"), losses),
            if held > 0 { format.import_hint(encrypts).map(explanation) } else { None },
        ];
        let action = match format {
            _ if self.busy => t!("saving"),
            Format::Google => t!("export-show-codes"),
            _ => t!("save-to-file"),
        };
        let save = primary_button(action, (!self.busy && held > 0).then_some(Message::Save));
        let back = secondary_button(t!("back"), Some(Message::Back)).first(!encrypts);
        widgets::sheet(body, iced::widget::row![back, save].spacing(8))
    }
}

impl Content for Export {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match (message, &self.choice) {
            (Message::Saved(Ok(Some(path))), Some(choice)) => {
                let words = t!("exported", count = choice.held, path = text::path(&path));
                return Step::command(Action::CloseDialog).and(Toast::done(words).lasting());
            }
            (Message::Saved(outcome), _) => {
                self.busy = false;
                self.problem = outcome.err().map(|error| error.to_string());
            }
            (Message::Cancel, _) => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            (Message::Choose(format), _) => {
                let plan = format.plan(wanted(vault, self.only.as_ref()));
                let left_out = plan.left_out.iter().map(|(account, reason)| {
                    format!("{}: {reason}", text::excerpt(&account.full_title(), 60))
                });
                self.choice = Some(Choice {
                    format,
                    held: plan.held.len(),
                    left_out: left_out.collect(),
                    losses: plan.losses(),
                });
                return Step::run(focus::first());
            }
            (Message::Back, _) => {
                *self = Self::of(self.only.take(), self.proof.clone());
                return Step::run(focus::first());
            }
            (Message::Plain(plain), _) => {
                self.plain = plain;
                self.problem = None;
            }
            (Message::Save | Message::Pair(password_pair::Message::Submit), Some(choice)) => {
                return self.save(choice.format, vault, context);
            }
            (Message::Pair(message), _) => {
                self.problem = None;
                return self.pair.update(message).map(Message::Pair);
            }
            (Message::Save, None) => {}
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        self.choice.as_ref().map_or_else(|| self.formats(), |choice| self.details(choice))
    }

    fn dismiss(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        self.update(
            if self.choice.is_some() && !self.busy { Message::Back } else { Message::Cancel },
            vault,
            context,
        )
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}

fn write(
    app: &App,
    vault: &Vault,
    only: Option<&HashSet<Id>>,
    format: Format,
    password: Option<&ChosenPassword>,
    proof: &Proof,
) -> Result<Option<PathBuf>, app::Error> {
    let stamp = crate::util::wall_clock::local().format("%Y%m%d-%H%M%S");
    let name = format!("countersign-export-{stamp}.{}", format.extension(password.is_some()));
    let Some(path) = app.ask_where_to_save(&name)? else { return Ok(None) };
    let bytes =
        app.export(vault, &format.plan(wanted(vault, only)), password.map(ChosenPassword::text), proof)?;
    secret_file::write(&app.store, &path, bytes.expose(), Existing::Keep)?;
    Ok(Some(path))
}
