//! Enrolment and login against servers that misbehave. Every server here is our own, on loopback.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::*;
use crate::services::http::{self, web_url};
use crate::services::tiqr::{Link, Refusal};
use crate::testing::server::{Request, Server, login_link, metadata, reply};
use crate::testing::{Sandbox, png};

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.create([]);
    sandbox
}

fn offer_at(base: &str, options: &Options) -> Result<Offer, Error> {
    fetch_offer(&web_url(&format!("{base}/metadata?user=ann")).unwrap(), &[], options)
}

fn offer(server: &Server) -> Offer {
    offer_at(&format!("http://{}", server.host()), &Options::default()).unwrap()
}

fn enrol_at(sandbox: &Sandbox, server: &Server, replaces: &[Id]) -> Result<Id, Error> {
    Ok(enrol(&sandbox.stored(), &offer(server), replaces.into(), Vec::new(), &Options::default())?.1)
}

fn log_in_as(sandbox: &Sandbox, id: Id) -> Result<Vault, Error> {
    let Some(Ok(Link::Login(login))) = Link::read(&login_link("ann@")) else { panic!("not a login") };
    log_in(&sandbox.stored(), id, &login, &Options::default())
}

/// A server that is good except at `path`.
fn failing_at(path: &'static str, answer: impl Fn() -> Vec<u8> + Send + Sync + 'static) -> Server {
    Server::start(move |request: &Request| request.path.starts_with(path).then(&answer))
}

fn http_error(error: Error) -> http::Error {
    match error {
        Error::Tiqr(tiqr::Error::Http(error)) | Error::EnrolmentUnconfirmed(tiqr::Error::Http(error)) => {
            error
        }
        other => panic!("not an HTTP error: {other:?}"),
    }
}

/// Whether each account is pending, and whether it is in the trash.
fn states(sandbox: &Sandbox) -> Vec<(bool, bool)> {
    sandbox
        .stored()
        .accounts()
        .iter()
        .map(|account| (stored(account).unwrap().pending, account.trashed))
        .collect()
}

#[test]
fn the_secret_is_on_disk_before_the_server_sees_it() {
    let sandbox = Arc::new(sandbox());
    let (watched, was_saved) = (sandbox.clone(), Arc::new(AtomicBool::new(false)));
    let saw = was_saved.clone();
    let server = Server::start(move |request| {
        if request.path.starts_with("/enrol") {
            let vault = watched.stored();
            let account = stored(&vault.accounts()[0]).unwrap();
            saw.store(
                account.pending && account.secret.to_hex().expose() == request.field("secret"),
                Ordering::SeqCst,
            );
        }
        None
    });
    enrol_at(&sandbox, &server, &[]).unwrap();
    assert!(was_saved.load(Ordering::SeqCst));
    assert_eq!(states(&sandbox), [(false, false)]);

    let sent = &server.requests("/enrol?token=TOKEN")[0];
    assert_eq!((sent.field("secret").len(), sent.field("operation").as_str()), (64, "register"));
    assert_eq!(["notificationType", "notificationAddress"].map(|name| sent.field(name)), ["", ""]);
    for header in ["x-tiqr-protocol-version: 2", "accept: application/json", "user-agent: countersign/"] {
        assert!(sent.head.contains(header) && server.requests("/metadata")[0].head.contains(header));
    }
}

#[test]
fn a_lost_reply_keeps_both_accounts_until_a_login_confirms_the_new_one() {
    for lost in [
        Vec::new(),
        reply(504, "<html>Gateway timeout</html>"),
        reply(200, ""),
        reply(200, "<p>Thank you</p>"),
        reply(429, ""),
    ] {
        let sandbox = sandbox();
        let old = enrol_at(&sandbox, &Server::start(|_| None), &[]).unwrap();
        let server = failing_at("/enrol", move || lost.clone());
        assert!(matches!(enrol_at(&sandbox, &server, &[old]), Err(Error::EnrolmentUnconfirmed(_))));
        assert_eq!(server.requests("/enrol").len(), 1);
        assert_eq!(states(&sandbox), [(false, false), (true, false)]);

        log_in_as(&sandbox, sandbox.stored().accounts()[1].id).unwrap();
        assert_eq!(states(&sandbox), [(false, true), (false, false)]);
    }
}

