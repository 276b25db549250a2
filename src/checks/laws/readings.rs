//! Holds what check, info and a transfer query show to what is known.

use jiff::SignedDuration;

use super::{
    Breach, Law, agreement,
    command::Command,
    effects,
    object::{Fields, Key, Kind},
    permissions,
    world::{Existence, Fact, Known, Occasion, World, instant},
};

const WRONG_AUTH_INFO: u16 = 2202;
const OBJECT_EXISTS: u16 = 2302;
const NO_SUCH_OBJECT: u16 = 2303;
/// How far a date that the server stamps may lie from ours. A wrong time zone is further.
const CLOCKS_APART: SignedDuration = SignedDuration::from_mins(25);
/// While an object has one of these, the server is at work on it.
const UNSETTLED: [&str; 6] = [
    "pendingCreate",
    "pendingUpdate",
    "pendingRenew",
    "pendingRestore",
    "dnsHold",
    "bulk",
];

pub fn availability(world: &mut World, key: &Key, is_available: bool, occasion: &mut Occasion) {
    let known = world.known(key);
    if is_available && known.existence == Existence::Present {
        let breach = Law::Existence.broken(format!(
            "{}.check calls an object available that exists",
            key.kind
        ));
        occasion.breaches.push(breach.detail(key));
    } else if !is_available {
        known.is_free = false;
    } else if !known.waits {
        *known = Known {
            existence: Existence::Absent,
            is_free: true,
            ..Known::default()
        };
    }
}

/// Of any command.
pub fn refusal(world: &mut World, command: &Command, occasion: &mut Occasion) {
    let (key, action) = (&command.key, &command.action);
    let Some(known) = world.objects.get_mut(key) else {
        return;
    };
    let is_right =
        command.auth_info().is_some() && known.auth_info.as_deref() == command.auth_info();
    let presents_it =
        matches!(command.verb.as_str(), "info" | "query" | "request") && !command.borrows_auth_info;
    if occasion.code == WRONG_AUTH_INFO && is_right && presents_it && known.transfer.is_none() {
        let breach = Law::AuthInfo.broken(format!(
            "the authInfo that was last set for a {} is refused",
            key.kind
        ));
        occasion
            .breaches
            .push(breach.detail(format!("{action} of {key}")));
    }
    // The code is also given for an entry that comes twice.
    let repeats = command
        .given
        .0
        .values()
        .any(|values| values.windows(2).any(|pair| pair[0] == pair[1]));
    if (command.verb.as_str(), occasion.code) == ("create", OBJECT_EXISTS)
        && known.is_free
        && known.since_read.is_empty()
        && !repeats
    {
        let breach = Law::Existence.broken(format!(
            "{action} says that an object exists which check calls available"
        ));
        occasion.breaches.push(breach.detail(key));
    }
    // With an extension, it may be the token or the application that does not exist.
    let is_plain = command.is_plainly_named && !command.is_extended;
    if command.verb != "info" || occasion.code != NO_SUCH_OBJECT || !is_plain {
        return;
    }
    match known.existence {
        Existence::Present
            if known.sponsor() == Some(occasion.registrar) && known.transfer.is_none() =>
        {
            let breach = blame(known, key, known.facts.get("clID"), "existence");
            occasion
                .breaches
                .push(breach.detail(format!("{key} does not exist")));
            known.forget_all();
        }
        // Others may be told the same of an object that exists.
        Existence::Deleted | Existence::Dying
            if known.parties.iter().eq([occasion.registrar]) && !known.waits =>
        {
            *known = Known {
                existence: Existence::Absent,
                ..Known::default()
            };
        }
        _ => {}
    }
}

pub fn info(world: &mut World, command: &Command, shown: &Fields, occasion: &mut Occasion) {
    let key = &command.key;
    let Some(name) = shown.first("clID") else {
        return;
    };
    let known = world.known(key);
    let is_fresh = known
        .facts
        .get("clID")
        .is_some_and(|fact| fact.set_by.is_some());
    let expected = known.sponsor().filter(|_| is_fresh).map(String::from);
    let sponsor = world.login_of(name, expected.as_deref(), occasion.rules);
    let is_sponsor = sponsor == occasion.registrar;
    let known = world.known(key);
    let is_over = !shown.has("pendingTransfer");
    // The server may decide a transfer by itself, at any time.
    match &known.transfer {
        Some(transfer) if transfer.requester == sponsor => {
            effects::complete_transfer(world, key, None, occasion)
        }
        Some(_)
            if is_over
                && is_sponsor
                && known
                    .facts
                    .get("pendingTransfer")
                    .is_none_or(|fact| fact.set_by.is_none()) =>
        {
            (known.transfer, known.auth_info) = (None, None);
            known.forget(&["pendingTransfer", "upDate"]);
        }
        _ => {}
    }
    let known = world.known(key);
    if !is_sponsor {
        secrecy(known, command, shown, occasion);
        if known.sponsor() != Some(occasion.registrar) {
            return;
        }
    }
    let has =
        |status: &str| shown.holds("every status", status) || shown.holds("other status", status);
    existence(known, key, has("pendingDelete"), occasion);
    if UNSETTLED.into_iter().any(has) {
        known.forget_all();
        known.waits = false;
    } else if !known.waits {
        let mut shown = shown.clone();
        shown.0.insert("clID".into(), vec![sponsor.clone()]);
        compare(known, command, &shown, is_sponsor, occasion);
        known.in_auto_renew_grace = has("autoRenewPeriod");
        known.existence = if has("pendingDelete") {
            Existence::Dying
        } else {
            Existence::Present
        };
        known.parties.insert(sponsor);
        if is_sponsor {
            agreement::check(world, command, &shown, occasion);
        }
    }
}

