//! One sort for all the crate's keys. The standard sorts are compiled anew for each closure, at some kilobytes each.

/// A stable sort by rising number, in the order of [`f64::total_cmp`].
pub(crate) fn sort_by_number<T>(items: &mut [T], mut number: impl FnMut(&T) -> f64) {
    items.sort_by_cached_key(|item| {
        let bits = number(item).to_bits();
        if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }
    });
}
