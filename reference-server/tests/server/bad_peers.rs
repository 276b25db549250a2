//! Peers that send too much, too slowly or nonsense are cut off, and others do not notice.

use std::time::Duration;

use eppspec_protocol::{Profile, framing, target::Address};
use eppspec_reference_server::Server;
use tokio::{io::AsyncWriteExt, net::TcpStream, time::timeout};

use crate::support::{Client, HELLO, PATIENCE, rest, socket, start};

const LIMIT: usize = 1 << 20;
/// Long enough for the bystander's own requests on a loaded machine.
const SHORT: Duration = Duration::from_secs(2);

/// With a timeout so long that only a prompt refusal ends a test.
async fn patient(profile: Profile) -> Server {
    start(profile, |options| {
        (options.plain, options.request_timeout) = (true, 10 * PATIENCE)
    })
    .await
}

async fn answer_to(address: &Address, bytes: &[u8]) -> String {
    let mut socket = socket(address).await;
    socket.write_all(bytes).await.unwrap();
    rest(socket).await
}

#[tokio::test]
async fn a_bad_length_header_gets_2500_at_once() {
    let server = patient(Profile::Rfc).await;
    let mut bystander = Client::logged_in(&server, 0).await;
    let too_long = u32::try_from(LIMIT + 5).unwrap();
    for header in [
        u32::MAX.to_be_bytes(),
        too_long.to_be_bytes(),
        [0; 4],
        [0, 0, 0, 4],
        *b"POST",
    ] {
        let answer = answer_to(server.target().url.address(), &header).await;
        assert!(answer.contains(r#"code="2500""#), "{header:?}: {answer}");
    }
    bystander
        .raw(&(HELLO.to_owned() + &" ".repeat(LIMIT - HELLO.len())))
        .await
        .is("greeting");
}

#[tokio::test]
async fn http_that_is_too_large_or_malformed_is_refused_at_once() {
    let server = patient(Profile::It).await;
    let mut bystander = Client::logged_in(&server, 0).await;
    let post = "POST / HTTP/1.1\r\nHost: localhost\r\n";
    let cases = [
        (format!("{post}Content-Length: 4294967296\r\n\r\n"), "413"),
        (
            format!("{post}Content-Length: {}\r\n\r\n", LIMIT + 1),
            "413",
        ),
        (
            format!(
                "{post}Transfer-Encoding: chunked\r\n\r\nffffffff\r\n{}",
                "a".repeat(LIMIT + 1)
            ),
            "413",
        ),
        (
            format!("{post}Transfer-Encoding: chunked\r\n\r\nzz\r\n"),
            "400",
        ),
        (format!("{post}Cookie: {}", "a".repeat(200_000)), "431"),
        ("\0\0\0\x3e<epp/>\r\n\r\n".to_owned(), "400"),
        (
            "DELETE / HTTP/1.1\r\nConnection: close\r\n\r\n".to_owned(),
            "405",
        ),
    ];
    for (request, status) in cases {
        let answer = answer_to(server.target().url.address(), request.as_bytes()).await;
        assert!(
            answer.starts_with(&format!("HTTP/1.1 {status}")),
            "{request:.90}: {answer}"
        );
    }
    bystander
        .raw(&(HELLO.to_owned() + &" ".repeat(LIMIT - HELLO.len())))
        .await
        .is("greeting");
}

#[tokio::test]
async fn entity_expansion_and_deep_nesting_are_syntax_errors() {
    let entities: String = (1..30)
        .map(|n| format!("<!ENTITY e{n} '&e{0};&e{0};'>", n - 1))
        .collect();
    let expansion = format!(
        "<!DOCTYPE epp [<!ENTITY e0 'a'>{entities}]>{}",
        HELLO.replace("<hello/>", "<hello>&e29;</hello>")
    );
    let nesting = HELLO.replace(
        "<hello/>",
        &("<a>".repeat(100_000) + &"</a>".repeat(100_000)),
    );
    for profile in [Profile::It, Profile::Rfc] {
        let server = patient(profile).await;
        let mut client = Client::logged_in(&server, 0).await;
        for document in [&expansion, &nesting] {
            assert!(client.raw(document).await.result().starts_with("2001"));
        }
        client.send("poll", "{op: req}").await.is("1300");
    }
}

#[tokio::test]
async fn a_stalled_handshake_is_closed_and_a_resting_client_is_not() {
    let stall = async |profile| {
        let server = start(profile, |options| options.request_timeout = SHORT).await;
        let mut bystander = Client::logged_in(&server, 0).await;
        let address = server.target().url.address().clone();
        let answers = tokio::join!(
            answer_to(&address, b""),
            answer_to(&address, b"\x16\x03\x01\x02\x00\x01")
        );
        assert_eq!(answers, (String::new(), String::new()));
        assert!(bystander.connection.is_open());
        bystander.send("poll", "{op: req}").await.is("1300");
        assert_eq!(bystander.connection.connections_opened(), 1);
    };
    tokio::join!(stall(Profile::It), stall(Profile::Rfc));
}

/// Sends the start of a request, and then a byte now and then until the server stops taking them.
async fn drip(address: &Address, start: &[u8]) {
    let mut socket: TcpStream = socket(address).await;
    socket.write_all(start).await.unwrap();
    let dripping = async {
        while socket.write_all(b"a").await.is_ok() {
            tokio::time::sleep(Duration::from_millis(200)).await;
        }
    };
    timeout(PATIENCE, dripping)
        .await
        .unwrap_or_else(|_| panic!("{address} puts up with a slow sender"));
}

#[tokio::test]
async fn every_listener_cuts_off_a_slow_sender() {
    let impatient = async |profile| {
        start(profile, |options| {
            (options.plain, options.request_timeout) = (true, SHORT)
        })
        .await
    };
    let servers = (impatient(Profile::It).await, impatient(Profile::Rfc).await);
    let (it, rfc) = (servers.0.target(), servers.1.target());
    let mut bystander = Client::logged_in(&servers.0, 0).await;
    let (control, lists) = (
        it.control.clone().unwrap().url.unwrap(),
        it.drop_list_url.clone().unwrap(),
    );
    let frame = framing::encode(&[b' '; 5000]);
    tokio::join!(
        drip(it.url.address(), b"POST / HTTP/1.1\r\nCookie: "),
        drip(
            it.url.address(),
            b"POST / HTTP/1.1\r\nContent-Length: 5000\r\n\r\n"
        ),
        drip(rfc.url.address(), &frame[..4]),
        drip(control.address(), b"POST /"),
        drip(lists.address(), b"GET /"),
        drip(it.whois.as_ref().unwrap(), b""),
    );
    bystander.send("poll", "{op: req}").await.is("1300");
}

#[tokio::test]
async fn a_peer_that_never_reads_holds_up_nobody() {
    let server = patient(Profile::Rfc).await;
    let mut deaf = socket(server.target().url.address()).await;
    let hellos = framing::encode(HELLO.as_bytes()).repeat(1000);
    // Until the server, unable to send, stops reading.
    while timeout(Duration::from_millis(500), deaf.write_all(&hellos))
        .await
        .is_ok()
    {}
    Client::logged_in(&server, 0)
        .await
        .send("poll", "{op: req}")
        .await
        .is("1300");
}

#[tokio::test]
async fn an_endless_whois_query_is_refused() {
    let server = patient(Profile::It).await;
    let answer = answer_to(&server.target().whois.unwrap(), &[b'a'; 5000]).await;
    assert_eq!(answer, "Error: the query is too long\r\n");
}
