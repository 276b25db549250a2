//! `--baseline`: known deviations pass, new ones fail, fixed ones are reported.

use crate::program::Folder;

const WRONG: &str = "steps:\n  - use: domain\n  - domain.info: {name: '{{ domain }}'}\n    expect: {xpath: {//domain:name: other.it, //domain:roid: none, //domain:crDate: '{{ expires }}'}}";
const RUN: [&str; 3] = ["scenarios", "--baseline", "known.yaml"];

#[test]
fn only_new_deviations_fail() {
    let folder = Folder::new();
    folder
        .scenario("old", WRONG)
        .report(&RUN)
        .exits(1)
        .says("Recorded 3 known deviations");
    // Other names, other dates and another line: the same deviations.
    folder.scenario("old", &format!("tags: [moved]\n{WRONG}"));
    folder
        .report(&[&RUN[..], &["--clock", "2031-07-01T10:00"]].concat())
        .exits(0)
        .says("3 known, 0 new, 0 fixed");
    folder
        .scenario("new", WRONG)
        .report(&RUN)
        .exits(1)
        .says("3 known, 3 new");
}

#[test]
fn one_more_failing_case_is_new() {
    let folder = Folder::new();
    let table = |cases: &str| {
        format!("steps:\n  - {{hello: {{}}, expect: {{result: 1000}}, cases: [{cases}]}}")
    };
    folder
        .scenario("one", &table("{}, {}"))
        .report(&RUN)
        .exits(1);
    folder.report(&RUN).exits(0);
    folder
        .scenario("one", &table("{}, {}, {}"))
        .report(&RUN)
        .exits(1)
        .says("2 known, 1 new");
}

#[test]
fn updating_drops_what_is_fixed_and_keeps_notes_and_what_did_not_run() {
    let folder = Folder::new();
    folder
        .scenario("kept", WRONG)
        .scenario("mended", "steps: [{hello: {}}]");
    let entries = "[{scenario: kept, note: ticket 12}, {scenario: mended, cause: gone}, {scenario: elsewhere}]";
    folder.write(
        "known.yaml",
        format!("version: 1\nprofile: it\ndeviations: {entries}"),
    );
    let ran = folder.report(&[&RUN[..], &["--update-baseline"]].concat());
    assert_eq!(
        ran.exits(0).json["baseline"]["fixed"],
        serde_json::json!([{"scenario": "mended", "cause": "gone"}])
    );
    let known = folder.read("known.yaml");
    assert!(
        known.contains("ticket 12") && known.contains("elsewhere") && !known.contains("mended"),
        "{known}"
    );
}
