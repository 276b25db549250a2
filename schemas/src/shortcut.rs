//! Validates a document that roxmltree has read, without libxml parsing it again.
//!
//! That second parse is most of a validation's cost. The shortcut can only accept: a document that it refuses, or
//! that is in any way unusual, goes the long way, which also words the errors.

use std::ffi::{c_int, c_void};
use std::ptr::{null, null_mut};

use libxml::bindings::{self, xmlSAXHandler, xmlSchemaValidCtxtPtr};
use roxmltree::{Attribute, Document, Node};

use crate::libxml_setup::{self, Validator};

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
/// libxml is stricter about a declaration than roxmltree.
const DECLARATIONS: [&str; 5] = [
    r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#,
    r#"<?xml version="1.0" encoding="UTF-8"?>"#,
    r#"<?xml version="1.0" encoding="utf-8"?>"#,
    r#"<?xml version='1.0' encoding='UTF-8'?>"#,
    r#"<?xml version="1.0"?>"#,
];
/// libxml's parser has limits of its own, all far above this.
const MAX_BYTES: usize = 32 << 10;

/// Only for the bundled schemas, whose attributes of type `ID` are known.
pub fn accepts(validator: &mut Validator, document: &Document) -> bool {
    let Some(names) = plain_names(document) else {
        return false;
    };
    libxml_setup::prepare_thread();
    let context = validator.0.as_ptr();
    let (mut handler, mut receiver) = (null_mut(), null_mut());
    // SAFETY: the context is ours alone. The plug owns the handler, and `names` outlives both.
    let is_valid = unsafe {
        let plug = bindings::xmlSchemaSAXPlug(context, &mut handler, &mut receiver);
        if plug.is_null() {
            return false;
        }
        let mut events = Events {
            context,
            handler: &*handler,
            receiver,
            names: &names,
        };
        let is_valid = events.element(document.root_element()).is_some();
        bindings::xmlSchemaSAXUnplug(plug);
        is_valid
    };
    validator.0.drain_errors().is_empty() && is_valid
}

/// The name and namespace of each element and attribute in document order, as C strings.
fn plain_names(document: &Document) -> Option<Vec<u8>> {
    let text = document.input_text();
    let declared = DECLARATIONS.iter().find_map(|one| text.strip_prefix(one));
    let body = declared.unwrap_or(text).as_bytes();
    let pairs = body.iter().zip(&body[1..]);
    let has_odd_markup = pairs.fold(false, |seen, (&first, &second)| {
        seen | is_odd(first, second)
    });
    // roxmltree takes `p:xmlns` for a declaration.
    if has_odd_markup || text.contains(":xmlns") || body.len() > MAX_BYTES {
        return None;
    }
    let mut names = Vec::with_capacity(1024);
    for element in document.descendants().filter(Node::is_element) {
        let tag = element.tag_name();
        push(&mut names, tag.name(), tag.namespace());
        for attribute in element.attributes() {
            is_plain(&attribute).then_some(())?;
            push(&mut names, attribute.name(), attribute.namespace());
        }
        // Namespaces are declared once and repeated here.
        (names.len() <= 8 * MAX_BYTES).then_some(())?;
    }
    Some(names)
}

/// Two bytes that may start what roxmltree lets pass and libxml does not. Without branches, so that it is vectorised.
fn is_odd(first: u8, second: u8) -> bool {
    let is_no_element = (first == b'<') & ((second == b'?') | (second == b'!'));
    let is_reference = (first == b'&') & (second == b'#');
    let has_empty_prefix = ((first == b'<') | (first == b'/') | (first <= b' ')) & (second == b':');
    let is_empty_value = (first == second) & ((first == b'"') | (first == b'\''));
    is_no_element | is_reference | has_empty_prefix | is_empty_value
}

fn push(names: &mut Vec<u8>, name: &str, namespace: Option<&str>) {
    for text in [name, namespace.unwrap_or_default()] {
        names.extend_from_slice(text.as_bytes());
        names.push(0);
    }
}

/// Without a tree libxml cannot see a repeated `ID` or resolve an `xsi:type`, and it unescapes values again.
fn is_plain(attribute: &Attribute) -> bool {
    let is_known = match attribute.namespace() {
        None => attribute.name() != "Id" && !is_mark_id(attribute),
        Some(namespace) => namespace == XSI && attribute.name() == "schemaLocation",
    };
    is_known && !attribute.value().contains('&')
}

/// An `ID` cannot start with a digit, as that of a poll message does.
fn is_mark_id(attribute: &Attribute) -> bool {
    attribute.name() == "id" && !attribute.value().starts_with(|c: char| c.is_ascii_digit())
}

/// Tells the validator what its own parser would have.
struct Events<'a> {
    context: xmlSchemaValidCtxtPtr,
    handler: &'a xmlSAXHandler,
    receiver: *mut c_void,
    /// Those not yet sent.
    names: &'a [u8],
}

