//! The Fluent catalogues, and the `t!` macro that checks message ids while compiling.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use i18n_embed::LanguageLoader;
use i18n_embed::fluent::{FluentLanguageLoader, fluent_language_loader};

/// Each with its own name for itself.
pub const LANGUAGES: [(&str, &str); 5] =
    [("en", "English"), ("de", "Deutsch"), ("es", "Español"), ("fr", "Français"), ("nl", "Nederlands")];

#[derive(rust_embed::RustEmbed)]
#[folder = "i18n"]
struct Catalogues;

#[cfg(not(test))]
fn with_chosen<T>(action: impl FnOnce(&AtomicUsize) -> T) -> T {
    static CHOSEN: AtomicUsize = AtomicUsize::new(0);
    action(&CHOSEN)
}

/// Tests share a process, and each has a language of its own.
#[cfg(test)]
fn with_chosen<T>(action: impl FnOnce(&AtomicUsize) -> T) -> T {
    thread_local!(static CHOSEN: AtomicUsize = const { AtomicUsize::new(0) });
    CHOSEN.with(action)
}

/// A language that we do not have, or none, means the system's.
pub fn choose(language: Option<&str>) {
    // Scripts set this to get messages that they can read.
    let is_plain =
        std::env::var("LC_ALL").is_ok_and(|all| matches!(all.split('.').next(), Some("C" | "POSIX")));
    let of_system = if is_plain { Vec::new() } else { sys_locale::get_locales().collect() };
    let position = first_known(language.map(String::from).into_iter().chain(of_system));
    with_chosen(|chosen| chosen.store(position, Ordering::Relaxed));
}

fn first_known(mut locales: impl Iterator<Item = String>) -> usize {
    let position = |locale: String| {
        let language = locale.split(['-', '_', '.']).next()?;
        LANGUAGES.iter().position(|(code, _)| code.eq_ignore_ascii_case(language))
    };
    locales.find_map(position).unwrap_or(0)
}

/// The code of the user's language, such as "pt", whether or not we have it.
pub fn spoken(chosen: Option<&str>) -> String {
    let code = |locale: String| {
        let code = locale.split(['-', '_', '.']).next()?.to_ascii_lowercase();
        ((2..=3).contains(&code.len()) && code.bytes().all(|byte| byte.is_ascii_lowercase())).then_some(code)
    };
    let mut locales = chosen.map(String::from).into_iter().chain(sys_locale::get_locales());
    locales.find_map(code).unwrap_or("en".into())
}

pub fn is_translated() -> bool {
    with_chosen(|chosen| chosen.load(Ordering::Relaxed)) > 0
}

pub fn loader() -> &'static FluentLanguageLoader {
    static LOADERS: [OnceLock<FluentLanguageLoader>; LANGUAGES.len()] = [const { OnceLock::new() }; _];
    let chosen = with_chosen(|chosen| chosen.load(Ordering::Relaxed));
    LOADERS[chosen].get_or_init(|| {
        let loader = fluent_language_loader!();
        let language = LANGUAGES[chosen].0.parse().expect("a language code");
        loader.load_languages(&Catalogues, &[language]).expect("the catalogues are embedded");
        // Isolation marks show up as boxes in terminals and break copied paths.
        loader.set_use_isolating(false);
        loader
    })
}

macro_rules! t {
    ($($message:tt)*) => {
        i18n_embed_fl::fl!($crate::i18n::loader(), $($message)*)
    };
}

#[cfg(test)]
mod tests;
