//! Packaged EPP clients take a domain through its life over mutual TLS.

use std::{env, path::Path};

use eppspec_protocol::Profile;
use tokio::{process::Command, time::timeout};

use crate::support::{PATIENCE, start};

/// The script gets the host to connect to and a target file, and prints the result of each step.
async fn transcript(program: &Path, script: &str, host: &str) -> String {
    let server = start(Profile::Rfc, |_| {}).await;
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("target.json");
    server.target().write(&file).unwrap();
    let mut command = Command::new(program);
    command
        .arg(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("tests/server/clients")
                .join(script),
        )
        .arg(host)
        .arg(file);
    let output = timeout(PATIENCE, command.kill_on_drop(true).output())
        .await
        .unwrap();
    let output = output.unwrap_or_else(|error| panic!("{}: {error}", program.display()));
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(
        output.status.success(),
        "{printed}{}",
        String::from_utf8_lossy(&output.stderr)
    );
    printed
}

const EXPECTED: &str = "\
create contact 1000
create host 1000
create domain 1000
read ALPHA-REG holder1 ns1.example.net
update 1000
transfer 1001
approve 1000
read BETA-REG holder1 ns1.example.net
delete 1001
logout 1500
";

#[tokio::test]
#[ignore = "needs libnet-epp-perl"]
async fn net_epp() {
    for host in ["127.0.0.1", "localhost"] {
        assert_eq!(
            transcript(Path::new("perl"), "net_epp.pl", host).await,
            EXPECTED
        );
    }
}

#[tokio::test]
#[ignore = "needs pyepp in .venv"]
async fn pyepp() {
    let python = Path::new(env!("CARGO_MANIFEST_DIR")).join("../.venv/bin/python");
    for host in ["127.0.0.1", "localhost"] {
        assert_eq!(transcript(&python, "with_pyepp.py", host).await, EXPECTED);
    }
}
