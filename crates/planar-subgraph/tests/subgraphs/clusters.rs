//! The clusters, against a model that follows the method word for word.

use planar_subgraph::clusters::{BubbleTree, Dbht, Error};
use planarity_oracle::{graphs, rng};
use rand::Rng;

const SEED: u64 = 12;

type Set = Vec<usize>;

struct Model {
    /// Zero where there is no edge.
    weights: Vec<Vec<f64>>,
    distances: Vec<Vec<f64>>,
}

impl Model {
    fn new(n: usize, edges: &[(usize, usize)], values: &[f64]) -> Self {
        let (mut weights, mut distances) = (vec![vec![0.0; n]; n], vec![vec![f64::INFINITY; n]; n]);
        for (&(u, v), &weight) in edges.iter().zip(values) {
            for (u, v) in [(u, v), (v, u)] {
                (weights[u][v], distances[u][v]) = (weight, (2.0 * (1.0 - weight)).sqrt());
                distances[u][u] = 0.0;
            }
        }
        for (via, u, v) in (0..n * n * n).map(|k| (k / (n * n), k / n % n, k % n)) {
            distances[u][v] = distances[u][v].min(distances[u][via] + distances[via][v]);
        }
        Self { weights, distances }
    }

    /// The vertices of `set` that `start` reaches without touching the triangle.
    fn side(&self, set: &[usize], triangle: &[usize], start: usize) -> Set {
        let mut side = vec![start];
        let is_next = |side: &Set, v: usize| {
            !side.contains(&v)
                && !triangle.contains(&v)
                && side.iter().any(|&u| self.weights[u][v] != 0.0)
        };
        while let Some(&next) = set.iter().find(|&&v| is_next(&side, v)) {
            side.push(next);
        }
        side
    }

    fn bubbles(&self, set: Set) -> Vec<Set> {
        let (n, is_edge) = (set.len(), |u: usize, v: usize| u < v && self.weights[u][v] != 0.0);
        for [a, b, c] in (0..n * n * n).map(|k| [k / (n * n), k / n % n, k % n].map(|at| set[at])) {
            if is_edge(a, b) && is_edge(b, c) && is_edge(a, c) {
                let start = *set.iter().find(|v| ![a, b, c].contains(v)).unwrap();
                let side = self.side(&set, &[a, b, c], start);
                if side.len() + 3 < n {
                    let half = |is_side: bool| {
                        let is_in =
                            |v: &usize| [a, b, c].contains(v) || side.contains(v) == is_side;
                        self.bubbles(set.iter().copied().filter(is_in).collect())
                    };
                    return [half(true), half(false)].concat();
                }
            }
        }
        vec![set]
    }

    fn weight(&self, from: &[usize], to: &[usize]) -> f64 {
        from.iter().flat_map(|&u| to.iter().map(move |&v| self.weights[u][v])).sum()
    }

    /// The converging bubble of each vertex, or `None` if one of those stays empty.
    fn clusters(&self, tree: &BubbleTree) -> Option<Set> {
        let (all, bubbles): (Set, _) = ((0..self.weights.len()).collect(), tree.bubbles());
        for link in tree.links() {
            let pull = |bubble: usize| {
                assert!(link.triangle.iter().all(|vertex| bubbles[bubble].contains(vertex)));
                let start = bubbles[bubble].iter().find(|vertex| !link.triangle.contains(vertex));
                self.weight(&link.triangle, &self.side(&all, &link.triangle, *start.unwrap()))
            };
            assert!(pull(link.to) > pull(link.from));
        }
        let least = |bubbles: Set, key: &dyn Fn(usize) -> f64| {
            bubbles.into_iter().min_by(|&a, &b| key(a).total_cmp(&key(b)))
        };
        let converging = |among: &dyn Fn(usize) -> bool| {
            tree.converging().into_iter().filter(|&b| among(b)).collect()
        };
        let joined = |v: usize| {
            let strength =
                |b: usize| self.weight(&[v], &bubbles[b]) / (3 * bubbles[b].len() - 6) as f64;
            least(converging(&|b| bubbles[b].contains(&v)), &|b| -strength(b))
        };
        let members =
            |b: usize| all.iter().copied().filter(|&v| joined(v) == Some(b)).collect::<Set>();
        let nearest = |v: usize| {
            let mut reached: Set =
                (0..bubbles.len()).filter(|&b| bubbles[b].contains(&v)).collect();
            while let Some(link) = tree
                .links()
                .iter()
                .find(|link| reached.contains(&link.from) && !reached.contains(&link.to))
            {
                reached.push(link.to);
            }
            let mean = |b| {
                members(b).iter().map(|&u| self.distances[u][v]).sum::<f64>()
                    / members(b).len() as f64
            };
            least(converging(&|b| reached.contains(&b)), &mean)
        };
        let has_empty = tree.converging().into_iter().any(|b| members(b).is_empty());
        all.iter().map(|&v| joined(v).or_else(|| nearest(v)).filter(|_| !has_empty)).collect()
    }

    fn farthest(&self, a: &[usize], b: &[usize]) -> f64 {
        a.iter().flat_map(|&u| b.iter().map(move |&v| self.distances[u][v])).fold(0.0, f64::max)
    }
}

