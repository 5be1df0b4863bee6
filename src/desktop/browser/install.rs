//! Telling the user's browsers of the native host, and writing the extension's folder.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use rust_embed::RustEmbed;
use serde_json::json;

use crate::desktop::{Error, Folders};
use crate::util::files;

const HOST: &str = "app.countersign.browser";
/// The first follows from the `key` in the extension's manifest. A store gives an id of its own, which goes here too.
const CHROMIUM_ORIGINS: &[&str] = &["chrome-extension://cfmaiihihalgpnedhkpolajcnockphop/"];
const FIREFOX_ID: &str = "{060d4bbe-90be-4329-abe2-f12cccade6ed}";
/// The first three are always told, so that one which is installed later finds us. The others only if they are there.
const USUAL: usize = 3;

/// Each browser, and the folder below the user's settings that holds its hosts' folder.
#[cfg(target_os = "linux")]
const BROWSERS: &[(&str, &str)] = &[
    ("Firefox", "~/.mozilla"),
    ("Chrome", "google-chrome"),
    ("Chromium", "chromium"),
    ("Brave", "BraveSoftware/Brave-Browser"),
    ("Edge", "microsoft-edge"),
    ("Vivaldi", "vivaldi"),
    ("LibreWolf", "~/.librewolf"),
];
#[cfg(target_os = "macos")]
const BROWSERS: &[(&str, &str)] = &[
    ("Firefox", "Mozilla"),
    ("Chrome", "Google/Chrome"),
    ("Chromium", "Chromium"),
    ("Edge", "Microsoft Edge"),
    ("Vivaldi", "Vivaldi"),
    ("LibreWolf", "LibreWolf"),
];
/// Here it is a key in the registry. Edge and others also look under Chrome's.
#[cfg(windows)]
const BROWSERS: &[(&str, &str)] =
    &[("Firefox", "Mozilla"), ("Chrome", r"Google\Chrome"), ("Chromium", "Chromium")];

#[derive(RustEmbed)]
#[folder = "assets/extension"]
struct Extension;

/// Whether these are the arguments with which a browser starts the host for our extension.
pub fn is_launch_by_browser(arguments: &[OsString]) -> bool {
    arguments.first().is_some_and(|it| CHROMIUM_ORIGINS.iter().any(|origin| it == origin))
        || matches!(arguments, [_, id] if id == FIREFOX_ID)
}

pub fn extension_folder() -> Option<PathBuf> {
    Some(Folders::find()?.data.join("extension"))
}

/// Writes the files that differ, so that a new release brings its own.
pub fn write_extension() -> Result<(), Error> {
    let folder = extension_folder().ok_or(Error::NoHome)?;
    for (name, file) in
        Extension::iter().filter_map(|name| Some((folder.join(&*name), Extension::get(&name)?)))
    {
        if std::fs::read(&name).ok().as_deref() != Some(&*file.data) {
            files::replace(&name, &file.data)?;
        }
    }
    Ok(())
}

pub fn install() -> Result<(), Error> {
    write_extension()?;
    let program =
        crate::desktop::own_program().map_err(files::Error::reading(Path::new(crate::desktop::APP_ID)))?;
    for (position, &(browser, place)) in BROWSERS.iter().enumerate() {
        let path = manifest_path(browser, place)?;
        if position >= USUAL && !files::folder_of(files::folder_of(&path)).exists() {
            continue;
        }
        let mut manifest = json!({ "name": HOST, "description": "Countersign", "path": program.to_string_lossy(), "type": "stdio" });
        if is_firefox(browser) {
            manifest["allowed_extensions"] = json!([FIREFOX_ID]);
        } else {
            manifest["allowed_origins"] = json!(CHROMIUM_ORIGINS);
        }
        files::replace(&path, format!("{manifest:#}\n").as_bytes())?;
        #[cfg(windows)]
        windows_registry::CURRENT_USER
            .create(registry_key(place))
            .and_then(|key| key.set_string("", path.to_string_lossy()))
            .map_err(|error| Error::Setting { detail: error.to_string() })?;
    }
    Ok(())
}

