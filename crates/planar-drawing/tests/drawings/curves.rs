//! Drawings with crossings, which are counted in the geometry of the file.

use planar_drawing::{CurvedLayout, Error, Svg, layout};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
use rand::Rng;

use crate::picture::{Picture, Point};

type Spot = (f64, f64);

fn minus(a: Spot, b: Spot) -> Spot {
    (a.0 - b.0, a.1 - b.1)
}

fn cross(a: Spot, b: Spot) -> f64 {
    a.0 * b.1 - a.1 * b.0
}

/// In degrees, from 0 to 180.
fn angle(a: Spot, b: Spot) -> f64 {
    cross(a, b).atan2(a.0 * b.0 + a.1 * b.1).abs().to_degrees()
}

/// Two lines cross.
struct Meeting {
    /// Each line, and how many of its segments come before the point.
    places: [(usize, f64); 2],
    spot: Spot,
    /// From 0 to 90 degrees.
    angle: f64,
}

fn meetings(lines: &[Vec<Spot>]) -> Vec<Meeting> {
    let mut segments = Vec::new();
    for (line, spots) in lines.iter().enumerate() {
        let numbered = (0..).zip(spots.windows(2));
        segments.extend(numbered.map(|(place, two)| (line, f64::from(place), two[0], two[1])));
    }
    let left = |segment: &(_, _, Spot, Spot)| segment.2.0.min(segment.3.0);
    segments.sort_by(|a, b| left(a).total_cmp(&left(b)));
    let mut found = Vec::new();
    for (index, &(line, place, a, b)) in segments.iter().enumerate() {
        let level = segments[index + 1..].iter().take_while(|other| left(other) <= a.0.max(b.0));
        for &(other, other_place, c, d) in level {
            let is_end = |line: usize, spot| {
                [0, lines[line].len() - 1].map(|end| lines[line][end]).contains(&spot)
            };
            if [a, b]
                .iter()
                .any(|&spot| (spot == c || spot == d) && (line == other || is_end(line, spot)))
            {
                continue;
            }
            // A point on a line counts as just off it, the same way for both of its segments.
            let nudge = |(x, y): Spot, line| (x + 1e-7 * line as f64, y + 1.7e-7 * line as f64);
            let (a, b, c, d) = (nudge(a, line), nudge(b, line), nudge(c, other), nudge(d, other));
            let (ab, cd, ac) = (minus(b, a), minus(d, c), minus(c, a));
            let (s, t) = (cross(ac, cd) / cross(ab, cd), cross(ac, ab) / cross(ab, cd));
            if (0.0..1.0).contains(&s) && (0.0..1.0).contains(&t) {
                found.push(Meeting {
                    places: [(line, place + s), (other, other_place + t)],
                    spot: (a.0 + s * ab.0, a.1 + s * ab.1),
                    angle: 90.0 - (90.0 - angle(ab, cd)).abs(),
                });
            }
        }
    }
    found
}

/// The numbers of the meetings on each line, in order.
fn routes_of(line_count: usize, meetings: &[Meeting]) -> Vec<Vec<usize>> {
    let mut passes: Vec<_> = meetings
        .iter()
        .zip(0..)
        .flat_map(|(meeting, number)| meeting.places.map(|place| (place, number)))
        .collect();
    passes.sort_by(|a, b| a.partial_cmp(b).unwrap());
    let mut routes = vec![Vec::new(); line_count];
    passes.into_iter().for_each(|((line, _), number)| routes[line].push(number));
    routes
}

/// The routes of a drawing with vertices at random, and `bends` random bends in each edge.
fn scribble(graph: &Graph, bends: usize, rng: &mut impl Rng) -> Vec<Vec<usize>> {
    let mut spot = || (rng.random_range(0.0..1e3), rng.random_range(0.0..1e3));
    let spots: Vec<Spot> = (0..graph.vertex_count).map(|_| spot()).collect();
    let mut line = |&(u, v): &(usize, usize)| {
        let bends = (0..if u == v { 2 * bends } else { bends }).map(|_| spot());
        [spots[u]].into_iter().chain(bends).chain([spots[v]]).collect()
    };
    routes_of(graph.edges.len(), &meetings(&Vec::from_iter(graph.edges.iter().map(&mut line))))
}

fn in_pixels((x, y): Point) -> Spot {
    (x as f64 / 1e6, y as f64 / 1e6)
}

fn on_page((x, y): (i64, i64)) -> Spot {
    (x as f64 / 1e4, y as f64 / 1e4)
}

