//! Earlier versions and counters, beyond what the simulation checks: order, growth, erasing, and lowering.

use super::*;
use crate::account::Logo;

fn note(text: &str) -> Patch {
    Patch { note: Some(text.into()), ..Patch::default() }
}

fn with_notes(sandbox: &Sandbox, notes: &[&str]) -> (Vault, Id) {
    let vault = sandbox.create([account("Bank", "")]);
    let id = vault.accounts()[0].id;
    (notes.iter().fold(vault, |vault, text| vault.edit(id, &note(text)).unwrap()), id)
}

fn earlier_notes(vault: &Vault, id: Id) -> Vec<String> {
    vault
        .history(vault.require(id).unwrap())
        .iter()
        .map(|version| version.account.note.expose().into())
        .collect()
}

fn text_of(vault: &Vault) -> String {
    json!(vault.0.state.contents).to_string()
}

#[test]
fn versions_stand_in_the_order_that_they_were_replaced_and_each_once() {
    let sandbox = Sandbox::new();
    let (vault, id) = with_notes(&sandbox, &["one", "two", "one", "three"]);
    assert_eq!(earlier_notes(&vault, id), ["two", "one"]);
    let two = vault.history(&vault.accounts()[0]).remove(0);
    let (vault, ()) = vault.change(|editor| editor.restore_version(id, &two)).unwrap();
    assert_eq!(
        (vault.accounts()[0].note.expose(), earlier_notes(&vault, id)),
        ("two", vec!["one".into(), "three".into()])
    );
}

#[test]
fn no_note_is_dropped_by_count_and_the_picture_is_stored_once() {
    let sandbox = Sandbox::new();
    let (vault, id) = with_notes(&sandbox, &[]);
    let logo = Patch { logo: Some(Some(Logo::from("PICTURE".to_owned()))), ..Patch::default() };
    let vault = edit(&vault.edit(id, &logo).unwrap(), |editor| {
        (0..200).for_each(|number| editor.patch(&[id], &note(&number.to_string())).unwrap())
    });
    assert_eq!((earlier_notes(&vault, id).len(), text_of(&vault).matches("PICTURE").count()), (199, 1));
}

#[test]
fn what_is_erased_does_not_return_with_an_old_copy() {
    for erases_account in [false, true] {
        let sandbox = Sandbox::new();
        let (vault, id) = with_notes(&sandbox, &["first secret", "second secret"]);
        let old = fs::read(sandbox.app.store.path()).unwrap();
        edit(&vault.edit(id, &note("present")).unwrap(), |editor| {
            if erases_account {
                editor.set_trashed(&[id], true);
                editor.purge(&[id]);
            } else {
                assert_eq!(editor.erase_history(id).unwrap(), 2);
            }
        });
        fs::write(sandbox.app.store.path(), old).unwrap();
        let text = text_of(&sandbox.stored());
        assert!(!text.contains(" secret") && text.contains("present") != erases_account, "{text}");
    }
}

#[test]
fn an_erased_note_does_not_return_from_a_computer_that_replaced_it_too() {
    let sandbox = Sandbox::new();
    let (vault, id) = with_notes(&sandbox, &["erased"]);
    let mut there = vault.0.state.contents.clone();
    Editor::new(&mut there, Id::random()).patch(&[id], &note("there")).unwrap();
    let file = Sealed::new(&vault.0.state.header, &there, &vault.0.state.key).unwrap();
    let (vault, _) =
        vault.edit(id, &note("here")).unwrap().change(|editor| editor.erase_history(id)).unwrap();
    assert!(!text_of(&vault.merge(&file, None).unwrap().0).contains("\"erased\""));
}

/// As 0.2 restores an export: a later note, with the stamps of a new account.
#[test]
fn two_notes_that_were_replaced_with_the_same_stamps_are_both_kept() {
    for is_another_vault in [false, true] {
        let (sandbox, first) = (Sandbox::new(), Account { note: "one".into(), ..account("Bank", "") });
        let (id, vault) = (first.id, sandbox.create([first]));
        let mut there = vault.0.state.contents.clone();
        there.accounts[0].note = "two".into();
        Editor::new(&mut there, Id::random()).patch(&[id], &note("present")).unwrap();
        let mut here = vault.edit(id, &note("present")).unwrap().0.state.contents.clone();
        if is_another_vault {
            Editor::new(&mut here, Id::random()).merge_gently(&there);
        } else {
            here.absorb(&there);
        }
        let history = here.history(&here.accounts[0]);
        let mut notes: Vec<_> = history.iter().map(|version| version.account.note.expose()).collect();
        notes.sort();
        assert_eq!(notes, ["one", "two"]);
    }
}

