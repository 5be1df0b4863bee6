use serde_json::json;

use crate::home::{Home, RFC_KEY, eventually};
use crate::server::{Server, reply, reply_with};
use crate::stand_ins::tinyauth::{self, GENERATIONS, PASSWORD, USER};

pub fn home_for(url: &str, password: &str, has_totp: bool) -> Home {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Tinyauth", "--name", "home"]).ok();
    let link: &[_] = if has_totp { &["--totp", "home"] } else { &[] };
    home.run_with_input(
        &[&["tinyauth", "add", "home", "--url", url, "--user", USER], link].concat(),
        password.as_bytes(),
    )
    .ok();
    home
}

#[test]
fn each_generation_signs_in_reuses_its_cookie_and_logs_out() {
    for (generation, version) in GENERATIONS.into_iter().zip(["v3", "v4", "v5.0", "v5.1"]) {
        let server = tinyauth::start(generation);
        let home = home_for(&server.url(), PASSWORD, true);
        let status = home.json(&["tinyauth", "status", "home"]);
        let facts =
            ["healthy", "version", "title", "forgotten_password", "signed_in"].map(|name| &status[name]);
        assert_eq!(json!(facts), json!([true, version, "Home lab", "Ask Bob.", false]));
        assert_eq!([&status["providers"][0]["oauth"], &status["providers"][1]["oauth"]], [true, false]);

        assert_eq!(home.json(&["tinyauth", "login", "home"])["user"]["username"], USER);
        let cookie = home.run(&["tinyauth", "cookie", "home"]).ok();
        assert!(cookie.ends_with("=session-2=") && server.state().sessions.len() == 2, "{cookie}");
        assert_eq!(home.json(&["tinyauth", "status", "home"])["signed_in"], true);

        server.state().sessions.values_mut().for_each(|(_, expiry)| *expiry = 0);
        assert!(home.run(&["tinyauth", "cookie", "home"]).ok().ends_with("=session-4="));
        assert_eq!(home.json(&["tinyauth", "logout", "home"])["revoked"], version != "v3");
        assert_eq!(server.state().sessions.contains_key("session-4="), version == "v3");
        assert_eq!(home.json(&["tinyauth", "status", "home"])["signed_in"], false);
        assert_eq!(home.run(&["code", "home", "--at", "59"]).ok(), "287082");
    }
}

#[test]
fn a_refusal_is_not_repeated_by_itself_and_a_lock_says_when_it_ends() {
    for generation in GENERATIONS {
        let server = tinyauth::start(generation);
        let home = home_for(&server.url(), "wrong", true);
        home.run(&["tinyauth", "cookie", "home"]).fails(1, "refused the user name or password");
        home.run(&["tinyauth", "cookie", "home"]).fails(1, "does not retry automatically");
        home.run(&["tinyauth", "login", "home"]).fails(1, "--retry");
        assert_eq!(server.state().failures, 1);

        server.state().failures = 4;
        home.run(&["tinyauth", "login", "home", "--retry"]).fails(1, "refused the user name or password");
        home.run(&["tinyauth", "login", "home", "--retry"])
            .fails(1, "locked after too many failures, until 2");
        let until = home.json(&["tinyauth", "status", "home"])["locked_until"].as_u64().unwrap();
        assert!(until.abs_diff(server.state().locked_until) <= 5);

        server.state().locked_until = 0;
        home.write("its-password", PASSWORD);
        home.run(&["tinyauth", "edit", "home", "--login-password-file", "its-password"]).ok();
        home.run(&["tinyauth", "login", "home", "--retry"]).ok();
        assert_eq!(home.json(&["tinyauth", "status", "home"])["locked_until"], json!(null));
    }
}

#[test]
fn a_code_that_is_missing_or_refused_is_explained() {
    let server = tinyauth::start(51);
    home_for(&server.url(), PASSWORD, false).run(&["tinyauth", "login", "home"]).fails(1, "--otp CODE");
    let home = home_for(&server.url(), PASSWORD, true);
    server.state().clock.0 = 600;
    home.run(&["tinyauth", "login", "home"]).fails(1, "away from this computer’s");
    assert_eq!(server.state().failures, 1);
    let accounts = home.json(&["list"]);
    let linked = accounts.as_array().unwrap().iter().find_map(|account| account["totp"].as_str());
    home.run(&["remove", linked.unwrap()]).ok();
    let logins = server.server.requests("/api/user/login").len();
    home.run(&["tinyauth", "login", "home", "--retry"]).fails(1, "in the trash");
    assert_eq!(server.server.requests("/api/user/login").len(), logins);
}

