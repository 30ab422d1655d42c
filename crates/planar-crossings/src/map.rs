//! A drawing as a connected plane graph, with a node for each vertex and crossing, and a label on each face.
//!
//! Crossings cut an edge into *segments*. Segment s has the dart 2s, which runs the way of its edge, and
//! 2s + 1. A dart has its face on the left, and also names the corner of that face at its source.

use planarity_static::RotationSystem;

/// Stands for a missing dart.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, Default)]
struct Dart {
    /// The darts after and before it round its face.
    next_in_face: u32,
    previous_in_face: u32,
    face: u32,
    source: u32,
    edge: u32,
    weight: u32,
}

/// Where a segment can end: before a dart, or at a vertex that has none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Corner {
    Before(u32),
    Alone { vertex: u32, face: u32 },
}

#[derive(Clone, Debug)]
pub(crate) struct Map {
    darts: Vec<Dart>,
    /// The nodes from here on are crossings.
    vertex_count: u32,
    /// A dart that leaves each node, and one of each face.
    node_darts: Vec<u32>,
    face_darts: Vec<u32>,
    free_segments: Vec<u32>,
    free_nodes: Vec<u32>,
    free_faces: Vec<u32>,
}

impl Map {
    /// A connected plane graph, whose k-th edge has the number and weight `label(k)`, and is segment k.
    pub(crate) fn new(embedding: &RotationSystem, label: impl Fn(usize) -> (u32, u32)) -> Self {
        let dart = |dart: usize| {
            let (edge, weight) = label(dart / 2);
            Dart { face: NONE, edge, weight, ..Dart::default() }
        };
        let mut map = Self {
            darts: (0..2 * embedding.edge_count()).map(dart).collect(),
            vertex_count: embedding.vertex_count() as u32,
            node_darts: vec![NONE; embedding.vertex_count()],
            face_darts: Vec::new(),
            free_segments: Vec::new(),
            free_nodes: Vec::new(),
            free_faces: Vec::new(),
        };
        for (vertex, rotation) in (0..).zip(embedding.rotations()) {
            for (before, dart) in rotation.clone().zip(rotation.cycle().skip(1)) {
                map.link(dart as u32 ^ 1, before as u32);
                map.start_at(dart as u32, vertex);
            }
        }
        for dart in 0..map.darts.len() as u32 {
            if map.face(dart) == NONE {
                map.new_face(dart);
            }
        }
        map
    }

    /// A number that every face's is below.
    pub(crate) fn face_bound(&self) -> usize {
        self.face_darts.len()
    }

    pub(crate) fn face(&self, dart: u32) -> u32 {
        self.darts[dart as usize].face
    }

    pub(crate) fn source(&self, dart: u32) -> u32 {
        self.darts[dart as usize].source
    }

    pub(crate) fn edge(&self, dart: u32) -> u32 {
        self.darts[dart as usize].edge
    }

    pub(crate) fn weight(&self, dart: u32) -> u32 {
        self.darts[dart as usize].weight
    }

    pub(crate) fn next_in_face(&self, dart: u32) -> u32 {
        self.darts[dart as usize].next_in_face
    }

    /// The dart straight on from `dart`, if that ends at a crossing.
    pub(crate) fn onward(&self, dart: u32) -> Option<u32> {
        (self.source(dart ^ 1) >= self.vertex_count)
            .then(|| self.next_in_face(self.next_in_face(dart) ^ 1))
    }

    pub(crate) fn is_alone(&self, vertex: u32) -> bool {
        self.node_darts[vertex as usize] == NONE
    }

    /// The darts that leave a node, clockwise.
    pub(crate) fn around_node(&self, node: u32) -> impl Iterator<Item = u32> {
        self.ring(self.node_darts[node as usize], 1)
    }

    pub(crate) fn around_face(&self, face: u32) -> impl Iterator<Item = u32> {
        self.ring(self.face_darts[face as usize], 0)
    }

    fn ring(&self, first: u32, turn: u32) -> impl Iterator<Item = u32> {
        let mut coming = first;
        std::iter::from_fn(move || {
            let dart = Some(coming).filter(|&dart| dart != NONE)?;
            coming = self.next_in_face(dart ^ turn);
            if coming == first {
                coming = NONE;
            }
            Some(dart)
        })
    }

    /// Adds a segment between two corners of a face, and returns its dart. Linear in the smaller half.
    pub(crate) fn join(&mut self, from: Corner, to: Corner, edge: u32, weight: u32) -> u32 {
        let face = match from {
            Corner::Before(dart) => self.face(dart),
            Corner::Alone { face, .. } => face,
        };
        let dart = self.new_segment([Dart { face, edge, weight, ..Dart::default() }; 2]);
        self.attach(dart, from);
        self.attach(dart ^ 1, to);
        if let (Corner::Before(_), Corner::Before(_)) = (from, to) {
            let smaller = self.smaller_side(dart);
            self.face_darts[face as usize] = smaller ^ 1;
            self.new_face(smaller);
        }
        dart
    }

