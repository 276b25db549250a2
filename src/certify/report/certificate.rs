//! The result as one printable HTML file.

use minijinja::{AutoEscape, Environment};
use serde_json::json;

use super::Report;
use crate::{report::readable, scenario::scope::to_value};

const TEMPLATE: &str = include_str!("certificate.html");

impl Report {
    pub fn to_html(&self) -> String {
        let page = json!({
            "report": self,
            "tally": self.tally(),
            "started": self.started.strftime("%Y-%m-%d %H:%M UTC").to_string(),
        });
        let mut environment = Environment::new();
        environment.set_auto_escape_callback(|_| AutoEscape::Html);
        environment.add_filter("readable", |xml: &str| readable::xml(xml));
        environment
            .render_str(TEMPLATE, to_value(&(&page).into()))
            .expect("the bundled template fits the report")
    }
}
