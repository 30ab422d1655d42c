//! Operations on a forest of weighted ports, against one that walks round its trees.

#![no_main]

use planarity_fuzz::Choices;
use toptree::{Cluster, Error, Forest, Port, Side};

/// The ports on a path, and the weight on each side of it.
#[derive(Clone, Debug, Default, PartialEq)]
struct Load {
    path: Vec<usize>,
    left: usize,
    right: usize,
}

impl Cluster for Load {
    fn compress(&self, next: &Self) -> Self {
        let path = [&self.path[..], &next.path].concat();
        Self { path, left: self.left + next.left, right: self.right + next.right }
    }

    fn rake(&self, side: Side) -> Self {
        let mut load = Self { path: Vec::new(), left: self.left + self.right, right: 0 };
        if side == Side::Right {
            load.mirror();
        }
        load
    }

    fn reverse(&mut self) {
        self.path.reverse();
        self.mirror();
    }

    fn mirror(&mut self) {
        (self.left, self.right) = (self.right, self.left);
    }
}

struct NaivePort {
    handle: Port,
    load: Load,
    next: usize,
    twin: Option<usize>,
}

/// The real forest, and a naive one that gets the same operations.
#[derive(Default)]
struct Forests {
    forest: Forest<Load>,
    /// Every port that there has been.
    ports: Vec<NaivePort>,
    live: Vec<usize>,
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (choices, mut both) = (&mut Choices::new(input), Forests::default());
    while !choices.is_empty() {
        let [kind, a, b] = [16, 256, 256].map(|bound| choices.below(bound));
        let pick = |choice: usize| choice.checked_rem(both.live.len()).map(|i| both.live[i]);
        match (kind, pick(a).zip(pick(b))) {
            (0, _) | (_, None) => _ = both.add(None, b),
            (1, Some((x, _))) => _ = both.add(Some(x), b),
            (2..5, Some((x, _))) => {
                let (near, leaf) = (both.add(Some(x), a), both.add(None, b));
                both.link(near, leaf);
            }
            (5 | 6, Some((x, y))) => both.link(x, y),
            (7, Some((x, _))) => both.cut(x),
            (8 | 9, Some((x, y))) => both.splice(x, y),
            (10, Some((x, _))) => both.mirror(x),
            (11, Some((x, _))) => both.remove(x),
            (12, Some((x, _))) => {
                both.forest.update(both.ports[x].handle, |load| load.left = b).unwrap();
                both.ports[x].load.left = b;
            }
            (_, Some((x, y))) => both.compare(x, y, a ^ b),
        }
    }
    both.forest.clone().check_invariants();
    for x in both.live.clone() {
        both.compare(both.live[0], x, x);
    }
});

impl Forests {
    fn add(&mut self, after: Option<usize>, weight: usize) -> usize {
        let new = self.ports.len();
        let load = Load { path: vec![new], left: weight, right: 1000 + new };
        let handle = match after {
            Some(x) => self.forest.add_port(self.ports[x].handle, load.clone()).unwrap(),
            None => self.forest.add_vertex(load.clone()),
        };
        self.ports.push(NaivePort { handle, load, next: new, twin: None });
        self.exchange_successors(new, after.unwrap_or(new));
        self.live.push(new);
        new
    }

    fn remove(&mut self, x: usize) {
        let NaivePort { handle, twin, .. } = self.ports[x];
        assert_eq!(self.forest.remove_port(handle).as_ref(), Ok(&self.ports[x].load));
        assert_eq!(self.forest.twin(handle), Err(Error::UnknownPort));
        self.ports[twin.unwrap_or(x)].twin = None;
        self.exchange_successors(self.prev(x), x);
        self.live.retain(|&other| other != x);
    }

    fn link(&mut self, x: usize, y: usize) {
        let result = self.forest.link(self.ports[x].handle, self.ports[y].handle);
        if self.ports[x].twin.or(self.ports[y].twin).is_some() {
            assert_eq!(result, Err(Error::AlreadyLinked));
        } else if self.expose(x, y).is_some() {
            assert_eq!(result, Err(Error::WouldCycle));
        } else {
            assert_eq!(result, Ok(()));
            (self.ports[x].twin, self.ports[y].twin) = (Some(y), Some(x));
        }
    }

