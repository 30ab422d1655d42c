//! The vertices of a GraphML graph, which an edge may mention before they are declared.

use crate::{
    Labels,
    error::{Error, Result, quote},
    interner::Interner,
    number::is_integer,
};

#[derive(Debug, Default)]
pub(super) struct Vertices {
    ids: Interner,
    /// For each vertex, the line that first mentions it, until it is declared.
    undeclared: Vec<Option<u64>>,
    /// The names of the vertices `0..names.len()`. It stops growing at one that has none of its own.
    names: Interner,
}

impl Vertices {
    pub(super) fn mention(&mut self, id: &str, line: u64) -> Result<usize> {
        let vertex = self.ids.intern(id)?;
        self.undeclared.resize(self.ids.len(), Some(line));
        Ok(vertex)
    }

    pub(super) fn declare(&mut self, id: &str, line: u64) -> Result<usize> {
        let vertex = self.mention(id, line)?;
        self.undeclared[vertex]
            .take()
            .map(|_| vertex)
            .ok_or_else(|| Error::invalid(format!("the node {} is repeated", quote(id))))
    }

    pub(super) fn name(&mut self, vertex: usize, name: &str) -> Result<()> {
        if vertex == self.names.len() && !name.is_empty() {
            self.names.insert(name)?;
        }
        Ok(())
    }

    /// The ids, unless a tool such as igraph made them up and every vertex has a name of its own.
    pub(super) fn into_labels(self) -> Result<Labels> {
        if let Some((id, line)) =
            self.ids.iter().zip(&self.undeclared).find_map(|(id, line)| Some((id, (*line)?)))
        {
            return Err(Error::invalid(format!(
                "the edge ends at {}, which is not a node",
                quote(id)
            ))
            .at(line));
        }
        let made_up = self.ids.iter().all(|id| id.strip_prefix('n').is_some_and(is_integer));
        Ok(if made_up && self.names.len() == self.ids.len() { self.names } else { self.ids }
            .into_labels())
    }
}
