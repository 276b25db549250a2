//! Fees, RFC 8748. A quote and a charge have the same source, and a response tells what the ledger has recorded.

mod check;
mod transform;

use std::sync::Arc;

use eppspec_protocol::control::action::{
    Action, ActionError, Amount, BilledOperation, SetCreditLimit, SetPremium,
};
use eppspec_protocol::xml::Writer;
use eppspec_schemas::ns;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{DomainCommand, Extension, unsupported};
use crate::registry::action_answer::{invalid, to_json};
use crate::registry::policy::{Policy, Service};
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::request::{Extensions, Part};
use crate::registry::state::Kept;
use crate::registry::{Reason, Registry};

const SERVICE: Service = Service::named("fee");

const CURRENCY: &str = "USD";
/// Section 3.7.
const STANDARD: &str = "standard";

/// A name whose price a client must acknowledge.
#[derive(Serialize, Deserialize)]
struct Premium {
    class: String,
    price: Amount,
}

impl Kept for Premium {
    const KIND: &str = "premium";
}

pub struct Fee;

impl Extension for Fee {
    fn service(&self) -> Service {
        SERVICE
    }

    fn read_on_domains(
        &self,
        command: &DomainCommand,
        sent: &mut Extensions,
    ) -> Option<Arc<dyn Part>> {
        if command.verb != "check" {
            return transform::read(command, sent);
        }
        Some(check::read(command.body, sent.take(ns::FEE, "check")))
    }

    fn price(&self, registry: &Registry, name: &str) -> Option<Amount> {
        Some(premium(registry, name)?.price)
    }

    fn actions(&self) -> &'static [&'static str] {
        &["set_premium", "set_credit_limit"]
    }

    fn control(&self, registry: &mut Registry, action: &Action) -> Result<Value, ActionError> {
        match action {
            Action::SetPremium(request) => to_json(set_premium(registry, request)),
            Action::SetCreditLimit(request) => to_json(set_credit_limit(registry, request)),
            _ => Err(unsupported(action)),
        }
    }
}

fn set_premium(registry: &mut Registry, request: &SetPremium) -> Result<(), ActionError> {
    let name = registry.name_in_zone(&request.domain)?;
    let class = request.class.clone().unwrap_or_else(|| "premium".into());
    match request.price {
        None => registry.state.entries.forget::<Premium>(&name),
        Some(price) if price < Amount::ZERO => return Err(invalid("a price cannot be negative")),
        Some(_) if ["", STANDARD].contains(&class.trim()) => {
            return Err(invalid("a premium name needs a class of its own"));
        }
        Some(price) => registry
            .state
            .entries
            .keep(&name, &Premium { class, price }),
    }
    Ok(())
}

fn set_credit_limit(registry: &mut Registry, request: &SetCreditLimit) -> Result<(), ActionError> {
    let mut account = registry.find_registrar(&request.registrar)?;
    if request.amount < Amount::ZERO {
        return Err(invalid("a credit limit cannot be negative"));
    }
    account.credit_limit = request.amount;
    registry.state.registrars.put(account);
    Ok(())
}

fn premium(registry: &Registry, name: &str) -> Option<Premium> {
    registry.state.entries.find(name)
}

/// What an operation would be charged now. A restore also renews a domain that has expired.
fn charges(
    registry: &Registry,
    operation: BilledOperation,
    name: &str,
    years: u16,
) -> Vec<(BilledOperation, Amount)> {
    if operation != BilledOperation::Restore {
        return vec![(operation, registry.price(operation, name) * years.into())];
    }
    let expired = registry
        .domain(name)
        .filter(|domain| domain.expires <= registry.now());
    let renewal = expired.map(|_| {
        (
            BilledOperation::Renew,
            registry.price(BilledOperation::Renew, name),
        )
    });
    [(operation, registry.policy.price_restore)]
        .into_iter()
        .chain(renewal)
        .collect()
}

/// Section 3.2.
fn ensure_currency(currency: Option<&str>) -> Verdict {
    let currency = currency.unwrap_or(CURRENCY);
    ensure(
        currency == CURRENCY,
        Reason::ParameterRange.at(ns::FEE, "currency", currency),
    )
}

/// Section 3.4.
fn write_fee(
    xml: &mut Writer,
    policy: &Policy,
    (operation, amount): (BilledOperation, Amount),
    is_delayed: bool,
) {
    let (description, grace) = match operation {
        BilledOperation::Create => ("Registration", policy.add_grace_period),
        BilledOperation::Renew => ("Renewal", policy.renew_grace_period),
        BilledOperation::Transfer => ("Transfer", policy.transfer_grace_period),
        _ => ("Restore", 0),
    };
    let period = (grace > 0).then(|| format!("P{grace}D"));
    let attributes = [
        ("description", Some(description)),
        ("refundable", Some(if grace > 0 { "1" } else { "0" })),
        ("grace-period", period.as_deref()),
        ("applied", is_delayed.then_some("delayed")),
    ];
    xml.leaf_with("fee", &attributes, &money(amount));
}

/// With two decimals, unless it has three.
fn money(amount: Amount) -> String {
    let text = amount.to_string();
    text.strip_suffix('0').unwrap_or(&text).into()
}
