//! Plain numbers for the handles of one kind.

use rustc_hash::FxHashMap;
use slotmap::{Key, SecondaryMap};
use wasm_bindgen::JsValue;

use crate::arguments::whole_number;
use crate::error::{Exception, Result};
use crate::values::array;

/// Numbers count up from 0 and are never used again, so one that was removed names nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbers<K: Key> {
    keys: FxHashMap<u64, K>,
    /// The inverse of `keys`.
    pub(crate) numbers: SecondaryMap<K, u64>,
    pub(crate) next: u64,
    /// While a checkpoint is open, each number that has been given or removed.
    pub(crate) changed: Option<Vec<(u64, K)>>,
}

impl<K: Key> Numbers<K> {
    pub(crate) fn of(keys: impl IntoIterator<Item = K>) -> Self {
        let mut numbers = Self::default();
        keys.into_iter().for_each(|key| _ = numbers.add(key));
        numbers
    }

    pub(crate) fn add(&mut self, key: K) -> f64 {
        self.keys.insert(self.next, key);
        self.numbers.insert(key, self.next);
        self.changed.iter_mut().for_each(|changed| changed.push((self.next, key)));
        self.next += 1;
        self.number(key)
    }

    pub(crate) fn remove(&mut self, key: K) {
        if let Some(number) = self.numbers.remove(key) {
            self.keys.remove(&number);
            self.changed.iter_mut().for_each(|changed| changed.push((number, key)));
        }
    }

    /// Starts to keep the changes, and says how many there are already.
    pub(crate) fn mark(&mut self) -> usize {
        self.changed.get_or_insert_default().len()
    }

    /// Follows a rollback to a mark.
    pub(crate) fn go_back(&mut self, mark: usize, is_present: impl Fn(K) -> bool) {
        for (number, key) in self.changed.get_or_insert_default().drain(mark..) {
            if is_present(key) {
                self.keys.insert(number, key);
                self.numbers.insert(key, number);
            } else {
                self.keys.remove(&number);
                self.numbers.remove(key);
            }
        }
    }

    pub(crate) fn number(&self, key: K) -> f64 {
        self.numbers[key] as f64
    }

    pub(crate) fn sorted(&self, keys: impl Iterator<Item = K>) -> JsValue {
        let mut numbers: Vec<_> = keys.map(|key| self.numbers[key]).collect();
        numbers.sort_unstable();
        array(numbers.into_iter().map(|number| number as f64))
    }

    pub(crate) fn key(&self, value: &JsValue, what: &str, code: &str) -> Result<K> {
        let number = whole_number(value, what)?;
        let unknown = || Exception::new(code, format!("{number} is not {what} of the graph"));
        self.keys.get(&number).copied().ok_or_else(unknown)
    }
}
