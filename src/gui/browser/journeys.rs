//! The extension's calls, as the shell gets them from the channel.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use iced::keyboard::key::Named;
use serde_json::{Value, json};

use crate::desktop::browser::channel::{Call, Caller};
use crate::desktop::browser::message::{Reply, Request};
use crate::desktop::instance;
use crate::gui::journeys::*;
use crate::gui::shell::{Message, browsing};
use crate::testing::server::{Server, login_link};

const FORGE: &str = "https://login.forge.example";
/// RFC 4226's first two codes. The pretend clock stands in the step of the first.
const CODES: [&str; 2] = ["755224", "287082"];

fn call(journey: &mut Journey, mut request: Value) -> Receiver<Reply> {
    request.as_object_mut().unwrap().entry("token").or_insert("0".repeat(64).into());
    let (sender, replies) = mpsc::channel();
    let request = Arc::new(Request::parse(request.to_string().as_bytes()).unwrap());
    journey.send(Message::Browser(browsing::Message::Called(Ok(Call { request, caller: Caller(sender) }))));
    replies
}

fn ask(journey: &mut Journey, question: &str, origin: &str) -> Reply {
    call(journey, json!({ "ask": question, "origin": origin })).try_recv().unwrap()
}

fn code(code: &str) -> Reply {
    Reply::Code { code: code.into(), wait: None }
}

fn nothing() -> Reply {
    Reply::Accounts { accounts: Vec::new() }
}

fn agree(journey: &mut Journey, button: &str) {
    journey.wait(1);
    journey.click(button);
}

fn at(site: &str, link: &str) -> Account {
    Account { sites: vec![site.into()], ..otpauth::read(link).unwrap() }
}

fn forge() -> Account {
    at("login.forge.example", &link("totp", "Forge:dev"))
}

fn open_settings(journey: &mut Journey) {
    journey.control(',');
    journey.click("Browser");
}

fn set_up(accounts: Vec<Account>) -> Journey {
    let mut journey = unlocked_with(accounts);
    journey.sandbox.desktop().time = 0;
    open_settings(&mut journey);
    journey.click("Set up the extension");
    journey.submit(PASSWORD);
    journey
}

fn paired(accounts: Vec<Account>) -> Journey {
    let mut journey = set_up(accounts);
    let pairing = call(&mut journey, json!({ "ask": "pair", "browser": "Firefox" }));
    journey.sees("316 305");
    agree(&mut journey, "Pair");
    assert_eq!(pairing.try_recv(), Ok(Reply::Paired));
    journey
}

fn scan(journey: &mut Journey, origin: &str, link: &str) -> Receiver<Reply> {
    let links = ["https://search.example/?q=a&s=b", "steam://run/440", link];
    call(journey, json!({ "ask": "scan", "origin": origin, "links": links }))
}

fn sites(journey: &Journey) -> Vec<Vec<String>> {
    journey.sandbox.stored().active().map(|account| account.sites.clone()).collect()
}

#[test]
fn only_a_paired_browser_is_answered_and_only_until_it_is_revoked() {
    let mut journey = unlocked_with(vec![forge()]);
    assert_eq!(ask(&mut journey, "pair", ""), Reply::Off);

    let mut journey = set_up(vec![forge()]);
    assert!(journey.sandbox.desktop().browsers_are_set_up);
    let pairing = call(&mut journey, json!({ "ask": "pair", "browser": "Firefox" }));
    journey.point_and_click("Pair");
    journey.wait(1);
    journey.press(Named::Enter);
    assert_eq!(pairing.try_recv(), Err(TryRecvError::Disconnected));
    assert_eq!(ask(&mut journey, "fill", FORGE), Reply::Unpaired);

    let mut journey = paired(vec![forge()]);
    assert_eq!(ask(&mut journey, "fill", FORGE), code(CODES[0]));
    for question in ["status", "accounts", "fill", "link", "scan"] {
        let other = call(&mut journey, json!({ "token": "1".repeat(64), "ask": question, "origin": FORGE }));
        assert_eq!(other.try_recv(), Ok(Reply::Unpaired));
    }
    journey.click("Revoke");
    journey.sees("None yet");
    assert_eq!(
        [ask(&mut journey, "fill", FORGE), ask(&mut journey, "accounts", FORGE)],
        [Reply::Unpaired, Reply::Unpaired]
    );
}

#[test]
fn turning_it_off_revokes_every_browser() {
    let mut journey = paired(vec![forge()]);
    journey.click("Allow the extension");
    assert_eq!(ask(&mut journey, "fill", FORGE), Reply::Off);
    journey.click("Set up the extension");
    assert_eq!(ask(&mut journey, "fill", FORGE), Reply::Unpaired);
}

