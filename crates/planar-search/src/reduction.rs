//! The non-planar cores of a graph, after Chimani and Gutwenger, *Non-planar core reduction of graphs*.

use spqr_dynamic::{Block, Decomposition, Error, Node, NodeKind, SkeletonEdge};

use crate::numbering::Numbering;
use crate::{cut, cycles};

/// The edges of K3,3, the smallest graph that is not planar.
const FEWEST_EDGES: usize = 9;

/// A non-planar block in which each planar part that hangs at two vertices has become one edge.
///
/// It is simple and biconnected. Removing or crossing one of its edges stands for doing so to a
/// lightest cut of the part. The edges are in a good order for a greedy method: by falling weight
/// over the length of their shortest cycle.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Core {
    /// The vertices are numbered from 0, in a way of the core's own.
    pub vertex_count: usize,
    /// The two vertices of each edge.
    pub edges: Vec<(usize, usize)>,
    /// For each edge, the weight of its cut.
    pub weights: Vec<u64>,
    /// For each edge, the darts of the graph in its cut, in their order across a plane drawing of the
    /// part. Each leaves the side of the edge's first end. The graph's edge k has the dart 2k from its
    /// first end, and 2k + 1.
    pub cuts: Vec<Vec<usize>>,
    /// Every planar subgraph lacks at least this many of the edges, by Euler's formula and the girth.
    pub surplus: usize,
}

/// A core for each block that is not planar, in O(n + m log m) time. The weights add up to less than 2⁶³.
///
/// # Errors
///
/// Those of [`Decomposition::from_edges`].
pub fn cores(
    vertex_count: usize,
    edges: &[(usize, usize)],
    weight: impl Fn(usize) -> u64,
) -> Result<Vec<Core>, Error> {
    let graph = Decomposition::from_edges(vertex_count, edges)?;
    let mut reduction = Reduction {
        edges,
        weight: &weight,
        numbering: Numbering::new(vertex_count),
        is_in_core: vec![false; graph.nodes().map(|node| node.index() + 1).max().unwrap_or(0)],
    };
    let large = graph.blocks().filter(|block| block.edge_count() >= FEWEST_EDGES);
    Ok(large.filter_map(|block| reduction.core(block)).collect())
}

struct Reduction<'a> {
    edges: &'a [(usize, usize)],
    weight: &'a dyn Fn(usize) -> u64,
    numbering: Numbering,
    /// For each node of the SPQR trees, whether it is not planar or lies between two that are not.
    is_in_core: Vec<bool>,
}

/// An edge of a core, between vertices of the graph.
struct Part {
    poles: (usize, usize),
    cut: Vec<usize>,
    weight: u64,
}

impl Reduction<'_> {
    fn core(&mut self, block: Block) -> Option<Core> {
        let mut parts = Vec::new();
        for node in self.mark_nodes(block)? {
            self.add_parts(node, &mut parts);
        }
        let (vertex_count, edges) = self.numbering.part(parts.iter().map(|part| part.poles));
        let cycles = cycles::shortest(vertex_count, &edges);
        let girth = *cycles.iter().min()? as u64;
        let room = girth * (vertex_count as u64 - 2) / (girth - 2);

        let mut order = Vec::from_iter(0..edges.len());
        let merit = |edge: usize| parts[edge].weight as f64 / (cycles[edge] - 2) as f64;
        order.sort_by(|&a, &b| merit(b).total_cmp(&merit(a)));
        Some(Core {
            vertex_count,
            edges: order.iter().map(|&edge| edges[edge]).collect(),
            weights: order.iter().map(|&edge| parts[edge].weight).collect(),
            cuts: order.iter().map(|&edge| std::mem::take(&mut parts[edge].cut)).collect(),
            surplus: edges.len().saturating_sub(room as usize).max(1),
        })
    }

    /// The nodes of the block's core, if it has one.
    fn mark_nodes<'g>(&mut self, block: Block<'g>) -> Option<Vec<Node<'g>>> {
        for node in block.nodes() {
            self.is_in_core[node.index()] = !self.is_planar(node);
        }
        let root = block.nodes().find(|node| self.is_in_core[node.index()])?;
        let mut tree = vec![(root, root)];
        let mut done = 0;
        while let Some(&(node, parent)) = tree.get(done) {
            let neighbours = node.edges().filter_map(SkeletonEdge::twin).map(SkeletonEdge::node);
            tree.extend(neighbours.filter(|&child| child != parent).map(|child| (child, node)));
            done += 1;
        }
        for &(node, parent) in tree.iter().rev() {
            self.is_in_core[parent.index()] |= self.is_in_core[node.index()];
        }
        let nodes = tree.into_iter().map(|(node, _)| node);
        Some(nodes.filter(|node| self.is_in_core[node.index()]).collect())
    }

    fn is_planar(&mut self, node: Node) -> bool {
        if node.kind() != NodeKind::Rigid || node.edge_count() < FEWEST_EDGES {
            return true;
        }
        let (vertex_count, skeleton) = self.numbering.part(node.edges().map(ends));
        planarity_static::is_planar(vertex_count, &skeleton) == Ok(true)
    }

    /// Makes parts of the skeleton's edges, but for those that lead to another node of the core.
    fn add_parts(&mut self, node: Node, parts: &mut Vec<Part>) {
        let leads_on = |edge: &SkeletonEdge| {
            edge.twin().is_some_and(|twin| self.is_in_core[twin.node().index()])
        };
        let mut skeleton: Vec<_> = node.edges().map(|edge| (edge, leads_on(&edge))).collect();
        match node.kind() {
            NodeKind::Parallel => skeleton.sort_by_key(|&(_, leads_on)| leads_on),
            NodeKind::Series => {
                let first = skeleton.iter().position(|&(_, leads_on)| leads_on);
                skeleton.rotate_left(first.unwrap_or(0));
            }
            NodeKind::Rigid => {}
        }
        let runs = skeleton.chunk_by(|a, b| node.kind() != NodeKind::Rigid && a.1 == b.1);
        for run in runs.filter(|run| !run[0].1) {
            let poles = match node.kind() {
                NodeKind::Series => (ends(run[0].0).0, ends(run[run.len() - 1].0).1),
                _ => ends(run[0].0),
            };
            parts.push(self.part(poles, &real_edges(run.iter().map(|&(edge, _)| edge).collect())));
        }
    }

    fn part(&mut self, poles: (usize, usize), members: &[usize]) -> Part {
        if let [edge] = *members {
            return Part {
                poles: self.edges[edge],
                cut: vec![2 * edge],
                weight: (self.weight)(edge),
            };
        }
        let ends = members.iter().map(|&edge| self.edges[edge]).chain([poles]);
        let (vertex_count, edges) = self.numbering.part(ends);
        let cut = cut::lightest(vertex_count, &edges, |edge| (self.weight)(members[edge]));
        let cut: Vec<_> = cut.into_iter().map(|dart| 2 * members[dart / 2] + dart % 2).collect();
        Part { poles, weight: cut.iter().map(|dart| (self.weight)(dart / 2)).sum(), cut }
    }
}

fn ends(edge: SkeletonEdge) -> (usize, usize) {
    let (u, v) = edge.endpoints();
    (u.index(), v.index())
}

/// The graph's edges that these stand for.
fn real_edges(mut pending: Vec<SkeletonEdge>) -> Vec<usize> {
    let mut real = Vec::new();
    while let Some(edge) = pending.pop() {
        real.extend(edge.real().map(|edge| edge.index()));
        if let Some(twin) = edge.twin() {
            pending.extend(twin.node().edges().filter(|&other| other != twin));
        }
    }
    real
}
