//! Starts and stops the server.

use eppspec_protocol::{Target, control};
use serde_json::Value;

use crate::{
    program::{Folder, Ran, Running},
    support::{Client, action},
};

pub struct Serve {
    pub running: Running,
    pub target: Target,
}

impl Serve {
    pub fn start(folder: &Folder, flags: &str) -> Self {
        let flags: Vec<_> = flags.split_whitespace().collect();
        Self {
            running: folder.listen("serve", "target.json", &flags),
            target: Target::read(&folder.path("target.json")).unwrap(),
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

    pub fn stop(self, signal: i32) -> Ran {
        self.running.signal(signal);
        self.running.wait()
    }
}
