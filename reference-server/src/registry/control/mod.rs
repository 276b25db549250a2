//! The effects of the control actions, which docs/control.md describes. An action that fails changes nothing.

mod assignments;
mod bulk_transfers;
mod contacts;
mod domains;
mod notices;
mod overview;
mod registrars;
mod zone;

use std::sync::Arc;

use eppspec_protocol::control::action::{
    Action, ActionError, AdvanceClock, Capabilities, ClockReading, ErrorCode, FormAnswer,
    PreviousPolicy, SetPolicy, SubmitForm,
};
use jiff::Timestamp;
use serde_json::Value;

use super::Registry;
use super::action_answer::{Answer, invalid, not_found, refused, require, to_json};
use super::links::Links;
use super::state::{Contact, Domain, Registrar};
use crate::dialect::Dialect;

/// Leaves every date that the registry computes with four digits to its year.
const LAST_YEAR: i16 = 9000;
/// Every event on the way is run, while all commands wait.
const MAX_JUMP_YEARS: u16 = 100;

impl Registry {
    pub fn control(&mut self, action: &Action, now: Timestamp) -> Answer<Value> {
        self.advance_to(now);
        let answer = self.act(action, now);
        self.run_until(self.now());
        answer
    }

    fn act(&mut self, action: &Action, now: Timestamp) -> Answer<Value> {
        match action {
            Action::Capabilities(_) => to_json(Ok(Capabilities {
                version: 1,
                actions: Action::NAMES
                    .iter()
                    .filter(|name| self.supports(name))
                    .map(ToString::to_string)
                    .collect(),
            })),
            Action::Reset(_) => to_json(self.reset(now)),
            Action::Clock(_) => to_json(Ok(ClockReading { now: self.now() })),
            Action::AdvanceClock(advance) => to_json(self.advance_clock(advance)),
            Action::SetPolicy(change) => to_json(self.set_policy(change)),
            Action::InjectError(injection) => to_json(self.inject_error(injection)),
            Action::ScriptAnswer(_) => Err(invalid("answers are scripted once the server runs")),
            Action::ProvisionRegistrar(account) => to_json(self.provision(account)),
            Action::UpdateRegistrar(settings) => to_json(self.update_registrar(settings)),
            Action::RemoveRegistrar(on) => to_json(self.remove_registrar(&on.registrar)),
            Action::SetCredit(credit) => to_json(self.set_credit(&credit.registrar, credit.amount)),
            Action::Ledger(on) => to_json(self.ledger(&on.registrar)),
            Action::QueueMessage(message) => to_json(self.queue_message(message)),
            Action::FillQueue(filling) => to_json(self.fill_queue(filling)),
            Action::SetDns(decision) => to_json(self.set_dns(decision)),
            Action::DescribeZone(description) => self.describe_zone(description),
            Action::Lock(restriction) => to_json(self.restrict(restriction, domains::LOCK, true)),
            Action::Unlock(restriction) => {
                to_json(self.restrict(restriction, domains::LOCK, false))
            }
            Action::Hold(restriction) => to_json(self.restrict(restriction, domains::HOLD, true)),
            Action::Release(restriction) => {
                to_json(self.restrict(restriction, domains::HOLD, false))
            }
            Action::SetStatuses(change) => to_json(self.set_statuses(change)),
            Action::Revoke(on) => to_json(self.revoke(&on.domain)),
            Action::DeleteDomain(on) => to_json(self.delete_domain(&on.domain)),
            Action::Challenge(on) => to_json(self.challenge(&on.domain)),
            Action::EndChallenge(end) => to_json(self.end_challenge(end)),
            Action::Reassign(assignment) => to_json(self.reassign(assignment)),
            Action::Reserve(reservation) => to_json(self.reserve(reservation)),
            Action::AssignReserved(assignment) => to_json(self.assign_reserved(assignment)),
            Action::StartBulkTransfer(request) => to_json(self.start_bulk_transfer(request)),
            Action::EndBulkTransfer(end) => to_json(self.close_bulk_transfer(end)),
            Action::StageDrop(drop) => to_json(self.stage_drop(drop)),
            Action::ChangeContact(change) => to_json(self.change_contact(change)),
            Action::StartAccuracy(on) => to_json(self.open_accuracy(&on.contact)),
            Action::EndAccuracy(end) => to_json(self.close_accuracy(end)),
            Action::MarkMigrated(migration) => to_json(self.mark_migrated(migration)),
            Action::SubmitForm(submission) => to_json(self.submit_form(submission)),
            Action::AddSchool(school) => to_json(self.add_school(school)),
            Action::AddPublicBody(body) => to_json(self.add_public_body(body)),
            Action::AddValidationCode(code) => to_json(self.add_validation_code(code)),
            Action::UseQuota(usage) => to_json(self.use_quota(usage)),
            Action::RequestBulkTransfer(request) => to_json(self.request_bulk_transfer(request)),
            Action::AnswerBulkTransfer(answer) => to_json(self.answer_bulk_transfer(answer)),
            Action::StartVerification(request) => to_json(self.open_verification(request)),
            Action::EndVerification(end) => to_json(self.close_verification(end)),
            Action::RejectRequest(request) => to_json(self.reject_request(request)),
            Action::Zone(filter) => to_json(Ok(self.zone(filter))),
            Action::StopNode(_) | Action::StartNode(_) => Err(ActionError::new(
                ErrorCode::Unsupported,
                "only a server has nodes",
            )),
            Action::Notices(filter) => to_json(Ok(self.notices(filter))),
            _ => self.act_by_extension(action),
        }
    }

