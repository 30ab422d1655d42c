//! Tells groups of vertices apart by colour, and beyond eight groups by a ring or a dark rim as well.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::text::pixels;

/// The palette of Okabe and Ito, "Color Universal Design", whose colours stay distinct in colour blindness.
const COLOURS: [&str; 8] =
    ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#000000"];

/// The most groups that have a mark of their own. The last colour has no dark rim, being black.
const MARKS: usize = 3 * COLOURS.len() - 1;

/// The number of a mark. Any from [`MARKS`] up is grey.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize);

impl Mark {
    /// The attributes of a circle that has this mark and reaches as far as `radius`.
    pub(super) fn attributes(self, radius: f64) -> String {
        let colour = COLOURS[self.0 % COLOURS.len()];
        let (fill, rim, share) = match self.0 / COLOURS.len() {
            _ if self.0 >= MARKS => ("#c8c8c8", "#c8c8c8", 0.2),
            0 => (colour, colour, 0.2),
            1 => ("#fff", colour, 0.5),
            _ => (colour, "#000", 0.35),
        };
        let (radius, width) = (pixels(radius * (1.0 - share / 2.0)), pixels(radius * share));
        format!(r#"r="{radius}" fill="{fill}" stroke="{rim}" stroke-width="{width}""#)
    }
}

pub(super) struct Groups {
    /// One for each vertex.
    pub(super) marks: Vec<Mark>,
    pub(super) legend: Vec<(Mark, String)>,
}

impl Groups {
    /// Where there are too many groups, the largest get the marks. Marks go in the order of the names, so that a group
    /// keeps its colour from one picture to the next.
    pub(super) fn new(names: &[Option<String>]) -> Self {
        let mut sizes = FxHashMap::<&str, usize>::default();
        names.iter().flatten().for_each(|name| *sizes.entry(name).or_default() += 1);
        // Whole numbers come first, by value.
        let order = |name| (str::parse(name).unwrap_or(i64::MAX), name);
        let mut groups: Vec<_> =
            sizes.iter().map(|(&name, &size)| (Reverse(size), order(name))).collect();
        groups.sort_unstable();
        let unmarked = groups.drain(MARKS.min(groups.len())..).count();
        groups.iter_mut().for_each(|group| group.0 = Reverse(0));
        groups.sort_unstable();

        let marked =
            groups.iter().enumerate().map(|(number, &(_, (_, name)))| (name, Mark(number)));
        let by_name: FxHashMap<_, _> = marked.clone().collect();
        let mut legend: Vec<_> = marked.map(|(name, mark)| (mark, name.to_owned())).collect();
        let rest = match (unmarked, names.contains(&None)) {
            (0, false) => None,
            (0, true) => Some("no group".to_owned()),
            (_, false) => Some(format!("other groups ({unmarked})")),
            (_, true) => Some(format!("other groups ({unmarked}), or none")),
        };
        legend.extend(rest.map(|text| (Mark(MARKS), text)));
        let mark =
            |name: &Option<String>| name.as_deref().and_then(|name| by_name.get(name).copied());
        Self { marks: names.iter().map(|name| mark(name).unwrap_or(Mark(MARKS))).collect(), legend }
    }
}
