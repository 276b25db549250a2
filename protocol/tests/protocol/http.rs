use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use eppspec_protocol::target::Scheme::Http;
use eppspec_protocol::transport::{self, CookieChange, CookieJar, ErrorKind, SESSION_COOKIE};
use eppspec_protocol::{Secret, framing};
use tokio::io::AsyncWriteExt;

use crate::mock::{self, DOCUMENT, assert_fails};

/// Answers with the request, and takes the request's body for headers to send.
async fn mirror() -> std::net::SocketAddr {
    mock::serve(|mut socket, _| async move {
        while let Some(request) = mock::request(&mut socket).await {
            let headers = request
                .split_once("\r\n\r\n")
                .map(|(_, body)| body)
                .filter(|body| body.ends_with("\r\n"));
            socket
                .write_all(mock::ok(headers.unwrap_or_default(), &request).as_bytes())
                .await
                .unwrap();
        }
    })
    .await
}

async fn body_of(response: impl Into<Vec<u8>>) -> Result<String, transport::Error> {
    mock::greet(mock::connector(&mock::target(
        Http,
        mock::answering(response).await,
    )))
    .await
}

#[tokio::test]
async fn path_content_type_headers_and_greeting_are_configurable() {
    let mut target = mock::target(Http, mirror().await);
    let usual = mock::greet(mock::connector(&target)).await.unwrap();
    assert!(
        usual.starts_with("POST / HTTP/1.1\r\n")
            && usual.contains("Content-Type: text/xml")
            && usual.contains("<hello/>"),
        "{usual}"
    );
    target.http.path = Some("/epp?v=1".into());
    target.http.content_type = Some("application/epp+xml".into());
    target
        .http
        .headers
        .insert("host".into(), Secret::from("epp.example"));
    let own = mock::greet(mock::connector(&target)).await.unwrap();
    assert!(
        own.starts_with("POST /epp?v=1 ") && own.contains("Content-Type: application/epp+xml\r\n"),
        "{own}"
    );
    assert!(
        own.contains("host: epp.example\r\n") && !own.contains("Host:"),
        "{own}"
    );
    target.http.greeting_by_get = true;
    assert!(
        mock::greet(mock::connector(&target))
            .await
            .unwrap()
            .starts_with("GET /epp?v=1 ")
    );
}

#[tokio::test]
async fn sessions_share_a_connection_and_keep_their_own_cookies() {
    let mut connection = mock::connect(Http, mirror().await).await;
    let (mut one, mut other) = (CookieJar::default(), CookieJar::default());
    let answer = connection
        .exchange(
            b"Set-Cookie: JSESSIONID=abc; Secure\r\nset-cookie: lb=7\r\n",
            &mut one,
        )
        .await
        .unwrap();
    assert_eq!(
        answer.http.unwrap().cookie(SESSION_COOKIE),
        Some(CookieChange::Set("abc"))
    );
    let mut sent_with = async |jar: &mut CookieJar| {
        String::from_utf8(connection.exchange(b"", jar).await.unwrap().body.into()).unwrap()
    };
    assert!(
        sent_with(&mut one)
            .await
            .contains("Cookie: JSESSIONID=abc; lb=7\r\n")
    );
    assert!(!sent_with(&mut other).await.contains("Cookie"));
    assert!(!format!("{one:?}").contains("abc"));
    for (attributes, survives) in [
        ("Max-Age=0", false),
        ("Expires=Thu, 01-Jan-1970 00:00:10 GMT", false),
        ("expires=Thu, 01 Jan 1970 00:00:00 GMT", false),
        ("Expires=Fri, 01 Jan 2999 00:00:00 GMT", true),
        ("Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT", true),
    ] {
        connection
            .exchange(
                format!("Set-Cookie: JSESSIONID=abc; {attributes}\r\n").as_bytes(),
                &mut one,
            )
            .await
            .unwrap();
        assert_eq!(one.get(SESSION_COOKIE).is_some(), survives, "{attributes}");
    }
    assert_eq!(connection.connections_opened(), 1);
}

#[tokio::test]
async fn every_way_to_delimit_a_body_is_read() {
    for response in [
        "HTTP/1.1 200 OK\r\ncontent-length: 6\r\n\r\n<epp/>",
        "HTTP/1.1 200\r\nTransfer-Encoding: Chunked\r\n\r\n2;x=y\r\n<e\r\n4\r\npp/>\r\n0\r\nTrailer: 1\r\n\r\n",
        "HTTP/1.0 200 OK\r\n\r\n<epp/>",
        "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\n<epp/>",
    ] {
        assert_eq!(body_of(response).await.unwrap(), "<epp/>", "{response}");
    }
}

