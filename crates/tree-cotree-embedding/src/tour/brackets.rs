//! Up to 64 brackets in two machine words.

/// Bit `i` of `opens` or of `closes` is set if place `i` holds that bracket. Other places are blank.
#[derive(Clone, Copy, Debug)]
pub(super) struct Brackets {
    pub(super) opens: u64,
    pub(super) closes: u64,
}

/// What four places do to the depth: the least it gets to, and where it ends.
#[derive(Clone, Copy)]
struct Nibble {
    lowest: i8,
    rise: i8,
}

/// Indexed by four bits of `opens`, then four of `closes`.
const NIBBLES: [Nibble; 256] = {
    let mut table = [Nibble { lowest: 0, rise: 0 }; 256];
    let mut step = 0;
    while step < 256 * 4 {
        let (index, place) = (step / 4, step % 4);
        let entry = &mut table[index];
        entry.rise += (index >> place & 1) as i8 - (index >> (place + 4) & 1) as i8;
        if entry.rise < entry.lowest {
            entry.lowest = entry.rise;
        }
        step += 1;
    }
    table
};

/// The lowest `count` bits.
pub(super) fn low_bits(count: usize) -> u64 {
    ((1u128 << count) - 1) as u64
}

impl Brackets {
    /// The first `count` places.
    pub(super) fn take(self, count: usize) -> Self {
        Self { opens: self.opens & low_bits(count), closes: self.closes & low_bits(count) }
    }

    /// The places after `place`.
    pub(super) fn after(self, place: usize) -> Self {
        Self { opens: self.opens >> place >> 1, closes: self.closes >> place >> 1 }
    }

    /// The places from `place` down to 0, as one who walks that way sees them.
    pub(super) fn back_from(self, place: usize) -> Self {
        Self {
            opens: self.closes.reverse_bits() >> (63 - place),
            closes: self.opens.reverse_bits() >> (63 - place),
        }
    }

    pub(super) fn rise(self) -> i32 {
        self.opens.count_ones() as i32 - self.closes.count_ones() as i32
    }

    /// How far the depth ever gets below its start: the number of unmatched closing brackets.
    pub(super) fn dip(mut self) -> i32 {
        let (mut depth, mut lowest) = (0, 0);
        while self.closes != 0 {
            let nibble = self.first_nibble();
            lowest = lowest.min(depth + i32::from(nibble.lowest));
            depth += i32::from(nibble.rise);
            self = self.after(3);
        }
        -lowest
    }

    /// The first place after which the depth is `drop` below its start, for `drop > 0`.
    pub(super) fn find_drop(mut self, mut drop: i32) -> Option<usize> {
        let mut place = 0;
        while self.closes != 0 {
            let nibble = self.first_nibble();
            if drop + i32::from(nibble.lowest) <= 0 {
                return (0..4).find_map(|bit| {
                    drop += (self.opens >> bit & 1) as i32 - (self.closes >> bit & 1) as i32;
                    (drop == 0).then_some(place + bit)
                });
            }
            drop += i32::from(nibble.rise);
            self = self.after(3);
            place += 4;
        }
        None
    }

    /// The places whose bracket has no partner here.
    pub(super) fn unmatched(self) -> u64 {
        let mut unmatched = self.opens;
        let mut closes = self.closes;
        while closes != 0 {
            let close = closes & closes.wrapping_neg();
            let waiting = unmatched & self.opens & (close - 1);
            unmatched ^= waiting.checked_ilog2().map_or(close, |partner| 1 << partner);
            closes ^= close;
        }
        unmatched
    }

    fn first_nibble(self) -> Nibble {
        NIBBLES[(self.opens & 15 | (self.closes & 15) << 4) as usize]
    }
}
