//! Merges the two triangles of a square matrix.

use super::{differ, not_symmetric, tolerance};
use crate::{
    Labels, Matrix, Note, Options,
    error::{Error, Result, bail},
    gaps::named_codes,
    limits,
    matrix::entries::{Entries, pair_count, position},
    note::Report,
};

/// Makes a symmetric [`Matrix`] of a square that arrives one *line* at a time: a row, or else a column.
///
/// An entry may differ from its mirror image by [`Options::tolerance`], and the one above the
/// diagonal is kept. NaN and the [`Options::missing`] codes are gaps, for which the mirror image
/// stands in. One triangle may hold nothing but zeros and gaps, and then the other is taken. Time is
/// linear, and only the entries above the diagonal are held.
///
/// ```
/// use planarity_formats::{Options, rules::MatrixBuilder};
///
/// let options = Options::default();
/// let mut matrix = MatrixBuilder::new(3, &options)?;
/// for row in [[1.0, 0.0, 0.0], [0.5, 1.0, 0.0], [0.2, 0.3, 1.0]] {
///     matrix.push(&row, |i, j| format!("{i} and {j}"))?;
/// }
/// assert_eq!(matrix.finish()?.upper(), [0.5, 0.2, 0.3]);
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MatrixBuilder {
    options: Options,
    tolerance: f64,
    codes: Vec<f64>,
    takes_columns: bool,
    line_count: usize,
    /// Each line's entries after the diagonal, until the line of the mirror image is merged in.
    entries: Entries,
    /// The largest magnitude in the first line, against which rounding is measured.
    scale: f64,
    /// Whether there has been more than zeros and gaps after the diagonal of a line, and before it.
    is_filled: [bool; 2],
    /// The first pair whose entries differ, which is a fault once both triangles are filled.
    first_difference: Option<((usize, usize), [f64; 2])>,
    /// For each triangle, where one of its zeros stands in for a gap while it is not yet filled.
    zeros_for_gaps: [Vec<usize>; 2],
}

impl MatrixBuilder {
    /// Sets memory aside for a matrix of `size` rows.
    ///
    /// # Errors
    ///
    /// If the tolerance is not 0 or more, or the matrix does not fit in memory.
    pub fn new(size: usize, options: &Options) -> Result<Self> {
        let mut matrix = Self::growing(size, options)?;
        limits::reserve(&mut matrix.entries.upper, pair_count(size), pair_count(size))?;
        Ok(matrix)
    }

    /// For a file, whose first line may claim any size.
    pub(crate) fn growing(size: usize, options: &Options) -> Result<Self> {
        let labels = Labels::numbered(0, size);
        Ok(Self {
            options: options.clone(),
            tolerance: tolerance(options)?,
            codes: named_codes(options),
            takes_columns: false,
            line_count: 0,
            entries: Entries { labels, upper: Vec::new(), diagonal: f64::NAN },
            scale: 0.0,
            is_filled: [false; 2],
            first_difference: None,
            zeros_for_gaps: Default::default(),
        })
    }

    /// Says that the lines are columns.
    #[must_use]
    pub fn by_columns(self) -> Self {
        Self { takes_columns: true, ..self }
    }

    /// Adds the next line. For an error, `name` gives the name of the pair in a row and a later column.
    ///
    /// # Errors
    ///
    /// If the matrix is not square or not symmetric, or an entry off the diagonal is infinite.
    pub fn push(&mut self, line: &[f64], name: impl Fn(usize, usize) -> String) -> Result<()> {
        let (index, size) = (self.line_count, self.entries.labels.len());
        if index == size || line.len() != size {
            return Err(not_square());
        }
        let mark = |value: &f64| if self.codes.contains(value) { f64::NAN } else { *value };
        let line: Vec<_> = line.iter().map(mark).collect();
        if let Some(other) = (0..size).find(|&other| other != index && line[other].is_infinite()) {
            let pair = name(index.min(other), index.max(other));
            bail!("the entry for {pair} is infinite");
        }
        self.add(&line, |(i, j), [above, below]| {
            format!("it has both {above:?} and {below:?} for {}", name(i, j))
        })
    }

    /// Adds a whole line whose gaps are NaN. For an error, `describe` puts a pair and its entries
    /// above and below the diagonal in words.
    pub(crate) fn add(
        &mut self,
        line: &[f64],
        describe: impl Fn((usize, usize), [f64; 2]) -> String,
    ) -> Result<()> {
        let (index, size) = (self.line_count, line.len());
        if index == 0 {
            let finite = line.iter().filter(|value| value.is_finite());
            self.scale = finite.fold(0.0, |scale, value| value.abs().max(scale));
        }
        let (before, after) = (&line[..index], &line[index + 1..]);
        limits::reserve(&mut self.entries.upper, after.len(), pair_count(size))?;
        self.entries.upper.extend_from_slice(after);
        self.entries.see_diagonal(line[index]);
        self.line_count += 1;
        for (is_filled, part) in self.is_filled.iter_mut().zip([after, before]) {
            *is_filled = *is_filled || part.iter().any(|value| value.abs() > 0.0);
        }
        for (earlier, &value) in before.iter().enumerate() {
            let place = position(size, earlier, index);
            let sides = [self.entries.upper[place], value];
            if sides[0] != sides[1] {
                self.entries.upper[place] = self.merge((earlier, index), place, sides);
            }
        }
        let fault = self.first_difference.filter(|_| self.is_filled == [true; 2]);
        fault.map_or(Ok(()), |(pair, sides)| Err(not_symmetric(describe(pair, sides))))
    }

    /// The value of a pair whose two entries, in the order of `is_filled`, are not equal.
    fn merge(&mut self, pair: (usize, usize), place: usize, sides: [f64; 2]) -> f64 {
        let (above, below) = if self.takes_columns { (1, 0) } else { (0, 1) };
        if differ(sides[0], sides[1], self.tolerance, self.scale) {
            self.first_difference.get_or_insert((pair, [sides[above], sides[below]]));
        }
        let is_blank = |side: usize| sides[side] == 0.0 && self.is_blank(side);
        let takes_below = sides[above].is_nan() || (is_blank(above) && !sides[below].is_nan());
        let taken = if takes_below { below } else { above };
        if is_blank(taken) {
            self.zeros_for_gaps[taken].push(place);
        }
        sides[taken]
    }

    /// An infinite tolerance asks for the upper triangle as it stands.
    fn is_blank(&self, side: usize) -> bool {
        !self.is_filled[side] && self.tolerance.is_finite()
    }

    /// The matrix, whose rows are numbered from 0.
    ///
    /// # Errors
    ///
    /// If a line is missing.
    pub fn finish(self) -> Result<Matrix> {
        if self.line_count < self.entries.labels.len() {
            return Err(not_square());
        }
        let (options, mut notes) = (self.options.clone(), Vec::new());
        let entries = self.into_entries(&mut notes);
        Ok(Matrix::new(entries, Report { notes, summary: String::new() }, &options))
    }

    pub(crate) fn into_entries(mut self, notes: &mut Vec<Note>) -> Entries {
        let blank = (0..2).find(|&side| self.is_blank(side) && self.is_filled[1 - side]);
        if let Some(side) = blank.filter(|_| self.first_difference.is_some()) {
            let upper = &mut self.entries.upper;
            self.zeros_for_gaps[side].iter().for_each(|&place| upper[place] = f64::NAN);
            let message = "one triangle is all zeros, so the other was taken";
            notes.push(Note::without_setting(None, message));
        }
        self.entries
    }
}

fn not_square() -> Error {
    Error::invalid("the matrix is not square")
}
