//! HTTP/1.1 as a client needs it, on httparse.
//!
//! A general client pools, retries and redirects on its own, and each of those would hide what a server did.

use std::io::Write;

use bytes::{Buf, Bytes};

use super::cookies::{self, CookieChange, CookieJar};
use super::wire::Wire;
use super::{Error, ErrorKind};
use crate::target::{Endpoint, Http};

const MAX_HEAD_BYTES: usize = 64 * 1024;
const MAX_HEADERS: usize = 100;

/// The status line and headers of a response. `Debug` shows only the status.
#[derive(Clone, PartialEq, Eq)]
pub struct HttpHead {
    pub status: u16,
    /// The whole head, as received.
    text: Bytes,
}

impl HttpHead {
    pub fn headers(&self) -> impl Iterator<Item = (&str, &str)> {
        let lines = self.text.split(|&byte| byte == b'\n').skip(1);
        lines
            .filter_map(|line| std::str::from_utf8(line).ok()?.split_once(':'))
            .map(|(name, value)| (name, value.trim()))
    }

    /// Every value of a header; the name's case does not matter.
    pub fn values(&self, name: &str) -> impl Iterator<Item = &str> {
        self.headers()
            .filter(move |(other, _)| other.eq_ignore_ascii_case(name))
            .map(|(_, value)| value)
    }

    /// What this response does to a cookie, if anything.
    pub fn cookie(&self, name: &str) -> Option<CookieChange<'_>> {
        self.values("set-cookie")
            .filter_map(cookies::parse)
            .filter(|(other, _)| *other == name)
            .map(|(_, change)| change)
            .last()
    }

    /// Why this is no answer from the application, unless the status is 2xx.
    pub fn problem(&self) -> Option<String> {
        let status = http::StatusCode::from_u16(self.status)
            .map_or(self.status.to_string(), |status| status.to_string());
        match (self.status, self.values("location").next()) {
            (200..300, _) => None,
            (300..400, Some(to)) => Some(format!(
                "HTTP {status} to {to:?}; redirects are never followed, so put that URL in the target"
            )),
            _ => Some(format!("HTTP {status}")),
        }
    }
}

impl std::fmt::Debug for HttpHead {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "HTTP {}", self.status)
    }
}

/// The part of a request that never changes.
pub(super) struct Requests {
    get: String,
    post: String,
}

impl Requests {
    pub fn new(endpoint: &Endpoint, options: &Http) -> Self {
        let path = options.path.as_deref().unwrap_or(endpoint.path());
        let is_given = |name: &str| {
            options
                .headers
                .keys()
                .any(|given| given.eq_ignore_ascii_case(name))
        };
        let default = |name: &str, value: &str| {
            if is_given(name) {
                String::new()
            } else {
                format!("{name}: {value}\r\n")
            }
        };
        let mut common = format!("{path} HTTP/1.1\r\n");
        common += &default("Host", &endpoint.authority());
        common += &default("User-Agent", concat!("eppspec/", env!("CARGO_PKG_VERSION")));
        common.extend(
            options
                .headers
                .iter()
                .map(|(name, value)| format!("{name}: {}\r\n", value.expose())),
        );
        let content_type = default(
            "Content-Type",
            options
                .content_type
                .as_deref()
                .unwrap_or("text/xml; charset=UTF-8"),
        );
        Self {
            get: format!("GET {common}"),
            post: format!("POST {common}{content_type}"),
        }
    }

    pub fn get(&self, cookies: &CookieJar, out: &mut Vec<u8>) {
        out.extend_from_slice(self.get.as_bytes());
        cookies.write_header(out);
        out.extend_from_slice(b"\r\n");
    }

    pub fn post(&self, body: &[u8], cookies: &CookieJar, out: &mut Vec<u8>) {
        out.reserve(self.post.len() + body.len() + 128);
        out.extend_from_slice(self.post.as_bytes());
        cookies.write_header(out);
        let _ = write!(out, "Content-Length: {}\r\n\r\n", body.len());
        out.extend_from_slice(body);
    }
}

pub(super) struct Received {
    pub head: HttpHead,
    pub body: Bytes,
    pub keeps_alive: bool,
}

/// What the headers say about the body and the connection.
struct Head {
    status: u16,
    size: usize,
    length: Option<usize>,
    is_chunked: bool,
    keeps_alive: bool,
}

