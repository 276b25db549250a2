//! Launch phases, RFC 8334. Of its models of validation, the registry has the signed mark.

mod applications;
mod authority;
mod claims;
mod create;
mod marks;
mod phase;
mod signature;

use std::sync::Arc;

use eppspec_protocol::control::action::{Action, ActionError, ApplicationStatus};
use eppspec_schemas::ns;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub(super) use phase::Phase;

use super::{DomainCommand, Extension, unsupported};
use crate::registry::Registry;
use crate::registry::action_answer::to_json;
use crate::registry::policy::{Service, Setting};
use crate::registry::request::{Extensions, Part};
use crate::registry::state::Kept;

const SERVICE: Service = Service::named("launch");

/// A create outside the open phase only applies for the name.
const APPLICATIONS: Setting = Setting::switch("launch_applications");
const TRADEMARK_CHECK: Setting = Setting {
    default: "true",
    ..Setting::switch("launch_trademark_check")
};

/// Beside an application, and beside a domain that was created in a phase.
#[derive(Clone, Serialize, Deserialize)]
struct Origin {
    phase: Phase,
    status: ApplicationStatus,
    /// Each `<mark:mark>`, in canonical form.
    marks: Vec<String>,
}

impl Kept for Origin {
    const KIND: &str = "launch";
}

pub struct Launch;

impl Extension for Launch {
    fn service(&self) -> Service {
        SERVICE
    }

    fn settings(&self) -> &'static [Setting] {
        &[phase::ACTIVE, APPLICATIONS, TRADEMARK_CHECK]
    }

    fn read_on_domains(
        &self,
        command: &DomainCommand,
        sent: &mut Extensions,
    ) -> Option<Arc<dyn Part>> {
        let mut own = || sent.take(ns::LAUNCH, &command.verb);
        Some(match &*command.verb {
            "check" => Arc::new(claims::Check::read(command.body, own()?)),
            "create" => Arc::new(create::Create::read(&command.name, own())),
            "info" | "update" | "delete" => {
                Arc::new(applications::Access::read(&command.name, own()?))
            }
            _ => return None,
        })
    }

    fn actions(&self) -> &'static [&'static str] {
        &[
            "add_claim",
            "issue_mark",
            "trust_marks",
            "set_application_status",
        ]
    }

    fn control(&self, registry: &mut Registry, action: &Action) -> Result<Value, ActionError> {
        match action {
            Action::AddClaim(claim) => to_json(claims::add(registry, claim)),
            Action::IssueMark(request) => to_json(authority::issue(registry, request)),
            Action::TrustMarks(files) => to_json(marks::trust(registry, files)),
            Action::SetApplicationStatus(change) => {
                to_json(applications::set_status(registry, change))
            }
            _ => Err(unsupported(action)),
        }
    }
}
