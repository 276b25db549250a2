//! Everything needed to open connections to one endpoint as one identity.

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use rustls::pki_types::ServerName;
use tokio::net::{TcpSocket, TcpStream};
use tokio::time::timeout;
use tokio_rustls::TlsConnector;

use super::http::Requests;
use super::wire::Wire;
use super::{Connection, CookieJar, Error, ErrorKind};
use crate::target::{Address, Endpoint, Http, Identity, Target};
use crate::tls::{self, Version, legacy};
use crate::{framing, xml};

/// Opens connections. Clones share the TLS configuration.
#[derive(Clone)]
pub struct Connector {
    pub(super) shared: Arc<Shared>,
    source: Option<IpAddr>,
    pub(super) timeout: Duration,
    pub(super) limit: usize,
}

pub(super) struct Shared {
    endpoint: Endpoint,
    tls: Option<(TlsConnector, ServerName<'static>)>,
    version: Option<Version>,
    pub has_certificate: bool,
    /// `None` for RFC 5734.
    pub requests: Option<Requests>,
    pub greeting_by_get: bool,
}

impl Connector {
    /// For one of the target's EPP endpoints. It sends from the target's first source address.
    pub fn new(target: &Target, endpoint: &Endpoint, identity: &Identity) -> Result<Self, Error> {
        Self::with_tls_version(target, endpoint, identity, None)
    }

    /// Like [`Connector::new`], offering one version of TLS. For 1.0 and 1.1 see [`Connector::connect`].
    pub fn with_tls_version(
        target: &Target,
        endpoint: &Endpoint,
        identity: &Identity,
        version: Option<Version>,
    ) -> Result<Self, Error> {
        let name = target
            .tls
            .server_name
            .as_deref()
            .unwrap_or(endpoint.address().host());
        let tls = match endpoint.scheme().is_tls() {
            true => Some((
                tls::client_config(target.tls.ca.as_ref(), identity, version)?.into(),
                tls::server_name(name)?,
            )),
            false => None,
        };
        let shared = Shared {
            endpoint: endpoint.clone(),
            tls,
            version,
            has_certificate: *identity != Identity::None,
            requests: endpoint
                .scheme()
                .is_http()
                .then(|| Requests::new(endpoint, &target.http)),
            greeting_by_get: target.http.greeting_by_get,
        };
        Ok(Self {
            shared: Arc::new(shared),
            source: target.source_addresses.first().copied(),
            timeout: target.timeout(),
            limit: xml::MAX_DOCUMENT_BYTES,
        })
    }

    /// For control and drop lists. The EPP endpoint's headers, server name and source address are not theirs.
    pub(crate) fn beside(target: &Target, endpoint: &Endpoint, http: Http) -> Result<Self, Error> {
        let mut plain = Target::new(target.profile, endpoint.clone());
        (plain.tls.ca, plain.timeout, plain.http) = (target.tls.ca.clone(), target.timeout, http);
        if endpoint.address().host() == target.url.address().host() {
            plain.tls.server_name = target.tls.server_name.clone();
        }
        let connector = Self::new(&plain, endpoint, &target.tls.identity())?;
        Ok(Self {
            limit: crate::text::MAX_FILE_BYTES as usize,
            ..connector
        })
    }

    /// Sends from this address, or from the one that the system picks.
    pub fn with_source(self, source: Option<IpAddr>) -> Self {
        Self { source, ..self }
    }

    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    pub fn endpoint(&self) -> &Endpoint {
        &self.shared.endpoint
    }

    /// Connects and completes the TLS handshake. [`Connection::greeting`] comes next.
    ///
    /// With TLS 1.0 or 1.1 only the first handshake message is sent, so this always fails: as
    /// [`ErrorKind::Closed`] if the server turned the version down, and otherwise as [`ErrorKind::Garbage`].
    pub async fn connect(&self) -> Result<Connection, Error> {
        Ok(Connection::new(self.clone(), self.open().await?))
    }

    /// Appends the bytes that carry `body`, for [`Connection::send_encoded`].
    pub fn encode(&self, body: &[u8], cookies: &CookieJar, out: &mut Vec<u8>) {
        match &self.shared.requests {
            Some(requests) => requests.post(body, cookies, out),
            None => framing::append(body, out),
        }
    }

    /// Boxed, because a handshake's state would otherwise be part of every future that might reconnect.
    pub(super) async fn open(&self) -> Result<Wire, Error> {
        Box::pin(self.handshake()).await
    }

