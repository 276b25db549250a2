//! Looking for messages in a registrar's queue.

use std::time::{Duration, Instant};

use eppspec_protocol::command::Poll;

use super::{
    answer::Answer,
    live::{Live, Trouble},
};
use crate::{report::model::FindingKind, scenario::action::Search};

/// A queue that never empties must not hold a scenario for ever.
const MAX_MESSAGES: usize = 20_000;
const PAUSE: Duration = Duration::from_millis(250);

impl Live<'_> {
    pub async fn find_message(
        &mut self,
        session: usize,
        search: &Search,
    ) -> Result<Answer, Trouble> {
        let patience = search
            .timeout
            .map_or(self.server.poll_patience, |timeout| timeout.to_std());
        match self.search(session, Some(search), patience).await? {
            Some(found) => Ok(found),
            None => Err(Trouble::new(
                FindingKind::Expectation,
                format!(
                    "no {} in the queue{}",
                    describe(search),
                    self.others(session, search)
                ),
            )),
        }
    }

    pub async fn ensure_no_message(
        &mut self,
        session: usize,
        search: &Search,
    ) -> Result<Answer, Trouble> {
        match self
            .search(
                session,
                Some(search),
                search
                    .timeout
                    .map_or(Duration::ZERO, |timeout| timeout.to_std()),
            )
            .await?
        {
            Some(found) => Err(Trouble::over(
                &found,
                FindingKind::Expectation,
                format!("the queue holds a {}", describe(search)),
            )),
            None => Ok(Answer::done()),
        }
    }

    pub async fn drain(&mut self, session: usize) -> Result<Answer, Trouble> {
        self.search(session, None, Duration::ZERO).await?;
        self.accounts[self.sessions[session].account]
            .passed_over
            .clear();
        Ok(Answer::done())
    }

    async fn search(
        &mut self,
        session: usize,
        search: Option<&Search>,
        patience: Duration,
    ) -> Result<Option<Answer>, Trouble> {
        let (account, setting, started) =
            (self.sessions[session].account, self.setting, Instant::now());
        let is_it = |answer: &Answer| {
            search
                .is_some_and(|search| is_about(search, answer) && has_text(search, answer, setting))
        };
        if let Some(position) = self.accounts[account].passed_over.iter().position(is_it) {
            return Ok(Some(self.accounts[account].passed_over.remove(position)));
        }
        let mut last_id = None;
        while self.accounts[account].passed_over.len() < MAX_MESSAGES {
            match self.take_message(session, &mut last_id).await? {
                Some(answer) if is_it(&answer) => return Ok(Some(answer)),
                Some(answer) => self.accounts[account].passed_over.push(answer),
                None if started.elapsed() >= patience => return Ok(None),
                None => tokio::time::sleep(PAUSE).await,
            }
        }
        Err(Trouble::new(
            FindingKind::Transport,
            format!("the queue is not empty after {MAX_MESSAGES} messages"),
        ))
    }

    /// Reads and acknowledges the first message.
    async fn take_message(
        &mut self,
        session: usize,
        last_id: &mut Option<String>,
    ) -> Result<Option<Answer>, Trouble> {
        let broken = |answer: &Answer, message: String| {
            Trouble::over(answer, FindingKind::Expectation, message)
        };
        let answer = self
            .send(
                session,
                Poll {
                    op: Some("req".into()),
                    id: None,
                },
            )
            .await?;
        let id = match (
            answer.code(),
            answer
                .response()
                .and_then(|response| response.queue.as_ref()),
        ) {
            (Some(1300), _) => return Ok(None),
            (Some(1301), Some(queue)) => queue.id.clone(),
            _ => {
                return Err(broken(
                    &answer,
                    format!(
                        "polling got {}, expected 1300, or 1301 with a message",
                        answer.outcome
                    ),
                ));
            }
        };
        if last_id.replace(id.clone()).is_some_and(|last| last == id) {
            return Err(broken(
                &answer,
                "a message is still in the queue after it was acknowledged".into(),
            ));
        }
        let acknowledged = self
            .send(
                session,
                Poll {
                    op: Some("ack".into()),
                    id: Some(id),
                },
            )
            .await?;
        if !acknowledged.is_success() {
            return Err(broken(
                &acknowledged,
                format!(
                    "acknowledging a message got {}, expected success",
                    acknowledged.outcome
                ),
            ));
        }
        Ok(Some(answer))
    }

    /// The likeliest wrong wordings: the last few texts about the same thing.
    fn others(&self, session: usize, search: &Search) -> String {
        let mut texts: Vec<&str> = Vec::new();
        let passed_over = self.accounts[self.sessions[session].account]
            .passed_over
            .iter()
            .rev();
        for text in passed_over
            .filter(|answer| mentions(search, answer))
            .filter_map(Answer::message)
        {
            if texts.len() < 5 && !texts.contains(&text) {
                texts.push(text);
            }
        }
        if texts.is_empty() {
            String::new()
        } else {
            format!("; its last were {texts:?}")
        }
    }
}

fn has_text(search: &Search, answer: &Answer, setting: &super::setting::Setting) -> bool {
    let same = |text: &String| {
        answer
            .message()
            .is_some_and(|found| setting.library.requirements.same_message(text, found))
    };
    search.message.is_empty() || search.message.iter().any(same)
}

fn mentions(search: &Search, answer: &Answer) -> bool {
    search.about.is_empty() || {
        let text = answer.text.to_lowercase();
        search
            .about
            .iter()
            .all(|part| text.contains(&*quick_xml::escape::minimal_escape(part.to_lowercase())))
    }
}

fn is_about(search: &Search, answer: &Answer) -> bool {
    let holds = |xpath: &str| {
        answer
            .select(&format!("boolean({xpath})"))
            .is_ok_and(|found| found == ["true"])
    };
    mentions(search, answer)
        && search
            .xpath
            .as_ref()
            .and_then(|xpath| xpath.as_text())
            .is_none_or(holds)
}

fn describe(search: &Search) -> String {
    let mut described = String::from("message");
    if !search.message.is_empty() {
        described += &format!(" \"{}\"", search.message.join("\" or \""));
    }
    if !search.about.is_empty() {
        described += &format!(" about {}", search.about.join(" and "));
    }
    if let Some(xpath) = search.xpath.as_ref().and_then(|xpath| xpath.as_text()) {
        described += &format!(" with {xpath}");
    }
    described
}
