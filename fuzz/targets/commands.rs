//! Commands, separated by NUL bytes, in one session of each profile. Every response must be schema-valid.
#![no_main]

use std::net::Ipv4Addr;

use eppspec_protocol::{
    Profile,
    command::{Command, Login},
    response::Message,
    target::{Registrar, Target},
};
use eppspec_reference_server::registry::{
    Context, Endpoint, Registry, Request, SessionChange, Settings,
};
use eppspec_schemas::Schemas;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let requests: Vec<Request> = bytes
        .split(|byte| *byte == 0)
        .take(6)
        .map(Request::read)
        .collect();
    [Profile::It, Profile::Rfc]
        .into_iter()
        .for_each(|profile| converse(profile, &requests));
});

fn converse(profile: Profile, requests: &[Request]) {
    let now = "2030-01-01T12:00:00Z".parse().unwrap();
    let mut settings = Settings::new(profile);
    settings.password_iterations = std::num::NonZeroU32::MIN;
    settings.registrars = vec![serde_json::from_value(json!({"id": "ONE-REG", "password": "example-only", "dnssec": true, "edu": true, "gov": true})).unwrap()];
    let mut registry = Registry::new(settings, now).unwrap();
    let mut context = Context {
        now,
        peer: Ipv4Addr::LOCALHOST.into(),
        endpoint: Endpoint::Main,
        session: None,
        certificate: None,
        failed_logins: 0,
    };
    let request = |command: Command| Request::read(command.to_xml(None, &[]).as_bytes());
    let greeting = Message::read(registry.greeting(now).render("greeting").as_bytes()).unwrap();
    let mut target = Target::new(profile, "https://127.0.0.1/".parse().unwrap());
    target.services.extensions = Some(greeting.as_greeting().unwrap().extensions.clone());
    let mut account = Registrar::new("ONE-REG", "example-only");
    (account.dnssec, account.gov) = (true, true);
    let login = request(Login::usual(&target, &account, greeting.as_greeting().unwrap()).into());
    let SessionChange::Opened(session) = registry.execute(&login, &context).session else {
        panic!("the login was refused")
    };
    context.session = Some(session);
    for request in requests {
        let response = registry.execute(request, &context).render("answer");
        let validation = Schemas::bundled()
            .validate(&response)
            .expect("the response is well-formed");
        assert!(
            validation.is_valid(),
            "{:?} in {response}",
            validation.errors
        );
    }
}
