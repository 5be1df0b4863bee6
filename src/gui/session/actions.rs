//! Carrying out what the user asks of an unlocked vault.

use iced::widget::operation;

use super::{Message, Session, SessionCommand, inputs};
use crate::account::{Id, Kind};
use crate::app::{self, AccountList};
use crate::gui::access::PasswordGate;
use crate::gui::accounts::{self, ListCommand, list};
use crate::gui::import_export::{Import, InputCommand};
use crate::gui::kit::Context;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::{Action, Change, Command, Guarded, Opaque, Tab, Toast};
use crate::gui::kit::dialog::{self, CloseMode};
use crate::gui::kit::notice::Notice;
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::focus;
use crate::gui::phone::PhoneCommand;
use crate::gui::settings;
use crate::security_key;
use crate::util::secret::SecretText;

const SET_UP_SECONDS: u64 = 600;

impl Session {
    pub fn act(&mut self, action: Action, context: &Context) -> Step<Message> {
        match action {
            Action::Open(opener) => match dialog::make(&opener, &self.vault, context) {
                Ok(dialog) => self.show_dialog(dialog, context),
                Err(problem) => self.open(Notice { title: t!("problem-title"), problem }, context),
            },
            Action::Save(change) => self.save(change, context),
            Action::Changed(vault) => self.adopt(vault, context),
            Action::Tell(message) => self.update(Message::Dialog(dialog::told(&message)), context),
            Action::CloseDialog => {
                self.dialog = self.beneath.take();
                Step::run(self.restore_view())
            }
            Action::WithPassword(guarded) => self.with_password(guarded, context),
            Action::Proved(proof) => {
                self.proof = Some(proof);
                self.password_due_at = None;
                self.act(Action::CloseDialog, context).with(self.look_at_reminder(context))
            }
            Action::GuardDialog => {
                self.dialog.iter_mut().for_each(|(dialog, _)| dialog.is_guarded = true);
                Step::none()
            }
            Action::ForgetDraft => {
                self.draft = None;
                Step::none()
            }
            // A form that the user is filling in matters more than a problem elsewhere.
            Action::Report { problem, .. }
                if self.close_mode().is_some_and(|mode| mode != CloseMode::ClickOutside) =>
            {
                Step::command(Toast::warning(problem))
            }
            Action::Report { title, problem } => self.open(Notice { title, problem }, context),
            Action::Switch(tab) => {
                self.tab = tab;
                self.settings = Default::default();
                self.refresh_codes(context);
                let step = Step::run(self.restore_view());
                match tab {
                    Tab::Settings => step.with(self.read_pairings()),
                    Tab::Phone => step.and(PhoneCommand::Check),
                    _ => step,
                }
            }
            Action::Select(id)
                if let Some(account) = self.vault.account(id)
                    && !account.is_among_codes() =>
            {
                self.act(Action::Switch(Tab::of(account.credential.kind())), context)
            }
            Action::Select(id) => {
                let scroll = self.codes.bring_into_view(id, &self.vault, context).map(Message::Codes);
                Step::run(scroll).with(self.act(Action::Switch(Tab::Codes), context))
            }
            Action::Choose(id) => {
                self.codes.click(id);
                // A click took the focus from the search field.
                if self.dialog.is_none() { Step::run(focus::first()) } else { Step::none() }
            }
            Action::LocalFilesChanged => self.read_quick_unlock().with(self.read_pairings()),
        }
    }

    pub fn execute_feature(&mut self, command: &Opaque, context: &Context) -> Step<Message> {
        if let Some(command) = command.get() {
            self.command_list(command, context)
        } else if let Some(command) = command.get() {
            self.command_input(command, context)
        } else if let Some(command) = command.get() {
            self.phone.execute(command, &self.vault).map(Message::Command)
        } else if let Some(command) = command.get() {
            let step = self.keys.execute(command, &self.vault, context).map(Message::Command);
            step.with(self.follow_keys(context))
        } else {
            self.command_session(command.get().expect("each feature's command is carried out"), context)
        }
    }

