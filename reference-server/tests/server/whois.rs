//! WHOIS and DAS.

use eppspec_protocol::{Profile, transport};

use crate::support::{Client, TWO_NAMESERVERS, control, start};

#[tokio::test]
async fn consent_decides_what_is_published() {
    let server = start(Profile::It, |options| {
        options.clock = "2028-07-01T10:00:00Z".parse().ok()
    })
    .await;
    let mut client = Client::logged_in(&server, 0).await;
    let target = server.target();
    for (id, name, consent) in [
        ("ADA1", "published.it", true),
        ("ADA2", "withheld.it", false),
    ] {
        client.create_person(id, consent).await;
        client
            .create_domain(name, id, &format!("ns: {TWO_NAMESERVERS}"))
            .await
            .is("1000");
        let answer = transport::query(&target, target.whois.as_ref().unwrap(), name)
            .await
            .unwrap();
        // The clock runs, so the minutes and seconds are left out.
        let lines = answer
            .lines()
            .map(|line| line.find(" 12:0").map_or(line, |at| &line[..at + 3]));
        insta::assert_snapshot!(name, lines.collect::<Vec<_>>().join("\n"));
    }
}

#[tokio::test]
async fn each_kind_of_name_has_its_status() {
    let server = start(Profile::It, |_| {}).await;
    let mut client = Client::logged_in(&server, 0).await;
    client.create_person("ADA1", true).await;
    client
        .create_domain("caffè.it", "ADA1", &format!("ns: {TWO_NAMESERVERS}"))
        .await
        .is("1000");
    client
        .send("domain.delete", "{name: caffè.it}")
        .await
        .is("1000");
    control(&server, "reserve", "{domain: riservato.it, kind: reserved}");
    control(
        &server,
        "stage_drop",
        "{domains: [caduta.it], at: '2999-01-01T00:00:00Z'}",
    );
    let target = server.target();
    let cases = [
        ("libero.it", "AVAILABLE", "AVAILABLE"),
        ("riservato.it", "UNASSIGNABLE", "UNASSIGNABLE"),
        ("example.com", "UNASSIGNABLE", "UNASSIGNABLE"),
        ("-.it", "UNASSIGNABLE", "UNASSIGNABLE"),
        (
            "CAFFÈ.it.",
            "pendingDelete / redemptionPeriod",
            "NOT AVAILABLE",
        ),
        (
            "xn--caff-8oa.it",
            "pendingDelete / redemptionPeriod",
            "NOT AVAILABLE",
        ),
        (
            "caduta.it",
            "pendingDelete / pendingDelete",
            "NOT AVAILABLE",
        ),
    ];
    for (name, whois, das) in cases {
        for (address, status) in [(&target.whois, whois), (&target.das, das)] {
            let answer = transport::query(&target, address.as_ref().unwrap(), name)
                .await
                .unwrap();
            assert_eq!(
                answer
                    .lines()
                    .find_map(|line| line.strip_prefix("Status:"))
                    .map(str::trim),
                Some(status),
                "{answer}"
            );
        }
    }
}
