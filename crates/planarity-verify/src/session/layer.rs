//! The graph types under test, behind one interface.

use dynamic_planarity::{
    Checkpoint, Dart, DynamicGraph, EdgeId, Embedding, Error, PlanarGraph, VertexId,
};
use flip_finder::observe::{
    Case, Flip, Observer, Shortcuts, is_linkable_observed, make_linkable_observed,
};

use crate::tally::Tally;

/// The methods have the meaning they have on [`DynamicGraph`]; the defaults suit a graph that stays planar.
pub(crate) trait Layer: From<Embedding> {
    const NAME: &str;

    fn add_vertex(&mut self) -> Result<VertexId, Error>;
    fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error>;
    fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error>;
    fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error>;
    fn degree(&self, vertex: VertexId) -> Result<usize, Error>;
    fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error>;
    fn counts(&self) -> (usize, usize);
    fn vertices(&self) -> Vec<VertexId>;
    fn edges(&self) -> Vec<EdgeId>;
    fn edges_at(&self, vertex: VertexId) -> Vec<EdgeId>;
    fn darts_around_vertex(&self, vertex: VertexId) -> impl Iterator<Item = Dart>;
    fn faces(&self) -> Vec<Vec<Dart>>;
    /// The next and the previous dart round the vertex, then round the face.
    fn neighbours(&self, dart: Dart) -> [Result<Dart, Error>; 4];
    fn check_invariants(&self);
    fn checkpoint(&mut self) -> Checkpoint;
    fn rollback(&mut self, checkpoint: Checkpoint) -> Result<(), Error>;
    fn commit(&mut self, checkpoint: Checkpoint) -> Result<(), Error>;
    /// A copy of the graph, without what has been counted.
    fn copy(&self) -> Self;

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error>;
    fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error>;
    fn flip_count(&self) -> u64;
    fn has_walks(&mut self) -> bool;

    fn add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        self.try_add_edge(u, v)
    }

    fn is_blocked(&self, _edge: EdgeId) -> bool {
        false
    }

    /// Whether the graph and the component of a vertex are planar, if the type can be asked.
    fn verdicts(&self, _vertex: VertexId) -> Option<(bool, bool)> {
        None
    }

    /// Leaves all to the paper's procedures, unless the type itself says which shortcuts it takes.
    fn drop_shortcuts(&mut self) {}

    /// Hands over what it has counted.
    fn report(&mut self, _tally: &mut Tally) {}
}

/// The methods that all three types have under the same names, on `self` or on one of its fields.
macro_rules! shared_methods {
    ($($field:ident)?) => {
        fn add_vertex(&mut self) -> Result<VertexId, Error> {
            self$(.$field)?.add_vertex()
        }
        fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error> {
            self$(.$field)?.remove_vertex(vertex)
        }
        fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
            self$(.$field)?.remove_edge(edge)
        }
        fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
            self$(.$field)?.connected(u, v)
        }
        fn degree(&self, vertex: VertexId) -> Result<usize, Error> {
            self$(.$field)?.degree(vertex)
        }
        fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
            self$(.$field)?.endpoints(edge)
        }
        fn counts(&self) -> (usize, usize) {
            (self$(.$field)?.vertex_count(), self$(.$field)?.edge_count())
        }
        fn vertices(&self) -> Vec<VertexId> {
            self$(.$field)?.vertices().collect()
        }
        fn edges(&self) -> Vec<EdgeId> {
            self$(.$field)?.edges().collect()
        }
        fn edges_at(&self, vertex: VertexId) -> Vec<EdgeId> {
            self$(.$field)?.edges_at(vertex).unwrap().collect()
        }
        fn darts_around_vertex(&self, vertex: VertexId) -> impl Iterator<Item = Dart> {
            self$(.$field)?.darts_around_vertex(vertex).unwrap()
        }
        fn faces(&self) -> Vec<Vec<Dart>> {
            let graph = self;
            $(let graph = &graph.$field;)?
            graph.faces().map(|dart| graph.darts_around_face(dart).unwrap().collect()).collect()
        }
        fn neighbours(&self, dart: Dart) -> [Result<Dart, Error>; 4] {
            [
                self$(.$field)?.next_around_vertex(dart),
                self$(.$field)?.prev_around_vertex(dart),
                self$(.$field)?.next_around_face(dart),
                self$(.$field)?.prev_around_face(dart),
            ]
        }
        fn check_invariants(&self) {
            self$(.$field)?.check_invariants();
        }
        fn checkpoint(&mut self) -> Checkpoint {
            self$(.$field)?.checkpoint()
        }
        fn rollback(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
            self$(.$field)?.rollback(checkpoint).map(drop)
        }
        fn commit(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
            self$(.$field)?.commit(checkpoint)
        }
        fn copy(&self) -> Self {
            Self::from(self$(.$field)?.clone())
        }
    };
}

impl Layer for PlanarGraph {
    const NAME: &str = "PlanarGraph";

    shared_methods!();

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        Self::add_edge(self, u, v)
    }

    fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Self::can_add_edge(self, u, v)
    }

    fn flip_count(&self) -> u64 {
        Self::flip_count(self)
    }

    fn has_walks(&mut self) -> bool {
        self.embedding().has_walks()
    }

    fn drop_shortcuts(&mut self) {
        self.set_shortcuts(Shortcuts::NONE);
    }
}

