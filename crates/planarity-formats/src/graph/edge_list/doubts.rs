//! Signs in a whole edge list that its first rows were misjudged, or that it is no edge list.

use crate::{
    Note, Setting,
    error::{Error, Result, quote},
    labels::Interner,
    number::{counts_up, is_integer, is_word},
    table::Row,
};

/// So many of the first names, and of the last, are searched for punctuation.
const SEARCHED: usize = 500;

/// The vertices and edges of a list that has been read to its end.
pub(super) struct WholeList<'a> {
    pub(super) names: &'a Interner,
    pub(super) edges: &'a [(usize, usize)],
}

impl WholeList<'_> {
    /// Fails if a heading that was only guessed to be one has turned up as a vertex.
    pub(super) fn check_header(&self, header: &Row, ends: [usize; 2]) -> Result<()> {
        let mut headings = ends.into_iter().map(|column| header.get(column));
        let vertex = headings.find(|it| is_word(it) && self.names.contains(it));
        vertex.map_or(Ok(()), |it| Err(or_edge(Setting::Header, "a header", it).at(header.line)))
    }

    /// Looks for signs that the first edge is a header after all: of words, or of the two counts.
    pub(super) fn check_first_edge(&self, line: u64) -> Result<Option<Note>> {
        let Some((&first, rest)) = self.edges.split_first() else { return Ok(None) };
        if first != (0, 1) {
            // A loop such as `7 7` may count a cycle of seven.
            let counts = rest.len() > 1 && self.names.name(0).parse() == Ok(rest.len());
            return Ok(counts.then(|| warning(line, COUNTS)));
        }
        let (u, v) = (self.names.name(0), self.names.name(1));
        let recurs = |vertex| rest.iter().any(|&(u, v)| u == vertex || v == vertex);
        if !rest.is_empty() && is_word(u) && is_word(v) && !recurs(0) && !recurs(1) {
            let message = "read as an edge, though it may be a header";
            // It is no surprise in a graph of many small pieces, or among names of its own length.
            let is_odd = rest.len() > 2
                && rest.len() + 3 >= self.names.len()
                && !self.names.iter().all(|name| name.len() == u.len());
            let note = Note::new(Some(line), Setting::Header, message);
            return Ok(Some(if is_odd { warning(line, message) } else { note }));
        }
        let Ok(claimed) = u.parse::<usize>() else { return Ok(None) };
        if rest.is_empty() || v.parse() != Ok(rest.len()) {
            return Ok(None);
        }
        let vertex_count = self.names.len() - usize::from(!recurs(0)) - usize::from(!recurs(1));
        let is_numbered = self.names.iter().all(is_integer);
        if is_numbered && claimed == vertex_count && rest.len() > vertex_count {
            let cause = "this may be an edge, or count the vertices and edges";
            return Err(Error::ambiguous(Setting::Header, cause).at(line));
        }
        let is_inside = |name: &str| name.parse().is_ok_and(|number: usize| number <= claimed);
        let has_room = || self.names.iter().skip(2).all(is_inside);
        Ok((claimed == vertex_count || claimed > vertex_count && has_room())
            .then(|| warning(line, COUNTS)))
    }

    /// Looks for signs that one of these `rows`, which were taken for comments, is an edge at a vertex such as `#go`.
    pub(super) fn check_comments(&self, rows: &[Row], has_header: bool) -> Result<Option<Note>> {
        let Some(first) = rows.first() else { return Ok(None) };
        if let Some(label) = self.names.iter().find(|label| label.starts_with(['#', '%'])) {
            return Err(or_edge(Setting::Comments, "a comment", label).at(first.line));
        }
        // An edge that was commented out has a vertex behind its mark.
        let may_be_edge = |row: &&Row| {
            let (marked, other) = (row.get(0).trim_start_matches(['#', '%', '/']), row.get(1));
            let is_end = other.starts_with('#') || self.names.contains(other) && is_word(other);
            row.len() < 4 && is_end && !self.names.contains(marked)
        };
        let only_row = Some(first).filter(|_| self.edges.is_empty() && !has_header);
        let doubtful = rows.iter().find(may_be_edge).or(only_row);
        let message = "taken for a comment, though it may be an edge";
        Ok(doubtful.map(|row| Note::warning(Some(row.line), message, Setting::Comments.choices())))
    }

    /// Warns of labels that belong to another notation. Those in a table that `is_explicit`, with
    /// quotes or named ends, may hold any punctuation.
    pub(super) fn check_labels(&self, is_explicit: bool) -> Option<Note> {
        let count = self.names.len();
        let searched =
            (0..count.min(SEARCHED)).chain(count.saturating_sub(SEARCHED).max(SEARCHED)..count);
        let is_odd = |name: &&str| {
            self.is_list(name)
                || name.starts_with(['(', '[', '{', '（']) && !name.contains([')', ']', '}', '）'])
                || !is_explicit && has_punctuation(name)
        };
        let message = match searched.map(|vertex| self.names.name(vertex)).find(is_odd).map(quote) {
            Some(name) => &format!(
                "{name} was read as one vertex, though it looks like part of another notation"
            ),
            None if is_explicit => return None,
            None if self.edges.len() > 2 && self.names.iter().all(|it| it == "0" || it == "1") => {
                "the ends are all 0 or 1, so this may be part of a matrix"
            }
            None if self.is_list_of_vertices() => {
                "the first column only counts the rows, so this may be a list of vertices"
            }
            None => return None,
        };
        Some(Note::warning(None, message, vec![Setting::Format.to("edgelist")]))
    }

    /// Whether the name is several others, as in `a,"b,c"`.
    fn is_list(&self, name: &str) -> bool {
        let parts =
            name.split([',', ';', ' ', '|', '[', ']', '\'']).filter(|part| !part.is_empty());
        parts.clone().nth(1).is_some() && parts.into_iter().all(|part| self.names.contains(part))
    }

    fn is_list_of_vertices(&self) -> bool {
        self.edges.len() > 3
            && self.names.len() == 2 * self.edges.len()
            && counts_up(self.names.iter().step_by(2))
            && self.names.iter().skip(1).step_by(2).all(is_word)
    }
}

const COUNTS: &str = "read as an edge, though it may count the vertices and edges";

fn or_edge(setting: Setting, guess: &str, vertex: &str) -> Error {
    let vertex = quote(vertex);
    Error::ambiguous(
        setting,
        format!("this may be {guess} or an edge, as there is a vertex {vertex}"),
    )
}

fn warning(line: u64, message: &str) -> Note {
    Note::warning(Some(line), message, Setting::Header.choices())
}

fn has_punctuation(name: &str) -> bool {
    let is_unbalanced =
        |[open, close]: [char; 2]| name.matches(open).count() != name.matches(close).count();
    let numbers = name.split([' ', ',', ';', '\t']).filter(|part| !part.is_empty());
    [['(', ')'], ['[', ']'], ['{', '}'], ['<', '>']].into_iter().any(is_unbalanced)
        || name.ends_with([',', ';', ':'])
        || ["--", "→", "↔", "\t"].iter().any(|sign| name.contains(sign))
        || name.chars().all(|c| "-=|:~–—<>&".contains(c))
        || name.split_once('=').is_some_and(|(key, value)| {
            key.len() > 2 && !value.is_empty() && key.bytes().all(|byte| byte.is_ascii_lowercase())
        })
        || (numbers.clone().nth(1).is_some() && numbers.into_iter().all(is_integer))
}
