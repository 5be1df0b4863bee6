//! The order of the list where it is not by name.

use std::collections::{HashMap, HashSet};

use crate::account::{Account, Id};

/// No longer than this, a name is hardly ever cut.
const SHORT_NAME: usize = 14;

/// `all` with each of `moving` one place further among those that are `listed`.
pub fn shifted(mut all: Vec<Id>, listed: &HashSet<Id>, moving: &HashSet<Id>, upwards: bool) -> Vec<Id> {
    let mut places: Vec<_> = (0..all.len()).filter(|&place| listed.contains(&all[place])).collect();
    if !upwards {
        places.reverse();
    }
    for pair in places.windows(2) {
        if !moving.contains(&all[pair[0]]) && moving.contains(&all[pair[1]]) {
            all.swap(pair[0], pair[1]);
        }
    }
    all
}

/// `all` with `moving` right after `neighbour`, or right before it.
pub fn moved_beside(mut all: Vec<Id>, moving: Id, neighbour: Id, after: bool) -> Vec<Id> {
    all.retain(|&id| id != moving);
    let place =
        all.iter().position(|&id| id == neighbour).map_or(all.len(), |place| place + usize::from(after));
    all.insert(place, moving);
    all
}

/// For each account with a long name, those whose names begin most like it, wherever they are listed.
pub fn lookalikes<'a>(accounts: impl Iterator<Item = &'a Account>) -> HashMap<Id, Vec<Id>> {
    let mut long: Vec<_> = accounts.filter(|it| it.issuer.len().max(it.name.len()) > SHORT_NAME).collect();
    long.sort_by_key(|account| (&account.issuer, &account.name));
    let long: Vec<_> = long.iter().map(|account| account.id).collect();
    let around = |at: usize| long[at.saturating_sub(1)..long.len().min(at + 2)].to_vec();
    (0..long.len()).map(|at| (long[at], around(at))).collect()
}
