use eppspec_schemas::{Document, check_xpath};

use crate::{command, domain};

#[test]
fn every_kind_of_result_becomes_text() {
    let names = "<d:name a='1'>è.it</d:name><d:name><![CDATA[ b&]]>.it\n</d:name>";
    let document = Document::parse(&command(&domain("check", names))).unwrap();
    for (expression, expected) in [
        ("//domain:name", &["è.it", "b&.it"][..]),
        ("epp:epp/epp:command//@a", &["1"]),
        ("count(//*[domain:name='b&.it'])", &["1"]),
        ("//host:name", &[]),
        ("count(//domain:name)", &["2"]),
        ("count(//domain:name) div (4)", &["0.5"]),
        ("//domain:name = 'x:y(z)'", &["false"]),
        ("local-name(/child::*)", &["epp"]),
    ] {
        assert_eq!(
            document.select(expression).unwrap(),
            expected,
            "{expression}"
        );
    }
}

const MISTAKES: [(&str, &str); 7] = [
    ("//epp:a[domian:name]", "unknown prefix `domian`"),
    ("//epp:a[ends-with(., 'x')]", "no function `ends-with`"),
    ("//epp:a[. = $name]", "variables"),
    ("//epp:a[. = 'x]", "quote"),
    ("//epp:a[", "invalid"),
    ("count()", "arguments"),
    ("", "invalid"),
];

#[test]
fn mistakes_are_found_without_a_document() {
    for (expression, expected) in MISTAKES {
        let error = check_xpath(expression).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

/// The test harness does not capture what C code prints, so this runs tests in a child.
#[test]
fn libxml_prints_nothing() {
    let output = std::process::Command::new(std::env::current_exe().unwrap())
        .args(["mistakes_are_found", "own_files::", "validation::"])
        .output()
        .unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
}
