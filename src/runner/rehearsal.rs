//! Walks a scenario without a server: finds its mistakes, and what it needs of a target.

use std::{collections::BTreeSet, net::IpAddr};

use eppspec_protocol::{
    command::Command,
    control::action::ProvisionRegistrar,
    yaml::{InputError, Node},
};
use futures_util::FutureExt;

use super::{
    prepare::{Expectations, Prepared},
    setting::Setting,
    walk::{Flow, Halt, Reach, Stage, Walker},
};
use crate::scenario::{
    Scenario,
    action::{Action, CONTROL_PREFIX},
    expectation::ResultPattern,
    file::{EndpointName, SessionSpec, entries},
    requirements::Requirements,
    scope::{Scope, unknown, unless_unknown},
    step::{Case, Step},
    template::Renderer,
};

/// Control actions that every other scenario on the server would feel.
const GLOBAL_ACTIONS: [&str; 3] = ["advance_clock", "set_policy", "reset"];
/// Control actions that change an account for good.
const ACCOUNT_ACTIONS: [&str; 3] = ["update_registrar", "remove_registrar", "set_credit"];

#[derive(Default)]
pub struct Needs {
    pub not_applicable: bool,
    /// The first `requires` that does not hold.
    pub unmet: Option<String>,
    pub control: BTreeSet<String>,
    /// Actions that are not control.
    pub actions: BTreeSet<String>,
    pub accounts: Vec<AccountNeed>,
    pub own_accounts: bool,
    pub drop_endpoint: bool,
    /// Needs RFC 5734 framing.
    pub frames: bool,
    pub tls: bool,
    pub reads_greeting: bool,
    /// The requirements that it would verify.
    pub claims: BTreeSet<String>,
    pub golden_files: BTreeSet<String>,
    pub assertions: usize,
}

/// The account that a session declares.
#[derive(Clone)]
pub struct AccountNeed {
    pub session: String,
    pub settings: ProvisionRegistrar,
    /// It cannot be one of the target's.
    pub own: bool,
}

impl Needs {
    pub fn uses_control(&self) -> bool {
        !self.control.is_empty() || self.own_accounts
    }

    pub fn changes_the_whole_registry(&self) -> bool {
        GLOBAL_ACTIONS
            .iter()
            .any(|action| self.control.contains(*action))
    }

    /// Whether another scenario on the same accounts could disturb it.
    pub fn reads_account_state(&self) -> bool {
        self.actions
            .iter()
            .any(|action| action.starts_with("poll") || action == "credit" || action == "login")
            || !self.control.is_empty()
    }
}

pub fn rehearse(setting: &Setting, scenario: &Scenario) -> Result<Needs, InputError> {
    let mut scope = setting.scope(scenario)?;
    let mut walker = Walker::new(setting, scenario, Stage::Rehearsal(Needs::default()));
    match walker.rehearse_all(&mut scope).now_or_never() {
        Some(Err(Halt::Input(error))) => Err(error),
        _ => Ok(Needs {
            reads_greeting: scope.world.greeting_consulted(),
            ..std::mem::take(walker.needs())
        }),
    }
}

/// The settings of the account that a session declares.
pub fn account_need(spec: &SessionSpec, renderer: &Renderer) -> Result<AccountNeed, InputError> {
    let written = renderer.render(&spec.account)?;
    let settings = || entries(&written).map(|all| all.filter(|(name, ..)| *name != "own"));
    if let Some((name, key, _)) = settings()?.find(|(name, ..)| ["id", "password"].contains(name)) {
        return Err(key
            .place
            .error(format!("the engine chooses an account's `{name}`")));
    }
    let chosen_later = [("id".into(), "".into()), ("password".into(), "".into())];
    let fields = Node::map(
        settings()?
            .map(|(_, key, value)| (key.clone(), value.clone()))
            .chain(chosen_later),
    )
    .at(&written.place);
    let asked_for_own = written
        .get("own")
        .map(|own| unless_unknown(own, own.typed()))
        .transpose()?
        .flatten()
        .unwrap_or(false);
    Ok(AccountNeed {
        session: spec.name.value.clone(),
        settings: unless_unknown(&fields, fields.typed())?.unwrap_or_default(),
        own: asked_for_own
            || settings()?.any(|(name, ..)| !["dnssec", "edu", "gov"].contains(&name)),
    })
}

