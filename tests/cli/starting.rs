//! `init`, `send`, `list` and the other commands that a newcomer meets first.

use std::process::Command;

use serde_json::Value;

use crate::program::Folder;
use crate::support::checkout;

#[test]
fn the_example_passes_as_it_stands() {
    for profile in ["it", "rfc"] {
        let folder = Folder::new();
        folder.eppspec(&["init", "--profile", profile]).exits(0);
        folder
            .eppspec(&["check", "target.yaml", "example.yaml"])
            .exits(0);
        assert_eq!(
            folder.report(&["example.yaml"]).exits(0).counts(),
            [1, 0, 0]
        );
    }
}

#[test]
fn init_overwrites_nothing() {
    let folder = Folder::new();
    folder
        .write("target.yaml", "mine")
        .eppspec(&["init"])
        .exits(2)
        .says("exists already");
    folder
        .eppspec(&["init", "--export"])
        .exits(0)
        .says("kept 1");
    assert_eq!(folder.read("target.yaml"), "mine");
}

#[test]
fn exported_files_run_and_can_be_edited() {
    let folder = Folder::new();
    folder.eppspec(&["init", "--export"]).exits(0);
    folder.eppspec(&["check", "."]).exits(0);
    folder
        .report(&["scenarios/it/lifecycle/full-cycle.yaml"])
        .exits(0);
    folder.write("scenarios/fixtures/it/domain.yaml", "steps: [{mine: {}}]");
    folder
        .eppspec(&["run", "example.yaml", "scenarios/it/poll"])
        .exits(2)
        .says("`mine`");
}

#[test]
fn init_fills_in_what_the_greeting_reveals() {
    let server = Folder::new();
    let _running = server.serve(&["--profile", "rfc", "--host-model", "attributes"]);
    let target: Value = serde_json::from_str(&server.read("target.json")).unwrap();
    let text = |pointer: &str| target.pointer(pointer).unwrap().as_str().unwrap();
    let folder = Folder::new();
    folder
        .eppspec(&[
            "init",
            text("/url"),
            "--ca",
            text("/tls/ca"),
            "--cert",
            text("/registrars/0/cert"),
            "--key",
            text("/registrars/0/key"),
        ])
        .exits(0);
    let written = folder.read("target.yaml");
    assert!(
        ["profile: rfc", "host_model: attributes", "secDNS-1.1"]
            .iter()
            .all(|text| written.contains(text)),
        "{written}"
    );
    folder.write(
        "target.yaml",
        written.replace(
            "FIRST-REG, password: change-me",
            &format!(
                "{}, password: {}",
                text("/registrars/0/id"),
                text("/registrars/0/password")
            ),
        ),
    );
    assert_eq!(
        folder
            .report(&["example.yaml", "--target", "target.yaml"])
            .exits(0)
            .counts(),
        [1, 0, 0]
    );
}

#[test]
fn send_prints_the_response_and_leaves_what_it_made() {
    let folder = Folder::new();
    let _server = folder.serve(&[]);
    let send = |what: &str, more: &[&str]| {
        folder.eppspec(&[&["send", what, "--target", "target.json"], more].concat())
    };
    send(
        "contact.create: {like: '{{ policy.samples.contact }}', id: SENT1}",
        &[],
    )
    .exits(0)
    .says("<contact:id>SENT1</contact:id>");
    let info = r#"<info><c:info xmlns:c="urn:ietf:params:xml:ns:contact-1.0"><c:id>SENT1</c:id></c:info></info>"#;
    folder.write(
        "info.xml",
        format!(r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command>{info}</command></epp>"#),
    );
    send("info.xml", &[])
        .exits(0)
        .says("<contact:clID>ALPHA-REG");
    send("info.xml", &["--as", "BETA-REG"])
        .exits(1)
        .says("code=\"2201\"");
    send("registry.clock: {}", &[]).exits(0).says("now");
    send("domain.chek: {}", &[]).exits(2).says("did you mean");
    send("absent.xml", &[]).exits(2).says("cannot be read");
}

#[test]
fn list_selects_by_profile_filter_and_tag() {
    let list = |arguments: &[&str]| -> Vec<Value> {
        serde_json::from_str(
            &Folder::new()
                .eppspec(&[&["list", "--json"], arguments].concat())
                .exits(0)
                .output,
        )
        .unwrap()
    };
    let tagged = list(&["--profile", "rfc", "--tag", "icann-epp-04"]);
    assert!(
        !tagged.is_empty()
            && tagged
                .iter()
                .all(|one| one["id"].as_str().unwrap().starts_with("rfc/"))
    );
    let [all, with, without] = [&[][..], &["--tag", "control"], &["--tag", "no-control"]]
        .map(|tag| list(&[&["--filter", "it/domain/*"], tag].concat()).len());
    assert!(with > 0 && without > 0 && with + without == all);
}

#[test]
fn completions_and_manual_know_the_flags() {
    let folder = Folder::new();
    folder
        .eppspec(&["completions", "bash"])
        .exits(0)
        .says("--update-golden");
    folder.eppspec(&["man", "--dir", "man"]).exits(0);
    assert!(folder.read("man/eppspec-run.1").contains("baseline"));
}

#[test]
#[ignore = "needs Python's jsonschema in .venv"]
fn the_json_schemas_accept_every_bundled_file_and_refuse_a_typo() {
    let folder = Folder::new();
    folder.eppspec(&["init"]).exits(0);
    let mut files = vec![("target", folder.path("target.yaml"), true)];
    for entry in walkdir::WalkDir::new(checkout().join("scenarios"))
        .into_iter()
        .flatten()
        .filter(|entry| entry.file_type().is_file())
    {
        let name = entry.path().to_string_lossy();
        if !["/requirements/", "/exams/", "policy.yaml"]
            .iter()
            .any(|other| name.contains(other))
        {
            files.push((
                if name.contains("/fixtures/") {
                    "fixture"
                } else {
                    "scenario"
                },
                entry.into_path(),
                true,
            ));
        }
    }
    for (row, step) in [
        "domain.chek: {}",
        "domain.check: {nmae: a}",
        "registry.revoke: {domian: a}",
        "{hello: {}, expect: {reslt: 1}}",
    ]
    .iter()
    .enumerate()
    {
        folder.scenario(&row.to_string(), &format!("steps:\n  - {step}"));
        files.push((
            "scenario",
            folder.path(&format!("scenarios/{row}.yaml")),
            false,
        ));
    }
    let cases: Vec<Value> = files
        .iter()
        .map(|(kind, path, valid)| {
            serde_json::json!([
                kind,
                path,
                eppspec_protocol::yaml::read_node(path).unwrap(),
                valid
            ])
        })
        .collect();
    folder.write("cases.json", Value::from(cases).to_string());
    let judge = checkout().join("tests/cli/judge_by_schema.py");
    let ran = Command::new(checkout().join(".venv/bin/python"))
        .arg(judge)
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    assert!(
        ran.status.success(),
        "{}",
        String::from_utf8_lossy(&[ran.stdout, ran.stderr].concat())
    );
}
