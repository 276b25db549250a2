//! Sending EPP commands, with the logging in and out that goes with them.

use eppspec_protocol::{
    command::{Command, Login, Logout},
    response::Greeting,
    yaml::Node,
};
use serde_json::json;

use super::{
    answer::{Answer, Outcome},
    live::{Live, Trouble},
    prepare::Envelope,
    sessions::Request,
};
use crate::{report::model::FindingKind, scenario::names::transaction_id};

/// The results of a login that was turned down for its credentials.
const BAD_CREDENTIALS: [u16; 2] = [2200, 2501];

impl Live<'_> {
    pub fn request(&self, command: &Command, envelope: &Envelope) -> Request {
        let cl_trid = envelope
            .cl_trid
            .clone()
            .unwrap_or_else(|| Some(transaction_id()));
        let mut extensions = self.server.target.extra_xml_for(command);
        extensions.extend(envelope.extension_xml.as_deref());
        command.to_xml(cl_trid.as_deref(), &extensions).into()
    }

    /// Sends a command of the engine's own.
    pub async fn send(
        &mut self,
        session: usize,
        command: impl Into<Command>,
    ) -> Result<Answer, Trouble> {
        self.ensure_logged_in(session).await?;
        self.exchange(session, self.request(&command.into(), &Envelope::default()))
            .await
    }

    pub async fn login_command(
        &mut self,
        session: usize,
        overrides: &Node,
    ) -> Result<Command, Trouble> {
        let greeting = match &self.setting.greeting {
            Some(greeting) => greeting,
            None => &self.own_greeting(session).await?,
        };
        let usual = Login::usual(
            &self.server.target,
            &self.accounts[self.sessions[session].account].registrar,
            greeting,
        );
        let passwords: Vec<&str> = usual
            .password
            .iter()
            .map(|password| password.expose())
            .collect();
        let usual = Node::from(&json!({
            "id": usual.id, "password": passwords, "version": usual.version, "lang": usual.lang,
            "objects": usual.objects, "extensions": usual.extensions,
        }));
        let fields = if overrides.is_null() {
            usual
        } else {
            usual.merged(overrides)
        };
        Command::from_node("login", &fields)
            .map_err(|error| Trouble::new(FindingKind::Scenario, error))
    }

    /// For a server that gave no greeting when the run began.
    async fn own_greeting(&mut self, session: usize) -> Result<Greeting, Trouble> {
        let answer = self.connect(session, &Default::default()).await?;
        match &answer.outcome {
            Outcome::Greeting(greeting) => Ok(greeting.clone()),
            other => Err(Trouble::over(
                &answer,
                FindingKind::Transport,
                format!("got {other}, expected a greeting"),
            )),
        }
    }

    async fn log_in(
        &mut self,
        session: usize,
        overrides: &Node,
        envelope: &Envelope,
    ) -> Result<Answer, Trouble> {
        let command = self.login_command(session, overrides).await?;
        let answer = self
            .exchange(session, self.request(&command, envelope))
            .await?;
        if let Command::Login(login) = &command
            && let (true, [id], [password]) =
                (answer.is_success(), &login.id[..], &login.new_password[..])
            && let Some(account) = self
                .accounts
                .iter_mut()
                .find(|account| account.registrar.id == *id)
        {
            account.registrar.password = password.clone();
            self.publish_sessions();
        }
        Ok(answer)
    }

    /// A login that a step asked for.
    pub async fn log_in_as_told(
        &mut self,
        session: usize,
        overrides: &Node,
        envelope: &Envelope,
    ) -> Result<Answer, Trouble> {
        let answer = self.log_in(session, overrides, envelope).await?;
        let borrowed = !self.accounts[self.sessions[session].account].provisioned;
        if borrowed
            && answer
                .code()
                .is_some_and(|code| BAD_CREDENTIALS.contains(&code))
        {
            // A good login resets the count of failures that would otherwise lock the account.
            self.visit(session).await?;
        }
        Ok(answer)
    }

    pub async fn ensure_logged_in(&mut self, session: usize) -> Result<(), Trouble> {
        match self.sessions[session]
            .automatic
            .clone()
            .filter(|_| !self.sessions[session].logged_in)
        {
            Some(overrides) => self
                .log_in_automatically(session, &overrides)
                .await
                .map(drop),
            None => Ok(()),
        }
    }

    async fn log_in_automatically(
        &mut self,
        session: usize,
        overrides: &Node,
    ) -> Result<Answer, Trouble> {
        let account = &self.accounts[self.sessions[session].account];
        let (id, borrowed) = (account.registrar.id.clone(), !account.provisioned);
        if self.server.has_refused(&id) {
            return Err(Trouble::Skipped(format!(
                "blocked: the login of {id} was refused, and trying again could lock it"
            )));
        }
        let (message, exchange) = match self.log_in(session, overrides, &Envelope::default()).await
        {
            Ok(answer) if answer.is_success() => {
                self.server.note_login(true);
                self.record.verified.insert("login".into());
                return Ok(answer);
            }
            Ok(answer) => {
                if borrowed
                    && overrides.is_null()
                    && answer
                        .code()
                        .is_some_and(|code| BAD_CREDENTIALS.contains(&code))
                {
                    self.server.note_refused(&id);
                }
                (format!("got {}", answer.outcome), answer.exchange)
            }
            Err(Trouble::Failed {
                message, exchange, ..
            }) => (message, exchange),
            Err(skipped) => return Err(skipped),
        };
        self.server.note_login(false);
        Err(Trouble::Failed {
            kind: FindingKind::Session,
            message: format!("{id} cannot log in: {message}"),
            exchange,
        })
    }

    /// Logs in and out on a session of its own, and returns the answer to the login.
    pub async fn visit(&mut self, like: usize) -> Result<Answer, Trouble> {
        self.sessions.push(self.sessions[like].twin());
        let visitor = self.sessions.len() - 1;
        // Under another name, so that its cookie is not published as that of the session it copies.
        self.sessions[visitor].name.push('\'');
        let answer = self.log_in_automatically(visitor, &Node::default()).await;
        self.log_out(visitor).await;
        self.sessions.pop();
        answer
    }

    /// Ends the session if it is open. A server that has already ended it is no failure.
    pub async fn log_out(&mut self, session: usize) {
        if self.sessions[session].logged_in {
            let _ = self
                .exchange(
                    session,
                    self.request(&Logout {}.into(), &Envelope::default()),
                )
                .await;
        }
        self.sessions[session].logged_in = false;
        self.sessions[session].cookies = Default::default();
        if !self.is_http() {
            self.disconnect(session).await;
        }
    }
}
