//! Finds scenario files and gives each its id, profile and golden folder.

use std::path::{Path, PathBuf};

use eppspec_protocol::{
    Profile,
    yaml::{InputError, Node},
};

use super::{
    bundle::{self, Location},
    file::ScenarioFile,
};

/// Folders that hold something other than scenarios.
const SUPPORT_FOLDERS: [&str; 4] = ["fixtures", "requirements", "exams", "golden"];

/// A file that should hold a scenario, not yet read.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub id: String,
    pub location: Location,
    /// The `scenarios` folder on disk that it lies under.
    pub root: Option<PathBuf>,
    pub golden: Location,
    /// Named by the user, as opposed to found in a folder.
    pub named: bool,
}

pub struct Scenario {
    pub origin: Candidate,
    pub file: ScenarioFile,
}

impl Scenario {
    /// `None` for a scenario that runs under any profile.
    pub fn profile(&self) -> Option<Profile> {
        self.file.profile.or_else(|| self.origin.folder_profile())
    }
}

impl Candidate {
    pub fn folder_profile(&self) -> Option<Profile> {
        self.id.split_once('/')?.0.parse().ok()
    }

    /// `None` for a target, baseline or load file that merely shares a folder with scenarios.
    pub fn read(self) -> Result<Option<Scenario>, InputError> {
        let node = self.location.read_node()?;
        if !self.named && is_other_kind(&node) {
            return Ok(None);
        }
        Ok(Some(Scenario {
            file: ScenarioFile::parse(&node)?,
            origin: self,
        }))
    }
}

pub fn is_other_kind(node: &Node) -> bool {
    node.get("exam").is_some()
        || node.as_map().is_some()
            && ["steps", "covers"]
                .iter()
                .all(|key| node.get(key).is_none())
            && ["url", "deviations", "stages"]
                .iter()
                .any(|key| node.get(key).is_some())
}

/// The scenarios below these paths, or the bundled ones for no path, ordered by id.
pub fn candidates(paths: &[PathBuf]) -> Result<Vec<Candidate>, InputError> {
    let mut found = if paths.is_empty() {
        bundled()
    } else {
        Vec::new()
    };
    for given in paths {
        let path = given
            .canonicalize()
            .map_err(|error| InputError::in_file(given, format!("cannot be read: {error}")))?;
        if path.is_dir() {
            found.extend(
                yaml_below(&path, &SUPPORT_FOLDERS)?
                    .iter()
                    .filter(|file| !file.ends_with("policy.yaml"))
                    .map(|file| on_disk(file, &path, false)),
            );
        } else {
            found.push(on_disk(&path, path.parent().unwrap_or(&path), true));
        }
    }
    found.sort_by(|a, b| a.id.cmp(&b.id));
    found.dedup_by(|a, b| a.location == b.location);
    match found.windows(2).find(|pair| pair[0].id == pair[1].id) {
        Some([a, b]) => Err(InputError::new(format!(
            "{} and {} have the same id, `{}`; rename one",
            a.location, b.location, a.id
        ))),
        _ => Ok(found),
    }
}

fn bundled() -> Vec<Candidate> {
    let candidate = |name: &str| {
        let id = name.strip_prefix("scenarios/")?.strip_suffix(".yaml")?;
        let support =
            id.ends_with("/policy") || id.split('/').any(|part| SUPPORT_FOLDERS.contains(&part));
        (!support).then(|| Candidate {
            id: id.to_owned(),
            location: Location::Bundled(name.to_owned()),
            root: None,
            golden: Location::Bundled(format!("golden/{id}")),
            named: false,
        })
    };
    bundle::names()
        .filter_map(|name| candidate(&name))
        .collect()
}

/// Every YAML file below the folder, leaving out hidden entries and the folders named.
pub fn yaml_below(folder: &Path, leaving: &[&str]) -> Result<Vec<PathBuf>, InputError> {
    let wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0
            || !(name.starts_with('.') || entry.file_type().is_dir() && leaving.contains(&&*name))
    };
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(wanted)
    {
        let entry = entry
            .map_err(|error| InputError::in_file(folder, format!("cannot be read: {error}")))?;
        if entry.file_type().is_file() && bundle::is_yaml(entry.path()) {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}

pub fn root_of(file: &Path) -> Option<&Path> {
    file.ancestors()
        .skip(1)
        .find(|folder| folder.ends_with("scenarios"))
}

pub fn on_disk(file: &Path, base: &Path, named: bool) -> Candidate {
    let root = root_of(file);
    let stem = file.with_extension("");
    let relative = stem.strip_prefix(root.unwrap_or(base)).unwrap_or(&stem);
    let id = relative
        .iter()
        .map(|part| part.to_string_lossy())
        .collect::<Vec<_>>()
        .join("/");
    let golden = match root {
        Some(root) => root.with_file_name("golden").join(relative),
        None => file
            .with_file_name("golden")
            .join(stem.file_name().unwrap_or_default()),
    };
    Candidate {
        id,
        location: Location::Disk(file.to_owned()),
        root: root.map(Path::to_owned),
        golden: Location::Disk(golden),
        named,
    }
}
