//! Writes XML in which a value can never become markup.

use std::borrow::Cow;

/// The elements take the prefix that is in use; declaring it is up to the caller.
#[derive(Default)]
pub struct Writer {
    pub text: String,
    prefix: &'static str,
}

const NO_ATTRIBUTES: &[(&str, &str)] = &[];

impl Writer {
    /// Writes elements under another prefix.
    pub fn using(&mut self, prefix: &'static str, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.prefix, prefix);
        write(self);
        self.prefix = outer;
    }

    /// An element under another prefix, which its content takes too.
    pub fn top(&mut self, prefix: &'static str, name: &str, content: impl FnOnce(&mut Self)) {
        self.using(prefix, |xml| xml.element(name, content));
    }

    pub fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.element_with(name, NO_ATTRIBUTES, content);
    }

    /// An attribute whose value is `None` is left out.
    pub fn element_with<'a>(
        &mut self,
        name: &str,
        attributes: &[(&str, impl Into<Option<&'a str>> + Copy)],
        content: impl FnOnce(&mut Self),
    ) {
        self.text.push('<');
        self.name(name);
        for &(attribute, value) in attributes {
            if let Some(value) = value.into() {
                self.text.extend([" ", attribute, "=\""]);
                self.escaped(value, true);
                self.text.push('"');
            }
        }
        self.text.push('>');
        let opened = self.text.len();
        content(self);
        if self.text.len() == opened {
            self.text.insert(opened - 1, '/');
        } else {
            self.text.push_str("</");
            self.name(name);
            self.text.push('>');
        }
    }

    /// An element that is left out if nothing is written inside it.
    pub fn element_if_filled(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        let (start, mut filled) = (self.text.len(), false);
        self.element(name, |xml| {
            let opened = xml.text.len();
            content(xml);
            filled = xml.text.len() > opened;
        });
        if !filled {
            self.text.truncate(start);
        }
    }

    pub fn leaf(&mut self, name: &str, value: &str) {
        self.leaf_with(name, NO_ATTRIBUTES, value);
    }

    pub fn leaf_with<'a>(
        &mut self,
        name: &str,
        attributes: &[(&str, impl Into<Option<&'a str>> + Copy)],
        value: &str,
    ) {
        self.element_with(name, attributes, |xml| xml.value(value));
    }

    pub fn leaf_if_any(&mut self, name: &str, value: &str) {
        if !value.is_empty() {
            self.leaf(name, value);
        }
    }

    /// Text inside the element that is open.
    pub fn value(&mut self, value: &str) {
        self.escaped(value, false);
    }

    /// Markup that is already written.
    pub fn markup(&mut self, markup: &str) {
        self.text.push_str(markup);
    }

    fn name(&mut self, name: &str) {
        if !self.prefix.is_empty() {
            self.text.extend([self.prefix, ":"]);
        }
        self.text.push_str(name);
    }

    /// Also escapes the white space that a parser would otherwise normalise.
    fn escaped(&mut self, value: &str, in_attribute: bool) {
        let mut written = 0;
        for (index, byte) in value.bytes().enumerate() {
            let reference = match byte {
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'&' => "&amp;",
                b'\r' => "&#13;",
                b'"' if in_attribute => "&quot;",
                b'\n' if in_attribute => "&#10;",
                b'\t' if in_attribute => "&#9;",
                _ => continue,
            };
            self.text.extend([&value[written..index], reference]);
            written = index + 1;
        }
        self.text.push_str(&value[written..]);
    }
}

/// Replaces the characters that XML has no way to write. A [`Writer`] lets them through, since a
/// negative test may send them on purpose.
pub fn writable<'a>(text: impl Into<Cow<'a, str>>) -> Cow<'a, str> {
    let is_unwritable = |c: char| matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}');
    let text = text.into();
    // Every response passes here, so the usual one is cleared without decoding its characters.
    let may_hold_one =
        (text.bytes()).fold(false, |seen, byte| seen | (byte < b' ') | (byte == 0xEF));
    if may_hold_one && text.contains(is_unwritable) {
        text.replace(is_unwritable, "\u{FFFD}").into()
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_read_back_as_it_was_given() {
        let value = "a<b>&\"'\r\n\tè]]>";
        let mut xml = Writer::default();
        xml.leaf_with("e", &[("given", Some(value)), ("absent", None)], value);
        let document = crate::xml::parse(&xml.text).unwrap();
        let root = document.root_element();
        assert_eq!([root.attribute("given"), root.text()], [Some(value); 2]);
        assert_eq!(root.attributes().len(), 1);
    }

    #[test]
    fn only_what_xml_cannot_hold_is_replaced() {
        assert_eq!(writable("\t\n\r\u{FEFF}\u{7F}"), "\t\n\r\u{FEFF}\u{7F}");
        assert_eq!(writable("a\0\u{1B}b"), "a\u{FFFD}\u{FFFD}b");
        assert_eq!(writable("\u{FFFE}\u{FFFF}"), "\u{FFFD}\u{FFFD}");
    }
}
