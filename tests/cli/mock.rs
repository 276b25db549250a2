//! A server that answers as a test tells it to.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
};

use crate::program::Folder;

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
