//! The data accuracy procedure (guidelines 3.8.3).

use eppspec_protocol::control::action::AccuracyOutcome;

use crate::registry::Registry;
use crate::registry::links::Link;
use crate::registry::state::{
    AccuracyStage, Contact, ContactEvent, Domain, Key, Letter, Matter, Party, Phase, Status,
    Subject, Topic,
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

        // Step 3 selects no registrant with a pending or held name. If there is one, it must not slip away.
        let mut domains = self.domains_registered_to(&id);
        domains.retain(|domain| {
            domain.phase == Phase::Active && !domain.flags.has(Status::NoRegistrar)
        });
        self.mail(Letter::on_registrant(
            Matter::AccuracyRequested,
            &registrant,
            &domains,
        ));
        self.save_contact(registrant);
        self.move_on(
            &id,
            domains,
            (Topic::AccuracyLockStarted, Some(Subject::AccuracyStarted)),
            |registry, domain| {
                registry.restrain(domain, Party::Accuracy, &Status::SERVER_LOCKS);
                domain.accuracy = Some(AccuracyStage::Locked);
            },
        );
    }

    pub(super) fn withdraw_for_accuracy(&mut self, registrant: &Contact) {
        let domains = self.domains_under_review(&registrant.id);
        self.mail(Letter::on_registrant(
            Matter::AccuracyReminder,
            registrant,
            &domains,
        ));
        let news = (Topic::AccuracyWithdrawn, Some(Subject::AccuracyWithdrawn));
        self.move_on(&registrant.id, domains, news, |_, domain| {
            domain.accuracy = Some(AccuracyStage::Withdrawn);
        });
    }

    pub(super) fn expire_accuracy(&mut self, registrant: &Contact) {
        let domains = self.domains_under_review(&registrant.id);
        self.mail(Letter::on_registrant(
            Matter::AccuracyExpired,
            registrant,
            &domains,
        ));
        self.hold_for_accuracy(&registrant.id, domains, Subject::AccuracyExpired);
    }

    fn hold_for_accuracy(&mut self, registrant: &Key, domains: Vec<Domain>, why: Subject) {
        let news = (Topic::AccuracyHoldStarted, Some(why));
        self.move_on(registrant, domains, news, |registry, domain| {
            registry.restrain(domain, Party::Accuracy, &[Status::ServerHold]);
            domain.accuracy = Some(AccuracyStage::Held);
            registry.lift(domain, Party::Accuracy, &Status::SERVER_LOCKS);
        });
    }

    pub(in crate::registry) fn end_accuracy(
        &mut self,
        mut registrant: Contact,
        outcome: AccuracyOutcome,
    ) {
        use AccuracyOutcome as Outcome;
        let id = registrant.id.clone();
        let domains = self.domains_under_review(&id);
        let matters: &[Matter] = match outcome {
            Outcome::Corrected => &[Matter::AccuracyAccepted, Matter::AccuracyCompleted],
            Outcome::Rejected => &[Matter::AccuracyRejected],
            Outcome::Unassigned => &[Matter::AccuracyUnassigned],
            Outcome::Cancelled => &[Matter::AccuracyCancelled],
            Outcome::Failed | Outcome::Deleted => &[],
        };
        for matter in matters {
            self.mail(Letter::on_registrant(*matter, &registrant, &domains));
        }
        if matches!(outcome, Outcome::Rejected | Outcome::Unassigned) {
            return;
        }
        registrant.schedule.cancel(ContactEvent::AccuracyWithdraws);
        registrant.schedule.cancel(ContactEvent::AccuracyExpires);
        if matches!(outcome, Outcome::Corrected | Outcome::Cancelled) {
            registrant.flags.remove(Status::ServerUpdateProhibited);
        }
        registrant.condemned = outcome == Outcome::Deleted;
        self.save_contact(registrant);
        match outcome {
            Outcome::Failed => self.hold_for_accuracy(&id, domains, Subject::AccuracyFailed),
            Outcome::Deleted => {
                let news = (
                    Topic::AccuracyDeletedByRegistrar,
                    Some(Subject::AccuracyDeleted),
                );
                self.move_on(&id, domains, news, |registry, domain| {
                    registry.refund_grace(domain, Topic::RenewRefundedOnDelete);
                    registry.enter(domain, Phase::PendingDelete);
                });
            }
            _ => {
                let subject = (outcome == Outcome::Corrected).then_some(Subject::AccuracyCorrected);
                self.move_on(
                    &id,
                    domains,
                    (Topic::AccuracyLockEnded, subject),
                    |registry, domain| {
                        domain.accuracy = None;
                        registry.lift(domain, Party::Accuracy, &Status::SERVER_LOCKS);
                    },
                );
            }
        }
    }

    /// 3.8.3.5: the registrant is deleted with its domains.
    pub(super) fn condemn_registrant(&mut self, domain: &Domain) {
        if let Some(registrant) = domain
            .registrant
            .as_ref()
            .and_then(|id| self.state.contacts.copy(id))
        {
            self.save_contact(Contact {
                condemned: true,
                ..registrant
            });
        }
    }

    /// One message for each domain, and one notice for them all.
    fn move_on(
        &mut self,
        registrant: &Key,
        mut domains: Vec<Domain>,
        (topic, subject): (Topic, Option<Subject>),
        change: impl Fn(&mut Self, &mut Domain),
    ) {
        for domain in &mut domains {
            change(self, domain);
            self.announce(domain, topic);
            self.save_domain(domain.clone());
        }
        if let Some(subject) = subject {
            self.notify(registrant, subject, &domains);
        }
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
