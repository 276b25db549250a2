//! The server that a run talks to, and what a run learns about it.

pub mod offer;
mod pacing;
mod pool;
mod route;

use std::{
    collections::BTreeSet,
    sync::{Mutex, MutexGuard, OnceLock},
    time::Duration,
};

use eppspec_protocol::{
    Target,
    control::{
        self,
        action::{Action, Capabilities, ClockReading, NoFields},
    },
    response::{Greeting, Message},
    tls,
    transport::{self, Connector, CookieJar, ErrorKind},
};
use jiff::{SignedDuration, Timestamp};

use pacing::Pacing;
pub use pool::{IdleSession, Pool};
pub use route::Route;

use crate::Error;

/// After this many failed logins in a row, the remaining scenarios would only repeat them.
const HOPELESS_AFTER: usize = 5;
/// The pauses before each further request for a greeting, when the server seems to have gone.
const PAUSES: [Duration; 2] = [Duration::from_millis(300), Duration::from_secs(1)];

#[derive(Default)]
struct Learned {
    clock_offset: SignedDuration,
    failed_logins: usize,
    /// How often a usual login has met the session limit, which is therefore lower than was thought.
    crowdings: usize,
    answers: u64,
    outage: Option<String>,
}

pub struct Server {
    pub target: Target,
    /// Other scenarios use it too, now or later.
    pub shared: bool,
    pub control: Option<control::Client>,
    /// How long `poll.find` waits for a message that is not there yet.
    pub poll_patience: Duration,
    pub pacing: Pacing,
    greeting: OnceLock<Greeting>,
    actions: BTreeSet<String>,
    borrows: bool,
    /// `None` unless sessions are kept open between jobs.
    pub(super) pool: Option<Pool>,
    learned: Mutex<Learned>,
}

impl Server {
    /// Asks control what it can do and what time it is.
    pub async fn meet(target: Target, shared: bool) -> Result<Self, Error> {
        let server = Self::meet_without_clock(target, shared).await?;
        if let Some(client) = server.control.as_ref().filter(|_| server.supports("clock")) {
            let reading = client
                .ask::<ClockReading>(&Action::Clock(NoFields {}))
                .await;
            server.note_clock(reading.map_err(control_error)?.now);
        }
        Ok(server)
    }

    /// For one who does not trust control yet.
    pub async fn meet_without_clock(target: Target, shared: bool) -> Result<Self, Error> {
        let control = control::Client::new(&target).map_err(control_error)?;
        let mut actions = BTreeSet::new();
        if let Some(client) = &control {
            actions.extend(
                client
                    .ask::<Capabilities>(&Action::Capabilities(NoFields {}))
                    .await
                    .map_err(control_error)?
                    .actions,
            );
        }
        for unwanted in target.control.iter().flat_map(|control| &control.without) {
            actions.remove(unwanted);
        }
        // Control answers once an action has taken effect, but an EPP command may queue its message a moment later.
        let poll_patience = Duration::from_secs(if !shared {
            0
        } else if control.is_some() {
            2
        } else {
            30
        });
        Ok(Self {
            pacing: Pacing::new(target.limits.commands),
            target,
            shared,
            control,
            greeting: OnceLock::new(),
            poll_patience,
            actions,
            borrows: false,
            pool: None,
            learned: Mutex::default(),
        })
    }

    /// A server that gives no greeting cannot be tested.
    pub async fn greet(&self) -> Result<Greeting, Error> {
        let mut greeting = self.ask_for_greeting().await?;
        for pause in PAUSES {
            if greeting
                .as_ref()
                .is_err_and(|cause| !cause.contains("no complete answer"))
            {
                tokio::time::sleep(pause).await;
                greeting = self.ask_for_greeting().await?;
            }
        }
        let url = &self.target.url;
        let greeting = greeting
            .map_err(|cause| Error::Unreachable(format!("{url} gave no greeting: {cause}")))?;
        // Whoever lists the objects to log in with may well be sending XML of their own.
        if self
            .target
            .services
            .objects
            .as_ref()
            .is_none_or(Vec::is_empty)
        {
            offer::ensure_usual_objects(&greeting).map_err(Error::usage)?;
        }
        self.assume_greeting(Some(greeting.clone()));
        Ok(greeting)
    }

    /// For a server that is known to be like one that has greeted.
    pub fn assume_greeting(&self, greeting: Option<Greeting>) {
        if let Some(greeting) = greeting {
            self.greeting.get_or_init(|| greeting);
        }
    }

    pub fn greeting(&self) -> Option<&Greeting> {
        self.greeting.get()
    }

    pub fn is_http(&self) -> bool {
        self.target.url.scheme().is_http()
    }

    /// The inner error says what the server did instead of greeting.
    pub async fn ask_for_greeting(&self) -> Result<Result<Greeting, String>, Error> {
        let identity = self.target.registrars.first().map_or_else(
            || self.target.tls.identity(),
            |first| first.identity(&self.target.tls),
        );
        let unreachable = |error: transport::Error| match error.kind() {
            ErrorKind::Setup | ErrorKind::SourceUnavailable => Error::usage(error.to_string()),
            _ => Error::Unreachable(format!("cannot reach {}: {error}", self.target.url)),
        };
        let route = Route {
            to_drop_endpoint: false,
            node: None,
            source: None,
            identity,
        };
        let connector = self.connector(&route, None).map_err(unreachable)?;
        let mut connection = connector.connect().await.map_err(unreachable)?;
        let answer = connection.greeting(&mut CookieJar::default()).await;
        connection.close().await;
        let greeting = answer
            .map_err(|error| error.to_string())
            .and_then(|answer| match Message::read(&answer.body) {
                Ok(Message::Greeting(greeting)) => Ok(greeting),
                Ok(Message::Response(response)) => Err(format!("it answered {}", response.result)),
                Err(error) => Err(answer
                    .http
                    .and_then(|head| head.problem())
                    .unwrap_or_else(|| error.to_string())),
            });
        if let Some(time) = greeting
            .as_ref()
            .ok()
            .and_then(Greeting::time)
            .filter(|_| !self.supports("clock"))
        {
            self.note_clock(time);
        }
        Ok(greeting)
    }

