//! Reads the input, and unpacks it if it is gzip.

use std::{
    io::{self, Read, Write},
    ops::Range,
};

use flate2::write::GzDecoder;

use super::Callback;
use crate::{
    error::{Error, ErrorKind, Result},
    limits,
};

const CHUNK_BYTES: usize = 64 << 10;
const GZIP_MAGIC: &[u8] = b"\x1f\x8b";
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
/// How the files start that people bring by mistake, and what to tell them.
const NOT_TEXT: [(&[u8], &str); 8] = [
    (b"\xfd7zXZ", "the file is packed with xz; unpack it first"),
    (b"BZh91AY", "the file is packed with bzip2; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "the file is packed with Zstandard; unpack it first"),
    (ZIP_MAGIC, "the file is a zip archive or a workbook; unpack it, or save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "the file is an old or encrypted Excel workbook; save the sheet as CSV"),
    (b"\x93NUMPY", "the file is in NumPy's binary format; write it with `numpy.savetxt`"),
    (b"PAR1\x15", "the file is in the Parquet format; save the table as CSV"),
    (b"\x89HDF", "the file is in the HDF5 format; save the table as CSV"),
];

#[derive(Debug)]
enum Packing {
    Unknown,
    Plain,
    /// The writing decoder, because the reading one asks for input before it gives up what it holds.
    Gzip(Box<GzDecoder<Vec<u8>>>),
    /// The zeros with which tapes and some archivers fill a block after the gzip data.
    Padding,
}

#[derive(Debug)]
pub(super) struct Unpacker<R: ?Sized> {
    chunk: Vec<u8>,
    /// The part of `chunk` that is read and not yet passed on.
    pending: Range<usize>,
    packing: Packing,
    /// How many more bytes gzip may yield for what it has taken in.
    allowance: u64,
    input: R,
}

impl<R: Read> Unpacker<R> {
    pub(super) fn new(input: R) -> Self {
        let (chunk, allowance) = (vec![0; CHUNK_BYTES], limits::GZIP_ALLOWANCE_BYTES);
        Self { input, chunk, pending: 0..0, packing: Packing::Unknown, allowance }
    }
}

impl<R: Read + ?Sized> Unpacker<R> {
    /// Appends a bounded number of bytes to `out`, with one read at most. False once the input has ended.
    pub(super) fn unpack(&mut self, out: &mut Vec<u8>, before_read: Callback) -> Result<bool> {
        let unknown = matches!(self.packing, Packing::Unknown);
        let mut more = true;
        if self.pending.is_empty() || unknown {
            before_read()?;
            more = self.read()? > 0;
        }
        let pending = &self.chunk[self.pending.clone()];
        if unknown {
            self.packing = recognise(pending, more)?;
        }
        match &mut self.packing {
            Packing::Unknown => {}
            Packing::Plain => {
                out.extend_from_slice(pending);
                self.pending = 0..0;
            }
            Packing::Padding if pending.iter().all(|&byte| byte == 0) => self.pending = 0..0,
            Packing::Padding => return Err(damaged()),
            Packing::Gzip(gzip) => {
                let taken = if more { gzip.write(pending) } else { gzip.try_finish().map(|()| 0) };
                let taken = taken.and_then(|taken| gzip.flush().map(|()| taken));
                let taken = taken.map_err(|_| damaged())?;
                self.pending.start += taken;
                let allowance = self.allowance + taken as u64 * limits::GZIP_RATIO;
                self.allowance =
                    allowance.checked_sub(gzip.get_ref().len() as u64).ok_or_else(too_large)?;
                out.append(gzip.get_mut());
                if more && taken == 0 {
                    // One member has ended, and another or the padding follows.
                    gzip.try_finish().map_err(|_| damaged())?;
                    out.append(gzip.get_mut());
                    self.packing = if pending[0] == 0 { Packing::Padding } else { gzip_member() };
                }
            }
        }
        Ok(more)
    }

    /// The whole input, if it is a zip archive and none of it has been unpacked.
    #[cfg(feature = "workbooks")]
    pub(super) fn take_archive(&mut self) -> Result<Option<Vec<u8>>> {
        if !matches!(self.packing, Packing::Unknown) {
            return Ok(None);
        }
        while self.pending.len() < ZIP_MAGIC.len() && self.read()? > 0 {}
        let start = &self.chunk[self.pending.clone()];
        if !start.starts_with(ZIP_MAGIC) {
            self.packing = recognise(start, start.len() >= ZIP_MAGIC.len())?;
            return Ok(None);
        }
        let mut archive = self.chunk[std::mem::take(&mut self.pending)].to_vec();
        (&mut self.input).take(limits::DOCUMENT_BYTES as u64).read_to_end(&mut archive)?;
        limits::check(archive.len(), limits::DOCUMENT_BYTES, "bytes in a workbook")?;
        Ok(Some(archive))
    }

    fn read(&mut self) -> io::Result<usize> {
        if self.pending.is_empty() {
            self.pending = 0..0;
        }
        loop {
            match self.input.read(&mut self.chunk[self.pending.end..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result.inspect(|count| self.pending.end += count),
            }
        }
    }
}

/// Tells the packing from the `start` of the input. No magic number holds a line break, so a whole
/// line always settles it.
fn recognise(start: &[u8], more: bool) -> Result<Packing> {
    if start.starts_with(GZIP_MAGIC) {
        return Ok(gzip_member());
    }
    if let Some((_, cause)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
        return Err(Error::new(ErrorKind::Encoding, *cause));
    }
    let may_be_magic =
        GZIP_MAGIC.starts_with(start) || NOT_TEXT.iter().any(|(magic, _)| magic.starts_with(start));
    Ok(if more && may_be_magic { Packing::Unknown } else { Packing::Plain })
}

fn gzip_member() -> Packing {
    Packing::Gzip(Box::new(GzDecoder::new(Vec::new())))
}

fn damaged() -> Error {
    Error::new(ErrorKind::Encoding, "the gzip data is damaged or cut short")
}

fn too_large() -> Error {
    let cause = format!("the gzip data unpacks to over {} times its size", limits::GZIP_RATIO);
    Error::new(ErrorKind::TooLarge, cause).adding("if that is right, unpack it first")
}
