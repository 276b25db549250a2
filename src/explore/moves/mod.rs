//! Chooses what to try next. A move is a command or a few, aimed at a corner: what is there already, what is not,
//! the same again, one field alone, a limit, a stranger.

mod common;
mod contacts;
mod domains;
mod extensions;
mod hosts;
mod races;
mod transfers;
mod twists;
mod updates;
mod values;

use std::collections::HashMap;

use serde_json::json;

use super::{
    offer::Offer,
    pool::{Object, Pool},
    step::Step,
};
use crate::checks::laws::Kind;

/// Of so many moves that come to mind, the least tried is made.
const CANDIDATES: usize = 24;

/// How the moves begin that show the worst defects. Among moves tried equally often, they go first.
const GRAVE: [&str; 8] = [
    "lock",
    "stranger",
    "authInfo",
    "delete",
    "race renew",
    "transfer third",
    "transfer gaining",
    "transfer losing",
];

/// What it is called, for counting, and its steps.
type Move = (String, Vec<Step>);
type Maker = fn(&mut Dice, &Object) -> Option<Move>;

/// Each kind of move, with its weight.
const MOVES: &[(u32, Maker)] = &[
    (5, common::statuses),
    (4, common::lock),
    (4, common::auth_info),
    (2, common::delete),
    (3, common::stranger),
    (2, common::look),
    (2, common::misnamed),
    (1, common::session),
    (2, common::create_again),
    (10, contacts::update),
    (5, domains::contacts),
    (5, domains::nameservers),
    (4, domains::dnssec),
    (4, domains::renew),
    (3, domains::control),
    (7, hosts::addresses),
    (4, hosts::rename),
    (6, transfers::transfer),
    (3, races::race),
    (8, updates::combined),
    (1, domains::restore_anyhow),
    (3, extensions::fee),
];

/// What a move is made from.
struct Dice<'a> {
    random: &'a mut fastrand::Rng,
    offer: &'a Offer,
    pool: &'a mut Pool,
    uses_control: bool,
}

