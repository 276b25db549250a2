//! One breach of a schema, in words that a reader can use.

use libxml::error::StructuredError;

use crate::{libxml_setup, ns};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
pub struct Violation {
    pub line: u32,
    /// The element at fault, with its usual prefix: `contact:voice`.
    pub element: String,
    /// What is wrong, starting with the element. Never quotes the value of a password.
    pub message: String,
    /// The same for every breach of the same rule, whatever the value and the line.
    pub cause: String,
}

impl Violation {
    pub(crate) fn new(line: u32, element: &str, problem: &str) -> Self {
        let message = format!("Element '{element}': {problem}");
        Self {
            line,
            element: element.into(),
            cause: message.clone(),
            message,
        }
    }

    pub(crate) fn from_libxml(error: &StructuredError) -> Self {
        let message = with_prefixes(libxml_setup::message_of(error));
        let element = message.split('\'').nth(1).unwrap_or_default().to_owned();
        let cause = without_value(&message);
        let secret = [":pw", ":newPW", ":validationCode"]
            .iter()
            .any(|name| element.ends_with(name));
        Self {
            line: libxml_setup::line_of(error),
            element,
            message: if secret { cause.clone() } else { message },
            cause,
        }
    }
}

fn with_prefixes(message: &str) -> String {
    let mut message = message.split_whitespace().collect::<Vec<_>>().join(" ");
    for (prefix, uri) in ns::PREFIXES.iter().chain(&[("eppcom", ns::EPPCOM)]) {
        message = message.replace(&format!("{{{uri}}}"), &format!("{prefix}:"));
    }
    message
}

/// libxml writes `Element 'NAME': PROBLEM`, and quotes the offending value in some problems.
fn without_value(message: &str) -> String {
    let Some((subject, problem)) = message.split_once("': ") else {
        return message.into();
    };
    let facet = problem.strip_prefix("[facet '");
    let problem = if let Some((facet, _)) = facet.and_then(|rest| rest.split_once('\'')) {
        format!("The value breaks the facet '{facet}'.")
    } else if let Some((_, kind)) = problem.rsplit_once("' is not a valid value") {
        format!("This is not a valid value{kind}")
    } else {
        problem.into()
    };
    format!("{subject}': {problem}")
}