/// The pair that a step is about, and the messages that it names.
pub fn named_requirements(
    action: Option<&Action>,
    expectations: &Expectations,
    lists: &Requirements,
) -> Vec<String> {
    let blocks: Vec<_> = expectations
        .must
        .iter()
        .flat_map(|must| must.blocks())
        .collect();
    let results = blocks
        .iter()
        .flat_map(|block| block.result.iter().flat_map(|results| results.iter()));
    let pair = results
        .filter(|pattern| matches!(pattern, ResultPattern::Pair(..)))
        .take(1)
        .map(ToString::to_string);
    let searched = if let Some(Action::PollFind(search)) = action {
        &search.message[..]
    } else {
        &[]
    };
    let texts = blocks
        .iter()
        .flat_map(|block| block.message.iter().flat_map(|texts| texts.iter()))
        .chain(searched);
    pair.chain(texts.filter_map(|text| Some(lists.message(text)?.id.value.clone())))
        .collect()
}

impl Walker<'_> {
    fn needs(&mut self) -> &mut Needs {
        match &mut self.stage {
            Stage::Rehearsal(needs) => needs,
            Stage::Live(_) => unreachable!("only a rehearsal collects needs"),
        }
    }

    async fn rehearse_all(&mut self, scope: &mut Scope) -> Flow {
        let file = &self.scenario.file;
        if let Some(condition) = &file.applies_if {
            let holds = self.renderer(scope).condition(condition)?;
            self.needs().not_applicable = holds == Some(false);
            self.reach = if holds == Some(true) {
                Reach::Certain
            } else {
                Reach::Maybe
            };
        }
        self.require(&file.requires, scope)?;
        for spec in &file.sessions {
            self.rehearse_session(spec, scope)?;
        }
        self.set(&file.vars, scope)?;
        self.steps(&file.steps, scope).await?;
        self.steps(&file.cleanup, scope).await
    }

    fn rehearse_session(&mut self, spec: &SessionSpec, scope: &Scope) -> Result<(), InputError> {
        let renderer = self.renderer(scope);
        let source = renderer.render(&spec.source)?;
        unless_unknown(&source, source.typed::<Option<IpAddr>>())?;
        if !spec.is_manual() {
            let login = renderer.render(&spec.login)?;
            unless_unknown(&login, Command::from_node("login", &login))?;
        }
        let account = spec
            .registrar
            .is_none()
            .then(|| account_need(spec, &renderer))
            .transpose()?;
        let needs = self.needs();
        needs.drop_endpoint |= spec.endpoint == EndpointName::Drop;
        needs.own_accounts |= account.as_ref().is_some_and(|account| account.own)
            || spec.login.get("new_password").is_some();
        needs.accounts.extend(account);
        Ok(())
    }

    pub fn rehearse(&mut self, step: &Step, case: &Case, scope: &mut Scope) -> Flow {
        let prepared = self.prepare(step, case, scope)?;
        if let Some(Action::Connect(connect)) = &prepared.action
            && let Some(session) = connect
                .cert
                .as_ref()
                .filter(|cert| !["none", "untrusted"].contains(&cert.as_str()))
        {
            unless_unknown(&prepared.fields, self.known_session(session))?;
        }
        for capture in &prepared.captures {
            self.assign(
                &capture.name,
                &capture.place,
                unknown().at(&capture.place),
                scope,
            )?;
        }
        let expectations = self.expectations(step, case, scope)?;
        self.needs().assertions += usize::from(asserts(&prepared, &expectations));
        let golden = [&expectations.must, &expectations.should]
            .into_iter()
            .flatten()
            .flat_map(|all| all.blocks())
            .filter_map(|block| block.golden.as_ref());
        self.needs()
            .golden_files
            .extend(golden.map(|name| name.value.clone()));
        if self.reach != Reach::Never {
            let named = named_requirements(
                prepared.action.as_ref(),
                &expectations,
                &self.setting.library.requirements,
            );
            self.needs().note(&prepared, named);
        }
        Ok(())
    }
}

/// Whether the step demands more than that its action succeeds.
pub fn asserts(prepared: &Prepared, expectations: &Expectations) -> bool {
    expectations.written || ["poll.find", "poll.none"].contains(&prepared.name)
}

impl Needs {
    fn note(&mut self, prepared: &Prepared, named: Vec<String>) {
        self.claims.extend(named);
        if let Some(action) = prepared.name.strip_prefix(CONTROL_PREFIX) {
            self.own_accounts |= ACCOUNT_ACTIONS.contains(&action);
            self.control.insert(action.to_owned());
            return;
        }
        self.actions.insert(prepared.name.to_owned());
        self.claims.insert(prepared.name.to_owned());
        let has = |field: &str| {
            prepared
                .fields
                .get(field)
                .is_some_and(|value| !value.is_null())
        };
        match (prepared.name, &prepared.action) {
            ("login", _) => self.own_accounts |= has("new_password"),
            ("raw", _) => self.frames |= has("length") || has("pieces"),
            ("connect", _) => self.tls |= has("tls_version") || has("cert"),
            (_, Some(Action::Command(command))) => {
                self.claims.insert(command.name().to_owned());
            }
            _ => {}
        }
    }
}
