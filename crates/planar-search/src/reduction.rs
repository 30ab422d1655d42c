//! The non-planar cores of a graph, after Chimani and Gutwenger, *Non-planar core reduction of graphs*.

use planarity_static::HalfEdgeGraph;
use spqr_dynamic::{Decomposition, Error, Node, NodeKind, SkeletonEdge};

use crate::numbering::Numbering;
use crate::{cut, cycles};

/// The edges of K3,3, the smallest graph that is not planar.
const FEWEST_EDGES: usize = 9;

/// [`small_cores`] splits a block that has more non-planar nodes than this.
const MOST_NODES: usize = 32;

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
    reduce(vertex_count, edges, &weight, None)
}

/// Like [`cores`], but a block that is many non-planar parts, each joined to the rest at pairs of vertices, gives a
/// core for each part. The work on such a block is then linear in their number.
///
/// Each such pair is an edge of the core with an empty cut and the weight `heavy`. The drawings of the cores fit
/// together if those edges are not crossed. A block stays whole if in some part the edges of at least that weight
/// would form a cycle, which others might have to cross.
///
/// # Errors
///
/// Those of [`Decomposition::from_edges`].
pub fn small_cores(
    vertex_count: usize,
    edges: &[(usize, usize)],
    weight: impl Fn(usize) -> u64,
    heavy: u64,
) -> Result<Vec<Core>, Error> {
    reduce(vertex_count, edges, &weight, Some(heavy))
}

fn reduce(
    vertex_count: usize,
    edges: &[(usize, usize)],
    weight: &dyn Fn(usize) -> u64,
    heavy: Option<u64>,
) -> Result<Vec<Core>, Error> {
    let graph = Decomposition::from_edges(vertex_count, edges)?;
    let mut reduction = Reduction {
        edges,
        weight,
        numbering: Numbering::new(vertex_count),
        is_in_core: vec![false; graph.nodes().map(|node| node.index() + 1).max().unwrap_or(0)],
    };
    let mut cores = Vec::new();
    for block in graph.blocks().filter(|block| block.edge_count() >= FEWEST_EDGES) {
        let nonplanar: Vec<_> = block.nodes().filter(|&node| !reduction.is_planar(node)).collect();
        if nonplanar.is_empty() {
            continue;
        }
        let nodes = reduction.mark_nodes(&nonplanar);
        let split = heavy.filter(|_| nonplanar.len() > MOST_NODES).and_then(|heavy| {
            nonplanar.iter().map(|&node| reduction.node_core(node, heavy)).collect()
        });
        cores.extend(split.unwrap_or_else(|| vec![reduction.block_core(&nodes)]));
    }
    Ok(cores)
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
    fn block_core(&mut self, nodes: &[Node]) -> Core {
        let mut parts = Vec::new();
        nodes.iter().for_each(|&node| self.add_parts(node, &mut parts));
        self.core(parts)
    }

    /// The core of one rigid node, unless its heavy edges form a cycle.
    fn node_core(&mut self, node: Node, heavy: u64) -> Option<Core> {
        let links = node.edges().filter(|edge| self.leads_on(edge));
        let mut parts: Vec<_> =
            links.map(|edge| Part { poles: ends(edge), cut: Vec::new(), weight: heavy }).collect();
        self.add_parts(node, &mut parts);
        let heavy_parts = parts.iter().filter(|part| part.weight >= heavy);
        let (vertex_count, heavy_edges) = self.numbering.part(heavy_parts.map(|part| part.poles));
        let components =
            HalfEdgeGraph::from_edges(vertex_count, &heavy_edges).breadth_first(0..vertex_count);
        let is_forest = heavy_edges.len() + components.len() == vertex_count;
        is_forest.then(|| self.core(parts))
    }

    fn core(&mut self, mut parts: Vec<Part>) -> Core {
        let (vertex_count, edges) = self.numbering.part(parts.iter().map(|part| part.poles));
        let cycles = cycles::shortest(vertex_count, &edges);
        let girth = *cycles.iter().min().expect("a core has edges") as u64;
        let most_planar_edges = girth * (vertex_count as u64 - 2) / (girth - 2);

        let mut order = Vec::from_iter(0..edges.len());
        let merit = |edge: usize| parts[edge].weight as f64 / (cycles[edge] - 2) as f64;
        // The bits of numbers that are not negative rise with them.
        order.sort_by_cached_key(|&edge| !merit(edge).to_bits());
        Core {
            vertex_count,
            edges: order.iter().map(|&edge| edges[edge]).collect(),
            weights: order.iter().map(|&edge| parts[edge].weight).collect(),
            cuts: order.iter().map(|&edge| std::mem::take(&mut parts[edge].cut)).collect(),
            surplus: edges.len().saturating_sub(most_planar_edges as usize).max(1),
        }
    }

    /// The nodes of a block's core, given those that are not planar.
    fn mark_nodes<'g>(&mut self, nonplanar: &[Node<'g>]) -> Vec<Node<'g>> {
        nonplanar.iter().for_each(|node| self.is_in_core[node.index()] = true);
        let mut tree = vec![(nonplanar[0], nonplanar[0])];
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
        nodes.filter(|node| self.is_in_core[node.index()]).collect()
    }

    /// Whether the edge leads to another node of the core.
    fn leads_on(&self, edge: &SkeletonEdge) -> bool {
        edge.twin().is_some_and(|twin| self.is_in_core[twin.node().index()])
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
        let mut skeleton: Vec<_> = node.edges().map(|edge| (edge, self.leads_on(&edge))).collect();
        match node.kind() {
            NodeKind::Parallel => skeleton.sort_by_cached_key(|&(_, leads_on)| u64::from(leads_on)),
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
