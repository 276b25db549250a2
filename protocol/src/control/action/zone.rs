//! The nameservers' answers that a DNS check runs over.

use super::fields;

fields! {
    pub struct DescribeZone {
        pub domain: String,
        pub servers: Vec<serde_json::Value>,
    }
}
