//! Errors as JavaScript exceptions.

use std::any::Any;
use std::fmt::Display;

use dynamic_planarity::{Error, LoadError, crossings, drawing, picture};
use wasm_bindgen::JsValue;

use crate::values::set;

pub(crate) type Result<T, E = Exception> = std::result::Result<T, E>;

/// What a call throws: a `PlanarityError`, or what the caller's own callback threw.
#[derive(Debug)]
pub struct Exception(pub(crate) JsValue);

impl Exception {
    pub(crate) fn new(code: &str, message: &dyn Display) -> Self {
        Self(js_sys::Error::new(&message.to_string()).into())
            .with("name", "PlanarityError".into())
            .with("code", code.into())
    }

    pub(crate) fn with(self, key: &str, value: JsValue) -> Self {
        set(&self.0, key, &value);
        self
    }
}

pub(crate) fn invalid(message: impl Display) -> Exception {
    Exception::new("InvalidArgument", &message)
}

pub(crate) fn too_large(message: impl Display) -> Exception {
    Exception::new("TooLarge", &message)
}

impl From<Exception> for JsValue {
    fn from(exception: Exception) -> Self {
        exception.0
    }
}

impl<E: std::error::Error + 'static> From<E> for Exception {
    fn from(error: E) -> Self {
        Self::new(code_of(&error), &error)
    }
}

/// The `code` for an error from any layer of the library.
fn code_of(error: &dyn Any) -> &'static str {
    use crossings::Error::{TooDense, TooLarge};
    if let Some(picture::Error::Drawing(cause)) = error.downcast_ref() {
        code_of(cause)
    } else if matches!(error.downcast_ref(), Some(Error::NotPlanar | Error::CrossingRotations))
        || matches!(error.downcast_ref(), Some(LoadError::NotPlanar(_)))
        || matches!(
            error.downcast_ref(),
            Some(drawing::Error::NotPlanar | drawing::Error::NotPlane)
        )
    {
        "NotPlanar"
    } else if matches!(error.downcast_ref(), Some(TooDense | TooLarge))
        || matches!(error.downcast_ref(), Some(drawing::Error::TooLarge))
    {
        // The graph types have a higher limit than this module, so they never give this error.
        "TooLarge"
    } else {
        "InvalidArgument"
    }
}
