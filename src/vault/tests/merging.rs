//! Three computers edit and sync at random, and what they end up with is merged every which way.

use std::collections::HashSet;

use proptest::prelude::*;
use sha2::{Digest, Sha256};

use super::*;
use crate::testing::seeded;

#[derive(Debug, Clone, Copy)]
enum Act {
    Add,
    Rename,
    Tag,
    WriteNote,
    ReplaceKey,
    TakeCode,
    Trash,
    Restore,
    Erase,
    Arrange,
    Fetch(usize),
}

#[derive(Clone)]
struct Computer {
    writer: Id,
    contents: Contents,
    /// Keys and notes that the user wrote, and those that they erased or wrote over, as far as this computer has heard.
    written: HashSet<String>,
    given_up: HashSet<String>,
}

/// Ids decide ties, so they too have to be the same in every run.
fn id_named(word: &str) -> Id {
    Id::from_digest(&Sha256::digest(word).into())
}

fn account_named(word: &str) -> Account {
    let credential = Credential::hotp(Vec::from(word).into(), Parameters::default());
    Account { id: id_named(word), added: Some(0), credential, ..counter_account() }
}

fn secrets(account: &Account) -> [String; 2] {
    [account.credential.secret().unwrap().to_base32().expose().into(), account.note.expose().into()]
}

impl Computer {
    fn act(&mut self, act: Act, choice: usize, word: String) {
        let mut editor = Editor::new(&mut self.contents, self.writer);
        let Some(at) = choice.checked_rem(editor.accounts().len()) else { return };
        let (id, before) = (editor.accounts()[at].id, secrets(&editor.accounts()[at]));
        let added = account_named(&word);
        let change = |account: &mut Account| {
            match act {
                Act::Rename => account.name = word,
                Act::Tag => account.tags = vec![word],
                Act::WriteNote => account.note = word.into(),
                Act::ReplaceKey => {
                    account.credential =
                        Credential::hotp(word.into_bytes().into(), account.credential.parameters())
                }
                Act::TakeCode => drop(account.credential.take_code(0)?),
                _ => account.trashed = !matches!(act, Act::Restore),
            }
            Ok(())
        };
        match act {
            Act::Add => editor.add(added),
            Act::Arrange => editor.arrange(vec![id]),
            _ => editor.update(id, change).unwrap(),
        }
        if matches!(act, Act::Erase) {
            editor.purge(&[id]);
        }
        let after: Vec<_> =
            editor.accounts().iter().filter(|account| account.id == id).flat_map(secrets).collect();
        self.given_up.extend(before.into_iter().filter(|secret| !after.contains(secret)));
        self.written.extend(editor.accounts().iter().flat_map(secrets).filter(|secret| !secret.is_empty()));
    }

    fn merged(&self, other: &Self) -> Self {
        let mut merged = self.clone();
        merged.contents.merge(&other.contents);
        merged.written.extend(other.written.iter().cloned());
        merged.given_up.extend(other.given_up.iter().cloned());
        merged
    }

    /// Each computer keeps its own order.
    fn sorted(&self) -> Value {
        let mut contents = self.contents.clone();
        contents.accounts.sort_by_key(|account| account.id);
        contents.tombstones.sort_by_key(|tombstone| tombstone.id);
        contents.candidates.sort_by_key(|candidate| candidate.id());
        json!([json!(contents), json!(contents.candidates)])
    }
}

fn computers(count: usize) -> Vec<Computer> {
    crate::testing::dice::seed(1);
    let mut contents = Contents::default();
    let mut editor = Editor::new(&mut contents, id_named("founder"));
    (0..count).for_each(|number| editor.add(account_named(&number.to_string())));
    let computer = |name| Computer {
        writer: id_named(name),
        contents: contents.clone(),
        written: [].into(),
        given_up: [].into(),
    };
    ["a", "b", "c"].map(computer).into()
}

