//! Puts every question that the tests need, and keeps the answers.

use std::{collections::BTreeSet, net::IpAddr};

use hickory_proto::{
    op::{Message, ResponseCode},
    rr::{Name, RData, Record, RecordType, rdata::SOA},
};

use super::{Delegation, Nameserver, Network, Outcome, Question, absolute, report::Query};

/// Bounds the queries that a hostile zone can cause.
const MAX_NAMES_FOLLOWED: usize = 32;
const MAX_ADDRESSES: usize = 8;

pub(super) struct Survey {
    pub domain: Name,
    pub servers: Vec<Server>,
    pub queries: Vec<Query>,
}

pub(super) struct Server {
    pub name: Name,
    pub glue: Vec<IpAddr>,
    /// `None` if the name has no address.
    pub answers: Option<Answers>,
}

pub(super) struct Answers {
    pub soa: Answer,
    pub ns: Answer,
    pub mx: Answer,
    /// The SOA as each address after the first gives it.
    pub further_soas: Vec<(IpAddr, Answer)>,
    /// The server's own A and AAAA records, for each family that has glue.
    pub own_addresses: Vec<Answer>,
    /// The CNAME query for each name that must not be an alias.
    pub aliases: Vec<(Name, Answer)>,
    pub signed: Option<Signed>,
}

/// Answers with their signatures.
pub(super) struct Signed {
    pub dnskey: Answer,
    pub soa: Answer,
    pub ns: Answer,
}

pub(super) struct Answer {
    pub query_id: usize,
    pub name: Name,
    pub kind: RecordType,
    pub outcome: Outcome,
}

impl Answer {
    /// Why the answer is not an authoritative NOERROR.
    pub fn fault(&self) -> Option<String> {
        match &self.outcome {
            Err(cause) => Some(cause.clone()),
            Ok(message) => code_fault(message).or_else(|| authority_fault(message)),
        }
    }

    pub fn usable(&self) -> Option<&Self> {
        self.fault().is_none().then_some(self)
    }

    /// The records of the name asked for, of any type.
    pub fn records(&self) -> impl Iterator<Item = &Record> {
        self.all_records().filter(|record| record.name == self.name)
    }

    fn all_records(&self) -> impl Iterator<Item = &Record> {
        self.outcome.iter().flat_map(|message| &message.answers)
    }

    pub fn soa(&self) -> Option<&SOA> {
        self.records().find_map(|record| match &record.data {
            RData::SOA(soa) => Some(soa),
            _ => None,
        })
    }

    /// The hosts that the SOA, NS or MX records name.
    pub fn hosts(&self) -> BTreeSet<Name> {
        self.records()
            .filter_map(|record| match &record.data {
                RData::SOA(soa) => Some(&soa.mname),
                RData::NS(ns) => Some(&ns.0),
                RData::MX(mx) => Some(&mx.exchange),
                _ => None,
            })
            .map(Name::to_lowercase)
            .collect()
    }

    pub fn addresses(&self) -> impl Iterator<Item = IpAddr> {
        self.all_records()
            .filter_map(|record| record.data.ip_addr())
    }
}

pub(super) fn code_fault(message: &Message) -> Option<String> {
    let code = message.metadata.response_code;
    (code != ResponseCode::NoError).then(|| format!("The return code is {}", code_name(code)))
}

pub(super) fn authority_fault(message: &Message) -> Option<String> {
    (!message.metadata.authoritative).then(|| "The answer is not authoritative".to_owned())
}

fn code_name(code: ResponseCode) -> String {
    format!("{code:?}").to_uppercase()
}

impl Survey {
    pub fn take(network: &dyn Network, delegation: &Delegation) -> Self {
        let mut surveyor = Surveyor {
            network,
            domain: absolute(&delegation.domain).unwrap_or_else(|_| Name::root()),
            signed: !delegation.ds.is_empty(),
            queries: Vec::new(),
        };
        let servers = delegation
            .nameservers
            .iter()
            .map(|ns| surveyor.server(ns))
            .collect();
        Self {
            domain: surveyor.domain,
            servers,
            queries: surveyor.queries,
        }
    }
}

struct Surveyor<'a> {
    network: &'a dyn Network,
    domain: Name,
    signed: bool,
    queries: Vec<Query>,
}

/// A nameserver at one address, or `None` for the resolver.
type Destination<'a> = Option<(&'a Name, IpAddr)>;