#[test]
fn a_refused_enrolment_goes_to_the_trash_and_replaces_nothing() {
    let sandbox = sandbox();
    let old = enrol_at(&sandbox, &Server::start(|_| None), &[]).unwrap();
    let refusal = enrol_at(&sandbox, &failing_at("/enrol", || reply(200, r#"{"responseCode":101}"#)), &[old]);
    assert!(matches!(refusal, Err(Error::Tiqr(tiqr::Error::Refused(Refusal::Enrolment)))));
    assert_eq!(states(&sandbox), [(false, false), (true, true)]);
}

#[test]
fn a_server_that_hangs_is_given_up_on() {
    let (sandbox, options) =
        (sandbox(), Options { time_limit: Duration::from_secs(2), ..Options::default() });
    let server = failing_at("/enrol", || {
        std::thread::sleep(Duration::from_secs(600));
        Vec::new()
    });
    let error = enrol(&sandbox.stored(), &offer(&server), Vec::new(), Vec::new(), &options).unwrap_err();
    assert!(!error.to_string().contains("TOKEN"));
    assert!(matches!(http_error(error), http::Error::Timeout { .. }));
    assert_eq!(states(&sandbox), [(true, false)]);
}

#[test]
fn an_oversized_reply_is_refused_with_or_without_a_length() {
    for head in ["Content-Length: 99999999999\r\n", ""] {
        let server = failing_at("/", move || {
            [format!("HTTP/1.1 200 OK\r\n{head}\r\n").into_bytes(), vec![b' '; 3 << 20]].concat()
        });
        let error = offer_at(&format!("http://{}", server.host()), &Options::default()).unwrap_err();
        assert!(matches!(http_error(error), http::Error::TooLarge { .. }));
    }
}

#[test]
fn nothing_follows_a_redirect_to_another_origin() {
    let (sandbox, other) = (sandbox(), Server::start(|_| None));
    let redirect = |target: String| {
        move || format!("HTTP/1.1 307 \r\nLocation: {target}\r\nContent-Length: 0\r\n\r\n").into_bytes()
    };
    let away = redirect(format!("http://{}/enrol", other.host()));
    let errors = [
        offer_at(&format!("http://{}", failing_at("/metadata", away.clone()).host()), &Options::default())
            .unwrap_err(),
        enrol_at(&sandbox, &failing_at("/enrol", away.clone()), &[]).unwrap_err(),
        log_in_as(&sandbox, enrol_at(&sandbox, &failing_at("/login", away), &[]).unwrap()).unwrap_err(),
        enrol_at(&sandbox, &failing_at("/enrol", redirect("/enrol".into())), &[]).unwrap_err(),
    ];
    assert!(errors.into_iter().all(|error| matches!(http_error(error), http::Error::Redirect { .. })));
    assert!(other.requests("/").is_empty());

    let moved = failing_at("/enrol", redirect("/new-place".into()));
    enrol_at(&sandbox, &moved, &[]).unwrap();
    assert_eq!(moved.requests("/new-place")[0].field("operation"), "register");
}

#[test]
fn a_secret_that_was_never_sent_is_not_kept() {
    let (sandbox, server) = (sandbox(), Server::start(|_| None));
    let mut offer = offer(&server);
    offer.enrolment_url = web_url(&format!(
        "http://{}",
        std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap()
    ))
    .unwrap();
    let error = enrol(&sandbox.stored(), &offer, Vec::new(), Vec::new(), &Options::default()).unwrap_err();
    assert!(matches!(
        http_error(error),
        http::Error::NotConnected { connection_failure: http::ConnectionFailure::Refused, .. }
    ));
    assert_eq!(states(&sandbox), []);
}

/// 0.0.0.0 reaches our own server, yet does not count as loopback.
#[test]
fn plain_http_needs_consent_and_a_remote_server_cannot_point_at_loopback() {
    let (sandbox, allowing) = (sandbox(), Options { allow_plain: true, ..Options::default() });
    let server = Server::start(|_| None);
    let remote = format!("http://0.0.0.0:{}", server.port);
    assert!(matches!(
        http_error(offer_at(&remote, &Options::default()).unwrap_err()),
        http::Error::Plain { .. }
    ));
    assert!(server.requests("/").is_empty());

    let offer = offer_at(&remote, &allowing).unwrap();
    assert!(enrol(&sandbox.stored(), &offer, Vec::new(), Vec::new(), &Options::default()).is_err());
    assert!(server.requests("/enrol").is_empty());
    let (_, id) = enrol(&sandbox.stored(), &offer, Vec::new(), Vec::new(), &allowing).unwrap();
    log_in_as(&sandbox, id).unwrap();

    let inward = metadata(&format!("http://{}", server.host()), "ann").to_string();
    let pointing = failing_at("/metadata", move || reply(200, &inward));
    let error = offer_at(&format!("http://0.0.0.0:{}", pointing.port), &allowing).unwrap_err();
    assert!(matches!(http_error(error), http::Error::PointsInward { .. }));
}

#[test]
fn a_second_server_that_claims_a_service_id_changes_nothing_of_the_first() {
    let (sandbox, first, second) = (sandbox(), Server::start(|_| None), Server::start(|_| None));
    let id = enrol_at(&sandbox, &first, &[]).unwrap();
    let (before, claim) = (sandbox.stored(), offer(&second));
    assert!(Overlap::new(&before, &claim).warnings(&claim)[0].contains(&first.host()));

    enrol_at(&sandbox, &second, &[]).unwrap();
    assert_eq!(sandbox.stored().accounts()[0], before.accounts()[0]);
    log_in_as(&sandbox, id).unwrap();
    assert_eq!((first.requests("/login").len(), second.requests("/login").len()), (1, 0));
}

#[test]
fn a_logo_is_shrunk_and_kept_and_a_bad_one_is_dropped() {
    let sandbox = sandbox();
    for (logo, size) in [(png(512, 256), Some((128, 64))), (b"<svg/>".to_vec(), None), (png(5000, 1), None)] {
        let server = failing_at("/logo", move || reply(200, &logo));
        let id = enrol_at(&sandbox, &server, &[]).unwrap();
        add_logo(&sandbox.stored(), id, &offer(&server), &Options::default());
        let kept = sandbox.stored().account(id).unwrap().logo.as_ref().and_then(|logo| logo.picture());
        assert_eq!(kept.map(|picture| (picture.width(), picture.height())), size);
    }
}
