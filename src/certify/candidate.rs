//! The client as a child process.

use std::{
    ffi::OsString,
    os::unix::process::ExitStatusExt,
    process::{ExitStatus, Stdio},
    sync::{Arc, Mutex, PoisonError},
    time::Duration,
};

use eppspec_protocol::yaml::InputError;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    process::{Child, ChildStderr, Command},
    task::JoinHandle,
};

/// How much of the end of its standard error is kept, as the cause of a crash.
const TAIL_BYTES: usize = 4096;
const TAIL_LINES: usize = 12;

pub struct Candidate {
    child: Child,
    /// Its process group, which holds whatever it starts.
    group: Option<libc::pid_t>,
    tail: Arc<Mutex<Vec<u8>>>,
    relay: JoinHandle<()>,
}

impl Candidate {
    pub fn start(
        program: &OsString,
        arguments: &[OsString],
        environment: Vec<(String, OsString)>,
    ) -> Result<Self, InputError> {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .envs(environment)
            .stdin(Stdio::null())
            .stderr(Stdio::piped())
            .process_group(0);
        let mut child = command.spawn().map_err(|error| {
            InputError::new(format!("cannot run `{}`: {error}", program.display()))
        })?;
        let tail = Arc::default();
        let relay = tokio::spawn(relay(child.stderr.take(), Arc::clone(&tail)));
        Ok(Self {
            group: child.id().and_then(|id| id.try_into().ok()),
            child,
            tail,
            relay,
        })
    }

    pub fn exit_status(&mut self) -> Option<ExitStatus> {
        self.child.try_wait().ok().flatten()
    }

    /// Ends it and all that it started, and returns the last lines of its standard error.
    pub async fn dismiss(mut self) -> String {
        if let Some(group) = self.group {
            // SAFETY: killpg takes no pointers, and the group is the one that was made for this child.
            unsafe { libc::killpg(group, libc::SIGKILL) };
        }
        let _ = self.child.kill().await;
        // A process that has left the group may hold the pipe open for ever.
        let _ = tokio::time::timeout(Duration::from_secs(2), &mut self.relay).await;
        self.relay.abort();
        let tail = self.tail.lock().unwrap_or_else(PoisonError::into_inner);
        let text = String::from_utf8_lossy(&tail);
        // A first line that is cut may start in the middle of a secret, where no mask would find it.
        let lines: Vec<&str> = text
            .trim_end()
            .lines()
            .skip(usize::from(tail.len() == TAIL_BYTES))
            .collect();
        lines[lines.len().saturating_sub(TAIL_LINES)..].join("\n")
    }
}

/// How a process ended, if it did not end well.
pub fn failure(status: ExitStatus) -> Option<String> {
    match (status.code(), status.signal()) {
        (Some(0), _) => None,
        (Some(code), _) => Some(format!("exited with status {code}")),
        (None, signal) => Some(format!(
            "was killed by signal {}",
            signal.unwrap_or_default()
        )),
    }
}

async fn relay(source: Option<ChildStderr>, tail: Arc<Mutex<Vec<u8>>>) {
    let Some(mut source) = source else {
        return;
    };
    let (mut buffer, mut ours) = (vec![0; TAIL_BYTES], tokio::io::stderr());
    while let Ok(length @ 1..) = source.read(&mut buffer).await {
        {
            let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
            tail.extend(&buffer[..length]);
            let excess = tail.len().saturating_sub(TAIL_BYTES);
            tail.drain(..excess);
        }
        let _ = ours.write_all(&buffer[..length]).await;
        let _ = ours.flush().await;
    }
}
