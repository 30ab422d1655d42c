//! The optional last argument of a call, and the callback `onProgress` in it.

use dynamic_planarity::Budget;
use js_sys::{Array, Date, Function, Object};
use wasm_bindgen::{JsCast, JsValue};

use crate::arguments::{Point, index, list, number, position, require, whole_number};
use crate::error::{Exception, Result, invalid};

/// The fields that the call has not taken yet, without those that are `undefined`.
pub(crate) struct Options(Vec<(String, JsValue)>);

impl Options {
    pub(crate) fn new(value: &JsValue) -> Result<Self> {
        if value.is_undefined() {
            return Ok(Self(Vec::new()));
        }
        let fields = Object::entries(require(Object::try_from(value), "the options", "an object")?);
        let fields = fields.into_iter().map(JsCast::unchecked_into::<Array>);
        let fields = fields.map(|it| (it.get(0).as_string().unwrap_or_default(), it.get(1)));
        Ok(Self(fields.filter(|(_, value)| !value.is_undefined()).collect()))
    }

    /// Reads a field, if it is there. `read` gets its value and its name.
    pub(crate) fn take<T>(
        &mut self,
        name: &str,
        read: fn(&JsValue, &str) -> Result<T>,
    ) -> Result<Option<T>> {
        let place = self.0.iter().position(|field| field.0 == name);
        place.map(|place| read(&self.0.remove(place).1, name)).transpose()
    }

    /// Refuses any field that was not taken.
    pub(crate) fn finish(self) -> Result<()> {
        self.0
            .first()
            .map_or(Ok(()), |(name, _)| Err(invalid(format!("there is no option {name:?}"))))
    }

    pub(crate) fn vertices(&mut self, name: &str) -> Result<Vec<usize>> {
        let read = |value: &_, name: &_| list(value, name, |vertex| index(vertex, "a vertex"));
        Ok(self.take(name, read)?.unwrap_or_default())
    }

    pub(crate) fn previous(&mut self) -> Result<Option<Vec<Option<Point>>>> {
        self.take("previous", |value, name| {
            list(value, name, |it| (!it.is_null_or_undefined()).then(|| position(it)).transpose())
        })
    }

    /// There is none unless an option asks for one. It starts the clock.
    pub(crate) fn budget(&mut self) -> Result<Option<Budget>> {
        let seconds = self.take("seconds", |value, name| {
            let seconds = value.as_f64().filter(|seconds| (0.0..f64::INFINITY).contains(seconds));
            require(seconds, name, "a finite number from 0 up")
        })?;
        let (steps, seed) = (self.take("steps", limit)?, self.take("seed", whole_number)?);
        Ok((seconds.is_some() || steps.is_some() || seed.is_some())
            .then(|| Budget::with_clock(|| Date::now() / 1e3, seconds, steps, seed.unwrap_or(0))))
    }

    /// Takes `onProgress` as the last of the options, and does work that reports to it. What it throws comes through.
    pub(crate) fn run<T, E: Into<Exception>>(
        mut self,
        work: impl FnOnce(&mut dyn FnMut(JsValue) -> f64) -> Result<T, E>,
    ) -> Result<T> {
        let read =
            |value: &JsValue, name: &_| require(value.dyn_ref().cloned(), name, "a function");
        let (callback, mut thrown): (Option<Function>, _) = (self.take("onProgress", read)?, None);
        self.finish()?;
        let result = work(&mut |progress| {
            if let (Some(callback), None) = (&callback, &thrown) {
                match spent(callback, &progress) {
                    Ok(share) => return share,
                    Err(exception) => thrown = Some(exception),
                }
            }
            // To the library, 1 means "stop".
            f64::from(thrown.is_some())
        });
        thrown.map_or_else(|| result.map_err(Into::into), Err)
    }
}

/// A whole number, or `Infinity` for no limit.
pub(crate) fn limit(value: &JsValue, what: &str) -> Result<u64> {
    if *value == f64::INFINITY { Ok(u64::MAX) } else { whole_number(value, what) }
}

/// The share of its own allowance that the caller says is spent.
fn spent(callback: &Function, progress: &JsValue) -> Result<f64> {
    let spent = callback.call1(&JsValue::UNDEFINED, progress).map_err(Exception)?;
    if spent.is_undefined() { Ok(0.0) } else { number(&spent, "what onProgress returns") }
}
