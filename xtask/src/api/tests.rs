//! The check notices each way of breaking a small crate, and nothing else.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use super::{compare, features, items};
use crate::process::Run;
use crate::scratch::Scratch;

const SOURCE: &str = "
    mod inner {
        #[derive(Clone)]
        pub struct Graph<T> { pub size: usize, secret: Vec<T> }
        impl<T: Copy> Graph<T> {
            pub fn get(&self, index: usize) -> impl Iterator<Item = u8> + Clone { 0..1 }
            #[doc(hidden)]
            pub fn check(&self) {}
        }
    }
    pub use inner::Graph;
    #[non_exhaustive]
    pub enum Error { Missing(u32), Full }
    pub trait Visit { fn visit(&mut self) {} }
    impl Visit for () {}
    pub enum Side { Left, Right }
    #[non_exhaustive]
    pub struct Report { pub count: i8 }
    mod sealed { pub trait Sealed {} }
    pub trait Kind: sealed::Sealed { const NAME: char; }
";

fn listing(source: &str) -> String {
    lines(source, &[]).join("\n")
}

fn lines(source: &str, features: &[&str]) -> Vec<String> {
    let scratch = Scratch::new().unwrap();
    fs::write(scratch.join("demo.rs"), source).unwrap();
    let mut rustdoc = Command::new("rustdoc");
    rustdoc.args("demo.rs --edition 2024 -Z unstable-options --output-format json".split(' '));
    rustdoc.args(features.iter().map(|feature| format!("--cfg=feature=\"{feature}\"")));
    rustdoc.current_dir(&*scratch).env("RUSTC_BOOTSTRAP", "1").run().unwrap();
    let json = fs::read(scratch.join("doc/demo.json")).unwrap();
    items::listing(&serde_json::from_slice(&json).unwrap()).unwrap()
}

fn differences(listed: &str, old: &str, new: &str) -> String {
    assert!(SOURCE.contains(old));
    compare(listed, &listing(&SOURCE.replace(old, new))).join("\n")
}

#[test]
fn every_public_change_is_reported() {
    let listed = listing(SOURCE);
    for (old, new, report) in [
        ("pub size", "size", "- demo::Graph::size: field usize"),
        ("#[derive(Clone)]", "", "- demo::Graph: impl<T: Clone> Clone for Graph<T>"),
        ("Vec<T>", "std::rc::Rc<T>", "- demo::Graph: impl<T> Send for Graph<T> where T: Send"),
        (
            "&self, index",
            "&mut self, index",
            "get: fn(&mut self, usize) -> impl Iterator<Item = u8>",
        ),
        (" + Clone", "", "get: fn(&self, usize) -> impl Iterator<Item = u8> + Clone"),
        ("T: Copy", "T: Copy + Ord", "+ demo::Graph::<impl<T: Copy + Ord> Graph<T>>::get"),
        ("#[doc(hidden)]", "", "::check: fn(&self)"),
        ("#[non_exhaustive]", "", "- demo::Error: #[non_exhaustive] enum"),
        ("u32", "u64", "- demo::Error::Missing::0: field u32"),
        (", Full", "", "- demo::Error::Full: variant"),
        ("impl Visit for () {}", "", "- demo::Visit: impl Visit for ()"),
        ("{} }\n    impl Visit for () {}", "; }", "+ demo::Visit::visit: required fn(&mut self)"),
        ("Left,", "Left, Middle,", "- demo::Side: enum { Left, Right }"),
        ("{} }\n    impl Visit for () {}", "{} fn stop(&self); }", "trait { stop }"),
        ("fn visit", "fn all<T>(&self) {} fn visit", "- demo::Visit: dyn-compatible trait"),
    ] {
        let found = differences(&listed, old, new);
        assert!(found.contains(report), "changing `{old}` gave:\n{found}");
    }
}

#[test]
fn private_changes_are_not() {
    let listed = listing(SOURCE);
    for (old, new) in [("inner", "moved"), ("secret", "kept"), ("index", "at"), ("check", "audit")]
    {
        assert_eq!(differences(&listed, old, new), "");
    }
}

#[test]
fn an_addition_that_breaks_nobody_takes_no_line_away() {
    let listed = listing(SOURCE);
    for (old, new) in [
        ("Full", "Full, Empty"),
        ("pub size", "pub order: usize, pub size"),
        ("pub count", "pub total: i8, pub count"),
        ("fn visit", "fn stop(&self) {} fn visit"),
        ("const NAME", "fn describe(); const NAME"),
        ("Clone)]", "Clone, Debug)]"),
    ] {
        let found = differences(&listed, old, new);
        assert!(found.starts_with('+'), "adding `{new}` gave:\n{found}");
    }
}

#[test]
fn features_are_listed_with_what_they_add() {
    let listing = |features: Value, condition: &str| {
        let source = format!("#[cfg({condition})] pub fn extra() {{}}");
        features::listing("demo", &features, |chosen| Ok(lines(&source, chosen))).unwrap()
    };
    let table = || json!({"default": ["a"], "a": [], "b": [], "count-steps": []});
    let (a, b, both) = (r#"feature="a""#, r#"feature="b""#, r#"all(feature="a", feature="b")"#);
    let listed = listing(table(), a);
    for (features, condition, report) in [
        (table(), b, "- demo::extra: fn() [with a]\n+ demo::extra: fn() [with b]"),
        (table(), both, "- demo::extra: fn() [with a]\n+ demo::extra: fn() [with all features]"),
        (json!({"default": ["a"], "a": []}), a, "- demo: feature b"),
        (json!({"a": [], "b": []}), a, "- demo: feature a is on by default"),
    ] {
        assert_eq!(compare(&listed, &listing(features, condition)).join("\n"), report);
    }
}
