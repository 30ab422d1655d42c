//! The results as Markdown.

use std::fmt::{self, Display, Formatter};

use planarity_compare::peer;

use crate::builds::{Builds, Insertions, Witness};
use crate::deletions::Deletions;
use crate::units::{bytes, count, ratio, time};
use crate::updates::Updates;

const UPDATES: &str = "\
## Updates

A trace builds its graph edge by edge and then works on it. Both times are means over the lines after
the build. Our time and our peak heap, spare capacity included, count the tables from a trace's numbers
to handles. The re-test is timed on a sample of lines, only where it could not know the answer, and
only on the component concerned. Below 10,000 vertices, several traces are pooled.

| family | vertices | lines | time a line | static time a line | speed-up | 99.9th percentile | slowest line | peak memory | a vertex |";

const BUILDS: &str = "\
## One whole graph

A triangulated grid and a street plan, with their edges in random order. In brackets is each time
as a multiple of the peer's.

| graph | vertices | peer | `is_planar` | `embed` | SPQR build |";

const WITNESSES: &str = "\
## A Kuratowski subgraph

The same two graphs with random edges added until they are not planar, and a ladder closed with a
twist. The peer's time includes its own witness.

| graph | vertices | peer | `kuratowski` |";

const INSERTIONS: &str = "\
## SPQR trees, edge by edge

A cycle in order; a cycle and then chords that halve it again and again; a cycle and a ladder in
random order. Every run takes new memory, whatever its size. Growth is the time of an insertion as a
multiple of that in the row above.

| graph | vertices | time an insertion | growth | all insertions, in tests by the peer |";

/// Each list is in rising order of size.
#[derive(Default)]
pub(crate) struct Report {
    pub(crate) seed: u64,
    pub(crate) updates: Vec<Updates>,
    pub(crate) builds: Vec<Builds>,
    pub(crate) witnesses: Vec<Witness>,
    pub(crate) insertions: Vec<Insertions>,
    pub(crate) deletions: Deletions,
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "# Benchmark results\n")?;
        writeln!(
            f,
            "The re-test is {}, and the peer is {}. One thread of {}; seed {}.",
            peer::FASTEST,
            peer::NAME,
            processor(),
            self.seed
        )?;
        table(f, UPDATES, &self.updates, |row| row.family.name(), update_cells)?;
        table(f, BUILDS, &self.builds, |row| row.shape, build_cells)?;
        table(f, WITNESSES, &self.witnesses, |row| row.shape, witness_cells)?;
        table(f, INSERTIONS, &self.insertions, |row| row.shape, insertion_cells)?;
        self.deletions.fmt(f)
    }
}

fn update_cells(row: &Updates, _: &Updates) -> Vec<String> {
    vec![
        count(row.size),
        count(row.lines),
        time(row.line),
        time(row.static_line),
        ratio(row.speed_up()),
        time(row.tail),
        time(row.slowest),
        bytes(row.peak_bytes),
        bytes(row.peak_bytes / row.size),
    ]
}

fn build_cells(row: &Builds, _: &Builds) -> Vec<String> {
    let ours = |seconds| format!("{} ({})", time(seconds), ratio(seconds / row.peer));
    vec![count(row.size), time(row.peer), ours(row.test), ours(row.embed), ours(row.spqr)]
}

fn witness_cells(row: &Witness, _: &Witness) -> Vec<String> {
    let ours = format!("{} ({})", time(row.ours), ratio(row.ours / row.peer));
    vec![count(row.size), time(row.peer), ours]
}

fn insertion_cells(row: &Insertions, above: &Insertions) -> Vec<String> {
    let [each, before] = [row, above].map(|row| row.total / row.edges as f64);
    vec![count(row.size), time(each), ratio(each / before), ratio(row.total / row.peer)]
}

/// Rows with the same name, in the order in which the names first appear.
pub(crate) fn grouped<T>(rows: &[T], name: impl Fn(&T) -> &'static str) -> Vec<Vec<&T>> {
    let mut groups: Vec<Vec<&T>> = Vec::new();
    for row in rows {
        match groups.iter_mut().find(|group| name(group[0]) == name(row)) {
            Some(group) => group.push(row),
            None => groups.push(vec![row]),
        }
    }
    groups
}

/// `cells` gets a row and the one above it of the same name, or the row itself if it is the first.
fn table<T>(
    f: &mut Formatter<'_>,
    heading: &str,
    rows: &[T],
    name: fn(&T) -> &'static str,
    cells: fn(&T, &T) -> Vec<String>,
) -> fmt::Result {
    let Some(first) = rows.first() else { return Ok(()) };
    writeln!(f, "\n{heading}\n| --- |{}", " ---: |".repeat(cells(first, first).len()))?;
    for group in grouped(rows, name) {
        for (row, above) in group.iter().zip(group[..1].iter().chain(&group)) {
            writeln!(f, "| {} | {} |", name(row), cells(row, above).join(" | "))?;
        }
    }
    Ok(())
}

fn processor() -> String {
    let description = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model =
        description.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    model.map_or(std::env::consts::ARCH, |(_, name)| name.trim()).to_owned()
}
