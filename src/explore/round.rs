//! One round: fresh objects, some moves, the readings that the laws need after each, and clean-up.

use std::{collections::HashMap, sync::Arc, time::Instant};

use eppspec_protocol::{
    control::action::Action,
    yaml::{Node, Place},
};
use serde_json::{Value, json};

use super::{
    Ground,
    history::{Failure, History, Played, session_name},
    moves::Player,
    pool::Pool,
    spelling::Spelling,
    step::Step,
};
use crate::{
    checks::{
        Harm, Observation, ObservationKind, Rule, Symptom,
        laws::{Fields, Kind, Law},
    },
    client::{
        AccountNeed, Answer, Client, Outcome, Session, Trouble, TroubleKind, cleanup, control,
        together,
    },
    names::{Names, transaction_id},
    steps::{Record, ScenarioResult},
    verdict::essence,
};

const MOVES: usize = 70;
/// How many neighbours of a changed object are read.
const NEIGHBOURS: usize = 2;
/// The results by which a server blames itself.
const FAILURES: [u16; 2] = [2400, 2500];
const NO_SUCH_OBJECT: u16 = 2303;

fn has_failed(answer: &Answer) -> bool {
    answer.code().is_some_and(|code| FAILURES.contains(&code))
}

/// Why a round ends before its last move.
enum Stop {
    /// The commands are spent, or the user has had enough.
    Spent,
    Trouble(Trouble, String),
}

type Flow<T = ()> = Result<T, Stop>;

pub struct Round<'a> {
    ground: &'a Ground<'a>,
    player: &'a mut Player,
    client: Client<'a>,
    /// Why there are no accounts.
    unopened: Option<Trouble>,
    record: Record<'a>,
    names: Names,
    pool: Pool,
    history: History,
    captured: HashMap<String, String>,
    /// How many exchanges it may have, clean-up included.
    allowance: usize,
    /// Where the current move starts in the history.
    move_start: usize,
    /// The answer to the last `domain.create` that failed.
    refusal: Option<Arc<Answer>>,
    has_domains: bool,
    /// The first message of the last queue that was polled is about this exploration's objects.
    owns_message: bool,
}

impl<'a> Round<'a> {
    pub async fn new(ground: &'a Ground<'a>, player: &'a mut Player, allowance: usize) -> Self {
        let target = &ground.server.target;
        let mut names = Names::new((&ground.setting.target).into());
        let mut client = Client::new(ground.server);
        let opened = control::open_accounts(
            &mut client,
            &vec![AccountNeed::default(); ground.offer.registrars],
        )
        .await;
        let pool = Pool::new(&ground.offer, target.zone(), &client.accounts, &mut names);
        player.made.extend(
            pool.variables
                .iter()
                .map(|variable| variable.value.to_lowercase()),
        );
        Self {
            ground,
            player,
            client,
            unopened: opened.err(),
            record: Record::new(ground.setting, &ground.sv_trids),
            names,
            history: History::new(&ground.offer),
            pool,
            captured: HashMap::new(),
            allowance,
            move_start: 0,
            refusal: None,
            has_domains: false,
            owns_message: false,
        }
    }

    pub async fn play(
        mut self,
        mut result: ScenarioResult,
        uses_control: bool,
    ) -> (ScenarioResult, History) {
        let (started, nowhere) = (Instant::now(), Place::default());
        let mut is_responsive = true;
        match self.moves(uses_control).await {
            Err(Stop::Trouble(Trouble::Skipped(reason), _)) => result.skip_reason = Some(reason),
            Err(Stop::Trouble(
                Trouble::Failed {
                    kind,
                    message,
                    answer,
                },
                action,
            )) => {
                is_responsive = kind != TroubleKind::Session;
                let action = if is_responsive { &action } else { "session" };
                let cause = essence(&format!("{action}: {message}"));
                // As a standing check's, so that a baseline knows it in any round.
                let kind = if kind == TroubleKind::Transport {
                    ObservationKind::Standing
                } else {
                    kind.into()
                };
                self.record.failures.push(Observation {
                    symptom: Symptom::about(Harm::Crash, &cause),
                    cause,
                    rule: Rule::must(Law::Answered.text(), Law::Answered.section()),
                    exchange: answer.and_then(|answer| answer.exchange),
                    ..Observation::new(kind, &nowhere, message)
                });
                self.note_failures();
            }
            Ok(()) | Err(Stop::Spent) => {}
        }
        self.record.has_worked = self.has_domains;
        // Without a domain, little has been tried, and that must not read as a pass.
        if let Some(refusal) = self.refusal.take().filter(|_| !self.has_domains) {
            let message = format!("no domain could be created: got {}", refusal.outcome);
            let failure = Observation::new(ObservationKind::Standing, &nowhere, message);
            self.record.failures.push(Observation {
                cause: "no domain could be created".into(),
                exchange: refusal.exchange,
                symptom: Symptom::about(Harm::Refused, "no domain"),
                ..failure
            });
        }
        if self.record.failures.iter().any(Observation::may_be_outage) {
            self.ground.server.check_health().await;
        }
        let outage = self.ground.server.outage();
        for failure in cleanup::run(&mut self.client, is_responsive && outage.is_none()).await {
            self.record.warnings.push(Observation::new(
                ObservationKind::Control,
                &nowhere,
                failure,
            ));
        }
        self.record.take_exchanges(&mut self.client, &nowhere);
        result.duration_ms = started.elapsed().as_millis() as u64;
        let generated = self
            .pool
            .variables
            .iter()
            .map(|variable| variable.value.clone())
            .collect();
        let mut result =
            self.record
                .into_result(result, &self.client, self.names.secrets(), generated);
        if outage.is_some() {
            self.history.failures.clear();
            result.excuse(Observation::may_be_outage, "then the server went away");
        }
        self.history.learn_names(&self.pool);
        (result, self.history)
    }

