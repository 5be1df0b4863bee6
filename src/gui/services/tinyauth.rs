//! One Tinyauth login: the server's state, signing in and out, and checking an app.

use iced::widget::{column, row};
use iced::{Element, Fill};

use super::network_task::{Done, NetworkTask};
use crate::account::{Cookie, Id, Tinyauth};
use crate::app::services::tinyauth::{Attempt, Client, Status, reveal_cookie};
use crate::app::{self, App, Proof};
use crate::gui::kit::Context;
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{
    self, button, caption, choices, field, focus, labelled, link, notice, primary_button, secondary_button,
};
use crate::services::http::web_url;
use crate::services::tinyauth::{self, Proxy, Verdict};
use crate::util::secret::SecretText;
use crate::util::{files, text};
use crate::vault::Vault;

pub struct Panel {
    id: Id,
    /// What it does as it opens.
    first: Task,
    status: Option<Status>,
    app_url: String,
    proxy: Option<Proxy>,
    basic: bool,
    /// Present while the server wants a code that no linked account gives.
    code: Option<SecretText>,
    network_task: NetworkTask,
}

#[derive(Debug, Clone)]
pub enum Task {
    Look,
    SignIn,
    LogOut,
    Check,
    SaveJar(Proof),
    Provider(String),
}

#[derive(Debug, Clone)]
pub enum Message {
    Run(Task),
    Ran(Done<Report>),
    AppUrl(String),
    Proxy(Option<Proxy>),
    Basic(bool),
    Code(SecretText),
    Command(Command),
}

#[derive(Debug, Clone)]
pub struct Report {
    status: Box<Status>,
    remark: Option<(Tone, String)>,
    wants_code: bool,
}

impl Panel {
    pub fn new(id: Id, first: Task) -> Self {
        Self {
            id,
            first,
            status: None,
            app_url: String::new(),
            proxy: None,
            basic: false,
            code: None,
            network_task: NetworkTask::default(),
        }
    }

    fn run(&mut self, task: Task, vault: &Vault, context: &Context) -> Step<Message> {
        let id = self.id;
        let proxy = self.proxy;
        let basic = self.basic;
        let typed = self.app_url.trim();
        let app_url = web_url(&if typed.contains("://") { typed.into() } else { format!("https://{typed}") });
        let code = self.typed_code();
        let work = self.network_task.start(vault, context, move |app, vault, options| {
            let mut client = Client::new(app, vault, id, options)?;
            let outcome = match task {
                Task::Look => Ok(None),
                Task::SignIn => client.sign_in(&Attempt::Asked(code.clone())).map(|signed_in| {
                    Some((Tone::Good, t!("tinyauth-signed-in-as", user = signed_in.user.username)))
                }),
                Task::LogOut => client.log_out().map(|revoked| {
                    let words =
                        if revoked { t!("tinyauth-logged-out") } else { t!("tinyauth-logged-out-v3") };
                    Some((Tone::Good, words))
                }),
                Task::SaveJar(proof) => save_jar(app, &mut client, &proof),
                Task::Provider(id) => client.open_provider(&id).map(|(_, is_straight)| {
                    (!is_straight).then(|| (Tone::Accent, t!("tinyauth-choose-provider")))
                }),
                Task::Check => client
                    .check(&app_url.ok_or(app::services::Problem::BadUrl)?, proxy, basic)
                    .map(|verdict| {
                        let tone =
                            if matches!(verdict, Verdict::Allowed(_)) { Tone::Good } else { Tone::Warning };
                        Some((tone, verdict.to_string()))
                    }),
            };
            let wants_code = match outcome {
                Err(app::Error::Tinyauth(tinyauth::Error::NeedsCode)) => true,
                Err(app::Error::Tinyauth(tinyauth::Error::WrongCode { .. })) => code.is_some(),
                _ => false,
            };
            // After a refusal the server is there, and its forgotten-password message is of use.
            let remark = match outcome {
                Err(app::Error::Tinyauth(error)) if !matches!(error, tinyauth::Error::Http(_)) => {
                    let is_a_question = matches!(error, tinyauth::Error::NeedsCode);
                    Some((if is_a_question { Tone::Accent } else { Tone::Danger }, error.to_string()))
                }
                outcome => outcome?,
            };
            Ok(Report { status: Box::new(client.status()?), remark, wants_code })
        });
        work.map(Message::Ran)
    }

