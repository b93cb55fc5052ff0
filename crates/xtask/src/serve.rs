//! `cargo xtask serve`: the built site on a plain file server, as a static host would serve it.
//! `trunk serve` would not do: it adds an inline script, which the page's policy forbids.

use std::fs::File;
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Component, Path, PathBuf};
use std::thread;

use anyhow::{Context, Result, anyhow, bail};
use tiny_http::{Header, Request, Response, Server};

use crate::{shell, site};

const USUAL_PORT: u16 = 8080;

pub fn run(args: &[String]) -> Result<()> {
    // Taking the port first spares a long build that could not then be served.
    let listen = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = match args {
        [] => listen(USUAL_PORT).or_else(|_| listen(0))?,
        [flag, port] if flag == "--port" => {
            let port = port
                .parse()
                .with_context(|| format!("`{port}` is not a port"))?;
            listen(port).with_context(|| format!("cannot listen on port {port}"))?
        }
        _ => bail!("the usage is `cargo xtask serve [--port N]`"),
    };
    site::dist()?;
    let address = listener.local_addr()?;
    let server = Server::from_listener(listener, None).map_err(|error| anyhow!(error))?;
    println!("The playground is at http://{address}/ (Ctrl-C stops it).");
    for request in server.incoming_requests() {
        // A failed reply means only that the browser stopped listening.
        thread::spawn(|| reply(request).ok());
    }
    Ok(())
}

fn reply(request: Request) -> std::io::Result<()> {
    let path = relative_path(request.url()).map(|path| shell::root().join("dist").join(path));
    let Some(path) = path.filter(|path| path.is_file()) else {
        return request.respond(Response::from_string("Not found").with_status_code(404));
    };
    let header = |name: &str, value: &str| Header::from_bytes(name, value).expect("it is ASCII");
    let response = Response::from_file(File::open(&path)?)
        // Without chunks, the reply has a length, from which the page shows its progress.
        .with_chunked_threshold(usize::MAX)
        .with_header(header("Content-Type", media_type(&path)))
        .with_header(header("Cache-Control", "no-cache"));
    request.respond(response)
}

/// The file that a URL names, unless it lies outside the site.
fn relative_path(url: &str) -> Option<PathBuf> {
    let name = url.split('?').next()?.strip_prefix('/')?;
    let mut path = PathBuf::from(name);
    if name.is_empty() || name.ends_with('/') {
        path.push("index.html");
    }
    let stays_inside = path
        .components()
        .all(|part| matches!(part, Component::Normal(_)));
    stays_inside.then_some(path)
}

fn media_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js" | "mjs") => "text/javascript",
        Some("json") => "application/json",
        Some("png") => "image/png",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        Some("woff2") => "font/woff2",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn urls_name_only_files_of_the_site() {
        assert_eq!(relative_path("/?embed"), Some("index.html".into()));
        assert_eq!(relative_path("/clang/a.wasm"), Some("clang/a.wasm".into()));
        assert_eq!(relative_path("/../Cargo.toml"), None);
        assert_eq!(relative_path("//Cargo.toml"), None);
    }
}
