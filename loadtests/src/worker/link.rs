//! Locust's wire: `[type, data, node_id]` in MessagePack, on a ZeroMQ DEALER socket.

use std::time::Duration;

use eppspec_protocol::target::Address;
use serde::Serialize;
use serde_json::Value;
use tokio::sync::mpsc;
use tokio::task::JoinHandle;
use zeromq::{
    DealerRecvHalf, DealerSocket, Socket, SocketOptions, SocketRecv, SocketSend, ZmqError,
};

use crate::Error;

/// Workers may be started before their master.
const CONNECT_PATIENCE: Duration = Duration::from_secs(60);
const FAREWELL_PATIENCE: Duration = Duration::from_secs(2);

pub(super) struct Outbox {
    queue: mpsc::UnboundedSender<Vec<u8>>,
    sender: JoinHandle<()>,
    node: String,
}

pub(super) struct Inbox(DealerRecvHalf);

pub(super) async fn connect(master: &Address) -> Result<(Outbox, Inbox), Error> {
    let node = format!("eppspec_{}", uuid::Uuid::new_v4().simple());
    let unreachable = |error: ZmqError| {
        Error::Unreachable(format!("cannot reach a Locust master at {master}: {error}"))
    };
    let mut options = SocketOptions::default();
    options
        .peer_identity(node.parse().map_err(unreachable)?)
        .connect_timeout(CONNECT_PATIENCE);
    let mut socket = DealerSocket::with_options(options);
    socket
        .connect(&format!("tcp://{master}"))
        .await
        .map_err(unreachable)?;
    let (mut socket, receiver) = socket.split();
    let (queue, mut queued) = mpsc::unbounded_channel::<Vec<u8>>();
    let sender = tokio::spawn(async move {
        while let Some(bytes) = queued.recv().await {
            let _ = socket.send(bytes.into()).await;
        }
    });
    Ok((
        Outbox {
            queue,
            sender,
            node,
        },
        Inbox(receiver),
    ))
}

impl Outbox {
    /// A master that has gone is noticed by its silence, so a failure to send is not reported.
    pub fn send(&self, kind: &str, data: impl Serialize) {
        if let Ok(bytes) = rmp_serde::to_vec_named(&(kind, data, &self.node)) {
            let _ = self.queue.send(bytes);
        }
    }

    /// Sends what is still queued.
    pub async fn close(self) {
        drop(self.queue);
        let _ = tokio::time::timeout(FAREWELL_PATIENCE, self.sender).await;
    }
}

impl Inbox {
    /// The next message's type and data. Cancel-safe.
    pub async fn receive(&mut self) -> Result<(String, Value), Error> {
        let lost =
            |why: String| Error::Unreachable(format!("the link to the master failed: {why}"));
        let message = self
            .0
            .recv()
            .await
            .map_err(|error| lost(error.to_string()))?;
        let frame = message.get(0).map(|frame| &frame[..]).unwrap_or_default();
        let (kind, data, _node): (String, Value, Value) =
            rmp_serde::from_slice(frame).map_err(|error| lost(error.to_string()))?;
        Ok((kind, data))
    }
}
