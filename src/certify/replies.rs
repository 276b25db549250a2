//! Other ways to write the same reply, all of them correct XML.

use eppspec_protocol::xml;
use eppspec_reference_server::Reply;
use quick_xml::escape::escape;
use roxmltree::Node;

use super::exam::ReplyStyle;

const PIECES: usize = 7;

pub fn restyle(reply: &mut Reply, styles: &[ReplyStyle]) {
    let has = |style| styles.contains(&style);
    if (has(ReplyStyle::OtherPrefixes) || has(ReplyStyle::DefaultNamespace))
        && let Ok(document) = xml::parse(&reply.xml)
    {
        let mut text = r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned();
        write(
            document.root_element(),
            has(ReplyStyle::OtherPrefixes).then_some(1),
            &mut text,
        );
        reply.xml = text;
    }
    if has(ReplyStyle::ByteOrderMark) {
        reply.xml.insert(0, '\u{feff}');
    }
    if has(ReplyStyle::Split) {
        reply.pieces = PIECES;
    }
}

/// Declares each namespace where it begins: as `nsNUMBER`, or without a number as the default.
fn write(node: Node, number: Option<usize>, text: &mut String) {
    let namespace = node.tag_name().namespace();
    let (name, declaration) = match number.filter(|_| namespace.is_some()) {
        Some(number) => (
            format!("ns{number}:{}", node.tag_name().name()),
            format!("xmlns:ns{number}"),
        ),
        None => (node.tag_name().name().to_owned(), "xmlns".to_owned()),
    };
    text.extend(["<", &name]);
    if node
        .parent_element()
        .is_none_or(|parent| parent.tag_name().namespace() != namespace)
    {
        text.extend([
            " ",
            &declaration,
            "=\"",
            &escape(namespace.unwrap_or_default()),
            "\"",
        ]);
    }
    for attribute in node
        .attributes()
        .filter(|attribute| attribute.namespace().is_none())
    {
        text.extend([
            " ",
            attribute.name(),
            "=\"",
            &escape(attribute.value()),
            "\"",
        ]);
    }
    text.push('>');
    for child in node.children() {
        if child.is_element() {
            let begins_namespace = child.tag_name().namespace() != namespace;
            write(
                child,
                number.map(|number| number + usize::from(begins_namespace)),
                text,
            );
        } else if child.is_text() {
            text.push_str(&escape(child.text().unwrap_or_default()));
        }
    }
    text.extend(["</", &name, ">"]);
}
