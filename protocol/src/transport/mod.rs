//! Carries EPP documents over HTTP(S) or RFC 5734, and says why when it cannot.
//!
//! A [`Connector`] holds what is costly to prepare and opens [`Connection`]s. Over HTTP a session is its
//! [`CookieJar`], not its connection, so sessions may share one.

mod connection;
mod connector;
mod cookies;
mod error;
mod frames;
#[cfg(fuzzing)]
pub mod fuzzing;
mod handshake;
mod http;
mod http2;
mod lookups;
mod socket;
mod tunnel;
mod web;
mod wire;

pub use connection::{Answer, Connection, FrameOptions};
pub use connector::Connector;
pub use cookies::{CookieChange, CookieJar, SESSION_COOKIE};
pub use error::{Error, ErrorKind};
pub use http::HttpHead;
pub use lookups::{get, query};
pub(crate) use web::Web;
