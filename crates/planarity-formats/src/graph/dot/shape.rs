//! The size and outline that Graphviz gives a vertex, in points. The fonts are not known here, so text is estimated,
//! and on the wide side.

use std::{f64::consts::SQRT_2, iter::zip};

use super::label::{self, Label, Part};
use crate::graph::attributes::{Attributes, Item};

pub(super) const POINTS_PER_INCH: f64 = 72.0;

/// A greater size, margin or count in a file is taken as this, which keeps the layout's numbers finite.
const LARGEST: f64 = 10_000.0;

/// What a cell of a table in a label adds to its text: padding, border and spacing.
const CELL_MARGIN: Size = (10.0, 10.0);
const NO_MARGIN: Size = (0.0, 0.0);

/// A width and a height.
pub(super) type Size = (f64, f64);

/// Whether a point is inside a shape that fills the square from (-1, -1) to (1, 1), with y upwards.
type Outline = fn(f64, f64) -> bool;

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// What `width` and `height` must say to give the shape this size, or `None` if its label alone decides.
    pub(super) stated: Option<Size>,
    /// With all its outlines.
    pub(super) size: Size,
    outline: Outline,
}

/// How many times the width and the height of its label a shape needs, and its outline.
fn geometry(name: &str) -> (Size, Outline) {
    let (factor, outline): (f64, Outline) = match name {
        "ellipse" | "oval" | "circle" | "doublecircle" | "mcircle" | "point" | "egg" => {
            (SQRT_2, |x, y| x.hypot(y) <= 1.0)
        }
        "diamond" | "mdiamond" => (2.0, |x, y| x.abs() + y.abs() <= 1.0),
        "triangle" => (2.83, |x, y| y >= -0.5 && 1.5 * x.abs() <= 1.0 - y),
        "invtriangle" => (2.83, |x, y| y <= 0.5 && 1.5 * x.abs() <= 1.0 + y),
        "trapezium" => (2.0, |x, y| y.abs() <= 1.0 && x.abs() <= 0.79 - 0.21 * y),
        "invtrapezium" => (2.0, |x, y| y.abs() <= 1.0 && x.abs() <= 0.79 + 0.21 * y),
        "parallelogram" => (2.0, |x, y| y.abs() <= 1.0 && (x - 0.2 * y).abs() <= 0.8),
        "hexagon" => (1.64, |x, y| y.abs() <= 1.0 && x.abs() + y.abs() / 2.0 <= 1.0),
        "octagon" | "doubleoctagon" | "tripleoctagon" => {
            (1.54, |x, y| x.abs().max(y.abs()) <= 1.0 && x.abs() + y.abs() <= SQRT_2)
        }
        "house" | "invhouse" | "pentagon" | "septagon" => (1.75, |x, y| x.hypot(y) <= 0.9),
        "star" => (2.7, |x, y| x.hypot(y) <= 0.6),
        _ => (1.0, |x, y| x.abs().max(y.abs()) <= 1.0),
    };
    ((factor, if name == "cylinder" { 1.375 } else { factor }), outline)
}

impl Shape {
    pub(super) fn of(attributes: &Attributes, vertex: usize, name: &str, shown: &str) -> Self {
        let item = attributes.vertex(vertex);
        let inches = |name| number(attributes, item, name).map(|it| it * POINTS_PER_INCH);
        let is_set = |name| attributes.is_among(item, name, &["true", "yes", "1", "shape"]);
        let kind = attributes.get(item, "shape").map(|it| it.value.to_ascii_lowercase());
        let kind = kind.as_deref().filter(|it| !it.is_empty()).unwrap_or("ellipse");
        let (factors, outline) = geometry(kind);
        let is_regular = is_set("regular")
            || ["circle", "square", "star", "point"].iter().any(|end| kind.ends_with(end));

        let usual = if kind == "point" { (3.6, 3.6) } else { (54.0, 36.0) };
        let (mut width, mut height) = match (inches("width"), inches("height"), is_regular) {
            (None, None, true) => (usual.1, usual.1),
            (width, height, true) => (width.unwrap_or(0.0), height.unwrap_or(0.0)),
            (width, height, false) => (width.unwrap_or(usual.0), height.unwrap_or(usual.1)),
        };
        // In a file that Graphviz has laid out, the sizes are exact.
        let is_measured = attributes.get(attributes.graph, "bb").is_some()
            && ["pos", "width", "height"].iter().all(|it| attributes.get(item, it).is_some());
        if !is_set("fixedsize") && !is_measured && kind != "point" {
            let is_html = attributes.get(item, "label").is_some_and(|it| it.is_html);
            let label = label::of_vertex(attributes, vertex, name);
            let label = label.unwrap_or_else(|| Label(vec![Part::Text(shown.to_owned())]));
            let (margin, font) = (margin(attributes, item), Font::of(attributes, item));
            if kind == "plain" {
                return Self {
                    stated: None,
                    size: font.measure(&label, is_html, NO_MARGIN),
                    outline,
                };
            }
            // The margin is round each field of a record, but round the whole of a table.
            let (inner, outer) = if is_html { (NO_MARGIN, margin) } else { (margin, NO_MARGIN) };
            let (x, y) = font.measure(&label, is_html, inner);
            let (x, y) = (x + outer.0, y + outer.1);
            (width, height) = (width.max(x * factors.0), height.max(y * factors.1));
        }
        if is_regular {
            (width, height) = (width.max(height), width.max(height));
        }
        let named =
            [("double", 2.0), ("triple", 3.0)].into_iter().find(|it| kind.starts_with(it.0));
        let outlines = number(attributes, item, "peripheries").or(named.map(|it| it.1));
        let rim = 8.0 * (outlines.unwrap_or(1.0) - 1.0).max(0.0);
        Self { stated: Some((width, height)), size: (width + rim, height + rim), outline }
    }

