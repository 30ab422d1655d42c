//! Updates and queries on a `PlanarGraph` and a `DynamicGraph`, against the oracle.

#![no_main]

use flip_finder::{Dart, EdgeId, Embedding, Error, PlanarGraph, VertexId};
use planarity_fuzz::{Choices, Model, Step};
use planarity_general::DynamicGraph;
use tree_cotree_embedding::{Shortcuts, Walking};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let choices = &mut Choices::new(input);
    let (mut embedding, way) = (Embedding::new(), choices.below(8));
    let walks = [Walking::WhileCheaper, Walking::Briefly, Walking::Never][way / 2 % 3];
    embedding.set_shortcuts(Shortcuts { walks, ..Shortcuts::ALL });
    embedding.force_top_trees(way >= 6);
    if way.is_multiple_of(2) {
        run(DynamicGraph::from(embedding), choices);
    } else {
        run(PlanarGraph::from(embedding), choices);
    }
});

/// The handles of a model's vertices and edges, in its order.
struct Handles {
    vertices: Vec<VertexId>,
    edges: Vec<EdgeId>,
}

/// Where the two graph types differ. Their common methods come from `shared_methods`.
trait Subject: Shared {
    const STAYS_PLANAR: bool;
    fn try_add(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error>;
    fn check(&self, model: &Model, handles: &Handles);
}

trait Shared {
    fn new_vertex(&mut self) -> VertexId;
    fn apply(&mut self, step: Step, model: &mut Model, handles: &mut Handles);
}

macro_rules! shared_methods {
    ($($graph:ty),*) => {$(
        impl Shared for $graph {
            fn new_vertex(&mut self) -> VertexId {
                self.add_vertex().unwrap()
            }

            fn apply(&mut self, step: Step, model: &mut Model, handles: &mut Handles) {
                let Handles { vertices, edges } = handles;
                match step {
                    Step::Add(u, v) if !Self::STAYS_PLANAR => {
                        edges.push(self.add_edge(vertices[u], vertices[v]).unwrap());
                        model.edges.push((u, v));
                    }
                    Step::Add(u, v) | Step::Try(u, v) => {
                        let result = self.try_add(vertices[u], vertices[v]);
                        assert_eq!(result.err(), (!model.fits(u, v)).then_some(Error::NotPlanar));
                        edges.extend(result);
                        model.edges.extend(result.map(|_| (u, v)));
                    }
                    Step::Ask(u, v) => {
                        let (a, b) = (vertices[u], vertices[v]);
                        assert_eq!(self.can_add_edge(a, b), Ok(model.fits(u, v)));
                        assert_eq!(self.connected(a, b), Ok(model.reach(u, &[])[v]));
                    }
                    Step::Remove(index) => {
                        let edge = edges.swap_remove(index);
                        model.edges.swap_remove(index);
                        self.remove_edge(edge).unwrap();
                        assert_eq!(self.remove_edge(edge), Err(Error::UnknownEdge(edge)));
                    }
                    Step::Replace(u) => {
                        let old = vertices[u];
                        self.remove_vertex(old).unwrap();
                        vertices[u] = self.new_vertex();
                        model.isolate(u, edges);
                        assert_eq!(self.add_edge(old, old), Err(Error::UnknownVertex(old)));
                    }
                }
                self.check_invariants();
                assert_eq!(self.edge_count(), model.edges.len());
            }
        }
    )*};
}

shared_methods!(PlanarGraph, DynamicGraph);

fn run(mut graph: impl Subject, choices: &mut Choices) {
    let mut model = Model::new(choices);
    let vertices: Vec<_> = (0..model.vertex_count).map(|_| graph.new_vertex()).collect();
    let edges = model.edges.iter().map(|&(u, v)| graph.try_add(vertices[u], vertices[v]).unwrap());
    let mut handles = Handles { edges: edges.collect(), vertices };
    while !choices.is_empty() {
        graph.apply(model.choose(choices), &mut model, &mut handles);
        graph.check(&model, &handles);
    }
}

fn number(dart: Dart, edges: &[EdgeId]) -> usize {
    let index = edges.iter().position(|&edge| edge == dart.edge()).unwrap();
    2 * index + usize::from(dart.is_reversed())
}

impl Subject for PlanarGraph {
    const STAYS_PLANAR: bool = true;

    fn try_add(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        self.add_edge(u, v)
    }

    fn check(&self, model: &Model, Handles { vertices, edges }: &Handles) {
        model.check_rotations(|v| {
            self.darts_around_vertex(vertices[v]).unwrap().map(|dart| number(dart, edges))
        });
    }
}

impl Subject for DynamicGraph {
    const STAYS_PLANAR: bool = false;

    fn try_add(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        self.try_add_edge(u, v)
    }

    fn check(&self, model: &Model, Handles { vertices, edges }: &Handles) {
        assert_eq!(self.is_planar(), model.is_planar());
        let any = edges.len() % vertices.len();
        assert_eq!(self.is_component_planar(vertices[any]), Ok(model.fits(any, any)));

        let embedded = edges.iter().zip(&model.edges).map(|(&edge, &ends)| (edge, ends));
        let (edges, ends): (Vec<_>, _) =
            embedded.filter(|&(edge, _)| !self.is_blocked(edge).unwrap()).unzip();
        assert!(!self.is_planar() || edges.len() == model.edges.len());
        Model { edges: ends, ..*model }.check_rotations(|v| {
            self.darts_around_vertex(vertices[v]).unwrap().map(|dart| number(dart, &edges))
        });
    }
}
