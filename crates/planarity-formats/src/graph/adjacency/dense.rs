//! Dense adjacency matrices. An entry that is not zero, missing or infinite is an edge.

use crate::{
    Contents, Format, Labels, Note, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    graph::{Edges, Fit, Graph, Opening},
    labels::{Interner, is_among, overlap},
    number::{Numbers, counts_up, guess, is_infinite, is_integer, is_missing, is_number, is_word},
    rules::is_edge,
    table::{Corner, Layout, Row, Table, add_label, is_same_label, not_square},
};

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    let is_found = |table| blocks(table, opening.options).any(|block| block.is_adjacency());
    Fit::Certain.when(opening.options.ends.is_none() && opening.table().is_some_and(is_found))
}

pub(in crate::graph) fn read(mut table: Table, options: &Options) -> Result<Graph> {
    let Corner { titles, layout, size, .. } = find(&table, options)?;
    table.skip_titles(0..titles);
    let left = usize::from(layout.row_labels);
    let mut names = Names::default();
    if let Some(header) = table.sample.pop_front_if(|_| layout.header) {
        let mut labels = header.iter().skip(header.len() - size);
        labels.try_for_each(|label| add_label(&mut names.columns, label)).at(header.line)?;
    }
    let mut edges = Edges::weighing_one(options);
    edges.numbers = Numbers::for_table(options, table.separator);
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? {
        row.check_width(left + size)?;
        let label = layout.row_labels.then(|| row.get(0).trim_end_matches([':', ' ']));
        let vertex = names.vertex(label, count, size).at(row.line)?;
        for (column, cell) in row.iter().enumerate().skip(left) {
            let fault = || row.fault_in(column, invalid!("{} is not a number", quote(cell)));
            if is_edge(entry(cell).ok_or_else(fault)?) {
                let weight = Some(cell).filter(|&cell| cell != "1" && is_number(cell));
                edges.add((vertex, column - left), weight, row.line)?;
            }
        }
        count += 1;
    }
    let has_sides = names.columns.len() > size;
    if count != size && !has_sides {
        return Err(not_square(size, count).at(row.line));
    }
    let mut graph = edges.into_symmetric_graph(names.into_labels(size))?;
    graph.details.summary = std::mem::take(&mut table.source);
    graph.details.notes = table.into_notes();
    let message = "the rows and the columns are different vertices";
    graph.details.notes.extend(has_sides.then(|| Note::without_setting(None, message)));
    Ok(graph)
}

fn find<'a>(table: &'a Table, options: &Options) -> Result<Corner<'a>> {
    let block = blocks(table, options).find(Block::is_adjacency);
    let block = block.or_else(|| blocks(table, options).find(|block| block.corner.is_square));
    let block = block
        .ok_or_else(|| invalid!("the table is not a square of numbers").see(Setting::Format))?;
    if block.is_of_similarities() && options.format != Some(Format::Matrix) {
        let error = Error::invalid("this is a matrix of similarities, not of a graph's edges");
        let error = error.between(vec![Setting::Format.to("matrix")]).at(table.sample[0].line);
        return Err(error.suggesting(Some(Contents::Matrix)));
    }
    Ok(block.corner)
}

#[derive(Default)]
struct Names {
    /// With the rows after them, if those are other vertices.
    columns: Interner,
    rows: Interner,
    /// Whether the rows name columns, once a row has shown it.
    are_shared: Option<bool>,
}

impl Names {
    /// The vertex of row `index`.
    fn vertex(&mut self, label: Option<&str>, index: usize, size: usize) -> Result<usize> {
        let in_place = (index < size).then_some(index).ok_or_else(|| not_square(size, "more"));
        let Some(label) = label else { return in_place };
        add_label(&mut self.rows, label)?;
        if self.columns.len() == 0 {
            return in_place;
        }
        // R rewrites the names of columns, and pandas and R number rows that have none.
        let is_in_place = |index| {
            let column: &str = self.columns.name(index);
            is_same_label(column, label)
                || column.eq_ignore_ascii_case(label)
                || label.parse().is_ok_and(|number: usize| number == index || number == index + 1)
        };
        let own_column = || (index < size && is_in_place(index)).then_some(index);
        let shared = self.columns.find(label).or_else(own_column);
        if *self.are_shared.get_or_insert(shared.is_some()) != shared.is_some() {
            return Err(Error::invalid("some rows have the labels of columns, and some do not")
                .see(Setting::Header));
        }
        shared.map_or_else(|| self.columns.intern(label), Ok)
    }

