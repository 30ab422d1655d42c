//! Orders things by a floating-point number.

/// A stable sort by rising number, in the order of [`f64::total_cmp`]. It serves all the crate's keys, because a
/// standard sort is compiled anew for each closure, at some kilobytes each.
pub(crate) fn sort_by_number<T>(items: &mut [T], mut number: impl FnMut(&T) -> f64) {
    items.sort_by_cached_key(|item| {
        let bits = number(item).to_bits();
        if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }
    });
}

/// The value that one in `divisor` of them is below, or zero if there are none.
pub(crate) fn quantile(mut values: Vec<f64>, divisor: usize) -> f64 {
    let place = values.len() / divisor;
    if values.is_empty() { 0.0 } else { *values.select_nth_unstable_by(place, f64::total_cmp).1 }
}

/// The first item of least cost, of those that come with their costs.
pub(crate) fn cheapest<T>(items: impl IntoIterator<Item = (f64, T)>) -> Option<T> {
    items.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, item)| item)
}
