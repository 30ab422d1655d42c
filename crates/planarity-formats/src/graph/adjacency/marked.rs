//! Adjacency lists with a mark after each vertex: `a: b, c`, `a -> b c`, and those of the Edge
//! Addition Planarity Suite.

use rustc_hash::FxHashSet;

use super::neighbours::{List, Neighbours};
use crate::{
    error::{Result, bail, quote},
    graph::{
        Fit,
        scan::{unquoted, words},
    },
    labels::{are_distinct, overlap},
    number::{is_integer, is_missing, is_number, is_word},
    text::content_lines,
};

const MARKS: [&str; 10] = [":", "-->", "->", "=>", "→", " -- ", " - ", "=", "|", "\t"];
/// The marks that may also join the ends of an edge, or the vertices of a path.
const ARROWS: [&str; 6] = ["-->", "->", "=>", "→", " -- ", " - "];
/// What ends a linked list, or stands for an empty one.
const ENDS: [&str; 5] = ["-1", "/", "nil", "nullptr", "∅"];

pub(super) struct Marked<'a> {
    lists: Neighbours<'a>,
    mark: &'static str,
    /// The number of vertices that a first line gives.
    promised: Option<usize>,
    /// Whether arrows part the neighbours too, so that a line may be a path.
    is_chained: bool,
}

/// The lists, if one mark follows the vertex on every line that has more than that.
pub(super) fn parse(text: &str) -> Option<Marked<'_>> {
    let mut lines = content_lines(text).peekable();
    let size = |line: &str| {
        line.strip_prefix(['N', 'n'])?.trim_start().strip_prefix('=')?.trim().parse().ok()
    };
    let promised = lines.peek().and_then(|(_, line)| size(line));
    let is_title =
        |line: &str| line.strip_suffix(':').is_some_and(|title| title.trim().contains(' '));
    let has_spaced_heads = lines.clone().nth(1).is_some_and(|(_, line)| {
        line.split(':').next().is_some_and(|head| head.trim().contains(' '))
    });
    lines.next_if(|(_, line)| promised.is_some() || is_title(line) && !has_spaced_heads);
    let is_lone = |line: &str| !line.contains([' ', '\t', ',', ';', ':']);
    let has = |mark: &str, line: &str| line.contains(mark) || line.ends_with(mark.trim_end());
    let mark = MARKS.into_iter().find(|mark| {
        lines.clone().all(|(_, line)| {
            has(mark, line) && (*mark != "\t" || line.contains(mark)) || is_lone(line)
        }) && lines.clone().any(|(_, line)| line.contains(mark))
    })?;
    let split = |line| {
        str::split_once(line, mark).unwrap_or((str::trim_end_matches(line, mark.trim_end()), ""))
    };
    let halves: Vec<_> =
        lines.map(|(number, line)| (number, split(line).0.trim(), split(line).1.trim())).collect();
    // Colons are common in names, and tabs and bars part the columns of tables.
    let is_plain = |&(_, head, rest): &(u64, &str, &str)| {
        !head.is_empty()
            && !head.contains([',', '\t', '<', '[', '{'])
            && !head.contains("->")
            && !head.contains(" -- ")
            && (mark == ":" || !rest.contains('\t'))
            && (!rest.contains(mark) || ARROWS.contains(&mark) && mark != " - ")
    };
    if !halves.iter().all(is_plain) || (mark == ":" && !is_colon_a_mark(text, &halves)) {
        return None;
    }
    let is_chained = halves
        .iter()
        .any(|(_, _, rest)| ARROWS.iter().any(|&arrow| arrow != " - " && rest.contains(arrow)));
    let mut lists = split_items(&halves, is_chained);
    drop_ends(&mut lists, promised.is_some());
    Some(Marked { lists, mark, promised, is_chained })
        .filter(|marked| !"|\t".contains(mark) || marked.has_lists_in_cells())
}

/// Not so in `GO:0001,a` or `chr1:5 b`.
fn is_colon_a_mark(text: &str, halves: &[(u64, &str, &str)]) -> bool {
    let heads = halves.iter().map(|half| half.1);
    let is_one_word = |text: &str| !text.contains([' ', '\t', ',', ';']);
    content_lines(text).all(|(_, line)| {
        line.split_once(':')
            .is_none_or(|(_, rest)| rest.is_empty() || rest.starts_with([' ', '\t']))
    }) || heads.clone().all(is_one_word)
        && (are_distinct(heads) || halves.iter().all(|half| is_one_word(half.2)))
}

