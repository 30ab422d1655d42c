//! Dense adjacency matrices. An entry that is not zero, missing or infinite is an edge.

mod layout;

use std::io::Read;

use crate::{
    Contents, Format, Labels, Note, Options, Setting,
    error::{Error, Result, quote},
    graph::{
        Graph,
        edges::Edges,
        opening::{Fit, Opening},
    },
    labels::Interner,
    number::{Numbers, is_number},
    rules::is_edge,
    table::{Row, Table, add_label, is_rewritten_by_r},
};
use layout::{Corner, Layout, corners, entry};

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    let is_found = |table| corners(table, opening.options).any(|corner| corner.is_adjacency());
    Fit::Certain.when(opening.options.ends.is_none() && opening.table().is_some_and(is_found))
}

pub(in crate::graph) fn read<R: Read>(mut table: Table<R>, options: &Options) -> Result<Graph> {
    let layout = find(&table, options)?;
    table.skip_titles(0..layout.titles);
    let (left, size) = (usize::from(layout.row_labels), layout.size);
    let mut names = Names::default();
    if let Some(header) = table.sample.pop_front_if(|_| layout.header) {
        let mut labels = header.iter().skip(header.len() - size);
        labels
            .try_for_each(|label| add_label(&mut names.columns, label))
            .map_err(|error| error.at(header.line))?;
    }
    let (mut edges, mut numbers) =
        (Edges::weighing_one(options), Numbers::for_table(options, table.separator));
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? {
        row.check_width(left + size)?;
        let label = layout.row_labels.then(|| row.get(0).trim_end_matches([':', ' ']));
        let vertex = names.vertex(label, count, size).map_err(|error| error.at(row.line))?;
        for (column, cell) in row.iter().enumerate().skip(left) {
            let fault = || {
                Error::invalid(format!("{} is not a number", quote(cell)))
                    .in_column(column)
                    .at(row.line)
            };
            if is_edge(entry(cell).ok_or_else(fault)?) {
                let has_weight = !options.ignore_weights && cell != "1" && is_number(cell);
                let weight = has_weight.then(|| numbers.read(cell, row.line)).transpose()?;
                edges.add((vertex, column - left), weight.map(|(_, digits)| digits), row.line)?;
            }
        }
        count += 1;
    }
    numbers.finish()?;
    let has_sides = names.columns.len() > size;
    if count != size && !has_sides {
        return Err(Error::invalid(format!(
            "the matrix is not square: it has {size} columns and {count} rows"
        ))
        .at(row.line));
    }
    let mut graph = edges.into_symmetric_graph(names.into_labels(size))?;
    graph.summary = std::mem::take(&mut table.source);
    graph.notes = table.into_notes();
    graph.notes.extend(
        has_sides.then(|| {
            Note::without_setting(None, "the rows and the columns are different vertices")
        }),
    );
    Ok(graph)
}

fn find<R: Read>(table: &Table<R>, options: &Options) -> Result<Layout> {
    let is_asked_for = options.format == Some(Format::Matrix);
    let corner = corners(table, options)
        .find(Corner::is_adjacency)
        .or_else(|| corners(table, options).find(Corner::is_square));
    let corner = corner.ok_or_else(|| {
        Error::invalid("the table is not a square of numbers").see(Setting::Format)
    })?;
    if corner.is_of_similarities() && !is_asked_for {
        let error = Error::invalid("this is a matrix of similarities, not of a graph's edges");
        return Err(error
            .suggesting(Some(Contents::Matrix))
            .between(vec![Setting::Format.to("matrix")])
            .at(table.sample[0].line));
    }
    Ok(corner.layout)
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
        let too_many = || {
            Error::invalid(format!("the matrix is not square: it has {size} columns and more rows"))
        };
        let in_place = (index < size).then_some(index).ok_or_else(too_many);
        let Some(label) = label else { return in_place };
        add_label(&mut self.rows, label)?;
        if self.columns.len() == 0 {
            return in_place;
        }
        // R rewrites the names of columns, and pandas and R number rows that have none.
        let is_in_place = |index| {
            let column: &str = self.columns.name(index);
            is_rewritten_by_r(column, label)
                || column.eq_ignore_ascii_case(label)
                || label.parse().is_ok_and(|number: usize| number == index || number == index + 1)
        };
        let shared = self
            .columns
            .find(label)
            .or_else(|| Some(index).filter(|&index| index < size && is_in_place(index)));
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
