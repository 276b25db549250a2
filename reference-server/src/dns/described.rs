//! Zones described through control, and the network on which their nameservers answer.

use std::{
    collections::BTreeMap,
    net::{IpAddr, Ipv6Addr},
};

use eppspec_protocol::yaml;
use hickory_proto::{
    op::{Message, OpCode, ResponseCode},
    rr::{
        Name, RData, Record, RecordData, RecordType,
        rdata::{CNAME, MX, NS, SOA},
    },
};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    Delegation, Network, Outcome, Question, Report, Status, absolute, dnssec_tests,
    nameserver_tests,
    report::Test,
    signing::{Signature, ZoneKey},
    survey::Survey,
};

const MAX_SERVERS: usize = 32;
const TTL: u32 = 3600;

/// The described zones, by domain.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Zones(BTreeMap<String, Zone>);

impl Zones {
    /// Gives the answer to `describe_zone`, or what is wrong with the description.
    pub fn describe(&mut self, domain: &str, servers: Value) -> Result<Value, String> {
        let zone = Zone::read(&servers)?;
        let answer = zone.answer(domain)?;
        self.0.insert(domain.to_owned(), zone);
        Ok(answer)
    }

    pub fn forget(&mut self, domain: &str) {
        self.0.remove(domain);
    }