fn secrecy(known: &Known, command: &Command, shown: &Fields, occasion: &mut Occasion) {
    if shown
        .first("authInfo")
        .is_some_and(|shown| Some(shown) == known.auth_info.as_deref())
        && let Some(how) = permissions::wrong_auth_info(known, command)
    {
        let law = if command.auth_info().is_some() {
            Law::AuthInfo
        } else {
            Law::Privacy
        };
        let breach = law.broken(format!(
            "{} shows the authInfo to a stranger {how}",
            command.action
        ));
        occasion.breaches.push(breach.detail(&command.key));
    }
}

fn existence(known: &mut Known, key: &Key, is_dying: bool, occasion: &mut Occasion) {
    let breach = match (known.existence, known.since_read.last()) {
        (Existence::Absent, Some((action, false))) => {
            Law::Refusal.broken(format!("a refused {action} leaves an object behind"))
        }
        (Existence::Absent, Some((action, true))) => {
            Law::Effect.broken(format!("the old name still exists after {action}"))
        }
        (Existence::Deleted, _) if !is_dying && !known.waits => Law::Effect.broken(format!(
            "{}.delete succeeds, and the object is neither gone nor pendingDelete",
            key.kind
        )),
        (Existence::Present, _) if is_dying && !known.facts.is_empty() => {
            blame(known, key, None, "pendingDelete")
        }
        _ => return,
    };
    occasion.breaches.push(breach.detail(key));
    known.forget_all();
}

/// Compares every field that the answer must show, and then believes the answer.
fn compare(
    known: &mut Known,
    command: &Command,
    shown: &Fields,
    is_sponsor: bool,
    occasion: &mut Occasion,
) {
    let (key, rules) = (&command.key, occasion.rules);
    let is_shown = |field: &&str| match *field {
        "clID" => true,
        _ if !is_sponsor => false,
        "ns" | "hostAddr" => matches!(command.hosts.as_str(), "all" | "del"),
        "host" => matches!(command.hosts.as_str(), "all" | "sub"),
        "dsData" | "keyData" => rules.shows_dnssec && occasion.sees_dnssec,
        // A host's follows its domain's.
        "pendingTransfer" => key.kind != Kind::Host,
        _ => true,
    };
    let mut reported = Vec::new();
    for field in key.kind.fields().filter(is_shown) {
        let values = shown.get(field);
        if let Some(fact) = known
            .facts
            .get(field)
            .filter(|fact| !agrees(key.kind, field, fact, values, occasion))
        {
            let breach = blame(known, key, Some(fact), field);
            // One command that goes astray is one breach, however many fields it takes along.
            let mark = (
                breach.law,
                (breach.law == Law::Effect).then(|| breach.how.clone()),
            );
            if !reported.contains(&mark) {
                reported.push(mark);
                occasion.breaches.push(
                    breach.detail(format!("{key} has {values:?}, expected {:?}", fact.values)),
                );
            }
        }
        let mut values = values.to_vec();
        values.dedup();
        // A server may add statuses of its own at any time.
        let fact = Fact {
            values,
            set_by: None,
            at_least: field == "server status",
        };
        known.facts.insert(field.to_owned(), fact);
    }
    if !is_sponsor {
        return;
    }
    let auth_info = shown.first("authInfo").unwrap_or_default();
    // By RFC 9154, an empty one says only that it is set.
    let is_withheld = shown.has("authInfo") && auth_info.is_empty();
    if rules.shows_auth_info
        && !is_withheld
        && known.transfer.is_none()
        && known
            .auth_info
            .as_ref()
            .is_some_and(|set| !set.is_empty() && set != auth_info)
    {
        let breach = Law::AuthInfo.broken(format!(
            "{} shows another authInfo than was last set",
            command.action
        ));
        occasion.breaches.push(breach.detail(key));
        known.auth_info = None;
    }
    if command.hosts == "all" {
        known.since_read.clear();
    }
}

