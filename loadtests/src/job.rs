//! A run from start to end.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use cpu_time::ThreadTime;
use eppspec_protocol::Target;
use eppspec_protocol::drop_list::Entry;
use eppspec_protocol::target::{Address, Endpoint, Purpose};
use eppspec_schemas::Schemas;

use crate::attack::Attack;
use crate::clock::Clock;
use crate::fleet::{Fleet, Share};
use crate::progress::Progress;
use crate::staging::{self, Cue};
use crate::stop::Stop;
use crate::tally::Tally;
use crate::users::Arena;
use crate::{Error, LoadFile, Report, audit, worker};

/// Time for every user to pick up its session before the first command is due.
const START_DELAY: Duration = Duration::from_millis(50);

/// A load file aimed at a target.
///
/// The generator is one thread, the caller's: its CPU time is then its own, and it cannot starve a server on the
/// same machine. Use workers for more.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Job {
    pub file: LoadFile,
    /// Its `policy` must be the whole policy, the profile's defaults included.
    pub target: Target,
    /// The server's sockets count against this process's limit too.
    pub shares_process_with_server: bool,
    /// Where goose writes a report of its own.
    pub goose_report: Option<PathBuf>,
}

impl Job {
    pub fn new(file: LoadFile, target: Target) -> Self {
        Self {
            file,
            target,
            shares_process_with_server: false,
            goose_report: None,
        }
    }

    /// Runs the load. Ctrl-C ends it early, with a report.
    pub fn run(&self) -> Result<Report, Error> {
        self.block_on(async {
            let mut run = Run::prepare(self, Share::whole(), Stop::on_interrupt()).await?;
            let tally = match run.cue(START_DELAY).await {
                Ok(cue) => Ok(run.play(run.arena(cue)).await),
                Err(error) => Err(error),
            };
            let trouble = run.finish().await;
            let mut tally = tally?;
            tally.notes.extend(trouble);
            Ok(Report::new(self, &tally, None))
        })
    }

    /// Joins the Locust master at `address` and does its bidding until it quits. `log` is told what happens.
    pub fn work(&self, address: &Address, log: &dyn Fn(&str)) -> Result<(), Error> {
        self.block_on(worker::work(self, address, log))
    }

    /// Where the load goes.
    pub(crate) fn endpoint(&self) -> &Endpoint {
        self.target
            .drop_url
            .as_ref()
            .filter(|_| self.file.is_drop())
            .unwrap_or(&self.target.url)
    }

    fn block_on<T>(&self, work: impl Future<Output = Result<T, Error>>) -> Result<T, Error> {
        self.target
            .ensure_allows(Purpose::Load)
            .map_err(|refusal| Error::input(refusal.to_string()))?;
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build();
        runtime
            .map_err(|error| Error::input(format!("cannot start: {error}")))?
            .block_on(work)
    }
}

/// One generator's sessions, logged in and waiting.
pub(crate) struct Run {
    fleet: Fleet,
    attack: Attack,
    clock: Clock,
    schemas: Schemas,
    listed: Option<Vec<Entry>>,
    notes: Vec<String>,
    stop: Stop,
    progress: Progress,
}

impl Run {
    /// [`Run::finish`] must follow.
    pub async fn prepare(job: &Job, share: Share, stop: Stop) -> Result<Self, Error> {
        let schemas = Schemas::with_files(&job.target.schemas)
            .map_err(|error| Error::input(error.to_string()))?;
        // The first validation on a thread compiles the schemas, which must not fall in the measured run.
        let _ = schemas.validate(r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><hello/></epp>"#);
        let mut fleet = Fleet::plan(job, share).await?;
        let listed = staging::listed_names(&fleet).await?;
        let mut notes = Vec::from_iter(fleet.layout.note.clone());
        let progress = Progress::new();
        progress.say(format!(
            "logging in {} sessions",
            fleet.layout.own_sessions().count()
        ));
        let ready = async {
            fleet.muster(&stop).await?;
            let attack = Attack::launch(fleet.sessions.len(), job.goose_report.as_deref()).await?;
            Ok((Clock::measure(&mut fleet).await?, attack))
        };
        match ready.await {
            Ok((clock, attack)) => {
                if clock.is_none() && job.file.is_drop() {
                    notes.push("the registry does not tell its time, so the drop is timed by this machine's clock".into());
                }
                Ok(Self {
                    fleet,
                    attack,
                    clock: clock.unwrap_or_else(Clock::local),
                    schemas,
                    listed,
                    notes,
                    stop,
                    progress,
                })
            }
            Err(error) => {
                fleet.disband().await;
                Err(error)
            }
        }
    }

    pub fn sessions(&self) -> usize {
        self.fleet.layout.own_sessions().count()
    }

    /// Sets the start at least `delay` from now, and stages the drop. Only one generator of a run does this.
    pub async fn cue(&self, delay: Duration) -> Result<Cue, Error> {
        let waking = Duration::from_micros(20) * self.sessions() as u32;
        staging::cue(
            &self.fleet,
            &self.clock,
            self.listed.as_deref(),
            delay + waking,
        )
        .await
    }

    pub fn arena(&self, cue: Cue) -> Arc<Arena> {
        Arc::new(Arena::new(
            &self.fleet,
            self.schemas.clone(),
            self.clock,
            cue,
            self.stop.clone(),
        ))
    }

    /// The measured run, and then the audit.
    pub async fn play(&mut self, arena: Arc<Arena>) -> Tally {
        let cpu = ThreadTime::now();
        let playing = async {
            tokio::join!(
                self.attack
                    .run(arena.clone(), std::mem::take(&mut self.fleet.sessions)),
                arena.keep_time()
            )
            .0
        };
        let played = tokio::select! {
            played = playing => played,
            never = self.progress.follow(&arena) => match never {},
        };
        let mut tally = arena.conclude();
        tally.cpu_seconds = cpu.elapsed().as_secs_f64();
        tally.cpu_share = (tally.cpu_seconds / tally.seconds).min(1.0);
        tally.sessions = played.len();
        tally.registrars = self
            .fleet
            .accounts
            .values()
            .map(|account| account.registrar.id.clone())
            .collect();
        tally.notes.extend(self.notes.drain(..));
        let stocks;
        (self.fleet.sessions, stocks) = played.into_iter().unzip();
        self.progress.say("logging out and auditing".into());
        audit::audit(&mut self.fleet, stocks, &mut tally).await;
        tally
    }

    /// Puts the target back as it was, as far as it can. Returns what went wrong with goose's own report.
    pub async fn finish(self) -> Option<String> {
        let ((), goose) = tokio::join!(self.fleet.disband(), self.attack.finish());
        goose
            .err()
            .map(|error| format!("goose ended with an error: {error}"))
    }
}
