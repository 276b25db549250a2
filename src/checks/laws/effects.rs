//! What a command that succeeds must have changed, and what it is free to.

use jiff::{SignedDuration, Span, Timestamp, ToSpan, tz::TimeZone};

use super::{
    Law,
    command::Command,
    object::{Fields, Key, Kind, REFERENCES, referent},
    world::{Existence, Fact, Known, Occasion, Transfer, World, instant},
};

const PENDING: u16 = 1001;
const DELEGATION: [&str; 5] = ["ns", "hostAddr", "host", "dsData", "keyData"];

/// `answer` holds the response's own data.
pub fn apply(world: &mut World, command: &Command, answer: &Fields, occasion: &mut Occasion) {
    // Linking an object, or anything else, may count as updating it.
    world
        .objects
        .values_mut()
        .for_each(|known| known.forget(&["upDate"]));
    let key = command.key.clone();
    match command.verb.as_str() {
        "create" => create(world, &key, command, answer, occasion),
        "update" => update(world, command, occasion),
        "delete" => delete(world, command, occasion),
        "renew" => {
            let known = world.known(&key);
            extend(
                known,
                known.expiry(),
                command.period,
                command,
                answer,
                occasion,
            );
        }
        "request" | "approve" | "reject" | "cancel" => {
            return transfer(world, command, answer, occasion);
        }
        _ => world.forget_all(),
    }
    // A registry may ignore glue outside its zone.
    if key.kind == Kind::Host
        && command.touches("addr")
        && !key.is_below(&Key::new(Kind::Domain, &occasion.rules.zone))
    {
        world.known(&key).forget(&["addr"]);
    }
    if occasion.code == PENDING && command.verb != "delete" {
        unsettle(world, &key);
    }
    if key.kind == Kind::Domain
        && occasion.rules.amends_requests
        && DELEGATION.iter().any(|field| command.touches(field))
    {
        world.known(&key).forget(&DELEGATION);
    }
}

/// The object, and whatever follows from it, may change at any time.
fn unsettle(world: &mut World, key: &Key) {
    if key.kind == Kind::Host {
        world
            .domains()
            .for_each(|(_, domain)| domain.forget(&["host", "ns"]));
    }
    let known = world.known(key);
    known.forget_all();
    known.waits = true;
}

fn create(
    world: &mut World,
    key: &Key,
    command: &Command,
    answer: &Fields,
    occasion: &mut Occasion,
) {
    let action = &command.action;
    let mut known = Known {
        existence: Existence::Present,
        is_new: true,
        ..Known::default()
    };
    known.parties.insert(occasion.registrar.to_owned());
    known.set("clID", &[occasion.registrar.to_owned()], action);
    known.set("crDate", &[occasion.now.to_string()], action);
    known.set("trDate", &[], action);
    change(&mut known, command, occasion);
    if key.kind == Kind::Domain {
        // A server may fill in the roles that were left out.
        known
            .facts
            .entry("contact".into())
            .and_modify(|fact| fact.at_least = true);
        let created = answer.first("crDate").and_then(instant);
        extend(
            &mut known,
            created,
            command.period,
            command,
            answer,
            occasion,
        );
    }
    world.objects.insert(key.clone(), known);
    list_host(world, key, true, action);
    adopt_hosts(world, &command.given);
}

/// Takes over the values that a create gives or an update changes.
fn change(known: &mut Known, command: &Command, occasion: &Occasion) {
    let (given, rules) = (&command.given, occasion.rules);
    if given.has("postalInfo") {
        // A new address may replace the old or merge with it, and one form may replace both.
        known.facts.retain(|field, _| match field.split_once(' ') {
            Some((form @ ("int" | "loc"), part)) => {
                let is_address = !matches!(part, "name" | "org");
                given.holds("postalInfo", form)
                    && !(is_address && given.has(&format!("{form} city")))
            }
            _ => true,
        });
    }
    for field in command.key.kind.fields().filter(|field| given.has(field)) {
        let values = given.get(field);
        match field {
            "disclose" | "hostAddr" => {
                let is_kept = |value: &&String| match value.split_once(' ') {
                    Some((host, _)) if field == "hostAddr" => {
                        Key::new(Kind::Host, host).is_below(&command.key)
                    }
                    // Names and addresses come in forms, which the contact may lack.
                    Some((flag, item)) => {
                        flag.parse().ok() == rules.disclose_flag && !item.contains(' ')
                    }
                    None => false,
                };
                known.forget(&[field]);
                known.edit(
                    field,
                    &[],
                    &values.iter().filter(is_kept).cloned().collect::<Vec<_>>(),
                    &command.action,
                );
            }
            _ => known.set(field, values, &command.action),
        }
    }
    if rules.amends_requests {
        // A person's organisation is their name, and a public body's the official one.
        known.facts.retain(|field, fact| {
            !(field.ends_with(" org") && (fact.values.is_empty() || command.verb == "create"))
        });
    }
    if given.has("authInfo") {
        let given = command.auth_info().unwrap_or_default();
        // An empty one on a create may ask the server for one.
        let is_ours = !(rules.assigns_auth_info || given.is_empty() && command.verb == "create");
        known.set_auth_info(is_ours.then_some(given));
    }
}

