//! The vertices of a format that declares them by id, and may name them. An edge may mention one
//! before it is declared.

use crate::{
    Labels,
    error::{Error, Result, bail, invalid, quote},
    labels::{Interner, Shown, Texts},
};

#[derive(Debug, Default)]
pub(super) struct Nodes {
    ids: Interner,
    /// For each vertex, the line that first mentions it, until it is declared.
    undeclared: Vec<Option<u64>>,
    /// The attributes that may name the vertices, in order of first use, and what each has said.
    attributes: Interner,
    names: Vec<Names>,
    /// What the file says a picture should show, whichever attribute names the vertices.
    pub(super) shown: Shown,
}

#[derive(Debug, Default)]
struct Names {
    vertices: Vec<usize>,
    texts: Texts,
}

impl Nodes {
    pub(super) fn ids(&self) -> impl Iterator<Item = &str> {
        self.ids.iter()
    }

    pub(super) fn find(&self, id: &str) -> Option<usize> {
        self.ids.find(id)
    }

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
        self.names.resize_with(self.attributes.len(), Names::default);
        if !name.is_empty() {
            self.names[attribute].vertices.push(vertex);
            self.names[attribute].texts.push(name);
        }
        Ok(())
    }

    /// The ids or, if the caller `wants_names`, the first attribute that gives each vertex a name of its own.
    /// Names that are not taken are still shown in pictures.
    pub(super) fn into_labels(mut self, wants_names: bool) -> Result<Labels> {
        if let Some((id, line)) =
            self.ids.iter().zip(&self.undeclared).find_map(|(id, line)| Some((id, (*line)?)))
        {
            return Err(not_a_node(id).at(line));
        }
        let count = self.ids.len();
        let named = self.names.iter().filter(|_| wants_names).find_map(|names| names.of_all(count));
        for names in self.names.iter().filter(|_| named.is_none()) {
            for (index, &vertex) in names.vertices.iter().enumerate() {
                self.shown.entry(vertex).or_insert_with(|| names.texts.get(index).to_owned());
            }
        }
        Ok(named.unwrap_or(self.ids).into_labels().showing(self.shown))
    }
}

pub(super) fn not_a_node(id: &str) -> Error {
    invalid!("the edge ends at {}, which is not a node", quote(id))
}

impl Names {
    fn of_all(&self, count: usize) -> Option<Interner> {
        let mut by_vertex = (self.vertices.len() >= count).then(|| vec![None; count])?;
        for (index, &vertex) in self.vertices.iter().enumerate() {
            by_vertex[vertex].get_or_insert(self.texts.get(index));
        }
        let mut distinct = Interner::default();
        by_vertex
            .iter()
            .all(|name| name.is_some_and(|name| matches!(distinct.insert(name), Ok(true))))
            .then_some(distinct)
    }
}
