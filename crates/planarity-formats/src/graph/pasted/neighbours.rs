//! Values that give each vertex its neighbours: dicts of lists or of dicts, lists of lists, trees.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{frames::weight, value::Value};
use crate::{
    Options,
    error::Result,
    graph::adjacency::neighbours::{List, Neighbours},
    number::{is_missing, is_number},
};

/// The keys under which a record of a vertex may hold its neighbours.
pub(super) const KEYS: [&str; 7] =
    ["neighbors", "neighbours", "adjacent", "adjacency", "adj", "connections", "children"];

/// The lists of these vertices, each given with its line and the value that holds its neighbours.
pub(super) fn lists<'a>(
    vertices: Vec<(Cow<'a, str>, &'a Value<'a>)>,
    options: &Options,
) -> Result<Neighbours<'a>> {
    let heads: FxHashSet<_> = vertices.iter().map(|(head, _)| head.clone()).collect();
    let is_head = |value: &Value| value.label().is_ok_and(|label| heads.contains(&label));
    let has_tuple_heads = heads.iter().any(|head| head.starts_with('('));
    let pairs = vertices
        .iter()
        .flat_map(|(_, others)| others.list().unwrap_or_default())
        .filter_map(Value::list);
    let is_at = |place: usize| pairs.clone().all(|pair| pair.get(place).is_some_and(is_head));
    // Code for shortest paths often puts the weight first.
    let place = usize::from(!is_at(0) && is_at(1));
    let neighbour = |item: &'a Value<'a>| match item.list() {
        Some(pair @ [first, _]) if !has_tuple_heads || first.list().is_some() => {
            Ok((pair[place].label()?, weight(&pair[1 - place], options)))
        }
        Some(_) if !has_tuple_heads => {
            Err(item.unexpected("a neighbour, or a neighbour and a weight"))
        }
        _ => Ok((
            item.get(&["to", "target", "node"]).unwrap_or(item).label()?,
            item.map().and(weight(item, options)),
        )),
    };
    let list = |(head, others): &(Cow<'a, str>, &'a Value<'a>)| {
        let others = others.get(&KEYS).filter(|inner| inner.list().is_some()).unwrap_or(others);
        let found: Result<Vec<_>> = match (others.list(), others.map()) {
            (Some(items), _) => items.iter().map(neighbour).collect(),
            (_, Some(entries)) => entries
                .iter()
                .map(|(other, value)| match value.atom() {
                    _ if value.list().is_some() => {
                        Err(value.unexpected("the weight or attributes of an edge"))
                    }
                    Some(word) if !is_number(word) => {
                        Err(value.unexpected("the weight of an edge"))
                    }
                    _ => Ok((other.label()?, weight(value, options))),
                })
                .collect(),
            _ if others.atom().is_some_and(is_missing) => Ok(Vec::new()),
            _ => Err(others.unexpected("a list of neighbours")),
        };
        let (items, weights): (Vec<_>, _) = found?.into_iter().unzip();
        Ok(List { weights, ..List::new(others.line, head.clone(), items) })
    };
    vertices.iter().map(list).collect::<Result<_>>().map(Neighbours)
}

/// The lists, if the `rows` hold the neighbours of vertex 0, 1, ... or 1, 2, ..., and are no edges.
pub(super) fn by_place<'a>(rows: &'a [Value<'a>], options: &Options) -> Option<Neighbours<'a>> {
    let row = |index: usize| rows.get(index).and_then(Value::list).unwrap_or_default();
    let number = |cell: &Value| {
        cell.list().and_then(<[_]>::first).unwrap_or(cell).atom()?.parse::<usize>().ok()
    };
    let lengths = || (0..rows.len()).map(|index| row(index).len());
    let is_ragged = lengths().any(|length| length != row(0).len())
        && lengths().any(|length| !(2..=3).contains(&length));
    // This spares a long list of edges the full test.
    let starts_symmetric = |first: usize| {
        let mut others = row(0).iter().map(|cell| number(cell)?.checked_sub(first));
        others.all(|other| {
            other.is_some_and(|other| {
                other > 0 && row(other).iter().any(|cell| number(cell) == Some(first))
            })
        })
    };
    (0..=1).filter(|&first| is_ragged || starts_symmetric(first)).find_map(|first| {
        let heads = (first..).map(|vertex: usize| vertex.to_string().into());
        let lists =
            lists(heads.zip(rows).collect(), options).ok().filter(Neighbours::are_closed)?;
        (lists.are_symmetric(false) || is_ragged && lists.are_simple()).then_some(lists)
    })
}

/// The lists of a tree of records with `children`, as NetworkX and d3 nest them.
pub(super) fn of_tree<'a>(root: &'a Value<'a>) -> Result<Neighbours<'a>> {
    let (mut lists, mut waiting) = (Vec::new(), vec![root]);
    while let Some(node) = waiting.pop() {
        let children = node.get(&["children"]).and_then(Value::list).unwrap_or_default();
        let labels = children.iter().map(Value::label).collect::<Result<Vec<_>>>()?;
        lists.push(List::new(node.line, node.label()?, labels));
        waiting.extend(children.iter().rev());
    }
    let lists = Neighbours(lists);
    if lists.are_simple() {
        Ok(lists)
    } else {
        Err(root.unexpected("a tree whose nodes all have different names"))
    }
}
