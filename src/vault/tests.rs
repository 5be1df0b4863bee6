use std::fs;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

mod history;
mod merging;
mod simulation;

use super::*;
use crate::account::{Credential, Kind, Parameters};
use crate::testing::{CHEAP, PASSWORD, Sandbox, account};
use crate::util::secret::Secret;

fn open(sandbox: &Sandbox, opener: &Opener) -> Result<Vault, Error> {
    Vault::open(&sandbox.app.store, &sandbox.app.store.read()?, opener)
}

fn password(text: &str) -> Opener {
    Opener::Password(text.into())
}

fn edit(vault: &Vault, change: impl FnOnce(&mut Editor<'_>)) -> Vault {
    vault.apply(change).unwrap()
}

fn issuers(vault: &Vault) -> Vec<&str> {
    vault.active().map(|account| account.issuer.as_str()).collect()
}

fn counter_account() -> Account {
    Account::new("VPN", "", Credential::hotp(Secret::random(20), Parameters::default())).unwrap()
}

#[test]
fn nothing_about_an_account_is_readable_in_any_file() {
    let sandbox = Sandbox::new();
    let vault = sandbox.create([account("Bank of Examples", "ann")]);
    let account = &vault.accounts()[0];
    vault.note_use(account.id);
    let secret = account.credential.secret().unwrap().to_base32();
    let mut paths: Vec<_> = sandbox.app.store.backups().into_iter().map(|backup| backup.path).collect();
    paths.extend([sandbox.app.store.path().into(), sandbox.app.store.local(LocalFile::Usage)]);
    for path in paths {
        let text = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
        assert!(
            ["Bank of", secret.expose(), &account.id.to_string()].iter().all(|known| !text.contains(known))
        );
    }
}

#[test]
fn a_password_opens_composed_or_decomposed() {
    let sandbox = Sandbox::new();
    Vault::create(&sandbox.app.store, &"cafe\u{301}".into(), &sandbox.recovery, CHEAP).unwrap();
    assert!(open(&sandbox, &password("caf\u{e9}")).is_ok());
    assert!(matches!(open(&sandbox, &password("cafe")), Err(Error::WrongPassword)));
}

#[test]
fn a_new_password_shuts_out_every_old_key_but_keeps_old_backups_readable() {
    let sandbox = Sandbox::new();
    let old = sandbox.create([account("Forge", "ann")]).set_remembered(true).unwrap();
    let old_backup = sandbox.app.store.backups().remove(0);
    let recovery = RecoveryKey::random();
    let new = old.rekey(&"new".into(), &recovery, None).unwrap();

    let old_device = Opener::Device(old.device_key().unwrap());
    for stale in [password(PASSWORD), Opener::Recovery(sandbox.recovery.clone()), old_device] {
        assert!(open(&sandbox, &stale).unwrap_err().is_wrong_secret());
    }
    assert!(sandbox.app.store.read().unwrap().decrypt(&old.0.state.key).is_err());
    for current in [password("new"), Opener::Recovery(recovery), Opener::Device(new.device_key().unwrap())] {
        assert_eq!(issuers(&open(&sandbox, &current).unwrap()), ["Forge"]);
    }
    assert_eq!(new.inspect_backup(&old_backup.path).unwrap().0, 1);
    assert!(Sealed::read(&old_backup.path).unwrap().decrypt(&old.0.state.key).is_err());
    assert!(matches!(old.change(|_| Ok(())), Err(Error::Rekeyed)));
}

#[test]
fn a_change_builds_on_what_others_saved_meanwhile() {
    let sandbox = Sandbox::new();
    let stale = sandbox.create([]);
    edit(&stale, |editor| editor.add(account("First", "")));
    assert_eq!(issuers(&edit(&stale, |editor| editor.add(account("Second", "")))), ["First", "Second"]);
}

#[test]
fn a_failed_or_empty_change_writes_nothing() {
    let sandbox = Sandbox::new();
    let vault = sandbox.create([]);
    let failing = |editor: &mut Editor<'_>| {
        editor.add(account("Half", ""));
        Err::<(), _>(Error::AccountGone)
    };
    assert!(vault.change(failing).is_err());
    edit(&vault, |_| {});
    assert!(vault.reload().unwrap().is_none());
}

#[test]
fn restoring_brings_back_without_dropping_or_rewinding() {
    let sandbox = Sandbox::new();
    let accounts = [account("Trashed", ""), counter_account(), counter_account()];
    let [trashed, erased, kept] = accounts.each_ref().map(|account| account.id);
    let vault = sandbox.create(accounts);
    let backup = sandbox.app.store.backups().remove(0);
    let vault = edit(&vault, |editor| {
        for id in [erased, erased, kept] {
            editor.update(id, |account| account.credential.take_code(0)).unwrap();
        }
        editor.set_trashed(&[trashed, erased], true);
        assert_eq!(editor.purge(&[erased, kept]), 1);
        editor.add(account("Newer", ""));
    });
    assert_eq!(vault.0.state.contents.tombstones.len(), 1);

    let (vault, restored) = vault.restore(&backup.path, None).unwrap();
    assert_eq!(
        restored,
        Restored { accounts: vec!["Trashed".into(), "VPN".into()], into_trash: 0, versions: 0 }
    );
    assert_eq!(issuers(&vault), ["Trashed", "VPN", "Newer", "VPN"]);
    assert_eq!([erased, kept].map(|id| vault.account(id).unwrap().credential.counter()), [Some(2), Some(1)]);
    assert!(vault.0.state.contents.tombstones.is_empty());
}

