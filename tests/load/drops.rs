use eppspec_protocol::Profile;
use eppspec_protocol::control::action::{Action, Scalar, StageDrop};
use eppspec_reference_server::{Fault, Options};
use jiff::{SignedDuration, Timestamp};
use serde_json::json;

use crate::support::{Bench, DROP};

#[test]
fn the_bundled_drop_passes_every_check_over_both_transports() {
    for (profile, threads) in [("it", 1), ("rfc", 2)] {
        let bench = Bench::new();
        let run = bench
            .load(&format!(
                "drop-time --sessions 30 --profile {profile} --threads {threads} --html report.html"
            ))
            .passes();
        assert_eq!(
            run.json["names"],
            json!({"dropped": 15, "contested": 15, "won": 15, "won_twice": 0, "won_early": 0})
        );
        for check in [
            "responses_valid",
            "one_winner",
            "not_early",
            "credit",
            "creates_kept",
            "session_limit",
        ] {
            assert!(
                run.checks("passed").contains(&check),
                "{check}: {}",
                run.output
            );
        }
        assert!(
            run.output.starts_with("drop-time against") && run.output.contains("2302"),
            "{}",
            run.output
        );
        assert_eq!(
            run.json["drop"]["fairness"]["by_sessions"],
            json!([{"sessions": 5, "registrars": 6, "wins": 15, "wins_per_session": 0.5}])
        );
        assert!(run.number("/drop/fairness/contests") > 0.0);
        let page = bench.folder.read("report.html");
        assert!(
            page.matches("<svg").count() == 4
                && !page.contains("<script")
                && !page.contains("src=")
        );
    }
}

#[test]
fn a_double_award_is_caught() {
    let run = Bench::new()
        .load_file(DROP, "--fault double-award")
        .fails(&["one_winner", "credit", "creates_kept"]);
    assert!(run.number("/names/won_twice") > 0.0);
}

#[test]
fn a_drop_outlives_a_node_and_shows_the_gap() {
    let file = "sessions: 12\ndrop: {lead: 1s, attempts: 4, retry_after: 700ms, backoff: 1, stop_node: {node: 2}}";
    let cluster = |profile, fault: Option<&str>| {
        let mut options = Options::new(profile);
        (options.nodes, options.fault) = (2, fault.map(|name| Fault::find(profile, name).unwrap()));
        Bench::serving(options).load_file(file, "--html report.html")
    };
    let run = cluster(Profile::Rfc, None).passes();
    assert!(
        ["failover", "one_winner", "creates_kept"]
            .iter()
            .all(|check| run.checks("passed").contains(check))
    );
    assert!(
        (1.0..=6.0).contains(&run.number("/drop/outage/sessions_moved"))
            && run.number("/drop/outage/gap_ms/max") > 0.0
    );
    assert!(
        run.folder
            .read("report.html")
            .contains("after node 2 was stopped")
    );
    assert!(
        cluster(Profile::Rfc, Some("lost-write"))
            .checks("failed")
            .contains(&"creates_kept")
    );
    let run = cluster(Profile::It, None).passes();
    assert!(run.checks("passed").contains(&"failover"), "{}", run.output);
    let mut options = Options::new(Profile::It);
    options.nodes = 2;
    let bench = Bench::serving(options);
    bench.retarget(|target| target.drop_nodes.clear());
    bench.load_file(file, "").exits(2).says("no `drop_nodes`");
    Bench::new()
        .load_file(file, "")
        .exits(2)
        .says("no two `nodes`");
}

#[test]
fn a_lost_write_is_caught() {
    let run = Bench::new()
        .load_file(DROP, "--fault lost-write")
        .fails(&["credit", "creates_kept"]);
    assert!(run.output.contains("whose info gets 2"), "{}", run.output);
}

#[test]
fn an_early_release_is_caught() {
    let run = Bench::new()
        .load_file(
            "sessions: 10\ndrop: {lead: 4s, attempts: 2}",
            "--fault early-release",
        )
        .fails(&["not_early"]);
    assert!(run.number("/names/won_early") > 0.0);
}

#[cfg(target_os = "linux")]
#[test]
fn a_real_drop_needs_only_a_list_and_follows_the_registrys_clock() {
    let mut options = Options::new(Profile::It);
    let start: Timestamp = "2031-05-05T06:59:50Z".parse().unwrap();
    options.clock = Some(start);
    let bench = Bench::serving(options);
    let domains = ["uno-esempio.it", "due-esempio.it"]
        .map(String::from)
        .into();
    bench
        .server()
        .control(&Action::StageDrop(StageDrop {
            domains,
            at: start + SignedDuration::from_secs(10),
        }))
        .unwrap();
    bench.retarget(|target| target.control = None);
    bench.folder.write("list.csv", "nic.example drop list\r\nDominio;Data\r\nUNO-ESEMPIO.IT;05/05/2031 09:00\r\ndue-esempio.it;5 maggio 2031 ore 9.00\r\ntre-esempio.it;05/05/2031 16:00");
    let run = bench
        .load_file("sessions: 50\ndrop: {list: list.csv}", "")
        .passes();
    assert_eq!(
        (
            run.number("/names/dropped"),
            run.number("/names/won"),
            run.number("/sessions")
        ),
        (2.0, 2.0, 20.0)
    );
    assert!(
        run.checks("passed").contains(&"credit")
            && run.output.contains("20 sessions instead of 50"),
        "{}",
        run.output
    );
    run.says("list.csv:1: `nic.example drop list` was taken for a title")
        .says("won in the drop");
    bench
        .load("own.yaml --at 2031-05-05T09:00:00+02:00")
        .exits(2)
        .says("is past");
}

/// It needs many loopback addresses.
#[cfg(target_os = "linux")]
#[test]
fn quotas_are_respected_and_limits_that_do_not_hold_are_found() {
    let file = format!("{DROP}\nquotas: {{drop_creates: 8}}");
    let mut strict = Options::new(Profile::It);
    strict
        .policy
        .insert("max_cmd_deleted_create".into(), Scalar("8".into()));
    let run = Bench::serving(strict).load_file(&file, "").passes();
    assert!(
        run.checks("passed").contains(&"quotas") && run.output.contains("2308/5050"),
        "{}",
        run.output
    );

    let mut lax = Options::new(Profile::It);
    lax.no_limits = true;
    let bench = Bench::serving(lax);
    bench.retarget(|target| target.limits.lifted = false);

    bench.load_file("sessions: 20\nstages: {duration: 1s, rate: 100}\ncommands: {domain.check: 1}\nquotas: {checks: 5}", "").fails(&["session_limit", "connection_limit", "quotas"]);
}

#[test]
#[ignore = "needs Chromium"]
fn a_browser_shows_the_report() {
    let bench = Bench::new();
    bench.load_file(DROP, "--fault double-award --html report.html");
    let page = crate::browser::dump_dom(&format!(
        "file://{}",
        bench.folder.path("report.html").display()
    ));
    for part in [
        "<title>FAILED: eppspec load own</title>",
        "was awarded 2 times",
        "seconds from the drop</text>",
        "Wins by registrar",
    ] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn names_are_caught_with_a_fee_that_covers_their_price() {
    let load = |fee| {
        let file = format!("{DROP}\ncreate: {{fee: {{currency: USD, fee: {fee}}}}}");
        Bench::new().load_file(&file, "--profile rfc")
    };
    assert!(load(10).passes().number("/names/won") > 0.0);
    let short = load(9);
    assert!(
        short.number("/names/won") == 0.0 && short.output.contains("2004"),
        "{}",
        short.output
    );
}
