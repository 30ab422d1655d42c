//! Layouts for Graphviz, in which each vertex is a box with its label.

use super::{Error, Options, SEARCH_SHARE};
use crate::formats::{Boxes, Graph};

/// A graph with a layout, for Graphviz to draw. Write it as DOT with [`write_graph`](crate::formats::write_graph), and give that to
/// `neato -n2`.
///
/// No two boxes overlap, and no edge that is not left out passes through a box that it does not end at. A box has the
/// size that `width` and `height` give it in a DOT file, or more if its label needs more by our estimate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagram {
    /// It has all its attributes, and the layout. Arcs of a DOT file that were merged are edges of their own again.
    pub graph: Graph,
    /// How often the edges that are not left out cross.
    pub crossing_count: usize,
    /// The indices of the edges that are dashed, in rising order.
    pub left_out: Vec<usize>,
}

impl Options<'_> {
    /// Lays a graph out for Graphviz, with the crossings of a [curved](Self::curved) picture.
    ///
    /// ```
    /// use dynamic_planarity::formats::{self, Format};
    /// use dynamic_planarity::picture::Options;
    ///
    /// let file = "digraph { node [shape=box]; {web app admin} -> {users orders mail} }";
    /// let graph = formats::read_graph(file.as_bytes(), &Default::default())?;
    /// let diagram = Options::new().curved_diagram(&graph)?;
    /// assert_eq!(diagram.crossing_count, 1);
    /// formats::write_graph(&diagram.graph, Format::Dot, std::io::sink())?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`curved`](Self::curved).
    pub fn curved_diagram(mut self, graph: &Graph) -> Result<Diagram, Error> {
        let boxes = Boxes::new(graph);
        let found = self.planarize(graph.vertex_count(), boxes.graph().edges())?;
        let routes: Vec<&[usize]> = found.routes().iter().map(AsRef::as_ref).collect();
        let graph = self.lay_out(boxes, &Vec::from_iter(0..routes.len()), &routes, SEARCH_SHARE)?;
        Ok(Diagram { graph, crossing_count: found.crossing_count(), left_out: Vec::new() })
    }

    /// Lays out the planar part of a graph for Graphviz, and dashes the rest, as a [dashed](Self::dashed) picture does.
    /// It takes no previous positions.
    ///
    /// # Errors
    ///
    /// Those of [`dashed`](Self::dashed).
    pub fn dashed_diagram(mut self, graph: &Graph) -> Result<Diagram, Error> {
        let boxes = Boxes::new(graph);
        let (edges, weights) = (boxes.graph().edges(), boxes.graph().weights());
        let (kept, left_out) = self.partition(graph.vertex_count(), edges, weights)?;
        let start = if left_out.is_empty() { 0.0 } else { SEARCH_SHARE };
        let graph = self.lay_out(boxes, &kept, &vec![&[][..]; kept.len()], start)?;
        Ok(Diagram { graph, crossing_count: 0, left_out })
    }

    /// There is a route for each `kept` edge.
    fn lay_out(
        self,
        boxes: Boxes,
        kept: &[usize],
        routes: &[&[usize]],
        start: f64,
    ) -> Result<Graph, Error> {
        let edges = boxes.graph().edges();
        let (ends, labels): (Vec<_>, Vec<_>) =
            kept.iter().map(|&edge| (edges[edge], boxes.label_size(edge))).unzip();
        let layout = self.drawer(start).boxes(&boxes.sizes(), &ends, routes, &labels)?;
        let (mut curves, mut labels) = (vec![Vec::new(); edges.len()], vec![None; edges.len()]);
        for ((&edge, curve), label) in kept.iter().zip(layout.curves).zip(layout.labels) {
            (curves[edge], labels[edge]) = (curve, label);
        }
        let graph = boxes.with_layout(&layout.positions, &curves, &labels);
        Ok(graph.expect("the layout is that of these boxes"))
    }
}
