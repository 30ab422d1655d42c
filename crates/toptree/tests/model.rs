//! The forest against a naive one, with a summary that spells out the whole cluster.

use quickcheck::{Gen, QuickCheck};
use toptree::{Cluster, Error, Forest, Port, Side};

/// The ports met along each side, from the start, and those on the path itself.
#[derive(Clone, Debug, Default, PartialEq)]
struct Spelled {
    right: Vec<usize>,
    left: Vec<usize>,
    path: Vec<usize>,
}

impl Spelled {
    fn port(id: usize) -> Self {
        Self { right: vec![id], left: vec![id], path: vec![id] }
    }
}

impl Cluster for Spelled {
    fn compress(&self, next: &Self) -> Self {
        let join = |a: &[usize], b: &[usize]| [a, b].concat();
        Self {
            right: join(&self.right, &next.right),
            left: join(&self.left, &next.left),
            path: join(&self.path, &next.path),
        }
    }

    fn rake(&self, side: Side) -> Self {
        let mut right: Vec<usize> =
            self.right.iter().chain(self.left.iter().rev()).copied().collect();
        match side {
            Side::Right => Self { right, ..Self::default() },
            Side::Left => {
                right.reverse();
                Self { left: right, ..Self::default() }
            }
        }
    }

    fn reverse(&mut self) {
        self.mirror();
        self.right.reverse();
        self.left.reverse();
        self.path.reverse();
    }

    fn mirror(&mut self) {
        std::mem::swap(&mut self.right, &mut self.left);
    }
}

#[derive(Default)]
struct Naive {
    next: Vec<usize>,
    twin: Vec<Option<usize>>,
}

impl Naive {
    fn prev(&self, x: usize) -> usize {
        self.next.iter().position(|&y| y == x).unwrap()
    }

    /// Walks round the tree from the gap after `start` to the gap after `end`, or all the way.
    fn walk(&self, start: usize, end: usize) -> (Vec<usize>, usize) {
        let (mut met, mut gap) = (Vec::new(), start);
        loop {
            let port = self.next[gap];
            gap = self.twin[port].unwrap_or(port);
            met.extend([port, gap]);
            if gap == end || gap == start {
                return (met, gap);
            }
        }
    }

    fn expose(&self, start: usize, end: usize) -> Option<Spelled> {
        let (right, reached) = self.walk(start, end);
        let mut left = if start == end { Vec::new() } else { self.walk(end, start).0 };
        left.reverse();
        let path = right.iter().copied().filter(|port| left.contains(port)).collect();
        (reached == end).then_some(Spelled { right, left, path })
    }

    fn mirror(&mut self, x: usize) {
        let old = self.next.clone();
        for port in self.walk(x, x).0 {
            self.next[old[port]] = port;
        }
    }
}

