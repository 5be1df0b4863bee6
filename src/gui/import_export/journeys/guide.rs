//! The guide for moving in, and imports of what is in the trash.

use iced::keyboard::key::Named;

use crate::formats::export::Format;
use crate::gui::journeys::*;
use crate::qr::Modules;
use crate::testing::data;

fn at_guide(app: &str) -> Journey {
    let mut journey = unlocked_with(Vec::new());
    journey.click("Import from another app");
    journey.submit(app);
    journey
}

#[test]
fn an_apps_steps_lead_to_its_file() {
    let mut journey = at_guide("AEG");
    journey.sees("Settings › Import & Export");
    journey.sandbox.desktop().picked = Some(data("exports/aegis-encrypted.json"));
    journey.click("Open the file");
    journey.submit("pässword");
    journey.click("Add 2 accounts");
    journey.sees("More for Forge");
}

#[test]
fn an_app_with_no_export_says_so_and_an_unknown_one_gets_every_way() {
    let mut journey = at_guide("authy");
    journey.sees("Authy has no export");
    journey.sees_no("Open the file");
    journey.sandbox.desktop().screen = Some(crate::testing::qr_picture(&link("totp", "Forge:dev")));
    journey.click("Scan the screen");
    journey.sees("Add this account?");

    let mut journey = at_guide("unheard of");
    journey.sees("Look for an export");
    journey.sees("Paste");
}

#[test]
fn a_transfer_is_gathered_picture_by_picture() {
    let many: Vec<_> = (0..25).map(|number| account("Site", &number.to_string())).collect();
    let parts = Format::Google.plan(&many).transfer_links();
    let mut journey = at_guide("google");
    let open = |journey: &mut Journey, part: usize| {
        let file = journey.sandbox.folder.path().join(format!("{part}.png"));
        Modules::new(&parts[part]).unwrap().to_image().save(&file).unwrap();
        journey.sandbox.desktop().picked = Some(file);
        journey.click("Open pictures");
    };
    for part in [2, 0, 2] {
        open(&mut journey, part);
    }
    journey.sees("2 of 3 QR codes read · 15 accounts");
    journey.sees("number 2 is missing");
    journey.click("Review these");
    journey.sees("Add 15 accounts");
    journey.press(Named::Escape);
    open(&mut journey, 1);
    journey.click("Add 25 accounts");
    assert_eq!(journey.sandbox.stored().active().count(), 25);
}

fn with_forge_in_trash() -> Journey {
    let forge = otpauth::read(&link("totp", "Forge:dev")).unwrap();
    unlocked_with(vec![Account { trashed: true, note: "recovery".into(), ..forge }, account("Bank", "")])
}

fn notes(journey: &Journey) -> Vec<(String, String)> {
    journey.sandbox.stored().active().map(|it| (it.title(), it.note.expose().to_owned())).collect()
}

#[test]
fn a_key_that_is_in_the_trash_is_offered_back_with_its_note() {
    let mut journey = with_forge_in_trash();
    journey.control('n');
    journey.type_text(RFC_KEY);
    journey.sees("Forge (dev) has this key, and is in the trash");
    journey.press(Named::Enter);
    assert_eq!(notes(&journey), [("Forge".into(), "recovery".into()), ("Bank".into(), String::new())]);
}

#[test]
fn an_import_restores_from_the_trash_unless_told_not_to() {
    for (restores, title) in [(true, "Forge"), (false, "Again")] {
        let mut journey = with_forge_in_trash();
        let file = journey.sandbox.folder.path().join("export.csv");
        std::fs::write(&file, format!("name,secret\nFresh,MFRGGZDF\nAgain,{RFC_KEY}\n")).unwrap();
        journey.sandbox.desktop().picked = Some(file);
        journey.control('o');
        if !restores {
            journey.click("Restore 1 from the trash");
        }
        journey.click("Add 2 accounts");
        journey.sees("Added 2 accounts");
        let notes = notes(&journey);
        assert!(
            notes.len() == 3
                && notes.contains(&(title.into(), if restores { "recovery" } else { "" }.into()))
        );
    }
}
