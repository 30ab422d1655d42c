//! The readers' options as keyword arguments.

use std::str::FromStr;

use dynamic_planarity::formats::{Error, Options, Setting};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::value_error;

pub(crate) type Keywords<'py> = Vec<(String, Bound<'py, PyAny>)>;

/// The options that these pairs of a keyword and a value ask for.
pub(crate) fn parse(keywords: Keywords<'_>) -> PyResult<Options> {
    let mut options = Options::default();
    options.allow_gaps = true;
    for (name, value) in keywords.iter().filter(|(_, value)| !value.is_none()) {
        set(&mut options, name, value).map_err(|error| {
            let py = value.py();
            PyErr::from_type(error.get_type(py), format!("{name}: {}", error.value(py)))
        })?;
    }
    Ok(options)
}

fn set(options: &mut Options, name: &str, value: &Bound<'_, PyAny>) -> PyResult<()> {
    match name {
        "both_ways" => options.both_ways = named(value)?,
        "comments" => options.comments = value.extract()?,
        "decimal" => options.decimal = Some(named(value)?),
        "encoding" => options.encoding = Some(named(value)?),
        "ends" => {
            let ends = texts(value)?.try_into();
            options.ends = Some(ends.map_err(|_| value_error("expected two columns"))?);
        }
        "file_name" => options.file_name = value.extract()?,
        "format" => options.format = Some(named(value)?),
        "header" => options.header = value.extract()?,
        "ignore_weights" => options.ignore_weights = value.extract()?,
        "missing" => options.missing = texts(value)?,
        "row_labels" => options.row_labels = value.extract()?,
        "separator" => options.separator = Some(named(value)?),
        "series_in_rows" => options.series_in_rows = value.extract()?,
        "sheet" => options.sheet = Some(text(value)?),
        "skip_lines" => options.skip_lines = value.extract()?,
        "tolerance" => options.tolerance = value.extract()?,
        "weight" => options.weight = Some(text(value)?),
        "zero_edges" => options.zero_edges = value.extract()?,
        _ => return Err(PyTypeError::new_err("unexpected keyword argument")),
    }
    Ok(())
}

fn named<T: FromStr<Err = Error>>(value: &Bound<'_, PyAny>) -> PyResult<T> {
    value.extract::<&str>()?.parse().map_err(value_error)
}

fn text(value: &Bound<'_, PyAny>) -> PyResult<String> {
    value.str()?.extract()
}

/// One value or several, each as text.
fn texts(value: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    match value.try_iter() {
        Ok(items) if !value.is_instance_of::<PyString>() => {
            items.map(|item| text(&item?)).collect()
        }
        _ => Ok(vec![text(value)?]),
    }
}

/// What to put after a message: the argument for each reading, or else the keyword of the `setting`.
pub(super) fn hint(setting: Option<Setting>, choices: &[(Setting, String)]) -> String {
    let spell = |(setting, value): &(Setting, String)| {
        let value = match (setting, value.split_once(',')) {
            (Setting::Comments | Setting::Header | Setting::RowLabels | Setting::ZeroEdges, _) => {
                if value == "yes" { "True" } else { "False" }.to_owned()
            }
            (Setting::SkipLines | Setting::Tolerance, _) => value.clone(),
            (Setting::Ends, Some(columns)) => format!("{columns:?}"),
            _ => format!("{value:?}"),
        };
        format!("{}={value}", keyword(*setting))
    };
    match (choices, setting) {
        ([], None) => String::new(),
        ([], Some(setting)) => format!(" (see {}=)", keyword(setting)),
        _ => format!(" (see {})", choices.iter().map(spell).collect::<Vec<_>>().join(" or ")),
    }
}

fn keyword(setting: Setting) -> String {
    match setting {
        Setting::BothWays => "both_ways".into(),
        Setting::RowLabels => "row_labels".into(),
        Setting::SkipLines => "skip_lines".into(),
        Setting::ZeroEdges => "zero_edges".into(),
        one_word => format!("{one_word:?}").to_lowercase(),
    }
}
