//! An HTTPS server on the reference server's libraries that does next to nothing: it says 1000 to everything.
//!
//! It echoes the clTRID, greets, and notes when domain creates arrive; a GET collects those times.

use std::convert::Infallible;
use std::path::Path;
use std::sync::{Arc, Mutex};

use bytes::Bytes;
use eppspec_protocol::target::{Endpoint, Registrar, Scheme};
use eppspec_protocol::{Profile, Target, tls};
use eppspec_schemas::ns::{DOMAIN, EPP};
use http_body_util::{BodyExt, Full};
use hyper::body::Incoming;
use hyper::{Request, Response};
use jiff::Timestamp;

static ARRIVALS: Mutex<Vec<Timestamp>> = Mutex::new(Vec::new());

#[tokio::main(flavor = "current_thread")]
pub async fn serve(target_file: &Path) {
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    let cert = rcgen::CertificateParams::new(["127.0.0.1".to_owned()])
        .unwrap()
        .self_signed(&key)
        .unwrap();
    let key = rustls::pki_types::PrivatePkcs8KeyDer::from(key.serialize_der());
    let builder = rustls::ServerConfig::builder_with_provider(tls::provider())
        .with_safe_default_protocol_versions()
        .unwrap();
    let acceptor = tokio_rustls::TlsAcceptor::from(Arc::new(
        builder
            .with_no_client_auth()
            .with_single_cert(vec![cert.der().clone()], key.into())
            .unwrap(),
    ));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut target = Target::new(
        Profile::It,
        Endpoint::new(Scheme::Https, listener.local_addr().unwrap()),
    );
    (target.tls.ca, target.limits.lifted) = (Some(cert.pem().into()), true);
    target
        .registrars
        .push(Registrar::new("BENCH-REG", "Bench-0001"));
    target.write(target_file).unwrap();
    loop {
        let (socket, _) = listener.accept().await.unwrap();
        socket.set_nodelay(true).unwrap();
        let handshake = acceptor.accept(socket);
        tokio::spawn(async move {
            let stream = hyper_util::rt::TokioIo::new(handshake.await.ok()?);
            hyper::server::conn::http1::Builder::new()
                .writev(false)
                .serve_connection(stream, hyper::service::service_fn(answer))
                .await
                .ok()
        });
    }
}

async fn answer(request: Request<Incoming>) -> Result<Response<Full<Bytes>>, Infallible> {
    let body = request
        .collect()
        .await
        .map(|body| body.to_bytes())
        .unwrap_or_default();
    let find = |mark: &str| memchr::memmem::find(&body, mark.as_bytes()).map(|at| at + mark.len());
    if find("<domain:create").is_some() {
        ARRIVALS.lock().unwrap().push(Timestamp::now());
    }
    let text = match find("<clTRID>") {
        Some(start) => {
            let id = String::from_utf8_lossy(
                body[start..]
                    .split(|byte| *byte == b'<')
                    .next()
                    .unwrap_or_default(),
            );
            format!(
                r#"<epp xmlns="{EPP}"><response><result code="1000"><msg>Command completed successfully</msg></result><trID><clTRID>{id}</clTRID><svTRID>NOTHING</svTRID></trID></response></epp>"#
            )
        }
        None if body.is_empty() => {
            serde_json::to_string(&std::mem::take(&mut *ARRIVALS.lock().unwrap())).unwrap()
        }
        None => format!(
            r#"<epp xmlns="{EPP}"><greeting><svDate>{}</svDate><svcMenu><objURI>{DOMAIN}</objURI></svcMenu></greeting></epp>"#,
            Timestamp::now()
        ),
    };
    Ok(Response::new(text.into()))
}
