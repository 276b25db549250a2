//! Renewals, transfers and hosts; races for one domain; and what a run leaves.

use std::sync::Arc;

use eppspec_protocol::Profile;
use eppspec_reference_server::{Interceptor, Next, Options, Pending, Request};

use crate::support::{Bench, Failing};

const STAGES: &str = "sessions: 6\nstages: {duration: 1s, rate: 200}";
/// Every session has a command in flight all the time.
const RACES: &str = "sessions: 6\nregistrars: 2\nstages: {duration: 1s}\ncontend: 1";

#[test]
fn renewals_transfers_and_hosts_are_sent_and_nothing_of_them_stays() {
    let commands =
        "domain.renew host.check host.info host.create host.update host.delete domain.transfer";
    let file = format!(
        "{STAGES}\ncommands: {{{}: 4}}",
        commands.replace(' ', ": 1, ")
    );
    let run = Bench::new()
        .load_file(&file, "--profile rfc --threads 2")
        .passes();
    for command in commands.split(' ').chain(["domain.transfer.approve"]) {
        assert!(run.count(command) > 0, "{command}: {}", run.output);
    }
    let mut left = run.json["left"].as_array().unwrap().iter();
    assert!(left.all(|it| it["kind"] == "contact"), "{}", run.output);
}

#[test]
fn the_it_registry_transfers_and_has_neither_renewals_nor_hosts() {
    let load =
        |command| Bench::new().load_file(&format!("{STAGES}\ncommands: {{{command}: 1}}"), "");
    assert!(
        load("domain.transfer")
            .passes()
            .count("domain.transfer.approve")
            > 0
    );
    load("domain.renew").exits(2).says("does not renew");
    load("host.info").exits(2).says("no host objects");
}

#[test]
fn a_race_has_one_winner_and_two_are_caught() {
    let race = |commands: &str, flags: &str| {
        Bench::new().load_file(
            &format!("{RACES}\ncommands: {{{commands}}}"),
            &format!("--profile rfc {flags}"),
        )
    };
    let run = race("domain.create: 1, domain.renew: 2", "--threads 2").passes();
    assert!(run.checks("passed").contains(&"races"), "{}", run.output);
    for (command, fault) in [
        ("domain.create", "double-award"),
        ("domain.renew", "overlapping-renewals-succeed"),
    ] {
        let run = race(&format!("{command}: 1"), &format!("--fault {fault}"));
        run.exits(1).says(&format!("like {command} commands for"));
        assert!(run.checks("failed").contains(&"races"));
    }
}

/// Shows each expiry date a century late in the answers that have this element.
struct Late(&'static str);

impl Interceptor for Late {
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a> {
        Box::pin(async move {
            let mut reply = next.run(request).await;
            if reply.xml.contains(self.0) {
                reply.xml = reply.xml.replace("exDate>20", "exDate>21");
            }
            reply
        })
    }
}

#[test]
fn a_renewal_adds_its_period_and_the_registry_keeps_that_date() {
    for (element, command, check, words) in [
        ("domain:renData", "renew", "races", "for 1y added 101y"),
        (
            "domain:infData",
            "create",
            "creates_kept",
            "was acknowledged until",
        ),
    ] {
        let mut options = Options::new(Profile::Rfc);
        options.interceptors.push(Arc::new(Late(element)));
        let file = format!("{RACES}\ncommands: {{domain.{command}: 1}}");
        let run = Bench::serving(options).load_file(&file, "");
        run.exits(1).says(words);
        assert!(run.checks("failed").contains(&check), "{}", run.output);
    }
}

#[test]
fn what_could_not_be_deleted_is_listed() {
    let mut options = Options::new(Profile::Rfc);
    options.interceptors.push(Arc::new(Failing(|xml: &str| {
        xml.contains("<domain:delete")
    })));
    let bench = Bench::serving(options);
    let file = "sessions: 1\nstages: {duration: 300ms, rate: 10}\ncommands: {domain.create: 1}";
    let run = bench.load_file(file, "--html report.html").passes();
    run.says("Left on the server: 4")
        .says("its delete got 2400");
    let left = run.json["left"].as_array().unwrap();
    assert!(
        left.iter()
            .map(|it| &it["kind"])
            .eq(["domain", "domain", "domain", "contact"].iter())
    );
    assert!(
        bench
            .folder
            .read("report.html")
            .contains(left[0]["name"].as_str().unwrap())
    );
}
