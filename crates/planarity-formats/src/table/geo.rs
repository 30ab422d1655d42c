//! The series matrices of NCBI's Gene Expression Omnibus: a table between two marks, under any
//! number of lines that start with `!`.

use crate::{
    error::{Error, Result},
    limits,
    text::AnyText,
};

/// Passes over all that stands above the table, and says whether `text` is such a file.
pub(super) fn skip_to_table(text: &mut AnyText) -> Result<bool> {
    if !starts_with(text.peek(16)?, "!series_") {
        return Ok(false);
    }
    while text.advance(limits::LINE_BYTES)? {
        if starts_with(text.line(), "!series_matrix_table_begin") {
            return Ok(true);
        }
    }
    Err(Error::invalid("this GEO file has no line `!series_matrix_table_begin`"))
}

pub(super) fn ends_table(line: &str) -> bool {
    starts_with(line, "!series_matrix_table_end")
}

fn starts_with(line: &str, mark: &str) -> bool {
    let start = line.trim_start_matches('"').get(..mark.len());
    start.is_some_and(|start| start.eq_ignore_ascii_case(mark))
}
