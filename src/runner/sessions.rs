//! Sessions and their connections: opening them, and the exchange that every standing check sees.

use std::{net::IpAddr, time::Duration};

use eppspec_protocol::{
    response::Message,
    target::Identity,
    tls,
    transport::{
        self, Connection, Connector, CookieChange, CookieJar, ErrorKind, FrameOptions,
        SESSION_COOKIE,
    },
    xml,
    yaml::Node,
};

use super::{
    answer::{Answer, Outcome},
    live::{Live, Trouble},
};
use crate::{
    report::model::FindingKind,
    scenario::{action::Connect, file::EndpointName},
};

#[derive(Clone)]
pub struct Session {
    pub name: String,
    pub account: usize,
    pub endpoint: EndpointName,
    pub source: Option<IpAddr>,
    /// The overrides of the automatic login; `None` for a manual session.
    pub automatic: Option<Node>,
    pub logged_in: bool,
    pub link: Option<usize>,
    pub cookies: CookieJar,
    pub last_cookie: Option<String>,
}

impl Session {
    /// Another session like this one, not yet connected.
    pub fn twin(&self) -> Self {
        let automatic = Some(Node::default());
        Self {
            automatic,
            logged_in: false,
            link: None,
            cookies: CookieJar::default(),
            last_cookie: None,
            ..self.clone()
        }
    }
}

pub struct Link {
    connector: Connector,
    connection: Option<Connection>,
    /// Over HTTP: what another session must have in common to use it too.
    shared_by: Option<(EndpointName, Option<IpAddr>, Identity)>,
    /// The server has said that it is closing.
    spent: bool,
}

/// A document to send.
pub struct Request {
    pub bytes: Vec<u8>,
    pub frame: FrameOptions,
}

impl From<String> for Request {
    fn from(xml: String) -> Self {
        Self {
            bytes: xml.into_bytes(),
            frame: FrameOptions::default(),
        }
    }
}

impl Request {
    fn text(&self) -> String {
        xml::decode(&self.bytes).map_or_else(
            |_| String::from_utf8_lossy(&self.bytes).into_owned(),
            String::from,
        )
    }
}

