//! The EPP schemas, embedded, with validation, XPath and canonicalisation. The only user of libxml.

mod canonical;
mod libxml_setup;
pub mod ns;
mod shortcut;
mod sources;
mod splice;
mod validate;
mod violation;
mod well_formed;
mod xpath;

pub use canonical::canonical;
pub use sources::LoadError;
pub use validate::{Schemas, Validation};
pub use violation::Violation;
pub use well_formed::{NotWellFormed, parse};
pub use xpath::{Document, XPathError, check_xpath, check_xpath_with};
