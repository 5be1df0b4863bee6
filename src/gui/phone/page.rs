//! The Phone page.

use std::collections::HashSet;

use iced::widget::{Column, Row, column, container, row};
use iced::{Alignment, Element, Fill, padding};

use super::{PhoneCommand, PhoneState, follow};
use crate::account::Account;
use crate::app::AccountList;
use crate::app::new_account::OnDisk;
use crate::app::phone::{Comparison, Phone};
use crate::desktop::camera;
use crate::gui::import_export::{self, InputCommand};
use crate::gui::kit::account_row::{identity, live_code};
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::context::Width;
use crate::gui::kit::dialog::{PAGE, show_more};
use crate::gui::kit::guard::save_with_password;
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{self, Icon, button, caption, link, notice, paragraph};
use crate::gui::kit::{Context, pane};
use crate::util::text;
use crate::vault::Vault;

type Part<'a> = Element<'a, Command>;

impl PhoneState {
    pub fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Part<'a> {
        let missing = self.parts.iter().flat_map(|parts| parts.batch.missing_parts());
        let mut body = Column::with_children(missing.map(|words| notice(Tone::Accent, words)));
        body = match &self.comparison {
            None if self.folder().is_none() => body.extend(ways_to_start()),
            None => body.push(self.source(context)),
            Some(comparison) => {
                body.push(self.source(context)).extend(self.sections(comparison, vault, context))
            }
        };
        let is_narrow = context.width() == Width::Narrow;
        let back = is_narrow.then(|| Action::Switch(Tab::Settings).into());
        pane::page(0, pane::title_bar(t!("phone"), back, true), body, !is_narrow)
    }

    /// Where the phone's accounts are known from, and how old that is.
    fn source<'a>(&self, context: &Context) -> Part<'a> {
        let age = self.phone.backup.as_ref().map(|backup| backup.age(context.now));
        let forget = save_with_password(
            || t!("gate-for-phone"),
            |_, vault, proof| {
                Ok((Phone::forget(vault, proof)?, vec![PhoneCommand::Known(Box::default()).into()]))
            },
        );
        let change =
            if self.password_problem().is_some() { t!("phone-enter-password") } else { t!("phone-change") };
        let (origin, links) = match self.folder() {
            Some(folder) => (
                t!("phone-following", path = text::path(folder)),
                row![link(change, follow(Some(folder))), link(t!("phone-stop"), forget)],
            ),
            None => (
                t!("phone-compared-once"),
                ways_to_compare(Role::Link).push(link(t!("phone-forget"), forget)),
            ),
        };
        let words = column![
            age.map(|age| widgets::readable(paragraph(age.clone()), age)),
            widgets::readable(caption(origin.clone()), origin)
        ];
        let problem = self.phone.problem.as_ref().map(|problem| notice(Tone::Warning, problem.to_string()));
        let content = column![column![words.spacing(2), problem].spacing(8).padding([0, 12]), links.wrap()];
        widgets::card(content.spacing(4)).padding(padding::all(4).top(12)).into()
    }

    fn sections<'a>(&self, comparison: &Comparison, vault: &Vault, context: &Context) -> Vec<Part<'a>> {
        let list = AccountList::of(vault);
        let paired: HashSet<_> =
            comparison.differing().flat_map(|(ours, theirs)| [ours, theirs.id]).collect();
        let is_single = |account: &&Account| !paired.contains(&account.id);
        let new: Vec<_> = comparison.new_on_phone().collect();
        let here: Vec<_> =
            comparison.only_here.iter().filter_map(|&id| list.get(id)).filter(is_single).collect();
        let deleted: Vec<_> = comparison.deleted_here().filter(is_single).collect();
        let differing: Vec<_> =
            comparison.differing().filter_map(|(id, theirs)| Some((list.get(id)?, theirs))).collect();
        let add = |accounts: &[&Account]| self.add(Some(accounts.iter().map(|account| account.id).collect()));
        let add_all = button(Role::Primary, None, t!("import-add", count = new.len()), Some(add(&new)));
        let role = if new.len() < 2 { Role::Primary } else { Role::Secondary };
        let send_all = button(role, None, t!("phone-send"), Some(self.send(&here)));
        let pair = |&(ours, theirs): &(&Account, &Account)| {
            let is_new = comparison.namesakes().any(|account| account.id == theirs.id);
            let has_other_settings = ours.credential.summary() != theirs.credential.summary();
            let side = |name, saved: Option<OnDisk<'_>>, action: Option<_>| {
                let settings =
                    saved.filter(|_| has_other_settings).map(|it| caption(it.account().credential.summary()));
                let code = live_code(saved, context.settings.hide_codes, context);
                row![column![paragraph(name).size(13), settings].width(Fill), action, code]
                    .spacing(6)
                    .align_y(Alignment::Center)
                    .padding(padding::right(8))
            };
            let content = column![
                identity(ours, context),
                side(
                    t!("phone-here"),
                    OnDisk::in_vault(ours, vault),
                    Some(link(t!("phone-send-one"), self.send(&[ours])))
                ),
                side(
                    t!("phone"),
                    OnDisk::on_phone(theirs, &comparison.backup),
                    is_new.then(|| link(t!("add"), add(&[theirs])))
                ),
            ];
            widgets::group(accesskit::Role::Group, ours.full_title(), content.spacing(8))
        };
        let skipped = comparison.backup.skipped.iter().take(PAGE);
        let skipped = skipped.map(|(entry, reason)| {
            notice(Tone::Warning, t!("skipped-entry", entry = entry, reason = reason))
        });
        let remarks = comparison.backup.remarks.iter().take(PAGE);
        let skipped = skipped.chain(remarks.map(|remark| notice(Tone::Warning, remark.clone())));
        let is_in_step = new.is_empty() && here.is_empty() && differing.is_empty();
        let on_both = t!("phone-on-both", count = comparison.on_both());
        let parts = [
            Some(if is_in_step {
                notice(Tone::Good, format!("{} {on_both}", t!("phone-in-step")))
            } else {
                caption(on_both).into()
            }),
            self.section(t!("phone-differing"), Some(t!("phone-differing-hint")), None, &differing, pair),
            self.section(t!("phone-only-there"), None, (new.len() > 1).then(|| add_all.into()), &new, |it| {
                line(it, Some((t!("add"), add(&[it]))), context)
            }),
            self.section(t!("phone-only-here"), None, Some(send_all.into()), &here, |it| {
                line(it, Some((t!("phone-send-one"), self.send(&[it]))), context)
            }),
            self.section(t!("phone-deleted-here"), Some(t!("phone-deleted-hint")), None, &deleted, |it| {
                line(it, None, context)
            }),
        ];
        skipped.chain(parts.into_iter().flatten()).collect()
    }

    fn section<'a, T>(
        &self,
        title: String,
        hint: Option<String>,
        action: Option<Part<'a>>,
        items: &[T],
        line: impl Fn(&T) -> Part<'a>,
    ) -> Option<Part<'a>> {
        items.first()?;
        let shown = PAGE + self.more_shown;
        let card = |item| widgets::card(line(item)).padding(padding::all(8).right(4)).into();
        let content = column![
            row![container(widgets::title(title)).width(Fill), action].spacing(8).align_y(Alignment::Center),
            hint.map(caption),
            Column::with_children(items.iter().take(shown).map(card)).spacing(6),
            show_more(items.len(), shown, PhoneCommand::ShowMore.into()),
        ];
        Some(content.spacing(8).into())
    }
}

