//! The three computers, and a user who does what the messages say.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Display;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::Verdict;
use super::model::Knowledge;
use crate::account::{Account, Credential, Id, Parameters};
use crate::testing::{CHEAP, dice};
use crate::util::secret::SecretText;
use crate::vault::{Error, Opener, Pairing, RecoveryKey, Sealed, Store, Vault};

pub trait OrFault<T> {
    fn or_fault(self) -> Verdict<T>;
}

impl<T, E: Display> OrFault<T> for Result<T, E> {
    fn or_fault(self) -> Verdict<T> {
        self.map_err(|error| error.to_string())
    }
}

#[derive(Clone, Default)]
pub struct Computer {
    /// The folder of its vault, in the home folder.
    pub folder: String,
    pub knows: Knowledge,
    pub revoked: Vec<Pairing>,
    /// Its backup folder, the vault that it is for, and what it has been told.
    pub stick: Option<(PathBuf, Id, Knowledge)>,
}

/// A vault file on its way, or lying about.
#[derive(Clone)]
pub struct Letter {
    pub bytes: Vec<u8>,
    pub knows: Knowledge,
}

pub struct World {
    root: TempDir,
    pub computers: [Computer; 3],
    /// The computer in use, whose home folder is at the path that they all have.
    pub at: usize,
    /// As it was last opened or saved there.
    pub vault: Vault,
    /// Each computer's home as it once was.
    pub snapshots: [Option<(PathBuf, Computer)>; 3],
    pub letters: Vec<Letter>,
    pub exports: Vec<Letter>,
    /// A vault of someone's that is not synced with these.
    pub foreign: (Vault, Knowledge),
    /// What a user has erased, knowing what it was.
    pub erased: BTreeSet<String>,
    pub keys: Vec<String>,
    /// By the id of the vault key.
    pub passwords: HashMap<Id, SecretText>,
    words: usize,
}

pub fn store_in(home: &Path, folder: &str) -> Store {
    Store::new(&home.join(folder).join("vault.countersign"), home.join("state"))
}

impl World {
    pub fn new() -> Verdict<Self> {
        // In memory where that can be had, since each save waits for the disk.
        let root = tempfile::tempdir_in("/dev/shm").or_else(|_| tempfile::tempdir()).or_fault()?;
        let create = |home: &str| {
            Vault::create(
                &store_in(&root.path().join(home), "Sync"),
                &home.into(),
                &RecoveryKey::random(),
                CHEAP,
            )
        };
        let (vault, foreign) = (create("home").or_fault()?, create("foreign").or_fault()?);
        let passwords = [(&vault, "home"), (&foreign, "foreign")]
            .map(|(it, word)| (it.0.state.header.key_id, word.into()));
        let mut world = Self {
            root,
            computers: std::array::from_fn(|_| Computer { folder: "Sync".into(), ..Computer::default() }),
            at: 0,
            vault,
            snapshots: Default::default(),
            letters: Vec::new(),
            exports: Vec::new(),
            foreign: (foreign, Knowledge::default()),
            erased: BTreeSet::new(),
            keys: Vec::new(),
            passwords: passwords.into(),
            words: 0,
        };
        super::using::add(&mut world)?;
        let letter = world.post()?;
        for other in 1..3 {
            let home = world.path(&format!("home {other}"));
            crate::util::files::replace(store_in(&home, "Sync").path(), &letter.bytes).or_fault()?;
            world.computers[other].knows = letter.knows.clone();
        }
        Ok(world)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    /// One that has not been used before.
    pub fn word(&mut self, kind: &str) -> String {
        self.words += 1;
        format!("{kind} {}", self.words)
    }

    /// With a new key, or with one that some vault has had, as its link says: at counter 0.
    pub fn new_account(&mut self, has_known_key: bool) -> Account {
        let key = dice::pick(&self.keys).filter(|_| has_known_key).unwrap_or_else(|| self.word("key"));
        self.keys.push(key.clone());
        let note = if dice::roll(2) == 0 { self.word("note") } else { String::new() };
        let credential = Credential::hotp(key.into_bytes().into(), Parameters::default());
        Account {
            note: note.into(),
            added: Some(0),
            ..Account::new(["Bank", "VPN"][dice::roll(2)], "", credential).unwrap()
        }
    }

    pub fn computer(&mut self) -> &mut Computer {
        &mut self.computers[self.at]
    }

    pub fn store(&self) -> Store {
        store_in(&self.path("home"), &self.computers[self.at].folder)
    }

    pub fn go_to(&mut self, computer: usize) -> Verdict {
        fs::rename(self.path("home"), self.path(&format!("home {}", self.at))).or_fault()?;
        fs::rename(self.path(&format!("home {computer}")), self.path("home")).or_fault()?;
        self.at = computer;
        self.open()
    }

    pub fn opener_for(&self, file: &Sealed) -> Opener {
        Opener::Password(self.passwords[&file.header.key_id].clone())
    }

    /// Opens the vault, and merges each file that it names as waiting.
    pub fn open(&mut self) -> Verdict {
        let (store, file) = (self.store(), self.store().read().or_fault()?);
        self.vault = match Vault::open(&store, &file, &self.opener_for(&file)) {
            Err(Error::EarlierPassword { .. }) => {
                let present = &self.passwords[&store.keys(file.vault_id()).unwrap().present];
                Vault::open(&store, &file, &Opener::Password(present.clone()))
            }
            outcome => outcome,
        }
        .or_fault()?;
        for _ in 0..20 {
            let Some(waiting) = self.vault.report().unmerged.first() else { return Ok(()) };
            let other = Sealed::read(&waiting.path).or_fault()?;
            self.vault = self.vault.merge(&other, Some(&self.opener_for(&other))).or_fault()?.0;
        }
        Err("a file is named for ever".into())
    }

    /// This computer's file, as a sync tool would take it.
    pub fn post(&mut self) -> Verdict<Letter> {
        let letter =
            Letter { bytes: fs::read(self.store().path()).or_fault()?, knows: self.computer().knows.clone() };
        self.letters.push(letter.clone());
        Ok(letter)
    }

    /// Puts a file into the vault's folder under this name.
    pub fn deliver(&mut self, letter: &Letter, name: &str) -> Verdict {
        fs::write(self.store().path().with_file_name(name), &letter.bytes).or_fault()?;
        self.computer().knows.learn(&letter.knows);
        self.open()
    }

    /// After each step, as the app does, a backup goes to the stick if that is plugged in.
    pub fn back_up(&mut self) -> Verdict {
        let (store, vault, computer) = (self.store(), self.vault.id(), &mut self.computers[self.at]);
        computer.stick.take_if(|(_, of, _)| *of != vault);
        let Some((folder, _, knows)) = &mut computer.stick else { return Ok(()) };
        let outcome = store.refresh_backup();
        if folder.exists() {
            outcome.or_fault()?;
            *knows = computer.knows.clone();
        }
        Ok(())
    }

    /// Passes the file round until nobody has anything to add to it.
    pub fn settle(&mut self) -> Verdict {
        let mut quiet = 0;
        for _ in 0..15 {
            let letter = self.post()?;
            self.go_to((self.at + 1) % 3)?;
            self.deliver(&letter, "vault.countersign")?;
            self.back_up()?;
            super::rules::check(self)?;
            quiet = if fs::read(self.store().path()).or_fault()? == letter.bytes { quiet + 1 } else { 0 };
            if quiet == 3 {
                let ids: Vec<_> = self.vault.active().map(|account| account.id).collect();
                return ids.into_iter().try_for_each(|id| super::using::take_code_of(self, id));
            }
        }
        Err("syncing does not settle".into())
    }
}