#[test]
fn a_code_goes_only_to_its_own_site() {
    let (forge, vpn) = (forge(), at("vpn.example", &link("hotp", "VPN:")));
    let trashed = Account { trashed: true, sites: vec!["old.example".into()], ..account("Old", "") };
    let mut journey = paired(vec![forge.clone(), vpn, trashed, account("bank.example", "")]);
    for origin in [
        "https://blog.forge.example",
        "https://forge.example",
        "https://login.forge.example.bad.example",
        "https://old.example",
        "https://bank.example",
    ] {
        assert_eq!(ask(&mut journey, "fill", origin), nothing(), "{origin}");
        let by_id = call(&mut journey, json!({ "ask": "fill", "origin": origin, "account": forge.id }));
        assert_eq!(by_id.try_recv(), Ok(nothing()));
    }
    assert_eq!(ask(&mut journey, "fill", "http://login.forge.example"), Reply::Insecure);
    assert_eq!(ask(&mut journey, "fill", "null"), Reply::BadRequest);
    // Listing spends no counter.
    ask(&mut journey, "accounts", "https://vpn.example");
    assert_eq!(CODES.map(|_| ask(&mut journey, "fill", "https://vpn.example:8443")), CODES.map(code));
}

#[test]
fn several_accounts_are_listed_and_none_is_guessed() {
    let second = Account { sites: vec!["*.forge.example".into()], ..account("GitHub", "ann") };
    let first = forge();
    let mut journey = paired(vec![first.clone(), second, account("Bank", "ann")]);
    let Reply::Accounts { accounts } = ask(&mut journey, "fill", FORGE) else { panic!("a guess") };
    let shown: Vec<_> = accounts.iter().map(|it| (it.title.as_str(), it.picture.is_some())).collect();
    assert_eq!(shown, [("Forge", false), ("GitHub", true)]);
    let chosen = call(&mut journey, json!({ "ask": "fill", "origin": FORGE, "account": first.id }));
    assert_eq!(chosen.try_recv(), Ok(code(CODES[0])));
}

#[test]
fn a_fill_that_meets_a_lock_goes_on_after_the_unlock_unless_it_was_turned_down() {
    let mut journey = paired(vec![forge()]);
    journey.control('l');
    assert_eq!(ask(&mut journey, "accounts", FORGE), Reply::Locked);
    assert!(!journey.has_quick_window());

    let declined = call(&mut journey, json!({ "ask": "fill", "origin": FORGE }));
    journey.press(Named::Escape);
    assert_eq!(declined.try_recv(), Err(TryRecvError::Disconnected));

    let waiting = call(&mut journey, json!({ "ask": "fill", "origin": FORGE }));
    let _strangers = ["1", "2", "3", "4"].map(|digit| {
        call(&mut journey, json!({ "token": digit.repeat(64), "ask": "fill", "origin": FORGE }))
    });
    journey.sees("Unlock to fill in a code on login.forge.example");
    journey.submit("wrong");
    assert_eq!(waiting.try_recv(), Err(TryRecvError::Empty));
    journey.submit(PASSWORD);
    assert_eq!(waiting.try_recv(), Ok(code(CODES[0])));
    assert!(!journey.has_quick_window() && journey.copied().is_none());
}

#[test]
fn an_app_that_the_browser_started_leaves_again_where_there_is_no_tray() {
    let mut journey = Journey::start_with(paired(vec![forge()]).sandbox, instance::Request::ServeBrowser);
    let waiting = call(&mut journey, json!({ "ask": "fill", "origin": FORGE }));
    journey.submit(PASSWORD);
    assert_eq!(waiting.try_recv(), Ok(code(CODES[0])));
    assert!(!journey.has_quit);
    journey.wait(15);
    assert!(journey.has_quit && !journey.has_window);
}

#[test]
fn linking_lays_the_host_bare_and_warns_of_an_account_that_belongs_elsewhere() {
    let bank = account("Bank", "ann");
    let mut journey = paired(vec![forge(), bank.clone()]);
    let declined = call(&mut journey, json!({ "ask": "link", "origin": "https://login.f0rge.example" }));
    journey.sees("F0RGE.EXAMPLE");
    journey.sees("This looks like login.forge.example, but is not");
    journey.submit("forge");
    journey.sees("already belongs to login.forge.example, which has another owner");
    journey.sees("Link anyway");
    journey.press(Named::Escape);
    assert_eq!(declined.try_recv(), Err(TryRecvError::Disconnected));

    let linking = call(&mut journey, json!({ "ask": "link", "origin": "https://www.bänk.example" }));
    journey.sees("www.xn--bnk-qla.example");
    journey.sees("letters outside A to Z");
    journey.click("Bank");
    journey.click("Allow all of xn--bnk-qla.example");
    agree(&mut journey, "Link");
    assert_eq!(linking.try_recv(), Ok(Reply::Linked { account: bank.id }));
    assert_eq!(sites(&journey), [["login.forge.example"], ["*.xn--bnk-qla.example"]]);
}

