//! A tally, judged. Serialised, it is the JSON report.

mod chart;
mod checks;
mod credit;
mod figures;
mod html;
mod text;

use checks::{Check, Status};
use eppspec_protocol::Profile;
use figures::{CommandFigures, DropFigures, Generator, NameCounts, Percentiles, Point};
use serde::Serialize;

use crate::Job;
use crate::tally::Tally;

/// How many workers a distributed run began with, and how many reported.
#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct Workers {
    pub started: usize,
    pub reported: usize,
}

/// The figures and the verdict of a run. `Display` gives the summary.
#[derive(Debug, Serialize)]
pub struct Report {
    version: u32,
    load: String,
    title: String,
    profile: Profile,
    url: String,
    seed: u64,
    passed: bool,
    /// `false` after Ctrl-C, or when a worker was lost.
    complete: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    workers: Option<Workers>,
    sessions: usize,
    registrars: usize,
    seconds: f64,
    commands: u64,
    per_second: f64,
    errors: u64,
    /// Commands that were due and never sent.
    unsent: u64,
    latency_ms: Percentiles,
    lateness_ms: Percentiles,
    generator: Generator,
    by_command: Vec<CommandFigures>,
    #[serde(skip_serializing_if = "Option::is_none")]
    names: Option<NameCounts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    drop: Option<DropFigures>,
    checks: Vec<Check>,
    notes: Vec<String>,
    timeline: Vec<Point>,
}

impl Report {
    pub(crate) fn new(job: &Job, tally: &Tally, workers: Option<Workers>) -> Self {
        let mut notes: Vec<_> = tally.notes.iter().cloned().collect();
        if tally.was_interrupted {
            notes.push("the run was stopped early".into());
        }
        let mut report = Self {
            version: 1,
            load: job.file.name.clone(),
            title: job.file.title.clone(),
            profile: job.target.profile,
            url: job.endpoint().to_string(),
            seed: job.file.seed,
            passed: false,
            complete: !tally.was_interrupted
                && workers.is_none_or(|workers| workers.reported == workers.started),
            workers,
            sessions: tally.sessions,
            registrars: tally.registrars.len(),
            seconds: figures::rounded(tally.seconds),
            commands: tally.count(),
            per_second: figures::per_second(tally.count(), tally.seconds),
            errors: tally.errors(),
            unsent: tally.unsent,
            latency_ms: Percentiles::of(&tally.latency()),
            lateness_ms: Percentiles::of(&tally.lateness),
            generator: Generator::of(tally),
            by_command: CommandFigures::of(tally),
            names: tally.race.as_ref().map(NameCounts::of),
            drop: tally
                .race
                .as_ref()
                .map(|race| DropFigures::of(race, &tally.registrars)),
            checks: Vec::new(),
            notes,
            timeline: Point::series(&tally.timeline, 0.0, tally.seconds),
        };
        report.checks = checks::all(&report, tally, &job.file.thresholds);
        report.passed = report
            .checks
            .iter()
            .all(|check| check.status != Status::Failed);
        report
    }

    pub fn passed(&self) -> bool {
        self.passed
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only text keys") + "\n"
    }

    /// One self-contained page.
    pub fn to_html(&self) -> String {
        html::render(self)
    }

    fn verdict(&self) -> &'static str {
        match (self.passed, self.workers) {
            (_, Some(workers)) if workers.reported < workers.started => "INCOMPLETE",
            (true, _) => "PASSED",
            (false, _) => "FAILED",
        }
    }
}
