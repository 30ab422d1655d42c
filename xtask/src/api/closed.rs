//! What `public-api` shows as a mere addition, though it breaks users: a new member of a closed set.

use serde_json::Value;

/// The elements of a JSON array; none for anything else.
fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A JSON string; empty for anything else.
fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// A line for each enum that can be matched in full, each struct or variant that can be built from its
/// fields, and each trait that can be implemented or made an object, in rustdoc's JSON.
pub(super) fn listing(document: &Value) -> Vec<String> {
    let index = &document["index"];
    let members = |ids: &Value, counts: fn(&Value) -> bool| {
        let items = list(ids).iter().map(|id| &index[id.to_string()]).filter(|item| counts(item));
        items.map(|item| text(&item["name"])).collect::<Vec<_>>().join(", ")
    };
    let mut lines = Vec::new();
    for item in index.as_object().into_iter().flatten().map(|(_, item)| item) {
        if item["crate_id"] != 0 || list(&item["attrs"]).contains(&"non_exhaustive".into()) {
            continue;
        }
        let (name, inner) = (text(&item["name"]), &item["inner"]);
        let mut close = |set: String| lines.push(format!("closed: {name} {{ {set} }}"));
        if inner["enum"]["has_stripped_variants"] == false {
            close(members(&inner["enum"]["variants"], |_| true));
        }
        for kind in [&inner["struct"]["kind"], &inner["variant"]["kind"]] {
            for named in [&kind["plain"], &kind["struct"]] {
                if named["has_stripped_fields"] == false {
                    close(members(&named["fields"], |_| true));
                }
            }
        }
        let is_sealed =
            |bound: &Value| text(&bound["trait_bound"]["trait"]["path"]).ends_with("Sealed");
        if inner["trait"].is_object() && !list(&inner["trait"]["bounds"]).iter().any(is_sealed) {
            close(members(&inner["trait"]["items"], is_required));
        }
        if inner["trait"]["is_dyn_compatible"] == true {
            lines.push(format!("dyn {name}"));
        }
    }
    lines
}

fn is_required(item: &Value) -> bool {
    let inner = &item["inner"];
    let has_default = inner["function"]["has_body"] == true
        || !inner["assoc_const"]["value"].is_null()
        || !inner["assoc_type"]["type"].is_null();
    !has_default
}
