//! Draws graphs, and checks the files that result.

mod curves;
mod maps;
mod picture;
mod positions;
mod redrawing;

use std::io::ErrorKind;

use picture::Picture;
use planar_drawing::{Error, MAX_VERTICES, Svg, layout};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};
use rand::Rng;

fn draw(name: &str, Graph { vertex_count, edges }: &Graph) -> Picture {
    let picture = Picture::of(&Svg::new(&layout(*vertex_count, edges).unwrap(), edges));
    assert_eq!(picture.check(*vertex_count, edges), Ok(()), "{name}");
    picture
}

fn grid(side: usize) -> Graph {
    let edges = (0..side).flat_map(|line| {
        (1..side).flat_map(move |at| {
            [(line * side + at - 1, line * side + at), ((at - 1) * side + line, at * side + line)]
        })
    });
    Graph { vertex_count: side * side, edges: edges.collect() }
}

#[test]
fn every_graph_of_up_to_four_vertices() {
    for vertex_count in 0..=4 {
        let pairs = graphs::complete(vertex_count).edges;
        for subset in 0..1 << pairs.len() {
            let edges = (0..)
                .zip(&pairs)
                .filter(|(bit, _)| subset >> bit & 1 == 1)
                .map(|(_, &edge)| edge)
                .collect();
            draw(&format!("subset {subset} of K{vertex_count}"), &Graph { vertex_count, edges });
        }
    }
}

#[test]
fn families() {
    let seed = 1;
    let rng = &mut rng(seed);
    let families = [
        ("path", graphs::path(40)),
        ("cycle", graphs::cycle(40)),
        ("star", graphs::star(60)),
        ("ladder", graphs::ladder(20)),
        ("blocks", graphs::many_blocks(12)),
        ("paths", graphs::many_paths(20)),
        ("triangulation", graphs::random_triangulation(80, rng)),
        ("nests", graphs::nested(80, rng)),
        ("large nests", graphs::nested(4_500, rng)),
        ("large roads", graphs::road_like(4_500, rng)),
        ("roads", graphs::road_like(400, rng)),
    ];
    // The large ones are most of this crate's testing time.
    std::thread::scope(|scope| {
        for (name, graph) in families {
            let graph = graph.shuffled(rng);
            scope.spawn(move || draw(&format!("{name}, seed {seed}"), &graph));
        }
    });
}

#[test]
fn random_multigraphs() {
    for seed in 0..120 {
        let rng = &mut rng(seed);
        let vertex_count = rng.random_range(1..20);
        let graph = graphs::random(vertex_count, rng.random_range(0..3 * vertex_count), rng);
        if is_planar(vertex_count, &graph.edges) {
            draw(&format!("seed {seed}"), &graph);
        } else {
            assert_eq!(layout(vertex_count, &graph.edges), Err(Error::NotPlanar), "seed {seed}");
        }
    }
}

#[test]
fn bushy_graphs_with_a_few_cycles() {
    for seed in 0..12 {
        let rng = &mut rng(seed);
        let vertex_count = rng.random_range(30..70);
        let mut edges: Vec<_> =
            (1..vertex_count).map(|vertex| (rng.random_range(0..=vertex / 4), vertex)).collect();
        for _ in 0..rng.random_range(0..15) {
            edges.push((rng.random_range(0..vertex_count), rng.random_range(0..vertex_count)));
            if !is_planar(vertex_count, &edges) {
                edges.pop();
            }
        }
        draw(&format!("seed {seed}"), &Graph { vertex_count, edges });
    }
}

#[test]
fn the_checker_finds_faults() {
    let square = graphs::cycle(4).edges;
    let diagonals = [(0, 2), (1, 3)];
    let picture = Picture::of(&Svg::new(&layout(4, &square).unwrap(), &diagonals));
    assert_eq!(picture.check(4, &diagonals).unwrap_err(), "two edges cross");
    assert_eq!(picture.check(4, &square).unwrap_err(), "wrong edges");
    assert!(picture::lies_on((1, 2), [(2, 4), (0, 0)]));
}

#[test]
fn a_grid_is_even_and_upright() {
    let picture = draw("grid", &grid(7));
    let spans = picture.lines.iter().map(|[a, b]| ((a.0 - b.0).abs(), (a.1 - b.1).abs()));
    let (lengths, slants): (Vec<_>, Vec<_>) = spans.map(|(x, y)| (x.max(y), x.min(y))).unzip();
    let shortest = *lengths.iter().min().unwrap();
    assert!(lengths.iter().all(|&length| 2 * length < 3 * shortest));
    assert!(slants.iter().all(|&slant| 5 * slant < shortest));
}

