//! Saves that go wrong: failed and interrupted system calls, a full disk, a read-only folder, and kills.

use std::collections::HashSet;
use std::fs;
use std::process::Stdio;
use std::time::Instant;

use sha2::{Digest, Sha256};

use crate::home::{Home, PROGRAM, RFC_KEY, Ran, finish, key_named};

/// Everything that a save does to a file.
const CALLS: [&str; 12] = [
    "openat",
    "flock",
    "read",
    "write",
    "fsync",
    "lseek",
    "statx",
    "getdents64",
    "linkat",
    "renameat",
    "mkdir",
    "unlink",
];

fn home_with_counter() -> Home {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    // Enough backups for each save to thin them.
    (0..10).for_each(|_| drop(home.run(&["code", "vpn"]).ok()));
    home
}

fn counter(home: &Home) -> u64 {
    home.json(&["show", "vpn"])["counter"].as_u64().unwrap()
}

fn traced(home: &Home, options: &[&str]) -> (Ran, String) {
    let mut command = home.command("strace");
    command.args(["-o", "trace"]).args(options).args([PROGRAM, "--password-file", "password", "code", "vpn"]);
    (finish(&mut command, b""), fs::read_to_string(home.path("trace")).unwrap())
}

#[test]
#[ignore = "needs strace"]
fn a_failure_or_a_kill_at_each_call_of_a_save_loses_no_acknowledged_change() {
    let home = home_with_counter();
    let (_, trace) = traced(&home, &["-y"]);
    let (before, saving) = trace.split_at(trace.find("/lock\"").unwrap());
    let count =
        |lines: &str, call| lines.lines().filter(|line| line.starts_with(&format!("{call}("))).count();
    let (mut last, mut refusals) = (counter(&home), 0);
    for call in CALLS {
        let first = count(before, call).max(1);
        assert!(count(saving, call) > 0, "a save makes no {call} call");
        for (nth, fault) in
            (first..=count(&trace, call)).flat_map(|nth| [(nth, "error=EIO"), (nth, "signal=KILL")])
        {
            let (ran, _) = traced(&home, &["-e", &format!("inject={call}:{fault}:when={nth}")]);
            let now = counter(&home);
            let least = last + u64::from(!ran.out.is_empty());
            assert!((least..=last + 1).contains(&now), "{call} {nth} {fault}: from {last} to {now}, {ran:?}");

            assert!(ran.status != 101, "{call} {nth} {fault}: {ran:?}");
            refusals += usize::from(ran.status == 1);
            last = now;
        }
    }
    assert!(refusals >= 8, "only {refusals} faults were noticed");
    home.run(&["code", "vpn"]).ok();
    assert_eq!(fs::read_dir(home.vault().parent().unwrap()).unwrap().count(), 1);
}

