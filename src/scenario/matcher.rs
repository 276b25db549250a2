//! Matchers: what the values found in an answer must be.

use std::cmp::Ordering;

use eppspec_protocol::{
    duration::Duration,
    yaml::{InputError, Located, Node, Place, Value},
};
use jiff::{Timestamp, ZonedDateTime, civil::Time, tz::TimeZone};
use regex::{Regex, RegexBuilder};
use schemars::JsonSchema;
use serde::Deserialize;

use super::{
    scope::unless_unknown,
    world::{parse_time, stamp},
};

/// Amounts have two or three decimals; this only absorbs floating-point noise.
const AMOUNT_NOISE: f64 = 1e-5;

/// The mapping form of a matcher, as written.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Tests {
    equals: Option<Node>,
    not: Option<Node>,
    any_of: Option<Vec<Node>>,
    all_of: Vec<Node>,
    matches: Option<Located<String>>,
    contains: Vec<String>,
    lacks: Vec<String>,
    ignore_case: bool,
    exists: Option<bool>,
    count: Option<usize>,
    includes: Vec<String>,
    in_order: Option<Vec<String>>,
    optional: bool,
    at_least: Option<Node>,
    at_most: Option<Node>,
    from: Option<Located<String>>,
    plus: Option<Located<String>>,
    minus: Option<Located<String>>,
    at: Option<Located<String>>,
    within: Option<Located<String>>,
}

#[derive(Clone)]
enum Quantity {
    Number(f64),
    Time(ZonedDateTime),
}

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

impl Tests {
    fn compile(self, zone: &TimeZone, ignore_case: bool) -> Result<Vec<Test>, InputError> {
        let nested = |node: &Node| Matcher::parse_within(node, zone, ignore_case);
        let mut tests: Vec<Test> = self
            .exists
            .map(Test::Exists)
            .into_iter()
            .chain(self.count.map(Test::Count))
            .collect();
        let mut each = Vec::new();
        if let Some(centre) = self.computed(zone)? {
            let reach = self
                .within
                .as_ref()
                .map_or(Ok(0.0), |within| match centre {
                    Quantity::Number(_) => number(within),
                    Quantity::Time(_) => Ok(duration(within)?.to_std().as_secs_f64()),
                })?;
            each.push(ValueTest::Near(centre, reach));
        }
        for node in self.equals.iter().chain(&self.all_of) {
            if node.as_text().is_some() {
                each.push(ValueTest::Is(nested(node)?));
            } else {
                tests.push(Test::Nested(nested(node)?));
            }
        }
        if let Some(options) = &self.any_of {
            // An alternative that is `none` would accept anything; here it means that nothing matches.
            let option = |node: &Node| {
                if node.is_null() {
                    nested(&Node::list([]))
                } else {
                    nested(node)
                }
            };
            each.push(ValueTest::AnyOf(
                options.iter().map(option).collect::<Result<_, _>>()?,
            ));
        }
        for excluded in self.not.iter().flat_map(Node::items) {
            each.push(ValueTest::Not(nested(excluded)?));
        }
        if let Some(pattern) = &self.matches {
            let compiled = RegexBuilder::new(pattern)
                .case_insensitive(ignore_case)
                .build();
            each.push(ValueTest::Matches(
                compiled.map_err(|error| pattern.place.error(error.to_string()))?,
            ));
        }
        for (bound, failing) in [
            (&self.at_least, Ordering::Less),
            (&self.at_most, Ordering::Greater),
        ] {
            let Some(bound) = bound else { continue };
            let quantity = match bound.as_map() {
                Some(_) => bound
                    .typed::<Self>()?
                    .computed(zone)?
                    .ok_or_else(|| bound.place.error("the key `from` is missing"))?,
                None => Quantity::parse(&bound.typed()?, zone)?,
            };
            each.push(ValueTest::Bound(quantity, failing));
        }
        each.extend(
            self.contains
                .into_iter()
                .map(|part| ValueTest::Contains(part, true)),
        );
        each.extend(
            self.lacks
                .into_iter()
                .map(|part| ValueTest::Contains(part, false)),
        );
        tests.extend((!self.includes.is_empty()).then_some(Test::Includes(self.includes)));
        tests.extend(self.in_order.map(Test::InOrder));
        tests.extend(each.into_iter().map(Test::Each));
        Ok(tests)
    }

