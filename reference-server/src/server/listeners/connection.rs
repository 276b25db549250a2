//! The life of a connection to an EPP endpoint: admission, handshake, deadlines and clean-up.

use std::{
    net::{IpAddr, SocketAddr},
    sync::{Arc, Mutex, atomic::Ordering},
    time::Duration,
};

use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
    time::sleep,
};
use tokio_rustls::TlsAcceptor;

use super::{
    Backend, Closure, Connection, epp_http, epp_tcp,
    listener::close_gently,
    pace::{Pace, PacedStream},
    pki,
    service::Service,
};
use crate::registry::Endpoint;

/// A client that closes one connection and opens the next must not be refused because we saw the second first.
const ADMISSION_TRIES: u32 = 25;
const ADMISSION_PAUSE: Duration = Duration::from_millis(10);

pub(super) async fn serve(
    service: Arc<Service>,
    (endpoint, node): (Endpoint, usize),
    socket: TcpStream,
    peer: SocketAddr,
) {
    let connection = Arc::new(Connection {
        id: service.census.total.fetch_add(1, Ordering::Relaxed) + 1,
        peer,
        endpoint,
        node,
        http: service.options.scheme().is_http(),
        state: Mutex::default(),
    });
    let interceptors = &service.options.interceptors;
    interceptors
        .iter()
        .for_each(|interceptor| interceptor.opened(&connection));
    let pace = Pace::new(service.options.request_timeout);
    let mut stream = PacedStream {
        socket,
        pace: pace.clone(),
    };
    let why = match Admission::wait(&service, &connection).await {
        None => Closure::TooMany,
        Some(_admission) => tokio::select! {
            biased;
            () = service.nodes.stopped(node) => Closure::NodeStopped,
            why = secure(&service, &connection, &pace, &mut stream) => why,
            why = pace.overrun() => why,
        },
    };
    interceptors
        .iter()
        .for_each(|interceptor| interceptor.closed(&connection, &why));
    close_gently(stream.socket).await;
}

async fn secure(
    service: &Service,
    connection: &Arc<Connection>,
    pace: &Pace,
    stream: &mut PacedStream,
) -> Closure {
    let Some(config) = &service.tls else {
        return converse(service, connection, pace, stream).await;
    };
    match TlsAcceptor::from(config.clone()).accept(stream).await {
        Ok(stream) => {
            let certificate = stream
                .get_ref()
                .1
                .peer_certificates()
                .and_then(<[_]>::first);
            connection.state().certificate = certificate.and_then(pki::holder).map(Into::into);
            converse(service, connection, pace, stream).await
        }
        Err(error) => Closure::Handshake(error.to_string()),
    }
}

async fn converse(
    service: &Service,
    connection: &Arc<Connection>,
    pace: &Pace,
    stream: impl AsyncRead + AsyncWrite + Unpin + Send,
) -> Closure {
    pace.idle();
    // Boxed, so that a connection holds the state of its own transport only.
    let outcome = if connection.http {
        Box::pin(epp_http::serve(service, connection, pace, stream)).await
    } else {
        Box::pin(epp_tcp::serve(service, connection, pace, stream)).await
    };
    outcome.map_or_else(Closure::Broken, |()| Closure::Orderly)
}

/// One of the connections that an address may have to an endpoint. Dropping it ends a TCP session too.
struct Admission<'a> {
    service: &'a Service,
    connection: &'a Connection,
}

impl<'a> Admission<'a> {
    async fn wait(service: &'a Service, connection: &'a Connection) -> Option<Self> {
        let limit = service.connection_limit().unwrap_or(u32::MAX);
        for _ in 0..ADMISSION_TRIES {
            {
                let mut open = service.census.open();
                let count = open.entry(Self::key(connection)).or_default();
                if *count < limit {
                    *count += 1;
                    return Some(Self {
                        service,
                        connection,
                    });
                }
            }
            sleep(ADMISSION_PAUSE).await;
        }
        None
    }

    fn key(connection: &Connection) -> (IpAddr, bool) {
        (
            connection.peer.ip(),
            matches!(connection.endpoint, Endpoint::Drop),
        )
    }
}

impl Drop for Admission<'_> {
    fn drop(&mut self) {
        let session = self.connection.state().session.take();
        if let Some(session) = session {
            self.service.end_session(session);
        }
        let (mut open, key) = (self.service.census.open(), Self::key(self.connection));
        match open.get_mut(&key) {
            Some(count) if *count > 1 => *count -= 1,
            _ => drop(open.remove(&key)),
        }
    }
}
