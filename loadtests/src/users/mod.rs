//! What a session does during the measured run, and how each of its commands is measured.

mod catcher;
mod chance;
mod quota;
mod scan;
mod schedule;
mod traffic;
mod user;
mod volley;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use catcher::Contention;
use eppspec_schemas::Schemas;
use goose::goose::GooseUser;
use jiff::Timestamp;
use tokio::time::Instant;
pub(crate) use traffic::Stock;
use traffic::Traffic;
use user::User;

use crate::clock::Clock;
use crate::fleet::{Fleet, Session, Setting};
use crate::staging::Cue;
use crate::stop::Stop;
use crate::tally::Tally;

/// How long commands in flight may take once a stop is requested.
const GRACE: Duration = Duration::from_secs(3);

/// What the sessions of one generator share while they run.
pub(crate) struct Arena {
    setting: Arc<Setting>,
    clock: Clock,
    started_at: Timestamp,
    pub start: Instant,
    pub stop: Stop,
    schemas: Schemas,
    keep_alive: Duration,
    is_on_drop_endpoint: bool,
    programme: Programme,
    tally: Mutex<Tally>,
}

enum Programme {
    Traffic(Box<Traffic>),
    Drop(Box<Contention>),
}

impl Arena {
    pub fn new(fleet: &Fleet, schemas: Schemas, clock: Clock, cue: Cue, stop: Stop) -> Self {
        let setting = fleet.setting.clone();
        let mut tally = Tally::default();
        let programme = match (&setting.file.drop, cue.drop) {
            (Some(settings), Some(drop)) => {
                let contention = Contention::new(settings, drop, &clock, fleet.layout.sessions);
                tally.race = Some(contention.race(clock.instant_of(cue.start)));
                Programme::Drop(Box::new(contention))
            }
            _ => Programme::Traffic(Box::new(Traffic::new(
                &setting.file,
                fleet.layout.own_sessions().count() as f64 / fleet.layout.sessions as f64,
            ))),
        };
        Self {
            is_on_drop_endpoint: setting.endpoint != setting.target.url,
            keep_alive: setting.file.keep_alive.to_std(),
            setting,
            clock,
            started_at: cue.start,
            start: clock.instant_of(cue.start),
            stop,
            schemas,
            programme,
            tally: Mutex::new(tally),
        }
    }

    pub fn tally(&self) -> MutexGuard<'_, Tally> {
        self.tally.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// How long the run takes if the server keeps up.
    pub fn planned_length(&self) -> Duration {
        match &self.programme {
            Programme::Traffic(traffic) => traffic.length,
            Programme::Drop(contention) => contention.end().saturating_duration_since(self.start),
        }
    }

    /// Runs beside the sessions, and fires a drop's volley.
    pub async fn keep_time(&self) {
        if let Programme::Drop(contention) = &self.programme {
            contention.fire_volley(&self.stop).await;
        }
    }

    /// Plays one session's part. With `goose`, each command is recorded there as well.
    pub async fn play(
        &self,
        session: &mut Session,
        stock: &mut Stock,
        goose: Option<&mut GooseUser>,
    ) {
        let mut user = User::new(self, session, goose);
        let part = async {
            match &self.programme {
                Programme::Traffic(traffic) => Box::pin(traffic.play(&mut user, stock)).await,
                Programme::Drop(contention) => Box::pin(contention.play(&mut user)).await,
            }
        };
        let patience = async {
            self.stop.requested().await;
            tokio::time::sleep(GRACE).await;
        };
        tokio::select! {
            biased;
            () = part => {}
            () = patience => {}
        }
    }

    /// The tally, once every session has ended.
    pub fn conclude(&self) -> Tally {
        let mut tally = self.tally().clone();
        tally.seconds = self.start.elapsed().as_secs_f64();
        tally.was_interrupted = self.stop.is_requested();
        if let Programme::Traffic(traffic) = &self.programme
            && !tally.was_interrupted
        {
            tally.unsent += traffic.remaining();
        }
        tally
    }
}
