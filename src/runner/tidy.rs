//! Leaving the server as the scenario found it, as far as EPP and control allow.

use eppspec_protocol::{
    command::Command,
    control::action::{Action, OnRegistrar},
    yaml::Node,
};
use serde_json::json;

use super::live::{Live, Trouble};
use crate::{
    report::model::{Finding, FindingKind},
    scenario::file::EndpointName,
};

/// An object that a step created.
#[derive(Clone)]
pub struct Created {
    /// `domain`, `host` or `contact`.
    kind: &'static str,
    name: String,
    account: usize,
}

impl Live<'_> {
    pub fn note_created(&mut self, session: usize, command: &Command) {
        let (kind, names) = match command {
            Command::DomainCreate(create) => ("domain", &create.name),
            Command::HostCreate(create) => ("host", &create.name),
            Command::ContactCreate(create) => ("contact", &create.id),
            _ => return,
        };
        let account = self.sessions[session].account;
        self.created.extend(names.iter().map(|name| Created {
            kind,
            name: name.clone(),
            account,
        }));
    }

    /// `responsive` is false after a dead connection, when more commands would only wait for more timeouts.
    pub async fn tidy(&mut self, responsive: bool) {
        for policy in std::mem::take(&mut self.policy_to_restore)
            .into_iter()
            .rev()
        {
            self.undo(Action::SetPolicy(policy)).await;
        }
        let removes = self.server.provisions() && self.server.supports("remove_registrar");
        if responsive {
            for session in 0..self.sessions.len() {
                self.log_out(session).await;
            }
            if !removes && self.server.shared {
                self.delete_created().await;
            }
        }
        for link in 0..self.links.len() {
            self.close_link(link).await;
        }
        let made: Vec<String> = self
            .accounts
            .iter()
            .filter(|account| account.provisioned)
            .map(|account| account.registrar.id.clone())
            .collect();
        for registrar in made.into_iter().filter(|_| removes && self.server.shared) {
            self.undo(Action::RemoveRegistrar(OnRegistrar { registrar }))
                .await;
        }
    }

    async fn undo(&mut self, action: Action) {
        let cause = match self.control(&action).await {
            Ok(answer) if answer.is_success() => return,
            Ok(answer) => answer.outcome.to_string(),
            Err(Trouble::Failed { message, .. } | Trouble::Skipped(message)) => message,
        };
        let message = format!("clean-up: `{}` got {cause}", action.name());
        self.record.warnings.push(Finding::new(
            FindingKind::Control,
            &Default::default(),
            message,
        ));
    }

    /// What a registry will not let go, such as the contacts of a domain in redemption, stays for its own expiry.
    async fn delete_created(&mut self) {
        let first = self.sessions.len();
        for account in 0..self.accounts.len() {
            let like = self
                .sessions
                .iter()
                .find(|session| session.account == account)
                .unwrap_or(&self.sessions[0]);
            self.sessions.push(super::sessions::Session {
                name: "clean-up".into(),
                account,
                endpoint: EndpointName::Main,
                source: None,
                ..like.twin()
            });
        }
        let mut left = std::mem::take(&mut self.created);
        // A host may be older than its last user and younger than its parent, so go round again while that helps.
        while !left.is_empty() {
            let before = left.len();
            for at in (0..before).rev() {
                match self.delete(first, &left[at]).await {
                    Ok(true) => drop(left.remove(at)),
                    Ok(false) => {}
                    Err(_) => return,
                }
            }
            if left.len() == before || !left.iter().any(|object| object.kind == "host") {
                break;
            }
        }
        for session in first..self.sessions.len() {
            self.log_out(session).await;
        }
    }

    /// Whether the object is gone. It may have been transferred, or locked by a step.
    async fn delete(&mut self, first_session: usize, object: &Created) -> Result<bool, Trouble> {
        let key = if object.kind == "contact" {
            "id"
        } else {
            "name"
        };
        let command = |verb: &str, mut fields: serde_json::Value| {
            fields[key] = json!(object.name);
            Command::from_node(&format!("{}.{verb}", object.kind), &Node::from(&fields))
                .map_err(|error| Trouble::new(FindingKind::Scenario, error))
        };
        let accounts = self.accounts.len();
        for account in (0..accounts).map(|offset| (object.account + offset) % accounts) {
            let session = first_session + account;
            let info = self.send(session, command("info", json!({}))?).await?;
            let id = &self.accounts[account].registrar.id;
            let Some(own) = info.response().filter(|info| {
                info.sponsor
                    .as_ref()
                    .is_some_and(|sponsor| sponsor.eq_ignore_ascii_case(id))
            }) else {
                continue;
            };
            if own.statuses.iter().any(|status| status == "linked") {
                return Ok(false);
            }
            let mut locks: Vec<&String> = own
                .statuses
                .iter()
                .filter(|status| status.starts_with("client"))
                .collect();
            locks.sort_by_key(|status| *status != "clientUpdateProhibited");
            for status in locks {
                self.send(
                    session,
                    command("update", json!({"rem": {"status": status}}))?,
                )
                .await?;
            }
            return Ok(self
                .send(session, command("delete", json!({}))?)
                .await?
                .is_success());
        }
        Ok(true)
    }
}
