//! Each law is shown an exchange that breaks it, and the nearest one that does not.

use std::sync::Arc;

use eppspec_schemas::ns;
use jiff::SignedDuration;

use super::{Law, Ledger, Rules};
use crate::client::{Answer, Exchange};

/// A registrar, the content of `<command>`, the result code, and the content of `<resData>`.
type Line = (&'static str, String, u16, String);

/// The causes of the breaches. A registrar that starts with `+` sends at the same moment as the next or the last.
fn breaches(lines: &[Line]) -> Vec<String> {
    let rules = Rules {
        zone: "example".into(),
        plain_statuses: true,
        host_objects: true,
        max_years: Some(10),
        transfer_adds_period: true,
        expiry_tolerance: SignedDuration::from_hours(36),
        ..Rules::default()
    };
    let root = format!(
        r#"<epp xmlns="{}" xmlns:d="{}" xmlns:c="{}" xmlns:f="{}" xmlns:l="{}">"#,
        ns::EPP,
        ns::DOMAIN,
        ns::CONTACT,
        ns::FEE,
        ns::LAUNCH
    );
    let logins =
        ["one", "two", "three"].map(|who| (who, "<login/>".to_owned(), 1000, String::new()));
    let (mut ledger, mut found, mut position) = (Ledger::new(&rules), Vec::new(), 1);
    for (who, command, code, data) in logins.iter().chain(lines) {
        let data = if data.starts_with("<msgQ") || data.starts_with("<extension") {
            data.clone()
        } else {
            format!("<resData>{data}</resData>")
        };
        let response = format!(r#"{root}<response><result code="{code}"/>{data}</response></epp>"#);
        let exchange = Exchange {
            number: 1,
            session: who.trim_start_matches('+').into(),
            registrar: Some(who.trim_start_matches('+').into()),
            request: Some(format!("{root}<command>{command}</command></epp>")),
            command: None,
            answer: Arc::new(Answer::read(response.as_bytes(), None)),
            together: who.starts_with('+').then(|| {
                position = 1 - position;
                (position, 2)
            }),
        };
        let now = "2030-01-01T00:00:00Z".parse().unwrap();
        found.extend(
            ledger
                .note(&exchange, now, &|_| true)
                .iter()
                .map(|breach| breach.cause()),
        );
    }
    found
}

#[track_caller]
fn assert_breaks(law: Law, broken: &[Line], lawful: &[Line]) {
    let after_create = |lines: &[Line]| breaches(&[&[create(), info("", 2031)], lines].concat());
    let found = after_create(broken);
    assert!(
        found.len() == 1 && Law::of_cause(&found[0]) == Some(law),
        "{found:?}"
    );
    assert_eq!(after_create(lawful), [""; 0]);
}

fn domain(who: &'static str, verb: &str, rest: &str, code: u16) -> Line {
    let command = format!("<{verb}><d:{verb}><d:name>a.example</d:name>{rest}</d:{verb}></{verb}>");
    (who, command, code, String::new())
}

fn answered(line: Line, data: &str) -> Line {
    (line.0, line.1, line.2, data.into())
}

fn secret(text: &str) -> String {
    format!("<d:authInfo><d:pw>{text}</d:pw></d:authInfo>")
}

fn create() -> Line {
    domain("one", "create", &secret("Secret"), 1000)
}

fn shown(sponsor: &'static str, more: &str, expires: u16) -> Line {
    let data = format!(
        r#"<d:infData><d:status s="inactive"/>{more}<d:clID>{sponsor}</d:clID><d:exDate>{expires}-01-01T00:00:00Z</d:exDate></d:infData>"#
    );
    answered(domain(sponsor, "info", "", 1000), &data)
}

fn info(more: &str, expires: u16) -> Line {
    shown("one", more, expires)
}

fn status(name: &str) -> String {
    format!(r#"<d:status s="{name}"/>"#)
}

fn add(who: &'static str, name: &str, code: u16) -> Line {
    domain(
        who,
        "update",
        &format!("<d:add>{}</d:add>", status(name)),
        code,
    )
}

fn renew(who: &'static str, code: u16) -> Line {
    domain(
        who,
        "renew",
        r#"<d:curExpDate>2031-01-01</d:curExpDate><d:period unit="y">2</d:period>"#,
        code,
    )
}

fn transfer(who: &'static str, op: &str, rest: &str, code: u16) -> Line {
    let (who, command, code, _) = domain(who, "transfer", rest, code);
    let status = match op {
        "approve" => "clientApproved",
        "reject" => "clientRejected",
        "cancel" => "clientCancelled",
        _ => "pending",
    };
    let data =
        format!("<d:trnData><d:trStatus>{status}</d:trStatus><d:reID>two</d:reID></d:trnData>");
    (
        who,
        command.replace("<transfer>", &format!(r#"<transfer op="{op}">"#)),
        code,
        data,
    )
}

fn request(auth_info: &str) -> Line {
    transfer(
        "two",
        "request",
        &format!(r#"<d:period unit="y">1</d:period>{}"#, secret(auth_info)),
        1001,
    )
}

#[test]
fn a_refusal_changes_nothing() {
    let refused = add("one", "clientHold", 2306);
    assert_breaks(
        Law::Refusal,
        &[refused.clone(), info(&status("clientHold"), 2031)],
        &[refused, info("", 2031)],
    );
}

#[test]
fn a_success_makes_its_change_and_no_other() {
    let (held, hold) = (status("clientHold"), add("one", "clientHold", 1000));
    let lawful = [hold.clone(), info(&held, 2031)];
    assert_breaks(Law::Effect, &[hold.clone(), info("", 2031)], &lawful);
    assert_breaks(
        Law::NothingElse,
        &[hold.clone(), info(&held, 2032)],
        &lawful,
    );
    assert_breaks(
        Law::Duplicates,
        &[hold, info(&held.repeat(2), 2031)],
        &lawful,
    );
}

#[test]
fn a_new_object_has_not_been_transferred() {
    let transferred = info("<d:trDate>2029-06-01T00:00:00Z</d:trDate>", 2031);
    assert_eq!(
        breaches(&[create(), transferred.clone()]),
        ["law/effect: a domain that is new has a trDate"]
    );
    assert_eq!(breaches(&[transferred]), [""; 0]);
}

#[test]
fn a_pending_action_may_complete_at_any_time() {
    let lines = [
        create(),
        info("", 2031),
        add("one", "clientHold", 1001),
        info("", 2031),
        info(&status("clientHold"), 2031),
    ];
    assert_eq!(breaches(&lines), [""; 0]);
}

#[test]
fn a_server_may_add_its_statuses_but_a_renewal_does_not_lift_them() {
    let held = status("serverHold");
    let before = [info(&held, 2031), renew("one", 1000)];
    assert_breaks(
        Law::NothingElse,
        &[&before[..], &[info("", 2033)]].concat(),
        &[&before[..], &[info(&held, 2033)]].concat(),
    );
}

#[test]
fn a_period_is_added_once() {
    assert_breaks(
        Law::Period,
        &[renew("one", 1000), info("", 2032)],
        &[renew("one", 1000), info("", 2033)],
    );
    let approved = |expires| {
        [
            request("Secret"),
            transfer("one", "approve", "", 1000),
            shown("two", "", expires),
        ]
    };
    assert_breaks(Law::Period, &approved(2033), &approved(2032));
}

#[test]
fn a_stranger_changes_nothing() {
    assert_breaks(
        Law::Sponsor,
        &[add("two", "clientHold", 1000)],
        &[add("two", "clientHold", 2201)],
    );
    let cancelled = |who| [request("Secret"), transfer(who, "cancel", "", 1000)];
    assert_breaks(Law::Sponsor, &cancelled("three"), &cancelled("two"));
    let queried = |who| [request("Secret"), transfer(who, "query", "", 1000)];
    assert_breaks(Law::Privacy, &queried("three"), &queried("two"));
}

#[test]
fn only_the_last_auth_info_works() {
    assert_breaks(Law::AuthInfo, &[request("secret")], &[request("Secret")]);
    let change = domain(
        "one",
        "update",
        &format!("<d:chg>{}</d:chg>", secret("O'Other")),
        1000,
    );
    assert_breaks(
        Law::AuthInfo,
        &[change.clone(), request("Secret")],
        &[change.clone(), request("O'Other")],
    );
    let refused = |text| {
        [
            change.clone(),
            transfer("two", "request", &secret(text), 2202),
        ]
    };
    assert_breaks(Law::AuthInfo, &refused("O'Other"), &refused("Secret"));
}

#[test]
fn a_lock_holds() {
    let after = |lock| [add("one", lock, 1000), domain("one", "delete", "", 1000)];
    assert_breaks(
        Law::Lock,
        &after("clientDeleteProhibited"),
        &after("clientRenewProhibited"),
    );
}

#[test]
fn ok_stands_alone_and_what_is_deleted_goes() {
    assert_breaks(
        Law::Statuses,
        &[info(&status("ok"), 2031)],
        &[info("", 2031)],
    );
    let deleted = |more: &str| [domain("one", "delete", "", 1000), info(more, 2031)];
    assert_breaks(
        Law::Effect,
        &deleted(""),
        &deleted(&status("pendingDelete")),
    );
}

#[test]
fn check_agrees_with_info() {
    let check = |free| {
        [answered(
            domain("two", "check", "", 1000),
            &format!(
                r#"<d:chkData><d:cd><d:name avail="{free}">A.example</d:name></d:cd></d:chkData>"#
            ),
        )]
    };
    assert_breaks(Law::Existence, &check(1), &check(0));
}

#[test]
fn a_contact_in_use_is_linked() {
    let contact = |status: &str| {
        let data =
            format!(r#"<c:infData><c:status s="{status}"/><c:clID>one</c:clID></c:infData>"#);
        let holder = "<d:registrant>C1</d:registrant>";
        let change = domain("one", "update", &format!("<d:chg>{holder}</d:chg>"), 1000);
        [
            change,
            info(holder, 2031),
            (
                "one",
                "<info><c:info><c:id>c1</c:id></c:info></info>".into(),
                1000,
                data,
            ),
        ]
    };
    assert_breaks(Law::References, &contact("ok"), &contact("linked"));
}

#[test]
fn overlapping_commands_end_as_some_order_would() {
    assert_breaks(
        Law::Race,
        &[renew("+one", 1000), renew("+one", 1000)],
        &[renew("+one", 2306), renew("+one", 1000), info("", 2033)],
    );
    let both = |more: &str| {
        [
            add("+one", "clientHold", 1000),
            add("+one", "clientRenewProhibited", 1000),
            info(more, 2031),
        ]
    };
    assert_breaks(
        Law::Race,
        &both(&status("clientHold")),
        &both(&(status("clientHold") + &status("clientRenewProhibited"))),
    );
    // The second answer is to the command that ran first.
    let lines = [
        create(),
        info("", 2031),
        add("+one", "clientRenewProhibited", 1000),
        renew("+one", 1000),
    ];
    assert_eq!(breaches(&lines), [""; 0]);
}

#[test]
fn spelling_makes_no_difference_and_2400_does_not_last() {
    let with_id =
        |(who, command, code, data): Line| (who, command + "<clTRID>abc</clTRID>", code, data);
    let tries = |first, second| {
        [
            add("one", "clientHold", first),
            with_id(add("one", "clientHold", second)),
        ]
    };
    assert_breaks(Law::Spelling, &tries(2003, 1000), &tries(2306, 2306));
    assert_breaks(
        Law::Answered,
        &tries(2400, 2400),
        &[
            add("one", "clientHold", 2400),
            add("one", "clientHold", 1000),
        ],
    );
}

#[test]
fn a_message_stays_until_it_is_acknowledged() {
    let poll = |id| {
        (
            "one",
            r#"<poll op="req"/>"#.to_owned(),
            1301,
            format!(r#"<msgQ count="2" id="{id}"/>"#),
        )
    };
    let ack = (
        "one",
        r#"<poll op="ack" msgID="1"/>"#.to_owned(),
        1000,
        String::new(),
    );
    let lawful = [poll(1), poll(1), ack.clone(), poll(2)];
    assert_breaks(Law::Queue, &[poll(1), poll(2)], &lawful);
    assert_breaks(Law::Queue, &[poll(1), ack, poll(1)], &lawful);
}

#[test]
fn an_international_address_is_ascii() {
    let named = |form| {
        let change = format!(
            r#"<c:chg><c:postalInfo type="{form}"><c:name>Zoë</c:name></c:postalInfo></c:chg>"#
        );
        [(
            "one",
            format!("<update><c:update><c:id>c1</c:id>{change}</c:update></update>"),
            1000,
            String::new(),
        )]
    };
    assert_breaks(Law::Values, &named("int"), &named("loc"));
}

#[test]
fn a_registrar_may_go_by_another_name() {
    let by_number =
        |(who, command, code, data): Line| (who, command, code, data.replace(">one<", ">9001<"));
    let lines = [
        create(),
        by_number(info("", 2031)),
        add("one", "clientHold", 1000),
        by_number(info("", 2031)),
    ];
    assert_eq!(
        breaches(&lines),
        ["law/effect: domain.update succeeds, and the domain's status is not as asked"]
    );
}

#[test]
fn a_result_code_tells_the_truth() {
    let new_secret = |code| {
        domain(
            "one",
            "update",
            &format!("<d:chg>{}</d:chg>", secret("New")),
            code,
        )
    };
    assert_breaks(Law::Reason, &[new_secret(2201)], &[new_secret(2306)]);
    let lock = "serverUpdateProhibited";
    let locked = [info(&status(lock), 2031), new_secret(2304)];
    assert_breaks(Law::Reason, &[new_secret(2304)], &locked);
    let removal = format!("<d:rem>{}</d:rem>", status("clientHold"));
    let remove = domain("one", "update", &removal, 2303);
    let held = [add("one", "clientHold", 1000), remove.clone()];
    assert_breaks(Law::Reason, &held, &[remove]);
    let again = transfer("two", "request", &secret("Secret"), 2300);
    assert_breaks(
        Law::Reason,
        std::slice::from_ref(&again),
        &[request("Secret"), again.clone()],
    );
}

fn extended(line: Line, sent: &str, returned: &str) -> Line {
    let [sent, returned] = [sent, returned].map(|xml| format!("<extension>{xml}</extension>"));
    (line.0, line.1 + &sent, line.2, returned)
}

#[test]
fn what_is_quoted_is_charged() {
    let quote = r#"<f:chkData><f:currency>USD</f:currency><f:cd><f:objID>a.example</f:objID>
        <f:command name="renew"><f:period unit="y">2</f:period><f:fee>12.00</f:fee><f:credit>-2.00</f:credit></f:command>
        </f:cd></f:chkData>"#;
    let pay = |currency: &str, agreed: u8, charged: u8| {
        let sent = format!(
            "<f:renew><f:currency>{currency}</f:currency><f:fee>{agreed}</f:fee></f:renew>"
        );
        let returned = format!("<f:renData><f:fee>{charged}</f:fee></f:renData>");
        [
            extended(domain("one", "check", "", 1000), "<f:check/>", quote),
            extended(renew("one", 1000), &sent, &returned),
        ]
    };
    assert_breaks(Law::Quote, &pay("USD", 12, 12), &pay("USD", 12, 10));
    assert_breaks(Law::Quote, &pay("USD", 9, 10), &pay("USD", 10, 10));
    assert_breaks(Law::Quote, &pay("EUR", 10, 10), &pay("USD", 10, 10));
}

#[test]
fn an_application_is_its_registrars() {
    let id = "<l:applicationID>7</l:applicationID>";
    let then = |line: Line| {
        let created = format!("<l:creData>{id}</l:creData>");
        let sent = format!("{}<extension>{id}</extension>", line.1);
        [
            extended(create(), "<l:create/>", &created),
            (line.0, sent, line.2, line.3),
        ]
    };
    let delete = |who| then(domain(who, "delete", "", 1000));
    assert_breaks(Law::Application, &delete("two"), &delete("one"));
    let look = |shown: &str| then(answered(domain("two", "info", "", 1000), shown));
    assert_breaks(Law::Application, &look(&secret("Secret")), &look(""));
}

#[test]
fn an_empty_disclose_may_withdraw_the_wishes() {
    let contact = |verb: &str, rest: &str, data: String| {
        let command = format!("<{verb}><c:{verb}><c:id>c1</c:id>{rest}</c:{verb}></{verb}>");
        ("one", command, 1000, data)
    };
    let read = |wishes: &str| {
        let data = format!("<c:infData><c:clID>one</c:clID>{wishes}</c:infData>");
        contact("info", "", data)
    };
    let after = |change: &str| {
        [
            read(r#"<c:disclose flag="0"><c:email/></c:disclose>"#),
            contact("update", &format!("<c:chg>{change}</c:chg>"), String::new()),
            read(""),
        ]
    };
    let withdrawn = after(r#"<c:disclose flag="0"/>"#);
    assert_breaks(Law::NothingElse, &after(""), &withdrawn);
}
