//! What a command costs, and whether the client has agreed to it: RFC 8748 4, 5.1.2 and 5.2.

use std::sync::Arc;

use eppspec_protocol::control::action::{Amount, BilledOperation, EntryKind};
use eppspec_schemas::ns;

use super::{CURRENCY, SERVICE, charges, ensure_currency, money, premium, write_fee};
use crate::registry::extensions::{DomainCommand, answer};
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::request::{Answer, Call, Done, Element, Extensions, Part, Period};
use crate::registry::state::{Phase, Status};
use crate::registry::{Reason, Registry};

pub fn read(command: &DomainCommand, sent: &mut Extensions) -> Option<Arc<dyn Part>> {
    let (operation, element, response) = match &*command.verb {
        "create" => (Some(BilledOperation::Create), Some("create"), "creData"),
        "renew" => (Some(BilledOperation::Renew), Some("renew"), "renData"),
        "request" => (Some(BilledOperation::Transfer), Some("transfer"), "trnData"),
        "update" => (Some(BilledOperation::Restore), Some("update"), "updData"),
        "delete" => (None, None, "delData"),
        "query" => return Some(Arc::new(Query(command.name.clone()))),
        _ => return None,
    };
    let agreement = element.and_then(|element| sent.take(ns::FEE, element));
    let total = |agreement: Element| {
        let amounts = agreement.all("fee").chain(agreement.all("credit"));
        amounts.fold(Amount::ZERO, |sum, amount| sum + decimal(&amount.token()))
    };
    Some(Arc::new(Transform {
        name: command.name.clone(),
        operation,
        years: Period::read(command.body)
            .and_then(Period::whole_years)
            .unwrap_or(1),
        currency: agreement
            .and_then(|agreement| agreement.child("currency"))
            .map(Element::token),
        agreed: agreement.map(total),
        response,
    }))
}

struct Transform {
    name: String,
    /// An update costs something only if it restores.
    operation: Option<BilledOperation>,
    years: u16,
    currency: Option<String>,
    agreed: Option<Amount>,
    response: &'static str,
}

impl Transform {
    fn charges(&self, registry: &Registry) -> Vec<(BilledOperation, Amount)> {
        // No other update of a domain in redemption passes its own rules.
        let restores = || {
            registry
                .domain(&self.name)
                .is_some_and(|domain| domain.phase == Phase::Redemption)
        };
        let operation = self
            .operation
            .filter(|operation| *operation != BilledOperation::Restore || restores());
        operation.map_or_else(Vec::new, |operation| {
            charges(registry, operation, &self.name, self.years)
        })
    }
}

impl Part for Transform {
    fn vet(&self, registry: &Registry, _: Call) -> Verdict {
        let Some(agreed) = self.agreed else {
            let is_yearly = self
                .operation
                .is_some_and(|operation| operation != BilledOperation::Restore);
            return ensure(
                !is_yearly || premium(registry, &self.name).is_none(),
                Reason::ParameterMissing.saying("A premium name needs its fee"),
            );
        };
        ensure_currency(self.currency.as_deref())?;
        let price = self
            .charges(registry)
            .into_iter()
            .fold(Amount::ZERO, |sum, (_, amount)| sum + amount);
        ensure(
            agreed >= price,
            Reason::ParameterRange.saying(&format!("The fee is {} {CURRENCY}", money(price))),
        )
    }

    fn conclude(&self, registry: &mut Registry, call: Call, done: &Done) -> Option<Answer> {
        let account = registry
            .state
            .registrars
            .get(call.registrar)
            .filter(|_| call.services.contains(&SERVICE))?;
        let (state, policy) = (&registry.state, &registry.policy);
        let posted = |kind| {
            (done.since + 1..=state.last_serial())
                .filter_map(|serial| state.ledger.get(&serial))
                .filter(move |posting| posting.kind == kind && posting.registrar == account.id)
        };
        answer(SERVICE, self.response, |xml| {
            xml.leaf("currency", CURRENCY);
            // Section 3.4.4: an application is charged when it is allocated.
            if done.application.is_some() {
                self.charges(registry)
                    .into_iter()
                    .for_each(|charge| write_fee(xml, policy, charge, true));
            }
            for debit in posted(EntryKind::Debit) {
                write_fee(xml, policy, (debit.operation, debit.amount), false);
            }
            for refund in posted(EntryKind::Refund).filter(|refund| refund.amount > Amount::ZERO) {
                xml.leaf_with(
                    "credit",
                    &[("description", "Grace period refund")],
                    &money(-refund.amount),
                );
            }
            xml.leaf("balance", &money(account.credit));
            xml.leaf("creditLimit", &money(account.credit_limit));
        })
    }
}

/// Section 5.1.2: each party to a pending transfer sees its own side.
struct Query(String);

impl Part for Query {
    fn conclude(&self, registry: &mut Registry, call: Call, _: &Done) -> Option<Answer> {
        let domain = registry
            .domain(&self.0)
            .filter(|_| call.services.contains(&SERVICE))?;
        let transfer = domain.pending_transfer()?;
        let gains = &*transfer.gaining == call.registrar;
        if !gains && &*transfer.losing != call.registrar {
            return None;
        }
        let undone = domain
            .grace
            .as_ref()
            .filter(|grace| grace.status == Status::AutoRenewPeriod);
        let base = undone.map_or(domain.expires, |grace| grace.previous_expiry);
        let year = |instant| registry.calendar.date(instant).year();
        let years = (year(transfer.new_expiry?) - year(base)).max(1);
        answer(SERVICE, "trnData", |xml| {
            xml.leaf("currency", CURRENCY);
            xml.leaf_with("period", &[("unit", "y")], &years.to_string());
            if gains {
                write_fee(
                    xml,
                    &registry.policy,
                    (BilledOperation::Transfer, transfer.price),
                    false,
                );
            } else if let Some((amount, _)) = undone.and_then(|grace| grace.debit) {
                xml.leaf("credit", &money(-amount));
            }
        })
    }
}

/// An `xs:decimal`, cut to thousandths. One too large for an amount is more than any price.
fn decimal(text: &str) -> Amount {
    let unsigned = text.trim_start_matches(['+', '-']);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let magnitude = Amount::from_thousandths(
        format!("{whole}{fraction:0<3.3}")
            .parse()
            .unwrap_or(i64::MAX),
    );
    if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_decimal_is_read() {
        for (text, amount) in [
            ("10", "10.00"),
            ("+010.", "10.00"),
            (".5", "0.50"),
            ("9.99999", "9.999"),
            ("-1.2", "-1.20"),
        ] {
            assert_eq!(money(decimal(text)), amount);
        }
        assert!(decimal(&"9".repeat(40)) > decimal("999999999999"));
    }
}
