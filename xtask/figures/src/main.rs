//! Draws the figures of `docs/concepts.md` from runs of the library: `cargo xtask figures`.

mod panel;

use flip_finder::observe::{Flip, Observer, Shortcuts, make_linkable_observed};
use flip_finder::{Dart, Embedding};
use panel::{Panel, ends, figure};
use planarity_general::DynamicGraph;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/figures");

const MIRRORED: &str = "is mirrored.\nThe blue face is f_u, and the orange one f_v";
const MOVED: &str = "moves\nfrom the orange face into the blue one";

fn main() -> Result {
    for (name, svg) in figures()? {
        std::fs::write(format!("{FOLDER}/{name}.svg"), svg)?;
        println!("docs/figures/{name}.svg");
    }
    Ok(())
}

fn figures() -> Result<[(&'static str, String); 6]> {
    Ok([
        ("embedding", embedding()?),
        ("articulation-flip", insertion("s:wcu u:st t:ucw w:ts c:svt v:c")?),
        ("separation-flip", insertion("s:wvxu u:st t:uxvw w:ts x:svt v:stx")?),
        ("tour", tour()?),
        ("blocked", blocked()?),
        ("insertion", insertion("s:wyxu u:st t:uxqpw w:ts x:syt y:spqx p:ytq q:ypvt v:q")?),
    ])
}

/// An embedding and the names of its vertices. Each word of `graph` is a vertex, a colon, and its
/// neighbours in anticlockwise order.
fn parse(graph: &str) -> Result<(Embedding, String)> {
    let names: String = graph.split(' ').map(|word| &word[..1]).collect();
    let (mut edges, mut rotations) = (Vec::new(), Vec::new());
    for (source, word) in graph.split(' ').enumerate() {
        let darts = word[2..].chars().filter_map(|name| names.find(name)).map(|target| {
            let reverse = edges.iter().position(|&edge| edge == (target, source));
            edges.extend(reverse.is_none().then_some((source, target)));
            reverse.map_or(2 * edges.len() - 2, |edge| 2 * edge + 1)
        });
        rotations.push(Vec::from_iter(darts));
    }
    Ok((Embedding::from_rotations(&edges, rotations)?, names))
}

fn embedding() -> Result<String> {
    let (plane, names) = parse("a:bed b:cea c:deb d:aec e:abcd")?;
    let mut left = Panel::new(&plane, &names, "ba", "ab")?;
    let (first, mut order) = (left.dart("ea"), Vec::new());
    let darts = std::iter::successors(Some(first), |&dart| plane.next_around_vertex(dart).ok());
    for dart in darts.take(plane.degree(left.source(first))?) {
        left.arrow(&left.arc(dart, 42.0, [0.1; 2])?, "blue");
        order.push(left.name(plane.target(dart)?));
    }
    let mut right = Panel::new(&plane, &names, "ba", "ab")?;
    let dart = right.dart("ab");
    right.shade(dart, "near")?;
    right.text(right.centre(dart)?, "face", "");
    right.arrow(&[0.0, 0.9].map(|share| right.along(dart, share)), "red");
    right.text([right.along(dart, 0.5)[0], right.along(dart, 0.5)[1] + 15.0], "dart", "red");
    right.line(&right.arc(dart, 42.0, [0.0; 2])?, "blue");
    right.text(right.arc(dart, 72.0, [0.0; 2])?[5], "corner", "blue");
    Ok(figure(&[
        left.finish(&[], &format!("The rotation at e is {}.", order.join(", "))),
        right.finish(&[], "The dart from a to b, its corner and its face."),
    ]))
}

/// Each flip of the paper's procedures, with the embedding just before it.
struct Flips(Vec<(Embedding, Flip)>);

impl Observer for Flips {
    fn before_flip(&mut self, embedding: &Embedding, flip: Flip) {
        self.0.push((embedding.clone(), flip));
    }

    fn shortcuts(&self) -> Shortcuts {
        Shortcuts::NONE
    }
}

/// A panel for each flip that makes room for an edge from u to v, and one with that edge.
fn insertion(graph: &str) -> Result<String> {
    let ((mut plane, names), mut flips) = (parse(graph)?, Flips(Vec::new()));
    let [u, v] = ends(plane.vertices(), &names, "uv");
    let corners = make_linkable_observed(&mut plane, u, v, &mut flips)?.ok_or("it does not fit")?;
    let mut panels = Vec::new();
    for (step, (before, flip)) in (1..).zip(&flips.0) {
        let mut panel = Panel::new(before, &names, "su", "st")?;
        let (after, last, [near, far], action) = match *flip {
            Flip::Separation(flip) => {
                (flip.after.to_vec(), flip.last.to_vec(), flip.last, MIRRORED)
            }
            Flip::Articulation(flip) => {
                (vec![flip.after], vec![flip.last], [flip.to, flip.last], MOVED)
            }
        };
        panel.shade(near, "near")?;
        panel.shade(far, "far")?;
        part(before, &after, &last)?.into_iter().for_each(|dart| panel.edge(dart, "red"));
        let cut = Vec::from_iter(after.iter().map(|&dart| panel.source(dart)));
        let at = Vec::from_iter(cut.iter().map(|&vertex| panel.name(vertex))).join(" and ");
        panels.push(panel.finish(&cut, &format!("{step}. At {at}, the red part {action}.")));
    }
    let edge = plane.add_edge(corners.0, corners.1)?;
    let mut panel = Panel::new(&plane, &names, "su", "st")?;
    panel.edge(edge.dart(), "blue bold");
    panels.push(panel.finish(&[], &format!("{}. The edge from u to v goes in.", panels.len() + 1)));
    Ok(figure(&panels))
}

/// The darts after each of `after` up to one of `last`, and all that they lead to.
fn part(plane: &Embedding, after: &[Dart], last: &[Dart]) -> Result<Vec<Dart>> {
    let (mut part, mut fringe) = (Vec::new(), Vec::new());
    fringe.extend(after.iter().flat_map(|&dart| plane.next_around_vertex(dart)));
    while let Some(dart) = fringe.pop() {
        if !part.contains(&dart) {
            part.push(dart);
            fringe.push(dart.rev());
            fringe.extend((!last.contains(&dart)).then_some(plane.next_around_vertex(dart)?));
        }
    }
    Ok(part)
}

fn tour() -> Result<String> {
    let (plane, names) = parse("a:bed b:ca c:deb d:aec e:acd")?;
    let [mut left, mut right] =
        [Panel::new(&plane, &names, "ba", "ab")?, Panel::new(&plane, &names, "ba", "ab")?];
    let (outer, mut copy) = (left.dart("ba"), plane.clone());
    let survey = copy.survey(outer)?;
    let (view, start) = (survey.view(), survey.corner(outer)?);
    let is_in_tree = |dart| survey.corner(dart).is_ok_and(|corner| view.is_in_tree(corner));
    let mut corners =
        Vec::from_iter(plane.edges().flat_map(|edge| [edge.dart(), edge.dart().rev()]));
    corners
        .sort_by_key(|&dart| survey.corner(dart).map(|corner| view.distance(start, corner)).ok());
    let (mut line, mut brackets, mut passed) = (Vec::new(), String::new(), Vec::new());
    for (number, &dart) in (1..).zip(&corners) {
        if is_in_tree(dart) {
            left.edge(dart, "bold");
            right.edge(dart, "bold");
        } else {
            // The outer face has no centre, so its node is the mirror image of the one across the edge.
            let (middle, inner) = (left.along(dart, 0.5), left.centre(dart.rev())?);
            let is_outer = view.face(survey.corner(dart)?) == view.face(start);
            let face = if is_outer {
                [0, 1].map(|i| 1.3 * middle[i] - 0.3 * inner[i])
            } else {
                left.centre(dart)?
            };
            left.line(&[face, middle], "blue dashed");
            left.circle(face, 5, "blue");
        }
        let next = plane.next_around_vertex(dart)?;
        let gaps = [dart, next].map(|dart| if is_in_tree(dart) { 0.35 } else { 0.0 });
        line.extend(right.arc(dart, 24.0, gaps)?);
        right.text(right.arc(dart, 42.0, [0.0; 2])?[6], &number.to_string(), "red small");
        let pair = if is_in_tree(next) { ["( ", ") "] } else { ["[ ", "] "] };
        brackets += pair[usize::from(passed.contains(&next.edge()))];
        passed.push(next.edge());
    }
    line.push(line[0]);
    right.arrow(&line, "blue");
    Ok(figure(&[
        left.finish(&[], "The spanning tree (bold) and the cotree (blue)."),
        right.finish(&[], &format!("The tour, with its corners numbered.\n{brackets}")),
    ]))
}

/// K5 with a blocked edge, which goes in when another edge is removed.
fn blocked() -> Result<String> {
    let (plane, names) = parse("a:bdc b:ceda c:adeb d:abec e:bcd")?;
    let mut graph = DynamicGraph::from(plane);
    let ([a, e], [b, d]) = ["ae", "bd"].map(|pair| ends(graph.vertices(), &names, pair)).into();
    let (new, mut panels) = (graph.add_edge(a, e)?, Vec::new());
    for action in ["Adding the edge from a to e:", "After removing the edge from b to d:"] {
        let (is_blocked, is_planar) = (graph.is_blocked(new)?, graph.is_planar());
        let mut panel = Panel::new(graph.planar_subgraph_mut().embedding(), &names, "ba", "ab")?;
        if is_blocked {
            let crossing = panel.along(panel.dart("bd"), 0.6);
            panel.line(&[panel.point(a), crossing, panel.point(e)], "red dashed");
        } else {
            panel.edge(panel.dart("ae"), "blue bold");
        }
        let state = if is_blocked { "blocked" } else { "embedded" };
        panels.push(
            panel.finish(&[], &format!("{action}\nit is {state}, and is_planar() is {is_planar}.")),
        );
        let old = graph.edges().find(|&edge| graph.endpoints(edge) == Ok((b, d)));
        old.into_iter().try_for_each(|edge| graph.remove_edge(edge))?;
    }
    Ok(figure(&panels))
}

#[test]
fn the_committed_figures_are_those_that_it_draws() {
    for (name, svg) in figures().unwrap() {
        let committed = std::fs::read_to_string(format!("{FOLDER}/{name}.svg")).unwrap();
        assert!(
            committed.lines().eq(svg.lines()),
            "{name}.svg is outdated: run `cargo xtask figures`"
        );
    }
}
