//! Telephone numbers and e-mail addresses (guidelines 3.1.1.2).

use super::{is_digits, names, places};
use crate::registry::Reason;
use crate::registry::refusal::{Verdict, ensure};
use crate::registry::state::Phone;

const MAX_PHONE_LENGTH: usize = 17;
const MAX_PHONE_EXTENSION_LENGTH: usize = 10;

pub fn vet_phone(
    phone: &Phone,
    element: &'static str,
    bad_number: Reason,
    bad_extension: Reason,
) -> Verdict {
    let Phone { number, extension } = phone;
    let parts = number
        .strip_prefix('+')
        .and_then(|rest| rest.split_once('.'));
    let is_valid = parts.is_some_and(|(code, rest)| {
        places::is_calling_code(code) && !rest.is_empty() && is_digits(rest)
    });
    ensure(
        number.is_empty() || (is_valid && number.len() <= MAX_PHONE_LENGTH),
        bad_number.contact(element, number),
    )?;
    ensure(
        extension.len() <= MAX_PHONE_EXTENSION_LENGTH && is_digits(extension),
        bad_extension.contact(element, extension),
    )
}

/// RFC 5322 3.4.1, with a host name on the right.
pub fn is_email_address(address: &str) -> bool {
    let Some((local, domain)) = address.rsplit_once('@') else {
        return false;
    };
    let is_atom = |atom: &str| {
        !atom.is_empty()
            && atom
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c))
    };
    let quoted = local
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    let is_local = quoted.map_or_else(
        || local.split('.').all(is_atom),
        |text| text.is_ascii() && !text.contains('"'),
    );
    is_local && names::is_host_name(domain)
}
