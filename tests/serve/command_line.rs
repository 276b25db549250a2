use std::{fs, path::Path};

use eppspec_protocol::transport::SESSION_COOKIE;
use serde_json::Value;
use tokio::{process::Command, time::timeout};

use crate::{
    process::{BINARY, Serve},
    support::{PATIENCE, TWO_NAMESERVERS},
};

#[tokio::test]
async fn the_target_file_is_ready_to_use_and_signals_stop_cleanly() {
    for (flags, signal) in [
        ("", "INT"),
        ("--plain", "TERM"),
        (
            "--profile rfc --host-model attributes --registrars 7",
            "TERM",
        ),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let serve = Serve::start(folder.path(), flags).await;
        let json: Value =
            serde_json::from_slice(&fs::read(folder.path().join("target.json")).unwrap()).unwrap();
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
        let output = serve.stop(signal).await;
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(
            output.status.success() && printed.contains(&url),
            "{printed}"
        );
        assert!(!printed.contains("poll"), "a pipe gets no log: {printed}");
    }
}

#[tokio::test]
async fn the_log_shows_each_exchange_and_no_secret() {
    let folder = tempfile::tempdir().unwrap();
    let serve = Serve::start(folder.path(), "--verbose --clock 2028-02-29T12:00").await;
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

    let printed = String::from_utf8(serve.stop("TERM").await.stdout).unwrap();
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

#[tokio::test]
async fn bad_flags_are_status_2_with_their_cause() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), "").unwrap();
    let _running = Serve::start(folder.path(), "--state state").await;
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
        let mut command = Command::new(BINARY);
        command
            .args(["serve", "--port", "0"])
            .args(flags.split(' '))
            .current_dir(&folder)
            .kill_on_drop(true);
        let output = timeout(PATIENCE, command.output()).await.unwrap().unwrap();
        let complaint = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && complaint.contains(cause),
            "{flags}: {complaint}"
        );
    }
}
