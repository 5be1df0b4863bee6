//! Asks before each login, because a link can be relayed from someone else's browser.

use iced::Element;
use iced::widget::{Column, column, row};

use crate::account::{Account, Id, Patch, Tiqr};
use crate::app;
use crate::app::browser::Page;
use crate::gui::kit::account_row::{grouped, identity};
use crate::gui::kit::command::{Action, Command, Source, Toast};
use crate::gui::kit::consent::Consent;
use crate::gui::kit::dialog::{CloseMode, Content, done_button};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, hero, label, notice, pressable, primary_button,
    secondary_button, switch, wide_button,
};
use crate::gui::kit::{Context, site};
use crate::services::http::{self, host};
use crate::services::tiqr::{self, Login};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::Vault;

pub struct Approval {
    login: Login,
    source: Source,
    consent: Consent,
    /// `None` while the user chooses among several.
    account: Option<Id>,
    stage: Stage,
    /// The user has read the warning about a page that the service is not known to have.
    is_warned: bool,
    remembers_page: bool,
    has_paired_browser: bool,
}

enum Stage {
    Asking,
    /// A plain key was pressed on a request that took the focus by itself.
    AskingForChord,
    Sending,
    /// With why the server was not reached, unless the user asked for this.
    ToType(SecretText, Option<String>),
    Refused(String),
    LoggedIn,
}

#[derive(Debug, Clone)]
pub enum Message {
    Choose(Id),
    PassWarning,
    RememberPage(bool),
    Approve,
    Answered(Result<Vault, app::Error>),
    TypeInstead,
    Command(Command),
    Return,
    Close,
}

impl Approval {
    pub fn new(login: Login, source: Source, vault: &Vault, context: &Context) -> Result<Self, String> {
        let account = match login.fitting(vault.active())[..] {
            [] => return Err(login.no_account()),
            [(account, enrolment)] => tiqr::respond(enrolment, &login)
                .map(|_| Some(account.id))
                .map_err(|error| error.to_string())?,
            _ => None,
        };
        Ok(Self {
            login,
            source,
            consent: Consent::asked(context),
            account,
            stage: Stage::Asking,
            is_warned: false,
            remembers_page: false,
            has_paired_browser: context.settings.browser && context.app.store.has_pairings(),
        })
    }

