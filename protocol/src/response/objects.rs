//! What a response says about objects, in `<resData>` and `<extension>`.

use roxmltree::Node;

use super::{child, children, is_it};
use crate::xml::{boolean, text_of};
use eppspec_schemas::ns::{CONTACT, DOMAIN, HOST, RGP};

/// One answer of a check.
#[derive(Clone, Debug, PartialEq)]
pub struct Availability {
    /// The name, or a contact's id.
    pub name: String,
    /// `None` where `avail` is missing or not a boolean.
    pub available: Option<bool>,
    pub reason: Option<String>,
}

pub(super) fn availability(response: Node) -> Vec<Availability> {
    let answers = object_data(response).flat_map(|data| children(data, "cd"));
    answers
        .filter_map(|answer| {
            let subject = child(answer, "name").or_else(|| child(answer, "id"))?;
            Some(Availability {
                name: text_of(subject),
                available: subject.attribute("avail").and_then(boolean),
                reason: child(answer, "reason").map(text_of),
            })
        })
        .collect()
}

pub(super) fn field(response: Node, name: &'static str) -> Option<String> {
    object_data(response)
        .find_map(|data| child(data, name))
        .map(text_of)
}

pub(super) fn credit(response: Node) -> Option<String> {
    payload(response)
        .flat_map(|data| data.children())
        .find(|node| is_it(*node, "extepp", "credit"))
        .map(text_of)
}

pub(super) fn statuses(response: Node) -> Vec<String> {
    // Only direct children count: the contacts inside `infContactsData` have statuses of their own.
    let targets = payload(response)
        .flat_map(|data| data.descendants())
        .filter(|node| is_it(*node, "extdom", "targetStatus"));
    let mut statuses: Vec<_> = payload(response)
        .chain(targets)
        .flat_map(|holder| holder.children())
        .filter_map(status)
        .collect();
    statuses.sort();
    statuses
}

fn status(node: Node) -> Option<String> {
    let value = node.attribute("s")?.trim();
    match (node.tag_name().namespace()?, node.tag_name().name()) {
        (RGP, "rgpStatus") if value == "pendingDelete" => Some("rgp:pendingDelete".into()),
        (RGP, "rgpStatus") | (DOMAIN | CONTACT | HOST, "status") => Some(value.into()),
        _ => is_it(node, "extdom", "ownStatus").then(|| value.into()),
    }
}

fn payload<'a, 'input>(response: Node<'a, 'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    children(response, "resData")
        .chain(children(response, "extension"))
        .flat_map(|part| part.children())
}

fn object_data<'a, 'input>(response: Node<'a, 'input>) -> impl Iterator<Item = Node<'a, 'input>> {
    payload(response)
        .filter(|node| matches!(node.tag_name().namespace(), Some(DOMAIN | CONTACT | HOST)))
}
