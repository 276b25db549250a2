//! The greeting.

use jiff::Timestamp;
use roxmltree::Node;

use super::{child, children};
use crate::xml::text_of;

/// A `<greeting>`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Greeting {
    pub server_id: String,
    /// `svDate` as written.
    pub date: String,
    pub versions: Vec<String>,
    pub languages: Vec<String>,
    pub objects: Vec<String>,
    pub extensions: Vec<String>,
}

impl Greeting {
    /// The server's time, if `svDate` has a time of day and an offset.
    pub fn time(&self) -> Option<Timestamp> {
        self.date.parse().ok()
    }

    pub(super) fn read(greeting: Node) -> Self {
        let texts = |parent: Option<Node>, name| {
            parent
                .into_iter()
                .flat_map(|parent| children(parent, name))
                .map(text_of)
                .collect()
        };
        let menu = child(greeting, "svcMenu");
        Self {
            server_id: child(greeting, "svID").map(text_of).unwrap_or_default(),
            date: child(greeting, "svDate").map(text_of).unwrap_or_default(),
            versions: texts(menu, "version"),
            languages: texts(menu, "lang"),
            objects: texts(menu, "objURI"),
            extensions: texts(menu.and_then(|menu| child(menu, "svcExtension")), "extURI"),
        }
    }
}
