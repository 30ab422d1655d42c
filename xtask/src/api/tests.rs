//! The check notices each way of breaking a small crate, and nothing else.

use serde_json::{from_value, json};
use xshell::{Shell, cmd};

use super::{Listing, features, listing};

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
    pub struct Pair { pub left: u16 }
    #[non_exhaustive]
    pub struct Report { pub count: i8 }
    mod sealed { pub trait Sealed {} }
    pub trait Kind: sealed::Sealed { const NAME: char; }
";

fn listing_of(source: &str) -> Listing {
    let sh = Shell::new().unwrap();
    let folder = sh.create_temp_dir().unwrap();
    sh.change_dir(folder.path());
    sh.write_file("demo.rs", source).unwrap();
    let rustdoc =
        cmd!(sh, "rustdoc demo.rs --edition 2024 -Z unstable-options --output-format json");
    rustdoc.env("RUSTC_BOOTSTRAP", "1").quiet().run().unwrap();
    listing(&folder.path().join("doc/demo.json")).unwrap()
}

/// The lines that go when `old` is replaced by `new`.
fn lost(before: &Listing, old: &str, new: &str) -> String {
    assert!(SOURCE.contains(old));
    let after = listing_of(&SOURCE.replace(old, new));
    Vec::from_iter(before.difference(&after).cloned()).join("\n")
}

#[test]
fn every_break_is_reported() {
    let before = listing_of(SOURCE);
    for (old, new, report) in [
        ("pub fn get", "fn get", "Graph<T>::get("),
        ("index: usize", "index: u64", "Graph<T>::get("),
        ("&self, index", "&mut self, index", "Graph<T>::get(&self"),
        (" + Clone", "", "Graph<T>::get("),
        ("pub size", "size", "Graph::size: usize"),
        ("#[derive(Clone)]", "", "Clone for demo::Graph<T>"),
        ("Vec<T>", "std::rc::Rc<T>", "Send for demo::Graph<T>"),
        ("T: Copy", "T: Copy + Ord", "impl<T: core::marker::Copy> demo::Graph<T>"),
        ("u32", "u64", "Error::Missing(u32)"),
        (", Full", "", "Error::Full"),
        ("impl Visit for () {}", "", "Visit for ()"),
        ("{} }\n    impl Visit for () {}", "; }", "closed: Visit"),
        ("{} }\n    impl Visit for () {}", "{} fn stop(&self); }", "closed: Visit"),
        ("Left,", "Left, Middle,", "closed: Side { Left, Right }"),
        ("pub left", "right: u8, pub left", "closed: Pair { left }"),
        ("fn visit", "fn all<T>(&self) {} fn visit", "dyn Visit"),
    ] {
        let found = lost(&before, old, new);
        assert!(found.contains(report), "changing `{old}` gave:\n{found}");
    }
}

#[test]
fn private_changes_and_harmless_additions_are_not() {
    let before = listing_of(SOURCE);
    for (old, new) in [
        ("inner", "moved"),
        ("secret", "kept"),
        ("index", "at"),
        ("check", "audit"),
        ("Full", "Full, Empty"),
        ("pub size", "pub order: usize, pub size"),
        ("pub count", "pub total: i8, pub count"),
        ("fn visit", "fn stop(&self) {} fn visit"),
        ("const NAME", "fn describe(); const NAME"),
        ("Clone)]", "Clone, Debug)]"),
    ] {
        assert_eq!(lost(&before, old, new), "", "changing `{old}`");
    }
}

#[test]
fn a_feature_may_neither_go_nor_be_switched_off() {
    let old = from_value(json!({"default": ["a"], "a": [], "b": [], "count-steps": []})).unwrap();
    assert!(features::choices(&old).eq(["", "a", "b"]));
    for (new, report) in [
        (json!({"default": ["a", "c"], "a": [], "b": [], "c": []}), ""),
        (json!({"default": ["a"], "a": []}), "the feature b of demo"),
        (json!({"a": [], "b": []}), "the default feature a of demo"),
    ] {
        assert_eq!(features::lost("demo", &old, &from_value(new).unwrap()).join("\n"), report);
    }
}
