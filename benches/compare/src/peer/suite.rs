//! John Boyer's Edge Addition Planarity Suite as the peer.

#![expect(unsafe_code, reason = "the peer is a C library")]

use std::ffi::{c_int, c_void};
use std::time::{Duration, Instant};

use planarity_oracle::graphs::Graph;

const OK: c_int = 1;
const NOT_EMBEDDABLE: c_int = -1;
const EMBED_IN_PLANE: c_int = 1;

#[link(name = "planarity")]
unsafe extern "C" {
    fn gp_New() -> *mut c_void;
    fn gp_InitGraph(graph: *mut c_void, vertex_count: c_int) -> c_int;
    fn gp_AddEdge(graph: *mut c_void, u: c_int, u_link: c_int, v: c_int, v_link: c_int) -> c_int;
    fn gp_Embed(graph: *mut c_void, flags: c_int) -> c_int;
    fn gp_Free(graph: *mut *mut c_void);
}

pub(super) fn test(graph: &Graph) -> (bool, Duration) {
    let count = |number: usize| c_int::try_from(number).expect("the graph fits the peer");
    assert!(graph.edges.iter().all(|&(u, v)| u != v && u.max(v) < graph.vertex_count));

    // SAFETY: the pointer is checked, initialised before any other use, and freed once, at the end.
    // The library numbers vertices from 1, and every end has just been checked to be one of them.
    let (status, time) = unsafe {
        let mut copy = gp_New();
        assert!(!copy.is_null() && gp_InitGraph(copy, count(graph.vertex_count)) == OK);
        for &(u, v) in &graph.edges {
            assert_eq!(gp_AddEdge(copy, count(u + 1), 0, count(v + 1), 0), OK);
        }
        let start = Instant::now();
        let result = (gp_Embed(copy, EMBED_IN_PLANE), start.elapsed());
        gp_Free(&raw mut copy);
        result
    };
    assert!(status == OK || status == NOT_EMBEDDABLE, "the peer failed");
    (status == OK, time)
}
