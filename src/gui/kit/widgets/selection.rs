//! Whether the user has selected text in a field. Text that the app selected, for typing over, does not count.

use std::cell::Cell;

use iced::keyboard::key::Named;
use iced::keyboard::{self, Key};
use iced::{Event, mouse};

thread_local!(static IS_SELECTED: Cell<bool> = const { Cell::new(false) });

pub fn has_selected_text() -> bool {
    IS_SELECTED.get()
}

/// Any key or click ends it, but for those that keep a selection. The field then calls [`note`].
pub fn forget_at(event: &Event) {
    let ends = match event {
        Event::Keyboard(keyboard::Event::KeyPressed {
            key: Key::Named(Named::Control | Named::Shift | Named::Super),
            ..
        }) => false,
        Event::Keyboard(keyboard::Event::KeyPressed { .. }) => !is_command(event, 'c'),
        Event::Mouse(mouse::Event::ButtonPressed(_)) => true,
        _ => false,
    };
    IS_SELECTED.set(has_selected_text() && !ends);
}

/// `before` and `after` are a field's selection around its handling of the event.
pub fn note(event: &Event, before: Option<(usize, usize)>, after: Option<(usize, usize)>) {
    if before != after || after.is_some() && is_command(event, 'a') {
        IS_SELECTED.set(after.is_some());
    }
}

fn is_command(event: &Event, letter: char) -> bool {
    matches!(event, Event::Keyboard(keyboard::Event::KeyPressed { key, physical_key, modifiers, .. })
        if modifiers.command() && key.to_latin(*physical_key).is_some_and(|it| it.eq_ignore_ascii_case(&letter)))
}
