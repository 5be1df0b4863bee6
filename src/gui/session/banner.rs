//! What needs the user sooner or later, but not before the next code. Only the most pressing shows.

use iced::widget::{column, row};
use iced::{Alignment, Element};

use super::{Message, Session, SessionCommand};
use crate::account::Account;
use crate::app::new_account;
use crate::desktop::hotkey;
use crate::gui::backup::BackupCommand;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::context::Width;
use crate::gui::kit::dialog::Draft;
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{self, Icon};
use crate::gui::security_keys::{KeyCommand, ask_password};
use crate::gui::settings::SettingsCommand;
use crate::gui::{access, accounts, backup, phone};
use crate::util::text;
use crate::vault::{BackupState, BackupStatus};

struct Banner {
    tone: Tone,
    words: String,
    action: (String, Command),
    second_action: Option<(String, Command)>,
    /// For an offer that can be turned down.
    dismissal: Option<(String, Command)>,
}

impl Banner {
    fn warning(words: String, action: String, command: impl Into<Command>) -> Self {
        Self {
            tone: Tone::Warning,
            words,
            action: (action, command.into()),
            second_action: None,
            dismissal: None,
        }
    }

    fn offer(words: String, action: String, command: impl Into<Command>) -> Self {
        Self { tone: Tone::Accent, ..Self::warning(words, action, command) }
    }

    fn or(self, words: String, command: Command) -> Self {
        Self { dismissal: Some((words, command)), ..self }
    }
}

impl Session {
    pub(super) fn has_banner(&self, context: &Context) -> bool {
        self.warning(context).or_else(|| self.offer(context)).is_some()
    }