fn line<'a>(account: &Account, action: Option<(String, Command)>, context: &Context) -> Part<'a> {
    let content = row![identity(account, context), action.map(|(words, command)| link(words, command))];
    widgets::group(accesskit::Role::Group, account.full_title(), content.align_y(Alignment::Center))
}

fn ways_to_compare<'a>(role: Role) -> Row<'a, Command> {
    row![
        button(role, None, t!("phone-open-export"), Some(InputCommand::PickFiles.into())),
        camera::is_supported().then(|| button(
            role,
            None,
            t!("use-camera"),
            Some(import_export::scan_camera())
        )),
    ]
}

fn ways_to_start<'a>() -> [Part<'a>; 3] {
    let way = |title, hint: String, buttons: Row<'a, Command>| {
        let hint = widgets::readable(caption(hint.clone()).size(13), hint);
        widgets::card(column![widgets::title(title), hint, buttons.spacing(8).wrap()].spacing(10))
            .padding(16)
            .into()
    };
    let follow = button(Role::Primary, Some(Icon::FolderSync), t!("phone-follow"), Some(follow(None)));
    [
        widgets::readable(paragraph(t!("phone-intro")), t!("phone-intro")),
        way(t!("phone-with-folder"), t!("phone-with-folder-hint"), row![follow]),
        way(t!("phone-without-folder"), t!("phone-without-folder-hint"), ways_to_compare(Role::Secondary)),
    ]
}
