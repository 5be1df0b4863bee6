//! Reading and writing `settings.toml`. Whatever in it decides which vault opens, or which code, never fails in silence.

use std::io::ErrorKind;
use std::path::Path;

use toml::{Table, Value};

use super::{Settings, SettingsChange};
use crate::account::TimeOffset;
use crate::app::clock::Correction;
use crate::app::{App, Error};
use crate::util::files::{self, MIB};
use crate::util::text;
use crate::vault::{self, LocalFile};

const OFFSET: &str = "time_offset";
const VAULT: &str = "vault";
const TIQR_HOSTS: &str = "tiqr_hosts";

impl App {
    /// The settings, and a warning if any of the file had to be passed over or made up for.
    pub fn load_settings(&self) -> (Settings, Option<String>) {
        let path = text::path(&self.settings_file);
        let mut warnings = Vec::new();
        let (table, bad_line) = read_table(&self.settings_file).unwrap_or_else(|error| {
            warnings.push(error.to_string());
            Default::default()
        });
        warnings.extend(bad_line.map(|line| t!("settings-unreadable", path = path.as_str(), line = line)));
        for (key, meant) in table.iter().filter_map(|(key, value)| Some((key, meant_by(key, value)?))) {
            let key = text::excerpt(key, 40);
            warnings.push(t!("settings-misspelt", path = path.as_str(), key = key, meant = meant));
        }
        // Key by key, so that one bad value costs one setting.
        let fits = |(key, value): &(String, Value)| {
            Table::from_iter([(key.clone(), value.clone())]).try_into::<Settings>().is_ok()
        };
        let (good, bad): (Table, Table) = table.into_iter().partition(fits);
        if !bad.is_empty() {
            let keys = text::clean(&bad.keys().map(String::as_str).collect::<Vec<_>>().join(", "));
            warnings.push(t!("settings-bad-values", path = path, keys = keys));
        }
        let has_offset = good.contains_key(OFFSET);
        let mut settings: Settings = good.try_into().unwrap_or_default();
        match self.noted_offset() {
            Some(noted) if has_offset && noted != settings.time_offset => {
                drop(self.note_offset(settings.time_offset))
            }
            Some(noted) if !has_offset && !noted.is_zero() => {
                settings.time_offset = noted;
                warnings.push(t!("settings-lost-offset", seconds = noted.seconds().to_string()));
            }
            _ => {}
        }
        self.follow_clock(&mut settings);
        if settings.vault.is_none()
            && !self.vault_is_given
            && let Some(moved) = self.store.moved_to()
        {
            warnings.push(t!("settings-lost-vault", path = text::path(&moved)));
        }
        (settings, (!warnings.is_empty()).then(|| warnings.join(" ")))
    }

    /// Writes what the change touches, and keeps the rest of the file's keys.
    pub fn save_settings(&self, SettingsChange { old, new }: &SettingsChange) -> Result<(), Error> {
        let path = &self.settings_file;
        let (mut table, bad_line) = read_table(path)?;
        if bad_line.is_some() {
            files::replace(&path.with_added_extension("unreadable"), &files::read(path, MIB)?)?;
        }
        if let Some(moved) = self.store.moved_to().as_deref().and_then(Path::to_str) {
            table.entry(VAULT).or_insert(moved.into());
        }
        if let Some(noted) = self.noted_offset().filter(|noted| !noted.is_zero()) {
            table.entry(OFFSET).or_insert(noted.seconds().into());
        }
        let before = old.to_table();
        let after = new.to_table();
        table.retain(|key, _| after.contains_key(key) || !before.contains_key(key));
        table.extend(after.into_iter().filter(|(key, value)| before.get(key) != Some(value)));
        files::replace(path, table.to_string().as_bytes())?;
        if old.time_offset != new.time_offset {
            self.note_offset(new.time_offset)?;
        }
        if old.correction != new.correction {
            let file = self.store.local(LocalFile::ClockCorrection);
            match &new.correction {
                Some(correction) => files::replace(&file, &vault::to_json(correction))?,
                None => files::remove(&file)?,
            }
        }
        Ok(())
    }

