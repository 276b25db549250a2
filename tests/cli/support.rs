//! A folder to run the binary in, and servers to run it against.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
    sync::{Arc, Mutex},
    time::Duration,
};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_eppspec");

pub struct Folder {
    folder: tempfile::TempDir,
    capped: bool,
}

pub struct Ran {
    pub status: i32,
    /// Standard output, then standard error.
    pub output: String,
    /// What `--json` wrote, after [`Folder::report`].
    pub json: Value,
}

impl Folder {
    pub fn new() -> Self {
        Self {
            folder: tempfile::tempdir().unwrap(),
            capped: false,
        }
    }

    /// A folder whose commands die beyond 512 MB of memory or 60 s of processor time.
    pub fn capped() -> Self {
        Self {
            capped: true,
            ..Self::new()
        }
    }

    fn command(&self) -> Command {
        if !self.capped {
            return Command::new(BINARY);
        }
        let mut shell = Command::new("sh");
        shell.args([
            "-c",
            r#"ulimit -d 524288 && ulimit -t 60 && exec "$0" "$@""#,
            BINARY,
        ]);
        // Each thread's stack counts, so the cap must not depend on the number of cores.
        shell.envs([("TOKIO_WORKER_THREADS", "2"), ("RAYON_NUM_THREADS", "2")]);
        shell
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes `scenarios/NAME.yaml`; the body starts on line 3.
    pub fn scenario(&self, name: &str, body: &str) -> &Self {
        self.write(
            &format!("scenarios/{name}.yaml"),
            format!(
                "title: A test\ncovers: [none]\n{}\n",
                body.trim_start_matches('\n')
            ),
        )
    }

    pub fn eppspec(&self, arguments: &[&str]) -> Ran {
        let ran = self
            .command()
            .args(arguments)
            .current_dir(self.path(""))
            .stdin(Stdio::null())
            .output()
            .unwrap();
        let output = String::from_utf8_lossy(&[ran.stdout, ran.stderr].concat()).into_owned();
        assert!(!output.contains("panicked"), "{output}");
        Ran {
            status: ran.status.code().unwrap(),
            output,
            json: Value::Null,
        }
    }

    /// `eppspec run` with these arguments, and its JSON.
    pub fn report(&self, arguments: &[&str]) -> Ran {
        let _ = fs::remove_file(self.path("report.json"));
        let ran = self.eppspec(&[&["run", "--json", "report.json"], arguments].concat());
        assert!(self.path("report.json").exists(), "{}", ran.output);
        Ran {
            json: serde_json::from_str(&self.read("report.json")).unwrap(),
            ..ran
        }
    }

    /// Starts `eppspec serve`, which writes `target.json`.
    pub fn serve(&self, arguments: &[&str]) -> Served {
        self.serve_writing("target.json", arguments)
    }

    pub fn serve_writing(&self, target: &str, arguments: &[&str]) -> Served {
        let mut command = self.command();
        command
            .args(["serve", "--port", "0", "--write-target", target])
            .args(arguments);
        let mut served = Served(
            command
                .current_dir(self.path(""))
                .stdout(Stdio::null())
                .spawn()
                .unwrap(),
        );
        for _ in 0..3000 {
            if self.path(target).exists() {
                return served;
            }
            assert_eq!(served.0.try_wait().unwrap(), None, "serve ended");
            std::thread::sleep(Duration::from_millis(20));
        }
        panic!("serve wrote no target");
    }

    pub fn edit_target(&self, edit: impl FnOnce(&mut Value)) {
        let mut target: Value = serde_json::from_str(&self.read("target.json")).unwrap();
        edit(&mut target);
        self.write("target.json", target.to_string());
    }

    pub fn remove_control(&self) {
        self.edit_target(|target| drop(target.as_object_mut().unwrap().remove("control")));
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, status, "{}", self.output);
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

    #[track_caller]
    pub fn scenario(&self, id: &str) -> &Value {
        let found = self.json["scenarios"]
            .as_array()
            .unwrap()
            .iter()
            .find(|scenario| scenario["id"] == id);
        found.unwrap_or_else(|| panic!("no scenario {id} in:\n{}", self.output))
    }

    pub fn messages(&self, id: &str) -> Vec<&str> {
        self.scenario(id)["failures"]
            .as_array()
            .unwrap()
            .iter()
            .map(|failure| failure["message"].as_str().unwrap())
            .collect()
    }

    /// Passed, failed, skipped.
    pub fn counts(&self) -> [u64; 3] {
        ["passed", "failed", "skipped"].map(|status| self.json["summary"][status].as_u64().unwrap())
    }
}

pub struct Served(Child);

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub enum Reply {
    Body(String),
    Close,
    Hang,
}

/// An HTTP server on loopback that answers each request body as told.
pub struct Mock {
    pub port: u16,
    pub requests: Arc<Mutex<Vec<String>>>,
}

impl Mock {
    pub fn start(answer: impl Fn(&str) -> Reply + Send + Sync + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mock = Self {
            port: listener.local_addr().unwrap().port(),
            requests: Arc::default(),
        };
        let (requests, answer) = (mock.requests.clone(), Arc::new(answer));
        std::thread::spawn(move || {
            for stream in listener.incoming().take(1000).flatten() {
                let (requests, answer) = (requests.clone(), answer.clone());
                std::thread::spawn(move || converse(stream, &requests, &*answer));
            }
        });
        mock
    }

