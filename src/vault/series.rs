//! A series of dated backups in one folder, and its thinning.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use chrono::{DateTime, Datelike, Local, NaiveDateTime, Utc};
use data_encoding::HEXLOWER;

use crate::util::files;
use crate::vault::Sealed;

const TIME_FORMAT: &str = "%Y%m%dT%H%M%SZ";
const EXTENSION: &str = ".vault";

/// So that an erased key does not stay for good.
const DAYS_KEPT: i64 = 365;

type Bucket = fn(&Backup) -> i64;

/// Each rule keeps the newest backup of so many buckets. Only buckets that hold a backup count,
/// so neither a burst of changes, nor a long pause, nor a wrong clock clears out the old ones.
const RULES: [(usize, Bucket); 5] = [
    (10, |backup| backup.number as i64),
    (12, |backup| backup.time.timestamp() / 3600),
    (14, |backup| backup.time.timestamp() / 86_400),
    (8, |backup| backup.time.timestamp() / (7 * 86_400)),
    (12, |backup| i64::from(backup.time.year()) * 12 + i64::from(backup.time.month())),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Backup {
    /// Counts up with each backup, whatever the clock does.
    pub number: u64,
    pub time: DateTime<Utc>,
    pub path: PathBuf,
    pub(in crate::vault) fingerprint: String,
    /// In a folder that several vaults or computers may use, whose backup this is. Otherwise empty.
    pub(in crate::vault) series: String,
}

impl Backup {
    pub(in crate::vault) fn from_path(path: PathBuf) -> Option<Self> {
        let mut parts = path.file_name()?.to_str()?.strip_suffix(EXTENSION)?.rsplitn(4, '-');
        let fingerprint = parts.next()?.to_owned();
        let time = NaiveDateTime::parse_from_str(parts.next()?, TIME_FORMAT).ok()?.and_utc();
        let number = parts.next()?.parse().ok()?;
        let series = parts.next().unwrap_or_default().to_owned();
        Some(Self { number, time, path, fingerprint, series })
    }

    pub(in crate::vault) fn holds(&self, sealed: &Sealed) -> bool {
        self.fingerprint == fingerprint(sealed)
    }

    /// An age of ten years says more about a clock than about the backup.
    pub(in crate::vault) fn has_expired(&self) -> bool {
        (DAYS_KEPT..10 * DAYS_KEPT).contains(&(crate::util::wall_clock::utc() - self.time).num_days())
    }

    pub fn local_time(&self) -> String {
        self.time.with_timezone(&Local).format("%Y-%m-%d %H:%M:%S").to_string()
    }
}

pub fn fingerprint(sealed: &Sealed) -> String {
    HEXLOWER.encode(&sealed.checksum()[..8])
}

/// Newest first.
pub fn list(folder: &Path) -> Vec<Backup> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut backups: Vec<_> = entries.filter_map(|entry| Backup::from_path(entry.path())).collect();
    backups.sort_by_key(|backup| std::cmp::Reverse((backup.number, backup.time, backup.path.clone())));
    backups
}

pub fn list_series(folder: &Path, series: &str) -> Vec<Backup> {
    list(folder).into_iter().filter(|backup| backup.series == series).collect()
}

pub fn name(series: &str, number: u64, fingerprint: &str) -> String {
    let dash = if series.is_empty() { "" } else { "-" };
    let time = crate::util::wall_clock::utc().format(TIME_FORMAT);
    format!("{series}{dash}{number:06}-{time}-{fingerprint}{EXTENSION}")
}

/// Has `write` store a backup of `sealed` unless it is the newest of its series, then thins that.
/// Returns its number, which for a new one is above `after`.
pub fn keep(
    folder: &Path,
    series: &str,
    after: u64,
    sealed: &Sealed,
    write: fn(&Path, &[u8]) -> Result<(), files::Error>,
) -> Result<u64, files::Error> {
    let backups = list_series(folder, series);
    if let Some(newest) = backups.first().filter(|newest| newest.holds(sealed)) {
        return Ok(newest.number);
    }
    let number = backups.first().map_or(0, |newest| newest.number).max(after).saturating_add(1);
    write(&folder.join(name(series, number, &fingerprint(sealed))), &sealed.bytes)?;
    for backup in surplus(list_series(folder, series)) {
        let _ = fs::remove_file(backup.path);
    }
    Ok(number)
}

fn surplus(mut newest_first: Vec<Backup>) -> Vec<Backup> {
    let mut kept = HashSet::new();
    for (count, bucket) in RULES {
        let mut seen = HashSet::new();
        let newest_of_each = newest_first.iter().filter(|backup| seen.insert(bucket(backup)));
        kept.extend(newest_of_each.take(count).map(|backup| backup.number));
    }
    newest_first.retain(|backup| !kept.contains(&backup.number));
    newest_first
}

#[cfg(test)]
mod tests {
    use super::*;

    const DAY: i64 = 86_400;
    const START: i64 = 1_700_000_000;

    /// The times, in seconds from the start, that survive backups at each of `times`.
    fn survivors(times: impl IntoIterator<Item = i64>) -> Vec<i64> {
        let mut backups = Vec::new();
        for (number, time) in (1..).zip(times) {
            let time = DateTime::from_timestamp(START + time, 0).unwrap();
            backups.insert(
                0,
                Backup {
                    number,
                    time,
                    path: PathBuf::new(),
                    fingerprint: String::new(),
                    series: String::new(),
                },
            );
            let surplus = surplus(backups.clone());
            backups.retain(|backup| !surplus.contains(backup));
        }
        backups.iter().map(|backup| backup.time.timestamp() - START).collect()
    }

    #[test]
    fn a_burst_of_changes_does_not_push_out_last_week() {
        let survivors = survivors([0, 6 * DAY].into_iter().chain((0..1000).map(|second| 7 * DAY + second)));
        assert_eq!(survivors.len(), 12);
        assert_eq!(survivors[10..], [6 * DAY, 0]);
    }

    #[test]
    fn years_of_daily_changes_keep_a_bounded_spread() {
        let survivors = survivors((0..1000).map(|day| day * DAY));
        assert!(survivors.len() <= 14 + 8 + 12);
        assert!(survivors.last().is_some_and(|&oldest| oldest < 700 * DAY));
    }

    #[test]
    fn a_clock_far_in_the_future_removes_nothing() {
        assert_eq!(survivors([0, DAY, 9000 * DAY, 2 * DAY]).len(), 4);
    }
}
