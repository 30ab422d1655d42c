//! A whole embedding at once.

use crate::flag::Flag;
use crate::mates::Vertex;
use crate::{Embedding, Error, SIZE_LIMIT};

impl Embedding {
    /// The embedding with a given rotation system, in linear time.
    ///
    /// Edge `k` has dart `2k`, which leaves `edges[k].0`, and dart `2k + 1`, which leaves `edges[k].1`.
    /// There is one rotation for each vertex, which lists the darts that leave it, anticlockwise.
    /// [`vertices`](Self::vertices) and [`edges`](Self::edges) then give the handles in the same order.
    ///
    /// ```
    /// # use tree_cotree_embedding::Embedding;
    /// let triangle = Embedding::from_rotations(&[(0, 1), (1, 2), (2, 0)], [[0, 5], [1, 2], [3, 4]])?;
    /// assert_eq!(triangle.faces().count(), 2);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::InvalidRotations`] unless each dart is listed once, at its own vertex;
    /// [`Error::CrossingRotations`] if they cannot be drawn without a crossing; [`Error::TooLarge`]
    /// past [`SIZE_LIMIT`] vertices or edges.
    pub fn from_rotations(
        edges: &[(usize, usize)],
        rotations: impl IntoIterator<Item: IntoIterator<Item = usize>>,
    ) -> Result<Self, Error> {
        if edges.len() > SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let mut embedding = Self::new();
        let mut listed = vec![false; 2 * edges.len()];
        let (mut darts, mut ring_ends) = (Vec::with_capacity(listed.len()), Vec::new());
        for (vertex, rotation) in rotations.into_iter().enumerate() {
            embedding.add_vertex()?;
            for dart in rotation {
                let source = edges.get(dart / 2).map(|&(u, v)| [u, v][dart % 2]);
                if source != Some(vertex) || std::mem::replace(&mut listed[dart], true) {
                    return Err(Error::InvalidRotations);
                }
                darts.push(Flag::new((dart / 2) as u32, dart % 2));
            }
            ring_ends.push(darts.len());
        }
        if darts.len() != listed.len() {
            return Err(Error::InvalidRotations);
        }

        let rings = &mut embedding.plane.mates;
        for &(u, v) in edges {
            rings.add_loose_edge(embedding.edges.add().1, [u as Vertex, v as Vertex]);
        }
        let mut start = 0;
        for end in ring_ends {
            let ring = &darts[std::mem::replace(&mut start, end)..end];
            for (&dart, &next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                rings.pair(dart, next.far_side());
            }
        }
        embedding.plane.load().then_some(embedding).ok_or(Error::CrossingRotations)
    }
}
