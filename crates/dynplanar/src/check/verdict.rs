//! Whether a graph is planar or outerplanar, and the proof.

use dynamic_planarity::formats::{Format, Graph};
use dynamic_planarity::one_off::{
    self, Error, KuratowskiKind, ObstructionKind, Path, RotationSystem, Touched,
};

type Edges = [(usize, usize)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Property {
    Planar,
    Outerplanar,
}

impl Property {
    pub(super) fn holds(self, vertex_count: usize, edges: &Edges) -> Result<bool, Error> {
        match self {
            Self::Planar => one_off::is_planar(vertex_count, edges),
            Self::Outerplanar => one_off::is_outerplanar(vertex_count, edges),
        }
    }

    fn refute(self, vertex_count: usize, edges: &Edges) -> Result<Option<Witness>, Error> {
        Ok(match self {
            Self::Planar => one_off::kuratowski(vertex_count, edges)?.map(|found| Witness {
                kind: found.kind.to_string(),
                first_side: (found.kind == KuratowskiKind::K33).then_some(3),
                branch_vertices: found.branch_vertices,
                paths: found.paths,
            }),
            Self::Outerplanar => {
                one_off::outerplanar_obstruction(vertex_count, edges)?.map(|found| Witness {
                    kind: found.kind.to_string(),
                    first_side: (found.kind == ObstructionKind::K23).then_some(2),
                    branch_vertices: found.branch_vertices,
                    paths: found.paths,
                })
            }
        })
    }
}

/// A subdivision of K5, K3,3, K4 or K2,3.
#[derive(Debug)]
pub(super) struct Witness {
    pub(super) kind: String,
    /// How many of the branch vertices are on the first side, if there are two sides.
    pub(super) first_side: Option<usize>,
    pub(super) branch_vertices: Vec<usize>,
    pub(super) paths: Vec<Path>,
}

/// The proofs that are asked for.
#[derive(Clone, Copy, Debug, clap::Args)]
pub(super) struct Proofs {
    /// For a planar graph, list each vertex's neighbours anticlockwise
    #[arg(long)]
    embedding: bool,
    /// For any other, give a subdivision of K5 or K3,3 (a Kuratowski subgraph); with
    /// --outerplanar, of K4 or K2,3
    #[arg(long)]
    witness: bool,
}

/// What is asked of each graph of a file in this format.
#[derive(Clone, Copy, Debug)]
pub(super) struct Question {
    pub(super) format: Format,
    pub(super) property: Property,
    pub(super) proofs: Proofs,
    pub(super) json: bool,
}

/// The proofs are in terms of the touched vertices.
#[derive(Debug)]
pub(super) struct Verdict<'a> {
    pub(super) graph: &'a Graph,
    pub(super) touched: Touched<'a>,
    pub(super) question: Question,
    pub(super) holds: bool,
    pub(super) embedding: Option<RotationSystem>,
    pub(super) witness: Option<Witness>,
}

impl Question {
    pub(super) fn ask(self, graph: &Graph) -> Result<Verdict<'_>, Error> {
        let Self { property, proofs, .. } = self;
        let touched = Touched::new(graph.vertex_count(), graph.edges());
        let (vertex_count, edges) = (touched.vertex_count(), touched.edges());
        let embedding = match property {
            _ if !proofs.embedding => None,
            Property::Planar => one_off::embed(vertex_count, edges)?,
            Property::Outerplanar => one_off::embed_outerplanar(vertex_count, edges)?,
        };
        let may_refute = proofs.witness && embedding.is_none();
        let witness = if may_refute { property.refute(vertex_count, edges)? } else { None };
        let holds = match (proofs.embedding, proofs.witness) {
            (true, _) => embedding.is_some(),
            (_, true) => witness.is_none(),
            _ => property.holds(vertex_count, edges)?,
        };
        Ok(Verdict { graph, touched, question: self, holds, embedding, witness })
    }
}
