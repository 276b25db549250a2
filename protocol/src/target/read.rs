//! Reads a target file, and finds what is wrong with it before anything connects.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::secrets::discreet;
use super::{Pem, Target};
use crate::command::Command;
use crate::yaml::{self, InputError, Node};
use crate::{Secret, tls};

/// A generated contact id has 12 characters, and the rest must keep it unique.
const MAX_ID_PREFIX: usize = 6;

impl Target {
    /// Reads a file: makes its paths absolute, fetches secrets from the environment and loads its certificates.
    pub fn read(path: &Path) -> Result<Self, InputError> {
        let node = Self::read_node(path)?;
        let file = std::path::absolute(path).map_err(|error| InputError::in_file(path, error))?;
        Self::from_node(&node, file.parent().unwrap_or(&file), |name| {
            std::env::var(name).ok()
        })
    }

    /// Only parses the file. An error shows none of its secrets.
    pub fn read_node(path: &Path) -> Result<Node, InputError> {
        yaml::read_node(path).map_err(discreet)
    }

    /// Like [`Target::read`], for a parsed file in `folder`, with `environment` giving the variables.
    pub fn from_node(
        node: &Node,
        folder: &Path,
        environment: impl Fn(&str) -> Option<String>,
    ) -> Result<Self, InputError> {
        Self::checked(node, folder, &environment).map_err(discreet)
    }

    fn checked(
        node: &Node,
        folder: &Path,
        environment: &dyn Fn(&str) -> Option<String>,
    ) -> Result<Self, InputError> {
        let mut target: Self = node.typed()?;
        let root = At(node);
        target.anchor_paths(folder);
        target.fetch_secrets(root, environment)?;
        target.check_names(root)?;
        target.check_contact_ids(root)?;
        target.check_namespaces(root)?;
        target.check_nodes(root)?;
        target.check_http(root)?;
        target.check_control(root)?;
        target.check_settings(root)?;
        target.check_certificates(root)?;
        Ok(target)
    }

    fn anchor_paths(&mut self, folder: &Path) {
        let anchor = |path: &mut PathBuf| *path = folder.join(&*path);
        for (_, pem) in self.pems() {
            if let Pem::File(path) = pem {
                anchor(path);
            }
        }
        let stores = self
            .registrars
            .iter_mut()
            .flat_map(|registrar| &mut registrar.pkcs12);
        stores
            .chain(&mut self.tls.pkcs12)
            .chain(&mut self.schemas)
            .for_each(anchor);
        if let Some(control) = self
            .control
            .as_mut()
            .filter(|control| !control.command.is_empty())
        {
            control.folder = Some(folder.to_owned());
        }
    }

    fn fetch_secrets(
        &mut self,
        root: At,
        environment: &dyn Fn(&str) -> Option<String>,
    ) -> Result<(), InputError> {
        let fetch = |at: At, key: &str, secret: &mut Secret, variable: &Option<String>| {
            let Some(variable) = variable else {
                return Ok(());
            };
            let at = at.key(&format!("{key}_env"));
            at.ensure(
                secret.is_empty(),
                format!("give `{key}` or `{key}_env`, not both"),
            )?;
            *secret = environment(variable).unwrap_or_default().into();
            at.ensure(
                !secret.is_empty(),
                format!("the environment variable {variable} is not set"),
            )
        };
        fetch(
            root.key("tls"),
            "pkcs12_password",
            &mut self.tls.pkcs12_password,
            &self.tls.pkcs12_password_env,
        )?;
        fetch(
            root.key("tls"),
            "key_password",
            &mut self.tls.key_password,
            &self.tls.key_password_env,
        )?;
        for (index, registrar) in self.registrars.iter_mut().enumerate() {
            let at = root.key("registrars").item(index);
            fetch(
                at,
                "key_password",
                &mut registrar.key_password,
                &registrar.key_password_env,
            )?;
            fetch(
                at,
                "password",
                &mut registrar.password,
                &registrar.password_env,
            )?;
            fetch(
                at,
                "pkcs12_password",
                &mut registrar.pkcs12_password,
                &registrar.pkcs12_password_env,
            )?;
            at.ensure(
                !registrar.password.is_empty(),
                "a registrar needs `password` or `password_env`",
            )?;
        }
        match &mut self.control {
            Some(control) => fetch(
                root.key("control"),
                "token",
                &mut control.token,
                &control.token_env,
            ),
            None => Ok(()),
        }
    }

