//! The outcome of a check, and its form in poll messages (guidelines 4.3.2 and 5.10).

use jiff::Timestamp;
use quick_xml::escape::escape;
use ring::digest::{SHA256, digest};
use serde::{Deserialize, Serialize};

use super::{
    Delegation,
    survey::{Answer, Server, Survey},
};

/// Ordered from best to worst.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::Display,
)]
#[strum(serialize_all = "UPPERCASE")]
pub(crate) enum Status {
    Succeeded,
    Warning,
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
pub(super) enum TestName {
    NameserversResolvable,
    #[strum(to_string = "NSQueryAnswer")]
    NsQueryAnswer,
    #[strum(to_string = "SOAQueryAnswer")]
    SoaQueryAnswer,
    #[strum(to_string = "MXQueryAnswer")]
    MxQueryAnswer,
    NameserverReturnCode,
    #[strum(to_string = "AA")]
    Aa,
    #[strum(to_string = "IPSoa")]
    IpSoa,
    #[strum(to_string = "NSCount")]
    NsCount,
    #[strum(to_string = "NSCompare")]
    NsCompare,
    #[strum(to_string = "CNAMEHost")]
    CnameHost,
    #[strum(to_string = "IPCompare")]
    IpCompare,
    #[strum(to_string = "MXCompare")]
    MxCompare,
    #[strum(to_string = "MXRecordIsPresent")]
    MxRecordIsPresent,
    #[strum(to_string = "SOAMasterCompare")]
    SoaMasterCompare,
    #[strum(to_string = "DNSKEYQueryAnswer")]
    DnskeyQueryAnswer,
    #[strum(to_string = "DSRecordValidation")]
    DsRecordValidation,
    #[strum(to_string = "DNSKEYSignatureValidation")]
    DnskeySignatureValidation,
    #[strum(to_string = "SOASignatureValidation")]
    SoaSignatureValidation,
    #[strum(to_string = "NSSignatureValidation")]
    NsSignatureValidation,
}

impl TestName {
    fn severity(self) -> Status {
        match self {
            Self::MxRecordIsPresent | Self::SoaMasterCompare => Status::Warning,
            _ => Status::Failed,
        }
    }
}

/// A test's objections to one nameserver, or `None` where it lacks what it needs to judge.
pub(super) type Findings = Option<Vec<Detail>>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Detail {
    pub text: String,
    pub name: Option<String>,
    pub query_id: Option<usize>,
}

impl Detail {
    pub fn new(text: String) -> Self {
        Self {
            text,
            name: None,
            query_id: None,
        }
    }

