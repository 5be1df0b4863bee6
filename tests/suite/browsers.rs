//! The extension in real Chromium and Firefox, by its shortcuts, against pages on loopback.

mod real_apps;
mod seat;
mod site;

use self::seat::{APP, Browser, QUICK, Seat};
use self::site::{LOOK_ALIKE, OWN, SIBLING};
use crate::controls::Controls;
use crate::home::{Home, PASSWORD, eventually};
use crate::interop::privacyidea::PrivacyIdea;

macro_rules! in_each_browser {
    ($($test:ident),*) => {
        in_each_browser!(chromium, Chromium: $($test),*);
        in_each_browser!(firefox, Firefox: $($test),*);
    };
    ($module:ident, $browser:ident: $($test:ident),*) => {
        mod $module {
            $(
                #[test]
                #[ignore = "needs the browser, and what .ci/run installs"]
                fn $test() {
                    super::$test(super::Browser::$browser);
                }
            )*
        }
    };
}

in_each_browser!(
    an_account_scanned_from_a_page_fills_every_kind_of_field_there,
    nothing_is_filled_anywhere_else,
    a_relayed_tiqr_code_is_caught
);

fn https(host: &str) -> String {
    format!("https://{host}")
}

fn enrolment_link() -> String {
    format!("otpauth://totp/Forge:dev?secret={}", site::key())
}

fn unlock_in_small_window(seat: &Seat) {
    seat.await_focus(QUICK);
    seat.sees(QUICK, "Unlock to fill");
    seat.rig.type_text(PASSWORD);
    seat.rig.keys(&["Return"]);
}

fn an_account_scanned_from_a_page_fills_every_kind_of_field_there(browser: Browser) {
    let mut seat = Seat::start(browser, Home::with_vault());
    seat.site.visit(&https(OWN), "field", "");
    seat.use_popup("No account belongs", &["Return"]);
    seat.sees(seat.browser, "No QR code or key");
    seat.rig.keys(&["Escape"]);
    let page = seat.site.visit(&https(OWN), "belowTheFold", &enrolment_link());
    seat.use_popup("No account belongs", &["Return"]);
    seat.sees(APP, "browser fill it");
    let kept = eventually("the key on disk", || seat.rig.home.json(&["list", "--trash"]).get(0).cloned());
    assert_eq!(kept["never_added"], true);
    seat.await_focus(APP);
    seat.rig.keys(&["Return"]);
    let account = eventually("the account", || seat.rig.home.json(&["list"]).get(0).cloned());
    assert_eq!(account["sites"], serde_json::json!([OWN]));
    seat.await_fill(&page);

    let page = seat.site.visit(&https(OWN), "pin", "");
    seat.press_shortcut();
    seat.sees(seat.browser, "Click the field");
    assert_eq!(seat.site.text_at(&page), "");
    seat.click_on("Secret word");
    seat.await_fill(&page);

    for layout in ["field", "boxes", "react", "reactBoxes", "shadow", "halves", "decoys"] {
        let page = seat.site.visit(&https(OWN), layout, "");
        seat.press_shortcut();
        seat.await_fill(&page);
    }
    let frame = seat.site.address(&https(OWN), "field", "");
    seat.site.visit(&https(OWN), "frame", &frame);
    seat.press_shortcut();
    seat.await_fill(&frame);

    // Linked in the app's window, after which the fill goes on.
    let page = seat.site.visit(&https(SIBLING), "field", "");
    seat.use_popup("No account belongs", &["Down", "Return"]);
    seat.sees(APP, "Link an account");
    seat.await_focus(APP);
    seat.rig.keys(&["f", "Return"]);
    seat.sees(APP, "already belongs");
    seat.rig.approve("Link");
    seat.await_fill(&page);

    // With no app running the browser starts it, and it asks for the password.
    seat.app = None;
    let page = seat.site.visit(&https(OWN), "field", "");
    seat.press_shortcut();
    unlock_in_small_window(&seat);
    seat.await_fill(&page);

    seat.rig.home.run(&["open"]).ok();
    seat.rig.home.run(&["add", &crate::home::key_named("another"), "--issuer", "Admin", "--site", OWN]).ok();
    seat.sees(APP, "Admin");
    let page = seat.site.visit(&https(OWN), "field", "");
    seat.press_shortcut();
    seat.sees(seat.browser, "Link another");
    assert_eq!(seat.site.text_at(&page), "");
    seat.rig.keys(&["Down", "Return"]);
    seat.await_fill(&page);
    seat.focus(APP);
    seat.rig.keys(&["ctrl+q"]);
}