    fn cut(&mut self, x: usize) {
        let twin = self.ports[x].twin.take().inspect(|&y| self.ports[y].twin = None);
        let expected = twin.map(|y| self.ports[y].handle).ok_or(Error::NotLinked);
        assert_eq!(self.forest.cut(self.ports[x].handle), expected);
    }

    fn splice(&mut self, x: usize, y: usize) {
        let result = self.forest.splice(self.ports[x].handle, self.ports[y].handle);
        if self.expose(x, y).is_some_and(|load| !load.path.is_empty()) {
            return assert_eq!(result, Err(Error::WouldCycle));
        }
        assert_eq!(result, Ok(()));
        self.exchange_successors(x, y);
    }

    fn mirror(&mut self, x: usize) {
        self.forest.mirror(self.ports[x].handle).unwrap();
        let tree: Vec<_> = self.tour(x).collect();
        for (gap, port) in tree {
            self.ports[port].next = gap;
            self.ports[port].load.mirror();
        }
    }

    fn compare(&mut self, x: usize, y: usize, choice: usize) {
        let (expected, prev) = (self.expose(x, y), self.prev(x));
        let Self { forest, ports, .. } = self;
        let (start, end) = (ports[x].handle, ports[y].handle);
        assert_eq!(forest.expose(start, end), expected.as_ref().ok_or(Error::NotConnected));
        if let Some(Load { path, .. }) = expected {
            let index = choice % (path.len() + 1);
            let found = forest.search(start, end, |so_far| so_far.path.len() > index).unwrap();
            assert_eq!(found.map(|(port, _)| port), path.get(index).map(|&z| ports[z].handle));
        }
        assert_eq!(forest.get(start), Ok(&ports[x].load));
        assert_eq!(forest.next(start), Ok(ports[ports[x].next].handle));
        assert_eq!(forest.prev(start), Ok(ports[prev].handle));
    }

    fn exchange_successors(&mut self, x: usize, y: usize) {
        (self.ports[x].next, self.ports[y].next) = (self.ports[y].next, self.ports[x].next);
    }

    fn prev(&self, x: usize) -> usize {
        self.ports.iter().position(|port| port.next == x).unwrap()
    }

    /// Once round a tree from the gap after `start`: each gap, and the port that ends it.
    fn tour(&self, start: usize) -> impl Iterator<Item = (usize, usize)> {
        let step = move |&gap: &usize| {
            let port = self.ports[gap].next;
            Some(self.ports[port].twin.unwrap_or(port)).filter(|&gap| gap != start)
        };
        std::iter::successors(Some(start), step).map(|gap| (gap, self.ports[gap].next))
    }

    /// The tour is on the right up to `end` and on the left after it. A path edge is passed on both.
    fn expose(&self, start: usize, end: usize) -> Option<Load> {
        let (gaps, passed): (Vec<_>, Vec<_>) = self.tour(start).unzip();
        let turn =
            if start == end { gaps.len() } else { gaps.iter().position(|&gap| gap == end)? };
        let (right, left) = passed.split_at(turn);
        let twin_among = |x: usize, side: &[usize]| self.ports[x].twin.filter(|y| side.contains(y));
        let mut total = Load::default();
        for &x in right {
            let load = &self.ports[x].load;
            total = match twin_among(x, left) {
                Some(y) => {
                    let mut far_half = self.ports[y].load.clone();
                    far_half.reverse();
                    total.compress(load).compress(&far_half)
                }
                None => total.compress(&load.rake(Side::Right)),
            };
        }
        let hanging = left.iter().filter(|&&x| twin_among(x, right).is_none());
        Some(hanging.fold(total, |total, &x| total.compress(&self.ports[x].load.rake(Side::Left))))
    }
}
