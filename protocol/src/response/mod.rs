//! Reads what a server says, by namespace, so that prefixes, spacing and order do not matter.

mod greeting;
mod objects;

pub use greeting::Greeting;
pub use objects::Availability;
use roxmltree::{Document, Node};

use crate::xml::{self, XmlError, text_of};
use eppspec_schemas::ns::EPP;

/// Why a document is neither a greeting nor a response.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    #[error(transparent)]
    Xml(#[from] XmlError),
    #[error("the root element is {0}, not <epp> in {EPP}")]
    NotEpp(String),
    #[error("<epp> holds neither a greeting nor a response")]
    NotFromServer,
    #[error("the response has no <result> with a four-digit code")]
    NoResult,
}

/// A document from a server.
#[derive(Clone, Debug, PartialEq)]
pub enum Message {
    Greeting(Greeting),
    Response(Box<Response>),
}

impl Message {
    pub fn read(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::from_document(&xml::parse(&xml::decode(bytes)?)?)
    }

    pub fn from_document(document: &Document) -> Result<Self, ReadError> {
        let root = document.root_element();
        if !root.has_tag_name((EPP, "epp")) {
            let name = root.tag_name();
            return Err(ReadError::NotEpp(format!(
                "<{}> in {}",
                name.name(),
                name.namespace().unwrap_or("no namespace")
            )));
        }
        match (child(root, "response"), child(root, "greeting")) {
            (Some(response), _) => Ok(Self::Response(Box::new(Response::read(response)?))),
            (None, Some(greeting)) => Ok(Self::Greeting(Greeting::read(greeting))),
            (None, None) => Err(ReadError::NotFromServer),
        }
    }

    pub fn as_response(&self) -> Option<&Response> {
        match self {
            Self::Response(response) => Some(response),
            Self::Greeting(_) => None,
        }
    }

    pub fn as_greeting(&self) -> Option<&Greeting> {
        match self {
            Self::Greeting(greeting) => Some(greeting),
            Self::Response(_) => None,
        }
    }
}

/// A `<response>`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Response {
    /// The first `<result>`.
    pub result: ResultInfo,
    /// A failure may give several.
    pub further_results: Vec<ResultInfo>,
    pub queue: Option<Queue>,
    pub cl_trid: Option<String>,
    pub sv_trid: Option<String>,
    /// Those of the object, RGP and .it together, or the target statuses of a poll message; sorted.
    /// RGP's own `pendingDelete` is `rgp:pendingDelete`.
    pub statuses: Vec<String>,
    /// The answers of a check, in order.
    pub availability: Vec<Availability>,
    /// .it: the credit in a login response or a poll message, as written.
    pub credit: Option<String>,
    /// The `clID` of an info response.
    pub sponsor: Option<String>,
    /// The `crDate` of a create or info response.
    pub created: Option<jiff::Timestamp>,
    /// Its `exDate`, or that of a renewal.
    pub expires: Option<jiff::Timestamp>,
}

/// A `<result>`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ResultInfo {
    pub code: u16,
    pub message: String,
    /// .it: the first `reasonCode`.
    pub reason_code: Option<u16>,
    /// The `<reason>` beside that code, or else the first.
    pub reason: Option<String>,
    pub wrong_values: Vec<WrongValue>,
}

/// The element that a server objects to: .it's `wrongValue`, or an element quoted in `<value>`.
#[derive(Clone, Debug, PartialEq)]
pub struct WrongValue {
    pub element: String,
    pub namespace: String,
    pub value: String,
}

/// A `<msgQ>`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Queue {
    pub count: Option<u64>,
    pub id: String,
    pub date: Option<String>,
    /// All the text inside `<msg>`, with runs of space made single.
    pub message: Option<String>,
}

impl Response {
    pub fn is_success(&self) -> bool {
        self.result.code < 2000
    }