fn sample(curve: &[Spot]) -> Vec<Spot> {
    let mut spots = vec![curve[0]];
    for link in curve.windows(3).step_by(2) {
        let [a, b, c] = [link[0], link[1], link[2]];
        for t in (1..12).map(|step| f64::from(step) / 12.0) {
            let mix = |a, b, c| (1.0 - t) * (1.0 - t) * a + 2.0 * t * (1.0 - t) * b + t * t * c;
            spots.push((mix(a.0, b.0, c.0), mix(a.1, b.1, c.1)));
        }
        spots.push(c);
    }
    spots
}

/// Checks the file and the polylines, and returns the narrowest angle of a crossing.
fn check(name: &str, graph: &Graph, routes: &[Vec<usize>], layout: &CurvedLayout) -> f64 {
    let picture = Picture::of(&Svg::curved(layout).labels(0..graph.vertex_count));
    assert_eq!(
        (picture.discs.len(), picture.paths.len()),
        (graph.vertex_count, routes.len()),
        "{name}"
    );
    assert!(picture.lines.is_empty() && picture.counts.is_empty(), "{name}");
    let discs: Vec<Spot> = picture.discs.iter().map(|disc| in_pixels(disc.0)).collect();
    assert!(layout.positions().map(on_page).eq(discs.iter().copied()), "{name}");

    let mut lines = Vec::new();
    for ((path, curve), &(u, v)) in picture.paths.iter().zip(layout.curves()).zip(&graph.edges) {
        let path: Vec<Spot> = path.iter().copied().map(in_pixels).collect();
        assert!(curve.into_iter().map(on_page).eq(path.iter().copied()), "{name}");
        assert_eq!((path[0], path[path.len() - 1]), (discs[u], discs[v]), "{name}");
        for joint in path[1..].windows(3).step_by(2) {
            assert!(
                angle(minus(joint[1], joint[0]), minus(joint[2], joint[1])) < 1.0,
                "{name}: a kink"
            );
        }
        let line = sample(&path);
        for (vertex, disc) in picture.discs.iter().enumerate().filter(|&(w, _)| w != u && w != v) {
            let distance = |&spot| minus(spot, discs[vertex]).0.hypot(minus(spot, discs[vertex]).1);
            assert!(
                line.iter().all(|spot| distance(spot) > disc.1 as f64 / 1e6),
                "{name}: a touch"
            );
        }
        let [x, y, width, height] = [0, 1, 2, 3].map(|index| picture.view[index] as f64 / 1e6);
        let in_view =
            |spot: &Spot| (x..x + width).contains(&spot.0) && (y..y + height).contains(&spot.1);
        assert!(line.iter().all(in_view), "{name}");
        lines.push(line);
    }

    let polylines =
        layout.polylines().map(|line| line.into_iter().map(on_page).collect()).collect();
    let crossings: Vec<Spot> = layout.crossings().map(on_page).collect();
    let mut narrowest: f64 = 90.0;
    for lines in [lines, polylines] {
        let found = meetings(&lines);
        assert_eq!(found.len(), crossings.len(), "{name}");
        for (route, wanted) in routes_of(lines.len(), &found).iter().zip(routes) {
            assert_eq!(route.len(), wanted.len(), "{name}");
            for (&meeting, &crossing) in route.iter().zip(wanted) {
                let (x, y) = minus(found[meeting].spot, crossings[crossing]);
                assert!(x.hypot(y) < 2.0, "{name}: crossing {crossing} is elsewhere");
                narrowest = narrowest.min(found[meeting].angle);
            }
        }
    }
    narrowest
}

fn draw(name: &str, graph: &Graph, routes: &[Vec<usize>]) -> f64 {
    check(
        name,
        graph,
        routes,
        &CurvedLayout::new(graph.vertex_count, &graph.edges, routes).unwrap(),
    )
}

/// Routes in which the edges of each of `pairs` cross, and no edge is in two.
fn pairing(graph: &Graph, pairs: &[[(usize, usize); 2]]) -> Vec<Vec<usize>> {
    let route = |&(u, v): &(usize, usize)| {
        Vec::from_iter(pairs.iter().position(|pair| pair.contains(&(u.min(v), u.max(v)))))
    };
    graph.edges.iter().map(route).collect()
}

