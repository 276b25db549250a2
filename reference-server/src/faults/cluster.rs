//! Defects of a registry that has several nodes. With one they do not show.

use super::Mechanism::Script;
use super::scene::{Scene, succeeded};
use crate::interceptor::Reply;
use crate::registry::SessionId;

faults! {
    "lagging-replica" Protocol "The first info on another node does not find an object that was just created"
        => Script(|scene| Box::pin(lag(scene)));
}

async fn lag(scene: Scene<'_>) -> Reply {
    let node = scene.request.connection.node.to_string();
    let key = |verb: &str| {
        let named = |key: &str| scene.command.text(&format!("epp:{verb}/*/{key}"));
        Some(named("name").or_else(|| named("id"))?.to_lowercase())
    };
    if let Some(key) = key("info")
        && scene.note(&key).is_some_and(|writer| writer != node)
    {
        scene.forget(&key);
        return scene.answer(2303);
    }
    let reply = scene.pass().await;
    if let Some(key) = key("create").filter(|_| succeeded(&reply)) {
        scene.remember(key, node);
    }
    reply
}

pub(super) async fn stick(mut scene: Scene<'_>) -> Reply {
    if let Some(session) = scene.request.session {
        let (session, node) = (
            session.to_string(),
            scene.request.connection.node.to_string(),
        );
        match scene.note(&session) {
            None => scene.remember(session, node),
            Some(home) if home != node => scene.request.session = Some(SessionId::from_cookie("")),
            Some(_) => {}
        }
    }
    scene.pass().await
}
