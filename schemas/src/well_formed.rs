//! Strict parsing. roxmltree sees every document before libxml does, because it refuses DTDs.

/// libxml gives up beyond 256 levels; no EPP document has a tenth of that.
const MAX_DEPTH: usize = 200;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct NotWellFormed {
    pub line: u32,
    pub message: String,
}

/// Parses XML without a DTD and of bounded depth. A byte-order mark is allowed.
pub fn parse(xml: &str) -> Result<roxmltree::Document<'_>, NotWellFormed> {
    let document = roxmltree::Document::parse(xml).map_err(|error| {
        let line = match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                u32::try_from(xml.lines().count().max(1)).unwrap_or(u32::MAX)
            }
            _ => error.pos().row,
        };
        let message = error.to_string();
        NotWellFormed { line, message }
    })?;
    let too_deep = |node: &roxmltree::Node| node.ancestors().nth(MAX_DEPTH).is_some();
    match document.descendants().find(too_deep) {
        Some(node) => Err(NotWellFormed {
            line: document.text_pos_at(node.range().start).row,
            message: format!("elements are nested more than {MAX_DEPTH} deep"),
        }),
        None => Ok(document),
    }
}
