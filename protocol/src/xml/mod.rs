//! From bytes on the wire to a parsed document, within limits, and back.

mod writer;

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use roxmltree::{Document, Node};
pub use writer::{Writer, writable};

/// The largest EPP document that a client reads.
pub const MAX_DOCUMENT_BYTES: usize = 4 << 20;
/// The deepest nesting of elements.
pub const MAX_DEPTH: usize = 64;
/// The most attributes and namespace declarations on one element: parsers compare each with every other.
pub const MAX_ATTRIBUTES: usize = 256;

/// Why bytes are not an XML document.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum XmlError {
    #[error("the document is empty")]
    Empty,
    #[error("the document is larger than the limit of {} MiB", MAX_DOCUMENT_BYTES >> 20)]
    TooLarge,
    #[error("elements are nested deeper than the limit of {MAX_DEPTH}")]
    TooDeep,
    #[error("an element has more than the limit of {MAX_ATTRIBUTES} attributes")]
    TooManyAttributes,
    #[error("the document declares the unknown encoding `{0}`")]
    UnknownEncoding(String),
    #[error("the document is not valid {0}")]
    BadEncoding(&'static str),
    #[error("this is an HTML page, not EPP")]
    Html,
    #[error("not well-formed XML: {0}")]
    Malformed(String),
}

/// Decodes by the byte-order mark, or else the declaration, or else as UTF-8. The mark is dropped.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, XmlError> {
    if bytes.len() > MAX_DOCUMENT_BYTES {
        return Err(XmlError::TooLarge);
    }
    // Nearly every document, without looking up its label.
    if bytes.starts_with(br#"<?xml version="1.0" encoding="UTF-8""#) {
        let text = std::str::from_utf8(bytes).map_err(|_| XmlError::BadEncoding(UTF_8.name()));
        return text.map(Cow::from);
    }
    let (encoding, mark) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        (None, [b'<', 0, ..]) => (UTF_16LE, 0),
        (None, [0, b'<', ..]) => (UTF_16BE, 0),
        (None, _) => (declared_encoding(bytes)?, 0),
    };
    encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .ok_or(XmlError::BadEncoding(encoding.name()))
}

fn declared_encoding(bytes: &[u8]) -> Result<&'static Encoding, XmlError> {
    let label = || {
        let declaration = bytes
            .strip_prefix(b"<?xml")?
            .split(|&byte| byte == b'>')
            .next()?;
        let (_, rest) = std::str::from_utf8(declaration)
            .ok()?
            .split_once("encoding")?;
        rest.split(['"', '\'']).nth(1)
    };
    match label() {
        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        Some(label) => Encoding::for_label_no_replacement(label.as_bytes())
            .map(Encoding::output_encoding)
            .ok_or_else(|| XmlError::UnknownEncoding(label.chars().take(40).collect())),
        None => Ok(UTF_8),
    }
}

/// Parses a document. A DTD is refused, so no entity is ever expanded.
pub fn parse(text: &str) -> Result<Document<'_>, XmlError> {
    if text.len() > MAX_DOCUMENT_BYTES {
        return Err(XmlError::TooLarge);
    }
    let start = text.trim_start().as_bytes();
    if start.is_empty() {
        return Err(XmlError::Empty);
    }
    let starts_with = |prefix: &[u8]| {
        start
            .get(..prefix.len())
            .is_some_and(|head| head.eq_ignore_ascii_case(prefix))
    };
    if starts_with(b"<!doctype html") || starts_with(b"<html") {
        return Err(XmlError::Html);
    }
    check_shape(text)?;
    Document::parse(text).map_err(|error| XmlError::Malformed(error.to_string()))
}

/// Enforces the limits before a tree is built. Syntax errors are left for the parser to word.
fn check_shape(text: &str) -> Result<(), XmlError> {
    use quick_xml::events::Event;

    let count = |wanted: u8| text.bytes().filter(|&byte| byte == wanted).count();
    if count(b'<') <= MAX_DEPTH && count(b'=') <= MAX_ATTRIBUTES {
        return Ok(());
    }
    let mut reader = quick_xml::Reader::from_str(text);
    let mut depth = 0_usize;
    loop {
        let (element, opens) = match reader.read_event() {
            Ok(Event::Start(element)) => (element, 1),
            Ok(Event::Empty(element)) => (element, 0),
            Ok(Event::End(_)) => {
                depth = depth.saturating_sub(1);
                continue;
            }
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => continue,
        };
        if depth >= MAX_DEPTH {
            return Err(XmlError::TooDeep);
        }
        if element
            .attributes()
            .with_checks(false)
            .nth(MAX_ATTRIBUTES)
            .is_some()
        {
            return Err(XmlError::TooManyAttributes);
        }
        depth += opens;
    }
}

/// An element's own text, joined across comments and CDATA sections, without surrounding space.
pub fn text_of(element: Node) -> String {
    let pieces = element
        .children()
        .filter(Node::is_text)
        .filter_map(|node| node.text());
    pieces.collect::<String>().trim().to_owned()
}

/// An `xs:boolean`.
pub fn boolean(text: &str) -> Option<bool> {
    match text.trim() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}
