//! Traces: insertions, deletions and queries, one a line.

use std::io::{self, Read};

use crate::{
    Note, Options,
    error::{At, Error, Result, quote},
    limits,
    text::Text,
};

/// One line of a trace. The vertices are words borrowed from the reader.
///
/// The list is closed on purpose: a program that replays a trace has to answer every line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation<'a> {
    /// `add U V`: insert the edge.
    Add(&'a str, &'a str),
    /// `del U V`: delete one such edge.
    Delete(&'a str, &'a str),
    /// `try U V`: insert the edge if its component stays planar.
    Try(&'a str, &'a str),
    /// `can U V`: would the component that held the edge be planar?
    Can(&'a str, &'a str),
    /// `planar`: is the whole graph planar?
    Planar,
    /// `planar U`: is the component of the vertex planar?
    ComponentPlanar(&'a str),
}

/// Reads a trace one operation at a time, in constant memory and with no allocation for a line.
///
/// It never reads from the input while it holds a whole line, so another program can hold a
/// conversation with it through pipes.
///
/// ```
/// use std::io::{BufWriter, Write};
/// use planarity_formats::{Operation, Options, TraceReader};
///
/// let mut trace = TraceReader::new("# a path\nadd a b\nplanar\n".as_bytes(), &Options::default());
/// let mut answers = BufWriter::new(Vec::new());
/// while let Some((line, operation)) = trace.next_operation_with(|| answers.flush())? {
///     writeln!(answers, "{line} {}", operation == Operation::Add("a", "b"))?;
/// }
/// assert_eq!(answers.get_ref(), b"2 true\n3 false\n");
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Debug)]
pub struct TraceReader<R> {
    text: Text<R>,
}

impl<R: Read> TraceReader<R> {
    /// Prepares to read `input`, and reads nothing yet. Of the options, only the encoding counts. O(1).
    pub fn new(input: R, options: &Options) -> Self {
        Self { text: Text::new(input, options).interactive() }
    }

    /// The next operation with the number of its line, or `None` at the end. Linear in the text read.
    ///
    /// # Errors
    ///
    /// If a line is not an operation; reading can go on with the next. After an error of another
    /// [kind](crate::ErrorKind) than `Invalid`, the trace is at its end.
    #[inline]
    pub fn next_operation(&mut self) -> Result<Option<(u64, Operation<'_>)>> {
        self.next_operation_with(|| Ok(()))
    }

    /// As [`next_operation`](Self::next_operation), and calls `before_read` just before each read of
    /// the input, which is the only place where it can wait. Flush your answers there.
    ///
    /// # Errors
    ///
    /// Also if `before_read` fails; [`Error::io_error`] gives its error back.
    #[inline]
    pub fn next_operation_with(
        &mut self,
        mut before_read: impl FnMut() -> io::Result<()>,
    ) -> Result<Option<(u64, Operation<'_>)>> {
        while self.text.advance_with(limits::TRACE_LINE_BYTES, &mut before_read)? {
            if !matches!(self.text.line().as_bytes().trim_ascii_start(), [] | [b'#', ..]) {
                let line = self.text.line_number();
                return parse(self.text.line()).map(|operation| Some((line, operation))).at(line);
            }
        }
        Ok(None)
    }

    /// The guesses made so far, which can only be about the encoding. O(1).
    pub fn notes(&self) -> Vec<Note> {
        self.text.note().into_iter().collect()
    }
}

/// A lone `#` starts a comment anywhere. A longer word that starts with one is a vertex where a
/// vertex can stand, and starts a comment after that.
#[inline]
fn parse(line: &str) -> Result<Operation<'_>> {
    let mut words = line.split_ascii_whitespace().take_while(|&word| word != "#").fuse();
    let name = words.next().unwrap_or_default();
    let operation = match (name, words.next()) {
        ("planar", None) => Some(Operation::Planar),
        ("planar", Some(u)) => Some(Operation::ComponentPlanar(u)),
        ("add", Some(u)) => words.next().map(|v| Operation::Add(u, v)),
        ("del", Some(u)) => words.next().map(|v| Operation::Delete(u, v)),
        ("try", Some(u)) => words.next().map(|v| Operation::Try(u, v)),
        ("can", Some(u)) => words.next().map(|v| Operation::Can(u, v)),
        _ => None,
    };
    operation
        .filter(|_| words.next().is_none_or(|word| word.starts_with('#')))
        .ok_or_else(|| malformed(name))
}

#[cold]
fn malformed(name: &str) -> Error {
    Error::invalid(match name {
        "add" | "del" | "try" | "can" => format!("`{name}` takes two vertices"),
        "planar" => "`planar` takes one vertex or none".to_owned(),
        _ => format!("{} is not an operation; expected add, del, try, can or planar", quote(name)),
    })
}