    /// Whether the shape holds the point at this offset from its middle.
    pub(super) fn contains(&self, (x, y): (f64, f64)) -> bool {
        (self.outline)(2.0 * x / self.size.0.max(1.0), 2.0 * y / self.size.1.max(1.0))
    }
}

/// The size of an edge's label, if it has one. The `names` are what escapes such as `\T` stand for.
pub(super) fn label_size(all: &Attributes, item: Item, names: &[(char, &str)]) -> Option<Size> {
    let value = all.get(item, "label").filter(|it| !it.value.is_empty())?;
    let label = Label::new(value, names, None);
    Some(Font::of(all, item).measure(&label, value.is_html, NO_MARGIN))
}

pub(super) fn number(attributes: &Attributes, item: Item, name: &str) -> Option<f64> {
    parse(attributes.get(item, name)?.value)
}

fn parse(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|it: &f64| *it >= 0.0).map(|it| it.min(LARGEST))
}

/// The space round a label, on both sides together.
fn margin(attributes: &Attributes, item: Item) -> Size {
    let stated = attributes.get(item, "margin").map_or("", |it| it.value);
    let (x, y) = stated.split_once(',').unwrap_or((stated, stated));
    let both = |side, usual| parse(side).map_or(usual, |inches| 2.0 * POINTS_PER_INCH * inches);
    (both(x, 16.0), both(y, 8.0))
}

/// Parts of a label that stand side by side, or one above another.
#[derive(Default)]
struct Group {
    across: bool,
    size: Size,
    /// Those of its parts if they are side by side, and otherwise those of the columns that its rows have.
    widths: Vec<f64>,
}

impl Group {
    fn add(&mut self, (x, y): Size) {
        let (width, height) = self.size;
        self.size =
            if self.across { (width + x, y.max(height)) } else { (x.max(width), height + y) };
        self.widths.extend(self.across.then_some(x));
    }

    /// The cells of a table's rows line up in columns. A lone cell is taken to span them.
    fn align(&mut self, cells: &[f64]) {
        if cells.len() > 1 {
            self.widths.resize(self.widths.len().max(cells.len()), 0.0);
            zip(&mut self.widths, cells).for_each(|(column, cell)| *column = column.max(*cell));
            self.size.0 = self.size.0.max(self.widths[..cells.len()].iter().sum());
        }
    }
}

struct Font {
    size: f64,
    /// How much wider than Helvetica it may be, or `None` if all its letters have one width.
    stretch: Option<f64>,
}

impl Font {
    fn of(attributes: &Attributes, item: Item) -> Self {
        let name = attributes.get(item, "fontname").map_or("times", |it| it.value).to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
        let stretch = if has(&["times", "helvetica", "arial"]) { 1.08 } else { 1.2 };
        let stretch = stretch * if has(&["bold"]) { 1.12 } else { 1.0 };
        let size = number(attributes, item, "fontsize").unwrap_or(14.0);
        Self { size, stretch: (!has(&["courier", "mono", "consol"])).then_some(stretch) }
    }

    /// Each text gets the `margin`, as each field of a record does.
    fn measure(&self, label: &Label, is_html: bool, margin: Size) -> Size {
        let mut open = vec![Group::default()];
        let close = |open: &mut Vec<Group>| {
            if let (Some(inner), Some(outer)) = (open.pop(), open.last_mut()) {
                outer.add(inner.size);
                outer.align(if is_html && inner.across { &inner.widths } else { &[] });
            }
        };
        for part in &label.0 {
            match part {
                &Part::Open { across } => open.push(Group { across, ..Group::default() }),
                Part::Text(text) => {
                    let ((x, y), depth) = (self.text_size(text), open.len());
                    let margin = if is_html && depth > 1 { CELL_MARGIN } else { margin };
                    open[depth - 1].add((x + margin.0, y + margin.1));
                }
                Part::Close if open.len() > 1 => close(&mut open),
                Part::Close => {}
            }
        }
        (1..open.len()).for_each(|_| close(&mut open));
        open[0].size
    }

    fn text_size(&self, text: &str) -> Size {
        let letter = |c| match (c, self.stretch) {
            ('\u{1100}'..='\u{11ff}' | '\u{2e80}'.., _) => 1.1,
            (_, None) => 0.62,
            ('i' | 'j' | 'l' | 'f' | 't' | 'I' | ' ' | '.' | ',' | ':' | '\'' | '/', Some(by)) => {
                0.28 * by
            }
            ('r' | '-' | '(' | ')' | '[' | ']', Some(by)) => 0.36 * by,
            ('m' | 'w' | 'M' | 'W' | '@' | '%', Some(by)) => 0.9 * by,
            (_, Some(by)) if c.is_uppercase() || !c.is_ascii() => 0.72 * by,
            (_, Some(by)) => 0.56 * by,
        };
        let widths = text.split('\n').map(|line| line.chars().map(letter).sum());
        let (width, lines) =
            widths.fold((0.0, 0.0), |(most, lines), it| (f64::max(most, it), lines + 1.0));
        (width * self.size, lines * 1.25 * self.size)
    }
}
