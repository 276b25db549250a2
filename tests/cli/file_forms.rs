//! Files give the same result however they were saved.

use crate::program::Folder;

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    vec![
        ("byte-order mark", marked.clone().into_bytes()),
        (
            "UTF-16 LE",
            marked
                .replace('\n', "\r\n")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
        ),
        (
            "UTF-16 BE",
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ),
        (
            "UTF-16 without a mark",
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ),
        (
            "Windows-1252",
            text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        ),
        ("CRLF", text.replace('\n', "\r\n").into_bytes()),
        ("no final newline", text.trim_end().into()),
    ]
}

#[test]
fn scenario_target_baseline_and_golden_file() {
    let folder = Folder::new();
    let _server = folder.serve(&["--plain"]);
    let body = r#"
steps:
  - contact.create: {like: "{{ policy.samples.contact }}", id: FORMS1, postal_info: {city: Forlì}}
  - contact.info: {id: FORMS1}
    expect: {golden: info, xpath: {//contact:city: "Forl\u00ec"}}
"#;
    folder.scenario("city", body).scenario(
        "known",
        "steps: [{hello: {}, expect: {xpath: {//epp:svID: \"citt\\u00e0\"}}}]",
    );
    let run = [
        "scenarios",
        "--target",
        "target.json",
        "--baseline",
        "known.yaml",
    ];
    folder
        .report(&[&run[..], &["--update-golden"]].concat())
        .exits(1);
    let files = [
        "scenarios/city.yaml",
        "target.json",
        "known.yaml",
        "golden/city/info.xml",
    ]
    .map(|name| (name, forms(&folder.read(name))));
    for form in 0..files[0].1.len() {
        for (name, forms) in &files {
            folder.write(name, &forms[form].1);
        }
        let ran = folder.report(&run);
        assert_eq!(
            (ran.status, ran.counts()),
            (0, [1, 1, 0]),
            "{}: {}",
            files[0].1[form].0,
            ran.output
        );
    }
}

#[test]
fn a_mixture_of_encodings_is_refused() {
    let folder = Folder::new();
    folder.write("mixed.yaml", b"title: citt\xc3\xa0\ncovers: [Forl\xec]\n");
    folder
        .eppspec(&["check", "mixed.yaml"])
        .exits(2)
        .says("mixes UTF-8 with another encoding on line 2");
}