    /// Only a whole one, since the server counts each that it refuses.
    fn typed_code(&self) -> Option<SecretText> {
        let digits = self.code.as_ref()?.expose().replace(' ', "");
        (digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_digit())).then(|| digits.into())
    }

    fn server<'a>(status: &Status, login: &Tinyauth) -> Element<'a, Message> {
        let settings = &status.settings;
        let providers: Vec<_> = settings.providers.iter().map(|provider| provider.name.as_str()).collect();
        let health = if status.healthy { t!("tinyauth-healthy") } else { t!("tinyauth-unhealthy") };
        let facts = [
            (
                t!("tiqr-server"),
                [&*settings.title, settings.generation.name(), &health]
                    .map(str::trim)
                    .into_iter()
                    .filter(|part| !part.is_empty())
                    .collect::<Vec<_>>()
                    .join(" · "),
                false,
            ),
            (t!("tinyauth-providers"), providers.join(", "), false),
            (
                t!("tinyauth-signed-in"),
                status.user.as_ref().map_or_else(|| t!("tinyauth-nobody"), |user| user.username.clone()),
                status.user.is_some(),
            ),
        ];
        let forgotten = Some(&settings.forgotten_password).filter(|message| !message.is_empty());
        let oauth = settings.providers.iter().any(|provider| provider.oauth).then(|| {
            let providers = settings.providers.iter().filter(|provider| provider.oauth).map(|provider| {
                let words = t!("tinyauth-open-provider", provider = text::excerpt(&provider.name, 24));
                link(words, Message::Run(Task::Provider(provider.id.clone()))).into()
            });
            let page =
                link(t!("tinyauth-open-login"), Message::Command(Command::OpenInBrowser(login.url.clone())));
            column![
                caption(t!("tinyauth-oauth-hint")),
                row![page].extend(providers).wrap().align_x(iced::Center)
            ]
            .align_x(iced::Center)
        });
        column![
            widgets::facts(facts),
            forgotten.map(|message| caption(t!("tinyauth-forgotten", message = message.as_str()))),
            oauth
        ]
        .spacing(8)
        .into()
    }

    fn checker(&self, login: &Tinyauth) -> Element<'_, Message> {
        let check = (!self.network_task.is_busy() && !self.app_url.trim().is_empty())
            .then_some(Message::Run(Task::Check));
        let entry =
            field(&t!("tinyauth-app-example"), &self.app_url, Message::AppUrl).on_submit_maybe(check.clone());
        let ways = [(None, t!("tinyauth-ask-app"))]
            .into_iter()
            .chain(Proxy::ALL.map(|proxy| (Some(proxy), proxy.name().into())));
        let basic = login
            .totp
            .is_none()
            .then(|| widgets::switch(t!("tinyauth-basic"), None, self.basic, Message::Basic(!self.basic)));
        let content = column![
            row![entry, button(Role::Secondary, None, t!("check"), check)].spacing(8),
            choices(ways, self.proxy, Message::Proxy),
            basic
        ];
        labelled(t!("tinyauth-check-app"), content.spacing(8))
    }
}

fn copy_cookie(cookie: Cookie) -> Command {
    with_password(|| t!("gate-for-cookie"), move |proof| Command::copy(reveal_cookie(&cookie, &proof)))
}

fn save_jar(app: &App, client: &mut Client<'_>, proof: &Proof) -> Result<Option<(Tone, String)>, app::Error> {
    let Some(path) = app.ask_where_to_save("tinyauth-cookies.txt")? else { return Ok(None) };
    client.write_jar(&path, &Attempt::InPassing, proof)?;
    Ok(Some((Tone::Good, t!("tinyauth-jar-saved", path = text::path(&files::resolve(&path))))))
}

impl Content for Panel {
    type Message = Message;

    fn start(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        self.run(self.first.clone(), vault, context)
    }

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Run(_) if self.network_task.is_busy() => {}
            Message::Run(task) => return self.run(task, vault, context),
            Message::Ran(Done(vault, outcome)) => {
                if let Some(Report { status, remark, wants_code }) = self.network_task.finish(outcome) {
                    self.status = Some(*status);
                    self.network_task.remark = remark;
                    self.code = wants_code.then(SecretText::default);
                }
                let step = if self.code.is_some() { Step::run(focus::first()) } else { Step::none() };
                return step.and(Action::Changed(vault));
            }
            Message::AppUrl(url) => self.app_url = url,
            Message::Proxy(proxy) => self.proxy = proxy,
            Message::Basic(basic) => self.basic = basic,
            Message::Code(code) => self.code = Some(code),
            Message::Command(command) => return Step::command(command),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let close = secondary_button(t!("close"), Some(Message::Command(Action::CloseDialog.into())))
            .first(self.code.is_none());
        let Some((account, login)) =
            vault.account(self.id).and_then(|account| Some((account, account.credential.tinyauth()?)))
        else {
            return widgets::sheet(column![widgets::explanation(t!("vault-account-gone"))], close);
        };
        let has_user = self.status.as_ref().is_some_and(|status| status.user.is_some());
        let session = if has_user { login.cookie.as_ref() } else { None };
        let run = |task| (!self.network_task.is_busy()).then_some(Message::Run(task));
        let lock =
            login.locked_until.filter(|&until| until > context.now && self.network_task.remark.is_none());
        let extras = session.map(|_| {
            let save_jar = with_password(
                || t!("gate-for-cookie"),
                |proof| dialog::tell::<Self>(Message::Run(Task::SaveJar(proof))),
            );
            let save_jar = (!self.network_task.is_busy()).then_some(Message::Command(save_jar));
            let extra = |words, message| secondary_button(words, message);
            row![extra(t!("tinyauth-save-jar"), save_jar), extra(t!("tinyauth-log-out"), run(Task::LogOut))]
                .spacing(8)
        });
        let body = column![
            identity(account, context),
            column![
                lock.map(|until| notice(
                    Tone::Warning,
                    tinyauth::Error::Locked { until: Some(until) }.to_string()
                )),
                self.status.as_ref().map(|status| Self::server(status, login)),
                extras,
            ]
            .spacing(8)
            .width(Fill),
            self.checker(login),
        ];
        let sign_in =
            if self.code.is_none() || self.typed_code().is_some() { run(Task::SignIn) } else { None };
        let code = self.code.as_ref().map(|code| {
            field(&t!("code-example"), code.expose(), |code| Message::Code(code.into()))
                .name(t!("check-code"))
                .id(focus::FIRST)
                .on_submit_maybe(sign_in.clone())
        });
        let primary = match session {
            Some(session) => primary_button(
                t!("tinyauth-copy-cookie"),
                Some(Message::Command(copy_cookie(session.clone()))),
            ),
            None => primary_button(t!("tinyauth-sign-in"), sign_in),
        };
        let footer = column![code, row![close, primary].spacing(8)].spacing(8);
        widgets::sheet(body, self.network_task.above(footer))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
