//! The target file: one EPP server, how to reach it and what may be done to it. See `docs/targets.md`.

mod address;
mod contact_ids;
mod credentials;
mod guard;
mod login;
mod proxy;
mod rate;
mod read;
mod secrets;
mod settings;
mod write;

use std::net::IpAddr;
use std::path::PathBuf;

pub use address::{Address, Endpoint};
pub use contact_ids::{ContactIds, IdPattern};
pub use credentials::{Registrar, Tls};
pub use guard::{NotAllowed, Purpose};
use indexmap::IndexMap;
pub use proxy::{Proxy, ProxyKind};
pub use rate::Rate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use settings::{AuthInfoRules, Control, Http, Limits, Services, ShortLengths};

use crate::Profile;
use crate::duration::Duration;
pub use crate::pem::{Identity, Pem};
use crate::renaming::{Renaming, standard_uri};
pub use crate::scheme::Scheme;
use crate::yaml::{FormatVersion, Node};

/// One EPP server.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Target {
    #[serde(default)]
    pub version: FormatVersion,
    /// Selects the scenarios.
    #[serde(default)]
    pub profile: Profile,
    pub url: Endpoint,
    /// Every server behind `url`, for the scenarios that go from one to another.
    #[serde(default, skip_serializing_if = "is_default")]
    pub nodes: Vec<Endpoint>,
    /// The endpoint for recently deleted names.
    #[serde(default, skip_serializing_if = "is_default")]
    pub drop_url: Option<Endpoint>,
    /// The drop endpoint of each of `nodes`, in their order.
    #[serde(default, skip_serializing_if = "is_default")]
    pub drop_nodes: Vec<Endpoint>,
    /// Where the drop lists are published.
    #[serde(default, skip_serializing_if = "is_default")]
    pub drop_list_url: Option<Endpoint>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub whois: Option<Address>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub das: Option<Address>,
    /// Default: `it`, or `example` under the `rfc` profile.
    #[serde(default, skip_serializing_if = "is_default")]
    pub zone: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub tls: Tls,
    /// For every connection. Default: the environment's, for addresses that are not loopback.
    #[serde(default, skip_serializing_if = "is_default")]
    pub proxy: Option<Proxy>,
    /// Goes on past a length header that leaves out its own four bytes, and reports it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub length_omits_header: Option<ShortLengths>,
    /// Local addresses to send from. Scenarios use the first.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source_addresses: Vec<IpAddr>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub http: Http,
    #[serde(default)]
    pub registrars: Vec<Registrar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub control: Option<Control>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub limits: Limits,
    /// For one exchange. Default: 30s.
    #[serde(default, skip_serializing_if = "is_default")]
    pub timeout: Option<Duration>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub services: Services,
    /// Starts every generated contact id and label.
    #[serde(default, skip_serializing_if = "is_default")]
    pub id_prefix: String,
    /// For registrars that have none of their own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub contact_ids: ContactIds,
    /// URIs by prefix: the registry's own for `epp`, `domain` and so on, or further prefixes for XPath.
    #[serde(default, skip_serializing_if = "is_default")]
    pub namespaces: IndexMap<String, String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub auth_info: AuthInfoRules,
    /// XML to add inside `<extension>`, by action.
    #[serde(default, skip_serializing_if = "is_default")]
    pub extra_xml: IndexMap<String, String>,
    /// XSD files of the registry's own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub schemas: Vec<PathBuf>,
    /// Overrides the profile's `policy.yaml`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub policy: Option<Node>,
    /// Needed for any address but loopback.
    #[serde(default, skip_serializing_if = "is_default")]
    pub allow_writes: bool,
    /// Needed as well for `eppspec load`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub allow_load: bool,
}

