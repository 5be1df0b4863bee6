//! The settings and this computer's own files, as each release wrote them. The samples are never regenerated.

use super::Settings;
use crate::account::Account;
use crate::testing::{Sandbox, data};
use crate::util::files;

#[test]
fn the_settings_pin_pairings_recent_use_and_backup_folder_of_0_3_still_read() {
    let (sandbox, sample) = (Sandbox::new(), data("frozen/0.3"));
    let (app, store) = (&sandbox.app, &sandbox.app.store);
    files::copy(&sample.join("vault.countersign"), store.path()).unwrap();
    files::copy(&sample.join("settings.toml"), &app.settings_file).unwrap();
    for name in ["browsers", "copy-elsewhere", "quick-unlock", "usage", "window-size"] {
        let place = sandbox.folder.path().join("state/places").join(store.place());
        files::copy(&sample.join("local").join(name), &place.join(name)).unwrap();
    }
    let expected = Settings {
        browser: true,
        desktop_search: true,
        show_calculator: false,
        show_services: false,
        offer_pin: false,
        tiqr_hosts: vec!["*.campus.example".into()],
        ..Settings::default()
    };
    assert_eq!(app.load_settings(), (expected, None));
    assert_eq!(app.window_size(), Some((1000, 640)));
    assert_eq!(store.chosen_folder().unwrap().folder.to_str(), Some("/mnt/stick"));

    let vault = app.unlock("frozen password 3".into()).unwrap();
    assert_eq!(vault.pairings().iter().map(|it| &it.browser).collect::<Vec<_>>(), ["Chromium"]);
    assert_eq!(vault.account(vault.usage().recent[0]).map(Account::title).as_deref(), Some("Mailbox"));
    let (unwrapper, wrapped) = vault.wrap_key(&vault.quick_unlock());
    let opens =
        |pin: &str| unwrapper.open(store, &wrapped.clone().into(), Some(&pin.into())).unwrap().is_some();
    assert_eq!([opens("480271"), opens("480272")], [true, false]);
}

#[test]
fn the_settings_and_this_computers_records_of_0_4_still_read() {
    let (sandbox, sample) = (Sandbox::new(), data("frozen/0.4"));
    let (app, store) = (&sandbox.app, &sandbox.app.store);
    files::copy(&sample.join("vault.countersign"), store.path()).unwrap();
    files::copy(&sample.join("settings.toml"), &app.settings_file).unwrap();
    let state = sandbox.folder.path().join("state");
    for (from, to) in [("place", state.join("places").join(store.place())), ("computer", state)] {
        for file in files::entries(&sample.join(from)) {
            files::copy(&file, &to.join(file.file_name().unwrap())).unwrap();
        }
    }
    let (settings, warning) = app.load_settings();
    assert_eq!((settings.browser, settings.offer_menu_entry, warning), (true, false, None));
    assert!(settings.correction.is_some_and(|it| (60..=120).contains(&it.offset.seconds())));
    assert_eq!((app.window_size(), app.was_maximised()), (Some((900, 600)), true));
    assert_eq!(store.chosen_folder().unwrap().folder.to_str(), Some("/mnt/stick"));

    let vault = app.unlock("frozen password 4".into()).unwrap();
    assert_eq!(vault.pairings().iter().map(|it| &it.browser).collect::<Vec<_>>(), ["Chromium"]);
    assert_eq!(vault.account(vault.usage().recent[0]).map(Account::title).as_deref(), Some("Mailbox"));
    let (unwrapper, wrapped) = vault.wrap_key(&vault.quick_unlock());
    let opens =
        |pin: &str| unwrapper.open(store, &wrapped.clone().into(), Some(&pin.into())).unwrap().is_some();
    assert_eq!([opens("480271"), opens("480272")], [true, false]);

    let phone = super::phone::Phone::known(&vault);
    assert_eq!(phone.folder.as_deref().and_then(|it| it.to_str()), Some("/mnt/phone"));
    let comparison = phone.compare(&vault).unwrap();
    assert_eq!(comparison.on_both(), 1);
    assert_eq!(comparison.deleted_here().map(Account::title).collect::<Vec<_>>(), ["Forge"]);
}
