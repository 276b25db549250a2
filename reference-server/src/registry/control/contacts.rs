//! Actions on contacts, on the directories that they are checked against, and the outbox of notices.

use std::collections::BTreeMap;

use eppspec_protocol::control::action::{
    self, AccuracyOutcome, AddPublicBody, AddSchool, AddValidationCode, ChangeContact,
    ChangeRequester, ContactChanges, EndAccuracy, MarkMigrated, MissingField, NoticeFilter,
    Notices,
};

use super::{Answer, invalid, require};
use crate::registry::Registry;
use crate::registry::rules::{contacts, names};
use crate::registry::state::{
    Contact, ContactEvent, DirectoryEntry, Key, Notice, Payload, PublicBodyCode, Registrant,
    Status, Statuses, Topic,
};

/// What the contact schema allows a line.
const MAX_TEXT_LENGTH: usize = 255;

impl Registry {
    /// Guidelines 3.13.
    pub(super) fn change_contact(&mut self, change: &ChangeContact) -> Answer {
        let contact = self.corrected(self.find_contact(&change.contact)?, &change.changes)?;
        let id = contact.id.clone();
        self.save_contact(contact);
        self.report_contact(
            &id,
            match change.requested_by {
                ChangeRequester::Registry => Topic::ContactUpdatedByRegistry,
                ChangeRequester::Registrant => Topic::ContactUpdatedForRegistrant,
            },
        );
        Ok(())
    }

    pub(super) fn open_accuracy(&mut self, id: &str) -> Answer {
        let contact = self.find_contact(id)?;
        require(contact.details.registrant.is_some(), || {
            format!("`{id}` is not a registrant")
        })?;
        require(!contact.schedule.has(ContactEvent::AccuracyExpires), || {
            format!("`{id}` is being verified already")
        })?;
        self.start_accuracy(contact);
        Ok(())
    }

    pub(super) fn close_accuracy(&mut self, end: &EndAccuracy) -> Answer {
        let contact = self.find_contact(&end.contact)?;
        let id = contact.id.clone();
        require(contact.schedule.has(ContactEvent::AccuracyExpires), || {
            format!("`{id}` is not being verified")
        })?;
        if end.outcome == AccuracyOutcome::Corrected {
            self.end_accuracy(self.corrected(contact, &end.changes)?, end.outcome);
            self.report_contact(&id, Topic::ContactUpdatedForAccuracy);
        } else {
            self.end_accuracy(contact, end.outcome);
        }
        Ok(())
    }

    /// The registry may change what a registrar cannot, but the result must be valid all the same.
    fn corrected(&self, mut contact: Contact, changes: &ContactChanges) -> Answer<Contact> {
        let set = |field: &mut String, value: &Option<String>| {
            value.iter().for_each(|value| field.clone_from(value))
        };
        let is_person = contact.details.is_person();
        let details = &mut contact.details;
        if let Some(postal) = details.postal.first_mut() {
            let [name, org] = if is_person {
                [
                    changes.name.clone().or(changes.org.clone()),
                    changes.org.clone().or(changes.name.clone()),
                ]
            } else {
                [changes.name.clone(), changes.org.clone()]
            };
            set(&mut postal.name, &name);
            set(&mut postal.org, &org);
            let address = &mut postal.address;
            changes
                .street
                .iter()
                .for_each(|streets| address.streets.clone_from(streets));
            set(&mut address.city, &changes.city);
            set(&mut address.province, &changes.sp);
            set(&mut address.postcode, &changes.pc);
            set(&mut address.country, &changes.cc);
        }
        set(&mut details.voice.number, &changes.voice);
        set(&mut details.email, &changes.email);
        match &mut details.registrant {
            Some(registrant) => set(&mut registrant.reg_code, &changes.reg_code),
            None => require(changes.reg_code.is_none(), || {
                format!("`{}` is not a registrant", contact.id)
            })?,
        }
        contacts::vet(self, &contact.details)?;
        contact.record.touch(self.now());
        Ok(contact)
    }

    fn report_contact(&mut self, id: &Key, topic: Topic) {
        if let Some(contact) = self.state.contacts.get(id).cloned() {
            self.tell(
                &contact.record.sponsor.clone(),
                topic,
                Payload::Contact(contact),
            );
        }
    }

    pub(super) fn mark_migrated(&mut self, migration: &MarkMigrated) -> Answer {
        let mut contact = self.find_contact(&migration.contact)?;
        let details = &mut contact.details;
        let mut not_a_registrant = Registrant::default();
        let registrant = details.registrant.as_mut().unwrap_or(&mut not_a_registrant);
        for address in details.postal.iter_mut().map(|postal| &mut postal.address) {
            for field in &migration.missing {
                match field {
                    MissingField::Email => details.email.clear(),
                    MissingField::Voice => details.voice.number.clear(),
                    MissingField::Street => address.streets.clear(),
                    MissingField::City => address.city.clear(),
                    MissingField::Sp => address.province.clear(),
                    MissingField::Pc => address.postcode.clear(),
                    MissingField::Consent => details.consent = None,
                    MissingField::Nationality => registrant.nationality.clear(),
                    MissingField::EntityType => registrant.entity_type.clear(),
                    MissingField::RegCode => registrant.reg_code.clear(),
                }
            }
        }
        self.save_contact(contact);
        Ok(())
    }

    pub(super) fn add_school(&mut self, school: &AddSchool) -> Answer {
        ensure_short(&[&school.school_code, &school.reg_code])?;
        let (code, reg_code) = (school.school_code.clone(), school.reg_code.clone());
        self.state.directory.put(DirectoryEntry::School {
            code,
            reg_code,
            active: school.active,
        });
        Ok(())
    }

    pub(super) fn add_public_body(&mut self, body: &AddPublicBody) -> Answer {
        let AddPublicBody {
            ipa_code: ipa,
            uo_code,
            name,
            reg_code,
            email,
        } = body.clone();
        ensure_short(&[&ipa, &name, &reg_code, &email])?;
        let code = PublicBodyCode {
            ipa,
            unit: uo_code.unwrap_or_default(),
        };
        self.state.directory.put(DirectoryEntry::PublicBody {
            code,
            name,
            reg_code,
            email,
        });
        Ok(())
    }

    pub(super) fn add_validation_code(&mut self, validation: &AddValidationCode) -> Answer {
        let AddValidationCode {
            code,
            domain,
            ipa_code: ipa,
            uo_code,
        } = validation.clone();
        let (domain, expires) = (
            self.name_in_zone(&domain)?,
            self.in_days(self.policy.validation_code_period),
        );
        let body = PublicBodyCode {
            ipa,
            unit: uo_code.unwrap_or_default(),
        };
        self.state.directory.put(DirectoryEntry::ValidationCode {
            code,
            domain,
            body,
            expires,
        });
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
        let notices = self.state.notices.select(|notice| {
            contact
                .as_deref()
                .is_none_or(|id| id == &*notice.recipient.id)
        });
        let about = |notice: &std::sync::Arc<Notice>| {
            let found = notice
                .domains
                .iter()
                .find(|(name, _)| domain.as_deref().is_none_or(|wanted| wanted == &**name));
            (found.is_some() || domain.is_none()).then(|| describe(notice, found))
        };
        Notices {
            notices: notices.iter().filter_map(about).collect(),
        }
    }
}

fn ensure_short(texts: &[&str]) -> Answer {
    if texts
        .iter()
        .any(|text| text.chars().count() > MAX_TEXT_LENGTH)
    {
        return Err(invalid(format!(
            "a directory's fields have at most {MAX_TEXT_LENGTH} characters"
        )));
    }
    Ok(())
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
