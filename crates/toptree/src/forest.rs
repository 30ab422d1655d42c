//! The public interface of the hierarchy. It turns handles into indices, and checks each change first.

use std::fmt;

use slotmap::SlotMap;

use crate::node::{Direction, Index, NONE};
use crate::rings::Rings;
use crate::summaries::Summaries;
use crate::{Cluster, Error};

/// The gaps of the rings are the other.
const LAYER: u8 = 0;

slotmap::new_key_type! {
    /// A place on a vertex for one end of an edge. Any port of a vertex stands for that vertex.
    ///
    /// It belongs to one forest and its clones. It is a key of `slotmap` 1, so a
    /// [`SecondaryMap`](slotmap::SecondaryMap) can hold your own data for each port.
    pub struct Port;
}

/// An ordered forest with a [`Cluster`] summary of every path.
///
/// Each method takes amortised O(log n) time unless it says otherwise. After an error the forest is
/// as it was.
#[derive(Clone)]
pub struct Forest<C> {
    rings: Rings,
    summaries: Summaries<C, LAYER>,
    indices: SlotMap<Port, Index>,
    /// The inverse of `indices`; stale at the `unused` ones.
    ports: Vec<Port>,
    unused: Vec<Index>,
}

impl<C> Default for Forest<C> {
    fn default() -> Self {
        Self {
            rings: Rings::default(),
            summaries: Summaries::default(),
            indices: SlotMap::with_key(),
            ports: Vec::new(),
            unused: Vec::new(),
        }
    }
}

impl<C> fmt::Debug for Forest<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Forest").field("ports", &self.indices.len()).finish_non_exhaustive()
    }
}

impl<C: Cluster> Forest<C> {
    /// An empty forest. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a vertex with one free port, whose cluster is `half_edge`. Amortised O(1).
    ///
    /// # Panics
    ///
    /// If the forest has 2³² − 2 ports already, as does [`add_port`](Self::add_port).
    pub fn add_vertex(&mut self, half_edge: C) -> Port {
        let index = self.unused.pop().unwrap_or(self.ports.len() as Index);
        let port = self.indices.insert(index);
        self.rings.add(index);
        self.summaries.add(index, half_edge);
        match self.ports.get_mut(index as usize) {
            Some(slot) => *slot = port,
            None => self.ports.push(port),
        }
        port
    }

