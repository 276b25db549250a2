//! Target files. One that is accepted must give contact ids, and be accepted again as it is written.
#![no_main]

use std::path::Path;

use eppspec::fuzzing::yaml_file;
use eppspec_protocol::{Target, yaml::Node};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = Path::new("/nonexistent");
    let read = |node: &Node| Target::from_node(node, folder, |_| Some("example-only".into()));
    let Some(target) = yaml_file(bytes, read) else {
        return;
    };
    if let Some(pattern) = &target.contact_ids.pattern {
        pattern.draw(&mut fastrand::Rng::with_seed(1));
    }
    target.limits.commands.map(|rate| rate.safe_interval());
    target.renaming().map(|renaming| renaming.swap(bytes));
    let written = serde_json::to_value(&target).unwrap();
    Node::from(&written).typed::<Target>().unwrap();
});
