//! Features are part of an API too: each one's name, and whether it is on by default.

use crate::workspace::Features;

/// Outside the promise of stability.
const UNSTABLE: [&str; 1] = ["count-steps"];

/// No feature, and then each one of a library's table.
pub(super) fn choices(features: &Features) -> impl Iterator<Item = &str> {
    let names = features.keys().map(String::as_str);
    [""].into_iter().chain(names.filter(|&name| name != "default" && !UNSTABLE.contains(&name)))
}

/// What the `old` table of features has and the `new` one has not.
pub(super) fn lost(library: &str, old: &Features, new: &Features) -> Vec<String> {
    let gone = choices(old).skip(1).filter(|&name| !new.contains_key(name));
    let [was_on, is_on] = [old, new].map(|table| table.get("default").map_or(&[][..], |on| on));
    let now_off = was_on.iter().filter(|name| !is_on.contains(name));
    gone.map(|name| format!("the feature {name} of {library}"))
        .chain(now_off.map(|name| format!("the default feature {name} of {library}")))
        .collect()
}
