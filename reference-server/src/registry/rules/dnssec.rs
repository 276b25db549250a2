//! DS records and keys (guidelines 5.11, RFC 5910).

use eppspec_schemas::ns;

use super::duplicate;
use crate::registry::Reason;
use crate::registry::policy::{Policy, Service};
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::request::DnssecUpdate;
use crate::registry::state::{DnsKey, Dnssec, Ds};

/// RFC 4034 2.1.
const ZONE_KEY_FLAG: u16 = 0x100;
const PROTOCOL: u8 = 3;

pub fn created(policy: &Policy, data: &Dnssec) -> Verdict<Dnssec> {
    vet(policy, data)?;
    ensure(count(data) <= policy.max_ds_in_create, Reason::TooManyDs)?;
    Ok(data.clone())
}

/// Removes, and then adds.
pub fn update(policy: &Policy, data: &mut Dnssec, update: &DnssecUpdate) -> Verdict {
    let (add, remove) = (&update.add, &update.remove);
    // .it refuses the attribute, and RFC 5910 only its being true.
    let is_urgent =
        (update.urgent).is_some_and(|urgent| urgent || policy.offers(Service::ExtSecDns));
    ensure(
        !(is_urgent && policy.dnssec_ds_only),
        Reason::UrgentUnsupported,
    )?;
    vet(policy, remove)?;
    vet(policy, add)?;
    // RFC 5910 5.2.5 lets `<all>` be false, which does nothing.
    let removes_all = update
        .remove_all
        .is_some_and(|all| all || !policy.dnssec_ds_only);
    ensure(
        removes_all || count(add) + count(remove) > 0 || add.max_sig_life.is_some(),
        Reason::NoDsChange,
    )?;

    if update.remove_all == Some(true) {
        data.ds.clear();
        data.keys.clear();
    }
    for ds in &remove.ds {
        let position = data.ds.iter().position(|other| other.is(ds));
        data.ds
            .remove(position.ok_or(Reason::DsAbsent.at(ns::SECDNS, "digest", &ds.digest))?);
    }
    for key in &remove.keys {
        let position = data.keys.iter().position(|other| other == key);
        data.keys.remove(position.ok_or(Reason::DsAbsent.at(
            ns::SECDNS,
            "pubKey",
            &key.public_key,
        ))?);
    }
    ensure(
        !add.ds
            .iter()
            .any(|ds| data.ds.iter().any(|other| other.is(ds))),
        Reason::DsPresent,
    )?;
    ensure(
        !add.keys.iter().any(|key| data.keys.contains(key)),
        Reason::DsPresent,
    )?;
    data.ds.extend_from_slice(&add.ds);
    data.keys.extend_from_slice(&add.keys);
    data.max_sig_life = add.max_sig_life.or(data.max_sig_life);
    ensure(
        data.ds.is_empty() || data.keys.is_empty(),
        Reason::MixedDnssecInterfaces,
    )?;
    ensure(count(data) <= policy.max_ds_in_update, Reason::TooManyDs)
}

fn count(data: &Dnssec) -> usize {
    data.ds.len() + data.keys.len()
}

fn vet(policy: &Policy, data: &Dnssec) -> Verdict {
    let mut keys = data
        .keys
        .iter()
        .chain(data.ds.iter().filter_map(|ds| ds.key.as_ref()))
        .peekable();
    if policy.dnssec_ds_only {
        ensure(data.max_sig_life.is_none(), Reason::MaxSigLifeUnsupported)?;
        ensure(keys.peek().is_none(), Reason::KeyDataUnsupported)?;
    }
    ensure(
        data.ds.is_empty() || !policy.dnssec_keys_only,
        Reason::DsDataUnsupported,
    )?;
    keys.try_for_each(|key| vet_key(policy, key))?;
    data.ds.iter().try_for_each(|ds| vet_ds(policy, ds))?;
    let records = data.ds.iter().map(|ds| {
        (
            ds.key_tag,
            ds.algorithm,
            ds.digest_type,
            ds.digest.to_ascii_lowercase(),
        )
    });
    ensure(
        duplicate(records).is_none() && duplicate(&data.keys).is_none(),
        Reason::DuplicateDs,
    )
}

fn vet_ds(policy: &Policy, ds: &Ds) -> Verdict {
    ensure_algorithm(policy, ds.algorithm)?;
    let hex_digits = match ds.digest_type {
        1 => 40,
        2 | 3 => 64,
        4 => 96,
        other => {
            return Err(Reason::InvalidDigestType
                .at(ns::SECDNS, "digestType", &other.to_string())
                .into());
        }
    };
    let is_valid =
        ds.digest.len() == hex_digits && ds.digest.bytes().all(|byte| byte.is_ascii_hexdigit());
    ensure(
        is_valid,
        Reason::InvalidDigest.at(ns::SECDNS, "digest", &ds.digest),
    )
}

fn vet_key(policy: &Policy, key: &DnsKey) -> Verdict {
    ensure_algorithm(policy, key.algorithm)?;
    ensure(
        key.flags & !1 == ZONE_KEY_FLAG && key.protocol == PROTOCOL,
        Reason::InvalidKey,
    )
}

fn ensure_algorithm(policy: &Policy, algorithm: u8) -> Verdict {
    let is_supported = policy.dnssec_algorithms.contains(&algorithm);
    ensure(
        is_supported,
        Reason::InvalidAlgorithm.at(ns::SECDNS, "alg", &algorithm.to_string()),
    )
}
