//! The seam around every EPP exchange, on which logs, planted faults and exams are built.

use std::{
    net::SocketAddr,
    pin::Pin,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use bytes::Bytes;
use eppspec_protocol::control::action::{Action, ActionError};
use http::{HeaderMap, StatusCode};
use jiff::Timestamp;

use crate::registry::{Endpoint, Reason, SessionId};

/// What [`Interceptor::exchange`] returns: write it as `Box::pin(async move { … })`.
pub type Pending<'a> = Pin<Box<dyn Future<Output = Reply> + Send + 'a>>;

/// Watches or changes what passes between clients and the registry.
pub trait Interceptor: Send + Sync {
    /// Handles one request, usually by passing it on with [`Next::run`].
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a>;

    /// While this is true, requests go past it.
    fn is_idle(&self) -> bool {
        false
    }

    /// A client has connected to an EPP endpoint, and has yet to shake hands.
    fn opened(&self, _connection: &Connection) {}

    /// Follows every `opened`, unless the server stops first.
    fn closed(&self, _connection: &Connection, _why: &Closure) {}
}

/// One TCP connection to an EPP endpoint.
#[derive(Debug)]
#[non_exhaustive]
pub struct Connection {
    /// Counts from 1.
    pub id: u64,
    pub peer: SocketAddr,
    pub endpoint: Endpoint,
    /// From 1.
    pub node: usize,
    /// Whether it carries HTTP, and not RFC 5734 frames.
    pub http: bool,
    pub(crate) state: Mutex<ConnectionState>,
}

/// What RFC 5734 ties to the connection. Over HTTP the session travels in a cookie.
#[derive(Clone, Debug, Default)]
pub(crate) struct ConnectionState {
    pub certificate: Option<Arc<str>>,
    pub session: Option<SessionId>,
    pub failed_logins: u32,
}

impl Connection {
    pub(crate) fn state(&self) -> MutexGuard<'_, ConnectionState> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Why a connection ended.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Closure {
    #[error("closed")]
    Orderly,
    #[error("refused: too many connections from this address")]
    TooMany,
    #[error("the TLS handshake failed: {0}")]
    Handshake(String),
    #[error("the handshake or request came too slowly")]
    TooSlow,
    #[error("idle for too long")]
    Idle,
    #[error("its node is stopped")]
    NodeStopped,
    #[error("broken: {0}")]
    Broken(String),
}

/// What a client sent.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Request {
    pub connection: Arc<Connection>,
    /// Empty over TCP.
    pub headers: HeaderMap,
    /// The session of the cookie or of the connection, whether or not the registry knows it.
    pub session: Option<SessionId>,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    /// A new TCP connection or an HTTP GET, to be greeted.
    Arrival,
    /// The bytes of a frame or of an HTTP body.
    Document(Bytes),
    /// Why no document could be had, such as a length over the limit. The connection closes after the reply.
    Unreadable(String),
}

impl Request {
    /// The document, or nothing.
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            Content::Document(bytes) => bytes,
            _ => &[],
        }
    }
}

/// What goes back to the client, and how.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reply {
    pub xml: String,
    /// The result code that the registry gave; 0 for a greeting. Changing it changes nothing.
    pub code: u16,
    /// Likewise the reason code.
    pub reason: Option<u16>,
    /// HTTP only.
    pub status: StatusCode,
    /// HTTP only. Holds `Set-Cookie` after a login or logout.
    pub headers: HeaderMap,
    /// Above 1, the reply is written in so many parts.
    pub pieces: usize,
    /// TCP only: replaces the frame's length header.
    pub length: Option<u32>,
    /// TCP only: if the next command has arrived already, its reply goes first.
    pub is_overtaken: bool,
    pub close: Close,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Close {
    #[default]
    No,
    /// Once the reply is sent.
    After,
    /// Without sending it.
    Instead,
}

impl Reply {
    pub fn new(xml: String) -> Self {
        Self {
            xml,
            ..Self::default()
        }
    }

    /// Closes the connection without a word.
    pub fn hang_up() -> Self {
        Self {
            close: Close::Instead,
            ..Self::default()
        }
    }
}

/// What stands behind the last interceptor.
pub(crate) trait Backend: Sync {
    fn answer(&self, request: &Request) -> Reply;
    fn refuse(&self, request: &Request, reason: Reason) -> Reply;
    fn control(&self, action: &Action) -> Result<serde_json::Value, ActionError>;
    fn registrar_of(&self, session: SessionId) -> Option<String>;
    fn end_session(&self, session: SessionId);
    fn now(&self) -> Timestamp;
    fn is_reserved(&self, domain: &str) -> bool;
}

/// The interceptors that follow, and behind them the registry.
#[derive(Clone, Copy)]
pub struct Next<'a> {
    pub(crate) service: &'a dyn Backend,
    pub(crate) rest: &'a [Arc<dyn Interceptor>],
}

impl Next<'_> {
    /// Passes a request on. It may be called never, once or several times.
    pub async fn run(self, request: Request) -> Reply {
        let idle = self.rest.iter().take_while(|next| next.is_idle()).count();
        match self.rest[idle..].split_first() {
            Some((first, rest)) => first.exchange(request, Self { rest, ..self }).await,
            None => self.service.answer(&request),
        }
    }

    /// The registry's refusal of a request, which is not executed.
    pub fn refuse(self, request: &Request, reason: Reason) -> Reply {
        self.service.refuse(request, reason)
    }

    pub fn control(self, action: &Action) -> Result<serde_json::Value, ActionError> {
        self.service.control(action)
    }

    /// The registrar who is logged in on this session.
    pub fn registrar(self, session: SessionId) -> Option<String> {
        self.service.registrar_of(session)
    }

    /// Ends a session as a timeout would.
    pub fn end_session(self, session: SessionId) {
        self.service.end_session(session);
    }

    /// Whether a name is on the reserved list, which no command tells of a registered one.
    pub(crate) fn is_reserved(self, domain: &str) -> bool {
        self.service.is_reserved(domain)
    }

    /// The time on the registry's clock.
    pub fn now(self) -> Timestamp {
        self.service.now()
    }
}
