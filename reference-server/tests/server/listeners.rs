//! The EPP endpoints, as well-behaved clients meet them.

use eppspec_protocol::{
    Profile, drop_list, framing,
    target::{Identity, Registrar},
    tls::{self, Version},
    transport::{self, Connector, CookieChange, CookieJar, SESSION_COOKIE},
};
use eppspec_reference_server::{Options, Server};
use jiff::Timestamp;

use crate::support::{Answer, Client, HELLO, PATIENCE, command, control, rest, socket, start};

#[tokio::test]
async fn every_transport_serves_every_default_account() {
    for (profile, plain) in [
        (Profile::It, false),
        (Profile::It, true),
        (Profile::Rfc, false),
        (Profile::Rfc, true),
    ] {
        let server = start(profile, |options| {
            (options.plain, options.registrars) = (plain, 6)
        })
        .await;
        assert_eq!(server.target().url.scheme().is_tls(), !plain);
        for registrar in 0..6 {
            Client::logged_in(&server, registrar)
                .await
                .send("logout", "{}")
                .await
                .is("1500");
        }
    }
}

#[tokio::test]
async fn the_cookie_carries_the_session_across_connections_until_logout() {
    let server = start(Profile::It, |_| {}).await;
    let target = server.target();
    let cookies = Client::logged_in(&server, 0).await.cookies;
    let mut client = Client::connect(&target, &target.registrars[0]).await;
    assert_eq!(
        client.cookies.get(SESSION_COOKIE),
        None,
        "a greeting sets no cookie"
    );
    client.send("poll", "{op: req}").await.is("2002/4015");
    client.cookies = cookies.clone();
    client.send("poll", "{op: req}").await.is("1300");

    let logout = client
        .connection
        .exchange(command("logout", "{}").as_bytes(), &mut client.cookies)
        .await
        .unwrap();
    assert!(matches!(
        logout.http.unwrap().cookie(SESSION_COOKIE),
        Some(CookieChange::Expired)
    ));
    client.cookies = cookies;
    client.login(&target.registrars[0]).await.is("2400/4013");
}

#[tokio::test]
async fn mutual_tls_needs_a_certificate_of_the_servers_authority() {
    let server = start(Profile::Rfc, |_| {}).await;
    let target = server.target();
    let own = target.registrars[0].identity(&target.tls);
    for version in [Version::Tls12, Version::Tls13] {
        for (identity, admitted) in [
            (&own, true),
            (&Identity::None, false),
            (&tls::untrusted_identity().unwrap(), false),
        ] {
            let connector =
                Connector::with_tls_version(&target, &target.url, identity, Some(version)).unwrap();
            let greeting = async {
                connector
                    .connect()
                    .await?
                    .greeting(&mut CookieJar::default())
                    .await
            };
            assert_eq!(greeting.await.is_ok(), admitted, "TLS {version}");
        }
    }
}

#[tokio::test]
async fn a_certificate_logs_in_as_its_own_registrar_only() {
    let server = start(Profile::Rfc, |_| {}).await;
    let target = server.target();
    let answer = control(
        &server,
        "provision_registrar",
        "{id: NEW-REG, password: Example-123}",
    );
    let mut account = Registrar::new("NEW-REG", "Example-123");
    [account.cert, account.key] =
        ["cert", "key"].map(|name| Some(answer[name].as_str().unwrap().to_owned().into()));

    let mut client = Client::connect(&target, &account).await;
    client.login(&target.registrars[0]).await.is("2200");
    client.login(&account).await.is("1000");
}

#[tokio::test]
async fn the_third_failed_login_closes_the_connection() {
    let server = start(Profile::Rfc, |_| {}).await;
    let target = server.target();
    let mut client = Client::connect(&target, &target.registrars[0]).await;
    for result in ["2200", "2200", "2501"] {
        client
            .login(&Registrar::new(&target.registrars[0].id, "Wrong-123"))
            .await
            .is(result);
    }
    assert!(client.connection.closes_within(PATIENCE).await);
}

