//! Makes a [`Graph`] that no file has given, or changes one that a file has, so that it can be written.

use std::fmt::Display;

use super::{Graph, Positions, YAxis};
use crate::{
    error::{Result, bail, quote},
    labels::Interner,
};

/// The attributes in which Graphviz stores a layout.
const LAYOUT: [&str; 14] = [
    "pos",
    "bb",
    "lp",
    "xlp",
    "head_lp",
    "tail_lp",
    "rects",
    "xdotversion",
    "_draw_",
    "_ldraw_",
    "_hdraw_",
    "_tdraw_",
    "_hldraw_",
    "_tldraw_",
];

impl Graph {
    /// A graph with a vertex for each of the `labels`, and with these edges between their indices, in expected linear
    /// time.
    ///
    /// # Errors
    ///
    /// If a label repeats or is past the [`limits`](crate::limits), or an edge ends at no vertex.
    pub fn new(labels: impl IntoIterator<Item: Display>, edges: &[(usize, usize)]) -> Result<Self> {
        let mut names = Interner::default();
        for label in labels.into_iter().map(|label| label.to_string()) {
            if !names.insert(&label)? {
                bail!("two vertices have the label {}", quote(&label));
            }
        }
        Self { labels: names.into_labels(), ..Self::default() }.with_more_edges(edges)
    }

    /// Gives each edge a weight, in linear time.
    ///
    /// # Errors
    ///
    /// Unless there is one finite weight for each edge.
    pub fn with_weights(mut self, weights: &[f64]) -> Result<Self> {
        if weights.len() != self.edges.len() || !weights.iter().all(|weight| weight.is_finite()) {
            bail!("there must be one finite weight for each edge");
        }
        self.weights = weights.to_vec();
        self.weight_texts = weights.iter().map(|&weight| digits(weight)).collect();
        self.details.attributes.remove(&["weight"]);
        self.details.attributes.has_weights = false;
        Ok(self)
    }

    /// Gives each vertex a [position](Self::position), in linear time. Any layout that a DOT file had is dropped.
    ///
    /// # Errors
    ///
    /// Unless there is one finite position for each vertex.
    pub fn with_positions(mut self, positions: &[(f64, f64)]) -> Result<Self> {
        let is_finite = |(x, y): &(f64, f64)| x.is_finite() && y.is_finite();
        if positions.len() != self.vertex_count() || !positions.iter().all(is_finite) {
            bail!("there must be one finite position for each vertex");
        }
        self.details.positions = Positions::default();
        for (vertex, &(x, y)) in positions.iter().enumerate() {
            self.details.positions.set_values(vertex, [Some(x), Some(y)], YAxis::Up);
        }
        self.details.attributes.remove(&LAYOUT);
        Ok(self)
    }

    /// Keeps every vertex, and the edges with these indices in this order, in linear time. They keep their weights and
    /// their attributes.
    ///
    /// # Errors
    ///
    /// If there is no such edge.
    pub fn with_only_edges(mut self, kept: &[usize]) -> Result<Self> {
        if let Some(edge) = kept.iter().find(|&&edge| edge >= self.edges.len()) {
            bail!("there is no edge {edge}");
        }
        self.keep_edges(kept.iter().copied());
        Ok(self)
    }

    pub(super) fn keep_edges(&mut self, kept: impl Iterator<Item = usize> + Clone) {
        self.keep_weights(kept.clone());
        self.edges = kept.clone().map(|edge| self.edges[edge]).collect();
        self.details.attributes.keep_edges(kept);
    }

    pub(super) fn keep_weights(&mut self, kept: impl Iterator<Item = usize> + Clone) {
        self.weight_texts = kept.clone().filter_map(|edge| self.weight_text(edge)).collect();
        self.weights = kept.filter_map(|edge| self.weights.get(edge).copied()).collect();
    }

    /// Adds edges after the others, in time linear in their number.
    ///
    /// # Errors
    ///
    /// If an edge ends at no vertex, or if the graph has weights, which the new edges would lack.
    pub fn with_more_edges(mut self, edges: &[(usize, usize)]) -> Result<Self> {
        if let Some((u, v)) = edges.iter().find(|&&(u, v)| u.max(v) >= self.vertex_count()) {
            bail!("the edge from {u} to {v} ends at no vertex");
        }
        if self.weights().is_some() && !edges.is_empty() {
            bail!("edges without weights cannot join those with");
        }
        self.edges.extend(edges);
        Ok(self)
    }

    /// Gives each edge the points that it passes through, from end to end, in linear time. An edge that bends gets them
    /// as the attribute `points`. An edge without any is one that the drawing left out, and is marked as dashed.
    ///
    /// # Errors
    ///
    /// Unless there is one list for each edge.
    pub fn with_routes(mut self, routes: &[Vec<(f64, f64)>]) -> Result<Self> {
        if routes.len() != self.edges.len() {
            bail!("there must be one route for each edge");
        }
        self.details.attributes.remove(&["points"]);
        for (edge, points) in routes.iter().enumerate() {
            if points.is_empty() {
                self.mark_left_out(edge);
            } else if points.len() > 2 {
                let points: Vec<_> = points.iter().map(|(x, y)| format!("{x},{y}")).collect();
                self.set_edge_attributes(edge, &[("points", &points.join(" "))]);
            }
        }
        Ok(self)
    }

    /// Marks an edge as left out of a planar drawing: dashed and orange, with the attribute `left_out`.
    pub(super) fn mark_left_out(&mut self, edge: usize) {
        let marks = [("left_out", "true"), ("style", "dashed"), ("color", "#e0590b")];
        self.set_edge_attributes(edge, &marks);
    }

    /// Sets attributes of an edge, and of any arc that was merged into it. DOT and GraphML write them.
    pub(super) fn set_edge_attributes(&mut self, edge: usize, new: &[(&str, &str)]) {
        let attributes = &mut self.details.attributes;
        let item = attributes.with(attributes.edge(edge), new);
        attributes.set_edge(edge, item);
        if let Some(&backward) = attributes.backward.get(&edge) {
            let item = attributes.with(backward, new);
            attributes.backward.insert(edge, item);
        }
    }
}

/// The fewest digits that read back as the number, with an exponent only if it is tiny or huge.
fn digits(number: f64) -> String {
    let is_moderate = number == 0.0 || (1e-6..1e16).contains(&number.abs());
    if is_moderate { format!("{number}") } else { format!("{number:e}") }
}
