//! Stops one of the target's nodes in mid-drop, and starts it again.

use eppspec_protocol::control::action::{Action, OnNode};

use crate::Error;
use crate::registrars::Registrars;
use crate::users::Generator;

pub(crate) fn ensure_possible(registrars: &Registrars) -> Result<(), Error> {
    let (target, file) = (&registrars.setting.target, &registrars.setting.file);
    let Some(node) = file.stop_node().map(|stop| stop.node.get()) else {
        return Ok(());
    };
    let obstacle = match target.nodes.len() {
        0 | 1 => "the target lists no two `nodes`".into(),
        count if node > count => format!("the target has {count} `nodes`, not {node}"),
        _ if target.drop_url.is_some() && target.drop_nodes.is_empty() => {
            "the drop goes to `drop_url`, and the target lists no `drop_nodes`".into()
        }
        _ if ["stop_node", "start_node"]
            .iter()
            .any(|it| registrars.control(it).is_none()) =>
        {
            "the target has no control with `stop_node` and `start_node`".into()
        }
        _ => return Ok(()),
    };
    Err(Error::input(format!(
        "`drop.stop_node` cannot be done: {obstacle}"
    )))
}

/// Waits for the time and stops the node. `None` if there is none to stop, or it is another worker's to.
pub(crate) async fn begin(
    registrars: &Registrars,
    generator: &Generator,
) -> Option<Result<(), String>> {
    let time = generator.drop_time.as_ref()?.outage?;
    let is_due = registrars.layout.share.index == 0 && generator.stop.sleep_until(time).await;
    is_due.then_some(())?;
    order(registrars, "stop_node", Action::StopNode).await
}

pub(crate) async fn end(registrars: &Registrars) -> Option<Result<(), String>> {
    order(registrars, "start_node", Action::StartNode).await
}

async fn order(
    registrars: &Registrars,
    name: &str,
    action: fn(OnNode) -> Action,
) -> Option<Result<(), String>> {
    let node = registrars.setting.file.stop_node()?.node.get();
    let answer = registrars
        .control(name)?
        .send(&action(OnNode { node }))
        .await;
    Some(
        answer
            .map(drop)
            .map_err(|error| format!("control's {name} failed: {error}")),
    )
}