    fn check_nodes(&self, root: At) -> Result<(), InputError> {
        root.key("drop_nodes").ensure(
            self.drop_nodes.is_empty()
                || self.drop_url.is_some() && self.drop_nodes.len() == self.nodes.len(),
            "`drop_nodes` needs `drop_url`, and has one URL for each of `nodes`",
        )?;
        let drop_url = self.drop_url.as_ref().unwrap_or(&self.url);
        for (key, nodes, front, url) in [
            ("nodes", &self.nodes, "url", &self.url),
            ("drop_nodes", &self.drop_nodes, "drop_url", drop_url),
        ] {
            for (index, node) in nodes.iter().enumerate() {
                root.key(key).item(index).ensure(
                    node.scheme() == url.scheme(),
                    format!("a node has the scheme of `{front}`"),
                )?;
            }
        }
        Ok(())
    }

    fn check_names(&mut self, root: At) -> Result<(), InputError> {
        let mut seen = HashSet::new();
        for (index, registrar) in self.registrars.iter().enumerate() {
            let at = root.key("registrars").item(index).key("id");
            at.ensure(
                !registrar.id.trim().is_empty(),
                "a registrar's `id` cannot be empty",
            )?;
            at.ensure(
                seen.insert(&registrar.id),
                format!("the registrar {} is listed twice", registrar.id),
            )?;
        }
        if let Some(zone) = &mut self.zone {
            *zone = zone.trim_matches('.').to_lowercase();
            let is_label = |label: &str| {
                !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || c == '-')
            };
            root.key("zone").ensure(
                zone.split('.').all(is_label),
                "a zone is a domain name, such as `it` or `co.example`",
            )?;
        }
        let prefix = &self.id_prefix;
        root.key("id_prefix").ensure(
            prefix.len() <= MAX_ID_PREFIX
                && prefix
                    .chars()
                    .all(|c| c.is_ascii_alphanumeric() || c == '-'),
            format!("`id_prefix` takes up to {MAX_ID_PREFIX} letters, digits and hyphens"),
        )
    }

    fn check_contact_ids(&self, root: At) -> Result<(), InputError> {
        let own = self
            .registrars
            .iter()
            .enumerate()
            .filter_map(|(index, registrar)| {
                Some((
                    root.key("registrars").item(index),
                    registrar.contact_ids.as_ref()?,
                ))
            });
        for (at, ids) in own.chain([(root, &self.contact_ids)]) {
            at.key("contact_ids").key("pattern").ensure(
                ids.assigned || ids.pattern.as_ref().is_none_or(|pattern| pattern.is_varied()),
                "this pattern has too few identifiers for fresh ones; it must describe the whole of one, such as `AB-[A-Z0-9]{9}`",
            )?;
        }
        Ok(())
    }

    fn check_namespaces(&self, root: At) -> Result<(), InputError> {
        let mut seen = HashSet::new();
        for (prefix, uri) in &self.namespaces {
            let at = root.key("namespaces").key(prefix);
            let in_name = |c: char| c.is_ascii_alphanumeric() || "_-".contains(c);
            at.ensure(
                prefix.starts_with(|c: char| c.is_ascii_alphabetic())
                    && prefix.chars().all(in_name),
                "a prefix is a letter, and then letters, digits, `_` and `-`",
            )?;
            let in_uri = |c: char| c.is_ascii_graphic() && !"\"'<>&".contains(c);
            at.ensure(
                uri.contains(':') && uri.chars().all(in_uri),
                "a namespace is a URI, without spaces, quotes, `<`, `>` or `&`",
            )?;
            let other = eppspec_schemas::ns::prefix_of(uri).filter(|usual| usual != prefix);
            at.ensure(
                seen.insert(uri) && other.is_none(),
                "this URI has another prefix already",
            )?;
        }
        Ok(())
    }

    fn check_http(&self, root: At) -> Result<(), InputError> {
        let at = root.key("http");
        if let Some(path) = &self.http.path {
            let is_valid = path.starts_with('/') && path.chars().all(|c| c.is_ascii_graphic());
            at.key("path").ensure(
                is_valid,
                "a path starts with `/` and has no spaces; percent-encode the rest",
            )?;
        }
        let content_type = self.http.content_type.as_deref().unwrap_or_default();
        at.key("content_type").ensure(
            http::HeaderValue::from_str(content_type).is_ok(),
            "a header's value is one line of text",
        )?;
        for (name, value) in &self.http.headers {
            let at = at.key("headers").key(name);
            let parsed = http::HeaderName::try_from(name)
                .map_err(|_| at.error(format!("`{name}` is not a header name")))?;
            let is_ours =
                parsed == http::header::CONTENT_LENGTH || parsed == http::header::TRANSFER_ENCODING;
            at.ensure(!is_ours, format!("`{name}` is set from each request"))?;
            at.ensure(
                http::HeaderValue::from_str(value.expose()).is_ok(),
                "a header's value is one line of text",
            )?;
        }
        let is_http = self
            .drop_list_url
            .as_ref()
            .is_none_or(|url| url.scheme().is_http());
        root.key("drop_list_url")
            .ensure(is_http, "drop lists are fetched over https:// or http://")
    }

    fn check_control(&self, root: At) -> Result<(), InputError> {
        let Some(control) = &self.control else {
            return Ok(());
        };
        let at = root.key("control");
        at.ensure(
            control.url.is_some() == control.command.is_empty(),
            "`control` takes either `url` or `command`",
        )?;
        if let Some(url) = &control.url {
            at.key("url").ensure(
                url.scheme().is_http(),
                "control is reached over https:// or http://",
            )?;
            at.ensure(
                !control.token.is_empty(),
                "`control.url` needs `token` or `token_env`",
            )?;
            at.key("token").ensure(
                control.token.expose().chars().all(|c| c.is_ascii_graphic()),
                "a token is printable ASCII without spaces",
            )?;
        }
        Ok(())
    }

    fn check_settings(&self, root: At) -> Result<(), InputError> {
        let timeout = self.timeout();
        root.key("timeout").ensure(
            !timeout.is_zero() && timeout.as_secs() <= 86_400,
            "`timeout` must be above zero and at most a day",
        )?;
        root.key("auth_info").key("length").ensure(
            (4..=255).contains(&self.auth_info.length),
            "`length` must be from 4 to 255",
        )?;
        root.key("policy").ensure(
            self.policy
                .as_ref()
                .is_none_or(|policy| policy.as_map().is_some()),
            "`policy` is a mapping",
        )?;
        for (action, xml) in &self.extra_xml {
            let at = root.key("extra_xml").key(action);
            let known = || {
                Command::NAMES
                    .iter()
                    .chain(Command::OPERATION_NAMES)
                    .copied()
            };
            at.ensure(
                known().any(|name| name == action),
                format!(
                    "unknown action `{action}`{}",
                    yaml::suggestion(action, known())
                ),
            )?;
            crate::xml::parse(&format!("<extension>{xml}</extension>"))
                .map_err(|error| at.error(error.to_string()))?;
        }
        for (index, schema) in self.schemas.iter().enumerate() {
            root.key("schemas").item(index).ensure(
                schema.is_file(),
                format!("{} is not a file", schema.display()),
            )?;
        }
        Ok(())
    }

    fn check_certificates(&self, root: At) -> Result<(), InputError> {
        let at = root.key("tls");
        tls::Trust::new(self.tls.ca.as_ref(), None, "")
            .map_err(|error| at.key("ca").error(error.to_string()))?;
        if let Some(name) = &self.tls.server_name {
            tls::server_name(name)
                .map_err(|error| at.key("server_name").error(error.to_string()))?;
        }
        let own = self.registrars.iter().enumerate();
        let own = own.map(|(index, registrar)| {
            (
                root.key("registrars").item(index),
                registrar.identity(&Default::default()),
            )
        });
        for (at, identity) in std::iter::once((at, self.tls.identity())).chain(own) {
            at.ensure(at.has("cert") || !at.has("key"), "`key` needs `cert`")?;
            at.ensure(
                !(at.has("cert") && at.has("pkcs12")),
                "give `cert` and `key`, or `pkcs12`, not both",
            )?;
            tls::Credentials::load(&identity)
                .map_err(|error| at.key("cert").key("pkcs12").error(error.to_string()))?;
        }
        Ok(())
    }
}

/// A place in the file; asking for what is not there stays at the nearest thing that is.
#[derive(Clone, Copy)]
struct At<'a>(&'a Node);

impl At<'_> {
    fn key(self, key: &str) -> Self {
        self.0.get(key).map_or(self, At)
    }

    fn item(self, index: usize) -> Self {
        self.0.items().get(index).map_or(self, At)
    }

    fn has(self, key: &str) -> bool {
        self.0.get(key).is_some_and(|value| !value.is_null())
    }

    fn error(self, message: impl Into<String>) -> InputError {
        self.0.place.error(message)
    }

    fn ensure(self, holds: bool, otherwise: impl Into<String>) -> Result<(), InputError> {
        if holds {
            Ok(())
        } else {
            Err(self.error(otherwise))
        }
    }
}
