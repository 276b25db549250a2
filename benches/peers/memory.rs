//! The generator's peak resident memory, by sessions and by the length of the run.

use std::process::Stdio;
use std::time::Duration;

use crate::process::{Server, kilobytes};
use crate::verdict;

pub fn measure() {
    let server = Server::reference();
    let many = peak(&server, "steady --sessions 10000 --duration 5s --rate 5000");
    let [short, long] = ["6s", "60s"].map(|duration| {
        peak(
            &server,
            &format!("steady --sessions 100 --duration {duration}"),
        )
    });
    println!(
        "  10,000 sessions: {:.0} MB; 100 sessions flat out: {:.1} MB for 6 s, {:.1} MB for 60 s",
        many / 1024.0,
        short / 1024.0,
        long / 1024.0
    );
    verdict(
        "KB a session, the program included",
        many / 10_000.0,
        ..=100.0,
    );
    verdict("long run / short run", long / short, ..=1.1);
}

fn peak(server: &Server, arguments: &str) -> f64 {
    let mut child = server
        .load(arguments)
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let mut peak = 0.0;
    while let Some(so_far) = kilobytes(child.id(), "VmHWM") {
        peak = so_far;
        std::thread::sleep(Duration::from_millis(20));
    }
    assert!(
        child.wait().unwrap().success(),
        "{}",
        server.report()["checks"]
    );
    peak
}
