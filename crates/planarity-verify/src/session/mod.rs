//! Runs a script on one layer, and proves every answer right.
//!
//! A yes is proved by the layer's own embedding, once the oracle has checked that it is plane and has
//! exactly the right edges. A no is put to the Hopcroft-Tarjan test.

mod checkpoints;
mod inspect;
mod layer;

use flip_finder::observe::Shortcuts;
use flip_finder::{EdgeId, Error, PlanarGraph, VertexId};
use planarity_oracle::trace::Op;
use planarity_oracle::{is_planar, rng};

pub(crate) use self::layer::Layer;
use crate::Path;
use crate::finder::Finder;
use crate::rotations::Rotations;
use crate::script::{Edge, Step};
use crate::tally::Tally;

/// A run that has been on every path has counted all of these.
pub(crate) const EVERY_PATH: [&str; 5] = [
    "operations by walks",
    "switches from walks to tours",
    "switches from tours to walks",
    "operations on the tours",
    "operations on the top trees",
];

/// Steps from one check of everything that can be read to the next.
const STEPS_BETWEEN_FULL_CHECKS: u64 = 64;

/// A layer, and the plain graph that it should hold. Vertices go by their names in the script.
#[derive(Default)]
pub(crate) struct Session<L> {
    layer: L,
    /// If there is one, insertions and queries go to it, with the layer's bare embedding.
    finder: Option<Finder>,
    vertices: Vec<Option<VertexId>>,
    /// Oldest first.
    edges: Vec<(EdgeId, Edge)>,
    /// The embedding after the last step, checked.
    rotations: Rotations,
    /// The least vertex in each vertex's component.
    components: Vec<usize>,
    /// The vertices whose component the oracle found non-planar, and has lost no edge since.
    non_planar: Vec<bool>,
    /// Handles that must be refused, whatever has taken their place.
    removed: (Option<VertexId>, Option<EdgeId>),
    /// The open checkpoints, oldest first.
    saved: Vec<checkpoints::Saved<L>>,
    path: Option<Path>,
    steps: u64,
    /// The steps, by whether the graph had walks before them and after them.
    steps_by_walks: [[u64; 2]; 2],
    refusals: u64,
    /// Those of the layers that reloads have replaced.
    earlier_flips: u64,
}

impl Session<PlanarGraph> {
    pub(crate) fn of_finder(finder: Finder) -> Self {
        Self { finder: Some(finder), ..Self::default() }
    }
}

impl<L: Layer> Session<L> {
    /// Runs a whole script.
    pub(crate) fn run(mut self, script: &[Step], tally: &mut Tally) {
        script.iter().for_each(|&step| _ = self.apply(step, tally));
        self.finish(tally);
    }

    pub(crate) fn rotations(&self) -> &Rotations {
        &self.rotations
    }

    pub(crate) fn flip_count(&self) -> u64 {
        let by_finder = self.finder.as_ref().map_or(0, |finder| finder.flips);
        self.earlier_flips + self.layer.flip_count() + by_finder
    }

    pub(crate) fn is_planar(&self) -> bool {
        !self.non_planar.contains(&true)
    }

