//! `unchanged`: the same questions before and after a step must get the same answers.

use super::{
    answer::Answer,
    verify::Miss,
    walk::{Flow, Halt, Stage, Walker},
};
use crate::{
    golden,
    report::model::FindingKind,
    scenario::{scope::Scope, step::Step},
};

impl Walker<'_> {
    /// The answers to the step's `unchanged`, whatever their results.
    pub async fn watch(&mut self, step: &Step, scope: &mut Scope) -> Result<Vec<Answer>, Halt> {
        if step.unchanged.is_empty() || matches!(self.stage, Stage::Rehearsal(_)) {
            return self
                .steps(&step.unchanged, scope)
                .await
                .map(|()| Vec::new());
        }
        let outer = self.live().watched.replace(Vec::new());
        let flow = self.steps(&step.unchanged, scope).await;
        let answers = std::mem::replace(&mut self.live().watched, outer);
        flow.map(|()| answers.unwrap_or_default())
    }

    pub async fn ensure_unchanged(
        &mut self,
        step: &Step,
        before: Vec<Answer>,
        scope: &mut Scope,
    ) -> Flow {
        let Some(written) = step.key("unchanged") else {
            return Ok(());
        };
        if let Stage::Rehearsal(needs) = &mut self.stage {
            needs.assertions += 1;
            return Ok(());
        }
        for (before, after) in before.iter().zip(self.watch(step, scope).await?) {
            if let Some(diff) = golden::same_answer(before.xml(), after.xml()) {
                let miss = Miss {
                    diff: Some(diff),
                    ..Miss::new(
                        &written.place,
                        "the step changed what should stay unchanged",
                    )
                };
                self.fail(
                    FindingKind::Expectation,
                    "unchanged",
                    miss,
                    after.exchange,
                    Vec::new(),
                );
                return Err(Halt::Failed);
            }
        }
        self.live().record.assertions += 1;
        Ok(())
    }
}