    fn reset(&mut self, now: Timestamp) -> Answer {
        for (_, table) in self.state.tables() {
            table.clear();
        }
        self.state.edit_meta().policy.clear();
        self.policy = Arc::new(Self::initial_policy(&self.settings).map_err(invalid)?);
        self.links = Links::default();
        self.sessions.clear();
        self.dns_requests.clear();
        self.start(now)
    }

    fn advance_clock(&mut self, advance: &AdvanceClock) -> Answer<ClockReading> {
        let (now, calendar) = (self.now(), &self.calendar);
        let target = match (advance.by, advance.to, advance.until) {
            (Some(duration), None, None) => calendar.after(now, duration.span()),
            (None, Some(time), None) => time,
            (None, None, Some(time)) => Some(calendar.same_day_at(now, time))
                .filter(|today| *today > now)
                .unwrap_or_else(|| calendar.same_day_at(self.in_days(1), time)),
            _ => return Err(invalid("give exactly one of `by`, `to` and `until`")),
        };
        require(target >= now, || {
            format!("the clock cannot go back from {now} to {target}")
        })?;
        require(calendar.date(target).year() <= LAST_YEAR, || {
            format!("the clock stops at the year {LAST_YEAR}")
        })?;
        require(target <= calendar.years_after(now, MAX_JUMP_YEARS), || {
            format!("the clock moves at most {MAX_JUMP_YEARS} years at once")
        })?;
        self.state.edit_meta().offset += target.duration_since(now);
        self.run_until(target);
        Ok(ClockReading { now: target })
    }

    fn set_policy(&mut self, change: &SetPolicy) -> Answer<PreviousPolicy> {
        let mut policy = (*self.policy).clone();
        let previous = policy.set(&change.values).map_err(invalid)?;
        self.policy = Arc::new(policy);
        self.state.edit_meta().policy.extend(change.values.clone());
        Ok(PreviousPolicy { previous })
    }

    fn submit_form(&mut self, submission: &SubmitForm) -> Answer<FormAnswer> {
        if !Dialect::of(self.settings.profile).takes_forms {
            return Err(ActionError::new(
                ErrorCode::Unsupported,
                "only .it had forms",
            ));
        }
        let registrar = self.active_registrar(&submission.registrar)?;
        super::forms::submit(self, &registrar, &submission.form)
    }

    pub(super) fn find_registrar(&self, id: &str) -> Answer<Registrar> {
        self.state
            .registrars
            .copy(id)
            .ok_or_else(|| not_found("registrar", id))
    }

    pub(super) fn find_domain(&self, name: &str) -> Answer<Domain> {
        self.domain(name)
            .map(|domain| Domain::clone(domain))
            .ok_or_else(|| not_found("domain", name))
    }

    pub(super) fn find_contact(&self, id: &str) -> Answer<Contact> {
        self.contact(id)
            .map(|contact| Contact::clone(contact))
            .ok_or_else(|| not_found("contact", id))
    }
}
