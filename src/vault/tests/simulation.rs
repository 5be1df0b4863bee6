//! Three computers live through random histories on real files, beside a model of what each has been told.
//!
//! `COUNTERSIGN_HISTORIES` sets how many, and `COUNTERSIGN_FIRST_SEED` where to start.

mod mishaps;
mod model;
mod rules;
mod using;
mod world;

use self::world::World;
use crate::testing::dice;

const STEPS: usize = 40;

/// What went wrong, if anything did.
type Verdict<T = ()> = Result<T, String>;
/// A name, a weight, and what happens on the computer that is in use.
type Step = (&'static str, usize, fn(&mut World) -> Verdict);

fn play(seed: u64, sabotage: rules::Sabotage) -> Verdict {
    dice::seed(seed);
    let steps: Vec<_> = using::STEPS
        .iter()
        .chain(mishaps::STEPS)
        .flat_map(|step| std::iter::repeat_n(step, step.1))
        .collect();
    let (mut world, mut story) = (World::new()?, String::new());
    let mut live = || {
        for _ in 0..STEPS {
            if dice::roll(3) == 0 {
                world.go_to(dice::roll(3))?;
            }
            let (name, _, step) = dice::pick(&steps).unwrap();
            story += &format!("\n  {}: {name}", world.at);
            step(&mut world)?;
            rules::nothing_new_passes_for_backed_up(&world)?;
            world.back_up()?;
            sabotage(&mut world);
            rules::check(&world)?;
        }
        story += "\n  syncing";
        world.settle()
    };
    live().map_err(|fault| format!("seed {seed}: {fault}{story}"))
}

#[test]
fn no_history_breaks_a_rule_and_syncing_settles() {
    let number = |name, default| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let (first, count): (u64, u64) =
        (number("COUNTERSIGN_FIRST_SEED", 0), number("COUNTERSIGN_HISTORIES", 30));
    let faults: Vec<_> = (first..first + count).filter_map(|seed| play(seed, |_| {}).err()).take(3).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
#[test]
fn whichever_rule_is_undone_some_history_goes_wrong() {
    for (harm, sabotage) in rules::SABOTAGES {
        let is_caught =
            |seed| play(seed, sabotage).is_err_and(|fault| fault.lines().next().unwrap().contains(harm));
        assert!((0..50).any(is_caught), "{harm}");
    }
}
