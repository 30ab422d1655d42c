//! The vertices of a format that declares them by id, and may name them. An edge may mention one
//! before it is declared.

use crate::{
    Labels,
    error::{Error, Result, bail, invalid, quote},
    labels::{Interner, Shown},
};

#[derive(Debug, Default)]
pub(super) struct Nodes {
    pub(super) ids: Interner,
    /// For each vertex, the line that first mentions it, until it is declared.
    undeclared: Vec<Option<u64>>,
    /// The attributes that may name the vertices, in order of first use, and the name that each has given to each vertex.
    attributes: Interner,
    names: Vec<Vec<(usize, String)>>,
    /// What the file says a picture should show, whichever attribute names the vertices.
    pub(super) shown: Shown,
}

impl Nodes {
    pub(super) fn mention(&mut self, id: &str, line: u64) -> Result<usize> {
        let vertex = self.ids.intern(id)?;
        self.undeclared.resize(self.ids.len(), Some(line));
        Ok(vertex)
    }

    pub(super) fn declare(&mut self, id: &str, line: u64) -> Result<usize> {
        let vertex = self.mention(id, line)?;
        if self.undeclared[vertex].take().is_none() {
            bail!(line, "the node {} is repeated", quote(id));
        }
        Ok(vertex)
    }

    pub(super) fn declare_all(&mut self) {
        self.undeclared.fill(None);
    }

    pub(super) fn name(&mut self, vertex: usize, attribute: &str, name: &str) -> Result<()> {
        let attribute = self.attributes.intern(attribute)?;
        self.names.resize(self.attributes.len(), Vec::new());
        self.names[attribute].extend((!name.is_empty()).then(|| (vertex, name.to_owned())));
        Ok(())
    }

    /// The ids or, if the caller `wants_names`, the first attribute that gives each vertex a name of its own.
    /// Names that are not taken are still shown in pictures.
    pub(super) fn into_labels(mut self, wants_names: bool) -> Result<Labels> {
        if let Some((vertex, &Some(line))) = (0..).zip(&self.undeclared).find(|it| it.1.is_some()) {
            return Err(not_a_node(self.ids.name(vertex)).at(line));
        }
        let mut all = self.names.iter().filter(|_| wants_names);
        let named = all.find_map(|names| distinct(names, self.ids.len()));
        for (vertex, name) in self.names.into_iter().flatten().filter(|_| named.is_none()) {
            self.shown.entry(vertex).or_insert(name);
        }
        Ok(named.unwrap_or(self.ids).into_labels().showing(self.shown))
    }
}

pub(super) fn not_a_node(id: &str) -> Error {
    invalid!("the edge ends at {}, which is not a node", quote(id))
}

/// The first of the `names` of each of `count` vertices, if all have one and those differ.
fn distinct(names: &[(usize, String)], count: usize) -> Option<Interner> {
    let mut by_vertex = (names.len() >= count).then(|| vec![None; count])?;
    names.iter().rev().for_each(|(vertex, name)| by_vertex[*vertex] = Some(name));
    let mut all = Interner::default();
    by_vertex.into_iter().try_for_each(|name| all.insert(name?).ok()?.then_some(()))?;
    Some(all)
}
