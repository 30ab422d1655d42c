//! The depth-first search. It renumbers the vertices in preorder, so that an ancestor has a lower number than
//! its descendants and a subtree is a range. The rest of the algorithm works with these numbers.

use std::ops::Index;

use crate::NONE;
use crate::adjacency::{Adjacency, Step};

#[derive(Clone, Copy)]
pub(crate) struct TreeVertex {
    /// The caller's name for this vertex.
    pub(crate) original: u32,
    /// `NONE` at the top of a tree.
    pub(crate) parent: u32,
    /// The dart from the parent to here.
    pub(crate) tree_dart: u32,
    /// The least number among this vertex and its neighbours.
    pub(crate) least_neighbour: u32,
    /// The least `least_neighbour` in the subtree.
    pub(crate) lowpoint: u32,
}

/// An edge that is neither in the forest nor a loop.
#[derive(Clone, Copy)]
pub(crate) struct BackEdge {
    pub(crate) ancestor: u32,
    pub(crate) descendant: u32,
    /// The dart that leaves the ancestor.
    pub(crate) dart: u32,
}

pub(crate) struct Forest {
    pub(crate) vertices: Vec<TreeVertex>,
    /// The preorder number of each of the caller's vertices.
    pub(crate) numbers: Vec<u32>,
    /// Grouped by ancestor, with the ancestors in postorder.
    pub(crate) back_edges: Vec<BackEdge>,
}

/// A vertex on the search path.
struct Frame {
    vertex: u32,
    /// The range of `Adjacency::steps` still to try.
    next: u32,
    end: u32,
    least_neighbour: u32,
    lowpoint: u32,
}

impl Forest {
    pub(crate) fn new(graph: &Adjacency) -> Self {
        let vertex_count = graph.vertex_count();
        let mut forest = Self {
            vertices: Vec::with_capacity(vertex_count),
            numbers: vec![NONE; vertex_count],
            back_edges: Vec::with_capacity(graph.steps.len() / 2),
        };
        let mut path = Vec::with_capacity(vertex_count);
        // The back edges met so far from the vertices on the path, in the order of the path.
        let mut open: Vec<BackEdge> = Vec::with_capacity(vertex_count);
        for top in 0..vertex_count {
            if forest.numbers[top] != NONE {
                continue;
            }
            let mut frame = forest.enter(graph, NONE, Step { head: top as u32, dart: NONE });
            loop {
                while frame.next < frame.end {
                    let step = graph.steps[frame.next as usize];
                    frame.next += 1;
                    let head = forest.numbers[step.head as usize];
                    if head == NONE {
                        let child = forest.enter(graph, frame.vertex, step);
                        path.push(std::mem::replace(&mut frame, child));
                    } else if head > frame.vertex {
                        open.push(BackEdge {
                            ancestor: frame.vertex,
                            descendant: head,
                            dart: step.dart,
                        });
                    } else {
                        frame.least_neighbour = frame.least_neighbour.min(head);
                    }
                }
                let lowpoint = forest.leave(&frame, &mut open);
                let Some(parent) = path.pop() else { break };
                frame = Frame { lowpoint: parent.lowpoint.min(lowpoint), ..parent };
            }
        }
        forest
    }

    #[inline]
    fn enter(&mut self, graph: &Adjacency, parent: u32, step: Step) -> Frame {
        let vertex = self.vertices.len() as u32;
        let original = step.head;
        self.numbers[original as usize] = vertex;
        self.vertices.push(TreeVertex {
            original,
            parent,
            tree_dart: step.dart,
            least_neighbour: 0,
            lowpoint: 0,
        });
        let (next, end) = (graph.starts[original as usize], graph.starts[original as usize + 1]);
        Frame { vertex, next, end, least_neighbour: vertex, lowpoint: vertex }
    }

    /// Files what was learnt about a finished vertex, and returns its lowpoint.
    #[inline]
    fn leave(&mut self, frame: &Frame, open: &mut Vec<BackEdge>) -> u32 {
        while let Some(edge) = open.pop_if(|edge| edge.ancestor == frame.vertex) {
            self.back_edges.push(edge);
        }
        let vertex = &mut self.vertices[frame.vertex as usize];
        vertex.least_neighbour = frame.least_neighbour;
        vertex.lowpoint = frame.lowpoint.min(frame.least_neighbour);
        vertex.lowpoint
    }

    /// Every vertex that has a parent, in preorder.
    pub(crate) fn children(&self) -> impl Iterator<Item = (u32, &TreeVertex)> {
        (0..).zip(&self.vertices).filter(|(_, vertex)| vertex.parent != NONE)
    }
}

impl Index<u32> for Forest {
    type Output = TreeVertex;

    fn index(&self, vertex: u32) -> &TreeVertex {
        &self.vertices[vertex as usize]
    }
}
