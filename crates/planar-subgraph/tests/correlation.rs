//! Correlations against exact integer sums.

use planar_subgraph::{Error, correlations};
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
