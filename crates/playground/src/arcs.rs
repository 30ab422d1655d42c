//! The ways of the dashed edges. The library works them out when it writes a picture, so they are read from that.

use dynamic_planarity::drawing::{Layout, Svg};
use rustc_hash::FxHashMap;

type Point = (f64, f64);

/// The straight pieces that stand for one quadratic curve.
const PIECES: u32 = 24;

/// For each of the `dashed` edges, points from its first end to its second, in the layout's own steps. A loop has none.
pub(crate) fn arcs(
    layout: &Layout,
    solid: &[(usize, usize)],
    dashed: &[(usize, usize)],
) -> Vec<Vec<Point>> {
    if dashed.is_empty() {
        return Vec::new();
    }
    let mut file = Vec::new();
    Svg::new(layout, solid).left_out(dashed).write_to(&mut file).expect("the ends are vertices");
    let file = String::from_utf8_lossy(&file);
    let group = file.split("<g ").find(|group| group.starts_with(r#"class="left-out""#));
    let paths = group.unwrap_or_default().split(r#" d=""#).skip(1);

    let mut by_ends = FxHashMap::default();
    for mut line in paths.filter_map(|path| polyline(path.split('"').next()?)) {
        let [first, last] = [line[0], line[line.len() - 1]].map(|(x, y)| (x as i64, y as i64));
        by_ends.insert((first, last), line.clone());
        line.reverse();
        by_ends.insert((last, first), line);
    }
    let arc = |&(u, v)| by_ends.get(&(layout.position(u)?, layout.position(v)?)).cloned();
    dashed.iter().map(|ends| arc(ends).unwrap_or_default()).collect()
}

/// The points of path data that is made of straight lines, or is one quadratic curve.
fn polyline(data: &str) -> Option<Vec<Point>> {
    let steps =
        |text: &str| Some((text.parse::<f64>().ok()? * Svg::STEPS_PER_PIXEL as f64).round());
    let numbers: Vec<f64> =
        data.split(['M', 'L', 'Q', ' ']).skip(1).map(steps).collect::<Option<_>>()?;
    let points: Vec<Point> = numbers.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();
    let (&[from, control, to], true) = (&points[..], data.contains('Q')) else {
        return Some(points);
    };
    let at = |piece| {
        let share = f64::from(piece) / f64::from(PIECES);
        let axis =
            |a: f64, b: f64, c: f64| a + share * (2.0 * (1.0 - share) * (b - a) + share * (c - a));
        (axis(from.0, control.0, to.0), axis(from.1, control.1, to.1))
    };
    Some((0..=PIECES).map(at).collect())
}
