use std::cell::OnceCell;
use std::sync::LazyLock;

use global_hotkey::hotkey::HotKey;
use global_hotkey::{GlobalHotKeyEvent, GlobalHotKeyManager, HotKeyState};
use tokio::sync::broadcast;

use super::main_thread;
use crate::desktop::hotkey::{Event, Shortcut, Status};

/// The crate takes one handler for good.
static PRESSES: LazyLock<broadcast::Sender<()>> = LazyLock::new(|| {
    GlobalHotKeyEvent::set_event_handler(Some(|event: GlobalHotKeyEvent| {
        if event.state() == HotKeyState::Pressed {
            let _ = PRESSES.send(());
        }
    }));
    broadcast::Sender::new(1)
});

fn with_manager<T>(action: impl FnOnce(&GlobalHotKeyManager) -> T) -> Option<T> {
    thread_local!(static MANAGER: OnceCell<Option<GlobalHotKeyManager>> = const { OnceCell::new() });
    MANAGER.with(|manager| manager.get_or_init(|| GlobalHotKeyManager::new().ok()).as_ref().map(action))
}

struct Registration(HotKey);

impl Drop for Registration {
    fn drop(&mut self) {
        let keys = self.0;
        main_thread::post(move || drop(with_manager(|manager| manager.unregister(keys))));
    }
}

/// These systems give a shortcut without a question.
pub async fn ask_for(_: &Shortcut) -> bool {
    true
}

/// Returns only if there is no shortcut to be had.
pub async fn hold(shortcut: &Shortcut, report: impl Fn(Event)) -> Status {
    let Ok(keys) = String::from(shortcut.clone()).parse() else { return Status::Unsupported };
    let mut presses = PRESSES.subscribe();
    let _registration = Registration(keys);
    let register = move || with_manager(|manager| manager.register(keys).is_ok());
    let Some(is_ours) = main_thread::ask(register).await.flatten() else { return Status::Unsupported };
    report(Event::Status(if is_ours { Status::Works } else { Status::Taken }));
    loop {
        if presses.recv().await.is_ok() {
            report(Event::Pressed);
        }
    }
}
