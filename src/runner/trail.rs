//! The steps on the way to the current one, and the requirements that they verify.

use eppspec_protocol::yaml::{InputError, Located, Place};

use super::walk::{Flow, Reach, Stage, Walker};
use crate::scenario::{
    scope::{Scope, is_unknown},
    step::{Body, Case, Step},
};

/// One step on the way to the current one.
#[derive(Clone, Default)]
pub struct Frame {
    pub title: Option<String>,
    /// The line of the table, or else the `use`.
    pub via: Option<Place>,
    pub setup_fixture: Option<String>,
    pub verifies: Vec<String>,
}

impl Walker<'_> {
    pub fn open_frame(
        &mut self,
        step: &Step,
        case: &Case,
        scope: &Scope,
    ) -> Result<(), InputError> {
        let renderer = self.renderer(scope);
        let title = case
            .title
            .as_ref()
            .or(step.key("title"))
            .map(|title| renderer.render(title)?.typed())
            .transpose()?;
        let mut verifies = Vec::new();
        for written in step.key("verifies").into_iter().chain(&case.verifies) {
            for id in renderer
                .render(written)?
                .items()
                .iter()
                .filter(|id| !is_unknown(id) && !id.is_null())
            {
                let id: Located<String> = id.typed()?;
                if self.reach != Reach::Never {
                    self.setting.library.requirements.ensure_listed(&id)?;
                }
                verifies.push(id.value);
            }
        }
        let via = case
            .place
            .source()
            .map(|_| case.place.clone())
            .or_else(|| matches!(step.body, Body::Use(_)).then(|| step.place.clone()));
        self.trail.push(Frame {
            title,
            via,
            setup_fixture: None,
            verifies,
        });
        Ok(())
    }

    /// Credits the step's requirements, if it asserted anything.
    pub fn close_frame(&mut self, step: &Step, asserted_before: usize) -> Flow {
        let asserted = self.assertions() > asserted_before;
        let verifies = self.trail.pop().unwrap_or_default().verifies;
        match &mut self.stage {
            Stage::Live(live) if asserted => live.record.verified.extend(verifies),
            Stage::Live(_) => {}
            Stage::Rehearsal(_)
                if !asserted && !verifies.is_empty() && self.reach == Reach::Certain =>
            {
                return Err(step
                    .place
                    .error("this step `verifies` a requirement but has no `expect` or `should`")
                    .into());
            }
            Stage::Rehearsal(needs) if self.reach != Reach::Never => needs.claims.extend(verifies),
            Stage::Rehearsal(_) => {}
        }
        Ok(())
    }

    pub fn assertions(&self) -> usize {
        match &self.stage {
            Stage::Rehearsal(needs) => needs.assertions,
            Stage::Live(live) => live.record.assertions,
        }
    }
}
