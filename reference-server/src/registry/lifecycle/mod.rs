//! What happens with time. Each row holds its own schedule, and the clock stops at every event in turn,
//! so one long jump equals many short ones.

mod accuracy;
mod bulk;
mod delegation;
mod phases;
mod registrant;
mod renewal;
mod restraints;
mod transfer;
mod verification;

use eppspec_protocol::control::action::{BulkOutcome, VerificationOutcome};
use jiff::Timestamp;

use super::Registry;
use super::policy::Days;
use super::state::{
    Contact, ContactEvent, Domain, DomainEvent, Key, NameNote, Payload, Status, Topic,
    TransferStatus,
};

impl Registry {
    /// Runs everything that has fallen due.
    pub fn advance_to(&mut self, now: Timestamp) {
        let exact = now
            .saturating_add(self.state.meta.offset)
            .unwrap_or(Timestamp::MAX);
        // Responses show milliseconds, and what they show is what the registry goes by.
        self.run_until(Timestamp::from_millisecond(exact.as_millisecond()).unwrap_or(exact));
    }

    pub(super) fn run_until(&mut self, target: Timestamp) {
        let target = target.max(self.now());
        self.review_credits();
        while let Some(due) = self.next_due().filter(|due| *due <= target) {
            self.state.meta.now = due.max(self.now());
            self.run_one(due);
            self.review_credits();
        }
        self.state.meta.now = target;
        self.sessions.expire(target);
    }

    pub(crate) fn in_days(&self, days: Days) -> Timestamp {
        self.calendar.days_after(self.now(), days)
    }

    fn next_due(&self) -> Option<Timestamp> {
        let state = &self.state;
        let timers = [
            state.domains.next_due(),
            state.contacts.next_due(),
            state.bulk_transfers.next_due(),
            state.registrars.next_due(),
            state.names.next_due(),
            state.messages.next_due(),
        ];
        timers.into_iter().flatten().min()
    }

    fn run_one(&mut self, due: Timestamp) {
        if let Some(domain) = self.state.domains.due_by(due) {
            self.run_domain_event(domain);
        } else if let Some(contact) = self.state.contacts.due_by(due) {
            self.run_contact_event(contact);
        } else if let Some(bulk) = self.state.bulk_transfers.due_by(due) {
            self.end_bulk_transfer(&bulk, BulkOutcome::Cancelled);
        } else if let Some(mut registrar) = self.state.registrars.due_by(due) {
            registrar.password_reminder = None;
            let expires = registrar.password_expires.unwrap_or(due);
            self.tell(
                &registrar.id,
                Topic::PasswordExpiring,
                Payload::PasswordExpiry(expires),
            );
            self.state.registrars.put(registrar);
        } else if let Some(note) = self.state.names.due_by(due) {
            self.edit_name(&note.name, |note| note.recently_deleted = None);
        } else if let Some(message) = self.state.messages.due_by(due) {
            self.dequeue(&message);
        }
    }

    fn run_domain_event(&mut self, mut domain: Domain) {
        match domain
            .schedule
            .pop()
            .expect("a domain that is due has an event")
        {
            DomainEvent::UpdateExpires => {
                domain.abandon_candidate();
                self.announce(&domain, Topic::PendingUpdateExpired);
            }
            DomainEvent::DnsCheck => self.check_dns(&mut domain),
            DomainEvent::RenewalNears => self.credit_reviews.push(domain.record.sponsor.clone()),
            DomainEvent::GraceEnds => self.end_grace(&mut domain),
            DomainEvent::Expires => self.expire(&mut domain),
            DomainEvent::TransferExpires => {
                let status = match self.ensure_trade_may_complete(&domain) {
                    Ok(()) => self.unanswered_status(),
                    Err(_) => TransferStatus::ServerCancelled,
                };
                self.end_transfer(&mut domain, status)
            }
            DomainEvent::ChallengeExpires => {
                domain.flags.remove(Status::Challenged);
                self.announce(&domain, Topic::ChallengeEnded);
            }
            // Saving it without this event is what puts it on the list.
            DomainEvent::Listed => {}
            DomainEvent::RegistrantChanges => self.complete_registrant_change(&mut domain),
            DomainEvent::VerificationExpires => {
                self.decide_verification(&mut domain, VerificationOutcome::Failed)
            }
            DomainEvent::PhaseEnds => return self.end_phase(domain),
        }
        self.save_domain(domain);
    }

    fn run_contact_event(&mut self, mut contact: Contact) {
        match contact
            .schedule
            .pop()
            .expect("a contact that is due has an event")
        {
            ContactEvent::TransferExpires => {
                self.end_contact_transfer(&mut contact, self.unanswered_status())
            }
            ContactEvent::AccuracyWithdraws => self.withdraw_for_accuracy(&contact),
            ContactEvent::AccuracyExpires => self.expire_accuracy(&contact),
            ContactEvent::UnlinkedTooLong => {
                self.state.contacts.remove(&contact.id);
                return;
            }
        }
        self.save_contact(contact);
    }

    pub(super) fn edit_name(&mut self, name: &Key, edit: impl FnOnce(&mut NameNote)) {
        let mut note = self.state.names.copy(name).unwrap_or_else(|| NameNote {
            name: name.clone(),
            ..NameNote::default()
        });
        edit(&mut note);
        if note.is_blank() {
            self.state.names.remove(name);
        } else {
            self.state.names.put(note);
        }
    }
}
