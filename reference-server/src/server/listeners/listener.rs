//! Listening sockets, each with a task per connection.

use std::{
    io,
    net::{IpAddr, SocketAddr},
    time::Duration,
};

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::{TcpListener, TcpSocket, TcpStream},
    task::JoinSet,
    time::{sleep, timeout},
};

use super::Error;

/// Room for a whole login storm; the system lowers it to its own maximum.
const BACKLOG: u32 = 16_384;
const PAUSE_AFTER_FAILED_ACCEPT: Duration = Duration::from_millis(50);
const LINGER: Duration = Duration::from_secs(1);
const MAX_LINGER_BYTES: u64 = 16 << 20;

/// A listener's place among the ports that follow the first.
#[derive(Clone, Copy, Debug, strum::Display)]
pub(super) enum Role {
    #[strum(to_string = "EPP")]
    Main(usize),
    #[strum(to_string = "the drop endpoint")]
    Drop(usize),
    #[strum(to_string = "control")]
    Control,
    #[strum(to_string = "the drop lists")]
    DropLists,
    #[strum(to_string = "WHOIS")]
    Whois,
    #[strum(to_string = "DAS")]
    Das,
}

impl Role {
    fn offset(self) -> u32 {
        match self {
            Self::Main(node) => 10 * u32::from(u16::try_from(node - 1).unwrap_or(u16::MAX)),
            Self::Drop(node) => Self::Main(node).offset() + 1,
            Self::Control => 2,
            Self::DropLists => 3,
            Self::Whois => 4,
            Self::Das => 5,
        }
    }
}

pub(super) struct Listener {
    socket: TcpListener,
    pub address: SocketAddr,
}

impl Listener {
    pub fn bind(ip: IpAddr, first_port: u16, role: Role) -> Result<Self, Error> {
        let port = if first_port == 0 {
            0
        } else {
            u32::from(first_port) + role.offset()
        };
        let bind = || {
            let port = u16::try_from(port).map_err(|_| io::Error::other("ports end at 65535"))?;
            let socket = if ip.is_ipv4() {
                TcpSocket::new_v4()
            } else {
                TcpSocket::new_v6()
            }?;
            // A restart must not wait for the last run's connections to time out.
            socket.set_reuseaddr(cfg!(unix) && port != 0)?;
            socket.bind((ip, port).into())?;
            let socket = socket.listen(BACKLOG)?;
            Ok(Self {
                address: socket.local_addr()?,
                socket,
            })
        };
        bind().map_err(|cause| Error::Listen {
            what: role.to_string(),
            port,
            cause,
        })
    }

    /// Runs until it is dropped, which drops its connections too.
    pub async fn serve<F>(self, handle: impl Fn(TcpStream, SocketAddr) -> F)
    where
        F: Future<Output = ()> + Send + 'static,
    {
        let mut connections = JoinSet::new();
        loop {
            tokio::select! {
                accepted = self.socket.accept() => match accepted {
                    Ok((socket, peer)) => {
                        // It fails only on a socket that is already dead, which its task will find.
                        let _ = socket.set_nodelay(true);
                        // A socket on `::` sees IPv4 peers as mapped addresses.
                        connections.spawn(handle(socket, (peer.ip().to_canonical(), peer.port()).into()));
                    }
                    // Out of descriptors, most likely: those in use must be served meanwhile.
                    Err(_) => sleep(PAUSE_AFTER_FAILED_ACCEPT).await,
                },
                Some(_) = connections.join_next() => {}
            }
        }
    }
}

/// Closing a socket with unread bytes resets it, and the peer could lose our last words.
pub(super) async fn close_gently(mut socket: TcpStream) {
    let drain = async {
        socket.shutdown().await?;
        tokio::io::copy(&mut socket.take(MAX_LINGER_BYTES), &mut tokio::io::sink()).await
    };
    let _ = timeout(LINGER, drain).await;
}
