//! Real curl, with our jar and our headers, at the stand-ins.

use crate::cli::{tinyauth, titan};
use crate::home::PROGRAM;
use crate::stand_ins;

#[test]
#[ignore = "needs curl"]
fn our_jar_lets_curl_into_a_protected_app() {
    for generation in stand_ins::tinyauth::GENERATIONS {
        let server = stand_ins::tinyauth::start(generation);
        let home = tinyauth::home_for(&server.url(), stand_ins::tinyauth::PASSWORD, true);
        home.run(&["tinyauth", "login", "home", "--cookie-jar", "jar"]).ok();
        let cookie = home.run(&["tinyauth", "cookie", "home"]).ok();
        // Whatever name is asked for, curl connects to the stand-in.
        let here = format!("::{}", server.server.host());
        let get = |cookie: &str, url: &str| {
            home.tool("curl", &["--silent", "--connect-to", &here, "--cookie", cookie, url])
        };
        assert_eq!(get("jar", "http://app.example.com/app"), "welcome");
        assert_eq!(get("jar", &format!("{}/app", server.url())), "welcome");
        assert_eq!(get(&cookie, "http://app.example.com/app"), "welcome");
        assert!(get("jar", "http://app.example.org/app").contains("401"));
    }
}

#[test]
#[ignore = "needs curl"]
fn our_headers_and_our_command_are_let_in_by_titan() {
    let (home, server) = (titan::home_with_keys(), stand_ins::titan::start());
    let (url, body) = (format!("{}/v2/Items?q='x'&p=%2f", server.url()), "@it's 100%\n\t$(true)");
    home.write("body", body);
    let sign = r#""$0" --password-file password titan sign sha1 PUT "$1" -H 'X-TCS-A:' -H "X-TCS-B: it's" --body body"#;
    for script in [
        format!(r#"{sign} | curl --silent -X PUT -H @- --data-binary @body "$1""#),
        format!("{sign} --curl | sh"),
    ] {
        assert_eq!(home.tool("sh", &["-c", &script, PROGRAM, &url]), format!("signed:{body}"));
    }
}

#[test]
#[ignore = "needs curl"]
fn our_command_carries_a_body_that_is_too_long_for_an_argument() {
    let (home, server, body) = (titan::home_with_keys(), stand_ins::titan::start(), "a".repeat(140_000));
    home.write("body", &body);
    let script = r#""$0" --password-file password titan sign sha1 PUT "$1" --body body --curl | sh"#;
    let url = format!("{}/v2/Items?ids[1-2]=x", server.url());
    assert!(home.tool("sh", &["-c", script, PROGRAM, &url]) == format!("signed:{body}"));
}
