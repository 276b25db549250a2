//! A registrar that takes part in a run.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU64};

use eppspec_protocol::control::Client;
use eppspec_protocol::control::action::{Action, Amount, ProvisionRegistrar, Provisioned};
use eppspec_protocol::target::{Endpoint, Pem, Registrar};
use eppspec_protocol::transport::Connector;

use super::Setting;
use super::naming::random_text;
use crate::Error;
use crate::measurements::Leftover;

pub(crate) struct Account {
    pub registrar: Registrar,
    /// Made for this run, and removed after it.
    pub is_provisioned: bool,
    /// For the main endpoint, where everything but the load goes.
    pub main: Connector,
    /// For the load: one endpoint, or each node of a drop that stops one.
    pub loaded: Vec<Connector>,
    /// The id of the contact that its domains name.
    pub contact: String,
    pub has_contact: AtomicBool,
    pub credit_before: OnceLock<Amount>,
    pub checks: Usage,
    pub creates: Usage,
}

/// How much of a daily quota the run has used.
#[derive(Default)]
pub(crate) struct Usage {
    pub served: AtomicU64,
    pub is_exhausted: AtomicBool,
}

impl Account {
    pub fn leftover(&self, kind: &str, name: &str, why: String) -> Leftover {
        Leftover {
            kind: kind.into(),
            name: name.into(),
            registrar: self.registrar.id.clone(),
            why,
        }
    }

    /// The target's own accounts come first; control makes the rest.
    pub(super) async fn number(
        number: usize,
        setting: &Setting,
        control: Option<&Client>,
    ) -> Result<Self, Error> {
        let target = &setting.target;
        let registrar = match (target.registrars.get(number), control) {
            (Some(listed), _) => listed.clone(),
            (None, Some(control)) => provision(setting.naming.registrar(number), control).await?,
            (None, None) => return Err(Error::input("the target lists too few registrars")),
        };
        let identity = registrar.identity(&target.tls);
        let main = Connector::new(target, &target.url, &identity)?.preferring_speed();
        let connector = |endpoint: &Endpoint| match endpoint == &target.url {
            true => Ok(main.clone()),
            false => Connector::new(target, endpoint, &identity).map(Connector::preferring_speed),
        };
        let loaded = match setting.file.stop_node() {
            Some(_) if target.drop_url.is_some() => target
                .drop_nodes
                .iter()
                .map(connector)
                .collect::<Result<_, _>>()?,
            Some(_) => target
                .nodes
                .iter()
                .map(connector)
                .collect::<Result<_, _>>()?,
            None => vec![connector(&setting.endpoint)?],
        };
        let pattern = &target.contact_ids_of(&registrar.id).pattern;
        let drawn = pattern
            .as_ref()
            .map(|pattern| pattern.draw(&mut fastrand::Rng::new()));
        Ok(Self {
            registrar,
            is_provisioned: number >= target.registrars.len(),
            main,
            loaded,
            contact: drawn.unwrap_or_else(|| setting.naming.fresh_contact()),
            has_contact: AtomicBool::new(false),
            credit_before: OnceLock::new(),
            checks: Usage::default(),
            creates: Usage::default(),
        })
    }
}

async fn provision(id: String, control: &Client) -> Result<Registrar, Error> {
    let password = format!("Lp7-{}", random_text(12));
    let request = ProvisionRegistrar {
        id,
        password: password.clone(),
        ..ProvisionRegistrar::default()
    };
    let made: Provisioned = control.ask(&Action::ProvisionRegistrar(request)).await?;
    let pem = |text: Option<String>| text.map(|text| Pem::Text(text.into()));
    Ok(Registrar {
        cert: pem(made.cert),
        key: pem(made.key),
        ..Registrar::new(made.id, password)
    })
}
