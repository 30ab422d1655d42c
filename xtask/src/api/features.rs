//! Features are part of an API too: each one's name, and whether it is on by default.

use serde_json::Value;

use crate::workspace::{list, text};

/// Outside the promise of stability.
const UNSTABLE: [&str; 1] = ["count-steps"];

/// No feature, and then each one of a library's table.
pub(super) fn choices(features: &Value) -> impl Iterator<Item = &str> {
    let names = features.as_object().into_iter().flatten().map(|(name, _)| name.as_str());
    [""].into_iter().chain(names.filter(|&name| name != "default" && !UNSTABLE.contains(&name)))
}

/// What the `old` table of features has and the `new` one has not.
pub(super) fn lost(library: &str, old: &Value, new: &Value) -> Vec<String> {
    let gone = choices(old).skip(1).filter(|&name| new[name].is_null());
    let now_off = list(&old["default"]).iter().filter(|name| !list(&new["default"]).contains(name));
    gone.map(|name| format!("the feature {name} of {library}"))
        .chain(now_off.map(|name| format!("the default feature {} of {library}", text(name))))
        .collect()
}