fn split_items<'a>(halves: &[(u64, &'a str, &'a str)], is_chained: bool) -> Neighbours<'a> {
    // In `Vertex 0: 1 2`, the first word is no part of the name.
    let title = halves[0].1.rsplit_once(' ').map(|(title, _)| title).filter(|title| {
        halves.iter().all(|(_, head, rest)| head.starts_with(title) && !rest.contains(title))
    });
    let head =
        |head: &'a str| bare(title.and_then(|title| head.strip_prefix(title)).unwrap_or(head));
    let has_phrases = is_chained
        || halves.iter().any(|&(_, name, rest)| {
            rest.trim_end_matches(',').contains(',')
                || head(name).contains(' ') && !name.starts_with('"')
        });
    let list = |&(line, name, rest): &(u64, &'a str, &'a str)| {
        let rest = rest.trim_end_matches([';', ',']);
        let inside =
            rest.strip_prefix(['[', '{', '(']).and_then(|rest| rest.strip_suffix([']', '}', ')']));
        let pieces = inside.unwrap_or(rest).split([',', ';', '→']).flat_map(|it| it.split("->"));
        let pieces = pieces.flat_map(|piece| piece.split(" -- "));
        let items: Vec<_> =
            if has_phrases { pieces.collect() } else { pieces.flat_map(words).collect() };
        let items = items.into_iter().map(|item| bare(item.trim_end_matches(" -")));
        List::new(line, head(name), items.filter(|item| !item.is_empty()))
    };
    Neighbours(halves.iter().map(list).collect())
}

fn bare(name: &str) -> &str {
    unquoted(name.trim()).unwrap_or(name.trim())
}

/// The Suite ends each list with the number before that of its first vertex.
fn drop_ends(lists: &mut Neighbours, is_from_suite: bool) {
    let heads: FxHashSet<_> = lists.heads().map(str::to_owned).collect();
    let is_end = |item: &str| {
        !heads.contains(item)
            && (ENDS.contains(&item)
                || is_missing(item) && item != "NA"
                || is_from_suite && item == "0")
    };
    lists.0.iter_mut().for_each(|list| drop(list.items.pop_if(|item| is_end(item))));
}

pub(super) fn fit(marked: &Marked, is_cut: bool) -> Fit {
    let lists = &marked.lists;
    let is_arrow = ARROWS.contains(&marked.mark);
    let long = || lists.0.iter().filter(|list| list.items.len() > 1);
    if lists.are_simple() && lists.are_symmetric(is_cut) && long().next().is_some() {
        Fit::Certain
    } else if !is_arrow {
        // With labels that end in a colon, a matrix has this look.
        let is_matrix = long().any(|list| !are_distinct(list.items()))
            && lists.items().all(|item| item == "0" || item == "1");
        let is_named_apart =
            lists.heads().any(|head| head.contains(' ')) && !overlap(lists.heads(), lists.items());
        // In `a-b: 5` and `name: text` a value follows the mark.
        let are_values = long().next().is_none()
            && are_distinct(lists.heads())
            && !overlap(lists.heads(), lists.items());
        Fit::likely_if(!is_named_apart)
            .when(!is_matrix && !are_values && (lists.0.len() > 1 || marked.mark == ":"))
    } else if long().next().is_none() || marked.fault().is_some() {
        Fit::No
    } else if marked.is_chained {
        Fit::Likely.when(lists.0.len() > 2 && lists.are_simple() && lists.are_closed())
    } else {
        let may_be_weighted =
            lists.0.iter().all(|list| list.items.len() == 2 && is_number(&list.items[1]));
        Fit::Likely.when(!may_be_weighted || lists.are_simple() && lists.items().all(is_integer))
    }
}

impl<'a> Marked<'a> {
    /// Whether a second column holds lists of the vertices in the first.
    fn has_lists_in_cells(&self) -> bool {
        let heads: FxHashSet<_> = self.lists.heads().collect();
        let known = self.lists.items().filter(|item| heads.contains(item)).count();
        self.lists.are_simple()
            && self.lists.0.iter().any(|list| list.items.len() > 1)
            && 2 * known > self.lists.items().count()
    }

    /// An item that is more than a name: a weight beside one, most likely.
    fn fault(&self) -> Option<(u64, &str)> {
        let heads: FxHashSet<_> = self.lists.heads().collect();
        let are_words = heads.iter().all(|head| is_word(head)) && self.lists.items().any(is_word);
        let has_phrases = heads.iter().any(|head| head.contains(' '));
        let is_odd = |item: &str| {
            !heads.contains(item)
                && (item.contains(['(', ')', '[', ']', '{', '}', ':', '=', '<', '>'])
                    || is_number(item) && (are_words || !is_integer(item))
                    || !has_phrases
                        && item.rsplit_once(' ').is_some_and(|(_, last)| is_number(last)))
        };
        let mut lists = self.lists.0.iter();
        lists.find_map(|list| Some((list.line, list.items().find(|item| is_odd(item))?)))
    }

    pub(super) fn checked(self) -> Result<Neighbours<'a>> {
        if let Some((line, item)) = self.fault() {
            bail!(line, "expected the name of a neighbour alone, found {}", quote(item));
        }
        let listed = self.lists.0.len();
        if let Some(promised) = self.promised.filter(|&promised| promised != listed) {
            bail!("the first line promises {promised} vertices, but {listed} have lists");
        }
        Ok(self.lists)
    }
}
