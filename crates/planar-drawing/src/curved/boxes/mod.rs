//! Draws a graph whose vertices are boxes of given sizes.
//!
//! It starts from the drawing with points for vertices. Springs then push everything out of each box, and an edge that
//! is in the way gets a new bend. If anything is still too near a box after that, the whole component is enlarged until
//! it is not. Neither step changes the crossings.

mod labels;
mod shapes;
mod springs;

use super::component::{Planarized, draw_each};
use super::path::vertices;
use super::planarization::planarize;
use super::rounding::{flatten, round_off};
use crate::error::Error;
use crate::geometry::{Bounds, Point, Vector};
use crate::packing::pack;
use crate::schedule::Schedule;
use shapes::{Index, Shape};
use springs::Body;

/// The space round a box that no other edge enters, in the caller's units. It holds an arrowhead.
const LEAST_SPACE: f64 = 11.0;

/// The space that the springs aim at, so that they leave the least even where they give way.
const WANTED_SPACE: f64 = 14.0;

/// The side of a box of the mean area, with its space, in the units of the forces.
const MEAN_SIDE: f64 = 1.7;

/// The room that is kept for a label is this many times its size, as it may come to stand on either side of its edge.
const LABEL_ROOM: f64 = 1.8;

/// A width and a height, or an x and a y.
type Pair = (f64, f64);

/// What [`Drawer::boxes`](crate::Drawer::boxes) gives. It is in the units of the boxes' sizes, and y grows upwards.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BoxLayout {
    /// The middle of each box.
    pub positions: Vec<Pair>,
    /// Each edge from middle to middle, in the form of [`CurvedLayout::curves`](crate::CurvedLayout::curves).
    pub curves: Vec<Vec<Pair>>,
    /// The middle of each edge's label.
    pub labels: Vec<Option<Pair>>,
}

/// Half of each size, in the caller's units.
struct Sizes {
    vertices: Vec<Vector>,
    labels: Vec<Option<Vector>>,
    /// How many of those make one unit of the forces.
    unit: f64,
}

/// A component in the caller's units.
struct Drawn {
    positions: Vec<(usize, Vector)>,
    /// An edge, its control points, and the middle of its label.
    edges: Vec<(usize, Vec<Vector>, Option<Vector>)>,
    bounds: Bounds,
}

pub(crate) fn draw(
    boxes: &[Pair],
    edges: &[(usize, usize)],
    routes: &[&[usize]],
    labels: &[Option<Pair>],
    outside: &[usize],
    schedule: &mut Schedule,
) -> Result<BoxLayout, Error> {
    let mut sides = boxes.iter().chain(labels.iter().flatten()).flat_map(|&(x, y)| [x, y]);
    if !sides.all(|side| (0.0..=1e100).contains(&side)) {
        return Err(Error::BadSize);
    }
    let components = planarize(boxes.len(), edges, routes, outside)?;
    let half = |&size: &Pair| Vector::from(size) * 0.5;
    let area = |&(x, y): &Pair| (x + 2.0 * WANTED_SPACE) * (y + 2.0 * WANTED_SPACE);
    let sizes = Sizes {
        vertices: boxes.iter().map(half).collect(),
        labels: (0..edges.len()).map(|edge| labels.get(edge)?.as_ref().map(half)).collect(),
        unit: (boxes.iter().map(area).sum::<f64>() / boxes.len() as f64).sqrt() / MEAN_SIDE,
    };
    let components = draw_each(components, schedule, |component, sweeps, schedule| {
        sizes.finish(&sizes.make_room(component, sweeps, schedule))
    });

    let in_units =
        |Bounds { low, high }| Bounds::around([low, high].map(|it| it * (1.0 / sizes.unit)));
    let moves = pack(components.iter().map(|drawn| in_units(drawn.bounds)));
    let mut layout = BoxLayout {
        positions: vec![(0.0, 0.0); boxes.len()],
        curves: vec![Vec::new(); edges.len()],
        labels: vec![None; edges.len()],
    };
    let moves: Vec<_> = moves.into_iter().map(|by| by.vector() * sizes.unit).collect();
    let bottoms = components.iter().zip(&moves).map(|(drawn, by)| drawn.bounds.high.y + by.y);
    let height = bottoms.fold(0.0, f64::max);
    for (drawn, by) in components.into_iter().zip(moves) {
        let placed = |point: Vector| (point.x + by.x, height - point.y - by.y);
        for (vertex, point) in drawn.positions {
            layout.positions[vertex] = placed(point);
        }
        for (edge, curve, label) in drawn.edges {
            layout.curves[edge] = curve.into_iter().map(placed).collect();
            layout.labels[edge] = label.map(placed);
        }
    }
    Ok(layout)
}