#[test]
fn access_is_checked_at_the_app_and_as_each_proxy() {
    for generation in GENERATIONS {
        let server = tinyauth::start(generation);
        let home = home_for(&server.url(), PASSWORD, true);
        let check =
            |url: &str, options: &[&str]| home.run(&[&["tinyauth", "check", "home", url], options].concat());
        check(&format!("{}/app", server.url()), &[]).ok();
        for proxy in ["traefik", "caddy", "nginx", "envoy"] {
            if proxy == "envoy" && generation < 50 {
                check("https://app.example.com/", &["--proxy", proxy]).fails(1, "older than version 5");
                continue;
            }
            assert_eq!(
                check("https://app.example.com/a?b", &["--proxy", proxy]).ok(),
                "Access is allowed, as Ann."
            );
            check("https://admin.example.com/", &["--proxy", proxy]).fails(1, "permission");
        }
        check("https://app.example.com/", &["--basic"]).fails(1, "does not work for a user with TOTP");
        // Another name for our own server, which its cookie does not cover.
        check(&format!("http://localhost:{}/app", server.server.port), &[]).fails(1, "outside the domain");
        assert_eq!(server.server.requests("/app").len(), 1);
    }
}

#[test]
fn basic_works_without_totp_and_a_wrong_password_is_sent_once() {
    let server = tinyauth::start(50);
    server.state().has_totp = false;
    let check = ["tinyauth", "check", "home", "https://app.example.com/", "--basic", "--proxy", "caddy"];
    home_for(&server.url(), PASSWORD, false).run(&check).ok();
    assert!(server.state().sessions.is_empty());
    let home = home_for(&server.url(), "wrong", false);
    home.run(&check).fails(1, "Access is refused");
    home.run(&check).fails(1, "does not retry automatically");
    assert_eq!(server.state().failures, 1);
    let home = home_for(&server.url(), PASSWORD, false);
    server.state().locked_until = 4_000_000_000;
    home.run(&check).fails(1, "until 2096");
}

#[test]
fn no_password_goes_to_a_web_page_a_redirect_or_a_plain_address() {
    let elsewhere = tinyauth::start(51);
    let target = [format!("Location: {}/api/context/app", elsewhere.url())];
    let servers = [
        Server::start(|_| Some(reply(200, "<html>"))),
        Server::start(move |_| Some(reply_with(307, &target, ""))),
    ];
    for (server, message) in servers.iter().zip(["does not answer as a Tinyauth server", "not followed"]) {
        home_for(&format!("http://{}", server.host()), PASSWORD, true)
            .run(&["tinyauth", "login", "home"])
            .fails(1, message);
        assert!(server.requests("/").iter().all(|request| request.method == "GET"));
    }
    assert!(elsewhere.server.requests("/").is_empty());
    let plain = format!("http://0.0.0.0:{}", elsewhere.server.port);
    Home::with_vault()
        .run_with_input(&["tinyauth", "add", "a", "--url", &plain, "--user", "a"], b"a")
        .fails(1, "--allow-http");
}

#[test]
fn a_jar_is_private_and_costs_no_other_cookie_or_file() {
    let server = tinyauth::start(41);
    let home = home_for(&server.url(), PASSWORD, true);
    let other = "# Netscape HTTP Cookie File\n#HttpOnly_other.org\tFALSE\t/\tFALSE\t0\tid\t7\n";
    home.write("jar", other);
    (0..2).for_each(|_| drop(home.run(&["tinyauth", "login", "home", "--cookie-jar", "jar"]).ok()));
    let jar = std::fs::read_to_string(home.path("jar")).unwrap();
    assert!(jar.starts_with(other) && jar.matches(".example.com").count() == 1, "{jar}");
    assert!(home.is_private("jar"));
    home.run(&["tinyauth", "login", "home", "--cookie-jar", "password"]).fails(1, "already exists");
    assert!(!home.run(&["list", "--json"]).ok().contains("session-"));
}