fn nothing_is_filled_anywhere_else(browser: Browser) {
    let home = Home::with_vault();
    home.run(&["add", &enrolment_link(), "--site", OWN]).ok();
    let seat = Seat::start(browser, home);
    for (origin, layout, words) in [
        (https(LOOK_ALIKE), "field", "No account belongs"),
        (format!("http://{OWN}"), "field", "not encrypted"),
        (https(SIBLING), "field", "No account belongs"),
        (https(OWN), "hidden", "No field for"),
        (https(OWN), "eight", "does not fit"),
    ] {
        let page = seat.site.visit(&origin, layout, "");
        seat.press_shortcut();
        seat.await_refusal(&page, words);
    }
    for (outer, inner, words) in [(OWN, LOOK_ALIKE, "No field for"), (LOOK_ALIKE, OWN, "No account belongs")]
    {
        let frame = seat.site.address(&https(inner), "field", "");
        seat.site.visit(&https(outer), "frame", &frame);
        seat.press_shortcut();
        seat.await_refusal(&frame, words);
    }

    // The page moves on while the app asks for the password: to another site, and within its own.
    for host in [LOOK_ALIKE, OWN] {
        seat.rig.home.run(&["lock"]).ok();
        seat.site.visit(&https(OWN), "field", "");
        seat.press_shortcut();
        seat.await_focus(QUICK);
        let page = seat.site.visit(&https(host), "field", "");
        unlock_in_small_window(&seat);
        seat.await_refusal(&page, "page changed");
    }

    // It does fill here, until the browser is revoked.
    let page = seat.site.visit(&https(OWN), "field", "");
    seat.press_shortcut();
    seat.await_fill(&page);
    seat.rig.home.run(&["browser", "remove"]).ok();
    seat.rig.home.run(&["browser", "install"]).ok();
    let page = seat.site.visit(&https(OWN), "field", "");
    seat.press_shortcut();
    seat.await_refusal(&page, "not paired");
}

fn a_key_that_is_only_text_is_added(seat: &Seat) {
    let page = seat.site.visit(&https(LOOK_ALIKE), "key", &site::key());
    seat.use_popup("No account belongs", &["Return"]);
    seat.sees(APP, "browser fill it");
    seat.await_focus(APP);
    seat.rig.keys(&["Return"]);
    seat.await_fill(&page);
}

fn a_relayed_tiqr_code_is_caught(browser: Browser) {
    let (server, home) = (PrivacyIdea::start(), Home::with_vault());
    home.run(&["tiqr", "enroll", "--yes", &server.enrolment_link("ann")]).ok();
    let seat = Seat::start(browser, home);
    let (link, transaction) = server.challenge("ann");

    seat.site.visit(&https(LOOK_ALIKE), "picture", &link);
    seat.use_popup("No account belongs", &["Return"]);
    seat.sees(APP, "phishing");
    seat.await_focus(APP);
    seat.rig.keys(&["Return"]);
    seat.rig.await_dialog(false);
    assert!(!server.is_answered(&transaction));

    // On the service's own host, and this time as a link.
    seat.site.visit("http://127.0.0.1", "link", &link);
    seat.use_popup("Link another", &["Return"]);
    seat.sees(APP, "known to belong");
    seat.rig.approve("Log in");
    eventually("the login", || server.is_answered(&transaction).then_some(()));
    seat.rig.await_dialog(false);
    a_key_that_is_only_text_is_added(&seat);
}
