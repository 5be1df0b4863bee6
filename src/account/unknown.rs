use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

/// Fields written by a later release, kept so that a save does not lose them.
///
/// They may hold secrets, so they are never printed.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Unknown(BTreeMap<String, Value>);

impl Unknown {
    pub fn text(&self, field: &str) -> Option<&str> {
        self.0.get(field)?.as_str()
    }

    pub fn get(&self, field: &str) -> Option<&Value> {
        self.0.get(field)
    }

    /// `None` removes it.
    pub fn set(&mut self, field: &str, value: Option<&Value>) {
        self.0.remove(field);
        self.0.extend(value.map(|value| (field.into(), value.clone())));
    }

    pub fn fields(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.0.iter()
    }

    /// Takes in the fields of `other`. Returns whether any changed.
    pub fn absorb(&mut self, other: &Self) -> bool {
        let absorb = |changed, (name, theirs): (&String, &Value)| match self.0.get_mut(name) {
            Some(ours) => absorb_value(ours, theirs) | changed,
            None => self.0.insert(name.clone(), theirs.clone()).is_none(),
        };
        other.0.iter().fold(false, absorb)
    }
}

/// Objects are joined field by field. Of two other values, every computer picks the same.
fn absorb_value(ours: &mut Value, theirs: &Value) -> bool {
    if let (Value::Object(ours), Value::Object(theirs)) = (&mut *ours, theirs) {
        return theirs.iter().fold(false, |changed, (name, theirs)| match ours.get_mut(name) {
            Some(ours) => absorb_value(ours, theirs) | changed,
            None => ours.insert(name.clone(), theirs.clone()).is_none(),
        });
    }
    let is_greater = ours != theirs && theirs.to_string().gt(&ours.to_string());
    if is_greater {
        ours.clone_from(theirs);
    }
    is_greater
}

impl fmt::Debug for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0.keys()).finish()
    }
}
