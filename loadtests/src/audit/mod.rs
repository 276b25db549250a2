//! After the load: asks the registry what it kept, what it charged, and whether its limits hold.

mod limits;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, PoisonError};

use eppspec_protocol::control::action::{Amount, BilledOperation, EntryKind};
use futures_util::{StreamExt, stream};
use jiff::{Timestamp, civil::Date, tz::TimeZone};

use crate::Error;
use crate::measurements::{Leftover, Measurements, Spending, Subject};
use crate::operation::Operation;
use crate::registrars::{Registrars, Session, policy_at};
use crate::users::Created;

/// What the registry has acknowledged to one registrar.
#[derive(Default)]
struct Holdings {
    domains: Vec<String>,
    /// The day that it last gave for some of them.
    expiries: BTreeMap<String, Date>,
    /// Domains of which it has yet to decide a transfer, each with its authInfo.
    requested: Vec<(String, String)>,
    /// Names caught in a drop, which are wanted and stay.
    won: Vec<String>,
    /// The deletes that remove everything else.
    removals: BTreeSet<(Operation, String)>,
}

/// What the audit of one account found.
#[derive(Default)]
struct Findings {
    /// A fault or none, for each domain that was looked up.
    domains: Vec<Option<String>>,
    spending: Option<Spending>,
}

/// Logs the sessions out on the way. `created` is by the registrar's id, which may repeat.
pub(crate) async fn audit(
    registrars: &mut Registrars,
    created: Vec<(String, Created)>,
    measurements: &mut Measurements,
) {
    if !measurements.was_interrupted {
        limits::probe(registrars, measurements).await;
    }
    registrars.log_out().await;
    let mut holdings: BTreeMap<String, Holdings> = BTreeMap::new();
    for (registrar, created) in created {
        let held = holdings.entry(registrar).or_default();
        held.removals.extend(created.removals());
        let dated = created.domains.iter();
        held.expiries
            .extend(dated.filter_map(|domain| Some((domain.name.clone(), domain.expiry()?))));
        held.domains
            .extend(created.domains.into_iter().map(|domain| domain.name));
        held.requested.extend(created.requested);
    }
    for (name, win) in measurements.race.iter().flat_map(|race| race.wins()) {
        let held = holdings.entry(win.registrar.clone()).or_default();
        held.domains.push(name.to_owned());
        held.won.push(name.to_owned());
    }
    let (registrars, measurements) = (&*registrars, Mutex::new(measurements));
    let audit_one = async |mut side_session: Session| {
        let (id, mut findings) = (
            side_session.account.registrar.id.clone(),
            Findings::default(),
        );
        let held = &holdings[&id];
        let outcome = inspect(registrars, &mut side_session, held, &mut findings).await;
        let left = remove(registrars, &mut side_session, held).await;
        side_session.close().await;
        let mut measurements = measurements.lock().unwrap_or_else(PoisonError::into_inner);
        measurements.left.extend(left);
        // What could not be looked up is not known to be kept.
        let unknown = outcome
            .err()
            .map(|error| format!("the domains of {id} could not be looked up: {error}"));
        findings.domains.resize(held.domains.len(), unknown);
        findings
            .domains
            .into_iter()
            .for_each(|fault| measurements.examine(Subject::CreatesKept, fault));
        if let Some(race) = &mut measurements.race {
            race.spending
                .extend(findings.spending.map(|spending| (id, spending)));
        }
    };
    let at_once = registrars
        .layout
        .safe_concurrency(&registrars.setting.target);
    stream::iter(registrars.side_sessions())
        .for_each_concurrent(at_once, audit_one)
        .await;
}

async fn inspect(
    registrars: &Registrars,
    side_session: &mut Session,
    held: &Holdings,
    findings: &mut Findings,
) -> Result<(), Error> {
    let (account, is_drop) = (
        side_session.account.clone(),
        registrars.setting.file.is_drop(),
    );
    if !is_drop && held.domains.is_empty() {
        return Ok(());
    }
    let id = &account.registrar.id;
    let login = side_session.open().await?;
    for (name, secret) in &held.requested {
        side_session.prepare_with(Operation::TransferReject, name, secret);
        side_session.ask_prepared().await?;
    }
    for name in &held.domains {
        let info = side_session.ask(Operation::DomainInfo, name).await?;
        findings.domains.push(match info.sponsor {
            Some(sponsor) if sponsor.eq_ignore_ascii_case(id) => {
                moved_expiry(name, held, info.expires)
            }
            Some(sponsor) => Some(format!(
                "{name} was acknowledged to {id} and belongs to {sponsor}"
            )),
            None => Some(format!(
                "{name} was acknowledged to {id}, whose info gets {}",
                info.result
            )),
        });
    }
    if is_drop {
        findings.spending = spending(registrars, side_session, held, login.credit).await;
    }
    Ok(())
}

/// A renewal that was refused must have added nothing, and one that succeeded what it said.
fn moved_expiry(name: &str, held: &Holdings, shown: Option<Timestamp>) -> Option<String> {
    let (given, shown) = (
        held.expiries.get(name)?,
        TimeZone::UTC.to_datetime(shown?).date(),
    );
    // The day was written in the registry's time zone.
    ((shown - *given).get_days().abs() > 1)
        .then(|| format!("{name} was acknowledged until {given} and expires on {shown}"))
}

/// Returns what stays.
async fn remove(
    registrars: &Registrars,
    side_session: &mut Session,
    held: &Holdings,
) -> Vec<Leftover> {
    let account = side_session.account.clone();
    if registrars.will_remove(&account) {
        return Vec::new();
    }
    let mut left = side_session
        .remove(&Vec::from_iter(held.removals.clone()))
        .await;
    let won = |name: &String| account.leftover("domain", name, "won in the drop".into());
    left.extend(held.won.iter().map(won));
    left
}

async fn spending(
    registrars: &Registrars,
    side_session: &Session,
    held: &Holdings,
    credit_at_login: Option<String>,
) -> Option<Spending> {
    let ledger = registrars.ledger(&side_session.account).await;
    let after: Amount = ledger
        .as_ref()
        .map(|ledger| ledger.credit)
        .or_else(|| credit_at_login?.parse().ok())?;
    let stated = registrars
        .setting
        .target
        .policy
        .as_ref()
        .and_then(|policy| policy_at(policy, "prices.create").as_text()?.parse().ok());
    let debited = ledger
        .iter()
        .flat_map(|ledger| &ledger.entries)
        .rfind(|entry| {
            (entry.kind, entry.operation) == (EntryKind::Debit, BilledOperation::Create)
                && entry
                    .domain
                    .as_ref()
                    .is_some_and(|name| held.domains.contains(name))
        });
    Some(Spending {
        spent: *side_session.account.credit_before.get()? - after,
        price: stated.or(debited.map(|entry| entry.amount)),
    })
}