    /// `None` if the zone was not described.
    pub fn check(&self, delegation: &Delegation, now: Timestamp) -> Option<Report> {
        Some(self.0.get(&delegation.domain)?.check(delegation, now))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Zone(Vec<Server>);

/// docs/dns.md explains the fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Server {
    name: String,
    addresses: Vec<IpAddr>,
    silent: Vec<QueryType>,
    rcode: Rcode,
    authoritative: Option<bool>,
    serial: Option<u32>,
    master: Option<String>,
    ns: Option<Vec<String>>,
    mx: Option<Vec<String>>,
    hosts: BTreeMap<String, Vec<IpAddr>>,
    aliases: Vec<String>,
    key: Option<String>,
    signatures: Signatures,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
enum QueryType {
    #[serde(rename = "all")]
    All,
    Soa,
    Ns,
    Mx,
    A,
    Aaaa,
    Dnskey,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
enum Rcode {
    #[default]
    NoError,
    ServFail,
    NxDomain,
    Refused,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Signatures {
    soa: Signature,
    ns: Signature,
    dnskey: Signature,
}

impl Zone {
    pub fn read(servers: &Value) -> Result<Self, String> {
        let servers: Vec<Server> = yaml::Node::from(servers)
            .typed()
            .map_err(|error| error.message)?;
        if servers.len() > MAX_SERVERS {
            return Err(format!("a zone has at most {MAX_SERVERS} servers"));
        }
        for server in &servers {
            if server.name.is_empty() {
                return Err("every server needs a name".to_owned());
            }
            let lists = server
                .ns
                .iter()
                .chain(&server.mx)
                .flatten()
                .chain(&server.aliases);
            for name in lists
                .chain(server.hosts.keys())
                .chain(&server.master)
                .chain([&server.name])
            {
                absolute(name)?;
            }
        }
        Ok(Self(servers))
    }

    /// The answer to `describe_zone`: the DS record of the first key, if there is one.
    pub fn answer(&self, domain: &str) -> Result<Value, String> {
        let domain = absolute(domain)?;
        let ds = self
            .0
            .iter()
            .find_map(|server| ZoneKey::derive(server.key.as_ref()?).ds(&domain));
        Ok(ds.map_or(json!({}), |ds| json!(ds)))
    }

    pub fn check(&self, delegation: &Delegation, now: Timestamp) -> Report {
        super::check(
            &Simulation {
                servers: &self.0,
                delegation,
                now,
            },
            delegation,
            now,
        )
    }
}

impl Report {
    /// The report of a check whose outcome was decreed: that of a zone without MX records, or of silent nameservers.
    pub fn for_verdict(delegation: &Delegation, verdict: Status, now: Timestamp) -> Self {
        let flaw = match verdict {
            Status::Succeeded => {
                return Self::new(delegation, now, Vec::new(), Vec::new(), Vec::new());
            }
            Status::Warning => Server {
                mx: Some(Vec::new()),
                ..Server::default()
            },
            Status::Failed => Server {
                silent: vec![QueryType::All],
                ..Server::default()
            },
        };
        let names = || {
            delegation
                .nameservers
                .iter()
                .map(|nameserver| nameserver.name.clone())
        };
        let zone = Zone(
            names()
                .map(|name| Server {
                    name,
                    ..flaw.clone()
                })
                .collect(),
        );
        if verdict == Status::Failed {
            return zone.check(delegation, now);
        }
        // No zone can be made to fit an arbitrary DS record or count of nameservers, so those tests pass by decree.
        let lenient = Delegation {
            ds: Vec::new(),
            min_ns: 0,
            max_ns: usize::MAX,
            ..delegation.clone()
        };
        let survey = Survey::take(
            &Simulation {
                servers: &zone.0,
                delegation,
                now,
            },
            &lenient,
        );
        let signed = dnssec_tests::NAMES
            .into_iter()
            .filter(|_| !delegation.ds.is_empty());
        let dnssec = signed
            .map(|name| Test::of(name, &survey, |_| Some(Vec::new())))
            .collect();
        Self::new(
            delegation,
            now,
            nameserver_tests::run(&survey, &lenient),
            dnssec,
            survey.queries,
        )
    }
}

struct Simulation<'a> {
    servers: &'a [Server],
    delegation: &'a Delegation,
    now: Timestamp,
}

fn is_named(text: &str, name: &Name) -> bool {
    absolute(text).is_ok_and(|parsed| &parsed == name)
}

impl Simulation<'_> {
    /// Each server with one of the addresses where it listens.
    fn listeners(&self) -> impl Iterator<Item = (&Server, IpAddr)> {
        self.servers.iter().zip(1..).flat_map(|(server, number)| {
            let same_name = |name: &str| absolute(name) == absolute(&server.name);
            let glue = self
                .delegation
                .nameservers
                .iter()
                .find(|nameserver| same_name(&nameserver.name));
            let addresses = match glue {
                _ if !server.addresses.is_empty() => server.addresses.clone(),
                Some(glue) if !glue.addresses.is_empty() => glue.addresses.clone(),
                _ => vec![Ipv6Addr::new(0x2001, 0xdb8, 0xffff, 0, 0, 0, 0, number).into()],
            };
            addresses.into_iter().map(move |address| (server, address))
        })
    }

    fn addresses_of(&self, name: &Name) -> Vec<IpAddr> {
        self.listeners()
            .filter(|(server, _)| is_named(&server.name, name))
            .map(|(_, address)| address)
            .collect()
    }

    fn records(&self, server: &Server, Question { name, kind, .. }: &Question) -> Vec<Record> {
        let names = |texts: &[String]| -> Vec<Name> {
            texts
                .iter()
                .filter_map(|text| absolute(text).ok())
                .collect()
        };
        let below = |label: &str| name.prepend_label(label).unwrap_or_else(|_| name.clone());
        let all: Vec<_> = self
            .servers
            .iter()
            .map(|server| server.name.clone())
            .collect();
        let data: Vec<RData> = match kind {
            RecordType::SOA => {
                let master = server
                    .master
                    .as_ref()
                    .or(all.first())
                    .and_then(|text| absolute(text).ok());
                let serial = server.serial.unwrap_or(1);
                let soa = |master| {
                    SOA::new(
                        master,
                        below("hostmaster"),
                        serial,
                        7200,
                        3600,
                        1_209_600,
                        TTL,
                    )
                };
                master.map(soa).map(RData::SOA).into_iter().collect()
            }
            RecordType::NS => names(server.ns.as_ref().unwrap_or(&all))
                .into_iter()
                .map(|ns| RData::NS(NS(ns)))
                .collect(),
            RecordType::MX => {
                let hosts = server
                    .mx
                    .as_deref()
                    .map_or_else(|| vec![below("mail")], names);
                hosts
                    .into_iter()
                    .map(|host| RData::MX(MX::new(10, host)))
                    .collect()
            }
            RecordType::A | RecordType::AAAA => {
                let listed = server.hosts.iter().find(|(host, _)| is_named(host, name));
                let addresses = listed.map_or_else(
                    || self.addresses_of(name),
                    |(_, addresses)| addresses.clone(),
                );
                addresses
                    .into_iter()
                    .map(RData::from)
                    .filter(|data| data.record_type() == *kind)
                    .collect()
            }
            RecordType::CNAME if names(&server.aliases).contains(name) => {
                vec![RData::CNAME(CNAME(below("real")))]
            }
            RecordType::DNSKEY => server
                .key
                .iter()
                .map(|seed| ZoneKey::derive(seed).dnskey.into_rdata())
                .collect(),
            _ => Vec::new(),
        };
        let mut records: Vec<_> = data
            .into_iter()
            .map(|data| Record::from_rdata(name.clone(), TTL, data))
            .collect();
        records.sort();
        records.dedup();
        records
    }
}

impl Network for Simulation<'_> {
    fn ask(&self, name: &Name, address: IpAddr, question: &Question) -> Outcome {
        let at_address = self
            .listeners()
            .filter(|(_, own)| *own == address)
            .map(|(server, _)| server);
        let ignores = |kind: &QueryType| {
            *kind == QueryType::All || kind.to_string() == question.kind.to_string()
        };
        let server = at_address
            .min_by_key(|server| !is_named(&server.name, name))
            .filter(|server| !server.silent.iter().any(ignores))
            .ok_or("No answer in time")?;
        let mut message = Message::response(0, OpCode::Query);
        message.metadata.authoritative = server.authoritative.unwrap_or(true);
        message.metadata.response_code = match server.rcode {
            Rcode::NoError => ResponseCode::NoError,
            Rcode::ServFail => ResponseCode::ServFail,
            Rcode::NxDomain => ResponseCode::NXDomain,
            Rcode::Refused => ResponseCode::Refused,
        };
        if server.rcode == Rcode::NoError {
            message.answers = self.records(server, question);
        }
        if let Some(seed) = server.key.as_ref().filter(|_| question.with_signatures) {
            let quality = match question.kind {
                RecordType::SOA => server.signatures.soa,
                RecordType::NS => server.signatures.ns,
                _ => server.signatures.dnskey,
            };
            let signature = ZoneKey::derive(seed).sign(&message.answers, quality, self.now);
            message.answers.extend(signature);
        }
        Ok(message)
    }

    /// The world outside the zone knows the listed nameservers' addresses, and every alias.
    fn look_up(&self, question: &Question) -> Outcome {
        let aliases = self
            .servers
            .iter()
            .flat_map(|server| server.aliases.clone())
            .collect();
        let mut message = Message::response(0, OpCode::Query);
        message.answers = self.records(
            &Server {
                aliases,
                ..Server::default()
            },
            question,
        );
        Ok(message)
    }
}