    /// Takes a step and checks it. False if an edge was refused, or was not there to delete.
    pub(crate) fn apply(&mut self, step: Step, tally: &mut Tally) -> bool {
        step.vertices().for_each(|name| self.mention(name));
        let (had_walks, mut answer) = (self.has_walks(), true);
        match step {
            Step::Op(Op::Add(u, v)) => answer = self.insert((u, v), false),
            Step::Op(Op::Try(u, v)) => answer = self.insert((u, v), true),
            Step::Op(Op::Can(u, v)) => answer = self.ask((u, v)),
            Step::Op(Op::Del(u, v)) => {
                let is_it = |&(_, ends): &(_, Edge)| ends == (u, v) || ends == (v, u);
                let Some(index) = self.edges.iter().rposition(is_it) else { return false };
                self.delete(index);
            }
            Step::Op(Op::ComponentPlanar(u)) => self.check_answers((u, u)),
            Step::Op(Op::Planar) => self.check_everything(),
            Step::RemoveVertex(name) => self.remove_vertex(name),
            Step::Reload(seed) => self.reload(seed, self.path),
            Step::Take(path) => self.reload(0, Some(path)),
            Step::Checkpoint => self.open_checkpoint(),
            Step::Close { depth, undoes } => self.close_checkpoint(depth, undoes, tally),
        }
        if !matches!(step, Step::Op(_) | Step::RemoveVertex(_)) {
            return true;
        }
        self.steps += 1;
        self.steps_by_walks[usize::from(had_walks)][usize::from(self.has_walks())] += 1;
        if self.steps.is_multiple_of(STEPS_BETWEEN_FULL_CHECKS) {
            self.check_everything();
        }
        answer
    }

    pub(crate) fn finish(mut self, tally: &mut Tally) {
        self.check_everything();
        tally.operations += self.steps;
        tally.add(format!("operations on {}", self.name()), self.steps);
        let on_top_trees = self.steps * u64::from(self.path == Some(Path::TopTrees));
        let [[on_tours, to_walks], [to_tours, by_walks]] = self.steps_by_walks;
        let counts = [by_walks, to_tours, to_walks, on_tours, on_top_trees];
        EVERY_PATH.into_iter().zip(counts).for_each(|(label, count)| tally.add(label, count));
        tally.add("refusals that the oracle confirmed", self.refusals);
        tally.add("flips", self.flip_count());
        tally.merge(self.finder.unwrap_or_default().tally);
    }

