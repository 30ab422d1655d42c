//! The options of searches and layouts.

use dynamic_planarity::Budget;
use js_sys::{Date, Function};
use wasm_bindgen::{JsCast, JsValue};

use crate::arguments::{self, index, list, pair, whole_number};
use crate::error::{Exception, Result};

#[derive(Default)]
pub(crate) struct Options {
    /// There is none unless an option asks for one.
    pub(crate) budget: Option<Budget>,
    pub(crate) outer: Vec<usize>,
    pub(crate) previous: Option<Vec<Option<(f64, f64)>>>,
    pub(crate) fixed: Vec<usize>,
    pub(crate) weights: Option<Vec<f64>>,
    pub(crate) arcs: usize,
    pub(crate) reporter: Reporter,
}

/// Calls `onProgress`, and keeps what that throws.
#[derive(Default)]
pub(crate) struct Reporter {
    callback: Option<Function>,
    thrown: Option<Exception>,
}

impl Options {
    /// Every call takes `outer` and `onProgress`, and this one the `others` too. It starts the clock.
    pub(crate) fn new(value: &JsValue, others: &[&str]) -> Result<Self> {
        let (mut options, mut seconds, mut steps, mut seed) = (Self::default(), None, None, None);
        for (name, value) in arguments::options(value)? {
            match name.as_str() {
                "outer" => options.outer = list(&value, &name, |vertex| index(vertex, "a vertex"))?,
                "onProgress" => {
                    let refusal = |_| Exception::invalid("onProgress must be a function");
                    options.reporter.callback = Some(value.dyn_into().map_err(refusal)?);
                }
                name if !others.contains(&name) => return Err(arguments::unknown_option(name)),
                "seconds" => {
                    let valid = value.as_f64().filter(|value| (0.0..f64::INFINITY).contains(value));
                    let refusal =
                        || Exception::invalid("seconds must be a finite number from 0 up");
                    seconds = Some(valid.ok_or_else(refusal)?);
                }
                "steps" if value == f64::INFINITY => steps = Some(u64::MAX),
                "steps" => steps = Some(whole_number(&value, &name)?),
                "seed" => seed = Some(whole_number(&value, &name)?),
                "previous" => options.previous = Some(list(&value, &name, position)?),
                "fixed" => options.fixed = list(&value, &name, |vertex| index(vertex, "a vertex"))?,
                "arcs" if value == f64::INFINITY => options.arcs = usize::MAX,
                "arcs" => options.arcs = index(&value, &name)?,
                "weights" => {
                    options.weights = Some(list(&value, &name, |w| number(w, "a weight"))?)
                }
                name => return Err(arguments::unknown_option(name)),
            }
        }
        options.budget = (seconds.is_some() || steps.is_some() || seed.is_some())
            .then(|| Budget::with_clock(|| Date::now() / 1e3, seconds, steps, seed.unwrap_or(0)));
        Ok(options)
    }
}

fn position(value: &JsValue) -> Result<Option<(f64, f64)>> {
    let is_given = !value.is_undefined() && !value.is_null();
    is_given.then(|| pair(value, "a position", |axis| number(axis, "a coordinate"))).transpose()
}

fn number(value: &JsValue, what: &str) -> Result<f64> {
    value.as_f64().ok_or_else(|| Exception::invalid(format!("{what} must be a number")))
}

impl Reporter {
    /// The share of its own allowance that the caller says is spent. After an exception it is 1, which means "stop".
    pub(crate) fn report(&mut self, progress: impl FnOnce() -> JsValue) -> f64 {
        let Some(callback) = &self.callback else { return 0.0 };
        if self.thrown.is_some() {
            return 1.0;
        }
        let spent = callback.call1(&JsValue::UNDEFINED, &progress()).map_err(Exception);
        let spent = spent.and_then(|spent| match spent.is_undefined() {
            true => Ok(0.0),
            false => number(&spent, "what onProgress returns"),
        });
        spent.unwrap_or_else(|exception| {
            self.thrown = Some(exception);
            1.0
        })
    }

    /// The result of the call, unless the callback threw.
    pub(crate) fn finish<T>(
        self,
        result: std::result::Result<T, impl Into<Exception>>,
    ) -> Result<T> {
        self.thrown.map_or_else(|| result.map_err(Into::into), Err)
    }
}
