//! Starting at login, by a desktop entry in the user's autostart folder.

use std::path::{Path, PathBuf};

use crate::desktop::{DESKTOP_ID, Error, launcher};
use crate::util::files;

fn entry() -> Option<PathBuf> {
    Some(directories::BaseDirs::new()?.config_dir().join(format!("autostart/{DESKTOP_ID}.desktop")))
}

pub fn is_on() -> bool {
    // A desktop's own settings switch an entry off by adding a line.
    let is_off = |line: &str| ["Hidden=true", "X-GNOME-Autostart-enabled=false"].contains(&line);
    entry()
        .and_then(|entry| std::fs::read_to_string(entry).ok())
        .is_some_and(|text| !text.lines().any(is_off))
}

pub fn set(on: bool, vault: Option<&Path>) -> Result<(), Error> {
    let entry = entry().unwrap_or_default();
    if !on {
        return Ok(files::remove(&entry)?);
    }
    let program = launcher().map_err(files::Error::writing(&entry))?;
    let vault = vault.map(|vault| format!(" --vault {}", quoted(vault))).unwrap_or_default();
    let text = format!(
        "[Desktop Entry]\nType=Application\nName=Countersign\nIcon={DESKTOP_ID}\nExec={}{vault} open --tray\n",
        quoted(&program)
    );
    Ok(files::replace(&entry, text.as_bytes())?)
}

/// An `Exec` line is unescaped twice: as a string, and then as arguments.
fn quoted(path: &Path) -> String {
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
