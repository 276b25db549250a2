//! IDN tables and variants, with `idn-1.0`. They bind the names that are created with a table.

use std::sync::Arc;

use eppspec_protocol::xml::Writer;
use eppspec_schemas::ns;
use serde::{Deserialize, Serialize};

use super::{DomainCommand, Event, Extension, element, first_label};
use crate::registry::policy::{Service, Setting};
use crate::registry::refusal::Verdict;
use crate::registry::request::{Call, Changes, Element, Extensions, Part};
use crate::registry::rules::names;
use crate::registry::state::{Domain, Kept};
use crate::registry::{Reason, Registry};

const SERVICE: Service = Service::named("idn");

const ONLY: Setting = Setting::switch("idn_only");
const REQUIRES_TABLE: Setting = Setting::switch("idn_requires_table");
/// Who may have a variant of a registered name.
const VARIANTS: Setting = Setting {
    name: "idn_variants",
    default: "blocked",
    accepts: |text| ["blocked", "same_registrant", "same_registrar"].contains(&text),
    expects: "blocked, same_registrant or same_registrar",
    offers: None,
};

/// Each tag, with its letters beyond those of ASCII.
const TABLES: [(&str, &str); 4] = [
    ("de", "äöüß"),
    ("es", "áéíñóúü"),
    ("fr", "àâæçèéêëîïôùûüÿœ"),
    ("it", "àèéìòù"),
];
/// Two labels are variants if this makes them the same.
const VARIANT: (&str, &str) = ("ß", "ss");

/// Beside a domain.
#[derive(Serialize, Deserialize)]
struct Table(String);

impl Kept for Table {
    const KIND: &str = "idn_table";
}

/// The names with a table that are variants of one another, under their common form.
#[derive(Default, Serialize, Deserialize)]
struct Bundle(Vec<String>);

impl Kept for Bundle {
    const KIND: &str = "idn_bundle";
}

pub struct Idn;

impl Extension for Idn {
    fn service(&self) -> Service {
        SERVICE
    }

    fn settings(&self) -> &'static [Setting] {
        &[ONLY, REQUIRES_TABLE, VARIANTS]
    }

    fn read_on_domains(
        &self,
        command: &DomainCommand,
        sent: &mut Extensions,
    ) -> Option<Arc<dyn Part>> {
        if !["check", "create", "update"].contains(&&*command.verb) {
            return None;
        }
        let data = sent.take(ns::IDN, "data");
        Some(Arc::new(Request {
            table: data.map(|data| data.token_of("table")),
            unicode: data
                .and_then(|data| data.child("uname"))
                .map(Element::token),
            registrant: command.body.token_of("registrant"),
            verb: command.verb.clone(),
            name: command.name.clone(),
        }))
    }

    fn write_domain(&self, xml: &mut Writer, domain: &Domain) {
        if let Some(Table(tag)) = domain.annex.get() {
            xml.markup(&element(SERVICE, "data", &[], |xml| {
                xml.leaf("table", &tag);
                xml.leaf("uname", &names::to_unicode(&domain.name));
            }));
        }
    }

    fn observe(&self, registry: &mut Registry, event: Event, domain: &Domain) {
        if event == Event::Dropped && domain.annex.get::<Table>().is_some() {
            edit_bundle(registry, &domain.name, false);
        }
    }
}

struct Request {
    verb: String,
    name: String,
    registrant: String,
    table: Option<String>,
    unicode: Option<String>,
}

impl Request {
    fn table_problem(&self, name: &str) -> Option<&'static str> {
        let tag = self.table.as_ref()?;
        let Some((_, letters)) = TABLES
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(tag))
        else {
            return Some("No such IDN table");
        };
        let label = names::to_unicode(first_label(name));
        // RFC 5891 4.2.3.1.
        let has_reserved_hyphens = label.chars().skip(2).take(2).eq("--".chars());
        if label.starts_with('-') || label.ends_with('-') || has_reserved_hyphens {
            return Some("Misplaced hyphen");
        }
        let fits = label
            .chars()
            .all(|letter| letter.is_ascii() || letters.contains(letter));
        (!fits).then_some("Letter outside the IDN table")
    }

    /// A check names no registrant, so it supposes the right one.
    fn blocked_variant(&self, registry: &Registry, call: Call, name: &str) -> bool {
        let common = common_form(name);
        let Bundle(mut variants) = registry.state.entries.find(&common).unwrap_or_default();
        variants.extend(self.table.as_ref().map(|_| names::to_ascii(&common)));
        let rule = VARIANTS.value(&registry.policy);
        let shares = |holder: &Domain| {
            let same_registrant = self.verb == "check"
                || holder
                    .registrant
                    .as_deref()
                    .unwrap_or_default()
                    .eq_ignore_ascii_case(&self.registrant);
            &*holder.record.sponsor == call.registrar
                && (rule == "same_registrar" || rule == "same_registrant" && same_registrant)
        };
        variants
            .iter()
            .filter_map(|variant| registry.domain(variant))
            .any(|holder| !shares(holder))
    }
}

impl Part for Request {
    fn obstacle(&self, registry: &Registry, call: Call, name: &str) -> Option<&'static str> {
        if ONLY.is_on(&registry.policy) && !name.starts_with("xn--") {
            return Some("Only IDNs can be registered");
        }
        let blocked = || {
            self.blocked_variant(registry, call, name)
                .then_some("Variant of a registered name")
        };
        self.table_problem(name).or_else(blocked)
    }

    fn changes(&self) -> Changes {
        if self.table.is_some() {
            Changes::Annex
        } else {
            Changes::Nothing
        }
    }

    fn vet(&self, registry: &Registry, call: Call) -> Verdict {
        let problem = match &*self.verb {
            "check" => return Ok(()),
            "create"
                if self.table.is_none()
                    && self.name.starts_with("xn--")
                    && REQUIRES_TABLE.is_on(&registry.policy) =>
            {
                return Err(Reason::ParameterMissing.saying("An IDN needs its table"));
            }
            "create" => self.obstacle(registry, call, &self.name),
            _ => self.table_problem(&self.name),
        };
        let misspelt = self
            .unicode
            .as_ref()
            .filter(|unicode| names::lower_case(unicode) != names::to_unicode(&self.name));
        let problem = problem.or(misspelt.map(|_| "uname is not the name in Unicode"));
        problem.map_or(Ok(()), |text| Err(Reason::AgainstPolicy.saying(text)))
    }

    fn change_domain(&self, registry: &mut Registry, domain: &mut Domain) {
        if let Some(tag) = &self.table {
            domain.annex.set(&Table(tag.to_ascii_lowercase()));
            edit_bundle(registry, &domain.name, true);
        }
    }
}

fn common_form(name: &str) -> String {
    if name.starts_with("xn--") {
        names::to_unicode(name).replace(VARIANT.0, VARIANT.1)
    } else {
        name.into()
    }
}

fn edit_bundle(registry: &mut Registry, name: &str, is_member: bool) {
    let (common, entries) = (common_form(name), &mut registry.state.entries);
    let Bundle(mut members) = entries.find(&common).unwrap_or_default();
    members.retain(|member| member != name);
    members.extend(is_member.then(|| name.to_owned()));
    if members.is_empty() {
        entries.forget::<Bundle>(&common);
    } else {
        entries.keep(&common, &Bundle(members));
    }
}
