//! A forgiving view of an XML element: what is absent reads as empty.

use std::{borrow::Cow, str::FromStr};

use roxmltree::Node;

#[derive(Clone, Copy)]
pub struct Element<'a>(pub Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn name(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub fn namespace(self) -> &'a str {
        self.0.tag_name().namespace().unwrap_or_default()
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.0.children().filter(Node::is_element).map(Self)
    }

    /// The children of this name in the element's own namespace.
    pub fn all(self, name: &'a str) -> impl Iterator<Item = Self> {
        self.children()
            .filter(move |child| child.0.has_tag_name((self.namespace(), name)))
    }

    pub fn child(self, name: &'a str) -> Option<Self> {
        self.all(name).next()
    }

    /// The text as a `normalizedString`.
    pub fn line(self) -> String {
        self.text().replace(['\t', '\n', '\r'], " ")
    }

    /// The text as a `token`.
    pub fn token(self) -> String {
        collapse(&self.text())
    }

    fn text(self) -> Cow<'a, str> {
        let texts = self.0.children().filter(Node::is_text);
        texts
            .filter_map(|node| node.text())
            .fold(Cow::default(), |text, piece| text + piece)
    }

    pub fn token_of(self, name: &'a str) -> String {
        self.child(name).map(Self::token).unwrap_or_default()
    }

    pub fn tokens_of(self, name: &'a str) -> Vec<String> {
        self.all(name).map(Self::token).collect()
    }

    /// 0 for what is not such a number, which the schema then refuses.
    pub fn number_of<T: FromStr + Default>(self, name: &'a str) -> T {
        self.token_of(name).parse().unwrap_or_default()
    }

    pub fn attribute(self, name: &str) -> Option<String> {
        self.0.attribute(name).map(collapse)
    }
}

pub fn boolean(token: &str) -> Option<bool> {
    match token {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

fn collapse(text: &str) -> String {
    // Most tokens are one word.
    if text.bytes().fold(true, |all, byte| all & (byte > b' ')) {
        return text.to_owned();
    }
    let mut token = String::with_capacity(text.len());
    for word in text.split_ascii_whitespace() {
        token.extend((!token.is_empty()).then_some(' '));
        token.push_str(word);
    }
    token
}
