//! Reading recovery codes from pasted text, a file or the note, and showing them before they are saved.

use iced::widget::{Column, Row, column, row, text_editor};
use iced::{Alignment, Element, Fill};

use crate::account::{Id, Patch};
use crate::formats::recovery_codes::{self, Candidate};
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{Arrows, CloseMode, Content, Draft, Frame};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Edit, Meaning, focus, heading, link, notice, paragraph, pressable, primary_button,
};
use crate::gui::kit::{Context, changes};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::Vault;

pub struct Keep {
    id: Id,
    content: text_editor::Content,
    /// The text is the account's note, which loses the codes.
    is_note: bool,
    /// Each with whether it is to be kept.
    found: Vec<(Candidate, bool)>,
    /// A site's new codes end its old ones.
    replaces: bool,
    has_warned: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Edited(Edit),
    PickFile,
    FileRead(Result<Option<SecretText>, String>),
    Tick(usize),
    Replace(bool),
    Save,
    Command(Command),
}

impl Keep {
    pub fn new((id, text, is_note): (Id, SecretText, bool)) -> Self {
        let content = text_editor::Content::new();
        let mut keep = Self {
            id,
            content,
            is_note,
            found: Vec::new(),
            replaces: !is_note,
            has_warned: false,
            problem: None,
        };
        keep.read(text.expose());
        if text.expose().len() <= recovery_codes::LONGEST_TEXT {
            keep.content = text_editor::Content::with_text(&text::clean_lines(text.expose()));
        }
        keep
    }

    fn read(&mut self, text: &str) {
        let found = recovery_codes::find(text);
        self.problem = found.as_ref().err().filter(|_| !text.trim().is_empty()).map(ToString::to_string);
        self.found = found.unwrap_or_default().into_iter().map(|it| (it.clone(), it.is_sure)).collect();
        self.has_warned = false;
    }

    fn save(&self) -> Command {
        let codes: Vec<_> =
            self.found.iter().filter(|(_, is_kept)| *is_kept).map(|(it, _)| it.code.clone()).collect();
        let Self { id, is_note, replaces, .. } = *self;
        changes::save(move |_, vault| {
            let (vault, ()) = vault.change(|editor| {
                editor.update(id, |account| {
                    let note = is_note.then(|| recovery_codes::remove_from(account.note.expose(), &codes));
                    Patch {
                        note,
                        clear_recovery_codes: replaces,
                        add_recovery_codes: codes.clone(),
                        ..Patch::default()
                    }
                    .apply(account)
                })
            })?;
            let toast = Toast::done(t!("recovery-codes-saved", count = codes.len()));
            Ok((vault, vec![Action::CloseDialog.into(), toast.into()]))
        })
    }

    fn ticks<'a>(&self, is_sure: bool) -> Option<Column<'a, Message>> {
        let tick = |(position, (found, is_kept)): (usize, &(Candidate, bool))| {
            let code = paragraph(found.code.code.expose().into()).font(theme::MONO).size(13);
            let used = found.code.used.then(|| widgets::label(t!("recovery-code-used")).small());
            let content = row![widgets::tick(*is_kept), code, used]
                .spacing(8)
                .padding([4, 6])
                .align_y(Alignment::Center);
            pressable(content, Role::Quiet, Some(Message::Tick(position)))
                .meaning(Meaning::CheckBox(*is_kept))
                .into()
        };
        let ticks: Vec<_> =
            self.found.iter().enumerate().filter(|(_, (it, _))| it.is_sure == is_sure).map(tick).collect();
        let title = match ticks.len() {
            0 => return None,
            count if is_sure => widgets::announced(
                widgets::caption(t!("recovery-codes-found", count = count)),
                t!("recovery-codes-found", count = count),
            ),
            count => notice(Tone::Warning, t!("recovery-codes-unsure", count = count)),
        };
        Some(
            column![title, Row::with_children(ticks).spacing(6).wrap().vertical_spacing(0)]
                .spacing(6)
                .width(Fill),
        )
    }
}

impl Content for Keep {
    type Message = Message;

    const FRAME: Frame = Frame::Sheet(520.0);
    const ARROWS: Arrows = Arrows::MoveCaret;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Edited(edit) => {
                let before = self.content.text();
                edit.apply(&mut self.content);
                let after = self.content.text();
                if after != before {
                    self.read(&after);
                }
            }
            Message::PickFile => {
                let desktop = context.app.desktop.clone();
                return Step::background(move || {
                    let read = |path: std::path::PathBuf| {
                        recovery_codes::read_file(&path).map_err(|it| it.to_string())
                    };
                    let path = desktop.pick_file().map_err(|_| t!("recovery-codes-no-picker"));
                    Message::FileRead(path.and_then(|path| path.map(read).transpose()))
                });
            }
            Message::FileRead(Ok(Some(text))) => {
                *self = Self { replaces: self.replaces, ..Self::new((self.id, text, false)) }
            }
            Message::FileRead(outcome) => self.problem = outcome.err(),
            Message::Tick(position) => self.found[position].1 ^= true,
            Message::Replace(replaces) => self.replaces = replaces,
            Message::Save => return Step::command(self.save()),
            Message::Command(command) => return Step::command(command),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let account = vault.account(self.id);
        let editor = widgets::editor(t!("recovery-codes-paste"), &self.content, Message::Edited, |editor| {
            editor.id(focus::FIRST).size(13).height(if self.content.is_empty() { 140 } else { 96 })
        });
        let from_note = (!self.is_note && account.is_some_and(|it| !it.note.is_empty()))
            .then(|| link(t!("recovery-codes-from-note"), Message::Command(super::move_from_note(self.id))));
        let replace = account.filter(|it| !it.recovery_codes.is_empty()).map(|_| {
            let detail = Some(t!("recovery-codes-replace-detail"));
            let switch = widgets::switch(
                t!("recovery-codes-replace"),
                detail,
                self.replaces,
                Message::Replace(!self.replaces),
            );
            widgets::card(switch).padding(2)
        });
        let body = column![
            heading(t!("recovery-codes-keep")),
            account.map(|account| widgets::card(identity(account, context)).padding([8, 12])),
            column![editor, row![link(t!("recovery-codes-open-file"), Message::PickFile), from_note].wrap()]
                .spacing(2),
            self.has_warned.then(|| notice(Tone::Warning, t!("recovery-codes-unsaved"))),
            widgets::problem(self.problem.as_ref()),
            self.ticks(false),
            self.ticks(true),
            replace,
        ];
        let count = self.found.iter().filter(|(_, is_kept)| *is_kept).count();
        let words = if count == 0 { t!("save") } else { t!("recovery-codes-save", count = count) };
        let save = primary_button(words, (count > 0).then_some(Message::Save));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Command(Action::CloseDialog.into())), save))
    }

    fn dismiss(&mut self, _: &Vault, _: &Context) -> Step<Message> {
        let warns = !self.found.is_empty() && !self.is_note && !std::mem::replace(&mut self.has_warned, true);
        if warns { Step::none() } else { Step::command(Action::CloseDialog) }
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let typed = (self.id, self.content.text(), self.replaces);
        let make = |(id, text, replaces), _| Self { replaces, ..Self::new((id, text, false)) };
        (!self.content.is_empty() && !self.is_note).then(|| Draft::guarded(&typed, vault, make))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
