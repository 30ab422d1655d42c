//! The results as Markdown.

use std::fmt::{self, Display, Formatter};

use planarity_compare::peer;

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

const DELETIONS: &str = "\
## Deletions from SPQR trees

A random edge is deleted, and put back 50 deletions later. The time is the mean for a deletion and an
insertion, from the first after `from_edges`. The heap is what is in use after a tenth of the run, and
at its end.

| graph | vertices | deletions | `from_edges` | a deletion and an insertion | speed-up | heap early | heap late |";

/// The cells of one row of a table. The first names a family or a graph.
pub(crate) type Row = Vec<String>;

/// Each list is in rising order of size.
#[derive(Default)]
pub(crate) struct Report {
    pub(crate) seed: u64,
    pub(crate) updates: Vec<Updates>,
    pub(crate) builds: Vec<Row>,
    pub(crate) witnesses: Vec<Row>,
    pub(crate) insertions: Vec<Row>,
    pub(crate) deletions: Vec<Row>,
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "# Benchmark results\n")?;
        write!(f, "The re-test is {}, and the peer is {}. ", peer::FASTEST, peer::NAME)?;
        writeln!(f, "One thread of {}; seed {}.", processor(), self.seed)?;
        let by_name = |rows| grouped(rows, |row: &Row| &row[0]).concat();
        let updates = Vec::from_iter(self.updates.iter().map(Updates::row));
        table(f, UPDATES, by_name(&updates))?;
        table(f, BUILDS, by_name(&self.builds))?;
        table(f, WITNESSES, by_name(&self.witnesses))?;
        table(f, INSERTIONS, by_name(&self.insertions))?;
        table(f, DELETIONS, self.deletions.iter().collect())
    }
}

/// Rows with the same name, in the order in which the names first appear.
pub(crate) fn grouped<T>(rows: &[T], name: impl Fn(&T) -> &str) -> Vec<Vec<&T>> {
    let mut groups: Vec<Vec<&T>> = Vec::new();
    for row in rows {
        match groups.iter_mut().find(|group| name(group[0]) == name(row)) {
            Some(group) => group.push(row),
            None => groups.push(vec![row]),
        }
    }
    groups
}

fn table(f: &mut Formatter<'_>, heading: &str, rows: Vec<&Row>) -> fmt::Result {
    let Some(first) = rows.first() else { return Ok(()) };
    writeln!(f, "\n{heading}\n| --- |{}", " ---: |".repeat(first.len() - 1))?;
    rows.iter().try_for_each(|row| writeln!(f, "| {} |", row.join(" | ")))
}

fn processor() -> String {
    let description = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model =
        description.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    model.map_or(std::env::consts::ARCH, |(_, name)| name.trim()).to_owned()
}
