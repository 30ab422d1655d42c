//! The attributes that a DOT file gives its graph, vertices and edges, kept so that they can be written back.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::labels::Texts;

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

/// A range of [`Attributes::entries`] whose names are distinct and sorted. It never changes, so it can be shared.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct List {
    start: usize,
    end: usize,
}

/// The attributes of one vertex or edge. Its own overrule the defaults that held when it was made.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Item {
    pub(crate) defaults: List,
    pub(crate) own: List,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct EdgeItems {
    pub(crate) forward: Item,
    /// Those of the arc in the other direction, if one was merged into the edge.
    pub(crate) backward: Option<Item>,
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
    pub(crate) edges: Vec<EdgeItems>,
}

impl Attributes {
    pub(crate) fn vertex(&self, vertex: usize) -> Item {
        self.vertices.get(vertex).copied().unwrap_or_default()
    }

    pub(crate) fn edge(&self, edge: usize) -> EdgeItems {
        self.edges.get(edge).copied().unwrap_or_default()
    }

    pub(crate) fn get(&self, item: Item, name: &str) -> Option<Attribute<'_>> {
        self.find(item.own, name).or_else(|| self.find(item.defaults, name))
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

    /// Keeps the items of the `kept` ones of the `arcs`. Each other arc has been merged into a kept one that runs the
    /// other way, and becomes its backward item.
    pub(crate) fn merge_arcs(&mut self, arcs: &[(usize, usize)], kept: &[usize]) {
        let mut unpaired = FxHashMap::<_, VecDeque<usize>>::default();
        let (listed, mut kept) = (std::mem::take(&mut self.edges), kept.iter().peekable());
        for (arc, (&(u, v), items)) in arcs.iter().zip(listed).enumerate() {
            if kept.next_if_eq(&&arc).is_some() {
                unpaired.entry((v, u)).or_default().push_back(self.edges.len());
                self.edges.push(items);
            } else if let Some(edge) = unpaired.get_mut(&(u, v)).and_then(VecDeque::pop_front) {
                self.edges[edge].backward = Some(items.forward);
            }
        }
    }

    fn add_list(&mut self, mut entries: Vec<Entry>) -> List {
        let name = |entry: &Entry| self.texts.get(entry.name);
        // The sort is stable, so the last entry of each name comes first, and stays.
        entries.reverse();
        entries.sort_by(|a, b| name(a).cmp(name(b)));
        entries.dedup_by(|a, b| name(a) == name(b));
        let start = self.entries.len();
        self.entries.extend(entries);
        List { start, end: self.entries.len() }
    }

    fn slice(&self, list: List) -> &[Entry] {
        &self.entries[list.start..list.end]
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
