//! New keys for old accounts, new passwords at a prompt, and where secrets may be written.

use std::fs;
use std::os::unix::fs::{FileTypeExt, symlink};

use crate::home::{Home, RFC_CODES, RFC_KEY, field, key_named};
#[cfg(target_os = "linux")]
use crate::home::{PASSWORD, PROGRAM};

/// Runs a command on a terminal of its own, and answers each prompt once it shows. Returns all that it showed.
#[cfg(target_os = "linux")]
fn converse(home: &Home, arguments: &[&str], answers: &[(&str, &str)]) -> String {
    use std::io::{Read, Write};

    let mut master = super::bridge::bench::plug_in(home);
    let terminal = || fs::File::options().read(true).write(true).open(home.path("port")).unwrap();
    let mut command = home.command("setsid");
    command.args(["--ctty", "--wait", PROGRAM]).args(arguments);
    let mut child = command.stdin(terminal()).stdout(terminal()).stderr(terminal()).spawn().unwrap();
    drop(command);
    let (mut shown, mut byte) = (Vec::new(), [0]);
    let mut answers = answers.iter().peekable();
    while master.read_exact(&mut byte).is_ok() {
        shown.extend(byte);
        if let Some((_, answer)) = answers.next_if(|(prompt, _)| shown.ends_with(prompt.as_bytes())) {
            writeln!(master, "{answer}").unwrap();
        }
    }
    child.wait().unwrap();
    String::from_utf8_lossy(&shown).into()
}

fn new_link() -> String {
    format!("otpauth://totp/Forge:dev?secret={RFC_KEY}")
}

fn with_old_key() -> Home {
    let home = Home::with_vault();
    home.write("note", "1111-2222");
    let labels = "--issuer forge --name dev --tag Work --site forge.example --note-file note";
    home.run(&[vec!["add", &key_named("old")], labels.split(' ').collect()].concat()).ok();
    home
}

#[test]
fn replace_gives_an_account_the_new_key_and_keeps_the_rest() {
    let home = with_old_key();
    let before = home.json(&["show", "forge"]);
    for _ in 0..2 {
        assert_eq!(home.json(&["add", &new_link(), "--replace"]), before);
    }
    assert_eq!(home.run(&["code", "forge", "--at", "0"]).ok(), RFC_CODES[0]);
    assert_eq!(home.notes("forge")[0], "1111-2222");
    assert_eq!(field(&home.json(&["history", "forge", "--reveal"]), "secret"), [key_named("old")]);
}

#[test]
fn a_script_keeps_both_keys_unless_it_says_otherwise() {
    let home = with_old_key();
    let ran = home.run(&["add", &new_link()]);
    assert!(ran.status == 0 && ran.err.contains("--replace"), "{ran:?}");
    assert_eq!(home.issuers(), ["Forge", "forge"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_is_asked_whether_to_replace() {
    for (answer, accounts) in [("y", 1), ("n", 2)] {
        let home = with_old_key();
        converse(&home, &["--password-file", "password", "add", &new_link()], &[("[y/N] ", answer)]);
        assert_eq!(home.issuers().len(), accounts);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_weakest_passwords_are_refused_at_a_prompt_but_not_from_a_file() {
    let (home, init) = (Home::new(), ["init", "--kdf-cost", "15"]);
    let shown = converse(&home, &init, &[(": ", "a"), (": ", "password"), (": ", "qwerty123")]);
    assert!(shown.matches("too easy to guess").count() == 3 && !home.vault().exists(), "{shown}");
    converse(&home, &init, &[(": ", "a"), (": ", PASSWORD), (": ", PASSWORD)]);
    home.write("weak", "a");
    home.run(&["vault", "passwd", "--new-password-file", "weak"]).ok();
    home.run(&["list", "--password-file", "weak"]).ok();
}

#[test]
#[cfg(target_os = "linux")]
fn no_vault_is_made_if_its_recovery_key_cannot_be_shown() {
    let home = Home::new();
    let mut init = home.command(PROGRAM);
    init.args(["init", "--kdf-cost", "15", "--password-file", "password"]);
    assert_eq!(init.stdout(fs::File::create("/dev/full").unwrap()).output().unwrap().status.code(), Some(1));
    assert!(!home.vault().exists());
}

#[test]
fn no_vault_is_made_through_a_link_that_leads_nowhere() {
    let home = Home::new();
    fs::create_dir(home.path("unmounted")).unwrap();
    symlink("unmounted/vault", home.path("link")).unwrap();
    assert_eq!(home.run(&["init", "--vault", "link"]).fails(1, "broken link").out, "");
    assert!(!home.path("unmounted/vault").exists());
}

#[test]
fn force_replaces_an_export_but_never_a_pipe_or_a_vault() {
    let home = with_old_key();
    let export =
        |format, path| home.run(&["export", "--format", format, "--plaintext", "--force", "--output", path]);
    home.tool("mkfifo", &["pipe"]);
    export("otpauth", "pipe").fails(1, "is a pipe");
    assert!(home.path("pipe").metadata().unwrap().file_type().is_fifo());

    home.run(&["init", "--vault", "other", "--kdf-cost", "15"]).ok();
    let before = fs::read(home.path("other")).unwrap();
    for format in ["otpauth", "countersign"] {
        export(format, "other").fails(1, "is a Countersign vault");
        export(format, format).ok();
        export(format, format).ok();
    }
    assert_eq!(fs::read(home.path("other")).unwrap(), before);
}

#[test]
fn replace_does_not_guess_between_two_accounts_of_one_name() {
    let home = Home::with_vault();
    let add = |word, option| home.run(&["add", &key_named(word), "--issuer", "Mail", option]);
    ["one", "two"].into_iter().for_each(|word| drop(add(word, "--keep-both").ok()));
    add("three", "--replace").fails(4, "Several accounts");
}
