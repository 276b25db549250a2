use eppspec_schemas::{Schemas, Validation, ns};

use crate::{command, domain};

fn validate(xml: &str) -> Validation {
    Schemas::bundled().validate(xml).unwrap()
}

fn create(period: &str) -> String {
    let fields = format!(
        "<d:name>example.it</d:name><d:period unit='y'>{period}</d:period>\n\
         <d:authInfo><d:pw>x</d:pw></d:authInfo>"
    );
    domain("create", &fields)
}

#[test]
fn an_error_has_its_line_element_and_a_cause_without_the_value() {
    let [first, second] = ["100", "200"].map(|n| validate(&command(&create(n))).errors.remove(0));
    assert_eq!((first.line, first.element.as_str()), (3, "domain:period"));
    assert!(first.message.contains("'100'"), "{first}");
    assert_eq!(first.cause, second.cause);
}

#[test]
fn broken_documents_are_not_repaired() {
    let whole = command(&create("1"));
    assert!(validate(&whole).is_valid());
    for broken in [
        whole.trim_end_matches("</epp>"),
        &whole.replace("example", "a&b"),
        &format!("<!DOCTYPE epp [<!ENTITY a 'b'>]>{whole}"),
        &format!("{}{}", "<a>".repeat(5000), "</a>".repeat(5000)),
        "",
    ] {
        assert!(Schemas::bundled().validate(broken).is_err(), "{broken}");
    }
}

#[test]
fn the_root_must_be_epp() {
    let bare = format!("<check xmlns='{}'><name>a.it</name></check>", ns::DOMAIN);
    assert!(validate(&bare).errors[0].message.contains("root"));
}

#[test]
fn text_is_taken_as_decoded_whatever_it_declares() {
    let body = command(&format!("<logout/><clTRID>{}</clTRID>", "è".repeat(64)));
    for head in ["UTF-8", "UTF-16", "ISO-8859-1"] {
        let xml = format!("\u{feff}<?xml version='1.0' encoding='{head}'?>{body}");
        assert_eq!(validate(&xml).errors, [], "{head}");
    }
}

#[test]
fn padding_is_ignored_around_numbers_and_dates() {
    let xml = format!(
        "<epp xmlns='{}'><response><result code=' 1301 '><msg>m</msg></result>\
         <msgQ id='1' count=' 2'><qDate>\r\n 2026-01-01T00:00:00Z\n</qDate></msgQ>\n\
         <trID><svTRID>abc</svTRID></trID></response></epp>",
        ns::EPP
    );
    assert_eq!(validate(&xml).errors, []);
    assert_eq!(validate(&xml.replace("abc", "a")).errors[0].line, 4);
    assert!(!validate(&xml.replace("-01-01", "-13-01")).is_valid());
    assert!(validate(&command(&create("\n 1 "))).is_valid());
    assert!(!validate(&command(&create("\n 100 "))).is_valid());
}

#[test]
fn a_foreign_extension_is_set_aside_and_the_rest_is_still_judged() {
    let extension = "<extension><f:fee xmlns:f='urn:example:fee'>\n<f:x/>\n</f:fee></extension>";
    let good = validate(&command(&(create("1") + extension)));
    assert_eq!(
        (good.errors, good.foreign),
        (vec![], vec!["urn:example:fee".into()])
    );
    let bad = validate(&command(&(create("1") + extension + "<clTRID>x</clTRID>")));
    assert_eq!((bad.errors.len(), bad.errors[0].line), (1, 6));
}

#[test]
fn a_foreign_element_is_an_error_where_no_extension_belongs() {
    let fields = "<d:name>a.it</d:name><f:x xmlns:f='urn:example:fee'/>";
    assert!(!validate(&command(&domain("delete", fields))).is_valid());
    assert!(!validate(&command("<logout/><extension><x xmlns=''/></extension>")).is_valid());
}

#[test]
fn a_refused_password_is_not_quoted() {
    let login = "<login><clID>abc</clID><pw>far-too-long-a-secret</pw></login>";
    let errors = validate(&command(login)).errors;
    assert_eq!(errors[0].element, "epp:pw");
    assert!(!format!("{errors:?}").contains("secret"));
}

#[test]
fn a_registrant_may_have_a_school_code() {
    assert_eq!(validate(&crate::school_registrant()).errors, []);
}

#[test]
fn threads_validate_at_once_without_mixing_their_errors() {
    std::thread::scope(|scope| {
        for thread in 0..8 {
            scope.spawn(move || {
                let xml = command(&create(if thread % 2 == 0 { "1" } else { "0" }));
                for _ in 0..200 {
                    assert_eq!(validate(&xml).errors.len(), thread % 2);
                }
            });
        }
    });
}
