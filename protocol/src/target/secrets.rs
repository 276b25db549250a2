//! What a target holds that must not be printed.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use super::Target;
use crate::Secret;
use crate::redact::{self, MASK};
use crate::yaml::{InputError, Place, Source};

/// Headers whose values say nothing private, and turn up everywhere.
const PUBLIC_HEADERS: [&str; 6] = [
    "host",
    "user-agent",
    "accept",
    "accept-encoding",
    "content-type",
    "connection",
];
/// Sections in which no secret belongs.
const PUBLIC_SECTIONS: [&str; 8] = [
    "policy",
    "limits",
    "services",
    "schemas",
    "namespaces",
    "contact_ids",
    "auth_info",
    "source_addresses",
];
/// Keys whose values are no secret, once a URL's user information and query are masked.
const PUBLIC_KEYS: &str = "version profile zone timeout id_prefix allow_writes allow_load whois das id dnssec edu gov \
    ca cert pkcs12 server_name fingerprint content_type greeting_by_get password_env token_env key_password_env \
    pkcs12_password_env length_omits_header url drop_url drop_list_url proxy path without nodes drop_nodes contact_ids \
    pattern assigned";
/// Keys that hold only other keys.
const MAPPINGS: [&str; 5] = ["registrars", "tls", "http", "headers", "control"];

impl Target {
    /// Every password and token that the target holds, for masking wherever they turn up.
    pub fn secrets(&self) -> impl Iterator<Item = &str> {
        let passwords = (self.registrars.iter())
            .flat_map(|it| [&it.password, &it.pkcs12_password, &it.key_password])
            .chain([&self.tls.pkcs12_password, &self.tls.key_password])
            .chain(self.control.iter().map(|control| &control.token))
            .map(Secret::expose);
        let proxy = self
            .proxy
            .iter()
            .filter_map(|proxy| Some(proxy.credentials()?.1));
        passwords
            .chain(proxy)
            .chain(self.http_secrets())
            .filter(|secret| !secret.is_empty())
    }

    /// The values of headers and of queries.
    pub(crate) fn http_secrets(&self) -> impl Iterator<Item = &str> {
        let headers = (self.http.headers.iter())
            .filter(|(name, _)| !PUBLIC_HEADERS.contains(&name.to_ascii_lowercase().as_str()))
            .map(|(_, value)| value.expose())
            // `Basic X` and `a=X; b=Y` may be echoed in parts.
            .flat_map(|value| {
                value.split(';').chain(
                    value
                        .split(';')
                        .filter_map(|part| Some(part.trim().split_once([' ', '='])?.1)),
                )
            });
        let control = self.control.iter().flat_map(|control| &control.url);
        let urls = [&self.url]
            .into_iter()
            .chain(&self.nodes)
            .chain(&self.drop_url)
            .chain(&self.drop_nodes)
            .chain(&self.drop_list_url)
            .chain(control);
        let queries = (urls.map(|url| url.path()).chain(self.http.path.as_deref()))
            .filter_map(|path| Some(path.split_once('?')?.1))
            .flat_map(|query| query.split('&'))
            .map(|pair| pair.split_once('=').map_or(pair, |(_, value)| value));
        headers
            .chain(queries)
            .filter(|value| value.len() >= redact::SHORTEST_SECRET)
    }
}

/// The error without whatever on its line may be a secret. A misspelt key hides one best, so only known keys are spared.
pub(super) fn discreet(mut error: InputError) -> InputError {
    let Some(source) = error.place.source() else {
        return error;
    };
    let (text, marked) = (&source.text, error.place.bytes());
    let start = text[..marked.start].rfind('\n').map_or(0, |at| at + 1);
    let end = text[start..]
        .find(['\r', '\n'])
        .map_or(text.len(), |at| start + at);
    let section = text[..end]
        .lines()
        .rev()
        .find(|line| line.starts_with(char::is_alphabetic));
    let is_public = section
        .and_then(|line| line.split_once(':'))
        .is_some_and(|(key, _)| PUBLIC_SECTIONS.contains(&key));
    let mut shown = text.clone();
    for range in private_parts(&text[start..end], is_public) {
        let range = start + range.start..start + range.end;
        let is_key = text[marked.end..]
            .trim_start_matches(['"', '\''])
            .starts_with(": ");
        let quoted = text.get(marked.start.max(range.start)..marked.end.min(range.end));
        let quoted = quoted.unwrap_or_default().trim_matches(['"', '\'', ' ']);
        if !quoted.is_empty() && !is_key {
            error.message = match quoted.len() < redact::SHORTEST_SECRET {
                true => error
                    .message
                    .replace(&format!("{quoted}`"), &format!("{MASK}`")),
                false => redact::known(&error.message, [quoted]),
            };
        }
        // Of the same length, so that every place in the line stays where it is.
        let width = range.len();
        shown.replace_range(range, &format!("{MASK:width$.width$}"));
    }
    error.place = Place::new(&Source::new(&source.name, shown), marked);
    error
}

fn private_parts(line: &str, is_public_section: bool) -> Vec<Range<usize>> {
    /// A key if there is one, and what follows up to the next bracket or comma.
    static ENTRY: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"[\s\-{}\[\],]*(?:["']?([\w.-]+)["']?\s*[:=]\s*)?([^{}\[\],]*)"#)
            .expect("the pattern is fixed")
    });
    static URL: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"(?:\w+://|^\s*\w+:\s+["']?(?:\w+://)?)(\S+)@|\?(.*)"#)
            .expect("the pattern is fixed")
    });
    let is_private = |key: &str, value: &str| match is_public_section {
        true => {
            ["pas", "pw", "token", "secret"]
                .iter()
                .any(|word| key.contains(word))
                && key != "password_change"
        }
        false if key.is_empty() || MAPPINGS.contains(&key) => !value.trim().is_empty(),
        false => !PUBLIC_KEYS.split_whitespace().any(|known| known == key),
    };
    // A password may hold anything, so all that follows it on its line is hidden.
    let rest = (ENTRY.captures_iter(line))
        .find(|entry| is_private(entry.get(1).map_or("", |key| key.as_str()), &entry[2]))
        .and_then(|entry| entry.get(2))
        .map_or(line.len(), |value| value.start());
    let in_urls = URL
        .captures_iter(&line[..rest])
        .filter(|_| !is_public_section);
    in_urls
        .filter_map(|found| Some(found.get(1).or(found.get(2))?.range()))
        .chain(std::iter::once(rest..line.len()))
        .collect()
}
