//! The answer to `submit_form`.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::choices;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FormAnswer {
    pub accepted: bool,
    pub objects: Vec<FormObject>,
    /// What each code became: `AUTO-1` to `AE1-ITNIC`.
    pub handles: BTreeMap<String, String>,
    /// The contact that holds the first domain.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub registrant: Option<String>,
    /// The reply as the old system mailed it.
    pub report: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FormObject {
    pub kind: FormObjectKind,
    pub name: String,
    pub ok: bool,
    pub errors: Vec<String>,
}

choices! {
    #[derive(strum::Display, strum::EnumString)]
    #[strum(serialize_all = "lowercase")]
    pub enum FormObjectKind {
        Domain,
        Mntner,
        Role,
        Person,
    }
}
