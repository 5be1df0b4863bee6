//! Notices a sleep afterwards, where logind does not announce it, as in a Flatpak.

use std::time::Duration;

use futures_util::{Stream, stream};
use rustix::time::{ClockId, clock_gettime};

const INTERVAL: Duration = Duration::from_secs(1);
/// The two clocks are not read at the same instant, and count whole seconds here.
const SHORTEST_SLEEP: i64 = 2;

/// Since the computer started.
pub fn seconds_asleep() -> i64 {
    clock_gettime(ClockId::Boottime).tv_sec - clock_gettime(ClockId::Monotonic).tv_sec
}

/// Yields after each sleep.
pub fn wakings(seconds_asleep: impl Fn() -> i64 + Copy) -> impl Stream<Item = ()> {
    stream::unfold(seconds_asleep(), move |mut before| async move {
        loop {
            tokio::time::sleep(INTERVAL).await;
            let now = seconds_asleep();
            if now - std::mem::replace(&mut before, now) > SHORTEST_SLEEP {
                return Some(((), now));
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use futures_util::StreamExt;

    #[tokio::test]
    async fn a_sleep_is_noticed_and_a_rounded_second_is_not() {
        let readings = RefCell::new([100, 101, 160, 160].into_iter());
        std::pin::pin!(super::wakings(|| readings.borrow_mut().next().unwrap())).next().await;
        assert_eq!(readings.borrow().len(), 1);
    }
}
