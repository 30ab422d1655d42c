//! Proofs that a graph is not planar.
//!
//! Where edge addition sticks, [`blocked_block`] and [`xy_path`] find the landmarks of the block, [`minors`] chooses
//! among the paths between them, and [`subgraph`] cuts what was chosen at its branch vertices.

mod blocked_block;
mod minors;
mod subgraph;
mod xy_path;

use std::fmt;

use self::blocked_block::BlockedBlock;
use crate::adjacency::Adjacency;
use crate::dart_lists::DartLists;
use crate::edge_addition::EdgeAddition;
use crate::error::{Error, validate};
use crate::search::Forest;
use crate::touched::Touched;

/// Which of the two minimal non-planar graphs a [`Kuratowski`] subgraph subdivides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KuratowskiKind {
    /// Five vertices, each joined to all the others.
    K5,
    /// Three vertices, each joined to each of three others.
    K33,
}

/// Writes `K5` or `K3,3`.
impl fmt::Display for KuratowskiKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::K5 => "K5",
            Self::K33 => "K3,3",
        })
    }
}

/// A subdivision of K5 or K3,3 within a graph.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Kuratowski {
    /// The graph that is subdivided.
    pub kind: KuratowskiKind,
    /// The five vertices of K5, or the six of K3,3 with one side first and then the other.
    pub branch_vertices: Vec<usize>,
    /// The ten or nine paths, which share only their ends. Each runs from an earlier branch vertex to a later
    /// one, and they are sorted by the places of their ends in `branch_vertices`.
    pub paths: Vec<Path>,
}

/// A path between two branch vertices of a [`Kuratowski`] subgraph or an [`Obstruction`](crate::Obstruction).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Path {
    /// The vertices in order, both ends included.
    pub vertices: Vec<usize>,
    /// The indices of the edges: `edges[i]` joins `vertices[i]` and `vertices[i + 1]`.
    pub edges: Vec<usize>,
}

impl Path {
    pub(crate) fn ends(&self) -> [usize; 2] {
        [self.vertices[0], self.vertices[self.edges.len()]]
    }

    /// The places of the two ends in `branch_vertices`.
    fn places(&self, branch_vertices: &[usize]) -> (usize, usize) {
        let place = |end| branch_vertices.iter().position(|&vertex| vertex == end);
        self.ends().map(|end| place(end).expect("paths end at branch vertices")).into()
    }

    /// Turns each path to run from an earlier branch vertex to a later one, and sorts them by those places.
    pub(crate) fn sort(paths: &mut [Self], branch_vertices: &[usize]) {
        for path in paths.iter_mut() {
            let (from, to) = path.places(branch_vertices);
            if from > to {
                path.vertices.reverse();
                path.edges.reverse();
            }
        }
        paths.sort_by_cached_key(|path| {
            let (from, to) = path.places(branch_vertices);
            (from * branch_vertices.len() + to) as u64
        });
    }
}

impl Kuratowski {
    /// The indices of all the subgraph's edges, path by path, in constant time each.
    pub fn edges(&self) -> impl Iterator<Item = usize> {
        self.paths.iter().flat_map(|path| path.edges.iter().copied())
    }

    /// Puts the paths of a minimal non-planar graph in order.
    fn from_paths(mut paths: Vec<Path>) -> Self {
        let mut branch_vertices: Vec<usize> = paths.iter().flat_map(Path::ends).collect();
        branch_vertices.sort_unstable();
        branch_vertices.dedup();
        let kind =
            if branch_vertices.len() == 5 { KuratowskiKind::K5 } else { KuratowskiKind::K33 };
        if kind == KuratowskiKind::K33 {
            let first = branch_vertices[0];
            let joins_first = |vertex| {
                paths.iter().any(|path| [[first, vertex], [vertex, first]].contains(&path.ends()))
            };
            branch_vertices.sort_by_cached_key(|&vertex| u64::from(joins_first(vertex)));
        }
        Path::sort(&mut paths, &branch_vertices);
        Self { kind, branch_vertices, paths }
    }
}

/// A Kuratowski subgraph, or `None` if the graph is planar, in O(vertices + edges) time and memory.
///
/// No edge of the subgraph can be spared, but the graph may well hold a smaller one.
///
/// # Errors
///
/// As for [`is_planar`](crate::is_planar).
///
/// # Examples
///
/// ```
/// use planarity_static::{KuratowskiKind, kuratowski};
///
/// let petersen: Vec<_> = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]).collect();
/// let witness = kuratowski(10, &petersen)?.expect("the Petersen graph is not planar");
/// assert_eq!(witness.kind, KuratowskiKind::K33);
/// assert_eq!(witness.paths.len(), 9);
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn kuratowski(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Option<Kuratowski>, Error> {
    validate(vertex_count, edges)?;
    let touched = Touched::new(vertex_count, edges);
    let edges = touched.edges();
    let graph = Adjacency::new(touched.vertex_count(), edges);
    let forest = Forest::new(&graph);
    let mut addition = EdgeAddition::new(&forest, DartLists::new(&forest, edges.len()));
    let Err(blocked) = addition.run() else { return Ok(None) };
    let subgraph = minors::isolate(&BlockedBlock::new(edges, &graph, &addition, blocked));
    // The paths can then reuse this memory.
    drop(addition);
    drop(graph);
    let mut paths = subgraph.into_paths(&forest);
    for vertex in paths.iter_mut().flat_map(|path| &mut path.vertices) {
        *vertex = touched.original(*vertex);
    }
    Ok(Some(Kuratowski::from_paths(paths)))
}