    /// Removes a segment, which leaves no more than a lone vertex apart. Linear in the smaller face.
    pub(crate) fn cut(&mut self, dart: u32) {
        if self.face(dart) != self.face(dart ^ 1) {
            let smaller = self.smaller_side(dart);
            self.free_faces.push(self.face(smaller));
            self.relabel(smaller, self.face(smaller ^ 1));
        }
        self.detach(dart);
        self.detach(dart ^ 1);
        self.free_segments.push(dart & !1);
    }

    /// Puts a node on a segment between two faces. Returns its corners in the face of `dart` and beyond.
    pub(crate) fn subdivide(&mut self, dart: u32) -> (Corner, Corner) {
        let (ahead, back) = (dart & !1, dart | 1);
        let rest = self.new_segment([ahead, back].map(|dart| self.darts[dart as usize]));
        let node = self.free_nodes.pop().unwrap_or_else(|| {
            self.node_darts.push(NONE);
            self.node_darts.len() as u32 - 1
        });
        self.link(rest, self.next_in_face(ahead));
        self.link(self.darts[back as usize].previous_in_face, rest ^ 1);
        self.link(ahead, rest);
        self.link(rest ^ 1, back);
        self.start_at(rest ^ 1, self.source(back));
        self.start_at(back, node);
        self.start_at(rest, node);
        let (near, far) = if dart == ahead { (rest, back) } else { (back, rest) };
        (Corner::Before(near), Corner::Before(far))
    }

    /// Undoes `subdivide` at a node with two darts, and returns a dart of the segment. Of an edge's
    /// segments, it is never the first that goes.
    pub(crate) fn smooth(&mut self, node: u32) -> u32 {
        let one = self.node_darts[node as usize];
        let other = self.next_in_face(one ^ 1);
        let (rest, back) = if one & 1 == 0 { (one, other) } else { (other, one) };
        if self.next_in_face(rest) == rest ^ 1 {
            self.link(back ^ 1, back);
        } else {
            self.link(back ^ 1, self.next_in_face(rest));
            self.link(self.darts[rest as usize ^ 1].previous_in_face, back);
        }
        self.start_at(back, self.source(rest ^ 1));
        for dart in [back, back ^ 1] {
            let face = self.face(dart);
            self.face_darts[face as usize] = dart;
        }
        self.free_segments.push(rest);
        self.free_nodes.push(node);
        back
    }

    fn attach(&mut self, dart: u32, corner: Corner) {
        match corner {
            Corner::Before(after) => {
                self.link(self.darts[after as usize].previous_in_face, dart);
                self.link(dart ^ 1, after);
                self.start_at(dart, self.source(after));
            }
            Corner::Alone { vertex, .. } => {
                self.link(dart ^ 1, dart);
                self.start_at(dart, vertex);
            }
        }
    }

    fn detach(&mut self, dart: u32) {
        let (Dart { previous_in_face, face, source, .. }, after) =
            (self.darts[dart as usize], self.next_in_face(dart ^ 1));
        if after == dart {
            self.node_darts[source as usize] = NONE;
        } else {
            self.link(previous_in_face, after);
            self.node_darts[source as usize] = after;
            self.face_darts[face as usize] = after;
        }
    }

    fn link(&mut self, dart: u32, next_in_face: u32) {
        self.darts[dart as usize].next_in_face = next_in_face;
        self.darts[next_in_face as usize].previous_in_face = dart;
    }

    fn start_at(&mut self, dart: u32, node: u32) {
        self.darts[dart as usize].source = node;
        self.node_darts[node as usize] = dart;
    }

    fn new_segment(&mut self, darts: [Dart; 2]) -> u32 {
        let Some(dart) = self.free_segments.pop() else {
            self.darts.extend(darts);
            return self.darts.len() as u32 - 2;
        };
        self.darts[dart as usize..][..2].copy_from_slice(&darts);
        dart
    }

    fn new_face(&mut self, dart: u32) {
        let face = self.free_faces.pop().unwrap_or_else(|| {
            self.face_darts.push(NONE);
            self.face_darts.len() as u32 - 1
        });
        self.face_darts[face as usize] = dart;
        self.relabel(dart, face);
    }

    fn relabel(&mut self, first: u32, face: u32) {
        let mut dart = first;
        loop {
            self.darts[dart as usize].face = face;
            dart = self.next_in_face(dart);
            if dart == first {
                return;
            }
        }
    }

    /// `dart` or its reverse, whichever has the shorter way round its face.
    fn smaller_side(&self, dart: u32) -> u32 {
        let (mut left, mut right) = (self.next_in_face(dart), self.next_in_face(dart ^ 1));
        while left != dart && right != dart ^ 1 {
            (left, right) = (self.next_in_face(left), self.next_in_face(right));
        }
        dart ^ u32::from(left != dart)
    }
}