impl Layer for DynamicGraph {
    const NAME: &str = "DynamicGraph";

    shared_methods!();

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        Self::try_add_edge(self, u, v)
    }

    fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Self::can_add_edge(self, u, v)
    }

    fn flip_count(&self) -> u64 {
        Self::flip_count(self)
    }

    fn add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        Self::add_edge(self, u, v).inspect_err(|&error| assert_ne!(error, Error::NotPlanar))
    }

    fn has_walks(&mut self) -> bool {
        self.planar_subgraph_mut().has_walks()
    }

    fn drop_shortcuts(&mut self) {
        self.planar_subgraph_mut().drop_shortcuts();
    }

    fn is_blocked(&self, edge: EdgeId) -> bool {
        Self::is_blocked(self, edge).unwrap()
    }

    fn verdicts(&self, vertex: VertexId) -> Option<(bool, bool)> {
        Some((self.is_planar(), self.is_component_planar(vertex).unwrap()))
    }
}

/// Watches one search of the finder, for an edge between two connected vertices.
pub(crate) trait Audit {
    const NAME: &str = "the bare finder";
    const SHORTCUTS: Shortcuts = Shortcuts::ALL;

    fn begin(embedding: &Embedding, u: VertexId, v: VertexId) -> Self;
    fn before_flip(&mut self, _embedding: &Embedding, _flip: Flip) {}
    fn after_walks(&mut self, _flips: usize) {}
    fn end(&self, _is_linked: bool, _tally: &mut Tally) {}
}

impl Audit for () {
    fn begin(_: &Embedding, _: VertexId, _: VertexId) {}
}

/// Leaves every attempt to the paper's procedures.
pub(crate) struct NoShortcuts;

impl Audit for NoShortcuts {
    const NAME: &str = "the finder without shortcuts";
    const SHORTCUTS: Shortcuts = Shortcuts::NONE;

    fn begin(_: &Embedding, _: VertexId, _: VertexId) -> Self {
        Self
    }
}

/// Has the shortcuts hand over to the tour and to the paper's procedures, as they do on large graphs.
pub(crate) struct Cramped;

impl Audit for Cramped {
    const NAME: &str = "the finder with cramped shortcuts";
    const SHORTCUTS: Shortcuts = Shortcuts::CRAMPED;

    fn begin(_: &Embedding, _: VertexId, _: VertexId) -> Self {
        Self
    }
}

/// A bare embedding and the finder, whose cases are counted and whose flips `A` audits.
pub(crate) struct Finder<A = ()> {
    embedding: Embedding,
    watch: Watch<A>,
    queries: u64,
}

struct Watch<A> {
    audit: Option<A>,
    flips: u64,
    tally: Tally,
}

impl<A: Audit> Observer for Watch<A> {
    fn before_flip(&mut self, embedding: &Embedding, flip: Flip) {
        self.flips += 1;
        self.audit.as_mut().expect("a search is on").before_flip(embedding, flip);
    }

    fn after_walks(&mut self, flips: usize) {
        self.flips += flips as u64;
        self.audit.as_mut().expect("a search is on").after_walks(flips);
    }

    fn case(&mut self, case: Case) {
        *self.tally.finder_cases.entry(case).or_default() += 1;
    }

    fn shortcuts(&self) -> Shortcuts {
        A::SHORTCUTS
    }
}

impl<A> From<Embedding> for Finder<A> {
    fn from(embedding: Embedding) -> Self {
        Self {
            embedding,
            watch: Watch { audit: None, flips: 0, tally: Tally::default() },
            queries: 0,
        }
    }
}

impl<A: Audit> Finder<A> {
    fn needs_no_search(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Ok(!self.embedding.connected(u, v)? || u == v)
    }

    fn search(&mut self, u: VertexId, v: VertexId) -> Result<Option<(Dart, Dart)>, Error> {
        self.watch.audit = Some(A::begin(&self.embedding, u, v));
        let corners = make_linkable_observed(&mut self.embedding, u, v, &mut self.watch)?;
        let audit = self.watch.audit.take().expect("it was set above");
        audit.end(corners.is_some(), &mut self.watch.tally);
        Ok(corners)
    }
}

impl<A: Audit> Layer for Finder<A> {
    const NAME: &str = A::NAME;

    shared_methods!(embedding);

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        if self.needs_no_search(u, v)? {
            return self.embedding.add_edge(u, v);
        }
        let (at_u, at_v) = self.search(u, v)?.ok_or(Error::NotPlanar)?;
        self.embedding.add_edge(at_u, at_v)
    }

    fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        if self.needs_no_search(u, v)? {
            return Ok(true);
        }
        // Most queries make all their flips, since those are what is checked.
        self.queries += 1;
        if !self.queries.is_multiple_of(4) {
            return Ok(self.search(u, v)?.is_some());
        }
        self.watch.audit = Some(A::begin(&self.embedding, u, v));
        is_linkable_observed(&mut self.embedding, u, v, &mut self.watch)
    }

    fn flip_count(&self) -> u64 {
        self.watch.flips
    }

    fn has_walks(&mut self) -> bool {
        self.embedding.has_walks()
    }

    fn report(&mut self, tally: &mut Tally) {
        tally.merge(std::mem::take(&mut self.watch.tally));
    }
}
