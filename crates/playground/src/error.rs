//! Errors as JavaScript exceptions.

use std::fmt::Display;

use dynamic_planarity::{Error, LoadError, crossings, drawing, one_off, picture};
use wasm_bindgen::JsValue;

use crate::values::set;

pub(crate) type Result<T> = std::result::Result<T, Exception>;

/// What a call throws: a `PlanarityError`, or what the caller's own callback threw.
#[derive(Debug)]
pub struct Exception(pub(crate) JsValue);

impl Exception {
    pub(crate) fn new(code: &str, message: impl Display) -> Self {
        Self(js_sys::Error::new(&message.to_string()).into())
            .with("name", "PlanarityError".into())
            .with("code", code.into())
    }

    pub(crate) fn invalid(message: impl Display) -> Self {
        Self::new("InvalidArgument", message)
    }

    pub(crate) fn too_large(message: impl Display) -> Self {
        Self::new("TooLarge", message)
    }

    pub(crate) fn with(self, key: &str, value: JsValue) -> Self {
        set(&self.0, key, &value);
        self
    }
}

impl From<Exception> for JsValue {
    fn from(exception: Exception) -> Self {
        exception.0
    }
}

impl From<Error> for Exception {
    fn from(error: Error) -> Self {
        match error {
            Error::NotPlanar | Error::CrossingRotations => Self::new("NotPlanar", error),
            Error::TooLarge => Self::too_large(error),
            _ => Self::invalid(error),
        }
    }
}

impl From<LoadError> for Exception {
    fn from(error: LoadError) -> Self {
        match error {
            LoadError::NotPlanar(_) => Self::new("NotPlanar", error),
            LoadError::TooLarge => Self::too_large(error),
            _ => Self::invalid(error),
        }
    }
}

impl From<drawing::Error> for Exception {
    fn from(error: drawing::Error) -> Self {
        match error {
            drawing::Error::NotPlanar | drawing::Error::NotPlane => Self::new("NotPlanar", error),
            drawing::Error::TooLarge => Self::too_large(error),
            _ => Self::invalid(error),
        }
    }
}

impl From<crossings::Error> for Exception {
    fn from(error: crossings::Error) -> Self {
        match error {
            crossings::Error::TooLarge | crossings::Error::TooDense => Self::too_large(error),
            _ => Self::invalid(error),
        }
    }
}

impl From<picture::Error> for Exception {
    fn from(error: picture::Error) -> Self {
        match error {
            picture::Error::Drawing(error) => error.into(),
            _ => Self::invalid(error),
        }
    }
}

impl From<one_off::Error> for Exception {
    fn from(error: one_off::Error) -> Self {
        Self::invalid(error)
    }
}