    fn command_session(&mut self, command: SessionCommand, context: &Context) -> Step<Message> {
        match command {
            SessionCommand::ShowBackupAndSync => {
                let turn = Message::Settings(settings::Message::Turn(Some(settings::Page::BackupAndSync)));
                self.act(Action::Switch(Tab::Settings), context).with(self.update(turn, context))
            }
            SessionCommand::FocusSearch => {
                self.act(Action::Switch(Tab::Codes), context).with(select_search())
            }
            SessionCommand::Search(words) => {
                let search = Message::Codes(list::Message::Search(crate::util::text::clean(words.expose())));
                self.act(Action::Switch(Tab::Codes), context).with(self.update(search, context))
            }
            SessionCommand::DeclinePin => {
                self.offers_pin = false;
                Step::none()
            }
        }
    }

    fn command_input(&mut self, command: InputCommand, context: &Context) -> Step<Message> {
        match command {
            InputCommand::Paste => self.arrive(inputs::Message::Paste, context),
            InputCommand::PickFiles => self.arrive(inputs::Message::Pick, context),
            InputCommand::Review(found) => self.open(Import::new(*found, &self.vault), context),
            InputCommand::Preview(found, source) => {
                self.dialog = None;
                self.show_found(*found, source, context)
            }
            InputCommand::CancelReading => {
                self.reading = None;
                Step::command(Toast::none())
            }
        }
    }

    fn command_list(&mut self, command: ListCommand, context: &Context) -> Step<Message> {
        match command {
            ListCommand::Copy(id) | ListCommand::CopyFresh(id) | ListCommand::Reveal(id)
                if self.lacks_pin(id) =>
            {
                Step::command(accounts::ask_pin(id))
            }
            ListCommand::Copy(id) => match self.vault.account(id).map(|account| account.credential.kind()) {
                Some(Kind::Tiqr) => Step::command(Command::ScanScreen),
                Some(Kind::Ocra) => Step::command(accounts::answer_challenge(id)),
                _ => self.copy(id, self.codes.taken_code(id).cloned(), None, context),
            },
            ListCommand::CopyFresh(id) => self.copy(id, None, None, context),
            ListCommand::Reveal(id) => self.reveal(id, context),
            ListCommand::ToggleSelected(id) => {
                self.codes.toggle_selected(id);
                Step::run(focus::first())
            }
            ListCommand::AddToSelection(id) => {
                self.codes.add_to_selection(id);
                Step::run(focus::first())
            }
            ListCommand::SelectUpTo(id) => {
                self.codes.select_up_to(id);
                Step::run(focus::first())
            }
            ListCommand::SetUp { id, words, from_plain_file } => {
                self.set_up(id, words, from_plain_file, context)
            }
            ListCommand::EndSetUp => {
                self.setting_up = None;
                Step::none()
            }
            ListCommand::FollowChosen => Step::run(self.codes.scroll_to_chosen(context).map(Message::Codes)),
        }
    }

    /// The site now wants a first code, and then hands out recovery codes. A counter is not spent unasked.
    fn set_up(&mut self, id: Id, words: String, from_plain_file: bool, context: &Context) -> Step<Message> {
        let account = self.vault.account(id);
        self.setting_up = account
            .filter(|it| it.credential.gives_code())
            .map(|it| (id, context.now + SET_UP_SECONDS, it.recovery_codes.clone()));
        if account.is_none_or(|account| account.code_at(context.now).is_none()) {
            return Step::command(Toast::added(words, from_plain_file));
        }
        let toast = Toast::added(format!("{words} {}", t!("first-code-copied")), from_plain_file);
        self.copy(id, None, Some(toast.lasting()), context)
    }