impl Surveyor<'_> {
    fn server(&mut self, nameserver: &Nameserver) -> Server {
        let glue = nameserver.addresses.clone();
        let Ok(name) = absolute(&nameserver.name) else {
            return Server {
                name: Name::root(),
                glue,
                answers: None,
            };
        };
        let addresses = if glue.is_empty() {
            self.resolve(&name)
        } else {
            glue.clone()
        };
        let answers = addresses
            .split_first()
            .map(|(&first, further)| self.answers(&name, first, further, &glue));
        Server {
            name,
            glue,
            answers,
        }
    }

    fn resolve(&mut self, name: &Name) -> Vec<IpAddr> {
        let answers = [RecordType::A, RecordType::AAAA].map(|kind| self.ask(None, name, kind));
        answers
            .iter()
            .flat_map(Answer::addresses)
            .take(MAX_ADDRESSES)
            .collect()
    }

    fn answers(
        &mut self,
        name: &Name,
        first: IpAddr,
        further: &[IpAddr],
        glue: &[IpAddr],
    ) -> Answers {
        let at = Some((name, first));
        let domain = self.domain.clone();
        let [soa, ns, mx] = [RecordType::SOA, RecordType::NS, RecordType::MX]
            .map(|kind| self.ask(at, &domain, kind));
        let further_soas = further
            .iter()
            .map(|&address| {
                (
                    address,
                    self.ask(Some((name, address)), &domain, RecordType::SOA),
                )
            })
            .collect();
        let (mut own_addresses, mut aliases) = (Vec::new(), Vec::new());
        let usable: Vec<_> = [&soa, &ns, &mx]
            .into_iter()
            .filter_map(Answer::usable)
            .collect();
        if !usable.is_empty() {
            for (kind, is_v4) in [(RecordType::A, true), (RecordType::AAAA, false)] {
                if glue.iter().any(|address| address.is_ipv4() == is_v4) {
                    own_addresses.push(self.ask(self.authority_for(name, at), name, kind));
                }
            }
            let mut hosts: BTreeSet<_> = usable.iter().flat_map(|answer| answer.hosts()).collect();
            hosts.insert(domain.clone());
            // The root is the "null MX" of a domain that takes no mail.
            for host in hosts
                .into_iter()
                .filter(|host| !host.is_root())
                .take(MAX_NAMES_FOLLOWED)
            {
                let answer = self.ask(self.authority_for(&host, at), &host, RecordType::CNAME);
                aliases.push((host, answer));
            }
        }
        let signed = self.signed.then(|| {
            let [dnskey, soa, ns] =
                [RecordType::DNSKEY, RecordType::SOA, RecordType::NS].map(|kind| {
                    self.put(
                        at,
                        Question {
                            name: domain.clone(),
                            kind,
                            with_signatures: true,
                        },
                    )
                });
            Signed { dnskey, soa, ns }
        });
        Answers {
            soa,
            ns,
            mx,
            further_soas,
            own_addresses,
            aliases,
            signed,
        }
    }

    fn authority_for<'a>(&self, name: &Name, server: Destination<'a>) -> Destination<'a> {
        server.filter(|_| self.domain.zone_of(name))
    }

    fn ask(&mut self, to: Destination, name: &Name, kind: RecordType) -> Answer {
        self.put(
            to,
            Question {
                name: name.clone(),
                kind,
                with_signatures: false,
            },
        )
    }

    fn put(&mut self, to: Destination, question: Question) -> Answer {
        let (outcome, destination) = match to {
            Some((server, address)) => (
                self.network.ask(server, address, &question),
                format!("{}/{address}", server.to_ascii()),
            ),
            None => (self.network.look_up(&question), "resolver".to_owned()),
        };
        let Question {
            name,
            kind,
            with_signatures,
        } = question;
        let query_id = self.queries.len() + 1;
        // The DNSSEC report's schema knows only DNSKEY, RRSIG and DS queries.
        let reported = if with_signatures && kind != RecordType::DNSKEY {
            RecordType::RRSIG
        } else {
            kind
        };
        self.queries.push(Query {
            id: query_id,
            name: name.to_ascii(),
            kind: reported.to_string(),
            dnssec: with_signatures,
            destination,
            result: outcome.as_ref().map_or_else(String::clone, summary),
        });
        Answer {
            query_id,
            name,
            kind,
            outcome,
        }
    }
}

fn summary(message: &Message) -> String {
    let mut text = code_name(message.metadata.response_code);
    if message.metadata.authoritative {
        text.push_str(", authoritative");
    }
    for record in message.answers.iter().take(MAX_NAMES_FOLLOWED) {
        // Only types whose text is known to be printable: the rest could carry any bytes into XML.
        match record.record_type() {
            kind @ (RecordType::SOA
            | RecordType::NS
            | RecordType::MX
            | RecordType::A
            | RecordType::AAAA
            | RecordType::CNAME) => text.push_str(&format!("; {kind} {}", record.data)),
            kind => text.push_str(&format!("; {kind}")),
        }
    }
    text
}
