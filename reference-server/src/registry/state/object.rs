//! What domains, contacts and hosts have in common.

use std::net::IpAddr;

use eppspec_protocol::control::action::Amount;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Flags, Key, Row};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub serial: u64,
    pub sponsor: Key,
    pub creator: Key,
    pub created: Timestamp,
    pub updated: Option<(Key, Timestamp)>,
    pub transferred: Option<Timestamp>,
}

impl Record {
    pub fn new(serial: u64, sponsor: &Key, created: Timestamp) -> Self {
        Self {
            serial,
            sponsor: sponsor.clone(),
            creator: sponsor.clone(),
            created,
            updated: None,
            transferred: None,
        }
    }

    pub fn touch(&mut self, now: Timestamp) {
        self.updated = Some((self.sponsor.clone(), now));
    }

    pub fn hand_over(&mut self, sponsor: &Key, now: Timestamp) {
        self.sponsor = sponsor.clone();
        self.transferred = Some(now);
        self.touch(now);
    }
}

/// What is to happen to an object, and when. Events due at once happen in the order of their enum.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Schedule<E>(Box<[(Timestamp, E)]>);

impl<E> Default for Schedule<E> {
    fn default() -> Self {
        Self(Box::default())
    }
}

impl<E: Copy + Ord> Schedule<E> {
    pub fn set(&mut self, event: E, at: Timestamp) {
        self.0 = self.without(event).chain([(at, event)]).collect();
    }

    pub fn cancel(&mut self, event: E) {
        self.0 = self.without(event).collect();
    }

    pub fn time_of(&self, event: E) -> Option<Timestamp> {
        self.0
            .iter()
            .find(|(_, other)| *other == event)
            .map(|(at, _)| *at)
    }

    pub fn has(&self, event: E) -> bool {
        self.time_of(event).is_some()
    }

    pub fn next(&self) -> Option<(Timestamp, E)> {
        self.0.iter().copied().min()
    }

    pub fn pop(&mut self) -> Option<E> {
        let (_, event) = self.next()?;
        self.cancel(event);
        Some(event)
    }

    fn without(&self, event: E) -> impl Iterator<Item = (Timestamp, E)> {
        self.0
            .iter()
            .copied()
            .filter(move |(_, other)| *other != event)
    }
}

/// The pending or the last transfer of a domain or a contact.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Transfer {
    pub status: TransferStatus,
    pub gaining: Key,
    pub losing: Key,
    pub requested: Timestamp,
    /// The deadline while it is pending, and then when it ended.
    pub acted: Timestamp,
    /// The expiry date that results, where a transfer adds years to the term.
    pub new_expiry: Option<Timestamp>,
    pub price: Amount,
    pub trade: Option<Trade>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "camelCase")]
pub enum TransferStatus {
    Pending,
    ClientApproved,
    ServerApproved,
    ClientRejected,
    ClientCancelled,
    ServerCancelled,
}

/// A change of registrant that comes with a transfer (guidelines 3.5).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trade {
    pub registrant: Key,
    pub auth_info: String,
}

impl Transfer {
    pub fn is_pending(&self) -> bool {
        self.status == TransferStatus::Pending
    }

    pub fn is_approved(&self) -> bool {
        matches!(
            self.status,
            TransferStatus::ClientApproved | TransferStatus::ServerApproved
        )
    }

    pub fn end(&mut self, status: TransferStatus, now: Timestamp) {
        self.status = status;
        self.acted = now;
        if !self.is_approved() {
            self.new_expiry = None;
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Host {
    pub name: Key,
    pub record: Record,
    pub flags: Flags,
    pub addresses: Vec<IpAddr>,
    /// The domain that it is subordinate to, if it lies in the registry's zone.
    pub parent: Option<Key>,
}

impl Row for Host {
    type Key = Key;

    fn key(&self) -> Key {
        self.name.clone()
    }
}
