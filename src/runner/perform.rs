//! Runs one step against the server and judges what comes back.

use std::time::{Duration, Instant};

use eppspec_protocol::yaml::Node;

use super::{
    answer::{Answer, Outcome},
    live::{Live, Trouble},
    prepare::{Expectations, Prepared},
    record,
    rehearsal::{asserts, named_requirements},
    verify::{Miss, Verifier},
    walk::{Flow, Halt, Stage, Walker},
};
use crate::{
    report::model::FindingKind,
    scenario::{
        action::Action,
        expectation::{Keep, Subject},
        requirements::Level,
        scope::Scope,
        step::{Case, Step},
    },
};

/// How long a server may take to close, and how long it must stay to count as open.
const CLOSING: Duration = Duration::from_secs(3);
const STAYING: Duration = Duration::from_millis(100);
const RETRY: Duration = Duration::from_millis(500);

#[derive(Default)]
struct Judgement {
    misses: Vec<Miss>,
    warnings: Vec<Miss>,
    seen: Vec<String>,
    named: Vec<String>,
    asserted: bool,
    new_golden: Vec<(std::path::PathBuf, String)>,
}

impl<'a> Walker<'a> {
    pub fn live(&mut self) -> &mut Live<'a> {
        match &mut self.stage {
            Stage::Live(live) => live,
            Stage::Rehearsal(_) => unreachable!("a rehearsal performs nothing"),
        }
    }

    pub async fn perform(&mut self, step: &Step, case: &Case, scope: &mut Scope) -> Flow {
        let prepared = self.prepare(step, case, scope)?;
        let started = Instant::now();
        let (answer, judgement) = loop {
            let live = self.live();
            live.record.place = step.place.clone();
            let answer = match live
                .dispatch(live.session_named(&scope.session), &prepared)
                .await
            {
                Ok(answer) => answer,
                Err(trouble) => {
                    let named = named_requirements(
                        prepared.action.as_ref(),
                        &Expectations::default(),
                        &self.setting.library.requirements,
                    );
                    return Err(self.troubled(trouble, prepared.name, &step.place, named));
                }
            };
            let judgement = self.judge(step, case, &prepared, &answer, scope).await?;
            match &prepared.wait {
                Some(wait)
                    if !judgement.misses.is_empty()
                        && started.elapsed() < wait.timeout.to_std() =>
                {
                    tokio::time::sleep(
                        wait.every
                            .map_or(RETRY, |every| every.to_std())
                            .min(wait.timeout.to_std()),
                    )
                    .await;
                }
                _ => break (answer, judgement),
            }
        };
        let flow = self.conclude(prepared.name, judgement, &answer);
        self.live()
            .watched
            .iter_mut()
            .zip([answer])
            .for_each(|(watched, answer)| watched.push(answer));
        flow
    }

    pub async fn perform_pipeline(
        &mut self,
        pipeline: &Step,
        steps: &[Step],
        scope: &mut Scope,
    ) -> Flow {
        let no_case = Case::default();
        let prepared = steps
            .iter()
            .map(|step| self.prepare(step, &no_case, scope))
            .collect::<Result<Vec<_>, _>>()?;
        let live = self.live();
        live.record.place = pipeline.place.clone();
        let answers = match live
            .dispatch_all(live.session_named(&scope.session), &prepared)
            .await
        {
            Ok(answers) => answers,
            Err(trouble) => {
                return Err(self.troubled(trouble, "pipeline", &pipeline.place, Vec::new()));
            }
        };
        for ((step, prepared), answer) in steps.iter().zip(&prepared).zip(&answers) {
            let asserted_before = self.assertions();
            self.open_frame(step, &no_case, scope)?;
            let judgement = self.judge(step, &no_case, prepared, answer, scope).await?;
            self.conclude(prepared.name, judgement, answer)?;
            self.close_frame(step, asserted_before)?;
        }
        Ok(())
    }

    async fn judge(
        &mut self,
        step: &Step,
        case: &Case,
        prepared: &Prepared<'_>,
        answer: &Answer,
        scope: &mut Scope,
    ) -> Result<Judgement, Halt> {
        let uncaptured = self.capture(prepared, answer, scope)?;
        let expectations = match self.expectations(step, case, scope) {
            // They may rest on what could not be captured, and then that is the failure to report.
            Err(_) if !uncaptured.is_empty() => {
                return Ok(Judgement {
                    misses: uncaptured,
                    ..Judgement::default()
                });
            }
            expectations => expectations?,
        };
        let blocks = || {
            [&expectations.must, &expectations.should]
                .into_iter()
                .flatten()
                .flat_map(|all| all.blocks())
        };
        let live = self.live();
        let closed_after = match blocks()
            .filter_map(|block| block.then_closed.as_ref())
            .map(|closed| closed.value)
            .max()
        {
            Some(closing) => Some(
                live.closes_within(
                    live.session_named(&scope.session),
                    if closing { CLOSING } else { STAYING },
                )
                .await,
            ),
            None => None,
        };
        let open_result = live.watched.is_some()
            || blocks().any(|block| {
                block
                    .matchers
                    .iter()
                    .any(|(subject, _)| matches!(subject, Subject::HttpStatus))
            });
        let (setting, scenario) = (self.setting, self.scenario);
        let mut verifier = Verifier {
            setting,
            scenario,
            world: &scope.world,
            answer,
            closed_after,
            seen: Vec::new(),
            new_golden: Vec::new(),
        };
        let mut misses =
            match unexpected_result(prepared, &expectations, answer).filter(|_| !open_result) {
                Some(message) => vec![Miss::new(&step.place, message)],
                None => expectations
                    .must
                    .iter()
                    .flat_map(|must| verifier.misses(must))
                    .collect(),
            };
        if misses.is_empty() {
            misses = uncaptured;
        }
        let warnings = expectations
            .should
            .iter()
            .filter(|_| misses.is_empty())
            .flat_map(|should| verifier.misses(should))
            .collect();
        match &prepared.action {
            Some(Action::PollFind(search)) if !search.message.is_empty() => verifier.saw_message(),
            Some(Action::Command(command)) => verifier
                .seen
                .extend([command.name(), command.action()].map(String::from)),
            Some(Action::Login(_)) => verifier.seen.push(prepared.name.to_owned()),
            _ => {}
        }
        let named = named_requirements(
            prepared.action.as_ref(),
            &expectations,
            &setting.library.requirements,
        );
        Ok(Judgement {
            misses,
            warnings,
            named,
            seen: verifier.seen,
            new_golden: verifier.new_golden,
            asserted: asserts(prepared, &expectations),
        })
    }

    /// Sets the step's captures, and returns a miss for each that found nothing.
    fn capture(
        &self,
        prepared: &Prepared,
        answer: &Answer,
        scope: &mut Scope,
    ) -> Result<Vec<Miss>, Halt> {
        let mut misses = Vec::new();
        for capture in &prepared.captures {
            let found = answer.select(&capture.xpath).unwrap_or_default();
            let value = match (&capture.keep, found.first()) {
                (Keep::All, _) => Node::list(found.iter().map(|value| value.trim().into())),
                (_, Some(first)) => first.trim().into(),
                (Keep::FirstOr(default), None) => default.clone(),
                (Keep::First, None) => {
                    misses.push(Miss::new(
                        &capture.place,
                        format!(
                            "got {}, with nothing at {} to capture",
                            answer.outcome, capture.xpath
                        ),
                    ));
                    "".into()
                }
            };
            self.assign(
                &capture.name,
                &capture.place,
                value.at(&capture.place),
                scope,
            )?;
        }
        Ok(misses)
    }

    fn conclude(&mut self, action: &str, judgement: Judgement, answer: &Answer) -> Flow {
        if !judgement.warnings.is_empty() {
            let lists = &self.setting.library.requirements;
            let is_should = |id: &String| {
                lists
                    .get(id)
                    .is_some_and(|listed| matches!(listed.level, Some(Level::Should)))
            };
            let warned: Vec<String> = self
                .being_verified()
                .into_iter()
                .filter(is_should)
                .collect();
            self.live().record.warned.extend(warned);
        }
        for miss in judgement.warnings {
            let warning = record::finding(
                FindingKind::Expectation,
                action,
                miss,
                &self.trail,
                answer.exchange,
            );
            self.live().record.warnings.push(warning);
        }
        if judgement.misses.is_empty() {
            let record = &mut self.live().record;
            record.assertions += usize::from(judgement.asserted);
            record.verified.extend(judgement.seen);
            record.new_golden.extend(judgement.new_golden);
            return Ok(());
        }
        let kind = if matches!(answer.outcome, Outcome::Closed(_)) {
            FindingKind::Transport
        } else {
            FindingKind::Expectation
        };
        judgement.misses.into_iter().for_each(|miss| {
            self.fail(kind, action, miss, answer.exchange, judgement.named.clone())
        });
        Err(Halt::Failed)
    }

    fn being_verified(&self) -> Vec<String> {
        self.trail
            .iter()
            .flat_map(|frame| frame.verifies.clone())
            .collect()
    }

    pub fn troubled(
        &mut self,
        trouble: Trouble,
        action: &str,
        place: &eppspec_protocol::yaml::Place,
        named: Vec<String>,
    ) -> Halt {
        match trouble {
            Trouble::Skipped(reason) => Halt::Skipped(reason),
            Trouble::Failed {
                kind,
                message,
                exchange,
            } => {
                self.fail(
                    kind,
                    if kind == FindingKind::Session {
                        "session"
                    } else {
                        action
                    },
                    Miss::new(place, message),
                    exchange,
                    named,
                );
                Halt::Failed
            }
        }
    }

    pub fn fail(
        &mut self,
        kind: FindingKind,
        action: &str,
        miss: Miss,
        exchange: Option<usize>,
        named: Vec<String>,
    ) {
        let finding = record::finding(kind, action, miss, &self.trail, exchange);
        // What a broken fixture or session kept from running is untried, not failed.
        let failed = if finding.is_blocker() {
            Vec::new()
        } else {
            [named, self.being_verified()].concat()
        };
        let live = self.live();
        if live.cleaning {
            live.record.warnings.push(finding);
        } else {
            live.record.failed.extend(failed);
            live.record.failures.push(finding);
        }
    }
}

/// Judges the result of a step that names none.
fn unexpected_result(
    prepared: &Prepared,
    expectations: &Expectations,
    answer: &Answer,
) -> Option<String> {
    let names_one = |expectation: &Option<_>| {
        expectation
            .as_ref()
            .is_some_and(crate::scenario::expectation::Expectation::names_a_result)
    };
    let (fine, wanted) = match prepared.name {
        _ if names_one(&expectations.must) => return None,
        _ if names_one(&expectations.should) => (
            !matches!(answer.outcome, Outcome::Closed(_) | Outcome::HttpError(_))
                || prepared.name == "connect",
            "an answer",
        ),
        "hello" | "connect" => (matches!(answer.outcome, Outcome::Greeting(_)), "a greeting"),
        _ => (answer.is_success(), "success"),
    };
    (!fine).then(|| format!("got {}, expected {wanted}", answer.outcome))
}
