//! `eppspec lint`: the standing checks that need no request, on saved documents.

use std::path::{Path, PathBuf};

use eppspec_protocol::yaml::InputError;
use eppspec_protocol::{Profile, text};
use eppspec_schemas::{Schemas, ns};

use super::terminal::{BAD, DIM, GOOD, WARN, harmless, say};
use super::{Error, Outcome};
use crate::standing::{Check, Finding, Judge, Severity, Verdict};

#[derive(clap::Args)]
pub struct Args {
    /// EPP commands, responses or greetings, one to a file.
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Whose rules apply [default: `it` for a document that shows .it, otherwise `rfc`, with the
    /// form of dates only a warning]
    #[arg(long, value_parser = super::profile_parser())]
    profile: Option<Profile>,
    /// A registry's own XSD, to add or to replace the bundled one of its namespace.
    #[arg(long = "schema", value_name = "XSD")]
    schemas: Vec<PathBuf>,
}

pub fn run(args: Args) -> Result<Outcome, Error> {
    let schemas = Schemas::with_files(&args.schemas).map_err(|e| Error::usage(e.to_string()))?;
    let judge = |profile| {
        let reasons = crate::scenario::bundled_reason_texts(profile);
        Judge::new(profile, schemas.clone(), reasons)
    };
    let (it, rfc) = (judge(Profile::It), judge(Profile::Rfc));
    let judge_text = |xml: &str| match args.profile {
        Some(Profile::It) => it.check(None, xml),
        Some(_) => rfc.check(None, xml),
        None if shows_it(xml) => it.check(None, xml),
        None => excuse_dates(rfc.check(None, xml)),
    };
    let (mut passed, mut failed) = (0, 0);
    let mut unread: Vec<InputError> = Vec::new();
    for path in &args.files {
        let verdict = match text::read_bytes(path).map(|bytes| decode(&bytes)) {
            Ok(Ok(xml)) => judge_text(&xml),
            Ok(Err(cause)) => Verdict::undecodable(&cause),
            Err(error) => {
                unread.push(error);
                continue;
            }
        };
        show(path, &verdict);
        *(if verdict.passed() {
            &mut passed
        } else {
            &mut failed
        }) += 1;
    }
    if passed + failed > 0 {
        say(format_args!("{passed} passed, {failed} failed"));
    }
    if unread.is_empty() {
        Ok(Outcome::passed_if(failed == 0))
    } else {
        Err(Error::Input(unread))
    }
}

/// Unlike other text, XML may be in a legacy encoding only if it says so.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let xml = text::decode(bytes)?;
    let declaration = xml
        .split_once("?>")
        .map_or("", |(head, _)| head)
        .to_ascii_lowercase();
    let legacy = declaration.contains("encoding") && !declaration.contains("utf-");
    let utf16 = bytes.contains(&0);
    if legacy || utf16 || std::str::from_utf8(bytes).is_ok() {
        Ok(xml)
    } else {
        Err("it is not UTF-8, and declares no other encoding".into())
    }
}

/// Whether the document declares a .it extension or is about a .it name.
fn shows_it(xml: &str) -> bool {
    let shows = |node: roxmltree::Node| {
        node.namespaces()
            .any(|declared| declared.uri().starts_with("http://www.nic.it/"))
            || node.has_tag_name((ns::DOMAIN, "name"))
                && node.text().is_some_and(|name| name.trim().ends_with(".it"))
    };
    eppspec_schemas::parse(xml).is_ok_and(|document| document.descendants().any(shows))
}

/// The profiles write dates differently, and nothing says which one this document follows.
fn excuse_dates(mut verdict: Verdict) -> Verdict {
    let about_dates = |finding: &&mut Finding| finding.check == Check::Dates;
    for finding in verdict.findings.iter_mut().filter(about_dates) {
        finding.severity = Severity::Warning;
    }
    verdict
}

fn show(path: &Path, verdict: &Verdict) {
    let path = harmless(&path.display().to_string());
    let (style, word) = if verdict.passed() {
        (GOOD, "ok  ")
    } else {
        (BAD, "FAIL")
    };
    say(format_args!("{style}{word}{style:#} {path}"));
    for finding in &verdict.findings {
        let (style, word) = if finding.is_failure() {
            (BAD, "error")
        } else {
            (WARN, "warning")
        };
        let line = finding
            .line
            .map(|line| format!(":{line}"))
            .unwrap_or_default();
        let (check, message) = (finding.check, harmless(&finding.message));
        say(format_args!(
            "  {path}{line}: {style}{word}{style:#}[{check}]: {message}"
        ));
    }
    for namespace in &verdict.not_validated {
        say(format_args!(
            "  {DIM}not validated: {}{DIM:#}",
            harmless(namespace)
        ));
    }
}
