//! Screen lockers that tell nobody. The screen is locked for as long as one of them runs.

use std::collections::HashMap;
use std::fs;

const NAMES: [&str; 7] = ["swaylock", "i3lock", "hyprlock", "gtklock", "waylock", "slock", "xsecurelock"];
/// How often a new process is looked at. It may be a script that is still to turn into a locker.
const LOOKS: u8 = 10;
/// Beyond this many new ids, it is cheaper to list the processes.
const MOST_NEW: u32 = 2000;

/// Looks only at new processes, which the kernel numbers in order. Listing all of them takes a millisecond.
#[derive(Default)]
pub struct Lockers {
    newest: Option<u32>,
    /// How often each has been found to be no locker.
    watched: HashMap<u32, u8>,
}

impl Lockers {
    pub fn any_runs(&mut self) -> bool {
        let before = std::mem::replace(&mut self.newest, newest_process());
        let new = match (before, self.newest) {
            (Some(before), Some(now)) if (before..before + MOST_NEW).contains(&now) => {
                (before + 1..=now).collect()
            }
            _ => all_processes(),
        };
        self.watched.extend(new.into_iter().map(|process| (process, 0)));
        let mut found = false;
        self.watched.retain(|process, looks| {
            let status = fs::read_to_string(format!("/proc/{process}/status"));
            let is_locker = status.as_deref().is_ok_and(is_own_locker);
            found |= is_locker;
            *looks += u8::from(!is_locker);
            // A process has its id a moment before it is listed.
            *looks < if status.is_ok() { LOOKS } else { 2 }
        });
        found
    }

    /// Looks at the old processes too.
    pub fn any_runs_afresh(&mut self) -> bool {
        self.newest = None;
        self.any_runs()
    }
}

fn newest_process() -> Option<u32> {
    fs::read_to_string("/proc/loadavg").ok()?.split_whitespace().last()?.parse().ok()
}

fn all_processes() -> Vec<u32> {
    let entries = fs::read_dir("/proc").into_iter().flatten();
    entries.filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok()).collect()
}

fn is_own_locker(status: &str) -> bool {
    let field = |name| status.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().next());
    field("Name:").is_some_and(|name| NAMES.contains(&name))
        && field("State:") != Some("Z")
        && field("Uid:") == Some(&rustix::process::getuid().as_raw().to_string())
}
