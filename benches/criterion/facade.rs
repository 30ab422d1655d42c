//! The facade on each family of traces. Throughput is in lines.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput};
use planarity_compare::Replay;
use planarity_oracle::trace::Family;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    let mut group = criterion.benchmark_group("facade");
    group.sampling_mode(SamplingMode::Flat);
    for family in Family::ALL {
        for size in [1_000, 10_000] {
            let trace = family.generate(size, 1);
            group.throughput(Throughput::Elements(trace.len() as u64));
            group.bench_function(BenchmarkId::new(family.name(), size), |bencher| {
                bencher.iter(|| {
                    let mut graph = Replay::default();
                    trace.iter().filter(|&&op| graph.apply(op)).count()
                });
            });
        }
    }
    group.finish();
    criterion.final_summary();
}
