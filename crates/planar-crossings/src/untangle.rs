//! Removes the crossings that no good drawing has: of an edge with itself, with an adjacent edge, or with
//! another for the second time. Each step removes some and adds none.

/// Edges as paths of nodes: first a vertex, then crossings, and a vertex last. The vertices are numbered
/// after the crossings.
struct EdgePaths {
    paths: Vec<Vec<usize>>,
    /// The two edges at each crossing, until it is removed.
    crossings: Vec<Option<[usize; 2]>>,
    /// For each edge, where the path that is being scanned crossed it.
    met_at: Vec<Option<usize>>,
}

/// Mends the routes, and numbers the crossings that remain in the order of their first mention.
/// Returns how many they are.
pub(crate) fn untangle(edges: &[(usize, usize)], routes: &mut [Vec<usize>], count: usize) -> usize {
    let crossed: Vec<_> = (0..edges.len()).filter(|&edge| !routes[edge].is_empty()).collect();
    let path = |&edge: &usize| {
        [&[count + edges[edge].0], &routes[edge][..], &[count + edges[edge].1]].concat()
    };
    let paths: Vec<_> = crossed.iter().map(path).collect();
    let mut crossings = vec![None; count];
    for (edge, path) in paths.iter().enumerate() {
        for &crossing in inner(path) {
            crossings[crossing].get_or_insert([edge; 2])[1] = edge;
        }
    }

    let mut paths = EdgePaths { met_at: vec![None; paths.len()], paths, crossings };
    let mut pending = Vec::from_iter(0..crossed.len());
    while let Some(edge) = pending.pop() {
        if let Some((other, nodes)) = paths.fault(edge) {
            if other == edge {
                paths.drop_loop(edge, nodes[0])
            } else {
                paths.swap([edge, other], nodes)
            }
            pending.extend([other, edge]);
        }
    }

    let (mut numbers, mut remaining) = (vec![None; count], 0..);
    for (&edge, path) in crossed.iter().zip(&paths.paths) {
        let kept = inner(path).iter().filter(|&&crossing| paths.crossings[crossing].is_some());
        let number = |&crossing: &usize| {
            numbers[crossing] = numbers[crossing].or_else(|| remaining.next());
            numbers[crossing]
        };
        routes[edge] = kept.filter_map(number).collect();
    }
    remaining.start
}

fn inner(path: &[usize]) -> &[usize] {
    &path[1..path.len() - 1]
}

impl EdgePaths {
    /// An edge that this one meets twice, and the two nodes where.
    fn fault(&mut self, edge: usize) -> Option<(usize, [usize; 2])> {
        let Self { paths, crossings, met_at } = self;
        let ends = |edge: usize| [paths[edge][0], paths[edge][paths[edge].len() - 1]];
        let others = inner(&paths[edge])
            .iter()
            .filter_map(|&node| crossings[node].map(|[a, b]| (node, a ^ b ^ edge)));
        let fault = others.clone().find_map(|(node, other)| {
            let shared_end = ends(other).into_iter().find(|end| ends(edge).contains(end));
            Some((other, [node, shared_end.or(met_at[other].replace(node))?]))
        });
        others.for_each(|(_, other)| met_at[other] = None);
        fault
    }

    /// Removes what lies between the edge's two visits to a crossing.
    fn drop_loop(&mut self, edge: usize, crossing: usize) {
        let path = &mut self.paths[edge];
        let first = path.iter().position(|&node| node == crossing);
        let last = path.iter().rposition(|&node| node == crossing);
        let (first, last) = first.zip(last).expect("the crossing is on the edge");
        path.drain(first..=last).for_each(|node| self.crossings[node] = None);
    }

    /// Gives each edge the other's way between two nodes that they share. They then only touch there.
    fn swap(&mut self, edges: [usize; 2], nodes: [usize; 2]) {
        let places = edges.map(|edge| {
            nodes.map(|node| {
                self.paths[edge].iter().position(|&other| other == node).expect("they meet there")
            })
        });
        let spans = places.map(|[a, b]| a.min(b) + 1..a.max(b));
        let pieces = [0, 1].map(|side| self.paths[edges[side]][spans[side].clone()].to_vec());
        for (side, mut piece) in pieces.into_iter().enumerate() {
            if (places[0][0] < places[0][1]) != (places[1][0] < places[1][1]) {
                piece.reverse();
            }
            let (from, to) = (edges[side], edges[1 - side]);
            for &node in &piece {
                if let Some(pair) = &mut self.crossings[node] {
                    pair[usize::from(pair[0] != from)] = to;
                }
            }
            self.paths[to].splice(spans[1 - side].clone(), piece);
        }
        for node in nodes {
            if let Some(crossing) = self.crossings.get_mut(node) {
                *crossing = None;
            }
        }
    }
}
