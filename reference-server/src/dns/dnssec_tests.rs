//! The five tests of guidelines 5.12.

use data_encoding::HEXUPPER;
use hickory_proto::{
    dnssec::{
        Verifier,
        rdata::{DNSKEY, RRSIG},
    },
    rr::{DNSClass, Name, RecordData},
};
use jiff::Timestamp;

use super::{
    Ds,
    answer::Answer,
    report::{Detail, Findings, Test, TestName},
    signing::serial_time,
    survey::{Signed, Survey},
};

/// Bounds the verifications that a zone full of colliding keys and signatures can cause.
const MAX_KEYS_OR_SIGNATURES: usize = 16;

pub(super) const NAMES: [TestName; 5] = [
    TestName::DnskeyQueryAnswer,
    TestName::DsRecordValidation,
    TestName::DnskeySignatureValidation,
    TestName::SoaSignatureValidation,
    TestName::NsSignatureValidation,
];

/// No tests for a delegation without DS records.
pub(super) fn run(survey: &Survey, ds: &[Ds], now: Timestamp) -> Vec<Test> {
    if ds.is_empty() {
        return Vec::new();
    }
    let judges: [&dyn Fn(&Signed) -> Findings; 5] = [
        &|signed| keys_answered(&signed.dnskey),
        &|signed| ds_match(&signed.dnskey, &keys(signed)?, &survey.domain, ds),
        &|signed| {
            let mut keys = keys(signed)?;
            keys.retain(|key| key.is_key_signing_key());
            // Only a key that the parent vouches for makes a chain of trust. Where none is, the DS test has said so.
            let vouched = |key: &&DNSKEY| {
                ds.iter()
                    .any(|ds| ds_fault(ds, &[key], &survey.domain).is_none())
            };
            if keys.iter().any(vouched) {
                keys.retain(vouched);
            }
            signed_by(&signed.dnskey, &keys, now)
        },
        &|signed| signed_by(signed.soa.usable()?, &keys(signed)?, now),
        &|signed| signed_by(signed.ns.usable()?, &keys(signed)?, now),
    ];
    let test = |(name, judge): (TestName, &dyn Fn(&Signed) -> Findings)| {
        Test::of(name, survey, |server| {
            judge(server.answers.as_ref()?.signed.as_ref()?)
        })
    };
    NAMES.into_iter().zip(judges).map(test).collect()
}

fn data<T: RecordData>(answer: &Answer) -> Vec<&T> {
    answer
        .records()
        .filter_map(|record| T::try_borrow(&record.data))
        .take(MAX_KEYS_OR_SIGNATURES)
        .collect()
}

fn keys(signed: &Signed) -> Option<Vec<&DNSKEY>> {
    Some(data(signed.dnskey.usable()?)).filter(|keys| !keys.is_empty())
}

fn keys_answered(answer: &Answer) -> Findings {
    let absent = || {
        data::<DNSKEY>(answer)
            .is_empty()
            .then(|| "There is no DNSKEY record".to_owned())
    };
    answer.objection(answer.fault().or_else(absent))
}

fn ds_match(answer: &Answer, keys: &[&DNSKEY], domain: &Name, ds: &[Ds]) -> Findings {
    Some(
        ds.iter()
            .filter_map(|ds| ds_fault(ds, keys, domain))
            .map(|text| Detail::of(answer, text))
            .collect(),
    )
}

fn ds_fault(ds: &Ds, keys: &[&DNSKEY], domain: &Name) -> Option<String> {
    let tag = ds.key_tag;
    let mut fault = format!("No key-signing key has the Key-id '{tag}'");
    for key in keys
        .iter()
        .filter(|key| key.is_key_signing_key() && has_tag(key, tag))
    {
        let algorithm = u8::from(key.algorithm());
        fault = match key
            .to_digest(domain, ds.digest_type.into())
            .map(|digest| HEXUPPER.encode(digest.as_ref()))
        {
            _ if algorithm != ds.alg => format!(
                "Algorithm mismatch for Key-id '{tag}': the key has '{algorithm}' and the DS record '{}'",
                ds.alg
            ),
            Ok(digest) if digest.eq_ignore_ascii_case(&ds.digest) => return None,
            Ok(digest) => format!(
                "Digest mismatch for Key-id '{tag}': the key gives '{digest}' and the DS record has '{}'",
                ds.digest
            ),
            Err(_) => format!(
                "Digest type '{}' of Key-id '{tag}' is not supported",
                ds.digest_type
            ),
        };
    }
    Some(fault)
}

fn has_tag(key: &DNSKEY, tag: u16) -> bool {
    key.calculate_key_tag().is_ok_and(|own| own == tag)
}

/// One good signature is enough, as for a validating resolver.
fn signed_by(answer: &Answer, keys: &[&DNSKEY], now: Timestamp) -> Findings {
    let now = serial_time(now.as_second());
    let mut fault = format!(
        "The {} records have no signature by a fitting key",
        answer.kind
    );
    for signature in data::<RRSIG>(answer) {
        let input = signature.input();
        if input.type_covered != answer.kind || input.signer_name != answer.name {
            continue;
        }
        let tag = input.key_tag;
        for key in keys
            .iter()
            .filter(|key| key.zone_key() && has_tag(key, tag))
        {
            let problem = if now > input.sig_expiration {
                "has expired"
            } else if now < input.sig_inception {
                "is not valid yet"
            } else if !key.algorithm().is_supported() {
                "has an algorithm that is not supported"
            } else if key
                .verify_rrsig(&answer.name, DNSClass::IN, signature, answer.records())
                .is_err()
            {
                "is wrong"
            } else {
                return answer.objection(None);
            };
            fault = format!("The signature by Key-id '{tag}' {problem}");
        }
    }
    answer.objection(Some(fault))
}