fn update(world: &mut World, command: &Command, occasion: &Occasion) {
    let (key, action) = (&command.key, &command.action);
    let known = world.known(key);
    let before = known.facts.clone();
    change(known, command, occasion);
    if command.rem.holds("all", "true") {
        known.set("dsData", &[], action);
        known.set("keyData", &[], action);
    }
    for field in ["status", "contact", "ns", "addr", "dsData", "keyData"] {
        let (added, removed) = (command.add.get(field), command.rem.get(field));
        // Only RFC 5910 says which comes first.
        if !field.ends_with("Data") && added.iter().any(|value| removed.contains(value)) {
            known.forget(&[field]);
        } else if !(added.is_empty() && removed.is_empty()) {
            known.edit(field, removed, added, action);
        }
    }
    let differs = |(field, fact): (&String, &Fact)| {
        before
            .get(field)
            .is_some_and(|old| !old.at_least && !fact.at_least && old.values != fact.values)
    };
    if known.facts.iter().any(differs) {
        known.set("upDate", &[occasion.now.to_string()], action);
    }
    let may_follow: [(&str, &[&str]); 6] = [
        // Registries hold a domain for want of nameservers or of a verified contact.
        ("ns", &["hostAddr", "server status"]),
        ("contact", &["server status"]),
        ("registrant", &["server status"]),
        ("server status", &["server status"]),
        ("keyData", &["dsData"]),
        ("dsData", &["keyData"]),
    ];
    for (_, fields) in may_follow
        .iter()
        .filter(|(field, _)| command.touches(field))
    {
        known.forget(fields);
    }
    if command.touches("ns") && !occasion.rules.host_objects {
        known.forget(&["host"]);
    }
    if command.touches("ns") && known.values("ns").is_none_or(<[String]>::is_empty) {
        known.forget(&["dsData", "keyData"]);
    }
    if command.touches("registrant") {
        if occasion.rules.amends_requests {
            known.forget(&["contact"]);
        }
        if !command.touches("authInfo") {
            known.auth_info = None;
        }
    }
    match (key.kind, command.given.first("name")) {
        (Kind::Host, Some(name)) => rename(world, command, &Key::new(Kind::Host, name), occasion),
        (Kind::Contact, _) => world
            .objects
            .values_mut()
            .for_each(|known| known.forget(&["server status"])),
        _ => adopt_hosts(world, &command.add),
    }
}

/// A host that a domain names may be created on the spot.
fn adopt_hosts(world: &mut World, named: &Fields) {
    for name in named.get("ns") {
        let key = Key::new(Kind::Host, name);
        if world.known(&key).existence != Existence::Present {
            *world.known(&key) = Known::default();
            world
                .domains()
                .filter(|(domain, _)| key.is_below(domain))
                .for_each(|(_, known)| known.forget(&["host"]));
        }
    }
}

fn rename(world: &mut World, command: &Command, new: &Key, occasion: &Occasion) {
    let (old, action) = (&command.key, &command.action);
    if old == new {
        return;
    }
    let mut host = std::mem::take(world.known(old));
    world.known(old).existence = Existence::Absent;
    world.known(old).since_read.push((action.clone(), true));
    if !world
        .domains()
        .any(|(domain, _)| old.is_below(domain) && new.is_below(domain))
    {
        host.forget(&["addr", "trDate", "pendingTransfer"]);
    }
    world.objects.insert(new.clone(), host);
    list_host(world, old, false, action);
    list_host(world, new, true, action);
    for (_, domain) in world
        .domains()
        .filter(|(_, domain)| domain.holds("ns", &old.name))
    {
        domain.edit(
            "ns",
            std::slice::from_ref(&old.name),
            std::slice::from_ref(&new.name),
            action,
        );
    }
    if occasion.code == PENDING {
        unsettle(world, new);
    }
}

