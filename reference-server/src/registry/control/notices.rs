//! The outbox: what would have been mailed to registrants and registrars.

use std::collections::BTreeMap;

use eppspec_protocol::control::action::{
    self, NoticeFilter, Notices, RejectRequest, WrittenRequest,
};
use strum::EnumMessage;

use super::{Answer, invalid};
use crate::registry::Registry;
use crate::registry::rules::{contacts, names};
use crate::registry::state::{Addressee, Key, Letter, Matter, Notice, Status, Statuses};

impl Registry {
    /// Guidelines 3.1.4.3, 3.8.2.1.4, 3.10.4 and 3.13.4. The mail is all that comes of it.
    pub(super) fn reject_request(&mut self, request: &RejectRequest) -> Answer {
        let explained = |letter: Letter| letter.stating("reason", &request.reason);
        match (request.kind, &request.registrar, &request.applicant) {
            (
                WrittenRequest::ReservedName | WrittenRequest::Reassignment,
                Some(registrar),
                None,
            ) => {
                let registrar = self.find_registrar(registrar)?.id;
                let name = names::canonical(&self.policy, &request.domain);
                self.mail(explained(Letter::new(
                    Matter::RequestRejected,
                    &registrar,
                    vec![name.into()],
                )));
            }
            (WrittenRequest::RegistrantData, None, None) => {
                let domain = self.find_domain(&request.domain)?;
                let letter = explained(Letter::on_domain(Matter::RequestRejected, &domain));
                self.mail(letter.clone());
                self.mail_registrant(&domain, letter);
            }
            (WrittenRequest::Verification, None, Some(applicant)) => {
                // The name may be nobody's: that is one of the reasons.
                let name = names::canonical(&self.policy, &request.domain);
                let letter =
                    Letter::new(Matter::RequestRejected, &Key::from(""), vec![name.into()]);
                self.mail(explained(letter).addressed(Addressee::ThirdParty(applicant.clone())));
            }
            _ => {
                return Err(invalid(
                    "a `reserved_name` or `reassignment` takes a `registrar`, a `verification` an `applicant`, and `registrant_data` neither",
                ));
            }
        }
        Ok(())
    }

    pub(super) fn notices(&self, filter: &NoticeFilter) -> Notices {
        let domain = filter
            .domain
            .as_ref()
            .map(|name| names::canonical(&self.policy, name));
        let contact = filter
            .contact
            .as_ref()
            .map(|id| contacts::canonical_id(&self.policy, id));
        let is_about = |name: &Key| domain.as_deref().is_none_or(|wanted| wanted == &**name);
        let is_wanted = |to_contact: Option<&str>, to_registrar: Option<&str>| {
            contact.as_deref().is_none_or(|id| to_contact == Some(id))
                && filter
                    .registrar
                    .as_deref()
                    .is_none_or(|id| to_registrar == Some(id))
        };

        let mut found = BTreeMap::new();
        for notice in self
            .state
            .notices
            .select(|notice| is_wanted(Some(&notice.recipient.id), None))
        {
            let about = notice.domains.iter().find(|(name, _)| is_about(name));
            found.insert(notice.serial, describe(&notice, about));
        }
        for letter in self.state.letters.select(|letter| match letter.to {
            Addressee::Registrar => is_wanted(None, Some(&letter.registrar)),
            Addressee::Registrant(_) => is_wanted(letter.contact.as_deref(), None),
            Addressee::ThirdParty(_) => is_wanted(None, None),
        }) {
            let about = letter.domains.iter().find(|name| is_about(name));
            found.insert(letter.serial, describe_letter(&letter, about));
        }
        let notices = found.into_values();
        Notices {
            notices: notices
                .filter(|notice| notice.domain.is_some() || domain.is_none())
                .collect(),
        }
    }
}

fn describe_letter(letter: &Letter, domain: Option<&Key>) -> action::Notice {
    let (to, recipient) = match &letter.to {
        Addressee::Registrar => ("registrar", letter.registrar.to_string()),
        Addressee::Registrant(address) => ("registrant", address.clone()),
        Addressee::ThirdParty(address) => ("third_party", address.clone()),
    };
    let mut facts = letter.facts.clone();
    facts.extend([
        ("to".into(), to.into()),
        ("registrar".into(), letter.registrar.to_string()),
        ("domains".into(), letter.domains.join(" ")),
    ]);
    action::Notice {
        at: letter.at,
        code: letter.matter.to_string(),
        recipient,
        contact: letter.contact.as_deref().unwrap_or_default().into(),
        domain: domain.map(ToString::to_string),
        subject: letter.matter.get_message().unwrap_or_default().into(),
        facts,
    }
}

fn describe(notice: &Notice, domain: Option<&(Key, Statuses)>) -> action::Notice {
    let details = &notice.recipient.details;
    let registrant = details.registrant.clone().unwrap_or_default();
    let join = |parts: Vec<&str>, separator| parts.join(separator);
    let facts = [
        ("registrar", notice.registrar.to_string()),
        ("org", details.org().into()),
        ("nationality", registrant.nationality),
        ("entity_type", registrant.entity_type),
        ("reg_code", registrant.reg_code),
        ("consent", details.consent.unwrap_or_default().to_string()),
        (
            "status",
            join(
                domain
                    .into_iter()
                    .flat_map(|(_, statuses)| statuses.iter())
                    .map(Status::name)
                    .collect(),
                "/",
            ),
        ),
        (
            "domains",
            join(
                notice.domains.iter().map(|(name, _)| &**name).collect(),
                " ",
            ),
        ),
    ];
    action::Notice {
        at: notice.at,
        code: (notice.subject as u16).to_string(),
        recipient: details.email.clone(),
        contact: notice.recipient.id.to_string(),
        domain: domain.map(|(name, _)| name.to_string()),
        subject: notice.subject.to_string(),
        facts: BTreeMap::from(facts.map(|(name, value)| (name.to_owned(), value))),
    }
}
