//! Keeps a run away from a server that nobody said it may touch.

use super::{Address, Target};

/// What a run is about to do to the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Writes,
    Load,
}

/// The target file does not allow the run.
#[derive(Debug, thiserror::Error)]
#[error(
    "`{key}` is {address}, which is not loopback: if you may {what} that server, add {needed} to the target file"
)]
pub struct NotAllowed {
    key: &'static str,
    address: Address,
    what: &'static str,
    needed: &'static str,
}

impl Target {
    /// Refuses unless every address is loopback or the file gives permission. Looks nothing up.
    pub fn ensure_allows(&self, purpose: Purpose) -> Result<(), NotAllowed> {
        let (what, needed) = match (purpose, self.allow_writes, self.allow_load) {
            (Purpose::Writes, true, _) | (Purpose::Load, true, true) => return Ok(()),
            (Purpose::Writes, false, _) => ("create and delete objects on", "`allow_writes: true`"),
            (Purpose::Load, true, false) => ("put load on", "`allow_load: true`"),
            (Purpose::Load, false, true) => {
                ("create and delete objects on", "`allow_writes: true`")
            }
            (Purpose::Load, false, false) => {
                ("put load on", "`allow_writes: true` and `allow_load: true`")
            }
        };
        match self.addresses().find(|(_, address)| !address.is_loopback()) {
            Some((key, address)) => Err(NotAllowed {
                key,
                address: address.clone(),
                what,
                needed,
            }),
            None => Ok(()),
        }
    }

    fn addresses(&self) -> impl Iterator<Item = (&'static str, &Address)> {
        let control = self
            .control
            .as_ref()
            .and_then(|control| control.url.as_ref());
        [
            ("url", Some(self.url.address())),
            ("drop_url", self.drop_url.as_ref().map(|url| url.address())),
            (
                "drop_list_url",
                self.drop_list_url.as_ref().map(|url| url.address()),
            ),
            ("whois", self.whois.as_ref()),
            ("das", self.das.as_ref()),
            // Loopback beyond a proxy is the proxy's own machine.
            ("proxy", self.proxy.as_ref().map(|proxy| proxy.address())),
            ("control.url", control.map(|url| url.address())),
        ]
        .into_iter()
        .filter_map(|(key, address)| Some((key, address?)))
        .chain(self.nodes.iter().map(|node| ("nodes", node.address())))
        .chain((self.drop_nodes.iter()).map(|node| ("drop_nodes", node.address())))
    }
}