    fn read(response: Node) -> Result<Self, ReadError> {
        let mut results = children(response, "result").map(ResultInfo::read);
        let transaction = |name| child(child(response, "trID")?, name).map(text_of);
        Ok(Self {
            result: results.next().ok_or(ReadError::NoResult)??,
            further_results: results.collect::<Result<_, _>>()?,
            queue: child(response, "msgQ").map(Queue::read),
            cl_trid: transaction("clTRID"),
            sv_trid: transaction("svTRID"),
            statuses: objects::statuses(response),
            availability: objects::availability(response),
            credit: objects::credit(response),
            sponsor: objects::field(response, "clID"),
            created: objects::field(response, "crDate").and_then(|date| date.parse().ok()),
            expires: objects::field(response, "exDate").and_then(|date| date.parse().ok()),
        })
    }
}

impl ResultInfo {
    fn read(result: Node) -> Result<Self, ReadError> {
        let code = result
            .attribute("code")
            .and_then(|code| code.trim().parse().ok());
        let reason_code = result
            .descendants()
            .find(|node| is_it(*node, "extepp", "reasonCode"));
        let reason_beside_code =
            reason_code.and_then(|code| code.ancestors().find_map(|node| child(node, "reason")));
        let first_reason = || children(result, "extValue").find_map(|value| child(value, "reason"));
        let values = children(result, "value")
            .chain(children(result, "extValue").filter_map(|value| child(value, "value")));
        Ok(Self {
            code: code
                .filter(|code| (1000..=9999).contains(code))
                .ok_or(ReadError::NoResult)?,
            message: child(result, "msg").map(all_text).unwrap_or_default(),
            reason_code: reason_code.and_then(|code| text_of(code).parse().ok()),
            reason: reason_beside_code.or_else(first_reason).map(all_text),
            wrong_values: values
                .flat_map(|value| value.children())
                .filter_map(WrongValue::read)
                .collect(),
        })
    }
}

impl std::fmt::Display for ResultInfo {
    /// `2304/9022 "Domain has status clientTransferProhibited"`.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.code)?;
        if let Some(reason) = self.reason_code {
            write!(f, "/{reason}")?;
        }
        write!(f, " {:?}", self.reason.as_ref().unwrap_or(&self.message))
    }
}

impl WrongValue {
    fn read(node: Node) -> Option<Self> {
        if is_it(node, "extepp", "wrongValue") {
            let part = |name| child(node, name).map(text_of).unwrap_or_default();
            return Some(Self {
                element: part("element"),
                namespace: part("namespace"),
                value: part("value"),
            });
        }
        let is_placeholder =
            is_it(node, "extepp", "reasonCode") || node.tag_name().name() == "undef";
        (node.is_element() && !is_placeholder).then(|| Self {
            element: node.tag_name().name().to_owned(),
            namespace: node.tag_name().namespace().unwrap_or_default().to_owned(),
            value: all_text(node),
        })
    }
}

impl Queue {
    fn read(queue: Node) -> Self {
        Self {
            count: queue
                .attribute("count")
                .and_then(|count| count.trim().parse().ok()),
            id: queue.attribute("id").unwrap_or_default().trim().to_owned(),
            date: child(queue, "qDate").map(text_of),
            message: child(queue, "msg").map(all_text),
        }
    }
}

/// The children of this name in the parent's own namespace.
fn children<'a, 'input>(
    parent: Node<'a, 'input>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    let namespace = parent.tag_name().namespace();
    parent.children().filter(move |node| {
        node.tag_name().name() == name && node.tag_name().namespace() == namespace
    })
}

fn child<'a, 'input>(parent: Node<'a, 'input>, name: &'static str) -> Option<Node<'a, 'input>> {
    children(parent, name).next()
}

/// Whether this is the element `name` of any version of a .it extension.
fn is_it(node: Node, extension: &str, name: &str) -> bool {
    let versioned = node
        .tag_name()
        .namespace()
        .and_then(|uri| uri.strip_prefix("http://www.nic.it/ITNIC-EPP/"));
    node.tag_name().name() == name
        && versioned.and_then(|rest| rest.split('-').next()) == Some(extension)
}

fn all_text(element: Node) -> String {
    let text: String = element
        .descendants()
        .filter(Node::is_text)
        .filter_map(|node| node.text())
        .collect();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