#[tokio::test]
async fn pipelined_commands_are_answered_in_order_up_to_the_logout() {
    let server = start(Profile::Rfc, |_| {}).await;
    let mut client = Client::logged_in(&server, 0).await;
    let names: Vec<_> = (0..50)
        .map(|number| format!("name-{number}.example"))
        .collect();
    let checks = names
        .iter()
        .map(|name| command("domain.check", &format!("{{name: {name}}}")));
    let commands = checks.chain([command("logout", "{}"), HELLO.to_owned()]);
    let frames: Vec<u8> = commands
        .flat_map(|xml| framing::encode(xml.as_bytes()))
        .collect();
    client.connection.send_encoded(&frames).await.unwrap();

    let mut receive = async || {
        Answer::read(
            &client
                .connection
                .receive(&mut client.cookies)
                .await
                .unwrap()
                .body,
        )
    };
    for name in names {
        assert_eq!(receive().await.select("//domain:name"), [name]);
    }
    receive().await.is("1500");
    assert!(client.connection.closes_within(PATIENCE).await);
}

#[tokio::test]
async fn a_lost_connection_frees_its_session() {
    let server = start(Profile::Rfc, |_| {}).await;
    for _ in 0..3 * server.target().session_limit().unwrap() {
        Client::logged_in(&server, 0).await.connection.close().await;
    }
}

#[tokio::test]
async fn an_address_has_three_connections_to_each_endpoint() {
    let server = start(Profile::It, |_| {}).await;
    let target = server.target();
    let mut clients = Vec::new();
    for _ in 0..3 {
        clients.push(Client::connect(&target, &target.registrars[0]).await);
    }
    let fourth = Connector::new(&target, &target.url, &Identity::None)
        .unwrap()
        .connect()
        .await;
    assert!(fourth.is_err_and(|error| error.is_closed()));

    let mut at_drop = target.clone();
    at_drop.url = target.drop_url.clone().unwrap();
    Client::connect(&at_drop, &target.registrars[0]).await;
    clients.pop();
    clients.push(Client::connect(&target, &target.registrars[0]).await);
    for client in &mut clients {
        client.raw(HELLO).await.is("greeting");
    }
}

#[tokio::test]
async fn no_limits_admits_many_sessions() {
    let server = start(Profile::It, |options| options.no_limits = true).await;
    assert_eq!(server.target().connection_limit(), None);
    let mut clients = Vec::new();
    for _ in 0..50 {
        clients.push(Client::logged_in(&server, 0).await);
    }
    clients[0].send("poll", "{op: req}").await.is("1300");
}

#[tokio::test]
async fn the_clock_runs_on_from_its_start_and_drops_what_was_listed() {
    let origin: Timestamp = "2028-02-29T08:00:00+01:00".parse().unwrap();
    let server = start(Profile::It, |options| options.clock = Some(origin)).await;
    let now = || {
        control(&server, "clock", "{}")["now"]
            .as_str()
            .unwrap()
            .parse::<Timestamp>()
            .unwrap()
    };
    let first = now();
    tokio::time::sleep(std::time::Duration::from_millis(20)).await;
    assert!(origin <= first && first < now() && now() < origin + PATIENCE);

    control(
        &server,
        "stage_drop",
        "{domains: [caduta.it], at: '2028-02-29T16:00:00+01:00'}",
    );
    let target = server.target();
    let list = async || {
        transport::get(&target, target.drop_list_url.as_ref().unwrap())
            .await
            .unwrap()
    };
    assert_eq!(list().await, "caduta.it\t2028-02-29T16:00:00+01:00\n");
    assert_eq!(
        drop_list::parse("list", &list().await, &Profile::It.time_zone())
            .unwrap()
            .len(),
        1
    );
    control(&server, "advance_clock", "1d");
    assert_eq!(list().await, "");
}

#[tokio::test]
async fn stopping_closes_connections_and_a_busy_port_is_named() {
    let server = start(Profile::Rfc, |options| options.plain = true).await;
    let address = server.target().url.address().clone();
    let mut options = Options::default();
    options.port = address.port();
    let error = Server::start(options).await.err().unwrap().to_string();
    assert!(
        error.starts_with(&format!(
            "cannot listen for EPP on port {}: ",
            address.port()
        )),
        "{error}"
    );

    let mut open = socket(&address).await;
    framing::read(&mut open, 1 << 20).await.unwrap();
    drop(server);
    assert_eq!(rest(open).await, "");
}
