//! The part of an update that restores a domain (guidelines 3.7.4, RFC 3915 4.2.5).

use eppspec_protocol::control::action::{AccountState, Amount, BilledOperation};

use crate::registry::commands::Caller;
use crate::registry::policy::{Operation, Service};
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::request::Restore;
use crate::registry::rules::statuses;
use crate::registry::state::{Domain, Payload, Phase, Status, Topic};
use crate::registry::{Reason, Registry};

/// Of a domain that cannot be restored, the status that says best why.
const TELLING_STATUSES: [Status; 14] = [
    Status::PendingDelete,
    Status::Bulk,
    Status::PendingTransfer,
    Status::PendingUpdate,
    Status::Revoked,
    Status::ToBeReassigned,
    Status::NotRenewed,
    Status::ServerHold,
    Status::ClientHold,
    Status::DnsHold,
    Status::Inactive,
    Status::AutoRenewPeriod,
    Status::Challenged,
    Status::Ok,
];

pub fn vet(registry: &Registry, caller: &Caller, domain: &Domain, request: &Restore) -> Verdict {
    let policy = &registry.policy;
    let takes_report = request.is_report && policy.restore_report_period > 0;
    ensure(
        takes_report || !(request.is_report || request.has_report),
        Reason::ReportUnsupported,
    )?;
    ensure(
        request.has_report || !request.is_report,
        Reason::ReportMissing,
    )?;

    let current = domain.statuses(policy);
    let restorable: &[Status] = if request.is_report {
        &[Status::PendingRestore]
    } else {
        &[Status::RedemptionPeriod, Status::NoRegistrar]
    };
    if current.first_of(restorable).is_none() {
        let status = current
            .first_of(&TELLING_STATUSES)
            .or(current.iter().next());
        return Err(statuses::refusal(
            Service::Domain,
            status.unwrap_or(Status::Ok),
        ));
    }
    registry.ensure_allows(domain, Operation::Restore)?;
    ensure(
        caller.account.state != AccountState::Terminated,
        Reason::NoRegistrar,
    )?;

    let fee = if domain.phase == Phase::Redemption {
        policy.price_restore
    } else {
        Amount::ZERO
    };
    let cost = if domain.expires <= registry.now() {
        fee + policy.price_renew
    } else {
        fee
    };
    if cost > Amount::ZERO {
        registry.ensure_can_pay(&caller.id, cost)
    } else {
        Ok(())
    }
}

pub fn apply(registry: &mut Registry, domain: &mut Domain) {
    let from = domain.phase;
    if from == Phase::Redemption {
        registry.charge(domain.item(BilledOperation::Restore, registry.policy.price_restore));
        if registry.policy.restore_report_period > 0 {
            return registry.enter(domain, Phase::PendingRestore);
        }
    }
    domain.flags.remove(Status::NoRegistrar);
    registry.enter(domain, Phase::Active);
    if domain.expires <= registry.now() {
        registry.auto_renew(domain);
        let topic = if from == Phase::Lapsed {
            Topic::RenewDebitedFromNoRegistrar
        } else {
            Topic::RenewDebitedFromRedemption
        };
        let debit = Payload::Money {
            name: domain.name.clone(),
            debited: registry.now(),
            amount: registry.policy.price_renew,
        };
        registry.tell(&domain.record.sponsor, topic, debit);
    }
}
