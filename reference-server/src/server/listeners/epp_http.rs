//! EPP over HTTP, with the session in a cookie (server design 7.1). Path and content type are free.

use std::sync::Arc;

use http::{HeaderMap, HeaderValue, Method, Response, header};
use hyper::body::Incoming;
use tokio::io::{AsyncRead, AsyncWrite};

use super::{
    Close, Connection, Content, MAX_DOCUMENT_BYTES, Request,
    pace::Pace,
    service::Service,
    web::{self, Body},
};
use crate::registry::SessionId;
use crate::server::cookie::COOKIE;

pub(super) async fn serve(
    service: &Service,
    connection: &Arc<Connection>,
    pace: &Pace,
    stream: impl AsyncRead + AsyncWrite + Unpin,
) -> Result<(), String> {
    web::serve(stream, |request| async move {
        let response = exchange(service, connection, pace, request).await;
        pace.idle();
        response
    })
    .await
}

async fn exchange(
    service: &Service,
    connection: &Arc<Connection>,
    pace: &Pace,
    request: http::Request<Incoming>,
) -> Option<Response<Body>> {
    pace.bytes_arrived();
    let (head, body) = request.into_parts();
    let (content, failure) = match head.method {
        Method::GET => (Content::Arrival, None),
        Method::POST => match web::read_body(body, MAX_DOCUMENT_BYTES).await {
            Ok(bytes) => (Content::Document(bytes), None),
            Err((status, cause)) => (Content::Unreadable(cause), Some(status)),
        },
        _ => return Some(web::wrong_method("GET, POST")),
    };
    pace.working();
    let session = session_in(&head.headers);
    let request = Request {
        connection: connection.clone(),
        headers: head.headers,
        session,
        content,
    };
    let reply = service.exchange(request).await;
    if reply.close == Close::Instead {
        return None;
    }
    let body = Body::in_pieces(reply.xml, reply.pieces);
    let mut response = web::response(
        failure.unwrap_or(reply.status),
        "text/xml;charset=UTF-8",
        body,
    );
    response.headers_mut().extend(reply.headers);
    if reply.close == Close::After || failure.is_some() {
        response
            .headers_mut()
            .insert(header::CONNECTION, HeaderValue::from_static("close"));
    }
    Some(response)
}

/// Public clients add junk such as `Cookie: 1`, so anything else in the header is passed over.
fn session_in(headers: &HeaderMap) -> Option<SessionId> {
    let lines = headers.get_all(header::COOKIE).into_iter();
    lines
        .flat_map(|line| line.as_bytes().split(|byte| *byte == b';'))
        .find_map(|pair| {
            let (name, value) = str::from_utf8(pair).ok()?.split_once('=')?;
            let value = value.trim().trim_matches('"');
            (name.trim() == COOKIE && !value.is_empty()).then(|| SessionId::from_cookie(value))
        })
}
