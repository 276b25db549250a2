//! The actions of the control interface: what a registry's back office does and EPP cannot.

mod amount;
mod answer;
mod contacts;
mod domains;
mod extensions;
mod form;
mod registry;
pub mod zone;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::yaml::{InputError, Node, suggestion};
pub use amount::Amount;
pub use answer::*;
pub use contacts::*;
pub use domains::*;
pub use extensions::*;
pub use form::*;
pub use registry::*;
pub use zone::DescribeZone;

macro_rules! actions {
    ($($name:literal => $variant:ident($fields:ty),)*) => {
        /// One action. On the wire its name is the `action` member, beside its fields.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(tag = "action")]
        pub enum Action {
            $(#[serde(rename = $name)] $variant($fields),)*
        }

        impl Action {
            pub const NAMES: &[&str] = &[$($name),*];

            pub fn name(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => $name,)*
                }
            }

            /// Reads the fields of the action called `name`, with errors that point into the file.
            pub fn from_node(name: &str, node: &Node) -> Result<Self, InputError> {
                match name {
                    "advance_clock" => AdvanceClock::from_node(node).map(Self::AdvanceClock),
                    _ => Self::from_fields(name, node),
                }
            }

            fn from_fields(name: &str, node: &Node) -> Result<Self, InputError> {
                match name {
                    $($name => node.typed().map(Self::$variant),)*
                    _ => Err(node.place.error(format!(
                        "unknown control action `{name}`{}",
                        suggestion(name, Self::NAMES.iter().copied())
                    ))),
                }
            }
        }
    };
}

actions! {
    "capabilities" => Capabilities(NoFields),
    "reset" => Reset(NoFields),
    "clock" => Clock(NoFields),
    "advance_clock" => AdvanceClock(AdvanceClock),
    "set_policy" => SetPolicy(SetPolicy),
    "inject_error" => InjectError(InjectError),
    "script_answer" => ScriptAnswer(ScriptAnswer),
    "provision_registrar" => ProvisionRegistrar(ProvisionRegistrar),
    "update_registrar" => UpdateRegistrar(UpdateRegistrar),
    "remove_registrar" => RemoveRegistrar(OnRegistrar),
    "set_credit" => SetCredit(SetCredit),
    "ledger" => Ledger(OnRegistrar),
    "queue_message" => QueueMessage(QueueMessage),
    "fill_queue" => FillQueue(FillQueue),
    "set_dns" => SetDns(SetDns),
    "describe_zone" => DescribeZone(DescribeZone),
    "lock" => Lock(Restriction),
    "unlock" => Unlock(Restriction),
    "hold" => Hold(Restriction),
    "release" => Release(Restriction),
    "set_statuses" => SetStatuses(SetStatuses),
    "revoke" => Revoke(OnDomain),
    "delete_domain" => DeleteDomain(OnDomain),
    "challenge" => Challenge(OnDomain),
    "end_challenge" => EndChallenge(EndChallenge),
    "reassign" => Reassign(Assignment),
    "reserve" => Reserve(Reserve),
    "assign_reserved" => AssignReserved(Assignment),
    "start_bulk_transfer" => StartBulkTransfer(StartBulkTransfer),
    "end_bulk_transfer" => EndBulkTransfer(EndBulkTransfer),
    "stage_drop" => StageDrop(StageDrop),
    "change_contact" => ChangeContact(ChangeContact),
    "start_accuracy" => StartAccuracy(OnContact),
    "end_accuracy" => EndAccuracy(EndAccuracy),
    "mark_migrated" => MarkMigrated(MarkMigrated),
    "submit_form" => SubmitForm(SubmitForm),
    "add_school" => AddSchool(AddSchool),
    "add_public_body" => AddPublicBody(AddPublicBody),
    "add_validation_code" => AddValidationCode(AddValidationCode),
    "notices" => Notices(NoticeFilter),
    "set_premium" => SetPremium(SetPremium),
    "set_credit_limit" => SetCreditLimit(SetCreditLimit),
    "add_claim" => AddClaim(AddClaim),
    "issue_mark" => IssueMark(IssueMark),
    "trust_marks" => TrustMarks(TrustMarks),
    "set_application_status" => SetApplicationStatus(SetApplicationStatus),
    "change_object" => ChangeObject(ChangeObject),
    "set_allocation_token" => SetAllocationToken(SetAllocationToken),
    "use_quota" => UseQuota(UseQuota),
    "request_bulk_transfer" => RequestBulkTransfer(StartBulkTransfer),
    "answer_bulk_transfer" => AnswerBulkTransfer(AnswerBulkTransfer),
    "start_verification" => StartVerification(StartVerification),
    "end_verification" => EndVerification(EndVerification),
    "reject_request" => RejectRequest(RejectRequest),
    "zone" => Zone(ZoneFilter),
    "stop_node" => StopNode(OnNode),
    "start_node" => StartNode(OnNode),
}

/// Declares the fields of an action. Unknown fields are refused.
macro_rules! fields {
    ($($(#[$meta:meta])* pub struct $name:ident $body:tt)*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        $(#[$meta])*
        #[serde(deny_unknown_fields)]
        pub struct $name $body
    )*};
}

/// Declares the values that a field can take.
macro_rules! choices {
    ($($(#[$meta:meta])* pub enum $name:ident $body:tt)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        $(#[$meta])*
        #[serde(rename_all = "snake_case")]
        pub enum $name $body
    )*};
}

pub(crate) use {choices, fields};