#[test]
fn the_first_vertex_is_towards_the_top_left() {
    for seed in 0..8 {
        let Graph { vertex_count, edges } = grid(4).shuffled(&mut rng(seed));
        let (xs, ys): (Vec<_>, Vec<_>) = layout(vertex_count, &edges).unwrap().positions().unzip();
        for axis in [xs, ys] {
            let (low, high) = (axis.iter().min().unwrap(), axis.iter().max().unwrap());
            assert!(2 * axis[0] <= low + high, "seed {seed}");
        }
    }
}

#[test]
fn a_large_tree_is_spread_out() {
    let edges = (1..4_500).map(|vertex| ((vertex - 1) / 3, vertex)).collect();
    let picture = draw("tree", &Graph { vertex_count: 4_500, edges });
    // With all of it on a screen, every vertex is more than a pixel across.
    let side = picture.view[2].max(picture.view[3]);
    assert!(picture.discs.iter().all(|&(_, radius)| 2 * radius * 1_600 > side));
}

#[test]
fn the_labels_of_a_triangulation_are_legible_and_apart() {
    let seed = 1;
    let Graph { vertex_count, edges } = graphs::random_triangulation(150, &mut rng(seed));
    let layout = layout(vertex_count, &edges).unwrap();
    let picture = Picture::of(&Svg::new(&layout, &edges).labels(10_000..10_150));
    let mut places = picture.label_places;
    for (index, &((x, y), size)) in places.iter().enumerate() {
        // Five digits are under three times as wide as the font is high, and rise from the baseline.
        let apart = |&((other_x, other_y), other_size): &(_, i128)| {
            2 * i128::abs(x - other_x) > 3 * (size + other_size)
                || y - size * 3 / 4 > other_y
                || other_y - other_size * 3 / 4 > y
        };
        assert!(places[..index].iter().all(apart), "seed {seed}");
    }
    // On a screen 1,600 pixels wide, nine in ten are ten pixels or more.
    places.sort_by_key(|&(_, size)| size);
    assert!(places[vertex_count / 10].1 * 160 > picture.view[2], "seed {seed}");
}

#[test]
fn repeats_are_counted_and_change_nothing() {
    let edges = vec![(0, 1), (1, 0), (0, 1), (1, 2), (2, 2), (2, 2), (0, 0)];
    assert_eq!(layout(3, &edges), layout(3, &[(2, 1), (0, 1)]));
    let picture = draw("repeats", &Graph { vertex_count: 3, edges });
    assert_eq!((picture.lines.len(), picture.paths.len()), (2, 2));
    assert_eq!(picture.counts, ["×3", "×2"]);
    assert!(picture.legend.is_empty());
}

#[test]
fn left_out_edges_are_set_apart() {
    let k5 = graphs::complete(5).edges;
    let (layout, left_out) = (layout(5, &k5[1..]).unwrap(), [k5[0], (2, 2)]);
    let picture = Picture::of(&Svg::new(&layout, &k5[1..]).left_out(&left_out));
    assert_eq!(picture.check(5, &k5[1..]), Ok(()));
    assert_eq!(picture.left_out_count, 2);
    assert_eq!(picture.legend, ["2 edges left out of the planar subgraph"]);
}

#[test]
fn each_group_has_its_own_mark_and_a_line_in_the_legend() {
    let layout = layout(60, &[]).unwrap();
    // Groups 0 to 22 have two vertices each, and the other three one.
    let group = |vertex: usize| {
        (vertex < 49).then(|| if vertex == 0 { "<&>".into() } else { (vertex % 26).to_string() })
    };
    let svg = Svg::new(&layout, &[])
        .groups((0..60).map(|vertex| group(if vertex == 26 { 0 } else { vertex })));
    let names = (1..23)
        .map(|name| name.to_string())
        .chain(["<&>", "other groups (3), or none"].map(String::from));
    assert_eq!(Picture::of(&svg).legend, Vec::from_iter(names));

    let mut file = Vec::new();
    svg.write_to(&mut file).unwrap();
    let document = roxmltree::Document::parse(str::from_utf8(&file).unwrap()).unwrap();
    let circles = document.descendants().filter(|node| node.has_tag_name("circle"));
    let marks: Vec<_> = circles.map(|it| (it.attribute("fill"), it.attribute("stroke"))).collect();
    let (legend, vertices) = marks.split_at(24);
    assert_eq!(std::collections::BTreeSet::from_iter(legend).len(), 24);
    assert_eq!(
        [vertices[1], vertices[27], vertices[26], vertices[25], vertices[59]],
        [0, 0, 22, 23, 23].map(|it| legend[it])
    );
    assert!(Svg::new(&layout, &[]).groups([Some(1)]).write_to(std::io::sink()).is_err());
}