impl Live<'_> {
    pub fn session_named(&self, name: &str) -> usize {
        self.sessions
            .iter()
            .position(|session| session.name == name)
            .unwrap_or_default()
    }

    pub fn is_http(&self) -> bool {
        self.server.target.url.scheme().is_http()
    }

    fn identity(&self, session: usize) -> Identity {
        self.accounts[self.sessions[session].account]
            .registrar
            .identity(&self.server.target.tls)
    }

    fn new_link(
        &mut self,
        session: usize,
        identity: Identity,
        version: Option<tls::Version>,
        shared: bool,
    ) -> Result<usize, Trouble> {
        let Session {
            endpoint, source, ..
        } = self.sessions[session];
        let connector = self
            .server
            .connector(endpoint, &identity, version)
            .map_err(|error| Trouble::new(FindingKind::Session, error))?;
        let connector = if source.is_some() {
            connector.with_source(source)
        } else {
            connector
        };
        self.links.push(Link {
            connector,
            connection: None,
            shared_by: shared.then_some((endpoint, source, identity)),
            spent: false,
        });
        Ok(self.links.len() - 1)
    }

    fn link(&mut self, session: usize) -> Result<usize, Trouble> {
        if let Some(link) = self.sessions[session].link {
            return Ok(link);
        }
        let (
            Session {
                endpoint, source, ..
            },
            identity,
        ) = (&self.sessions[session], self.identity(session));
        let wanted = Some((*endpoint, *source, identity.clone()));
        let link = match self.links.iter().position(|link| link.shared_by == wanted) {
            Some(link) => link,
            None => self.new_link(session, identity, None, self.is_http())?,
        };
        Ok(*self.sessions[session].link.insert(link))
    }

    /// Opens the connection if need be. Returns what stood in for the greeting, if the server gave none.
    async fn open(&mut self, session: usize, greet: bool) -> Result<Option<Answer>, Trouble> {
        let link = self.link(session)?;
        let is_http = self.is_http();
        let Link {
            connection, spent, ..
        } = &self.links[link];
        if connection
            .as_ref()
            .is_some_and(|connection| is_http || connection.is_open() && !spent)
        {
            return Ok(None);
        }
        self.close_link(link).await;
        let mut connection = match self.links[link].connector.connect().await {
            Ok(connection) => connection,
            Err(error) => return self.heard(session, None, Err(error)).map(Some),
        };
        let greeting = if greet || !is_http {
            Some(
                connection
                    .greeting(&mut self.sessions[session].cookies)
                    .await,
            )
        } else {
            None
        };
        self.links[link].connection = Some(connection);
        let answer = greeting
            .map(|greeting| self.heard(session, None, greeting))
            .transpose()?;
        Ok(answer.filter(|answer| greet || !matches!(answer.outcome, Outcome::Greeting(_))))
    }

    pub async fn connect(&mut self, session: usize, how: &Connect) -> Result<Answer, Trouble> {
        self.disconnect(session).await;
        let identity = match how.cert.as_ref().map(|cert| cert.as_str()) {
            None => self.identity(session),
            Some("none") => Identity::None,
            Some("untrusted") => tls::untrusted_identity()
                .map_err(|error| Trouble::new(FindingKind::Scenario, error))?,
            Some(other) => self.identity(self.session_named(other)),
        };
        self.sessions[session].link =
            Some(self.new_link(session, identity, how.tls_version, false)?);
        Ok(self.open(session, true).await?.unwrap_or_else(Answer::done))
    }

    pub async fn disconnect(&mut self, session: usize) {
        if let Some(link) = self.sessions[session].link.take() {
            self.close_link(link).await;
        }
        self.sessions[session].logged_in &= self.is_http();
    }

    pub async fn close_link(&mut self, link: usize) {
        self.links[link].spent = false;
        if let Some(connection) = self.links[link].connection.take() {
            connection.close().await;
        }
    }

    pub async fn closes_within(&mut self, session: usize, patience: Duration) -> bool {
        match self.sessions[session]
            .link
            .and_then(|link| self.links[link].connection.as_mut())
        {
            Some(connection) => connection.closes_within(patience).await,
            None => true,
        }
    }

    fn wire(&mut self, session: usize) -> Result<(&mut Connection, &mut CookieJar), Trouble> {
        let Session { link, cookies, .. } = &mut self.sessions[session];
        let connection = link.and_then(|link| self.links[link].connection.as_mut());
        Ok((
            connection
                .ok_or_else(|| Trouble::new(FindingKind::Transport, "the connection is closed"))?,
            cookies,
        ))
    }

    pub async fn exchange(&mut self, session: usize, request: Request) -> Result<Answer, Trouble> {
        if let Some(instead) = self.open(session, false).await? {
            return Ok(instead);
        }
        let (connection, cookies) = self.wire(session)?;
        let received = match connection
            .send_with(&request.bytes, cookies, request.frame)
            .await
        {
            Ok(()) => connection.receive(cookies).await,
            Err(error) => Err(error),
        };
        self.heard(session, Some(request.text()), received)
    }

    /// Writes all the requests at once, then reads their answers.
    pub async fn exchange_all(
        &mut self,
        session: usize,
        requests: &[Request],
    ) -> Result<Vec<Answer>, Trouble> {
        if let Some(instead) = self.open(session, false).await? {
            return Ok(vec![instead]);
        }
        let (connection, cookies) = self.wire(session)?;
        let mut frames = Vec::new();
        requests.iter().for_each(|request| {
            connection
                .connector()
                .encode(&request.bytes, cookies, &mut frames)
        });
        connection
            .send_encoded(&frames)
            .await
            .map_err(|error| Trouble::new(FindingKind::Transport, error))?;
        let mut answers = Vec::new();
        for request in requests {
            let (connection, cookies) = self.wire(session)?;
            let received = connection.receive(cookies).await;
            answers.push(self.heard(session, Some(request.text()), received)?);
        }
        Ok(answers)
    }

    /// Records what came back, puts it through the standing checks, and keeps the session's state in step.
    fn heard(
        &mut self,
        session: usize,
        request: Option<String>,
        received: Result<transport::Answer, transport::Error>,
    ) -> Result<Answer, Trouble> {
        let text = received.as_ref().ok().map(|answer| {
            xml::decode(&answer.body).map_or_else(
                |_| String::from_utf8_lossy(&answer.body).into_owned(),
                String::from,
            )
        });
        let number =
            self.record
                .exchange(&self.sessions[session].name, request.clone(), text.clone());
        let failed = |message: String| Trouble::Failed {
            kind: FindingKind::Transport,
            message,
            exchange: Some(number),
        };
        let outcome = match &received {
            Err(error) if error.kind() == ErrorKind::SourceUnavailable => {
                return Err(Trouble::Skipped(error.to_string()));
            }
            Err(error) if error.is_closed() => Ok(Outcome::Closed(error.to_string())),
            Err(error) => Err(failed(error.to_string())),
            Ok(answer) => match (
                Message::read(&answer.body),
                answer.http.as_ref().and_then(|head| head.problem()),
            ) {
                (Ok(Message::Greeting(greeting)), _) => Ok(Outcome::Greeting(greeting)),
                (Ok(Message::Response(response)), _) => Ok(Outcome::Response(response)),
                (Err(_), Some(problem)) => Ok(Outcome::HttpError(problem)),
                (Err(error), None) => Err(failed(format!("the answer cannot be read: {error}"))),
            },
        };
        self.sessions[session].logged_in &= received.is_ok() || self.is_http();
        let mut answer = Answer::new(outcome?, text.unwrap_or_default());
        (answer.http, answer.exchange) = (
            received.ok().and_then(|received| received.http),
            Some(number),
        );
        if matches!(answer.outcome, Outcome::Greeting(_) | Outcome::Response(_)) {
            let mut verdict = self.setting.judge.check(request.as_deref(), &answer.text);
            self.server.sv_trids.record(&mut verdict);
            self.record.standing(verdict, number);
        }
        self.follow(session, request.as_deref().unwrap_or_default(), &answer);
        Ok(answer)
    }

    fn follow(&mut self, index: usize, request: &str, answer: &Answer) {
        let is_http = self.is_http();
        let session = &mut self.sessions[index];
        match answer.code() {
            Some(1500 | 2500..) => {
                session.logged_in = false;
                if let Some(link) = session.link.filter(|_| !is_http) {
                    self.links[link].spent = true;
                }
            }
            Some(1000) if request.contains("login>") => session.logged_in = true,
            _ => {}
        }
        if let Some(CookieChange::Set(value)) = answer
            .http
            .as_ref()
            .and_then(|head| head.cookie(SESSION_COOKIE))
        {
            session.last_cookie = Some(value.to_owned());
            self.record.secrets.push(value.to_owned());
            self.publish_sessions();
        }
    }
}
