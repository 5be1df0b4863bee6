//! Enrolment: the link's host first, then the server's offer, and only then a secret.

use iced::Element;
use iced::widget::{Column, column, row};
use url::Url;

use crate::account::{Id, site};
use crate::app;
use crate::app::tiqr::{Overlap, describe};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Source, Toast};
use crate::gui::kit::consent::Consent;
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, Icon, avatar, explanation, focus, heading, hero, notice, primary_button, secondary_button, switch,
};
use crate::services::http::{self, Options, host};
use crate::services::tiqr::{self, Offer};
use crate::util::text;
use crate::vault::Vault;

pub struct Enrol {
    metadata: Url,
    source: Source,
    consent: Consent,
    offer: Option<Box<Offer>>,
    allow_plain: bool,
    replaces: Vec<Id>,
    /// Whether logins from the page that showed the code are to count as known.
    remembers_page: bool,
    busy: bool,
    /// A failure before anything reached the server, after which it is safe to try again.
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    AllowPlain(bool),
    Replace(Vec<Id>),
    RememberPage(bool),
    Proceed,
    Fetched(Result<Box<Offer>, app::Error>),
    Enrolled(Result<(Vault, Id), app::Error>),
    Cancel,
}

impl Enrol {
    pub fn new(metadata: Url, source: Source, context: &Context) -> Self {
        let consent = Consent::asked(context);
        Self {
            metadata,
            source,
            consent,
            offer: None,
            allow_plain: false,
            replaces: Vec::new(),
            remembers_page: false,
            busy: false,
            problem: None,
        }
    }

    fn is_unprotected(&self) -> bool {
        match &self.offer {
            Some(offer) => {
                [&offer.enrolment_url, &offer.authentication_url].into_iter().any(http::is_unprotected)
            }
            None => http::is_unprotected(&self.metadata),
        }
    }

    fn proceed(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        self.busy = true;
        self.problem = None;
        let options =
            Options { allow_plain: self.allow_plain, ..context.app.http_options(&context.settings) };
        let Some(offer) = self.offer.clone() else {
            let metadata = self.metadata.clone();
            let hosts = context.settings.tiqr_hosts.clone();
            return Step::background(move || {
                Message::Fetched(app::tiqr::fetch_offer(&metadata, &hosts, &options).map(Box::new))
            });
        };
        let vault = vault.clone();
        let replaces = self.replaces.clone();
        let sites = if self.remembers_page { self.source.sites() } else { Vec::new() };
        Step::background(move || {
            let outcome = app::tiqr::enrol(&vault, &offer, replaces, sites, &options);
            // The logo follows by itself, and reaches the list as any other change to the file does.
            if let Ok((vault, id)) = outcome.clone() {
                std::thread::spawn(move || app::tiqr::add_logo(&vault, id, &offer, &options));
            }
            Message::Enrolled(outcome)
        })
    }

    fn failed(&mut self, error: &app::Error) -> Step<Message> {
        let title = match error {
            app::Error::Tiqr(tiqr::Error::Http(cause)) if cause.may_have_arrived() => t!("tiqr-not-enrolled"),
            app::Error::Tiqr(tiqr::Error::Http(_)) | app::Error::Vault(_) => {
                self.busy = false;
                self.problem = Some(error.to_string());
                return Step::run(focus::first());
            }
            app::Error::EnrolmentUnconfirmed(_) => t!("tiqr-unconfirmed-title"),
            _ => t!("tiqr-not-enrolled"),
        };
        Step::command(Action::CloseDialog).and(Action::Report { title, problem: error.to_string() })
    }