#[test]
fn k6_has_three_wide_crossings() {
    let k6 = graphs::complete(6);
    let routes = pairing(&k6, &[[(0, 4), (1, 3)], [(1, 5), (2, 4)], [(0, 5), (2, 3)]]);
    assert!(draw("K6", &k6, &routes) > 45.0);
}

#[test]
fn edges_that_can_be_straight_are() {
    let edges = (0..3).flat_map(|u| (3..6).map(move |v| (u, v))).collect();
    let k33 = Graph { vertex_count: 6, edges };
    let layout = CurvedLayout::new(6, &k33.edges, &pairing(&k33, &[[(0, 3), (1, 4)]])).unwrap();
    assert!(layout.polylines().all(|line| line.len() == 2));
}

#[test]
fn complete_graphs_cross_just_as_told() {
    for seed in 5..10 {
        let graph = graphs::complete(seed as usize);
        let name = format!("seed {seed}");
        assert!(draw(&name, &graph, &scribble(&graph, 0, &mut rng(seed))) > 30.0, "{name}");
    }
}

/// These have crossings that could be undone, so a wrong embedding would have edges that only touch.
#[test]
fn tangled_multigraphs_cross_just_as_told() {
    for seed in 0..16 {
        let rng = &mut rng(seed);
        let graph = graphs::random(rng.random_range(1..9), rng.random_range(0..8), rng);
        let name = format!("seed {seed}");
        assert!(draw(&name, &graph, &scribble(&graph, 1, rng)) > 25.0, "{name}");
    }
}

#[test]
fn nothing_enters_a_box_and_the_crossings_stay() {
    for seed in 0..12 {
        println!("seed {seed}");
        let rng = &mut rng(seed);
        let graph = graphs::random(rng.random_range(1..10), rng.random_range(0..9), rng);
        let routes = scribble(&graph, 1, rng);
        let mut size = |most: f64| (rng.random_range(0.0..most), rng.random_range(0.0..most / 3.0));
        let sizes: Vec<_> =
            (0..graph.vertex_count).map(|v| size([600.0, 90.0][v.min(1)])).collect();
        let labels: Vec<_> =
            (0..graph.edges.len()).map(|e| (e % 3 == 0).then(|| size(80.0))).collect();
        // With no time for the forces, the enlargement alone must keep the promise.
        let drawer = planar_drawing::Drawer::new().on_progress(|_| (seed % 2) as f64);
        let layout = drawer.boxes(&sizes, &graph.edges, &routes, &labels).unwrap();

        let lines: Vec<_> = layout.curves.iter().map(|curve| sample(curve)).collect();
        let counts = |routes: &[Vec<usize>]| Vec::from_iter(routes.iter().map(Vec::len));
        assert_eq!(counts(&routes_of(lines.len(), &meetings(&lines))), counts(&routes));
        assert!(layout.labels.iter().map(Option::is_some).eq(labels.iter().map(Option::is_some)));
        for (vertex, (&middle, size)) in layout.positions.iter().zip(&sizes).enumerate() {
            let is_clear = |spot: Spot, (width, height): Spot| {
                let (x, y) = minus(spot, middle);
                x.abs() > (size.0 + width) / 2.0 + 10.0 || y.abs() > (size.1 + height) / 2.0 + 10.0
            };
            assert!((0..vertex).all(|other| is_clear(layout.positions[other], sizes[other])));
            for (&(u, v), line) in graph.edges.iter().zip(&lines) {
                let mut clear = line.iter().map(|&spot| is_clear(spot, (0.0, 0.0)));
                assert!(if u == vertex || v == vertex {
                    clear.any(|it| it)
                } else {
                    clear.all(|it| it)
                });
            }
        }
    }
}

#[test]
fn the_boxes_round_a_hub_take_little_more_room_than_they_need() {
    // Side by side in a ring, the leaves of the star would be about 150,000 across.
    for graph in [graphs::star(5_000), graphs::complete_bipartite(2, 300)] {
        let (sizes, routes) = (vec![(80.0, 36.0); graph.vertex_count], vec![[]; graph.edges.len()]);
        let layout =
            planar_drawing::Drawer::new().boxes(&sizes, &graph.edges, &routes, &[]).unwrap();
        let side = layout.positions.iter().map(|&(x, y)| x.max(y)).fold(0.0, f64::max);
        assert!(side < 400_000.0, "{} vertices: {side}", graph.vertex_count);
    }
}

