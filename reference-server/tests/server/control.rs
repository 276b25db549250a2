//! The control API over HTTP.

use eppspec_protocol::{Profile, control::Client};
use eppspec_reference_server::Server;
use serde_json::Value;
use tokio::io::AsyncWriteExt;

use crate::{
    openapi::STATUSES,
    support::{action, rest, socket, start},
};

/// The status and the error code, if any.
async fn post(
    server: &Server,
    authorization: &str,
    length: Option<u64>,
    body: &str,
) -> (u16, Option<String>) {
    let mut socket = socket(server.target().control.unwrap().url.unwrap().address()).await;
    let length = length.unwrap_or(body.len() as u64);
    let head = format!(
        "POST /v1/actions HTTP/1.1\r\nConnection: close\r\n{authorization}Content-Length: {length}"
    );
    socket
        .write_all(format!("{head}\r\n\r\n{body}").as_bytes())
        .await
        .unwrap();
    let answer = rest(socket).await;
    let json: Value = serde_json::from_str(answer.split_once("\r\n\r\n").unwrap().1).unwrap();
    (
        answer[9..12].parse().unwrap(),
        json["error"]["code"].as_str().map(Into::into),
    )
}

fn token(server: &Server) -> String {
    server.target().control.unwrap().token.expose().to_owned()
}

#[tokio::test]
async fn a_missing_or_wrong_token_is_refused_and_does_nothing() {
    let (server, other) = (
        start(Profile::It, |_| {}).await,
        start(Profile::It, |_| {}).await,
    );
    let own = token(&server);
    let wrong = [
        "Bearer".into(),
        format!("Bearer {}", &own[1..]),
        format!("Bearer {own}0"),
        format!("Basic {own}"),
        format!("Bearer {}", token(&other)),
    ];
    for header in wrong
        .map(|value| format!("Authorization: {value}\r\n"))
        .into_iter()
        .chain([String::new()])
    {
        let answer = post(
            &server,
            &header,
            None,
            r#"{"action": "remove_registrar", "registrar": "ALPHA-REG"}"#,
        )
        .await;
        assert_eq!(answer, (401, Some("refused".into())), "{header}");
    }
    let client = Client::new(&server.target()).unwrap().unwrap();
    assert!(
        client
            .send(&action("ledger", "{registrar: ALPHA-REG}"))
            .await
            .unwrap()["credit"]
            .is_string()
    );
}

#[tokio::test]
async fn the_statuses_are_those_of_the_openapi_file() {
    let server = start(Profile::It, |_| {}).await;
    let bearer = format!("Authorization: Bearer {}\r\n", token(&server));
    let cases = [
        (bearer.as_str(), None, r#"{"action": "clock"}"#, None),
        (
            &bearer,
            None,
            r#"{"action": "clock", "extra": 1}"#,
            Some("invalid"),
        ),
        ("", None, "{}", Some("refused")),
        (
            &bearer,
            None,
            r#"{"action": "revoke", "domain": "assente.it"}"#,
            Some("not_found"),
        ),
        (
            &bearer,
            None,
            r#"{"action": "provision_registrar", "id": "ALPHA-REG", "password": "Example-123"}"#,
            Some("refused"),
        ),
        (&bearer, Some(1 << 32), "", Some("invalid")),
        (
            &bearer,
            None,
            r#"{"action": "levitate"}"#,
            Some("unsupported"),
        ),
    ];
    assert_eq!(cases.len(), STATUSES.len());
    for ((authorization, length, body, code), (status, _)) in cases.into_iter().zip(STATUSES) {
        assert_eq!(
            post(&server, authorization, length, body).await,
            (status, code.map(Into::into)),
            "{body}"
        );
    }
    for body in ["", "[", "[]", r#"{"action": 1}"#, &"[".repeat(100_000)] {
        assert_eq!(
            post(&server, &bearer, None, body).await,
            (400, Some("invalid".into()))
        );
    }
}
