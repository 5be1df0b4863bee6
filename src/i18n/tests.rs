use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use super::*;

fn project_file(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// Each message's variables, and the variants that the code selects by name.
fn catalogue(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let text = fs::read_to_string(project_file(&format!("i18n/{language}/countersign.ftl"))).unwrap();
    assert!(fluent_syntax::parser::parse(text.as_str()).is_ok(), "{language} is not valid Fluent");
    let (mut messages, mut id) = (BTreeMap::<_, BTreeSet<_>>::new(), "");
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if !line.starts_with(' ') {
            id = line.split(' ').next().unwrap();
            assert!(!messages.contains_key(id), "{id} is twice in {language}");
        }
        let variables = line.split("{ $").skip(1).map(|rest| rest.split(' ').next().unwrap());
        let variant =
            line.trim_start_matches([' ', '*']).strip_prefix('[').and_then(|rest| rest.split(']').next());
        let variant = variant.filter(|key| !["one", "many", "other"].contains(key));
        messages.entry(id.into()).or_default().extend(variables.chain(variant).map(String::from));
    }
    messages
}

fn source_in(folder: &Path) -> String {
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { source_in(&path) } else { fs::read_to_string(path).unwrap() }
    };
    fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

#[test]
fn each_translation_has_every_message_with_its_variables_and_no_other() {
    let english = catalogue("en");
    for (language, _) in LANGUAGES {
        let translated = catalogue(language);
        let differing: BTreeSet<_> = english
            .keys()
            .chain(translated.keys())
            .filter(|id| english.get(*id) != translated.get(*id))
            .collect();
        assert!(differing.is_empty(), "{language}: {differing:?}");
    }
}

#[test]
fn every_message_is_used() {
    let source = source_in(&project_file("src")).replace(char::is_whitespace, "");
    let unused: Vec<_> =
        catalogue("en").into_keys().filter(|id| !source.contains(&format!("t!(\"{id}\""))).collect();
    assert_eq!(unused, [""; 0]);
}

#[test]
fn the_first_language_that_we_have_is_taken() {
    let taken = |locales: &[&str]| LANGUAGES[first_known(locales.iter().map(|&locale| locale.into()))].0;
    assert_eq!(
        [taken(&["fy-NL", "nl_BE.UTF-8", "de"]), taken(&["en-GB", "fr"]), taken(&["ja"])],
        ["nl", "en", "en"]
    );
}

#[test]
fn plurals_follow_the_language() {
    choose(Some("de"));
    assert_eq!([t!("account-count", count = 1), t!("account-count", count = 2)], ["1 Konto", "2 Konten"]);
}
