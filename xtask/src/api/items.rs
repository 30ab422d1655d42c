//! Walks the public items of a crate in rustdoc's JSON, and gives each a line: `path: what it is`.

use std::collections::BTreeSet;

use serde_json::Value;

use super::syntax::{Syntax, UNKNOWN, join, tagged, when};
use crate::Result;
use crate::workspace::{list, text};

/// The compiler implements these, and stable code cannot name them.
const UNSTABLE_TRAITS: [&str; 4] = ["Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"];

pub(super) fn listing(document: &Value) -> Result<Vec<String>> {
    let mut walk = Walk { document, syntax: Syntax::new(document), lines: BTreeSet::new() };
    let root = walk.find(&document["root"]);
    walk.item(text(&root["name"]), root);
    if let Some((path, line)) = walk.lines.iter().find(|(_, line)| line.contains(UNKNOWN)) {
        return Err(format!("cannot read what rustdoc says of {path}: {line}").into());
    }
    Ok(walk.lines.iter().map(|(path, line)| format!("{path}: {line}")).collect())
}

struct Walk<'a> {
    document: &'a Value,
    syntax: Syntax<'a>,
    lines: BTreeSet<(String, String)>,
}

impl<'a> Walk<'a> {
    /// Null for an item that is private, hidden or in another crate.
    fn find(&self, id: &Value) -> &'a Value {
        &self.document["index"][id.to_string()]
    }

    fn members(&mut self, parent: &str, ids: &Value) {
        for id in list(ids) {
            let item = self.find(id);
            match tagged(&item["inner"]) {
                ("", _) => {}
                ("use", import) => self.import(parent, import),
                ("impl", block) => self.implementation(parent, block),
                _ => self.item(&format!("{parent}::{}", text(&item["name"])), item),
            }
        }
    }

    fn import(&mut self, parent: &str, import: &Value) {
        let (target, is_glob) = (self.find(&import["id"]), import["is_glob"] == true);
        let path = format!("{parent}::{}", if is_glob { "*" } else { text(&import["name"]) });
        if target.is_null() {
            self.lines.insert((path, format!("use {}", self.syntax.name(&import["id"]))));
        } else if is_glob {
            let (_, inner) = tagged(&target["inner"]);
            self.members(parent, &inner["items"]);
            self.members(parent, &inner["variants"]);
        } else {
            self.item(&path, target);
        }
    }

    fn item(&mut self, path: &str, item: &Value) {
        let (syntax, (kind, inner)) = (self.syntax, tagged(&item["inner"]));
        let (parameters, conditions) = syntax.generics(&inner["generics"]);
        let bounds = syntax.bounds(": ", &inner["bounds"]);
        let is_open = list(&item["attrs"]).iter().any(|attribute| attribute == "non_exhaustive");
        let line = match kind {
            "module" | "macro" => kind.to_owned(),
            "struct" | "variant" => {
                format!(
                    "{kind}{parameters}{}{conditions}",
                    self.fields(path, &inner["kind"], is_open)
                )
            }
            "enum" => {
                let variants = self.closed_list(list(&inner["variants"]), is_open);
                format!("enum{parameters}{conditions}{variants}")
            }
            "trait" => {
                let is_sealed = bounds.split([' ', ':']).any(|bound| bound == "Sealed");
                let items = list(&inner["items"]).iter().filter(|id| is_required(self.find(id)));
                let required = self.closed_list(items, is_sealed);
                let object = when(inner["is_dyn_compatible"] == true, "dyn-compatible ");
                format!("{object}trait{parameters}{bounds}{conditions}{required}")
            }
            "struct_field" => format!("field {}", syntax.of_type(inner)),
            "constant" | "assoc_const" | "static" => {
                format!("{} {}", kind.trim_start_matches("assoc_"), syntax.of_type(&inner["type"]))
            }
            "type_alias" | "assoc_type" if inner["type"].is_null() => {
                format!("type{parameters}{bounds}{conditions}")
            }
            "type_alias" | "assoc_type" => {
                format!("type{parameters} = {}{conditions}", syntax.of_type(&inner["type"]))
            }
            "function" => format!(
                "{}{}fn{parameters}{}{conditions}",
                when(inner["has_body"] == false, "required "),
                syntax.qualifiers(&inner["header"]),
                syntax.signature(&inner["sig"]),
            ),
            _ => format!("{UNKNOWN} {kind}"),
        };
        self.lines
            .insert((path.to_owned(), when(is_open, "#[non_exhaustive] ").to_owned() + &line));
        for members in ["items", "variants", "impls"] {
            self.members(path, &inner[members]);
        }
        // Those for the crate's own types are listed under the type.
        for id in list(&inner["implementations"]) {
            let block = &self.find(id)["inner"]["impl"];
            if self.find(&block["for"]["resolved_path"]["id"]).is_null() {
                self.implementation(path, block);
            }
        }
    }

    /// The names that a user's pattern or `impl` must cover, so that adding one shows as a change.
    fn closed_list<'b>(&self, ids: impl IntoIterator<Item = &'b Value>, is_open: bool) -> String {
        let names: BTreeSet<_> = ids.into_iter().map(|id| text(&self.find(id)["name"])).collect();
        if is_open {
            " { .. }".to_owned()
        } else if names.is_empty() {
            String::new()
        } else {
            format!(" {{ {} }}", Vec::from_iter(names).join(", "))
        }
    }

    /// Lists the public fields, and returns the shape that a user's pattern must have.
    fn fields(&mut self, path: &str, shape: &Value, is_open: bool) -> String {
        match tagged(shape) {
            // Without a public field, the shape is private too.
            ("tuple", ids) if list(ids).iter().all(Value::is_null) => " { .. }".to_owned(),
            ("tuple", ids) => {
                self.members(path, ids);
                format!("({})", join(ids, |id| if id.is_null() { ".." } else { "_" }.to_owned()))
            }
            (_, named) => {
                self.members(path, &named["fields"]);
                let is_open = is_open || named["has_stripped_fields"] == true;
                self.closed_list(list(&named["fields"]), is_open)
            }
        }
    }

    fn implementation(&mut self, path: &str, block: &Value) {
        if block.is_null() || !block["blanket_impl"].is_null() || block["is_negative"] == true {
            return;
        }
        let syntax = self.syntax;
        let (parameters, conditions) = syntax.generics(&block["generics"]);
        let subject = syntax.of_type(&block["for"]);
        if block["trait"].is_null() {
            // The bounds of a generic block are part of each method's signature.
            let generic = format!("<impl{parameters} {subject}{conditions}>");
            let is_plain = conditions.is_empty() && !parameters.contains(':');
            let owner = if is_plain { path.to_owned() } else { format!("{path}::{generic}") };
            return self.members(&owner, &block["items"]);
        }
        let name = syntax.path(&block["trait"]);
        if !UNSTABLE_TRAITS.contains(&name.as_str()) {
            let types = list(&block["items"]).iter().map(|id| self.find(id)).filter_map(|item| {
                let value = syntax.of_type(&item["inner"].get("assoc_type")?["type"]);
                Some(format!("; type {} = {value}", text(&item["name"])))
            });
            let types: String = types.collect();
            let line = format!("impl{parameters} {name} for {subject}{conditions}{types}");
            self.lines.insert((path.to_owned(), line));
        }
    }
}

/// Whether an item of a trait has no default.
fn is_required(item: &Value) -> bool {
    match tagged(&item["inner"]) {
        ("function", function) => function["has_body"] == false,
        ("assoc_const", constant) => constant["value"].is_null(),
        (kind, _) => kind == "assoc_type",
    }
}
