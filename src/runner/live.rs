//! The state of a scenario that is running against a server.

use std::sync::Arc;

use eppspec_protocol::{control::action::SetPolicy, target::Registrar};

use super::{
    answer::Answer,
    record::Record,
    sessions::{Link, Session},
    setting::Setting,
    tidy::Created,
    venue::Server,
};
use crate::{report::model::FindingKind, scenario::world::World};

/// What stopped an action before it had an answer to judge.
pub enum Trouble {
    Failed {
        kind: FindingKind,
        message: String,
        exchange: Option<usize>,
    },
    /// This machine or target cannot do it.
    Skipped(String),
}

impl Trouble {
    pub fn new(kind: FindingKind, message: impl ToString) -> Self {
        Self::Failed {
            kind,
            message: message.to_string(),
            exchange: None,
        }
    }

    pub fn over(answer: &Answer, kind: FindingKind, message: String) -> Self {
        Self::Failed {
            kind,
            message,
            exchange: answer.exchange,
        }
    }
}

pub struct Account {
    pub registrar: Registrar,
    /// Made for this scenario, as opposed to borrowed from the target.
    pub provisioned: bool,
    /// Poll messages that were acknowledged on the way to another.
    pub passed_over: Vec<Answer>,
}

pub struct Live<'a> {
    pub setting: &'a Setting,
    pub server: &'a Server,
    pub world: Arc<World>,
    pub record: Record,
    pub accounts: Vec<Account>,
    pub sessions: Vec<Session>,
    pub links: Vec<Link>,
    pub created: Vec<Created>,
    /// In the order of the changes that they undo.
    pub policy_to_restore: Vec<SetPolicy>,
    /// Collects answers while the steps of an `unchanged` run.
    pub watched: Option<Vec<Answer>>,
    /// During clean-up, a failure is only a warning.
    pub cleaning: bool,
}

impl<'a> Live<'a> {
    pub fn new(setting: &'a Setting, server: &'a Server, world: Arc<World>) -> Self {
        world.facts().clock_offset = server.clock_offset();
        Self {
            setting,
            server,
            world,
            record: Record::default(),
            accounts: Vec::new(),
            sessions: Vec::new(),
            links: Vec::new(),
            created: Vec::new(),
            policy_to_restore: Vec::new(),
            watched: None,
            cleaning: false,
        }
    }

    /// Shows templates the current state of the sessions.
    pub fn publish_sessions(&self) {
        let mut facts = self.world.facts();
        for session in &self.sessions {
            let Some(published) = facts.sessions.get_mut(&session.name) else {
                continue;
            };
            let account = &self.accounts[session.account].registrar;
            published.id.clone_from(&account.id);
            account
                .password
                .expose()
                .clone_into(&mut published.password);
            published.cookie.clone_from(&session.last_cookie);
        }
    }
}
