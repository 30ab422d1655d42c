//! Dense adjacency matrices. An entry that is not zero, missing or infinite is an edge.

mod layout;

use crate::{
    Contents, Format, Labels, Note, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    graph::{Edges, Fit, Graph, Opening},
    labels::Interner,
    number::{Numbers, is_number},
    rules::is_edge,
    table::{Corner, Row, Table, add_label, is_rewritten_by_r, not_square},
};
use layout::{Block, blocks, entry};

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
            let fault =
                || invalid!("{} is not a number", quote(cell)).in_column(column).at(row.line);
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
    let block = (blocks(table, options).find(Block::is_adjacency))
        .or_else(|| blocks(table, options).find(|block| block.corner.is_square))
        .ok_or_else(|| {
            Error::invalid("the table is not a square of numbers").see(Setting::Format)
        })?;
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
            is_rewritten_by_r(column, label)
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
