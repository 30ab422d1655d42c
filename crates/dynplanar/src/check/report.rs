//! A verdict as text or as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::verdict::{Property, Verdict, Witness};
use crate::json::{self, array, object};
use crate::words::write_words;

impl Verdict<'_> {
    pub(super) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        if self.question.json { self.write_json(out) } else { self.write_text(out) }
    }

    /// A proof is indented, so that the verdicts are the only lines that start with a letter.
    fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(match (self.question.property, self.holds) {
            (Property::Planar, true) => b"planar\n",
            (Property::Planar, false) => b"nonplanar\n",
            (Property::Outerplanar, true) => b"outerplanar\n",
            (Property::Outerplanar, false) => b"nonouterplanar\n",
        })?;
        for vertex in self.embedding.iter().flat_map(|_| 0..self.graph.vertex_count()) {
            write_words(out, " ", self.graph, [vertex])?;
            write_words(out, ":", self.graph, self.neighbours(vertex))?;
            writeln!(out)?;
        }
        let Some(Witness { kind, first_side, branch_vertices, paths }) = &self.witness else {
            return Ok(());
        };
        let (first, second) = branch_vertices.split_at(first_side.unwrap_or(branch_vertices.len()));
        write_words(out, &format!("  {kind}:"), self.graph, self.originals(first))?;
        write_words(out, first_side.map_or("", |_| " |"), self.graph, self.originals(second))?;
        for path in paths {
            write_words(out, "\n  path:", self.graph, self.originals(&path.vertices))?;
        }
        writeln!(out)
    }

    fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        // The first key is the name of the property.
        macro_rules! report {
            ($property:ident) => {
                object! {
                    $property: self.holds,
                    vertex_count: self.graph.vertex_count(),
                    edge_count: self.graph.edge_count(),
                    embedding: self.embedding.as_ref().map(|_| self.embedding_json()),
                    witness: self.witness.as_ref().map(|it| self.witness_json(it)),
                    format: self.question.format.to_string(),
                }
            };
        }
        match self.question.property {
            Property::Planar => json::write_line(out, &report!(planar)),
            Property::Outerplanar => json::write_line(out, &report!(outerplanar)),
        }
    }

    fn embedding_json(&self) -> impl Serialize {
        let labels = self.graph.labels();
        array((0..labels.len()).map(|vertex| {
            object! {
                vertex: json::label(labels, vertex),
                neighbours: json::labels(labels, self.neighbours(vertex)),
                edges: array(self.darts(vertex).map(|dart| dart / 2)),
            }
        }))
    }

    fn witness_json(&self, witness: &Witness) -> impl Serialize {
        let labels = |vertices| json::labels(self.graph.labels(), self.originals(vertices));
        object! {
            kind: &witness.kind,
            branch_vertices: labels(&witness.branch_vertices),
            paths: array(witness.paths.iter().map(move |path| object! {
                vertices: labels(&path.vertices),
                edges: &path.edges,
            })),
        }
    }

    fn originals(&self, vertices: &[usize]) -> impl Iterator<Item = usize> {
        vertices.iter().map(|&vertex| self.touched.original(vertex))
    }

    /// The darts that leave one of the graph's own vertices, anticlockwise. Edge `e` has the darts `2e` and `2e + 1`.
    fn darts(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let at = self.embedding.iter().zip(self.touched.place(vertex));
        at.flat_map(|(embedding, place)| embedding.darts_around_vertex(place)).flatten()
    }

    fn neighbours(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let ends = self.darts(vertex).map(|dart| self.graph.edges()[dart / 2]);
        ends.map(move |(u, v)| if u == vertex { v } else { u })
    }
}
