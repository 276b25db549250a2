//! Where suite files live: inside the binary, or on disk.

use std::{
    borrow::Cow,
    fmt,
    path::{Path, PathBuf},
};

use eppspec_protocol::{
    text,
    yaml::{self, InputError, Node, Source},
};
use rust_embed::Embed;

#[derive(Embed)]
#[folder = "scenarios"]
#[prefix = "scenarios/"]
struct Scenarios;

#[derive(Embed)]
#[folder = "golden"]
#[prefix = "golden/"]
#[allow_missing = true]
struct Golden;

/// The names of all bundled files, such as `scenarios/it/policy.yaml`.
pub fn names() -> impl Iterator<Item = Cow<'static, str>> {
    Scenarios::iter().chain(Golden::iter())
}

pub fn bytes(name: &str) -> Option<Cow<'static, [u8]>> {
    Scenarios::get(name)
        .or_else(|| Golden::get(name))
        .map(|file| file.data)
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    Bundled(String),
    Disk(PathBuf),
}

impl Location {
    pub fn join(&self, relative: &str) -> Self {
        match self {
            Self::Bundled(name) => Self::Bundled(format!("{name}/{relative}")),
            Self::Disk(path) => Self::Disk(path.join(relative)),
        }
    }

    pub fn on_disk(&self) -> Option<&Path> {
        match self {
            Self::Bundled(_) => None,
            Self::Disk(path) => Some(path),
        }
    }

    pub fn exists(&self) -> bool {
        match self {
            Self::Bundled(name) => bytes(name).is_some(),
            Self::Disk(path) => path.is_file(),
        }
    }

    pub fn read(&self) -> Result<String, InputError> {
        match self {
            Self::Bundled(name) => bytes(name)
                .ok_or_else(|| "is not bundled".to_owned())
                .and_then(|bytes| text::decode(&bytes))
                .map_err(|cause| InputError::in_file(Path::new(name), cause)),
            Self::Disk(path) => text::read(path),
        }
    }

    pub fn read_node(&self) -> Result<Node, InputError> {
        yaml::parse(Source::new(self.to_string(), self.read()?))
    }

    /// The YAML files directly in this folder, by name.
    pub fn yaml_files(&self) -> Vec<Self> {
        let mut files: Vec<Self> = match self {
            Self::Bundled(folder) => Scenarios::iter()
                .filter(|name| {
                    name.rsplit_once('/')
                        .is_some_and(|(parent, _)| parent == folder)
                })
                .map(|name| Self::Bundled(name.into_owned()))
                .collect(),
            Self::Disk(folder) => folder
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| Self::Disk(entry.path()))
                .collect(),
        };
        files.retain(|file| is_yaml(Path::new(&file.to_string())));
        files.sort_by_cached_key(ToString::to_string);
        files
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bundled(name) => f.write_str(name),
            Self::Disk(path) => {
                let here = std::env::current_dir().unwrap_or_default();
                path.strip_prefix(here).unwrap_or(path).display().fmt(f)
            }
        }
    }
}

pub fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
    })
}
