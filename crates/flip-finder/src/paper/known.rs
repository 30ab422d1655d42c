//! A small cache. Many guesses are the same, and trying one twice only wastes time.

use arrayvec::ArrayVec;

/// The answers to the first `N` questions asked.
pub(super) struct Known<Q, A, const N: usize>(ArrayVec<(Q, A), N>);

impl<Q, A, const N: usize> Default for Known<Q, A, N> {
    fn default() -> Self {
        Self(ArrayVec::new())
    }
}

impl<Q: PartialEq, A: Copy, const N: usize> Known<Q, A, N> {
    pub(super) fn get_or(&mut self, question: Q, work_out: impl FnOnce() -> A) -> A {
        if let Some(&(_, answer)) = self.0.iter().find(|(asked, _)| *asked == question) {
            return answer;
        }
        let answer = work_out();
        if !self.0.is_full() {
            self.0.push((question, answer));
        }
        answer
    }
}

impl<Q: PartialEq, const N: usize> Known<Q, (), N> {
    /// Notes a guess. False if it is known to have been made before.
    pub(super) fn is_new(&mut self, guess: Q) -> bool {
        let mut is_new = false;
        self.get_or(guess, || is_new = true);
        is_new
    }
}
