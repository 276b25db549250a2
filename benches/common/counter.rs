//! A logged-in registrar with a registry of its own, and no network between them.

use eppspec_protocol::command::{Command, Login};
use eppspec_protocol::control::action::ProvisionRegistrar;
use eppspec_protocol::response::Message;
use eppspec_protocol::target::Registrar;
use eppspec_protocol::yaml::{self, Node, Source};
use eppspec_protocol::{Profile, Target};
use eppspec_reference_server::registry::{
    Context, Endpoint, Registry, Request, Response, SessionChange, SessionId, Settings,
};
use jiff::Timestamp;
use serde_json::{Value, json};

pub struct Counter {
    registry: Registry,
    session: Option<SessionId>,
}

pub fn command(action: &str, fields: Value) -> Command {
    Command::from_node(action, &Node::from(&fields)).unwrap()
}

pub fn xml(command: &Command) -> String {
    command.to_xml(Some("BENCH-0000000001"), &[])
}

pub fn create(name: &str) -> Command {
    let nameservers = ["ns1.example.net", "ns2.example.net"];
    command(
        "domain.create",
        json!({"name": name, "ns": nameservers, "registrant": "OWNER1", "admin": "OWNER1", "tech": "OWNER1", "auth_info": "Kq7!0123456789ab"}),
    )
}

impl Counter {
    /// Under `it`, with limits lifted and one contact.
    pub fn open() -> Self {
        let account = Registrar::new("BENCH-REG", "Bench-0001");
        let mut settings = Settings::new(Profile::It);
        settings.limits_lifted = true;
        settings.registrars = vec![ProvisionRegistrar {
            id: account.id.clone(),
            password: account.password.expose().into(),
            ..Default::default()
        }];
        let mut counter = Self {
            registry: Registry::new(settings, Timestamp::now()).unwrap(),
            session: None,
        };
        let greeting =
            Message::read(counter.serve(&xml(&command("hello", json!({})))).as_bytes()).unwrap();
        let target = Target::new(Profile::It, "https://localhost".parse().unwrap());
        counter.serve(&xml(&Login::usual(
            &target,
            &account,
            greeting.as_greeting().unwrap(),
        )
        .into()));
        let policy = yaml::parse(Source::new(
            "policy.yaml",
            include_str!("../../scenarios/it/policy.yaml"),
        ))
        .unwrap();
        let person = policy
            .get("samples")
            .and_then(|samples| samples.get("person"))
            .unwrap()
            .merged(&Node::from(&json!({"id": "OWNER1"})));
        counter.serve(&xml(&Command::from_node("contact.create", &person).unwrap()));
        counter
    }

    /// Panics on a refusal, which would be cheaper than what is meant to be measured.
    pub fn execute(&mut self, request: &Request) -> Response {
        let context = Context {
            now: Timestamp::now(),
            peer: [127, 0, 0, 1].into(),
            endpoint: Endpoint::Main,
            session: self.session,
            certificate: None,
            failed_logins: 0,
        };
        let response = self.registry.execute(request, &context);
        assert!(response.code() < 2000, "{}", response.render("refused"));
        if let SessionChange::Opened(session) = response.session {
            self.session = Some(session);
        }
        response
    }

    /// Parses, validates, executes and renders.
    pub fn serve(&mut self, xml: &str) -> String {
        self.execute(&Request::read(xml.as_bytes()))
            .render("00000000-0000-0000-0000-000000000001")
    }
}