    async fn moves(&mut self, uses_control: bool) -> Flow {
        let (ground, offer) = (self.ground, &self.ground.offer);
        if let Some(trouble) = self.unopened.take() {
            return Err(Stop::Trouble(trouble, "sessions".into()));
        }
        for session in 0..2 * offer.registrars {
            let mut own = Session::new(
                session_name(session, offer.registrars),
                session % offer.registrars,
            );
            if session >= offer.registrars && !offer.extensions.is_empty() {
                own.automatic = Some(Node::from(&json!({"also": offer.extensions})));
            }
            self.client.add_session(own);
        }
        self.check_all().await?;
        // The last of each kind is left for the moves to create.
        for at in 0..self.pool.objects.len() {
            let kind = self.pool.objects[at].kind;
            let later = self.pool.objects[at + 1..]
                .iter()
                .filter(|other| other.kind == kind)
                .count();
            for is_plain in [self.player.below(3) > 0, true] {
                if later > usize::from(kind == Kind::Host) && !self.pool.objects[at].exists() {
                    let steps = self.player.create(offer, &mut self.pool, at, is_plain);
                    self.make_move(steps).await?;
                }
            }
        }
        let locks = [Kind::Contact, Kind::Domain].map(|kind| offer.transfer_lock(kind));
        for lock in locks.into_iter().flatten().filter(|_| offer.moves_clock) {
            let wait = |by| Step::new(0, "registry.advance_clock", json!({"by": by}));
            self.make_move(vec![wait(lock), wait("1d")]).await?;
        }
        for _ in 0..MOVES {
            let is_valid = |step: &Step| ground.is_valid(step);
            let steps = self
                .player
                .next(offer, &mut self.pool, uses_control, &is_valid);
            self.make_move(steps).await?;
        }
        self.read_all().await?;
        let last = self.player.last(offer, &mut self.pool, uses_control);
        self.make_move(last).await
    }

    async fn make_move(&mut self, steps: Vec<Step>) -> Flow {
        self.move_start = self.history.steps.len();
        for group in steps.split_inclusive(|step| !step.with_next) {
            let step = &group[0];
            // Messages that were there before are somebody's.
            if step.verb() == "ack" && !self.owns_message {
                continue;
            }
            let mut answers = self.try_to_send(group).await?;
            let parts = step.parts();
            let is_plain_write = step.spelling == Spelling::Usual && !step.is_query();
            if group.len() == 1 && (parts.len() > 1 || is_plain_write) && has_failed(&answers[0]) {
                // A second try would hide that the first took effect.
                self.read_after(group, false).await?;
                if parts.len() > 1 && self.one_fails_alone(parts).await? {
                    continue;
                }
                answers = self.try_to_send(group).await?;
            }
            // The usual spelling shows whether the other was the reason, and a second try whether a failure lasts.
            if let ([answer], None) = (&answers[..], step.control())
                && (has_failed(answer) || !answer.is_success() && step.spelling != Spelling::Usual)
            {
                answers = self
                    .try_to_send(&[Step {
                        spelling: Spelling::Usual,
                        ..step.clone()
                    }])
                    .await?;
            }
            if step.action == "logout" && answers[0].is_success() {
                self.client.disconnect(step.session).await;
            }
            if step.control() == Some("advance_clock") {
                self.check_all().await?;
            }
            if step.control().is_some() {
                self.read_all().await?;
            } else if !step.is_query() {
                let sent = &self.history.steps[self.history.steps.len() - group.len()..];
                let sent: Vec<_> = sent.iter().map(|played| played.step.clone()).collect();
                self.read_after(&sent, answers.iter().any(|answer| answer.is_success()))
                    .await?;
            }
        }
        Ok(())
    }