#[test]
fn the_bubbles_clusters_and_hierarchy_are_those_of_the_model() {
    println!("seed {SEED}");
    let (rng, mut most_clusters, mut largest_bubble) = (&mut rng(SEED), 0, 0);
    for round in 0..120 {
        let n = 4 + round % 37;
        let edges = graphs::random_triangulation(n, rng).shuffled(rng).edges;
        let weights: Vec<f64> = edges.iter().map(|_| rng.random_range(-0.5..1.0)).collect();
        let (model, found) =
            (Model::new(n, &edges, &weights), Dbht::new().cluster(n, &edges, &weights).unwrap());
        let (mut bubbles, mut expected) =
            (found.tree.bubbles().to_vec(), model.bubbles((0..n).collect()));
        bubbles.sort();
        expected.sort();
        assert_eq!((found.tree.links().len() + 1, &bubbles), (expected.len(), &expected));
        largest_bubble = bubbles.iter().map(Vec::len).fold(largest_bubble, usize::max);

        let Some(clusters) = model.clusters(&found.tree) else { continue };
        let first = |labels: &Set| {
            Vec::from_iter(labels.iter().map(|a| labels.iter().position(|b| a == b)))
        };
        assert_eq!(first(&found.labels), first(&clusters));

        let mut groups: Vec<Set> = (0..n).map(|vertex| vec![vertex]).collect();
        let (mut unmerged, mut top_merges): (Set, _) = ((0..n).collect(), Vec::new());
        for merge in &found.merges {
            let [a, b] = merge.parts.map(|part| groups[part].clone());
            if merge.height <= 1.0 {
                assert_eq!(found.labels[a[0]], found.labels[b[0]]);
                unmerged.retain(|group| !merge.parts.contains(group));
                unmerged.push(groups.len());
            } else {
                top_merges.push(model.farthest(&a, &b));
            }
            assert_eq!(merge.size, a.len() + b.len());
            groups.push([a, b].concat());
        }
        assert!(
            found.merges.is_sorted_by_key(|merge| merge.height) && groups[2 * n - 2].len() == n
        );
        assert_eq!(unmerged.len(), found.tree.converging().len());
        most_clusters = most_clusters.max(unmerged.len());

        let mut parts: Vec<_> = unmerged.iter().map(|&group| groups[group].clone()).collect();
        top_merges.sort_by(f64::total_cmp);
        for distance in top_merges {
            let far = |&(i, j): &(usize, usize)| model.farthest(&parts[i], &parts[j]);
            let pairs = (0..parts.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
            let (i, j) = pairs.min_by(|a, b| far(a).total_cmp(&far(b))).unwrap();
            assert!((far(&(i, j)) - distance).abs() < 1e-12);
            let part = parts.remove(j);
            parts[i].extend(part);
        }
    }
    assert!(most_clusters > 3 && largest_bubble > 8, "{most_clusters}, {largest_bubble}");
}

#[test]
fn a_long_chain_of_bubbles_on_one_edge_needs_no_stack() {
    let n = 30_000;
    let mut edges = vec![(0, 1), (0, 2), (1, 2)];
    edges.extend((3..n).flat_map(|vertex| [0, 1, vertex - 1].map(|end| (end, vertex))));
    let tree = BubbleTree::new(n, &edges, &vec![1.0; edges.len()]).unwrap();
    // Each triangle is pulled to its larger side.
    assert_eq!((tree.bubbles().len(), tree.converging().len()), (n - 3, 1));
}

#[test]
fn tiny_graphs_are_one_cluster() {
    for n in 0..5 {
        let edges = graphs::complete(n).edges;
        let found = Dbht::new().cluster(n, &edges, &vec![1.0; edges.len()]).unwrap();
        assert_eq!((found.labels, found.merges.len()), (vec![0; n], n.saturating_sub(1)));
    }
}

#[test]
fn a_fault_is_named() {
    let fault = |dbht: Dbht, n, edges: &[_], weight| {
        let error: Error = dbht.cluster(n, edges, &vec![weight; edges.len()]).unwrap_err();
        error.naming(|vertex| char::from(b'a' + vertex as u8))
    };
    let k4 = graphs::complete(4).edges;
    let k5_and_more = [graphs::complete(5).edges, vec![(0, 5), (1, 5)]].concat();
    for (message, cause) in [
        (fault(Dbht::new(), 4, &k4[1..], 0.5), "it has 5 edges, and would have 6"),
        (fault(Dbht::new(), usize::MAX, &k4, 0.5), "e has no edge"),
        (
            fault(Dbht::new(), 3, &[(0, 1), (1, 2), (1, 0)], 0.5),
            "(b, a) is a loop or is there twice",
        ),
        (fault(Dbht::new(), 6, &k5_and_more, 0.5), "it is not planar"),
        (fault(Dbht::new(), 4, &k4, 1.5), "weighs 1.5, which is no correlation"),
        (fault(Dbht::new(), 4, &k4, f64::NAN), "is not finite"),
        (fault(Dbht::new().distances(&[-1.0; 6]), 4, &k4, 1.5), "is -1"),
        (fault(Dbht::new().distances(&[1.0]), 4, &k4, 1.5), "each of 6 edges"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}
