use std::collections::{BTreeMap, BTreeSet};

use eppspec_protocol::Profile;
use eppspec_protocol::control::action::{Amount, EntryKind, Ledger};
use eppspec_reference_server::registry::HostModel;
use eppspec_schemas::Schemas;
use fastrand::Rng;
use serde_json::{Value, json};

use super::bench::{Bench, REGISTRARS, Rows, VARIANTS, registrar_at};
use super::moves::{self, Move};

const MOVES: usize = 400;

/// `EPPSPEC_SEEDS=500` searches further.
pub fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("EPPSPEC_SEEDS").map_or(4, |count| count.parse().unwrap())
}

/// Statuses of which a domain can have at most one (RFC 5731 2.3, guidelines 2.3.1).
const EXCLUSIVE: [&[&str]; 7] = [
    &[
        "ok",
        "pendingUpdate",
        "pendingTransfer",
        "pendingDelete",
        "revoked",
        "toBeReassigned",
        "notRenewed",
        "dnsHold",
    ],
    &["ok", "inactive"],
    &["pendingDelete", "noRegistrar"],
    &["pendingTransfer", "clientTransferProhibited"],
    &["pendingTransfer", "serverTransferProhibited"],
    &["pendingDelete", "clientDeleteProhibited"],
    &[
        "redemptionPeriod",
        "pendingRestore",
        "addPeriod",
        "renewPeriod",
        "transferPeriod",
    ],
];

/// Each status with one that it needs.
const IMPLIED: [(&str, &str); 7] = [
    ("dnsHold", "inactive"),
    ("revoked", "inactive"),
    ("toBeReassigned", "inactive"),
    ("notRenewed", "inactive"),
    ("redemptionPeriod", "pendingDelete"),
    ("pendingRestore", "pendingDelete"),
    ("bulk", "pendingTransfer"),
];

