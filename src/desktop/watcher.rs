//! Notices that the vault's file has changed, or has got a conflict file.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use futures_util::{Stream, StreamExt, stream};
use notify::{EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use tokio::sync::mpsc;

use crate::util::files;
use crate::vault::may_be_conflict_file;

/// A watch ends when its folder is replaced or unmounted, and hears nothing of other computers on a network disk.
const POLL_INTERVAL: Duration = Duration::from_secs(15);
/// For when the system has no watches left, and for a folder that does not exist yet.
const POLL_INTERVAL_WITHOUT_WATCH: Duration = Duration::from_secs(2);

struct Watch {
    file: PathBuf,
    events: (mpsc::Sender<()>, mpsc::Receiver<()>),
    watcher: Option<RecommendedWatcher>,
    modified: [Option<SystemTime>; 2],
}

/// Yields once at the start, in case of a change just before, and then after each change.
pub fn changes(file: &Path) -> impl Stream<Item = ()> + use<> {
    let mut watch =
        Watch { file: files::resolve(file), events: mpsc::channel(1), watcher: None, modified: [None; 2] };
    watch.renew();
    let later = stream::unfold(watch, |mut watch| async move {
        watch.next_change().await;
        Some(((), watch))
    });
    stream::once(async {}).chain(later)
}

fn modified(file: &Path) -> [Option<SystemTime>; 2] {
    [file, files::folder_of(file)].map(|path| path.metadata().and_then(|it| it.modified()).ok())
}

impl Watch {
    async fn next_change(&mut self) {
        loop {
            let interval = if self.watcher.is_some() { POLL_INTERVAL } else { POLL_INTERVAL_WITHOUT_WATCH };
            let was_told = tokio::time::timeout(interval, self.events.1.recv()).await.is_ok();
            let file = self.file.clone();
            let now = tokio::task::spawn_blocking(move || modified(&file)).await.unwrap_or_default();
            let has_changed = std::mem::replace(&mut self.modified, now) != now;
            if has_changed && !was_told {
                self.renew();
            }
            if has_changed || was_told {
                return;
            }
        }
    }

    fn renew(&mut self) {
        let file = self.file.clone();
        let sender = self.events.0.clone();
        let handler = move |event: notify::Result<notify::Event>| {
            let ours = |event: notify::Event| {
                event.paths.iter().any(|path| file.starts_with(path) || may_be_conflict_file(&file, path))
                    && !matches!(event.kind, EventKind::Access(_))
            };
            if event.map_or(true, |event| event.need_rescan() || ours(event)) {
                let _ = sender.try_send(());
            }
        };
        // A save replaces the file, so it is the folder that has to be watched.
        self.watcher = notify::recommended_watcher(handler).ok().and_then(|mut watcher| {
            watcher.watch(files::folder_of(&self.file), RecursiveMode::NonRecursive).ok().map(|()| watcher)
        });
        self.modified = modified(&self.file);
    }
}