pub fn remove() -> Result<(), Error> {
    for &(browser, place) in BROWSERS {
        files::remove(&manifest_path(browser, place)?)?;
        #[cfg(windows)]
        let _ = windows_registry::CURRENT_USER.remove_tree(registry_key(place));
    }
    // File by file, so that nothing of the user's goes with the folder.
    let folder = extension_folder().ok_or(Error::NoHome)?;
    for path in Extension::iter().map(|name| folder.join(&*name)) {
        files::remove(&path)?;
        for parent in path.ancestors().skip(1).take_while(|parent| parent.starts_with(&folder)) {
            let _ = std::fs::remove_dir(parent);
        }
    }
    Ok(())
}

/// The browsers that have been told of a host which is still there.
pub fn registered() -> Vec<&'static str> {
    let has_host = |browser, place| {
        let manifest = std::fs::read(manifest_path(browser, place).ok()?).ok()?;
        let manifest: serde_json::Value = serde_json::from_slice(&manifest).ok()?;
        Some(Path::new(manifest["path"].as_str()?).exists())
    };
    BROWSERS.iter().filter(|(browser, place)| has_host(browser, place) == Some(true)).map(|it| it.0).collect()
}

fn is_firefox(browser: &str) -> bool {
    ["Firefox", "LibreWolf"].contains(&browser)
}

#[cfg(unix)]
fn manifest_path(_browser: &str, place: &str) -> Result<PathBuf, Error> {
    let user = directories::BaseDirs::new().ok_or(Error::NoHome)?;
    let folder = match place.strip_prefix("~/") {
        Some(place) => user.home_dir().join(place).join("native-messaging-hosts"),
        None => user.config_dir().join(place).join("NativeMessagingHosts"),
    };
    Ok(folder.join(format!("{HOST}.json")))
}

#[cfg(windows)]
fn manifest_path(browser: &str, _place: &str) -> Result<PathBuf, Error> {
    Ok(Folders::find().ok_or(Error::NoHome)?.state.join("browser-hosts").join(format!("{browser}.json")))
}

#[cfg(windows)]
fn registry_key(place: &str) -> String {
    format!(r"Software\{place}\NativeMessagingHosts\{HOST}")
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use serde_json::Value;
    use sha2::{Digest, Sha256};

    use super::*;

    fn json_of(name: &str) -> Value {
        serde_json::from_slice(&Extension::get(name).unwrap().data).unwrap()
    }

    #[test]
    fn the_manifest_has_our_ids_and_version_and_no_standing_access() {
        let manifest = json_of("manifest.json");
        let key = data_encoding::BASE64.decode(manifest["key"].as_str().unwrap().as_bytes()).unwrap();
        let halves =
            Sha256::digest(key)[..16].iter().flat_map(|byte| [byte >> 4, byte & 15]).collect::<Vec<_>>();
        let id: String = halves.into_iter().map(|half| char::from(b'a' + half)).collect();
        assert_eq!(format!("chrome-extension://{id}/"), CHROMIUM_ORIGINS[0]);
        assert_eq!(manifest["browser_specific_settings"]["gecko"]["id"], FIREFOX_ID);
        assert_eq!(manifest["version"], env!("CARGO_PKG_VERSION"));
        assert_eq!(manifest["permissions"], json!(["activeTab", "nativeMessaging", "scripting", "storage"]));
        for key in
            ["host_permissions", "content_scripts", "externally_connectable", "web_accessible_resources"]
        {
            assert!(manifest.get(key).is_none(), "{key}");
        }
    }

    #[test]
    fn the_extension_has_every_message_in_every_language() {
        let names = |language| {
            let messages = json_of(&format!("_locales/{language}/messages.json"));
            messages.as_object().unwrap().keys().cloned().collect::<BTreeSet<_>>()
        };
        for (language, _) in crate::i18n::LANGUAGES {
            assert_eq!(names(language), names("en"), "{language}");
        }
    }
}
