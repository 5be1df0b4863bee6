use std::path::PathBuf;

use super::APP_ID;

pub struct Folders {
    pub data: PathBuf,
    pub config: PathBuf,
    pub state: PathBuf,
}

impl Folders {
    /// The XDG variables count on every system, which lets the program run from a memory stick.
    pub fn find() -> Option<Self> {
        // The same as outside, and not those that Flatpak names, which it offers to delete along with the app.
        if crate::util::flatpak::is_inside() {
            let folder = |kind, usual| {
                let given = std::env::var_os(format!("HOST_XDG_{kind}_HOME")).map(PathBuf::from);
                Some(
                    given
                        .filter(|path| path.is_absolute())
                        .or(Some(std::env::home_dir()?.join(usual)))?
                        .join(APP_ID),
                )
            };
            let (data, config) = (folder("DATA", ".local/share")?, folder("CONFIG", ".config")?);
            return Some(Self { data, config, state: folder("STATE", ".local/state")? });
        }
        let usual = directories::ProjectDirs::from("", "", APP_ID)?;
        let folder = |variable, usual: &std::path::Path| {
            let given = std::env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
            given.map_or_else(|| usual.into(), |given| given.join(APP_ID))
        };
        Some(Self {
            data: folder("XDG_DATA_HOME", usual.data_dir()),
            config: folder("XDG_CONFIG_HOME", usual.config_dir()),
            state: folder("XDG_STATE_HOME", usual.state_dir().unwrap_or(usual.data_local_dir())),
        })
    }
}
