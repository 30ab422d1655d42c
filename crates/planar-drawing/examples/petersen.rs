//! Writes the Petersen graph as SVG to standard output, with the edges that do not fit set apart.

use planar_drawing::{Svg, layout};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (mut planar, mut left_out) = (Vec::new(), Vec::new());
    for edge in (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]) {
        planar.push(edge);
        if !planarity_static::is_planar(10, &planar)? {
            left_out.extend(planar.pop());
        }
    }
    let layout = layout(10, &planar)?;
    Svg::new(&layout, &planar).labels('a'..='j').left_out(&left_out).write_to(std::io::stdout())?;
    Ok(())
}
