//! Correlations against exact integer sums.

use planar_subgraph::{Error, Filter, correlations, pairwise_correlations};
use planarity_oracle::rng;
use rand::Rng;

const SEED: u64 = 1895;

fn table(series_count: usize, row_count: usize) -> Vec<f64> {
    println!("seed {SEED}");
    let mut rng = rng(SEED);
    (0..series_count * row_count).map(|_| f64::from(rng.random_range(-999..999))).collect()
}

fn exact(n: usize, values: &[f64]) -> Vec<f64> {
    let rows = || values.chunks(n);
    let sum = |s: usize| rows().map(|row| row[s] as i64).sum::<i64>();
    let covariance = |a: usize, b: usize| {
        let products: i64 = rows().map(|row| (row[a] * row[b]) as i64).sum();
        (rows().len() as i64 * products - sum(a) * sum(b)) as f64
    };
    let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
    pairs.map(|(a, b)| covariance(a, b) / (covariance(a, a) * covariance(b, b)).sqrt()).collect()
}

fn assert_close(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert!((found - expected).abs() < 1e-14 && found.abs() <= 1.0, "{found} for {expected}");
    }
}

#[test]
fn every_shape_of_table_agrees_with_exact_sums() {
    for n in 1..=70 {
        let values = table(n, 2 + n % 11);
        assert_close(&correlations(n, &values).unwrap(), &exact(n, &values));
    }
    assert_eq!(correlations(0, &[]), Ok(vec![]));
}

#[test]
fn scale_and_offset_do_not_matter() {
    let values = table(9, 40);
    for (scale, offset) in [(1.7e305, 0.0), (5e-324, 0.0), (1.0, 4e15)] {
        let moved: Vec<_> = values.iter().map(|value| value * scale + offset).collect();
        assert_close(&correlations(9, &moved).unwrap(), &exact(9, &values));
    }
}

#[test]
fn the_thread_count_changes_no_bit() {
    let values = table(300, 50);
    let run = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| correlations(300, &values).unwrap())
    };
    assert_eq!(run(1), run(5));
}

#[test]
fn bad_tables_are_refused() {
    let constant = [1.0, 0.1, 2.0, 0.1, 3.0, 0.1];
    assert_eq!(correlations(2, &constant), Err(Error::ConstantSeries { series: 1 }));
    assert_eq!(correlations(6, &constant), Err(Error::TooFewObservations));
    assert_eq!(correlations(usize::MAX, &[]), Err(Error::TooFewObservations));
    for series_count in [0, 4] {
        let error = Error::RaggedTable { value_count: 6, series_count };
        assert_eq!(correlations(series_count, &constant), Err(error));
    }
    for bad in [f64::NAN, f64::INFINITY] {
        let error = Error::NotFinite { row: 1, series: 0 };
        assert_eq!(correlations(2, &[1.0, 2.0, bad, 3.0]), Err(error));
    }
}

#[test]
fn each_pair_agrees_with_exact_sums_over_its_shared_rows() {
    for (n, least) in [(2, 2), (7, 2), (13, 5), (40, 3)] {
        let mut values = table(n, 12);
        // The first series stay whole, and the others lose half of their rows.
        for (index, value) in values.iter_mut().enumerate() {
            if index % n >= n / 3 && *value % 2.0 == 0.0 {
                *value = f64::NAN;
            }
        }
        let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
        for ((a, b), found) in pairs.zip(pairwise_correlations(n, &values, least).unwrap()) {
            let rows = values.chunks(n).map(|row| [row[a], row[b]]);
            let shared: Vec<_> = rows.filter(|row| !(row[0] + row[1]).is_nan()).flatten().collect();
            let expected = if shared.len() < 2 * least { f64::NAN } else { exact(2, &shared)[0] };
            assert!(
                (found - expected).abs() < 1e-11 || found.is_nan() && expected.is_nan(),
                "{a} {b}"
            );
        }
    }
}

#[test]
fn without_gaps_no_bit_differs() {
    let values = table(21, 30);
    assert_eq!(pairwise_correlations(21, &values, 3), correlations(21, &values));
}

#[test]
fn an_outlier_in_an_unshared_row_costs_no_digits() {
    let values = [1e12, f64::NAN, 1.0, 5.0, 2.0, 3.0, 4.0, 4.0];
    assert_close(&pairwise_correlations(2, &values, 2).unwrap(), &exact(2, &values[2..]));
    let constant_where_shared = [9.0, f64::NAN, 0.1, 5.0, 0.1, 3.0, 0.1, 4.0];
    assert!(pairwise_correlations(2, &constant_where_shared, 2).unwrap()[0].is_nan());
}

#[test]
fn a_pair_with_no_value_is_never_an_edge() {
    let n = 30;
    let mut upper = correlations(n, &table(n, 8)).unwrap();
    upper.iter_mut().step_by(3).for_each(|entry| *entry = f64::NAN);
    let pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
    let (edges, weights): (Vec<_>, Vec<_>) = pairs
        .zip(&upper)
        .filter(|(_, weight)| !weight.is_nan())
        .map(|(pair, &weight)| (pair, weight))
        .unzip();
    let expected = Filter::new().weighted_subgraph(n, &edges, &weights).unwrap();
    let found = Filter::new().allow_gaps().pmfg(n, &upper).unwrap();
    assert!(
        found
            .iter()
            .map(|edge| (edge.source, edge.target))
            .eq(expected.iter().map(|&edge| edges[edge]))
    );
}
