//! A registry's public services: published files, WHOIS and DAS.

use bytes::Bytes;
use tokio::time::timeout;

use super::connector::connect_tcp;
use super::wire::Wire;
use super::{Connector, CookieJar, Error, ErrorKind, http};
use crate::target::{Address, Endpoint, Http, Target};

const MAX_QUERY_ANSWER_BYTES: usize = 1 << 20;

/// Fetches a file. Any status but 2xx is an error.
pub async fn get(target: &Target, url: &Endpoint) -> Result<Bytes, Error> {
    let mut connection = Connector::beside(target, url, Http::default())?
        .connect()
        .await?;
    let answer = connection.get(&mut CookieJar::default()).await?;
    connection.close().await;
    match answer.http.and_then(|head| head.problem()) {
        Some(problem) => Err(Error::garbage(format!("{url} answered {problem}"))),
        None => Ok(answer.body),
    }
}

/// Asks a WHOIS or DAS server one question (RFC 3912) and returns its answer, with `\n` for line ends.
pub async fn query(target: &Target, server: &Address, question: &str) -> Result<String, Error> {
    let patience = target.timeout();
    let mut wire = Wire::new(
        connect_tcp(server, target.source_addresses.first().copied(), patience).await?,
        false,
    );
    let asking = async {
        wire.write(format!("{question}\r\n").as_bytes()).await?;
        http::read_to_close(&mut wire, MAX_QUERY_ANSWER_BYTES).await
    };
    let late = |_| {
        Error::new(
            ErrorKind::Timeout,
            format!("{server} did not finish its answer within {patience:?}"),
        )
    };
    let answer = timeout(patience, asking).await.map_err(late)??;
    if answer.is_empty() {
        return Err(Error::closed());
    }
    crate::text::decode(&answer)
        .map_err(|_| Error::garbage(format!("the answer of {server} is not text")))
}
