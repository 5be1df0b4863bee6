//! Screen lockers that tell nobody. The screen is locked for as long as one of them runs.

use std::collections::HashMap;
use std::fs;

const NAMES: [&str; 7] = ["swaylock", "i3lock", "hyprlock", "gtklock", "waylock", "slock", "xsecurelock"];
/// How often a new process is looked at. It may be a script that is still to turn into a locker.
const LOOKS: u8 = 10;

/// How often each process has been found to be no locker. Reading them all each time would cost too much.
#[derive(Default)]
pub struct Lockers(HashMap<u32, u8>);

impl Lockers {
    pub fn any_runs(&mut self) -> bool {
        let (before, mut found) = (std::mem::take(&mut self.0), false);
        self.0.reserve(before.len());
        for entry in fs::read_dir("/proc").into_iter().flatten().flatten() {
            let Some(process) = entry.file_name().to_str().and_then(|name| name.parse().ok()) else {
                continue;
            };
            let looks = before.get(&process).copied().unwrap_or(0);
            if looks < LOOKS && is_own_locker(process) {
                found = true;
            } else {
                self.0.insert(process, LOOKS.min(looks + 1));
            }
        }
        found
    }

    /// Looks at the old processes too.
    pub fn any_runs_afresh(&mut self) -> bool {
        self.0.clear();
        self.any_runs()
    }
}

fn is_own_locker(process: u32) -> bool {
    let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
    let field = |name| status.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().next());
    field("Name:").is_some_and(|name| NAMES.contains(&name))
        && field("State:") != Some("Z")
        && field("Uid:") == Some(&rustix::process::getuid().as_raw().to_string())
}
