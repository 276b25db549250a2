#![no_main]

use eppspec_protocol::Profile;
use eppspec_reference_server::registry::{Registry, Settings};
use serde_json::json;

libfuzzer_sys::fuzz_target!(|form: &str| {
    let now = "2030-01-01T12:00:00Z".parse().unwrap();
    let mut registry = Registry::new(Settings::new(Profile::It), now).unwrap();
    let mut act = |action| registry.control(&serde_json::from_value(action).unwrap(), now);
    act(json!({"action": "provision_registrar", "id": "ONE-REG", "password": "example-only"}))
        .unwrap();
    // Twice, so that the second meets the objects of the first.
    for _ in 0..2 {
        let _ = act(json!({"action": "submit_form", "registrar": "ONE-REG", "form": form}));
    }
});
