//! The Fluent catalogue, and the `t!` macro that checks message ids while compiling.

use std::sync::LazyLock;

use i18n_embed::LanguageLoader;
use i18n_embed::fluent::{FluentLanguageLoader, fluent_language_loader};

#[derive(rust_embed::RustEmbed)]
#[folder = "i18n"]
struct Catalogues;

pub static LOADER: LazyLock<FluentLanguageLoader> = LazyLock::new(|| {
    let loader = fluent_language_loader!();
    loader.load_fallback_language(&Catalogues).expect("the English catalogue is embedded");
    // Isolation marks show up as boxes in terminals and break copied paths.
    loader.set_use_isolating(false);
    loader
});

macro_rules! t {
    ($($message:tt)*) => {
        i18n_embed_fl::fl!($crate::i18n::LOADER, $($message)*)
    };
}
