//! Several sessions create one name, or renew one domain from one date. In any order of them, just one succeeds,
//! and a renewal adds its period once.

use std::collections::BTreeMap;
use std::sync::Mutex;

use tokio::time::Instant;

use super::created::{Created, Domain, lock};
use super::user::User;
use crate::measurements::Subject;
use crate::operation::Operation;

/// The create that all registrars are going for, under `None`, and each one's renewal under its id.
#[derive(Default)]
pub(super) struct Contention(Mutex<BTreeMap<Option<String>, Round>>);

struct Round {
    domain: Domain,
    entered: usize,
    ended: usize,
    refused: usize,
    /// Each with its registrar, and the domain as it then is.
    winners: Vec<(String, Domain)>,
}

impl Round {
    /// It takes everyone who comes before the first answer, and at least two.
    fn is_closed(&self) -> bool {
        self.entered > 1 && self.ended > 0
    }

    /// `None` where an answer is missing, so that nothing can be said.
    fn verdict(&self, operation: Operation, period: Option<i64>) -> Option<Option<String>> {
        let (name, command, entered) = (&self.domain.name, operation.name(), self.entered);
        match self.winners.len() {
            0 if self.refused < entered => None,
            1 => Some(period.zip(self.years_added()).and_then(|(asked, added)| {
                (added != asked).then(|| format!("a renewal of {name} for {asked}y added {added}y"))
            })),
            won => Some(Some(format!(
                "{won} of {entered} like {command} commands for {name} succeeded"
            ))),
        }
    }

    /// By the winner's answer.
    fn years_added(&self) -> Option<i64> {
        let term = self.winners.first()?.1.expiry()? - self.domain.expiry()?;
        Some((f64::from(term.get_days()) / 365.25).round() as i64)
    }
}

impl Contention {
    /// Enters a create or a renewal. `false` if the present round is closed and has yet to end.
    pub async fn enter(
        &self,
        user: &mut User<'_>,
        created: &mut Created,
        operation: Operation,
        due: Option<Instant>,
    ) -> bool {
        let (generator, own) = (user.generator, user.session.account.registrar.id.clone());
        let key = (operation == Operation::DomainRenew).then(|| own.clone());
        let domain = {
            let mut rounds = lock(&self.0);
            let round = rounds.entry(key.clone()).or_insert_with(|| {
                let renewed = key.as_ref().and(created.renewable());
                let renewed = renewed.and_then(|position| created.domains.remove(position));
                Round {
                    domain: renewed.unwrap_or_else(|| {
                        Domain::unrenewable(generator.setting.naming.fresh_domain())
                    }),
                    entered: 0,
                    ended: 0,
                    refused: 0,
                    winners: Vec::new(),
                }
            });
            if round.is_closed() {
                return false;
            }
            round.entered += 1;
            round.domain.clone()
        };
        let (expiry, renewals, has_lost): (_, _, fn(u16) -> bool) = match &domain.term {
            // The RFC does not say which code a stale date gets.
            Some((expiry, renewals)) => (expiry.as_str(), renewals - 1, |code| {
                matches!(code, 2004 | 2005 | 2105 | 2304 | 2306)
            }),
            None => ("", generator.setting.renewals, |code| code == 2302),
        };
        let exchange = created
            .transform(user, (operation, &domain.name, expiry), due, has_lost)
            .await;
        let mut rounds = lock(&self.0);
        let Some(mut round) = rounds.remove(&key) else {
            return true;
        };
        round.ended += 1;
        match exchange {
            Some(won) if won.outcome.is_success() => round
                .winners
                .push((own, Domain::after(&won, &domain.name, renewals))),
            Some(lost) => round.refused += usize::from(lost.outcome.code().is_some_and(has_lost)),
            None => {}
        }
        if !round.is_closed() || round.ended < round.entered {
            rounds.insert(key, round);
            return true;
        }
        if let Some(fault) = round.verdict(operation, generator.setting.renewal_years) {
            generator.measurements().examine(Subject::Races, fault);
        }
        if let Some((registrar, domain)) = outcome(key, round) {
            generator.common.arrivals.add(registrar, domain);
        }
        true
    }

    /// Ends the open rounds, and returns their domains with their registrars.
    pub fn end(&self) -> impl Iterator<Item = (String, Domain)> {
        let rounds = std::mem::take(&mut *lock(&self.0));
        rounds
            .into_iter()
            .filter_map(|(key, round)| outcome(key, round))
    }
}

/// Who has the domain after a round, if anybody.
fn outcome(renewer: Option<String>, round: Round) -> Option<(String, Domain)> {
    let is_certain = round.winners.len() == 1 && round.refused + 1 == round.entered;
    match round.winners.into_iter().next() {
        Some(winner) if is_certain => Some(winner),
        winner => {
            let registrar = winner.map(|(registrar, _)| registrar).or(renewer)?;
            Some((registrar, Domain::unrenewable(round.domain.name)))
        }
    }
}
