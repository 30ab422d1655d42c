/// A side of a directed path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// On the left of someone who walks from the start to the end.
    Left,
    /// On their right.
    Right,
}

/// A summary of a *cluster*: a directed path, perhaps of length zero, with subtrees hanging off it.
///
/// The smallest clusters are the ones you give to the ports. Each stands for half an edge, directed
/// away from its vertex: an edge is the cluster of one port followed by the reverse of the other's.
/// The forest builds all larger clusters with these four methods.
///
/// It groups them as it likes, so two ways of building the same cluster must give the same summary.
/// If they do not, answers are meaningless, but nothing else goes wrong.
pub trait Cluster: Clone {
    /// This cluster followed by `next`, which starts where this one ends.
    fn compress(&self, next: &Self) -> Self;

    /// This cluster as a subtree that hangs by its start on one `side` of a path of length zero.
    fn rake(&self, side: Side) -> Self;

    /// Walks the path the other way: start and end change places, and so do left and right.
    fn reverse(&mut self);

    /// Reflects the plane: left and right change places, and start and end stay.
    fn mirror(&mut self);
}

/// Two summaries kept side by side.
impl<A: Cluster, B: Cluster> Cluster for (A, B) {
    fn compress(&self, next: &Self) -> Self {
        (self.0.compress(&next.0), self.1.compress(&next.1))
    }

    fn rake(&self, side: Side) -> Self {
        (self.0.rake(side), self.1.rake(side))
    }

    fn reverse(&mut self) {
        self.0.reverse();
        self.1.reverse();
    }

    fn mirror(&mut self) {
        self.0.mirror();
        self.1.mirror();
    }
}

/// No summary, for a forest that only answers who is connected and who is next to whom.
impl Cluster for () {
    fn compress(&self, _: &Self) -> Self {}

    fn rake(&self, _: Side) -> Self {}

    fn reverse(&mut self) {}

    fn mirror(&mut self) {}
}
