//! Queries to real nameservers. Nothing here runs unless the operator asks for it.

use std::{
    cell::RefCell,
    collections::HashMap,
    io::{self, Read, Write},
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream, UdpSocket},
    time::{Duration, Instant},
};

use hickory_proto::{
    op::{Edns, Message, MessageType, Query},
    rr::Name,
};
use jiff::Timestamp;

use super::{Delegation, Network, Outcome, Question, Report};

const TIMEOUT: Duration = Duration::from_secs(2);
const ATTEMPTS: usize = 2;
/// An address that has ignored this many questions is not asked again during the check.
const MAX_SILENCES: usize = 3;
const MAX_UDP_PAYLOAD: u16 = 1232;

/// Where the DNS validator sends real queries.
#[derive(Clone, Copy, Debug)]
pub struct RealDns {
    /// Resolves names outside the zone under test.
    pub resolver: SocketAddr,
    /// The port on which nameservers are asked: 53, except in a laboratory.
    pub port: u16,
}

impl RealDns {
    /// Blocks until every nameserver has answered or timed out.
    pub(crate) fn check(self, delegation: &Delegation, now: Timestamp) -> Report {
        super::check(
            &Internet {
                settings: self,
                silences: RefCell::default(),
            },
            delegation,
            now,
        )
    }
}

struct Internet {
    settings: RealDns,
    silences: RefCell<HashMap<SocketAddr, usize>>,
}

impl Network for Internet {
    fn ask(&self, _: &Name, address: IpAddr, question: &Question) -> Outcome {
        self.exchange(
            SocketAddr::new(address, self.settings.port),
            question,
            false,
        )
    }

    fn look_up(&self, question: &Question) -> Outcome {
        self.exchange(self.settings.resolver, question, true)
    }
}

impl Internet {
    fn exchange(&self, to: SocketAddr, question: &Question, recursion: bool) -> Outcome {
        let mut query = Message::query();
        query.metadata.recursion_desired = recursion;
        query.add_query(Query::query(question.name.clone(), question.kind));
        let mut edns = Edns::new();
        edns.set_max_payload(MAX_UDP_PAYLOAD)
            .set_dnssec_ok(question.with_signatures);
        query.set_edns(edns);

        let mut silences = self.silences.borrow_mut();
        let silences = silences.entry(to).or_default();
        let answer = match *silences {
            MAX_SILENCES.. => Err(io::ErrorKind::TimedOut.into()),
            _ => over_udp(to, &query).and_then(|answer| {
                if answer.metadata.truncation {
                    over_tcp(to, &query)
                } else {
                    Ok(answer)
                }
            }),
        };
        answer.map_err(|error| {
            if !is_timeout(&error) {
                return format!("The query failed: {error}");
            }
            *silences += 1;
            "No answer in time".to_owned()
        })
    }
}

fn is_timeout(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        io::ErrorKind::TimedOut | io::ErrorKind::WouldBlock
    )
}

fn time_left(deadline: Instant) -> io::Result<Option<Duration>> {
    let left = deadline.saturating_duration_since(Instant::now());
    if left.is_zero() {
        Err(io::ErrorKind::TimedOut.into())
    } else {
        Ok(Some(left))
    }
}

fn answer_to(query: &Message, bytes: &[u8]) -> Option<Message> {
    Message::from_vec(bytes).ok().filter(|answer| {
        // Some servers leave the question out of an error.
        answer.metadata.id == query.metadata.id
            && answer.metadata.message_type == MessageType::Response
            && (answer.queries == query.queries
                || answer.queries.is_empty() && answer.answers.is_empty())
    })
}

fn over_udp(to: SocketAddr, query: &Message) -> io::Result<Message> {
    let local: IpAddr = match to.ip() {
        IpAddr::V4(ip) if ip.is_loopback() => Ipv4Addr::LOCALHOST.into(),
        IpAddr::V6(ip) if ip.is_loopback() => Ipv6Addr::LOCALHOST.into(),
        IpAddr::V4(_) => Ipv4Addr::UNSPECIFIED.into(),
        IpAddr::V6(_) => Ipv6Addr::UNSPECIFIED.into(),
    };
    let socket = UdpSocket::bind((local, 0))?;
    socket.connect(to)?;
    let bytes = query.to_vec().map_err(io::Error::other)?;
    let attempt = || -> io::Result<Message> {
        socket.send(&bytes)?;
        let deadline = Instant::now() + TIMEOUT;
        let mut buffer = [0; 4096];
        loop {
            socket.set_read_timeout(time_left(deadline)?)?;
            let length = socket.recv(&mut buffer)?;
            if let Some(answer) = answer_to(query, &buffer[..length]) {
                return Ok(answer);
            }
        }
    };
    (0..ATTEMPTS)
        .map(|_| attempt())
        .find(|outcome| !outcome.as_ref().is_err_and(is_timeout))
        .unwrap_or_else(|| Err(io::ErrorKind::TimedOut.into()))
}

fn over_tcp(to: SocketAddr, query: &Message) -> io::Result<Message> {
    let mut stream = TcpStream::connect_timeout(&to, TIMEOUT)?;
    let deadline = Instant::now() + TIMEOUT;
    let bytes = query.to_vec().map_err(io::Error::other)?;
    let length = u16::try_from(bytes.len()).map_err(io::Error::other)?;
    stream.write_all(&[&length.to_be_bytes()[..], &bytes].concat())?;
    let mut received = Vec::new();
    loop {
        if let [high, low, rest @ ..] = &received[..]
            && let Some(message) = rest.get(..usize::from(u16::from_be_bytes([*high, *low])))
        {
            return answer_to(query, message)
                .ok_or_else(|| io::Error::other("the answer is malformed"));
        }
        let mut buffer = [0; 4096];
        stream.set_read_timeout(time_left(deadline)?)?;
        match stream.read(&mut buffer)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            length => received.extend(&buffer[..length]),
        }
    }
}
