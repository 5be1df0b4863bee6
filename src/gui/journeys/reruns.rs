//! The journeys run in a narrow window, with the mouse. These tests run them all again in other ways.

use std::process::Command;

const STRICT: &str = "COUNTERSIGN_STRICT_JOURNEYS";
const WIDE: &str = "COUNTERSIGN_WIDE_JOURNEYS";

pub fn is_strict() -> bool {
    std::env::var_os(STRICT).is_some()
}

pub fn is_wide() -> bool {
    std::env::var_os(WIDE).is_some()
}

fn rerun(variables: &[&str]) {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.envs(variables.iter().map(|variable| (variable, "1")));
    let output =
        command.args(["::journeys::", "--skip", "reruns::", "--skip", "passer_by::"]).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && report.matches("... ok").count() > 50, "{report}");
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn every_journey_works_by_keyboard_alone_and_fits_in_every_language() {
    rerun(&[STRICT]);
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn every_journey_works_in_the_wide_window() {
    rerun(&[WIDE]);
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn every_journey_works_by_keyboard_alone_and_fits_in_every_language_in_the_wide_window() {
    rerun(&[STRICT, WIDE]);
}
