//! Matchers: what the values found in an answer must be.

mod values;
mod written;

use std::cmp::Ordering;

use eppspec_protocol::yaml::{InputError, Node, Place, Value};
use jiff::tz::TimeZone;
use regex::Regex;
use values::{AMOUNT_NOISE, Quantity, same_value};
pub use written::Tests;

use super::scope::unless_unknown;

enum Test {
    Single(String),
    AllInAnyOrder(Vec<String>),
    InOrder(Vec<String>),
    Includes(Vec<String>),
    Exists(bool),
    Count(usize),
    Nested(Matcher),
    Each(ValueTest),
}

enum ValueTest {
    AnyOf(Vec<Matcher>),
    Is(Matcher),
    Not(Matcher),
    Matches(Regex),
    Contains(String, bool),
    /// The bound, and the side of it that fails.
    Bound(Quantity, Ordering),
    /// The value and how far from it, in its unit or in seconds.
    Near(Quantity, f64),
}

pub struct Matcher {
    pub place: Place,
    tests: Vec<Test>,
    optional: bool,
    ignore_case: bool,
}

impl Matcher {
    pub fn parse(node: &Node, zone: &TimeZone) -> Result<Self, InputError> {
        let parsed = unless_unknown(node, Self::parse_within(node, zone, false))?;
        Ok(parsed.unwrap_or(Self {
            place: node.place.clone(),
            tests: Vec::new(),
            optional: false,
            ignore_case: false,
        }))
    }

    fn parse_within(node: &Node, zone: &TimeZone, ignore_case: bool) -> Result<Self, InputError> {
        let mut matcher = Self {
            place: node.place.clone(),
            tests: Vec::new(),
            optional: false,
            ignore_case,
        };
        match &node.value {
            Value::Null => {}
            Value::Text { text, .. } => matcher.tests.push(Test::Single(text.to_string())),
            Value::List(_) => matcher.tests.push(Test::AllInAnyOrder(node.typed()?)),
            Value::Map(entries) => {
                let written: Tests = node.typed()?;
                (matcher.optional, matcher.ignore_case) =
                    (written.optional, ignore_case || written.ignore_case);
                matcher.tests = written.compile(zone, matcher.ignore_case)?;
                if entries
                    .iter()
                    .all(|(key, _)| matches!(key.as_text(), Some("optional" | "ignore_case")))
                {
                    return Err(node.place.error("this matcher tests nothing"));
                }
            }
        }
        Ok(matcher)
    }

    /// Says what was expected, if the values found are not that.
    pub fn miss(&self, found: &[String]) -> Option<String> {
        if self.optional && found.is_empty() {
            return None;
        }
        self.tests
            .iter()
            .find(|test| !self.passes(test, found))
            .map(|test| self.describe(test, found))
    }

    fn passes(&self, test: &Test, found: &[String]) -> bool {
        let same = |wanted: &String, value: &String| same_value(wanted, value, self.ignore_case);
        let all_among = |wanted: &[String]| {
            let mut left: Vec<&String> = found.iter().collect();
            wanted.iter().all(|one| {
                left.iter()
                    .position(|value| same(one, value))
                    .map(|at| left.swap_remove(at))
                    .is_some()
            })
        };
        match test {
            Test::Single(wanted) => matches!(found, [value] if same(wanted, value)),
            Test::AllInAnyOrder(wanted) => wanted.len() == found.len() && all_among(wanted),
            Test::InOrder(wanted) => {
                wanted.len() == found.len() && wanted.iter().zip(found).all(|(a, b)| same(a, b))
            }
            Test::Includes(wanted) => all_among(wanted),
            Test::Exists(wanted) => found.is_empty() != *wanted,
            Test::Count(wanted) => found.len() == *wanted,
            Test::Nested(matcher) => matcher.miss(found).is_none(),
            // Alternatives may be about all the matches together, such as two lists.
            Test::Each(ValueTest::AnyOf(options))
                if options.iter().any(|option| option.miss(found).is_none()) =>
            {
                true
            }
            Test::Each(test) => {
                !found.is_empty() && found.iter().all(|value| self.accepts(test, value))
            }
        }
    }

    fn accepts(&self, test: &ValueTest, value: &String) -> bool {
        let alone = std::slice::from_ref(value);
        match test {
            ValueTest::AnyOf(options) => options.iter().any(|option| option.miss(alone).is_none()),
            ValueTest::Is(matcher) => matcher.miss(alone).is_none(),
            ValueTest::Not(matcher) => matcher.miss(alone).is_some(),
            ValueTest::Matches(pattern) => pattern.is_match(value.trim()),
            ValueTest::Contains(part, wanted) if self.ignore_case => {
                value.to_lowercase().contains(&part.to_lowercase()) == *wanted
            }
            ValueTest::Contains(part, wanted) => value.contains(part) == *wanted,
            ValueTest::Bound(bound, failing) => bound.distance_to(value).is_some_and(|distance| {
                distance.abs() < AMOUNT_NOISE || distance.total_cmp(&0.0) != *failing
            }),
            ValueTest::Near(centre, reach) => centre
                .distance_to(value)
                .is_some_and(|distance| distance.abs() < reach + AMOUNT_NOISE),
        }
    }

    fn describe(&self, test: &Test, found: &[String]) -> String {
        let whole = |matcher: &Matcher| {
            matcher
                .tests
                .iter()
                .map(|test| matcher.describe(test, found))
                .collect::<Vec<_>>()
                .join(" and ")
        };
        match test {
            Test::Single(wanted) => format!("{wanted:?}"),
            Test::AllInAnyOrder(wanted) => format!("{wanted:?}"),
            Test::InOrder(wanted) => format!("{wanted:?} in that order"),
            Test::Includes(wanted) => format!("at least {wanted:?}"),
            Test::Exists(wanted) => if *wanted { "a match" } else { "no match" }.to_owned(),
            Test::Count(wanted) => format!("{wanted} matches"),
            Test::Nested(matcher) => matcher.miss(found).unwrap_or_else(|| whole(matcher)),
            Test::Each(ValueTest::Is(matcher)) => whole(matcher),
            Test::Each(ValueTest::AnyOf(options)) => {
                options.iter().map(whole).collect::<Vec<_>>().join(" or ")
            }
            Test::Each(ValueTest::Not(matcher)) => format!("anything but {}", whole(matcher)),
            Test::Each(ValueTest::Matches(pattern)) => format!("a match of /{pattern}/"),
            Test::Each(ValueTest::Contains(part, wanted)) => {
                format!("text {} {part:?}", if *wanted { "with" } else { "without" })
            }
            Test::Each(ValueTest::Bound(bound, Ordering::Less)) => format!("at least {bound}"),
            Test::Each(ValueTest::Bound(bound, _)) => format!("at most {bound}"),
            Test::Each(ValueTest::Near(centre, reach)) if *reach == 0.0 => centre.to_string(),
            Test::Each(ValueTest::Near(centre @ Quantity::Time(_), reach)) => {
                format!("{centre} within {reach}s")
            }
            Test::Each(ValueTest::Near(centre, reach)) => format!("{centre} within {reach}"),
        }
    }
}
