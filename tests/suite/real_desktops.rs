//! Our package on real GNOME and Plasma, started as their menus start it. `docs/desktops.md` describes the rig.

mod leaving;
mod machine;
mod quick_codes;
mod scanning;
mod settling_in;

/// A test for each scenario on one desktop, with one package.
macro_rules! on {
    ($name:ident, $desktop:ident, $package:ident: $($file:ident::$scenario:ident),* $(,)?) => {
        mod $name {$(
            #[test]
            #[ignore = "needs root, debootstrap and tesseract"]
            fn $scenario() {
                use super::machine::{Desktop, Package, Setup};
                super::$file::$scenario(Setup { desktop: Desktop::$desktop, package: Package::$package });
            }
        )*}
    };
}

on!(gnome_48, Gnome48, Deb:
    scanning::a_new_user_scans_and_pastes_a_code,
    scanning::a_refusal_leaves_the_area_picker_and_can_be_undone,
    scanning::a_tiqr_login_by_scan_reaches_the_server,
    scanning::the_tray_scans_at_the_first_try_and_outlasts_a_screen_lock,
    scanning::a_code_is_found_on_a_second_monitor_of_another_scale,
    quick_codes::the_shortcut_is_asked_for_once_and_lasts_across_a_restart,
    quick_codes::the_desktops_search_copies_a_code_once_turned_on,
    quick_codes::a_code_is_typed_once_that_is_allowed,
    settling_in::the_theme_follows_the_desktop_at_six_starts_and_live,
    settling_in::a_second_launch_raises_the_same_window,
    settling_in::a_remembered_vault_is_ready_after_login,
    settling_in::polkit_undoes_a_quick_lock_and_cancel_does_not,
    settling_in::a_new_recovery_key_is_printed,
    leaving::a_copied_code_does_not_outlive_the_app,
    leaving::sleep_waits_for_the_lock,
);

on!(plasma_6, Plasma6, Deb:
    quick_codes::the_shortcut_is_asked_for_once_and_lasts_across_a_restart,
    quick_codes::the_desktops_search_copies_a_code_once_turned_on,
    quick_codes::a_code_is_typed_once_that_is_allowed,
    quick_codes::the_tray_copies_a_code,
    settling_in::the_theme_follows_the_desktop_at_six_starts_and_live,
    settling_in::a_second_launch_raises_the_same_window,
    settling_in::a_remembered_vault_is_ready_after_login,
);

on!(flatpak_on_gnome_48, Gnome48, Flatpak:
    scanning::a_new_user_scans_and_pastes_a_code,
    settling_in::a_remembered_vault_is_ready_after_login,
    leaving::the_command_and_the_screen_lock_the_one_app,
);

on!(flatpak_at_length_on_gnome_48, Gnome48, Flatpak:
    quick_codes::the_shortcut_is_asked_for_once_and_lasts_across_a_restart,
    quick_codes::a_code_is_typed_once_that_is_allowed,
    settling_in::a_second_launch_raises_the_same_window,
    settling_in::a_new_recovery_key_is_printed,
    leaving::a_copied_code_does_not_outlive_the_app,
);

on!(flatpak_at_length_on_plasma_6, Plasma6, Flatpak:
    quick_codes::the_tray_copies_a_code,
    settling_in::a_remembered_vault_is_ready_after_login,
    leaving::the_command_and_the_screen_lock_the_one_app,
);

on!(debian_12_gnome_43, Gnome43, Deb:
    scanning::a_new_user_scans_and_pastes_a_code,
    scanning::the_tray_scans_at_the_first_try_and_outlasts_a_screen_lock,
    quick_codes::the_desktops_search_copies_a_code_once_turned_on,
    quick_codes::a_code_is_typed_once_that_is_allowed,
    settling_in::the_theme_follows_the_desktop_at_six_starts_and_live,
    settling_in::a_second_launch_raises_the_same_window,
);

on!(debian_12_plasma_5, Plasma5, Deb:
    scanning::a_code_behind_the_window_is_scanned_with_no_keyboard,
    quick_codes::the_shortcut_is_asked_for_once_and_lasts_across_a_restart,
    quick_codes::the_desktops_search_copies_a_code_once_turned_on,
    quick_codes::a_code_is_typed_once_that_is_allowed,
    quick_codes::the_tray_copies_a_code,
    settling_in::the_theme_follows_the_desktop_at_six_starts_and_live,
    settling_in::a_second_launch_raises_the_same_window,
);
