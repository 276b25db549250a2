//! What one command costs at each step: `cargo bench --bench commands`.

#[path = "common/counter.rs"]
mod counter;

use std::hint::black_box;

use counter::{Counter, command, create, xml};
use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use eppspec_protocol::response::Message;
use eppspec_reference_server::registry::Request;
use eppspec_schemas::Schemas;
use serde_json::json;

fn steps(criterion: &mut Criterion) {
    let (mut counter, schemas) = (Counter::open(), Schemas::bundled());
    let name = json!({"name": "esempio.it"});
    let commands = [
        create("esempio.it"),
        command("domain.check", name.clone()),
        command("domain.info", name),
    ];
    let mut serial = 0_u64;
    for command in commands {
        let (request, is_create) = (xml(&command), command.action() == "domain.create");
        let response = counter.serve(&request);
        let mut group = criterion.benchmark_group(command.action());
        group.bench_function("build", |bencher| bencher.iter(|| xml(black_box(&command))));
        group.bench_function("validate request", |bencher| {
            bencher.iter(|| schemas.validate(black_box(&request)))
        });
        group.bench_function("parse and validate request", |bencher| {
            bencher.iter(|| Request::read(black_box(request.as_bytes())))
        });
        group.bench_function("execute and render", |bencher| {
            let next = || {
                serial += 1;
                Request::read(
                    if is_create {
                        xml(&create(&format!("name-{serial}.it")))
                    } else {
                        request.clone()
                    }
                    .as_bytes(),
                )
            };
            bencher.iter_batched_ref(
                next,
                |request| counter.execute(request).render("1-1"),
                BatchSize::SmallInput,
            );
        });
        group.bench_function("parse response", |bencher| {
            bencher.iter(|| Message::read(black_box(response.as_bytes())))
        });
    }
}

criterion_group!(benches, steps);
criterion_main!(benches);
