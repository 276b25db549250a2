//! What an interceptor sees and can do.

use std::sync::{Arc, Mutex};

use eppspec_protocol::Profile;
use eppspec_reference_server::{
    Close, Closure, Connection, Content, Interceptor, Next, Pending, Reason, Reply, Request,
};
use tokio::io::AsyncWriteExt;

use crate::support::{Client, command, rest, socket, start};

/// Acts on words in the request.
struct Meddler;

impl Interceptor for Meddler {
    fn exchange<'a>(&'a self, mut request: Request, next: Next<'a>) -> Pending<'a> {
        Box::pin(async move {
            let text = String::from_utf8_lossy(request.bytes()).into_owned();
            if text.contains("refuse") {
                return next.refuse(&request, Reason::Internal);
            } else if text.contains("hang-up") {
                return Reply::hang_up();
            } else if text.contains("whoami") {
                let registrar = next
                    .registrar(request.session.unwrap())
                    .unwrap()
                    .to_lowercase();
                request.content = Content::Document(text.replace("whoami", &registrar).into());
            }
            let mut reply = next.run(request).await;
            reply.pieces = 7;
            if text.contains("logout") {
                reply.close = Close::Instead;
            }
            reply
        })
    }
}

#[tokio::test]
async fn it_can_rewrite_answer_split_and_hang_up() {
    for profile in [Profile::It, Profile::Rfc] {
        let server = start(profile, |options| {
            options.interceptors.push(Arc::new(Meddler))
        })
        .await;
        let zone = server.target().zone().to_owned();
        let check = |label: &str| command("domain.check", &format!("{{name: {label}.{zone}}}"));
        let mut client = Client::logged_in(&server, 1).await;
        assert_eq!(
            client.raw(&check("whoami")).await.select("//domain:name"),
            [format!("beta-reg.{zone}")]
        );
        assert!(
            client
                .raw(&check("refuse"))
                .await
                .result()
                .starts_with("2400")
        );
        for last in [check("hang-up"), command("logout", "{}")] {
            let mut client = Client::logged_in(&server, 1).await;
            let outcome = client
                .connection
                .exchange(last.as_bytes(), &mut client.cookies)
                .await;
            assert!(outcome.is_err_and(|error| error.is_closed()));
        }
    }
}

#[derive(Default)]
struct Diary(Mutex<Vec<String>>);

impl Interceptor for Diary {
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a> {
        self.0
            .lock()
            .unwrap()
            .push(format!("{:?}", request.content));
        Box::pin(next.run(request))
    }

    fn opened(&self, connection: &Connection) {
        self.0
            .lock()
            .unwrap()
            .push(format!("opened {}", connection.id));
    }

    fn closed(&self, connection: &Connection, why: &Closure) {
        self.0
            .lock()
            .unwrap()
            .push(format!("{why} {}", connection.id));
    }
}

#[tokio::test]
async fn it_sees_connections_and_framing_errors() {
    let diary = Arc::new(Diary::default());
    let server = start(Profile::Rfc, |options| {
        options.plain = true;
        options.interceptors.push(diary.clone());
    })
    .await;
    let mut socket = socket(server.target().url.address()).await;
    socket.write_all(b"\0\0\0\x05x\0\0\0\x09y").await.unwrap();
    socket.shutdown().await.unwrap();
    rest(socket).await;
    let unreadable = r#"Unreadable("the connection closed in the middle of a frame")"#;
    assert_eq!(
        *diary.0.lock().unwrap(),
        [
            "opened 1",
            "Arrival",
            r#"Document(b"x")"#,
            unreadable,
            "closed 1"
        ]
    );
}
