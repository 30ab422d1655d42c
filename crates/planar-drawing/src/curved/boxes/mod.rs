//! Draws a graph whose vertices are boxes of given sizes.
//!
//! It starts from the drawing with points for vertices, and springs then push everything out of each box,
//! with a new bend where an edge is in the way. If anything
//! is still too near a box after that, the whole component is enlarged until it is not. Neither changes the crossings.

mod labels;
mod room;
mod shapes;

use super::component::{DrawnComponent, Plan};
use super::planarization::Planarization;
use super::rounding::{flatten, round_off};
use super::strand::Node;
use crate::error::Error;
use crate::geometry::{Bounds, Point, Vector};
use crate::layout::sweeps_for;
use crate::pace::Pace;
use crate::packing::pack;
use room::NodeBox;
use shapes::{Index, Shape};

/// The space round a box that no other edge enters, in points. It holds an arrowhead.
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

/// Half of each size, in points.
struct Sizes {
    vertices: Vec<Vector>,
    labels: Vec<Option<Vector>>,
    /// The points in a unit of the forces.
    unit: f64,
}

/// A component in points.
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
    pace: &mut Pace,
) -> Result<BoxLayout, Error> {
    let mut sides = boxes.iter().chain(labels.iter().flatten()).flat_map(|&(x, y)| [x, y]);
    if !sides.all(|side| (0.0..=1e100).contains(&side)) {
        return Err(Error::BadSize);
    }
    let planarization = Planarization::new(boxes.len(), edges, routes, outside)?;
    let half = |&(x, y): &Pair| Vector { x, y } * 0.5;
    let area = |&(x, y): &Pair| (x + 2.0 * WANTED_SPACE) * (y + 2.0 * WANTED_SPACE);
    let sizes = Sizes {
        vertices: boxes.iter().map(half).collect(),
        labels: (0..edges.len()).map(|edge| labels.get(edge)?.as_ref().map(half)).collect(),
        unit: (boxes.iter().map(area).sum::<f64>() / boxes.len() as f64).sqrt() / MEAN_SIDE,
    };
    let sweeps = sweeps_for(planarization.node_count());
    let components = pace.stages(
        planarization.into_plans(),
        |plan| plan.nodes.len(),
        |pace, plan| sizes.finish(&sizes.make_room(plan, sweeps, pace)),
    );

    let in_units =
        |Bounds { low, high }| Bounds::around([low, high].map(|it| it * (1.0 / sizes.unit)));
    let moves = pack(&Vec::from_iter(components.iter().map(|drawn| in_units(drawn.bounds))));
    let mut layout = BoxLayout {
        positions: vec![(0.0, 0.0); boxes.len()],
        curves: vec![Vec::new(); edges.len()],
        labels: vec![None; edges.len()],
    };
    let moves: Vec<_> = moves.into_iter().map(|by| (by - Point::ORIGIN) * sizes.unit).collect();
    let bottoms = components.iter().zip(&moves).map(|(drawn, by)| drawn.bounds.high.y + by.y);
    let height = bottoms.fold(0.0, f64::max);
    for (drawn, by) in components.into_iter().zip(moves) {
        let placed = |point: Vector| (point.x + by.x, height - point.y - by.y);
        drawn
            .positions
            .iter()
            .for_each(|&(vertex, point)| layout.positions[vertex] = placed(point));
        for (edge, curve, label) in drawn.edges {
            layout.curves[edge] = curve.into_iter().map(placed).collect();
            layout.labels[edge] = label.map(placed);
        }
    }
    Ok(layout)
}

fn grown(half: Vector, space: f64) -> Vector {
    half + Vector { x: space, y: space }
}

