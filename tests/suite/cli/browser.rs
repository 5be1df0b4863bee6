//! Setting up the extension, and its native host with no app behind it.

use serde_json::{Value, json};

use crate::home::Home;

const HOSTS: [&str; 2] = [
    ".config/chromium/NativeMessagingHosts/app.countersign.browser.json",
    ".mozilla/native-messaging-hosts/app.countersign.browser.json",
];

fn read(home: &Home, name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(home.path(name)).unwrap()).unwrap()
}

fn framed(json: &str) -> Vec<u8> {
    [&(json.len() as u32).to_ne_bytes(), json.as_bytes()].concat()
}

#[test]
fn installing_registers_the_host_and_removing_leaves_only_the_users_own_files() {
    let home = Home::with_vault();
    let nothing = json!({ "browsers": [], "extension": null });
    assert_eq!(home.json(&["browser", "status"]), nothing);
    home.write(".config/vivaldi/Preferences", "{}");
    let installed = home.run_without_password(&["browser", "install", "--json"]).json();
    assert_eq!(installed["browsers"], json!(["Firefox", "Chrome", "Chromium", "Vivaldi"]));
    assert_eq!(home.json(&["browser", "status"]), installed);
    let folder = installed["extension"].as_str().unwrap();
    assert_eq!(read(&home, &format!("{folder}/manifest.json"))["manifest_version"], 3);
    assert_eq!(read(&home, HOSTS[0])["path"], crate::home::PROGRAM);

    home.write(&format!("{folder}/mine.txt"), "");
    assert_eq!(home.json(&["browser", "remove"]), nothing);
    assert!(HOSTS.iter().all(|host| !home.path(host).exists()) && home.vault().exists());
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn the_host_gives_nothing_by_itself_and_refuses_what_is_malformed_or_too_large() {
    let home = Home::with_vault();
    home.run(&["add", crate::home::RFC_KEY, "--issuer", "Forge", "--site", "forge.example"]).ok();
    home.run(&["browser", "install"]).ok();
    let [chromium, firefox] = HOSTS.map(|host| read(&home, host));
    let chromium = [chromium["allowed_origins"][0].as_str().unwrap()];
    let firefox = [HOSTS[1], firefox["allowed_extensions"][0].as_str().unwrap()];
    let fill =
        json!({ "token": "0".repeat(64), "ask": "fill", "origin": "https://forge.example" }).to_string();
    let input = [framed("{"), framed(&fill), u32::MAX.to_ne_bytes().into(), framed(&fill)].concat();
    let replies = |statuses: [&str; 3]| {
        statuses.map(|status| framed(&json!({ "status": status }).to_string())).concat()
    };

    // There is no display for the app to start on.
    let output = home.run_with_input(&chromium, &input).ok();
    assert_eq!(output.as_bytes(), replies(["badRequest", "unreachable", "tooLarge"]));
    home.run(&["browser", "remove"]).ok();
    assert_eq!(
        home.run_with_input(&firefox, &input).ok().as_bytes(),
        replies(["badRequest", "off", "tooLarge"])
    );
    assert_eq!(home.run_with_input(&["chrome-extension://another/"], &input).status, 2);
}

#[test]
fn a_site_can_be_widened_to_a_domain_but_not_to_a_public_suffix() {
    let home = Home::with_vault();
    home.add("Forge");
    assert_eq!(home.json(&["edit", "forge", "--site", "*.Forge.co.uk"])["sites"], json!(["*.forge.co.uk"]));
    assert!(home.run(&["edit", "forge", "--site", "*.co.uk"]).err.contains("one owner"));
    assert_eq!(home.json(&["edit", "forge", "--no-site", "*.forge.co.uk"])["sites"], json!([]));
}

#[test]
fn a_program_that_an_upgrade_has_replaced_registers_its_own_path() {
    let (home, folder) = (Home::with_vault(), tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
    let installed = folder.path().join("countersign");
    std::fs::hard_link(crate::home::PROGRAM, &installed).unwrap();
    let run_replaced =
        r#"exec 3<"$0" && rm "$0" && exec /proc/self/fd/3 --password-file password browser install"#;
    home.tool("sh", &["-c", run_replaced, installed.to_str().unwrap()]);
    let manifest = home.path(".mozilla/native-messaging-hosts/app.countersign.browser.json");
    let manifest: serde_json::Value = serde_json::from_slice(&std::fs::read(manifest).unwrap()).unwrap();
    assert_eq!(manifest["path"].as_str(), installed.to_str());
}
