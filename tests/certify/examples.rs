//! The clients in examples/clients, which share no code with eppspec.

use crate::program::Folder;

const CLIENTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/clients");

#[test]
#[ignore = "needs python3"]
fn the_python_client_passes_the_it_exams() {
    for (exam, steps) in [("accreditation", 24), ("dnssec", 7), ("resilience", 9)] {
        Folder::new()
            .certify(&[exam, "--", "python3", &format!("{CLIENTS}/it_client.py")])
            .passes_cleanly(steps);
    }
}

#[test]
#[ignore = "needs libnet-epp-perl"]
fn the_perl_client_passes_rfc() {
    Folder::new()
        .certify(&["rfc", "--", "perl", &format!("{CLIENTS}/rfc_client.pl")])
        .passes_cleanly(22);
}
