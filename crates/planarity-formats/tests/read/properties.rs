use std::io::Read;

use planarity_formats::{
    BothWays, Format, GraphReader, Options, TraceReader, read_graph, read_matrix, read_observations,
};
use quickcheck::{Gen, QuickCheck, Testable};

use crate::{Trickle, graph, gzip, names, options, utf16, writers};

/// Set `SEED` to try other cases. They are made in two halves, on a core each.
pub(crate) fn check(cases: u64, size: usize, property: impl Testable + Copy + Send) {
    let seed: u64 = std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap());
    println!("seed {seed}");
    std::thread::scope(|scope| {
        for seed in [seed, !seed] {
            let half = cases.div_ceil(2);
            scope.spawn(move || {
                let generator = Gen::from_size_and_seed(size, seed);
                QuickCheck::new().rng(generator).tests(half).max_tests(half).quickcheck(property);
            });
        }
    });
}

fn edges_within(vertex_count: usize, pairs: &[(u32, u32)]) -> Vec<(usize, usize)> {
    pairs.iter().map(|&(u, v)| (u as usize % vertex_count, v as usize % vertex_count)).collect()
}

/// Distinct labels, full of the characters that mean something in a table.
fn awkward_labels(count: usize, salt: &[u8]) -> Vec<String> {
    const PIECES: [&str; 12] = [",", ";", "\t", " ", "\"", "\n", "#", "|", "é", "東", "<&'", "0.5"];
    let piece = |index: usize| {
        salt.get(index % salt.len().max(1)).map_or("", |&byte| PIECES[usize::from(byte) % 12])
    };
    (0..count)
        .map(|index| format!("x{}{}y{index}", piece(2 * index), piece(2 * index + 1)))
        .collect()
}

#[test]
fn graph6_and_sparse6_round_trip() {
    fn property(size: u8, large: bool, pairs: Vec<(u32, u32)>) {
        let small = 1 + usize::from(size) % 70;
        let sorted = |vertex_count| {
            let mut edges: Vec<_> = edges_within(vertex_count, &pairs)
                .iter()
                .map(|&(u, v)| (u.min(v), u.max(v)))
                .collect();
            edges.sort_by_key(|&(u, v)| (v, u));
            edges
        };
        let vertex_count = if large { small.pow(4) } else { small };
        let read = graph(writers::sparse6(vertex_count, &sorted(vertex_count))).unwrap();
        assert_eq!((read.vertex_count(), read.edges()), (vertex_count, &sorted(vertex_count)[..]));

        let mut simple = sorted(small);
        simple.retain(|(u, v)| u != v);
        simple.dedup();
        let read = graph(writers::graph6(small, &simple)).unwrap();
        assert_eq!((read.vertex_count(), read.edges()), (small, &simple[..]));
    }
    check(2000, 20, property as fn(_, _, _));
}

#[test]
fn pairing_agrees_with_a_naive_model() {
    fn property(size: u16, few: bool, pairs: Vec<(u32, u32)>) {
        let vertex_count = 1 + usize::from(if few { size % 6 } else { size });
        let listed = edges_within(vertex_count, &pairs);
        let (mut expected, mut unpaired) = (Vec::new(), Vec::new());
        for &(u, v) in &listed {
            match unpaired.iter().position(|&other| u != v && other == (v, u)) {
                Some(partner) => drop(unpaired.remove(partner)),
                None => {
                    [&mut expected, &mut unpaired].into_iter().for_each(|list| list.push((u, v)))
                }
            }
        }
        let file = writers::dimacs(vertex_count, &listed);
        assert_eq!(graph(&file).unwrap().edges(), expected);
        assert_eq!(
            read_graph(file.as_bytes(), &options(|o| o.both_ways = BothWays::Keep))
                .unwrap()
                .edges(),
            listed
        );
    }
    check(1000, 60, property as fn(_, _, _));
}

