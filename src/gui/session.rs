//! An unlocked vault: its panes and its dialog. Dropping it is the lock.

mod actions;
mod banner;
mod inputs;
#[cfg(test)]
mod journeys;
mod navigation;
mod shortcuts;

use iced::widget::{column, operation, row, stack};
use iced::{Element, Task};

use super::accounts::list::{self, Codes};
use super::accounts::trash::{self, Trash};
use super::import_export::guide::{self, Guide};
use super::kit::changes::indexed;
use super::kit::command::{Action, Command, FeatureCommand, Source, Tab, Toast};
use super::kit::context::Width;
use super::kit::dialog::{self, CloseMode, Content, Dialog, Draft};
use super::kit::guard::with_password;
use super::kit::step::{Scope, Step};
use super::kit::widgets::{self, focus};
use super::kit::{Context, pane};
use super::phone::PhoneState;
use super::security_keys::KeyState;
use super::{calculator, services, settings};
use crate::account::{Account, Id};
use crate::app::{AccountList, Order, Proof, QuickLock};
use crate::desktop::tray;
use crate::gui::backup::BackupCommand;
use crate::intake::Input;
use crate::util::secret::SecretText;
use crate::vault::{self, Pairing, QuickUnlock, Usage, Vault};

#[derive(Debug, Clone)]
pub enum SessionCommand {
    ShowBackupAndSync,
    FocusSearch,
    /// Show the accounts that these words find.
    Search(SecretText),
    DeclinePin,
}

impl FeatureCommand for SessionCommand {}

pub struct Session {
    vault: Vault,
    remembered: bool,
    password_due_at: Option<u64>,
    quick_unlock: QuickUnlock,
    pairings: Vec<Pairing>,
    pub offers_pin: bool,
    /// `None` until it has been read.
    usage: Option<Usage>,
    /// The account that was just added, and until when its recovery codes are asked for.
    /// With the recovery codes that it had, which a new key has probably ended.
    setting_up: Option<(Id, u64, crate::account::RecoveryCodes)>,
    tab: Tab,
    codes: Codes,
    guide: Guide,
    phone: PhoneState,
    keys: KeyState,
    trash: Trash,
    settings: settings::Pages,
    counts: navigation::Counts,
    dialog: Option<(Dialog, Scope)>,
    /// The dialog that waits while the password is asked for.
    beneath: Option<(Dialog, Scope)>,
    /// Of the last entry of the password, while that is recent.
    proof: Option<Proof>,
    /// From before a lock, until its dialog has opened again.
    draft: Option<Draft>,
    /// The inputs being read, and the task that reads them.
    reading: Option<(Source, Vec<Input>, Scope)>,
    /// The account whose code is on its way, so that a double click does not take two.
    copying: Option<Id>,
    /// The file has gone bad under us. The accounts in memory still give codes.
    file_trouble: Option<vault::Error>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Codes(list::Message),
    /// From the sidebar, whichever pane shows.
    Filter(list::Filter),
    Guide(guide::Message),
    Trash(trash::Message),
    Settings(settings::Message),
    Dialog(dialog::Message),
    ScrollDialog(f32),
    Command(Command),
    /// Background work has finished, and this is what follows from it.
    Finished(Vec<Command>),
    Usage(Usage),
    PasswordDue(Option<u64>),
    QuickUnlock(QuickUnlock),
    Pairings(Vec<Pairing>),
    CodeTaken {
        id: Id,
        taken: Option<SecretText>,
        then: Vec<Command>,
    },
    FileChanged,
    Reloaded {
        from: Vault,
        outcome: Result<Option<Vault>, vault::Error>,
    },
    Input(inputs::Message),
}

impl Session {
    pub fn new(vault: Vault, context: &Context) -> (Self, Step<Message>) {
        let mut codes = Codes::default();
        codes.refresh(&vault, AccountList::of(&vault).ranks(context.settings.order));
        let for_usage = vault.clone();
        let step = Step::background(move || Message::Usage(for_usage.usage()));
        let session = Self {
            remembered: vault.device_key().is_some(),
            password_due_at: None,
            quick_unlock: QuickUnlock::default(),
            pairings: Vec::new(),
            offers_pin: false,
            counts: navigation::Counts::of(&vault),
            vault,
            usage: None,
            setting_up: None,
            tab: Tab::Codes,
            codes,
            guide: Guide::default(),
            phone: PhoneState::default(),
            keys: KeyState::new(context),
            trash: Trash::default(),
            settings: settings::Pages::default(),
            dialog: None,
            beneath: None,
            proof: None,
            draft: None,
            reading: None,
            copying: None,
            file_trouble: None,
        };
        let step = step
            .with(session.tell_report())
            .with(session.look_at_reminder(context))
            .with(session.read_quick_unlock())
            .with(PhoneState::load(&session.vault).map(Message::Command));
        (session, step)
    }

