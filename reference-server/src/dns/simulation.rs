//! The network on which the nameservers of a described zone answer.

use std::net::{IpAddr, Ipv6Addr};

use eppspec_protocol::control::action::zone::{QueryType, Rcode, Server};
use hickory_proto::{
    op::{Message, OpCode, ResponseCode},
    rr::{
        Name, RData, Record, RecordData, RecordType,
        rdata::{CNAME, MX, NS, SOA},
    },
};
use jiff::Timestamp;

use super::{Delegation, Network, Outcome, Question, absolute, signing::ZoneKey};

const TTL: u32 = 3600;

pub(super) struct Simulation<'a> {
    pub servers: &'a [Server],
    pub delegation: &'a Delegation,
    pub now: Timestamp,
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