#[test]
fn erasing_earlier_versions_does_not_shut_out_those_of_a_twin_in_another_vault() {
    let bank = account("Bank", "");
    let [(mut here, id), (there, _)] = ["ours", "theirs"].map(|text| {
        let (mut contents, id) = (Contents::default(), Id::random());
        let mut editor = Editor::new(&mut contents, Id::random());
        editor.add(Account { id, note: text.into(), ..bank.clone() });
        editor.patch(&[id], &note("present")).unwrap();
        (contents, id)
    });
    let mut editor = Editor::new(&mut here, Id::random());
    editor.erase_history(id).unwrap();
    editor.merge_gently(&there);
    let history = here.history(&here.accounts[0]);
    assert_eq!(history.iter().map(|version| version.account.note.expose()).collect::<Vec<_>>(), ["theirs"]);
}

#[test]
fn the_note_that_lost_a_conflict_is_an_earlier_version_and_is_erased_with_them() {
    let sandbox = Sandbox::new();
    let (vault, id) = with_notes(&sandbox, &[]);
    let mut there = vault.0.state.contents.clone();
    Editor::new(&mut there, Id::random()).patch(&[id], &note("note there")).unwrap();
    let file = Sealed::new(&vault.0.state.header, &there, &vault.0.state.key).unwrap();
    let (vault, _) = vault.edit(id, &note("note here")).unwrap().merge(&file, None).unwrap();
    assert_eq!((earlier_notes(&vault, id).len(), vault.trash().count()), (1, 1));
    assert!(vault.0.state.contents.candidates.is_empty());
    let loser = vault.trash().next().unwrap().id;
    let vault = vault.edit(loser, &note("note in the trash")).unwrap();
    assert_eq!(earlier_notes(&vault, id).len(), 2);

    let (vault, _) = vault.change(|editor| editor.erase_history(id)).unwrap();
    let (vault, _) = vault.merge(&file, None).unwrap();
    assert_eq!(text_of(&vault).matches("\"note ").count(), 1);
}

#[test]
fn a_counter_that_is_lowered_on_purpose_stays_low_for_every_twin() {
    let sandbox = Sandbox::new();
    let first = counter_account();
    let (id, twin) = (first.id, Account { id: Id::random(), ..first.clone() });
    let counter = |counter| Patch {
        parameters: Parameters { counter: Some(counter), ..Default::default() },
        ..Patch::default()
    };
    let counters = |vault: &Vault| {
        vault.accounts().iter().map(|it| it.credential.counter().unwrap()).collect::<Vec<_>>()
    };
    let vault = sandbox.create([first, twin]).edit(id, &counter(50)).unwrap();
    assert_eq!(counters(&vault), [50, 50]);
    let old = fs::read(sandbox.app.store.path()).unwrap();
    vault.edit(id, &counter(3)).unwrap();
    fs::write(sandbox.app.store.path(), old).unwrap();
    assert_eq!(counters(&sandbox.stored()), [3, 3]);
}

#[test]
fn two_homes_with_one_device_id_settle_when_one_forgets() {
    let (desk, laptop) = (Sandbox::new(), Sandbox::new());
    desk.create([]).set_remembered(true).unwrap();
    let carry = |from: &Sandbox, to: &Sandbox| {
        let bytes = fs::read(from.app.store.path()).unwrap();
        crate::util::files::replace(to.app.store.path(), &bytes).unwrap();
        (to.stored().device_key().is_some(), fs::read(to.app.store.path()).unwrap() == bytes)
    };
    crate::util::files::copy(
        &desk.app.store.local(LocalFile::DeviceId),
        &laptop.app.store.local(LocalFile::DeviceId),
    )
    .unwrap();
    assert_eq!(carry(&desk, &laptop), (true, true));
    laptop.stored().set_remembered(false).unwrap();
    assert_eq!(
        [carry(&laptop, &desk), carry(&desk, &laptop), carry(&laptop, &desk)],
        [(true, false), (false, true), (true, true)]
    );
}