    fn tell_report(&self) -> Step<Message> {
        super::backup::tell(self.vault.report()).map_or_else(Step::none, Step::command)
    }

    fn look_at_reminder(&self, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        let vault = self.vault.clone();
        Step::background(move || Message::PasswordDue(app.password_due_at(&vault)))
    }

    fn read_quick_unlock(&self) -> Step<Message> {
        let vault = self.vault.clone();
        Step::background(move || Message::QuickUnlock(vault.quick_unlock()))
    }

    fn read_pairings(&self) -> Step<Message> {
        let vault = self.vault.clone();
        Step::background(move || Message::Pairings(vault.pairings()))
    }

    /// `None` unless the user has chosen a way back from one.
    pub fn quick_lock(&self, now: u64) -> Option<QuickLock> {
        QuickLock::new(&self.vault, &self.quick_unlock, now)
    }

    pub fn vault(&self) -> &Vault {
        &self.vault
    }

    pub fn phone_folder(&self) -> Option<&std::path::Path> {
        self.phone.folder()
    }

    pub fn is_remembered(&self) -> bool {
        self.remembered
    }

    fn close_mode(&self) -> Option<CloseMode> {
        self.dialog.as_ref().map(|(dialog, _)| dialog.close_mode())
    }

    /// Whether a new link or file can be shown without throwing away the user's work.
    pub fn is_free(&self) -> bool {
        self.close_mode().is_none_or(|mode| mode == CloseMode::ClickOutside)
    }

    /// What would be lost if the session ended now.
    pub fn draft(&self) -> Option<Draft> {
        let mut dialogs = self.beneath.iter().chain(&self.dialog);
        dialogs.find_map(|(dialog, _)| dialog.draft(&self.vault)).or(self.draft.clone())
    }

    pub fn restore(&mut self, draft: Draft) -> Step<Message> {
        Step::command(self.draft.insert(draft).0.clone())
    }

    pub fn shows_calculator(&self) -> bool {
        self.tab == Tab::Calculator
    }

    /// Whether the window's own colour is that of a card, so that the dense list has nothing to paint behind its rows.
    pub fn is_on_card(&self, context: &Context) -> bool {
        context.width() != Width::Narrow && self.tab == Tab::Codes && self.codes.has_accounts()
    }

    pub fn toast_clearance(&self, context: &Context) -> Option<f32> {
        let below = match context.width() {
            Width::Narrow => navigation::TAB_BAR_HEIGHT,
            _ if self.has_banner(context) => 80.0,
            _ => 26.0,
        };
        self.dialog.as_ref().is_none_or(|(dialog, _)| dialog.is_popup()).then_some(below)
    }

    /// The window has another of its layouts now, whose widgets are new.
    pub fn follow_layout(&mut self, was: Width, context: &Context) -> Step<Message> {
        self.dialog.take_if(|(dialog, _)| dialog.is_popup());
        self.codes.follow_layout(was, context);
        // Behind a dialog the list is out of reach, and is put back when that closes.
        if self.dialog.is_some() { Step::none() } else { Step::run(self.restore_view()) }
    }

    pub fn tick(&mut self, now: u64) {
        self.codes.tick(now);
        self.setting_up.take_if(|(_, until, _)| now >= *until);
        self.proof.take_if(|proof| !proof.is_recent(now));
    }

    /// A dialog that took the password is not left open for whoever comes by.
    pub fn user_has_gone(&mut self) -> Step<Message> {
        if !self.beneath.iter().chain(&self.dialog).any(|(dialog, _)| dialog.is_guarded) {
            return Step::none();
        }
        let was_unfinished = self.close_mode() == Some(CloseMode::Explicit);
        self.put_dialogs_away();
        if was_unfinished && self.draft.is_none() {
            return Step::command(Action::Report {
                title: t!("dialog-closed-title"),
                problem: t!("dialog-closed"),
            });
        }
        Step::run(self.restore_view())
    }

