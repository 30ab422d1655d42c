//! The highest path through the block that parts w from the root: Boyer and Myrvold's x-y path.
//!
//! ```text
//!        root
//!       /  :  \         It may have a stem up to the root.
//!   from---+---to
//!       \     /
//!        --w--
//! ```

use std::collections::VecDeque;

use super::blocked_block::BlockedBlock;
use super::subgraph::Link;

pub(super) struct XyPath {
    /// The positions of its ends on the rim, before and after w.
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) links: Vec<Link>,
    /// A path to the root from a vertex within the x-y path, or empty.
    pub(super) stem: Vec<Link>,
}

/// Where a vertex lies with respect to the block.
#[derive(Clone, Copy)]
enum Place {
    /// Outside the block, or on a path that has been traced.
    Barred,
    /// Within the rim, and not yet reached.
    Inside,
    /// Reached by this dart from this vertex.
    Reached { parent: u32, dart: u32 },
    /// This far round the rim from the root.
    Rim(u32),
}

/// What a search from one edge off the rim has found.
#[derive(Default)]
struct Contacts {
    /// The highest position beyond w, and a link to it.
    landing: Option<(u32, Link)>,
    to_root: Option<Link>,
}

impl Contacts {
    /// Orders those from one vertex. Of several x-y paths with the same ends, only the highest can have a stem.
    fn height(&self) -> Option<(u32, bool)> {
        self.landing.map(|(position, _)| (position, self.to_root.is_some()))
    }
}

struct Search<'a> {
    block: &'a BlockedBlock<'a>,
    w: u32,
    places: Vec<Place>,
    queue: VecDeque<u32>,
}

impl XyPath {
    /// `w` is a position. There is an x-y path unless the obstruction is minor A or B.
    pub(super) fn over(block: &BlockedBlock<'_>, w: usize) -> Option<Self> {
        let places = places(block);
        let mut search = Search { block, w: w as u32, places, queue: VecDeque::new() };
        // Such paths cannot cross, so the one that starts highest also lands highest.
        (1..w).find_map(|from| {
            let firsts = block.links_from(block.vertex_at(from));
            let highest = firsts.map(|first| search.explore(first)).max_by_key(Contacts::height)?;
            let (to, last) = highest.landing?;
            let links = search.trace(last);
            let stem = highest.to_root.map(|last| search.trace(last)).unwrap_or_default();
            Some(Self { from, to: to as usize, links, stem })
        })
    }
}

fn places(BlockedBlock { forest, addition, top, rim, .. }: &BlockedBlock<'_>) -> Vec<Place> {
    let mut places = vec![Place::Barred; forest.vertices.len()];
    places[*top as usize] = Place::Inside;
    for child in top + 1..places.len() as u32 {
        if addition[child].merged && matches!(places[forest[child].parent as usize], Place::Inside)
        {
            places[child as usize] = Place::Inside;
        }
    }
    for (position, link) in (0..).zip(rim) {
        places[link.ends[0] as usize] = Place::Rim(position);
    }
    places
}

impl Search<'_> {
    /// Searches the interior from a link off the rim.
    fn explore(&mut self, first: Link) -> Contacts {
        let mut contacts = Contacts::default();
        self.follow(first, &mut contacts);
        while let Some(vertex) = self.queue.pop_front() {
            for link in self.block.links_from(vertex) {
                self.follow(link, &mut contacts);
            }
        }
        contacts
    }

    #[inline]
    fn follow(&mut self, link: Link, contacts: &mut Contacts) {
        let Link { ends: [parent, head], dart } = link;
        let highest = contacts.landing.map_or(self.w, |(position, _)| position);
        match self.places[head as usize] {
            Place::Inside => {
                self.places[head as usize] = Place::Reached { parent, dart };
                self.queue.push_back(head);
            }
            Place::Rim(0) => contacts.to_root = contacts.to_root.or(Some(link)),
            Place::Rim(position) if position > highest => contacts.landing = Some((position, link)),
            _ => {}
        }
    }

    /// The way by which the search came to `last`, back to the rim or to a way traced before.
    fn trace(&mut self, last: Link) -> Vec<Link> {
        let (mut links, mut vertex) = (vec![last], last.ends[0]);
        while let Place::Reached { parent, dart } = self.places[vertex as usize] {
            self.places[vertex as usize] = Place::Barred;
            links.push(Link { ends: [parent, vertex], dart });
            vertex = parent;
        }
        links
    }
}
