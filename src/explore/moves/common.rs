//! Moves for any kind of object.

use serde_json::{Value, json};

use super::{Dice, Move, domains, one, transfers, updates, values};
use crate::{
    checks::laws::Kind,
    explore::{pool::Object, spelling::Spelling, step::Step},
};

pub fn statuses(dice: &mut Dice, object: &Object) -> Option<Move> {
    let (held, all) = (object.values("status"), dice.offer.statuses(object.kind));
    let free: Vec<_> = all
        .iter()
        .filter(|status| !held.contains(status))
        .cloned()
        .collect();
    let way = dice.way(&[
        "add",
        "add two",
        "add again",
        "add twice",
        "with text",
        "remove",
        "remove all",
        "remove absent",
        "swap",
        "add and remove",
        "server",
        "derived",
        "nothing",
    ]);
    let status = |list: Value| json!({"status": list});
    let fields = match way {
        "add" => json!({"add": status(json!(dice.pick(&free)?))}),
        "add two" => json!({"add": status(json!(free.rchunks(2).next()?))}),
        "add again" => json!({"add": status(json!(dice.pick(held)?))}),
        "add twice" => json!({"add": status(json!(vec![dice.pick(&free)?; 2]))}),
        "with text" => {
            json!({"add": status(json!({"s": dice.pick(&free)?, "lang": "en", "text": dice.pick(values::TEXTS)?}))})
        }
        "remove" => json!({"rem": status(json!(dice.pick(held)?))}),
        "remove all" => json!({"rem": status(json!(held.get(1).map(|_| held)?))}),
        "remove absent" => json!({"rem": status(json!(dice.pick(&free)?))}),
        "swap" => {
            json!({"add": status(json!(dice.pick(&free)?)), "rem": status(json!(dice.pick(held)?))})
        }
        "add and remove" => {
            let both = status(json!(dice.pick(&all)?));
            json!({"add": both, "rem": both})
        }
        "server" => {
            let added = if object.kind == Kind::Domain {
                "serverHold"
            } else {
                "serverDeleteProhibited"
            };
            match dice.pick(object.values("server status")) {
                Some(held) => json!({"rem": status(json!(held))}),
                None => json!({"add": status(json!(added))}),
            }
        }
        "derived" => json!({"add": status(json!(dice.way(&["ok", "pendingTransfer"])))}),
        _ => json!({dice.way(&["add", "rem", "chg"]): {}}),
    };
    one("status", way, object.own("update", fields))
}

/// Sets a lock, tries what it prohibits, and lifts it.
pub fn lock(dice: &mut Dice, object: &Object) -> Option<Move> {
    let status = dice
        .pick(&dice.offer.statuses(object.kind))
        .filter(|status| !object.has_status(status))
        // Nothing but the lock must stand in the way.
        .filter(|status| status != "clientDeleteProhibited" || !object.is_in_use())?;
    let mut steps = vec![object.own("update", json!({"add": {"status": status}}))];
    let mut name = format!("lock {status}");
    if status == "clientUpdateProhibited" {
        let (sort, update) = updates::any(dice, object)?;
        name += &sort;
        steps.push(update);
    } else {
        steps.extend(prohibited(dice, object, &status)?);
    }
    steps.push(object.own("update", json!({"rem": {"status": status}})));
    Some((name, steps))
}

/// What a status of this name stands in the way of.
pub fn prohibited(dice: &mut Dice, object: &Object, status: &str) -> Option<Vec<Step>> {
    Some(
        match status
            .trim_start_matches("client")
            .trim_start_matches("server")
        {
            "DeleteProhibited" => vec![object.own("delete", json!({}))],
            "UpdateProhibited" => vec![updates::any(dice, object)?.1],
            "TransferProhibited" => vec![transfers::request(dice, object)?],
            _ if object.kind == Kind::Domain && dice.offer.renews => {
                domains::renewal(dice, object, 1).into()
            }
            _ => vec![amendment(dice, object)?],
        },
    )
}