impl Sizes {
    fn make_room(&self, mut plan: Plan, sweeps: usize, pace: &mut Pace) -> DrawnComponent {
        let in_units = |half, space| grown(half, space) * (1.0 / self.unit);
        let vertex_box = |(node, kind): (usize, &Node)| match *kind {
            Node::Vertex(vertex) => Some(NodeBox {
                node,
                half: in_units(self.vertices[vertex], WANTED_SPACE),
                strand: None,
            }),
            _ => None,
        };
        let mut boxes: Vec<_> = plan.nodes.iter().enumerate().filter_map(vertex_box).collect();
        let label_of = |edge: usize| Some(in_units(self.labels[edge]? * LABEL_ROOM, 0.0));
        if plan.nodes.len() <= 2 {
            let label = plan.strands.first().and_then(|strand| label_of(strand.edge));
            let length =
                boxes.iter().map(|it| it.half.x).sum::<f64>() + label.map_or(0.2, |it| 2.0 * it.x);
            return plan.in_a_row(length);
        }

        let mut mesh = pace.stage(0.6, |pace| plan.mesh(sweeps, pace));
        // A label gets a bend in the middle of its edge, and a box round that.
        let labelled = plan.strands.iter().enumerate().filter_map(|(number, strand)| {
            let middle = strand.nodes.len() / 2;
            Some((number, (strand.nodes[middle - 1], strand.nodes[middle]), label_of(strand.edge)?))
        });
        let labelled: Vec<_> = labelled.collect();
        let bends = plan.split(&mut mesh, &Vec::from_iter(labelled.iter().map(|it| it.1)));
        boxes.extend(labelled.iter().filter_map(|&(strand, piece, half)| {
            Some(NodeBox { node: *bends.get(&piece)?, half, strand: Some(strand) })
        }));
        room::make(&mut plan, &mut mesh, &boxes, sweeps, pace);
        plan.into_drawn(&mesh)
    }

    /// Rounds off the corners, enlarges the component as far as its boxes need, and places the labels.
    fn finish(&self, component: &DrawnComponent) -> Drawn {
        let curves = round_off(component).curves;
        let lines: Vec<_> = curves.iter().map(|curve| flatten(curve)).collect();
        let vertices = component.nodes.iter().enumerate().filter_map(|(node, kind)| match *kind {
            Node::Vertex(vertex) => Some((node, vertex)),
            _ => None,
        });
        let vertices: Vec<_> = vertices.collect();
        // For each shape, the nodes whose boxes it may enter. The far end of a loop must be outside its own.
        let mut exempt: Vec<_> = vertices.iter().map(|&(node, _)| [Some(node); 2]).collect();
        let mut pieces = Vec::new();
        for (strand, line) in component.strands.iter().zip(&lines) {
            let (first, last) = strand.ends();
            pieces.extend(line.windows(2).map(|two| (two[0], two[1])));
            exempt.resize(vertices.len() + pieces.len(), [Some(first), Some(last)]);
            if first == last {
                pieces.push((line[line.len() / 2], line[line.len() / 2]));
                exempt.push([None; 2]);
            }
        }
        let shapes_at = |scale: f64, space: f64| {
            let at = |point: Point| (point - Point::ORIGIN) * scale;
            let boxes = vertices.iter().map(|&(node, vertex)| {
                Shape::rectangle(at(component.points[node]), grown(self.vertices[vertex], space))
            });
            Vec::from_iter(boxes.chain(pieces.iter().map(|&(a, b)| Shape::line(at(a), at(b)))))
        };

        let mut scale = self.unit;
        let may_enter = |own: usize, other: usize| exempt[other].contains(&Some(vertices[own].0));
        while let Some(by) = enlargement(&shapes_at(scale, LEAST_SPACE), vertices.len(), may_enter)
        {
            scale *= 1.001 * by;
        }

        let scaled = |points: &[Point]| {
            Vec::from_iter(points.iter().map(|&it| (it - Point::ORIGIN) * scale))
        };
        let labelled = component.strands.iter().zip(&lines);
        let labelled =
            labelled.map(|(strand, line)| Some((self.labels[strand.edge]?, scaled(line))));
        let mut shapes = shapes_at(scale, 1.0);
        let labels = labels::place(&mut shapes, labelled);
        let edges = component.strands.iter().zip(curves).zip(labels);
        Drawn {
            positions: vertices
                .iter()
                .zip(&shapes)
                .map(|(it, shape)| (it.1, shape.ends[0]))
                .collect(),
            edges: edges
                .map(|((strand, curve), label)| (strand.edge, scaled(&curve), label))
                .collect(),
            bounds: Bounds::around(shapes.iter().flat_map(|shape| shape.corners())),
        }
    }
}

/// What to enlarge by if any shape enters one of the first `box_count` that it may not. In a crowded drawing it looks at
/// only some overlaps of each box, so the result may not be enough.
fn enlargement(
    shapes: &[Shape],
    box_count: usize,
    may_enter: impl Fn(usize, usize) -> bool,
) -> Option<f64> {
    let index = Index::new(shapes);
    let overlaps = (0..box_count).flat_map(|own| {
        let may_enter = &may_enter;
        let others = index.near(shapes[own]).filter(move |&other| !may_enter(own, other));
        others.filter_map(move |other| shapes[other].overlap(shapes[own])).take(16)
    });
    overlaps.map(|overlap| overlap.enlargement()).reduce(f64::max)
}