pub(super) async fn read(
    wire: &mut Wire,
    cookies: &mut CookieJar,
    limit: usize,
) -> Result<Received, Error> {
    if wire.buffer.is_empty() && !wire.fill().await? {
        return Err(Error::closed());
    }
    let head = loop {
        match parse_head(&wire.buffer, cookies)? {
            Some(interim) if interim.status < 200 => wire.buffer.advance(interim.size),
            Some(head) => break head,
            None => wire.fill_to(wire.buffer.len() + 1).await?,
        }
    };
    let text = wire.buffer.split_to(head.size).freeze();
    let (body, is_delimited) = match head.length {
        _ if matches!(head.status, 204 | 304) => (Bytes::new(), true),
        _ if head.is_chunked => (Box::pin(read_chunks(wire, limit)).await?, true),
        Some(length) if length > limit => return Err(Error::too_large(limit)),
        Some(length) => {
            wire.fill_to(length).await?;
            (wire.buffer.split_to(length).freeze(), true)
        }
        None => (read_to_close(wire, limit).await?, false),
    };
    Ok(Received {
        head: HttpHead {
            status: head.status,
            text,
        },
        body,
        keeps_alive: head.keeps_alive && is_delimited,
    })
}

fn parse_head(bytes: &[u8], cookies: &mut CookieJar) -> Result<Option<Head>, Error> {
    let mut headers = [const { std::mem::MaybeUninit::uninit() }; MAX_HEADERS];
    let mut response = httparse::Response::new(&mut []);
    let window = &bytes[..bytes.len().min(MAX_HEAD_BYTES)];
    let size = match httparse::ParserConfig::default().parse_response_with_uninit_headers(
        &mut response,
        window,
        &mut headers,
    ) {
        Ok(httparse::Status::Complete(size)) => size,
        Ok(httparse::Status::Partial) if bytes.len() < MAX_HEAD_BYTES => return Ok(None),
        Ok(httparse::Status::Partial) => {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "the HTTP headers are larger than the limit of 64 KiB",
            ));
        }
        Err(error) => return Err(not_http(bytes, error)),
    };
    let status = response.code.unwrap_or_default();
    let mut head = Head {
        status,
        size,
        length: None,
        is_chunked: false,
        keeps_alive: response.version == Some(1),
    };
    for header in response.headers {
        let is = |name: &str| header.name.eq_ignore_ascii_case(name);
        let value = || std::str::from_utf8(header.value).unwrap_or_default();
        let lists = |token: &str| {
            value()
                .split(',')
                .any(|item| item.trim().eq_ignore_ascii_case(token))
        };
        if is("content-length") {
            let length = value()
                .parse()
                .ok()
                .filter(|length| head.length.is_none_or(|earlier| earlier == *length));
            head.length = Some(
                length
                    .ok_or_else(|| Error::garbage("the HTTP Content-Length is not one number"))?,
            );
        } else if is("transfer-encoding") {
            head.is_chunked |= lists("chunked");
        } else if is("connection") {
            head.keeps_alive = (head.keeps_alive || lists("keep-alive")) && !lists("close");
        } else if is("set-cookie") {
            cookies.store(value());
        }
    }
    Ok(Some(head))
}

fn not_http(bytes: &[u8], error: httparse::Error) -> Error {
    Error::garbage(match bytes {
        [0, ..] => {
            "the server answered with an EPP frame, not in HTTP; use epp:// or epp+plain://".into()
        }
        [21 | 22, ..] => "the server speaks TLS on this port; use https://".into(),
        _ => format!("the answer is not HTTP ({error})"),
    })
}

async fn read_chunks(wire: &mut Wire, limit: usize) -> Result<Bytes, Error> {
    let broken = || Error::garbage("the answer's chunked encoding is broken");
    let mut body = Vec::new();
    loop {
        let line = read_line(wire).await?;
        let Ok(httparse::Status::Complete((_, size))) = httparse::parse_chunk_size(&line) else {
            return Err(broken());
        };
        if size == 0 {
            while !read_line(wire).await?.trim_ascii().is_empty() {}
            return Ok(body.into());
        }
        let size = usize::try_from(size)
            .ok()
            .filter(|size| *size <= limit - body.len())
            .ok_or_else(|| Error::too_large(limit))?;
        wire.fill_to(size + 2).await?;
        body.extend_from_slice(
            wire.buffer
                .split_to(size + 2)
                .strip_suffix(b"\r\n")
                .ok_or_else(broken)?,
        );
    }
}

async fn read_line(wire: &mut Wire) -> Result<Bytes, Error> {
    loop {
        match wire.buffer.iter().position(|&byte| byte == b'\n') {
            Some(end) => return Ok(wire.buffer.split_to(end + 1).freeze()),
            None if wire.buffer.len() > MAX_HEAD_BYTES => {
                return Err(Error::garbage("the answer's chunked encoding is broken"));
            }
            None => wire.fill_to(wire.buffer.len() + 1).await?,
        }
    }
}

pub(super) async fn read_to_close(wire: &mut Wire, limit: usize) -> Result<Bytes, Error> {
    while wire.fill().await? {
        if wire.buffer.len() > limit {
            return Err(Error::too_large(limit));
        }
    }
    Ok(wire.buffer.split().freeze())
}