#[test]
fn labelled_graphs_round_trip() {
    fn property(salt: Vec<u8>, pairs: Vec<(u32, u32)>, weight: f64, style: u8) {
        let (labels, edges) = (awkward_labels(12, &salt), edges_within(12, &pairs));
        let read = graph(writers::graphml(&labels, &edges)).unwrap();
        assert_eq!((&names(read.labels()), read.edges()), (&labels, &edges[..]));

        let weight = if weight.is_finite() { weight } else { 0.5 };
        let separator = [",", ";", "\t", " ", "|"][usize::from(style) % 5];
        let row = |&(u, v): &(usize, usize)| {
            [writers::quoted(&labels[u]), writers::quoted(&labels[v]), format!("{weight:.16e}\n")]
                .join(separator)
        };
        let file = ["source", "target", "weight\n"].join(separator)
            + &edges.iter().map(row).collect::<String>();
        let bytes =
            if style < 128 { gzip(file.as_bytes()) } else { utf16(&file, u16::to_be_bytes) };
        let read =
            read_graph(Trickle(&bytes, 7), &options(|o| o.both_ways = BothWays::Keep)).unwrap();
        let found = names(read.labels());
        assert!(
            read.edges()
                .iter()
                .map(|&(u, v)| (&found[u], &found[v]))
                .eq(edges.iter().map(|&(u, v)| (&labels[u], &labels[v])))
        );
        assert_eq!(read.weights().unwrap_or_default(), vec![weight; edges.len()]);
    }
    check(500, 100, property as fn(_, _, _, _));
}

#[test]
fn matrices_round_trip() {
    fn property(salt: Vec<u8>, header: bool, row_labels: bool, numeric: bool, style: u8) {
        let size = 2 + salt.len();
        let entry = |i: usize, j: usize| {
            f64::from(salt.get((i * j + i + j) % size).map_or(7, |&byte| byte)) / 256.0 - 0.499
        };
        let labels = if numeric {
            (0..size).map(|i| (3 * i).to_string()).collect()
        } else {
            awkward_labels(size, &salt)
        };
        let (separator, mark) =
            [(",", "."), (";", ","), ("\t", "."), (" ", "."), ("\t", ",")][usize::from(style) % 5];
        let mut rows = Vec::new();
        if header {
            let corner = row_labels.then_some("").into_iter();
            rows.push(
                corner
                    .chain(labels.iter().map(String::as_str))
                    .map(writers::quoted)
                    .collect::<Vec<_>>(),
            );
        }
        for (i, label) in labels.iter().enumerate() {
            let cells = (0..size).map(|j| entry(i, j).to_string().replace('.', mark));
            rows.push(
                row_labels.then(|| writers::quoted(label)).into_iter().chain(cells).collect(),
            );
        }
        let file: String = rows.iter().map(|row| row.join(separator) + "\n").collect();
        let read = read_matrix(file.as_bytes(), &Options::default()).unwrap();
        let upper: Vec<_> =
            (0..size).flat_map(|i| (i + 1..size).map(move |j| entry(i, j))).collect();
        assert_eq!(read.upper(), upper);
        assert_eq!(read.get(size - 1, size - 2), upper.last().copied());
        assert!(!(header || row_labels) || names(read.labels()) == labels);
    }
    check(400, 90, property as fn(_, _, _, _, _));
}

