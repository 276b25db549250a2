//! Servers that do exactly what a test tells them.

use std::net::SocketAddr;
use std::time::Duration;

use eppspec_protocol::target::{Endpoint, Identity, Scheme};
use eppspec_protocol::transport::{Connection, Connector, Error, ErrorKind};
use eppspec_protocol::{Profile, Target};
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

pub const DOCUMENT: &str =
    r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><greeting><svID>Città</svID></greeting></epp>"#;
/// For tests in which nothing ever comes, so that a slow machine changes nothing.
pub const SHORT: Duration = Duration::from_millis(300);

/// Serves each connection, with its number from 0, until the test ends.
pub async fn serve<F: Future<Output = ()> + Send + 'static>(
    handle: impl Fn(TcpStream, usize) -> F + Send + Sync + 'static,
) -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap();
    tokio::spawn(async move {
        for number in 0.. {
            tokio::spawn(handle(listener.accept().await.unwrap().0, number));
        }
    });
    address
}

/// Writes these bytes at once and then stays silent.
pub async fn saying(bytes: impl Into<Vec<u8>>) -> SocketAddr {
    let bytes = bytes.into();
    serve(move |mut socket, _| {
        let bytes = bytes.clone();
        async move {
            let _ = socket.write_all(&bytes).await;
            let _ = tokio::io::copy(&mut socket, &mut tokio::io::sink()).await;
        }
    })
    .await
}

/// Answers one HTTP request with these bytes, and closes.
pub async fn answering(bytes: impl Into<Vec<u8>>) -> SocketAddr {
    let bytes = bytes.into();
    serve(move |mut socket, _| {
        let bytes = bytes.clone();
        async move {
            request(&mut socket).await;
            let _ = socket.write_all(&bytes).await;
        }
    })
    .await
}

/// One HTTP request, head and body.
pub async fn request(socket: &mut (impl AsyncRead + Unpin)) -> Option<String> {
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        head.push(socket.read_u8().await.ok()?.into());
    }
    let length = head
        .lines()
        .find_map(|line| line.strip_prefix("Content-Length: "))
        .map_or(0, |length| length.parse().unwrap());
    let mut body = vec![0; length];
    socket.read_exact(&mut body).await.ok()?;
    Some(head + std::str::from_utf8(&body).unwrap())
}

pub fn ok(headers: &str, body: &str) -> String {
    format!(
        "HTTP/1.1 200 OK\r\n{headers}Content-Length: {}\r\n\r\n{body}",
        body.len()
    )
}

pub fn target(scheme: Scheme, address: SocketAddr) -> Target {
    Target::new(Profile::Rfc, Endpoint::new(scheme, address))
}

pub fn connector(target: &Target) -> Connector {
    Connector::new(target, &target.url, &Identity::None).unwrap()
}

pub async fn connect(scheme: Scheme, address: SocketAddr) -> Connection {
    connector(&target(scheme, address)).connect().await.unwrap()
}

/// Connects and returns the greeting.
pub async fn greet(connector: Connector) -> Result<String, Error> {
    let answer = connector
        .connect()
        .await?
        .greeting(&mut Default::default())
        .await?;
    Ok(String::from_utf8_lossy(&answer.body).into_owned())
}

#[track_caller]
pub fn assert_fails<T>(outcome: Result<T, Error>, kind: ErrorKind, words: &str) {
    let Err(error) = outcome else {
        panic!("expected {kind:?}: {words}")
    };
    assert!(
        error.kind() == kind && error.to_string().contains(words),
        "expected {kind:?} with `{words}`, got {error:?}"
    );
}
