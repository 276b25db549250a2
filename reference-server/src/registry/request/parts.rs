//! The parts that requests on different objects share.

use super::element::Element;
use crate::registry::state::{Note, Status, Trade};

/// The object that a command is about, and the authority that it claims.
pub struct Subject {
    pub key: String,
    pub auth_info: Option<AuthInfo>,
}

pub struct AuthInfo {
    /// Empty for `<null>` and `<ext>`.
    pub password: String,
    /// The contact whose password it is.
    pub roid: Option<String>,
    pub is_null: bool,
}

impl AuthInfo {
    pub(super) fn within(parent: Element) -> Option<Self> {
        parent.child("authInfo").map(Self::read)
    }

    pub(super) fn read(element: Element) -> Self {
        let password = element.child("pw");
        Self {
            password: password.map(Element::line).unwrap_or_default(),
            roid: password.and_then(|password| password.attribute("roid")),
            is_null: element.child("null").is_some(),
        }
    }
}

pub struct StatusText {
    pub name: String,
    pub note: Option<Note>,
}

impl StatusText {
    pub(super) fn all_within(parent: Element) -> Vec<Self> {
        let read = |status: Element| {
            let language = status.attribute("lang").unwrap_or_else(|| "en".into());
            let note = Some(Note {
                language,
                text: status.token(),
            })
            .filter(|note| !note.text.is_empty());
            Self {
                name: status.attribute("s").unwrap_or_default(),
                note,
            }
        };
        parent.all("status").map(read).collect()
    }

    pub fn status(&self) -> Option<Status> {
        self.name.parse().ok()
    }
}

pub struct TransferRequest {
    /// `None` for one that EPP does not have.
    pub operation: Option<TransferOperation>,
    pub subject: Subject,
    pub months: Option<u32>,
    pub trade: Option<Trade>,
    pub validation_code: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum TransferOperation {
    Request,
    Query,
    Approve,
    Reject,
    Cancel,
}

impl TransferRequest {
    pub(super) fn read(subject: Subject, verb: Element) -> Self {
        let operation = verb.attribute("op").and_then(|op| op.parse().ok());
        Self {
            operation,
            subject,
            months: None,
            trade: None,
            validation_code: None,
        }
    }
}