/// Runs a script with mounts of its own, in which `app` is the program.
fn with_own_mounts(home: &Home, script: &str) -> Ran {
    let script = format!(r#"app() {{ "$0" --password-file password "$@"; }}; {script}"#);
    finish(home.command("unshare").args(["--map-root-user", "--mount", "sh", "-ec", &script, PROGRAM]), b"")
}

#[test]
#[ignore = "needs unshare and user namespaces"]
fn a_full_disk_refuses_a_change_and_still_gives_codes() {
    for folder in [".local", ".local/share", ".local/state"] {
        let home = home_with_counter();
        home.run(&["add", RFC_KEY, "--issuer", "Forge"]).ok();
        let script = format!(
            "cp -a {folder} aside; mount -t tmpfs -o size=256k tmpfs {folder}; cp -a aside/. {folder}
            cat /dev/zero > {folder}/filler 2>/dev/null || true
            for try in 1 2 3; do app add {key}$try$try --issuer Added 2>&1 | grep -c 'disk is full' || true; done
            app code forge --at 59; rm {folder}/filler; app add {key} --issuer Later >/dev/null; app list --json",
            key = "MZXW6YTBMZXW6YTBMZXW6YTBMZXW6Y",
        );
        let ran = with_own_mounts(&home, &script.replace("$try$try", "$((try + 1))A")).ok();
        let [first, _, last, code, list] = ran.splitn(5, '\n').collect::<Vec<_>>()[..] else {
            panic!("{ran}")
        };
        // With only the backups' disk full, one save succeeds, and the next does not start without its backup.
        let saved = usize::from(folder == ".local/state");
        assert_eq!((first == "0", last, code), (saved == 1, "1", "287082"), "{folder}");
        assert_eq!([list.matches("Added").count(), list.matches("Later").count()], [saved, 1], "{folder}");
    }
}

#[test]
#[ignore = "needs unshare and user namespaces"]
fn a_read_only_folder_refuses_a_change_and_still_gives_codes() {
    for folder in [".local", ".local/share"] {
        let home = home_with_counter();
        home.run(&["add", RFC_KEY, "--issuer", "Forge"]).ok();
        let script = format!("mount --bind -o ro {folder} {folder}; app code forge --at 59; app code vpn");
        assert_eq!(with_own_mounts(&home, &script).fails(1, "read-only").out, "287082\n");
        assert_eq!(counter(&home), 10);
    }
}

#[test]
#[ignore = "takes a while; COUNTERSIGN_KILLS sets how many"]
fn kills_at_random_moments_lose_no_acknowledged_change() {
    let wanted = std::env::var("COUNTERSIGN_KILLS").map_or(60, |count| count.parse().unwrap());
    let home = Home::with_vault();
    // Enough accounts for the save to be a good part of each run.
    let links: String =
        (0..300).map(|n| format!("otpauth://totp/Old{n}:?secret={}\n", key_named(&n.to_string()))).collect();
    home.run_with_input(&["import", "-"], links.as_bytes()).ok();
    let (mut acknowledged, mut kills, mut cut_short): (HashSet<_>, _, _) =
        (home.issuers().into_iter().collect(), 0, 0);
    let start = Instant::now();
    home.add("Timed");
    let usual = start.elapsed();
    for round in (0..20 * wanted).map(|round| format!("New{round}")) {
        let mut command = home.command(PROGRAM);
        command.args(["--password-file", "password", "add", &key_named(&round), "--issuer", &round]);
        let mut child = command.stderr(Stdio::null()).stdout(Stdio::null()).spawn().unwrap();
        std::thread::sleep(usual.mul_f64(0.3 + f64::from(Sha256::digest(&round)[0]) / 255.0));
        child.kill().unwrap();
        let status = child.wait().unwrap();
        assert!(status.code().is_none_or(|code| code == 0));
        let present: HashSet<_> = home.issuers().into_iter().collect();
        assert!(present.is_superset(&acknowledged) && (present.contains(&round) || !status.success()));
        kills += usize::from(!status.success());
        cut_short += usize::from(!status.success() && present.contains(&round));
        acknowledged = present;
        if kills >= wanted && cut_short > 0 {
            return println!("{kills} kills, {cut_short} of them after the new file was in place");
        }
    }
    panic!("none of {kills} kills landed in mid-save");
}

/// Runs `command` in a home from `prepare` with `fault` at its first, second and each further sync, and then `check`.
fn at_each_sync(prepare: impl Fn() -> Home, command: &[&str], fault: &str, check: impl Fn(&Home, &Ran)) {
    for nth in 1.. {
        let home = prepare();
        let mut strace = home.command("strace");
        strace.args(["-o", "trace", "-e", "trace=fsync", "-e", &format!("inject=fsync:{fault}:when={nth}")]);
        let ran = finish(strace.args([PROGRAM, "--password-file", "password"]).args(command), b"");
        let trace = fs::read_to_string(home.path("trace")).unwrap();
        if !trace.contains("INJECTED") && !trace.contains("killed by") {
            return assert!(nth > 3, "{trace}");
        }
        check(&home, &ran);
    }
}

#[test]
#[ignore = "needs strace"]
fn a_kill_at_any_point_of_the_upgrade_loses_nothing() {
    let old = crate::home::data("data/frozen/vault-1-history.countersign");
    let prepare = || {
        let home = crate::cli::frozen::home_with_format_1();
        fs::copy(&old, home.vault()).unwrap();
        home
    };
    at_each_sync(prepare, &["edit", "bank", "--name", "new"], "signal=KILL", |home, _| {
        assert_eq!(home.notes("bank"), ["second", "second", "first"]);
        home.run(&["edit", "bank", "--name", "newer"]).ok();
        let kept = home.tool("find", &[".local/state", "-path", "*/format-1/*.vault"]);
        assert_eq!(fs::read(home.path(&kept)).unwrap(), fs::read(&old).unwrap());
    });
}

#[test]
#[ignore = "needs strace"]
fn a_move_that_fails_or_is_killed_at_any_point_keeps_the_vault_and_its_backup_folder() {
    for fault in ["error=ENOSPC", "signal=KILL"] {
        at_each_sync(
            crate::cli::backup_folder::with_stick,
            &["vault", "move", "Sync/"],
            fault,
            |home, ran| {
                let is_moved = home.json(&["vault", "check"])["vault"].as_str().unwrap().contains("Sync");
                assert!(ran.status == -1 || is_moved == (ran.status == 0), "{ran:?}");
                assert!(
                    home.issuers() == ["Bank"] && home.json(&["vault", "backup-to"])["folder"].is_string(),
                    "{ran:?}"
                );
            },
        );
    }
}

#[test]
#[ignore = "needs unshare and user namespaces"]
fn a_change_that_found_no_room_for_its_backup_is_not_called_backed_up() {
    let home = crate::cli::backup_folder::with_stick();
    let script = "cp -a .local/state aside; mount -t tmpfs -o size=256k tmpfs .local/state; cp -a aside/. .local/state
        cat /dev/zero > .local/state/filler 2>/dev/null || true; app edit bank --name new; app vault backup-to --json";
    assert_eq!(with_own_mounts(&home, script).json()["up_to_date"], false);
}
