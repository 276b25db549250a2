//! What sessions have made, followed so that it can be used, looked up afterwards, and removed.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use jiff::civil::Date;
use tokio::time::Instant;

use super::user::{Exchange, User};
use crate::operation::Operation;

/// A session that owns this many objects deletes one instead of creating another, so that nothing grows.
pub(super) const MAX_CREATED: usize = 8;

/// What a session has created and not yet deleted, oldest first.
#[derive(Default)]
pub(crate) struct Created {
    pub domains: VecDeque<Domain>,
    pub contacts: VecDeque<String>,
    pub hosts: VecDeque<String>,
    /// Those of its domains whose transfer is pending, each with its authInfo.
    pub requested: Vec<(String, String)>,
    /// The deletes for what may or may not be there: a create had no answer, or a delete failed.
    doubtful: Vec<(Operation, String)>,
}

#[derive(Clone)]
pub(crate) struct Domain {
    pub name: String,
    /// The day that it expires, and how often it can still be renewed; `None` if not at all.
    pub(super) term: Option<(String, i64)>,
}

/// Domains that have come to a registrar through another session, until one of its own takes them.
#[derive(Default)]
pub(super) struct Arrivals {
    domains: Mutex<Vec<(String, Domain)>>,
    /// Spares every command the lock.
    count: AtomicUsize,
}

pub(super) fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Domain {
    pub(super) fn unrenewable(name: String) -> Self {
        Self { name, term: None }
    }

    /// The day that the registry last gave, while the domain can be renewed.
    pub fn expiry(&self) -> Option<Date> {
        self.term.as_ref()?.0.parse().ok()
    }

    /// As a successful create or renewal has left it.
    pub(super) fn after(exchange: &Exchange, name: &str, renewals: i64) -> Self {
        let expiry = exchange.expiry().filter(|_| renewals > 0);
        Self {
            name: name.to_owned(),
            term: expiry.map(|expiry| (expiry, renewals)),
        }
    }
}

impl Created {
    /// A command that needs an object where there is none creates one, and the reverse when there are plenty.
    pub(super) fn adapt(&self, wanted: Operation) -> Operation {
        use Operation::*;
        match wanted {
            DomainInfo | DomainUpdate | DomainDelete if self.domains.is_empty() => DomainCreate,
            DomainRenew if self.renewable().is_none() => self.adapt(DomainCreate),
            DomainCreate | DomainTransfer if self.domains.len() >= MAX_CREATED => DomainDelete,
            ContactDelete if self.contacts.is_empty() => ContactCreate,
            ContactCreate if self.contacts.len() >= MAX_CREATED => ContactDelete,
            HostInfo | HostUpdate | HostDelete if self.hosts.is_empty() => HostCreate,
            HostCreate if self.hosts.len() >= MAX_CREATED => HostDelete,
            _ => wanted,
        }
    }

    pub(super) fn renewable(&self) -> Option<usize> {
        self.domains.iter().position(|domain| domain.term.is_some())
    }

    /// The deletes that would remove it all.
    pub fn removals(&self) -> impl Iterator<Item = (Operation, String)> {
        let domains = self
            .domains
            .iter()
            .map(|domain| (Operation::DomainDelete, domain.name.clone()));
        let contacts = self
            .contacts
            .iter()
            .map(|id| (Operation::ContactDelete, id.clone()));
        let hosts = self
            .hosts
            .iter()
            .map(|name| (Operation::HostDelete, name.clone()));
        domains
            .chain(contacts)
            .chain(hosts)
            .chain(self.doubtful.iter().cloned())
    }

    /// Sends a command that makes, moves or removes an object. Until the answer says what became of that, it is in doubt.
    pub(super) async fn transform(
        &mut self,
        user: &mut User<'_>,
        (operation, subject, detail): (Operation, &str, &str),
        due: Option<Instant>,
        excuses: fn(u16) -> bool,
    ) -> Option<Exchange> {
        let object = if operation == Operation::HostUpdate {
            detail
        } else {
            subject
        };
        self.doubtful.push((operation.removal(), object.to_owned()));
        let exchange = user
            .take_turn((operation, subject, detail), due, excuses)
            .await;
        let outcome = exchange.as_ref().map(|exchange| exchange.outcome);
        let is_settled = match operation == operation.removal() {
            true => outcome.is_some_and(|outcome| outcome.is_success()),
            false => outcome.is_none_or(|outcome| outcome.code().is_some()),
        };
        if is_settled {
            self.doubtful.pop();
        }
        exchange
    }
}

impl Arrivals {
    pub fn add(&self, registrar: String, domain: Domain) {
        let mut domains = lock(&self.domains);
        domains.push((registrar, domain));
        self.count.store(domains.len(), Relaxed);
    }

    pub fn hand_over(&self, registrar: &str, created: &mut Created) {
        if self.count.load(Relaxed) > 0 {
            let mut domains = lock(&self.domains);
            let own = domains.extract_if(.., |(owner, _)| owner == registrar);
            created.domains.extend(own.map(|(_, domain)| domain));
            self.count.store(domains.len(), Relaxed);
        }
    }
}
