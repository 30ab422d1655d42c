//! The attributes that a DOT file gives its graph, vertices and edges, kept so that they can be written back.

use rustc_hash::FxHashMap;

use crate::labels::{Texts, is_among};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Attribute<'a> {
    pub(crate) name: &'a str,
    /// As it stands between its quotes or angle brackets, with its backslashes.
    pub(crate) value: &'a str,
    pub(crate) is_html: bool,
}

impl<'a> Attribute<'a> {
    pub(crate) fn new(name: &'a str, value: &'a str) -> Self {
        Self { name, value, is_html: false }
    }
}

/// The number of a run of [`Attributes::entries`] whose names are distinct and sorted. A list never changes, so it can
/// be shared. The empty one has the number 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct List(usize);

/// The attributes of one vertex or edge. Its own overrule the defaults that held when it was made.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Item {
    pub(crate) defaults: List,
    pub(crate) own: List,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    /// The index of its name in [`Attributes::texts`]. Its value is the next text.
    name: usize,
    is_html: bool,
    is_removed: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Attributes {
    texts: Texts,
    entries: Vec<Entry>,
    /// Where each list but the empty one starts among the entries.
    starts: Vec<usize>,
    pub(crate) are_from_dot: bool,
    /// Whether the graph's weights were read from among them, and so need not be written as well.
    pub(crate) has_weights: bool,
    pub(crate) is_directed: bool,
    /// Whether the file has clusters, or subgraphs with attributes such as `rank`. Those are not kept.
    pub(crate) has_clusters: bool,
    pub(crate) graph_name: String,
    pub(crate) graph: Item,
    /// These two may end early. The rest have no attributes.
    pub(crate) vertices: Vec<Item>,
    edges: Vec<Item>,
    /// For an edge into which the arc in the other direction was merged, that arc's.
    pub(crate) backward: FxHashMap<usize, Item>,
}

impl Attributes {
    pub(crate) fn vertex(&self, vertex: usize) -> Item {
        self.vertices.get(vertex).copied().unwrap_or_default()
    }

    pub(crate) fn edge(&self, edge: usize) -> Item {
        self.edges.get(edge).copied().unwrap_or_default()
    }

    pub(crate) fn set_edge(&mut self, edge: usize, item: Item) {
        if item != self.edge(edge) {
            self.edges.resize(self.edges.len().max(edge + 1), Item::default());
            self.edges[edge] = item;
        }
    }

    /// Keeps the attributes of the edges with these indices, in this order.
    pub(crate) fn keep_edges(&mut self, kept: impl Iterator<Item = usize> + Clone) {
        let backward = |(new, old)| Some((new, *self.backward.get(&old)?));
        self.backward = kept.clone().enumerate().filter_map(backward).collect();
        if !self.edges.is_empty() {
            self.edges = kept.map(|edge| self.edge(edge)).collect();
        }
    }

    pub(crate) fn get(&self, item: Item, name: &str) -> Option<Attribute<'_>> {
        self.find(item.own, name).or_else(|| self.find(item.defaults, name))
    }

    /// Whether the attribute has one of these `values`, in any case.
    pub(crate) fn is_among(&self, item: Item, name: &str, values: &[&str]) -> bool {
        self.get(item, name).is_some_and(|it| is_among(it.value, values))
    }

    /// Each name once: first the defaults that hold, and then the item's own.
    pub(crate) fn iter(&self, item: Item) -> impl Iterator<Item = Attribute<'_>> {
        let all = |list| self.slice(list).iter().filter_map(|entry| self.attribute(entry));
        let holds = move |default: &Attribute| self.find(item.own, default.name).is_none();
        all(item.defaults).filter(holds).chain(all(item.own))
    }

    /// How many entries all the lists have, which is the work that has gone into them.
    pub(crate) fn size(&self) -> usize {
        self.entries.len()
    }

    /// A list with the last value of each name.
    pub(crate) fn list<'a>(&mut self, attributes: impl IntoIterator<Item = Attribute<'a>>) -> List {
        let entry = |Attribute { name, value, is_html }| {
            [name, value].into_iter().for_each(|text| self.texts.push(text));
            Entry { name: self.texts.len() - 2, is_html, is_removed: false }
        };
        let entries = attributes.into_iter().map(entry).collect();
        self.add_list(entries)
    }

    /// A list in which `new` overrules `old`.
    pub(crate) fn merge(&mut self, old: List, new: List) -> List {
        match (self.slice(old), self.slice(new)) {
            ([], _) => new,
            (_, []) => old,
            (old, new) => self.add_list([old, new].concat()),
        }
    }

    /// The item with these attributes as well.
    pub(crate) fn with(&mut self, item: Item, attributes: &[(&str, &str)]) -> Item {
        let new = self.list(attributes.iter().map(|&(name, value)| Attribute::new(name, value)));
        Item { own: self.merge(item.own, new), ..item }
    }

    /// Removes the attributes with these names, wherever they are.
    pub(crate) fn remove(&mut self, names: &[&str]) {
        for entry in &mut self.entries {
            entry.is_removed |= names.contains(&self.texts.get(entry.name));
        }
    }

    /// Gives each arc the item of its partner, if that comes later, as its backward item.
    pub(crate) fn pair_arcs(&mut self, partners: &[u32]) {
        let pairs = partners.iter().map(|&other| other as usize).enumerate();
        let pairs = pairs.filter(|(arc, other)| arc < other);
        self.backward = pairs.map(|(arc, other)| (arc, self.edge(other))).collect();
    }

    fn add_list(&mut self, mut entries: Vec<Entry>) -> List {
        if entries.is_empty() {
            return List::default();
        }
        let name = |entry: &Entry| self.texts.get(entry.name);
        // The sort is stable, so the last entry of each name comes first, and stays.
        entries.reverse();
        entries.sort_by(|a, b| name(a).cmp(name(b)));
        entries.dedup_by(|a, b| name(a) == name(b));
        self.starts.push(self.entries.len());
        self.entries.extend(entries);
        List(self.starts.len())
    }

    fn slice(&self, list: List) -> &[Entry] {
        let Some(index) = list.0.checked_sub(1) else { return &[] };
        &self.entries[self.starts[index]..*self.starts.get(list.0).unwrap_or(&self.entries.len())]
    }

    fn find(&self, list: List, name: &str) -> Option<Attribute<'_>> {
        let entries = self.slice(list);
        let place = entries.binary_search_by(|entry| self.texts.get(entry.name).cmp(name)).ok()?;
        self.attribute(&entries[place])
    }

    fn attribute(&self, &Entry { name, is_html, is_removed }: &Entry) -> Option<Attribute<'_>> {
        let (name, value) = (self.texts.get(name), self.texts.get(name + 1));
        (!is_removed).then_some(Attribute { name, value, is_html })
    }
}
