//! A verdict as text or as JSON.

use std::io::{self, Write};

use dynamic_planarity::formats::Format;
use dynamic_planarity::one_off::{Kuratowski, KuratowskiKind, RotationSystem};
use serde::Serialize;

use crate::json::{self, array, object};
use crate::touched::Touched;
use crate::words::write_words;

#[derive(Debug)]
pub(super) struct Verdict<'a> {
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
fn write_text(out: &mut impl Write, Verdict { touched, answer, .. }: &Verdict) -> io::Result<()> {
    match answer {
        Answer::Planar(embedding) => {
            out.write_all(b"planar\n")?;
            embedding.as_ref().map_or(Ok(()), |embedding| write_embedding(out, touched, embedding))
        }
        Answer::NonPlanar(witness) => {
            out.write_all(b"nonplanar\n")?;
            witness.as_ref().map_or(Ok(()), |witness| write_witness(out, touched, witness))
        }
    }
}

fn write_embedding(
    out: &mut impl Write,
    touched: &Touched,
    embedding: &RotationSystem,
) -> io::Result<()> {
    for vertex in 0..touched.graph.vertex_count() {
        write_words(out, " ", touched.graph, [vertex])?;
        write_words(out, ":", touched.graph, neighbours(touched, embedding, vertex))?;
        writeln!(out)?;
    }
    Ok(())
}

fn write_witness(out: &mut impl Write, touched: &Touched, witness: &Kuratowski) -> io::Result<()> {
    let (graph, branches) = (touched.graph, originals(touched, &witness.branch_vertices));
    match witness.kind {
        KuratowskiKind::K5 => write_words(out, "  K5:", graph, branches)?,
        KuratowskiKind::K33 => {
            write_words(out, "  K3,3:", graph, branches.clone().take(3))?;
            write_words(out, " |", graph, branches.skip(3))?;
        }
    }
    for path in &witness.paths {
        write_words(out, "\n  path:", graph, originals(touched, &path.vertices))?;
    }
    writeln!(out)
}

fn write_json(
    out: &mut impl Write,
    Verdict { touched, format, answer }: &Verdict,
) -> io::Result<()> {
    let (embedding, witness) = match answer {
        Answer::Planar(embedding) => (embedding.as_ref(), None),
        Answer::NonPlanar(witness) => (None, witness.as_ref()),
    };
    let report = object! {
        planar: matches!(answer, Answer::Planar(_)),
        vertex_count: touched.graph.vertex_count(),
        edge_count: touched.graph.edge_count(),
        embedding: embedding.map(|embedding| embedding_json(touched, embedding)),
        witness: witness.map(|witness| witness_json(touched, witness)),
        format: json::text(format),
    };
    json::write_line(out, &report)
}

fn embedding_json(touched: &Touched, embedding: &RotationSystem) -> impl Serialize {
    let labels = touched.graph.labels();
    array((0..labels.len()).map(|vertex| {
        object! {
            vertex: json::label(labels, vertex),
            neighbours: json::labels(labels, neighbours(touched, embedding, vertex)),
            edges: array(edges_around(touched, embedding, vertex)),
        }
    }))
}

fn witness_json(touched: &Touched, witness: &Kuratowski) -> impl Serialize {
    let labels = |vertices| json::labels(touched.graph.labels(), originals(touched, vertices));
    object! {
        kind: witness.kind.to_string(),
        branch_vertices: labels(&witness.branch_vertices),
        paths: array(witness.paths.iter().map(move |path| object! {
            vertices: labels(&path.vertices),
            edges: &path.edges,
        })),
    }
}

fn originals(touched: &Touched, vertices: &[usize]) -> impl Iterator<Item = usize> + Clone {
    vertices.iter().map(|&vertex| touched.original(vertex))
}

/// The edges at one of the graph's own vertices, anticlockwise.
fn edges_around(
    touched: &Touched,
    embedding: &RotationSystem,
    vertex: usize,
) -> impl Iterator<Item = usize> {
    let darts = touched.place(vertex).map(|place| embedding.darts_around_vertex(place));
    darts.into_iter().flatten().flatten().map(|dart| dart / 2)
}

fn neighbours(
    touched: &Touched,
    embedding: &RotationSystem,
    vertex: usize,
) -> impl Iterator<Item = usize> {
    edges_around(touched, embedding, vertex).map(move |edge| {
        let (u, v) = touched.graph.edges()[edge];
        if u == vertex { v } else { u }
    })
}
