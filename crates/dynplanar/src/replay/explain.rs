//! `replay --explain`: each operation beside its answer, and the subgraph to blame for a `no`.

use std::io::{self, Write};

use dynamic_planarity::VertexId;
use dynamic_planarity::explain::{self, KuratowskiKind, Witness};
use dynamic_planarity::formats::Operation;
use rustc_hash::FxHashMap;

use super::named_graph::NamedGraph;
use crate::escape;

/// The names of the vertices, which the graph can only look up the other way.
#[derive(Debug, Default)]
pub(super) struct Explainer {
    names: FxHashMap<VertexId, Box<str>>,
}

impl Explainer {
    /// Writes what came of an operation that the graph has just carried out. A `no` takes linear time.
    pub(super) fn write(
        &mut self,
        out: &mut impl Write,
        graph: &NamedGraph,
        operation: Operation<'_>,
        answer: bool,
    ) -> io::Result<()> {
        let (verb, words) = match operation {
            Operation::Add(u, v) => ("add", vec![u, v]),
            Operation::Delete(u, v) => ("del", vec![u, v]),
            Operation::Try(u, v) => ("try", vec![u, v]),
            Operation::Can(u, v) => ("can", vec![u, v]),
            Operation::ComponentPlanar(u) => ("planar", vec![u]),
            Operation::Planar => ("planar", vec![]),
        };
        let (mut line, mut ends) = (verb.to_owned(), Vec::new());
        for word in words {
            let vertex = graph.find(word).expect("the operation has mentioned it");
            line =
                line + " " + self.names.entry(vertex).or_insert_with(|| escape::text(word).into());
            ends.push(vertex);
        }
        write!(out, "{line:<14} {:<4} ", if answer { "yes" } else { "no" })?;

        let graph = graph.graph();
        match (operation, &ends[..]) {
            (Operation::Try(..), _) if answer => writeln!(out, "the edge went in"),
            (Operation::Can(..), _) if answer => writeln!(out, "the edge would fit"),
            (Operation::ComponentPlanar(_), _) if answer => {
                writeln!(out, "its component is planar")
            }
            _ if answer => writeln!(out, "the graph is planar"),
            (Operation::Try(..) | Operation::Can(..), &[u, v]) => {
                let witness = explain::refusal(graph, u, v).ok().flatten();
                if witness.iter().flat_map(Witness::edges).all(|edge| edge.is_some()) {
                    return self.blame(out, "its component already holds", witness);
                }
                self.blame(out, "the edge would complete", witness)?;
                let way = graph.edges_in_the_way(u, v).into_iter().flatten();
                let name = |(a, b)| format!("{} {}", self.names[&a], self.names[&b]);
                let names: Vec<_> = way.flat_map(|edge| graph.endpoints(edge)).map(name).collect();
                writeln!(out, "{:22}in its way: {}", "", names.join(", "))
            }
            (Operation::ComponentPlanar(_), &[u]) => {
                self.blame(out, "its component holds", explain::component(graph, u).ok().flatten())
            }
            _ => self.blame(out, "the graph holds", explain::graph(graph)),
        }
    }

    /// Names the branch vertices, and under them each path that is more than an edge.
    fn blame<E>(
        &self,
        out: &mut impl Write,
        lead: &str,
        witness: Option<Witness<E>>,
    ) -> io::Result<()> {
        let Witness { kind, branch_vertices, paths, .. } = witness.expect("every no has a witness");
        let list = |vertices: &[VertexId]| {
            vertices.iter().map(|vertex| &*self.names[vertex]).collect::<Vec<_>>().join(" ")
        };
        // In order of first mention, and not of the search that found them.
        let side = if kind == KuratowskiKind::K5 { 5 } else { 3 };
        let mut sides: Vec<_> = branch_vertices.chunks(side).map(<[_]>::to_vec).collect();
        sides.iter_mut().for_each(|side| side.sort_unstable());
        sides.sort_unstable();
        if kind == KuratowskiKind::K5 {
            writeln!(out, "{lead} a K5 on {}", list(&sides[0]))?;
        } else {
            writeln!(out, "{lead} a K3,3 between {} and {}", list(&sides[0]), list(&sides[1]))?;
        }
        let mut long = paths.iter().filter(|path| path.edges.len() > 1);
        long.try_for_each(|path| writeln!(out, "{:22}with the path {}", "", list(&path.vertices)))
    }
}
