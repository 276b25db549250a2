//! Renders the parts of a step that has an action, for the rehearsal and the live run alike.

use eppspec_protocol::yaml::{InputError, Node};

use super::walk::{Flow, Halt, Stage, Walker, overlay};
use crate::scenario::{
    action::Action,
    expectation::{Capture, Expectation, Wait},
    file::entries,
    scope::{Scope, unless_unknown},
    step::{Body, Case, Step},
};

/// What goes around a command.
#[derive(Clone, Default)]
pub struct Envelope {
    /// `None` sends a fresh one, and `Some(None)` none.
    pub cl_trid: Option<Option<String>>,
    pub extension_xml: Option<String>,
}

pub struct Prepared<'s> {
    pub name: &'s str,
    pub fields: Node,
    /// `None` in a rehearsal, where a field depends on a server's answer.
    pub action: Option<Action>,
    pub envelope: Envelope,
    pub captures: Vec<Capture>,
    pub wait: Option<Wait>,
}

#[derive(Default)]
pub struct Expectations {
    pub must: Option<Expectation>,
    pub should: Option<Expectation>,
    /// Whether the step has any, even if a rehearsal cannot read them.
    pub written: bool,
}

impl Walker<'_> {
    pub async fn act(&mut self, step: &Step, case: &Case, scope: &mut Scope) -> Flow {
        match self.stage {
            Stage::Rehearsal(_) => self.rehearse(step, case, scope).map_err(|halt| match halt {
                // A value from the policy or from a fixture's caller is wrong only for this use of it.
                Halt::Input(error) if error.place.source() != step.place.source() => error
                    .place
                    .error(format!("{} (used at {})", error.message, step.place))
                    .or_at(&step.place)
                    .into(),
                other => other,
            }),
            Stage::Live(_) => self.perform(step, case, scope).await,
        }
    }

    pub async fn pipeline(&mut self, step: &Step, steps: &[Step], scope: &mut Scope) -> Flow {
        match &mut self.stage {
            Stage::Rehearsal(needs) => {
                needs.frames |= self.reach != super::walk::Reach::Never;
                self.steps(steps, scope).await
            }
            Stage::Live(_) => self.perform_pipeline(step, steps, scope).await,
        }
    }

    pub fn prepare<'s>(
        &self,
        step: &'s Step,
        case: &Case,
        scope: &Scope,
    ) -> Result<Prepared<'s>, InputError> {
        let Body::Act { name, fields } = &step.body else {
            return Err(step.place.error("this step has no action"));
        };
        let renderer = self.renderer(scope);
        let render = |fields: &Node| {
            if name == "raw" {
                self.render_raw(fields, scope)
            } else {
                renderer.render(fields)
            }
        };
        let fields = overlay(
            Some(render(fields)?),
            case.with.as_ref().map(render).transpose()?,
        )
        .unwrap_or_default();
        let mut captures = Vec::new();
        for (name, _, written) in step
            .key("capture")
            .map(entries)
            .transpose()?
            .into_iter()
            .flatten()
        {
            captures.push(Capture::parse(name, &renderer.render(written)?)?);
        }
        let wait = step
            .key("wait")
            .map(|wait| renderer.render(wait))
            .transpose()?
            .filter(|wait| !wait.is_null());
        Ok(Prepared {
            action: unless_unknown(&fields, Action::parse(name, &fields))?,
            envelope: Envelope {
                cl_trid: step
                    .key("cl_trid")
                    .map(|id| renderer.render(id)?.typed())
                    .transpose()?,
                extension_xml: step
                    .key("extension_xml")
                    .map(|xml| renderer.render_xml(xml)?.typed())
                    .transpose()?,
            },
            wait: wait
                .map(|wait| unless_unknown(&wait, Wait::parse(&wait)))
                .transpose()?
                .flatten(),
            name,
            fields,
            captures,
        })
    }

    /// Always as a mapping, so that a case can change one field.
    fn render_raw(&self, fields: &Node, scope: &Scope) -> Result<Node, InputError> {
        let renderer = self.renderer(scope);
        if fields.as_text().is_some() {
            return Ok(Node::map([("xml".into(), renderer.render_xml(fields)?)]).at(&fields.place));
        }
        let field = |(name, key, value): (&str, &Node, &Node)| {
            Ok((
                key.clone(),
                if name == "xml" {
                    renderer.render_xml(value)?
                } else {
                    renderer.render(value)?
                },
            ))
        };
        Ok(Node::map(
            entries(fields)?
                .map(field)
                .collect::<Result<Vec<_>, InputError>>()?,
        )
        .at(&fields.place))
    }

    /// Rendered after the step's captures, which they may use.
    pub fn expectations(
        &self,
        step: &Step,
        case: &Case,
        scope: &Scope,
    ) -> Result<Expectations, InputError> {
        let result = case
            .result
            .as_ref()
            .map(|result| Node::map([("result".into(), result.clone())]).at(&result.place));
        let must = overlay(
            self.overlaid(step.key("expect"), case.expect.as_ref(), scope)?,
            self.overlaid(result.as_ref(), None, scope)?,
        );
        let should = self.overlaid(step.key("should"), case.should.as_ref(), scope)?;
        let parse = |node: &Option<Node>| match node.as_ref().filter(|node| !node.is_null()) {
            Some(node) => unless_unknown(node, Expectation::parse(node, &scope.world.time_zone)),
            None => Ok(None),
        };
        Ok(Expectations {
            written: must.is_some() || should.is_some(),
            must: parse(&must)?,
            should: parse(&should)?,
        })
    }
}
