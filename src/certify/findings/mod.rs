//! What is wrong with a client in any exam: in one document, or in how it keeps its sessions and queue.

mod document;
mod habits;
mod kind;
mod sessions;

pub use document::{Reading, inspect};
use eppspec_protocol::Profile;
pub use habits::Habits;
pub use kind::{Kind, Severity};
use serde::Serialize;
pub use sessions::{SessionKey, Sessions};

use super::transcript::shortened;

/// Further causes of a kind are counted with its last.
const MAX_CAUSES_OF_A_KIND: usize = 20;
const MAX_MESSAGE_CHARS: usize = 500;

/// The request that shows a fault.
#[derive(Clone, Serialize)]
pub struct Evidence {
    pub exchange: usize,
    /// With secrets masked.
    pub request: String,
}

#[derive(Clone, Serialize)]
pub struct Finding {
    pub kind: Kind,
    pub severity: Severity,
    pub message: String,
    pub section: &'static str,
    pub fix: &'static str,
    pub count: usize,
    /// Of the first time. A connection that was never served has none.
    #[serde(flatten)]
    pub evidence: Option<Evidence>,
}

pub struct Findings {
    profile: Profile,
    pub list: Vec<Finding>,
}

impl Findings {
    pub fn new(profile: Profile) -> Self {
        Self {
            profile,
            list: Vec::new(),
        }
    }

    pub fn add(&mut self, kind: Kind, message: &str, evidence: Option<&Evidence>) {
        let message = shortened(message, MAX_MESSAGE_CHARS);
        let alike = self.list.iter_mut().filter(|finding| finding.kind == kind);
        let mut known = alike.enumerate().filter(|(earlier, finding)| {
            finding.message == message || earlier + 1 == MAX_CAUSES_OF_A_KIND
        });
        match known.next() {
            Some((_, finding)) => finding.count += 1,
            None => self.list.push(Finding {
                kind,
                severity: kind.severity(),
                message,
                section: kind.section(self.profile),
                fix: kind.fix(),
                count: 1,
                evidence: evidence.cloned(),
            }),
        }
    }
}
