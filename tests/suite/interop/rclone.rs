//! Two computers that real `rclone bisync` keeps in step, through a third folder.

use std::fs;

use crate::cli::sharing::{SHARED, two_computers};
use crate::home::Home;

#[test]
#[ignore = "needs rclone"]
fn conflicts_come_to_the_same_result() {
    let ([desk, laptop], cloud) = (two_computers(), Home::new());
    let cloud = cloud.path("cloud");
    fs::create_dir(&cloud).unwrap();
    // With the vault alone in its folder, each change is to "all files", which bisync wants to be told is meant.
    let bisync =
        |home: &Home, option| drop(home.tool("rclone", &["bisync", "Sync", cloud.to_str().unwrap(), option]));
    let names = |home: &Home| home.tool("ls", &["Sync"]);
    [&desk, &laptop].iter().for_each(|home| bisync(home, "--resync"));
    for round in 1..=2 {
        desk.add(&format!("Desk {round}"));
        laptop.add(&format!("Laptop {round}"));
        laptop.run(&["code", "vpn"]).ok();
        [&desk, &laptop].iter().for_each(|home| bisync(home, "--force"));
        assert!(names(&laptop).lines().count() > 1, "no conflict");
        // In the second round both get the conflict files, and each merges them before it hears from the other.
        if round == 2 {
            bisync(&desk, "--force");
            desk.run(&["list"]).ok();
        }
        for home in [&laptop, &desk].repeat(4) {
            home.run(&["list"]).ok();
            bisync(home, "--force");
        }
        for home in [&desk, &laptop] {
            assert_eq!(
                (home.issuers().len(), &home.json(&["show", "vpn"])["counter"]),
                (1 + 2 * round, &round.into())
            );
            assert_eq!(names(home), "vault.countersign");
        }
        assert_eq!(fs::read(desk.path(SHARED)).unwrap(), fs::read(laptop.path(SHARED)).unwrap());
    }
}
