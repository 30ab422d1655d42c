//! Outerplanarity: whether a graph can be drawn without crossings and with every vertex on the outer face.
//!
//! That is so exactly if the graph stays planar when one more vertex, the *apex*, is joined to all the others.

use std::fmt;

use crate::error::{Error, validate};
use crate::{KuratowskiKind, Path, RotationSystem, Touched, embed, is_planar, kuratowski};

/// Which of the two smallest graphs that are not outerplanar an [`Obstruction`] subdivides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ObstructionKind {
    /// Four vertices, each joined to all the others.
    K4,
    /// Two vertices, each joined to each of three others.
    K23,
}

/// Writes `K4` or `K2,3`.
impl fmt::Display for ObstructionKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::K4 => "K4",
            Self::K23 => "K2,3",
        })
    }
}

/// A subdivision of K4 or K2,3 within a graph, which proves that the graph is not outerplanar.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Obstruction {
    /// The graph that is subdivided.
    pub kind: ObstructionKind,
    /// The four vertices of K4, or the five of K2,3 with the side of two first.
    pub branch_vertices: Vec<usize>,
    /// The six paths, which share only their ends. Each runs from an earlier branch vertex to a later one, and they
    /// are sorted by the places of their ends in `branch_vertices`.
    pub paths: Vec<Path>,
}

/// Tells whether the graph has a drawing without crossings in which every vertex is on the outer face, in
/// O(vertices + edges) time and memory. Loops and parallel edges make no difference.
///
/// # Errors
///
/// As for [`is_planar`]. The limits on size apply to the graph with one more vertex, joined to all the others.
///
/// # Examples
///
/// ```
/// let k4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
/// assert!(!planarity_static::is_outerplanar(4, &k4)?);
/// assert!(planarity_static::is_outerplanar(4, &k4[1..])?);
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn is_outerplanar(vertex_count: usize, edges: &[(usize, usize)]) -> Result<bool, Error> {
    validate(vertex_count, edges)?;
    let touched = Touched::new(vertex_count, edges);
    let apex = touched.vertex_count();
    is_planar(apex + 1, &with_apex(apex, touched.edges()))
}

/// A planar embedding with every vertex on the outer face, or `None` if the graph has none, in O(vertices + edges)
/// time and memory. At each vertex, the outer face lies between the last dart and the first.
///
/// # Errors
///
/// As for [`is_outerplanar`].
///
/// # Examples
///
/// ```
/// let square_with_diagonal = [(0, 2), (0, 1), (1, 2), (2, 3), (3, 0)];
/// let embedding = planarity_static::embed_outerplanar(4, &square_with_diagonal)?.expect("it is outerplanar");
/// // The diagonal is inside, so its dart is the middle one of the three at vertex 0.
/// assert_eq!(embedding.darts_around_vertex(0).and_then(|mut darts| darts.nth(1)), Some(0));
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn embed_outerplanar(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Option<RotationSystem>, Error> {
    validate(vertex_count, edges)?;
    let embedding = embed(vertex_count + 1, &with_apex(vertex_count, edges))?;
    Ok(embedding.map(|embedding| {
        let (mut starts, mut darts) = (vec![0], Vec::with_capacity(2 * edges.len()));
        let is_own = |dart: &usize| dart / 2 < edges.len();
        for rotation in embedding.rotations().take(vertex_count) {
            let after_apex = rotation.clone().skip_while(is_own).skip(1);
            darts.extend(after_apex.chain(rotation.take_while(is_own)).map(|dart| dart as u32));
            starts.push(darts.len() as u32);
        }
        RotationSystem { starts, darts }
    }))
}

/// A subdivision of K4 or K2,3, or `None` if the graph is outerplanar, in O(vertices + edges) time and memory.
///
/// # Errors
///
/// As for [`is_outerplanar`].
///
/// # Examples
///
/// ```
/// use planarity_static::{ObstructionKind, outerplanar_obstruction};
///
/// let three_paths = [(0, 2), (2, 1), (0, 3), (3, 1), (0, 4), (4, 1)];
/// let witness = outerplanar_obstruction(5, &three_paths)?.expect("one path is enclosed");
/// assert_eq!((witness.kind, witness.branch_vertices), (ObstructionKind::K23, vec![0, 1, 2, 3, 4]));
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn outerplanar_obstruction(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Option<Obstruction>, Error> {
    validate(vertex_count, edges)?;
    let touched = Touched::new(vertex_count, edges);
    let apex = touched.vertex_count();
    let Some(found) = kuratowski(apex + 1, &with_apex(apex, touched.edges()))? else {
        return Ok(None);
    };
    // Without any one branch vertex and its paths, K5 is K4 and K3,3 is K2,3. The apex must go with them.
    let (mut branch_vertices, mut paths) = (found.branch_vertices, found.paths);
    let through_apex = paths.iter().find(|path| path.vertices.contains(&apex)).unwrap_or(&paths[0]);
    let [first, last] = through_apex.ends();
    let dropped = if last == apex { last } else { first };
    if found.kind == KuratowskiKind::K33 && branch_vertices[3..].contains(&dropped) {
        branch_vertices.rotate_left(3);
    }
    branch_vertices.retain(|&vertex| vertex != dropped);
    paths.retain(|path| !path.ends().contains(&dropped));
    Path::sort(&mut paths, &branch_vertices);

    let on_paths = paths.iter_mut().flat_map(|path| &mut path.vertices);
    on_paths.chain(&mut branch_vertices).for_each(|vertex| *vertex = touched.original(*vertex));
    let kind = match found.kind {
        KuratowskiKind::K5 => ObstructionKind::K4,
        KuratowskiKind::K33 => ObstructionKind::K23,
    };
    Ok(Some(Obstruction { kind, branch_vertices, paths }))
}

/// The edges, and after them one from each vertex below `apex` to that.
fn with_apex(apex: usize, edges: &[(usize, usize)]) -> Vec<(usize, usize)> {
    edges.iter().copied().chain((0..apex).map(|vertex| (vertex, apex))).collect()
}
