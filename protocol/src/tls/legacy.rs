//! The first message of a TLS 1.0 or 1.1 handshake, which rustls does not speak.

use rustls::pki_types::ServerName;

use super::Version;

pub(crate) const HANDSHAKE_RECORD: u8 = 22;
pub(crate) const ALERT_RECORD: u8 = 21;

/// ECDHE-ECDSA, ECDHE-RSA, DHE-RSA and RSA, each with AES-128 and AES-256 in CBC; 3DES; the renegotiation signal.
const CIPHER_SUITES: [u16; 10] = [
    0xc009, 0xc00a, 0xc013, 0xc014, 0x0033, 0x0039, 0x002f, 0x0035, 0x000a, 0x00ff,
];

/// A record holding a ClientHello that any server with this version switched on would take.
pub(crate) fn client_hello(version: Version, name: &ServerName) -> Vec<u8> {
    let minor = if version == Version::Tls10 { 1 } else { 2 };
    // Supported groups (X25519, P-256, P-384), then uncompressed points.
    let mut extensions = vec![0, 10, 0, 8, 0, 6, 0, 29, 0, 23, 0, 24, 0, 11, 0, 2, 1, 0];
    if let ServerName::DnsName(name) = name {
        let entry = [&[0][..], &sized(name.as_ref().as_bytes())].concat();
        extensions.extend([0, 0].into_iter().chain(sized(&sized(&entry))));
    }
    let suites: Vec<u8> = CIPHER_SUITES
        .iter()
        .flat_map(|suite| suite.to_be_bytes())
        .collect();
    let (random, no_session, no_compression) = ([0x5a; 32], [0], [1, 0]);
    let hello = [
        &[3, minor][..],
        &random,
        &no_session,
        &sized(&suites),
        &no_compression,
        &sized(&extensions),
    ]
    .concat();
    let message = [&[1, 0][..], &sized(&hello)].concat();
    [&[HANDSHAKE_RECORD, 3, 1][..], &sized(&message)].concat()
}

fn sized(bytes: &[u8]) -> Vec<u8> {
    [&(bytes.len() as u16).to_be_bytes(), bytes].concat()
}
