//! RFC 5734 frames, and the reading of a server's document from each.
#![no_main]

use eppspec_protocol::{framing, redact, response::Message};
use futures_util::FutureExt;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut rest, mut again) = (bytes, Vec::new());
    while let Some(Ok(Some(frame))) = framing::read(&mut rest, 4096).now_or_never() {
        framing::append(&frame, &mut again);
        let _ = Message::read(&frame);
        redact::xml(&String::from_utf8_lossy(&frame));
    }
    assert!(
        bytes.starts_with(&again),
        "frames are written as they were read"
    );
});