#[test]
fn a_ruined_vault_is_never_written_over_and_revives_whole() {
    for ruin in [Some(&b""[..]), Some(b"COUNTERSIGN\0\0\x01 and then nothing"), Some(b"something else"), None]
    {
        let sandbox = Sandbox::new();
        let store = &sandbox.app.store;
        let vault = sandbox.create([account("Forge", "ann")]);
        ruin.map_or_else(|| fs::remove_file(store.path()), |bytes| fs::write(store.path(), bytes)).unwrap();

        assert!(vault.change(|_| Ok(())).is_err_and(|error: Error| error.needs_backup()));
        assert!(matches!(
            Vault::rebuild_from_backup(store, &password("wrong"), None),
            Err(Error::WrongPassword)
        ));
        assert_eq!(fs::read(store.path()).ok().as_deref(), ruin);

        Vault::rebuild_from_backup(store, &password(PASSWORD), None).unwrap();
        assert_eq!(issuers(&sandbox.stored()), ["Forge"]);
        assert_eq!(fs::read(store.path().with_added_extension("damaged-1")).ok().as_deref(), ruin);
    }
}

#[test]
fn what_was_done_to_an_old_copy_joins_a_rebuild_and_takes_nothing_from_it() {
    let sandbox = Sandbox::new();
    let (vault, copy) = (sandbox.create([]), sandbox.folder.path().join("copy"));
    fs::copy(sandbox.app.store.path(), &copy).unwrap();
    edit(&vault, |editor| editor.add(account("Newer", "")));
    let elsewhere = Store::new(&copy, sandbox.folder.path().join("state"));
    edit(&Vault::open(&elsewhere, &elsewhere.read().unwrap(), &password(PASSWORD)).unwrap(), |editor| {
        editor.add(account("Other", ""))
    });

    fs::remove_file(sandbox.app.store.path()).unwrap();
    assert_eq!(
        issuers(&Vault::rebuild_from_backup(&sandbox.app.store, &password(PASSWORD), None).unwrap().vault),
        ["Newer", "Other"]
    );
}

#[test]
fn an_old_password_rolls_back_only_on_request_and_the_newest_backup_waits() {
    let sandbox = Sandbox::new();
    let (store, vault, old) = (&sandbox.app.store, sandbox.create([]), sandbox.folder.path().join("old"));
    fs::copy(store.path(), &old).unwrap();
    edit(&vault.rekey(&"new".into(), &RecoveryKey::random(), None).unwrap(), |editor| {
        editor.add(account("Newer", ""))
    });
    fs::copy(&old, store.path()).unwrap();
    assert!(matches!(open(&sandbox, &password(PASSWORD)), Err(Error::EarlierPassword { .. })));
    fs::remove_file(store.path()).unwrap();
    assert!(matches!(
        Vault::rebuild_from_backup(store, &password(PASSWORD), None),
        Err(Error::WrongPassword)
    ));

    let vault = Vault::rebuild_from_backup(store, &password(PASSWORD), Some(&old)).unwrap().vault;
    (0..12).for_each(|_| drop(edit(&vault, |editor| editor.add(account("", "")))));
    let waiting = Sealed::read(&sandbox.stored().report().unmerged[0].path).unwrap();
    assert!(issuers(&vault.merge(&waiting, Some(&password("new"))).unwrap().0).contains(&"Newer"));
}

fn pairing(fingerprint: &str) -> Pairing {
    Pairing { fingerprint: fingerprint.into(), browser: "Firefox".into(), since: 0 }
}

#[test]
fn a_new_password_keeps_our_pairings_and_the_old_key_cannot_forge_one() {
    let sandbox = Sandbox::new();
    let old = sandbox.create([]);
    old.change_pairings(|pairings| pairings.push(pairing("ours"))).unwrap();
    let new = old.rekey(&"new".into(), &RecoveryKey::random(), None).unwrap();
    assert_eq!(new.pairings(), [pairing("ours")]);
    old.change_pairings(|pairings| pairings.push(pairing("forged"))).unwrap();
    assert_eq!(open(&sandbox, &password("new")).unwrap().pairings(), []);
}

