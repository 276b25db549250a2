use eppspec::golden::{Context, compare, normalise, same_answer};
use eppspec_protocol::Profile;
use jiff::ToSpan;

use crate::samples::*;

fn with_known(xml: &str, [domain, owner, secret, registrar]: [&str; 4]) -> String {
    let known = [
        (domain, "domain"),
        (owner, "id"),
        (secret, "auth_info"),
        (registrar, "main"),
    ];
    let known = known.map(|(value, label)| (value.into(), label.into()));
    normalise(
        xml,
        &Context {
            profile: Profile::It,
            known: &known,
        },
    )
}

fn golden(xml: &str) -> String {
    with_known(xml, ["sample.it", "owner0001", "Hush-1234", "ALPHA-REG"])
}

#[test]
fn the_format_is_stable() {
    let expected = r#"<epp golden-version="1"
    xmlns="urn:ietf:params:xml:ns:epp-1.0"
    xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
  <response>
    <result code="{1000 or 1001}"/>
    <resData>
      <domain:infData>
        <domain:name>{domain}</domain:name>
        <domain:roid>{roid}</domain:roid>
        <domain:status s="clientHold"/>
        <domain:status s="inactive"/>
        <domain:registrant>{id}</domain:registrant>
        <domain:contact type="admin">{duplicate-1}</domain:contact>
        <domain:contact type="tech">{duplicate-1}</domain:contact>
        <domain:contact type="tech">{duplicate-2}</domain:contact>
        <domain:ns>
          <domain:hostAttr>
            <domain:hostName>ns1.{domain}</domain:hostName>
            <domain:hostAddr ip="v4">192.0.2.1</domain:hostAddr>
            <domain:hostAddr ip="v6">2001:db8::1</domain:hostAddr>
          </domain:hostAttr>
        </domain:ns>
        <domain:clID>{main}</domain:clID>
        <domain:crDate>{date}</domain:crDate>
        <domain:exDate>{crDate + 1y, end of day}</domain:exDate>
        <domain:authInfo>
          <domain:pw>{auth_info}</domain:pw>
        </domain:authInfo>
      </domain:infData>
    </resData>
  </response>
</epp>
"#;
    assert_eq!(golden(&info()), expected);
}

#[test]
fn harmless_differences_do_not_count() {
    for form in harmless_forms_of_info() {
        assert_eq!(compare(&golden(&info()), &golden(&form)), None, "{form}");
        assert_eq!(same_answer(&info(), &form), None, "{form}");
    }
    let flag = |value| success(&format!("<domain:name avail='{value}'>a.it</domain:name>"));
    assert_eq!(same_answer(&flag("1"), &flag("true")), None);
    assert!(same_answer(&flag("0"), &flag("true")).is_some());
}

#[test]
fn another_run_has_the_same_golden_file() {
    let names = ["other.it", "ID77777", "Quiet-99", "BETA-REG"];
    let mut other = changed(&info(), "DUP000000001", "DUP900000000").replace("D1-EX", "X9-IT");
    for (from, to) in ["sample.it", "OWNER0001", "Hush-1234", "ALPHA-REG"]
        .iter()
        .zip(names)
    {
        other = changed(&other, from, to);
    }
    assert_eq!(with_known(&other, names), golden(&info()));
}

#[test]
fn a_difference_in_meaning_shows_in_the_diff() {
    for (from, to, shown) in [
        ("clientHold", "ok", "s=\"ok\""),
        ("192.0.2.1", "192.0.2.2", "192.0.2.2"),
        ("OWNER0001", "STRANGER", "{other-1}"),
        (
            "admin\">DUP000000002",
            "admin\">DUP000000003",
            "{duplicate-3}",
        ),
        ("2027-01-15", "2028-01-15", "{crDate + 2y, end of day}"),
        ("2027-01-15", "2027-01-14", "{date, end of day}"),
        ("23:59:59", "10:00:00", "{crDate + 1y}"),
        ("Hush-1234", "hush-1234", "{secret}"),
        ("code=\"1000\"", "code=\"2400\"", "2400"),
    ] {
        let other = changed(&info(), from, to);
        let diff = compare(&golden(&info()), &golden(&other)).expect(from);
        assert!(
            diff.lines()
                .any(|line| line.starts_with('+') && line.contains(shown)),
            "{diff}"
        );
        assert!(same_answer(&info(), &other).is_some(), "{from}");
    }
}

