//! Whoever holds a password or recovery key for any copy is told the step that gets their accounts back.

use super::sharing::{SHARED, carry, change_password, merge_what_waits, two_computers};
use crate::home::{Home, Ran};

/// The arguments of the command that the message ends with.
fn advice(ran: Ran) -> Vec<String> {
    let said = ran.fails(3, "countersign vault restore --go-back").err;
    said.rsplit(": countersign ")
        .next()
        .unwrap()
        .split_whitespace()
        .map(|word| word.trim_matches('"').into())
        .collect()
}

fn follow(home: &Home, advice: &[String], more: &[&str]) -> Ran {
    home.run(&advice.iter().map(String::as_str).chain(more.iter().copied()).collect::<Vec<_>>())
}

#[test]
fn a_password_that_was_changed_and_lost_elsewhere_is_undone() {
    for has_key in [false, true] {
        let [desk, laptop] = two_computers();
        desk.write("key", desk.run(&["vault", "recovery-key"]).ok());
        desk.add("Desk");
        carry(&desk, &laptop, SHARED);
        change_password(&laptop, "lost");
        laptop.add("Laptop");
        carry(&laptop, &desk, SHARED);
        // With no terminal to ask on, nothing goes back unless it is told to.
        desk.run(&["vault", "restore", "2"]).fails(3, "--go-back");
        if has_key {
            let refusal = desk.run(&["vault", "recover", "--recovery-key-file", "key"]);
            follow(&desk, &advice(refusal), &["--recovery-key-file", "key"]).ok();
        } else {
            follow(&desk, &advice(desk.run(&["list"])), &[]).ok();
        }
        assert_eq!(desk.issuers(), ["Desk", "VPN"]);

        desk.write("found", "lost");
        merge_what_waits(&desk, &["--other-password-file", "found"]).ok();
        desk.write("password", "lost");
        assert_eq!(desk.issuers(), ["Desk", "Laptop", "VPN"]);
    }
}

#[test]
fn a_vault_rebuilt_from_an_export_says_that_it_has_no_recovery_key() {
    let (old, new) = (Home::with_vault(), Home::new());
    old.add("Bank");
    old.run(&["export", "--format", "countersign", "--output", new.path("export").to_str().unwrap()]).ok();
    assert!(new.run(&["vault", "restore", "export"]).err.contains("no recovery key"));
    assert_eq!(new.json(&["vault", "check"])["has_recovery_key"], false);
    new.run(&["vault", "recovery-key"]).ok();
    assert_eq!(new.run(&["list"]).err, "");
}