    fn name(&self) -> &'static str {
        self.finder.as_ref().map_or(L::NAME, Finder::name)
    }

    fn has_walks(&mut self) -> bool {
        self.layer.planar_mut().embedding().has_walks()
    }

    fn is_blocked(&self, edge: EdgeId) -> bool {
        self.layer.is_blocked(edge).unwrap()
    }

    fn add_edge(&mut self, ends: [VertexId; 2], must_stay_planar: bool) -> Result<EdgeId, Error> {
        match &mut self.finder {
            Some(finder) => finder.add_edge(self.layer.planar_mut().embedding_mut(), ends),
            None if must_stay_planar => self.layer.try_add_edge(ends[0], ends[1]),
            None => self.layer.add_edge(ends[0], ends[1]),
        }
    }

    fn can_add_edge(&mut self, ends: [VertexId; 2]) -> Result<bool, Error> {
        match &mut self.finder {
            Some(finder) => finder.can_add_edge(self.layer.planar_mut().embedding_mut(), ends),
            None => self.layer.can_add_edge(ends[0], ends[1]),
        }
    }

    fn mention(&mut self, name: usize) {
        while self.vertices.len() <= name {
            self.components.push(self.vertices.len());
            self.vertices.push(None);
            self.non_planar.push(false);
            self.rotations.rings.push(Vec::new());
        }
        self.vertices[name].get_or_insert_with(|| self.layer.add_vertex().unwrap());
    }

    fn vertex(&self, name: usize) -> VertexId {
        self.vertices[name].expect("the vertex has been mentioned")
    }

    fn insert(&mut self, (u, v): Edge, must_stay_planar: bool) -> bool {
        let (a, b) = (self.vertex(u), self.vertex(v));
        let result = self.add_edge([a, b], must_stay_planar);
        self.edges.extend(result.map(|edge| (edge, (u, v))));
        if self.components[u] != self.components[v] {
            self.find_components();
        }
        self.check_state();
        self.check_answers((u, v));
        match result {
            Ok(edge) => {
                assert_eq!(self.layer.endpoints(edge), Ok((a, b)), "the ends of {u}-{v}");
                let is_wrong = must_stay_planar && self.non_planar[u];
                assert!(!is_wrong, "{} took {u}-{v}, which does not fit", self.name());
            }
            Err(error) => {
                assert_eq!(error, Error::NotPlanar, "adding {u}-{v}");
                assert!(must_stay_planar || !L::BLOCKS_EDGES, "{u}-{v} is refused, not blocked");
                self.confirm_refusal((u, v));
            }
        }
        result.is_ok()
    }

    fn ask(&mut self, (u, v): Edge) -> bool {
        let answer = self.can_add_edge([self.vertex(u), self.vertex(v)]).unwrap();
        self.check_state();
        self.check_answers((u, v));
        if answer {
            let fits = !(self.non_planar[u] || self.non_planar[v])
                && (u == v
                    || self.components[u] != self.components[v]
                    || self.rotations.share_a_face(u, v)
                    || self.is_planar_with((u, v)));
            assert!(fits, "{} would take {u}-{v}, which does not fit", self.name());
        } else {
            self.confirm_refusal((u, v));
        }
        answer
    }

    fn confirm_refusal(&mut self, (u, v): Edge) {
        let is_right = self.non_planar[u] || self.non_planar[v] || !self.is_planar_with((u, v));
        assert!(is_right, "{} refused {u}-{v}, which fits", self.name());
        self.refusals += 1;
    }

    /// The oracle's verdict on the component that would hold an edge.
    fn is_planar_with(&self, (u, v): Edge) -> bool {
        let own = [self.components[u], self.components[v]];
        let mut edges = Vec::with_capacity(self.edges.len() + 1);
        edges.extend(self.ends().filter(|&(end, _)| own.contains(&self.components[end])));
        edges.push((u, v));
        is_planar(self.vertices.len(), &edges)
    }

    fn ends(&self) -> impl Iterator<Item = Edge> {
        self.edges.iter().map(|&(_, ends)| ends)
    }

    fn delete(&mut self, index: usize) {
        let (edge, (u, v)) = self.edges.remove(index);
        self.layer.remove_edge(edge).unwrap();
        self.check_after_removal(u);
        self.check_answers((u, v));
        self.removed.1 = Some(edge);
    }

    fn remove_vertex(&mut self, name: usize) {
        let vertex = self.vertex(name);
        self.layer.remove_vertex(vertex).unwrap();
        self.vertices[name] = None;
        self.edges.retain(|&(_, (u, v))| u != name && v != name);
        self.check_after_removal(name);
        self.removed.0 = Some(vertex);
        self.check_everything();
    }

    fn check_after_removal(&mut self, at: usize) {
        for (non_planar, &component) in self.non_planar.iter_mut().zip(&self.components) {
            *non_planar &= component != self.components[at];
        }
        self.find_components();
        self.check_state();
    }

    fn reload(&mut self, seed: u64, path: Option<Path>) {
        self.path = path;
        let (mut embedding, loaded) = self.rotations.rebuild(&mut rng(seed));
        if let Some(path) = path {
            path.set(&mut embedding);
        }
        let has_loops = loaded.iter().any(|(u, v)| u == v);
        let left_out: Vec<Edge> = (self.edges.iter())
            .filter(|&&(edge, (u, v))| self.is_blocked(edge) || (u == v && !has_loops))
            .map(|&(_, ends)| ends)
            .collect();
        self.earlier_flips += self.layer.flip_count();

        self.layer = embedding.into();
        self.saved.clear();
        path.inspect(|path| self.layer.set_most_listed(path.most_listed()));
        if path.is_some_and(|path| !path.has_shortcuts()) {
            self.layer.planar_mut().set_shortcuts(Shortcuts::NONE);
        }
        self.vertices = self.layer.vertices().map(Some).collect();
        self.edges = self.layer.edges().zip(loaded).collect();
        self.removed = (None, None);
        for (u, v) in left_out {
            let edge = self.add_edge([self.vertex(u), self.vertex(v)], false).unwrap();
            self.edges.push((edge, (u, v)));
        }
        self.check_state();
    }
}