    async fn handshake(&self) -> Result<Wire, Error> {
        let Shared {
            endpoint,
            tls,
            version,
            has_certificate,
            ..
        } = &*self.shared;
        let socket = connect_tcp(endpoint.address(), self.source, self.timeout).await?;
        let Some((connector, name)) = tls else {
            return Ok(Wire::new(socket, false));
        };
        let handshake = async {
            if let Some(old @ (Version::Tls10 | Version::Tls11)) = version {
                return Err(offer_old_version(Wire::new(socket, false), *old, name).await);
            }
            match connector.connect(name.clone(), socket).await {
                Ok(stream) => Ok(Wire::new(stream, *has_certificate)),
                Err(error) => Err(match Error::from_io(&error, *has_certificate) {
                    bare if bare == Error::closed() => bare.with_hint(
                        "that was during the TLS handshake: the port may be plain, or this address may be barred or at its limit of connections",
                    ),
                    explained => explained,
                }),
            }
        };
        let stalled = || {
            Error::new(
                ErrorKind::Timeout,
                format!(
                    "the TLS handshake with {} did not finish within {:?}",
                    endpoint.address(),
                    self.timeout
                ),
            )
        };
        timeout(self.timeout, handshake)
            .await
            .map_err(|_| stalled())?
    }
}

async fn offer_old_version(mut wire: Wire, version: Version, name: &ServerName<'_>) -> Error {
    if wire
        .write(&legacy::client_hello(version, name))
        .await
        .is_ok()
    {
        let _ = wire.fill().await;
    }
    let verdict = match wire.buffer.first() {
        None | Some(&legacy::ALERT_RECORD) => Error::new(
            ErrorKind::Closed,
            format!("the server refused TLS {version}"),
        ),
        Some(&legacy::HANDSHAKE_RECORD) => {
            Error::garbage(format!("the server accepted TLS {version}"))
        }
        Some(_) => Error::garbage("the server does not speak TLS on this port"),
    };
    wire.close().await;
    verdict
}

pub(super) async fn connect_tcp(
    address: &Address,
    source: Option<IpAddr>,
    patience: Duration,
) -> Result<TcpStream, Error> {
    let unreachable = |why: String| {
        Error::new(
            ErrorKind::Unreachable,
            format!("cannot reach {address}: {why}"),
        )
    };
    let attempts = async {
        let found = tokio::net::lookup_host((address.host(), address.port()))
            .await
            .map_err(|error| unreachable(error.to_string()))?;
        let mut failure =
            unreachable("it has no address of the same family as the source address".into());
        for remote in
            found.filter(|remote| source.is_none_or(|source| source.is_ipv4() == remote.is_ipv4()))
        {
            match bound_socket(remote, source)?.connect(remote).await {
                Ok(stream) => {
                    // Without this a small request may wait for the acknowledgement of the one before.
                    let _ = stream.set_nodelay(true);
                    return Ok(stream);
                }
                Err(error) if error.kind() == io::ErrorKind::ConnectionRefused => {
                    failure = Error::new(
                        ErrorKind::Refused,
                        format!("{address} refused the connection: nothing listens there"),
                    );
                }
                Err(error) if error.kind() == io::ErrorKind::ConnectionReset => {
                    failure = Error::closed()
                }
                Err(error) => failure = unreachable(error.to_string()),
            }
        }
        Err(failure)
    };
    timeout(patience, attempts)
        .await
        .map_err(|_| unreachable(format!("no answer within {patience:?}")))?
}

fn bound_socket(remote: SocketAddr, source: Option<IpAddr>) -> Result<TcpSocket, Error> {
    if let Some(source) =
        source.filter(|source| source.is_loopback() && !remote.ip().to_canonical().is_loopback())
    {
        return Err(Error::new(
            ErrorKind::SourceUnavailable,
            format!("cannot send from {source} to {remote}, which is not loopback"),
        ));
    }
    let socket = if remote.is_ipv4() {
        TcpSocket::new_v4()
    } else {
        TcpSocket::new_v6()
    };
    let socket = socket.map_err(|error| {
        Error::new(
            ErrorKind::Unreachable,
            format!("cannot open a socket: {error}"),
        )
    })?;
    if let Some(source) = source {
        let unavailable = |error| {
            Error::new(
                ErrorKind::SourceUnavailable,
                format!("cannot send from {source}: {error}"),
            )
        };
        socket.bind((source, 0).into()).map_err(unavailable)?;
    }
    Ok(socket)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loopback_source_is_unavailable_for_a_remote_server() {
        let refusal =
            bound_socket(([192, 0, 2, 1], 700).into(), Some([127, 0, 0, 1].into())).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::SourceUnavailable);
    }
}
