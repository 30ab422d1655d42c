//! Serves a folder on loopback. A library for this would be built by every test run of the workspace.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};

use crate::Result;

const REQUEST_BYTES: u64 = 64 << 10;
const PATIENCE: Duration = Duration::from_secs(30);

pub(super) fn serve(site: &Path, port: u16) -> Result {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
        format!("cannot listen on port {port}: {error}; choose another with `--serve PORT`")
    })?;
    println!("Serving it at http://{}/ until Ctrl-C", listener.local_addr()?);
    thread::scope(|scope| {
        for stream in listener.incoming().flatten() {
            // A browser that hangs up is no reason to stop.
            scope.spawn(move || _ = answer(site, &stream));
        }
    });
    Ok(())
}

fn answer(site: &Path, mut stream: &TcpStream) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    let lines = BufReader::new(stream.take(REQUEST_BYTES)).lines().map_while(io::Result::ok);
    let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    let mut words = head.first().map_or("", String::as_str).split(' ');
    let (method, address) = (words.next(), words.next().unwrap_or_default());

    let file = file(site, address).and_then(|path| Some((media_type(&path), fs::read(path).ok()?)));
    let (status, (media_type, body)) = match (method, file) {
        (Some("GET" | "HEAD"), Some(file)) => ("200 OK", file),
        (Some("GET" | "HEAD"), None) => ("404 Not Found", ("text/plain", b"Not found\n".into())),
        _ => ("501 Not Implemented", ("text/plain", Vec::new())),
    };
    let length = body.len();
    write!(
        stream,
        "HTTP/1.1 {status}\r\nContent-Type: {media_type}\r\nContent-Length: {length}\r\n\
         Cache-Control: no-cache\r\nConnection: close\r\n\r\n"
    )?;
    if method == Some("HEAD") { Ok(()) } else { stream.write_all(&body) }
}

/// The file that an address names, if it is inside the site.
fn file(site: &Path, address: &str) -> Option<PathBuf> {
    let path = address.split('?').next()?.strip_prefix('/')?;
    let path = if path.is_empty() { "index.html" } else { path };
    let is_plain = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
    };
    path.split('/').all(is_plain).then(|| site.join(path))
}

fn media_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "text/plain; charset=utf-8",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_names_only_files_inside_the_site() {
        let site = Path::new("site");
        assert_eq!(file(site, "/?x=1"), Some(site.join("index.html")));
        assert_eq!(file(site, "/module/planarity.js"), Some(site.join("module/planarity.js")));
        for outside in ["/../a", "/module/../../a", "//a", "/%2e%2e/a", "/a\\..\\b", "/C:/a", "a"] {
            assert_eq!(file(site, outside), None, "{outside}");
        }
    }

    #[test]
    fn a_file_is_sent_whole_and_a_missing_one_is_not_found() {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let get = |address: &str| {
            let mut client = TcpStream::connect(listener.local_addr().unwrap()).unwrap();
            write!(client, "GET {address} HTTP/1.1\r\nHost: here\r\n\r\n").unwrap();
            answer(Path::new(env!("CARGO_MANIFEST_DIR")), &listener.accept().unwrap().0).unwrap();
            io::read_to_string(client).unwrap()
        };
        let found = get("/Cargo.toml");
        assert!(found.starts_with("HTTP/1.1 200"));
        assert!(found.ends_with(concat!("\r\n\r\n", include_str!("../../Cargo.toml"))));
        assert!(get("/missing.js").starts_with("HTTP/1.1 404"));
    }
}
