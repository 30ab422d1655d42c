//! A verdict as text or as JSON.

use std::io::{self, Write};

use dynamic_planarity::formats::{Graph, Label};
use dynamic_planarity::one_off::{Kuratowski, KuratowskiKind, RotationSystem};
use serde::Serialize;

use super::Verdict;
use crate::json::{self, array, object};

pub(super) fn write(
    out: &mut impl Write,
    graph: &Graph,
    verdict: &Verdict,
    as_json: bool,
) -> io::Result<()> {
    if as_json { write_json(out, graph, verdict) } else { write_text(out, graph, verdict) }
}

/// A proof is indented, so that the verdicts are the only lines that start with a letter.
fn write_text(out: &mut impl Write, graph: &Graph, verdict: &Verdict) -> io::Result<()> {
    match verdict {
        Verdict::Planar(embedding) => {
            out.write_all(b"planar\n")?;
            embedding.as_ref().map_or(Ok(()), |embedding| write_embedding(out, graph, embedding))
        }
        Verdict::NonPlanar(witness) => {
            out.write_all(b"nonplanar\n")?;
            witness.as_ref().map_or(Ok(()), |witness| write_witness(out, graph, witness))
        }
    }
}

fn write_embedding(
    out: &mut impl Write,
    graph: &Graph,
    embedding: &RotationSystem,
) -> io::Result<()> {
    for vertex in 0..graph.vertex_count() {
        write_words(out, " ", graph, [vertex])?;
        write_words(out, ":", graph, neighbours(graph, embedding, vertex))?;
        writeln!(out)?;
    }
    Ok(())
}

fn write_witness(out: &mut impl Write, graph: &Graph, witness: &Kuratowski) -> io::Result<()> {
    let branches = witness.branch_vertices.iter().copied();
    match witness.kind {
        KuratowskiKind::K5 => write_words(out, "  K5:", graph, branches)?,
        KuratowskiKind::K33 => {
            write_words(out, "  K3,3:", graph, branches.clone().take(3))?;
            write_words(out, " |", graph, branches.skip(3))?;
        }
    }
    for path in &witness.paths {
        write_words(out, "\n  path:", graph, path.vertices.iter().copied())?;
    }
    writeln!(out)
}

/// Writes `lead`, and then each vertex's label after a space: as a JSON string unless it is a word.
fn write_words(
    out: &mut impl Write,
    lead: &str,
    graph: &Graph,
    vertices: impl IntoIterator<Item = usize>,
) -> io::Result<()> {
    let breaks_word = |c: char| c.is_whitespace() || c.is_control() || "\":|".contains(c);
    out.write_all(lead.as_bytes())?;
    for label in vertices.into_iter().filter_map(|vertex| graph.labels().get(vertex)) {
        match label {
            Label::Text(text) if text.is_empty() || text.contains(breaks_word) => {
                write!(out, " {}", serde_json::Value::from(text))?;
            }
            word => write!(out, " {word}")?,
        }
    }
    Ok(())
}

fn write_json(out: &mut impl Write, graph: &Graph, verdict: &Verdict) -> io::Result<()> {
    let (embedding, witness) = match verdict {
        Verdict::Planar(embedding) => (embedding.as_ref(), None),
        Verdict::NonPlanar(witness) => (None, witness.as_ref()),
    };
    let report = object! {
        planar: matches!(verdict, Verdict::Planar(_)),
        vertex_count: graph.vertex_count(),
        edge_count: graph.edge_count(),
        embedding: embedding.map(|embedding| embedding_json(graph, embedding)),
        witness: witness.map(|witness| witness_json(graph, witness)),
    };
    json::write_line(out, &report)
}

fn embedding_json(graph: &Graph, embedding: &RotationSystem) -> impl Serialize {
    array((0..graph.vertex_count()).map(|vertex| {
        object! {
            vertex: json::label(graph.labels(), vertex),
            neighbours: json::labels(graph.labels(), neighbours(graph, embedding, vertex)),
            edges: array(embedding.darts_around_vertex(vertex).into_iter().flatten().map(|dart| dart / 2)),
        }
    }))
}

fn witness_json(graph: &Graph, witness: &Kuratowski) -> impl Serialize {
    object! {
        kind: witness.kind.to_string(),
        branch_vertices: json::labels(graph.labels(), witness.branch_vertices.iter().copied()),
        paths: array(witness.paths.iter().map(|path| object! {
            vertices: json::labels(graph.labels(), path.vertices.iter().copied()),
            edges: &path.edges,
        })),
    }
}

fn neighbours(
    graph: &Graph,
    embedding: &RotationSystem,
    vertex: usize,
) -> impl Iterator<Item = usize> {
    embedding.darts_around_vertex(vertex).into_iter().flatten().map(move |dart| {
        let (u, v) = graph.edges()[dart / 2];
        if u == vertex { v } else { u }
    })
}
