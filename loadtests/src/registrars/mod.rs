//! The accounts and sessions of a run: made ready before it, and put away after it.

mod account;
mod layout;
mod naming;
mod offer;
mod session;
mod templates;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

pub(crate) use account::{Account, Usage};
use eppspec_protocol::Target;
use eppspec_protocol::control::Client;
use eppspec_protocol::control::action::{Action, Capabilities, Ledger, NoFields, OnRegistrar};
use eppspec_protocol::target::Endpoint;
use futures_util::{StreamExt, stream};
pub use layout::has_many_loopback_addresses;
pub(crate) use layout::{Layout, Share};
use naming::Naming;
pub(crate) use offer::ensure_offered;
pub(crate) use session::{Session, Shot};
use templates::Templates;
pub(crate) use templates::at as policy_at;
use tokio::sync::watch;

use crate::measurements::Leftover;
use crate::operation::Operation;
use crate::plan::Plan;
use crate::stop::Stop;
use crate::threads::Threads;
use crate::{Error, LoadFile};

/// How many sessions log in or out at once around the measured run.
const CONCURRENT_LOGINS: usize = 32;
/// For files, control, the runtime and the audit.
const SPARE_DESCRIPTORS: u64 = 128;

/// What every session of a run needs to know.
pub(crate) struct Setting {
    pub file: LoadFile,
    pub target: Target,
    /// Where the load goes.
    pub endpoint: Endpoint,
    pub naming: Naming,
    pub templates: Templates,
    /// How often a new domain may be renewed.
    pub renewals: i64,
    /// The period that a renewal asks for, if it names one.
    pub renewal_years: Option<i64>,
    /// How long the server lets a connection idle, once it has closed one.
    pub idle_limit: watch::Sender<Option<Duration>>,
    sessions_made: AtomicU64,
}

impl Setting {
    fn next_session(&self) -> u64 {
        self.sessions_made.fetch_add(1, Ordering::Relaxed)
    }
}

pub(crate) struct Registrars {
    pub setting: Arc<Setting>,
    pub layout: Layout,
    control: Option<(Client, Vec<String>)>,
    /// By their number among all the run's registrars.
    pub accounts: BTreeMap<usize, Arc<Account>>,
    pub sessions: Vec<Session>,
    pub threads: Threads,
}

impl Registrars {
    /// Finds out whether the run can take place. It changes nothing on the target.
    pub async fn new(plan: &Plan, share: Share) -> Result<Self, Error> {
        let (file, target) = (plan.file.clone(), plan.target.clone());
        let endpoint = plan.endpoint.clone();
        let templates = Templates::new(&file, &target)?;
        let control = match Client::new(&target)? {
            Some(client) => {
                let offered: Capabilities = client.ask(&Action::Capabilities(NoFields {})).await?;
                Some((client, offered.actions))
            }
            None => None,
        };
        let can_provision = control.as_ref().is_some_and(|(_, actions)| {
            actions.iter().any(|action| action == "provision_registrar")
        });
        let layout = Layout::new(&file, &target, &endpoint, share, can_provision)?;
        let policy = target.policy.clone().unwrap_or_default();
        for (operation, _) in file.mix() {
            ensure_offered(operation, &policy, layout.own_registrars().count())?;
        }
        reserve_descriptors(
            layout.own_sessions().count(),
            plan.shares_process_with_server,
        )?;
        let naming = Naming::new(&target, share);
        let setting = Setting {
            file,
            target,
            endpoint,
            naming,
            templates,
            renewals: offer::renewals(&policy),
            renewal_years: policy_at(&policy, "domains.min_years").as_plain_integer(),
            idle_limit: watch::Sender::default(),
            sessions_made: AtomicU64::new(0),
        };
        Ok(Self {
            setting: Arc::new(setting),
            threads: Threads::start(plan.threads.min(layout.sessions))?,
            layout,
            control,
            accounts: BTreeMap::new(),
            sessions: Vec::new(),
        })
    }

    /// Control, if it offers this action.
    pub fn control(&self, action: &str) -> Option<&Client> {
        self.control
            .as_ref()
            .filter(|(_, actions)| actions.iter().any(|offered| offered == action))
            .map(|(client, _)| client)
    }

    /// Makes the accounts and their contacts, and logs every session in. [`Registrars::clean_up`] follows, even after an error.
    pub async fn log_in(&mut self, stop: &Stop) -> Result<(), Error> {
        let carry_on = || {
            if stop.is_requested() {
                Err(Error::input("stopped before the run began"))
            } else {
                Ok(())
            }
        };
        for number in self.layout.own_registrars() {
            carry_on()?;
            let account =
                Account::number(number, &self.setting, self.control("provision_registrar")).await?;
            self.accounts.insert(number, Arc::new(account));
        }
        for (number, source) in self.layout.own_sessions() {
            let account = &self.accounts[&(number % self.layout.registrars)];
            // Each registrar's sessions, and all the first ones, go round the nodes.
            let node = (number / self.layout.registrars + number % self.layout.registrars)
                % account.loaded.len();
            let mut session = Session::new(
                number,
                account.clone(),
                self.setting.clone(),
                &account.loaded[node],
                source,
            );
            session.node = node;
            self.sessions.push(session);
        }
        if self.setting.file.is_drop() || self.setting.templates.uses_contact {
            let mut side_sessions = self.side_sessions();
            let set_up = async |side_session: &mut Session| {
                carry_on()?;
                let outcome = self.set_up(side_session).await;
                side_session.close().await;
                outcome
            };
            until_failure(
                &mut side_sessions,
                self.layout.safe_concurrency(&self.setting.target),
                set_up,
            )
            .await?;
        }
        // One login for each account first, so that a wrong password is tried only once.
        let (first, rest) = self.sessions.split_at_mut(self.accounts.len());
        for sessions in [first, rest] {
            until_failure(sessions, CONCURRENT_LOGINS, async |session| {
                carry_on()?;
                self.threads
                    .open_for(session.number, session.open())
                    .await
                    .map(drop)
            })
            .await?;
        }
        Ok(())
    }

