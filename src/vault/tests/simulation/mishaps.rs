//! What sync tools, disks and restored home folders do.

use std::fs;
use std::io;
use std::path::Path;

use super::world::{Letter, OrFault, World, store_in};
use super::{Step, Verdict, using};
use crate::account::Id;
use crate::testing::dice;
use crate::util::files::entries;
use crate::vault::{Editor, Error, Left, Sealed, State, Store, Vault, backups_in, portable};

const FILE: &str = "vault.countersign";

const CONFLICT_FILES: [&str; 5] = [
    "vault.sync-conflict-20261224-101010-A.countersign",
    "vault [conflicted].countersign",
    "vault_DESK_Dec-30-101500-2026_Conflict.countersign",
    "vault-LAPTOP.countersign",
    "Copy of vault.countersign",
];

pub const STEPS: &[Step] = &[
    ("upload", 8, |world| world.post().map(drop)),
    ("the file is replaced", 7, |world| receive(world, FILE)),
    ("a conflict file comes", 4, |world| receive(world, dice::pick(&CONFLICT_FILES).unwrap())),
    ("both sides of a conflict are renamed", 1, rename_both),
    ("an old key is used to forge a file", 2, forge),
    ("go over to another file of the vault", 2, go_over),
    ("moving or going over fails at its last step", 2, fail_to_leave),
    ("another vault takes the place", 1, displace),
    ("snapshot the home", 2, snapshot),
    ("roll the home back", 2, roll_back),
    ("erase, roll back, and write", 2, relive),
    ("clone the home", 1, clone_home),
    ("move the vault", 1, move_vault),
    ("move the file by hand", 2, move_by_hand),
    ("the file is ruined", 1, ruin),
    ("choose a stick, or pull or plug it", 3, handle_stick),
    ("the disk dies", 2, lose_disk),
];

/// Mostly a recent one.
fn any_letter(world: &World) -> Letter {
    let back = dice::roll(world.letters.len()).min(dice::roll(4));
    world.letters[world.letters.len() - 1 - back].clone()
}

fn is_of_this_vault(letter: &Letter, world: &World) -> bool {
    portable::parse(&letter.bytes).is_ok_and(|file| file.vault_id() == world.vault.id())
}

fn receive(world: &mut World, name: &str) -> Verdict {
    let letter = any_letter(world);
    if name.starts_with("vault") || is_of_this_vault(&letter, world) {
        world.deliver(&letter, name)
    } else {
        Ok(())
    }
}

fn rename_both(world: &mut World) -> Verdict {
    let file = world.store().path().to_owned();
    fs::rename(&file, file.with_added_extension("conflict1")).or_fault()?;
    receive(world, "vault.countersign.conflict2")?;
    if !file.exists() {
        world.vault = world.vault.apply(|editor| editor.arrange(Vec::new())).or_fault()?;
    }
    if file.exists() { Ok(()) } else { Err("the vault has not got its name back".into()) }
}

fn forge(world: &mut World) -> Verdict {
    let (store, ours) = (world.store(), &world.vault.0.state);
    let is_old =
        |file: &Sealed| file.vault_id() == world.vault.id() && file.header.key_id != ours.header.key_id;
    let files = world.letters.iter().filter_map(|letter| portable::parse(&letter.bytes).ok()).filter(is_old);
    let states =
        files.filter_map(|file| State::open(&file, ours.key_named(file.header.key_id)?.clone()).ok());
    let old: Vec<_> = states.filter(|old| old.key_named(ours.header.key_id).is_none()).collect();
    let Some(mut old) = dice::pick(&old) else { return Ok(()) };
    let forged = crate::testing::account("Forged", "");
    Editor::new(&mut old.contents, Id::random()).add(forged.clone());
    let (file, name) = (old.seal().or_fault()?, [FILE, "vault.conflict-forged"][dice::roll(2)]);
    let opener = world.opener_for(&store.read().or_fault()?);
    fs::write(store.path().with_file_name(name), &file.bytes).or_fault()?;
    let vault = Vault::open(&store, &store.read().or_fault()?, &opener).or_fault()?;
    if vault.account(forged.id).is_some() || vault.report().unmerged.is_empty() {
        return Err("what an old key sealed is believed".into());
    }
    vault.set_aside(&file).or_fault()?;
    let _ = fs::remove_file(store.path().with_file_name("vault.conflict-forged"));
    world.open()
}

/// One of two that come up again, perhaps with an older file of this vault in it.
fn other_place(world: &mut World) -> Verdict<Option<(String, Store)>> {
    let folder = ["here", "there"][dice::roll(2)].to_owned();
    let (target, letter) = (store_in(&world.path("home"), &folder), any_letter(world));
    if folder == world.computer().folder || !is_of_this_vault(&letter, world) {
        return Ok(None);
    }
    if !target.path().exists() {
        crate::util::files::replace(target.path(), &letter.bytes).or_fault()?;
    }
    Ok((target.read().or_fault()?.vault_id() == world.vault.id()).then_some((folder, target)))
}

fn leave(world: &World, target: &Store, last_step: Result<(), Error>) -> Result<(), Error> {
    if dice::roll(2) == 0 {
        world.vault.move_to(target, || last_step)
    } else {
        world.store().change_location(target, Left::Stays, || last_step)
    }
}

