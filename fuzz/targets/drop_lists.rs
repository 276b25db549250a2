#![no_main]

use eppspec_protocol::{Profile, drop_list};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for entry in drop_list::parse("list", bytes, &Profile::It.time_zone()).unwrap_or_default() {
        assert!(
            entry.name.contains('.') && !entry.name.contains(char::is_whitespace),
            "{:?} is no name",
            entry.name
        );
    }
});
