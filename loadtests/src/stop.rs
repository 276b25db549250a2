//! The request to end a run early.

use std::time::Duration;

use tokio::sync::watch;
use tokio::time::{Instant, sleep_until};

const KILLSWITCH_POLL: Duration = Duration::from_millis(50);

#[derive(Clone, Default)]
pub(crate) struct Stop(watch::Sender<bool>);

impl Stop {
    /// A stop that Ctrl-C requests. goose takes the signal over once it starts, so both are watched.
    pub fn on_interrupt() -> Self {
        let stop = Self::default();
        let requester = stop.clone();
        tokio::spawn(async move {
            let killswitch = async {
                while !goose::is_killswitch_triggered() {
                    tokio::time::sleep(KILLSWITCH_POLL).await;
                }
            };
            tokio::select! {
                Ok(()) = tokio::signal::ctrl_c() => {}
                () = killswitch => {}
            }
            requester.request();
            // A second Ctrl-C does not wait for the logouts.
            if tokio::signal::ctrl_c().await.is_ok() {
                std::process::exit(1);
            }
        });
        stop
    }

    pub fn request(&self) {
        self.0.send_replace(true);
    }

    pub fn is_requested(&self) -> bool {
        *self.0.borrow()
    }

    pub async fn requested(&self) {
        let _ = self
            .0
            .subscribe()
            .wait_for(|is_requested| *is_requested)
            .await;
    }

    /// `false` if the stop came first.
    pub async fn sleep_until(&self, time: Instant) -> bool {
        if time > Instant::now() {
            tokio::select! {
                () = sleep_until(time) => {}
                () = self.requested() => {}
            }
        }
        !self.is_requested()
    }
}
