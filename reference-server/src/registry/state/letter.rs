//! Mail to registrars, and that to others which has no number in the guidelines. None is ever sent.

use std::collections::BTreeMap;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Contact, Domain, Key, Row};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Letter {
    pub serial: u64,
    pub at: Timestamp,
    pub matter: Matter,
    pub to: Addressee,
    /// Whose business it is.
    pub registrar: Key,
    pub contact: Option<Key>,
    pub domains: Vec<Key>,
    pub facts: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Addressee {
    Registrar,
    Registrant(String),
    ThirdParty(String),
}

/// It displays as its code: the number that the guidelines give it, or else its name.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumMessage,
)]
#[strum(serialize_all = "snake_case")]
pub enum Matter {
    #[strum(
        to_string = "10516",
        message = "A registrant's data are to be verified"
    )]
    AccuracyRequested,
    #[strum(
        to_string = "10517",
        message = "The correction of a registrant's data is turned down"
    )]
    AccuracyRejected,
    #[strum(
        to_string = "10518",
        message = "The correction of a registrant's data is accepted"
    )]
    AccuracyAccepted,
    #[strum(
        to_string = "10519",
        message = "A registrant's data were not corrected in time"
    )]
    AccuracyExpired,
    #[strum(to_string = "10520", message = "A registrant's data are corrected")]
    AccuracyCompleted,
    #[strum(
        to_string = "10522",
        message = "The verification of a registrant's data is called off"
    )]
    AccuracyCancelled,
    #[strum(message = "A reserved name is registered")]
    ReservedNameRegistered,
    #[strum(message = "A challenged name is reassigned")]
    NameReassigned,
    #[strum(message = "A registrant's data are changed at its request")]
    RegistrantDataChanged,
    #[strum(message = "The credit is under your threshold")]
    CreditUnderThreshold,
    #[strum(message = "The credit is low")]
    CreditLow,
    #[strum(message = "The credit is used up")]
    OutOfFunds,
    #[strum(message = "A registration is being verified, and documents are due")]
    VerificationStarted,
    #[strum(message = "The verification of a registration has found nothing wrong")]
    VerificationConfirmed,
    #[strum(message = "The verification of a registration has failed")]
    VerificationFailed,
    #[strum(message = "A bulk transfer awaits the answer of the receiving registrar")]
    BulkTransferVerified,
    #[strum(message = "The receiving registrar has turned a bulk transfer down")]
    BulkTransferCancelled,
    #[strum(message = "A bulk transfer awaits the signed form")]
    BulkTransferAccepted,
    #[strum(
        to_string = "10521",
        message = "A registrant's data still await correction"
    )]
    AccuracyReminder,
    #[strum(
        to_string = "10527",
        message = "The verification of a registrant's data is no longer assigned to you"
    )]
    AccuracyUnassigned,
    #[strum(message = "A written request is turned down")]
    RequestRejected,
}

impl Letter {
    /// To a registrar. Mailing it gives it its number and time.
    pub fn new(matter: Matter, registrar: &Key, domains: Vec<Key>) -> Self {
        Self {
            serial: 0,
            at: Timestamp::MIN,
            matter,
            to: Addressee::Registrar,
            registrar: registrar.clone(),
            contact: None,
            domains,
            facts: BTreeMap::new(),
        }
    }

    pub fn on_domain(matter: Matter, domain: &Domain) -> Self {
        Self {
            contact: domain.registrant.clone(),
            ..Self::new(matter, &domain.record.sponsor, vec![domain.name.clone()])
        }
    }

    pub fn on_registrant(matter: Matter, registrant: &Contact, domains: &[Domain]) -> Self {
        let names = domains.iter().map(|domain| domain.name.clone()).collect();
        let data = registrant.details.registrant.clone().unwrap_or_default();
        Self {
            contact: Some(registrant.id.clone()),
            ..Self::new(matter, &registrant.record.sponsor, names)
        }
        .stating("org", registrant.details.org())
        .stating("reg_code", data.reg_code)
        .stating("nationality", data.nationality)
    }

    pub fn stating(mut self, fact: &str, value: impl ToString) -> Self {
        self.facts.insert(fact.into(), value.to_string());
        self
    }

    pub fn addressed(self, to: Addressee) -> Self {
        Self { to, ..self }
    }

    pub fn for_registrant(self, registrant: &Contact) -> Self {
        self.addressed(Addressee::Registrant(registrant.details.email.clone()))
    }
}

impl Row for Letter {
    type Key = u64;

    fn key(&self) -> u64 {
        self.serial
    }

    /// No timer runs on letters: this only tells which is the oldest.
    fn due(&self) -> Option<(Timestamp, u64)> {
        Some((self.at, self.serial))
    }
}
