//! The tree itself.

use std::sync::Arc;

use serde::de::DeserializeOwned;

use super::{InputError, Place};

/// A value and where it stood. Cheap to clone; equality ignores places.
#[derive(Clone, Debug, Default)]
pub struct Node {
    pub place: Place,
    pub value: Value,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    Null,
    /// `plain` is true for a scalar written without quotes.
    Text {
        text: Arc<str>,
        plain: bool,
    },
    List(Arc<[Node]>),
    /// Keys are text, each once, in the order written.
    Map(Arc<[(Node, Node)]>),
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl From<Value> for Node {
    fn from(value: Value) -> Self {
        Self {
            place: Place::default(),
            value,
        }
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        Value::Text {
            text: text.into(),
            plain: false,
        }
        .into()
    }
}

impl From<&serde_json::Value> for Node {
    fn from(json: &serde_json::Value) -> Self {
        use serde_json::Value as Json;
        match json {
            Json::Null => Self::default(),
            Json::String(text) => text.as_str().into(),
            Json::Bool(_) | Json::Number(_) => Value::Text {
                text: json.to_string().into(),
                plain: true,
            }
            .into(),
            Json::Array(items) => Self::list(items.iter().map(Self::from)),
            Json::Object(fields) => Self::map(
                fields
                    .iter()
                    .map(|(key, value)| (key.as_str().into(), value.into())),
            ),
        }
    }
}

impl Node {
    pub fn list(items: impl IntoIterator<Item = Node>) -> Self {
        Value::List(items.into_iter().collect()).into()
    }

    pub fn map(entries: impl IntoIterator<Item = (Node, Node)>) -> Self {
        Value::Map(entries.into_iter().collect()).into()
    }

    /// The same value at another place.
    pub fn at(self, place: &Place) -> Self {
        Self {
            place: place.clone(),
            value: self.value,
        }
    }

    /// Converts to `T`; an error names the innermost place that explains it.
    pub fn typed<T: DeserializeOwned>(&self) -> Result<T, InputError> {
        T::deserialize(self).map_err(|error| error.or_at(&self.place))
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.value {
            Value::Text { text, .. } => Some(text),
            _ => None,
        }
    }

    /// The value of an unquoted `true` or `false`.
    pub fn as_plain_bool(&self) -> Option<bool> {
        self.plain_text()?.parse().ok()
    }

    /// The value of an unquoted whole number that would be written back the same: `7`, but not `007` or `+7`.
    pub fn as_plain_integer(&self) -> Option<i64> {
        let text = self.plain_text()?;
        text.parse()
            .ok()
            .filter(|number: &i64| number.to_string() == text)
    }

    fn plain_text(&self) -> Option<&str> {
        match &self.value {
            Value::Text { text, plain: true } => Some(text),
            _ => None,
        }
    }

    pub fn as_map(&self) -> Option<&[(Node, Node)]> {
        match &self.value {
            Value::Map(entries) => Some(entries),
            _ => None,
        }
    }

    /// A list's items; any other value is a list of itself, and null an empty one.
    pub fn items(&self) -> &[Node] {
        match &self.value {
            Value::Null => &[],
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.as_map()?
            .iter()
            .find(|(name, _)| name.as_text() == Some(key))
            .map(|(_, value)| value)
    }

    /// Lays `over` on this value: mappings merge key by key, and anything else replaces.
    pub fn merged(&self, over: &Node) -> Node {
        let (Some(below), Some(above)) = (self.as_map(), over.as_map()) else {
            return over.clone();
        };
        let mut entries = below.to_vec();
        for (key, value) in above {
            match entries
                .iter_mut()
                .find(|(name, _)| name.as_text() == key.as_text())
            {
                Some(entry) => *entry = (key.clone(), entry.1.merged(value)),
                None => entries.push((key.clone(), value.clone())),
            }
        }
        Self::map(entries).at(&over.place)
    }

    /// For messages: "a list".
    pub fn kind(&self) -> &'static str {
        match self.value {
            Value::Null => "nothing",
            Value::Text { .. } => "text",
            Value::List(_) => "a list",
            Value::Map(_) => "a mapping",
        }
    }
}