fn play(history: Vec<(usize, Act, usize)>) -> Vec<Computer> {
    let mut all = computers(2);
    for (step, (at, act, choice)) in history.into_iter().enumerate() {
        match act {
            Act::Fetch(from) => all[at] = all[at].merged(&all[from]),
            _ => all[at].act(act, choice, format!("word {step}")),
        }
    }
    all
}

fn histories() -> impl Strategy<Value = Vec<(usize, Act, usize)>> {
    use Act::*;
    let acts = [Add, Rename, Tag, WriteNote, ReplaceKey, TakeCode, Trash, Restore, Erase, Arrange];
    let act = prop_oneof![2 => prop::sample::select(acts.to_vec()), 1 => (0..3_usize).prop_map(Fetch)];
    prop::collection::vec((0..3_usize, act, 0..60_usize), 0..40)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn merging_is_commutative_associative_and_idempotent(history in histories()) {
        let [a, b, c] = &play(history)[..] else { unreachable!() };
        prop_assert_eq!(a.merged(b).sorted(), b.merged(a).sorted());
        prop_assert_eq!(a.merged(b).merged(c).sorted(), a.merged(&b.merged(c)).sorted());
        prop_assert_eq!(a.merged(a).sorted(), a.sorted());
        // Or two computers would save in turn for ever.
        prop_assert!(!a.merged(b).contents.merge(&b.merged(a).contents));
        prop_assert!(!a.merged(b).contents.merge(&b.contents));
    }

    #[test]
    fn merging_drops_no_secret_and_lowers_no_counter(history in histories()) {
        let all = play(history);
        let merged = all[0].merged(&all[1]).merged(&all[2]);
        let kept: HashSet<_> = merged.contents.accounts.iter().flat_map(secrets).collect();
        prop_assert!(merged.written.difference(&merged.given_up).all(|secret| kept.contains(secret)));
        for before in all.iter().flat_map(|computer| &computer.contents.accounts) {
            let after = merged.contents.accounts.iter().find(|after| after.id == before.id && after.has_key_of(before));
            prop_assert!(after.is_none_or(|after| after.credential.counter() >= before.credential.counter()));
        }
    }
}

/// The accounts after two computers have each done something to the only one.
fn outcome(here: &[Act], there: &[Act]) -> Vec<Account> {
    let mut all = computers(1);
    for (computer, (acts, word)) in all.iter_mut().zip([(here, "here"), (there, "there")]) {
        acts.iter().for_each(|&act| computer.act(act, 0, word.into()));
    }
    all[0].merged(&all[1]).contents.accounts
}

#[test]
fn changes_to_different_parts_both_stand() {
    let [account] = &outcome(&[Act::Rename, Act::TakeCode], &[Act::Tag, Act::TakeCode, Act::TakeCode])[..]
    else {
        panic!("not one account")
    };
    assert_eq!((&*account.name, &*account.tags[0], account.credential.counter()), ("here", "there", Some(2)));
}

#[test]
fn a_deletion_spreads_unless_the_account_was_in_use_elsewhere() {
    assert!(outcome(&[Act::Trash], &[])[0].trashed);
    assert!(outcome(&[], &[Act::Erase]).is_empty());
    assert!(!outcome(&[Act::Erase], &[Act::Rename])[0].trashed);
}

#[test]
fn the_key_or_note_that_loses_goes_to_the_trash() {
    for act in [Act::ReplaceKey, Act::WriteNote] {
        let accounts = outcome(&[act], &[act]);
        assert_eq!(accounts.iter().map(|account| account.trashed).collect::<Vec<_>>(), [false, true]);
        assert_ne!(secrets(&accounts[0]), secrets(&accounts[1]));
    }
}