    pub fn of(answer: &Answer, text: String) -> Self {
        Self {
            query_id: Some(answer.query_id),
            ..Self::new(text)
        }
    }
}

impl Answer {
    /// The findings of a test that has at most one thing to say, about this answer.
    pub(super) fn objection(&self, text: Option<String>) -> Findings {
        Some(
            text.map(|text| Detail::of(self, text))
                .into_iter()
                .collect(),
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Test {
    pub name: TestName,
    pub nameservers: Vec<(String, Vec<Detail>)>,
}

impl Test {
    pub fn of(name: TestName, survey: &Survey, judge: impl Fn(&Server) -> Findings) -> Self {
        let judged = |server: &Server| Some((server.name.to_ascii(), judge(server)?));
        Self {
            name,
            nameservers: survey.servers.iter().filter_map(judged).collect(),
        }
    }

    /// `None` if it was skipped.
    fn status(&self) -> Option<Status> {
        self.nameservers
            .iter()
            .map(|(_, details)| self.status_of(details))
            .max()
    }

    fn status_of(&self, details: &[Detail]) -> Status {
        if details.is_empty() {
            Status::Succeeded
        } else {
            self.name.severity()
        }
    }

    fn xml(&self, prefix: &str) -> String {
        let outcome = self
            .status()
            .map_or("skipped=\"true\"".to_owned(), |status| {
                format!("status=\"{status}\"")
            });
        let mut xml = format!("<{prefix}:test name=\"{}Test\" {outcome}>", self.name);
        for (nameserver, details) in &self.nameservers {
            let status = self.status_of(details);
            xml += &format!(
                "<{prefix}:nameserver name=\"{}\" status=\"{status}\">",
                escape(nameserver)
            );
            for Detail {
                text,
                name,
                query_id,
            } in details
            {
                let name = name
                    .as_ref()
                    .map_or(String::new(), |name| format!(" name=\"{}\"", escape(name)));
                let query = query_id.map_or(String::new(), |id| format!(" queryId=\"{id}\""));
                xml += &format!(
                    "<{prefix}:detail{name} status=\"{status}\"{query}>{}</{prefix}:detail>",
                    escape(text)
                );
            }
            xml += &format!("</{prefix}:nameserver>");
        }
        xml + &format!("</{prefix}:test>")
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Query {
    pub id: usize,
    pub name: String,
    pub kind: String,
    /// Whether it belongs to the DNSSEC report.
    pub dnssec: bool,
    pub destination: String,
    pub result: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Report {
    delegation: Delegation,
    at: Timestamp,
    tests: Vec<Test>,
    dnssec_tests: Vec<Test>,
    queries: Vec<Query>,
}

impl Report {
    pub(super) fn new(
        delegation: &Delegation,
        at: Timestamp,
        tests: Vec<Test>,
        dnssec_tests: Vec<Test>,
        queries: Vec<Query>,
    ) -> Self {
        Self {
            delegation: delegation.clone(),
            at,
            tests,
            dnssec_tests,
            queries,
        }
    }

    pub fn status(&self) -> Status {
        self.tests
            .iter()
            .chain(&self.dnssec_tests)
            .filter_map(Test::status)
            .max()
            .unwrap_or(Status::Succeeded)
    }

    /// When the check ran.
    pub fn at(&self) -> Timestamp {
        self.at
    }

    /// The children of `dnsErrorMsgData` or `dnsWarningData`, with the prefix `extdom`. `date` is [`Self::at`] as text.
    pub fn xml(&self, date: &str) -> String {
        let mut nameservers = String::new();
        for nameserver in &self.delegation.nameservers {
            let name = nameserver.name.trim_end_matches('.');
            nameservers += &format!("<extdom:nameserver name=\"{}.\">", escape(name));
            for address in &nameserver.addresses {
                let family = if address.is_ipv4() { "IPv4" } else { "IPv6" };
                nameservers +=
                    &format!("<extdom:address type=\"{family}\">{address}</extdom:address>");
            }
            nameservers += "</extdom:nameserver>";
        }
        [
            leaf("extdom", "domain", &self.delegation.domain),
            leaf("extdom", "status", &self.status().to_string()),
            leaf("extdom", "validationId", &self.validation_id()),
            leaf("extdom", "validationDate", date),
            element("extdom", "nameservers", &nameservers),
            self.tests_and_queries("extdom", &self.tests, false),
        ]
        .concat()
    }

    /// The children of `secDnsErrorMsgData`, with the prefixes `extsecDNS` and `secDNS`, for a signed delegation.
    pub fn dnssec_xml(&self) -> Option<String> {
        let records = self.delegation.ds.iter().map(|ds| {
            let fields = [
                leaf("secDNS", "keyTag", &ds.key_tag.to_string()),
                leaf("secDNS", "alg", &ds.alg.to_string()),
                leaf("secDNS", "digestType", &ds.digest_type.to_string()),
                leaf("secDNS", "digest", &ds.digest),
            ];
            element("secDNS", "dsData", &fields.concat())
        });
        (!self.dnssec_tests.is_empty()).then(|| {
            element("extsecDNS", "dsOrKeys", &records.collect::<String>())
                + &self.tests_and_queries("extsecDNS", &self.dnssec_tests, true)
        })
    }

    fn tests_and_queries(&self, prefix: &str, tests: &[Test], dnssec: bool) -> String {
        let tests: String = tests.iter().map(|test| test.xml(prefix)).collect();
        let queries = self
            .queries
            .iter()
            .filter(|query| query.dnssec == dnssec)
            .map(|query| {
                let fields = [
                    leaf(prefix, "queryFor", &query.name),
                    leaf(prefix, "type", &query.kind),
                    leaf(prefix, "destination", &query.destination),
                    leaf(prefix, "result", &query.result),
                ];
                format!(
                    "<{prefix}:query id=\"{}\">{}</{prefix}:query>",
                    query.id,
                    fields.concat()
                )
            });
        element(prefix, "tests", &tests) + &element(prefix, "queries", &queries.collect::<String>())
    }

    /// Derived, not drawn, to keep the registry deterministic.
    fn validation_id(&self) -> String {
        let hash = digest(
            &SHA256,
            format!("{:?} {}", self.delegation, self.at).as_bytes(),
        );
        let bytes = std::array::from_fn(|index| hash.as_ref()[index]);
        uuid::Builder::from_random_bytes(bytes)
            .into_uuid()
            .to_string()
    }
}

fn element(prefix: &str, name: &str, xml: &str) -> String {
    format!("<{prefix}:{name}>{xml}</{prefix}:{name}>")
}

fn leaf(prefix: &str, name: &str, text: &str) -> String {
    element(prefix, name, &escape(text))
}
