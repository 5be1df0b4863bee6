//! The socket between the native host and the app. Unlike the instance's own it answers, so it exists only on request.

use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};

use futures_util::Stream;
use tokio::sync::Semaphore;
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};

use super::arrivals::{self, Arrival};
use super::message::{self, Reply, Request};
use crate::desktop::instance::channel::{self, Acceptor, Connection};
use crate::desktop::{Error, runtime};
use crate::util::files;
use crate::util::secret::Secret;

/// More than can wait for the user at one time, so that the others are always answered.
const MOST_AT_ONCE: usize = 8;

type Calls = UnboundedSender<Result<Call, Error>>;

#[derive(Debug, Clone)]
pub struct Call {
    pub request: Arc<Request>,
    pub caller: Caller,
}

/// Waits for one reply. When the last clone is dropped without any, it hears that the user cancelled.
#[derive(Debug, Clone)]
pub struct Caller(pub Sender<Reply>);

impl Caller {
    pub fn tell(&self, reply: Reply) {
        let _ = self.0.send(reply);
    }
}

fn path(instance: &str) -> Result<PathBuf, Error> {
    Ok(channel::folder()?.join(instance).with_extension("web"))
}

/// Listens for as long as the stream is kept. An error is its last item.
pub fn serve(instance: String) -> impl Stream<Item = Result<Call, Error>> {
    let (calls, mut receiver) = unbounded_channel();
    runtime().spawn(async move {
        // A new release brings its own extension.
        runtime().spawn_blocking(super::install::write_extension);
        let bound = path(&instance).and_then(|path| {
            let _ = std::fs::remove_file(&path);
            Ok((channel::bind(&path).map_err(files::Error::writing(&path))?, path))
        });
        let (acceptor, path) = match bound {
            Ok(bound) => bound,
            Err(error) => return drop(calls.send(Err(error))),
        };
        let is_over = Arc::new(AtomicBool::new(false));
        let flag = is_over.clone();
        let sender = calls.clone();
        std::thread::spawn(move || accept(&acceptor, &flag, &sender));
        calls.closed().await;
        is_over.store(true, Ordering::SeqCst);
        // Wakes the thread, so that it ends.
        let _ = channel::connect(&path);
        let _ = std::fs::remove_file(&path);
    });
    futures_util::stream::poll_fn(move |context| receiver.poll_recv(context))
}

fn accept(acceptor: &Acceptor, is_over: &AtomicBool, calls: &Calls) {
    let ((arriving, connections), calls) = (mpsc::sync_channel(0), calls.clone());
    std::thread::spawn(move || {
        let turns = Arc::new(Semaphore::new(MOST_AT_ONCE));
        arrivals::gather(&connections, |arrival| {
            let turn = runtime().block_on(turns.clone().acquire_owned());
            let calls = calls.clone();
            std::thread::spawn(move || {
                answer(arrival, &calls);
                drop(turn);
            });
        });
    });
    let connections = std::iter::repeat_with(|| channel::accept(acceptor)).flatten();
    let _ = connections.take_while(|_| !is_over.load(Ordering::SeqCst)).try_for_each(|it| arriving.send(it));
}

fn answer(mut arrival: Arrival, calls: &Calls) {
    let ask = |request: Result<Request, message::Error>| {
        let (Ok(request), (sender, replies)) = (request, mpsc::channel()) else { return Reply::BadRequest };
        let _ = calls.send(Ok(Call { request: Arc::new(request), caller: Caller(sender) }));
        replies.recv().unwrap_or(Reply::Cancelled)
    };
    let reply = match arrival.is_long().then(|| ask(Request::to_admit(&arrival.bytes[4..]))) {
        Some(Reply::Paired) | None => {
            let json = message::read(&mut arrival.bytes.as_slice().chain(&mut arrival.connection));
            ask(json.and_then(|json| Request::parse(json.expose())))
        }
        Some(refusal) => refusal,
    };
    let _ = message::write(&mut arrival.connection, &reply.to_json());
    crate::util::hardening::wipe_stack();
}

/// The host's end.
pub struct Line(Connection);

impl Line {
    pub fn connect(instance: &str) -> Option<Self> {
        channel::connect(&path(instance).ok()?).ok().map(Self)
    }

    /// Waits for as long as the user takes.
    pub fn exchange(mut self, request: &Secret) -> Option<Secret> {
        // A long message may be refused before all of it is written.
        let _ = message::write(&mut self.0, request);
        message::read(&mut self.0).ok()
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Write;

    use super::*;
    use crate::desktop::browser::message::Ask;

    #[test]
    fn a_stranger_neither_keeps_a_paired_browser_out_nor_has_a_long_message_read() {
        let folder = tempfile::tempdir().unwrap();
        let (path, (calls, mut called)) = (folder.path().join("socket"), unbounded_channel());
        let acceptor = channel::bind(&path).unwrap();
        std::thread::spawn(move || accept(&acceptor, &AtomicBool::new(false), &calls));
        let scan = |digit: &str| {
            let token = digit.repeat(64);
            let picture = "A".repeat(1 << 22);
            Secret::from(
                format!(r#"{{"token": "{token}", "ask": "scan", "picture": "{picture}"}}"#).into_bytes(),
            )
        };
        let paired = Request::parse(scan("0").expose()).unwrap().fingerprint();
        std::thread::spawn(move || {
            while let Some(Ok(Call { request, caller })) = called.blocking_recv() {
                caller.tell(match (request.ask, request.fingerprint() == paired) {
                    (Ask::Admit, true) => Reply::Paired,
                    (Ask::Admit, false) => Reply::Unpaired,
                    _ => Reply::Done,
                });
            }
        });
        let idle: Vec<_> = (0..200).map(|_| channel::connect(&path).unwrap()).collect();
        idle.iter().for_each(|mut connection| drop(connection.write(&[9])));

        let ask = |digit| Line(channel::connect(&path).unwrap()).exchange(&scan(digit));
        assert_eq!([ask("0"), ask("1")], [Reply::Done, Reply::Unpaired].map(|reply| Some(reply.to_json())));
    }
}