#[test]
fn a_note_that_loses_later_is_kept_although_an_earlier_copy_of_it_was_erased() {
    for word in ["p", "q", "r", "s", "t", "u"] {
        let mut all = computers(1);
        all[0].act(Act::ReplaceKey, 0, word.into());
        all[1].act(Act::WriteNote, 0, "first".into());
        all[2].act(Act::WriteNote, 0, format!("second {word}"));
        let mut here = all[0].merged(&all[1]);
        here.act(Act::Erase, 1, String::new());
        let notes: HashSet<_> = here.merged(&all[2]).contents.accounts.iter().flat_map(secrets).collect();
        assert!(notes.contains("first") && notes.contains(&format!("second {word}")));
    }
}

#[test]
fn a_note_written_on_a_copy_in_the_trash_beats_the_one_that_it_came_with() {
    let mut all = computers(1);
    all[0].act(Act::ReplaceKey, 0, "key".into());
    all[1].act(Act::WriteNote, 0, "old".into());
    let [mut here, mut there] = [all[0].merged(&all[1]), all[1].merged(&all[0])];
    here.act(Act::TakeCode, 1, String::new());
    there.act(Act::WriteNote, 1, "new".into());
    assert_eq!(here.merged(&there).contents.accounts[1].note.expose(), "new");
}

/// As a later release would write it.
fn set_later_field(computer: &mut Computer, name: &str, value: Option<Value>) {
    let mut account = json!(computer.contents.accounts[0]);
    account["version"][computer.writer.to_string()] = json!(9);
    account["stamps"][name] = account["version"].clone();
    account.as_object_mut().unwrap().remove(name);
    account.as_object_mut().unwrap().extend(value.map(|value| (name.into(), value)));
    computer.contents.accounts[0] = Account::deserialize(account).unwrap();
}

#[test]
fn a_conflict_keeps_the_fields_of_a_later_release() {
    let codes =
        |accounts: &[Account]| accounts.iter().map(|it| json!(it)["codes"].clone()).collect::<Vec<_>>();
    for word in ["p", "q", "r", "s", "t", "u"] {
        let mut all = computers(1);
        set_later_field(&mut all[0], "codes", Some(json!(word)));
        all[1].act(Act::Rename, 0, word.into());
        assert_eq!(codes(&all[1].merged(&all[0]).contents.accounts), [word]);

        set_later_field(&mut all[2], "codes", Some(json!("other")));
        let both = codes(&all[0].merged(&all[2]).contents.accounts);
        assert!(both.len() == 2 && both.contains(&json!(word)) && both.contains(&json!("other")));

        all[1] = all[1].merged(&all[0]);
        all[0].act(Act::Tag, 0, word.into());
        set_later_field(&mut all[1], "codes", None);
        assert_eq!(codes(&all[0].merged(&all[1]).contents.accounts), [Value::Null]);
    }
}

#[test]
fn a_later_releases_tables_beside_the_accounts_are_joined() {
    let [mut here, there] = [json!({"a": 1}), json!({"b": 2})].map(|table| {
        Contents::deserialize(json!({"accounts": [], "tombstones": [], "earlier_keys": [], "phones": table}))
            .unwrap()
    });
    here.absorb(&there);
    assert_eq!(json!(here)["phones"], json!({"a": 1, "b": 2}));
}

#[test]
fn ten_notes_for_one_account_leave_nine_rows_in_the_trash() {
    let mut all = vec![computers(1).remove(0); 10];
    for (number, computer) in all.iter_mut().enumerate() {
        computer.act(Act::WriteNote, 0, format!("note {number}"));
    }
    for (at, step) in [1, 3, 1, 1].into_iter().flat_map(|step| (0..10).map(move |at| (at, step))) {
        let other = all[(at + 10 - step) % 10].contents.clone();
        all[at].contents.absorb(&other);
        Editor::new(&mut all[at].contents, Id::random()).finish();
    }
    let accounts = &all[9].contents.accounts;
    let notes: HashSet<_> = accounts.iter().map(|account| account.note.expose()).collect();
    assert_eq!((notes.len(), accounts.len()), (10, 10));
}
