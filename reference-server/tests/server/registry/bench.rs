//! A registry with a stopped wall clock, three registrars logged in, and a copy of every stored row.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use eppspec_protocol::command::Command;
use eppspec_protocol::control::action::{Action, ActionError, ProvisionRegistrar, Scalar};
use eppspec_protocol::{Profile, yaml};
use eppspec_reference_server::registry::{
    Context, Endpoint, HostModel, Registry, Request, SessionChange, SessionId, Settings,
};
use eppspec_schemas::ns;
use jiff::Timestamp;
use serde_json::{Value, json};

pub const REGISTRARS: [&str; 3] = ["ONE-REG", "TWO-REG", "THREE-REG"];
pub const VARIANTS: [(Profile, HostModel); 3] = [
    (Profile::It, HostModel::Attributes),
    (Profile::Rfc, HostModel::Objects),
    (Profile::Rfc, HostModel::Attributes),
];

const WALL_CLOCK: Timestamp = Timestamp::UNIX_EPOCH;
const PASSWORD: &str = "example-only";

pub type Rows = BTreeMap<(&'static str, String), Value>;

pub struct Bench {
    pub settings: Settings,
    pub rows: Rows,
    registry: Registry,
    sessions: [Option<SessionId>; 3],
}

pub struct Exchange {
    pub code: u16,
    pub xml: String,
}

impl Bench {
    pub fn new((profile, host_model): (Profile, HostModel)) -> Self {
        let account = |id: &str| ProvisionRegistrar {
            id: id.into(),
            password: PASSWORD.into(),
            dnssec: Some(true),
            ..ProvisionRegistrar::default()
        };
        let settings = Settings {
            host_model,
            start: Some("2027-02-20T10:00:00Z".parse().unwrap()),
            registrars: REGISTRARS.map(account).into(),
            policy: [("user_session_timeout".into(), Scalar("0".into()))].into(),
            ..Settings::new(profile)
        };
        let mut registry = Registry::new(settings.clone(), WALL_CLOCK).unwrap();
        registry.record_changes();
        let mut bench = Self {
            settings,
            rows: Rows::new(),
            registry,
            sessions: [None; 3],
        };

        let (objects, extensions) = match (profile, host_model) {
            (Profile::It, _) => (
                vec![ns::CONTACT, ns::DOMAIN],
                vec![
                    ns::EXTEPP,
                    ns::EXTCON,
                    ns::EXTDOM,
                    ns::RGP,
                    ns::SECDNS,
                    ns::EXTSECDNS,
                ],
            ),
            (_, HostModel::Objects) => (
                vec![ns::CONTACT, ns::DOMAIN, ns::HOST],
                vec![ns::RGP, ns::SECDNS],
            ),
            _ => (vec![ns::CONTACT, ns::DOMAIN], vec![ns::RGP, ns::SECDNS]),
        };
        for (who, id) in REGISTRARS.into_iter().enumerate() {
            let login = json!({"id": id, "password": PASSWORD, "version": "1.0", "lang": "en", "objects": objects, "extensions": extensions});
            assert_eq!(bench.send(who, "login", &login).code, 1000);
        }
        bench
    }

    pub fn send(&mut self, who: usize, action: &str, fields: &Value) -> Exchange {
        let command = Command::from_node(action, &yaml::Node::from(fields)).unwrap();
        let request = Request::read(command.to_xml(Some("test-1"), &[]).as_bytes());
        let context = Context {
            now: WALL_CLOCK,
            peer: Ipv4Addr::LOCALHOST.into(),
            endpoint: Endpoint::Main,
            session: self.sessions[who],
            certificate: None,
            failed_logins: 0,
        };
        let response = self.registry.execute(&request, &context);
        if let SessionChange::Opened(session) = response.session {
            self.sessions[who] = Some(session);
        }
        self.store();
        Exchange {
            code: response.code(),
            xml: response.render("server-1"),
        }
    }

    pub fn control(&mut self, action: &Value) -> Result<Value, ActionError> {
        let action: Action = serde_json::from_value(action.clone()).unwrap();
        let answer = self.registry.control(&action, WALL_CLOCK);
        self.store();
        answer
    }

    /// Goes on with a registry that knows only what was stored.
    pub fn restart(&mut self) {
        let rows = self
            .rows
            .iter()
            .map(|((table, key), row)| (table, key, row.to_string()));
        let restored = Registry::restore(self.settings.clone(), rows).unwrap();
        let previous = std::mem::replace(&mut self.registry, restored);
        self.registry.adopt_sessions(previous);
    }

    pub fn row(&self, table: &'static str, key: &str) -> Option<&Value> {
        self.rows.get(&(table, key.to_owned()))
    }

    pub fn table(&self, table: &str) -> impl Iterator<Item = (&str, &Value)> {
        self.rows
            .iter()
            .filter(move |((name, _), _)| *name == table)
            .map(|((_, key), row)| (key.as_str(), row))
    }

    fn store(&mut self) {
        for change in self.registry.take_changes() {
            let key = (change.table, change.key);
            match change.row {
                Some(row) => self.rows.insert(key, serde_json::from_str(&row).unwrap()),
                None => self.rows.remove(&key),
            };
        }
    }
}

/// The index of the registrar that a row names in this field.
pub fn registrar_at(row: &Value, pointer: &str) -> Option<usize> {
    REGISTRARS
        .iter()
        .position(|id| row.pointer(pointer).is_some_and(|value| value == id))
}
