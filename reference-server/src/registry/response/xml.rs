//! Writes XML. Every value is escaped.

use quick_xml::escape::escape;

pub type Attributes<'a> = &'a [(&'a str, &'a str)];

#[derive(Default)]
pub struct Xml {
    pub text: String,
    /// The prefix of the elements that are written, or none.
    prefix: &'static str,
}

impl Xml {
    /// Writes elements of another namespace.
    pub fn using(&mut self, prefix: &'static str, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.prefix, prefix);
        write(self);
        self.prefix = outer;
    }

    /// An element of another namespace, whose content is in that namespace too.
    pub fn top(&mut self, prefix: &'static str, name: &str, content: impl FnOnce(&mut Self)) {
        self.using(prefix, |xml| xml.group(name, content));
    }

    pub fn group(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.group_with(name, &[], content);
    }

    pub fn group_with(
        &mut self,
        name: &str,
        attributes: Attributes,
        content: impl FnOnce(&mut Self),
    ) {
        self.text.push('<');
        self.name(name);
        for (name, value) in attributes {
            self.text.extend([" ", name, "=\""]);
            self.escaped(value);
            self.text.push('"');
        }
        self.text.push('>');
        let start = self.text.len();
        content(self);
        if self.text.len() == start {
            self.text.insert(start - 1, '/');
        } else {
            self.text.push_str("</");
            self.name(name);
            self.text.push('>');
        }
    }

    pub fn leaf(&mut self, name: &str, value: &str) {
        self.leaf_with(name, &[], value);
    }

    pub fn leaf_with(&mut self, name: &str, attributes: Attributes, value: &str) {
        self.group_with(name, attributes, |xml| xml.escaped(value));
    }

    pub fn leaf_if_any(&mut self, name: &str, value: &str) {
        if !value.is_empty() {
            self.leaf(name, value);
        }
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

    /// Control can supply characters that XML has no way to write.
    fn escaped(&mut self, value: &str) {
        let is_unwritable = |c: char| matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}');
        for (index, piece) in escape(value).split(is_unwritable).enumerate() {
            self.text
                .extend([if index == 0 { "" } else { "\u{FFFD}" }, piece]);
        }
    }
}
