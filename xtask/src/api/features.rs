//! Features are part of an API: each one's name, whether it is on by default, and what it adds.

use serde_json::Value;

use crate::Result;
use crate::workspace::list;

/// Outside the promise of stability.
const UNSTABLE: [&str; 1] = ["count-steps"];

/// The whole listing of a library with this table of `features`, given its `items` with some switched on.
pub(super) fn listing(
    library: &str,
    features: &Value,
    mut items: impl FnMut(&[&str]) -> Result<Vec<String>>,
) -> Result<String> {
    let names = features.as_object().into_iter().flatten().map(|(name, _)| name.as_str());
    let names: Vec<_> =
        names.filter(|&name| name != "default" && !UNSTABLE.contains(&name)).collect();

    let plain = items(&[])?;
    let (mut lines, mut seen) = (plain.clone(), plain.clone());
    for &name in &names {
        lines.push(format!("{library}: feature {name}"));
        if list(&features["default"]).iter().any(|default| default == name) {
            lines.push(format!("{library}: feature {name} is on by default"));
        }
        for item in items(&[name])?.into_iter().filter(|item| !plain.contains(item)) {
            lines.push(format!("{item} [with {name}]"));
            seen.push(item);
        }
    }
    if names.len() > 1 {
        let rest = items(&names)?.into_iter().filter(|item| !seen.contains(item));
        lines.extend(rest.map(|item| format!("{item} [with all features]")));
    }
    Ok(lines.join("\n") + "\n")
}
