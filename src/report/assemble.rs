//! Puts the results of scenarios together, so that one root cause reads as one finding.

use std::collections::HashMap;

use eppspec_protocol::yaml::InputError;
use indexmap::IndexMap;

use super::{Cause, Report, ScenarioResult, Status, Summary, baseline::Baseline, coverage};
use crate::runner::setting::Setting;

const FORMAT_VERSION: u32 = 1;

impl Report {
    pub(crate) fn of(
        setting: &Setting,
        mut scenarios: Vec<ScenarioResult>,
    ) -> Result<Self, InputError> {
        scenarios.sort_by(|a, b| a.id.cmp(&b.id));
        block_repeats(&mut scenarios);
        let count = |status| {
            scenarios
                .iter()
                .filter(|result| result.status == status)
                .count()
        };
        Ok(Self {
            version: FORMAT_VERSION,
            eppspec: env!("CARGO_PKG_VERSION"),
            profile: setting.target.profile,
            summary: Summary {
                passed: count(Status::Passed),
                failed: count(Status::Failed),
                skipped: count(Status::Skipped),
                with_warnings: scenarios
                    .iter()
                    .filter(|result| !result.warnings.is_empty())
                    .count(),
                exchanges: scenarios.iter().map(|result| result.exchanges).sum(),
            },
            coverage: coverage::of(setting, &scenarios)?,
            not_validated: scenarios
                .iter()
                .flat_map(|result| result.not_validated.clone())
                .collect(),
            scenarios,
            ..Self::default()
        })
    }

    /// Gives the verdict, leaving out what the baseline knows.
    pub(crate) fn conclude(&mut self, baseline: Option<&Baseline>, whole_suite: bool) {
        self.baseline = baseline.map(|baseline| baseline.compare(&mut self.scenarios, whole_suite));
        self.findings = causes(&self.scenarios);
        self.passed = !self.interrupted
            && self
                .findings
                .iter()
                .all(|cause| cause.known || !cause.failure);
    }

    /// The report that `--json` writes.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only text keys") + "\n"
    }
}

/// Of the scenarios that one fixture or login stopped in the same way, the first fails and the rest are blocked by it.
fn block_repeats(scenarios: &mut [ScenarioResult]) {
    let mut first_by_cause = HashMap::new();
    for result in scenarios {
        let Some(blocker) = result.failures.iter().find(|failure| failure.is_blocker()) else {
            continue;
        };
        let first: &String = first_by_cause
            .entry((blocker.scope(""), blocker.cause.clone()))
            .or_insert_with(|| result.id.clone());
        let has_its_own = result
            .failures
            .iter()
            .any(|failure| failure.scope(&result.id) == result.id);
        if *first != result.id && !has_its_own {
            let culprit = blocker
                .fixture
                .as_ref()
                .filter(|_| blocker.scope("") != "*")
                .map_or("a session that".to_owned(), |name| {
                    format!("the fixture `{name}`, which")
                });
            result.skip_reason = Some(format!("blocked by {culprit} failed in {first}"));
            (result.status, result.blocked_by) = (Status::Skipped, Some(first.clone()));
            (result.failures, result.transcript) = (Vec::new(), Vec::new());
            result
                .warnings
                .iter_mut()
                .for_each(|warning| warning.exchange = None);
        }
    }
}

fn causes(scenarios: &[ScenarioResult]) -> Vec<Cause> {
    let mut causes: IndexMap<(bool, bool, &str), Cause> = IndexMap::new();
    for result in scenarios {
        let failures = result.failures.iter().map(|finding| (true, finding));
        for (failure, finding) in
            failures.chain(result.warnings.iter().map(|finding| (false, finding)))
        {
            let fresh = || Cause {
                cause: finding.cause.clone(),
                kind: finding.kind,
                failure,
                known: finding.known,
                count: 0,
                scenarios: Vec::new(),
            };
            let cause = causes
                .entry((failure, finding.known, &finding.cause))
                .or_insert_with(fresh);
            cause.count += finding.count;
            if cause.scenarios.last() != Some(&result.id) {
                cause.scenarios.push(result.id.clone());
            }
        }
    }
    let mut causes: Vec<Cause> = causes.into_values().collect();
    causes.sort_by_key(|cause| {
        (
            !cause.failure,
            cause.known,
            std::cmp::Reverse(cause.scenarios.len()),
        )
    });
    causes
}
