//! `dynplanar decompose`: a graph's blocks and their SPQR trees.

use std::io::Write;

use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off::Touched;
use dynamic_planarity::spqr::{Block, Counts, Decomposition, EdgeId, Node, NodeKind, VertexId};
use serde::Serialize;

use crate::failure::Result;
use crate::flags::GraphFile;
use crate::json::{self, array, object};
use crate::output::{Kind, Output};
use crate::progress;

const EXAMPLES: &str = "\
A bridge is a block. Only blocks of three or more edges have an SPQR tree.

Examples:
  dynplanar decompose roads.gr
  dynplanar decompose --json network.csv | jq .cut_vertices";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print the cut vertices, the blocks and their trees as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
}

/// The graph, and its touched vertices, which are those of the decomposition.
type Names<'a> = (&'a Graph, &'a Touched<'a>);

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = arguments.file.unweighted();
    arguments.output.check(&input, &[Kind::Text.or_json(arguments.json), Kind::Json])?;
    let graph = input.read_graph()?;
    let touched = Touched::new(graph.vertex_count(), graph.edges());
    let names = (&graph, &touched);
    let decompose = || Decomposition::from_edges(touched.vertex_count(), touched.edges());
    let trees = progress::during("decomposing", decompose).map_err(|error| input.fault(error))?;
    let Counts { components, blocks, series, parallel, rigid, .. } = trees.counts();
    let components = components + graph.vertex_count() - touched.vertex_count();
    arguments.output.write(|out| {
        if !arguments.json {
            writeln!(out, "components {components}\nblocks {blocks}")?;
            return writeln!(out, "series {series}\nparallel {parallel}\nrigid {rigid}");
        }
        let is_cut = |&it: &VertexId| trees.blocks_at(it).is_ok_and(|mut at| at.nth(1).is_some());
        let report = object! {
            counts: object! {
                components: components,
                blocks: blocks,
                series: series,
                parallel: parallel,
                rigid: rigid,
            },
            cut_vertices: labels(names, trees.vertices().filter(is_cut)),
            blocks: array(trees.blocks().map(|block| block_json(names, block))),
        };
        json::write_line(out, &report)
    })
}

fn labels((graph, touched): Names, all: impl IntoIterator<Item = VertexId>) -> impl Serialize {
    json::labels(graph.labels(), all.into_iter().map(|vertex| touched.original(vertex.index())))
}

fn block_json(names: Names, block: Block<'_>) -> impl Serialize {
    object! {
        vertices: labels(names, block.vertices()),
        edges: array(block.edges().map(EdgeId::index)),
        nodes: array(block.nodes().map(move |node| node_json(names, node))),
    }
}

fn node_json(names: Names, node: Node<'_>) -> impl Serialize {
    object! {
        id: node.index(),
        kind: match node.kind() {
            NodeKind::Series => "series",
            NodeKind::Parallel => "parallel",
            NodeKind::Rigid => "rigid",
        },
        skeleton: array(node.edges().map(move |edge| object! {
            ends: labels(names, <[_; 2]>::from(edge.endpoints())),
            edge: edge.real().map(EdgeId::index),
            twin_node: edge.twin().map(|twin| twin.node().index()),
        })),
    }
}
