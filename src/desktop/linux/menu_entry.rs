//! The desktop entry, for a program that came without one. Links need it, and so do the portals of newer desktops.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::desktop::{DESKTOP_ID, Error, own_program};
use crate::util::files;

const ENTRY: &str = include_str!("../../../packaging/linux/app.countersign.Countersign.desktop");
const ICON: &[u8] = include_bytes!("../../../assets/icon.svg");

pub fn user_data_folder() -> Option<PathBuf> {
    Some(directories::BaseDirs::new()?.data_dir().into())
}

pub fn system_data_folders() -> Vec<PathBuf> {
    let folders = std::env::var_os("XDG_DATA_DIRS").filter(|folders| !folders.is_empty());
    std::env::split_paths(&folders.unwrap_or("/usr/local/share:/usr/share".into())).collect()
}

fn entry_in(data_folder: &Path) -> PathBuf {
    data_folder.join(format!("applications/{DESKTOP_ID}.desktop"))
}

/// The desktop takes the first entry that it finds, and hides one whose program has gone.
pub fn is_missing() -> bool {
    let mut folders = user_data_folder().into_iter().chain(system_data_folders());
    let entry = folders.find_map(|folder| std::fs::read_to_string(entry_in(&folder)).ok());
    let has_gone = |program: &str| program.starts_with('/') && !Path::new(program).exists();
    entry.is_none_or(|entry| entry.lines().any(|line| line.strip_prefix("TryExec=").is_some_and(has_gone)))
}

pub fn add() -> Result<(), Error> {
    let folder = user_data_folder().ok_or(Error::NoHome)?;
    let entry = entry_in(&folder);
    let program = own_program().map_err(files::Error::writing(&entry))?;
    let plain = program.to_string_lossy().replace('\\', r"\\").replace('\n', r"\n");
    let text = ENTRY.replacen("Exec=", &format!("TryExec={plain}\nExec="), 1);
    let text = text.replace("\nExec=countersign", &format!("\nExec={}", quoted(&program)));
    files::replace(&folder.join(format!("icons/hicolor/scalable/apps/{DESKTOP_ID}.svg")), ICON)?;
    files::replace(&entry, text.as_bytes())?;
    // Only links need it.
    let _ = Command::new("update-desktop-database").arg(files::folder_of(&entry)).output();
    Ok(())
}

/// An `Exec` line is unescaped twice: as a string, and then as arguments.
pub fn quoted(path: &Path) -> String {
    let escape = |c| match c {
        '\\' => r"\\\\".into(),
        '"' | '`' | '$' => format!(r"\\{c}"),
        '%' => "%%".into(),
        '\n' => r"\n".into(),
        c => c.to_string(),
    };
    format!("\"{}\"", path.to_string_lossy().chars().map(escape).collect::<String>())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_is_quoted_as_the_desktop_entry_specification_has_it() {
        assert_eq!(super::quoted(r"/a b/$c\100%".as_ref()), r#""/a b/\\$c\\\\100%%""#);
    }
}
