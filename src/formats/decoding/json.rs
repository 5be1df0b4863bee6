//! JSON as exports need it: wiped on drop, and forgiving about missing fields and numbers in quotes.

use std::fmt;
use std::ops::Index;

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

use super::Refusal;
use super::tally::{self, Shape};
use crate::util::secret::{Secret, SecretText};

pub enum Json {
    Null,
    /// A string, a number or a boolean.
    Text(SecretText),
    List(Vec<Json>),
    Map(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &[u8]) -> Result<Self, Refusal> {
        tally::check(Shape::Json, text)?;
        let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
        // serde's own message could quote a secret.
        serde_json::from_slice(text).map_err(|error| Refusal::Malformed { line: error.line() })
    }

    /// Empty for anything but a plain value.
    pub fn text(&self) -> &str {
        if let Self::Text(text) = self { text.expose() } else { "" }
    }

    pub fn is_true(&self) -> bool {
        super::is_yes(self.text())
    }

    pub fn number<T: std::str::FromStr>(&self) -> Result<T, Refusal> {
        self.text().parse().map_err(|_| Refusal::Damaged)
    }

    /// The name that a number stands for. Anything else stays as it is, and may be refused later.
    pub fn name_in(&self, names: &[&'static str]) -> &str {
        self.number::<usize>().ok().and_then(|at| names.get(at)).copied().unwrap_or(self.text())
    }

    pub fn is_list(&self) -> bool {
        matches!(self, Self::List(_))
    }

    pub fn has(&self, name: &str) -> bool {
        matches!(self, Self::Map(fields) if fields.iter().any(|(key, _)| key == name))
    }

    /// A list's items, or an object's values.
    pub fn items(&self) -> impl Iterator<Item = &Self> + Clone {
        let list = if let Self::List(items) = self { &items[..] } else { &[] };
        let map = if let Self::Map(fields) = self { &fields[..] } else { &[] };
        list.iter().chain(map.iter().map(|(_, value)| value))
    }

    /// An object's names and values.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &Self)> {
        let fields = if let Self::Map(fields) = self { &fields[..] } else { &[] };
        fields.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// Whether it is a list with an object that has all these fields.
    pub fn lists(&self, names: &[&str]) -> bool {
        self.is_list() && self.items().any(|item| names.iter().all(|name| item.has(name)))
    }

    /// The same, or an empty list.
    pub fn may_list(&self, names: &[&str]) -> bool {
        self.lists(names) || matches!(self, Self::List(items) if items.is_empty())
    }

    pub fn texts(&self) -> Vec<&str> {
        self.items().map(Self::text).collect()
    }

    /// One field of each item, by another: how these formats name their groups.
    pub fn lookup(&self, key: &str, value: &str) -> std::collections::HashMap<&str, &str> {
        self.items()
            .map(|item| (item[key].text(), item[value].text()))
            .filter(|(key, _)| !key.is_empty())
            .collect()
    }
}

impl Index<&str> for Json {
    type Output = Self;

    fn index(&self, name: &str) -> &Self {
        static MISSING: Json = Json::Null;
        let Self::Map(fields) = self else { return &MISSING };
        fields.iter().find(|(key, _)| key == name).map_or(&MISSING, |(_, value)| value)
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

/// With no room to spare, which millions of small lists would multiply.
fn gathered<T, E>(mut next: impl FnMut() -> Result<Option<T>, E>) -> Result<Vec<T>, E> {
    let mut items = std::iter::from_fn(|| next().transpose()).collect::<Result<Vec<_>, _>>()?;
    items.shrink_to_fit();
    Ok(items)
}

struct Builder;

macro_rules! plain_values {
    ($($visit:ident($value:ty)),*) => {$(
        fn $visit<E: de::Error>(self, value: $value) -> Result<Json, E> {
            Ok(Json::Text(value.to_string().into()))
        }
    )*};
}

impl<'de> Visitor<'de> for Builder {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    plain_values!(visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_unit<E: de::Error>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        gathered(|| items.next_element()).map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Json, A::Error> {
        gathered(|| fields.next_entry()).map(Json::Map)
    }
}

pub fn to_bytes(value: Value) -> Secret {
    value.to_string().into_bytes().into()
}
