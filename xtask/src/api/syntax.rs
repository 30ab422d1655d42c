//! Writes the types and bounds of rustdoc's JSON as Rust.
//!
//! What cannot break a user is left out: the names of arguments, and the private modules in which
//! things are defined.

use serde_json::Value;

use crate::workspace::{list, text};

/// Marks what we cannot write, so that a change in rustdoc's format is an error and not a gap.
pub(super) const UNKNOWN: &str = "<unknown>";

#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    paths: &'a Value,
}

impl<'a> Syntax<'a> {
    pub(super) fn new(document: &'a Value) -> Self {
        Self { paths: &document["paths"] }
    }

    /// An item's name, after its crate unless that is this one or the standard library.
    pub(super) fn name(self, id: &Value) -> String {
        let summary = &self.paths[id.to_string()];
        let path: Vec<_> = list(&summary["path"]).iter().map(text).collect();
        match path[..] {
            [] => UNKNOWN.to_owned(),
            [name] => name.to_owned(),
            [.., name] if summary["crate_id"] == 0 => name.to_owned(),
            ["std" | "core", module, .., name @ ("Error" | "Result" | "Write")]
                if module != "result" =>
            {
                format!("{module}::{name}")
            }
            ["std" | "core" | "alloc", .., name] => name.to_owned(),
            [home, .., name] => format!("{home}::{name}"),
        }
    }

    pub(super) fn path(self, path: &Value) -> String {
        self.name(&path["id"]) + &self.arguments(&path["args"])
    }

    pub(super) fn of_type(self, of: &Value) -> String {
        let (kind, inner) = tagged(of);
        let pointee = || self.of_type(&inner["type"]);
        match kind {
            "resolved_path" => self.path(inner),
            "generic" | "primitive" => text(inner).to_owned(),
            "tuple" => {
                let comma = when(list(inner).len() == 1, ",");
                format!("({}{comma})", join(inner, |part| self.of_type(part)))
            }
            "slice" => format!("[{}]", self.of_type(inner)),
            "array" => format!("[{}; {}]", pointee(), text(&inner["len"])),
            "borrowed_ref" => {
                let lifetime = inner["lifetime"].as_str().map(|name| format!("{name} "));
                let access = when(inner["is_mutable"] == true, "mut ");
                format!("&{}{access}{}", lifetime.unwrap_or_default(), pointee())
            }
            "impl_trait" => self.bounds("impl ", inner),
            "dyn_trait" => {
                let traits = list(&inner["traits"]).iter().map(|one| self.path(&one["trait"]));
                let parts = traits.chain(inner["lifetime"].as_str().map(str::to_owned));
                format!("dyn {}", parts.collect::<Vec<_>>().join(" + "))
            }
            "function_pointer" => {
                format!("{}fn{}", self.qualifiers(&inner["header"]), self.signature(&inner["sig"]))
            }
            "qualified_path" => {
                let (owner, name) = (self.of_type(&inner["self_type"]), text(&inner["name"]));
                format!("{owner}::{name}{}", self.arguments(&inner["args"]))
            }
            _ => format!("{UNKNOWN} {kind}"),
        }
    }

    pub(super) fn qualifiers(self, header: &Value) -> String {
        let words = ["const", "async", "unsafe"].into_iter();
        words
            .filter(|word| header[format!("is_{word}")] == true)
            .flat_map(|word| [word, " "])
            .collect()
    }

    pub(super) fn signature(self, signature: &Value) -> String {
        let inputs = join(&signature["inputs"], |input| {
            let written = self.of_type(&input[1]);
            if input[0] == "self" { written.replace("Self", "self") } else { written }
        });
        format!("({inputs}){}", self.output(&signature["output"]))
    }