/// An update that any registry takes.
pub fn amendment(dice: &mut Dice, object: &Object) -> Option<Step> {
    let number = dice.random.u8(1..100);
    let fields = match object.kind {
        Kind::Domain => json!({"chg": {"auth_info": dice.pool.secret("aZ")}}),
        Kind::Contact => json!({"chg": {"email": format!("box{number}@example.com")}}),
        Kind::Host if object.values("addr").is_empty() => {
            json!({"add": {"status": "clientDeleteProhibited"}})
        }
        Kind::Host => {
            let free = dice
                .offer
                .addresses
                .iter()
                .find(|address| !object.values("addr").contains(address))?;
            json!({"add": {"addr": free}})
        }
    };
    Some(object.own("update", fields))
}

/// Sets an authInfo, and has a stranger present it and its near misses.
pub fn auth_info(dice: &mut Dice, object: &Object) -> Option<Move> {
    if object.kind == Kind::Host
        || object.kind == Kind::Contact && !dice.offer.has_contact_auth_info
    {
        return None;
    }
    let way = dice.way(&[
        "right",
        "right",
        "right",
        "earlier",
        "other case",
        "shorter",
        "longer",
        "empty",
        "wildcard",
        "another's",
        "cleared",
        "cleared and empty",
    ]);
    let ending = if way == "right" {
        dice.pick(values::SECRET_ENDINGS)?
    } else {
        "aZ"
    };
    let new = dice.pool.secret(ending);
    let stem = new.strip_suffix(ending)?;
    let presented = match way {
        "right" => new.clone(),
        "earlier" | "cleared" => object.auth_info.clone(),
        "other case" => format!("{stem}Az"),
        "shorter" => format!("{stem}a"),
        "longer" => format!("{new}0"),
        "wildcard" => format!("{stem}{}", dice.way(&["%", "__", ".*"])),
        "another's" => {
            dice.object(object.kind, |other| other.name != object.name)?
                .auth_info
        }
        _ => String::new(),
    };
    let set = if way.starts_with("cleared") && object.kind == Kind::Domain {
        json!({"clear": true})
    } else {
        json!(new)
    };
    let stranger = dice.other_than(&[object.sponsor])?;
    let mut steps = vec![
        object.own("update", json!({"chg": {"auth_info": set}})),
        object.step(stranger, "info", json!({"auth_info": presented})),
    ];
    if dice.offer.transfers(object.kind) {
        steps.push(object.step(
            stranger,
            "transfer",
            json!({"op": "request", "auth_info": presented}),
        ));
    }
    Some((format!("authInfo {way} {ending}"), steps))
}

pub fn delete(_: &mut Dice, object: &Object) -> Option<Move> {
    one(
        "delete",
        if object.is_in_use() { "in use" } else { "free" },
        object.own("delete", json!({})),
    )
}

pub fn stranger(dice: &mut Dice, object: &Object) -> Option<Move> {
    let stranger = dice.other_than(&[object.sponsor])?;
    let mut way = dice
        .way(&[
            "update", "any", "any", "any", "status", "delete", "renew", "info",
        ])
        .to_owned();
    let mut steps = match way.as_str() {
        "any" => {
            let (sort, update) = updates::any(dice, object)?;
            way += &sort;
            vec![update]
        }
        "update" => vec![amendment(dice, object)?],
        "status" => vec![object.own(
            "update",
            json!({"add": {"status": "clientDeleteProhibited"}}),
        )],
        "renew" if object.kind == Kind::Domain && dice.offer.renews => {
            domains::renewal(dice, object, 1).into()
        }
        "renew" => return None,
        // Nothing but the sponsor must stand in the way.
        "delete" if object.is_in_use() => {
            return None;
        }
        verb => vec![object.own(verb, json!({}))],
    };
    steps.last_mut()?.session = stranger;
    Some((format!("stranger {way}"), steps))
}

