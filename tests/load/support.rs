use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use eppspec_protocol::{Profile, Target};
use eppspec_reference_server::{Interceptor, Next, Options, Pending, Reply, Request, Server};
use serde_json::Value;
use tempfile::TempDir;

/// Only a hang takes this long.
pub const PATIENCE: Duration = Duration::from_secs(120);
/// A short drop whose verdict does not depend on the machine's speed.
pub const DROP: &str = "sessions: 20\ndrop: {lead: 2s, attempts: 4, retry_after: 50ms}";

/// A folder to run in, and perhaps a server.
pub struct Bench {
    folder: TempDir,
    server: Option<(Server, tokio::runtime::Runtime)>,
    pub seen: Arc<Watcher>,
}

/// Counts commands, and may spoil their answers.
#[derive(Default)]
pub struct Watcher {
    pub logins: AtomicUsize,
    pub logouts: AtomicUsize,
    pub checks: AtomicUsize,
    spoil: Option<fn(&mut Reply)>,
}

impl Interceptor for Watcher {
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a> {
        Box::pin(async move {
            let text = String::from_utf8_lossy(request.bytes()).into_owned();
            let mut reply = next.run(request).await;
            for (mark, count) in [
                ("<login", &self.logins),
                ("<logout", &self.logouts),
                ("<domain:check", &self.checks),
            ] {
                count.fetch_add(usize::from(text.contains(mark)), Ordering::SeqCst);
            }
            if let Some(spoil) = self.spoil.filter(|_| text.contains("<domain:check")) {
                spoil(&mut reply);
            }
            reply
        })
    }
}

/// How a run ended.
pub struct Ended {
    pub status: Option<i32>,
    pub output: String,
    pub report: Value,
}

/// Killed when dropped, so that a failed test leaves nothing running.
pub struct Running {
    pub child: Child,
    output: PathBuf,
    report: PathBuf,
}

impl Bench {
    pub fn new() -> Self {
        Self {
            folder: tempfile::tempdir().unwrap(),
            server: None,
            seen: Arc::default(),
        }
    }

    /// Starts a server, and writes `target.yaml` for it.
    pub fn serving(options: Options) -> Self {
        Self::new().start(options)
    }

    /// Likewise, with every answer to a domain check spoilt.
    pub fn spoiling(spoil: fn(&mut Reply)) -> Self {
        Self {
            seen: Arc::new(Watcher {
                spoil: Some(spoil),
                ..Watcher::default()
            }),
            ..Self::new()
        }
        .start(Options::new(Profile::It))
    }

    fn start(mut self, mut options: Options) -> Self {
        options.interceptors.push(self.seen.clone());
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build()
            .unwrap();
        self.server = Some((runtime.block_on(Server::start(options)).unwrap(), runtime));
        self.retarget(|_| ());
        self
    }

    pub fn server(&self) -> &Server {
        &self.server.as_ref().unwrap().0
    }

    pub fn retarget(&self, change: impl FnOnce(&mut Target)) {
        let mut target = self.server().target();
        change(&mut target);
        target.write(&self.path("target.yaml")).unwrap();
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    /// Starts a program in the folder. Its report, if any, is `report.json`.
    pub fn spawn(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &[&str]) -> Running {
        let (file, output) = tempfile::NamedTempFile::new_in(&self.folder)
            .unwrap()
            .keep()
            .unwrap();
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(&self.folder)
            .stdin(Stdio::null())
            .stdout(file.try_clone().unwrap())
            .stderr(file);
        Running {
            child: command.spawn().unwrap(),
            output,
            report: self.path("report.json"),
        }
    }

    pub fn eppspec(&self, arguments: &str) -> Running {
        self.spawn(
            env!("CARGO_BIN_EXE_eppspec"),
            &arguments.split_whitespace().collect::<Vec<_>>(),
        )
    }

    /// Runs `eppspec load`, against this bench's server if it has one.
    pub fn load(&self, arguments: &str) -> Ended {
        let _ = std::fs::remove_file(self.path("report.json"));
        let target = if self.server.is_some() {
            "--target target.yaml"
        } else {
            ""
        };
        self.eppspec(&format!("load {arguments} {target} --json report.json"))
            .wait()
    }

    pub fn load_file(&self, yaml: &str, flags: &str) -> Ended {
        self.write("own.yaml", yaml);
        self.load(&format!("own.yaml {flags}"))
    }
}

impl Running {
    pub fn wait(mut self) -> Ended {
        wait_until(|| self.child.try_wait().unwrap().is_some());
        let report = std::fs::read(&self.report)
            .map_or(Value::Null, |json| serde_json::from_slice(&json).unwrap());
        Ended {
            status: self.child.wait().unwrap().code(),
            output: std::fs::read_to_string(&self.output).unwrap(),
            report,
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Ended {
    /// Asserts exactly which checks failed, and the exit status that goes with that.
    #[track_caller]
    pub fn fails(self, expected: &[&str]) -> Self {
        assert_eq!(
            (self.checks("failed").as_slice(), self.status),
            (expected, Some(i32::from(!expected.is_empty()))),
            "{}",
            self.output
        );
        self
    }

    #[track_caller]
    pub fn passes(self) -> Self {
        self.fails(&[])
    }

    #[track_caller]
    pub fn is_refused(&self, status: i32, words: &str) {
        assert!(
            self.status == Some(status) && self.output.contains(words),
            "expected {status} and `{words}`, got {:?}: {}",
            self.status,
            self.output
        );
    }

    pub fn checks(&self, status: &str) -> Vec<&str> {
        let checks = self.report["checks"].as_array().into_iter().flatten();
        checks
            .filter(|check| check["status"] == status)
            .map(|check| check["id"].as_str().unwrap())
            .collect()
    }

    #[track_caller]
    pub fn number(&self, pointer: &str) -> f64 {
        self.report
            .pointer(pointer)
            .and_then(Value::as_f64)
            .unwrap_or_else(|| panic!("no {pointer}: {}", self.output))
    }
}

#[track_caller]
pub fn wait_until(mut holds: impl FnMut() -> bool) {
    let began = Instant::now();
    while !holds() {
        assert!(began.elapsed() < PATIENCE, "waited in vain");
        std::thread::sleep(Duration::from_millis(20));
    }
}