    /// The banner offers what was typed into them, to whoever has the password. One that is at work stays.
    fn put_dialogs_away(&mut self) {
        if self.close_mode() != Some(CloseMode::Blocked) {
            let mut dialogs = self.beneath.iter().chain(&self.dialog);
            if let Some(Draft(reopen)) = dialogs.find_map(|(dialog, _)| dialog.draft(&self.vault)) {
                self.draft = Some(Draft(with_password(|| t!("gate-for-draft"), move |_| reopen.clone())));
            }
            self.dialog = None;
        }
        self.beneath = None;
    }

    /// Nothing secret or half done should greet whoever opens the window next.
    pub fn window_closed(&mut self, context: &Context) {
        self.put_dialogs_away();
        self.proof = None;
        self.tab = Tab::Codes;
        self.codes = Codes::default();
        self.guide = Guide::default();
        self.refresh_codes(context);
    }

    fn refresh_codes(&mut self, context: &Context) {
        let ranks = self.accounts().ranks(context.settings.order);
        self.codes.refresh(&self.vault, ranks);
        self.counts = navigation::Counts::of(&self.vault);
    }

    pub fn accounts(&self) -> AccountList<'_> {
        AccountList::of(&self.vault).with_recent(self.usage.as_ref().map_or(&[], |usage| &usage.recent))
    }

    pub fn knows_recent_use(&self) -> bool {
        self.usage.is_some()
    }

    /// Puts the focus and the scroll position back, in widgets that were just built.
    pub fn restore_view(&self) -> Task<Message> {
        if self.dialog.is_some() { focus::first() } else { self.codes.restore_view().map(Message::Codes) }
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        self.codes.has_banner = self.has_banner(context);
        match message {
            Message::Codes(list::Message::Escape) if context.app.keys.waits_for_touch() => {
                context.app.keys.cancel_wait()
            }
            Message::Codes(message) => {
                let refocus = matches!(
                    message,
                    list::Message::Append(_) | list::Message::Filter(_) | list::Message::Escape
                );
                let step = self.codes.update(message, &self.vault, context).map(Message::Codes);
                return if refocus { step.with(Step::run(focus::first())) } else { step };
            }
            Message::Filter(filter) => {
                let switch = self.act(Action::Switch(Tab::Codes), context);
                return switch.with(self.update(Message::Codes(list::Message::Filter(filter)), context));
            }
            Message::Guide(message) => return self.guide.update(message).map(Message::Guide),
            Message::Trash(message) => return self.trash.update(message, &self.vault).map(Message::Trash),
            Message::Settings(message) => {
                return self.settings.update(message, context).map(Message::Settings);
            }
            Message::Dialog(message) => {
                // The results of its own work still reach the dialog beneath.
                let beneath =
                    if let dialog::Message::Own(_) = message { self.beneath.as_mut() } else { None };
                let mut step = Step::none();
                for (dialog, scope) in self.dialog.iter_mut().chain(beneath) {
                    step = step.with(scope.own(dialog.update(message.clone(), &self.vault, context)));
                }
                return step.map(Message::Dialog);
            }
            Message::ScrollDialog(y) => {
                let offset = operation::AbsoluteOffset { x: 0.0, y };
                return Step::run(operation::scroll_by(widgets::SHEET, offset));
            }
            Message::Command(command) => return Step::command(command),
            Message::Finished(commands) => return Step { commands, ..Step::none() },
            Message::Usage(usage) => {
                if self.usage.replace(usage).is_none() && context.settings.order == Order::Use {
                    self.refresh_codes(context);
                    return self.update(Message::Codes(list::Message::Move(isize::MIN)), context);
                }
            }
            Message::QuickUnlock(ways) => self.quick_unlock = ways,
            Message::Pairings(pairings) => self.pairings = pairings,
            Message::PasswordDue(due) => self.password_due_at = due,
            Message::CodeTaken { id, taken, then } => return self.code_taken(id, taken, then, context),
            Message::FileChanged => {
                let from = self.vault.clone();
                return Step::background(move || Message::Reloaded {
                    outcome: from.reload().map(|it| it.map(indexed)),
                    from,
                });
            }
            Message::Reloaded { from, outcome } => return self.reloaded(&from, outcome, context),
            Message::Input(message) => return self.arrive(message, context),
        }
        Step::none()
    }

    fn reloaded(
        &mut self,
        from: &Vault,
        outcome: Result<Option<Vault>, vault::Error>,
        context: &Context,
    ) -> Step<Message> {
        match outcome {
            Ok(vault) => {
                self.file_trouble = None;
                if let Some(vault) = vault {
                    return self.adopt(vault, context);
                }
            }
            // Our own password change reaches the watcher before it reaches us.
            Err(_) if self.vault.is_newer_than(from) => return self.update(Message::FileChanged, context),
            Err(vault::Error::Rekeyed) if self.close_mode() == Some(CloseMode::Blocked) => {}
            Err(error @ vault::Error::Rekeyed) => {
                return Step::command(Command::Restart).and(Toast::warning(error.to_string()));
            }
            Err(error) => self.file_trouble = Some(error),
        }
        Step::none()
    }

    fn adopt(&mut self, vault: Vault, context: &Context) -> Step<Message> {
        if !vault.is_newer_than(&self.vault) {
            return Step::none();
        }
        let focus = self.list(&vault, context);
        self.phone.follow_vault(&self.vault);
        let was_remembered = std::mem::replace(&mut self.remembered, self.vault.device_key().is_some());
        let reminder =
            if was_remembered == self.remembered { Step::none() } else { self.look_at_reminder(context) };
        focus.with(reminder).with(self.tell_report()).and(BackupCommand::Refresh { always: false })
    }

    fn follow_keys(&mut self, context: &Context) -> Step<Message> {
        if self.keys.differs_from(&self.vault) {
            self.list(&self.vault.clone(), context)
        } else {
            Step::none()
        }
    }

    /// Shows this vault's accounts, with those of the security keys that are plugged in.
    fn list(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        let had_accounts = self.codes.has_accounts();
        self.vault = self.keys.listed_in(vault);
        self.refresh_codes(context);
        let page_changes = had_accounts != self.codes.has_accounts() && self.dialog.is_none();
        if page_changes { Step::run(focus::first()) } else { Step::none() }
    }

    pub fn are_keys_due(&self, context: &Context) -> bool {
        self.keys.is_due(context)
    }

    fn open(&mut self, content: impl Content, context: &Context) -> Step<Message> {
        self.show_dialog(Dialog::new(content), context)
    }

    fn show_dialog(&mut self, dialog: Dialog, context: &Context) -> Step<Message> {
        self.dialog = Some((dialog, Scope::default()));
        self.beneath = None;
        Step::run(focus::first())
            .and(Toast::none())
            .with(self.update(Message::Dialog(dialog::Message::Opened), context))
    }

    pub fn tray_menu(&self) -> tray::Menu {
        let entries = |accounts: Vec<&Account>| {
            accounts.iter().map(|it| (it.id, self.accounts().menu_title(it))).collect()
        };
        let [favourites, others] = self.accounts().for_tray().map(entries);
        tray::Menu::Open { favourites, others, has_quick_lock: self.quick_unlock.is_on() }
    }

    pub fn view<'a>(&'a self, has_toast: bool, context: &'a Context) -> Element<'a, Message> {
        let vault = &self.vault;
        let tab = self.tab;
        let pane = match tab {
            Tab::Codes => self
                .codes
                .view(vault, list::Known { usage: self.usage.as_ref(), phone: &self.phone }, context)
                .map(Message::Codes),
            Tab::Calculator => calculator::view(vault, context).map(Message::Command),
            Tab::Services => services::view(vault, context).map(Message::Command),
            Tab::ImportExport => self.guide.view(context).map(Message::Guide),
            Tab::Phone => self.phone.view(vault, context).map(Message::Command),
            Tab::Trash => self.trash.view(vault, context).map(Message::Trash),
            Tab::Settings => self
                .settings
                .view(
                    settings::Access {
                        vault: &self.vault,
                        remembered: self.remembered,
                        quick: &self.quick_unlock,
                        pairings: &self.pairings,
                    },
                    context,
                )
                .map(Message::Settings),
        };
        let is_narrow = context.width() == Width::Narrow;
        let main = column![
            pane::own_place(tab as usize, pane),
            column![self.banner(has_toast, context)],
            is_narrow.then(|| self.tab_bar(context)),
        ];
        let base = row![row![(!is_narrow).then(|| self.sidebar(context))], main];
        let dialog = self.dialog.as_ref().map(|(dialog, _)| dialog.view(vault, context).map(Message::Dialog));
        stack![widgets::inert(base, dialog.is_some()), dialog].into()
    }
}
