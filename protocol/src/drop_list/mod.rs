//! Lists of names about to drop, as a registry publishes them or a spreadsheet saves them.
//!
//! A row is a name and perhaps its time. Rows before the first name may be a title or a header; any other row that
//! cannot be read is an error and never passed over.

mod columns;
mod time;

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use columns::Columns;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::text;
use crate::yaml::{InputError, Place, Source};

const SEPARATORS: [char; 3] = ['\t', ';', ','];
/// After a name, these words make a title of its line: `nic.it drop list`.
const TITLE_WORDS: [&str; 7] = [
    "list", "lista", "elenco", "domains", "domini", "names", "nomi",
];

/// A name on a drop list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// In lower case, without a final dot.
    pub name: String,
    pub time: Option<Timestamp>,
}

/// A whole drop list.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct List {
    /// In order, each name once.
    pub entries: Vec<Entry>,
    /// One for each line that mentions a name and was taken for a title.
    pub notes: Vec<String>,
}

/// Reads a file; see [`parse`].
pub fn read(path: &Path, zone: &TimeZone) -> Result<Vec<Entry>, InputError> {
    parse(&path.display().to_string(), &text::read_bytes(path)?, zone)
}

/// The entries of [`List::parse`].
pub fn parse(origin: &str, bytes: &[u8], zone: &TimeZone) -> Result<Vec<Entry>, InputError> {
    Ok(List::parse(origin, bytes, zone)?.entries)
}

impl List {
    /// Times without an offset are in `zone`; errors call the list `origin`.
    pub fn parse(origin: &str, bytes: &[u8], zone: &TimeZone) -> Result<Self, InputError> {
        let source = Source::new(
            origin,
            text::decode(bytes).map_err(|cause| InputError::new(format!("{origin}: {cause}")))?,
        );
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter(&source.text))
            .has_headers(false)
            .flexible(true)
            .from_reader(source.text.as_bytes());
        let (mut list, mut times, mut header) = (Self::default(), HashMap::new(), None);
        for record in reader.records() {
            let record = record.map_err(|error| InputError::new(format!("{origin}: {error}")))?;
            let (line, place) = first_line(&source, &record);
            let cells = cells(&record).map_err(|cause| place.error(cause))?;
            let first = cells.iter().find(|cell| !cell.is_empty());
            if first.is_none_or(|first| first.starts_with('#')) {
                continue;
            }
            if list.entries.is_empty() {
                if !words(line).any(looks_like_name) {
                    header = Columns::named(&cells).or(header);
                    continue;
                }
                if header.is_none() && is_title(line, &cells) {
                    let (number, line) = (place.line_and_column().0, shortened(line));
                    let note = format!("{origin}:{number}: `{line}` was taken for a title");
                    list.notes.push(note);
                    continue;
                }
            }
            let entry = read_row(line, &cells, header.as_ref(), zone)
                .map_err(|cause| place.error(cause))?;
            match times.insert(entry.name.clone(), entry.time) {
                None => list.entries.push(entry),
                Some(earlier) if earlier == entry.time => {}
                Some(_) => {
                    let name = entry.name;
                    return Err(
                        place.error(format!("{name} is listed twice, with different times"))
                    );
                }
            }
        }
        Ok(list)
    }
}

/// That of the first line that has both a name and a separator, outside its quotes.
fn delimiter(text: &str) -> u8 {
    let rows = text.lines().filter(|line| !line.trim().starts_with('#'));
    rows.filter(|line| line.contains(SEPARATORS) && words(line).any(looks_like_name))
        .find_map(|line| {
            let unquoted: String = line.trim().split('"').step_by(2).collect();
            SEPARATORS.into_iter().find(|it| unquoted.contains(*it))
        })
        .map_or(b',', |separator| separator as u8)
}

fn first_line<'a>(source: &'a Arc<Source>, record: &csv::StringRecord) -> (&'a str, Place) {
    // A record's position is before the empty lines that precede it.
    let from = record.position().map_or(0, |at| at.byte() as usize);
    let rest = source.text.get(from..).unwrap_or_default();
    let rest = rest.trim_start_matches(['\r', '\n']);
    let line = rest.split(['\r', '\n']).next().unwrap_or_default();
    let start = source.text.len() - rest.len();
    (line.trim(), Place::new(source, start..start + line.len()))
}

fn cells(record: &csv::StringRecord) -> Result<Vec<&str>, &'static str> {
    let mut swallowed = record
        .iter()
        .filter_map(|cell| cell.split_once(['\r', '\n']));
    if swallowed.any(|(_, lines)| words(lines).any(is_name)) {
        return Err("a quote is still open where a later line has a name");
    }
    Ok(record.iter().map(unquoted).collect())
}

fn unquoted(cell: &str) -> &str {
    cell.trim().trim_matches(['"', '\'']).trim()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| SEPARATORS.contains(&c) || c.is_whitespace())
        .map(unquoted)
        .filter(|word| !word.is_empty())
}

/// Whether a line that mentions a name is prose about a site, and not that name with a remark.
fn is_title(line: &str, cells: &[&str]) -> bool {
    let others: Vec<_> = words(line).filter(|word| !looks_like_name(word)).collect();
    let is_wordy = |word: &&&str| !word.contains(|c: char| c.is_ascii_digit());
    let is_prose = others.iter().take_while(is_wordy).count() > 1
        && !cells.iter().any(|cell| is_name(cell))
        && !matches!(time::read(&others.join(" "), &TimeZone::UTC), Ok(Some(_)));
    let speaks_of_a_list = |word: &&str| TITLE_WORDS.contains(&word.to_lowercase().as_str());
    is_prose && (others.iter().any(speaks_of_a_list) || !words(line).take(1).any(looks_like_name))
}

fn read_row(
    line: &str,
    cells: &[&str],
    header: Option<&Columns>,
    zone: &TimeZone,
) -> Result<Entry, String> {
    let (name, time) = match header.and_then(|header| header.pick(cells)) {
        Some(picked) => picked,
        None => pick_by_shape(line, cells)?,
    };
    // IDNA turns some letters into spaces or brackets.
    let normal = normalised(name.trim_end_matches('.'));
    if !is_name(name) || !is_name(&normal) {
        return Err(format!(
            "`{}` is not a domain name; start a line with `#` to have it passed over",
            shortened(name)
        ));
    }
    Ok(Entry {
        name: normal,
        time: time::read(&time, zone)?,
    })
}

/// The cell that is a name, or comes closest, and all the others.
fn pick_by_shape<'a>(line: &'a str, cells: &[&'a str]) -> Result<(&'a str, String), String> {
    // Only a line that a spreadsheet did not write is split at spaces, so that `bad name.it;…` is not `name.it`.
    let is_tabular = line.contains(['\t', ';']) || (line.contains(',') && !line.contains(", "));
    let parts: Vec<_> = match cells.iter().any(|cell| is_name(cell)) {
        true if is_tabular => cells.to_vec(),
        // The line has another separator than the rest of the list.
        false if is_tabular => line.split(SEPARATORS).map(unquoted).collect(),
        _ => words(line).collect(),
    };
    let parts = parts.into_iter().filter(|part| !part.is_empty());
    let (names, others): (Vec<_>, Vec<_>) = parts.partition(|part| is_name(part));
    let closest = others.iter().find(|part| looks_like_name(part));
    match names[..] {
        [] => Ok((closest.or(others.first()).unwrap_or(&line), String::new())),
        [name] => Ok((name, others.join(" "))),
        _ => Err("more than one name on a line; put each on its own".into()),
    }
}

fn shortened(text: &str) -> String {
    text.chars().take(80).collect()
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
