//! A report in a poll message (guidelines 4.3.2 and 5.10).

use quick_xml::escape::escape;
use ring::digest::{SHA256, digest};

use super::{Detail, Report, Test};

impl Test {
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

impl Report {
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
