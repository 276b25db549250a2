//! Ways in for the targets in `fuzz/`.

use std::{
    path::Path,
    sync::{Arc, LazyLock},
};

use eppspec_protocol::{
    Profile, redact, text,
    yaml::{self, InputError, Node, Source},
};

use crate::{
    certify::exam::Exam,
    checks::laws::Ledger,
    client::{Answer, Exchange},
    scenario::{Scenario, discover, file::ScenarioFile, matcher::Matcher, template::Renderer},
    steps::{Setting, rehearse},
    terminal::pointer,
    verdict::Baseline,
};

static SETTING: LazyLock<Setting> = LazyLock::new(|| offline(Profile::It));
static RFC_SETTING: LazyLock<Setting> = LazyLock::new(|| offline(Profile::Rfc));

fn offline(profile: Profile) -> Setting {
    Setting::offline(profile, None).expect("the bundled files are valid")
}

/// Hands the bytes, as YAML, to a reader, and shows the error as `eppspec check` would.
pub fn yaml_file<T>(bytes: &[u8], read: impl Fn(&Node) -> Result<T, InputError>) -> Option<T> {
    text::decode(bytes)
        .map_err(InputError::new)
        .and_then(|text| yaml::parse(Source::new("fuzz.yaml", text)))
        .and_then(|node| read(&node))
        .map_err(|error| pointer(&error.place, &error.message))
        .ok()
}

/// What `eppspec check` does with a scenario, under each profile.
pub fn scenario(bytes: &[u8]) {
    for setting in [&SETTING, &RFC_SETTING] {
        yaml_file(bytes, |node| {
            let origin = discover::on_disk(Path::new("/fuzz.yaml"), Path::new("/"), true);
            let file = ScenarioFile::parse(node)?;
            rehearse(setting, &Scenario { file, origin })
        });
    }
}

/// The bytes as a setup file, an exam or a baseline.
pub fn setup(bytes: &[u8]) {
    yaml_file(bytes, |node| {
        if Exam::is_setup_file(node) {
            Exam::parse_setup(node, None, None).map(drop)
        } else if Exam::is_exam_file(node) {
            Exam::parse(node, None, &Node::default()).map(drop)
        } else {
            node.typed::<Baseline>().map(drop)
        }
    });
}

/// Requests and answers in turn, separated by NUL bytes, before the standing checks and the laws.
pub fn answers(bytes: &[u8]) {
    const LOGIN: &str =
        r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command><login/></command></epp>"#;
    const WELCOME: &str = r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response><result code="1000"/></response></epp>"#;
    let parts = Vec::from_iter(bytes.split(|byte| *byte == 0).take(12));
    let now = "2030-01-01T12:00:00Z".parse().expect("it is a time");
    for setting in [&SETTING, &RFC_SETTING] {
        let mut ledger = Ledger::new(&setting.rules);
        let mut note = |registrar: &str, request: &str, response: &[u8]| {
            let exchange = Exchange {
                number: 1,
                session: registrar.into(),
                registrar: Some(registrar.into()),
                request: Some(request.into()),
                command: None,
                answer: Arc::new(Answer::read(response, None)),
                together: None,
            };
            ledger.note(&exchange, now, &|_| true);
        };
        for registrar in ["one", "two"] {
            note(registrar, LOGIN, WELCOME.as_bytes());
        }
        for pair in parts.chunks_exact(2) {
            let (request, response) = (
                String::from_utf8_lossy(pair[0]),
                String::from_utf8_lossy(pair[1]),
            );
            // White space before a request makes it the other registrar's.
            let registrar = if request.starts_with(' ') {
                "two"
            } else {
                "one"
            };
            note(registrar, request.trim_start(), pair[1]);
            setting.judge.check(Some(request.trim_start()), &response);
            redact::known(
                &response,
                redact::secrets_in(&request).iter().map(String::as_str),
            );
        }
    }
}

/// The text as a value, as XML and as a condition; the value also as a matcher.
pub fn template(text: &str) {
    let scope = SETTING.bare_scope();
    let (renderer, node) = (
        Renderer {
            scope: &scope,
            lenient: false,
        },
        text.into(),
    );
    let _ = (renderer.render_xml(&node), renderer.condition(&node));
    if let Ok(matcher) = renderer
        .render(&node)
        .and_then(|value| Matcher::parse(&value, &scope.world.time_zone))
    {
        matcher.miss(&["2030-01-01T12:00:00Z".into(), "4.5".into()]);
    }
}