/// Puts a host on its superordinate domain's list, or takes it off.
fn list_host(world: &mut World, host: &Key, is_listed: bool, action: &str) {
    let name = std::slice::from_ref(&host.name);
    for (_, domain) in world.domains().filter(|(domain, _)| host.is_below(domain)) {
        domain.edit("host", name, if is_listed { name } else { &[] }, action);
    }
}

fn delete(world: &mut World, command: &Command, occasion: &Occasion) {
    let key = &command.key;
    let known = world.known(key);
    known.forget_all();
    (known.existence, known.waits) = (
        Existence::Deleted,
        occasion.code == PENDING && key.kind != Kind::Domain,
    );
    if occasion.code == PENDING {
        world
            .domains()
            .filter(|(domain, _)| key.is_below(domain))
            .for_each(|(_, domain)| domain.forget(&["host"]));
    } else {
        list_host(world, key, false, &command.action);
    }
    // A registry may delete a domain's hosts with it, and take what is deleted off the domains that use it.
    let goes = |other: &Key| other == key || other.is_below(key);
    for (other, known) in &mut world.objects {
        if other.is_below(key) {
            known.forget_all();
        }
        for field in REFERENCES {
            if known
                .values(field)
                .unwrap_or_default()
                .iter()
                .any(|value| goes(&referent(field, value)))
            {
                known.forget(&[field, "server status", "hostAddr"]);
            }
        }
    }
}

fn transfer(world: &mut World, command: &Command, answer: &Fields, occasion: &mut Occasion) {
    let (key, action) = (&command.key, &command.action);
    let status = answer.first("trStatus").unwrap_or_default();
    let is_approved = status.ends_with("approved");
    for (_, host) in world
        .objects
        .iter_mut()
        .filter(|(host, _)| host.is_below(key))
    {
        host.forget(&["pendingTransfer"]);
    }
    let known = world.known(key);
    known.decision = decision(command).filter(|_| occasion.code != PENDING);
    if command.verb == "request" {
        known.parties.insert(occasion.registrar.to_owned());
        let period = command
            .period
            .filter(|_| !command.trades)
            .map(Span::fieldwise);
        known.transfer = Some(Transfer {
            requester: occasion.registrar.to_owned(),
            period,
            promise: known.expiry().zip(answer.first("exDate").and_then(instant)),
        });
        if status == "pending" {
            known.set("pendingTransfer", &["pendingTransfer".into()], action);
        } else if is_approved {
            complete_transfer(world, key, Some(action), occasion);
        } else {
            complete_transfer(world, key, None, occasion);
            unsettle(world, key);
        }
    } else if command.verb == "approve" {
        // With 1001, the change of hands may be yet to come.
        let is_done = occasion.code != PENDING;
        complete_transfer(world, key, is_done.then_some(action), occasion);
    } else {
        known.transfer = None;
        // A registry may retire an authInfo that has been used.
        known.auth_info = None;
        match occasion.code {
            PENDING => known.forget(&["pendingTransfer"]),
            _ => known.set("pendingTransfer", &[], action),
        }
    }
}

pub fn decision(command: &Command) -> Option<&'static str> {
    let decisions = [
        ("approve", "approved"),
        ("reject", "rejected"),
        ("cancel", "cancelled"),
    ];
    decisions
        .into_iter()
        .find(|(verb, _)| *verb == command.verb)
        .map(|(_, status)| status)
}