pub fn look(dice: &mut Dice, object: &Object) -> Option<Move> {
    let way = dice.way(&[
        "check",
        "check twice",
        "capitals",
        "odd names",
        "del",
        "sub",
        "none",
    ]);
    let step = match way {
        "odd names" if object.kind == Kind::Contact => return None,
        "odd names" => {
            let (label, above) = object.name.split_once('.')?;
            let odd = dice
                .way(values::NAMES)
                .replace("LABEL", label)
                .replace("ABOVE", above);
            let mut check = object.own("check", json!({}));
            check.fields["name"] = json!([odd]);
            return one("look", &format!("odd {}", odd.len() % 4), check);
        }
        "check" | "check twice" => {
            let other = if way == "check" {
                dice.object(object.kind, |other| other.name != object.name)?
                    .name
            } else {
                object.name.clone()
            };
            let mut check = object.step(dice.other_than(&[])?, "check", json!({}));
            check.fields[object.kind.key()] = json!([object.name, other]);
            check
        }
        "capitals" => Step {
            spelling: Spelling::Capitals,
            ..object.own("check", json!({}))
        },
        _ if object.values("ns").is_empty() => return None,
        hosts => object.own("info", json!({"hosts": hosts})),
    };
    one("look", way, step)
}

/// Every command on a name that is malformed or foreign, since each has a lookup of its own.
pub fn misnamed(dice: &mut Dice, object: &Object) -> Option<Move> {
    let (label, above) = object.name.split_once('.')?;
    let pattern = dice.way(values::NAMES);
    let odd = Object {
        name: pattern.replace("LABEL", label).replace("ABOVE", above),
        ..object.clone()
    };
    // Without the round's label, the name could be somebody's.
    if object.kind == Kind::Contact
        || !pattern.contains("LABEL")
        || !odd.name.contains(&dice.pool.label)
    {
        return None;
    }
    let mut steps = vec![
        dice.create(&odd, true).1.remove(0),
        odd.own("info", json!({})),
        odd.own(
            "update",
            json!({"rem": {"status": "clientDeleteProhibited"}}),
        ),
    ];
    if object.kind == Kind::Domain && dice.offer.renews {
        steps.push(odd.own("renew", json!({"current_expiry": "2001-01-01"})));
    }
    if dice.offer.transfers(object.kind) {
        steps.push(odd.own("transfer", json!({"op": "query"})));
    }
    steps.push(odd.own("delete", json!({})));
    Some((format!("misnamed {pattern}"), steps))
}

pub fn session(dice: &mut Dice, object: &Object) -> Option<Move> {
    match dice.way(&["poll", "logout"]) {
        "poll" => one(
            "session",
            "poll",
            Step::new(object.sponsor, "poll", json!({"op": "req"})),
        ),
        way => one("session", way, Step::new(object.sponsor, way, json!({}))),
    }
}

pub fn create_again(dice: &mut Dice, object: &Object) -> Option<Move> {
    let sponsor = dice.other_than(&[])?;
    let (_, steps) = dice.create(
        &Object {
            sponsor,
            ..object.clone()
        },
        true,
    );
    Some((format!("create again {}", sponsor == object.sponsor), steps))
}

/// Ends whatever keeps an object from changing.
pub fn release(dice: &mut Dice, object: &Object) -> Option<Vec<Step>> {
    let frozen = ["clientUpdateProhibited", "clientHold"]
        .into_iter()
        .find(|status| object.has_status(status));
    let locked = object
        .values("server status")
        .first()
        .filter(|_| dice.uses_control && object.kind == Kind::Domain);
    if object.has_status("pendingTransfer") && object.kind != Kind::Host {
        Some(transfers::decision(dice, object)?.1)
    } else if let Some(status) = locked {
        Some(vec![Step::new(
            0,
            "registry.set_statuses",
            json!({"domain": object.name, "remove": [status]}),
        )])
    } else if let Some(status) = frozen {
        Some(vec![
            object.own("update", json!({"rem": {"status": status}})),
        ])
    } else {
        domains::restore(dice, object).filter(|_| dice.percent(30))
    }
}
