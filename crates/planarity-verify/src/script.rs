//! Scripts: what every suite runs, shrinks and saves.

use std::fmt::Write;

use planarity_oracle::trace::{Op, Referee};
use quickcheck::{Arbitrary, Gen};

use crate::Path;

pub(crate) type Edge = (usize, usize);

/// One step of a script. Any list of steps is a script: a vertex exists from its first mention, and
/// deleting an edge that is not there does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// An operation of `dynplanar replay`.
    Op(Op),
    /// Removes a vertex and its edges. Its next mention makes a new one.
    RemoveVertex(usize),
    /// Loads the same graph again, with a spanning tree and an embedding drawn from this seed.
    Reload(u64),
    /// Keeps the graph in this way from here on.
    Take(Path),
    /// Opens a checkpoint. Loading the graph again forgets those that are open.
    Checkpoint,
    /// Closes the checkpoint that is this far below the last, if there is one, and undoes or keeps its changes.
    Close { depth: usize, undoes: bool },
}

impl Step {
    pub(crate) fn add((u, v): Edge) -> Self {
        Self::Op(Op::Add(u, v))
    }

    pub(crate) fn del((u, v): Edge) -> Self {
        Self::Op(Op::Del(u, v))
    }

    pub(crate) fn try_add((u, v): Edge) -> Self {
        Self::Op(Op::Try(u, v))
    }

    pub(crate) fn can((u, v): Edge) -> Self {
        Self::Op(Op::Can(u, v))
    }

    pub(crate) fn add_all(edges: &[Edge]) -> Vec<Self> {
        edges.iter().copied().map(Self::add).collect()
    }

    /// The edge that this step may insert.
    pub(crate) fn insertion(self) -> Option<Edge> {
        match self {
            Self::Op(Op::Add(u, v) | Op::Try(u, v)) => Some((u, v)),
            _ => None,
        }
    }

    /// The same step for a graph that stays planar.
    pub(crate) fn refusable(self) -> Self {
        self.insertion().map_or(self, Self::try_add)
    }

    /// The vertices that it names.
    pub(crate) fn vertices(self) -> impl Iterator<Item = usize> {
        let ends = match self {
            Self::Op(Op::Add(u, v) | Op::Del(u, v) | Op::Try(u, v) | Op::Can(u, v)) => Some([u, v]),
            Self::Op(Op::ComponentPlanar(u)) | Self::RemoveVertex(u) => Some([u, u]),
            _ => None,
        };
        ends.into_iter().flatten()
    }

    pub(crate) fn renamed(self, mut name: impl FnMut(usize) -> usize) -> Self {
        match self {
            Self::Op(Op::Add(u, v)) => Self::add((name(u), name(v))),
            Self::Op(Op::Del(u, v)) => Self::del((name(u), name(v))),
            Self::Op(Op::Try(u, v)) => Self::try_add((name(u), name(v))),
            Self::Op(Op::Can(u, v)) => Self::can((name(u), name(v))),
            Self::Op(Op::ComponentPlanar(u)) => Self::Op(Op::ComponentPlanar(name(u))),
            Self::RemoveVertex(u) => Self::RemoveVertex(name(u)),
            _ => self,
        }
    }
}

/// One more than the greatest vertex that a script names, and at least one.
pub(crate) fn vertex_count(script: &[Step]) -> usize {
    script.iter().flat_map(|step| step.vertices()).fold(0, usize::max) + 1
}

impl Arbitrary for Step {
    /// A step on as many vertices as the generator's size.
    fn arbitrary(g: &mut Gen) -> Self {
        let [u, v] = [(); 2].map(|()| usize::from(u16::arbitrary(g)) % g.size());
        match u16::arbitrary(g) % 97 {
            0..14 => Self::add((u, v)),
            14..26 => Self::try_add((u, v)),
            26..44 => Self::can((u, v)),
            44..91 => Self::del((u, v)),
            91 | 92 => Self::Op(Op::ComponentPlanar(u)),
            93 => Self::Op(Op::Planar),
            94 => Self::Reload(u64::arbitrary(g)),
            _ => Self::RemoveVertex(u),
        }
    }
}

/// The longest script whose answers are worked out, at one static test for each.
const LONGEST_ANSWERED: usize = 5_000;

/// The script as `dynplanar replay` reads it. What that cannot do stands in comments.
pub(crate) fn to_trace(script: &[Step]) -> String {
    let (mut referee, mut text) = (Referee::new(), String::new());
    for &step in script {
        let mut ops = Vec::new();
        match step {
            Step::Op(op) => ops.push(op),
            Step::RemoveVertex(vertex) => {
                _ = writeln!(text, "# remove vertex {vertex}");
                let edges = referee.graph().edges.iter();
                let at_vertex = edges.filter(|&&(u, v)| u == vertex || v == vertex);
                ops.extend(at_vertex.map(|&(u, v)| Op::Del(u, v)));
            }
            Step::Reload(seed) => _ = writeln!(text, "# reload with seed {seed}"),
            Step::Take(path) => _ = writeln!(text, "# take the path {path:?} from here on"),
            Step::Checkpoint | Step::Close { .. } => _ = writeln!(text, "# {step:?}"),
        }
        for op in ops {
            if script.len() > LONGEST_ANSWERED {
                _ = writeln!(text, "{op}");
            } else if let Ok(answer) = referee.apply(op) {
                _ = writeln!(text, "{op} # {}", if answer { "yes" } else { "no" });
            }
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use planarity_formats::{Operation, Options, TraceReader};

    use super::*;

    #[test]
    fn the_reader_of_dynplanar_replay_takes_every_kind_of_step() {
        let text = to_trace(&[
            Step::Take(Path::TopTrees),
            Step::add((0, 1)),
            Step::try_add((1, 2)),
            Step::can((2, 0)),
            Step::Reload(7),
            Step::Op(Op::Planar),
            Step::Op(Op::ComponentPlanar(2)),
            Step::RemoveVertex(0),
        ]);
        let mut reader = TraceReader::new(text.as_bytes(), &Options::default());
        for expected in [
            Operation::Add("0", "1"),
            Operation::Try("1", "2"),
            Operation::Can("2", "0"),
            Operation::Planar,
            Operation::ComponentPlanar("2"),
            Operation::Delete("0", "1"),
        ] {
            assert_eq!(reader.next_operation().unwrap().unwrap().1, expected, "{text}");
        }
        assert!(reader.next_operation().unwrap().is_none());
    }

    #[test]
    fn a_trace_deletes_only_edges_that_are_there() {
        let script =
            [Step::add((0, 1)), Step::del((1, 2)), Step::RemoveVertex(1), Step::del((0, 1))];
        assert_eq!(to_trace(&script), "add 0 1 # yes\n# remove vertex 1\ndel 0 1 # yes\n");
    }
}
