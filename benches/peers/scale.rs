//! The registry with as many domains as .it has, beside one with a hundredth of them.

use cpu_time::ThreadTime;
use eppspec_protocol::response::Message;
use eppspec_reference_server::registry::Request;
use serde_json::json;

use crate::counter::{Counter, command, create, xml};
use crate::process::kilobytes;
use crate::{medians, verdict};

const SMALL: usize = 35_000;
const LARGE: usize = 3_500_000;
const ROUNDS: usize = 7;
const BATCH: usize = 1000;

pub fn measure() {
    let resident = || kilobytes(std::process::id(), "VmRSS").unwrap() * 1024.0;
    let before = resident();
    let mut large = filled(LARGE);
    verdict(
        "resident bytes a domain",
        (resident() - before) / LARGE as f64,
        ..1000.0,
    );
    // Second, or its session would time out while the other is filled.
    let mut small = filled(SMALL);
    let mut random = fastrand::Rng::with_seed(1);
    for action in ["domain.check", "domain.info", "domain.create"] {
        let mut cost = |counter: &mut Counter, size: usize| {
            let request = |_| match action {
                "domain.create" => xml(&create(&name(random.usize(LARGE..)))),
                _ => xml(&command(
                    action,
                    json!({"name": name(random.usize(..size))}),
                )),
            };
            let requests: Vec<_> = (0..BATCH).map(request).collect();
            let began = ThreadTime::now();
            requests
                .iter()
                .for_each(|request| drop(counter.serve(request)));
            began.elapsed().as_secs_f64() * 1e6 / BATCH as f64
        };
        let [in_small, in_large] = medians(ROUNDS, || {
            [cost(&mut small, SMALL), cost(&mut large, LARGE)]
        });
        verdict(
            &format!("{action}, {in_large:.1} µs at 3.5 million / {in_small:.1} µs at 35,000"),
            in_large / in_small,
            ..=1.5,
        );
    }
}

/// Scattered, so that no index is filled in order.
fn name(number: usize) -> String {
    format!(
        "{:016x}.it",
        (number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    )
}

/// Every domain is delegated and billed, and its poll messages have been acknowledged.
fn filled(domains: usize) -> Counter {
    let mut counter = Counter::open();
    let poll = Request::read(xml(&command("poll", json!({"op": "req"}))).as_bytes());
    let (creation, acknowledgement) = (
        xml(&create("NAME")),
        xml(&command("poll", json!({"op": "ack", "id": "NUMBER"}))),
    );
    for number in 0..domains {
        counter.execute(&Request::read(
            creation.replace("NAME", &name(number)).as_bytes(),
        ));
        while let Message::Response(response) =
            Message::read(counter.execute(&poll).render("1-1").as_bytes()).unwrap()
            && let Some(message) = response.queue
        {
            counter.execute(&Request::read(
                acknowledgement.replace("NUMBER", &message.id).as_bytes(),
            ));
        }
    }
    counter
}
