//! Reads typed values out of the tree, placing every error.

use std::{fmt::Display, str::FromStr};

use serde::de::{self, DeserializeSeed, Deserializer, IntoDeserializer, Visitor};

use super::{InputError, Node, Value, suggestion, wrappers};

impl de::Error for InputError {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(message.to_string())
    }

    fn unknown_field(field: &str, known: &'static [&'static str]) -> Self {
        Self::new(format!(
            "unknown key `{field}`{}",
            suggestion(field, known.iter().copied())
        ))
    }

    fn unknown_variant(variant: &str, known: &'static [&'static str]) -> Self {
        Self::new(format!(
            "unknown value `{variant}`{}",
            suggestion(variant, known.iter().copied())
        ))
    }

    fn missing_field(field: &'static str) -> Self {
        Self::new(format!("the key `{field}` is missing"))
    }
}

impl Node {
    fn mismatch(&self, wanted: &str) -> InputError {
        let found = self
            .as_text()
            .map_or_else(|| self.kind().to_owned(), |text| format!("`{text}`"));
        self.place
            .error(format!("expected {wanted}, found {found}"))
    }

    fn parsed<T: FromStr>(&self, wanted: &str) -> Result<T, InputError> {
        self.as_text()
            .and_then(|text| text.parse().ok())
            .ok_or_else(|| self.mismatch(wanted))
    }

    fn feed<'de, S: DeserializeSeed<'de>>(&'de self, seed: S) -> Result<S::Value, InputError> {
        seed.deserialize(self)
            .map_err(|error| error.or_at(&self.place))
    }
}

macro_rules! scalars {
    ($($method:ident $visit:ident $wanted:literal,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
            visitor.$visit(self.parsed($wanted)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for &'de Node {
    type Error = InputError;

    scalars! {
        deserialize_bool visit_bool "`true` or `false`",
        deserialize_i8 visit_i64 "a whole number",
        deserialize_i16 visit_i64 "a whole number",
        deserialize_i32 visit_i64 "a whole number",
        deserialize_i64 visit_i64 "a whole number",
        deserialize_u8 visit_u64 "a whole number, zero or more",
        deserialize_u16 visit_u64 "a whole number, zero or more",
        deserialize_u32 visit_u64 "a whole number, zero or more",
        deserialize_u64 visit_u64 "a whole number, zero or more",
        deserialize_f32 visit_f64 "a number",
        deserialize_f64 visit_f64 "a number",
    }

    serde::forward_to_deserialize_any! { char bytes byte_buf unit unit_struct tuple tuple_struct ignored_any }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        match &self.value {
            Value::Null => visitor.visit_unit(),
            Value::Text { text, .. } => visitor.visit_borrowed_str(text),
            Value::List(_) => self.deserialize_seq(visitor),
            Value::Map(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        visitor.visit_borrowed_str(self.as_text().ok_or_else(|| self.mismatch("text"))?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        self.deserialize_str(visitor)
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        if self.is_null() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, InputError> {
        wrappers::offer(name, self);
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        visitor.visit_seq(Items(self.items().iter()))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        let entries = if self.is_null() {
            &[]
        } else {
            self.as_map().ok_or_else(|| self.mismatch("a mapping"))?
        };
        visitor.visit_map(Entries {
            entries: entries.iter(),
            value: self,
        })
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, InputError> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, InputError> {
        match &self.value {
            Value::Text { text, .. } => visitor.visit_enum((&**text).into_deserializer()),
            Value::Map(entries) if entries.len() == 1 => {
                visitor.visit_enum(de::value::MapAccessDeserializer::new(Entries {
                    entries: entries.iter(),
                    value: self,
                }))
            }
            _ => Err(self.mismatch(&format!("one of `{}`", variants.join("`, `")))),
        }
    }
}

struct Items<'de>(std::slice::Iter<'de, Node>);

impl<'de> de::SeqAccess<'de> for Items<'de> {
    type Error = InputError;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, InputError> {
        self.0.next().map(|item| item.feed(seed)).transpose()
    }
}

struct Entries<'de> {
    entries: std::slice::Iter<'de, (Node, Node)>,
    value: &'de Node,
}

impl<'de> de::MapAccess<'de> for Entries<'de> {
    type Error = InputError;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, InputError> {
        let Some((key, value)) = self.entries.next() else {
            return Ok(None);
        };
        self.value = value;
        key.feed(seed).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<S::Value, InputError> {
        self.value.feed(seed)
    }
}
