//! The data accuracy procedure (guidelines 3.8.3).

use eppspec_protocol::control::action::AccuracyOutcome;

use crate::registry::Registry;
use crate::registry::links::Link;
use crate::registry::state::{
    AccuracyStage, Contact, ContactEvent, Domain, Key, Phase, Status, Subject, Topic,
};

impl Registry {
    pub(in crate::registry) fn start_accuracy(&mut self, mut registrant: Contact) {
        let id = registrant.id.clone();
        registrant.flags.add(Status::ServerUpdateProhibited);
        registrant.schedule.set(
            ContactEvent::AccuracyWithdraws,
            self.in_days(self.policy.accuracy_lock_period),
        );
        registrant.schedule.set(
            ContactEvent::AccuracyExpires,
            self.in_days(self.policy.accuracy_period),
        );
        self.save_contact(registrant);

        // Step 3: a domain that is pending anything, held or without a registrar is left alone.
        let exempt = [
            Status::PendingTransfer,
            Status::PendingUpdate,
            Status::ClientHold,
            Status::ServerHold,
            Status::NoRegistrar,
        ];
        let mut domains = self.domains_registered_to(&id);
        domains.retain(|domain| {
            domain.phase == Phase::Active
                && domain.statuses(&self.policy).first_of(&exempt).is_none()
        });
        self.move_on(
            &id,
            domains,
            (Topic::AccuracyLockStarted, Subject::AccuracyStarted),
            |_, domain| {
                domain.accuracy = Some(AccuracyStage::Locked);
                domain.flags.statuses.extend(Status::SERVER_LOCKS);
            },
        );
    }

    pub(super) fn withdraw_for_accuracy(&mut self, registrant: &Key) {
        let news = (Topic::AccuracyWithdrawn, Subject::AccuracyWithdrawn);
        self.move_on(
            registrant,
            self.domains_under_review(registrant),
            news,
            |_, domain| {
                domain.accuracy = Some(AccuracyStage::Withdrawn);
            },
        );
    }

    pub(super) fn hold_for_accuracy(&mut self, registrant: &Key, why: Subject) {
        let news = (Topic::AccuracyHoldStarted, why);
        self.move_on(
            registrant,
            self.domains_under_review(registrant),
            news,
            |_, domain| {
                domain.unlock(Some(AccuracyStage::Held));
                domain.flags.add(Status::ServerHold);
            },
        );
    }

    pub(in crate::registry) fn end_accuracy(
        &mut self,
        mut registrant: Contact,
        outcome: AccuracyOutcome,
    ) {
        let id = registrant.id.clone();
        registrant.schedule.cancel(ContactEvent::AccuracyWithdraws);
        registrant.schedule.cancel(ContactEvent::AccuracyExpires);
        let domains = self.domains_under_review(&id);
        match outcome {
            AccuracyOutcome::Corrected => {
                registrant.flags.remove(Status::ServerUpdateProhibited);
                self.save_contact(registrant);
                let news = (Topic::AccuracyLockEnded, Subject::AccuracyCorrected);
                self.move_on(&id, domains, news, |_, domain| domain.unlock(None));
            }
            AccuracyOutcome::Failed => {
                self.save_contact(registrant);
                self.hold_for_accuracy(&id, Subject::AccuracyFailed);
            }
            AccuracyOutcome::Deleted => {
                self.save_contact(registrant);
                let news = (Topic::AccuracyDeletedByRegistrar, Subject::AccuracyDeleted);
                self.move_on(&id, domains, news, |registry, domain| {
                    registry.refund_grace(domain, Topic::RenewRefundedOnDelete);
                    registry.enter(domain, Phase::PendingDelete);
                });
            }
        }
    }

    /// One message for each domain, and one notice for them all.
    fn move_on(
        &mut self,
        registrant: &Key,
        mut domains: Vec<Domain>,
        (topic, subject): (Topic, Subject),
        change: impl Fn(&mut Self, &mut Domain),
    ) {
        for domain in &mut domains {
            change(self, domain);
            self.announce(domain, topic);
            self.save_domain(domain.clone());
        }
        self.notify(registrant, subject, &domains);
    }

    pub(in crate::registry) fn domains_registered_to(&self, registrant: &Key) -> Vec<Domain> {
        let mut domains = self.linked_domains(&Link::Contact(registrant.clone()));
        domains.retain(|domain| domain.registrant.as_ref() == Some(registrant));
        domains
    }

    fn domains_under_review(&self, registrant: &Key) -> Vec<Domain> {
        let mut domains = self.domains_registered_to(registrant);
        domains.retain(|domain| domain.accuracy.is_some());
        domains
    }
}

impl Domain {
    fn unlock(&mut self, stage: Option<AccuracyStage>) {
        self.accuracy = stage;
        Status::SERVER_LOCKS
            .into_iter()
            .for_each(|lock| self.flags.remove(lock));
    }
}
