//! The result of a run, and its forms: terminal, JSON, JUnit and HTML.

mod assemble;
pub(crate) mod baseline;
mod coverage;
mod diagram;
mod html;
pub(crate) mod junit;
pub(crate) mod model;
pub(crate) mod readable;
pub(crate) mod terminal;

pub use baseline::{Comparison, Deviation};
pub use coverage::{CoverageGroup, CoveredRequirement, RequirementStatus};
pub use model::{Cause, Exchange, Finding, FindingKind, Report, ScenarioResult, Status, Summary};
