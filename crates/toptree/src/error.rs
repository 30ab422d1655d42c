/// Why an operation was refused. The forest is as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The port has been removed, or was never in this forest.
    #[error("the port is not in the forest")]
    UnknownPort,
    /// The port already has an edge.
    #[error("the port is already linked")]
    AlreadyLinked,
    /// The port has no edge.
    #[error("the port is not linked")]
    NotLinked,
    /// The two ports are in one tree, so joining them would close a cycle.
    #[error("joining the ports would close a cycle")]
    WouldCycle,
    /// The two ports are in different trees, so there is no path between them.
    #[error("the ports are in different trees")]
    NotConnected,
}
