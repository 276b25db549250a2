//! Actions on contacts and on the directories that they are checked against.

use super::{choices, fields};

fields! {
    pub struct OnContact {
        pub contact: String,
    }

    pub struct ChangeContact {
        pub contact: String,
        pub requested_by: ChangeRequester,
        pub changes: ContactChanges,
    }

    #[derive(Default)]
    #[serde(default)]
    pub struct ContactChanges {
        #[serde(skip_serializing_if = "Option::is_none")]
        pub name: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub org: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub street: Option<Vec<String>>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub city: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub sp: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub pc: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub cc: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub voice: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub email: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reg_code: Option<String>,
    }

    pub struct EndAccuracy {
        pub contact: String,
        pub outcome: AccuracyOutcome,
        #[serde(default)]
        pub changes: ContactChanges,
    }

    pub struct MarkMigrated {
        pub contact: String,
        pub missing: Vec<MissingField>,
    }

    pub struct SubmitForm {
        pub registrar: String,
        pub form: String,
    }

    pub struct AddSchool {
        pub school_code: String,
        pub reg_code: String,
        #[serde(default = "yes")]
        pub active: bool,
    }

    pub struct AddPublicBody {
        pub ipa_code: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub uo_code: Option<String>,
        #[serde(default)]
        pub name: String,
        pub reg_code: String,
        pub email: String,
    }

    pub struct AddValidationCode {
        pub code: String,
        /// The name that it was first asked for, to which it is not tied.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        pub domain: String,
        pub ipa_code: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub uo_code: Option<String>,
    }

    #[derive(Default)]
    pub struct NoticeFilter {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub domain: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub contact: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub registrar: Option<String>,
    }
}

choices! {
    pub enum ChangeRequester {
        Registry,
        Registrant,
    }

    pub enum AccuracyOutcome {
        Corrected,
        /// The registrar has the domains deleted.
        Deleted,
        /// The registry gives up before the time is over, and holds the domains.
        Failed,
        /// The registry turns a correction down, and the time runs on.
        Rejected,
        /// The registry calls the procedure off.
        Cancelled,
        /// The case is taken from the registrar's user who had it, and the time runs on.
        Unassigned,
    }

    pub enum MissingField {
        Email,
        Voice,
        Street,
        City,
        Sp,
        Pc,
        Consent,
        Nationality,
        EntityType,
        RegCode,
    }
}

fn yes() -> bool {
    true
}
