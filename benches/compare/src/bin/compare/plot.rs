//! The updates as two log-log charts in one SVG: time a line, and speed-up.

use planarity_compare::peer;

use crate::report::grouped;
use crate::units::count;
use crate::updates::Updates;

const TOP: f64 = 112.0;
const BOTTOM: f64 = 420.0;
const CHART_WIDTH: f64 = 330.0;
const LABEL_HEIGHT: f64 = 16.0;
const COLOURS: [&str; 14] = [
    "#0969da", "#d1620a", "#1a7f37", "#cf222e", "#8250df", "#0a8f9e", "#bf3989", "#7d6a00",
    "#57606a", "#5aa02c", "#033d8b", "#e5789a", "#1f2328", "#c69026",
];

const OPENING: &str = r##"<svg xmlns="http://www.w3.org/2000/svg" width="940" height="484" viewBox="0 0 940 484" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#57606a">
<title>Time for an operation, and speed-up over a static re-test, by the number of vertices</title>
<style>
.title { font-size: 19px; font-weight: bold; fill: #1f2328 }
.heading { font-size: 14px; font-weight: bold; fill: #1f2328 }
.middle { text-anchor: middle }
.end { text-anchor: end }
.grid { stroke: #e6eaef }
.even { stroke: #57606a }
.ours, .peer { fill: none; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round }
.peer { stroke-width: 1.5; stroke-dasharray: 4 5 }
</style>
<rect x="0.5" y="0.5" width="939" height="483" rx="8" fill="#fff" stroke="#d0d7de"/>"##;

pub(crate) fn draw(rows: &[Updates]) -> String {
    let mut svg = Svg(vec![OPENING.to_owned()]);
    svg.text(24.0, 38.0, "title", "Keeping track of planarity, against testing it afresh");
    let subtitle = format!("Timed once each graph is built. The re-test is {}.", peer::FASTEST);
    svg.text(24.0, 60.0, "", &subtitle);

    let x = Axis::covering(rows.iter().map(|row| row.size as f64));
    let all_times = rows.iter().flat_map(|row| [row.line, row.static_line]);
    let times = Chart { left: 76.0, x, y: Axis::covering(all_times) };
    let speed_ups = rows.iter().map(Updates::speed_up).chain([1.0]);
    let gains = Chart { left: 500.0, x, y: Axis::covering(speed_ups) };
    times.frame(&mut svg, "Mean time for an operation", time_label);
    gains.frame(&mut svg, "Speed-up", ratio_label);
    svg.line("even", "", &[(gains.left, gains.y_of(1.0)), (gains.right(), gains.y_of(1.0))]);

    let mut ends = Vec::new();
    for (group, colour) in grouped(rows, |row| row.family.name()).iter().zip(COLOURS.iter().cycle())
    {
        times.series(&mut svg, "peer", colour, group, |row| row.static_line);
        times.series(&mut svg, "ours", colour, group, |row| row.line);
        let end = gains.series(&mut svg, "ours", colour, group, Updates::speed_up);
        ends.extend(end.map(|y| (y, group[0].family.name(), *colour)));
    }
    name_lines(&mut svg, gains.right(), ends);
    let key = [(TOP + 16.0, "peer", "static re-test"), (TOP + 34.0, "ours", "dynamic-planarity")];
    for (y, class, name) in key {
        svg.line(class, "#1f2328", &[(times.left + 12.0, y), (times.left + 36.0, y)]);
        svg.text(times.left + 44.0, y + 4.0, "", name);
    }
    svg.0.join("\n") + "\n</svg>\n"
}

/// Writes each name beside the end of its line, moved as little as keeps the names apart.
fn name_lines(svg: &mut Svg, x: f64, mut ends: Vec<(f64, &str, &str)>) {
    ends.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut above = f64::MIN;
    for (rank, &(y, name, colour)) in ends.iter().enumerate() {
        // The highest place that centres this name and the next few on their lines.
        let (mut sum, mut centred) = (0.0, y);
        for (index, end) in ends[rank..].iter().enumerate() {
            sum += end.0 - index as f64 * LABEL_HEIGHT;
            centred = centred.min(sum / (index + 1) as f64);
        }
        let lowest = BOTTOM - (ends.len() - 1 - rank) as f64 * LABEL_HEIGHT;
        above = centred.clamp(TOP.min(lowest), lowest).max(above + LABEL_HEIGHT);
        svg.line("", colour, &[(x + 6.0, y), (x + 16.0, above)]);
        let (x, y) = (x + 20.0, above + 4.0);
        svg.0.push(format!(r#"<text x="{x}" y="{y:.1}" fill="{colour}">{name}</text>"#));
    }
}

fn time_label(power: i32) -> String {
    let unit = (power + 9).div_euclid(3).clamp(0, 3);
    format!("{} {}", 10f64.powi(power + 9 - 3 * unit), ["ns", "µs", "ms", "s"][unit as usize])
}

fn ratio_label(power: i32) -> String {
    match u32::try_from(power) {
        Ok(power) => count(10usize.pow(power)) + "×",
        Err(_) => format!("{:.*}×", power.unsigned_abs() as usize, 10f64.powi(power)),
    }
}

/// A logarithmic axis from one power of ten to a higher one.
#[derive(Clone, Copy)]
struct Axis {
    low: i32,
    high: i32,
}

impl Axis {
    fn covering(values: impl Iterator<Item = f64> + Clone) -> Self {
        let powers = values.filter(|&value| value > 0.0).map(f64::log10);
        let low = powers.clone().map(|power| power.floor() as i32).min().unwrap_or(0);
        Self { low, high: powers.map(|power| power.ceil() as i32).fold(low + 1, i32::max) }
    }

    fn fraction(self, value: f64) -> f64 {
        (value.log10() - f64::from(self.low)) / f64::from(self.high - self.low)
    }
}

struct Chart {
    left: f64,
    x: Axis,
    y: Axis,
}

impl Chart {
    fn right(&self) -> f64 {
        self.left + CHART_WIDTH
    }

    fn x_of(&self, size: f64) -> f64 {
        self.left + CHART_WIDTH * self.x.fraction(size)
    }

    fn y_of(&self, value: f64) -> f64 {
        BOTTOM - (BOTTOM - TOP) * self.y.fraction(value)
    }

    fn frame(&self, svg: &mut Svg, heading: &str, label: fn(i32) -> String) {
        svg.text(self.left, TOP - 16.0, "heading", heading);
        svg.text(self.left + CHART_WIDTH / 2.0, BOTTOM + 44.0, "middle", "vertices");
        for power in self.x.low..=self.x.high {
            let size = 10f64.powi(power);
            svg.line("grid", "", &[(self.x_of(size), TOP), (self.x_of(size), BOTTOM)]);
            svg.text(self.x_of(size), BOTTOM + 22.0, "middle", &count(size as usize));
        }
        for power in self.y.low..=self.y.high {
            let y = self.y_of(10f64.powi(power));
            svg.line("grid", "", &[(self.left, y), (self.right(), y)]);
            svg.text(self.left - 9.0, y + 4.0, "end", &label(power));
        }
    }

    /// Returns the height at which the line ends. A zero has no place on it.
    fn series(
        &self,
        svg: &mut Svg,
        class: &str,
        colour: &str,
        rows: &[&Updates],
        value: fn(&Updates) -> f64,
    ) -> Option<f64> {
        let rows = rows.iter().filter(|row| value(row) > 0.0);
        let points: Vec<_> =
            rows.map(|row| (self.x_of(row.size as f64), self.y_of(value(row)))).collect();
        svg.line(class, colour, &points);
        let fill = if class == "peer" { "#fff" } else { colour };
        for (x, y) in &points {
            let paint = format!(r#"fill="{fill}" stroke="{colour}""#);
            svg.0.push(format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="2.3" {paint}/>"#));
        }
        points.last().map(|&(_, y)| y)
    }
}

/// The elements so far. All text is our own, and needs no escaping.
struct Svg(Vec<String>);

impl Svg {
    fn text(&mut self, x: f64, y: f64, class: &str, text: &str) {
        self.0.push(format!(r#"<text x="{x:.1}" y="{y:.1}" class="{class}">{text}</text>"#));
    }

    /// With no `colour`, the class gives it.
    fn line(&mut self, class: &str, colour: &str, points: &[(f64, f64)]) {
        let points = Vec::from_iter(points.iter().map(|(x, y)| format!("{x:.1},{y:.1}"))).join(" ");
        let stroke =
            if colour.is_empty() { String::new() } else { format!(r#" stroke="{colour}""#) };
        self.0.push(format!(r#"<polyline class="{class}"{stroke} points="{points}"/>"#));
    }
}