impl Dice<'_> {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        self.random.choice(choices).cloned()
    }

    /// One of these names for the variants of a move.
    fn way(&mut self, ways: &[&'static str]) -> &'static str {
        self.pick(ways).unwrap_or_default()
    }

    fn percent(&mut self, chance: u32) -> bool {
        self.random.u32(..100) < chance
    }

    fn object(&mut self, kind: Kind, suits: impl Fn(&Object) -> bool) -> Option<Object> {
        let suiting: Vec<_> = self
            .pool
            .of_kind(kind)
            .filter(|object| suits(object))
            .collect();
        self.random.choice(suiting).cloned()
    }

    /// An account other than these.
    fn other_than(&mut self, accounts: &[usize]) -> Option<usize> {
        let others: Vec<_> = (0..self.offer.registrars)
            .filter(|account| !accounts.contains(account))
            .collect();
        self.pick(&others)
    }

    fn create(&mut self, object: &Object, is_plain: bool) -> Move {
        let (name, mut steps) = match object.kind {
            Kind::Contact => contacts::create(self, object, is_plain),
            Kind::Domain => domains::create(self, object, is_plain),
            Kind::Host => hosts::create(self, object, is_plain),
        };
        if self.offer.creates_without_secret
            && let Some(given) = steps[0].fields.get_mut("auth_info")
        {
            let secret = std::mem::replace(given, json!(""));
            steps.push(object.own("update", json!({"chg": {"auth_info": secret}})));
        }
        (name, steps)
    }

    fn any_move(&mut self, object: &Object) -> Option<Move> {
        if !object.exists() && self.percent(90) {
            return self.percent(30).then(|| self.create(object, false));
        }
        let mut left = self
            .random
            .u32(..MOVES.iter().map(|(weight, _)| weight).sum::<u32>());
        let (_, make) = MOVES.iter().find(|(weight, _)| {
            let is_it = left < *weight;
            left = left.saturating_sub(*weight);
            is_it
        })?;
        make(self, object)
    }
}

/// Lasts the whole exploration, and remembers what it has tried.
pub struct Player {
    /// The names that the rounds have made up, in lower case.
    pub made: Vec<String>,
    random: fastrand::Rng,
    /// How often each move was made on an object that was free to change.
    moves: HashMap<String, u32>,
    /// How often each was made in each state.
    pairs: HashMap<(String, String), u32>,
}

impl Player {
    pub fn new(seed: u64) -> Self {
        Self {
            random: fastrand::Rng::with_seed(seed),
            made: Vec::new(),
            moves: HashMap::new(),
            pairs: HashMap::new(),
        }
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.random.usize(..count.max(1))
    }

    /// How many pairs of a move and a state have been tried.
    pub fn pairs(&self) -> usize {
        self.pairs.len()
    }

    pub fn create(
        &mut self,
        offer: &Offer,
        pool: &mut Pool,
        at: usize,
        is_plain: bool,
    ) -> Vec<Step> {
        let object = pool.objects[at].clone();
        Dice {
            random: &mut self.random,
            offer,
            pool,
            uses_control: false,
        }
        .create(&object, is_plain)
        .1
    }

    /// For the end of a round, since the laws know less of the registry afterwards.
    pub fn last(&mut self, offer: &Offer, pool: &mut Pool, uses_control: bool) -> Vec<Step> {
        let mut dice = Dice {
            random: &mut self.random,
            offer,
            pool,
            uses_control,
        };
        extensions::application(&mut dice).unwrap_or_default()
    }

    pub fn next(
        &mut self,
        offer: &Offer,
        pool: &mut Pool,
        uses_control: bool,
        is_valid: &dyn Fn(&Step) -> Option<bool>,
    ) -> Vec<Step> {
        let mut dice = Dice {
            random: &mut self.random,
            offer,
            pool,
            uses_control,
        };
        // A frozen object would answer every move alike.
        let at = dice.random.usize(..dice.pool.objects.len());
        let object = dice.pool.objects[at].clone();
        if let Some(steps) = common::release(&mut dice, &object) {
            return steps;
        }
        let mut candidates = Vec::new();
        while candidates.len() < CANDIDATES {
            let kind = dice.pick(&[
                Kind::Domain,
                Kind::Domain,
                Kind::Domain,
                Kind::Contact,
                Kind::Contact,
                Kind::Host,
                Kind::Host,
            ]);
            let Some(object) = kind.and_then(|kind| dice.object(kind, |_| true)) else {
                continue;
            };
            if let Some((name, steps)) = dice.any_move(&object) {
                let pair = (format!("{} {name}", object.kind), object.state());
                let is_frozen = object.is_frozen()
                    && !name.starts_with("create")
                    && !name.starts_with("decide");
                let count = |counts: Option<&u32>| counts.copied().unwrap_or_default();
                // A frozen object gets its turn once in a while.
                let handicap = if is_frozen { dice.random.u32(..40) } else { 0 };
                // A race is lost by chance, so it is run more often.
                let weight = if name.starts_with("race") { 2 } else { 4 };
                let tried = weight * count(self.moves.get(&pair.0))
                    + 2 * count(self.pairs.get(&pair))
                    + handicap
                    + u32::from(!GRAVE.iter().any(|start| name.starts_with(start)));
                candidates.push((tried, pair, is_frozen, steps));
            }
        }
        let least = (0..CANDIDATES).min_by_key(|at| candidates[*at].0);
        let (_, pair, is_frozen, mut steps) = candidates.swap_remove(least.unwrap_or_default());
        *self.moves.entry(pair.0.clone()).or_default() += u32::from(!is_frozen);
        *self.pairs.entry(pair).or_default() += 1;
        twists::apply(&mut dice, &mut steps, is_valid);
        steps
    }
}

/// A move of one step.
fn one(family: &str, way: &str, step: Step) -> Option<Move> {
    Some((format!("{family} {way}"), vec![step]))
}
