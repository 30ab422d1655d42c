//! Tables that were printed to be looked at: by a database, a data frame or a Markdown writer.

use super::{Grid, Row};
use crate::{
    Options, Separator,
    error::{Error, Result, bail},
    limits,
    number::{is_ellipsis, is_integer},
    text::{AnyText, content_lines},
};

const PEEK_BYTES: usize = 64 << 10;
/// A rule that frames a table is among this many first lines.
const TOP_LINES: usize = 8;
const BARS: [char; 5] = ['|', '│', '┆', '║', '┃'];

enum Style {
    /// Bars part the cells.
    Barred,
    /// Each run of a rule spans a column that starts at one of these characters.
    Ruled(Vec<usize>),
    /// Cells with spaces in them are aligned to the right, as pandas prints them.
    Aligned,
    /// R has put `[1,]` before each row, and perhaps `[,1]` over each column.
    Indexed,
}

/// The rest of `text` as cells, if it is a printed table.
pub(super) fn read(text: &mut AnyText, options: &Options) -> Result<Option<Grid>> {
    if options.separator.is_some() {
        return Ok(None);
    }
    let start = text.peek(PEEK_BYTES)?;
    let Some(style) = style(&start[..start.floor_char_boundary(PEEK_BYTES)]) else {
        return Ok(None);
    };
    let (above, whole) = (text.line_number(), text.take_rest()?);
    let lines: Vec<_> =
        (above + 1..).zip(whole.lines()).filter(|(_, line)| is_shown(line)).collect();
    let mut rows = split(&lines, &style)?;
    // Polars puts the types under the headings.
    let is_polars = |(_, line): &(u64, &str)| line.contains("--- ") && line.contains('┆');
    if rows.len() > 1 && lines.iter().take(TOP_LINES).any(is_polars) {
        rows.remove(1);
    }
    let is_cut = |row: &&Row| row.iter().any(|cell| is_ellipsis(cell) || cell == "·");
    if let Some(row) = rows.iter().find(is_cut) {
        return Err(cut_short().at(row.line));
    }
    // A header has a rule of its own kind under it.
    let rule_under = |row: usize| {
        let between = rows.get(row)?.line..rows.get(row + 1)?.line;
        let rule = lines.iter().find(|(number, line)| between.contains(number) && is_rule(line));
        rule.map(|rule| rule.1)
    };
    let has_header = (rule_under(0).is_some() && rule_under(0) != rule_under(1)).then_some(true);
    Ok(Some(Grid { rows, has_header, source: "a printed table".to_owned(), notes: Vec::new() }))
}

pub(crate) fn cut_short() -> Error {
    Error::invalid("the program that printed this left a part out (`...`); save the data to a file")
}

fn is_shown(line: &str) -> bool {
    content_lines(line).next().is_some() || (line.starts_with(['#', ' ']) && line.contains(" | "))
}

fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=─═━╌".contains(c);
    let is_joint = |c: char| "+|: ".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    let is_drawn = line.chars().all(|c| is_stroke(c) || is_joint(c));
    is_drawn && line.chars().filter(|&c| is_stroke(c)).count() > 1
}

fn style(start: &str) -> Option<Style> {
    let lines: Vec<_> = start.lines().filter(|line| is_shown(line)).take(64).collect();
    if lines.iter().take(2).any(|line| line.trim_start().starts_with("[1,]")) {
        return Some(Style::Indexed);
    }
    let Some(at) = lines.iter().take(TOP_LINES).position(|line| is_rule(line)) else {
        return is_aligned(&lines).then_some(Style::Aligned);
    };
    if lines[at..].iter().find(|line| !is_rule(line)).is_some_and(|line| line.contains(BARS)) {
        return Some(Style::Barred);
    }
    let rule: Vec<_> = lines[at].chars().collect();
    let starts = (0..rule.len()).filter(|&at| rule[at] != ' ' && (at == 0 || rule[at - 1] == ' '));
    Some(starts.collect::<Vec<_>>()).filter(|starts| starts.len() > 1).map(Style::Ruled)
}

/// Whether the lines are as long as one another, though splitting them at spaces gives ragged rows.
fn is_aligned(lines: &[&str]) -> bool {
    let [header, first, rest @ ..] = lines else { return false };
    let (length, words) = (header.chars().count(), |line: &str| line.split_whitespace().count());
    header.starts_with(' ')
        && lines.iter().all(|line| line.chars().count() == length && !line.contains('\t'))
        && (rest.iter().any(|line| words(line) != words(first)) || words(first) > words(header) + 1)
        && column_starts(lines.iter().copied()).len() > 1
}