fn agrees(kind: Kind, field: &str, fact: &Fact, values: &[String], occasion: &Occasion) -> bool {
    let moment = |values: &[String]| instant(values.first()?);
    if let Some((expected, shown)) = moment(&fact.values)
        .zip(moment(values))
        .filter(|_| field.ends_with("Date"))
    {
        let tolerance = match fact.set_by {
            Some(_) if field == "exDate" => occasion.rules.expiry_tolerance,
            Some(_) => CLOCKS_APART,
            None => SignedDuration::ZERO,
        };
        return shown.duration_since(expected).abs() <= tolerance + SignedDuration::from_secs(1);
    }
    // RFC 5731 calls a domain's dates optional. One that cannot be read is the standing checks' to report.
    let is_optional = kind == Kind::Domain && !(occasion.rules.icann && field == "trDate");
    let is_stamp = field.ends_with("Date") && fact.set_by.is_some() && !fact.values.is_empty();
    if is_stamp && (is_optional || !values.is_empty()) {
        return true;
    }
    // A server may drop a space or a control character, but only when it first stores the value.
    let is_same = |one: &String, other: &String| {
        one == other || fact.set_by.is_some() && one.replace(' ', "") == other.replace(' ', "")
    };
    let covers = |all: &[String], some: &[String]| {
        some.iter()
            .all(|one| all.iter().any(|other| is_same(one, other)))
    };
    covers(values, &fact.values) && (fact.at_least || covers(&fact.values, values))
}

/// Charges a difference to the command that asked for the value, or else to the last one for the object.
fn blame(known: &Known, key: &Key, fact: Option<&Fact>, field: &str) -> Breach {
    let mut words = field.split(' ').filter(|word| *word != "x");
    let element = format!("{}:{}", key.kind, words.next_back().unwrap_or(field));
    // What is one piece of code in any server is one cause.
    let field = match field.split_once(' ') {
        Some(("int" | "loc", _)) => "postalInfo",
        Some((_, "x")) => "telephone extension",
        _ => field,
    };
    let succeeded = known.since_read.iter().rfind(|(_, succeeded)| *succeeded);
    let (asked, last) = (
        fact.and_then(|fact| fact.set_by.as_ref()),
        succeeded.or(known.since_read.last()),
    );
    let action = asked.or(last.map(|(action, _)| action));
    let left_wrong = action.map(|action| (action.to_string(), element));
    let breach = match (asked, last) {
        (Some(action), _) if field == "exDate" => {
            Law::Period.broken(format!("{action} does not add its period"))
        }
        (Some(action), _) if field == "trDate" && action.ends_with("create") => {
            Law::Effect.broken(format!("a {} that is new has a trDate", key.kind))
        }
        (Some(action), _) if field.ends_with("Date") => Law::Effect.broken(format!(
            "{action} succeeds, and {field} is not the time of it"
        )),
        (Some(action), _) => Law::Effect.broken(format!(
            "{action} succeeds, and the {}'s {field} is not as asked",
            key.kind
        )),
        (None, Some((action, false))) => {
            Law::Refusal.broken(format!("a refused {action} changes {field}"))
        }
        (None, Some((action, true))) => {
            Law::NothingElse.broken(format!("{action} also changes {field}"))
        }
        (None, None) => Law::NothingElse.broken(format!(
            "a {}'s {field} changes without a command for it",
            key.kind
        )),
    };
    Breach {
        left_wrong,
        ..breach
    }
}

/// Of the answer to any transfer command, by the world before it.
pub fn transfer_data(
    world: &mut World,
    command: &Command,
    shown: &Fields,
    occasion: &mut Occasion,
) {
    let (key, action) = (&command.key, &command.action);
    let Some(known) = world.objects.get(key).cloned() else {
        return;
    };
    let Some(name) = shown.first("reID") else {
        return;
    };
    let expected = match command.verb.as_str() {
        "request" => Some(occasion.registrar),
        _ => known
            .transfer
            .as_ref()
            .map(|transfer| transfer.requester.as_str()),
    };
    let requester = world.login_of(name, expected, occasion.rules);
    if let Some(expected) = expected.filter(|expected| *expected != requester) {
        let breach = Law::Effect.broken(format!(
            "the data of a {} transfer names another requester",
            key.kind
        ));
        occasion.breaches.push(breach.detail(format!(
            "{action} of {key} shows {requester}, expected {expected}"
        )));
    }
    let decided = match command.verb.as_str() {
        "query" => known.decision.filter(|_| known.transfer.is_none()),
        _ => effects::decision(command).filter(|_| occasion.code == 1000),
    };
    if let Some((decided, status)) = decided
        .zip(shown.first("trStatus"))
        .filter(|(decided, status)| !status.ends_with(decided))
    {
        let breach = Law::Effect.broken(format!(
            "a {} transfer that was {decided} has another trStatus",
            key.kind
        ));
        occasion
            .breaches
            .push(breach.detail(format!("{action} of {key} shows {status}")));
    }
    if command.verb == "query"
        && !occasion.rules.public_transfers
        && known.is_new
        && known.sponsor().is_some()
        && !known.parties.contains(occasion.registrar)
    {
        let without = command
            .auth_info()
            .is_none()
            .then(|| "without an authInfo".to_owned());
        if let Some(how) = without.or_else(|| permissions::wrong_auth_info(&known, command)) {
            let breach =
                Law::Privacy.broken(format!("{action} shows a transfer to a stranger {how}"));
            occasion.breaches.push(breach.detail(key));
        }
    }
}
