//! The blocked edges, by component of the whole graph.
//!
//! A small graph with few blocked edges keeps them on one list. It embeds any of them whose ends have
//! come apart in the embedding, so the embedding knows the components, and a pile is found by asking
//! it about each edge of the list. Any other graph has a [`PileIndex`].

use crate::pile_index::PileIndex;
use crate::{Dart, DynamicGraph, EdgeId, VertexId};

/// The most edges on a list, and in a graph that uses one. So finding a pile takes bounded time.
const MOST_LISTED: usize = 16;
const MOST_EDGES: usize = 1 << 16;

#[derive(Clone, Debug, Default)]
pub(crate) struct Piles {
    /// In the order of their handles. It is empty while there is an index.
    list: Vec<(EdgeId, [VertexId; 2])>,
    /// Dropped after enough idle updates to pay for the next build.
    pub(crate) index: Option<Box<PileIndex>>,
    /// Updates since the graph last had a blocked edge.
    idle_updates: usize,
    /// For tests: a limit in place of [`MOST_LISTED`].
    most_listed: Option<usize>,
}

impl Piles {
    pub(crate) fn are_empty(&self) -> bool {
        self.index.as_ref().map_or(self.list.len(), |index| index.blocked_count()) == 0
    }

    pub(crate) fn block(&mut self, edge: EdgeId, ends: [VertexId; 2]) {
        match &mut self.index {
            Some(index) => index.block(edge, ends),
            None => self.list.insert(self.list.partition_point(|at| at.0 < edge), (edge, ends)),
        }
    }

    pub(crate) fn unblock(&mut self, edge: EdgeId, ends: [VertexId; 2]) {
        match &mut self.index {
            Some(index) => index.unblock(edge, ends),
            None => self.list.retain(|&(other, _)| other != edge),
        }
    }

    /// The blocked darts that leave a vertex.
    pub(crate) fn darts_at(&self, vertex: VertexId) -> impl Iterator<Item = Dart> + Clone {
        let darts =
            self.list.iter().flat_map(|&(edge, [u, v])| [(u, edge.dart()), (v, edge.dart().rev())]);
        let listed = darts.filter(move |&(source, _)| source == vertex).map(|(_, dart)| dart);
        listed.chain(self.index.iter().flat_map(move |index| index.blocked_darts(vertex)))
    }

    pub(crate) fn degree(&self, vertex: VertexId) -> usize {
        match &self.index {
            Some(index) => index.blocked_darts(vertex).len(),
            None => self.darts_at(vertex).count(),
        }
    }
}

impl DynamicGraph {
    /// For tests: the most blocked edges that need no index. With none, `crossing` takes 3 times as
    /// long at 100 and at 1,000 vertices.
    #[doc(hidden)]
    pub fn set_most_listed(&mut self, most: usize) {
        self.piles.most_listed = Some(most.min(MOST_LISTED));
        self.review_piles();
    }

    /// Any edge on the pile of a vertex's component.
    pub(crate) fn top_of_pile(&self, vertex: VertexId) -> Option<EdgeId> {
        match &self.piles.index {
            Some(index) => index.top(vertex),
            None => self.find_listed(|[end, _]| self.planar.connected(end, vertex) == Ok(true)),
        }
    }

    /// Whether the component of a vertex has a blocked edge, in O(log n / log log n).
    pub(crate) fn has_pile(&self, vertex: VertexId) -> bool {
        match &self.piles.index {
            Some(index) => index.blocked_count() > 0 && !index.is_empty_at(vertex),
            None => self.top_of_pile(vertex).is_some(),
        }
    }

    /// A listed edge whose ends are in different components of the embedding.
    pub(crate) fn listed_edge_between_components(&self) -> Option<EdgeId> {
        self.find_listed(|[u, v]| self.planar.connected(u, v) == Ok(false))
    }

    /// Ends an update: builds the index if the list will no longer do, or drops one that has long been idle.
    #[inline]
    pub(crate) fn review_piles(&mut self) {
        let Piles { list, index, idle_updates, most_listed } = &mut self.piles;
        if let Some(built) = index {
            *idle_updates = if built.blocked_count() == 0 { *idle_updates + 1 } else { 0 };
            let is_paid_for = *idle_updates > self.edges.slots.capacity() + built.vertex_slots();
            // A rollback could bring back blocked edges that a list cannot hold.
            index.take_if(|_| is_paid_for && !self.journal.is_open());
        } else if !list.is_empty()
            && (list.len() > most_listed.unwrap_or(MOST_LISTED) || self.edges.len() > MOST_EDGES)
        {
            self.build_pile_index();
        }
    }

    /// O(n).
    #[cold]
    pub(crate) fn build_pile_index(&mut self) {
        planarity_steps::count_many(self.edges.slots.capacity());
        let mut index = PileIndex::new(self.edges.iter().map(|(id, edge)| (id, edge.ends)));
        self.blocked_edges().for_each(|id| index.block(id, self.edges[id].ends));
        self.piles = Piles {
            index: Some(Box::new(index)),
            most_listed: self.piles.most_listed,
            ..Piles::default()
        };
    }

    /// Panics unless the piles hold the blocked edges.
    pub(crate) fn check_piles(&self) {
        let edges = self.edges.iter().map(|(id, edge)| (id, edge.ends, edge.embedded.is_none()));
        let Piles { list, index, .. } = &self.piles;
        if let Some(index) = index {
            assert_eq!(list, &[], "there is both a list and an index");
            return index.check_invariants(edges);
        }
        let blocked = edges.filter_map(|(id, ends, is_blocked)| is_blocked.then_some((id, ends)));
        assert_eq!(list, &Vec::from_iter(blocked), "the list is not that of the blocked edges");
        assert!(list.len() <= MOST_LISTED, "the list is too long");
        assert!(list.is_empty() || self.edges.len() <= MOST_EDGES, "the graph is too large");
        assert_eq!(self.listed_edge_between_components(), None, "its ends have come apart");
    }

    fn find_listed(&self, is_wanted: impl Fn([VertexId; 2]) -> bool) -> Option<EdgeId> {
        self.piles.list.iter().find(|&&(_, ends)| is_wanted(ends)).map(|&(edge, _)| edge)
    }
}
