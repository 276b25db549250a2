//! The verification of a registration's written document (guidelines 3.8.1) or of its registrant's
//! requirements (3.8.2).

use eppspec_protocol::control::action::{VerificationKind, VerificationOutcome};
use jiff::Timestamp;

use crate::registry::Registry;
use crate::registry::state::{
    Addressee, Domain, DomainEvent, Letter, Matter, Party, Phase, Status, Topic, Verification,
};

impl Registry {
    /// Returns when the documents are due.
    pub(in crate::registry) fn start_verification(
        &mut self,
        domain: &mut Domain,
        verification: Verification,
    ) -> Timestamp {
        let deadline = self
            .calendar
            .working_days_after(self.now(), self.policy.verification_period);
        self.restrain(domain, Party::Verification, &Status::SERVER_LOCKS);
        let topic = match verification.applicant {
            Some(_) => Topic::ThirdPartyLockStarted,
            None => Topic::ServerLockStarted,
        };
        self.announce(domain, topic);
        let letter = Letter::on_domain(Matter::VerificationStarted, domain)
            .stating("deadline", self.calendar.format(deadline));
        self.mail(letter.clone());
        if verification.kind == VerificationKind::Requirements {
            self.mail_registrant(domain, letter);
        }
        domain
            .schedule
            .set(DomainEvent::VerificationExpires, deadline);
        domain.verification = Some(Box::new(verification));
        deadline
    }

    pub(in crate::registry) fn decide_verification(
        &mut self,
        domain: &mut Domain,
        outcome: VerificationOutcome,
    ) {
        domain.schedule.cancel(DomainEvent::VerificationExpires);
        let Some(Verification { kind, applicant }) = domain.verification.as_deref().cloned() else {
            return;
        };
        let matter = match outcome {
            VerificationOutcome::Received => return,
            VerificationOutcome::Confirmed => Matter::VerificationConfirmed,
            VerificationOutcome::Failed => Matter::VerificationFailed,
        };
        let letter = Letter::on_domain(matter, domain);
        self.mail(letter.clone());
        if let Some(address) = &applicant {
            self.mail(
                letter
                    .clone()
                    .addressed(Addressee::ThirdParty(address.clone())),
            );
        }
        // A document that fails is the registrar's fault, and the lock stays while that is looked into.
        if outcome == VerificationOutcome::Confirmed {
            domain.verification = None;
            self.lift(domain, Party::Verification, &Status::SERVER_LOCKS);
            let topic = applicant.map_or(Topic::ServerLockEnded, |_| Topic::ThirdPartyLockEnded);
            self.announce(domain, topic);
        } else if kind == VerificationKind::Requirements {
            self.mail_registrant(domain, letter);
            self.take_away(domain, Phase::Revoked, Topic::RenewRefundedOnRevoke);
        }
    }

    pub(in crate::registry) fn mail_registrant(&mut self, domain: &Domain, letter: Letter) {
        if let Some(registrant) = domain
            .registrant
            .as_ref()
            .and_then(|id| self.state.contacts.get(id))
        {
            self.mail(letter.for_registrant(registrant));
        }
    }
}
