//! Adjacency lists with a line for each neighbour. Above those, NetworkX writes the vertex and its
//! degree, and LGL a `#` and the vertex.

use super::neighbours::{List, Neighbours};
use crate::{
    error::{Result, bail},
    graph::{Fit, Opening, edge_list::weight_in},
    labels::{are_distinct, overlap},
    number::{is_number, is_word},
    text::{content_lines, filled_lines},
};

pub(super) fn fit(opening: &Opening) -> Fit {
    match parse(opening.text, opening.is_cut) {
        Ok(None) => Fit::No,
        // Comments of one word may head the parts of an edge list.
        Ok(Some(lists)) if opening.text.starts_with('#') && !opening.text.contains('{') => {
            let are_vertices = lists.are_simple() && overlap(lists.heads(), lists.items());
            match are_vertices || opening.is_named(&["lgl"]) {
                true => Fit::Likely,
                false => Fit::Possible.when(
                    lists.0.len() > 2 && !are_distinct(lists.items()) && lists.items().all(is_word),
                ),
            }
        }
        _ => Fit::Likely,
    }
}

/// The lists, if `text` has either spelling.
pub(super) fn parse(text: &str, is_cut: bool) -> Result<Option<Neighbours<'_>>> {
    let is_counted = content_lines(text)
        .take(64)
        .any(|(_, line)| line.split(' ').nth(1).is_some_and(|rest| rest.starts_with('{')));
    if is_counted { counted(text, is_cut) } else { Ok(headed(text)) }
}

fn counted<'a>(text: &'a str, is_cut: bool) -> Result<Option<Neighbours<'a>>> {
    let (mut lines, mut lists) = (content_lines(text), Vec::new());
    while let Some((line, heading)) = lines.next() {
        let Some((head, Ok(degree))) =
            heading.split_once(' ').map(|(head, degree)| (head, degree.parse()))
        else {
            return Ok(None);
        };
        let split = |(_, line): (u64, &'a str)| line.split_once(' ').unwrap_or((line, ""));
        let weighed =
            lines.by_ref().take(degree).map(split).map(|(item, rest)| (item, weight_in(rest)));
        let (items, weights): (Vec<_>, _) = weighed.unzip();
        if items.len() < degree && !is_cut {
            bail!(line, "the file ends before these {degree} neighbours do");
        }
        lists.push(List { weights, ..List::new(line, head, items) });
    }
    Ok(Some(Neighbours(lists)))
}

fn headed(text: &str) -> Option<Neighbours<'_>> {
    let mut lists: Vec<List> = Vec::new();
    for (number, line) in filled_lines(text) {
        match line.split_ascii_whitespace().take(3).collect::<Vec<_>>()[..] {
            ["#", head] => lists.push(List::new(number, head, None::<&str>)),
            [item, ref weight @ ..]
                if weight.len() < 2
                    && weight.iter().all(|weight| is_number(weight))
                    && !item.contains([',', ';', '|', '#']) =>
            {
                let list = lists.last_mut()?;
                list.items.push(item.into());
                list.weights.push(weight.first().copied());
            }
            _ => return None,
        }
    }
    Some(Neighbours(lists)).filter(|lists| lists.items().next().is_some())
}
