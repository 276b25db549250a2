//! The answers that control's `script_answer` has set for commands to come.

use std::{
    sync::{Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use eppspec_protocol::{
    command::Command,
    control::action::{ActionError, ErrorCode, ScriptAnswer},
    yaml::suggestion,
};
use eppspec_schemas::ns;
use quick_xml::escape::escape;
use uuid::Uuid;

use crate::{
    interceptor::{Close, Interceptor, Next, Pending, Reply, Request},
    registry::result_text,
    summary::{Gist, decoded},
};

const MAX_WAITING: usize = 1000;
const MAX_DELAY: Duration = Duration::from_secs(600);
/// In given XML, it stands for the command's own.
const CL_TRID: &str = "$clTRID";

#[derive(Default)]
pub(super) struct Script(Mutex<Vec<ScriptAnswer>>);

impl Script {
    fn waiting(&self) -> MutexGuard<'_, Vec<ScriptAnswer>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn add(&self, answer: &ScriptAnswer) -> Result<(), ActionError> {
        let mut waiting = self.waiting();
        // A restore is an update on the wire.
        let names = || {
            Command::NAMES
                .iter()
                .chain(Command::OPERATION_NAMES)
                .copied()
                .filter(|name| *name != "domain.restore")
        };
        let kinds = [
            answer.result.is_some(),
            answer.xml.is_some(),
            answer.hang_up,
        ];
        let kinds = kinds.into_iter().filter(|is_given| *is_given).count();
        let problem = if !names().any(|name| name == answer.command) {
            format!(
                "there is no command `{}`{}",
                answer.command,
                suggestion(&answer.command, names())
            )
        } else if kinds > 1 || kinds == 0 && answer.delay.is_none() {
            "give one of `result`, `xml` and `hang_up`, or a `delay`, or both".into()
        } else if answer
            .result
            .is_some_and(|code| !(1000..3000).contains(&code))
        {
            "a result is from 1000 to 2999".into()
        } else if answer.delay.is_some_and(|delay| delay.to_std() > MAX_DELAY) {
            "a delay is at most 10min".into()
        } else if answer.times == 0 {
            "`times` is at least 1".into()
        } else if waiting.len() >= MAX_WAITING {
            format!("{MAX_WAITING} answers are waiting already: `reset` forgets them")
        } else {
            waiting.push(answer.clone());
            return Ok(());
        };
        Err(ActionError::new(ErrorCode::Invalid, problem))
    }

    pub fn clear(&self) {
        self.waiting().clear();
    }

    /// Uses up the oldest answer that fits.
    fn take(&self, gist: &Gist, registrar: Option<&str>) -> Option<ScriptAnswer> {
        let action = gist.object.map_or(String::new(), |it| format!("{it}.")) + &gist.verb;
        let in_full = gist.operation.as_ref().map(|op| format!("{action}.{op}"));
        let registrar = registrar.or(gist
            .subjects
            .first()
            .filter(|_| action == "login")
            .map(String::as_str));
        let fits = |answer: &ScriptAnswer| {
            let is_named = |name: &String| {
                gist.subjects
                    .iter()
                    .any(|it| it.to_lowercase() == name.to_lowercase())
            };
            (answer.command == action || Some(&answer.command) == in_full.as_ref())
                && (answer.registrar.as_deref()).is_none_or(|id| Some(id) == registrar)
                && answer.name.as_ref().is_none_or(is_named)
        };
        let mut waiting = self.waiting();
        let position = waiting.iter().position(fits)?;
        waiting[position].times -= 1;
        Some(match waiting[position].times {
            0 => waiting.remove(position),
            _ => waiting[position].clone(),
        })
    }

    async fn answer(&self, request: Request, next: Next<'_>) -> Reply {
        let gist = Gist::of(&decoded(request.bytes()));
        let scripted = gist.and_then(|gist| {
            let registrar = request.session.and_then(|session| next.registrar(session));
            Some((self.take(&gist, registrar.as_deref())?, gist.cl_trid))
        });
        let Some((answer, cl_trid)) = scripted else {
            return next.run(request).await;
        };
        let cl_trid = cl_trid.map(|id| escape(id).into_owned());
        let xml = (answer.result.map(|code| response(code, cl_trid.as_deref()))).or(answer
            .xml
            .map(|xml| xml.replace(CL_TRID, &cl_trid.unwrap_or_default())));
        let mut reply = match answer.execute || xml.is_none() && !answer.hang_up {
            true => next.run(request).await,
            false => Reply::default(),
        };
        if let Some(xml) = xml {
            (reply.code, reply.reason) = (answer.result.unwrap_or_else(|| code_in(&xml)), None);
            reply.xml = xml;
            if matches!(reply.code, 1500 | 2500..) {
                reply.close = Close::After;
            }
        } else if answer.hang_up {
            reply.close = Close::Instead;
        }
        tokio::time::sleep(answer.delay.unwrap_or_default().to_std()).await;
        reply
    }
}

impl Interceptor for Script {
    fn exchange<'a>(&'a self, request: Request, next: Next<'a>) -> Pending<'a> {
        Box::pin(self.answer(request, next))
    }

    fn is_idle(&self) -> bool {
        self.waiting().is_empty()
    }
}

fn response(code: u16, cl_trid: Option<&str>) -> String {
    let cl_trid = cl_trid.map_or(String::new(), |id| format!("<clTRID>{id}</clTRID>"));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><epp xmlns="{}"><response><result code="{code}"><msg lang="en">{}</msg></result><trID>{cl_trid}<svTRID>{}</svTRID></trID></response></epp>"#,
        ns::EPP,
        result_text(code),
        Uuid::new_v4()
    )
}

/// 0 for what has none.
fn code_in(xml: &str) -> u16 {
    let code = eppspec_schemas::parse(xml).ok().and_then(|document| {
        let result = document
            .descendants()
            .find(|node| node.has_tag_name((ns::EPP, "result")))?;
        result.attribute("code")?.trim().parse().ok()
    });
    code.unwrap_or(0)
}
