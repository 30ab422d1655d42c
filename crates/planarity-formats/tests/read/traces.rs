use std::{
    cell::RefCell,
    collections::VecDeque,
    io::{self, Read, Write},
};

use planarity_formats::{Operation, Options, TraceReader};

use crate::{assert_refused, utf16};

#[test]
fn operations_come_with_their_lines() {
    let file = "\u{feff}# start\r\nadd a é\r\n\r\n\tdel  1\t2 # why\ntry #1 #2 #why\ncan x x\nplanar # all\nplanar #1";
    let mut reader = TraceReader::new(file.as_bytes(), &Options::default());
    for expected in [
        (2, Operation::Add("a", "é")),
        (4, Operation::Delete("1", "2")),
        (5, Operation::Try("#1", "#2")),
        (6, Operation::Can("x", "x")),
        (7, Operation::Planar),
        (8, Operation::ComponentPlanar("#1")),
    ] {
        assert_eq!(reader.next_operation().unwrap(), Some(expected));
    }
    assert_eq!(reader.next_operation().unwrap(), None);
}

#[test]
fn a_bad_line_is_refused_in_its_turn() {
    let mut reader = TraceReader::new(
        &b"add a\nadd a b c\nplanar a b\nflip\nplanar\nadd a b\0\n"[..],
        &Options::default(),
    );
    assert_refused(reader.next_operation(), 1, "`add` takes two vertices");
    assert_refused(reader.next_operation(), 2, "`add` takes two vertices");
    assert_refused(reader.next_operation(), 3, "one vertex or none");
    assert_refused(reader.next_operation(), 4, "\"flip\" is not an operation");
    assert_eq!(reader.next_operation().unwrap(), Some((5, Operation::Planar)));
    assert_refused(reader.next_operation(), 6, "NUL");
    assert_eq!(reader.next_operation().unwrap(), None);
}

/// A pipe that must not be read when it is empty, nor before the answers are flushed.
#[derive(Default)]
struct Pipe {
    bytes: VecDeque<u8>,
    flushed: bool,
    reads: usize,
}

struct Outlet<'a>(&'a RefCell<Pipe>);

impl Read for Outlet<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let mut pipe = self.0.borrow_mut();
        assert!(!pipe.bytes.is_empty(), "this read would wait for ever");
        assert!(std::mem::take(&mut pipe.flushed), "the answers were not flushed");
        pipe.reads += 1;
        pipe.bytes.read(out)
    }
}

/// Sends batches of lines through `encode`, and takes every operation of one before sending the next.
fn converse(ending: &str, mut encode: impl FnMut(&str) -> Vec<u8>) {
    let (pipe, mut flushes) = (RefCell::new(Pipe::default()), 0);
    let mut reader = TraceReader::new(Outlet(&pipe), &Options::default());
    for batch in [1, 1, 3, 30_000, 1] {
        pipe.borrow_mut().bytes.extend(encode(&format!("can a é{ending}").repeat(batch)));
        for _ in 0..batch {
            let flush = || {
                (pipe.borrow_mut().flushed, flushes) = (true, flushes + 1);
                Ok(())
            };
            assert_eq!(
                reader.next_operation_with(flush).unwrap().unwrap().1,
                Operation::Can("a", "é")
            );
        }
    }
    assert_eq!(flushes, pipe.borrow().reads);
}

#[test]
fn a_conversation_never_waits_with_a_line_in_hand() {
    for ending in ["\n", "\r\n", "\r"] {
        converse(ending, |text| text.into());
        converse(ending, |text| format!("\u{feff}{text}").into());
        converse(ending, |text| utf16(text, u16::to_le_bytes));
        converse(ending, |text| encoding_rs::WINDOWS_1252.encode(text).0.into_owned());
        converse(ending, |text| crate::gzip(text.as_bytes()));
        let mut stream = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
        converse(ending, |text| {
            stream.write_all(text.as_bytes()).and_then(|()| stream.flush()).unwrap();
            std::mem::take(stream.get_mut())
        });
    }
}

#[test]
fn the_shortest_first_line_is_answered_at_once() {
    for first in ["x\n", "P\n", "<\n", "B\r"] {
        let pipe = RefCell::new(Pipe { bytes: first.bytes().collect(), flushed: true, reads: 0 });
        assert_refused(
            TraceReader::new(Outlet(&pipe), &Options::default()).next_operation(),
            1,
            "not an operation",
        );
    }
}

#[test]
fn a_failed_flush_comes_back() {
    let mut reader = TraceReader::new(io::empty(), &Options::default());
    let error = reader.next_operation_with(|| Err(io::ErrorKind::BrokenPipe.into())).unwrap_err();
    assert_eq!(error.io_error().map(io::Error::kind), Some(io::ErrorKind::BrokenPipe));
}
