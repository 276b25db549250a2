//! Lays out XML for people to read.

use quick_xml::{Reader, Writer, events::Event};

/// Indents a well-formed document that came on a line or two. Anything else is shown as it came.
pub fn xml(text: &str) -> String {
    let is_compact = text.trim().lines().count() <= 2 && eppspec_protocol::xml::parse(text).is_ok();
    is_compact
        .then(|| indented(text))
        .flatten()
        .unwrap_or_else(|| text.trim_end().to_owned())
}

fn indented(text: &str) -> Option<String> {
    let (mut reader, mut writer) = (
        Reader::from_str(text),
        Writer::new_with_indent(Vec::new(), b' ', 2),
    );
    let mut just_opened = false;
    loop {
        let event = reader.read_event().ok()?;
        match &event {
            Event::Eof => return String::from_utf8(writer.into_inner()).ok(),
            Event::Text(space)
                if !just_opened && space.contains('\n') && space.trim().is_empty() =>
            {
                continue;
            }
            // Keeps `<pw></pw>` on one line.
            Event::End(_) if just_opened => writer
                .write_event(Event::Text(quick_xml::events::BytesText::new("")))
                .ok()?,
            _ => {}
        }
        just_opened = matches!(event, Event::Start(_));
        writer.write_event(event).ok()?;
    }
}