impl Events<'_> {
    /// Stops at the first error.
    ///
    /// # Safety
    /// The handler must be plugged in, and `names` be those of the document that `element` is next in.
    unsafe fn element(&mut self, element: Node) -> Option<()> {
        let tag = element.tag_name();
        let (name, namespace) = self.next(tag.name(), tag.namespace());
        let mut attributes = Vec::new();
        for attribute in element.attributes() {
            let (name, namespace) = self.next(attribute.name(), attribute.namespace());
            let value = attribute.value().as_bytes().as_ptr_range();
            attributes.extend([name, null(), namespace, value.start, value.end]);
        }
        let count = c_int::try_from(element.attributes().len()).ok()?;
        let (start, end) = (self.handler.startElementNs?, self.handler.endElementNs?);
        let (receiver, attributes) = (self.receiver, attributes.as_mut_ptr());
        // SAFETY: libxml keeps the names only until it is unplugged, and copies values and text.
        unsafe {
            let context = self.context;
            let still_valid = || (bindings::xmlSchemaIsValid(context) == 1).then_some(());
            start(
                receiver,
                name,
                null(),
                namespace,
                0,
                null_mut(),
                count,
                0,
                attributes,
            );
            for child in element.children() {
                still_valid()?;
                if child.is_element() {
                    self.element(child)?;
                } else if let Some(text) = child.text().filter(|text| !text.is_empty()) {
                    (self.handler.characters?)(
                        receiver,
                        text.as_ptr(),
                        text.len().try_into().ok()?,
                    );
                }
            }
            still_valid()?;
            end(receiver, name, null(), namespace);
            still_valid()
        }
    }

    fn next(&mut self, name: &str, namespace: Option<&str>) -> (*const u8, *const u8) {
        let namespace = namespace.unwrap_or_default();
        let (name, rest) = self.names.split_at(name.len() + 1);
        let (uri, rest) = rest.split_at(namespace.len() + 1);
        self.names = rest;
        let uri = if namespace.is_empty() {
            null()
        } else {
            uri.as_ptr()
        };
        (name.as_ptr(), uri)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::{Bundle, Sources};

    #[test]
    fn it_accepts_what_is_plainly_valid_and_nothing_that_libxml_refuses() {
        let sources = Sources::gather(Bundle::IetfAndIt, &[], &[]).unwrap();
        let mut validator = sources.compile().unwrap();
        let valid = format!(
            r#"{}<epp xmlns="{}" xmlns:xsi="{XSI}" xsi:schemaLocation="a b"><command><renew><d:renew xmlns:d="{}">
            <d:name>a&amp;b.example</d:name><d:curExpDate>2030-01-01</d:curExpDate><d:period unit="y">2</d:period>
            </d:renew></renew><clTRID>abc</clTRID></command></epp>"#,
            DECLARATIONS[1],
            crate::ns::EPP,
            crate::ns::DOMAIN
        );
        for (from, to) in [
            ("1.0\" enc", "2.0\" enc"),
            ("a&amp;b", "&#xD800;"),
            ("01-01", "02-30"),
            (">2<", ">100<"),
            (">2<", "><"),
            ("\"y\"", "\"d\""),
            (" unit=\"y\"", ""),
            ("unit=", "d:unit="),
            ("<clTRID>abc", "<clTRID>ab"),
            ("<clTRID>", "text<clTRID>"),
            ("<clTRID>", "<clTRID xmlns=\"\">"),
            ("<clTRID>", "<clTRID xsi:type=\"none\">"),
            ("<d:curExpDate>2030-01-01</d:curExpDate>", ""),
            ("</renew>", "</renew><renew/>"),
        ] {
            let broken = valid.replacen(from, to, 1);
            let tree = libxml_setup::parse(&broken);
            let is_refused =
                tree.map_or(true, |tree| validator.0.validate_document(&tree).is_err());
            assert!(is_refused, "{broken}");
            if let Ok(document) = crate::parse(&broken) {
                assert!(!accepts(&mut validator, &document), "{broken}");
            }
            assert!(
                accepts(&mut validator, &crate::parse(&valid).unwrap()),
                "after {broken}"
            );
        }
        let markup = r#": / < > & ; " ' = . - 1 é ]]> &lt; &x; x: xml: xmlns:"#.split(' ');
        let attributes = r#"xmlns="" xmlns="x" xmlns:="x" xmlns:d="" xmlns:d="x" xmlns:q="" xmlns:q='' xmlns:q="%"
            xmlns:xml="x" xmlns:xmlns="x" xmlns:q="http://www.w3.org/2000/xmlns/" :unit="y" unit="y" xml:lang="en""#;
        let again = [crate::ns::EPP, crate::ns::DOMAIN]
            .map(|uri| format!(r#"xmlns="{uri}" xmlns="{uri}""#));
        let attributes = attributes
            .split_whitespace()
            .chain(again.iter().map(String::as_str));
        let pieces = (markup
            .chain(["", " ", "\u{1}", "\u{FFFE}"])
            .map(String::from))
        .chain(attributes.map(|attribute| format!(" {attribute}")));
        let mut wrongly_accepted = Vec::new();
        for piece in pieces {
            for (at, cut) in (0..valid.len()).flat_map(|at| [(at, 0), (at, 1)]) {
                let changed = [&valid[..at], &piece, &valid[at + cut..]].concat();
                if crate::parse(&changed).is_ok_and(|document| accepts(&mut validator, &document))
                    && !libxml_setup::parse(&changed)
                        .is_ok_and(|tree| validator.0.validate_document(&tree).is_ok())
                {
                    wrongly_accepted.push(format!(
                        "{piece} after {}",
                        &valid[at.saturating_sub(12)..at]
                    ));
                }
            }
        }
        assert_eq!(wrongly_accepted, [""; 0]);
    }
}