fn go_over(world: &mut World) -> Verdict {
    let Some((folder, target)) = other_place(world)? else { return Ok(()) };
    leave(world, &target, Ok(())).or_fault()?;
    world.computer().folder = folder;
    world.open()
}

fn fail_to_leave(world: &mut World) -> Verdict {
    let Some((_, target)) = other_place(world)? else { return Ok(()) };
    let before = (world.store().backups(), world.vault.pairings());
    if leave(world, &target, Err(Error::Busy)).is_ok()
        || before != (world.store().backups(), world.vault.pairings())
    {
        return Err("a failed step has had an effect".into());
    }
    world.open()
}

fn displace(world: &mut World) -> Verdict {
    world.post()?;
    let bytes = fs::read(world.foreign.0.store().path()).or_fault()?;
    world.deliver(&Letter { bytes, knows: world.foreign.1.clone() }, FILE)
}

/// Makes `to` like `from`, as a file system's snapshot does: even a file's inode and birth time are as they were.
fn mirror(from: &Path, to: &Path) -> io::Result<()> {
    let _ = fs::remove_dir_all(to);
    fs::create_dir_all(to)?;
    entries(from).iter().try_for_each(|entry| {
        let twin = to.join(entry.file_name().unwrap());
        match entry.file_name().and_then(|name| name.to_str()) {
            _ if entry.is_dir() => mirror(entry, &twin),
            Some("writer-id") => fs::hard_link(entry, twin),
            _ => fs::copy(entry, twin).map(drop),
        }
    })
}

fn snapshot(world: &mut World) -> Verdict {
    let folder = world.path(&format!("snapshot {}", world.at));
    mirror(&world.path("home"), &folder).or_fault()?;
    world.snapshots[world.at] = Some((folder, world.computer().clone()));
    Ok(())
}

/// What was done since has reached the cloud, and nothing else.
fn roll_back(world: &mut World) -> Verdict {
    let Some((folder, computer)) = world.snapshots[world.at].clone() else { return snapshot(world) };
    world.post()?;
    mirror(&folder, &world.path("home")).or_fault()?;
    *world.computer() = computer;
    world.computer().stick = None;
    world.open()
}

fn relive(world: &mut World) -> Verdict {
    [snapshot, using::erase, roll_back, using::write_note].iter().try_for_each(|step| step(world))?;
    world.deliver(&world.letters[world.letters.len() - 1].clone(), FILE)
}

fn clone_home(world: &mut World) -> Verdict {
    let other = (world.at + 1 + dice::roll(2)) % 3;
    world.post()?;
    mirror(&world.path(&format!("home {other}")), &world.path("home")).or_fault()?;
    *world.computer() = world.computers[other].clone();
    world.computer().stick = None;
    world.open()
}

fn move_vault(world: &mut World) -> Verdict {
    let folder = world.word("folder");
    let target = store_in(&world.path("home"), &folder);
    world.vault.move_to(&target, || Ok::<_, Error>(())).or_fault()?;
    world.computer().folder = folder;
    world.open()
}

/// Sometimes it is an older file of the vault that gets there.
fn move_by_hand(world: &mut World) -> Verdict {
    let (folder, letter, home) = (world.word("folder"), any_letter(world), world.path("home"));
    fs::rename(home.join(&world.computer().folder), home.join(&folder)).or_fault()?;
    world.computer().folder = folder;
    if is_of_this_vault(&letter, world) && dice::roll(2) == 0 {
        world.deliver(&letter, FILE)
    } else {
        world.open()
    }
}

fn ruin(world: &mut World) -> Verdict {
    let (store, file) = (world.store(), world.store().read().or_fault()?);
    if dice::roll(2) == 0 { fs::remove_file(store.path()) } else { fs::write(store.path(), "") }
        .or_fault()?;
    // A conflict file that is just like it may still be there, and stands in.
    if store.read().is_ok() {
        world.vault.apply(|editor| editor.arrange(Vec::new())).or_fault()?;
    } else {
        Vault::rebuild_from_backup(&store, &world.opener_for(&file), None).or_fault()?;
    }
    world.open()
}

fn handle_stick(world: &mut World) -> Verdict {
    if let Some((folder, ..)) = &world.computer().stick {
        let away = folder.with_extension("away");
        return if folder.exists() { fs::rename(folder, away) } else { fs::rename(away, folder) }.or_fault();
    }
    let name = world.word("stick");
    let folder = world.path(&name);
    fs::create_dir(&folder).or_fault()?;
    world.store().back_up_to(&folder).or_fault()?;
    world.computer().stick = Some((folder, world.vault.id(), world.computer().knows.clone()));
    Ok(())
}

fn lose_disk(world: &mut World) -> Verdict {
    let Some((folder, _, knows)) = world.computer().stick.take() else { return handle_stick(world) };
    let _ = fs::rename(folder.with_extension("away"), &folder);
    fs::remove_dir_all(world.path("home")).or_fault()?;
    world.computer().knows = knows;
    let newest = Sealed::read(&backups_in(&folder).or_fault()?[0].path).or_fault()?;
    Vault::rebuild_from_backup(&world.store(), &world.opener_for(&newest), Some(&folder)).or_fault()?;
    world.open()
}
