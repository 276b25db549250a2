use std::path::Path;

use eppspec_protocol::transport::SESSION_COOKIE;
use serde_json::Value;

use crate::{
    process::Serve,
    program::{BINARY, Folder},
    support::TWO_NAMESERVERS,
};

#[tokio::test]
async fn the_target_file_is_ready_to_use_and_signals_stop_cleanly() {
    for (flags, signal) in [
        ("", libc::SIGINT),
        ("--plain", libc::SIGTERM),
        (
            "--profile rfc --host-model attributes --registrars 7",
            libc::SIGTERM,
        ),
    ] {
        let folder = Folder::new();
        let serve = Serve::start(&folder, flags);
        let json: Value = serde_json::from_str(&folder.read("target.json")).unwrap();
        let ca = json["tls"]["ca"].as_str().map(Path::new);
        assert_eq!(
            ca.is_some_and(|ca| ca.is_absolute() && ca.is_file()),
            flags != "--plain"
        );
        serve
            .client(serve.target.registrars.len() - 1)
            .await
            .send("poll", "{op: req}")
            .await
            .is("1300");

        let url = serve.target.url.to_string();
        let ran = serve.stop(signal);
        let printed = &ran.exits(0).says(&url).output;
        assert!(
            !printed.contains("poll"),
            "only a terminal gets the log: {printed}"
        );
    }
}

#[tokio::test]
async fn the_log_shows_each_exchange_and_no_secret() {
    let folder = Folder::new();
    let serve = Serve::start(&folder, "--verbose --clock 2028-02-29T12:00");
    let mut client = serve.client(1).await;
    client.create_person("ADA1", true).await;
    for result in ["1000", "2302/9042"] {
        client
            .create_domain("prova.it", "ADA1", &format!("ns: {TWO_NAMESERVERS}"))
            .await
            .is(result);
    }
    client.raw("\u{1b}[2J<pw>Hidden-12345").await;
    let mut secrets: Vec<_> = serve.target.secrets().map(String::from).collect();
    secrets.extend(
        [
            "Secret-12345",
            "Hidden-12345",
            "\u{1b}",
            client.cookies.get(SESSION_COOKIE).unwrap(),
        ]
        .map(String::from),
    );

    let printed = serve.stop(libc::SIGTERM).output;
    let lines = [
        "2028-02-29 12:0",
        "- login BETA-REG -> 1000 Command completed successfully",
        "BETA-REG domain:create prova.it -> 2302/9042 Domain is registered",
        "BETA-REG unreadable document -> 2001/4003",
        "ns1.example.net",
    ];
    assert!(lines.iter().all(|line| printed.contains(line)), "{printed}");
    assert!(
        !secrets.iter().any(|secret| printed.contains(secret)),
        "{printed}"
    );
}

#[test]
fn bad_flags_are_status_2_with_their_cause() {
    let folder = Folder::new();
    folder.write("file", "");
    let _running = Serve::start(&folder, "--state state");
    let cases = [
        ("--clock soon", "--clock needs a time"),
        ("--clock 2027-03-28T02:30", "--clock needs a time"),
        ("--clock 9999-01-01T00:00Z", "--clock needs a year"),
        ("--registrars 0", "--registrars"),
        ("--host-model objects", "no host objects"),
        ("--profile rfc --dns-verdict fail", "only the it profile"),
        ("--dns-resolver 127.0.0.1", "--real-dns"),
        ("--state file", "not a folder"),
        ("--state state", "another server is using"),
        ("--write-target file/target.yaml", "file/target.yaml"),
    ];
    for (flags, cause) in cases {
        // The complaint belongs on standard error.
        let script = format!("exec \"$0\" serve --port 0 {flags} >/dev/null");
        let ran = folder.spawn("sh", &["-c", &script, BINARY]).wait();
        ran.exits(2).says(cause);
    }
}
