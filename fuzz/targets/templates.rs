#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| eppspec::fuzzing::template(text));