impl Target {
    /// A target with no accounts and every default.
    pub fn new(profile: Profile, url: Endpoint) -> Self {
        Self {
            version: FormatVersion::default(),
            profile,
            url,
            nodes: Vec::new(),
            drop_url: None,
            drop_nodes: Vec::new(),
            drop_list_url: None,
            whois: None,
            das: None,
            zone: None,
            tls: Tls::default(),
            proxy: None,
            length_omits_header: None,
            source_addresses: Vec::new(),
            http: Http::default(),
            registrars: Vec::new(),
            control: None,
            limits: Limits::default(),
            timeout: None,
            services: Services::default(),
            id_prefix: String::new(),
            contact_ids: ContactIds::default(),
            namespaces: IndexMap::new(),
            auth_info: AuthInfoRules::default(),
            extra_xml: IndexMap::new(),
            schemas: Vec::new(),
            policy: None,
            allow_writes: false,
            allow_load: false,
        }
    }

    pub fn zone(&self) -> &str {
        self.zone.as_deref().unwrap_or(self.profile.dialect().zone)
    }

    pub fn timeout(&self) -> std::time::Duration {
        self.timeout.unwrap_or(Duration::from_secs(30)).to_std()
    }

    /// How many sessions a registrar may hold at once; `None` where lifted.
    pub fn session_limit(&self) -> Option<usize> {
        (!self.limits.lifted).then(|| {
            self.limits
                .sessions
                .map_or(self.profile.dialect().session_limit, usize::from)
        })
    }

    /// How many connections one source address may hold at once; `None` where there is no limit.
    pub fn connection_limit(&self) -> Option<usize> {
        let usual = self.profile.dialect().connection_limit;
        self.limits
            .connections
            .map(usize::from)
            .or(usual)
            .filter(|_| !self.limits.lifted)
    }

    /// `None` for a registry with the standard URIs.
    pub fn renaming(&self) -> Option<Renaming> {
        Renaming::new(
            self.namespaces
                .iter()
                .map(|(prefix, uri)| (prefix.as_str(), uri.as_str())),
        )
    }

    /// The standard URI that stands for one of the registry's own above the wire. Any other stays as it is.
    pub fn standard_uri<'a>(&self, uri: &'a str) -> &'a str {
        let named = self.namespaces.iter().find(|(_, own)| *own == uri);
        named
            .and_then(|(prefix, _)| standard_uri(prefix))
            .unwrap_or(uri)
    }

    /// The prefixes that `namespaces` adds for XPath, with their URIs.
    pub fn own_prefixes(&self) -> Vec<(String, String)> {
        let own = self
            .namespaces
            .iter()
            .filter(|(prefix, _)| standard_uri(prefix).is_none());
        own.map(|(prefix, uri)| (prefix.clone(), uri.clone()))
            .collect()
    }

    /// The rules for this registrar's contacts.
    pub fn contact_ids_of(&self, registrar: &str) -> &ContactIds {
        let listed = self.registrars.iter().find(|listed| listed.id == registrar);
        listed
            .and_then(|listed| listed.contact_ids.as_ref())
            .unwrap_or(&self.contact_ids)
    }

    /// Whether the server picks the identifiers of any registrar's contacts.
    pub fn assigns_contact_ids(&self) -> bool {
        let own = self
            .registrars
            .iter()
            .flat_map(|registrar| &registrar.contact_ids);
        own.chain([&self.contact_ids]).any(|ids| ids.assigned)
    }

    /// The `extra_xml` for a command: that of its action, then that of its full name.
    pub fn extra_xml_for(&self, command: &crate::command::Command) -> Vec<&str> {
        let mut names = vec![command.action(), command.name()];
        names.dedup();
        names
            .iter()
            .filter_map(|name| self.extra_xml.get(*name))
            .map(String::as_str)
            .collect()
    }

    /// Every certificate and key, with a name that suits a file.
    fn pems(&mut self) -> impl Iterator<Item = (String, &mut Pem)> {
        let Tls { ca, cert, key, .. } = &mut self.tls;
        let shared = [("ca.pem", ca), ("client.pem", cert), ("client.key", key)]
            .map(|(name, pem)| (name.to_owned(), pem));
        let own = self
            .registrars
            .iter_mut()
            .zip(1..)
            .flat_map(|(registrar, number)| {
                [
                    (format!("registrar-{number}.pem"), &mut registrar.cert),
                    (format!("registrar-{number}.key"), &mut registrar.key),
                ]
            });
        shared
            .into_iter()
            .chain(own)
            .filter_map(|(name, pem)| Some((name, pem.as_mut()?)))
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
