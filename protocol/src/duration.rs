//! Durations as people write them: `90s`, `30min`, `2d`, `1y 15d`.

use std::{borrow::Cow, fmt, str::FromStr};

use jiff::{Span, SpanRelativeTo};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A length of time. Days and longer units are calendar units.
#[derive(Clone, Copy, Debug, Default)]
pub struct Duration(Span);

impl Duration {
    /// For calendar arithmetic on a zoned time.
    pub fn span(self) -> Span {
        self.0
    }

    /// For timeouts. Calendar units count from 1 January 2001, and a negative duration is zero.
    pub fn to_std(self) -> std::time::Duration {
        self.0
            .to_duration(SpanRelativeTo::from(jiff::civil::date(2001, 1, 1)))
            .map_or(std::time::Duration::MAX, |signed| {
                signed.try_into().unwrap_or_default()
            })
    }

    pub fn from_secs(seconds: u32) -> Self {
        Self(Span::new().seconds(seconds))
    }
}

impl PartialEq for Duration {
    fn eq(&self, other: &Self) -> bool {
        self.0.fieldwise() == other.0.fieldwise()
    }
}

impl FromStr for Duration {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.trim().parse().map(Self).map_err(|_| {
            format!(
                "`{text}` is not a duration; write one like 90s, 30min, 4h, 2d, 6mo or `1y 15d`"
            )
        })
    }
}

impl fmt::Display for Duration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_negative() {
            write!(f, "-{:#}", self.0.abs())
        } else {
            write!(f, "{:#}", self.0)
        }
    }
}

impl Serialize for Duration {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Duration {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(serde::de::Error::custom)
    }
}

impl schemars::JsonSchema for Duration {
    fn schema_name() -> Cow<'static, str> {
        "Duration".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({"type": "string", "examples": ["90s", "2d", "1y 15d"]})
    }
}