    fn offer_page<'a>(&self, offer: &Offer, vault: &Vault) -> Column<'a, Message> {
        let overlap = Overlap::new(vault, offer);
        let facts = describe(offer)
            .into_iter()
            .enumerate()
            .skip(1)
            .map(|(row, (name, value))| (name, value, row > 1));
        let replace = overlap.earlier.chunk_by(|_, _| overlap.is_same_user).map(|accounts| {
            let old = accounts[0];
            let ids = accounts.iter().map(|account| account.id).collect();
            let detail = t!("tiqr-replace-detail", title = old.full_title());
            switch(t!("tiqr-replace"), Some(detail), self.replaces.contains(&old.id), Message::Replace(ids))
        });
        column![
            avatar(&offer.service_name, 52.0),
            heading(t!("tiqr-enrol-title", service = text::excerpt(&offer.service_name, 60))),
            widgets::facts(facts),
        ]
        .extend(overlap.warnings(offer).into_iter().map(|warning| notice(Tone::Warning, warning)))
        .extend(replace)
        .push(self.source.sites().pop().map(|site| {
            let title = t!("tiqr-remember-page", service = text::excerpt(&offer.service_name, 60));
            switch(title, Some(site), self.remembers_page, Message::RememberPage(!self.remembers_page))
        }))
    }
}

impl Content for Enrol {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Fetched(Ok(offer)) => {
                // The code may have been read in a mailbox, which must not come to vouch for logins.
                let own = offer.authentication_url.host_str().and_then(site::domain_of);
                self.remembers_page = own.is_some()
                    && self.source.page().is_some_and(|page| site::domain_of(&page.host) == own);
                self.offer = Some(offer);
                self.busy = false;
                self.consent = Consent::asked(context);
                return Step::run(focus::first());
            }
            Message::Enrolled(Ok((vault, id))) => {
                let title = vault.account(id).map(|it| it.title()).unwrap_or_default();
                let toast = Toast::done(t!("tiqr-enrolled", title = title));
                return Step::saved(vault).and(Action::Select(id)).and(toast);
            }
            Message::Fetched(Err(error)) | Message::Enrolled(Err(error)) => return self.failed(&error),
            Message::Cancel => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::RememberPage(remembers) => self.remembers_page = remembers,
            Message::AllowPlain(allow) => self.allow_plain = allow,
            Message::Replace(ids) if self.replaces.contains(&ids[0]) => {
                self.replaces.retain(|id| !ids.contains(id))
            }
            Message::Replace(ids) => self.replaces.extend(ids),
            Message::Proceed if self.consent.counts(context) => return self.proceed(vault, context),
            Message::Proceed => return Step::run(focus::first()),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = match &self.offer {
            Some(offer) => self.offer_page(offer, vault),
            None => column![
                hero(Icon::Globe, Tone::Accent, 52.0),
                heading(t!("tiqr-contact-title")),
                widgets::facts([
                    (t!("tiqr-server"), host(&self.metadata), true),
                    (t!("tiqr-read-from"), self.source.label(), false)
                ]),
                explanation(t!("tiqr-contact-hint")),
            ],
        };
        let allow = Message::AllowPlain(!self.allow_plain);
        let plain = self.is_unprotected().then(|| {
            switch(t!("tiqr-allow-plain"), Some(t!("tiqr-allow-plain-detail")), self.allow_plain, allow)
        });
        let action = match (&self.offer, self.busy) {
            (None, false) => t!("continue"),
            (None, true) => t!("tiqr-contacting"),
            (Some(_), false) => t!("tiqr-enrol"),
            (Some(_), true) => t!("tiqr-enrolling"),
        };
        let ready = !self.busy && (self.allow_plain || !self.is_unprotected());
        // Once the secret is on its way, the user has to hear what became of it.
        let cancel = (self.close_mode() != CloseMode::Blocked).then_some(Message::Cancel);
        let buttons = row![
            secondary_button(t!("cancel"), cancel).first(true),
            primary_button(action, ready.then_some(Message::Proceed)),
        ];
        widgets::sheet(body.push(plain).push(widgets::problem(self.problem.as_ref())), buttons.spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.busy && self.offer.is_some())
    }

    fn stray_key(&mut self, context: &Context) {
        self.consent.put_off(context);
    }
}