    fn account<'a>(&self, vault: &'a Vault) -> Option<(&'a Account, &'a Tiqr)> {
        let account = vault.account(self.account?)?;
        Some((account, account.credential.tiqr()?))
    }

    /// The page that showed the code, if it may have relayed it from the real one.
    fn suspicious_page(&self, vault: &Vault) -> Option<&Page> {
        self.source
            .page()
            .filter(|page| !self.account(vault).is_some_and(|(account, _)| page.is_known_to(account)))
    }

    fn log_in(&mut self, id: Id, vault: &Vault, context: &Context) -> Step<Message> {
        self.stage = Stage::Sending;
        let vault = vault.clone();
        let login = self.login.clone();
        let options = context.app.http_options(&context.settings);
        let add_sites = if self.remembers_page { self.source.sites() } else { Vec::new() };
        Step::background(move || {
            Message::Answered(app::tiqr::log_in(&vault, id, &login, &options).map(|vault| {
                if add_sites.is_empty() {
                    return vault;
                }
                // The login has happened, whether or not this can be saved.
                vault.edit(id, &Patch { add_sites, ..Patch::default() }).unwrap_or(vault)
            }))
        })
    }

    fn to_type(&self, vault: &Vault, reason: Option<String>) -> Stage {
        match self.account(vault).map(|(_, enrolment)| tiqr::respond(enrolment, &self.login)) {
            Some(Ok(response)) => Stage::ToType(response, reason),
            Some(Err(error)) => Stage::Refused(error.to_string()),
            None => Stage::Refused(t!("vault-account-gone")),
        }
    }

    fn choice<'a>(&self, vault: &Vault, context: &Context) -> Element<'a, Message> {
        let option = |(account, enrolment): (&Account, &Tiqr)| {
            let destination =
                widgets::caption(t!("tiqr-answers-to", host = host(&enrolment.authentication_url)));
            let content = column![identity(account, context), destination].spacing(6).padding(10);
            pressable(content, Role::Row { chosen: false }, Some(Message::Choose(account.id))).into()
        };
        let options =
            Column::with_children(self.login.fitting(vault.active()).into_iter().map(option)).spacing(8);
        widgets::sheet(column![heading(t!("tiqr-choose")), options], cancel(true))
    }

    fn question<'a>(
        &self,
        account: &Account,
        enrolment: &Tiqr,
        suspicious_page: Option<&Page>,
        context: &Context,
    ) -> Element<'a, Message> {
        let service = text::excerpt(&account.title(), 60);
        let facts = [
            Some((t!("tiqr-as"), app::tiqr::user(&account.name, &enrolment.user_id), false)),
            self.login.site_for(account).map(|site| (t!("tiqr-site"), site, false)),
            Some((t!("tiqr-answer-goes-to"), host(&enrolment.authentication_url), true)),
            Some(match self.source.page() {
                Some(page) => (t!("tiqr-shown-on"), page.host.clone(), true),
                None => (t!("tiqr-read-from"), self.source.label(), false),
            }),
        ];
        let body = column![
            context.logos.badge(account, 52.0),
            heading(t!("tiqr-login-title", service = service.as_str())),
            widgets::facts(facts.into_iter().flatten()),
            http::is_unprotected(&enrolment.authentication_url)
                .then(|| notice(Tone::Warning, t!("tiqr-unencrypted"))),
        ];
        let body = match (self.source.page(), suspicious_page) {
            (Some(_), None) => body.push(notice(Tone::Good, t!("tiqr-page-known", service = service))),
            (_, Some(page)) => {
                let title = t!("tiqr-remember-page", service = service);
                let toggle = Message::RememberPage(!self.remembers_page);
                body.push(notice(Tone::Danger, t!("tiqr-page-second-step", host = page.host.as_str())))
                    .push(page.is_secure.then(|| switch(title, None, self.remembers_page, toggle)))
            }
            (None, None) if self.has_paired_browser => {
                body.push(notice(Tone::Warning, t!("tiqr-page-unchecked")))
            }
            (None, None) => body.push(explanation(t!("tiqr-login-caution"))),
        };
        let sending = matches!(self.stage, Stage::Sending);
        let (role, action) = match suspicious_page {
            Some(_) => (Role::Destructive, t!("tiqr-log-in-anyway")),
            None => (Role::Primary, t!("tiqr-log-in")),
        };
        let action = if sending { t!("tiqr-logging-in") } else { action };
        let approve = wide_button(role, None, action, (!sending).then_some(Message::Approve));
        let on_press = (!sending).then_some(Message::TypeInstead);
        let type_instead = widgets::button(Role::Link, None, t!("tiqr-show-code"), on_press);
        let hint =
            matches!(self.stage, Stage::AskingForChord).then(|| notice(Tone::Accent, t!("tiqr-chord-hint")));
        let buttons = column![column![hint], row![cancel(!sending), approve].spacing(8), type_instead];
        widgets::sheet(body, widgets::stacked(buttons).spacing(8))
    }
}

fn warning<'a>(page: &Page, account: &Account, enrolment: &Tiqr) -> Element<'a, Message> {
    let service = text::excerpt(&account.title(), 60);
    let body = column![
        hero(Icon::ShieldAlert, Tone::Danger, 48.0),
        heading(t!("tiqr-page-unknown-title", service = service)),
        notice(Tone::Danger, t!("tiqr-page-unknown", host = host(&enrolment.authentication_url))),
        site::exposed(&page.host),
        (!page.is_secure).then(|| notice(Tone::Warning, t!("tiqr-page-unencrypted"))),
    ];
    let leave = primary_button(t!("tiqr-do-not-log-in"), Some(Message::Close)).first(true);
    let buttons = column![leave, widgets::link(t!("tiqr-trust-page"), Message::PassWarning)];
    widgets::sheet(body, widgets::stacked(buttons).spacing(8))
}

/// It has the focus, so that Enter from elsewhere declines.
fn cancel<'a>(enabled: bool) -> widgets::Pressable<'a, Message> {
    secondary_button(t!("cancel"), enabled.then_some(Message::Close)).first(true)
}