    /// For each account, a session on the main endpoint, not yet open.
    pub fn side_sessions(&self) -> Vec<Session> {
        let side_session = |first: &Session| {
            Session::new(
                first.number,
                first.account.clone(),
                self.setting.clone(),
                &first.account.main,
                first.source,
            )
        };
        self.sessions
            .iter()
            .take(self.accounts.len())
            .map(side_session)
            .collect()
    }

    pub async fn ledger(&self, account: &Account) -> Option<Ledger> {
        self.control("ledger")?
            .ask(&Action::Ledger(OnRegistrar {
                registrar: account.registrar.id.clone(),
            }))
            .await
            .ok()
    }

    pub async fn log_out(&mut self) {
        stream::iter(&mut self.sessions)
            .for_each_concurrent(CONCURRENT_LOGINS * 8, Session::close)
            .await;
    }

    /// Whether the account goes after the run, with everything in it.
    pub fn will_remove(&self, account: &Account) -> bool {
        account.is_provisioned && self.control("remove_registrar").is_some()
    }

    /// Logs out, and removes the accounts that the run made and the contacts of the others. Returns what stays.
    pub async fn clean_up(mut self, at_once: usize) -> Vec<Leftover> {
        self.log_out().await;
        let mut side_sessions = self.side_sessions();
        side_sessions.retain(|side_session| {
            side_session.account.has_contact.load(Ordering::Relaxed)
                && !self.will_remove(&side_session.account)
        });
        let removals = stream::iter(side_sessions).map(remove_contact);
        let mut left = removals.buffered(at_once).concat().await;
        let mut obstacle = None;
        for account in self
            .accounts
            .values()
            .filter(|account| account.is_provisioned)
        {
            let registrar = account.registrar.id.clone();
            obstacle = match (obstacle, self.control("remove_registrar")) {
                (None, Some(control)) => {
                    let removal = Action::RemoveRegistrar(OnRegistrar { registrar });
                    control
                        .send(&removal)
                        .await
                        .err()
                        .map(|error| error.to_string())
                }
                (None, None) => Some("control has no `remove_registrar`".into()),
                (earlier, _) => earlier,
            };
            left.extend(
                obstacle
                    .clone()
                    .map(|why| account.leftover("registrar", &account.registrar.id, why)),
            );
        }
        left
    }

    async fn set_up(&self, side_session: &mut Session) -> Result<(), Error> {
        let account = side_session.account.clone();
        let login = side_session.open().await?;
        if self.setting.templates.uses_contact {
            let created = side_session
                .ask(Operation::ContactCreate, &account.contact)
                .await?;
            if !created.is_success() {
                let (id, result) = (&account.registrar.id, created.result);
                return Err(Error::input(format!(
                    "{id} could not create the sample contact: {result}; set `policy.samples` in the target"
                )));
            }
            account.has_contact.store(true, Ordering::Relaxed);
        }
        if self.setting.file.is_drop() {
            let ledger = self.ledger(&account).await;
            if let Some(credit) = ledger
                .map(|ledger| ledger.credit)
                .or_else(|| login.credit?.parse().ok())
            {
                account.credit_before.get_or_init(|| credit);
            }
        }
        Ok(())
    }
}

async fn remove_contact(mut side_session: Session) -> Vec<Leftover> {
    let contact = side_session.account.contact.clone();
    let left = side_session
        .remove(&[(Operation::ContactDelete, contact)])
        .await;
    side_session.close().await;
    left
}

/// Works on several sessions at once. After a failure nothing more is begun, and what has begun is finished.
pub(crate) async fn until_failure(
    sessions: &mut [Session],
    at_once: usize,
    work: impl AsyncFn(&mut Session) -> Result<(), Error>,
) -> Result<(), Error> {
    let failure = std::sync::OnceLock::new();
    let attempt = async |session| {
        if failure.get().is_none()
            && let Err(error) = work(session).await
        {
            failure.get_or_init(|| error);
        }
    };
    stream::iter(sessions)
        .for_each_concurrent(at_once, attempt)
        .await;
    failure.into_inner().map_or(Ok(()), Err)
}

fn reserve_descriptors(sessions: usize, shares_process_with_server: bool) -> Result<(), Error> {
    let needed =
        sessions as u64 * if shares_process_with_server { 2 } else { 1 } + SPARE_DESCRIPTORS;
    match rlimit::increase_nofile_limit(needed * 2) {
        Ok(allowed) if allowed < needed => Err(Error::input(format!(
            "{sessions} sessions need {needed} file descriptors, and this process may have {allowed}: raise the limit with `ulimit -n {needed}`, or run fewer sessions"
        ))),
        _ => Ok(()),
    }
}
