use std::time::Duration;

use eppspec_protocol::framing::{self, FrameError};
use eppspec_protocol::target::Scheme::EppPlain;
use eppspec_protocol::transport::{self, CookieJar, ErrorKind, FrameOptions};
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::mock::{self, DOCUMENT, SHORT, assert_fails};

async fn echo() -> std::net::SocketAddr {
    mock::serve(|mut socket, _| async move {
        while let Ok(Some(xml)) = framing::read(&mut socket, 1000).await {
            framing::write(&mut socket, &xml).await.unwrap();
        }
    })
    .await
}

async fn greeting_of(bytes: impl Into<Vec<u8>>) -> Result<String, transport::Error> {
    mock::greet(mock::connector(&mock::target(
        EppPlain,
        mock::saying(bytes).await,
    )))
    .await
}

#[test]
fn the_length_counts_bytes_and_its_own_four() {
    assert_eq!(framing::encode("è".as_bytes()), [0, 0, 0, 6, 0xc3, 0xa8]);
}

#[tokio::test]
async fn a_server_reads_frames_up_to_its_limit() {
    let read = async |mut bytes: &[u8]| framing::read(&mut bytes, 2).await;
    assert_eq!(read(b"\0\0\0\x06abc").await.unwrap().unwrap(), b"ab");
    assert!(read(b"").await.unwrap().is_none());
    assert!(matches!(
        read(b"\0\0\0\x07abc").await,
        Err(FrameError::TooLong { length: 7, .. })
    ));
    assert!(matches!(
        read(b"\0\0\0\x04").await,
        Err(FrameError::TooShort(4))
    ));
    assert!(matches!(read(b"\0\0").await, Err(FrameError::Truncated)));
    assert!(matches!(
        read(b"\0\0\0\x06a").await,
        Err(FrameError::Truncated)
    ));
}

#[tokio::test]
async fn a_frame_may_arrive_a_byte_at_a_time() {
    let address = mock::serve(|mut socket, _| async move {
        socket.set_nodelay(true).unwrap();
        for byte in framing::encode(DOCUMENT.as_bytes()) {
            socket.write_u8(byte).await.unwrap();
            tokio::time::sleep(Duration::from_millis(1)).await;
        }
    });
    assert_eq!(
        mock::greet(mock::connector(&mock::target(EppPlain, address.await)))
            .await
            .unwrap(),
        DOCUMENT
    );
}

#[tokio::test]
async fn frames_can_be_pipelined_or_sent_in_pieces() {
    let (mut connection, mut jar) = (
        mock::connect(EppPlain, echo().await).await,
        CookieJar::default(),
    );
    let mut both = Vec::new();
    for document in ["<epp>1</epp>", "<epp>2</epp>"] {
        connection
            .connector()
            .encode(document.as_bytes(), &jar, &mut both);
    }
    connection.send_encoded(&both).await.unwrap();
    for pieces in [2, 5, 500] {
        connection
            .send_with(
                b"<epp>3</epp>",
                &jar,
                FrameOptions {
                    pieces: Some(pieces),
                    length: None,
                },
            )
            .await
            .unwrap();
    }
    for number in [1, 2, 3, 3, 3] {
        assert_eq!(
            connection.receive(&mut jar).await.unwrap().body,
            format!("<epp>{number}</epp>")
        );
    }
    assert!(!connection.closes_within(SHORT).await);
    connection
        .send_with(
            b"<epp/>",
            &jar,
            FrameOptions {
                length: Some(u32::MAX),
                pieces: None,
            },
        )
        .await
        .unwrap();
    assert!(connection.closes_within(Duration::from_secs(20)).await);
    assert!(connection.receive(&mut jar).await.unwrap_err().is_closed());
}

#[tokio::test]
async fn the_classic_framing_mistakes_are_named() {
    let framed =
        |length: usize, text: &str| [&(length as u32).to_be_bytes(), text.as_bytes()].concat();
    assert_fails(
        greeting_of(framed(DOCUMENT.len(), DOCUMENT)).await,
        ErrorKind::Garbage,
        "4 bytes short",
    );
    assert_fails(
        greeting_of(framed(DOCUMENT.len() + 4, &format!("{DOCUMENT}\r\n\r\n"))).await,
        ErrorKind::Garbage,
        "4 bytes short",
    );
    assert_fails(
        greeting_of(framed(DOCUMENT.chars().count() + 4, DOCUMENT)).await,
        ErrorKind::Garbage,
        "not characters",
    );
    assert_fails(
        greeting_of("HTTP/1.1 400 Bad Request\r\n\r\n").await,
        ErrorKind::Garbage,
        "use https://",
    );
    assert_fails(
        greeting_of(DOCUMENT).await,
        ErrorKind::Garbage,
        "without the four-byte length",
    );
    assert_fails(
        greeting_of([0xff; 4]).await,
        ErrorKind::TooLarge,
        "4294967295",
    );
    assert_fails(
        greeting_of([0; 4]).await,
        ErrorKind::Garbage,
        "its own four",
    );
}

#[tokio::test]
async fn silence_and_a_byte_now_and_then_both_time_out() {
    let impatient = |address| mock::connector(&mock::target(EppPlain, address)).with_timeout(SHORT);
    assert_fails(
        mock::greet(impatient(mock::saying("").await)).await,
        ErrorKind::Timeout,
        "an HTTP or TLS server would wait like this",
    );
    let trickle = mock::serve(|mut socket, _| async move {
        socket.write_u32(100_000).await.unwrap();
        while socket.write_u8(b' ').await.is_ok() {
            tokio::time::sleep(SHORT / 10).await;
        }
    });
    assert_fails(
        mock::greet(impatient(trickle.await)).await,
        ErrorKind::Timeout,
        "no complete answer",
    );
}

#[tokio::test]
async fn a_close_before_an_answer_is_not_one_inside_it() {
    let address = mock::serve(|mut socket, number| async move {
        socket
            .write_all(&b"\0\0\0\x20<epp"[..number * 8])
            .await
            .unwrap()
    })
    .await;
    let connector = mock::connector(&mock::target(EppPlain, address));
    assert_fails(
        mock::greet(connector.clone()).await,
        ErrorKind::Closed,
        "no greeting came",
    );
    assert_fails(
        mock::greet(connector).await,
        ErrorKind::Garbage,
        "in the middle",
    );
}

#[tokio::test]
async fn a_port_without_a_listener_and_a_foreign_source_are_told_apart() {
    // Bound, so that the port stays ours, but not listening.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let connector = mock::connector(&mock::target(EppPlain, socket.local_addr().unwrap()));
    assert_fails(
        connector.connect().await,
        ErrorKind::Refused,
        "nothing listens",
    );
    assert_fails(
        connector
            .with_source(Some([192, 0, 2, 1].into()))
            .connect()
            .await,
        ErrorKind::SourceUnavailable,
        "192.0.2.1",
    );
}

#[tokio::test]
async fn a_whois_query_is_one_line_and_its_answer_may_be_latin_1() {
    let address = mock::serve(|mut socket, _| async move {
        let mut question = [0; 12];
        socket.read_exact(&mut question).await.unwrap();
        socket
            .write_all(&[&question[..], b"City: Forl\xec\r\n"].concat())
            .await
            .unwrap();
    })
    .await;
    let answer = transport::query(
        &mock::target(EppPlain, address),
        &address.into(),
        "example.it",
    )
    .await;
    assert_eq!(answer.unwrap(), "example.it\nCity: Forlì\n");
}
