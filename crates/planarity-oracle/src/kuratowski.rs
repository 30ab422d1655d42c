//! Checks a proof of non-planarity.

use std::collections::{BTreeMap, BTreeSet};

/// One of the two graphs of Kuratowski's theorem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kuratowski {
    /// The complete graph on five vertices.
    K5,
    /// The complete bipartite graph on three and three vertices.
    K33,
}

/// Why a set of edges is not a subdivision of K5 or K3,3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KuratowskiError {
    /// There is no edge with this index.
    #[error("there is no edge {0}")]
    UnknownEdge(usize),
    /// This edge is listed more than once.
    #[error("edge {0} is listed more than once")]
    RepeatedEdge(usize),
    /// This vertex meets only one of the edges.
    #[error("vertex {0} is a dead end")]
    DeadEnd(usize),
    /// Some edges form a cycle apart from the rest.
    #[error("some edges form a cycle apart from the rest")]
    StrayCycle,
    /// Smoothing away the vertices of degree two leaves some other graph.
    #[error("the edges subdivide neither K5 nor K3,3")]
    WrongGraph,
}

/// Checks that the edges with the indices in `witness` are exactly a subdivision of K5 or K3,3, and
/// tells which. Takes O(k log k) time for k indices.
///
/// # Errors
///
/// If an index is out of range or repeated, or the edges form any other graph.
///
/// # Examples
///
/// ```
/// use planarity_oracle::{Kuratowski, check_kuratowski, graphs};
///
/// let edges = graphs::complete_bipartite(3, 3).edges;
/// let all: Vec<usize> = (0..9).collect();
/// assert_eq!(check_kuratowski(&edges, &all), Ok(Kuratowski::K33));
/// assert!(check_kuratowski(&edges, &all[1..]).is_err());
/// ```
pub fn check_kuratowski(
    edges: &[(usize, usize)],
    witness: &[usize],
) -> Result<Kuratowski, KuratowskiError> {
    let incidences = incidences(edges, witness)?;
    if let Some((&vertex, _)) = incidences.iter().find(|(_, around)| around.len() == 1) {
        return Err(KuratowskiError::DeadEnd(vertex));
    }
    let mut smoothed = BTreeMap::new();
    let mut darts_walked = 0;
    for (&branch, around) in incidences.iter().filter(|(_, around)| around.len() > 2) {
        let mut neighbours = BTreeSet::new();
        for &(mut edge, mut vertex) in around {
            darts_walked += 1;
            while let [a, b] = incidences[&vertex][..] {
                (edge, vertex) = if a.0 == edge { b } else { a };
                darts_walked += 1;
            }
            if vertex == branch || !neighbours.insert(vertex) {
                return Err(KuratowskiError::WrongGraph);
            }
        }
        smoothed.insert(branch, neighbours);
    }
    let kind = recognise(&smoothed).ok_or(KuratowskiError::WrongGraph)?;
    if darts_walked == 2 * witness.len() { Ok(kind) } else { Err(KuratowskiError::StrayCycle) }
}

/// For each vertex of the witness, its edges, each with the far end.
fn incidences(
    edges: &[(usize, usize)],
    witness: &[usize],
) -> Result<BTreeMap<usize, Vec<(usize, usize)>>, KuratowskiError> {
    let mut seen = BTreeSet::new();
    let mut incidences = BTreeMap::<_, Vec<_>>::new();
    for &edge in witness {
        let &(u, v) = edges.get(edge).ok_or(KuratowskiError::UnknownEdge(edge))?;
        if !seen.insert(edge) {
            return Err(KuratowskiError::RepeatedEdge(edge));
        }
        incidences.entry(u).or_default().push((edge, v));
        incidences.entry(v).or_default().push((edge, u));
    }
    Ok(incidences)
}

/// Names a simple graph, given each vertex's neighbours.
fn recognise(graph: &BTreeMap<usize, BTreeSet<usize>>) -> Option<Kuratowski> {
    let is_regular = |degree| graph.values().all(|around| around.len() == degree);
    // The only other cubic graph on six vertices is the prism, which has triangles.
    let has_no_triangle =
        || graph.values().all(|around| around.iter().all(|v| graph[v].is_disjoint(around)));
    match graph.len() {
        5 if is_regular(4) => Some(Kuratowski::K5),
        6 if is_regular(3) && has_no_triangle() => Some(Kuratowski::K33),
        _ => None,
    }
}
