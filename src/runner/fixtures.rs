//! `use`: running a fixture in a scope of its own.

use eppspec_protocol::yaml::{InputError, Node, suggestion};

use super::walk::{Flow, Halt, Reach, Walker};
use crate::scenario::{
    file::{FixtureFile, FixtureKind, entries},
    scope::{Scope, is_unknown, unknown},
    step::{Case, Step},
};

const MAX_FIXTURE_DEPTH: usize = 16;

impl Walker<'_> {
    pub async fn use_fixture(
        &mut self,
        name: &Node,
        step: &Step,
        case: &Case,
        scope: &mut Scope,
    ) -> Flow {
        let node = self.renderer(scope).render(name)?;
        if is_unknown(&node) && self.reach == Reach::Certain {
            return Err(node
                .place
                .error("a fixture's name cannot depend on a server's answer")
                .into());
        } else if is_unknown(&node) {
            return Ok(());
        }
        let name: String = node.typed()?;
        let fixture = self
            .setting
            .library
            .fixture(&self.scenario.origin.location, &name)
            .map_err(|error| error.or_at(&node.place))?;
        if self.fixture_depth == MAX_FIXTURE_DEPTH {
            return Err(node
                .place
                .error(format!(
                    "fixtures nest deeper than {MAX_FIXTURE_DEPTH}; does `{name}` use itself?"
                ))
                .into());
        }
        if let Some(frame) = self
            .trail
            .last_mut()
            .filter(|_| fixture.kind == FixtureKind::Setup)
        {
            frame.setup_fixture = Some(name);
        }
        let given = self
            .overlaid(step.key("with"), case.with.as_ref(), scope)?
            .unwrap_or_default();
        let mut inner = self.fixture_scope(&fixture, &given, scope)?;
        let reach = self.reach;
        self.fixture_depth += 1;
        let exports = self.fixture_exports(&fixture, &mut inner).await;
        (self.reach, self.fixture_depth) = (reach, self.fixture_depth - 1);
        let exports = exports?;
        match step.key("into") {
            Some(into) => self.assign(
                &self.renderer(scope).render(into)?.typed::<String>()?,
                &into.place,
                exports,
                scope,
            )?,
            None => entries(&exports)?.try_for_each(|(name, key, value)| {
                self.assign(name, &key.place, value.clone(), scope)
            })?,
        }
        Ok(())
    }

    fn fixture_scope(
        &self,
        fixture: &FixtureFile,
        given: &Node,
        outer: &Scope,
    ) -> Result<Scope, InputError> {
        let mut inner = Scope::new(outer.world.clone(), &outer.session);
        if !is_unknown(given) {
            let known = || {
                entries(&fixture.params)
                    .into_iter()
                    .flatten()
                    .map(|(name, ..)| name)
            };
            if let Some((name, key, _)) =
                entries(given)?.find(|(name, ..)| fixture.params.get(name).is_none())
            {
                return Err(key.place.error(format!(
                    "the fixture has no parameter `{name}`{}",
                    suggestion(name, known())
                )));
            }
        }
        for (name, key, default) in entries(&fixture.params)? {
            Scope::ensure_assignable(name).map_err(|error| error.or_at(&key.place))?;
            let value = given
                .get(name)
                .or(is_unknown(given).then_some(given))
                .cloned();
            let value = value.map_or_else(|| self.renderer(&inner).render(default), Ok)?;
            inner.replace(name, Some(value));
        }
        Ok(inner)
    }

    async fn fixture_exports(
        &mut self,
        fixture: &FixtureFile,
        inner: &mut Scope,
    ) -> Result<Node, Halt> {
        if self.reach == Reach::Never {
            return Ok(Node::map(
                entries(&fixture.exports)?.map(|(_, key, _)| (key.clone(), unknown())),
            ));
        }
        self.require(&fixture.requires, inner)?;
        self.steps(&fixture.steps, inner).await?;
        Ok(self.renderer(inner).render(&fixture.exports)?)
    }
}
