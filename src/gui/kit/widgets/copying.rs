//! The widget that sends whatever a field copies or cuts through the app's own clipboard.

use iced::Element;
use iced::advanced::Clipboard;
use iced::advanced::clipboard::Kind;

use super::decorate::{Decoration, Inner, Input, decorate};
use crate::util::secret::SecretText;

/// The toolkit's clipboard would neither mark the text as a secret nor clear it, and it may be a key or recovery codes.
pub fn copying<'a, M: 'a>(
    content: impl Into<Element<'a, M>>,
    on_copy: fn(SecretText) -> M,
) -> Element<'a, M> {
    decorate(content, Copying(on_copy))
}

struct Copying<M>(fn(SecretText) -> M);

/// Reads the toolkit's clipboard, and keeps what is written to it.
struct Intercepted<'a> {
    clipboard: &'a dyn Clipboard,
    copied: Option<SecretText>,
}

impl Clipboard for Intercepted<'_> {
    fn read(&self, kind: Kind) -> Option<String> {
        self.clipboard.read(kind)
    }

    fn write(&mut self, kind: Kind, contents: String) {
        if kind == Kind::Standard {
            self.copied = Some(contents.into());
        }
    }
}

impl<M> Decoration<M> for Copying<M> {
    type State = ();

    fn update(&self, _: &mut (), mut inner: Inner<'_, M>, input: Input<'_, '_, M>) {
        let Input { event, layout, cursor, shell, clipboard, viewport } = input;
        let mut intercepted = Intercepted { clipboard, copied: None };
        inner.update(Input { event, layout, cursor, shell, clipboard: &mut intercepted, viewport });
        if let Some(text) = intercepted.copied {
            shell.publish(self.0(text));
        }
    }
}
