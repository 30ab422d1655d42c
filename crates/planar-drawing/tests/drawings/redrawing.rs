//! Drawings that follow a previous one, and layouts under a limit.

use planar_drawing::{Drawer, Error, Layout, PlaneMap, Svg, layout};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};
use rand::Rng;

use crate::grid;
use crate::picture::Picture;

type Positions = Vec<Option<(f64, f64)>>;

fn positions(layout: &Layout) -> Positions {
    layout.coordinates().map(Some).collect()
}

fn fresh(graph: &Graph) -> Positions {
    positions(&layout(graph.vertex_count, &graph.edges).unwrap())
}

#[track_caller]
fn checked(name: &str, drawer: Drawer, Graph { vertex_count, edges }: &Graph) -> Positions {
    let layout = drawer.layout(*vertex_count, edges).unwrap();
    assert_eq!(
        Picture::of(&Svg::new(&layout, edges)).check(*vertex_count, edges),
        Ok(()),
        "{name}"
    );
    positions(&layout)
}

fn moved(before: &Positions, after: &Positions) -> usize {
    before.iter().zip(after).filter(|(before, after)| before != after).count()
}

fn width(positions: &Positions) -> f64 {
    let span = |axis: fn(&(f64, f64)) -> f64| {
        let values = positions.iter().flatten().map(axis);
        values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
    };
    span(|at| at.0).max(span(|at| at.1))
}

/// The least distance from a vertex to another's edge, in widths of the picture.
fn clearance(positions: &Positions, edges: &[(usize, usize)]) -> f64 {
    let at = |vertex: usize| positions[vertex].unwrap();
    let gaps = edges.iter().flat_map(|&(u, v)| {
        (0..positions.len()).filter(move |&w| w != u && w != v).map(move |w| {
            let [(x, y), (dx, dy)] = [w, v].map(|end| (at(end).0 - at(u).0, at(end).1 - at(u).1));
            let along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
            (x - along * dx).hypot(y - along * dy)
        })
    });
    gaps.fold(f64::MAX, f64::min) / width(positions)
}

#[test]
fn a_clear_drawing_stays_exactly_as_it_is() {
    let rng = &mut rng(1);
    for graph in [
        graphs::road_like(150, rng),
        graphs::random_triangulation(70, rng),
        graphs::star(20),
        graphs::path(9),
    ] {
        let odd_units = |at: Option<(f64, f64)>| at.map(|(x, y)| (x / 7e5 - 3.0, y / -7e5));
        let before: Positions = fresh(&graph).into_iter().map(odd_units).collect();
        assert_eq!(checked("clear", Drawer::new().previous(&before), &graph), before);
    }
}

#[test]
fn a_leaf_that_must_change_its_face_leaves_the_rest_in_place() {
    let mut graph = grid(9);
    let mut before: Positions =
        (0..81).map(|v| Some((f64::from(v % 9), f64::from(v / 9)))).collect();
    before.push(Some((4.4, 4.4)));
    graph.vertex_count += 1;
    graph.edges.extend([(40, 81), (81, 30)]);
    let after = checked("leaf", Drawer::new().previous(&before), &graph);
    // The vertex that it hangs from may give way a little.
    assert!((0..81).all(|vertex| vertex == 40 || after[vertex] == before[vertex]));
}

#[test]
fn many_edits_move_little_and_leave_the_picture_clear() {
    let (seed, mut graph, mut total) = (2, grid(6), 0);
    let (rng, first) = (&mut rng(seed), fresh(&graph));
    let mut before = first.clone();
    for _ in 0..60 {
        graph.edges.swap_remove(rng.random_range(0..graph.edges.len()));
        loop {
            graph.edges.push((rng.random_range(0..36), rng.random_range(0..36)));
            let (u, v) = graph.edges[graph.edges.len() - 1];
            if u != v && u.abs_diff(v) < 14 && is_planar(36, &graph.edges) {
                break;
            }
            graph.edges.pop();
        }
        let after = checked(&format!("seed {seed}"), Drawer::new().previous(&before), &graph);
        assert!(clearance(&after, &graph.edges) > 0.005, "seed {seed}");
        total += moved(&before, &after);
        before = after;
    }
    assert!(total < 60 * 36 / 4, "seed {seed}: {total}");
    assert!((0.8..1.25).contains(&(width(&before) / width(&first))), "seed {seed}");
}

