//! Writes scenarios, runs them and reads the report.

use std::path::Path;

use serde_json::Value;

use crate::program::{Folder, Ran, Running};

impl Folder {
    /// Writes `scenarios/NAME.yaml`; the body starts on line 3.
    pub fn scenario(&self, name: &str, body: &str) -> &Self {
        self.write(
            &format!("scenarios/{name}.yaml"),
            format!(
                "title: A test\ncovers: [none]\n{}\n",
                body.trim_start_matches('\n')
            ),
        )
    }

    /// `eppspec run` with these arguments, and its JSON.
    pub fn report(&self, arguments: &[&str]) -> Ran {
        self.remove("report.json");
        let ran = self.eppspec(&[&["run", "--json", "report.json"], arguments].concat());
        assert!(self.path("report.json").exists(), "{}", ran.output);
        ran.with_json("report.json")
    }

    /// Starts `eppspec serve`, which writes `target.json`.
    pub fn serve(&self, arguments: &[&str]) -> Running {
        self.listen("serve", "target.json", arguments)
    }

    pub fn edit_target(&self, edit: impl FnOnce(&mut Value)) {
        let mut target: Value = serde_json::from_str(&self.read("target.json")).unwrap();
        edit(&mut target);
        self.write("target.json", target.to_string());
    }

    pub fn remove_control(&self) {
        self.edit_target(|target| drop(target.as_object_mut().unwrap().remove("control")));
    }
}

impl Ran {
    #[track_caller]
    pub fn scenario(&self, id: &str) -> &Value {
        let found = self.json["scenarios"]
            .as_array()
            .unwrap()
            .iter()
            .find(|scenario| scenario["id"] == id);
        found.unwrap_or_else(|| panic!("no scenario {id} in:\n{}", self.output))
    }

    pub fn messages(&self, id: &str) -> Vec<&str> {
        self.scenario(id)["failures"]
            .as_array()
            .unwrap()
            .iter()
            .map(|failure| failure["message"].as_str().unwrap())
            .collect()
    }

    /// Passed, failed, skipped.
    pub fn counts(&self) -> [u64; 3] {
        ["passed", "failed", "skipped"].map(|status| self.json["summary"][status].as_u64().unwrap())
    }
}

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
