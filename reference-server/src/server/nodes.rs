//! The nodes, whose EPP listeners all serve one registry (server design 4.1, 4.4).

use eppspec_protocol::control::action::{ActionError, ErrorCode};
use tokio::sync::watch;

/// Whether each is running. One that is stopped keeps its ports, and closes every connection at once.
pub(super) struct Nodes(Vec<watch::Sender<bool>>);

impl Nodes {
    pub fn new(count: usize) -> Self {
        Self(
            (0..count.max(1))
                .map(|_| watch::Sender::new(true))
                .collect(),
        )
    }

    pub fn numbers(&self) -> std::ops::RangeInclusive<usize> {
        1..=self.0.len()
    }

    pub fn set_running(&self, node: usize, running: bool) -> Result<(), ActionError> {
        let state = self.0.get(node.wrapping_sub(1)).ok_or_else(|| {
            let message = format!("there is no node {node}: they are 1 to {}", self.0.len());
            ActionError::new(ErrorCode::NotFound, message)
        })?;
        state.send_replace(running);
        Ok(())
    }

    pub fn start_all(&self) {
        for state in &self.0 {
            state.send_replace(true);
        }
    }

    pub async fn stopped(&self, node: usize) {
        let mut state = self.0[node - 1].subscribe();
        drop(state.wait_for(|running| !running).await);
    }
}
