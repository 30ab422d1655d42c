//! A drawing as a connected plane graph, with a node for each vertex and crossing, and a number on each face.
//!
//! Crossings cut an edge into *segments*. Segment s has the dart 2s, which runs the way of its edge, and
//! 2s + 1. A dart has its face on the left, and also names the corner of that face at its source.

use planarity_static::HalfEdgeGraph;

#[derive(Clone, Copy, Debug)]
struct Segment {
    /// The faces on the left of its two darts.
    faces: [u32; 2],
    edge: u32,
    weight: u32,
}

/// Where a segment can end: in the corner that a dart names, or at a vertex that has none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Corner {
    Of(usize),
    Alone { vertex: usize, face: usize },
}

#[derive(Clone, Debug)]
pub(crate) struct Map {
    pub(crate) graph: HalfEdgeGraph,
    segments: Vec<Segment>,
    /// The nodes from here on are crossings.
    vertex_count: usize,
    /// A dart of each face.
    face_darts: Vec<usize>,
    free_darts: Vec<usize>,
    free_nodes: Vec<usize>,
    free_faces: Vec<usize>,
}

impl Map {
    /// A connected plane graph, whose k-th edge is a segment of the edge `edges[k]`.
    pub(crate) fn new(graph: HalfEdgeGraph, edges: &[usize], weights: &[u64]) -> Self {
        let segment = |&edge: &usize| Segment {
            faces: [0; 2],
            edge: edge as u32,
            weight: weights[edge] as u32,
        };
        let (segments, face_darts) = (edges.iter().map(segment).collect(), graph.faces());
        let (vertex_count, [free_darts, free_nodes, free_faces]) =
            (graph.vertex_count(), Default::default());
        let mut map =
            Self { graph, segments, vertex_count, face_darts, free_darts, free_nodes, free_faces };
        (0..map.face_bound()).for_each(|face| map.relabel(map.face_darts[face], face));
        map
    }

    /// A number that every face's is below.
    pub(crate) fn face_bound(&self) -> usize {
        self.face_darts.len()
    }

    pub(crate) fn face(&self, dart: usize) -> usize {
        self.segments[dart / 2].faces[dart % 2] as usize
    }

    pub(crate) fn edge(&self, dart: usize) -> usize {
        self.segments[dart / 2].edge as usize
    }

    pub(crate) fn weight(&self, dart: usize) -> u32 {
        self.segments[dart / 2].weight
    }

    pub(crate) fn around_face(&self, face: usize) -> impl Iterator<Item = usize> {
        self.graph.face(self.face_darts[face])
    }

    /// The dart straight on from `dart`, if that ends at a crossing.
    pub(crate) fn onward(&self, dart: usize) -> Option<usize> {
        let turn = |dart| self.graph.next_around_vertex(dart);
        (self.graph.target(dart) >= self.vertex_count).then(|| turn(turn(dart ^ 1)))
    }

    /// Adds a segment between two corners of a face, and returns its dart. Linear in the smaller half.
    pub(crate) fn join(&mut self, from: Corner, to: Corner, edge: usize, weight: u64) -> usize {
        let face = match from {
            Corner::Of(dart) => self.face(dart),
            Corner::Alone { face, .. } => face,
        };
        let (edge, weight) = (edge as u32, weight as u32);
        let dart = self.new_segment(Segment { faces: [face as u32; 2], edge, weight });
        for (dart, corner) in [(dart, from), (dart ^ 1, to)] {
            match corner {
                Corner::Of(previous) => self.graph.attach_after(dart, previous),
                Corner::Alone { vertex, .. } => self.graph.attach(dart, vertex),
            }
        }
        if let (Corner::Of(_), Corner::Of(_)) = (from, to) {
            let smaller = self.smaller_side(dart);
            let new = self.free_faces.pop().unwrap_or_else(|| {
                self.face_darts.push(smaller);
                self.face_darts.len() - 1
            });
            (self.face_darts[face], self.face_darts[new]) = (smaller ^ 1, smaller);
            self.relabel(smaller, new);
        }
        dart
    }

    /// Removes a segment, which leaves no more than a lone vertex apart. Linear in the smaller face.
    pub(crate) fn cut(&mut self, dart: usize) {
        if self.face(dart) != self.face(dart ^ 1) {
            let smaller = self.smaller_side(dart);
            self.free_faces.push(self.face(smaller));
            self.relabel(smaller, self.face(smaller ^ 1));
        }
        for dart in [dart, dart ^ 1] {
            let (face, previous) = (self.face(dart), self.graph.prev_around_vertex(dart));
            if previous != dart {
                self.face_darts[face] = previous;
            }
            self.graph.detach(dart);
        }
        self.free_darts.push(dart & !1);
    }

    /// Puts a node on a segment between two faces. Returns its corners in the face of `dart` and beyond.
    pub(crate) fn subdivide(&mut self, dart: usize) -> (Corner, Corner) {
        let (back, rest) = (dart | 1, self.new_segment(self.segments[dart / 2]));
        let node = self.free_nodes.pop().unwrap_or_else(|| self.graph.add_vertex());
        self.graph.attach_after(rest ^ 1, back);
        self.graph.detach(back);
        self.graph.attach(back, node);
        self.graph.attach_after(rest, back);
        let (near, far) = if dart == back { (back, rest) } else { (rest, back) };
        (Corner::Of(near), Corner::Of(far))
    }

    /// Undoes `subdivide` at a node with two darts, and returns a dart of the segment. Of an edge's
    /// segments, it is never the first that goes.
    pub(crate) fn smooth(&mut self, node: usize) -> usize {
        let one = self.graph.rotation(node).next().expect("the node has two darts");
        let other = self.graph.next_around_vertex(one);
        let (rest, back) = if one & 1 == 0 { (one, other) } else { (other, one) };
        self.graph.detach(rest);
        self.graph.detach(back);
        self.graph.attach_after(back, rest ^ 1);
        self.graph.detach(rest ^ 1);
        for (face, dart) in [back, back ^ 1].map(|dart| (self.face(dart), dart)) {
            self.face_darts[face] = dart;
        }
        self.free_darts.push(rest);
        self.free_nodes.push(node);
        back
    }

    fn new_segment(&mut self, segment: Segment) -> usize {
        let dart = self.free_darts.pop().unwrap_or_else(|| {
            self.segments.push(segment);
            self.graph.add_edge()
        });
        self.segments[dart / 2] = segment;
        dart
    }

    fn relabel(&mut self, first: usize, face: usize) {
        self.graph
            .face(first)
            .for_each(|dart| self.segments[dart / 2].faces[dart % 2] = face as u32);
    }

    /// `dart` or its reverse, whichever has the shorter way round its face.
    fn smaller_side(&self, dart: usize) -> usize {
        let next = |dart| self.graph.next_around_face(dart);
        let (mut left, mut right) = (next(dart), next(dart ^ 1));
        while left != dart && right != dart ^ 1 {
            (left, right) = (next(left), next(right));
        }
        dart ^ usize::from(left != dart)
    }
}