/// Hands the object over. Without an `action` that did so, it is only known that this may have happened.
pub fn complete_transfer(
    world: &mut World,
    key: &Key,
    action: Option<&String>,
    occasion: &Occasion,
) {
    let (rules, known) = (occasion.rules, world.known(key));
    let transfer = known.transfer.take();
    let (expiry, in_grace) = (known.expiry(), known.in_auto_renew_grace);
    known.auth_info = None;
    // Contacts may be copied or move along, and locks and keys be dropped.
    known.facts.retain(|field, _| {
        let is_kept =
            !["registrant", "contact", "dsData", "keyData", "exDate"].contains(&field.as_str());
        is_kept && !is_tied_to_sponsor(field)
    });
    let done = transfer.zip(action);
    if let Some((transfer, action)) = &done {
        known.set("clID", std::slice::from_ref(&transfer.requester), action);
        known.set("pendingTransfer", &[], action);
        // Under ICANN's rules a transfer undoes an automatic renewal that is still in its grace period.
        let start = if in_grace {
            expiry
                .filter(|_| rules.icann)
                .and_then(|at| after(at, -1.year()))
        } else {
            expiry
        };
        let period = transfer
            .period
            .filter(|_| rules.transfer_adds_period)
            .map(|period| period.0);
        if let Some(due) = start
            .zip(period)
            .and_then(|(start, period)| after(start, period))
            && is_within_limit(due, occasion)
        {
            known.set("exDate", &[due.to_string()], action);
        } else if let Some((_, promised)) =
            transfer.promise.filter(|(then, _)| Some(*then) == expiry)
        {
            known.set("exDate", &[promised.to_string()], action);
        }
        known.set("trDate", &[occasion.now.to_string()], action);
    }
    for (other, known) in world.objects.iter_mut().filter(|(other, _)| *other != key) {
        if other.is_below(key) || (key.kind, other.kind) == (Kind::Domain, Kind::Contact) {
            let exists = known.existence == Existence::Present;
            known.facts.retain(|field, _| !is_tied_to_sponsor(field));
            known.auth_info = None;
            if let Some((transfer, action)) = &done {
                known.parties.insert(transfer.requester.clone());
                if exists && other.kind == Kind::Host {
                    known.set("clID", std::slice::from_ref(&transfer.requester), action);
                }
            }
        }
    }
}

fn is_tied_to_sponsor(field: &str) -> bool {
    [
        "clID",
        "trDate",
        "upDate",
        "status",
        "server status",
        "pendingTransfer",
    ]
    .contains(&field)
}

/// Checks the expiry date that a create or a renew announces, and expects the domain to show it.
fn extend(
    known: &mut Known,
    start: Option<Timestamp>,
    period: Option<Span>,
    command: &Command,
    answer: &Fields,
    occasion: &mut Occasion,
) {
    let (rules, action) = (occasion.rules, &command.action);
    let period = period.filter(|_| rules.max_years.is_some());
    let due = start
        .zip(period)
        .and_then(|(start, period)| after(start, period));
    let announced = answer.first("exDate").and_then(instant);
    if let Some((due, announced)) = due.zip(announced)
        && is_within_limit(due, occasion)
        && announced.duration_since(due).abs() > rules.expiry_tolerance
    {
        let breach = Law::Period.broken(format!("{action} does not add its period"));
        occasion.breaches.push(breach.detail(format!(
            "{} expires {announced}, expected {due}",
            command.key
        )));
    }
    // A whole year's margin, for registries that count only full years.
    let too_far = rules
        .max_years
        .and_then(|years| after(occasion.now, Span::new().try_years(years + 1).ok()?));
    if let Some((announced, _)) = announced
        .zip(too_far)
        .filter(|(announced, too_far)| announced > too_far)
    {
        let breach = Law::Period.broken(format!("{action} goes beyond the longest registration"));
        occasion
            .breaches
            .push(breach.detail(format!("{} expires {announced}", command.key)));
    }
    match announced.or(due.filter(|due| is_within_limit(*due, occasion))) {
        Some(expiry) => known.set("exDate", &[expiry.to_string()], action),
        None => known.forget(&["exDate"]),
    }
}

/// Beyond it, a registry may cut the period short.
fn is_within_limit(expiry: Timestamp, occasion: &Occasion) -> bool {
    let years = occasion
        .rules
        .max_years
        .and_then(|years| Span::new().try_years(years).ok());
    let limit = years.and_then(|years| after(occasion.now, years));
    limit.is_some_and(|limit| expiry.duration_since(limit) < SignedDuration::from_hours(1))
}

fn after(start: Timestamp, period: Span) -> Option<Timestamp> {
    Some(
        start
            .to_zoned_datetime(TimeZone::UTC)
            .checked_add(period)
            .ok()?
            .timestamp(),
    )
}
