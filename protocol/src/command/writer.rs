//! Writes XML in which a value can never become markup.

use eppspec_schemas::ns::uri_of;

/// Attributes; one without a value is left out.
pub(super) type Attributes<'a> = &'a [(&'a str, Option<&'a str>)];

/// Element names take the prefix of the enclosing [`Writer::namespaced`] element.
#[derive(Default)]
pub(super) struct Writer {
    pub text: String,
    prefix: &'static str,
}

/// A part of a command.
pub(super) trait Write {
    fn write(&self, xml: &mut Writer);
}

impl<T: Write> Write for [T] {
    fn write(&self, xml: &mut Writer) {
        self.iter().for_each(|part| part.write(xml));
    }
}

impl Writer {
    /// An element that declares the namespace of `prefix`.
    pub fn namespaced(
        &mut self,
        prefix: &'static str,
        name: &str,
        attributes: Attributes,
        content: impl FnOnce(&mut Self),
    ) {
        let outer = std::mem::replace(&mut self.prefix, prefix);
        let uri = uri_of(prefix);
        let declaration = format!("xmlns:{prefix}");
        self.element_with(
            name,
            &[&[(declaration.as_str(), uri)], attributes].concat(),
            content,
        );
        self.prefix = outer;
    }

    /// `<check><domain:check>…</domain:check></check>` and the like.
    pub fn object_command(
        &mut self,
        prefix: &'static str,
        verb: &str,
        op: Option<&str>,
        content: impl FnOnce(&mut Self),
    ) {
        self.element_with(verb, &[("op", op)], |xml| {
            xml.namespaced(prefix, verb, &[], content)
        });
    }

    pub fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.element_with(name, &[], content);
    }

    pub fn element_with(
        &mut self,
        name: &str,
        attributes: Attributes,
        content: impl FnOnce(&mut Self),
    ) {
        self.text.push('<');
        self.name(name);
        for (attribute, value) in attributes {
            if let Some(value) = value {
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

    /// One element for each part.
    pub fn each<T: Write>(&mut self, name: &str, parts: &[T]) {
        for part in parts {
            self.element(name, |xml| part.write(xml));
        }
    }

    /// One element for each value.
    pub fn texts(&mut self, name: &str, values: &[String]) {
        self.texts_with(name, &[], values);
    }

    pub fn texts_with(&mut self, name: &str, attributes: Attributes, values: &[String]) {
        for value in values {
            self.text_with(name, attributes, value);
        }
    }

    pub fn text_with(&mut self, name: &str, attributes: Attributes, value: &str) {
        self.element_with(name, attributes, |xml| xml.escaped(value, false));
    }

    fn name(&mut self, name: &str) {
        if !self.prefix.is_empty() {
            self.text.extend([self.prefix, ":"]);
        }
        self.text.push_str(name);
    }

    /// Also escapes the white space that a parser would otherwise normalise.
    fn escaped(&mut self, value: &str, in_attribute: bool) {
        for character in value.chars() {
            match character {
                '<' => self.text.push_str("&lt;"),
                '>' => self.text.push_str("&gt;"),
                '&' => self.text.push_str("&amp;"),
                '\r' => self.text.push_str("&#13;"),
                '"' if in_attribute => self.text.push_str("&quot;"),
                '\n' if in_attribute => self.text.push_str("&#10;"),
                '\t' if in_attribute => self.text.push_str("&#9;"),
                other => self.text.push(other),
            }
        }
    }
}
