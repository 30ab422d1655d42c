//! Checks what JavaScript passes. Left to `wasm-bindgen`, `undefined` and `0.5` would both be read as vertex 0.
//!
//! So a binding takes types such as `&Number` and `&Edges`. They only name the parameter's type for TypeScript, and
//! may hold any value until a function of this module has checked it.

use js_sys::{Array, Number};
use wasm_bindgen::prelude::*;

use crate::error::{Result, invalid, too_large};

/// The most vertices, and the most edges, of a graph. WebAssembly has 4 GB, and traps when they run out.
const SIZE_LIMIT: usize = 2_000_000;

/// More than any call needs for each vertex and each edge.
const BYTES_PER_ITEM: usize = 400;

pub(crate) type Point = (f64, f64);

#[wasm_bindgen]
extern "C" {
    /// A list of edges, as in `types.d.ts`.
    #[wasm_bindgen(typescript_type = "Edges")]
    #[derive(Debug)]
    pub type Edges;

    /// The darts round each vertex, as in `types.d.ts`.
    #[wasm_bindgen(typescript_type = "Rotations")]
    #[derive(Debug)]
    pub type Rotations;
}

pub(crate) fn check_size(count: usize) -> Result<()> {
    if count > SIZE_LIMIT {
        return Err(too_large(format!(
            "a graph has at most {SIZE_LIMIT} vertices and as many edges"
        )));
    }
    Ok(())
}

/// Refuses work on this many vertices and edges if the memory for it is not there.
pub(crate) fn check_memory(items: usize) -> Result<()> {
    check_bytes(items.saturating_mul(BYTES_PER_ITEM))
}

pub(crate) fn check_bytes(bytes: usize) -> Result<()> {
    let mut probe = Vec::<u8>::new();
    let reserved = probe.try_reserve_exact(bytes);
    // An allocation that nothing looks at may be optimised away.
    std::hint::black_box(&probe);
    reserved.map_err(|_| too_large("there is not enough memory for a graph this large"))
}

/// The value, or else an error which says that `what` must be of this `kind`.
pub(crate) fn require<T>(value: Option<T>, what: &str, kind: &str) -> Result<T> {
    value.ok_or_else(|| invalid(format!("{what} must be {kind}")))
}

pub(crate) fn number(value: &JsValue, what: &str) -> Result<f64> {
    require(value.as_f64(), what, "a number")
}

pub(crate) fn whole_number(value: &JsValue, what: &str) -> Result<u64> {
    let is_whole = |it: &f64| (0.0..=Number::MAX_SAFE_INTEGER).contains(it) && it.fract() == 0.0;
    Ok(require(value.as_f64().filter(is_whole), what, "a whole number from 0 up")? as u64)
}

/// One too large for a `usize` stays too large for any graph.
pub(crate) fn index(value: &JsValue, what: &str) -> Result<usize> {
    Ok(usize::try_from(whole_number(value, what)?).unwrap_or(usize::MAX))
}

pub(crate) fn text(value: &JsValue, what: &str) -> Result<String> {
    require(value.as_string(), what, "a string")
}

pub(crate) fn list<T>(
    value: &JsValue,
    what: &str,
    mut item: impl FnMut(&JsValue) -> Result<T>,
) -> Result<Vec<T>> {
    let array: &Array = require(value.dyn_ref(), what, "an array")?;
    check_size(array.length() as usize)?;
    array.iter().map(|value| item(&value)).collect()
}

pub(crate) fn pair<T>(
    value: &JsValue,
    what: &str,
    item: impl Fn(&JsValue) -> Result<T>,
) -> Result<(T, T)> {
    let array = value.dyn_ref::<Array>().filter(|array| array.length() == 2);
    let array = require(array, what, "an array of two")?;
    Ok((item(&array.get(0))?, item(&array.get(1))?))
}

pub(crate) fn position(value: &JsValue) -> Result<Point> {
    pair(value, "a position", |axis| number(axis, "a coordinate"))
}

/// A graph in the form that the static calls take.
pub(crate) fn edge_list(count: &JsValue, edges: &Edges) -> Result<(usize, Vec<(usize, usize)>)> {
    let count = index(count, "the vertex count")?;
    check_size(count)?;
    let edges = list(edges, "the edges", |edge| pair(edge, "an edge", |end| index(end, "an end")))?;
    check_memory(count + edges.len())?;
    Ok((count, edges))
}

/// Lists that hold two numbers for each edge or crossing, and how many of those there are.
pub(crate) fn paired_lists<T>(
    value: &JsValue,
    [all, one, item]: [&str; 3],
    read: fn(&JsValue, &str) -> Result<T>,
) -> Result<(Vec<Vec<T>>, usize)> {
    let mut total = 0;
    let lists = list(value, all, |inner| {
        let numbers = list(inner, one, |number| read(number, item))?;
        total += numbers.len();
        check_size(total / 2).map(|()| numbers)
    })?;
    Ok((lists, total / 2))
}

/// The rotations with their edges numbered anew from 0, since deletions leave gaps in a graph's own numbers. With them
/// comes the given number of each edge, in rising order.
pub(crate) fn renumbered(rotations: &Rotations) -> Result<(Vec<Vec<usize>>, Vec<u64>)> {
    let names = ["the rotations", "a rotation", "a dart"];
    let (given, edge_count) = paired_lists(rotations, names, whole_number)?;
    check_memory(given.len() + edge_count)?;
    let mut edges: Vec<_> = given.iter().flatten().map(|dart| dart / 2).collect();
    edges.sort_unstable();
    edges.dedup();
    if 2 * edges.len() != given.iter().map(Vec::len).sum::<usize>() {
        return Err(dynamic_planarity::Error::InvalidRotations.into());
    }
    let ring =
        |ring: Vec<u64>| ring.into_iter().map(|dart| renumbered_dart(&edges, dart)).collect();
    Ok((given.into_iter().map(ring).collect::<Result<_>>()?, edges))
}

pub(crate) fn renumbered_dart(edges: &[u64], given: u64) -> Result<usize> {
    let edge = edges.binary_search(&(given / 2));
    Ok(2 * edge.map_err(|_| invalid(format!("there is no dart {given}")))? + (given % 2) as usize)
}