#[test]
fn one_file_serves_every_day_and_hour() {
    let expected = golden(&info());
    let print =
        |moment: &jiff::ZonedDateTime| moment.strftime("%Y-%m-%dT%H:%M:%S%.3f%:z").to_string();
    for day in jiff::civil::date(2027, 2, 20).series(1.day()).take(380) {
        let late = day.at(23, 59, 59, 900_000_000);
        for (moment, delay) in [
            (day.at(0, 0, 0, 0), 0),
            (day.at(2, 30, 0, 0), 1000),
            (late, 200),
        ] {
            let created = moment.to_zoned_datetime(Profile::It.time_zone()).unwrap();
            let expires = (day + 1.year())
                .at(23, 59, 59, 0)
                .to_zoned_datetime(Profile::It.time_zone());
            let dates = [
                &created,
                &(&created + delay.milliseconds()),
                &expires.unwrap(),
            ]
            .map(print);
            assert_eq!(
                golden(&info_dated(&dates[0], &dates[1], &dates[2])),
                expected,
                "{dates:?}"
            );
        }
    }
    let leap = "2028-02-29T10:00:00+01:00";
    assert_eq!(
        golden(&info_dated(leap, leap, "2029-03-01T23:59:59+01:00")),
        expected
    );
}

#[test]
fn a_reformatted_golden_file_means_the_same() {
    let file = golden(&info());
    let edited = file
        .replace("\n  ", "\r\n\t<!-- x -->")
        .replace("\t<!-- x -->  xmlns", " xmlns");
    let edited = edited
        .replace("<domain:", "<d:")
        .replace("</domain:", "</d:");
    assert_eq!(
        compare(&edited.replace("xmlns:domain", "xmlns:d"), &file),
        None
    );
}

#[test]
fn an_unusable_golden_file_never_matches() {
    let file = golden(&info());
    let newer = changed(&file, "version=\"1\"", "version=\"2\"");
    assert!(compare(&newer, &file).unwrap().contains("golden-version"));
    assert!(compare("", &file).unwrap().contains("not well-formed"));
}

#[test]
fn no_secret_reaches_a_file_or_a_diff() {
    let quoted = "<value><extepp:wrongValue><extepp:element>pw</extepp:element>\
                  <extepp:value>Hush-0000</extepp:value></extepp:wrongValue></value>";
    let unknown = changed(&info(), "Hush-1234", "Hush-0000");
    let typed = changed(&golden(&info()), "{auth_info}", "Hush-0000");
    for text in [
        golden(&unknown),
        golden(&response(2004, "", quoted, "")),
        compare(&typed, &golden(&info())).unwrap(),
        same_answer(&info(), &unknown).unwrap(),
        same_answer(&info(), &unknown.replace("</epp>", "")).unwrap(),
    ] {
        assert!(!text.contains("Hush"), "{text}");
    }
}

#[test]
fn the_order_of_street_lines_counts() {
    let street = |[a, b]: [&str; 2]| {
        success(&format!(
            "<contact:street>{a}</contact:street><contact:street>{b}</contact:street>"
        ))
    };
    assert!(same_answer(&street(["A", "B"]), &street(["B", "A"])).is_some());
}

#[test]
fn a_delivered_message_counts_but_not_its_number() {
    let message = |id, text| {
        response(
            1301,
            "",
            "",
            &format!("<msgQ count='{id}' id='{id}'><msg>{text}</msg></msgQ>"),
        )
    };
    assert_eq!(golden(&message(1, "Done")), golden(&message(2, "Done.")));
    assert_ne!(golden(&message(1, "Done")), golden(&message(1, "Undone")));
}

#[test]
fn answers_that_are_not_epp_compare_too() {
    let ledger = |credit| format!("<result><credit>{credit}</credit></result>");
    assert_eq!(same_answer(&ledger(1), &ledger(1)), None);
    assert!(same_answer(&ledger(1), &ledger(2)).is_some());
    assert!(same_answer("Status: ok", "Status: inactive").is_some());
}

#[test]
fn an_update_keeps_only_its_order_and_only_under_the_rfcs() {
    let context = Context {
        profile: Profile::Rfc,
        known: &[],
    };
    let updated = |date| info_dated("2026-01-15T10:00:00.9Z", date, "2027-01-15T10:00:00Z");
    let [same, later, rounded, earlier] = [
        "2026-01-15T10:00:00Z",
        "2026-03-01T00:00:00Z",
        "2026-01-15T09:59:59Z",
        "2026-01-15T09:59:58Z",
    ]
    .map(updated);
    assert_eq!(normalise(&same, &context), normalise(&rounded, &context));
    assert_eq!(normalise(&same, &context), normalise(&later, &context));
    assert!(normalise(&earlier, &context).contains("{before crDate}"));
    assert_eq!(golden(&same), golden(&earlier));
    assert!(same_answer(&same, &later).is_some());
}

#[test]
fn the_credit_at_login_is_optional() {
    let credit = "<extension><extepp:creditMsgData><extepp:credit>1</extepp:credit>\
                  </extepp:creditMsgData></extension>";
    assert_eq!(golden(&success(credit)), golden(&success("")));
}
