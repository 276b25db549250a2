//! Edits to XML text that keep every later line at its number.

use std::ops::Range;

use quick_xml::escape::escape;

use roxmltree::Node;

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

/// Gives an attribute another value.
pub fn set_attribute(text: &str, attribute: &roxmltree::Attribute, value: &str) -> Edit {
    let name = &text[attribute.range_qname()];
    (attribute.range(), format!("{name}=\"{}\"", escape(value)))
}

/// Trims the value of an element that has no children, if it is padded and `wanted`.
pub fn unpad(element: Node, wanted: impl Fn(&str) -> bool) -> Option<Edit> {
    let content = element
        .first_child()
        .filter(|_| element.first_element_child().is_none())?;
    let texts = element.children().filter(Node::is_text);
    let value: String = texts.filter_map(|child| child.text()).collect();
    if trim(&value) == value || !wanted(&value) {
        return None;
    }
    let source = &element.document().input_text()[element.range()];
    let end_tag = &source[source.rfind("</")?..];
    Some((
        content.range().start..element.range().end,
        escape(trim(&value)).into_owned() + end_tag,
    ))
}

pub fn trim(value: &str) -> &str {
    value.trim_matches([' ', '\t', '\r', '\n'])
}
