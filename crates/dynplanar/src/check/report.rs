//! A verdict as text or as JSON.

use std::io::{self, Write};

use dynamic_planarity::one_off::RotationSystem;
use serde::Serialize;

use super::verdict::{Property, Verdict, Witness};
use crate::json::{self, array, object};
use crate::words::write_words;

pub(super) fn write(out: &mut impl Write, verdict: &Verdict, as_json: bool) -> io::Result<()> {
    if as_json { write_json(out, verdict) } else { write_text(out, verdict) }
}

/// A proof is indented, so that the verdicts are the only lines that start with a letter.
fn write_text(out: &mut impl Write, verdict: &Verdict) -> io::Result<()> {
    out.write_all(match (verdict.question.property, verdict.holds) {
        (Property::Planar, true) => b"planar\n",
        (Property::Planar, false) => b"nonplanar\n",
        (Property::Outerplanar, true) => b"outerplanar\n",
        (Property::Outerplanar, false) => b"nonouterplanar\n",
    })?;
    if let Some(embedding) = &verdict.embedding {
        write_embedding(out, verdict, embedding)?;
    }
    verdict.witness.as_ref().map_or(Ok(()), |witness| write_witness(out, verdict, witness))
}

fn write_embedding(
    out: &mut impl Write,
    verdict: &Verdict,
    embedding: &RotationSystem,
) -> io::Result<()> {
    for vertex in 0..verdict.graph.vertex_count() {
        write_words(out, " ", verdict.graph, [vertex])?;
        write_words(out, ":", verdict.graph, neighbours(verdict, embedding, vertex))?;
        writeln!(out)?;
    }
    Ok(())
}

fn write_witness(out: &mut impl Write, verdict: &Verdict, witness: &Witness) -> io::Result<()> {
    let (graph, branches) = (verdict.graph, originals(verdict, &witness.branch_vertices));
    let first_side = branches.clone().take(witness.first_side.unwrap_or(usize::MAX));
    write_words(out, &format!("  {}:", witness.kind), graph, first_side)?;
    if let Some(count) = witness.first_side {
        write_words(out, " |", graph, branches.skip(count))?;
    }
    for path in &witness.paths {
        write_words(out, "\n  path:", graph, originals(verdict, &path.vertices))?;
    }
    writeln!(out)
}

fn write_json(out: &mut impl Write, verdict: &Verdict) -> io::Result<()> {
    // The first key is the name of the property.
    macro_rules! report {
        ($property:ident) => {
            object! {
                $property: verdict.holds,
                vertex_count: verdict.graph.vertex_count(),
                edge_count: verdict.graph.edge_count(),
                embedding: verdict.embedding.as_ref().map(|it| embedding_json(verdict, it)),
                witness: verdict.witness.as_ref().map(|it| witness_json(verdict, it)),
                format: json::text(verdict.question.format),
            }
        };
    }
    match verdict.question.property {
        Property::Planar => json::write_line(out, &report!(planar)),
        Property::Outerplanar => json::write_line(out, &report!(outerplanar)),
    }
}

fn embedding_json(verdict: &Verdict, embedding: &RotationSystem) -> impl Serialize {
    let labels = verdict.graph.labels();
    array((0..labels.len()).map(|vertex| {
        object! {
            vertex: json::label(labels, vertex),
            neighbours: json::labels(labels, neighbours(verdict, embedding, vertex)),
            edges: array(edges_around(verdict, embedding, vertex)),
        }
    }))
}

fn witness_json(verdict: &Verdict, witness: &Witness) -> impl Serialize {
    let labels = |vertices| json::labels(verdict.graph.labels(), originals(verdict, vertices));
    object! {
        kind: &witness.kind,
        branch_vertices: labels(&witness.branch_vertices),
        paths: array(witness.paths.iter().map(move |path| object! {
            vertices: labels(&path.vertices),
            edges: &path.edges,
        })),
    }
}

fn originals(verdict: &Verdict, vertices: &[usize]) -> impl Iterator<Item = usize> + Clone {
    vertices.iter().map(|&vertex| verdict.touched.original(vertex))
}

/// The edges at one of the graph's own vertices, anticlockwise.
fn edges_around(
    verdict: &Verdict,
    embedding: &RotationSystem,
    vertex: usize,
) -> impl Iterator<Item = usize> {
    let darts = verdict.touched.place(vertex).map(|place| embedding.darts_around_vertex(place));
    darts.into_iter().flatten().flatten().map(|dart| dart / 2)
}

fn neighbours(
    verdict: &Verdict,
    embedding: &RotationSystem,
    vertex: usize,
) -> impl Iterator<Item = usize> {
    edges_around(verdict, embedding, vertex).map(move |edge| {
        let (u, v) = verdict.graph.edges()[edge];
        if u == vertex { v } else { u }
    })
}
