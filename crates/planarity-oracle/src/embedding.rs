//! Checks a proof of planarity.

use crate::components;

/// Marks a missing dart.
const NONE: usize = usize::MAX;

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
    let mut predecessors = predecessors(edges, rotations)?;
    let components = components(rotations.len(), edges.iter().copied());
    // Each component's 4 - 2V + 2E - 2F, which is four times its genus. The degrees add up to 2E,
    // and a face is counted at the first vertex that meets it.
    let mut deficit = vec![4; rotations.len()];
    for (vertex, rotation) in rotations.iter().enumerate() {
        let mut faces = 0;
        for mut dart in rotation.iter().copied() {
            faces += isize::from(predecessors[dart] != NONE);
            while predecessors[dart] != NONE {
                dart = std::mem::replace(&mut predecessors[dart], NONE) ^ 1;
            }
        }
        deficit[components[vertex]] += rotation.len().cast_signed() - 2 - 2 * faces;
    }
    for (vertex, rotation) in rotations.iter().enumerate() {
        let deficit = deficit[components[vertex]];
        if deficit != 0 && !rotation.is_empty() {
            return Err(EmbeddingError::NotPlane { vertex, genus: deficit.unsigned_abs() / 4 });
        }
    }
    Ok(())
}

/// The dart before each dart in its rotation.
fn predecessors(
    edges: &[(usize, usize)],
    rotations: &[Vec<usize>],
) -> Result<Vec<usize>, EmbeddingError> {
    let mut predecessors = vec![NONE; 2 * edges.len()];
    for (vertex, rotation) in rotations.iter().enumerate() {
        let Some(mut previous) = rotation.last().copied() else { continue };
        for &dart in rotation {
            let &(u, v) = edges.get(dart / 2).ok_or(EmbeddingError::UnknownDart(dart))?;
            if [u, v][dart % 2] != vertex {
                return Err(EmbeddingError::WrongVertex { dart, vertex });
            }
            if std::mem::replace(&mut predecessors[dart], previous) != NONE {
                return Err(EmbeddingError::RepeatedDart(dart));
            }
            previous = dart;
        }
    }
    match predecessors.iter().position(|&previous| previous == NONE) {
        Some(dart) => Err(EmbeddingError::MissingDart(dart)),
        None => Ok(predecessors),
    }
}
