//! Tells what separates the cells of a table.

use super::comment_text;
use crate::{Separator, number::is_number};

/// How many lines are looked at.
const LINES: usize = 64;
/// The characters that are rarest inside a cell come first.
const CANDIDATES: [Separator; 4] =
    [Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar];

/// The separator that Excel's `sep=;` line names.
pub(super) fn declared(line: &str) -> Option<Separator> {
    line.trim_matches('"').strip_prefix("sep=")?.get(..1)?.parse().ok()
}

/// The separator of the table that `start` begins.
pub(super) fn detect(start: &str, has_comments: bool) -> Separator {
    let is_blank = |line: &str| line.chars().all(|c| c.is_whitespace() || ",;|".contains(c));
    let unquoted = outline(start, has_comments);
    let mut lines: Vec<_> = unquoted.lines().filter(|line| !is_blank(line)).take(LINES).collect();
    // Under the likes of `vertex,x,y`, the `#` of `Room A # 1` starts no remark.
    let is_even = |mark: char, first: &str| {
        let count = first.matches(mark).count();
        count > 1 && lines.iter().all(|line| line.matches(mark).count() == count)
    };
    let header = lines.first().filter(|first| !first.contains(' '));
    let is_csv = header.is_some_and(|it| [',', ';', '\t'].iter().any(|&mark| is_even(mark, it)));
    lines
        .iter_mut()
        .for_each(|line| *line = if is_csv { line.trim() } else { without_remark(line) });
    // Titles may stand in the first half.
    let body = &lines[lines.len() / 2..];
    let share = |separator| body.iter().filter(|line| separates(line, separator)).count();
    let everywhere =
        CANDIDATES.into_iter().find(|&separator| share(separator) == body.len().max(1));
    let mostly =
        || CANDIDATES.into_iter().find(|&separator| 2 * share(separator) >= body.len().max(1));
    match everywhere.or_else(mostly) {
        Some(Separator::Tab) if mixes_tabs_and_spaces(&lines) => Separator::Space,
        found => found.unwrap_or(Separator::Space),
    }
}

/// The first rows of `text`, without comments and with each quoted cell cut down to its opening quote.
fn outline(text: &str, has_comments: bool) -> String {
    let (mut outline, mut rows) = (String::new(), 0);
    let (mut quoted, mut previous) = (false, '\n');
    for line in text.split_inclusive('\n') {
        if !quoted && has_comments && comment_text(line).is_some() {
            continue;
        }
        for character in line.chars() {
            if !quoted {
                outline.push(character);
            }
            if character == '"' {
                quoted = !quoted && "\n\t ,;|\"".contains(previous);
            }
            previous = character;
        }
        rows += usize::from(!quoted);
        if rows == 4 * LINES {
            break;
        }
    }
    outline
}

/// `line` without a closing comment or NetworkX attributes, whose commas separate nothing.
fn without_remark(line: &str) -> &str {
    let start = [" # ", "\t# ", " {"].iter().filter_map(|mark| line.find(mark)).min();
    let before = start
        .map(|start| &line[..start])
        .filter(|before| before.split_ascii_whitespace().count() >= 2);
    before.filter(|before| !before.contains([',', ';'])).unwrap_or(line).trim()
}

fn separates(line: &str, separator: Separator) -> bool {
    let words = || line.split_ascii_whitespace();
    let is_ended = |cell: &str| cell.is_empty() || cell.ends_with([',', ';']);
    line.as_bytes().contains(&separator.byte())
        && match separator {
            // In `a,<tab>b` the tab is padding.
            Separator::Tab => !line.rsplit('\t').skip(1).all(is_ended),
            // In `a b 0,5` the comma is a decimal mark.
            Separator::Comma => {
                words().count() < 3 || !words().filter(|word| word.contains(',')).all(is_number)
            }
            _ => true,
        }
}

/// Whether spaces do the work of tabs somewhere: in a whole line, or between two numbers.
fn mixes_tabs_and_spaces(lines: &[&str]) -> bool {
    let body = || lines.iter().skip_while(|line| !line.contains('\t'));
    let word_count = |line: &str| line.split_ascii_whitespace().count();
    let width = lines.last().map_or(0, |line| word_count(line));
    let is_uneven = |line: &str| {
        let two_numbers =
            |cell: &str| word_count(cell) > 1 && cell.split_ascii_whitespace().all(is_number);
        !line.contains('\t')
            || line.contains("\t\t")
            || line.split('\t').any(|cell| two_numbers(cell) && !is_number(cell))
    };
    body().all(|line| word_count(line) == width) && body().any(|line| is_uneven(line))
}