    /// The value of `from`, `plus`, `minus` and `at`.
    fn computed(&self, zone: &TimeZone) -> Result<Option<Quantity>, InputError> {
        let Some(from) = &self.from else {
            let stray = [&self.plus, &self.minus, &self.at, &self.within]
                .into_iter()
                .flatten()
                .next();
            return stray.map_or(Ok(None), |stray| {
                Err(stray.place.error("this needs `from` beside it"))
            });
        };
        let mut value = Quantity::parse(from, zone)?;
        for (term, sign) in [(&self.plus, 1), (&self.minus, -1)] {
            let Some(term) = term else { continue };
            value = match value {
                Quantity::Number(sum) => Quantity::Number(sum + number(term)? * sign as f64),
                Quantity::Time(time) => Quantity::Time(
                    time.checked_add(duration(term)?.span() * sign)
                        .map_err(|error| term.place.error(error.to_string()))?,
                ),
            };
        }
        let Some(at) = &self.at else {
            return Ok(Some(value));
        };
        let clock = if **at == "end_of_day" {
            Some(Time::constant(23, 59, 59, 0))
        } else {
            at.parse().ok()
        };
        let moved = match (value, clock) {
            (Quantity::Time(time), Some(clock)) => time.with().time(clock).build().ok(),
            _ => None,
        };
        moved.map(|time| Some(Quantity::Time(time))).ok_or_else(|| {
            at.place
                .error("`at` goes with a date, and is `end_of_day` or a time such as \"09:00\"")
        })
    }
}

impl Quantity {
    fn parse(text: &Located<String>, zone: &TimeZone) -> Result<Self, InputError> {
        let parsed = parse_number(text)
            .map(Self::Number)
            .or_else(|| parse_time(text, zone).map(Self::Time));
        parsed.ok_or_else(|| {
            text.place.error(format!(
                "expected a number or a date, found `{}`",
                text.value
            ))
        })
    }

    /// How far the value lies above this; in whole seconds for times.
    fn distance_to(&self, value: &str) -> Option<f64> {
        match self {
            Self::Number(number) => Some(parse_number(value)? - number),
            Self::Time(time) => Some(
                (parse_time(value, time.time_zone())?.timestamp().as_second()
                    - time.timestamp().as_second()) as f64,
            ),
        }
    }
}

impl std::fmt::Display for Quantity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{}", (number * 1e4).round() / 1e4),
            Self::Time(time) => f.write_str(&stamp(time)),
        }
    }
}

fn number(text: &Located<String>) -> Result<f64, InputError> {
    parse_number(text).ok_or_else(|| {
        text.place
            .error(format!("expected a number, found `{}`", text.value))
    })
}

fn duration(text: &Located<String>) -> Result<Duration, InputError> {
    text.parse()
        .map_err(|cause: String| text.place.error(cause))
}

/// No leading `+`: that is a telephone number.
fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim();
    text.bytes()
        .all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))
        .then(|| text.parse().ok())?
}

fn same_value(wanted: &str, found: &str, ignore_case: bool) -> bool {
    let (wanted, found) = (wanted.trim(), found.trim());
    let instant = |text: &str| text.parse::<Timestamp>().ok().map(Timestamp::as_second);
    let amounts = || Some((parse_number(wanted)? - parse_number(found)?).abs() < AMOUNT_NOISE);
    wanted == found
        || ignore_case && wanted.to_lowercase() == found.to_lowercase()
        || matches!(
            (wanted, found),
            ("true", "1") | ("1", "true") | ("false", "0") | ("0", "false")
        )
        || (wanted.contains('.') || found.contains('.')) && amounts() == Some(true)
        || instant(wanted).is_some_and(|second| instant(found) == Some(second))
}
