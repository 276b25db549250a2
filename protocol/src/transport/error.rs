//! What went wrong with a connection, in words that point at the cure.

use std::io;

use rustls::{AlertDescription as Alert, CertificateError};

use crate::tls::SetupError;

/// A failure to connect, send or receive.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The target's certificates or the request cannot be used; nothing was sent.
    Setup,
    /// This machine does not have the source address.
    SourceUnavailable,
    /// No such host, no route, or no answer to the attempt to connect.
    Unreachable,
    /// Nothing listens on the port.
    Refused,
    /// The server closed the connection, or turned down the TLS handshake, without an answer.
    Closed,
    /// The server's certificate is not to be trusted.
    Certificate,
    Timeout,
    /// The answer broke off, or is not in the expected protocol.
    Garbage,
    TooLarge,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self {
            kind,
            message: message.into(),
        }
    }

    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether the server refused or closed the connection without an answer: a scenario's `closed`.
    pub fn is_closed(&self) -> bool {
        matches!(self.kind, ErrorKind::Refused | ErrorKind::Closed)
    }

    pub(super) fn with_hint(self, hint: &str) -> Self {
        Self::new(self.kind, format!("{}; {hint}", self.message))
    }

    pub(super) fn garbage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Garbage, message)
    }

    pub(super) fn closed() -> Self {
        Self::new(
            ErrorKind::Closed,
            "the server closed the connection without an answer",
        )
    }

    pub(super) fn too_large(limit: usize) -> Self {
        Self::new(
            ErrorKind::TooLarge,
            format!("the answer is larger than the limit of {} MiB", limit >> 20),
        )
    }

    /// Explains a failed read, write or handshake.
    pub(super) fn from_io(error: &io::Error, has_certificate: bool) -> Self {
        use io::ErrorKind::{
            BrokenPipe, ConnectionAborted, ConnectionReset, NotConnected, TimedOut, UnexpectedEof,
        };
        match (
            error.get_ref().and_then(|inner| inner.downcast_ref()),
            error.kind(),
        ) {
            (Some(tls), _) => Self::from_tls(tls, has_certificate),
            (
                _,
                UnexpectedEof | ConnectionReset | ConnectionAborted | BrokenPipe | NotConnected,
            ) => Self::closed(),
            (_, TimedOut) => Self::new(ErrorKind::Timeout, "the connection timed out"),
            _ => Self::new(
                ErrorKind::Unreachable,
                format!("the connection failed: {error}"),
            ),
        }
    }

    fn from_tls(error: &rustls::Error, has_certificate: bool) -> Self {
        match error {
            rustls::Error::InvalidCertificate(problem) => {
                Self::new(ErrorKind::Certificate, certificate_problem(problem))
            }
            rustls::Error::AlertReceived(alert) => Self::new(
                ErrorKind::Closed,
                format!(
                    "{} (TLS alert {alert:?})",
                    alert_meaning(*alert, has_certificate)
                ),
            ),
            rustls::Error::InvalidMessage(_) => Self::garbage(
                "the server does not speak TLS on this port; if it is plain, use http:// or epp+plain://",
            ),
            rustls::Error::PeerIncompatible(why) => Self::new(
                ErrorKind::Closed,
                format!(
                    "the server has no TLS version or cipher in common with this client ({why:?})"
                ),
            ),
            other => Self::garbage(format!("TLS failed: {other}")),
        }
    }
}

impl From<SetupError> for Error {
    fn from(error: SetupError) -> Self {
        Self::new(ErrorKind::Setup, error.to_string())
    }
}

fn certificate_problem(problem: &CertificateError) -> String {
    use CertificateError::*;
    match problem {
        Expired | ExpiredContext { .. } => "the server's certificate has expired".into(),
        NotValidYet | NotValidYetContext { .. } => "the server's certificate is not valid yet; check both clocks".into(),
        NotValidForName | NotValidForNameContext { .. } => {
            format!("the server's certificate is for another name ({problem}); correct the URL or set `tls.server_name`")
        }
        UnknownIssuer | BadSignature => "the server's certificate is not signed by a trusted authority; set `tls.ca` to the one that signed it".into(),
        other => format!("the server's certificate cannot be accepted: {other}"),
    }
}

fn alert_meaning(alert: Alert, has_certificate: bool) -> &'static str {
    let about_certificate = [
        Alert::CertificateRequired,
        Alert::BadCertificate,
        Alert::UnsupportedCertificate,
        Alert::CertificateRevoked,
        Alert::CertificateUnknown,
        Alert::UnknownCA,
        Alert::AccessDenied,
        Alert::DecryptError,
    ]
    .contains(&alert);
    match alert {
        Alert::ProtocolVersion => "the server refused this version of TLS",
        Alert::UnrecognisedName => "the server does not know this name; set `tls.server_name`",
        Alert::CertificateExpired => "the server refused the client certificate as expired",
        _ if about_certificate && has_certificate => "the server refused the client certificate",
        _ if about_certificate => {
            "the server requires a client certificate; set `cert` and `key`, or `pkcs12`"
        }
        _ if has_certificate => "the server refused the TLS handshake or the client certificate",
        _ => "the server refused the TLS handshake; it may require a client certificate",
    }
}