impl Sizes {
    fn make_room(
        &self,
        mut component: Planarized,
        sweeps: usize,
        schedule: &mut Schedule,
    ) -> Planarized {
        let in_units = |half: Vector| half * (1.0 / self.unit);
        let vertex_box = |(node, vertex): (usize, usize)| Body {
            ends: [node; 2],
            half: in_units(self.vertices[vertex] + WANTED_SPACE),
            path: None,
        };
        let mut boxes = Vec::from_iter(vertices(&component.nodes).map(vertex_box));
        let label_of = |edge: usize| Some(in_units(self.labels[edge]? * LABEL_ROOM));
        if component.nodes.len() <= 2 {
            let label = component.paths.first().and_then(|path| label_of(path.edge));
            let length =
                boxes.iter().map(|it| it.half.x).sum::<f64>() + label.map_or(0.2, |it| 2.0 * it.x);
            return component.in_a_row(length);
        }

        let mut mesh = schedule.stage(0.6, |schedule| component.mesh(sweeps, schedule));
        // A label gets a bend in the middle of its edge, and a box round that.
        let labelled = component.paths.iter().enumerate().filter_map(|(number, path)| {
            let middle = path.nodes.len() / 2;
            Some((number, (path.nodes[middle - 1], path.nodes[middle]), label_of(path.edge)?))
        });
        let labelled: Vec<_> = labelled.collect();
        let bends = component.split(&mut mesh, &Vec::from_iter(labelled.iter().map(|it| it.1)));
        boxes.extend(labelled.iter().filter_map(|&(path, piece, half)| {
            Some(Body { ends: [*bends.get(&piece)?; 2], half, path: Some(path) })
        }));
        springs::make_room(&mut component, &mut mesh, &boxes, sweeps, schedule);
        component.drawn_as(&mesh)
    }

    /// Rounds off the corners, enlarges the component as far as its boxes need, and places the labels.
    fn finish(&self, component: &Planarized) -> Drawn {
        let curves = round_off(component).curves;
        let lines: Vec<_> = curves.iter().map(|curve| flatten(curve)).collect();
        let vertices = Vec::from_iter(vertices(&component.nodes));
        // For each shape, the nodes whose boxes it may enter. The far end of a loop must be outside its own.
        let mut exempt: Vec<_> = vertices.iter().map(|&(node, _)| [Some(node); 2]).collect();
        let mut pieces = Vec::new();
        for (path, line) in component.paths.iter().zip(&lines) {
            let (first, last) = path.ends();
            pieces.extend(line.windows(2).map(|two| (two[0], two[1])));
            exempt.resize(vertices.len() + pieces.len(), [Some(first), Some(last)]);
            if first == last {
                pieces.push((line[line.len() / 2], line[line.len() / 2]));
                exempt.push([None; 2]);
            }
        }
        let shapes_at = |scale: f64, space: f64| {
            let at = |point: Point| point.vector() * scale;
            let boxes = vertices.iter().map(|&(node, vertex)| {
                Shape::rectangle(at(component.points[node]), self.vertices[vertex] + space)
            });
            Vec::from_iter(boxes.chain(pieces.iter().map(|&(a, b)| Shape::line(at(a), at(b)))))
        };

        let mut scale = self.unit;
        let may_enter = |own: usize, other: usize| exempt[other].contains(&Some(vertices[own].0));
        while let Some(by) = enlargement(&shapes_at(scale, LEAST_SPACE), vertices.len(), may_enter)
        {
            scale *= 1.001 * by;
        }

        let scaled = |points: &[Point]| Vec::from_iter(points.iter().map(|it| it.vector() * scale));
        let edges = component.paths.iter().map(|path| path.edge);
        let labelled =
            edges.clone().zip(&lines).map(|(edge, line)| Some((self.labels[edge]?, scaled(line))));
        let mut shapes = shapes_at(scale, 1.0);
        let labels = labels::place(&mut shapes, labelled);
        let edges = edges.zip(curves).zip(labels);
        let positions = vertices.iter().zip(&shapes).map(|(it, shape)| (it.1, shape.ends[0]));
        Drawn {
            positions: positions.collect(),
            edges: edges.map(|((edge, curve), label)| (edge, scaled(&curve), label)).collect(),
            bounds: Bounds::around(shapes.iter().flat_map(|shape| shape.corners())),
        }
    }
}

/// What to enlarge by if any shape enters one of the first `box_count` that it may not. In a crowded drawing it looks at
/// only some overlaps of each shape, so the result may not be enough.
fn enlargement(
    shapes: &[Shape],
    box_count: usize,
    may_enter: impl Fn(usize, usize) -> bool,
) -> Option<f64> {
    let index = Index::new(&shapes[..box_count]);
    let overlaps = shapes.iter().enumerate().flat_map(|(other, &shape)| {
        let may_enter = &may_enter;
        let boxes = index.near(shape).filter(move |&own| !may_enter(own, other));
        boxes.filter_map(move |own| shape.overlap(shapes[own])).take(16)
    });
    overlaps.map(|overlap| overlap.enlargement()).reduce(f64::max)
}