    /// The parameters in angle brackets and the `where` clause; either may be empty.
    pub(super) fn generics(self, generics: &Value) -> (String, String) {
        let parameters = list(&generics["params"]).iter().filter_map(|parameter| {
            let (name, (kind, inner)) = (text(&parameter["name"]), tagged(&parameter["kind"]));
            Some(match kind {
                "lifetime" => format!("{name}{}", self.bounds(": ", &inner["outlives"])),
                // An `impl Trait` argument, which the signature shows.
                "type" if inner["is_synthetic"] == true => return None,
                "type" => {
                    let default = Some(&inner["default"]).filter(|default| !default.is_null());
                    let default = default.map(|default| format!(" = {}", self.of_type(default)));
                    let bounds = self.bounds(": ", &inner["bounds"]);
                    format!("{name}{bounds}{}", default.unwrap_or_default())
                }
                _ => format!("const {name}: {}", self.of_type(&inner["type"])),
            })
        });
        let conditions = join(&generics["where_predicates"], |predicate| match tagged(predicate) {
            ("bound_predicate", inner) => {
                self.of_type(&inner["type"]) + &self.bounds(": ", &inner["bounds"])
            }
            ("lifetime_predicate", inner) => {
                text(&inner["lifetime"]).to_owned() + &self.bounds(": ", &inner["outlives"])
            }
            (kind, _) => format!("{UNKNOWN} {kind}"),
        });
        (enclose("<", parameters, ", ", ">"), enclose(" where ", [conditions], "", ""))
    }

    /// The bounds after `lead`, or nothing if there are none.
    pub(super) fn bounds(self, lead: &str, bounds: &Value) -> String {
        let bounds = list(bounds).iter().map(|bound| match tagged(bound) {
            ("trait_bound", inner) => {
                when(inner["modifier"] == "maybe", "?").to_owned() + &self.path(&inner["trait"])
            }
            ("outlives", lifetime) => text(lifetime).to_owned(),
            ("use", captured) => {
                format!("use<{}>", join(captured, |one| text(tagged(one).1).to_owned()))
            }
            (lifetime, _) if lifetime.starts_with('\'') => lifetime.to_owned(),
            (kind, _) => format!("{UNKNOWN} {kind}"),
        });
        enclose(lead, bounds, " + ", "")
    }

    fn output(self, output: &Value) -> String {
        if output.is_null() { String::new() } else { format!(" -> {}", self.of_type(output)) }
    }

    fn arguments(self, arguments: &Value) -> String {
        let (kind, inner) = tagged(arguments);
        if kind == "parenthesized" {
            let inputs = join(&inner["inputs"], |input| self.of_type(input));
            return format!("({inputs}){}", self.output(&inner["output"]));
        }
        let constraints = list(&inner["constraints"]).iter().map(|constraint| {
            let name = text(&constraint["name"]);
            match tagged(&constraint["binding"]) {
                ("equality", term) => format!("{name} = {}", self.term(term)),
                (_, bounds) => format!("{name}{}", self.bounds(": ", bounds)),
            }
        });
        let terms = list(&inner["args"]).iter().map(|term| self.term(term));
        enclose("<", terms.chain(constraints), ", ", ">")
    }

    fn term(self, term: &Value) -> String {
        match tagged(term) {
            ("lifetime", name) => text(name).to_owned(),
            ("type", inner) => self.of_type(inner),
            ("const" | "constant", inner) => text(&inner["expr"]).to_owned(),
            (kind, _) => format!("{UNKNOWN} {kind}"),
        }
    }
}

/// The name and contents of a Rust enum in JSON: `"name"` or `{"name": contents}`.
pub(super) fn tagged(value: &Value) -> (&str, &Value) {
    let entry = value.as_object().and_then(|object| object.iter().next());
    entry.map_or((text(value), &Value::Null), |(name, contents)| (name, contents))
}

pub(super) fn join(values: &Value, write: impl Fn(&Value) -> String) -> String {
    list(values).iter().map(write).collect::<Vec<_>>().join(", ")
}

pub(super) fn when(condition: bool, words: &str) -> &str {
    if condition { words } else { "" }
}

fn enclose(open: &str, parts: impl IntoIterator<Item = String>, gap: &str, close: &str) -> String {
    let inside = Vec::from_iter(parts).join(gap);
    if inside.is_empty() { inside } else { format!("{open}{inside}{close}") }
}
