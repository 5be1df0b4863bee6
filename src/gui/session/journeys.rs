//! The three layouts, menus, and the search that forgives.

use iced::keyboard::key::Named;
use iced::mouse::Button;
use iced::{Rectangle, Size};

use crate::account::Patch;
use crate::gui::journeys::*;

fn sized(width: f32) -> Journey {
    let mut journey = unlocked();
    journey.resize(width, 640.0);
    journey
}

#[test]
fn beside_the_details_a_click_chooses_and_the_code_or_enter_copies() {
    let mut journey = sized(1000.0);
    journey.sees("Click a row for details");
    journey.point_and_click("VPN");
    journey.sees("Counter-based · SHA1");
    journey.point_and_click("Forge");
    journey.sees("next 287 082 · 30 s");
    assert_eq!(journey.copied(), None);
    assert_eq!(journey.sandbox.stored().accounts()[2].credential.counter(), Some(0));
    journey.point_and_click("755 224");
    assert_eq!(journey.copied().as_deref(), Some("755224"));
    journey.wait(30);
    journey.press(Named::Enter);
    assert_eq!(journey.copied().as_deref(), Some("287082"));
}

#[test]
fn a_middle_width_drops_the_details_and_a_click_copies() {
    let mut journey = sized(700.0);
    journey.sees("All codes");
    journey.sees_no("Time-based");
    journey.point_and_click("Forge");
    assert_eq!(journey.copied().as_deref(), Some("755224"));
    journey.resize(500.0, 640.0);
    journey.sees_no("All codes");
    journey.press(Named::ArrowDown);
    journey.sees("More for VPN");
}

#[test]
fn the_details_lead_to_the_note_and_earlier_versions_only_by_the_password() {
    let mut journey = locked_with(accounts());
    let bank = journey.sandbox.stored().accounts()[0].id;
    for note in ["old words", "new words"] {
        let patch =
            Patch { note: Some(note.into()), add_sites: vec!["bank.example".into()], ..Patch::default() };
        journey.sandbox.stored().edit(bank, &patch).unwrap();
    }
    journey.submit(PASSWORD);
    journey.resize(1000.0, 640.0);
    journey.sees("bank.example");
    journey.sees_no(" words");
    journey.click("1 change to its key, note or settings");
    journey.submit(PASSWORD);
    journey.sees("old words");
}

#[test]
fn the_sidebar_counts_and_filters_from_any_pane() {
    let mut journey = sized(1000.0);
    assert!(journey.texts().join("|").contains("All codes|3|Tags|"));
    journey.sees("Not backed up");
    journey.click_through(&["Services", "Money"]);
    journey.sees("More for Bank");
    journey.sees_no("More for Forge");
}

#[test]
fn the_first_window_is_wide_and_a_remembered_size_stands() {
    let mut journey = unlocked();
    assert_eq!(journey.size().width, if is_wide() { 1000.0 } else { 460.0 });
    journey.resize(700.0, 500.0);
    journey.control('q');
    assert_eq!(journey.relaunch().size(), Size::new(700.0, 500.0));
}

#[test]
fn a_menu_opens_at_the_pointer_or_its_control_and_stays_inside_the_window() {
    let mut journey = unlocked_with((10..40).map(|number| account(&format!("Site {number}"), "")).collect());
    let window = Rectangle::with_size(journey.size());
    let pointer = journey.point_at("Site 10");
    journey.click_here(Button::Right, 1);
    let first = journey.bounds_of("Copy the code");
    assert!(first.y > pointer.y && first.position().distance(pointer) < 50.0);
    journey.press(Named::Escape);

    // The list has scrolled, and there is no room below.
    (0..29).for_each(|_| journey.press(Named::ArrowDown));
    let row = journey.bounds_of("Site 39");
    journey.shift(Named::F10);
    let (first, last) = (journey.bounds_of("Copy the code"), journey.bounds_of("Delete"));
    assert!(first.is_within(&window) && (0.0..60.0).contains(&(row.y - last.y)));
    journey.press(Named::ArrowUp);
    journey.press(Named::Enter);
    journey.sees_no("More for Site 39");

    let button = journey.bounds_of("Add an account");
    journey.click("Add an account");
    let item = journey.bounds_of("Ctrl+S");
    assert!(item.is_within(&window) && (0.0..60.0).contains(&(item.y - button.y)));
}

#[test]
fn initials_and_a_slip_find_an_account_below_the_real_matches() {
    let mut journey =
        unlocked_with(["Amazon Web Services", "Laws", "GitHub"].map(|it| account(it, "")).into());
    let listed = |journey: &mut Journey| {
        journey.texts().into_iter().filter(|it| it.starts_with("More for")).collect::<Vec<_>>()
    };
    journey.type_text("aws");
    assert_eq!(listed(&mut journey), ["More for Laws", "More for Amazon Web Services"]);
    journey.press(Named::Escape);
    journey.type_text("gihtub");
    assert_eq!(listed(&mut journey), ["More for GitHub"]);
}

#[test]
fn another_layout_keeps_the_place_in_the_list() {
    let mut journey = unlocked_with((10..90).map(|number| account(&format!("Site {number}"), "")).collect());
    journey.resize(1000.0, 640.0);
    journey.point_at("Site 12");
    let delta = iced::mouse::ScrollDelta::Pixels { x: 0.0, y: -48.0 * 40.0 };
    journey.mouse(iced::mouse::Event::WheelScrolled { delta });
    for width in [800.0, 460.0] {
        journey.resize(width, 640.0);
        assert!(journey.survey().found.iter().any(|found| found.text == "Site 50" && found.is_in_view()));
    }
}

#[test]
fn help_says_what_this_computer_lacks_and_what_to_do() {
    let mut journey = unlocked();
    journey.click_through(&["Settings", "Help", "Check this computer"]);
    journey.sees("install the AppIndicator extension");
    journey.sees("Choose a backup folder");
    journey.click("Done");
    journey.sees_no("AppIndicator");
}
