//! Validation of EPP documents.

use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use libxml::error::StructuredError;
use roxmltree::Node;

use crate::libxml_setup::{self, Validator};
use crate::sources::{Bundle, SET_ASIDE, Sources};
use crate::splice::{self, Edit, trim};
use crate::{LoadError, NotWellFormed, Violation, ns, shortcut};

/// The elements of the envelope whose content comes from other namespaces.
const CARRIERS: [&str; 9] = [
    "extension",
    "resData",
    "check",
    "info",
    "create",
    "update",
    "renew",
    "delete",
    "transfer",
];

/// A set of schemas. Cheap to clone, and usable from any thread.
#[derive(Clone)]
pub struct Schemas(Arc<Shared>);

struct Shared {
    sources: Sources,
    is_bundled: bool,
    /// Grows to one validator for each thread that validates at the same time.
    idle: Mutex<Vec<Validator>>,
}

/// What the schemas say of a well-formed document.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Validation {
    pub errors: Vec<Violation>,
    /// Namespaces of objects and extensions that no schema describes, and so were not validated.
    pub foreign: Vec<String>,
}

impl Validation {
    pub fn is_valid(&self) -> bool {
        self.errors.is_empty()
    }
}

impl std::fmt::Debug for Schemas {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("Schemas").finish_non_exhaustive()
    }
}

impl Schemas {
    /// The schemas of the RFCs and of .it.
    pub fn bundled() -> Self {
        static BUNDLED: LazyLock<Schemas> = LazyLock::new(|| {
            Schemas::compile(Bundle::IetfAndIt, &[], &[]).expect("the bundled schemas compile")
        });
        BUNDLED.clone()
    }

    /// The bundled schemas and these files. A file for a bundled namespace replaces that schema.
    pub fn with_files(paths: &[PathBuf]) -> Result<Self, LoadError> {
        Self::with_renamed_files(paths, &[])
    }

    /// As [`Self::with_files`], reading the first URI of each pair as the second.
    pub fn with_renamed_files(
        paths: &[PathBuf],
        renamed: &[(&str, &str)],
    ) -> Result<Self, LoadError> {
        if paths.is_empty() {
            return Ok(Self::bundled());
        }
        // Another registry's domain schema lacks what the .it extensions need from it.
        Self::compile(Bundle::IetfAndIt, paths, renamed)
            .or_else(|error| Self::compile(Bundle::Ietf, paths, renamed).map_err(|_| error))
    }

    fn compile(
        bundle: Bundle,
        paths: &[PathBuf],
        renamed: &[(&str, &str)],
    ) -> Result<Self, LoadError> {
        let sources = Sources::gather(bundle, paths, renamed)?;
        let idle = Mutex::new(vec![sources.compile()?]);
        let is_bundled = paths.is_empty();
        Ok(Self(Arc::new(Shared {
            sources,
            is_bundled,
            idle,
        })))
    }

    pub fn validate(&self, xml: &str) -> Result<Validation, NotWellFormed> {
        self.validate_parsed(&crate::parse(xml)?)
    }

    /// For a caller that has the result of [`parse`](crate::parse) already.
    pub fn validate_parsed(
        &self,
        document: &roxmltree::Document,
    ) -> Result<Validation, NotWellFormed> {
        let root = document.root_element();
        if !root.has_tag_name((ns::EPP, "epp")) {
            let line = document.text_pos_at(root.range().start).row;
            let problem = format!("The root must be 'epp' in the namespace {}.", ns::EPP);
            return Ok(Validation {
                errors: vec![Violation::new(line, root.tag_name().name(), &problem)],
                foreign: Vec::new(),
            });
        }
        let text = document.input_text();
        let (mut edits, foreign) = self.set_aside(root);
        if self.0.is_bundled
            && edits.is_empty()
            && self.with_validator(|validator| shortcut::accepts(validator, document))
        {
            #[cfg(fuzzing)]
            assert!(
                self.run(text).is_ok_and(|errors| errors.is_empty()),
                "only the shortcut accepts {text}"
            );
            return Ok(Validation::default());
        }
        let mut errors = self.run(&splice::apply(text, edits.clone()))?;
        let unpadded = unpad(root, &errors, &edits);
        if !unpadded.is_empty() {
            edits.extend(unpadded);
            errors = self.run(&splice::apply(text, edits))?;
        }
        let errors = errors.iter().map(Violation::from_libxml).collect();
        Ok(Validation { errors, foreign })
    }

    /// Puts a stand-in in place of each object or extension that no schema describes.
    fn set_aside(&self, root: Node) -> (Vec<Edit>, Vec<String>) {
        let (mut edits, mut foreign) = (Vec::<Edit>::new(), Vec::<String>::new());
        for node in root.descendants().filter(Node::is_element) {
            let Some(namespace) = node.tag_name().namespace().filter(|uri| !uri.is_empty()) else {
                continue;
            };
            let inside_last = edits
                .last()
                .is_some_and(|(last, _)| last.end > node.range().start);
            if inside_last
                || !node.parent_element().is_some_and(is_carrier)
                || self.0.sources.describes(namespace)
            {
                continue;
            }
            edits.push((node.range(), format!("<extension xmlns=\"{SET_ASIDE}\"/>")));
            if !foreign.iter().any(|seen| seen == namespace) {
                foreign.push(namespace.into());
            }
        }
        (edits, foreign)
    }

    fn run(&self, xml: &str) -> Result<Vec<StructuredError>, NotWellFormed> {
        let document = libxml_setup::parse(xml)?;
        Ok(self.with_validator(|validator| {
            let errors = validator.0.validate_document(&document).err();
            validator.0.drain_errors();
            errors.unwrap_or_default()
        }))
    }

    fn with_validator<T>(&self, work: impl FnOnce(&mut Validator) -> T) -> T {
        let idle = self.idle().pop();
        let mut validator = idle.unwrap_or_else(|| {
            let again = self.0.sources.compile();
            again.expect("schemas that compiled once compile again")
        });
        let outcome = work(&mut validator);
        self.idle().push(validator);
        outcome
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Validator>> {
        self.0.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn is_carrier(node: Node) -> bool {
    let name = node.tag_name();
    name.name() == "ext" || name.namespace() == Some(ns::EPP) && CARRIERS.contains(&name.name())
}

/// XML Schema ignores white space around numbers and dates, but libxml does not. This trims the
/// padded values that it complained of, and no others: in a string, padding counts.
fn unpad(root: Node, errors: &[StructuredError], set_aside: &[Edit]) -> Vec<Edit> {
    let refused: std::collections::HashSet<&str> = errors
        .iter()
        .filter_map(|error| {
            let (_, problem) = libxml_setup::message_of(error).split_once("': '")?;
            Some(problem.rsplit_once("' is not a valid value")?.0)
        })
        .filter(|value| trim(value) != *value)
        .collect();
    if refused.is_empty() {
        return Vec::new();
    }
    let text = root.document().input_text();
    let mut edits = Vec::new();
    for node in root.descendants().filter(Node::is_element) {
        let start = node.range().start;
        if set_aside.iter().any(|(range, _)| range.contains(&start)) {
            continue;
        }
        for attribute in node.attributes().filter(|a| refused.contains(a.value())) {
            let value = trim(attribute.value());
            edits.push(splice::set_attribute(text, &attribute, value));
        }
        edits.extend(splice::unpad(node, |value| refused.contains(value)));
    }
    edits
}
