//! `for_each` and `repeat`.

use eppspec_protocol::yaml::{InputError, Node};

use super::walk::{Stage, Walker};
use crate::scenario::{
    scope::{Scope, unless_unknown},
    step::Step,
};

const MAX_REPEAT: usize = 100_000;
const MAX_REHEARSED_REPEAT: usize = 100;

impl Walker<'_> {
    /// The variables of each turn of the step's loop; one empty turn if it has none.
    pub fn turns(
        &self,
        step: &Step,
        scope: &Scope,
    ) -> Result<Vec<Vec<(&'static str, Node)>>, InputError> {
        let index = |position: usize| ("index", Node::from(&serde_json::json!(position + 1)));
        match (step.key("for_each"), step.key("repeat")) {
            (Some(_), Some(repeat)) => Err(repeat
                .place
                .error("a step has `for_each` or `repeat`, not both")),
            (Some(list), None) => {
                let list = self.renderer(scope).render(list)?;
                Ok(list
                    .items()
                    .iter()
                    .enumerate()
                    .map(|(position, item)| vec![index(position), ("item", item.clone())])
                    .collect())
            }
            (None, Some(count)) => {
                let node = self.renderer(scope).render(count)?;
                let count = unless_unknown(&node, node.typed::<usize>())?.unwrap_or(1);
                if count > MAX_REPEAT {
                    return Err(node
                        .place
                        .error(format!("`repeat` is at most {MAX_REPEAT}")));
                }
                let walked = if matches!(self.stage, Stage::Rehearsal(_)) {
                    count.min(MAX_REHEARSED_REPEAT)
                } else {
                    count
                };
                Ok((0..walked).map(|position| vec![index(position)]).collect())
            }
            (None, None) => Ok(vec![Vec::new()]),
        }
    }
}
