//! Runs one scenario from its first account to its last clean-up.

use std::time::Instant;

use eppspec_protocol::yaml::InputError;

use super::{
    answer::{Answer, Outcome},
    live::Live,
    plan::Planned,
    record::Record,
    rehearsal::account_need,
    sessions::Session,
    setting::Setting,
    venue::Server,
    verify::write_golden,
    walk::{Flow, Halt, Stage, Walker},
};
use crate::{
    report::model::{Finding, FindingKind, ScenarioResult, Status},
    scenario::scope::Scope,
};

impl Planned {
    pub fn result(&self, status: Status) -> ScenarioResult {
        let (origin, file) = (&self.scenario.origin, &self.scenario.file);
        ScenarioResult {
            id: origin.id.clone(),
            title: file.title.clone(),
            covers: file.covers.value.clone(),
            tags: self.tags(),
            file: origin.location.to_string(),
            status,
            claims: self.needs.claims.clone(),
            ..ScenarioResult::default()
        }
    }

    pub fn skipped(&self, reason: impl Into<String>) -> ScenarioResult {
        ScenarioResult {
            skip_reason: Some(reason.into()),
            ..self.result(Status::Skipped)
        }
    }

    /// For a failure that is the engine's or the bundled server's, not a step's.
    pub fn broken(&self, cause: impl Into<String>) -> ScenarioResult {
        ScenarioResult {
            failures: vec![Finding::new(
                FindingKind::Scenario,
                &Default::default(),
                cause,
            )],
            ..self.result(Status::Failed)
        }
    }
}

pub async fn run(setting: &Setting, server: &Server, planned: &Planned) -> ScenarioResult {
    play(setting, server, planned, false).await.0
}

/// Runs a scenario for the sake of its last answer, which may have any result. What it creates stays.
pub async fn run_for_answer(
    setting: &Setting,
    server: &Server,
    planned: &Planned,
) -> (ScenarioResult, Option<(String, bool)>) {
    let (result, last) = play(setting, server, planned, true).await;
    (
        result,
        last.map(|answer| {
            (
                answer.text.clone(),
                answer.is_success() || matches!(answer.outcome, Outcome::Greeting(_)),
            )
        }),
    )
}

async fn play(
    setting: &Setting,
    server: &Server,
    planned: &Planned,
    for_answer: bool,
) -> (ScenarioResult, Option<Answer>) {
    let (started, scenario) = (Instant::now(), &planned.scenario);
    let mut scope = match setting.scope(scenario) {
        Ok(scope) => scope,
        Err(error) => return (planned.broken(error.to_string()), None),
    };
    let mut live = Live::new(setting, server, scope.world.clone());
    live.watched = for_answer.then(Vec::new);
    let mut walker = Walker::new(setting, scenario, Stage::Live(Box::new(live)));
    let flow = walker.play(&mut scope).await;
    let live = walker.live();
    let mut skip_reason = None;
    match flow {
        Err(Halt::Input(error)) => live.record.failures.push(own_mistake(error)),
        Err(Halt::Skipped(reason)) => skip_reason = Some(reason),
        Ok(()) | Err(Halt::Failed) => {}
    }
    let last = live.watched.take().and_then(|mut answers| answers.pop());
    let responsive = !live
        .record
        .failures
        .iter()
        .any(|failure| matches!(failure.kind, FindingKind::Transport | FindingKind::Session));
    walker.clean_up(&mut scope).await;
    let live = walker.live();
    live.tidy(responsive).await;
    let mut secrets: Vec<String> = server.target.secrets().map(String::from).collect();
    let mut generated: Vec<_> = live
        .accounts
        .iter()
        .map(|account| (account.registrar.id.clone(), String::new()))
        .collect();
    {
        let facts = scope.world.facts();
        secrets.extend(facts.names.secrets());
        generated.extend(facts.names.labelled());
    }
    let mut record = std::mem::take(&mut live.record);
    let (exchanges, golden_written) = (record.transcript.len(), save_golden(&mut record));
    record.seal(secrets, &generated);
    let status = if !record.failures.is_empty() {
        Status::Failed
    } else if skip_reason.is_some() {
        Status::Skipped
    } else {
        Status::Passed
    };
    let Record {
        transcript,
        failures,
        warnings,
        verified,
        failed,
        warned,
        not_validated,
        ..
    } = record;
    let duration_ms = started.elapsed().as_millis() as u64;
    let result = planned.result(status);
    (
        ScenarioResult {
            skip_reason,
            failures,
            warnings,
            duration_ms,
            exchanges,
            transcript,
            verified,
            failed,
            warned,
            not_validated,
            golden_written,
            ..result
        },
        last,
    )
}

/// A response that failed any check is never blessed.
fn save_golden(record: &mut Record) -> Vec<String> {
    let mut written = Vec::new();
    for (path, content) in std::mem::take(&mut record.new_golden) {
        if !record.failures.is_empty() {
            break;
        }
        match write_golden(&path, &content) {
            Ok(()) => written.push(crate::scenario::bundle::Location::Disk(path).to_string()),
            Err(cause) => record.failures.push(own_mistake(InputError::new(cause))),
        }
    }
    written
}

fn own_mistake(error: InputError) -> Finding {
    Finding::new(FindingKind::Scenario, &error.place, error.message)
}

impl Walker<'_> {
    async fn play(&mut self, scope: &mut Scope) -> Flow {
        let file = &self.scenario.file;
        let owners = || file.sessions.iter().filter(|spec| spec.registrar.is_none());
        let needs = owners()
            .map(|spec| account_need(spec, &self.renderer(scope)))
            .collect::<Result<Vec<_>, _>>()?;
        if let Err(trouble) = self.live().open_accounts(&needs).await {
            return Err(self.troubled(
                trouble,
                "sessions",
                &file.sessions[0].name.place,
                Vec::new(),
            ));
        }
        for spec in &file.sessions {
            let renderer = self.renderer(scope);
            let session = Session {
                name: spec.name.value.clone(),
                account: needs
                    .iter()
                    .position(|need| need.session == spec.owner())
                    .unwrap_or_default(),
                endpoint: spec.endpoint,
                source: renderer.render(&spec.source)?.typed()?,
                automatic: (!spec.is_manual())
                    .then(|| renderer.render(&spec.login))
                    .transpose()?,
                logged_in: false,
                link: None,
                cookies: Default::default(),
                last_cookie: None,
            };
            self.live().sessions.push(session);
        }
        self.live().publish_sessions();
        self.set(&file.vars, scope)?;
        self.steps(&file.steps, scope).await
    }

    /// Every step is tried. One that names a variable which an earlier failure left undefined has nothing to clean.
    async fn clean_up(&mut self, scope: &mut Scope) {
        let live = self.live();
        live.cleaning = true;
        let (ready, failed) = (!live.sessions.is_empty(), !live.record.failures.is_empty());
        for step in self.scenario.file.cleanup.chunks(1).filter(|_| ready) {
            if let (Err(Halt::Input(error)), false) = (self.steps(step, scope).await, failed) {
                self.live().record.warnings.push(own_mistake(error));
            }
        }
    }
}
