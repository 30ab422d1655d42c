//! The one place where work is shared between threads.

/// Does each job, in any order, and on every core with the `parallel` feature.
pub(crate) fn for_each<T: Send>(jobs: impl Iterator<Item = T>, work: impl Fn(T) + Send + Sync) {
    #[cfg(feature = "parallel")]
    {
        use rayon::prelude::*;
        let jobs: Vec<_> = jobs.collect();
        if jobs.len() <= 1 {
            return jobs.into_iter().for_each(work);
        }
        // Jobs differ in size, so each is free to be stolen.
        jobs.into_par_iter().with_max_len(1).for_each(work);
    }
    #[cfg(not(feature = "parallel"))]
    jobs.for_each(work);
}