#[test]
fn an_account_scanned_from_a_page_is_bound_to_it_unless_the_page_could_be_forged() {
    let mut journey = paired(Vec::new());
    assert_eq!(ask(&mut journey, "scan", FORGE), Reply::NothingFound);
    let scanning = scan(&mut journey, FORGE, &link("totp", "Forge:dev"));
    journey.sees("fill it in on login.forge.example");
    let busy = call(&mut journey, json!({ "ask": "link", "origin": FORGE }));
    assert!(matches!(busy.try_recv(), Ok(Reply::Problem { .. })));
    assert_eq!(scanning.try_recv(), Err(TryRecvError::Empty));
    journey.click("Add");
    let account = journey.sandbox.stored().active().next().unwrap().id;
    assert_eq!(scanning.try_recv(), Ok(Reply::Linked { account }));
    let scanning = scan(&mut journey, "http://vpn.example", &link("hotp", "VPN:"));
    journey.click("Add");
    assert_eq!(scanning.try_recv(), Ok(Reply::Done));
    assert_eq!(sites(&journey), [vec!["login.forge.example"], vec![]]);
}

#[test]
fn a_key_that_is_only_text_is_offered_unless_there_are_several() {
    let mut journey = paired(Vec::new());
    let scan = |journey: &mut Journey, lines: &[&str]| {
        call(journey, json!({ "ask": "scan", "origin": FORGE, "lines": lines }))
    };
    let grouped = "gezd gnbv gy3t qojq gezd gnbv gy3t qojq";
    assert_eq!(scan(&mut journey, &["ACKNOWLEDGEMENTS"]).try_recv(), Ok(Reply::NothingFound));
    assert!(matches!(
        scan(&mut journey, &[grouped, "JBSWY3DPEHPK3PXP"]).try_recv(),
        Ok(Reply::Problem { .. })
    ));
    let declined = scan(&mut journey, &[grouped]);
    journey.click("Cancel");
    assert_eq!(declined.try_recv(), Ok(Reply::Done));
    let scanning = scan(&mut journey, &[grouped, RFC_KEY]);
    journey.click("Add");
    assert!(matches!(scanning.try_recv(), Ok(Reply::Linked { .. })));
    journey.sees("forge.example");
    journey.sandbox.desktop().time = 0;
    assert_eq!(ask(&mut journey, "fill", FORGE), code(CODES[0]));
}

#[test]
fn a_code_in_its_last_seconds_gives_way_to_the_next() {
    let mut journey = paired(vec![forge()]);
    journey.sandbox.desktop().time = 28;
    assert_eq!(ask(&mut journey, "fill", FORGE), Reply::Code { code: CODES[1].into(), wait: Some(2001) });
}

#[test]
fn sites_are_added_widened_and_removed_in_the_window() {
    let mut journey = unlocked_with(vec![forge()]);
    journey.click_through(&["More for Forge", "Sites"]);
    journey.submit("*.co.uk");
    journey.sees("that has one owner");
    journey.control('a');
    journey.submit("https://Git.example.org/login");
    journey.click_through(&["Allow all of forge.example", "Remove login.forge.example", "Done"]);
    assert_eq!(sites(&journey), [["git.example.org", "*.forge.example"]]);
}

#[test]
fn a_tiqr_code_from_a_strange_page_takes_a_warning_and_a_second_step() {
    let (server, mut journey) = (Server::start(|_| None), paired(Vec::new()));
    scan(&mut journey, "https://my.campus.example", &server.enrolment_link("ann"));
    agree(&mut journey, "Continue");
    journey.click("Remember this page for Campus");
    agree(&mut journey, "Enrol");
    let log_in_at_known = |journey: &mut Journey, origin: &str| {
        scan(journey, origin, &login_link(""));
        journey.sees("This page is known to belong to Campus");
        agree(journey, "Log in");
    };
    log_in_at_known(&mut journey, "https://my.campus.example");
    log_in_at_known(&mut journey, &format!("http://{}", server.host()));

    for origin in ["http://my.campus.example", "https://relay.example"] {
        scan(&mut journey, origin, &login_link(""));
        journey.sees("This page is not known to be Campus");
        journey.sees_no("Show a code");
        journey.wait(1);
        journey.press(Named::Enter);
        journey.sees_no("not known");
    }
    scan(&mut journey, "https://library.example", &login_link(""));
    agree(&mut journey, "I trust this page");
    journey.point_and_click("Log in anyway");
    journey.point_and_click("Show a code to type instead");
    assert_eq!(server.requests("/login").len(), 2);
    journey.click("Remember this page for Campus");
    agree(&mut journey, "Log in anyway");
    log_in_at_known(&mut journey, "https://library.example");
    assert_eq!(server.requests("/login").len(), 4);

    journey.ask(instance::Request::OpenLink(login_link("").into()));
    journey.sees("cannot tell which page showed this QR code");
}

#[test]
fn a_code_that_was_read_in_a_mailbox_need_not_belong_to_it() {
    let (server, mut journey) = (Server::start(|_| None), paired(Vec::new()));
    scan(&mut journey, "https://mail.example", &server.enrolment_link("ann"));
    agree(&mut journey, "Continue");
    agree(&mut journey, "Enrol");
    scan(&mut journey, "https://mail.example", &link("totp", "Forge:dev"));
    journey.click_through(&["Let the browser fill it in on mail.example", "Add"]);
    assert_eq!(sites(&journey), [[""; 0]; 2]);
}