    pub(super) fn connector(
        &self,
        route: &Route,
        offer: Option<tls::Offer>,
    ) -> Result<Connector, transport::Error> {
        let (front, nodes) = match &self.target.drop_url {
            Some(url) if route.to_drop_endpoint => (url, &self.target.drop_nodes),
            _ => (&self.target.url, &self.target.nodes),
        };
        let url = route.node.and_then(|node| nodes.get(node)).unwrap_or(front);
        let mut connector = Connector::offering(
            &self.target,
            url,
            &route.identity,
            offer.unwrap_or_default(),
        )?;
        if route.source.is_some() {
            connector = connector.with_source(route.source);
        }
        // The bundled server is known to be modern, and a run shakes hands with it hundreds of times.
        Ok(if self.shared || self.borrows || offer.is_some() {
            connector
        } else {
            connector.preferring_speed()
        })
    }

    pub fn supports(&self, action: &str) -> bool {
        self.actions.contains(action)
    }

    /// The control actions that may be used, whether or not this version knows them.
    pub fn actions(&self) -> &BTreeSet<String> {
        &self.actions
    }

    pub fn do_without(&mut self, action: &str) {
        self.actions.remove(action);
    }

    /// Uses the target's own accounts even though control could make fresh ones.
    pub fn without_provisioning(mut self) -> Self {
        self.borrows = true;
        self
    }

    pub fn provisions(&self) -> bool {
        self.supports("provision_registrar") && !self.borrows
    }

    fn learned(&self) -> MutexGuard<'_, Learned> {
        self.learned
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    pub fn clock_offset(&self) -> SignedDuration {
        self.learned().clock_offset
    }

    pub(super) fn note_clock(&self, now: Timestamp) {
        self.learned().clock_offset = now.duration_since(Timestamp::now());
    }

    /// `None` for one that succeeded.
    pub(super) fn note_login(&self, failure: Option<&str>) {
        let mut learned = self.learned();
        learned.failed_logins = failure.map_or(0, |_| learned.failed_logins + 1);
        if let Some(cause) = failure.filter(|_| learned.failed_logins >= HOPELESS_AFTER) {
            learned.outage.get_or_insert_with(|| cause.to_owned());
        }
    }

    pub(super) fn note_outage(&self, cause: String) {
        self.learned().outage.get_or_insert(cause);
    }

    pub(super) fn note_answer(&self) {
        self.learned().answers += 1;
    }

    pub(super) fn note_crowding(&self) {
        self.learned().crowdings += 1;
    }

    /// Why nothing more can be tried: the server has gone away, or will not log in.
    pub fn outage(&self) -> Option<String> {
        self.learned().outage.clone()
    }

    /// After a failure that looks as if the server had gone: notes an outage if it has.
    pub async fn check_health(&self) {
        let answers = self.learned().answers;
        if self.outage().is_some() {
            return;
        }
        if let Some(pool) = &self.pool {
            pool.close_connections().await;
        }
        let mut greeting = self.greet().await;
        if greeting.is_err() {
            tokio::time::sleep(PAUSES[1]).await;
            greeting = self.greet().await;
        }
        let is_silent = self.learned().answers == answers;
        if let (Err(error), true) = (greeting, is_silent) {
            self.note_outage(error.to_string());
        }
    }

    /// How many sessions a registrar may hold at once, as far as is known.
    pub fn session_limit(&self) -> Option<usize> {
        let stated = self.target.session_limit()?;
        Some(stated.saturating_sub(self.learned().crowdings).max(1))
    }

    /// Lets a job take up the sessions and connections of an earlier one, until [`Self::end_idle_sessions`].
    pub fn keeping_sessions(mut self) -> Self {
        self.pool = Some(Pool::default());
        self
    }

    /// Over HTTP, an endpoint logs out only the sessions that it has opened.
    pub(super) async fn end_on_its_route(&self, session: IdleSession) {
        let Some(pool) = &self.pool else { return };
        let route = session.route.clone();
        let mut connection = match pool.take_connection(&route) {
            Some(connection) => Some(connection),
            None => async { self.connector(&route, None).ok()?.connect().await.ok() }.await,
        };
        session.end(connection.as_mut()).await;
        if let Some(connection) = connection {
            pool.keep_connection(route, connection);
        }
    }

    pub async fn end_idle_sessions(&self) {
        let Some(pool) = &self.pool else { return };
        let is_reachable = self.outage().is_none() || self.greet().await.is_ok();
        let idle = std::iter::from_fn(|| pool.take_session(|_| true)).filter(|_| is_reachable);
        let (own, shared): (Vec<_>, Vec<_>) =
            idle.partition(|session| session.connection.is_some());
        futures_util::future::join_all(own.into_iter().map(|session| session.end(None))).await;
        for session in shared {
            self.end_on_its_route(session).await;
        }
        pool.close_connections().await;
    }
}

fn control_error(error: control::Error) -> Error {
    match &error {
        control::Error::Transport(cause) if cause.kind() != ErrorKind::Setup => {
            Error::Unreachable(format!("cannot reach the target's control: {error}"))
        }
        _ => Error::usage(format!("the target's control does not work: {error}")),
    }
}