    /// Ends or adjusts an offset that the clock check set, if the clock has changed since.
    fn follow_clock(&self, settings: &mut Settings) {
        let stored = std::fs::read(self.store.local(LocalFile::ClockCorrection)).ok();
        let stored = stored.and_then(|json| serde_json::from_slice::<Correction>(&json).ok());
        let Some(stored) = stored.filter(|stored| stored.offset == settings.time_offset) else { return };
        let is_right = stored.was_unsynchronised && self.desktop.clock_is_synchronised() == Some(true);
        let old = Settings { correction: Some(stored.clone()), ..settings.clone() };
        settings.correction = if is_right { None } else { stored.followed(self.desktop.boot()) };
        settings.time_offset = settings.correction.as_ref().map(|it| it.offset).unwrap_or_default();
        if *settings != old {
            // If this fails, the next start comes to the same.
            let _ = self.save_settings(&SettingsChange { old, new: settings.clone() });
        }
    }

    fn noted_offset(&self) -> Option<TimeOffset> {
        std::fs::read_to_string(self.store.local(LocalFile::TimeOffset)).ok()?.parse().ok()
    }

    fn note_offset(&self, offset: TimeOffset) -> Result<(), files::Error> {
        files::replace(&self.store.local(LocalFile::TimeOffset), offset.seconds().to_string().as_bytes())
    }
}

/// The key that decides the codes or the vault, if this unknown one is a misspelling of it or a section that hides it.
fn meant_by(key: &str, value: &Value) -> Option<&'static str> {
    let letters: String = key.to_lowercase().chars().filter(|c| c.is_alphanumeric()).take(40).collect();
    let hides = |meant: &str| value.as_table().is_some_and(|section| section.contains_key(meant));
    if key == OFFSET || key == VAULT {
        None
    } else if strsim::osa_distance(&letters, "timeoffset") <= 2
        || letters.ends_with("offset")
        || hides(OFFSET)
    {
        Some(OFFSET)
    } else if strsim::osa_distance(&letters, VAULT) <= 1
        || ["vaultpath", "vaultfile"].contains(&&*letters)
        || hides(VAULT)
    {
        Some(VAULT)
    } else {
        None
    }
}

/// Of a file that is not TOML: the lines that are, and the number of the first that is not.
fn read_table(path: &Path) -> Result<(Table, Option<usize>), files::Error> {
    let bytes = match files::read(path, MIB) {
        Err(error) if error.is(ErrorKind::NotFound) => return Ok(Default::default()),
        bytes => bytes?,
    };
    let whole = text::lines(text::decode_lossy(&bytes).expose()).collect::<Vec<_>>().join("\n");
    let (mut table, bad_line) = match whole.parse::<Table>() {
        Ok(table) => (table, None),
        Err(error) => {
            let before = whole.bytes().take(error.span().map_or(0, |span| span.start));
            let sound = whole.lines().filter_map(|line| line.parse::<Table>().ok()).flatten().collect();
            (sound, Some(1 + before.filter(|&byte| byte == b'\n').count()))
        }
    };
    if table.get(TIQR_HOSTS).is_none_or(|list| list.clone().try_into::<Vec<String>>().is_err()) {
        table.extend(meant_tiqr_hosts(&whole).map(|hosts| (TIQR_HOSTS.into(), hosts.into())));
    }
    Ok((table, bad_line))
}

/// Without its list Tiqr enrols anywhere, so one that is misspelt, misplaced or not TOML still counts.
fn meant_tiqr_hosts(text: &str) -> Option<Vec<String>> {
    let is_key =
        |key: &str| strsim::osa_distance(&text::excerpt(key.trim(), 40).to_lowercase(), TIQR_HOSTS) <= 2;
    let mut lines = text.lines().filter_map(|line| line.split('#').next());
    let (_, first) = lines.find_map(|line| line.split_once('=').filter(|(key, _)| is_key(key)))?;
    let value =
        lines.take_while(|line| !line.contains('=')).fold(first.to_owned(), |value, line| value + " " + line);
    let words = value.split(']').next()?.split(|c: char| !c.is_alphanumeric() && !".*-_:/".contains(c));
    Some(words.filter(|word| !word.is_empty()).map(String::from).collect())
}