    /// In the narrow window an offer waits for a toast to go, which would cover it.
    pub(super) fn banner(&self, has_toast: bool, context: &Context) -> Option<Element<'_, Message>> {
        let is_covered = has_toast && context.width() == Width::Narrow;
        let Banner { tone, words, action, second_action, dismissal } =
            self.warning(context).or_else(|| if is_covered { None } else { self.offer(context) })?;
        let dismiss =
            |(name, command)| widgets::icon_button(Role::Quiet, Icon::X, name, Message::Command(command));
        let link = |(words, command)| widgets::link(words, Message::Command(command));
        let words = if tone == Tone::Accent { widgets::offer(words) } else { widgets::notice(tone, words) };
        let has_two_lines = second_action.is_some() && context.width() != Width::Wide;
        let links = row![link(action), second_action.map(link)];
        let (beside, below) = if has_two_lines { (None, Some(links)) } else { (Some(links), None) };
        let banner =
            column![row![words, beside, dismissal.map(dismiss)].spacing(4).align_y(Alignment::Center), below];
        let rule = (context.width() != Width::Narrow).then(widgets::rule);
        Some(column![rule, banner.padding(8)].into())
    }

    fn warning(&self, context: &Context) -> Option<Banner> {
        let is_stale =
            |status: &BackupStatus| status.state == BackupState::Failed || status.is_overdue(context.now);
        Some(if context.app.keys.waits_for_touch() && self.dialog.is_none() {
            Banner::warning(t!("key-touch"), t!("cancel"), KeyCommand::CancelTouch)
        } else if let Some(error) = &self.file_trouble {
            Banner::warning(error.to_string(), t!("repair"), Command::Restart)
        } else if let Some(account) = new_account::to_point_out(&self.vault)
            && self.is_free()
        {
            let words = t!("never-added-banner", title = text::excerpt(&account.full_title(), 60));
            Banner::warning(words, t!("never-added-add"), accounts::resume_adding(account.id))
                .or(t!("never-added-dismiss"), accounts::dismiss_never_added(account.id))
        } else if let Some(Draft(reopen)) = &self.draft
            && self.is_free()
        {
            Banner::warning(t!("draft-banner"), t!("continue"), reopen.clone())
                .or(t!("draft-discard"), Action::ForgetDraft.into())
        } else if let Some(warning) = &context.settings_warning {
            Banner::warning(warning.clone(), t!("ok"), SettingsCommand::DismissWarning)
        } else if let Some(file) = self.vault.report().unmerged.first() {
            Banner::warning(file.sentence(), t!("merge"), backup::merge(file.clone()))
        } else if let Some(warning) = context.clock_warning() {
            Banner::warning(warning, t!("check"), accounts::check_clock(None))
        } else if !self.vault.has_recovery_key() {
            Banner::warning(t!("no-recovery-key"), t!("make-recovery-key"), access::replace_recovery_key())
        } else if context.backup.as_ref().is_some_and(is_stale) {
            Banner::warning(t!("backup-stale"), t!("check"), SessionCommand::ShowBackupAndSync)
        } else if let Some(problem) = self.keys.problem() {
            Banner::warning(problem.to_string(), t!("try-again"), KeyCommand::Read)
                .or(t!("no-thanks"), KeyCommand::Dismiss.into())
        } else if let Some(key) = self.keys.locked_key().map(|key| key.identity) {
            let name = key.name.as_str();
            let words = if key.has_password {
                t!("key-is-locked", key = name)
            } else {
                t!("key-has-pin", key = name)
            };
            Banner::offer(words, t!("unlock"), ask_password(key, None))
                .or(t!("no-thanks"), KeyCommand::Dismiss.into())
        } else if let Some(problem) = self.phone.password_problem().filter(|_| self.tab != Tab::Phone) {
            Banner::warning(problem, t!("phone-enter-password"), phone::follow(self.phone.folder()))
        } else {
            return None;
        })
    }

    pub(super) fn being_set_up(&self) -> Option<&Account> {
        self.accounts().get(self.setting_up.as_ref()?.0).filter(|account| !account.trashed)
    }

    fn set_up_offer(&self, account: &Account) -> Banner {
        let title = text::excerpt(&account.title(), 40);
        let to_phone = (t!("phone-put-on"), self.phone.send(&[account]));
        if self.setting_up.as_ref().is_some_and(|(.., before)| !before.has_all_of(&account.recovery_codes)) {
            return Banner::offer(t!("phone-put-on-offer", title = title), to_phone.0, to_phone.1);
        }
        let keep = accounts::keep_recovery_codes(account.id, Default::default());
        let offer =
            Banner::offer(t!("recovery-codes-offer", title = title), t!("recovery-codes-offer-keep"), keep);
        Banner { second_action: (self.phone.has(account) != Some(true)).then_some(to_phone), ..offer }
    }

    fn offer(&self, context: &Context) -> Option<Banner> {
        if let Some(account) = self.being_set_up() {
            return Some(
                self.set_up_offer(account).or(t!("no-thanks"), accounts::ListCommand::EndSetUp.into()),
            );
        }
        if let Some((titles, add, decline)) = self.phone.offer().filter(|_| self.tab != Tab::Phone) {
            let offer = Banner::offer(t!("phone-offer", names = text::names(&titles)), t!("add"), add);
            return Some(offer.or(t!("no-thanks"), decline));
        }
        if self.password_due_at.is_some_and(|due| due <= context.now) {
            let practise = access::practise_password();
            return Some(Banner::offer(t!("password-reminder"), t!("password-practise"), practise));
        }
        if matches!(self.tab, Tab::Settings | Tab::ImportExport | Tab::Phone | Tab::Trash)
            || self.vault.active().next().is_none()
        {
            return None;
        }
        if self.offers_pin && !self.quick_unlock.is_on() {
            let offer = Banner::offer(t!("quick-lock-offer"), t!("quick-lock-choose"), access::choose_pin());
            return Some(offer.or(t!("no-thanks"), SessionCommand::DeclinePin.into()));
        }
        if let Some(folder) = context.backup.as_ref().and_then(|status| status.restored_from.as_ref()) {
            let words = t!("backup-go-on-offer", path = text::path(folder));
            let offer = Banner::offer(words, t!("backup-go-on"), backup::back_up_to(folder.clone()));
            return Some(offer.or(t!("no-thanks"), BackupCommand::RemindLater.into()));
        }
        if context
            .backup
            .as_ref()
            .is_some_and(|status| status.folder.is_none() && status.ask_at <= context.now)
        {
            let offer =
                Banner::offer(t!("backup-offer"), t!("backup-set-up"), backup::choose_backup_folder());
            return Some(offer.or(t!("backup-put-off"), BackupCommand::RemindLater.into()));
        }
        if context.desktop.lacks_menu_entry && context.settings.offer_menu_entry {
            let decline = Command::configure(&context.settings, |settings| settings.offer_menu_entry = false);
            let offer = Banner::offer(t!("menu-entry-offer"), t!("add"), SettingsCommand::AddMenuEntry);
            return Some(offer.or(t!("no-thanks"), decline));
        }
        // Where the desktop has to ask first, the user starts that from here or from the settings.
        let shortcut = &context.settings.hotkey;
        let is_open_question =
            context.settings.use_hotkey && context.desktop.hotkey == hotkey::Status::NotAsked;
        (is_open_question && self.tab == Tab::Codes).then(|| {
            let turn_on = SettingsCommand::ChooseShortcut(Some(shortcut.clone()));
            Banner::offer(t!("hotkey-hint", keys = shortcut.label()), t!("turn-on"), turn_on)
                .or(t!("no-thanks"), SettingsCommand::ChooseShortcut(None).into())
        })
    }
}
