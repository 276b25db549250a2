#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| eppspec_protocol::transport::fuzzing::http(bytes));
