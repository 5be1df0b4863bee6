//! What needs the desktop's consent or the user's: screenshots, the shortcut, and the desktop's search.

use tokio::sync::mpsc;

use super::{Message, desktop_info};
use crate::app::Settings;
use crate::desktop::hotkey::{self, Status};
use crate::desktop::screen::Permission;
use crate::desktop::search::{Event, Match, Query};
use crate::gui::journeys::*;
use crate::gui::kit::command::Command;
use crate::testing::qr_picture;

fn after_refusing_a_screenshot() -> Journey {
    let mut journey = unlocked_with(Vec::new());
    let mut desktop = journey.sandbox.desktop();
    desktop.screen = Some(qr_picture(&link("totp", "Forge:dev")));
    (desktop.screen_permission, desktop.declines) = (Permission::Undecided, true);
    drop(desktop);
    journey.click("Scan the screen");
    journey.sees("Screenshots are not allowed");
    journey
}

#[test]
fn a_refused_screenshot_can_be_asked_for_again() {
    let mut journey = after_refusing_a_screenshot();
    journey.click_through(&["Cancel", "Scan the screen"]);
    assert_eq!(journey.sandbox.desktop().questions, 1);
    journey.sandbox.desktop().declines = false;
    journey.click("Ask again");
    journey.sees("Forge");
    assert_eq!(journey.sandbox.desktop().questions, 2);
}

#[test]
fn an_area_needs_no_permission() {
    let mut journey = after_refusing_a_screenshot();
    journey.click("Choose an area");
    journey.sees("Forge");
    assert_eq!(journey.sandbox.desktop().screen_permission, Permission::Denied);
}

fn with_shortcut_not_asked_for() -> Journey {
    let mut journey = unlocked();
    journey.click("Ask in a month");
    let status = hotkey::Event::Status(Status::NotAsked);
    journey.send(Message::DesktopInfo(desktop_info::Message::Hotkey(status)));
    journey.sees("Get a code in any program with Ctrl+Alt+Space.");
    assert_eq!(journey.sandbox.desktop().questions, 0);
    journey
}

#[test]
fn the_shortcut_is_asked_for_only_from_its_hint_and_a_no_is_remembered() {
    for (button, declines, questions, stays_on) in
        [("Turn on", false, 1, true), ("Turn on", true, 1, false), ("No, thanks", false, 0, false)]
    {
        let mut journey = with_shortcut_not_asked_for();
        journey.sandbox.desktop().declines = declines;
        journey.click(button);
        journey.sees_no("Get a code in any program");
        assert_eq!(journey.sandbox.desktop().questions, questions);
        assert_eq!(journey.sandbox.app.load_settings().0.use_hotkey, stays_on);
    }
}

#[test]
fn the_shortcut_can_be_turned_off_whatever_the_desktop_says() {
    for status in [Status::ChosenByDesktop("Meta+K".into()), Status::Unsupported, Status::Taken] {
        let mut journey = unlocked();
        journey.send(Message::DesktopInfo(desktop_info::Message::Hotkey(hotkey::Event::Status(status))));
        journey.click_through(&["Settings", "Desktop", "Off"]);
        assert!(!journey.sandbox.app.load_settings().0.use_hotkey);
    }
}

#[test]
fn of_quick_changes_to_one_setting_the_last_is_saved() {
    let mut journey = unlocked();
    journey.send(Message::Command(crate::gui::access::practise_password()));
    journey.submit(PASSWORD);
    let choose = |seconds| {
        let settings = Settings { clipboard_seconds: seconds, ..Settings::default() };
        Message::Command(Command::Configure(Box::new(settings), Vec::new()))
    };
    for last in 20..30 {
        journey.send_together([11, 12, 13, 14, 15, 16, 17, last].map(choose));
        assert_eq!(journey.sandbox.app.load_settings().0.clipboard_seconds, last);
    }
}

fn search(journey: &mut Journey, words: &str) -> Vec<Match> {
    let (answer, mut answers) = mpsc::unbounded_channel();
    journey.send(Message::DesktopSearch(Event::Find(Query::Words(words.into()), answer)));
    answers.try_recv().unwrap_or_default()
}

#[test]
fn the_desktops_search_gets_names_only_when_turned_on_and_unlocked() {
    let mut journey = unlocked();
    journey.send(Message::DesktopSearch(Event::Offered(true)));
    let forge = journey.sandbox.stored().accounts()[1].id;
    journey.send(Message::DesktopSearch(Event::Copy(forge)));
    assert_eq!((search(&mut journey, "for"), journey.copied()), (Vec::new(), None));

    journey.click_through(&["Settings", "Desktop", "Show accounts in the desktop’s search"]);
    journey.submit(PASSWORD);
    let wanted = Match { id: forge, title: "Forge".into(), name: "dev".into() };
    assert_eq!(search(&mut journey, "for"), [wanted]);
    journey.send(Message::DesktopSearch(Event::Copy(forge)));
    assert_eq!(journey.copied().as_deref(), Some("755224"));

    journey.control('l');
    journey.send(Message::DesktopSearch(Event::Copy(forge)));
    assert_eq!((search(&mut journey, "for"), journey.copied()), (Vec::new(), None));
}

fn after_cargo_install() -> Journey {
    let mut journey = unlocked();
    journey.click("Ask in a month");
    journey.sees_no("applications menu");
    journey.sandbox.desktop().lacks_menu_entry = true;
    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.sees("Add Countersign to your applications menu?");
    journey
}

#[test]
fn a_missing_menu_entry_is_offered_once_and_can_be_added_later() {
    let mut journey = after_cargo_install();
    journey.click("No, thanks");
    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.sees_no("applications menu");
    journey.control(',');
    journey.click_through(&["Desktop", "Add to the applications menu"]);
    journey.sees("is now in the applications menu");
    assert!(!journey.sandbox.desktop().lacks_menu_entry);
}

#[test]
fn after_typing_ctrl_z_is_the_fields_and_not_the_toasts() {
    let mut journey = unlocked();
    journey.hold(iced::keyboard::Modifiers::SHIFT, iced::keyboard::key::Named::Delete);
    journey.sees("Undo");
    journey.type_text("x");
    journey.control('z');
    assert_eq!(journey.sandbox.stored().trash().count(), 1);
}
