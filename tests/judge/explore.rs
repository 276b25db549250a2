//! `explore` raises nothing on a correct server, and turns a defect into a scenario that `run` fails in the same way.

use std::path::Path;

use eppspec::{Exploration, Explore, Profile, Run, ServerOptions, Target};
use eppspec_protocol::control::action::Scalar;
use eppspec_protocol::yaml::{self, Source};
use eppspec_reference_server::{Area, Fault, HostModel, Server};

use crate::program::Folder;

/// A server, and what its target says.
#[derive(Clone)]
struct Subject {
    options: ServerOptions,
    stated: String,
    has_control: bool,
}

impl Subject {
    fn new(profile: Profile, fault: Option<&str>) -> Self {
        let mut options = ServerOptions::new(profile);
        options.fault = fault.map(|name| Fault::find(profile, name).unwrap());
        Self {
            options,
            stated: "{}".into(),
            has_control: true,
        }
    }

    fn without_control(self) -> Self {
        Self {
            has_control: false,
            ..self
        }
    }

    fn serve<T>(&self, job: impl AsyncFnOnce(Target) -> T) -> T {
        let stated = yaml::parse(Source::new("policy", &self.stated)).unwrap();
        eppspec::cli::runtime().unwrap().block_on(async {
            let server = Server::start(self.options.clone()).await.unwrap();
            let mut target = server.target();
            target.policy = target.policy.map(|policy| policy.merged(&stated));
            target.control = target.control.filter(|_| self.has_control);
            target.contact_ids.assigned = self.options.policy.contains_key("assigns_contact_ids");
            job(target).await
        })
    }

    fn explore(
        &self,
        seed: u64,
        commands: usize,
        out: &Path,
    ) -> Result<Exploration, eppspec::Error> {
        let explore = Explore::new(self.options.clone(), seed, out).commands(commands);
        let explored = self.serve(async |target| explore.target(target).run_async().await)?;
        assert!(
            explored.report.summary.exchanges <= commands,
            "seed {seed}: {}",
            explored.report
        );
        Ok(explored)
    }

    /// One short exploration; or, for `scripts/explore-sweep`, whole ones with and without control by turns.
    #[track_caller]
    fn assert_quiet(&self) {
        let out = tempfile::tempdir().unwrap();
        let (seeds, commands) =
            swept_seeds().map_or((1..=1, 800), |seeds| (seeds, Explore::USUAL_COMMANDS));
        for seed in seeds {
            let subject = Self {
                has_control: self.has_control && seed % 2 == 1,
                ..self.clone()
            };
            let Exploration {
                report,
                written,
                pairs,
                ..
            } = subject.explore(seed, commands, out.path()).unwrap();
            let scenarios: Vec<_> = written
                .iter()
                .map(|(file, _)| std::fs::read_to_string(file).unwrap())
                .collect();
            assert!(
                report.findings.is_empty(),
                "seed {seed}: {report}\n{}",
                scenarios.join("\n")
            );
            assert!(pairs >= 40, "seed {seed} tried only {pairs} things");
        }
    }
}

fn swept_seeds() -> Option<std::ops::RangeInclusive<u64>> {
    let seeds = std::env::var("EPPSPEC_SEEDS").ok()?;
    let (first, last) = seeds.split_once('-').expect("EPPSPEC_SEEDS is FIRST-LAST");
    Some(first.parse().unwrap()..=last.parse().unwrap())
}

/// For a registry with another policy, which its target states.
#[track_caller]
pub fn assert_quiet(options: ServerOptions, stated: &str) {
    Subject {
        options,
        stated: stated.into(),
        has_control: true,
    }
    .assert_quiet();
}

#[test]
fn quiet_on_the_it_server() {
    Subject::new(Profile::It, None).assert_quiet();
}

#[test]
fn quiet_on_the_rfc_server() {
    Subject::new(Profile::Rfc, None).assert_quiet();
}

#[test]
fn quiet_on_harmless_variations_of_it() {
    Subject::new(Profile::It, Some("all-harmless")).assert_quiet();
}

#[test]
fn quiet_on_harmless_variations_of_rfc() {
    Subject::new(Profile::Rfc, Some("all-harmless")).assert_quiet();
}

#[test]
fn quiet_on_host_attributes() {
    let mut subject = Subject::new(Profile::Rfc, None);
    subject.options.host_model = HostModel::Attributes;
    subject.assert_quiet();
}

