//! Walks a scenario's steps: variables, conditions, loops, tables and fixtures.
//!
//! The same walk serves the rehearsal, which sends nothing, and the live run.

use eppspec_protocol::yaml::{InputError, Located, Node, Place, suggestion};
use futures_util::{FutureExt, future::BoxFuture};

use super::{live::Live, rehearsal::Needs, setting::Setting, trail::Frame};
use crate::scenario::{
    Scenario,
    file::{Condition, entries},
    scope::{Scope, is_unknown, unknown},
    step::{Body, Case, Step},
    template::{Renderer, names_in},
};

/// Loops inside loops multiply.
const MAX_STEPS: usize = 500_000;

pub enum Stage<'a> {
    Rehearsal(Needs),
    Live(Box<Live<'a>>),
}

/// Why a walk ends early.
pub enum Halt {
    /// The failure has been recorded.
    Failed,
    Skipped(String),
    Input(InputError),
}

impl From<InputError> for Halt {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

pub type Flow = Result<(), Halt>;

/// Whether the steps being rehearsed would run. Live, they always do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Certain,
    Maybe,
    Never,
}

impl Reach {
    fn under(self, condition: Option<bool>) -> Self {
        self.max(condition.map_or(
            Self::Maybe,
            |holds| if holds { Self::Certain } else { Self::Never },
        ))
    }
}

pub struct Walker<'a> {
    pub setting: &'a Setting,
    pub scenario: &'a Scenario,
    pub stage: Stage<'a>,
    pub reach: Reach,
    pub trail: Vec<Frame>,
    pub fixture_depth: usize,
    steps_taken: usize,
}

/// The variables that a step has hidden, to put back after it.
type Hidden = Vec<(String, Option<Node>)>;

impl<'a> Walker<'a> {
    pub fn new(setting: &'a Setting, scenario: &'a Scenario, stage: Stage<'a>) -> Self {
        Self {
            setting,
            scenario,
            stage,
            reach: Reach::Certain,
            trail: Vec::new(),
            fixture_depth: 0,
            steps_taken: 0,
        }
    }

