//! The report as data. Its JSON is a promise: fields may be added, never changed or removed.

use std::collections::BTreeSet;

use eppspec_protocol::{Profile, yaml::Place};
use serde::Serialize;

use super::{Comparison, CoverageGroup};

/// The outcome of a run.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// Of this format.
    pub version: u32,
    /// The version of eppspec.
    pub eppspec: &'static str,
    /// The verdict: no failure outside the baseline, and no interruption.
    pub passed: bool,
    pub interrupted: bool,
    pub profile: Profile,
    /// The target's URL; `None` for the bundled server.
    pub target: Option<String>,
    pub started: jiff::Timestamp,
    pub duration_ms: u64,
    pub summary: Summary,
    /// Failures and then warnings, each root cause once.
    pub findings: Vec<Cause>,
    pub baseline: Option<Comparison>,
    pub coverage: Vec<CoverageGroup>,
    pub scenarios: Vec<ScenarioResult>,
    /// The ids of scenarios about a policy that the target does not have.
    pub not_applicable: Vec<String>,
    /// Namespaces in responses that no schema describes.
    pub not_validated: BTreeSet<String>,
}

/// Counts of scenarios, but for `exchanges`.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Summary {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub with_warnings: usize,
    pub exchanges: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Passed,
    Failed,
    #[default]
    Skipped,
}

#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct ScenarioResult {
    pub id: String,
    pub title: String,
    pub covers: Vec<String>,
    pub tags: Vec<String>,
    pub file: String,
    pub status: Status,
    pub skip_reason: Option<String>,
    /// The scenario whose failure, in a fixture or a login that this one shares, kept it from running.
    pub blocked_by: Option<String>,
    pub failures: Vec<Finding>,
    pub warnings: Vec<Finding>,
    pub duration_ms: u64,
    pub exchanges: usize,
    /// Kept only where there is a finding, with secrets masked.
    pub transcript: Vec<Exchange>,
    pub golden_written: Vec<String>,
    #[serde(skip)]
    pub(crate) claims: BTreeSet<String>,
    #[serde(skip)]
    pub(crate) verified: BTreeSet<String>,
    #[serde(skip)]
    pub(crate) failed: BTreeSet<String>,
    #[serde(skip)]
    pub(crate) warned: BTreeSet<String>,
    #[serde(skip)]
    pub(crate) not_validated: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum FindingKind {
    /// A step's expectation does not hold.
    Expectation,
    /// A check that applies to every response.
    Standing,
    /// The server hung, closed, or answered something that is not EPP.
    Transport,
    /// An account or a session could not be set up.
    Session,
    Control,
    /// The scenario itself cannot go on.
    Scenario,
}

/// One failure or warning.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Finding {
    pub message: String,
    pub kind: FindingKind,
    /// The message without the names and dates of this run. Baselines record it.
    pub cause: String,
    /// `FILE:LINE:COLUMN`.
    pub location: Option<String>,
    /// The titles of the step and of those around it.
    pub step: Option<String>,
    /// The table lines and `use` steps that led there, innermost first.
    pub via: Vec<String>,
    /// The set-up fixture that it happened in.
    pub fixture: Option<String>,
    pub diff: Option<String>,
    /// The `number` of its exchange in the transcript.
    pub exchange: Option<usize>,
    /// How often it happened in this scenario.
    pub count: usize,
    /// The baseline lists it.
    pub known: bool,
    #[serde(skip)]
    pub(crate) place: Place,
}

impl Finding {
    pub(crate) fn new(kind: FindingKind, place: &Place, message: impl Into<String>) -> Self {
        let message = message.into();
        Self {
            cause: message.clone(),
            message,
            kind,
            location: place.source().map(|_| place.to_string()),
            step: None,
            via: Vec::new(),
            fixture: None,
            diff: None,
            exchange: None,
            count: 1,
            known: false,
            place: place.clone(),
        }
    }

    /// Whether it struck before the scenario reached its subject.
    pub(crate) fn is_blocker(&self) -> bool {
        self.kind == FindingKind::Session || self.fixture.is_some()
    }

    /// What owns the finding: a fixture, the whole server, or else the scenario.
    pub(crate) fn scope(&self, scenario: &str) -> String {
        match (self.kind, &self.fixture) {
            (FindingKind::Standing | FindingKind::Session, _) => "*".to_owned(),
            (_, Some(fixture)) => format!("fixtures/{fixture}"),
            (_, None) => scenario.to_owned(),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Exchange {
    /// From 1, within the scenario.
    pub number: usize,
    pub session: String,
    /// The step's `FILE:LINE:COLUMN`.
    pub location: Option<String>,
    pub request: Option<String>,
    pub response: Option<String>,
    #[serde(skip)]
    pub(crate) place: Place,
}

/// Findings with one root cause.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Cause {
    pub cause: String,
    pub kind: FindingKind,
    /// `false` for a warning.
    pub failure: bool,
    pub known: bool,
    pub count: usize,
    pub scenarios: Vec<String>,
}