#[test]
fn quiet_where_the_server_assigns_ids_and_lets_changes_wait() {
    let mut subject = Subject::new(Profile::Rfc, None);
    let switches = [
        ("assigns_contact_ids", "true"),
        ("creates_named_hosts", "true"),
        ("hides_foreign_contacts", "true"),
        ("allows_empty_updates", "true"),
        ("registrant_change_period", "2"),
    ];
    subject
        .options
        .policy
        .extend(switches.map(|(name, value)| (name.into(), Scalar(value.into()))));
    subject.assert_quiet();
}

#[test]
fn a_breach_becomes_a_short_scenario_that_run_fails_in_the_same_way() {
    for (fault, law) in [
        ("half-applied-update", "law/refusal"),
        ("overlapping-renewals-succeed", "law/race"),
    ] {
        let (subject, out) = (
            Subject::new(Profile::Rfc, Some(fault)).without_control(),
            tempfile::tempdir().unwrap(),
        );
        let explored = subject.explore(1, 2000, out.path()).unwrap();
        let causes = |report: &eppspec::Report| {
            report
                .findings
                .iter()
                .map(|found| found.cause.clone())
                .collect::<Vec<_>>()
        };
        let (file, recurs) = explored.written.first().expect(fault);
        let scenario = std::fs::read_to_string(file).unwrap();
        assert!(
            *recurs && scenario.matches("expect:").count() <= 8,
            "{scenario}"
        );

        let run = |subject: Subject| {
            subject
                .serve(async |target| Run::new().path(file).target(target).run_async().await)
                .unwrap()
        };
        let again = causes(&run(subject));
        // One finding may hold several causes, each with a scenario whose first line names it.
        let heading = scenario.lines().next().unwrap();
        assert!(
            again.len() == 1 && again[0].starts_with(law) && heading.ends_with(&again[0]),
            "{again:?}"
        );
        let mended = run(Subject::new(Profile::Rfc, None));
        assert!(mended.passed && mended.summary.passed == 1, "{mended}");
    }
}

#[test]
fn a_server_that_takes_no_domain_does_not_pass() {
    let mut subject = Subject::new(Profile::Rfc, None);
    subject
        .options
        .policy
        .insert("min_ns".into(), Scalar("9".into()));
    let out = tempfile::tempdir().unwrap();
    let report = subject.explore(1, 400, out.path()).unwrap().report;
    assert!(
        !report.passed
            && report.findings[0]
                .cause
                .contains("no domain could be created"),
        "{report}"
    );
}

#[test]
fn a_baseline_lets_the_same_seed_pass() {
    let folder = Folder::new();
    let line = "explore --profile rfc --seed 3 --commands 500 --fault fax-lost --baseline known.yaml --json report.json";
    let explore = || folder.eppspec(&line.split(' ').collect::<Vec<_>>());
    let first = explore().with_json("report.json");
    first.exits(1).says("rerun: eppspec run explored");
    assert_eq!(first.json["passed"], false);
    assert!(first.json["findings"][0].to_string().contains("fax"));
    explore().exits(0).says("0 new");
}

#[test]
fn a_server_elsewhere_needs_permission() {
    let folder = Folder::new();
    let target = "url: https://192.0.2.1/\nregistrars: [{id: ONE-REG, password: example-only}]";
    // Were the guard missing, so few commands would still end it before any connection.
    let line = ["explore", "--target", "target.yaml", "--commands", "1"];
    let ran = folder.write("target.yaml", target).eppspec(&line);
    ran.exits(2).says("allow_writes");
}

/// Prints the score for `scripts/explore-sweep --faults`; without it, tries the defects of one kind.
#[test]
fn planted_defects_are_caught_without_control() {
    let is_defect =
        |fault: &Fault| !matches!(fault.area, Area::Load | Area::Harmless | Area::Disruption);
    let is_wanted =
        |fault: &Fault| swept_seeds().is_some() || fault.name == "anyone-updates-contact";
    let (seed, commands) =
        swept_seeds().map_or((2, 900), |seeds| (*seeds.start(), Explore::USUAL_COMMANDS));
    let (mut caught, mut missed) = (0, 0);
    for fault in Fault::all(Profile::Rfc)
        .iter()
        .filter(|fault| is_defect(fault) && is_wanted(fault))
    {
        let (subject, out) = (
            Subject::new(Profile::Rfc, Some(fault.name)).without_control(),
            tempfile::tempdir().unwrap(),
        );
        match subject.explore(seed, commands, out.path()) {
            Ok(explored) if !explored.report.passed => caught += 1,
            _ => {
                println!("missed {}", fault.name);
                missed += 1;
            }
        }
    }
    println!("caught {caught} of {}", caught + missed);
    assert!(caught > missed);
}