    fn into_labels(self, size: usize) -> Labels {
        match (self.columns.len(), self.rows.len()) {
            (0, 0) => Labels::numbered(0, size),
            (0, _) => self.rows.into_labels(),
            _ => self.columns.into_labels(),
        }
    }
}

/// How many rows and columns of the top left corner are looked at.
const CORNER: usize = 64;
/// The most rows that may stand above the matrix: titles, or its size.
const TITLES: usize = 3;

/// The value of an entry, which is 0 where there is no edge.
fn entry(cell: &str) -> Option<f64> {
    match cell {
        "0" | "False" | "FALSE" | "false" | "∞" => Some(0.0),
        "1" | "True" | "TRUE" | "true" | "x" | "X" => Some(1.0),
        _ => guess(cell).or((is_missing(cell) || is_infinite(cell)).then_some(0.0)),
    }
}

/// The entries that the sample shows under some layout.
struct Block<'a> {
    corner: Corner<'a>,
    entries: Vec<Vec<f64>>,
}

/// Each layout under which the sample is a block of entries.
fn blocks<'a>(table: &'a Table, options: &Options) -> impl Iterator<Item = Block<'a>> {
    let layouts = Layout::allowed(options.header.or(table.has_header), options.row_labels);
    let is_title =
        |row: &&Row| row.filled() == 1 || is_word(row.get(0)) && row.len() != table.usual_width();
    let titles = table.sample.iter().take(TITLES).take_while(is_title).count();
    let corners = (0..=titles).flat_map(move |titles| {
        layouts.clone().filter_map(move |layout| Corner::new(table, titles, layout))
    });
    corners.filter_map(|corner| {
        let row = |i| (0..corner.size.min(CORNER)).map(|j| entry(corner.cell(i, j))).collect();
        let entries = (0..corner.rows.len()).map(row).collect::<Option<_>>()?;
        Some(Block { corner, entries })
    })
}

impl Block<'_> {
    /// Whether it has a pattern that a list of edges would hardly have.
    fn is_adjacency(&self) -> bool {
        let &Corner { size, is_square, ref header, ref labels, .. } = &self.corner;
        let is_binary = self.entries.iter().flatten().all(|&entry| entry == 0.0 || entry == 1.0);
        let are_named =
            |names: &[&str]| !names.is_empty() && names.iter().all(|name| !is_integer(name));
        if !is_square {
            let has_sides =
                are_named(header) && are_named(labels) && !overlap(header.clone(), labels.clone());
            return has_sides && is_binary && size > 2;
        }
        let has_empty_diagonal = self.diagonal().all(|entry| entry == 0.0);
        let is_symmetric = self.off_diagonal().all(|(a, b)| a == b);
        let is_triangle = self.off_diagonal().all(|(a, _)| a == 0.0)
            || self.off_diagonal().all(|(_, b)| b == 0.0);
        let are_labels_alike =
            !labels.is_empty() && labels.iter().all(|label| is_among(label, header));
        let is_plain =
            |names: &[&str]| are_named(names) || names.is_empty() || counts_up(names.to_vec());
        match size {
            _ if are_labels_alike && (size > 3 || are_named(labels)) => true,
            0..=2 => false,
            3 if !(are_labels_alike || is_plain(header) && is_plain(labels)) => false,
            3 => {
                is_binary
                    || has_empty_diagonal && (is_symmetric || is_triangle)
                    || self.is_of_similarities()
            }
            _ => is_binary || has_empty_diagonal || is_symmetric,
        }
    }

    /// Whether it relates every vertex to itself and to all others, in fractions.
    fn is_of_similarities(&self) -> bool {
        self.corner.is_square
            && self.diagonal().all(|entry| entry != 0.0)
            && self.off_diagonal().all(|(a, b)| a != 0.0 && (a - b).abs() < 1e-3)
            && self.off_diagonal().any(|(a, _)| a.fract() != 0.0)
    }

    fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.entries.iter().enumerate().filter_map(|(i, row)| row.get(i).copied())
    }

    /// Each entry below the diagonal, with its mirror image.
    fn off_diagonal(&self) -> impl Iterator<Item = (f64, f64)> {
        let size = self.entries.len().min(self.entries[0].len());
        (0..size).flat_map(move |i| (0..i).map(move |j| (self.entries[i][j], self.entries[j][i])))
    }
}