    pub fn renderer<'s>(&self, scope: &'s Scope) -> Renderer<'s> {
        Renderer {
            scope,
            lenient: self.reach != Reach::Certain,
        }
    }

    pub fn steps<'s>(&'s mut self, steps: &'s [Step], scope: &'s mut Scope) -> BoxFuture<'s, Flow> {
        async move {
            for step in steps {
                let reach = self.reach;
                let flow = self.step(step, scope).await;
                self.reach = reach;
                flow?;
            }
            Ok(())
        }
        .boxed()
    }

    /// Defines variables that outlive the step.
    pub fn set(&mut self, variables: &Node, scope: &mut Scope) -> Flow {
        for (name, key, value) in entries(variables)? {
            let value = self.renderer(scope).render(value)?;
            self.assign(name, &key.place, value, scope)?;
        }
        Ok(())
    }

    pub fn assign(
        &self,
        name: &str,
        place: &Place,
        value: Node,
        scope: &mut Scope,
    ) -> Result<(), InputError> {
        Scope::ensure_assignable(name).map_err(|error| error.or_at(place))?;
        label(name, &value, scope);
        match self.reach {
            Reach::Certain => drop(scope.replace(name, Some(value))),
            Reach::Never if scope.get(name).is_some() => {}
            Reach::Maybe | Reach::Never => drop(scope.replace(name, Some(unknown()))),
        }
        Ok(())
    }

    /// Whether to walk on. A rehearsal also walks a branch that is not taken, to check it.
    fn enter(&mut self, condition: Option<&Node>, scope: &Scope) -> Result<bool, InputError> {
        let Some(condition) = condition else {
            return Ok(true);
        };
        let holds = self.renderer(scope).condition(condition)?;
        if matches!(self.stage, Stage::Live(_)) {
            return Ok(holds == Some(true));
        }
        self.reach = self.reach.under(holds);
        // Behind `x is defined`, an undefined `x` is no mistake.
        Ok(holds != Some(false)
            || !condition
                .as_text()
                .is_some_and(|text| text.contains("defined")))
    }

    pub fn require(&mut self, conditions: &[Condition], scope: &Scope) -> Flow {
        for condition in conditions {
            let holds = self.renderer(scope).condition(&condition.that)?;
            if holds == Some(true) || self.reach == Reach::Never {
                continue;
            }
            match &mut self.stage {
                Stage::Rehearsal(needs) if self.reach == Reach::Certain && holds.is_some() => {
                    needs.unmet.get_or_insert_with(|| condition.why.clone());
                }
                Stage::Rehearsal(_) => {}
                Stage::Live(_) => return Err(Halt::Skipped(condition.why.clone())),
            }
            // The rest is still rehearsed, for its mistakes and for what it would have verified.
            self.reach = Reach::Maybe;
        }
        Ok(())
    }

    async fn step(&mut self, step: &Step, scope: &mut Scope) -> Flow {
        let (early, late) = match step.key("when") {
            Some(when) if reads_own_variables(step, when) => (None, Some(when)),
            when => (when, None),
        };
        if !self.enter(early, scope)? {
            return Ok(());
        }
        let (no_case, mut failed) = ([Case::default()], false);
        for turn in self.turns(step, scope)? {
            for case in if step.cases.is_empty() {
                &no_case
            } else {
                &step.cases[..]
            } {
                let (reach, session, depth) = (self.reach, scope.session.clone(), self.trail.len());
                let mut hidden: Hidden = turn
                    .iter()
                    .map(|(name, value)| {
                        (name.to_string(), scope.replace(name, Some(value.clone())))
                    })
                    .collect();
                let flow = self.once(step, case, late, scope, &mut hidden).await;
                for (name, value) in hidden.into_iter().rev() {
                    scope.replace(&name, value);
                }
                (self.reach, scope.session) = (reach, session);
                self.trail.truncate(depth);
                match flow {
                    Err(Halt::Failed) if self.can_go_on() => failed = true,
                    flow => flow?,
                }
            }
            if failed {
                return Err(Halt::Failed);
            }
        }
        Ok(())
    }

    /// After a miss the other cases of a table still run; after a dead connection or fixture they would only repeat it.
    fn can_go_on(&self) -> bool {
        matches!(&self.stage, Stage::Live(live) if live.record.last_failure_is_own())
    }

    async fn once(
        &mut self,
        step: &Step,
        case: &Case,
        when: Option<&Node>,
        scope: &mut Scope,
        hidden: &mut Hidden,
    ) -> Flow {
        self.steps_taken += 1;
        if self.steps_taken > MAX_STEPS {
            return Err(step
                .place
                .error(format!(
                    "the scenario takes more than the limit of {MAX_STEPS} steps"
                ))
                .into());
        }
        let session = case.session.as_ref().or(step.key("as"));
        let (early_session, late_session) =
            if session.is_some_and(|name| reads_own_variables(step, name)) {
                (None, session)
            } else {
                (session, None)
            };
        let (early_when, late_when) = match &case.when {
            Some(when) if reads_own_variables(step, when) => (None, Some(when)),
            when => (when.as_ref(), None),
        };
        self.switch_session(early_session, scope)?;
        if !self.enter(early_when, scope)? {
            return Ok(());
        }
        for variables in step.key("vars").into_iter().chain([&case.vars]) {
            for (name, key, value) in entries(variables)? {
                Scope::ensure_assignable(name).map_err(|error| error.or_at(&key.place))?;
                let value = self.renderer(scope).render(value)?;
                label(name, &value, scope);
                hidden.push((name.to_owned(), scope.replace(name, Some(value))));
            }
        }
        if !(self.enter(when, scope)? && self.enter(late_when, scope)?) {
            return Ok(());
        }
        self.switch_session(late_session, scope)?;
        self.open_frame(step, case, scope)?;
        let asserted_before = self.assertions();
        let before = self.watch(step, scope).await?;
        match &step.body {
            Body::Set(variables) => self.set(variables, scope)?,
            Body::Group(steps) => self.steps(steps, scope).await?,
            Body::Use(name) => self.use_fixture(name, step, case, scope).await?,
            Body::Pipeline(steps) => self.pipeline(step, steps, scope).await?,
            Body::Act { .. } => self.act(step, case, scope).await?,
        }
        self.ensure_unchanged(step, before, scope).await?;
        self.close_frame(step, asserted_before)
    }

    fn switch_session(&self, name: Option<&Node>, scope: &mut Scope) -> Result<(), InputError> {
        let Some(name) = name
            .map(|name| self.renderer(scope).render(name))
            .transpose()?
        else {
            return Ok(());
        };
        // A shared fixture may name, in a branch that is not taken, a session that this scenario has no use for.
        if !is_unknown(&name)
            && !name.is_null()
            && (self.reach != Reach::Never || self.fixture_depth == 0)
        {
            scope.session = self.known_session(&name.typed()?)?.into();
        }
        Ok(())
    }

    pub fn known_session<'n>(&self, name: &'n Located<String>) -> Result<&'n str, InputError> {
        let sessions = || {
            self.scenario
                .file
                .sessions
                .iter()
                .map(|spec| spec.name.as_str())
        };
        if sessions().any(|known| known == name.value) {
            return Ok(name);
        }
        Err(name.place.error(format!(
            "`{}` is not declared in `sessions`{}",
            name.value,
            suggestion(name, sessions())
        )))
    }

    /// Renders a step's value with a case's laid over it.
    pub fn overlaid(
        &self,
        base: Option<&Node>,
        over: Option<&Node>,
        scope: &Scope,
    ) -> Result<Option<Node>, InputError> {
        let render = |node: Option<&Node>| {
            node.map(|node| self.renderer(scope).render(node))
                .transpose()
        };
        Ok(overlay(render(base)?, render(over)?))
    }
}

pub fn overlay(base: Option<Node>, over: Option<Node>) -> Option<Node> {
    match (base, over) {
        (Some(base), Some(_)) if is_unknown(&base) => Some(base),
        (Some(base), Some(over)) if !over.is_null() => Some(base.merged(&over)),
        (base, over) => base.or(over),
    }
}

/// Whether an expression must wait for the step's loop and `vars`.
fn reads_own_variables(step: &Step, expression: &Node) -> bool {
    let looping = step.key("for_each").or(step.key("repeat")).is_some();
    let declared = || {
        step.key("vars")
            .into_iter()
            .chain(step.cases.iter().map(|case| &case.vars))
            .filter(|variables| !variables.is_null())
    };
    let is_own = |name: &String| {
        looping && (name == "item" || name == "index")
            || declared().any(|variables| variables.get(name).is_some())
    };
    (looping || declared().next().is_some()) && names_in(expression).iter().any(is_own)
}

/// Golden files call a generated value after the variable that holds it.
fn label(name: &str, value: &Node, scope: &Scope) {
    if let Some(text) = value.as_text() {
        scope.world.facts().names.relabel(text, name);
    }
    for (key, _, field) in entries(value).into_iter().flatten() {
        if let Some(text) = field.as_text() {
            scope
                .world
                .facts()
                .names
                .relabel(text, &format!("{name}.{key}"));
        }
    }
}
