//! A small client, whose commands are written as in scenarios.

use std::time::Duration;

use eppspec_protocol::{
    Profile, Target,
    command::{Command, Login},
    control::action::Action,
    response::Message,
    target::{Address, Registrar},
    transport::{Connection, Connector, CookieJar},
    yaml::{self, Node, Source},
};
use eppspec_reference_server::{Options, Server};
use eppspec_schemas::{Document, Schemas};
use serde_json::Value;
use tokio::{io::AsyncReadExt, net::TcpStream, time::timeout};

/// Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);
pub const HELLO: &str = r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><hello/></epp>"#;
pub const TWO_NAMESERVERS: &str = "[ns1.example.net, ns2.example.net]";

pub async fn start(profile: Profile, adjust: impl FnOnce(&mut Options)) -> Server {
    let mut options = Options::new(profile);
    adjust(&mut options);
    Server::start(options).await.unwrap()
}

fn node(text: &str) -> Node {
    yaml::parse(Source::new("test", text)).unwrap()
}

pub fn action(name: &str, fields: &str) -> Action {
    Action::from_node(name, &node(fields)).unwrap()
}

pub fn control(server: &Server, name: &str, fields: &str) -> Value {
    server.control(&action(name, fields)).unwrap()
}

pub fn command(action: &str, fields: &str) -> String {
    Command::from_node(action, &node(fields))
        .unwrap()
        .to_xml(Some("TEST-1"), &[])
}

pub async fn socket(address: &Address) -> TcpStream {
    TcpStream::connect((address.host(), address.port()))
        .await
        .unwrap()
}

/// All that the server sends until it closes the connection.
pub async fn rest(mut socket: TcpStream) -> String {
    let mut bytes = Vec::new();
    // A reset is a way of closing too.
    let _ = timeout(PATIENCE, socket.read_to_end(&mut bytes))
        .await
        .expect("the server keeps the connection open");
    String::from_utf8_lossy(&bytes).into_owned()
}

/// A response that has passed the schemas.
#[derive(Debug)]
pub struct Answer(pub String);

impl Answer {
    pub fn read(bytes: &[u8]) -> Self {
        let xml = String::from_utf8(bytes.to_vec()).unwrap();
        let validation = Schemas::bundled().validate(&xml).unwrap();
        assert!(validation.is_valid(), "{:?} in {xml}", validation.errors);
        Self(xml)
    }

    /// `1000`, `2302/9042` or `greeting`.
    pub fn result(&self) -> String {
        match Message::read(self.0.as_bytes())
            .unwrap()
            .as_response()
            .map(|response| &response.result)
        {
            None => "greeting".to_owned(),
            Some(result) => {
                result.code.to_string()
                    + &result
                        .reason_code
                        .map_or(String::new(), |code| format!("/{code}"))
            }
        }
    }

    #[track_caller]
    pub fn is(self, result: &str) -> Self {
        assert_eq!(self.result(), result, "{}", self.0);
        self
    }

    pub fn select(&self, xpath: &str) -> Vec<String> {
        Document::parse(&self.0).unwrap().select(xpath).unwrap()
    }
}

pub struct Client {
    pub connection: Connection,
    pub cookies: CookieJar,
    greeting: Answer,
    target: Target,
}

impl Client {
    /// Connects with this account's certificate, and reads the greeting.
    pub async fn connect(target: &Target, account: &Registrar) -> Self {
        let connector =
            Connector::new(target, &target.url, &account.identity(&target.tls)).unwrap();
        let (mut connection, mut cookies) =
            (connector.connect().await.unwrap(), CookieJar::default());
        let greeting =
            Answer::read(&connection.greeting(&mut cookies).await.unwrap().body).is("greeting");
        Self {
            connection,
            cookies,
            greeting,
            target: target.clone(),
        }
    }

    pub async fn logged_in(server: &Server, registrar: usize) -> Self {
        let target = server.target();
        let mut client = Self::connect(&target, &target.registrars[registrar]).await;
        client.login(&target.registrars[registrar]).await.is("1000");
        client
    }

    pub async fn login(&mut self, account: &Registrar) -> Answer {
        let greeting = Message::read(self.greeting.0.as_bytes()).unwrap();
        let login = Login::usual(&self.target, account, greeting.as_greeting().unwrap());
        self.raw(&Command::from(login).to_xml(None, &[])).await
    }

    pub async fn raw(&mut self, xml: &str) -> Answer {
        Answer::read(
            &self
                .connection
                .exchange(xml.as_bytes(), &mut self.cookies)
                .await
                .unwrap()
                .body,
        )
    }

    pub async fn send(&mut self, action: &str, fields: &str) -> Answer {
        self.raw(&command(action, fields)).await
    }

    /// A natural person who can hold .it domains.
    pub async fn create_person(&mut self, id: &str, consent: bool) {
        let fields = format!(
            "{{id: {id}, email: ada@example.org, voice: '+39.050000001', auth_info: '', consent: {consent},
              postal_info: {{type: loc, name: Ada Esempio, street: Via di Prova 1, city: Pisa, sp: PI, pc: 56124, cc: IT}},
              registrant: {{nationality: IT, entity_type: 1, reg_code: SMPDAA80A41G702F}}}}"
        );
        self.send("contact.create", &fields).await.is("1000");
    }

    /// `more` holds `ns` and any further fields.
    pub async fn create_domain(&mut self, name: &str, contact: &str, more: &str) -> Answer {
        let contacts = format!("registrant: {contact}, admin: {contact}, tech: {contact}");
        self.send(
            "domain.create",
            &format!("{{name: {name}, {contacts}, auth_info: Secret-12345, {more}}}"),
        )
        .await
    }

    /// Acknowledges messages up to the first whose text starts so, waiting for it if need be.
    pub async fn poll_until(&mut self, text: &str) -> Answer {
        let find = async {
            loop {
                let answer = self.send("poll", "{op: req}").await;
                let Some(id) = answer.select("//epp:msgQ/@id").pop() else {
                    tokio::time::sleep(Duration::from_millis(20)).await;
                    continue;
                };
                self.send("poll", &format!("{{op: ack, id: {id}}}")).await;
                if answer.select("//epp:msgQ/epp:msg")[0].starts_with(text) {
                    return answer;
                }
            }
        };
        timeout(PATIENCE, find)
            .await
            .unwrap_or_else(|_| panic!("no message `{text}` came"))
    }
}
