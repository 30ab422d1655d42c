//! Values that give each vertex its neighbours: dicts of lists or of dicts, lists of lists, trees.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{
    frames::weight,
    value::{Entry, Kind, Value},
};
use crate::{
    Options,
    error::Result,
    graph::adjacency::neighbours::{List, Neighbours},
    number::{is_missing, is_number},
};

/// The keys under which a record of a vertex may hold its neighbours.
pub(super) const KEYS: [&str; 7] =
    ["neighbors", "neighbours", "adjacent", "adjacency", "adj", "connections", "children"];

/// The lists of these vertices, each given as the value that names it and the value that holds its neighbours.
pub(super) fn labelled<'a>(
    vertices: impl Iterator<Item = (&'a Value<'a>, &'a Value<'a>)>,
    options: &Options,
) -> Result<Neighbours<'a>> {
    let named = vertices.map(|(head, others)| Ok((head.label()?, others)));
    lists(named.collect::<Result<_>>()?, options)
}

fn lists<'a>(named: Vec<(Cow<'a, str>, &'a Value)>, options: &Options) -> Result<Neighbours<'a>> {
    let heads: FxHashSet<_> = named.iter().map(|(head, _)| head.clone()).collect();
    let is_head = |value: &Value| value.label().is_ok_and(|label| heads.contains(&label));
    let has_tuple_heads = heads.iter().any(|head| head.starts_with('('));
    let pairs =
        named.iter().filter_map(|(_, others)| others.list()).flatten().filter_map(Value::list);
    let is_at = |place: usize| pairs.clone().all(|pair| pair.get(place).is_some_and(is_head));
    // Code for shortest paths often puts the weight first.
    let place = usize::from(!is_at(0) && is_at(1));
    let of_item = |item: &'a Value<'a>| match item.list() {
        Some(pair @ [first, _]) if !has_tuple_heads || first.list().is_some() => {
            Ok((pair[place].label()?, weight(&pair[1 - place], options)))
        }
        Some(_) if !has_tuple_heads => {
            Err(item.unexpected("a neighbour, or a neighbour and a weight"))
        }
        _ => {
            let other = item.get(&["to", "target", "node"]).unwrap_or(item);
            Ok((other.label()?, item.map().and(weight(item, options))))
        }
    };
    let of_entry = |(other, value): &'a Entry<'a>| match &value.kind {
        Kind::List(_) => Err(value.unexpected("the weight or attributes of an edge")),
        Kind::Atom(word) if !is_number(word) => Err(value.unexpected("the weight of an edge")),
        _ => Ok((other.label()?, weight(value, options))),
    };
    let list = |(head, others): &(Cow<'a, str>, &'a Value<'a>)| {
        let others = others.get(&KEYS).filter(|inner| inner.list().is_some()).unwrap_or(others);
        let (items, weights): (Vec<_>, _) = match &others.kind {
            Kind::List(items) => items.iter().map(of_item).collect::<Result<_>>()?,
            Kind::Map(entries) => entries.iter().map(of_entry).collect::<Result<_>>()?,
            Kind::Atom(word) if is_missing(word) => Default::default(),
            Kind::Atom(_) => return Err(others.unexpected("a list of neighbours")),
        };
        Ok(List { weights, ..List::new(others.line, head.clone(), items) })
    };
    named.iter().map(list).collect::<Result<_>>().map(Neighbours)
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
        let leads_back = |other| other > 0 && row(other).iter().any(|it| number(it) == Some(first));
        row(0)
            .iter()
            .map(|cell| number(cell)?.checked_sub(first))
            .all(|it| it.is_some_and(leads_back))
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
    let fault = || root.unexpected("a tree whose nodes all have different names");
    Some(Neighbours(lists)).filter(Neighbours::are_simple).ok_or_else(fault)
}
