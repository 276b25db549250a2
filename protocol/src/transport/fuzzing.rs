//! The way in for `fuzz/targets/http.rs`.

use std::io::Cursor;
use std::pin::pin;
use std::sync::LazyLock;
use std::task::{Context, Poll, Waker};

use super::http::{self, Requests};
use super::{CookieJar, SESSION_COOKIE, wire::Wire};
use crate::{Profile, Target};

/// Reads the bytes as the HTTP answers on one connection.
pub fn http(bytes: &[u8]) {
    static REQUESTS: LazyLock<Requests> = LazyLock::new(|| {
        let url = "https://127.0.0.1/epp/".parse().expect("it is a URL");
        let target = Target::new(Profile::default(), url);
        Requests::new(&target.url, &target)
    });
    let stream = tokio::io::join(Cursor::new(bytes.to_vec()), tokio::io::sink());
    let (mut wire, mut cookies) = (Wire::new(stream, false), CookieJar::default());
    let mut context = Context::from_waker(Waker::noop());
    loop {
        let read = pin!(http::read(&mut wire, &REQUESTS, &mut cookies, 1 << 16)).poll(&mut context);
        let Poll::Ready(Ok(answer)) = read else {
            return;
        };
        let _ = (answer.head.cookie(SESSION_COOKIE), answer.head.problem());
        let mut request = Vec::new();
        REQUESTS.get(&cookies, &mut request);
        let end = request.windows(4).position(|four| four == b"\r\n\r\n");
        assert_eq!(
            end,
            Some(request.len() - 4),
            "a cookie ends the request's head early"
        );
    }
}
