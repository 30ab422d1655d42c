//! Adjacency lists with a line for each neighbour. Above those, NetworkX writes the vertex and its
//! degree, and LGL a `#` and the vertex.

use super::neighbours::{List, Neighbours};
use crate::{
    error::{Result, bail},
    graph::{Fit, Opening, edge_list::weight_in},
    labels::are_distinct,
    number::{is_number, is_word},
    text::{content_lines, filled_lines, first_words},
};

pub(super) fn fit(opening: &Opening) -> Fit {
    match parse(opening.text, opening.is_cut) {
        Ok(None) => Fit::No,
        // Comments of one word may head the parts of an edge list.
        Ok(Some(lists)) if opening.text.starts_with('#') && !opening.text.contains('{') => {
            let are_vertices =
                lists.are_simple() && lists.are_linked() || opening.is_named(&["lgl"]);
            let may_be =
                lists.0.len() > 2 && !are_distinct(lists.items()) && lists.items().all(is_word);
            Fit::Likely.when(are_vertices).max(Fit::Possible.when(may_be))
        }
        _ => Fit::Likely,
    }
}

/// The lists, if `text` has either spelling.
pub(super) fn parse(text: &str, is_cut: bool) -> Result<Option<Neighbours<'_>>> {
    let mut seconds = content_lines(text).take(64).filter_map(|(_, line)| line.split(' ').nth(1));
    let is_counted = seconds.any(|word| word.starts_with('{'));
    if is_counted { counted(text, is_cut) } else { Ok(headed(text)) }
}

fn counted<'a>(text: &'a str, is_cut: bool) -> Result<Option<Neighbours<'a>>> {
    let (mut lines, mut lists) = (content_lines(text), Vec::new());
    while let Some((line, heading)) = lines.next() {
        let Some((head, degree)) = heading.split_once(' ') else { return Ok(None) };
        let Ok(degree) = degree.parse() else { return Ok(None) };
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
        let (item, weight) = match first_words(line, 3)[..] {
            ["#", head] => {
                lists.push(List::new(number, head, None::<&str>));
                continue;
            }
            [item] => (item, None),
            [item, weight] if is_number(weight) => (item, Some(weight)),
            _ => return None,
        };
        let list = lists.last_mut().filter(|_| !item.contains([',', ';', '|', '#']))?;
        list.items.push(item.into());
        list.weights.push(weight);
    }
    Some(Neighbours(lists)).filter(|lists| lists.items().next().is_some())
}