    pub fn write_target(&self, folder: &Folder) {
        let registrars =
            "[{id: ONE-REG, password: first-secret}, {id: TWO-REG, password: second-secret}]";
        folder.write(
            "target.yaml",
            format!(
                "url: http://127.0.0.1:{}/\ntimeout: 2s\nregistrars: {registrars}\n",
                self.port
            ),
        );
    }

    pub fn count(&self, text: &str) -> usize {
        self.requests
            .lock()
            .unwrap()
            .iter()
            .filter(|request| request.contains(text))
            .count()
    }
}

fn converse(
    stream: TcpStream,
    requests: &Mutex<Vec<String>>,
    answer: &dyn Fn(&str) -> Reply,
) -> Option<()> {
    let mut reader = BufReader::new(stream);
    loop {
        let head: Vec<String> = (&mut reader)
            .lines()
            .map_while(Result::ok)
            .take_while(|line| !line.is_empty())
            .collect();
        let length = head.iter().find_map(|line| {
            line.to_lowercase()
                .strip_prefix("content-length:")?
                .trim()
                .parse()
                .ok()
        })?;
        let mut body = vec![0; length];
        reader.read_exact(&mut body).ok()?;
        let body = String::from_utf8(body).ok()?;
        requests.lock().unwrap().push(body.clone());
        match answer(&body) {
            Reply::Body(text) => reader
                .get_mut()
                .write_all(
                    format!(
                        "HTTP/1.1 200 OK\r\nContent-Length: {}\r\n\r\n{text}",
                        text.len()
                    )
                    .as_bytes(),
                )
                .ok()?,
            Reply::Close => return None,
            Reply::Hang => return reader.read_to_end(&mut Vec::new()).ok().map(drop),
        }
    }
}

/// A response that echoes the request's `clTRID`, with `extra` after the result.
pub fn response(request: &str, code: u16, text: &str, extra: &str) -> Reply {
    let id = request
        .split_once("<clTRID>")
        .and_then(|(_, rest)| rest.split_once('<'))
        .unwrap()
        .0;
    Reply::Body(format!(
        r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="{code}"><msg>{text}</msg></result>{extra}<trID><clTRID>{id}</clTRID><svTRID>s{id}</svTRID></trID></response></epp>"#
    ))
}

/// What a server with nothing wrong, and nothing in its queue, would answer.
pub fn properly(request: &str) -> Reply {
    if request.contains("<hello") {
        let menu = "<version>1.0</version><lang>en</lang><objURI>urn:ietf:params:xml:ns:domain-1.0</objURI>";
        let policy = "<access><all/></access><statement><purpose><prov/></purpose><recipient><ours/></recipient><retention><stated/></retention></statement>";
        Reply::Body(format!(
            r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><greeting><svID>Mock</svID><svDate>2030-01-01T00:00:00.000+01:00</svDate><svcMenu>{menu}</svcMenu><dcp>{policy}</dcp></greeting></epp>"#
        ))
    } else if request.contains("<logout") {
        response(
            request,
            1500,
            "Command completed successfully; ending session",
            "",
        )
    } else if request.contains("<poll") {
        response(
            request,
            1300,
            "Command completed successfully; no messages",
            "",
        )
    } else {
        response(request, 1000, "Command completed successfully", "")
    }
}

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
