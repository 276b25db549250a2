//! Takes a step's captures from its answer, and judges the answer by the step's expectations.

use std::time::Duration;

use eppspec_protocol::yaml::Node;

use super::{
    answer::{Answer, Outcome},
    prepare::{Expectations, Prepared},
    rehearsal::{asserts, named_requirements},
    verify::{Miss, Verifier},
    walk::{Halt, Walker},
};
use crate::scenario::{
    action::Action,
    expectation::{Expectation, Keep, Subject},
    scope::Scope,
    step::{Case, Step},
};

/// How long a server may take to close, and how long it must stay to count as open.
const CLOSING: Duration = Duration::from_secs(3);
const STAYING: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Judgement {
    pub misses: Vec<Miss>,
    pub warnings: Vec<Miss>,
    pub seen: Vec<String>,
    pub named: Vec<String>,
    pub asserted: bool,
    pub new_golden: Vec<(std::path::PathBuf, String)>,
}

impl Walker<'_> {
    pub async fn judge(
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
            .is_some_and(Expectation::names_a_result)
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
