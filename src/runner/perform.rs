//! Runs one step against the server and records the outcome.

use std::time::{Duration, Instant};

use super::{
    answer::{Answer, Outcome},
    judgement::Judgement,
    live::{Live, Trouble},
    prepare::Expectations,
    record,
    rehearsal::named_requirements,
    verify::Miss,
    walk::{Flow, Halt, Stage, Walker},
};
use crate::{
    report::model::FindingKind,
    scenario::{
        requirements::Level,
        scope::Scope,
        step::{Case, Step},
    },
};

const RETRY: Duration = Duration::from_millis(500);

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
