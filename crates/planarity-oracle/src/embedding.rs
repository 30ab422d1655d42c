//! Checks a proof of planarity.

use crate::disjoint_sets::DisjointSets;

/// Why a rotation system is not a plane embedding of the given edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EmbeddingError {
    /// This dart belongs to no edge.
    #[error("dart {0} belongs to no edge")]
    UnknownDart(usize),
    /// This dart is listed more than once.
    #[error("dart {0} is listed more than once")]
    RepeatedDart(usize),
    /// This dart is in no rotation.
    #[error("dart {0} is in no rotation")]
    MissingDart(usize),
    /// A dart is listed at a vertex that it does not leave.
    #[error("dart {dart} is listed at vertex {vertex}, which it does not leave")]
    WrongVertex {
        /// The dart.
        dart: usize,
        /// Where it is listed.
        vertex: usize,
    },
    /// A component has too few faces for Euler's formula.
    #[error("the component of vertex {vertex} is embedded with genus {genus}")]
    NotPlane {
        /// The least vertex of the component.
        vertex: usize,
        /// The number of handles on the surface that the rotations describe.
        genus: usize,
    },
}

/// Checks that `rotations` embeds `edges` in the plane, in O(n + m log n) time.
///
/// Edge `k` has dart `2k`, which leaves `edges[k].0`, and dart `2k + 1`, which leaves `edges[k].1`.
/// `rotations[v]` lists the darts that leave `v`, in cyclic order.
///
/// # Errors
///
/// Unless each dart is listed exactly once, at its vertex, and each component obeys Euler's formula.
///
/// # Examples
///
/// ```
/// use planarity_oracle::check_embedding;
///
/// let two_loops = [(0, 0), (0, 0)];
/// assert!(check_embedding(&two_loops, &[vec![0, 1, 2, 3]]).is_ok());
/// assert!(check_embedding(&two_loops, &[vec![0, 2, 1, 3]]).is_err());
/// ```
pub fn check_embedding(
    edges: &[(usize, usize)],
    rotations: &[Vec<usize>],
) -> Result<(), EmbeddingError> {
    let mut successors = successors(edges, rotations)?;
    let mut components = DisjointSets::new(rotations.len());
    // Each component's 2 - V + E - F, which is twice its genus. A spanning tree accounts for
    // E = V - 1, which leaves 1 + (the other edges) - F.
    let mut deficit = vec![1; rotations.len()];
    let closing: Vec<_> = edges.iter().filter(|&&(u, v)| !components.join(u, v)).collect();
    for &(u, _) in closing {
        deficit[components.find(u)] += 1;
    }
    for first in 0..successors.len() {
        if successors[first ^ 1].is_some() {
            deficit[components.find(edges[first / 2].0)] -= 1;
            let mut dart = first;
            while let Some(next) = successors[dart ^ 1].take() {
                dart = next;
            }
        }
    }
    for (vertex, rotation) in rotations.iter().enumerate() {
        let deficit = deficit[components.find(vertex)];
        if deficit != 0 && !rotation.is_empty() {
            return Err(EmbeddingError::NotPlane { vertex, genus: deficit / 2 });
        }
    }
    Ok(())
}

/// The dart after each dart in its rotation; all are `Some`.
fn successors(
    edges: &[(usize, usize)],
    rotations: &[Vec<usize>],
) -> Result<Vec<Option<usize>>, EmbeddingError> {
    let mut successors = vec![None; 2 * edges.len()];
    for (vertex, rotation) in rotations.iter().enumerate() {
        for (&dart, &next) in rotation.iter().zip(rotation.iter().cycle().skip(1)) {
            let &(u, v) = edges.get(dart / 2).ok_or(EmbeddingError::UnknownDart(dart))?;
            if [u, v][dart % 2] != vertex {
                return Err(EmbeddingError::WrongVertex { dart, vertex });
            }
            if successors[dart].replace(next).is_some() {
                return Err(EmbeddingError::RepeatedDart(dart));
            }
        }
    }
    match successors.iter().position(Option::is_none) {
        Some(dart) => Err(EmbeddingError::MissingDart(dart)),
        None => Ok(successors),
    }
}
