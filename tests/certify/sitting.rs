//! Runs `eppspec certify` in a folder of its own.

use std::{
    fs::{self, File},
    path::PathBuf,
    process::{Child, Command, Stdio},
    time::Duration,
};

use eppspec_protocol::Target;
use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_eppspec");
const OUTPUTS: [&str; 12] = [
    "--port",
    "0",
    "--write-target",
    "target.json",
    "--write-sheet",
    "sheet.json",
    "--json",
    "result.json",
    "--junit",
    "result.xml",
    "--html",
    "result.html",
];

pub struct Folder(TempDir);

pub struct Sitting {
    pub folder: Folder,
    process: Process,
}

struct Process(Child);

pub struct Verdict {
    pub folder: Folder,
    pub status: i32,
    pub output: String,
    /// Null if no result was written.
    pub json: Value,
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs any subcommand to its end.
    pub fn eppspec(self, arguments: &[&str]) -> Verdict {
        self.spawn(arguments).wait()
    }

    /// Runs an exam that ends by itself.
    pub fn certify(self, arguments: &[&str]) -> Verdict {
        self.eppspec(&[&["certify"], &OUTPUTS[..], arguments].concat())
    }

    /// Starts an exam, and waits until a client may connect.
    pub fn start(self, arguments: &[&str]) -> Sitting {
        let mut sitting = self.spawn(&[&["certify"], &OUTPUTS[..], arguments].concat());
        for _ in 0..6000 {
            if sitting.folder.path("target.json").exists() {
                return sitting;
            }
            assert_eq!(
                sitting.process.0.try_wait().unwrap(),
                None,
                "{}",
                sitting.folder.read("output")
            );
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("no target was written");
    }

    fn spawn(self, arguments: &[&str]) -> Sitting {
        let output = File::create(self.path("output")).unwrap();
        let mut command = Command::new(BINARY);
        command
            .args(arguments)
            .current_dir(self.path(""))
            .stdin(Stdio::null());
        let process = Process(
            command
                .stdout(output.try_clone().unwrap())
                .stderr(output)
                .spawn()
                .unwrap(),
        );
        Sitting {
            folder: self,
            process,
        }
    }
}

impl Sitting {
    pub fn start(arguments: &[&str]) -> Self {
        Folder::new().start(arguments)
    }

    pub fn target(&self) -> Target {
        Target::read(&self.folder.path("target.json")).unwrap()
    }

    pub fn sheet(&self) -> Value {
        serde_json::from_str(&self.folder.read("sheet.json")).unwrap()
    }

    /// Ends it as Ctrl-C does.
    pub fn finish(self) -> Verdict {
        // SAFETY: kill takes no pointers, and the id is that of our own child, which has not been waited for.
        unsafe { libc::kill(self.process.0.id().try_into().unwrap(), libc::SIGINT) };
        self.wait()
    }

    pub fn wait(mut self) -> Verdict {
        let status = self.process.0.wait().unwrap();
        let output = self.folder.read("output");
        assert!(!output.contains("panicked"), "{output}");
        let json = fs::read(self.folder.path("result.json"))
            .map_or(Value::Null, |json| serde_json::from_slice(&json).unwrap());
        Verdict {
            folder: self.folder,
            status: status.code().unwrap(),
            output,
            json,
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Verdict {
    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, status, "{}", self.output);
        assert!(self.json.is_null() || self.json["passed"] == (status == 0));
        self
    }

    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        assert!(
            self.output.contains(text),
            "no {text:?} in:\n{}",
            self.output
        );
        self
    }

    /// Exactly these kinds of finding.
    #[track_caller]
    pub fn finds(&self, kinds: &[&str]) -> &Self {
        let mut found = self.column("findings", "kind");
        found.dedup();
        assert_eq!(found, kinds, "{}", self.output);
        self
    }

    #[track_caller]
    pub fn passes_cleanly(&self, steps: usize) -> &Self {
        self.exits(0).finds(&[]);
        assert_eq!(self.column("steps", "status"), vec!["passed"; steps]);
        self
    }

    /// Failed, and in this step alone.
    #[track_caller]
    pub fn fails_step(&self, id: &str) -> &Value {
        self.exits(1);
        let failed: Vec<&Value> = self.json["steps"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|step| step["status"] == "failed")
            .collect();
        assert_eq!(
            failed.iter().map(|step| &step["id"]).collect::<Vec<_>>(),
            [id],
            "{}",
            self.output
        );
        failed[0]
    }

    pub fn column(&self, list: &str, key: &str) -> Vec<&str> {
        self.json[list]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row[key].as_str().unwrap())
            .collect()
    }
}
