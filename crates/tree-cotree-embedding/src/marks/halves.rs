//! A top tree of one spanning forest, with a port for each half of every edge.

use toptree::{Cluster, Forest, Port};

use crate::flag::{Flag, Graph};
use crate::tour::Step;

/// One half of an edge: `2 * edge` and [`Flag::half`].
pub(super) type Half = u32;

const IN_STEP: &str = "the top trees follow the embedding";

/// The halves of the edges in the spanning forest of `graph` are linked; the others are free.
#[derive(Clone, Debug)]
pub(super) struct Halves<C> {
    pub(super) graph: Graph,
    forest: Forest<C>,
    ports: Vec<Port>,
}

impl<C: Cluster> Halves<C> {
    pub(super) fn new(graph: Graph) -> Self {
        Self { graph, forest: Forest::new(), ports: Vec::new() }
    }

    pub(super) fn half(&self, flag: Flag) -> Half {
        2 * flag.edge() + flag.half(self.graph) as Half
    }

    /// Adds the tree that a tour goes round, with the cluster of each dart of a step.
    pub(super) fn add_tour(&mut self, steps: &[Step], cluster: impl Fn(&Step, Flag, Half) -> C) {
        // The last port so far of each node on the way down from the root.
        let mut rings: Vec<Option<Port>> = vec![None];
        for step in steps {
            let (graph, ring) = (self.graph, rings.pop().expect("the root is never left"));
            let mut add_port = |ring, dart| {
                self.add_port(ring, self.half(dart), cluster(step, dart, self.half(dart)))
            };
            if step.tree != graph {
                rings.push(Some(add_port(ring, step.corner)));
            } else if step.opens {
                rings.extend([
                    Some(add_port(ring, step.corner.rev())),
                    Some(add_port(None, step.corner)),
                ]);
                self.link(step.corner.edge());
            }
        }
    }

    /// Adds an edge on its own, which has two vertices and one face.
    pub(super) fn add_loose_edge(&mut self, edge: u32, cluster: impl Fn(Half) -> C) {
        let first = self.add_port(None, 2 * edge, cluster(2 * edge));
        self.add_port(
            (self.graph == Graph::Dual).then_some(first),
            2 * edge + 1,
            cluster(2 * edge + 1),
        );
    }

    pub(super) fn remove_loose_edge(&mut self, edge: u32) {
        for half in [2 * edge, 2 * edge + 1] {
            self.forest.remove_port(self.port(half)).expect(IN_STEP);
        }
    }

    pub(super) fn link(&mut self, edge: u32) {
        self.forest.link(self.port(2 * edge), self.port(2 * edge + 1)).expect(IN_STEP);
    }

    pub(super) fn cut(&mut self, edge: u32) {
        self.forest.cut(self.port(2 * edge)).expect(IN_STEP);
    }

    pub(super) fn splice(&mut self, a: Flag, b: Flag) {
        self.forest.splice(self.port(self.half(a)), self.port(self.half(b))).expect(IN_STEP);
    }

    /// Mirrors the trees, one or two, that hold these corners.
    pub(super) fn mirror(&mut self, [a, b]: [Flag; 2]) {
        self.forest.mirror(self.port(self.half(a))).expect(IN_STEP);
        if !self.connected(a, b) {
            self.forest.mirror(self.port(self.half(b))).expect(IN_STEP);
        }
    }

    pub(super) fn connected(&mut self, a: Flag, b: Flag) -> bool {
        self.forest.connected(self.port(self.half(a)), self.port(self.half(b))).expect(IN_STEP)
    }

    pub(super) fn expose(&mut self, start: Half, end: Half) -> &C {
        self.forest.expose(self.port(start), self.port(end)).expect(IN_STEP)
    }

    pub(super) fn search(
        &mut self,
        start: Half,
        end: Half,
        enough: impl FnMut(&C) -> bool,
    ) -> Option<(Port, C)> {
        self.forest.search(self.port(start), self.port(end), enough).expect(IN_STEP)
    }

    pub(super) fn get(&mut self, port: Port) -> &C {
        self.forest.get(port).expect(IN_STEP)
    }

    pub(super) fn update(&mut self, half: Half, change: impl FnOnce(&mut C)) {
        self.forest.update(self.port(half), change).expect(IN_STEP);
    }

    /// Panics unless the ports have the order and the links of these tours.
    pub(super) fn check(&mut self, tours: &[Vec<Step>]) {
        self.forest.check_invariants();
        for (step, next) in
            tours.iter().flat_map(|steps| steps.iter().zip(steps.iter().cycle().skip(1)))
        {
            let [here, back, after] = [step.corner, step.corner.rev(), next.origin()]
                .map(|flag| self.port(self.half(flag)));
            assert_eq!(self.forest.next(here), Ok(after));
            assert_eq!(self.forest.twin(here), Ok((step.tree == self.graph).then_some(back)));
        }
    }

    fn port(&self, half: Half) -> Port {
        self.ports[half as usize]
    }

    /// Adds a port after another, or as a node of its own.
    fn add_port(&mut self, after: Option<Port>, half: Half, cluster: C) -> Port {
        let port = match after {
            Some(after) => self.forest.add_port(after, cluster).expect(IN_STEP),
            None => self.forest.add_vertex(cluster),
        };
        if self.ports.len() <= half as usize {
            self.ports.resize(half as usize + 1, Port::default());
        }
        self.ports[half as usize] = port;
        port
    }
}
