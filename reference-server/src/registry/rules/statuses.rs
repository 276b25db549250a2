//! What statuses forbid, and how a registrar changes them (guidelines 3.2.1.1, 3.2.2.1; RFC 5731 2.3).

use super::duplicate;
use crate::registry::policy::{Operation, Policy, Service};
use crate::registry::refusal::{Refusal, Verdict, ensure};
use crate::registry::request::StatusText;
use crate::registry::state::{Domain, Flags, Status, Statuses};
use crate::registry::{Reason, Registry};

impl Registry {
    pub(in crate::registry) fn ensure_allows(
        &self,
        domain: &Domain,
        operation: Operation,
    ) -> Verdict {
        ensure_none_of(
            Service::Domain,
            domain.statuses(&self.policy),
            &self.policy.forbidden[&operation],
        )
    }
}

pub fn ensure_none_of(object: Service, statuses: Statuses, forbidding: &[Status]) -> Verdict {
    statuses
        .first_of(forbidding)
        .map_or(Ok(()), |status| Err(refusal(object, status)))
}

/// "The object has this status".
pub fn refusal(object: Service, status: Status) -> Refusal {
    use {Reason as R, Status as S};
    let reason = match (object, status) {
        (Service::Contact, S::ClientUpdateProhibited) => R::ContactClientUpdateProhibited,
        (Service::Contact, S::ClientDeleteProhibited) => R::ContactClientDeleteProhibited,
        (Service::Contact, S::ServerUpdateProhibited) => R::ContactServerUpdateProhibited,
        (Service::Contact, S::ServerDeleteProhibited) => R::ContactServerDeleteProhibited,
        (Service::Domain, S::Ok) => R::StatusOk,
        (Service::Domain, S::Inactive) => R::Inactive,
        (Service::Domain, S::PendingUpdate) => R::PendingUpdate,
        (Service::Domain, S::PendingTransfer) => R::PendingTransfer,
        (Service::Domain, S::PendingDelete | S::RgpPendingDelete) => R::PendingDelete,
        (Service::Domain, S::ClientHold) => R::ClientHold,
        (Service::Domain, S::ClientUpdateProhibited) => R::ClientUpdateProhibited,
        (Service::Domain, S::ClientDeleteProhibited) => R::ClientDeleteProhibited,
        (Service::Domain, S::ClientTransferProhibited) => R::ClientTransferProhibited,
        (Service::Domain, S::ServerHold) => R::ServerHold,
        (Service::Domain, S::ServerUpdateProhibited) => R::ServerUpdateProhibited,
        (Service::Domain, S::ServerDeleteProhibited) => R::ServerDeleteProhibited,
        (Service::Domain, S::ServerTransferProhibited) => R::ServerTransferProhibited,
        (Service::Domain, S::AutoRenewPeriod) => R::AutoRenewPeriod,
        (Service::Domain, S::RedemptionPeriod) => R::RedemptionPeriod,
        (Service::Domain, S::DnsHold) => R::DnsHold,
        (Service::Domain, S::NoRegistrar) => R::NoRegistrar,
        (Service::Domain, S::Challenged) => R::Challenged,
        (Service::Domain, S::Revoked) => R::Revoked,
        (Service::Domain, S::ToBeReassigned) => R::ToBeReassigned,
        (Service::Domain, S::NotRenewed) => R::NotRenewed,
        (Service::Domain, S::Bulk) => R::Bulk,
        _ => {
            return R::StatusProhibits.saying(&format!(
                "The {} has status {}",
                object.prefix(),
                status.name()
            ));
        }
    };
    reason.into()
}

/// The part of an update that adds and removes statuses.
pub struct Change<'a> {
    pub object: Service,
    pub add: &'a [StatusText],
    pub remove: &'a [StatusText],
    /// Whether the update changes something else as well.
    pub alongside_others: bool,
}

/// The reasons that concern one of the two lists.
struct Faults {
    not_client: Reason,
    repeated: Reason,
    /// Adding what is there, or removing what is not.
    pointless: Reason,
}

impl Change<'_> {
    pub fn apply(&self, policy: &Policy, flags: &mut Flags) -> Verdict {
        self.ensure_lifts_any_freeze(policy, flags)?;
        let [adding, removing] = self.faults();
        let (added, removed) = (
            self.read(policy, self.add, &adding)?,
            self.read(policy, self.remove, &removing)?,
        );
        for status in removed {
            ensure(
                flags.has(status),
                removing
                    .pointless
                    .at(self.object.uri(), "status", status.name()),
            )?;
            flags.remove(status);
        }
        for (status, text) in added.into_iter().zip(self.add) {
            ensure(
                !flags.has(status),
                adding
                    .pointless
                    .at(self.object.uri(), "status", status.name()),
            )?;
            flags.add(status);
            flags
                .notes
                .extend(text.note.clone().map(|note| (status, note)));
        }
        Ok(())
    }

    /// While a status prohibits updates, the only update allowed is one that removes such a status.
    fn ensure_lifts_any_freeze(&self, policy: &Policy, flags: &Flags) -> Verdict {
        let is_freeze = |status| policy.removal_only.contains(&status) && flags.has(status);
        let lifts_one = self
            .remove
            .iter()
            .filter_map(StatusText::status)
            .any(is_freeze);
        if lifts_one && self.add.is_empty() && !self.alongside_others {
            return Ok(());
        }
        ensure_none_of(self.object, flags.statuses, &policy.removal_only)
    }

    fn read(&self, policy: &Policy, texts: &[StatusText], faults: &Faults) -> Verdict<Vec<Status>> {
        let namespace = self.object.uri();
        let unimplemented = if self.object == Service::Contact {
            Reason::ContactStatusUnimplemented
        } else {
            Reason::StatusUnimplemented
        };
        if let Some(name) = duplicate(texts.iter().map(|text| &text.name)) {
            return Err(faults.repeated.at(namespace, "status", name).into());
        }
        let read = |text: &StatusText| {
            ensure(
                text.name.starts_with("client"),
                faults.not_client.at(namespace, "status", &text.name),
            )?;
            let status = text
                .status()
                .filter(|status| policy.client_statuses[&self.object].contains(status));
            Ok(status.ok_or(unimplemented.at(namespace, "status", &text.name))?)
        };
        texts.iter().map(read).collect()
    }

    fn faults(&self) -> [Faults; 2] {
        use Reason as R;
        let reasons = match self.object {
            Service::Contact => [
                [
                    R::ContactAddNotClient,
                    R::ContactDuplicateAdd,
                    R::ContactStatusPresent,
                ],
                [
                    R::ContactRemoveNotClient,
                    R::ContactDuplicateRemove,
                    R::ContactStatusAbsent,
                ],
            ],
            Service::Host => [
                [R::AddNotClient, R::DuplicateAdd, R::HostStatusPresent],
                [R::RemoveNotClient, R::DuplicateRemove, R::HostStatusAbsent],
            ],
            _ => [
                [R::AddNotClient, R::DuplicateAdd, R::StatusPresent],
                [R::RemoveNotClient, R::DuplicateRemove, R::StatusAbsent],
            ],
        };
        reasons.map(|[not_client, repeated, pointless]| Faults {
            not_client,
            repeated,
            pointless,
        })
    }
}
