//! Lists of neighbours in any spelling: the patterns by which they are recognised, and their graph.
//! The *head* of a list is its vertex, and its *items* are the neighbours.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::{
    Format, Options, Setting,
    error::{At, Error, Result},
    graph::{Edges, Graph},
    labels::{Interner, are_distinct, overlap},
    number::is_ellipsis,
    table::cut_short,
};

#[derive(Debug)]
pub(crate) struct List<'a> {
    pub(crate) line: u64,
    pub(crate) head: Cow<'a, str>,
    pub(crate) items: Vec<Cow<'a, str>>,
    /// Empty, or one for each item.
    pub(crate) weights: Vec<Option<&'a str>>,
}

impl<'a> List<'a> {
    pub(crate) fn new<T: Into<Cow<'a, str>>>(
        line: u64,
        head: impl Into<Cow<'a, str>>,
        items: impl IntoIterator<Item = T>,
    ) -> Self {
        let items = items.into_iter().map(T::into).collect();
        Self { line, head: head.into(), items, weights: Vec::new() }
    }

    pub(crate) fn items(&self) -> impl Iterator<Item = &str> + Clone {
        self.items.iter().map(|item| &**item)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Neighbours<'a>(pub(crate) Vec<List<'a>>);

impl Neighbours<'_> {
    pub(crate) fn heads(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().map(|list| &*list.head)
    }

    pub(crate) fn items(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().flat_map(List::items)
    }

    pub(crate) fn head_set(&self) -> FxHashSet<&str> {
        self.heads().collect()
    }

    /// Whether some neighbour has a list of its own.
    pub(crate) fn are_linked(&self) -> bool {
        overlap(self.heads(), self.items())
    }

    /// Whether no vertex has two lists, and no list has a vertex twice.
    pub(crate) fn are_simple(&self) -> bool {
        are_distinct(self.heads())
            && self.0.iter().all(|list| are_distinct(list.items().chain([&*list.head])))
    }

    /// Whether every neighbour has a list of its own.
    pub(crate) fn are_closed(&self) -> bool {
        let heads = self.head_set();
        self.items().all(|item| heads.contains(item))
    }

    /// Whether each edge is listed at both ends, as far as these lists show, and too many are for chance.
    pub(crate) fn are_symmetric(&self, is_cut: bool) -> bool {
        let heads = self.head_set();
        let arcs = self.0.iter().flat_map(|list| list.items().map(|item| (&*list.head, item)));
        let arcs: FxHashSet<_> =
            arcs.filter(|(u, v)| u != v && (!is_cut || heads.contains(v))).collect();
        arcs.len() >= 4 && arcs.iter().all(|&(u, v)| arcs.contains(&(v, u)))
    }

    /// Fails if the lists may be edges with a name in front, as in `e1: a b`, and no format was given.
    pub(crate) fn unless_named_edges(self, format: Format, options: &Options) -> Result<Self> {
        let are_pairs = self.0.len() > 2 && self.0.iter().all(|list| list.items.len() == 2);
        let is_sure = || {
            let items: FxHashSet<_> = self.items().collect();
            self.0.iter().all(|list| list.items == self.0[0].items)
                || self.are_simple()
                    && self.heads().filter(|head| !items.contains(head)).count() < 2
        };
        if !are_pairs || options.format.is_some() || is_sure() {
            return Ok(self);
        }
        let cause = "each pair may be the neighbours of what stands before it, or an edge of \
                     that name; for edges, take the names away";
        let error = Error::ambiguous(Setting::Format, cause).at(self.0[0].line);
        Err(error.between(vec![Setting::Format.to(format)]))
    }

    /// The vertices that have lists come first, in the order of those.
    pub(crate) fn into_graph(self, options: &Options) -> Result<Graph> {
        let (mut names, mut edges) = (Interner::default(), Edges::new(options));
        let mut vertex = |name: &str, line| {
            let found = if is_ellipsis(name) { Err(cut_short()) } else { names.intern(name) };
            found.at(line)
        };
        let heads =
            self.0.iter().map(|list| vertex(&list.head, list.line)).collect::<Result<Vec<_>>>()?;
        for (list, head) in self.0.iter().zip(heads) {
            for (index, item) in list.items().enumerate() {
                let weight = list.weights.get(index).copied().flatten();
                edges.add((head, vertex(item, list.line)?), weight, list.line)?;
            }
        }
        edges.into_symmetric_graph(names.into_labels())
    }
}
