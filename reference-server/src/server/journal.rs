//! The latest exchanges, for the control page.

use std::{
    collections::VecDeque,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use jiff::Timestamp;
use serde_json::{Value, json};

use crate::{
    interceptor::{Content, Interceptor, Next, Pending, Reply, Request},
    summary::Summary,
};

const MAX_ENTRIES: usize = 200;
const MAX_BYTES: usize = 8 << 20;

/// As it passed: reading and masking wait until somebody looks.
struct Entry {
    number: u64,
    at: Timestamp,
    connection: u64,
    registrar: Option<String>,
    content: Content,
    reply: Reply,
    bytes: usize,
}

#[derive(Default)]
struct Entries {
    latest: VecDeque<Arc<Entry>>,
    count: u64,
    bytes: usize,
}

pub(super) struct Journal {
    entries: Mutex<Entries>,
    /// Keeping it costs a busy server a good part of its time.
    is_kept: AtomicBool,
}

impl Journal {
    /// One that is not kept from the start is kept from the first look at it.
    pub fn new(from_the_start: bool) -> Self {
        Self {
            entries: Mutex::default(),
            is_kept: from_the_start.into(),
        }
    }

    fn entries(&self) -> MutexGuard<'_, Entries> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn pass_on(&self, request: Request, next: Next<'_>) -> Reply {
        let registrar = request.session.and_then(|session| next.registrar(session));
        let (connection, content) = (request.connection.id, request.content.clone());
        let received = request.bytes().len();
        let reply = next.run(request).await;
        let mut entries = self.entries();
        let bytes = received + reply.xml.len();
        entries.count += 1;
        entries.bytes += bytes;
        let entry = Entry {
            number: entries.count,
            at: Timestamp::now(),
            connection,
            registrar,
            content,
            reply: reply.clone(),
            bytes,
        };
        entries.latest.push_back(entry.into());
        while entries.latest.len() > MAX_ENTRIES || entries.bytes > MAX_BYTES {
            let oldest = entries.latest.pop_front();
            entries.bytes -= oldest.map_or(0, |entry| entry.bytes);
        }
        reply
    }

    /// Those with a higher number, the oldest first.
    pub fn after(&self, number: u64) -> Value {
        self.is_kept.store(true, Relaxed);
        let (latest, count) = {
            let entries = self.entries();
            (entries.latest.clone(), entries.count)
        };
        let shown = latest
            .iter()
            .filter(|entry| entry.number > number)
            .map(|entry| {
                let mut shown = json!(Summary::new(&entry.content, &entry.reply));
                (shown["number"], shown["at"]) = (json!(entry.number), json!(entry.at));
                (shown["connection"], shown["registrar"]) =
                    (json!(entry.connection), json!(entry.registrar));
                shown
            });
        json!({"count": count, "exchanges": Vec::from_iter(shown)})
    }
}

impl Interceptor for Journal {
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a> {
        Box::pin(self.pass_on(request, next))
    }

    fn is_idle(&self) -> bool {
        !self.is_kept.load(Relaxed)
    }
}
