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
fn a_first_name_with_a_remark_is_no_title() {
    assert_eq!(parse("a.it pendingDelete").unwrap(), ["a.it"]);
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
