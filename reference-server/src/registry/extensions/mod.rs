//! The standard extensions. Each is a module, registered in [`EXTENSIONS`]; the greeting offers those that the
//! policy's `services` names.

mod allocation_token;
mod change_poll;
pub mod dnssec;
mod fee;
mod idn;
mod launch;
mod login_security;
mod rgp;
mod secure_auth_info;
pub mod unhandled;

use std::sync::Arc;

use eppspec_protocol::control::action::{Action, ActionError, Amount, BilledOperation, ErrorCode};
use eppspec_protocol::xml::Writer;
use eppspec_schemas::ns;
use serde_json::Value;

use super::Registry;
use super::policy::{Policy, Service, Setting};
use super::request::{Answer, Element, Extensions, Part, Parts};
use super::state::{Domain, Statuses};

/// In the order in which they are asked, and in which they answer.
pub(super) const EXTENSIONS: &[&dyn Extension] = &[
    &rgp::Rgp,
    &dnssec::SecDns,
    &launch::Launch,
    &idn::Idn,
    &allocation_token::AllocationToken,
    &fee::Fee,
    &login_security::LoginSecurity,
    &change_poll::ChangePoll,
    &secure_auth_info::SecureAuthInfo,
    &unhandled::Unhandled,
];

/// What befalls a domain in the course of its life, whoever set it going.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event {
    Registered,
    Transferred,
    AutoRenewed,
    Dropped,
}

pub(super) trait Extension {
    /// Its entry in the greeting and the login.
    fn service(&self) -> Service;

    /// Its policy.
    fn settings(&self) -> &'static [Setting] {
        &[]
    }

    /// Its part of a request, which holds its rules and its answer. `command` is `<create>`, `<login>` and so on.
    /// A child of `<extension>` that nobody takes is refused.
    fn read(&self, _command: Element, _: &mut Extensions) -> Option<Arc<dyn Part>> {
        None
    }

    /// The same, for an extension that concerns domains alone.
    fn read_on_domains(&self, _: &DomainCommand, _: &mut Extensions) -> Option<Arc<dyn Part>> {
        None
    }

    /// The statuses of its own in a domain's info, for a session that uses it.
    fn write_statuses(&self, _: &mut Writer, _: Statuses) {}

    /// The rest of what it adds there.
    fn write_domain(&self, _: &mut Writer, _: &Domain) {}

    /// What a year of a name costs, if not the standard price.
    fn price(&self, _: &Registry, _name: &str) -> Option<Amount> {
        None
    }

    fn observe(&self, _: &mut Registry, _: Event, _: &Domain) {}

    /// The names of its control actions.
    fn actions(&self) -> &'static [&'static str] {
        &[]
    }

    /// Performs one of those.
    fn control(&self, _: &mut Registry, action: &Action) -> Result<Value, ActionError> {
        Err(unsupported(action))
    }
}

pub(super) fn read(command: Element, sent: &mut Extensions) -> Parts {
    let on_domains = DomainCommand::of(command);
    let read = |extension: &&dyn Extension| {
        let part = (extension.read(command, sent))
            .or_else(|| extension.read_on_domains(on_domains.as_ref()?, sent))?;
        Some((extension.service(), part))
    };
    Parts(EXTENSIONS.iter().filter_map(read).collect())
}

pub(super) fn offered(policy: &Policy) -> Vec<&'static dyn Extension> {
    let all = EXTENSIONS.iter().copied();
    all.filter(|extension| policy.offers(extension.service()))
        .collect()
}

impl Registry {
    /// Of one year's creation, renewal or transfer.
    pub(super) fn price(&self, operation: BilledOperation, name: &str) -> Amount {
        let own = EXTENSIONS
            .iter()
            .find_map(|extension| extension.price(self, name));
        own.unwrap_or(match operation {
            BilledOperation::Create => self.policy.price_create,
            BilledOperation::Transfer => self.policy.price_transfer,
            _ => self.policy.price_renew,
        })
    }

    pub(super) fn report(&mut self, event: Event, domain: &Domain) {
        for extension in offered(&self.policy) {
            extension.observe(self, event, domain);
        }
    }

    /// Only the actions of an extension that is not offered are not.
    pub(super) fn supports(&self, action: &str) -> bool {
        owner(action).is_none_or(|extension| self.policy.offers(extension.service()))
    }

    pub(super) fn act_by_extension(&mut self, action: &Action) -> Result<Value, ActionError> {
        let extension = owner(action.name()).filter(|_| self.supports(action.name()));
        extension
            .ok_or_else(|| unsupported(action))?
            .control(self, action)
    }
}

fn owner(action: &str) -> Option<&'static dyn Extension> {
    EXTENSIONS
        .iter()
        .copied()
        .find(|extension| extension.actions().contains(&action))
}

fn unsupported(action: &Action) -> ActionError {
    let message = format!(
        "`{}` needs an extension that this registry does not offer",
        action.name()
    );
    ActionError::new(ErrorCode::Unsupported, message)
}

/// A command on domains, as far as most extensions care.
pub(super) struct DomainCommand<'a> {
    /// For a transfer, its `op`.
    verb: String,
    body: Element<'a>,
    /// The first, in lower case.
    name: String,
}

impl<'a> DomainCommand<'a> {
    fn of(command: Element<'a>) -> Option<Self> {
        let body = command
            .children()
            .next()
            .filter(|body| body.namespace() == ns::DOMAIN)?;
        Some(Self {
            verb: command
                .attribute("op")
                .unwrap_or_else(|| command.name().into()),
            body,
            name: body.token_of("name").to_ascii_lowercase(),
        })
    }
}

fn first_label(name: &str) -> &str {
    name.split('.').next().unwrap_or(name)
}

/// An element that declares its own namespace, and so can stand anywhere.
fn element(
    service: Service,
    name: &str,
    attributes: &[(&str, &str)],
    content: impl FnOnce(&mut Writer),
) -> String {
    let declaration = format!("xmlns:{}", service.prefix());
    let attributes = [&[(declaration.as_str(), service.uri())], attributes].concat();
    let mut xml = Writer::default();
    xml.using(service.prefix(), |xml| {
        xml.element_with(name, &attributes, content)
    });
    xml.text
}

/// That element, as a part of a response.
fn answer(service: Service, name: &str, content: impl FnOnce(&mut Writer)) -> Option<Answer> {
    let markup = element(service, name, &[], content);
    Some(Box::new(move |xml| xml.markup(&markup)))
}

/// An `xs:dateTime`, which is in UTC if it names no zone.
fn instant(text: &str) -> Option<jiff::Timestamp> {
    text.parse().or_else(|_| format!("{text}Z").parse()).ok()
}
