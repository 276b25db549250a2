//! Allocation tokens, RFC 8495. A token is for one name, and for one create or transfer.

use std::sync::Arc;

use eppspec_protocol::control::action::{Action, ActionError, Scalar, SetAllocationToken};
use eppspec_schemas::ns;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{DomainCommand, Event, Extension, answer, unsupported};
use crate::registry::action_answer::{invalid, to_json};
use crate::registry::policy::Service;
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::request::{Answer, Call, Done, Element, Extensions, Part};
use crate::registry::state::{Domain, Kept};
use crate::registry::{Reason, Registry};

const SERVICE: Service = Service::named("allocationToken");

#[derive(Serialize, Deserialize)]
struct Token {
    /// Under this name the store encrypts it.
    #[serde(rename = "auth_info")]
    value: String,
    expires: Option<Timestamp>,
}

impl Kept for Token {
    const KIND: &str = "allocation_token";
}

pub struct AllocationToken;

impl Extension for AllocationToken {
    fn service(&self) -> Service {
        SERVICE
    }

    fn read_on_domains(
        &self,
        command: &DomainCommand,
        sent: &mut Extensions,
    ) -> Option<Arc<dyn Part>> {
        let (verb, name) = (command.verb.clone(), command.name.clone());
        if verb == "info" {
            sent.take(ns::ALLOCATION_TOKEN, "info")?;
            return Some(Arc::new(Info(name)));
        }
        let token = sent
            .take(ns::ALLOCATION_TOKEN, "allocationToken")
            .map(Element::token);
        Some(Arc::new(Claim { verb, name, token }))
    }

    fn observe(&self, registry: &mut Registry, event: Event, domain: &Domain) {
        if matches!(
            event,
            Event::Registered | Event::Transferred | Event::Dropped
        ) {
            registry.state.entries.forget::<Token>(&domain.name);
        }
    }

    fn actions(&self) -> &'static [&'static str] {
        &["set_allocation_token"]
    }

    fn control(&self, registry: &mut Registry, action: &Action) -> Result<Value, ActionError> {
        match action {
            Action::SetAllocationToken(request) => to_json(set_token(registry, request)),
            _ => Err(unsupported(action)),
        }
    }
}

fn set_token(registry: &mut Registry, request: &SetAllocationToken) -> Result<(), ActionError> {
    let name = registry.name_in_zone(&request.domain)?;
    match request.token.clone() {
        None => registry.state.entries.forget::<Token>(&name),
        Some(Scalar(value))
            if value.split(' ').any(str::is_empty) || value.contains(char::is_control) =>
        {
            return Err(invalid(
                "a token is not empty, and has no stray white space",
            ));
        }
        Some(Scalar(value)) => registry.state.entries.keep(
            &name,
            &Token {
                value,
                expires: request.expires,
            },
        ),
    }
    Ok(())
}

/// Any command but info, with the token that it brings.
struct Claim {
    verb: String,
    name: String,
    token: Option<String>,
}

impl Claim {
    fn opens(&self, registry: &Registry, token: &Token) -> bool {
        self.token.as_ref() == Some(&token.value)
            && token.expires.is_none_or(|end| registry.now() < end)
    }
}

impl Part for Claim {
    /// Section 3.1.1.
    fn obstacle(&self, registry: &Registry, _: Call, name: &str) -> Option<&'static str> {
        let token = registry.state.entries.find(name)?;
        let reason = if self.token.is_some() {
            "Allocation token mismatch"
        } else {
            "Allocation token required"
        };
        (!self.opens(registry, &token)).then_some(reason)
    }

    /// Sections 2.1, 3.2.1 and 3.2.4.
    fn vet(&self, registry: &Registry, _: Call) -> Verdict {
        let needed = match &*self.verb {
            "check" => return Ok(()),
            "create" | "request" => registry.state.entries.find(&self.name),
            _ => None,
        };
        ensure(
            needed.map_or(self.token.is_none(), |token| self.opens(registry, &token)),
            Reason::NotPermitted.saying("The allocation token is missing, or does not apply"),
        )
    }
}

/// Section 3.1.2.
struct Info(String);

impl Part for Info {
    fn vet(&self, registry: &Registry, call: Call) -> Verdict {
        let domain = registry.domain(&self.0);
        ensure(
            domain.is_some_and(|domain| &*domain.record.sponsor == call.registrar),
            Reason::NotPermitted,
        )?;
        ensure(
            registry.state.entries.find::<Token>(&self.0).is_some(),
            Reason::ObjectAbsent.saying("The domain has no allocation token"),
        )
    }

    fn conclude(&self, registry: &mut Registry, _: Call, _: &Done) -> Option<Answer> {
        let token: Token = registry.state.entries.find(&self.0)?;
        answer(SERVICE, "allocationToken", |xml| xml.value(&token.value))
    }
}
