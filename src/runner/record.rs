//! What happened in one scenario, and its masked form for reports.

use std::{
    collections::{BTreeSet, HashSet},
    path::PathBuf,
    sync::LazyLock,
};

use eppspec_protocol::{redact, yaml::Place};
use regex::Regex;

use super::{trail::Frame, verify::Miss};
use crate::{
    report::model::{Exchange, Finding, FindingKind},
    standing::Verdict,
};

/// Masking a shorter value would blot out unrelated text.
const SHORTEST_SECRET: usize = 6;
const MAX_SHOWN_BYTES: usize = 64 << 10;
const MAX_MESSAGE_BYTES: usize = 2000;
/// How many of its last exchanges a report keeps of one scenario, besides those with a finding.
const KEPT_EXCHANGES: usize = 200;

#[derive(Default)]
pub struct Record {
    pub transcript: Vec<Exchange>,
    pub failures: Vec<Finding>,
    pub warnings: Vec<Finding>,
    pub verified: BTreeSet<String>,
    pub failed: BTreeSet<String>,
    pub warned: BTreeSet<String>,
    pub not_validated: BTreeSet<String>,
    pub new_golden: Vec<(PathBuf, String)>,
    /// Cookies and passwords that no document shows.
    pub secrets: Vec<String>,
    pub assertions: usize,
    /// Where the scenario stands, for findings of the standing checks.
    pub place: Place,
}

impl Record {
    pub fn exchange(
        &mut self,
        session: &str,
        request: Option<String>,
        response: Option<String>,
    ) -> usize {
        let number = self.transcript.len() + 1;
        self.transcript.push(Exchange {
            number,
            session: session.to_owned(),
            location: None,
            request,
            response,
            place: self.place.clone(),
        });
        number
    }

    /// One finding a cause, however often it recurs.
    pub fn standing(&mut self, verdict: Verdict, exchange: usize) {
        self.not_validated.extend(verdict.not_validated);
        for found in verdict.findings {
            let list = if found.is_failure() {
                &mut self.failures
            } else {
                &mut self.warnings
            };
            let cause = format!("{}: {}", found.check, found.cause);
            match list.iter_mut().find(|known| known.cause == cause) {
                Some(known) => known.count += 1,
                None => list.push(Finding {
                    cause,
                    exchange: Some(exchange),
                    ..Finding::new(FindingKind::Standing, &self.place, found.message)
                }),
            }
        }
    }

    pub fn last_failure_is_own(&self) -> bool {
        self.failures.last().is_some_and(|failure| {
            failure.kind == FindingKind::Expectation && failure.fixture.is_none()
        })
    }

