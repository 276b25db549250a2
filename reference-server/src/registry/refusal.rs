//! A refused command: its reason, and the value at fault.

use eppspec_schemas::ns;

use super::Reason;

#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub reason: Reason,
    pub wrong_value: Option<WrongValue>,
    /// Takes the place of the reason's own text.
    pub detail: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct WrongValue {
    pub namespace: &'static str,
    pub element: &'static str,
    pub value: String,
}

/// A refusal that costs nothing until it is needed.
#[derive(Clone, Copy)]
pub(crate) struct Blame<'a> {
    reason: Reason,
    namespace: &'static str,
    element: &'static str,
    value: &'a str,
}

pub(crate) type Verdict<T = ()> = Result<T, Refusal>;

/// States a rule.
pub(crate) fn ensure(holds: bool, otherwise: impl Into<Refusal>) -> Verdict {
    if holds { Ok(()) } else { Err(otherwise.into()) }
}

impl Reason {
    pub(crate) fn at<'a>(
        self,
        namespace: &'static str,
        element: &'static str,
        value: &'a str,
    ) -> Blame<'a> {
        Blame {
            reason: self,
            namespace,
            element,
            value,
        }
    }

    pub(crate) fn domain<'a>(self, element: &'static str, value: &'a str) -> Blame<'a> {
        self.at(ns::DOMAIN, element, value)
    }

    pub(crate) fn contact<'a>(self, element: &'static str, value: &'a str) -> Blame<'a> {
        self.at(ns::CONTACT, element, value)
    }

    pub(crate) fn extcon<'a>(self, element: &'static str, value: &'a str) -> Blame<'a> {
        self.at(ns::EXTCON, element, value)
    }

    pub(crate) fn host<'a>(self, element: &'static str, value: &'a str) -> Blame<'a> {
        self.at(ns::HOST, element, value)
    }

    pub(crate) fn saying(self, detail: &str) -> Refusal {
        Refusal {
            detail: Some(detail.to_owned()),
            ..self.into()
        }
    }
}

impl Refusal {
    pub fn text(&self) -> &str {
        self.detail.as_deref().unwrap_or(self.reason.entry().text)
    }

    pub fn rfc_text(&self) -> &str {
        let reworded = self.reason.rfc_text().filter(|_| self.detail.is_none());
        reworded.unwrap_or(self.text())
    }
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        Self {
            reason,
            wrong_value: None,
            detail: None,
        }
    }
}

impl From<Blame<'_>> for Refusal {
    fn from(
        Blame {
            reason,
            namespace,
            element,
            value,
        }: Blame<'_>,
    ) -> Self {
        let value = value.to_owned();
        Self {
            wrong_value: Some(WrongValue {
                namespace,
                element,
                value,
            }),
            ..reason.into()
        }
    }
}
