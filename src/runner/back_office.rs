//! Control steps, and the accounts that a scenario gets.

use eppspec_protocol::{
    control::{
        self,
        action::{
            Action, ClockReading, ErrorCode, PreviousPolicy, ProvisionRegistrar, Provisioned,
            SetPolicy,
        },
    },
    target::{Pem, Registrar},
};

use super::{
    answer::Answer,
    live::{Account, Live, Trouble},
    rehearsal::AccountNeed,
};
use crate::report::model::FindingKind;

impl Live<'_> {
    pub async fn control(&mut self, action: &Action) -> Result<Answer, Trouble> {
        if matches!(action, Action::AdvanceClock(_) | Action::Reset(_)) {
            // They would time out during the jump, and count against the registrar's limit until then.
            for session in 0..self.sessions.len() {
                if self.sessions[session].automatic.is_some() {
                    self.log_out(session).await;
                }
            }
        }
        let client = self
            .server
            .control
            .as_ref()
            .ok_or_else(|| Trouble::Skipped("the target has no control".into()))?;
        let mut answer = match client.send(action).await {
            Ok(json) => {
                self.follow_control(action, &json);
                Answer::of_control(&json)
            }
            Err(control::Error::Action(error)) if error.code == ErrorCode::Unsupported => {
                return Err(Trouble::Skipped(format!(
                    "the target's control does not support this `{}`: {}",
                    action.name(),
                    error.message
                )));
            }
            Err(control::Error::Action(error)) => Answer::of_refusal(error),
            Err(error) => return Err(Trouble::new(FindingKind::Control, error)),
        };
        if let Action::ProvisionRegistrar(account) = action {
            self.record.secrets.push(account.password.clone());
            self.record.secrets.extend(
                answer
                    .select("//key")
                    .unwrap_or_default()
                    .iter()
                    .flat_map(|key| key.lines())
                    .map(String::from),
            );
        }
        answer.exchange = Some(self.record.exchange(
            "control",
            serde_json::to_string(action).ok(),
            Some(answer.text.clone()),
        ));
        Ok(answer)
    }

    fn follow_control(&mut self, action: &Action, json: &serde_json::Value) {
        use serde::Deserialize;
        match action {
            Action::AdvanceClock(_) | Action::Clock(_) => {
                if let Ok(reading) = ClockReading::deserialize(json) {
                    self.world.facts().clock_offset = self.server.note_clock(reading.now);
                }
            }
            Action::SetPolicy(_) => {
                self.policy_to_restore
                    .extend(PreviousPolicy::deserialize(json).map(|was| SetPolicy {
                        values: was.previous,
                    }))
            }
            Action::ProvisionRegistrar(account) => {
                self.add_provisioned(account, Provisioned::deserialize(json).ok())
            }
            Action::UpdateRegistrar(update) => {
                for Account { registrar, .. } in self
                    .accounts
                    .iter_mut()
                    .filter(|account| account.registrar.id == update.registrar)
                {
                    registrar.dnssec = update.dnssec.unwrap_or(registrar.dnssec);
                    registrar.gov = update.gov.unwrap_or(registrar.gov);
                }
            }
            Action::RemoveRegistrar(removed) => {
                self.accounts
                    .iter_mut()
                    .filter(|account| account.registrar.id == removed.registrar)
                    .for_each(|account| account.provisioned = false);
            }
            _ => {}
        }
    }

    fn add_provisioned(&mut self, asked: &ProvisionRegistrar, given: Option<Provisioned>) {
        let (id, cert, key) = given.map_or((asked.id.clone(), None, None), |given| {
            (given.id, given.cert, given.key)
        });
        let mut registrar = Registrar::new(id, asked.password.as_str());
        (registrar.cert, registrar.key) = (
            cert.map(|pem| Pem::Text(pem.into())),
            key.map(|pem| Pem::Text(pem.into())),
        );
        [registrar.dnssec, registrar.edu, registrar.gov] =
            accreditations(asked).map(|held| held.unwrap_or(false));
        self.accounts.push(Account {
            registrar,
            provisioned: true,
            passed_over: Vec::new(),
        });
    }

    /// Makes or borrows one account for each need, in order.
    pub async fn open_accounts(&mut self, needs: &[AccountNeed]) -> Result<(), Trouble> {
        if !self.server.provisions() {
            let lent = lend(needs, &self.server.target.registrars).map_err(Trouble::Skipped)?;
            self.accounts
                .extend(lent.into_iter().map(|registrar| Account {
                    registrar: registrar.clone(),
                    provisioned: false,
                    passed_over: Vec::new(),
                }));
            return Ok(());
        }
        for need in needs {
            let (id, password) = {
                let names = &mut self.world.facts().names;
                (names.registrar_id(), names.password())
            };
            let answer = self
                .control(&Action::ProvisionRegistrar(ProvisionRegistrar {
                    id,
                    password,
                    ..need.settings.clone()
                }))
                .await?;
            if !answer.is_success() {
                return Err(Trouble::over(
                    &answer,
                    FindingKind::Session,
                    format!("provisioning a registrar got {}", answer.outcome),
                ));
            }
        }
        Ok(())
    }
}

fn accreditations(settings: &ProvisionRegistrar) -> [Option<bool>; 3] {
    [settings.dnssec, settings.edu, settings.gov]
}

/// Picks a different one of the target's registrars for each need, or says what is lacking.
pub fn lend<'t>(
    needs: &[AccountNeed],
    registrars: &'t [Registrar],
) -> Result<Vec<&'t Registrar>, String> {
    let held = |registrar: &Registrar| [registrar.dnssec, registrar.edu, registrar.gov];
    let demands = |need: &AccountNeed| accreditations(&need.settings).iter().flatten().count();
    let mut free: Vec<&Registrar> = registrars.iter().collect();
    let mut lent = vec![None; needs.len()];
    let mut order: Vec<usize> = (0..needs.len()).collect();
    order.sort_by_key(|&at| std::cmp::Reverse(demands(&needs[at])));
    for at in order {
        let wanted = accreditations(&needs[at].settings);
        let fits = |registrar: &Registrar| {
            wanted
                .iter()
                .zip(held(registrar))
                .all(|(wanted, held)| wanted.is_none_or(|wanted| wanted == held))
        };
        // The plainest that fits, as a provisioned account would be.
        let fitting = free
            .iter()
            .enumerate()
            .filter(|(_, registrar)| fits(registrar));
        let best = fitting
            .min_by_key(|(_, registrar)| held(registrar).iter().filter(|held| **held).count())
            .map(|(position, _)| position);
        let lacking = || {
            let flags = ["dnssec", "edu", "gov"]
                .iter()
                .zip(wanted)
                .filter_map(|(name, wanted)| Some(format!("`{name}: {}`", wanted?)));
            match flags.collect::<Vec<_>>() {
                flags if flags.is_empty() => format!(
                    "needs {} registrars, and the target has {}",
                    needs.len(),
                    registrars.len()
                ),
                flags => format!("needs a registrar with {}", flags.join(" and ")),
            }
        };
        lent[at] = Some(free.remove(best.ok_or_else(lacking)?));
    }
    Ok(lent.into_iter().flatten().collect())
}
