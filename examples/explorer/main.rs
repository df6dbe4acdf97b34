//! A page to explore Z[i] and Z[ω] in: primes, factors, Euclid's algorithm, residues and hops from prime to prime.
//!
//! Run `cargo run --release --example explorer`, and open the address that it prints. An argument chooses the port.
//!
//! The page only draws. It asks this server, which asks the library.

mod answers;
#[path = "../argument/mod.rs"]
mod argument;
mod plane;
mod query;

use std::net::Ipv4Addr;
use std::process::ExitCode;

use bezout::{Complex, Eisenstein};
use tiny_http::{Header, Method, Request, Response, Server};

use crate::query::Query;

const TEXT: &str = "text/plain";

const FILES: [(&str, &str, &str); 5] = [
    ("/", "text/html", include_str!("page/index.html")),
    ("/style.css", "text/css", include_str!("page/style.css")),
    ("/page.js", "text/javascript", include_str!("page/page.js")),
    ("/plane.js", "text/javascript", include_str!("page/plane.js")),
    ("/topics.js", "text/javascript", include_str!("page/topics.js")),
];

fn main() -> ExitCode {
    let port: u16 = argument::read(1, "0", "a port up to 65535, or 0 for any free one", |_| true);
    let server = match Server::http((Ipv4Addr::LOCALHOST, port)) {
        Ok(server) => server,
        Err(error) => {
            eprintln!("cannot listen on port {port}: {error}");
            return ExitCode::FAILURE;
        }
    };
    println!("Open http://{}/ in a browser. Ctrl+C stops the server.", server.server_addr());
    for request in server.incoming_requests() {
        let (status, kind, body) = reply(&request);
        let headers = [
            format!("Content-Type: {kind}; charset=utf-8"),
            "Content-Security-Policy: default-src 'self'; img-src data:; frame-ancestors 'none'".into(),
            "X-Content-Type-Options: nosniff".into(),
        ];
        let headers = headers.iter().filter_map(|header| header.parse::<Header>().ok());
        let response =
            headers.fold(Response::from_data(body).with_status_code(status), Response::with_header);
        // This fails only if the browser no longer waits.
        _ = request.respond(response);
    }
    ExitCode::SUCCESS
}

/// The status, the media type and the body.
fn reply(request: &Request) -> (u16, &'static str, String) {
    if !is_addressed_to_loopback(request) {
        return (403, TEXT, "this server answers only to 127.0.0.1 and localhost".into());
    }
    if !matches!(request.method(), Method::Get | Method::Head) {
        return (405, TEXT, "this server only reads".into());
    }
    let (path, query) = request.url().split_once('?').unwrap_or((request.url(), ""));
    if let Some(&(_, kind, body)) = FILES.iter().find(|(name, ..)| *name == path) {
        return (200, kind, body.into());
    }
    let Some(question) = path.strip_prefix("/api/") else { return (404, TEXT, "no such page".into()) };
    let answer = Query::new(query).and_then(|query| match query.text("ring")? {
        "gaussian" => answers::answer::<Complex<i64>>(question, &query),
        "eisenstein" => answers::answer::<Eisenstein<i64>>(question, &query),
        _ => Err("the ring must be gaussian or eisenstein".into()),
    });
    match answer {
        Ok(json) => (200, "application/json", json.to_string()),
        Err(message) => (400, TEXT, message),
    }
}

/// Another site could point its own name at this address. Its requests would still carry that name.
fn is_addressed_to_loopback(request: &Request) -> bool {
    let host = request.headers().iter().find(|header| header.field.equiv("Host"));
    let name = host.and_then(|host| host.value.as_str().split(':').next());
    matches!(name, Some("127.0.0.1" | "localhost"))
}
