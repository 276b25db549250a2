//! Carries out an action of any kind.

use eppspec_protocol::{
    command::Command,
    drop_list,
    target::Address,
    transport::{self, FrameOptions, SESSION_COOKIE},
};

use super::{
    answer::Answer,
    live::{Live, Trouble},
    prepare::Prepared,
    sessions::Request,
};
use crate::{
    report::model::FindingKind,
    scenario::action::{Action, Raw},
};

impl Live<'_> {
    pub async fn dispatch(
        &mut self,
        session: usize,
        prepared: &Prepared<'_>,
    ) -> Result<Answer, Trouble> {
        let target = &self.server.target;
        match prepared.action.as_ref().ok_or_else(|| {
            Trouble::new(
                FindingKind::Scenario,
                "the step's fields cannot be worked out",
            )
        })? {
            Action::Command(command) => {
                self.ensure_logged_in(session).await?;
                let answer = self
                    .exchange(session, self.request(command, &prepared.envelope))
                    .await?;
                if answer.is_success() {
                    self.note_created(session, command);
                }
                Ok(answer)
            }
            Action::Login(overrides) => {
                self.log_in_as_told(session, overrides, &prepared.envelope)
                    .await
            }
            Action::Raw(raw) => {
                self.ensure_logged_in(session).await?;
                self.exchange(session, raw_request(raw)).await
            }
            Action::PollFind(search) => self.find_message(session, search).await,
            Action::PollNone(search) => self.ensure_no_message(session, search).await,
            Action::PollDrain => self.drain(session).await,
            Action::Credit => self.visit(session).await,
            Action::Connect(how) => self.connect(session, how).await,
            Action::Disconnect => {
                self.disconnect(session).await;
                Ok(Answer::done())
            }
            Action::Cookie(value) => {
                let cookies = &mut self.sessions[session].cookies;
                match value {
                    Some(value) => cookies.set(SESSION_COOKIE, value),
                    None => cookies.remove(SESSION_COOKIE),
                }
                Ok(Answer::done())
            }
            Action::Whois(name) => self.look_up("whois", target.whois.as_ref(), name).await,
            Action::Das(name) => self.look_up("das", target.das.as_ref(), name).await,
            Action::DropList => self.drop_list().await,
            Action::Control(action) => self.control(action).await,
        }
    }

    pub async fn dispatch_all(
        &mut self,
        session: usize,
        prepared: &[Prepared<'_>],
    ) -> Result<Vec<Answer>, Trouble> {
        if prepared.first().is_some_and(|first| first.name != "login") {
            self.ensure_logged_in(session).await?;
        }
        let (mut requests, mut commands) = (Vec::new(), Vec::<Option<&Command>>::new());
        for Prepared {
            action, envelope, ..
        } in prepared
        {
            commands.push(if let Some(Action::Command(command)) = action {
                Some(command)
            } else {
                None
            });
            requests.push(match action {
                Some(Action::Command(command)) => self.request(command, envelope),
                Some(Action::Raw(raw)) => raw_request(raw),
                Some(Action::Login(overrides)) => {
                    let login = self.login_command(session, overrides).await?;
                    self.request(&login, envelope)
                }
                _ => {
                    return Err(Trouble::new(
                        FindingKind::Scenario,
                        "a pipeline holds only EPP commands and `raw`",
                    ));
                }
            });
        }
        let answers = self.exchange_all(session, &requests).await?;
        for (command, _) in commands
            .iter()
            .zip(&answers)
            .filter(|(_, answer)| answer.is_success())
        {
            command.inspect(|command| self.note_created(session, command));
        }
        Ok(answers)
    }

    async fn look_up(
        &mut self,
        service: &str,
        address: Option<&Address>,
        name: &str,
    ) -> Result<Answer, Trouble> {
        let address =
            address.ok_or_else(|| Trouble::Skipped(format!("the target has no `{service}`")))?;
        let text = transport::query(&self.server.target, address, name)
            .await
            .map_err(|error| Trouble::new(FindingKind::Transport, error))?;
        let mut answer = Answer::of_whois(text);
        answer.exchange = Some(self.record.exchange(
            service,
            Some(name.to_owned()),
            Some(answer.text.clone()),
        ));
        Ok(answer)
    }

    async fn drop_list(&mut self) -> Result<Answer, Trouble> {
        let url = self
            .server
            .target
            .drop_list_url
            .as_ref()
            .ok_or_else(|| Trouble::Skipped("the target has no `drop_list_url`".into()))?;
        let bytes = transport::get(&self.server.target, url)
            .await
            .map_err(|error| Trouble::new(FindingKind::Transport, error))?;
        let entries = drop_list::parse("the drop list", &bytes, &self.world.time_zone)
            .map_err(|error| Trouble::new(FindingKind::Transport, error))?;
        let mut answer =
            Answer::of_drop_list(String::from_utf8_lossy(&bytes).into_owned(), &entries);
        answer.exchange = Some(self.record.exchange(
            "drop list",
            Some(format!("GET {url}")),
            Some(answer.text.clone()),
        ));
        Ok(answer)
    }
}

fn raw_request(raw: &Raw) -> Request {
    Request {
        bytes: raw.bytes.clone(),
        frame: FrameOptions {
            length: raw.length,
            pieces: raw.pieces,
        },
    }
}
