//! The JSON Schema of exam files. Actions have the forms that they have in scenarios.

use eppspec_protocol::command::Command;
use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Map, Value, json};

use super::file::{ExamFile, StepKeys, TaskKeys};
use crate::scenario::{action::CONTROL_PREFIX, json_schema};

type Keys = Map<String, Value>;

pub fn json_schema() -> Value {
    let mut generator = SchemaGenerator::default();
    let scenario_keys = properties(json_schema::step(&mut generator));
    let actions = |is_also: fn(&str) -> bool| -> Keys {
        let keys = scenario_keys.clone().into_iter();
        keys.filter(|(name, _)| Command::NAMES.contains(&name.as_str()) || is_also(name))
            .collect()
    };
    let preparation = actions(|name| name == "as" || name.starts_with(CONTROL_PREFIX));
    let mut task = actions(|name| name == "poll.find");
    task.extend(keys_of::<TaskKeys>(&mut generator));
    let mut step = task.clone();
    step.extend(keys_of::<StepKeys>(&mut generator));
    step["steps"] = list_of("Task");

    let mut schema = generator.into_root_schema_for::<ExamFile>().to_value();
    for (name, keys) in [("Preparation", preparation), ("Task", task), ("Step", step)] {
        schema["$defs"][name] =
            json!({"type": "object", "properties": keys, "additionalProperties": false});
    }
    schema["properties"]["setup"] = list_of("Preparation");
    schema["properties"]["steps"] = list_of("Step");
    json_schema::as_read(schema.try_into().unwrap_or_default(), true)
}

fn keys_of<T: JsonSchema>(generator: &mut SchemaGenerator) -> Keys {
    properties(T::json_schema(generator).to_value())
}

fn properties(schema: Value) -> Keys {
    schema["properties"]
        .as_object()
        .cloned()
        .unwrap_or_default()
}

fn list_of(definition: &str) -> Value {
    json!({"type": "array", "items": {"$ref": format!("#/$defs/{definition}")}})
}
