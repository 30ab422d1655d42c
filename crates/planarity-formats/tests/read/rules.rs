//! The rules for arcs and matrices, in files and in memory.

use planarity_formats::rules::{MatrixBuilder, pair_arcs};
use planarity_formats::{BothWays, Error, Matrix, Options, Setting, read_matrix};

use crate::{assert_edges, assert_refused, graph, options};

const GAP: f64 = f64::NAN;

fn paired(weights: [f64; 2], both_ways: BothWays) -> Result<Vec<(usize, usize)>, Error> {
    let edges = pair_arcs(&[(0, 1), (1, 0)], Some(&weights), both_ways, |end| end.to_string())?;
    Ok(edges.iter().map(|edge| (edge.arc, edge.weight_from)).collect())
}

#[test]
fn two_arcs_are_one_edge_unless_more_than_rounding_parts_them() {
    assert_eq!(paired([0.1 + 0.2, 0.3], BothWays::Merge).unwrap(), [(0, 0)]);
    assert_eq!(paired([2.0, 3.0], BothWays::Max).unwrap(), [(0, 1)]);
    assert_eq!(paired([2.0, 3.0], BothWays::Min).unwrap(), [(0, 0)]);
    assert_eq!(paired([2.0, 2.0], BothWays::Keep).unwrap(), [(0, 0), (1, 1)]);
    for weights in [[0.3, 0.3001], [1e9, 1e9 + 1.0], [0.5, f64::INFINITY], [0.5, GAP]] {
        let error = paired(weights, BothWays::Merge).unwrap_err();
        assert_eq!(error.setting(), Some(Setting::BothWays), "{weights:?}");
    }
    assert_edges("a b 0.3\nb a 0.30000000000000004\n", &Options::default(), "a-b:0.3");
    assert_refused(graph("a b 1000000000\nb a 1000000001\n"), 2, "the other way");
    assert!(pair_arcs(&[(0, 1)], Some(&[]), BothWays::Merge, |_| String::new()).is_err());
}

/// The entries above the diagonal as text, which are the same from rows, from columns and from a file.
#[track_caller]
fn upper<const N: usize>(rows: [[f64; N]; N], options: &Options) -> Result<String, String> {
    let build = |mut matrix: MatrixBuilder, lines: [[f64; N]; N]| {
        lines.iter().try_for_each(|line| matrix.push(line, |i, j| format!("{i} and {j}")))?;
        matrix.finish()
    };
    let new = || MatrixBuilder::new(N, options).unwrap();
    let columns = std::array::from_fn(|j| rows.map(|row| row[j]));
    let file = rows.map(|row| row.map(|entry| entry.to_string()).join(",")).join("\n");
    let [by_rows, by_columns, read] = [
        build(new(), rows),
        build(new().by_columns(), columns),
        read_matrix(file.as_bytes(), options),
    ]
    .map(|matrix| matrix.map(|it| format!("{:?}", it.upper())).map_err(|error| error.to_string()));
    assert_eq!(by_rows, by_columns);
    assert_eq!(by_rows.as_ref().ok(), read.as_ref().ok());
    by_rows
}

#[test]
fn a_square_is_merged_alike_from_rows_columns_and_files() {
    let gaps = options(|options| {
        options.allow_gaps = true;
        options.missing = vec!["-99".into()];
    });
    for (rows, expected) in [
        ([[1.0, 0.5, 0.2], [0.5000001, 1.0, 0.3], [0.2, 0.3, 1.0]], "[0.5, 0.2, 0.3]"),
        ([[1.0, 0.0, 0.0], [0.5, 1.0, 0.0], [0.2, 0.3, 1.0]], "[0.5, 0.2, 0.3]"),
        ([[1.0, 0.5, GAP], [0.5, 1.0, 0.3], [0.0, -99.0, 1.0]], "[0.5, 0.0, 0.3]"),
        // The zeros of a triangle that was cleared are no values.
        ([[1.0, 0.5, GAP], [0.0, 1.0, 0.3], [0.0, 0.0, 1.0]], "[0.5, NaN, 0.3]"),
        ([[1.0, 0.0, 0.0], [GAP, 1.0, 0.0], [0.2, 0.3, 1.0]], "[NaN, 0.2, 0.3]"),
    ] {
        assert_eq!(upper(rows, &gaps).as_deref(), Ok(expected), "{rows:?}");
    }
    let fault = upper([[1.0, 0.5, 0.2], [0.0, 1.0, 0.3], [0.2, 0.3, 1.0]], &gaps).unwrap_err();
    assert!(fault.ends_with("both 0.5 and 0.0 for 0 and 1"), "{fault}");
    assert!(MatrixBuilder::new(2, &gaps).unwrap().finish().is_err());
    assert!(MatrixBuilder::new(2, &gaps).unwrap().push(&[1.0], |_, _| String::new()).is_err());
}

/// A matrix of 12 rows as a square, as a triangle with its diagonal and without, and in long form.
fn forms(entry: impl Fn(usize, usize) -> f64) -> [Matrix; 4] {
    let rows = |length: fn(usize) -> usize| -> String {
        let row = |i| (0..length(i)).map(|j| format!(",{:.4}", entry(i, j))).collect::<String>();
        (0..12).map(|i| format!("s{i}{}\n", row(i))).collect()
    };
    let pairs = (0..12).flat_map(|i| (0..i).map(move |j| (i, j)));
    let long = pairs.map(|(i, j)| format!("s{i},s{j},{:.4}\n", entry(i, j))).collect();
    [rows(|_| 12), rows(|i| i + 1), rows(|i| i), long]
        .map(|file| read_matrix(file.as_bytes(), &Options::default()).expect(&file))
}

#[test]
fn distances_are_told_from_similarities() {
    // Three sectors of a market.
    let r = |i: usize, j: usize| match (i == j, i % 3 == j % 3) {
        (true, _) => 1.0,
        (_, true) => 0.85 - 0.005 * (i + j) as f64,
        _ => 0.05 + 0.005 * (i + j) as f64,
    };
    let verdicts = |entry: &dyn Fn(usize, usize) -> f64| {
        forms(entry).map(|matrix| matrix.looks_like_distances())
    };
    assert_eq!(verdicts(&|i, j| (2.0 * (1.0 - r(i, j))).sqrt()), [true; 4]);
    assert_eq!(verdicts(&|i, j| 1.0 - r(i, j)), [true; 4]);
    assert_eq!(verdicts(&|i, j| 40.5 * i.abs_diff(j).pow(2) as f64), [true; 4]);
    assert_eq!(verdicts(&|i, j| 0.01 * (1.0 - r(i, j))), [true, true, false, false]);
    assert_eq!(verdicts(&r), [false; 4]);
    assert_eq!(verdicts(&|i, j| 5.0 * r(i, j)), [false; 4]);
    assert_eq!(verdicts(&|i, j| if i == j { 0.0 } else { r(i, j) }), [false; 4]);
    assert_eq!(verdicts(&|i, j| if i == j { 0.0 } else { 0.5 - r(i, j) }), [false; 4]);
}