    fn with_password(&mut self, guarded: Guarded, context: &Context) -> Step<Message> {
        if let Some(proof) = self.proof.as_ref().filter(|proof| proof.is_recent(context.now)) {
            return Step::command((guarded.then)(proof.clone()));
        }
        let waiting = self.beneath.take().or(self.dialog.take());
        let step = self.open(PasswordGate::new(guarded), context);
        self.beneath = waiting;
        step
    }

    pub fn lacks_pin(&self, id: Id) -> bool {
        self.vault.account(id).is_some_and(|account| account.credential.lacks_pin())
    }

    fn save(&self, Change(change): Change, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        let vault = self.vault.clone();
        Step::background(move || {
            Message::Finished(match change(&app, &vault) {
                Ok((vault, then)) => [vec![Action::Changed(indexed(vault)).into()], then].concat(),
                Err(error) => {
                    vec![Action::Report { title: t!("problem-unchanged"), problem: error.to_string() }.into()]
                }
            })
        })
    }

    /// Copies `again` if it is given, else a code computed at this moment.
    fn copy(
        &mut self,
        id: Id,
        again: Option<SecretText>,
        toast: Option<Toast>,
        context: &Context,
    ) -> Step<Message> {
        if self.copying.replace(id) == Some(id) {
            return Step::none();
        }
        self.codes.point_at(id);
        let app = context.app.clone();
        let vault = self.vault.clone();
        let hidden = context.settings.hide_codes;
        let copy = Step::background(move || {
            let report = |error: app::Error| match error {
                app::Error::SecurityKey(security_key::Error::Cancelled) => Command::Several(Vec::new()),
                _ => Action::Report { title: t!("problem-not-copied"), problem: error.to_string() }.into(),
            };
            let (vault, code, next) = match again
                .map_or_else(|| app.take_code_to_copy(&vault, id), |code| Ok((vault.clone(), code, None)))
            {
                Ok(taken) => taken,
                Err(error) => return Message::CodeTaken { id, taken: None, then: vec![report(error)] },
            };
            let outcome = Command::Copy(code.clone(), next, toast);
            let counts = AccountList::of(&vault).get(id).is_some_and(|account| account.credential.counts());
            let taken = (counts && !hidden).then_some(code);
            Message::CodeTaken { id, taken, then: vec![Action::Changed(indexed(vault)).into(), outcome] }
        });
        // The next search starts afresh, while this one stays in view.
        if self.dialog.is_none() { copy.with(select_search()) } else { copy }
    }

    pub(super) fn code_taken(
        &mut self,
        id: Id,
        taken: Option<SecretText>,
        then: Vec<Command>,
        context: &Context,
    ) -> Step<Message> {
        self.copying.take_if(|copying| *copying == id);
        if taken.is_some() {
            self.codes.show(id, taken, context.now);
        }
        let vault = self.vault.clone();
        Step { commands: then, ..Step::background(move || Message::Usage(vault.note_use(id))) }
    }

    fn reveal(&mut self, id: Id, context: &Context) -> Step<Message> {
        let account = self.accounts().get(id);
        let counts = account.is_some_and(|account| account.credential.counts());
        let has_code = account.is_some_and(|account| account.code_at(context.code_time()).is_some());
        // Only a counter's code is kept here. A time-based one would outlive its period.
        if !counts {
            self.codes.show(id, None, context.now);
        }
        if has_code {
            return Step::none();
        }
        let app = context.app.clone();
        let vault = self.vault.clone();
        Step::background(move || match app.take_code_to_copy(&vault, id) {
            Ok((vault, code, _)) => Message::CodeTaken {
                id,
                taken: counts.then_some(code),
                then: vec![Action::Changed(indexed(vault)).into()],
            },
            Err(error) => Message::Command(
                Action::Report { title: t!("problem-title"), problem: error.to_string() }.into(),
            ),
        })
    }
}

fn select_search() -> Step<Message> {
    Step::run(focus::first().chain(operation::select_all(focus::FIRST)))
}