#[test]
fn random_moves_keep_the_registry_sound() {
    let schemas = Schemas::bundled();
    for variant in VARIANTS {
        let mut seen = BTreeSet::new();
        for seed in seeds() {
            let (mut rng, mut bench) = (Rng::with_seed(seed), Bench::new(variant));
            for step in 0..MOVES {
                let (next, before) = (moves::next(&mut rng, &bench), bench.rows.clone());
                let at = format!("{variant:?}, seed {seed}, move {step}: {next:?}");
                let (answer, succeeded) = next.play(&mut bench);
                assert!(
                    succeeded || bench.rows == before,
                    "a refusal changed something; {at}"
                );
                if let Move::Command { who, action, .. } = next {
                    let errors = schemas.validate(&answer).unwrap().errors;
                    assert!(errors.is_empty(), "{errors:?} in {answer}; {at}");
                    assert!(
                        !answer.contains(r#"code="2001""#),
                        "the move is malformed: {answer}; {at}"
                    );
                    assert_keeps_to_its_own(who, action, &before, &bench.rows, &at);
                }
                seen.extend(assert_statuses_legal(&mut bench, &before, &at));
                assert_links_hold(&bench, &at);
            }
            assert_ledgers_balance(&mut bench, seed);
        }
        let expected: &[&str] = match variant.0 {
            Profile::It => &[
                "dnsHold",
                "pendingUpdate",
                "notRenewed",
                "noRegistrar",
                "revoked",
                "challenged",
                "bulk",
            ],
            _ => &[
                "addPeriod",
                "renewPeriod",
                "transferPeriod",
                "pendingRestore",
            ],
        };
        for status in
            expected
                .iter()
                .chain(&["autoRenewPeriod", "redemptionPeriod", "pendingTransfer"])
        {
            assert!(
                seen.contains(*status),
                "{variant:?}: the moves never reach {status}"
            );
        }
    }
}

/// Only a transfer request touches what another registrar sponsors, and then only its transfer.
fn assert_keeps_to_its_own(who: usize, action: &str, before: &Rows, after: &Rows, at: &str) {
    for (key, old) in before
        .iter()
        .filter(|(_, row)| registrar_at(row, "/record/sponsor").is_some_and(|owner| owner != who))
    {
        let new = after
            .get(key)
            .unwrap_or_else(|| panic!("{key:?} is gone; {at}"));
        // References to a contact or a host follow it; a refund may pay for a held renewal.
        let may_differ: &[&str] = match (key.0, action) {
            ("contacts", _) => &["linked", "schedule"],
            ("domains", "host.update") => &["delegation"],
            ("domains", "domain.transfer") => &[
                "transfer",
                "schedule",
                "phase",
                "grace",
                "expires",
                "delegation",
                "candidate",
                "record",
            ],
            _ => &[],
        };
        for (field, value) in old.as_object().unwrap() {
            assert!(
                new[field] == *value || may_differ.contains(&field.as_str()),
                "{field} of {key:?} changed; {at}"
            );
        }
        assert_eq!(old["record"]["sponsor"], new["record"]["sponsor"], "{at}");
    }
}

/// Reads each domain that has changed, and returns the statuses shown.
fn assert_statuses_legal(bench: &mut Bench, before: &Rows, at: &str) -> Vec<String> {
    let changed = bench
        .table("domains")
        .filter(|(name, row)| before.get(&("domains", name.to_string())) != Some(row));
    let changed: Vec<_> = changed
        .map(|(name, row)| {
            (
                name.to_owned(),
                registrar_at(row, "/record/sponsor").unwrap(),
            )
        })
        .collect();
    let mut seen = Vec::new();
    for (name, sponsor) in changed {
        let info = bench
            .send(sponsor, "domain.info", &json!({"name": name}))
            .xml;
        let document = roxmltree::Document::parse(&info).unwrap();
        let statuses: BTreeSet<&str> = document
            .descendants()
            .filter_map(|node| node.attribute("s"))
            .collect();
        let is_constrained = statuses
            .iter()
            .any(|status| status.starts_with("client") || status.starts_with("server"));
        let is_wrongly_ok = statuses.contains("ok") && is_constrained;
        let legal = !statuses.is_empty()
            && !is_wrongly_ok
            && EXCLUSIVE.iter().all(|group| {
                group
                    .iter()
                    .filter(|status| statuses.contains(**status))
                    .count()
                    <= 1
            })
            && IMPLIED
                .iter()
                .all(|(status, needed)| !statuses.contains(status) || statuses.contains(needed));
        assert!(legal, "{name} has {statuses:?}; {at}");
        seen.extend(statuses.into_iter().map(String::from));
    }
    seen
}

/// A domain names only contacts and hosts that exist, and has something still to happen to it.
fn assert_links_hold(bench: &Bench, at: &str) {
    let has_hosts = bench.settings.host_model == HostModel::Objects;
    for (name, domain) in bench.table("domains") {
        let contacts = domain["contacts"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| &entry[1]);
        for id in contacts.chain([&domain["registrant"]]) {
            let contact = bench.row("contacts", id.as_str().unwrap());
            assert!(
                contact.is_some_and(|contact| contact["linked"] == true),
                "{name} names {id}; {at}"
            );
        }
        for host in domain["delegation"]["nameservers"]
            .as_array()
            .into_iter()
            .flatten()
            .filter(|_| has_hosts)
        {
            assert!(
                bench.row("hosts", host["name"].as_str().unwrap()).is_some(),
                "{name} names {host}; {at}"
            );
        }
        let ends = ["Expires", "PhaseEnds", "TransferExpires"]
            .iter()
            .any(|event| {
                domain["schedule"]
                    .to_string()
                    .contains(&format!("\"{event}\""))
            });
        assert!(
            ends || domain["in_bulk_transfer"] == true,
            "{name} is stuck: {domain}; {at}"
        );
    }
}

/// The credit is the sum of the ledger, and every debit is invoiced, refunded or still open.
fn assert_ledgers_balance(bench: &mut Bench, seed: u64) {
    let mut open = BTreeMap::new();
    let amount = |value: &Value| {
        value
            .as_str()
            .map_or(Amount::ZERO, |text| text.parse().unwrap())
    };
    for (_, domain) in bench.table("domains") {
        let mut add = |registrar: &Value, amount| {
            let sum = open
                .entry(registrar.as_str().unwrap().to_owned())
                .or_insert(Amount::ZERO);
            *sum = *sum + amount;
        };
        add(
            &domain["record"]["sponsor"],
            amount(&domain["grace"]["debit"][0]),
        );
        if domain["transfer"]["status"] == "Pending" {
            add(
                &domain["transfer"]["gaining"],
                amount(&domain["transfer"]["price"]),
            );
        }
    }
    for id in REGISTRARS {
        let ledger: Ledger = serde_json::from_value(
            bench
                .control(&json!({"action": "ledger", "registrar": id}))
                .unwrap(),
        )
        .unwrap();
        let total = |kind| {
            ledger
                .entries
                .iter()
                .filter(|entry| entry.kind == kind)
                .fold(Amount::ZERO, |sum, entry| sum + entry.amount)
        };
        let spent = total(EntryKind::Debit) - total(EntryKind::Refund);
        assert_eq!(
            ledger.credit,
            total(EntryKind::Adjustment) - spent,
            "{id}, seed {seed}"
        );
        assert_eq!(
            spent - total(EntryKind::Invoice),
            open.get(id).copied().unwrap_or_default(),
            "{id}, seed {seed}"
        );
    }
}
