//! The dialect of EPP that an endpoint speaks.

use std::sync::LazyLock;

use jiff::tz::TimeZone;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A dialect of EPP: its transport, extensions and policy.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    JsonSchema,
    strum::Display,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
    strum::VariantNames,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Profile {
    /// The Italian registry: EPP over HTTPS.
    #[default]
    It,
    /// The plain RFCs: EPP over TLS/TCP.
    Rfc,
}

impl Profile {
    /// The zone in which the registry writes dates and counts days.
    pub fn time_zone(self) -> TimeZone {
        static ROME: LazyLock<TimeZone> = LazyLock::new(|| {
            // The bundled database, so that a machine without tzdata gives the same answers.
            jiff::tz::TimeZoneDatabase::bundled()
                .get("Europe/Rome")
                .expect("the bundled time zone database has Rome")
        });
        match self {
            Self::It => ROME.clone(),
            Self::Rfc => TimeZone::UTC,
        }
    }
}