#[test]
fn any_previous_positions_give_a_drawing() {
    for seed in 0..48 {
        let rng = &mut rng(seed);
        let size = rng.random_range(3..24);
        let mut graph = graphs::random_triangulation(size, rng).shuffled(rng);
        let before = fresh(&graph);
        let density = rng.random_range(0.1..1.2);
        graph.edges.retain(|_| rng.random::<f64>() < density);
        let position = |at: Option<(f64, f64)>| match seed % 8 {
            0 => Some((rng.random(), rng.random())),
            1 => Some((f64::from(rng.random_range(0..3)), f64::from(rng.random_range(0..3)))),
            2 => Some((f64::from(rng.random_range(0..40)), 5.0)),
            3 => Some((-2.0, 1e9)),
            4 => at.filter(|_| rng.random_bool(0.2)),
            5 => at.filter(|_| rng.random_bool(0.8)),
            _ => at.map(|(x, y)| if rng.random_bool(0.2) { (y, x) } else { (x, y) }),
        };
        let before: Positions = before.into_iter().map(position).collect();
        let outside: Vec<_> =
            graph.edges.iter().take(seed as usize % 3 / 2).flat_map(|&(u, v)| [u, v]).collect();
        let drawer = Drawer::new().previous(&before).outside(&outside);
        let after = checked(&format!("seed {seed}"), drawer, &graph);
        assert!(clearance(&after, &graph.edges) > 0.002, "seed {seed}");
    }
}

#[test]
fn a_map_keeps_its_embedding_and_gets_the_outer_face_that_is_asked_for() {
    let k4 = graphs::complete(4);
    let map = PlaneMap::new(4, &k4.edges).unwrap();
    let before = positions(&map.layout());
    let mirrored: Positions = before.iter().map(|at| at.map(|(x, y)| (-x, y))).collect();
    let redrawn = |before, outside| {
        positions(&Drawer::new().previous(before).outside(outside).layout_map(&map).unwrap())
    };
    assert_eq!(redrawn(&before, &[]), before);
    assert_ne!(redrawn(&mirrored, &[]), mirrored);
    for (outside, inner) in [(&[1, 2, 3], 0), (&[0, 2, 3], 1), (&[0, 1, 3], 2), (&[0, 1, 2], 3)] {
        let plain = checked("K4", Drawer::new().previous(&before).outside(outside), &k4);
        for after in [redrawn(&before, outside), plain] {
            let xs: Vec<_> = after.iter().flatten().map(|at| at.0).collect();
            assert!(xs.iter().any(|&x| x < xs[inner]) && xs.iter().any(|&x| x > xs[inner]));
        }
    }
}

#[test]
fn fixed_vertices_stay_or_the_call_says_so() {
    for seed in 0..12 {
        let rng = &mut rng(seed);
        let mut graph = graphs::random_triangulation(20, rng);
        graph.edges.retain(|_| rng.random_bool(0.7));
        let mut before = fresh(&graph);
        before.swap(0, 19);
        let fixed: Vec<_> = (1..19).filter(|_| rng.random_bool(0.3)).collect();
        let after =
            checked(&format!("seed {seed}"), Drawer::new().previous(&before).fixed(&fixed), &graph);
        assert!(fixed.iter().all(|&vertex| after[vertex] == before[vertex]), "seed {seed}");
    }
    let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(Some);
    let refusal = |before, fixed, size| {
        Drawer::new()
            .previous(before)
            .fixed(fixed)
            .layout(size, &graphs::complete(size).edges)
            .unwrap_err()
    };
    assert_eq!(refusal(&square, &[0, 1, 2, 3], 4), Error::FixedVertices);
    assert!(matches!(refusal(&square, &[], 3), Error::PositionCount { .. }));
    assert!(matches!(refusal(&[None], &[0], 1), Error::BadPosition { vertex: 0, .. }));
    assert!(matches!(refusal(&[Some((f64::NAN, 0.0))], &[], 1), Error::BadPosition { .. }));
    assert_eq!(refusal(&[Some((0.0, 0.0)); 5], &[], 5), Error::NotPlanar);
}

#[test]
fn fixed_vertices_that_are_close_together_move_no_others() {
    let mut before: Positions =
        (0..100).map(|v| Some((f64::from(v % 10), f64::from(v / 10)))).collect();
    before[0] = Some((0.999, 0.0));
    let graph = Graph {
        vertex_count: 100,
        edges: (1..100).filter(|v| v % 10 > 0).map(|v| (v - 1, v)).collect(),
    };
    let (fixed, mut done) = (Vec::from_iter(0..50), 0.0);
    let drawer = Drawer::new().previous(&before).fixed(&fixed).on_progress(|now| {
        done = now.done;
        0.0
    });
    let after = positions(&drawer.layout(100, &graph.edges).unwrap());
    assert_eq!(moved(&before, &after), 0);
    assert!(done <= 0.3, "a fresh layout was tried");
}

#[test]
fn a_layout_that_is_stopped_ends_early_and_has_no_crossing() {
    let reports = |spent: f64| {
        let mut reports = Vec::new();
        let drawer = Drawer::new().on_progress(|progress| {
            reports.push(progress.done);
            spent
        });
        checked("stopped", drawer, &grid(25));
        assert!(reports.is_sorted());
        reports.len()
    };
    assert!(5 * reports(1.0) < reports(0.0));
}
