//! Writes the Petersen graph as SVG to standard output, with the edges that do not fit set apart.

use planar_drawing::{Svg, layout};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut planar, mut extra) = (Vec::new(), Vec::new());
    for edge in (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]) {
        planar.push(edge);
        if !planarity_static::is_planar(10, &planar)? {
            extra.extend(planar.pop());
        }
    }
    let labels: Vec<String> = ('a'..='j').map(String::from).collect();
    Svg::new(&layout(10, &planar)?, &planar)
        .labels(&labels)
        .extra_edges(&extra)
        .write_to(std::io::stdout())?;
    Ok(())
}
