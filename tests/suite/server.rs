//! A small HTTP server on loopback that plays a Tiqr service, and misbehaves on request.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

#[derive(Clone)]
pub struct Request {
    pub path: String,
    /// In lower case.
    pub head: String,
    pub method: String,
    /// With their names in lower case.
    pub headers: Vec<(String, String)>,
    pub body: String,
}

pub struct Server {
    pub port: u16,
    requests: Arc<Mutex<Vec<Request>>>,
}

pub trait Stream: Read + Write {}

impl<T: Read + Write> Stream for T {}

impl Server {
    /// `answer` returns the whole reply, or `None` to behave as a good Tiqr server.
    pub fn start(answer: impl Fn(&Request) -> Option<Vec<u8>> + Send + Sync + 'static) -> Self {
        Self::start_wrapped("http", |stream| Box::new(stream), answer)
    }

    pub fn start_wrapped(
        scheme: &'static str,
        wrap: impl Fn(TcpStream) -> Box<dyn Stream> + Send + Sync + 'static,
        answer: impl Fn(&Request) -> Option<Vec<u8>> + Send + Sync + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self { port: listener.local_addr().unwrap().port(), requests: Arc::default() };
        let requests = server.requests.clone();
        let serve = Arc::new(move |stream| {
            let mut stream = BufReader::new(wrap(stream));
            let request = read_request(&mut stream)?;
            requests.lock().unwrap().push(request.clone());
            let reply = answer(&request).unwrap_or_else(|| good_answer(scheme, &request));
            stream.get_mut().write_all(&reply).and_then(|()| stream.get_mut().flush()).ok()
        });
        std::thread::spawn(move || {
            for (stream, serve) in listener.incoming().flatten().zip(std::iter::repeat(serve)) {
                std::thread::spawn(move || serve(stream));
            }
        });
        server
    }

    pub fn host(&self) -> String {
        format!("127.0.0.1:{}", self.port)
    }

    pub fn enrolment_link(&self, user: &str) -> String {
        format!("tiqrenroll://http://{}/metadata?user={user}", self.host())
    }

    pub fn requests(&self, path: &str) -> Vec<Request> {
        self.requests
            .lock()
            .unwrap()
            .iter()
            .filter(|request| request.path.starts_with(path))
            .cloned()
            .collect()
    }
}

impl Request {
    pub fn header(&self, wanted: &str) -> Option<&str> {
        self.headers.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
    }

    pub fn field(&self, name: &str) -> String {
        url::form_urlencoded::parse(self.body.as_bytes()).find(|(key, _)| key == name).unwrap().1.into_owned()
    }
}

pub fn login_link(user: &str) -> String {
    format!("tiqrauth://{user}campus.example/00112233445566778899aabbccddeeff/c559bfdefc/Library/2")
}

pub fn reply(status: u16, body: impl AsRef<[u8]>) -> Vec<u8> {
    reply_with(status, &[], body)
}

pub fn reply_with(status: u16, headers: &[String], body: impl AsRef<[u8]>) -> Vec<u8> {
    let headers: String = headers.iter().flat_map(|header| [header, "\r\n"]).collect();
    let head = format!(
        "HTTP/1.1 {status} \r\n{headers}Connection: close\r\nContent-Length: {}\r\n\r\n",
        body.as_ref().len()
    );
    [head.as_bytes(), body.as_ref()].concat()
}

pub fn metadata(base: &str, user: &str) -> serde_json::Value {
    serde_json::json!({
        "service": {
            "identifier": "campus.example", "displayName": "Campus", "ocraSuite": "OCRA-1:HOTP-SHA1-6:QH10-S",
            "enrollmentUrl": format!("{base}/enrol?token=TOKEN"), "authenticationUrl": format!("{base}/login"),
            "logoUrl": format!("{base}/logo"), "infoUrl": format!("{base}/info"),
        },
        "identity": {"identifier": user, "displayName": ""},
    })
}

fn good_answer(scheme: &str, request: &Request) -> Vec<u8> {
    let host = request.head.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    match request.path.split_once("?user=") {
        Some(("/metadata", user)) => reply(200, metadata(&format!("{scheme}://{host}"), user).to_string()),
        _ => reply(200, "OK"),
    }
}

fn read_request(stream: &mut impl BufRead) -> Option<Request> {
    let mut head = String::new();
    while stream.read_line(&mut head).ok()? > 2 {}
    let path = head.split(' ').nth(1)?.to_owned();
    let method = head.split(' ').next()?.to_owned();
    let headers = head.lines().skip(1).filter_map(|line| line.split_once(':'));
    let headers = headers.map(|(name, value)| (name.to_lowercase(), value.trim().to_owned())).collect();
    let head = head.to_lowercase();
    let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")?.parse().ok());
    let mut body = String::new();
    stream.take(length.unwrap_or(0)).read_to_string(&mut body).ok()?;
    Some(Request { path, head, method, headers, body })
}
