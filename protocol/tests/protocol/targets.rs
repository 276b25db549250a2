use std::path::Path;

use eppspec_protocol::target::{Control, Identity, Pem, Purpose, Registrar};
use eppspec_protocol::yaml::{self, InputError, Source};
use eppspec_protocol::{Profile, Target};

use crate::tls::Authority;

fn read(text: &str) -> Result<Target, InputError> {
    let environment = |name: &str| (name == "KNOWN").then(|| "from-environment".to_owned());
    Target::from_node(
        &yaml::parse(Source::new("target.yaml", text))?,
        Path::new("/nowhere"),
        environment,
    )
}

#[test]
fn defaults_follow_the_profile() {
    let it = read("url: https://epp.example").unwrap();
    assert_eq!(
        (
            it.zone(),
            it.session_limit(),
            it.connection_limit(),
            it.timeout().as_secs()
        ),
        ("it", Some(5), Some(3), 30)
    );
    let rfc = read("{profile: rfc, url: 'epp://[::1]'}").unwrap();
    assert_eq!(
        (
            rfc.zone(),
            rfc.connection_limit(),
            rfc.url.to_string().as_str()
        ),
        ("example", None, "epp://[::1]:700")
    );
    let lifted = read("{url: 'https://epp.example', limits: {lifted: true}}").unwrap();
    assert_eq!(
        (lifted.session_limit(), lifted.connection_limit()),
        (None, None)
    );
}

#[test]
fn secrets_stay_as_typed_and_out_of_debug() {
    let target = read("url: https://epp.example\nregistrars: [{id: A, password: 00123}, {id: B, password_env: KNOWN}]").unwrap();
    assert_eq!(
        target.secrets().collect::<Vec<_>>(),
        ["00123", "from-environment"]
    );
    assert!(!format!("{target:?}").contains("00123"));
}

#[test]
fn a_mistake_is_placed_and_explained() {
    for (line, words) in [
        ("drop_ulr: x", "did you mean `drop_url`"),
        ("drop_url: epp.example:700", "starts with https://"),
        (
            "drop_nodes: [https://a.example]",
            "one URL for each of `nodes`",
        ),
        ("drop_url: 'https://a:b@epp.example'", "no credentials"),
        ("whois: whois.example", "HOST:PORT"),
        ("registrars: [{id: A}]", "needs `password`"),
        (
            "registrars: [{id: A, password_env: UNKNOWN}]",
            "UNKNOWN is not set",
        ),
        (
            "registrars: [{id: A, password: x, password_env: KNOWN}]",
            "not both",
        ),
        (
            "registrars: [{id: A, password: x}, {id: A, password: y}]",
            "listed twice",
        ),
        (
            "registrars: [{id: A, password: x, key: a.key}]",
            "`key` needs `cert`",
        ),
        ("tls: {ca: ca.pem}", "/nowhere/ca.pem: cannot be read"),
        ("control: {url: 'http://localhost'}", "needs `token`"),
        ("control: {token: x}", "either `url` or `command`"),
        ("http: {headers: {X: \"a\\r\\nY: b\"}}", "one line"),
        ("http: {path: epp}", "starts with `/`"),
        ("timeout: 0s", "above zero"),
        ("limits: {sessions: 0}", "nonzero"),
        (
            "extra_xml: {domain.creat: <a/>}",
            "did you mean `domain.create`",
        ),
        ("extra_xml: {domain.create: <a>}", "not well-formed"),
        ("id_prefix: much-too-long", "up to 6"),
        ("version: 2", "upgrade"),
    ] {
        let error = read(&format!("url: https://epp.example\n{line}"))
            .unwrap_err()
            .to_string();
        assert!(
            error.starts_with("target.yaml:2:") && error.contains(words),
            "{line}: {error}"
        );
    }
}

#[test]
fn every_address_is_guarded_and_load_needs_its_own_word() {
    let allows = |text: String| {
        [Purpose::Writes, Purpose::Load]
            .map(|purpose| read(&text).unwrap().ensure_allows(purpose).is_ok())
    };
    for host in [
        "127.0.0.1",
        "127.8.9.1",
        "LocalHost",
        "[::1]",
        "[::ffff:127.0.0.1]",
    ] {
        assert_eq!(
            allows(format!("url: 'epp://{host}:700'")),
            [true, true],
            "{host}"
        );
    }
    for host in [
        "192.0.2.1",
        "0.0.0.0",
        "localhost.example",
        "127.0.0.1.example",
        "[2001:db8::1]",
    ] {
        assert_eq!(
            allows(format!("url: 'epp://{host}:700'")),
            [false, false],
            "{host}"
        );
    }
    for line in [
        "drop_url: https://a.example",
        "drop_list_url: https://a.example",
        "whois: a.example:43",
        "das: a.example:43",
        "control: {url: 'https://a.example', token: t}",
    ] {
        let file = format!("url: https://localhost\n{line}\n");
        assert_eq!(allows(file.clone()), [false, false], "{line}");
        assert_eq!(
            allows(file.clone() + "allow_writes: true"),
            [true, false],
            "{line}"
        );
        assert_eq!(
            allows(file.clone() + "allow_load: true"),
            [false, false],
            "{line}"
        );
        assert_eq!(
            allows(file + "allow_writes: true\nallow_load: true"),
            [true, true],
            "{line}"
        );
    }
}

#[test]
fn a_written_target_reads_back_with_its_certificates_in_files() {
    let (authority, folder) = (Authority::new(), tempfile::tempdir().unwrap());
    let (cert, key) = authority.issue("client.example").pems();
    let mut target = Target::new(Profile::Rfc, "epp://127.0.0.1:7000".parse().unwrap());
    target.tls.ca = Some(authority.pem());
    target.registrars = vec![Registrar {
        cert: Some(cert),
        key: Some(key),
        ..Registrar::new("NO", "null")
    }];
    target.control = Some(Control::http(
        "http://127.0.0.1:7002".parse().unwrap(),
        "1e3",
    ));
    for name in ["target.yaml", "target.json"] {
        let path = folder.path().join(name);
        target.write(&path).unwrap();
        assert_eq!(
            std::fs::read(&path).unwrap()[0] == b'{',
            name.ends_with("json")
        );
        let back = Target::read(&path).unwrap();
        assert_eq!(
            (
                &back.url,
                &back.control,
                back.registrars[0].password.expose()
            ),
            (&target.url, &target.control, "null")
        );
        assert!(
            matches!(back.registrars[0].identity(&back.tls), Identity::Pem { key: Pem::File(file), .. } if file.is_absolute())
        );
    }
    target.registrars[0].key = Some(authority.issue("other.example").pems().1);
    target.write(&folder.path().join("mixed.yaml")).unwrap();
    assert!(
        Target::read(&folder.path().join("mixed.yaml"))
            .unwrap_err()
            .message
            .contains("does not belong")
    );
}
