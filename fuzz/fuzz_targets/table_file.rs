//! Any bytes as a similarity matrix and as a table of observations, with any options.

#![no_main]

use planarity_formats::{Matrix, Observations, Options, read_matrix, read_observations};
use planarity_fuzz::File;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let file = File::new(input);
    file.read(|input, options| {
        format!("{:?}", read_matrix(input, options).inspect(|read| matrix(read, options)).ok())
    });
    file.read(|input, options| {
        format!("{:?}", read_observations(input, options).inspect(observations).ok())
    });
});

fn matrix(matrix: &Matrix, options: &Options) {
    let size = matrix.size();
    assert!(size > 0 && matrix.labels().len() == size);
    assert_eq!((matrix.upper().len(), matrix.get(0, size)), (size * (size - 1) / 2, None));
    let pairs = (0..size).flat_map(|i| (i + 1..size).map(move |j| (i, j)));
    for ((i, j), entry) in pairs.zip(matrix.upper()) {
        assert!(entry.is_finite() || options.allow_gaps && entry.is_nan());
        assert_eq!(matrix.get(j, i).map(f64::to_bits), Some(entry.to_bits()));
    }
}

fn observations(table: &Observations) {
    assert_eq!(table.labels().len(), table.series_count());
    assert_eq!(table.values().len(), table.series_count() * table.observation_count());
    assert!(!table.values().iter().any(|value| value.is_infinite()));
}