    /// Hides every secret, gives each finding a cause that is the same on every run, and drops what no report shows.
    pub fn seal(&mut self, secrets: Vec<String>, generated: &[(String, String)]) {
        let cited: HashSet<usize> = self
            .failures
            .iter()
            .chain(&self.warnings)
            .filter_map(|finding| finding.exchange)
            .collect();
        if self.failures.is_empty() && self.warnings.is_empty() {
            self.transcript = Vec::new();
            return;
        }
        let documents = self
            .transcript
            .iter()
            .flat_map(|exchange| exchange.request.iter().chain(&exchange.response));
        let with_secrets = documents.filter(|text| text.contains("pw") || text.contains("PW"));
        let secrets: BTreeSet<String> = with_secrets
            .flat_map(|text| redact::secrets_in(text))
            .chain(secrets)
            .chain(self.secrets.drain(..))
            .collect();
        let mut secrets: Vec<String> = secrets
            .into_iter()
            .filter(|secret| secret.len() >= SHORTEST_SECRET)
            .collect();
        secrets.extend(
            secrets
                .iter()
                .map(|secret| secret.escape_debug().to_string())
                .collect::<Vec<_>>(),
        );
        secrets.sort_by_key(|secret| std::cmp::Reverse(secret.len()));
        secrets.dedup();
        let mask = |text: &mut String, limit: usize| {
            *text = secrets.iter().fold(redact::xml(text), |text, secret| {
                if text.contains(secret) {
                    text.replace(secret, redact::MASK)
                } else {
                    text
                }
            });
            shorten(text, limit);
        };
        let first_kept = if self
            .failures
            .iter()
            .any(|failure| failure.kind != FindingKind::Standing)
        {
            self.transcript.len().saturating_sub(KEPT_EXCHANGES)
        } else {
            usize::MAX
        };
        self.transcript
            .retain(|exchange| exchange.number > first_kept || cited.contains(&exchange.number));
        for exchange in &mut self.transcript {
            exchange
                .request
                .iter_mut()
                .chain(&mut exchange.response)
                .for_each(|text| mask(text, MAX_SHOWN_BYTES));
            exchange.location = exchange.place.source().map(|_| exchange.place.to_string());
        }
        for finding in self.failures.iter_mut().chain(&mut self.warnings) {
            [&mut finding.message, &mut finding.cause]
                .into_iter()
                .chain(&mut finding.step)
                .for_each(|text| mask(text, MAX_MESSAGE_BYTES));
            finding
                .diff
                .iter_mut()
                .for_each(|diff| mask(diff, MAX_SHOWN_BYTES));
            if finding.kind != FindingKind::Standing {
                finding.cause = stable(&finding.cause, generated);
            }
        }
    }
}

/// A finding about the step at the end of the trail.
pub fn finding(
    kind: FindingKind,
    action: &str,
    miss: Miss,
    trail: &[Frame],
    exchange: Option<usize>,
) -> Finding {
    let titles: Vec<&str> = trail
        .iter()
        .filter_map(|frame| frame.title.as_deref())
        .collect();
    Finding {
        cause: format!("{action}: {}", miss.message),
        step: (!titles.is_empty()).then(|| titles.join(": ")),
        via: trail
            .iter()
            .rev()
            .filter_map(|frame| frame.via.as_ref())
            .filter(|via| !same_line(via, &miss.place))
            .map(Place::to_string)
            .collect(),
        fixture: trail
            .iter()
            .rev()
            .find_map(|frame| frame.setup_fixture.clone()),
        diff: miss.diff,
        exchange,
        ..Finding::new(kind, &miss.place, miss.message)
    }
}

fn same_line(a: &Place, b: &Place) -> bool {
    a.source() == b.source() && a.line_and_column().0 == b.line_and_column().0
}

fn shorten(text: &mut String, limit: usize) {
    if text.len() > limit {
        let left_out = text.len() - limit;
        text.truncate(
            (0..=limit)
                .rfind(|&at| text.is_char_boundary(at))
                .unwrap_or(0),
        );
        *text += &format!("… ({left_out} more bytes)");
    }
}

/// Without generated names, dates, amounts, ports and serial numbers, which differ from run to run.
fn stable(cause: &str, generated: &[(String, String)]) -> String {
    static CHANGING: LazyLock<[(Regex, &str); 4]> = LazyLock::new(|| {
        let patterns = [
            (r"\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-][\d:]+)?)?", "{date}"),
            (r"(\.\d+|\]):\d+", "$1:{port}"),
            (r#"([" ])-?\d+\.\d+([", ]|$)"#, "$1{amount}$2"),
            (r"\d{6,}", "{number}"),
        ];
        patterns.map(|(pattern, mark)| (Regex::new(pattern).expect("the patterns are valid"), mark))
    });
    let named = generated.iter().fold(cause.to_owned(), |text, (value, _)| {
        // Without the zone, so that names built on the label are covered too.
        let stem = value.split('.').next().unwrap_or(value);
        [stem.to_lowercase(), stem.to_uppercase()]
            .iter()
            .fold(text, |text, spelling| text.replace(spelling, "{name}"))
    });
    CHANGING.iter().fold(named, |text, (pattern, mark)| {
        pattern.replace_all(&text, *mark).into_owned()
    })
}
