//! The nameservers' answers that a DNS check runs over.

use std::{collections::BTreeMap, net::IpAddr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{choices, fields};

fields! {
    pub struct DescribeZone {
        pub domain: String,
        pub servers: Vec<Server>,
    }

    /// One nameserver. What is left out is as in a correct zone.
    #[derive(Default, Eq)]
    #[schemars(rename = "ZoneServer")]
    pub struct Server {
        pub name: String,
        /// Where it listens, which is also what its name resolves to.
        #[serde(default)]
        pub addresses: Vec<IpAddr>,
        /// The queries that it never answers.
        #[serde(default)]
        pub silent: Vec<QueryType>,
        #[serde(default)]
        pub rcode: Rcode,
        pub authoritative: Option<bool>,
        pub serial: Option<u32>,
        pub master: Option<String>,
        pub ns: Option<Vec<String>>,
        pub mx: Option<Vec<String>>,
        /// The A and AAAA records of the zone.
        #[serde(default)]
        pub hosts: BTreeMap<String, Vec<IpAddr>>,
        /// The names that are a CNAME.
        #[serde(default)]
        pub aliases: Vec<String>,
        /// Any text, from which the key that signs the zone is derived.
        pub key: Option<String>,
        #[serde(default)]
        pub signatures: Signatures,
    }

    #[derive(Default, Eq)]
    #[serde(default)]
    pub struct Signatures {
        pub soa: Signature,
        pub ns: Signature,
        pub dnskey: Signature,
    }
}

choices! {
    #[derive(Default)]
    pub enum Signature {
        #[default]
        Valid,
        Expired,
        Future,
        Broken,
        Missing,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, strum::Display)]
#[serde(rename_all = "UPPERCASE")]
#[strum(serialize_all = "UPPERCASE")]
pub enum QueryType {
    #[serde(rename = "all")]
    All,
    Soa,
    Ns,
    Mx,
    A,
    Aaaa,
    Dnskey,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "UPPERCASE")]
pub enum Rcode {
    #[default]
    NoError,
    ServFail,
    NxDomain,
    Refused,
}

/// The answer to `describe_zone`: for a signed zone, the DS record of its first key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SignedZone {
    #[serde(flatten)]
    pub ds: Option<DsRecord>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct DsRecord {
    pub key_tag: u16,
    pub alg: u8,
    pub digest_type: u8,
    /// In hexadecimal.
    pub digest: String,
}
