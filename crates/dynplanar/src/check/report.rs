//! A verdict as text or as JSON.

use std::io::{self, Write};

use dynamic_planarity::formats::{Format, Graph};
use dynamic_planarity::one_off::{Kuratowski, KuratowskiKind, RotationSystem, Touched};
use serde::Serialize;

use crate::json::{self, array, object};
use crate::words::write_words;

#[derive(Debug)]
pub(super) struct Verdict<'a> {
    pub(super) graph: &'a Graph,
    pub(super) touched: Touched<'a>,
    pub(super) format: Format,
    pub(super) answer: Answer,
}

/// With its proof if that was asked for, which is in terms of the touched vertices.
#[derive(Debug)]
pub(super) enum Answer {
    Planar(Option<RotationSystem>),
    NonPlanar(Option<Kuratowski>),
}

pub(super) fn write(out: &mut impl Write, verdict: &Verdict, as_json: bool) -> io::Result<()> {
    if as_json { write_json(out, verdict) } else { write_text(out, verdict) }
}

/// A proof is indented, so that the verdicts are the only lines that start with a letter.
fn write_text(out: &mut impl Write, verdict: &Verdict) -> io::Result<()> {
    match &verdict.answer {
        Answer::Planar(embedding) => {
            out.write_all(b"planar\n")?;
            embedding.as_ref().map_or(Ok(()), |embedding| write_embedding(out, verdict, embedding))
        }
        Answer::NonPlanar(witness) => {
            out.write_all(b"nonplanar\n")?;
            witness.as_ref().map_or(Ok(()), |witness| write_witness(out, verdict, witness))
        }
    }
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

fn write_witness(out: &mut impl Write, verdict: &Verdict, witness: &Kuratowski) -> io::Result<()> {
    let (graph, branches) = (verdict.graph, originals(verdict, &witness.branch_vertices));
    match witness.kind {
        KuratowskiKind::K5 => write_words(out, "  K5:", graph, branches)?,
        KuratowskiKind::K33 => {
            write_words(out, "  K3,3:", graph, branches.clone().take(3))?;
            write_words(out, " |", graph, branches.skip(3))?;
        }
    }
    for path in &witness.paths {
        write_words(out, "\n  path:", graph, originals(verdict, &path.vertices))?;
    }
    writeln!(out)
}

fn write_json(out: &mut impl Write, verdict: &Verdict) -> io::Result<()> {
    let (embedding, witness) = match &verdict.answer {
        Answer::Planar(embedding) => (embedding.as_ref(), None),
        Answer::NonPlanar(witness) => (None, witness.as_ref()),
    };
    let report = object! {
        planar: matches!(verdict.answer, Answer::Planar(_)),
        vertex_count: verdict.graph.vertex_count(),
        edge_count: verdict.graph.edge_count(),
        embedding: embedding.map(|embedding| embedding_json(verdict, embedding)),
        witness: witness.map(|witness| witness_json(verdict, witness)),
        format: json::text(verdict.format),
    };
    json::write_line(out, &report)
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

fn witness_json(verdict: &Verdict, witness: &Kuratowski) -> impl Serialize {
    let labels = |vertices| json::labels(verdict.graph.labels(), originals(verdict, vertices));
    object! {
        kind: witness.kind.to_string(),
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
