//! The cookies of one session.

use std::fmt;

/// The cookie that carries a .it session.
pub const SESSION_COOKIE: &str = "JSESSIONID";
/// Beyond this a new cookie replaces the oldest, so a server cannot grow the jar without end.
const MAX_COOKIES: usize = 64;

/// Returns to the server whatever it has set. `Debug` shows only the names.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct CookieJar(Vec<(String, String)>);

/// What a `Set-Cookie` header does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CookieChange<'a> {
    Set(&'a str),
    Expired,
}

impl CookieJar {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|(known, _)| known == name)
            .map(|(_, value)| value.as_str())
    }

    /// Characters that would end the header are dropped.
    pub fn set(&mut self, name: &str, value: &str) {
        self.remove(name);
        if self.0.len() == MAX_COOKIES {
            self.0.remove(0);
        }
        self.0.push((
            name.replace(char::is_control, ""),
            value.replace(char::is_control, ""),
        ));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(known, _)| known != name);
    }

    pub(super) fn store(&mut self, set_cookie: &str) {
        match parse(set_cookie) {
            Some((name, CookieChange::Set(value))) => self.set(name, value),
            Some((name, CookieChange::Expired)) => self.remove(name),
            None => {}
        }
    }

    pub(super) fn write_header(&self, out: &mut Vec<u8>) {
        let mut lead = "Cookie: ";
        for (name, value) in &self.0 {
            for part in [lead, name, "=", value] {
                out.extend_from_slice(part.as_bytes());
            }
            lead = "; ";
        }
        if !self.0.is_empty() {
            out.extend_from_slice(b"\r\n");
        }
    }
}

impl fmt::Debug for CookieJar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.0.iter().map(|(name, _)| name))
            .finish()
    }
}

pub(super) fn parse(set_cookie: &str) -> Option<(&str, CookieChange<'_>)> {
    let mut pairs = set_cookie.split(';').map(|part| {
        part.split_once('=')
            .map(|(name, value)| (name.trim(), value.trim()))
    });
    let (name, value) = pairs.next()??;
    let attribute = |wanted: &str| {
        pairs
            .clone()
            .flatten()
            .find(|(name, _)| name.eq_ignore_ascii_case(wanted))
            .map(|(_, value)| value)
    };
    let is_expired = match attribute("max-age").and_then(|seconds| seconds.parse::<i64>().ok()) {
        Some(seconds) => seconds <= 0,
        None => attribute("expires").is_some_and(is_past),
    };
    let is_blank = value.trim_matches('"').is_empty();
    Some((
        name,
        if is_expired || is_blank {
            CookieChange::Expired
        } else {
            CookieChange::Set(value)
        },
    ))
}

fn is_past(date: &str) -> bool {
    // Servlet containers write `01-Jan-1970`.
    let parser = jiff::fmt::rfc2822::DateTimeParser::new().relaxed_weekday(true);
    parser
        .parse_timestamp(date.replace('-', " "))
        .is_ok_and(|time| time < jiff::Timestamp::now())
}
