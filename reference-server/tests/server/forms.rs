//! Registration forms from before EPP. The scenarios hold the cases of the technical note.

use eppspec_protocol::{
    Profile,
    control::action::{Action, ActionError, ErrorCode, FormAnswer, SubmitForm},
};
use eppspec_reference_server::Server;

use crate::support::{Client, TWO_NAMESERVERS, start};

const FORM: &str = "password: Old-secret
domain: antico.it
org: Ada Esempio
pin: SMPDAA80A41G702F
admin-c: AUTO-1
tech-c: AUTO-2UT
nserver: 192.0.2.1 ns1.antico.it
nserver: ns2.example.net

role: Ufficio Tecnico
admin-c: AUTO-1
tech-c: AUTO-3
nic-hdl: AUTO-2UT

person: Ada Esempio
address: Via di Prova 1
phone: +39 050 000001
e-mail: ada@example.org
nic-hdl: AUTO-1

person: Aldo Esempio
nic-hdl: AUTO-3
";

fn submit(server: &Server, form: &str) -> Result<FormAnswer, ActionError> {
    let action = Action::SubmitForm(SubmitForm {
        registrar: "ALPHA-REG".into(),
        form: form.into(),
    });
    Ok(serde_json::from_value(server.control(&action)?).unwrap())
}

fn errors(server: &Server, form: &str) -> Vec<String> {
    let answer = submit(server, form).unwrap();
    assert!(
        !answer.accepted && answer.handles.is_empty() && !answer.report.contains("Old-secret"),
        "{answer:?}"
    );
    answer
        .objects
        .iter()
        .flat_map(|object| {
            object
                .errors
                .iter()
                .map(|error| format!("{}: {error}", object.name))
        })
        .collect()
}

#[tokio::test]
async fn an_accepted_form_leaves_contacts_for_epp_to_complete() {
    let server = start(Profile::It, |_| {}).await;
    let answer = submit(
        &server,
        &format!("\u{feff}{}", FORM.trim_end().replace('\n', "\r\n")),
    )
    .unwrap();
    assert_eq!(
        Vec::from_iter(answer.handles.values()),
        ["AE1-ITNIC", "UT1-ITNIC", "AE2-ITNIC"]
    );
    assert_eq!(answer.registrant.as_deref(), Some("AE1-ITNIC"));
    assert!(
        answer
            .report
            .starts_with("Syntax Check Phase OK: [domain] antico.it\n")
    );

    let mut client = Client::logged_in(&server, 0).await;
    let info = client.send("domain.info", "{name: antico.it}").await;
    let shown = info
        .select("//domain:status/@s | //domain:registrant | //domain:contact | //domain:hostAddr");
    assert_eq!(
        shown,
        ["ok", "AE1-ITNIC", "AE1-ITNIC", "UT1-ITNIC", "192.0.2.1"]
    );
    assert_eq!(
        client
            .send("contact.info", "{id: AE1-ITNIC}")
            .await
            .select("//contact:voice"),
        ["+39.050000001"]
    );
    client
        .send("contact.info", "{id: AE2-ITNIC}")
        .await
        .is("1000");

    let ns = format!("ns: {TWO_NAMESERVERS}");
    client
        .create_domain("nuovo.it", "AE1-ITNIC", &ns)
        .await
        .is("2308/9080");
    let completion = "{id: AE1-ITNIC, consent: true, registrant: {nationality: IT, entity_type: 1, reg_code: SMPDAA80A41G702F},
        chg: {postal_info: {type: loc, street: Via di Prova 1, city: Pisa, sp: PI, pc: 56124, cc: IT}}}";
    client.send("contact.update", completion).await.is("1000");
    client
        .create_domain("nuovo.it", "AE1-ITNIC", &ns)
        .await
        .is("1000");
    client
        .send("domain.update", "{name: nuovo.it, add: {tech: AE2-ITNIC}}")
        .await
        .is("2308/9079");
}

#[tokio::test]
async fn a_refused_form_names_its_fault_and_uses_up_nothing() {
    let server = start(Profile::It, |_| {}).await;
    let cases = [
        (
            "org: Ada",
            "org: Eva",
            "Ada Esempio: syntax error in \"nic-hdl\" value: administrative contact must match the domain assignee",
        ),
        (
            "org: Ada Esempio",
            "org:",
            "antico.it: mandatory field \"org\" is missing",
        ),
        (
            "phone",
            "telephone",
            "Ada Esempio: unknown field \"telephone\"",
        ),
        (
            "pin:",
            "zone-c: ZZ9-ITNIC\npin:",
            "antico.it: syntax error in \"zone-c\" value: ZZ9-ITNIC is not a contact of this registrar",
        ),
        (
            "pin:",
            "zone-c: AUTO2\npin:",
            "antico.it: syntax error in \"zone-c\" value: is NOT a valid nic-handle",
        ),
        (
            "pin:",
            "zone-c: AUTO-7\npin:",
            "antico.it: auto nic-handle (AUTO-7) must be associated to a contact object",
        ),
        (
            "tech-c: AUTO-3",
            "tech-c: AUTO-1",
            "Aldo Esempio: Unreferenced person in domain or role(s) object",
        ),
        (
            "tech-c: AUTO-3",
            "tech-c: AUTO-3\ntech-c: AUTO-2UT",
            "Ufficio Tecnico: \"tech-c\" field must be associated to a person object",
        ),
        (
            "nic-hdl: AUTO-3",
            "nic-hdl: AUTO-3AE",
            "Aldo Esempio: syntax error in \"nic-hdl\" value: identification code \"AUTO-3\" already used with different initials",
        ),
        (
            "192.0.2.1 ",
            "",
            "antico.it: syntax error in \"nserver\" value: ns1.antico.it needs an address",
        ),
        (
            "+39 050 000001",
            "050",
            "Ada Esempio: syntax error in \"phone\" value: expected a number such as +39 050 000001",
        ),
        (
            "domain: antico.it",
            "domain: antico.com",
            "antico.com: syntax error in \"domain\" value: the name cannot be registered",
        ),
    ];
    for (from, to, error) in cases {
        assert_eq!(errors(&server, &FORM.replace(from, to)), [error]);
    }
    assert_eq!(
        submit(&server, FORM).unwrap().handles["AUTO-1"],
        "AE1-ITNIC"
    );
    assert_eq!(
        errors(&server, FORM),
        ["antico.it: syntax error in \"domain\" value: the name is registered already"]
    );
    let by_role = "mntner: PROVA-MNT\nadmin-c: UT1-ITNIC\ntech-c: AE1-ITNIC";
    assert_eq!(
        errors(&server, by_role),
        ["PROVA-MNT: \"admin-c\" field must be associated to a person object"]
    );
}

#[tokio::test]
async fn text_that_is_no_form_is_invalid() {
    let server = start(Profile::It, |_| {}).await;
    let (long, many) = (FORM.repeat(200), "person: A\n".repeat(101));
    for (form, cause) in [
        ("", "no object"),
        ("person: A\nhello", "line 2"),
        ("org: A", "line 1"),
        ("person: \0", "control"),
        (&long, "limit"),
        (&many, "100"),
    ] {
        let error = submit(&server, form).unwrap_err();
        assert!(
            error.code == ErrorCode::Invalid && error.message.contains(cause),
            "{error:?}"
        );
    }
}