    /// So that one defect has one cause, whatever else its command held.
    async fn one_fails_alone(&mut self, parts: Vec<Step>) -> Flow<bool> {
        for part in parts.chunks(1) {
            let mut answers = self.try_to_send(part).await?;
            if has_failed(&answers[0]) {
                answers = self.try_to_send(part).await?;
            }
            self.read_after(part, answers[0].is_success()).await?;
            if has_failed(&answers[0]) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Reads what the steps were about; after a success, also what they name, some neighbours and a bystander.
    async fn read_after(&mut self, steps: &[Step], has_succeeded: bool) -> Flow {
        let mut wanted: Vec<_> = steps
            .iter()
            .filter_map(|step| self.pool.position(step.subject()?))
            .collect();
        if let Some(&subject) = wanted.first().filter(|_| has_succeeded) {
            let is_create = steps[0].verb() == "create";
            let is_named = |at: &usize| {
                steps
                    .iter()
                    .any(|step| step.mentions(&self.pool.objects[*at].name))
            };
            let named: Vec<_> = (0..self.pool.objects.len())
                .filter(|at| !is_create && is_named(at) && !wanted.contains(at))
                .collect();
            wanted.extend(named.into_iter().take(NEIGHBOURS));
            let mut neighbours = self.pool.neighbours(subject);
            let reaches_far = matches!(steps[0].verb(), "approve" | "delete")
                || steps[0].fields["chg"]["name"].is_string();
            for _ in 0..(if reaches_far {
                2 * NEIGHBOURS
            } else {
                usize::from(is_create)
            })
            .min(neighbours.len())
            {
                wanted.push(neighbours.swap_remove(self.player.below(neighbours.len())));
            }
            let bystander = self.player.below(2 * self.pool.objects.len());
            wanted.extend(
                self.pool
                    .objects
                    .get(bystander)
                    .filter(|object| object.exists())
                    .map(|_| bystander),
            );
        }
        self.read_these(wanted).await
    }

    async fn read_all(&mut self) -> Flow {
        let existing = (0..self.pool.objects.len()).filter(|at| self.pool.objects[*at].exists());
        self.read_these(existing.collect()).await
    }

    /// Domains first, since what they refer to tells what must be linked.
    async fn read_these(&mut self, mut positions: Vec<usize>) -> Flow {
        positions.sort_by_key(|at| (self.pool.objects[*at].kind != Kind::Domain, *at));
        positions.dedup();
        for at in positions {
            self.read(at).await?;
        }
        Ok(())
    }

    /// As the sponsor, whoever that has become.
    async fn read(&mut self, at: usize) -> Flow {
        let (object, count) = (self.pool.objects[at].clone(), self.ground.offer.registrars);
        let mut untried: Vec<_> = (0..count)
            .filter(|account| *account != object.sponsor)
            .collect();
        let mut reader = object.sponsor;
        loop {
            let answer = self
                .try_to_send(&[object.step(reader, "info", json!({}))])
                .await?
                .remove(0);
            let body = answer
                .document()
                .and_then(|document| document.root_element().first_element_child());
            let shown = body.filter(|_| answer.is_success()).map(Fields::shown);
            let sponsor = shown
                .as_ref()
                .and_then(|shown| shown.first("clID"))
                .map(|name| self.ground.setting.rules.login_of(name));
            let has_it = |account: &usize| {
                Some(self.client.accounts[*account].registrar.id.to_lowercase()) == sponsor
            };
            let next = match shown {
                Some(_) => untried.iter().position(has_it),
                None => (answer.code() != Some(NO_SUCH_OBJECT) && object.exists())
                    .then(|| untried.len().checked_sub(1))
                    .flatten(),
            };
            match next {
                Some(position) => reader = untried.remove(position),
                None => {
                    if shown.is_some() {
                        self.pool.objects[at].sponsor = reader;
                        self.has_domains |= object.kind == Kind::Domain;
                    } else if object.exists() {
                        self.try_to_send(&[object.own("check", json!({}))]).await?;
                    }
                    self.pool.objects[at].shown = shown;
                    return Ok(());
                }
            }
        }
    }

    /// Shows the laws which names are free.
    async fn check_all(&mut self) -> Flow {
        for kind in [Kind::Contact, Kind::Domain, Kind::Host] {
            let free = self.pool.of_kind(kind).filter(|object| !object.exists());
            let names: Vec<_> = free.map(|object| object.name.clone()).collect();
            // No registry takes fewer at once.
            for names in names.chunks(4) {
                self.try_to_send(&[Step::new(
                    0,
                    format!("{kind}.check"),
                    json!({kind.key(): names}),
                )])
                .await?;
            }
        }
        Ok(())
    }

    async fn try_to_send(&mut self, steps: &[Step]) -> Flow<Vec<Arc<Answer>>> {
        let objects = self
            .pool
            .objects
            .iter()
            .filter(|object| object.exists())
            .count();
        if self.record.exchanges() + self.ground.reserve(objects + 1) >= self.allowance
            || self.ground.must_stop()
        {
            return Err(Stop::Spent);
        }
        self.send(steps).await
    }

    async fn send(&mut self, steps: &[Step]) -> Flow<Vec<Arc<Answer>>> {
        let answered = self.exchange(steps).await;
        self.record
            .take_exchanges(&mut self.client, &Place::default());
        for (at, step) in steps.iter().enumerate() {
            let answer = answered.as_ref().ok().and_then(|answers| answers.get(at));
            let has_succeeded = answer.is_some_and(|answer| answer.is_success());
            let step = &answer
                .and_then(|answer| self.with_assigned_id(step, answer))
                .unwrap_or_else(|| step.clone());
            self.history.steps.push(Played {
                step: Step {
                    gets_no_answer: answer
                        .is_some_and(|answer| matches!(answer.outcome, Outcome::Closed(_))),
                    ..step.clone()
                },
                has_succeeded,
                move_start: self.move_start,
            });
            answer
                .into_iter()
                .for_each(|answer| self.follow(step, answer));
        }
        self.note_failures();
        answered.map_err(|trouble| Stop::Trouble(trouble, steps[0].action.clone()))
    }

    /// A create as it reads once the server has chosen another id.
    fn with_assigned_id(&mut self, step: &Step, answer: &Answer) -> Option<Step> {
        const GIVEN: &str = "//contact:creData/contact:id";
        let asked = step.subject().filter(|_| step.action == "contact.create")?;
        let given = answer.select(GIVEN).ok()?.pop()?.trim().to_owned();
        let variable =
            (!given.eq_ignore_ascii_case(asked)).then(|| self.pool.assign_id(asked, &given))??;
        let mut step = step.clone().capturing(&variable, GIVEN);
        step.fields["id"] = json!(given);
        Some(step)
    }

    fn follow(&mut self, step: &Step, answer: &Arc<Answer>) {
        if let Some((variable, xpath)) = &step.capture {
            let found = answer
                .select(xpath)
                .unwrap_or_default()
                .into_iter()
                .next()
                .unwrap_or_default();
            self.captured
                .insert(format!("{{{{ {variable} }}}}"), found.trim().to_owned());
        }
        if step.verb() == "req" {
            let text = answer.text().to_lowercase();
            let is_named = self.player.made.iter().any(|value| text.contains(value));
            self.owns_message = answer.message().is_some()
                && (is_named || self.client.account_of(step.session).provisioned);
        }
        if answer.is_success() {
            let hands_over = step.verb() == "approve"
                || step.verb() == "request" && answer.text().contains("Approved<");
            self.pool.follow(
                step,
                step.session % self.ground.offer.registrars,
                hands_over,
            );
        } else if step.action == "domain.create" {
            self.refusal = Some(answer.clone());
        }
    }

    /// Marks where each new failure came, for shrinking.
    fn note_failures(&mut self) {
        for position in self.history.failures.len()..self.record.failures.len() {
            self.history.failures.push(Failure {
                position,
                steps: self.history.steps.len(),
            });
        }
    }

    async fn exchange(&mut self, steps: &[Step]) -> Result<Vec<Arc<Answer>>, Trouble> {
        let mistake = |error: &dyn ToString| Trouble::new(TroubleKind::Input, error.to_string());
        if let Some(name) = steps[0].control() {
            let mut fields = steps[0].fields.clone();
            fields["action"] = json!(name);
            let action: Action = serde_json::from_value(fields).map_err(|error| mistake(&error))?;
            return Ok(vec![control::send(&mut self.client, &action).await?]);
        }
        let mut requests = Vec::new();
        for mut step in steps.iter().cloned() {
            fill_in(&mut step.fields, &self.captured);
            let request = step.request(&self.client.server.target, transaction_id());
            requests.push((step.session, request.map_err(|error| mistake(&error))?));
        }
        if requests.len() > 1 {
            return together::send(&mut self.client, requests).await;
        }
        let (session, request) = requests.remove(0);
        Ok(vec![self.client.send_request(session, request).await?])
    }
}

fn fill_in(value: &mut Value, captured: &HashMap<String, String>) {
    match value {
        Value::Object(fields) => fields
            .values_mut()
            .for_each(|field| fill_in(field, captured)),
        Value::String(text) => captured
            .get(text)
            .into_iter()
            .for_each(|found| text.clone_from(found)),
        _ => {}
    }
}
