//! Starts and stops the server.

use std::{
    fs,
    path::Path,
    process::{Output, Stdio},
    time::{Duration, Instant},
};

use eppspec_protocol::{Target, control};
use serde_json::Value;
use tokio::{
    process::{Child, Command},
    time::{sleep, timeout},
};

use crate::support::{Client, PATIENCE, action};

pub const BINARY: &str = env!("CARGO_BIN_EXE_eppspec");

pub struct Serve {
    pub child: Child,
    pub target: Target,
}

impl Serve {
    /// Runs in `folder`, on free ports, and waits for the target file.
    pub async fn start(folder: &Path, flags: &str) -> Self {
        let file = folder.join("target.json");
        let _ = fs::remove_file(&file);
        let mut child = Command::new(BINARY)
            .args(format!("serve --port 0 --write-target target.json {flags}").split_whitespace())
            .current_dir(folder)
            .stdout(Stdio::piped())
            .kill_on_drop(true)
            .spawn()
            .unwrap();
        let began = Instant::now();
        while !file.exists() {
            assert!(
                child.try_wait().unwrap().is_none() && began.elapsed() < PATIENCE,
                "serve {flags} does not start"
            );
            sleep(Duration::from_millis(5)).await;
        }
        Self {
            child,
            target: Target::read(&file).unwrap(),
        }
    }

    pub async fn client(&self, registrar: usize) -> Client {
        let account = &self.target.registrars[registrar];
        let mut client = Client::connect(&self.target, account).await;
        client.login(account).await.is("1000");
        client
    }

    pub async fn control(&self, name: &str, fields: &str) -> Result<Value, control::Error> {
        control::Client::new(&self.target)
            .unwrap()
            .unwrap()
            .send(&action(name, fields))
            .await
    }

    pub async fn stop(self, signal: &str) -> Output {
        let kill = format!("kill -{signal} {}", self.child.id().unwrap());
        assert!(
            Command::new("sh")
                .args(["-c", &kill])
                .status()
                .await
                .unwrap()
                .success()
        );
        timeout(PATIENCE, self.child.wait_with_output())
            .await
            .unwrap()
            .unwrap()
    }
}