#[test]
fn a_revoked_browser_is_revoked_for_every_vault_of_this_computer() {
    let sandbox = Sandbox::new();
    let second = sandbox.app.store.at(&sandbox.folder.path().join("second"));
    let vaults =
        [sandbox.create([]), Vault::create(&second, &"other".into(), &sandbox.recovery, CHEAP).unwrap()];
    for vault in &vaults {
        vault.change_pairings(|pairings| pairings.extend(["lost", "kept"].map(pairing))).unwrap();
    }
    vaults[0].change_pairings(|pairings| drop(pairings.remove(0))).unwrap();
    assert_eq!(vaults[1].pairings(), [pairing("kept")]);
    sandbox.app.store.forget_pairings().unwrap();
    assert_eq!(vaults[1].pairings(), []);
}

#[test]
fn passing_over_a_damaged_backup_is_remarked_on() {
    let sandbox = Sandbox::new();
    sandbox.create([account("Forge", "")]);
    fs::write(&sandbox.app.store.backups()[0].path, "").unwrap();
    fs::remove_file(sandbox.app.store.path()).unwrap();
    let rebuilt = Vault::rebuild_from_backup(&sandbox.app.store, &password(PASSWORD), None).unwrap();
    assert!(rebuilt.remarks[0].contains("may be missing"));
}

#[test]
fn a_sound_vault_is_not_revived_over() {
    let sandbox = Sandbox::new();
    sandbox.create([]);
    assert!(matches!(
        Vault::rebuild_from_backup(&sandbox.app.store, &password(PASSWORD), None),
        Err(Error::Exists { .. })
    ));
}

#[test]
fn fields_and_kinds_from_a_later_release_survive_a_save() {
    let sandbox = Sandbox::new();
    let vault = sandbox.create([account("Known", ""), account("Later", "")]);
    let State { key, header, contents } = &vault.0.state;
    let (mut header, mut contents) = (json!(header), json!(contents));
    header["colour"] = json!("red");
    header["slots"][0]["hint"] = json!([1, 2]);
    header["slots"].as_array_mut().unwrap().push(json!({"type": "passkey", "handle": "abc"}));
    contents["order"] = json!({"by": "hand"});
    contents["accounts"][0]["note"] = json!("text");
    contents["accounts"][0]["credential"]["offset"] = json!(-3);
    contents["accounts"][1]["credential"] = json!({"kind": "future", "secret": "AAAA", "big": u64::MAX});
    (0..2).for_each(|at| contents["accounts"][at]["version"][Id::random().to_string()] = json!(1));
    let (parsed_header, parsed_contents) =
        (Header::deserialize(&header).unwrap(), Contents::deserialize(&contents).unwrap());
    fs::write(sandbox.app.store.path(), Sealed::new(&parsed_header, &parsed_contents, key).unwrap().bytes)
        .unwrap();

    edit(&vault, |editor| editor.add(account("Added", "")));
    let saved = sandbox.stored();
    let mut saved_contents = json!(saved.0.state.contents);
    saved_contents["accounts"].as_array_mut().unwrap().pop();
    saved_contents.as_object_mut().unwrap().remove("history");
    saved_contents["computers"] = contents["computers"].clone();
    assert_eq!((json!(saved.0.state.header), saved_contents), (header, contents));
    assert_eq!(saved.accounts()[1].credential.kind(), Kind::Unknown);
}

#[test]
fn a_later_format_and_an_absurd_cost_are_refused() {
    let later = Sealed::parse(b"COUNTERSIGN\0\0\x03whatever follows".into(), Path::new(""));
    assert!(matches!(later, Err(Error::NewerFormat { format: 3, .. })));
    for cost in [json!({"log_n": 40, "r": 8, "p": 1}), json!({"log_n": 17, "r": 8, "p": 1_000_000})] {
        let slot: Value = json!({"type": "password", "scrypt": cost, "salt": "", "wrapped": ""});
        let refusal = slots::unlock(&[Slot::deserialize(slot).unwrap()], &password("any"));
        assert!(matches!(refusal, Err(Error::TooCostly)));
    }
}

#[test]
fn a_changed_byte_is_caught_even_when_the_checksum_is_put_right() {
    use sha2::{Digest, Sha256};
    let sandbox = Sandbox::new();
    let vault = sandbox.create([account("Forge", "ann")]);
    let whole = fs::read(sandbox.app.store.path()).unwrap();
    for at in 0..whole.len() - 32 {
        let mut bytes = whole[..whole.len() - 32].to_vec();
        bytes[at] ^= 1;
        bytes.extend(Sha256::digest(&bytes));
        let contents =
            Sealed::parse(bytes, Path::new("")).and_then(|sealed| sealed.decrypt(&vault.0.state.key));
        assert!(contents.is_err(), "byte {at}");
    }
}

#[test]
fn every_flipped_bit_and_every_cut_reads_as_damage() {
    let whole = include_bytes!("../../tests/data/frozen/vault-1.countersign");
    let is_damage = |bytes| Sealed::parse(bytes, Path::new("")).is_err_and(|error| error.needs_backup());
    for at in 0..whole.len() {
        assert!(is_damage(whole[..at].to_vec()), "cut at {at}");
        for bit in 0..8 {
            let mut bytes = whole.to_vec();
            bytes[at] ^= 1 << bit;
            assert!(is_damage(bytes), "bit {bit} of byte {at}");
        }
    }
}