#[test]
fn scripts_that_start_together_spend_one_attempt_and_only_a_refusal_stops_later_ones() {
    for is_slow in [false, true] {
        let server = tinyauth::start(51);
        let home = home_for(&server.url(), "wrong", true);
        std::thread::scope(|scope| {
            // Nothing is answered until all have started.
            let mut state = server.state();
            state.is_slow = is_slow;
            for _ in 0..4 {
                scope.spawn(|| assert_eq!(home.run(&["tinyauth", "cookie", "home"]).status, 1));
            }
            eventually("all have started", || (server.server.requests("/").len() == 4).then_some(()));
        });
        assert_eq!(server.state().failures, 1);
        home.run(&["tinyauth", "cookie", "home"])
            .fails(1, if is_slow { "504" } else { "does not retry automatically" });
    }
}

#[test]
fn only_the_login_servers_refusal_stops_later_sign_ins() {
    let server = tinyauth::start(36);
    server.state().has_totp = false;
    let home = home_for(&server.url(), PASSWORD, false);
    let elsewhere = ["Location: https://provider.example/login?redirect_uri=http://127.0.0.1/".into()];
    let apps = [
        Server::start(|_| Some(reply(401, ""))),
        Server::start(move |_| Some(reply_with(302, &elsewhere, ""))),
    ];
    for (app, reason) in
        apps.iter().zip(["may be the app’s own", "redirects to https://provider.example/login."])
    {
        let check = ["tinyauth", "check", "home", &format!("http://{}/", app.host()), "--basic"];
        home.run(&check).fails(1, "cannot tell").fails(1, reason);
    }
    assert_eq!(apps[0].requests("/").len(), 1);
    let check = |app| home.run(&["tinyauth", "check", "home", app, "--basic", "--proxy", "nginx"]);
    check("https://admin.example.com/").fails(1, "no permission");
    check("https://app.example.com/").ok();
    check("https://app.example.com/public").ok();
    home.run(&["tinyauth", "cookie", "home"]).ok();
}

#[test]
fn a_gateways_refusal_stops_no_later_sign_in() {
    for (status, body) in [
        (429, r#"{"message":"Rate limit exceeded: 1000 requests per hour"}"#),
        (401, r#"{"timestamp":1,"status":401,"error":"Unauthorized","path":"/api/user/login"}"#),
    ] {
        let gateway = Server::start(move |request| {
            Some(if request.method == "POST" { reply(status, body) } else { reply(200, r#"{"app":{}}"#) })
        });
        let home = home_for(&format!("http://{}", gateway.host()), PASSWORD, true);
        (0..2).for_each(|_| drop(home.run(&["tinyauth", "cookie", "home"]).fails(1, "unexpected reply")));
        assert_eq!(gateway.requests("/api/user/login").len(), 2);
    }
}

#[test]
fn status_shows_the_domain_and_where_the_login_page_goes() {
    for generation in GENERATIONS {
        let server = tinyauth::start(generation);
        server.state().auto_redirect = "github";
        let home = home_for(&server.url(), PASSWORD, true);
        let status = home.json(&["tinyauth", "status", "home"]);
        let facts = ["domain", "disable_continue", "oauth_auto_redirect"].map(|name| &status[name]);
        assert_eq!(json!(facts), json!(["example.com", (generation < 40).then_some(false), "github"]));
        home.run(&["tinyauth", "login", "home", "--browser", "--provider", "local"])
            .fails(1, "It has: github");
    }
}

#[test]
fn neither_a_redirect_nor_another_site_passes_for_access() {
    let server = tinyauth::start(51);
    let home = home_for(&server.url(), PASSWORD, true);
    home.run(&["tinyauth", "check", "home", &format!("{}/moved", server.url())])
        .fails(1, "redirects to https://app.example.com/new.");
    // The stand-in shows its login page at any other path.
    home.run(&["tinyauth", "check", "home", &format!("{}/other", server.url())]).fails(1, "cannot tell");
    server.state().is_behind_proxy = true;
    home.run(&["tinyauth", "check", "home", "https://other.example.org/", "--proxy", "envoy"])
        .fails(1, "nothing secret was sent");
    assert!(server.server.requests("/api/auth").is_empty());
}
