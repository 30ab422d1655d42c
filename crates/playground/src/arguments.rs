//! Checks what JavaScript passes. Left to `wasm-bindgen`, `undefined` and `0.5` would both be read as vertex 0.

use js_sys::{Array, Number, Object};
use wasm_bindgen::{JsCast, JsValue};

use crate::error::{Exception, Result};

/// The most vertices, and the most edges, of a graph. WebAssembly has 4 GB, and traps when they run out.
const SIZE_LIMIT: usize = 2_000_000;

/// More than any call needs for each vertex and each edge.
const BYTES_PER_ITEM: usize = 400;

/// A curve bends, and each bend is a vertex and an edge to the layout.
const ITEMS_PER_CURVE: usize = 16;

/// A graph in the form that the static calls take.
pub(crate) struct EdgeList {
    pub(crate) vertex_count: usize,
    pub(crate) edges: Vec<(usize, usize)>,
}

pub(crate) fn check_size(count: usize) -> Result<usize> {
    if count > SIZE_LIMIT {
        let message = format!("a graph has at most {SIZE_LIMIT} vertices and as many edges");
        return Err(Exception::too_large(message));
    }
    Ok(count)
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
    reserved.map_err(|_| Exception::too_large("there is not enough memory for a graph this large"))
}

pub(crate) fn whole_number(value: &JsValue, what: &str) -> Result<u64> {
    let is_whole =
        |number: &f64| (0.0..=Number::MAX_SAFE_INTEGER).contains(number) && number.fract() == 0.0;
    let number = value.as_f64().filter(is_whole).map(|number| number as u64);
    number.ok_or_else(|| Exception::invalid(format!("{what} must be a whole number from 0 up")))
}

/// One too large for a `usize` stays too large for any graph.
pub(crate) fn index(value: &JsValue, what: &str) -> Result<usize> {
    Ok(usize::try_from(whole_number(value, what)?).unwrap_or(usize::MAX))
}

pub(crate) fn text(value: &JsValue, what: &str) -> Result<String> {
    value.as_string().ok_or_else(|| Exception::invalid(format!("{what} must be a string")))
}

pub(crate) fn flag(value: &JsValue, what: &str) -> Result<bool> {
    value.as_bool().ok_or_else(|| Exception::invalid(format!("{what} must be true or false")))
}

pub(crate) fn list<T>(
    value: &JsValue,
    what: &str,
    mut item: impl FnMut(&JsValue) -> Result<T>,
) -> Result<Vec<T>> {
    let array: &Array =
        value.dyn_ref().ok_or_else(|| Exception::invalid(format!("{what} must be an array")))?;
    check_size(array.length() as usize)?;
    array.iter().map(|value| item(&value)).collect()
}

pub(crate) fn pair<T>(
    value: &JsValue,
    what: &str,
    item: impl Fn(&JsValue) -> Result<T>,
) -> Result<(T, T)> {
    let array = value.dyn_ref::<Array>().filter(|array| array.length() == 2);
    let array =
        array.ok_or_else(|| Exception::invalid(format!("{what} must be an array of two")))?;
    Ok((item(&array.get(0))?, item(&array.get(1))?))
}

pub(crate) fn edge_list(vertex_count: &JsValue, edges: &JsValue) -> Result<EdgeList> {
    let vertex_count = check_size(index(vertex_count, "the vertex count")?)?;
    let edges = list(edges, "the edges", |edge| pair(edge, "an edge", |end| index(end, "an end")))?;
    check_memory(vertex_count + edges.len())?;
    Ok(EdgeList { vertex_count, edges })
}

pub(crate) fn positions(value: &JsValue) -> Result<Vec<(f64, f64)>> {
    let number = |value: &JsValue| {
        value.as_f64().ok_or_else(|| Exception::invalid("a coordinate must be a number"))
    };
    list(value, "the positions", |position| pair(position, "a position", number))
}

/// Rotations whose edges are numbered anew from 0, since deletions leave gaps in a graph's own numbers.
pub(crate) struct Rotations {
    pub(crate) darts: Vec<Vec<usize>>,
    /// The given number of each edge, rising.
    pub(crate) edges: Vec<u64>,
}

impl Rotations {
    pub(crate) fn new(value: &JsValue) -> Result<Self> {
        let names = ["the rotations", "a rotation", "a dart"];
        let (given, edge_count) = paired_lists(value, names, whole_number)?;
        check_memory(given.len() + edge_count)?;
        let mut edges: Vec<_> = given.iter().flatten().map(|dart| dart / 2).collect();
        edges.sort_unstable();
        edges.dedup();
        if 2 * edges.len() != given.iter().map(Vec::len).sum::<usize>() {
            return Err(dynamic_planarity::Error::InvalidRotations.into());
        }
        let mut rotations = Self { darts: Vec::new(), edges };
        let ring = |ring: Vec<u64>| ring.into_iter().map(|dart| rotations.dart(dart)).collect();
        rotations.darts = given.into_iter().map(ring).collect::<Result<_>>()?;
        Ok(rotations)
    }

    /// The new number of a dart.
    pub(crate) fn dart(&self, given: u64) -> Result<usize> {
        let edge = self.edges.binary_search(&(given / 2));
        let edge = edge.map_err(|_| Exception::invalid(format!("there is no dart {given}")))?;
        Ok(2 * edge + (given % 2) as usize)
    }
}

pub(crate) fn routes(value: &JsValue, graph: &EdgeList) -> Result<Vec<Vec<usize>>> {
    let (routes, crossing_count) =
        paired_lists(value, ["the routes", "a route", "a crossing"], index)?;
    check_memory(ITEMS_PER_CURVE * (graph.vertex_count + graph.edges.len() + 2 * crossing_count))?;
    Ok(routes)
}

/// Lists that hold two numbers for each thing, and how many things that makes.
fn paired_lists<T>(
    value: &JsValue,
    [all, one, item]: [&str; 3],
    read: fn(&JsValue, &str) -> Result<T>,
) -> Result<(Vec<Vec<T>>, usize)> {
    let mut total = 0;
    let lists = list(value, all, |inner| {
        let numbers = list(inner, one, |number| read(number, item))?;
        total += numbers.len();
        check_size(total / 2).map(|_| numbers)
    })?;
    Ok((lists, total / 2))
}

/// The fields of an optional object, but for those that are `undefined`.
pub(crate) fn options(value: &JsValue) -> Result<Vec<(String, JsValue)>> {
    if value.is_undefined() {
        return Ok(Vec::new());
    }
    let object = Object::try_from(value);
    let object = object.ok_or_else(|| Exception::invalid("the options must be an object"))?;
    let fields = Object::entries(object).into_iter().map(JsCast::unchecked_into::<Array>);
    let fields = fields.map(|field| (field.get(0).as_string().unwrap_or_default(), field.get(1)));
    Ok(fields.filter(|(_, value)| !value.is_undefined()).collect())
}

pub(crate) fn unknown_option(name: &str) -> Exception {
    Exception::invalid(format!("there is no option {name:?}"))
}
