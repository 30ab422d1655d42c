//! Numbers as people read them, to three significant figures.

pub(crate) fn count(number: usize) -> String {
    let mut digits = number.to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

fn figures(value: f64) -> String {
    if value < 99.95 {
        return format!("{value:.*}", if value < 9.995 { 2 } else { 1 });
    }
    let step = 10f64.powi((value.log10() as i32 - 2).max(0));
    count(((value / step).round() * step) as usize)
}

pub(crate) fn ratio(value: f64) -> String {
    figures(value) + "×"
}

/// `value` in the first of `units` that needs at most three digits; each is `step` times the last.
fn scaled(mut value: f64, step: f64, units: [&str; 4]) -> String {
    let mut unit = 0;
    while value >= 999.5 && unit + 1 < units.len() {
        (value, unit) = (value / step, unit + 1);
    }
    format!("{} {}", figures(value), units[unit])
}

pub(crate) fn time(seconds: f64) -> String {
    scaled(seconds * 1e9, 1000.0, ["ns", "µs", "ms", "s"])
}

pub(crate) fn bytes(bytes: usize) -> String {
    scaled(bytes as f64, 1024.0, ["B", "KiB", "MiB", "GiB"])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_figures_in_the_fitting_unit() {
        assert_eq!([0, 999, 1000, 1_234_567].map(count), ["0", "999", "1,000", "1,234,567"]);
        assert_eq!([0.5, 9.996, 99.96, 12_345.0].map(ratio), ["0.50×", "10.0×", "100×", "12,300×"]);
        assert_eq!([4.5e-7, 9.996e-7, 0.0123].map(time), ["450 ns", "1.00 µs", "12.3 ms"]);
        assert_eq!(bytes(3 << 20), "3.00 MiB");
    }
}
