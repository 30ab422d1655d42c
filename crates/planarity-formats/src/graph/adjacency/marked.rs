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
    labels::are_distinct,
    number::{is_integer, is_missing, is_number, is_word},
    text::content_lines,
};

const MARKS: [&str; 10] = [":", "-->", "->", "=>", "→", " -- ", " - ", "=", "|", "\t"];
/// The marks that may also stand between the neighbours, or between the vertices of a path.
const LINKS: [&str; 5] = ["-->", "->", "=>", "→", " -- "];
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

/// A line, split at its mark.
struct Line<'a> {
    number: u64,
    head: &'a str,
    rest: &'a str,
}

/// The lists, if one mark follows the vertex on every line that has more than that.
pub(super) fn parse(text: &str) -> Option<Marked<'_>> {
    let mut lines = content_lines(text).peekable();
    let promised = lines.peek().and_then(|(_, line)| stated_size(line));
    let is_phrase = |text: &str| text.trim().contains(' ');
    let second_head = lines.clone().nth(1).and_then(|(_, line)| line.split(':').next());
    let may_have_title = !second_head.is_some_and(is_phrase);
    let is_title = |line: &str| may_have_title && line.strip_suffix(':').is_some_and(is_phrase);
    lines.next_if(|(_, line)| promised.is_some() || is_title(line));
    let mark = MARKS.into_iter().find(|&mark| {
        let ends_in_mark = |line: &str| mark != "\t" && line.ends_with(mark.trim_end());
        let is_lone = |line: &str| !line.contains([' ', '\t', ',', ';', ':']);
        lines.clone().all(|(_, line)| line.contains(mark) || ends_in_mark(line) || is_lone(line))
            && lines.clone().any(|(_, line)| line.contains(mark))
    })?;
    let lines = Vec::from_iter(lines.map(|(number, line)| {
        let halves = line.split_once(mark).unwrap_or((line.trim_end_matches(mark.trim_end()), ""));
        Line { number, head: halves.0.trim(), rest: halves.1.trim() }
    }));
    // Colons are common in names, and tabs and bars separate the columns of tables.
    let is_plain = |Line { head, rest, .. }: &Line| {
        !head.is_empty()
            && ![",", "\t", "<", "[", "{", "->", " -- "].iter().any(|sign| head.contains(sign))
            && (mark == ":" || !rest.contains('\t'))
            && (!rest.contains(mark) || LINKS.contains(&mark))
    };
    if !lines.iter().all(is_plain) || (mark == ":" && !is_colon_a_mark(text, &lines)) {
        return None;
    }
    let is_chained = lines.iter().any(|line| LINKS.iter().any(|link| line.rest.contains(link)));
    let mut lists = split_items(&lines, is_chained);
    drop_ends(&mut lists, promised.is_some());
    Some(Marked { lists, mark, promised, is_chained })
        .filter(|marked| !"|\t".contains(mark) || marked.has_lists_in_cells())
}

/// The 5 of `N=5`.
fn stated_size(line: &str) -> Option<usize> {
    line.strip_prefix(['N', 'n'])?.trim_start().strip_prefix('=')?.trim().parse().ok()
}

/// Not so in `GO:0001,a` or `chr1:5 b`.
fn is_colon_a_mark(text: &str, lines: &[Line]) -> bool {
    let heads = lines.iter().map(|line| line.head);
    let is_one_word = |text: &str| !text.contains([' ', '\t', ',', ';']);
    let mut rests = content_lines(text).filter_map(|(_, line)| Some(line.split_once(':')?.1));
    rests.all(|rest| rest.is_empty() || rest.starts_with([' ', '\t']))
        || heads.clone().all(is_one_word)
            && (are_distinct(heads) || lines.iter().all(|line| is_one_word(line.rest)))
}

fn split_items<'a>(lines: &[Line<'a>], is_chained: bool) -> Neighbours<'a> {
    // In `Vertex 0: 1 2`, the first word is no part of the name.
    let is_on_all = |title: &&str| {
        lines.iter().all(|it| it.head.starts_with(title) && !it.rest.contains(title))
    };
    let title = lines[0].head.rsplit_once(' ').map(|(title, _)| title).filter(is_on_all);
    let name = |line: &Line<'a>| bare(&line.head[title.map_or(0, str::len)..]);
    let has_phrase = |line: &Line<'a>| {
        line.rest.trim_end_matches(',').contains(',')
            || name(line).contains(' ') && !line.head.starts_with('"')
    };
    let has_phrases = is_chained || lines.iter().any(has_phrase);
    let list = |line: &Line<'a>| {
        let rest = line.rest.trim_end_matches([';', ',']);
        let inside =
            rest.strip_prefix(['[', '{', '(']).and_then(|rest| rest.strip_suffix([']', '}', ')']));
        let pieces = inside.unwrap_or(rest).split([',', ';', '→']).flat_map(|it| it.split("->"));
        let pieces = pieces.flat_map(|piece| piece.split(" -- "));
        let items: Vec<_> =
            if has_phrases { pieces.collect() } else { pieces.flat_map(words).collect() };
        let items = items.into_iter().map(|item| bare(item.trim_end_matches(" -")));
        List::new(line.number, name(line), items.filter(|item| !item.is_empty()))
    };
    Neighbours(lines.iter().map(list).collect())
}

fn bare(name: &str) -> &str {
    unquoted(name.trim()).unwrap_or(name.trim())
}

/// The Suite ends each list with the number before that of its first vertex.
fn drop_ends(lists: &mut Neighbours, is_from_suite: bool) {
    let heads: FxHashSet<_> = lists.heads().map(str::to_owned).collect();
    let is_end = |item: &str| {
        ENDS.contains(&item) || is_missing(item) && item != "NA" || is_from_suite && item == "0"
    };
    for list in &mut lists.0 {
        list.items.pop_if(|item| is_end(item) && !heads.contains(&**item));
    }
}

pub(super) fn fit(marked: &Marked, is_cut: bool) -> Fit {
    let lists = &marked.lists;
    let is_arrow = LINKS.contains(&marked.mark) || marked.mark == " - ";
    let long = || lists.0.iter().filter(|list| list.items.len() > 1);
    if lists.are_simple() && lists.are_symmetric(is_cut) && long().next().is_some() {
        Fit::Certain
    } else if !is_arrow {
        // With labels that end in a colon, a matrix has this look.
        let is_matrix = long().any(|list| !are_distinct(list.items()))
            && lists.items().all(|item| item == "0" || item == "1");
        let is_named_apart = lists.heads().any(|head| head.contains(' ')) && !lists.are_linked();
        // In `a-b: 5` and `name: text` a value follows the mark.
        let are_values =
            long().next().is_none() && are_distinct(lists.heads()) && !lists.are_linked();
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
        let heads = self.lists.head_set();
        let known = self.lists.items().filter(|item| heads.contains(item)).count();
        self.lists.are_simple()
            && self.lists.0.iter().any(|list| list.items.len() > 1)
            && 2 * known > self.lists.items().count()
    }

    /// An item that is more than a name: a weight beside one, most likely.
    fn fault(&self) -> Option<(u64, &str)> {
        let heads = self.lists.head_set();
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