/// Runs every reader, checks what each promises of a result, and says what came of it.
fn read_all<R: Read>(open: impl Fn() -> R, options: &Options) -> String {
    let graphs = GraphReader::new(open(), options).and_then(|mut reader| {
        let mut graphs = Vec::new();
        while let Some(graph) = reader.next_graph()? {
            assert!(graph.edges().iter().all(|&(u, v)| u.max(v) < graph.vertex_count()));
            assert!(graph.weights().is_none_or(|weights| weights.len() == graph.edge_count()));
            graphs.push(graph.clone());
        }
        Ok(graphs)
    });
    let matrix = read_matrix(open(), options).inspect(|matrix| {
        assert_eq!(2 * matrix.upper().len() + matrix.size(), matrix.size().pow(2));
        assert!(matrix.size() > 0 && matrix.upper().iter().all(|value| value.is_finite()));
    });
    let table = read_observations(open(), options).inspect(|table| {
        assert_eq!(table.values().len(), table.series_count() * table.observation_count());
    });
    let mut trace = TraceReader::new(open(), options);
    let step = || trace.next_operation().transpose().map(|step| format!("{:?}", step.ok()));
    let steps: Vec<_> = std::iter::from_fn(step).collect();
    format!("{:?} {:?} {:?} {steps:?}", graphs.ok(), matrix.ok(), table.ok())
}

#[test]
fn damaged_files_never_panic_and_read_the_same_in_any_pieces() {
    const FILES: [&str; 20] = [
        "",
        "from,to,weight\na,b,1.5\nb,a,1.5\n\"c\",d,2\n",
        "1 2 {'weight': 3}\n2 3 {'weight': 4}\n",
        ",a,b\na,1,0.5\nb,0.5,1\n",
        "# a b\n1 2\n2 1\n",
        "c x\np sp 3 2\na 1 2 5\na 2 1 5\n",
        "DQc\n:Fa@x^\n",
        "<graphml><key id='weight'/><graph><node id='a'/><edge source='a' target='a'><data key='weight'>1</data></edge></graph></graphml>",
        "add a b\nplanar\n",
        "[(0, 1), (1, 2)]",
        "{\"nodes\":[{\"id\":1}],\"links\":[{\"source\":1,\"target\":1}]}",
        "{a -> b, b -> c}",
        "N=2\n1: 2 0\n2: 1 0\n",
        "3 2\n2\n1 3\n2\n",
        "graph { a -- {b c} [weight=2] }",
        "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]",
        "*Vertices 2\n*Matrix\n0 1\n1 0\n",
        "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n",
        "| a | b |\n|--|--|\n| 1 | 2 |\n",
        ",a,b,c\na,1\nb,0.5,1\nc,0.2,0.3,1\n",
    ];
    const PIECES: &[u8] = b"\n/\n/\r/,/,/;/\t/ /\"/\"\"/#/{/0/1/.5/-/NA/a/~/:/</>/&/sep=/\xc3\xa9/\xc2\xa0/\xe9/\xef\xbb\xbf/\xff\xfe/\x1f\x8b/\0";
    fn property(file: u8, edits: Vec<(u8, u8, u8)>, choices: [u8; 5]) {
        let pieces: Vec<_> = PIECES.split(|&byte| byte == b'/').collect();
        let mut bytes = FILES[usize::from(file) % FILES.len()].as_bytes().to_vec();
        for (at, removed, piece) in edits {
            let at = usize::from(at) % (bytes.len() + 1);
            let end = bytes.len().min(at + usize::from(removed % 4));
            bytes.splice(at..end, pieces[usize::from(piece) % pieces.len()].iter().copied());
        }
        let flag =
            |choice: u8| [Some(true), Some(false)].get(usize::from(choice % 5)).copied().flatten();
        let formats = [Format::EdgeList, Format::Dimacs, Format::Sparse6, Format::GraphMl];
        let options = options(|o| {
            (o.header, o.row_labels, o.comments) =
                (flag(choices[0]), flag(choices[1]), flag(choices[2]));
            o.format = formats.get(usize::from(choices[3] % 10)).copied();
            o.skip_lines = flag(choices[4]).map(u64::from);
        });
        assert_eq!(read_all(|| &bytes[..], &options), read_all(|| Trickle(&bytes, 1), &options));
    }
    // This test takes longer than all the others together, so it is shared between two threads.
    std::thread::scope(|scope| {
        for seed in [9, 10] {
            scope.spawn(move || check(15_000, seed, property as fn(_, _, _)));
        }
    });
}
