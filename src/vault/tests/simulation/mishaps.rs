//! What sync tools, disks and restored home folders do.

use std::fs;
use std::io;
use std::path::Path;

use super::world::{Letter, OrFault, World, store_in};
use super::{Step, Verdict, using};
use crate::testing::dice;
use crate::vault::sync::other_files::entries;
use crate::vault::{Sealed, Vault, copies_in, portable};

const FILE: &str = "vault.countersign";

pub const STEPS: &[Step] = &[
    ("upload", 8, |world| world.post().map(drop)),
    ("the file is replaced", 7, |world| receive(world, FILE)),
    ("a conflict copy comes", 3, |world| receive(world, "vault.sync-conflict-20261224-101010-A.countersign")),
    ("OneDrive's conflict copy comes", 1, |world| receive(world, "vault-LAPTOP.countersign")),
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

fn receive(world: &mut World, name: &str) -> Verdict {
    world.deliver(&any_letter(world), name)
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
    world.vault.move_to(&target, || Ok::<_, crate::vault::Error>(())).or_fault()?;
    world.computer().folder = folder;
    world.open()
}

/// Sometimes it is an older file of the vault that gets there.
fn move_by_hand(world: &mut World) -> Verdict {
    let (folder, letter, home) = (world.word("folder"), any_letter(world), world.path("home"));
    fs::rename(home.join(&world.computer().folder), home.join(&folder)).or_fault()?;
    world.computer().folder = folder;
    let is_same_vault = portable::parse(&letter.bytes).or_fault()?.vault_id() == world.vault.id();
    if is_same_vault && dice::roll(2) == 0 { world.deliver(&letter, FILE) } else { world.open() }
}

fn ruin(world: &mut World) -> Verdict {
    let (store, file) = (world.store(), world.store().read().or_fault()?);
    if dice::roll(2) == 0 { fs::remove_file(store.path()) } else { fs::write(store.path(), "") }
        .or_fault()?;
    Vault::revive(&store, &world.opener_for(&file), None).or_fault()?;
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
    world.store().copy_to(&folder).or_fault()?;
    world.computer().stick = Some((folder, world.vault.id(), world.computer().knows.clone()));
    Ok(())
}

fn lose_disk(world: &mut World) -> Verdict {
    let Some((folder, _, knows)) = world.computer().stick.take() else { return handle_stick(world) };
    let _ = fs::rename(folder.with_extension("away"), &folder);
    fs::remove_dir_all(world.path("home")).or_fault()?;
    world.computer().knows = knows;
    let newest = Sealed::read(&copies_in(&folder).or_fault()?[0].path).or_fault()?;
    Vault::revive(&world.store(), &world.opener_for(&newest), Some(&folder)).or_fault()?;
    world.open()
}
