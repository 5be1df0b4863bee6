//! Notices that the vault's file has changed, or has got a conflict copy.

use std::path::Path;
use std::time::Duration;

use futures_util::{Stream, stream};
use notify::{EventKind, RecursiveMode, Watcher};
use tokio::sync::mpsc;

use crate::files;
use crate::vault::is_conflict_copy;

/// For when the system has no watches left, and for a folder that does not exist yet.
const POLL_INTERVAL: Duration = Duration::from_secs(2);

/// Yields once at the start, in case of a change just before, and then after each change.
pub fn changes(file: &Path) -> impl Stream<Item = ()> + use<> {
    let file = files::resolve(file);
    let folder = files::folder_of(&file).to_owned();
    let (sender, receiver) = mpsc::channel(1);
    let _ = sender.try_send(());
    let handler = move |event: notify::Result<notify::Event>| {
        let ours = |event: notify::Event| {
            event.paths.iter().any(|path| *path == file || is_conflict_copy(&file, path))
                && !matches!(event.kind, EventKind::Access(_))
        };
        if event.map_or(true, |event| event.need_rescan() || ours(event)) {
            let _ = sender.try_send(());
        }
    };
    // A save replaces the file, so it is the folder that has to be watched.
    let watcher = notify::recommended_watcher(handler).ok();
    let watcher = watcher
        .and_then(|mut watcher| watcher.watch(&folder, RecursiveMode::NonRecursive).ok().map(|()| watcher));
    stream::unfold((receiver, watcher), |(mut receiver, watcher)| async {
        if receiver.recv().await.is_none() {
            tokio::time::sleep(POLL_INTERVAL).await;
        }
        Some(((), (receiver, watcher)))
    })
}
