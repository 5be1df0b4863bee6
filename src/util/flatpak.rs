//! Flatpak's sandbox, which shows only some of the computer's files.

use std::path::Path;
use std::sync::LazyLock;

pub fn is_inside() -> bool {
    static IS_INSIDE: LazyLock<bool> =
        LazyLock::new(|| cfg!(target_os = "linux") && Path::new("/.flatpak-info").exists());
    *IS_INSIDE
}

/// Inside it, whether this absolute path lies in the sandbox's own memory. The user's files are not there, and
/// what is written there is gone when the app ends.
#[cfg(unix)]
pub fn hides(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let device = |path: &Path| Some(path.metadata().ok()?.dev());
    ["/tmp", "/var/tmp"].iter().any(|temporary| path.starts_with(temporary))
        || path.ancestors().find_map(device) == device(Path::new("/"))
}

#[cfg(not(unix))]
pub fn hides(_: &Path) -> bool {
    false
}

/// Whether the document portal shows it, as it does with what is chosen in a Flatpak's file dialog. Such a path also works
/// outside the sandbox, but may end with a restart.
pub fn is_from_portal(path: &Path) -> bool {
    let in_runtime_folder =
        path.strip_prefix("/run/user").is_ok_and(|rest| rest.iter().nth(1).is_some_and(|it| it == "doc"));
    in_runtime_folder || path.starts_with("/run/flatpak/doc")
}