    /// Adds a free port to the vertex of `after`, next to it anticlockwise.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn add_port(&mut self, after: Port, half_edge: C) -> Result<Port, Error> {
        let after = self.index(after)?;
        let port = self.add_vertex(half_edge);
        self.rings.merge(after, self.indices[port]);
        Ok(port)
    }

    /// Removes a port and returns its cluster. Its edge is cut, and a vertex goes with its last port.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn remove_port(&mut self, port: Port) -> Result<C, Error> {
        let x = self.index(port)?;
        if self.rings.hierarchy[x].twin != NONE {
            self.cut(port)?;
        }
        let [prev, _] = self.rings.neighbours(x);
        if prev != x {
            self.rings.split(prev, x);
        }
        self.indices.remove(port);
        self.unused.push(x);
        Ok(self.half_edge(x).clone())
    }

    /// Joins two free ports by an edge.
    ///
    /// ```
    /// let mut forest = toptree::Forest::new();
    /// let [a, b] = [(); 2].map(|cluster| forest.add_vertex(cluster));
    /// forest.link(a, b)?;
    /// assert!(forest.connected(a, b)?);
    /// assert_eq!(forest.cut(a)?, b);
    /// assert!(!forest.connected(a, b)?);
    /// # Ok::<(), toptree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if either port has been removed; [`Error::AlreadyLinked`] unless both are
    /// free; [`Error::WouldCycle`] if they are in one tree.
    pub fn link(&mut self, a: Port, b: Port) -> Result<(), Error> {
        let (a, b) = (self.index(a)?, self.index(b)?);
        if self.rings.hierarchy[a].twin != NONE || self.rings.hierarchy[b].twin != NONE {
            return Err(Error::AlreadyLinked);
        }
        if self.rings.hierarchy.expose(b, a) {
            return Err(Error::WouldCycle);
        }
        self.rings.hierarchy.link((a, Direction::ACROSS), (b, Direction::ACROSS));
        self.rings.hierarchy[a].twin = b;
        self.rings.hierarchy[b].twin = a;
        Ok(())
    }

    /// Cuts the edge at `port` and returns the port at its other end. Both stay, free.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed; [`Error::NotLinked`] if it is free.
    pub fn cut(&mut self, port: Port) -> Result<Port, Error> {
        let twin = self.twin(port)?.ok_or(Error::NotLinked)?;
        let (a, b) = (self.indices[port], self.indices[twin]);
        self.rings.hierarchy.cut(a, b);
        self.rings.hierarchy[a].twin = NONE;
        self.rings.hierarchy[b].twin = NONE;
        Ok(twin)
    }

    /// Exchanges what comes after `a` with what comes after `b`, round their vertices.
    ///
    /// That splits a vertex that has both ports, and so its tree, or merges the vertices of two trees.
    /// Doing it again undoes it.
    ///
    /// ```
    /// let mut forest = toptree::Forest::new();
    /// let [a, b] = [(); 2].map(|cluster| forest.add_vertex(cluster));
    /// forest.splice(a, b)?;
    /// assert_eq!(forest.next(a)?, b);
    /// forest.splice(a, b)?;
    /// assert_eq!(forest.next(a)?, a);
    /// # Ok::<(), toptree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if either port has been removed; [`Error::WouldCycle`] if they are on
    /// different vertices of one tree.
    pub fn splice(&mut self, a: Port, b: Port) -> Result<(), Error> {
        let (a, b) = (self.index(a)?, self.index(b)?);
        if !self.rings.hierarchy.expose(a, b) {
            self.rings.merge(a, b);
        } else if !self.rings.exposed_is_point(b) {
            return Err(Error::WouldCycle);
        } else if a != b {
            self.rings.split(a, b);
        }
        Ok(())
    }

    /// Reflects the tree of `port`: the order round each of its vertices is reversed.
    ///
    /// ```
    /// let mut forest = toptree::Forest::new();
    /// let a = forest.add_vertex(());
    /// let b = forest.add_port(a, ())?;
    /// let c = forest.add_port(b, ())?;
    /// assert_eq!(forest.next(a)?, b);
    /// forest.mirror(a)?;
    /// assert_eq!(forest.next(a)?, c);
    /// # Ok::<(), toptree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn mirror(&mut self, port: Port) -> Result<(), Error> {
        let x = self.index(port)?;
        self.rings.hierarchy.access(x);
        self.rings.hierarchy[x].mirror();
        Ok(())
    }

    /// The cluster of a port, mirrored as often as its tree has been.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn get(&mut self, port: Port) -> Result<&C, Error> {
        let x = self.index(port)?;
        Ok(self.half_edge(x))
    }

    /// Changes the cluster of a port.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn update(&mut self, port: Port, change: impl FnOnce(&mut C)) -> Result<(), Error> {
        let x = self.index(port)?;
        change(self.half_edge(x));
        self.rings.hierarchy.touch_upwards::<LAYER>(x);
        Ok(())
    }

    /// The port at the other end of the edge, or `None` if the port is free. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn twin(&self, port: Port) -> Result<Option<Port>, Error> {
        let twin = self.rings.hierarchy[self.index(port)?].twin;
        Ok(self.ports.get(twin as usize).copied())
    }

    /// The next port anticlockwise round the vertex.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn next(&mut self, port: Port) -> Result<Port, Error> {
        let [_, next] = self.rings.neighbours(self.index(port)?);
        Ok(self.ports[next as usize])
    }

    /// The next port clockwise round the vertex.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if the port has been removed.
    pub fn prev(&mut self, port: Port) -> Result<Port, Error> {
        let [prev, _] = self.rings.neighbours(self.index(port)?);
        Ok(self.ports[prev as usize])
    }

    /// Whether two ports are in one tree.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if either port has been removed.
    pub fn connected(&mut self, a: Port, b: Port) -> Result<bool, Error> {
        Ok(self.rings.hierarchy.expose(self.index(a)?, self.index(b)?))
    }

    /// The summary of a whole tree, along the path from the vertex of `start` to that of `end`.
    ///
    /// The path runs between the gaps just anticlockwise of those two ports, which gives its end
    /// vertices a left and a right too. If the ports are the same, all of the tree is on the right.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if either port has been removed; [`Error::NotConnected`] if they are in
    /// different trees.
    pub fn expose(&mut self, start: Port, end: Port) -> Result<&C, Error> {
        let top = self.expose_path(start, end)?;
        Ok(self.summaries.summary(&mut self.rings.hierarchy, top))
    }

    /// The first place on the path of [`expose`](Self::expose) at which the summary so far is `enough`.
    ///
    /// Once `enough` holds it must hold for every longer part of the path. The result is that summary,
    /// and a port of the vertex reached: the very port, if its own half of a path edge made it enough.
    /// It is `None` if the whole path is not enough. The [crate's example](crate) has a search.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownPort`] if either port has been removed; [`Error::NotConnected`] if they are in
    /// different trees.
    pub fn search(
        &mut self,
        start: Port,
        end: Port,
        enough: impl FnMut(&C) -> bool,
    ) -> Result<Option<(Port, C)>, Error> {
        let top = self.expose_path(start, end)?;
        let found = self.summaries.search(&mut self.rings.hierarchy, top, enough);
        Ok(found.map(|(x, summary)| (self.ports[x as usize], summary)))
    }

    /// Panics if the structure is inconsistent. For tests: amortised O(n log n).
    pub fn check_invariants(&mut self) {
        for (port, &x) in &self.indices {
            assert_eq!(self.ports[x as usize], port);
            self.rings.hierarchy.check_node(x);
            self.rings.check(x);
            let twin = self.rings.hierarchy[x].twin;
            assert!(
                twin == NONE
                    || (self.rings.hierarchy[twin].twin == x
                        && self.rings.hierarchy.expose(x, twin))
            );
        }
    }

    fn index(&self, port: Port) -> Result<Index, Error> {
        self.indices.get(port).copied().ok_or(Error::UnknownPort)
    }

    fn half_edge(&mut self, x: Index) -> &mut C {
        self.rings.hierarchy.reach(x);
        self.summaries.half_edge(&mut self.rings.hierarchy, x)
    }

    fn expose_path(&mut self, start: Port, end: Port) -> Result<Index, Error> {
        let (start, end) = (self.index(start)?, self.index(end)?);
        if self.rings.hierarchy.expose(start, end) { Ok(end) } else { Err(Error::NotConnected) }
    }
}
