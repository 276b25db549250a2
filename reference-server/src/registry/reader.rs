//! Reads a request. Reading is lenient, because .it names a missing field where the schema would only say that
//! the request is invalid. The schema's verdict travels with the request, and one that fails it never succeeds.

use std::{borrow::Cow, sync::LazyLock};

use eppspec_schemas::{Schemas, ns};

use super::policy::Service;
use super::request::{
    AuthInfo, Command, ContactCreate, ContactUpdate, DomainCreate, DomainInfo, DomainRenew,
    DomainUpdate, Element, Extensions, HostText, HostUpdate, Login, Parts, Poll, Subject,
    TransferRequest,
};
use super::{Reason, extensions};

pub struct Request {
    pub(super) command: Command,
    pub(super) object: Option<Service>,
    pub(super) client_id: Option<String>,
    pub(super) server_id: Cow<'static, str>,
    pub(super) schema_error: Option<String>,
    pub(super) extensions: Vec<Extension>,
    pub(super) parts: Parts,
}

pub(super) struct Extension {
    pub namespace: String,
    pub element: String,
    /// Whether it is one that this command can have.
    pub applies: bool,
}

impl Request {
    /// Never fails: what is wrong with a request is for the registry to answer.
    pub fn read(bytes: &[u8]) -> Self {
        Self::parse(bytes)
            .unwrap_or_else(|error| Self::bare(Command::Refused(Reason::Syntax), Some(error)))
    }

    /// Gives it the `svTRID` that its response will have, for a later message to quote.
    pub fn answered_as(self, server_id: &str) -> Self {
        Self {
            server_id: server_id.to_owned().into(),
            ..self
        }
    }

    fn bare(command: Command, schema_error: Option<String>) -> Self {
        Self {
            command,
            object: None,
            client_id: None,
            server_id: "unknown".into(),
            schema_error,
            extensions: Vec::new(),
            parts: Parts::default(),
        }
    }

    fn parse(bytes: &[u8]) -> Result<Self, String> {
        static SCHEMAS: LazyLock<Schemas> = LazyLock::new(Schemas::bundled);
        let text = eppspec_protocol::xml::decode(bytes).map_err(|error| error.to_string())?;
        let document = eppspec_schemas::parse(&text).map_err(|error| error.to_string())?;
        let validation = SCHEMAS
            .validate_parsed(&document)
            .map_err(|error| error.to_string())?;
        // How long a registrar's id may be is policy, which the login applies.
        let mut violations = validation.errors;
        violations
            .retain(|error| !(error.element == "epp:clID" && error.cause.contains("maxLength")));
        // There is a reason for a contact without a type, but none for a type that does not exist.
        let has_unknown_role = violations.iter().any(|error| {
            error.element == "domain:contact" && error.cause.contains("attribute 'type'")
        });
        let schema_error = violations.into_iter().next().map(|error| error.message);

        let root = Element(document.root_element());
        let mut request = Self::bare(Command::Refused(Reason::Syntax), schema_error);
        if root.0.has_tag_name((ns::EPP, "epp")) {
            if let Some(command) = root.child("command") {
                request.read_command(command);
            } else if root.child("hello").is_some() {
                request.command = Command::Hello;
            } else if root.child("extension").is_some() {
                request.command = Command::Refused(Reason::UnknownCommand);
            }
        }
        if has_unknown_role {
            request.command = Command::Refused(Reason::Syntax);
        }
        Ok(request)
    }

    fn read_command(&mut self, command: Element) {
        // Echoing one that breaks the schema would make the response break it too.
        self.client_id =
            Some(command.token_of("clTRID")).filter(|id| (3..=64).contains(&id.chars().count()));
        let children = command.all("extension").flat_map(Element::children);
        let mut extensions = Extensions(children.map(|element| (element, false)).collect());
        let Some(verb) = command.children().next() else {
            return;
        };
        self.parts = extensions::read(verb, &mut extensions);
        self.command = match verb.name() {
            "login" => Command::Login(Login::read(verb)),
            "logout" => Command::Logout,
            "poll" => Command::Poll(Poll {
                acknowledges: verb.attribute("op").is_some_and(|op| op == "ack"),
                id: verb.attribute("msgID"),
            }),
            "check" | "info" | "create" | "update" | "delete" | "renew" | "transfer" => self
                .read_object_command(verb, &mut extensions)
                .unwrap_or(Command::Refused(Reason::Syntax)),
            "extension" | "clTRID" => Command::Refused(Reason::Syntax),
            _ => Command::Refused(Reason::UnknownCommand),
        };
        self.parts
            .0
            .iter()
            .for_each(|(_, part)| part.amend(&mut self.command));
        let extension = |(element, applies): (Element, bool)| Extension {
            namespace: element.namespace().into(),
            element: element.name().into(),
            applies,
        };
        self.extensions = extensions.0.into_iter().map(extension).collect();
    }

    fn read_object_command(
        &mut self,
        verb: Element,
        extensions: &mut Extensions,
    ) -> Option<Command> {
        let body = verb.children().next()?;
        let (object, key) = match body.namespace() {
            ns::DOMAIN => (Service::DOMAIN, "name"),
            ns::CONTACT => (Service::CONTACT, "id"),
            ns::HOST => (Service::HOST, "name"),
            _ => return Some(Command::Refused(Reason::UnimplementedObject)),
        };
        let subject = Subject {
            key: body.child(key)?.token(),
            auth_info: AuthInfo::within(body),
        };
        self.object = Some(object);
        if body.name() != verb.name() {
            return None;
        }
        Some(match (object, verb.name()) {
            (Service::CONTACT, "check") => Command::ContactCheck(body.tokens_of(key)),
            (Service::CONTACT, "info") => Command::ContactInfo(subject),
            (Service::CONTACT, "create") => {
                Command::ContactCreate(ContactCreate::read(body, extensions).into())
            }
            (Service::CONTACT, "update") => {
                Command::ContactUpdate(ContactUpdate::read(body, extensions).into())
            }
            (Service::CONTACT, "delete") => Command::ContactDelete(subject.key),
            (Service::CONTACT, "transfer") => {
                Command::ContactTransfer(TransferRequest::read(subject, verb))
            }
            (Service::DOMAIN, "check") => Command::DomainCheck(body.tokens_of(key)),
            (Service::DOMAIN, "info") => {
                Command::DomainInfo(DomainInfo::read(subject, body, extensions))
            }
            (Service::DOMAIN, "create") => Command::DomainCreate(
                DomainCreate::read(subject, body, extensions, self.parts.clone()).into(),
            ),
            (Service::DOMAIN, "update") => Command::DomainUpdate(
                DomainUpdate::read(body, extensions, self.parts.clone()).into(),
            ),
            (Service::DOMAIN, "delete") => Command::DomainDelete(subject.key),
            (Service::DOMAIN, "renew") => Command::DomainRenew(DomainRenew::read(body)),
            (Service::DOMAIN, "transfer") => Command::DomainTransfer(
                TransferRequest::read(subject, verb).of_domain(body, extensions),
            ),
            (Service::HOST, "check") => Command::HostCheck(body.tokens_of(key)),
            (Service::HOST, "info") => Command::HostInfo(subject.key),
            (Service::HOST, "create") => Command::HostCreate(HostText::read(body, "name", "addr")),
            (Service::HOST, "update") => Command::HostUpdate(HostUpdate::read(body)),
            (Service::HOST, "delete") => Command::HostDelete(subject.key),
            _ => return None,
        })
    }
}
