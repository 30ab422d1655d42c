//! Bytes read as a sequence of choices.

/// Every choice takes one byte, so that a small mutation of the input changes little else.
/// After the last byte, every choice is the first on offer.
pub struct Choices<'a>(&'a [u8]);

impl<'a> Choices<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A number below `bound`, which must not be zero.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    pub fn flag(&mut self) -> bool {
        self.below(2) == 1
    }

    /// One of `items`, or as often as not none.
    pub fn maybe<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        let choice = self.below(256);
        (choice >= 128).then(|| items[choice % items.len()])
    }
}
