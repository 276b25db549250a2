//! Lists of names about to drop, as a registry publishes them or a spreadsheet saves them.
//!
//! A line is a name and perhaps its time, in columns split by tab, `;`, `,` or space. Lines before the first
//! name are a title or a header; after it, a line that cannot be read is an error and never passed over.

mod time;

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::text;
use crate::yaml::{InputError, Place, Source};

/// A name on a drop list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// In lower case, without a final dot.
    pub name: String,
    pub time: Option<Timestamp>,
}

/// Reads a file; see [`parse`].
pub fn read(path: &Path, zone: &TimeZone) -> Result<Vec<Entry>, InputError> {
    parse(&path.display().to_string(), &text::read_bytes(path)?, zone)
}

/// The names in order, each once. Times without an offset are in `zone`; errors call the list `origin`.
pub fn parse(origin: &str, bytes: &[u8], zone: &TimeZone) -> Result<Vec<Entry>, InputError> {
    let source = Source::new(
        origin,
        text::decode(bytes).map_err(|cause| InputError::new(format!("{origin}: {cause}")))?,
    );
    let (mut entries, mut times) = (Vec::new(), HashMap::new());
    for (line, place) in lines(&source) {
        let Some(entry) =
            read_line(line, zone, entries.is_empty()).map_err(|cause| place.error(cause))?
        else {
            continue;
        };
        match times.insert(entry.name.clone(), entry.time) {
            None => entries.push(entry),
            Some(earlier) if earlier == entry.time => {}
            Some(_) => {
                return Err(place.error(format!(
                    "{} is listed twice, with different times",
                    entry.name
                )));
            }
        }
    }
    Ok(entries)
}

fn lines(source: &Arc<Source>) -> impl Iterator<Item = (&str, Place)> {
    let mut start = 0;
    source.text.split('\n').map(move |line| {
        let place = Place::new(source, start..start + line.len());
        start += line.len() + 1;
        (line.trim(), place)
    })
}

fn read_line(line: &str, zone: &TimeZone, may_be_title: bool) -> Result<Option<Entry>, String> {
    const SEPARATORS: [char; 3] = ['\t', ';', ','];
    // Only a line that a spreadsheet did not write is split at spaces, so that `bad name.it;…` is not `name.it`.
    let is_tabular = line.contains(['\t', ';']) || (line.contains(',') && !line.contains(", "));
    let split = line.split(|c: char| SEPARATORS.contains(&c) || (!is_tabular && c.is_whitespace()));
    let columns = split.map(|column| column.trim().trim_matches(['"', '\'']).trim());
    let columns: Vec<_> = columns.filter(|column| !column.is_empty()).collect();
    let Some(first) = columns.first().filter(|first| !first.starts_with('#')) else {
        return Ok(None);
    };
    let (names, others): (Vec<&str>, Vec<&str>) =
        columns.iter().partition(|column| is_name(column));
    let rest = others.join(" ");
    match names[..] {
        [] if may_be_title && !(looks_like_name(first) && time::is_in(&columns[1..].join(" "))) => {
            Ok(None)
        }
        [] => Err(format!(
            "`{}` is not a domain name",
            first.chars().take(80).collect::<String>()
        )),
        [_] if may_be_title && !is_tabular && is_prose(&others) => Ok(None),
        [name] => Ok(Some(Entry {
            name: normalised(name.trim_end_matches('.')),
            time: time::read(&rest, zone)?,
        })),
        _ => Err("more than one name on a line; put each on its own".into()),
    }
}

/// Whether the words around a name make a title that mentions a site, such as `nic.it drop list`.
fn is_prose(words: &[&str]) -> bool {
    let has_time = matches!(time::read(&words.join(" "), &TimeZone::UTC), Ok(Some(_)));
    !has_time
        && words
            .iter()
            .take_while(|word| !word.contains(|c: char| c.is_ascii_digit()))
            .count()
            > 1
}

/// Some systems save an accented letter as the letter and a combining mark.
fn normalised(name: &str) -> String {
    if name.is_ascii() {
        name.to_ascii_lowercase()
    } else {
        idna::domain_to_unicode(name).0
    }
}

fn is_name(text: &str) -> bool {
    let is_label = |label: &str| {
        !label.is_empty()
            && label
                .chars()
                .all(|c| c.is_alphanumeric() || matches!(c, '-' | '\u{300}'..='\u{36f}'))
    };
    text.len() <= 1024
        && looks_like_name(text)
        && text
            .strip_suffix('.')
            .unwrap_or(text)
            .split('.')
            .all(is_label)
}

fn looks_like_name(text: &str) -> bool {
    let last_label = text
        .trim_end_matches('.')
        .rsplit_once('.')
        .map(|(_, label)| label);
    last_label.is_some_and(|label| label.starts_with(char::is_alphabetic) && !label.contains(' '))
}
