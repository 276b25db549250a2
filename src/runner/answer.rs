//! What came back from an action, in the one form that expectations judge.

use std::{fmt, sync::OnceLock};

use eppspec_protocol::{
    control::action::ActionError,
    drop_list,
    response::{Greeting, Response},
    transport::HttpHead,
    xml::writable,
};
use eppspec_schemas::Document;
use quick_xml::escape::escape;
use serde_json::Value;

use crate::scenario::expectation::ResultPattern;

#[derive(Clone)]
pub enum Outcome {
    Response(Box<Response>),
    Greeting(Greeting),
    /// The connection was refused, or closed without an answer.
    Closed(String),
    /// An HTTP status that is not a success, without an EPP document.
    HttpError(String),
    Refused(ActionError),
    /// An action outside EPP did its work.
    Done,
}

pub struct Answer {
    pub outcome: Outcome,
    /// As received.
    pub text: String,
    /// What XPath sees, where that is not the text itself.
    xml: Option<String>,
    pub http: Option<HttpHead>,
    /// Its position in the scenario's transcript.
    pub exchange: Option<usize>,
    document: OnceLock<Result<Document, String>>,
}

impl Answer {
    pub fn new(outcome: Outcome, text: String) -> Self {
        Self {
            outcome,
            text,
            xml: None,
            http: None,
            exchange: None,
            document: OnceLock::new(),
        }
    }

    pub fn done() -> Self {
        Self::seen_as(String::new(), "<result/>".into())
    }

    fn seen_as(text: String, xml: String) -> Self {
        Self {
            xml: Some(xml),
            ..Self::new(Outcome::Done, text)
        }
    }

    pub fn of_control(json: &Value) -> Self {
        let mut xml = String::new();
        write_json("result", json, &mut xml);
        Self::seen_as(json.to_string(), xml)
    }

    pub fn of_refusal(error: ActionError) -> Self {
        Self {
            outcome: Outcome::Refused(error.clone()),
            ..Self::of_control(&serde_json::json!({ "error": error }))
        }
    }

    /// A line that starts at the margin without a colon opens a section, and an empty line ends it.
    pub fn of_whois(text: String) -> Self {
        let (mut xml, mut section, mut key) = (String::from("<result>"), "", "");
        for line in text.lines() {
            let indented = line.starts_with([' ', '\t']);
            let value = match line
                .trim()
                .split_once(':')
                .filter(|(_, value)| value.is_empty() || value.starts_with([' ', '\t']))
            {
                _ if line.trim().is_empty() => continue,
                Some((name, value)) => {
                    (section, key) = (if indented { section } else { "" }, name);
                    value
                }
                None if indented => line,
                None => {
                    (section, key) = (line.trim(), "");
                    continue;
                }
            };
            xml += &format!(
                r#"<field section="{}" name="{}">{}</field>"#,
                as_xml(section),
                as_xml(key),
                as_xml(value.trim())
            );
        }
        Self::seen_as(text, xml + "</result>")
    }

    pub fn of_drop_list(text: String, entries: &[drop_list::Entry]) -> Self {
        let entries: Vec<Value> = entries
            .iter()
            .map(|entry| serde_json::json!({"name": entry.name, "time": entry.time}))
            .collect();
        Self {
            text,
            ..Self::of_control(&serde_json::json!({ "entry": entries }))
        }
    }

    pub fn xml(&self) -> &str {
        self.xml.as_deref().unwrap_or(&self.text)
    }

    pub fn response(&self) -> Option<&Response> {
        match &self.outcome {
            Outcome::Response(response) => Some(response),
            _ => None,
        }
    }

    pub fn code(&self) -> Option<u16> {
        self.response().map(|response| response.result.code)
    }

    pub fn message(&self) -> Option<&str> {
        self.response()?.queue.as_ref()?.message.as_deref()
    }

    pub fn is_success(&self) -> bool {
        matches!(self.outcome, Outcome::Done) || self.response().is_some_and(Response::is_success)
    }

    pub fn select(&self, xpath: &str) -> Result<Vec<String>, String> {
        let parse = || {
            Document::parse(self.xml())
                .map_err(|_| format!("got {}, which has no XML to look into", self.outcome))
        };
        self.document
            .get_or_init(parse)
            .as_ref()?
            .select(xpath)
            .map_err(|error| error.to_string())
    }

    pub fn fits(&self, pattern: &ResultPattern) -> bool {
        match (pattern, &self.outcome) {
            (ResultPattern::Code(digits), Outcome::Response(response)) => digits
                .bytes()
                .zip(format!("{:04}", response.result.code).bytes())
                .all(|(wanted, got)| wanted == b'x' || wanted == got),
            (ResultPattern::Pair(code, reason), Outcome::Response(response)) => {
                response.result.code == *code
                    && response.result.reason_code.map(u32::from) == Some(*reason)
            }
            (ResultPattern::Any, Outcome::Closed(_) | Outcome::HttpError(_)) => false,
            (ResultPattern::Any, _)
            | (ResultPattern::Greeting, Outcome::Greeting(_))
            | (ResultPattern::Closed, Outcome::Closed(_))
            | (ResultPattern::Refused, Outcome::Refused(_)) => true,
            _ => false,
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Response(response) => response.result.fmt(f),
            Self::Greeting(_) => f.write_str("a greeting"),
            Self::Closed(cause) => write!(f, "no answer ({cause})"),
            Self::HttpError(cause) => write!(f, "no EPP answer ({cause})"),
            Self::Refused(error) => write!(f, "a refusal from control ({})", error.message),
            Self::Done => f.write_str("success"),
        }
    }
}

fn as_xml(text: &str) -> String {
    escape(writable(text)).into_owned()
}

fn write_json(name: &str, value: &Value, xml: &mut String) {
    match value {
        Value::Null => {}
        Value::Array(items) => items.iter().for_each(|item| write_json(name, item, xml)),
        _ => {
            let name = name.replace(|c: char| !c.is_alphanumeric() && !"_-.".contains(c), "_");
            let name = if name.starts_with(char::is_alphabetic) {
                name
            } else {
                format!("_{name}")
            };
            *xml += &format!("<{name}>");
            match value {
                Value::Object(fields) => fields
                    .iter()
                    .for_each(|(key, field)| write_json(key, field, xml)),
                Value::String(text) => *xml += &as_xml(text),
                scalar => *xml += &scalar.to_string(),
            }
            *xml += &format!("</{name}>");
        }
    }
}
