//! Edits to XML text that keep every later line at its number.

use std::ops::Range;

/// A range of the text and what takes its place. It must lie where white space may follow.
pub type Edit = (Range<usize>, String);

/// Applies edits that do not overlap.
pub fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|(range, _)| range.start);
    let mut result = String::with_capacity(text.len());
    let mut done = 0;
    for (range, replacement) in edits {
        result.push_str(&text[done..range.start]);
        result.push_str(&replacement);
        let lines = text[range.clone()].matches('\n').count();
        let missing = lines.saturating_sub(replacement.matches('\n').count());
        result.extend(std::iter::repeat_n('\n', missing));
        done = range.end;
    }
    result.push_str(&text[done..]);
    result
}

pub fn escape(value: &str) -> String {
    let value = value.replace('&', "&amp;").replace('<', "&lt;");
    value.replace('"', "&quot;")
}

/// Gives an attribute another value.
pub fn set_attribute(text: &str, attribute: &roxmltree::Attribute, value: &str) -> Edit {
    let name = &text[attribute.range_qname()];
    (attribute.range(), format!("{name}=\"{}\"", escape(value)))
}