#[test]
fn a_box_has_a_finite_size() {
    let draw = |size| planar_drawing::Drawer::new().boxes(&[size], &[(0, 0)], &[[]], &[]);
    assert!(draw((0.0, 0.0)).is_ok() && draw((1e100, 1.0)).is_ok());
    assert_eq!(
        [(f64::NAN, 1.0), (1.0, -1.0)].map(draw),
        [Err(Error::BadSize), Err(Error::BadSize)]
    );
}

#[test]
fn each_loop_and_parallel_edge_has_its_own_curve() {
    let edges = [[(0, 1); 9].as_slice(), &[(1, 1); 7], &[(2, 2), (3, 4), (4, 3), (6, 7)]].concat();
    let graph = Graph { vertex_count: 8, edges };
    let routes = vec![Vec::new(); graph.edges.len()];
    let layout = CurvedLayout::new(8, &graph.edges, &routes).unwrap();
    check("bundles", &graph, &routes, &layout);
    assert_eq!(layout.curves().collect::<std::collections::BTreeSet<_>>().len(), routes.len());
}

#[test]
fn the_vertices_named_are_outside() {
    let k5 = graphs::complete(5);
    let routes = pairing(&k5, &[[(0, 1), (2, 3)]]);
    for outside in [[4, 0, 2], [4, 1, 3]] {
        let layout = CurvedLayout::with_outside(5, &k5.edges, &routes, &outside).unwrap();
        check("K5", &k5, &routes, &layout);
        // Nothing reaches further than the three edges between them.
        let is_rim = |(u, v)| outside.contains(&u) && outside.contains(&v);
        let spots = layout
            .polylines()
            .zip(&k5.edges)
            .flat_map(|(line, &edge)| line.into_iter().map(move |(x, y)| (x, y, is_rim(edge))));
        let spots: Vec<_> = spots.collect();
        for (across, down) in [(1, 0), (0, 1), (-1, 0), (0, -1)] {
            assert!(
                spots
                    .iter()
                    .map(|&(x, y, is_rim)| (across * x + down * y, is_rim))
                    .max()
                    .unwrap()
                    .1
            );
        }
    }
    assert_eq!(
        CurvedLayout::with_outside(5, &k5.edges, &routes, &[0, 1, 2]),
        Err(Error::NoCommonFace)
    );
}

#[test]
fn bad_routes_are_refused() {
    let k5 = graphs::complete(5);
    let refusal = |routes: &[Vec<usize>]| CurvedLayout::new(5, &k5.edges, routes).unwrap_err();
    let mut routes = pairing(&k5, &[]);
    assert!(matches!(refusal(&routes[1..]), Error::RouteCount { routes: 9, edges: 10, .. }));
    assert_eq!(refusal(&routes), Error::ImpossibleRoutes);
    for (route, count) in [(vec![0], 1), (vec![0; 3], 3), (vec![usize::MAX; 2], 0)] {
        routes[0] = route;
        assert!(
            matches!(refusal(&routes), Error::UnpairedCrossing { crossing: 0, passes, .. } if passes == count)
        );
    }
    // Two closed curves can touch once, but not cross once.
    assert_eq!(CurvedLayout::new(2, &[(0, 0), (1, 1)], &[[0], [0]]), Err(Error::ImpossibleRoutes));
    assert_eq!(CurvedLayout::new(1, &[(0, 1)], &[[0; 0]]).err(), layout(1, &[(0, 1)]).err());
    assert!(matches!(
        CurvedLayout::with_outside(1, &[(0, 0)], &[[0, 0]], &[1]),
        Err(Error::NoSuchVertex { vertex: 1, .. })
    ));
}

#[test]
fn loops_stay_open() {
    for count in 1..8 {
        let edges = [vec![(0, 0); count], vec![(0, 1); 5], vec![(1, 1); 5]].concat();
        let layout = CurvedLayout::new(2, &edges, &vec![[0; 0]; edges.len()]).unwrap();
        for line in layout.polylines().filter(|line| line[0] == line[line.len() - 1]) {
            // A closed line that always turns the same way, and once round in all, does not cross itself.
            let ways: Vec<_> = line
                .windows(2)
                .map(|two| ((two[1].1 - two[0].1) as f64).atan2((two[1].0 - two[0].0) as f64))
                .collect();
            let turns = ways
                .iter()
                .zip(ways.iter().cycle().skip(1))
                .map(|(a, b)| (b - a).sin().atan2((b - a).cos()));
            assert!(turns.map(f64::abs).sum::<f64>() < 6.4, "{count} loops");
        }
    }
}