fn agrees_with_naive(operations: Vec<(u8, u8, u8)>) {
    let (mut forest, mut naive) = (Forest::new(), Naive::default());
    let (mut ports, mut live): (Vec<Port>, Vec<usize>) = Default::default();
    for (kind, a, b) in operations {
        let new = ports.len();
        let pick = |k: u8| live.get(usize::from(k) % live.len().max(1)).copied().unwrap_or(new);
        let (a, b) = (pick(a), pick(b));
        if a == new || kind % 12 < 3 {
            naive.next.push(new);
            naive.twin.push(None);
            live.push(new);
            if a == new || kind % 12 == 0 {
                ports.push(forest.add_vertex(Spelled::port(new)));
            } else {
                ports.push(forest.add_port(ports[a], Spelled::port(new)).unwrap());
                naive.next.swap(a, new);
            }
            continue;
        }
        let path = naive.expose(a, b).map(|cluster| cluster.path);
        match kind % 12 {
            3..=6 => {
                let linked = naive.twin[a].or(naive.twin[b]).map(|_| Error::AlreadyLinked);
                let refusal = linked.or(path.map(|_| Error::WouldCycle));
                assert_eq!(forest.link(ports[a], ports[b]).err(), refusal);
                if refusal.is_none() {
                    (naive.twin[a], naive.twin[b]) = (Some(b), Some(a));
                }
            }
            7 | 8 => {
                let refusal = path.filter(|path| !path.is_empty()).map(|_| Error::WouldCycle);
                assert_eq!(forest.splice(ports[a], ports[b]).err(), refusal);
                if refusal.is_none() {
                    naive.next.swap(a, b);
                }
            }
            9 => {
                forest.mirror(ports[a]).unwrap();
                naive.mirror(a);
            }
            kind => {
                let twin = naive.twin[a].take().inspect(|&twin| naive.twin[twin] = None);
                if kind == 10 {
                    assert_eq!(
                        forest.cut(ports[a]),
                        twin.map(|twin| ports[twin]).ok_or(Error::NotLinked)
                    );
                } else {
                    assert_eq!(forest.remove_port(ports[a]), Ok(Spelled::port(a)));
                    assert_eq!(forest.mirror(ports[a]), Err(Error::UnknownPort));
                    let prev = naive.prev(a);
                    naive.next.swap(prev, a);
                    live.retain(|&port| port != a);
                }
            }
        }
        // On a copy, so that pending mirrors and reversals stay pending.
        let mut copy = forest.clone();
        for (&start, &end) in live.iter().zip(live.iter().cycle().skip(b)) {
            change_and_restore(&mut copy, ports[live[start % live.len()]], ports[end]);
            compare(&mut copy, &naive, &ports, start, end);
        }
        forest.clone().check_invariants();
    }
}

/// Leaves the forest as it was, unless a summary keeps the changed cluster of `port`.
fn change_and_restore(forest: &mut Forest<Spelled>, port: Port, read_at: Port) {
    let mut spare = Spelled::port(usize::MAX);
    forest.update(port, |cluster| std::mem::swap(cluster, &mut spare)).unwrap();
    forest.expose(read_at, read_at).unwrap();
    forest.update(port, |cluster| std::mem::swap(cluster, &mut spare)).unwrap();
}

fn compare(forest: &mut Forest<Spelled>, naive: &Naive, ports: &[Port], start: usize, end: usize) {
    let expected = naive.expose(start, end);
    let (from, to) = (ports[start], ports[end]);
    assert_eq!(forest.expose(from, to), expected.as_ref().ok_or(Error::NotConnected));
    assert_eq!(forest.connected(from, to), Ok(expected.is_some()));
    assert_eq!(forest.next(from), Ok(ports[naive.next[start]]));
    assert_eq!(forest.prev(from), Ok(ports[naive.prev(start)]));
    assert_eq!(forest.twin(from), Ok(naive.twin[start].map(|twin| ports[twin])));
    if let Some(Spelled { path, .. }) = expected {
        for count in 1..=path.len() + 1 {
            let found = forest.search(from, to, |so_far| so_far.path.len() >= count).unwrap();
            let expected = path.get(count - 1).map(|&port| (ports[port], path[..count].to_vec()));
            assert_eq!(found.map(|(port, so_far)| (port, so_far.path)), expected);
        }
    }
}

#[test]
fn every_operation_agrees_with_a_naive_forest() {
    let seed = 1;
    println!("seed {seed}");
    let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(200, seed)).tests(200);
    check.quickcheck(agrees_with_naive as fn(_));
}

#[test]
fn a_long_path_and_a_large_star_overflow_no_stack() {
    for star in [false, true] {
        let mut forest = Forest::<()>::new();
        let first = forest.add_vertex(());
        let mut last = first;
        for _ in 0..300_000 {
            let near = forest.add_port(last, ()).unwrap();
            let far = forest.add_vertex(());
            forest.link(near, far).unwrap();
            last = if star { near } else { far };
        }
        forest.mirror(first).unwrap();
        assert_eq!(forest.connected(first, last), Ok(true));
    }
}