/// Where columns start that are aligned to the right: at the blanks that all lines share after a heading.
fn column_starts<'a>(mut lines: impl Iterator<Item = &'a str>) -> Vec<usize> {
    let header: Vec<_> = lines.next().unwrap_or_default().chars().collect();
    let mut is_blank: Vec<_> = header.iter().map(|&c| c == ' ').collect();
    let mut is_filled = vec![false; header.len()];
    let mut has_index = true;
    for line in lines {
        has_index &= !line.starts_with(' ');
        is_filled.iter_mut().zip(line.chars()).for_each(|(filled, c)| *filled |= c != ' ');
        is_blank.iter_mut().zip(line.chars()).for_each(|(blank, c)| *blank &= c == ' ');
    }
    let gutters = (1..header.len()).filter(|&at| is_blank[at] && !is_blank[at - 1]);
    // The index has no heading, and is aligned to the left.
    let indent = header.iter().take_while(|&&c| c == ' ').count();
    let index_end = gutters.clone().take_while(|&at| at < indent).last().filter(|_| has_index);
    let starts =
        gutters.filter(|&at| header[at - 1] != ' ' && is_filled[at - 1] || Some(at) == index_end);
    std::iter::once(0).chain(starts).collect()
}

fn split(lines: &[(u64, &str)], style: &Style) -> Result<Vec<Row>> {
    let mut body: Vec<_> = lines.iter().copied().filter(|(_, line)| !is_rule(line)).collect();
    body.pop_if(|(_, line)| counts_rows(line));
    let starts = match style {
        Style::Barred => return Ok(split_at_bars(&body)),
        Style::Indexed => return split_indexed(&body),
        Style::Ruled(starts) => starts,
        Style::Aligned => &column_starts(body.iter().map(|(_, line)| *line)),
    };
    let row = |&(number, line): &(u64, &str)| {
        let (mut rest, mut cells) = (line, Vec::new());
        for pair in starts.windows(2).take(line.len()) {
            let width = pair[1] - if cells.is_empty() { 0 } else { pair[0] };
            let (cell, after) = rest.split_at(rest.chars().take(width).map(char::len_utf8).sum());
            rest = after;
            if !rest.is_empty() && !rest.starts_with(' ') && !cell.ends_with(' ') {
                bail!(number, "the row is out of line with the columns");
            }
            cells.push(cell);
        }
        limits::check(cells.len(), limits::CELLS, "cells in a row")?;
        Ok(Row::of(number, cells.into_iter().chain([rest])).open_ended())
    };
    body.iter().map(row).collect()
}

fn split_indexed(body: &[(u64, &str)]) -> Result<Vec<Row>> {
    let is_index = |word: &str| word.starts_with('[') && word.contains(',') && word.ends_with(']');
    let row = |(index, &(number, line)): (usize, &(u64, &str))| {
        if index > 0 && !line.split_whitespace().next().is_some_and(|word| word.ends_with(",]")) {
            bail!(number, "R has wrapped or cut the matrix; save it to a file");
        }
        let cells = Row::parse(line, number, Separator::Space).unwrap_or_default();
        Ok(Row::of(number, cells.iter().filter(|word| !is_index(word))))
    };
    body.iter().enumerate().map(row).collect()
}

/// Lines without bars above and below the table are its caption.
fn split_at_bars(body: &[(u64, &str)]) -> Vec<Row> {
    let has_bar = |(_, line): &(u64, &str)| line.contains(BARS);
    let first = body.iter().position(has_bar).unwrap_or(0);
    let end = body.iter().rposition(has_bar).map_or(0, |last| last + 1);
    let row = |&(number, line): &(u64, &str)| {
        let line = line.replace("\\|", "\0");
        Row::of(number, line.split(BARS).map(|cell| cell.replace('\0', "|"))).open_ended()
    };
    body[first..end].iter().map(row).collect()
}

/// Whether the line is the likes of `(10 rows)` or `10 rows selected.`
fn counts_rows(line: &str) -> bool {
    let mut words = line.trim_start_matches(['(', '[', ' ']).split(' ');
    words.next().is_some_and(is_integer) && words.next().is_some_and(|word| word.starts_with("row"))
}
