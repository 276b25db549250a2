//! Other ways to write the same reply, all of them correct XML.

use eppspec_protocol::xml::{self, Writer};
use eppspec_reference_server::Reply;
use roxmltree::Node;

use super::exam::ReplyStyle;

const PIECES: usize = 7;

pub fn restyle(reply: &mut Reply, styles: &[ReplyStyle]) {
    let has = |style| styles.contains(&style);
    if (has(ReplyStyle::OtherPrefixes) || has(ReplyStyle::DefaultNamespace))
        && let Ok(document) = xml::parse(&reply.xml)
    {
        let mut xml = Writer::default();
        xml.markup(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
        let first_prefix = has(ReplyStyle::OtherPrefixes).then_some(1);
        write(document.root_element(), first_prefix, &mut xml);
        reply.xml = xml.text;
    }
    if has(ReplyStyle::ByteOrderMark) {
        reply.xml.insert(0, '\u{feff}');
    }
    if has(ReplyStyle::Split) {
        reply.pieces = PIECES;
    }
}

/// Declares each namespace where it begins: as `nsNUMBER`, or without a number as the default.
fn write(node: Node, number: Option<usize>, xml: &mut Writer) {
    let namespace = node.tag_name().namespace();
    let (name, declaration) = match number.filter(|_| namespace.is_some()) {
        Some(number) => (
            format!("ns{number}:{}", node.tag_name().name()),
            format!("xmlns:ns{number}"),
        ),
        None => (node.tag_name().name().to_owned(), "xmlns".to_owned()),
    };
    let begins_namespace = |node: Node| {
        let outer = node.parent_element();
        outer.is_none_or(|outer| outer.tag_name().namespace() != node.tag_name().namespace())
    };
    let declared = begins_namespace(node).then(|| (&*declaration, namespace.unwrap_or_default()));
    let own = node.attributes().filter(|own| own.namespace().is_none());
    let attributes: Vec<_> = (declared.into_iter())
        .chain(own.map(|own| (own.name(), own.value())))
        .collect();
    xml.element_with(&name, &attributes, |xml| {
        for child in node.children() {
            if child.is_element() {
                let step = usize::from(begins_namespace(child));
                write(child, number.map(|number| number + step), xml);
            } else if child.is_text() {
                xml.value(child.text().unwrap_or_default());
            }
        }
    });
}
