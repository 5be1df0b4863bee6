//! Three computers edit and sync at random, and what they end up with is merged every which way.

use std::collections::HashSet;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::strategy::ValueTree;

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

fn secrets(account: &Account) -> [String; 2] {
    [account.credential.secret().unwrap().to_base32().expose().into(), account.note.expose().into()]
}

impl Computer {
    fn act(&mut self, act: Act, choice: Index, word: String) {
        let mut editor = Editor::new(&mut self.contents, self.writer);
        let before: HashSet<_> = editor.accounts().iter().flat_map(secrets).collect();
        let Some(id) = (!editor.accounts().is_empty()).then(|| choice.get(editor.accounts()).id) else {
            return;
        };
        let change = |account: &mut Account| {
            match act {
                Act::Rename => account.name = word,
                Act::Tag => account.tags = vec![word],
                Act::WriteNote => account.note = word.into(),
                Act::ReplaceKey => {
                    account.credential = Credential::hotp(Secret::random(20), account.credential.parameters())
                }
                Act::TakeCode => drop(account.credential.take_code(0)?),
                _ => account.trashed = !matches!(act, Act::Restore),
            }
            Ok(())
        };
        match act {
            Act::Add => editor.add(counter_account()),
            _ => editor.update(id, change).unwrap(),
        }
        let touched: HashSet<_> = editor.accounts().iter().flat_map(secrets).collect();
        if matches!(act, Act::Erase) {
            self.given_up
                .extend(editor.accounts().iter().filter(|account| account.id == id).flat_map(secrets));
            editor.purge(&[id]);
        }
        self.given_up.extend(before.difference(&touched).cloned());
        self.written.extend(touched.into_iter().filter(|secret| !secret.is_empty()));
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
        contents.rivals.sort_by_key(merge::Entry::id);
        json!(contents)
    }
}

fn computers(count: usize) -> Vec<Computer> {
    let mut contents = Contents::default();
    (0..count).for_each(|_| Editor::new(&mut contents, Id::random()).add(counter_account()));
    let computer = || Computer {
        writer: Id::random(),
        contents: contents.clone(),
        written: [].into(),
        given_up: [].into(),
    };
    vec![computer(), computer(), computer()]
}

fn play(history: Vec<(usize, Act, Index)>) -> Vec<Computer> {
    let mut all = computers(2);
    for (step, (at, act, choice)) in history.into_iter().enumerate() {
        match act {
            Act::Fetch(from) => all[at] = all[at].merged(&all[from]),
            _ => all[at].act(act, choice, format!("word {step}")),
        }
    }
    all
}

fn histories() -> impl Strategy<Value = Vec<(usize, Act, Index)>> {
    use Act::*;
    let acts = [Add, Rename, Tag, WriteNote, ReplaceKey, TakeCode, Trash, Restore, Erase];
    let act = prop_oneof![2 => prop::sample::select(acts.to_vec()), 1 => (0..3_usize).prop_map(Fetch)];
    prop::collection::vec((0..3_usize, act, any::<Index>()), 0..40)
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
            let after = merged.contents.accounts.iter().find(|after| after.id == before.id);
            prop_assert!(after.is_none_or(|after| after.credential.counter() >= before.credential.counter()));
        }
    }
}

/// The accounts after two computers have each done something to the only one.
fn outcome(here: &[Act], there: &[Act]) -> Vec<Account> {
    let first = any::<Index>().new_tree(&mut Default::default()).unwrap().current();
    let mut all = computers(1);
    for (computer, (acts, word)) in all.iter_mut().zip([(here, "here"), (there, "there")]) {
        acts.iter().for_each(|&act| computer.act(act, first, word.into()));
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
