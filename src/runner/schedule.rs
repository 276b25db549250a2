//! Decides which scenarios may run side by side, and runs them.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use eppspec_reference_server::Options;
use futures_util::{StreamExt, stream};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::{one, plan::Planned, setting::Setting, venue::Server};
use crate::report::model::{ScenarioResult, Status};

/// The unit in which a scenario's share of a server is counted; any usual limit divides it.
const WHOLE_SERVER: u32 = 720_720;

pub enum Venue {
    /// Each scenario gets a server of its own.
    Bundled(Box<Options>),
    Shared(Box<Server>, Arc<Semaphore>),
}

impl Venue {
    pub fn shared(server: Server) -> Self {
        let capacity = Semaphore::new(WHOLE_SERVER as usize);
        Self::Shared(Box::new(server), Arc::new(capacity))
    }

    /// Waits until there is room for the scenario, which is kept until the permit is dropped.
    async fn admit(&self, planned: &Planned) -> Option<OwnedSemaphorePermit> {
        let Self::Shared(server, capacity) = self else {
            return None;
        };
        let room = capacity.clone().acquire_many_owned(share(planned, server));
        room.await.ok()
    }
}

pub struct Schedule {
    pub setting: Setting,
    pub venue: Venue,
    pub fail_fast: bool,
    /// Set from outside to let no further scenario start.
    pub interrupted: Arc<AtomicBool>,
    pub failed: AtomicBool,
    pub on_result: Box<dyn Fn(&ScenarioResult) -> bool + Send + Sync>,
}

impl Schedule {
    /// Returns the results in no particular order.
    pub async fn run(
        self: Arc<Self>,
        mut planned: Vec<Planned>,
        jobs: usize,
    ) -> Vec<ScenarioResult> {
        if let Venue::Shared(server, _) = &self.venue {
            planned.sort_by_key(|one| share(one, server) == WHOLE_SERVER);
        }
        // Admitted one by one, before they are spawned: tasks would ask for room in any order.
        let admitted = stream::iter(planned).then(|planned| async {
            let room = self.venue.admit(&planned).await;
            (Arc::new(planned), room)
        });
        let task = |(planned, room): (Arc<Planned>, _)| {
            let schedule = self.clone();
            async move {
                let (runner, subject) = (schedule.clone(), planned.clone());
                let result = tokio::spawn(async move { runner.one(&subject).await }).await;
                drop(room);
                result.unwrap_or_else(|panic| {
                    schedule.note(planned.broken(format!("internal error: {panic}")))
                })
            }
        };
        admitted.map(task).buffer_unordered(jobs).collect().await
    }

    async fn one(&self, planned: &Planned) -> ScenarioResult {
        match &self.venue {
            Venue::Shared(server, _) => self.note(self.unless_stopped(planned, server).await),
            Venue::Bundled(_) if self.stop_reason().is_some() => {
                self.note(planned.skipped(self.stop_reason().unwrap_or_default()))
            }
            Venue::Bundled(options) => self.note(
                self.on_own_server(planned, options)
                    .await
                    .unwrap_or_else(|cause| planned.broken(cause)),
            ),
        }
    }

    async fn on_own_server(
        &self,
        planned: &Planned,
        options: &Options,
    ) -> Result<ScenarioResult, String> {
        let bundled = eppspec_reference_server::Server::start(options.clone())
            .await
            .map_err(|error| error.to_string())?;
        let server = Server::meet(bundled.target(), false)
            .await
            .map_err(|error| error.to_string())?;
        let result = self.unless_stopped(planned, &server).await;
        drop(server);
        bundled.shutdown().await;
        Ok(result)
    }

    async fn unless_stopped(&self, planned: &Planned, server: &Server) -> ScenarioResult {
        let hopeless = server
            .is_hopeless()
            .then_some("blocked: several logins in a row have failed");
        match planned
            .obstacle(server)
            .or_else(|| self.stop_reason().or(hopeless).map(String::from))
        {
            Some(reason) => planned.skipped(reason),
            None => one::run(&self.setting, server, planned).await,
        }
    }

    pub fn stopped_early(&self) -> bool {
        self.stop_reason().is_some()
            || matches!(&self.venue, Venue::Shared(server, _) if server.is_hopeless())
    }

    fn stop_reason(&self) -> Option<&'static str> {
        let failed = (self.fail_fast && self.failed.load(Ordering::Relaxed))
            .then_some("an earlier scenario failed (--fail-fast)");
        failed.or(self
            .interrupted
            .load(Ordering::Relaxed)
            .then_some("the run was interrupted"))
    }

    fn note(&self, result: ScenarioResult) -> ScenarioResult {
        let is_new = (self.on_result)(&result);
        self.failed
            .fetch_or(result.status == Status::Failed && is_new, Ordering::Relaxed);
        result
    }
}

/// How much of a shared server the scenario takes, so that those running together stay within its limits.
fn share(planned: &Planned, server: &Server) -> u32 {
    let (needs, file, target) = (&planned.needs, &planned.scenario.file, &server.target);
    let borrows = !server.provisions();
    if file.exclusive
        || needs.changes_the_whole_registry()
        || borrows && needs.reads_account_state()
    {
        return WHOLE_SERVER;
    }
    let part = |used: usize, limit: usize| {
        (u64::from(WHOLE_SERVER) * used as u64 / limit.max(1) as u64).min(WHOLE_SERVER.into())
            as u32
    };
    let busiest = file
        .sessions
        .iter()
        .map(|spec| {
            file.sessions
                .iter()
                .filter(|other| other.owner() == spec.owner())
                .count()
        })
        .max()
        .unwrap_or(1);
    let sessions = target
        .session_limit()
        .filter(|_| borrows)
        .map_or(0, |limit| part(busiest, limit));
    let has_certificates = target
        .registrars
        .iter()
        .any(|registrar| registrar.cert.is_some() || registrar.pkcs12.is_some());
    let one_connection =
        target.url.scheme().is_http() && !needs.actions.contains("connect") && !has_certificates;
    let used = if one_connection {
        1 + usize::from(needs.drop_endpoint)
    } else {
        file.sessions.len() + 1
    };
    // One connection is left spare: the server may still count one that has just closed.
    let connections = target
        .connection_limit()
        .map_or(0, |limit| part(used, limit - 1));
    // Never nothing, or a scenario that takes the whole server would not wait for this one.
    sessions.max(connections).max(1)
}