#[tokio::test]
async fn a_closed_idle_connection_is_reopened_but_a_command_is_never_resent() {
    let received = Arc::new(AtomicUsize::new(0));
    let counter = received.clone();
    let address = mock::serve(move |mut socket, number| {
        let counter = counter.clone();
        async move {
            mock::request(&mut socket).await.unwrap();
            counter.fetch_add(1, Ordering::SeqCst);
            if number != 1 {
                socket
                    .write_all(mock::ok("", "done").as_bytes())
                    .await
                    .unwrap();
            }
        }
    });
    let (mut connection, mut jar) = (
        mock::connect(Http, address.await).await,
        CookieJar::default(),
    );
    connection.exchange(b"first", &mut jar).await.unwrap();
    assert!(connection.closes_within(Duration::from_secs(20)).await);
    assert!(
        connection
            .exchange(b"swallowed", &mut jar)
            .await
            .unwrap_err()
            .is_closed()
    );
    assert_eq!(received.load(Ordering::SeqCst), 2);
    assert_eq!(
        connection.exchange(b"third", &mut jar).await.unwrap().body,
        "done"
    );
}

#[tokio::test]
async fn an_answer_that_nobody_waited_for_is_not_taken_for_the_next() {
    let (mut connection, mut jar) = (
        mock::connect(Http, mirror().await).await,
        CookieJar::default(),
    );
    connection.send(b"abandoned", &jar).await.unwrap();
    assert!(
        connection
            .exchange(b"wanted", &mut jar)
            .await
            .unwrap()
            .body
            .ends_with(b"wanted")
    );
}

#[tokio::test]
async fn a_redirect_is_reported_and_not_followed() {
    let elsewhere = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    elsewhere.set_nonblocking(true).unwrap();
    let redirect = format!(
        "HTTP/1.1 307 Moved\r\nLocation: http://{}/\r\nContent-Length: 0\r\n\r\n",
        elsewhere.local_addr().unwrap()
    );
    let address = mock::answering(redirect).await;
    let answer = mock::connect(Http, address)
        .await
        .exchange(b"<pw>secret</pw>", &mut CookieJar::default())
        .await
        .unwrap();
    assert!(
        answer
            .http
            .unwrap()
            .problem()
            .unwrap()
            .contains("never followed")
    );
    let target = mock::target(Http, address);
    assert_fails(
        transport::get(&target, &target.url).await,
        ErrorKind::Garbage,
        "HTTP 307",
    );
    assert!(elsewhere.accept().is_err());
}

#[tokio::test]
async fn broken_and_oversized_answers_are_refused() {
    let chunked = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n";
    assert_fails(
        body_of(framing::encode(DOCUMENT.as_bytes())).await,
        ErrorKind::Garbage,
        "use epp://",
    );
    assert_fails(
        body_of("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n<epp").await,
        ErrorKind::Garbage,
        "in the middle",
    );
    assert_fails(
        body_of("HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab").await,
        ErrorKind::Garbage,
        "Content-Length",
    );
    assert_fails(
        body_of(format!("{chunked}1\r\nabc\r\n")).await,
        ErrorKind::Garbage,
        "chunked",
    );
    assert_fails(
        body_of("HTTP/1.1 200 OK\r\nContent-Length: 4294967296\r\n\r\n").await,
        ErrorKind::TooLarge,
        "4 MiB",
    );
    assert_fails(
        body_of(format!("{chunked}ffffffffffffffff\r\n")).await,
        ErrorKind::TooLarge,
        "4 MiB",
    );
}

#[tokio::test]
async fn an_endless_answer_ends_at_the_limit() {
    let chunk = format!("4000\r\n{}\r\n", "x".repeat(0x4000));
    for (start, filling) in [
        ("\r\n", chunk.clone()),
        ("Transfer-Encoding: chunked\r\n\r\n", chunk),
        ("X-Long: ", "x".repeat(4096)),
    ] {
        let address = mock::serve(move |mut socket, _| {
            let filling = filling.clone();
            async move {
                mock::request(&mut socket).await;
                socket
                    .write_all(format!("HTTP/1.1 200 OK\r\n{start}").as_bytes())
                    .await
                    .unwrap();
                while socket.write_all(filling.as_bytes()).await.is_ok() {}
            }
        });
        assert_fails(
            mock::greet(mock::connector(&mock::target(Http, address.await))).await,
            ErrorKind::TooLarge,
            "limit",
        );
    }
}
