use eppspec_protocol::{Profile, drop_list};
use proptest::prelude::*;

fn parse(bytes: impl AsRef<[u8]>) -> Result<Vec<String>, String> {
    let entries = drop_list::parse("list", bytes.as_ref(), &Profile::It.time_zone())
        .map_err(|error| error.to_string())?;
    Ok(entries
        .iter()
        .map(|entry| {
            entry
                .time
                .map_or(entry.name.clone(), |time| format!("{} {time}", entry.name))
        })
        .collect())
}

#[test]
fn every_spelling_of_a_line_means_the_same() {
    for line in [
        "città.it\t2026-05-04T09:00:00+02:00",
        "città.it\t2026-05-04T07:00:00.000Z",
        "CITTÀ.IT;04/05/2026 09:00",
        "città.it.,4-5-26,9.00.00",
        "\"città.it\";\"4 maggio 2026 ore 9:00\";;",
        "città.it  lunedì 4 Mag 2026, alle ore 09.00",
        "città.it 04.05.2026 09:00 CEST",
        "17;città.it;2026-05-04;09:00;pendingDelete",
        "2026-05-04 09:00 città.it",
        "citta\u{300}.it;04/05/2026 09:00",
        "lunedì 4 maggio 2026 ore 09:00 città.it",
        "città.it,4-May-2026 9:00 AM",
    ] {
        assert_eq!(
            parse(line),
            Ok(vec!["città.it 2026-05-04T07:00:00Z".into()]),
            "{line}"
        );
    }
}

#[test]
fn titles_headers_and_encodings_change_nothing() {
    let list = "nic.it drop list\r\nDomini in cancellazione il 4 maggio 2026\r\n\r\nDominio;Data\r\ncittà.it\r\n;\r\n# wanted\r\nB.it;\r\nb.it";
    let utf16: Vec<u8> = format!("\u{feff}{list}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [
        list.into(),
        format!("\u{feff}{list}").into_bytes(),
        utf16,
        list.chars().map(|letter| letter as u8).collect(),
    ] {
        assert_eq!(parse(bytes).unwrap(), ["città.it", "b.it"]);
    }
}

#[test]
fn a_first_name_is_read_or_refused_and_a_title_that_has_one_is_noted() {
    for remark in ["pendingDelete", "top priority", "- da prendere, subito"] {
        let list = format!("alfa-uno.it {remark}\nb.it");
        assert_eq!(parse(list).unwrap(), ["alfa-uno.it", "b.it"], "{remark}");
    }
    for first in [
        "alfa_uno.it",
        "https://alfa-uno.it",
        "1;alfa uno.it",
        "⑴uno.it",
        "\u{fe74}uno.it",
    ] {
        let error = parse(format!("{first}\nb.it")).unwrap_err();
        assert!(
            error.starts_with("list:1:1") && error.contains("uno.it` is not a domain name"),
            "{error}"
        );
    }
    let titled = b"Tomorrow\n\nalfa-uno.it wish list\nb.it";
    let list = drop_list::List::parse("list", titled, &Profile::It.time_zone()).unwrap();
    assert_eq!(
        list.notes,
        ["list:3: `alfa-uno.it wish list` was taken for a title"]
    );
}

#[test]
fn other_columns_are_no_time_and_a_header_tells_which_is() {
    for list in [
        "rank,domain,backlinks\n1,alfa-uno.it,250",
        "1,alfa-uno.it,250",
        "alfa-uno.it;12,50",
        "alfa-uno.it,\"wanted; 12,50\",3",
        "alfa-uno.it,\"a remark\non two lines\"",
        "source,Domain name,created\nlists.example,alfa-uno.it,2019-01-01",
    ] {
        assert_eq!(parse(list), Ok(vec!["alfa-uno.it".into()]), "{list}");
    }
    for list in [
        "name,domain,expiry date,drop_time\nAda,a.it,2026-03-01 00:00,2026-05-04 09:00",
        "Data creazione;Dominio;Data;Ora\n01/01/2019;a.it;04/05/2026;09:00",
        "domain\texpires\na.it\t2026-05-04 09:00",
    ] {
        assert_eq!(
            parse(list),
            Ok(vec!["a.it 2026-05-04T07:00:00Z".into()]),
            "{list}"
        );
    }
}

#[test]
fn a_doubtful_line_is_an_error_and_never_passed_over() {
    for (list, words) in [
        ("\nbad name.it;04/05/2026 09:00", "not a domain name"),
        ("a.it\nb_.it", "not a domain name"),
        ("a.it\nb.it;c.it", "more than one name"),
        ("\nb.it c.it", "more than one name"),
        ("a.it\nb.it;05/13/2026 09:00", "day before the month"),
        ("a.it\nb.it;04/05/2026", "no time of day"),
        ("a.it\nb.it;09:00", "no date"),
        ("a.it\nb.it;4 maggio 9.00", "no date"),
        ("rank,domain\n1,b_.it", "not a domain name"),
        ("a.it\nb.it,\"wanted\nc.it", "quote is still open"),
        ("a.it\nb.it;46146.375", "no date"),
        (
            "a.it\nb.it;01/05/2026 09:00;04/05/2026 09:00",
            "more than one date",
        ),
        ("a.it\nb.it;25/10/2026 02:30", "clocks change"),
        ("a.it\na.it;04/05/2026 09:00", "listed twice"),
    ] {
        let error = parse(list).unwrap_err();
        assert!(
            error.starts_with("list:2:1") && error.contains(words),
            "{list}: {error}"
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_time_is_read_or_refused_by_line(time in "[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}[ T][0-9]{1,2}:[0-9]{2}( ?pm|[+-][0-9]{1,4})?") {
        match parse(format!("a.it;{time}")) {
            Ok(entries) => prop_assert!(entries[0].ends_with('Z')),
            Err(error) => prop_assert!(error.starts_with("list:1:1")),
        }
    }
}