impl Content for Approval {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match (message, self.account) {
            // A request that has left cannot be called back, so its outcome has to be seen.
            (Message::Approve | Message::TypeInstead | Message::Close, _)
                if matches!(self.stage, Stage::Sending) => {}
            (Message::Choose(id), _) => {
                self.account = Some(id);
                self.consent = Consent::asked(context);
            }
            (Message::PassWarning, _) if self.consent.counts(context) => {
                self.is_warned = true;
                self.consent = Consent::asked(context);
            }
            (Message::PassWarning, _) => {}
            (Message::Approve | Message::TypeInstead, _)
                if !self.is_warned && self.suspicious_page(vault).is_some() => {}
            (Message::RememberPage(remembers), _) => {
                self.remembers_page = remembers;
                return Step::none();
            }
            // It takes the place of the link that leads here, so a double click would reach it.
            (Message::TypeInstead, _) if self.is_warned && !self.consent.counts(context) => {}
            (Message::Approve, _)
                if self.source == Source::AnotherProgram && focus::last_press() == focus::Press::Key =>
            {
                self.stage = Stage::AskingForChord;
                return Step::none();
            }
            (Message::Approve, Some(id)) if self.consent.counts(context) => {
                return self.log_in(id, vault, context);
            }
            // The focus goes back to Cancel, or the next stray Enter would approve.
            (Message::Approve, _) => {}
            (Message::Answered(Ok(vault)), _) => {
                self.stage = Stage::LoggedIn;
                let title = self.account(&vault).map(|(account, _)| account.title()).unwrap_or_default();
                let changed = Step::command(Action::Changed(vault));
                return match self.login.return_url {
                    Some(_) => changed.with(Step::run(focus::first())),
                    None => {
                        changed.and(Action::CloseDialog).and(Toast::done(t!("tiqr-logged-in", title = title)))
                    }
                };
            }
            (Message::Answered(Err(app::Error::Tiqr(error))), _) if error.leaves_it_open() => {
                self.stage = self.to_type(vault, Some(error.to_string()));
            }
            (Message::Answered(Err(error)), _) => self.stage = Stage::Refused(error.to_string()),
            (Message::TypeInstead, _) => self.stage = self.to_type(vault, None),
            (Message::Command(command), _) => return Step::command(command),
            (Message::Return, _) => {
                let open = self
                    .login
                    .way_back()
                    .map_or_else(Step::none, |url| Step::command(Command::OpenInBrowser(url)));
                return open.and(Action::CloseDialog);
            }
            (Message::Close, _) => return Step::command(Action::CloseDialog),
        }
        Step::run(focus::first())
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let Some((account, enrolment)) = self.account(vault) else { return self.choice(vault, context) };
        match &self.stage {
            Stage::Asking | Stage::AskingForChord | Stage::Sending => match self.suspicious_page(vault) {
                Some(page) if !self.is_warned => warning(page, account, enrolment),
                page => self.question(account, enrolment, page, context),
            },
            Stage::ToType(response, reason) => {
                let copy = Message::Command(Command::copy(response.clone()));
                let body = column![
                    heading(t!("tiqr-type-title")),
                    reason.clone().map(|reason| notice(Tone::Warning, reason)),
                    widgets::large_code(grouped(response.expose())),
                    label(t!("tiqr-type-user", user = enrolment.user_id.as_str())),
                    explanation(t!("tiqr-type-hint")),
                ];
                let copy = wide_button(Role::Secondary, Some(Icon::Copy), t!("copy"), Some(copy));
                widgets::sheet(body, row![copy, done_button(Message::Close)].spacing(8))
            }
            Stage::Refused(reason) => widgets::sheet(
                column![
                    hero(Icon::CircleAlert, Tone::Warning, 48.0),
                    heading(t!("tiqr-not-logged-in")),
                    explanation(reason.clone())
                ],
                done_button(Message::Close),
            ),
            Stage::LoggedIn => {
                let site = self.login.return_url.as_ref().map(host).unwrap_or_default();
                let body = column![
                    hero(Icon::Check, Tone::Good, 48.0),
                    heading(t!("tiqr-logged-in-title")),
                    explanation(t!("tiqr-return-hint", host = site)),
                ];
                let go = wide_button(
                    Role::Secondary,
                    Some(Icon::ExternalLink),
                    t!("tiqr-return"),
                    Some(Message::Return),
                );
                widgets::sheet(body, row![go, done_button(Message::Close)].spacing(8))
            }
        }
    }

    /// While it asks, no other link can take its place under the pointer.
    fn close_mode(&self) -> CloseMode {
        match self.stage {
            Stage::Refused(_) | Stage::LoggedIn => CloseMode::ClickOutside,
            Stage::Sending => CloseMode::Blocked,
            _ => CloseMode::Explicit,
        }
    }

    fn stray_key(&mut self, context: &Context) {
        self.consent.put_off(context);
    }
}