#[test]
fn labels_stay_text() {
    let labels =
        ["</text><g/>", "a&amp;b ]]>", "\"é\" '北京' 🙂", "a\tb\r\nc", "", "\0\x1b\u{ffff}"];
    let edges = graphs::path(6).edges;
    let picture = Picture::of(&Svg::new(&layout(6, &edges).unwrap(), &edges).labels(labels));
    assert_eq!(picture.labels[..5], labels[..5]);
    assert_eq!(picture.labels[5], "\u{fffd}".repeat(3));
}

#[test]
fn bad_input_is_an_error_and_writes_nothing() {
    assert_eq!(
        layout(2, &[(0, 1), (2, 0)]),
        Err(Error::EndpointOutOfRange { edge: 1, vertex: 2, vertex_count: 2 })
    );
    assert_eq!(layout(MAX_VERTICES + 1, &[]), Err(Error::TooLarge));

    let layout = layout(2, &[]).unwrap();
    let plain = Svg::new(&layout, &[]);
    for svg in [
        Svg::new(&layout, &[(0, 2)]),
        plain.clone().left_out(&[(2, 0)]),
        plain.clone().labels(["one"]),
    ] {
        let mut file = Vec::new();
        assert_eq!(svg.write_to(&mut file).unwrap_err().kind(), ErrorKind::InvalidInput);
        assert!(file.is_empty());
    }
    assert_eq!(plain.write_to(&mut [0; 10][..]).unwrap_err().kind(), ErrorKind::WriteZero);
}

#[test]
fn dashed_edges_keep_clear_of_other_vertices() {
    let (seed, graph) = (3, grid(12));
    let mut left_out = graphs::random(144, 60, &mut rng(seed)).edges;
    left_out.retain(|(u, v)| u != v);
    let mut file = Vec::new();
    let layout = layout(144, &graph.edges).unwrap();
    Svg::new(&layout, &graph.edges).left_out(&left_out).write_to(&mut file).unwrap();
    let text = String::from_utf8(file).unwrap();
    let document = roxmltree::Document::parse(&text).unwrap();
    let group = |class| {
        let group = document.descendants().find(|node| node.attribute("class") == Some(class));
        group.unwrap().children().filter(roxmltree::Node::is_element)
    };
    let discs: Vec<[f64; 3]> = group("vertices")
        .map(|circle| {
            ["cx", "cy", "r"].map(|name| circle.attribute(name).unwrap().parse().unwrap())
        })
        .collect();
    let mut detours = 0;
    for path in group("left-out").map(|path| path.attribute("d").unwrap()) {
        let numbers: Vec<f64> =
            path.split(['M', 'Q', 'L', ' ', ',']).filter_map(|word| word.parse().ok()).collect();
        let points: Vec<_> = numbers.chunks(2).collect();
        let ends = [points[0], points[points.len() - 1]];
        detours += usize::from(path.contains('L'));
        for link in points.windows(if path.contains('Q') { 3 } else { 2 }) {
            for t in (0..=200).map(|step| f64::from(step) / 200.0) {
                let mix = |a: f64, b: f64| a + (b - a) * t;
                let at = |axis: usize| match link {
                    [a, b, c] => mix(mix(a[axis], b[axis]), mix(b[axis], c[axis])),
                    _ => mix(link[0][axis], link[1][axis]),
                };
                let (x, y) = (at(0), at(1));
                let hidden =
                    discs.iter().find(|disc| (disc[0] - x).hypot(disc[1] - y) < 1.3 * disc[2]);
                assert!(
                    hidden.is_none_or(|disc| ends.contains(&&disc[..2])),
                    "seed {seed}: {path}"
                );
            }
        }
    }
    assert!(detours > 0, "seed {seed}");
}
