//! A damaged file is rejected, or gives a valid graph. It never panics or takes much memory.

use dynamic_planarity::{DynamicGraph, Graph, PlanarGraph};
use planarity_oracle::graphs;
use serde_json::{Value, json};

use super::subject::{Stale, Subject};
use super::{DYNAMIC, Fixture, PLANAR};

/// Serde reserves up to a mebibyte for a sequence on the word of its length, and they nest.
const MEMORY_LIMIT: u64 = 4 << 20;

/// Whether the file was accepted.
fn survives<G: Subject>(load: impl FnOnce() -> Option<G>) -> bool {
    let mut accepted = false;
    let memory = allocation_counter::measure(|| {
        accepted = load().map(|mut graph| graph.check_and_go_on(Stale::default(), 8)).is_some();
    });
    assert!(memory.bytes_max < MEMORY_LIMIT, "{memory:?}");
    accepted
}

/// The JSON pointer to each value in a document.
fn pointers(document: &Value) -> Vec<String> {
    let (mut found, mut waiting) = (Vec::new(), vec![(String::new(), document)]);
    while let Some((pointer, value)) = waiting.pop() {
        let items = value.as_array().into_iter().flatten().enumerate();
        waiting.extend(items.map(|(index, item)| (format!("{pointer}/{index}"), item)));
        let fields = value.as_object().into_iter().flatten();
        waiting.extend(fields.map(|(name, field)| (format!("{pointer}/{name}"), field)));
        found.push(pointer);
    }
    found
}

fn replacements(value: &Value) -> Vec<Value> {
    let mut others = vec![Value::Null];
    if let Some(number) = value.as_i64() {
        let near = [-2, -1, 1, 2].map(|step| number + step);
        let far = [0, 1 << 27, (1 << 31) + 1, (1 << 32) - 2, (1 << 32) - 1, 1 << 32, i64::MAX];
        others.extend(near.into_iter().chain(far).map(Value::from));
        others.push(json!(u64::MAX));
    }
    if let Some(items @ [first, ..]) = value.as_array().map(Vec::as_slice) {
        others.extend([json!([]), json!(items[1..]), json!(items[..items.len() - 1])]);
        others.push(items.iter().chain([first]).cloned().collect());
        others.push(items.iter().rev().cloned().collect());
    }
    others
}

fn change_each_value<G: Subject>(fixture: &Fixture) {
    let document: Value = serde_json::from_str(fixture.json).unwrap();
    let mut outcomes = [0, 0];
    for pointer in pointers(&document) {
        for replacement in replacements(document.pointer(&pointer).unwrap()) {
            println!("{pointer} = {replacement}");
            let mut damaged = document.clone();
            *damaged.pointer_mut(&pointer).unwrap() = replacement;
            outcomes[usize::from(survives::<G>(|| serde_json::from_value(damaged).ok()))] += 1;
        }
    }
    let [rejected, accepted] = outcomes;
    assert!(rejected > accepted && accepted > 0, "{outcomes:?}");
}

fn change_each_byte<G: Subject>(fixture: &Fixture) {
    // Postcard's integers vary in length: these are 2³² − 1, 2³¹ + 1 and 2⁶² − 1.
    let huge: [&[u8]; 3] = [
        &[255, 255, 255, 255, 15],
        &[129, 128, 128, 128, 8],
        &[255, 255, 255, 255, 255, 255, 255, 255, 63],
    ];
    for (place, byte) in fixture.postcard.iter().enumerate() {
        let flipped = (0..8).map(|bit| vec![byte ^ 1 << bit]);
        for replacement in flipped.chain(huge.map(Vec::from)).chain([vec![]]) {
            println!("byte {place} = {replacement:?}");
            let mut damaged = fixture.postcard.to_vec();
            damaged.splice(place..=place, replacement);
            survives::<G>(|| postcard::from_bytes(&damaged).ok());
        }
    }
}

#[test]
fn any_value_may_be_changed() {
    change_each_value::<DynamicGraph>(&DYNAMIC);
    change_each_value::<PlanarGraph>(&PLANAR);
}

#[test]
fn any_byte_may_be_changed() {
    change_each_byte::<DynamicGraph>(&DYNAMIC);
    change_each_byte::<PlanarGraph>(&PLANAR);
}

#[test]
fn a_truncated_file_is_rejected() {
    fn check<G: Subject>(Fixture { json, postcard, .. }: &Fixture) {
        for end in 0..json.trim_end().len() {
            assert!(!survives::<G>(|| serde_json::from_str(&json[..end]).ok()), "{end}");
        }
        for end in 0..postcard.len() {
            assert!(!survives::<G>(|| postcard::from_bytes(&postcard[..end]).ok()), "{end}");
        }
    }
    check::<DynamicGraph>(&DYNAMIC);
    check::<PlanarGraph>(&PLANAR);
}

#[test]
fn another_version_is_rejected_by_its_number() {
    fn check<G: Subject>(fixture: &Fixture) {
        for version in [0, 2] {
            let json = fixture.json.replacen("\"version\":1", &format!("\"version\":{version}"), 1);
            let error = serde_json::from_str::<G>(&json).err().unwrap().to_string();
            assert!(error.contains(&format!("version {version}")), "{error}");
            let bytes = [&[version], &fixture.postcard[1..]].concat();
            assert!(postcard::from_bytes::<G>(&bytes).is_err());
        }
    }
    check::<DynamicGraph>(&DYNAMIC);
    check::<PlanarGraph>(&PLANAR);
}

#[test]
fn one_type_does_not_load_as_the_other() {
    assert!(serde_json::from_str::<PlanarGraph>(DYNAMIC.json).is_err());
    assert!(serde_json::from_str::<DynamicGraph>(PLANAR.json).is_err());
    assert!(postcard::from_bytes::<DynamicGraph>(PLANAR.postcard).is_err());
    assert!(postcard::from_bytes::<PlanarGraph>(DYNAMIC.postcard).is_err());
}

#[test]
fn a_blocked_edge_in_a_planar_component_is_rejected() {
    let k5 = DynamicGraph::from_edges(5, &graphs::complete(5).edges).unwrap().graph;
    let mut document = serde_json::to_value(&k5).unwrap();
    let slots = document["edges"].as_array_mut().unwrap();
    let mut edges = slots.iter_mut().map(|slot| &mut slot["value"]);
    let blocked = edges.find(|edge| edge.is_object() && edge["embedded"].is_null()).unwrap();
    blocked["ends"][1] = blocked["ends"][0].clone();
    let error = serde_json::from_value::<DynamicGraph>(document).unwrap_err().to_string();
    assert!(error.contains("blocked"), "{error}");
}
