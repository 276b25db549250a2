//! The sessions that a client has opened, and whether it closes and forgets them.

use std::collections::HashSet;

use eppspec_protocol::transport::SESSION_COOKIE;
use eppspec_reference_server::{Reply, Request, SessionId};
use indexmap::IndexMap;

use super::{Evidence, Findings, Kind};
use crate::certify::meaning::Meaning;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum SessionKey {
    Cookie(SessionId),
    Connection(u64),
}

impl SessionKey {
    pub fn of(request: &Request) -> Option<Self> {
        let session = request.session?;
        Some(if request.connection.http {
            Self::Cookie(session)
        } else {
            Self::Connection(request.connection.id)
        })
    }

    /// The session that a successful login has opened.
    pub fn opened_by(request: &Request, reply: &Reply) -> Option<Self> {
        if !request.connection.http {
            return Some(Self::Connection(request.connection.id));
        }
        let cookie = reply
            .headers
            .get("set-cookie")?
            .to_str()
            .ok()?
            .split(';')
            .next()?;
        Some(Self::Cookie(SessionId::from_cookie(
            cookie.strip_prefix(SESSION_COOKIE)?.strip_prefix('=')?,
        )))
    }
}

struct Session {
    account: String,
    login: Meaning,
    evidence: Evidence,
    /// The exam has cut its connection, so the client may take it for lost.
    is_excused: bool,
}

#[derive(Default)]
pub struct Sessions {
    /// Those that, for all the client has been told, are open.
    open: IndexMap<SessionKey, Session>,
    have_logged_out: HashSet<String>,
}

impl Sessions {
    pub fn log_in(&mut self, key: SessionKey, account: &str, login: &Meaning, evidence: &Evidence) {
        self.open.insert(
            key,
            Session {
                account: account.to_owned(),
                login: login.clone(),
                evidence: evidence.clone(),
                is_excused: false,
            },
        );
    }

    pub fn log_out(&mut self, key: SessionKey) {
        self.have_logged_out
            .extend(self.open.shift_remove(&key).map(|session| session.account));
    }

    /// The client has used a session that is over. It could not know the first time that one expired.
    pub fn used_after_its_end(
        &mut self,
        key: SessionKey,
        evidence: &Evidence,
        findings: &mut Findings,
    ) {
        if self.open.shift_remove(&key).is_none() && matches!(key, SessionKey::Cookie(_)) {
            findings.add(
                Kind::StaleCookie,
                "A request carries the cookie of a session that is over",
                Some(evidence),
            );
        }
    }

    pub fn excuse(&mut self, key: SessionKey) {
        self.open
            .entry(key)
            .and_modify(|session| session.is_excused = true);
    }

    /// A connection has closed, or the exam has ended, without a logout.
    pub fn abandon(&mut self, key: SessionKey, findings: &mut Findings) {
        if let Some(session) = self
            .open
            .shift_remove(&key)
            .filter(|session| !session.is_excused)
        {
            findings.add(
                Kind::SessionNotClosed,
                &format!("A session of {} was never logged out", session.account),
                Some(&session.evidence),
            );
        }
    }

    pub fn abandon_all(&mut self, findings: &mut Findings) {
        for key in self.open.keys().copied().collect::<Vec<_>>() {
            self.abandon(key, findings);
        }
    }

    /// The logins of an account's open sessions.
    pub fn logins_of(&self, account: &str) -> impl Iterator<Item = &Meaning> {
        self.open
            .values()
            .filter(move |session| session.account == account)
            .map(|session| &session.login)
    }

    pub fn has_left(&self, account: &str) -> bool {
        self.have_logged_out.contains(account) && self.logins_of(account).next().is_none()
    }

    pub fn are_closed(&self) -> bool {
        self.open.values().all(|session| session.is_excused)
    }
}
