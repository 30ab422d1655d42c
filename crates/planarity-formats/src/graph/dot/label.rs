//! The three kinds of label in DOT: plain text with escapes, the fields of a record, and HTML-like markup.

use std::mem::take;

use html_escape::decode_html_entities;

use crate::{
    graph::attributes::{Attribute, Attributes},
    limits::LABEL_BYTES,
};

/// A label without its markup.
#[derive(Default)]
pub(crate) struct Label(pub(crate) Vec<Part>);

pub(crate) enum Part {
    /// It may have several lines.
    Text(String),
    /// Starts parts that stand side by side if `across`, and otherwise one above another.
    Open {
        across: bool,
    },
    Close,
}

/// The label of a vertex, if the file gives it one.
pub(crate) fn of_vertex(attributes: &Attributes, vertex: usize, name: &str) -> Option<Label> {
    let item = attributes.vertex(vertex);

    let is_record = attributes.is_among(item, "shape", &["record", "Mrecord"]);
    let across =
        is_record.then(|| !attributes.is_among(attributes.graph, "rankdir", &["LR", "RL"]));
    let names = [('N', name), ('G', &attributes.graph_name)];
    Some(Label::new(attributes.get(item, "label")?, &names, across))
}

/// The value of a plain label that shows this text.
pub(crate) fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('&', "&amp;")
        .replace("\r\n", "\n")
        .replace(['\n', '\r'], "\\n")
}

impl Label {
    /// The `names` are what escapes such as `\N` stand for. For a record, `across` is how its outermost fields stand.
    pub(crate) fn new(label: Attribute, names: &[(char, &str)], across: Option<bool>) -> Self {
        if label.is_html {
            Self::html(label.value)
        } else {
            Self::plain(label.value, names, across)
        }
    }

    /// All its text, with each field or cell on a line of its own.
    pub(crate) fn text(&self) -> String {
        let texts = self.0.iter().filter_map(|part| match part {
            Part::Text(text) if !text.trim().is_empty() => Some(&**text),
            _ => None,
        });
        texts.collect::<Vec<_>>().join("\n")
    }

    fn plain(value: &str, names: &[(char, &str)], mut across: Option<bool>) -> Self {
        let (mut label, mut text, mut chars) = (Self::default(), String::new(), value.chars());
        label.0.extend(across.map(|across| Part::Open { across }));
        let mut is_after_brace = false;
        while let Some(c) = chars.next() {
            match (c, &mut across) {
                ('\\', _) => match chars.next().unwrap_or('\\') {
                    'n' | 'l' | 'r' => text.push('\n'),
                    letter => match names.iter().find(|name| name.0 == letter) {
                        Some((_, name)) if text.len() < LABEL_BYTES => text += name,
                        // Otherwise a small file could stand for a huge label.
                        Some(_) => {}
                        None => text.push(letter),
                    },
                },
                // The name of a port.
                ('<', Some(_)) => _ = chars.find(|&c| c == '>'),
                ('{' | '|' | '}', Some(across)) => {
                    label.add_field(take(&mut text).trim(), is_after_brace || c == '{');
                    is_after_brace = c == '}';
                    *across ^= c != '|';
                    label.0.extend((c == '{').then_some(Part::Open { across: *across }));
                    label.0.extend((c == '}').then_some(Part::Close));
                }
                _ => text.push(c),
            }
        }
        match across {
            Some(_) => label.add_field(text.trim(), is_after_brace),
            None => label.add_text(&text),
        }
        label
    }

    fn html(value: &str) -> Self {
        let (mut label, mut text) = (Self::default(), String::new());
        // White space in the source is no line break.
        let words = |text: String| {
            let lines =
                text.split('\n').map(|line| Vec::from_iter(line.split_whitespace()).join(" "));
            lines.collect::<Vec<_>>().join("\n")
        };
        for (index, piece) in value.split('<').enumerate() {
            let (tag, rest) = piece.split_once('>').filter(|_| index > 0).unwrap_or(("", piece));
            let name = tag.split_whitespace().next().unwrap_or_default().trim_end_matches('/');
            let mark = match &*name.to_ascii_lowercase() {
                "table" | "td" => Some(Part::Open { across: false }),
                "tr" => Some(Part::Open { across: true }),
                "/table" | "/tr" | "/td" => Some(Part::Close),
                _ => None,
            };
            text.extend(name.eq_ignore_ascii_case("br").then_some('\n'));
            if let Some(mark) = mark {
                label.add_text(&words(take(&mut text)));
                label.0.push(mark);
            }
            text += &rest.replace('\n', " ");
        }
        label.add_text(&words(text));
        label
    }

    /// An empty field of a record is as wide as a space. Before or after a field in braces there is none.
    fn add_field(&mut self, text: &str, is_beside_braces: bool) {
        self.add_text(if text.is_empty() && !is_beside_braces { " " } else { text });
    }

    fn add_text(&mut self, text: &str) {
        // A line break at the very end starts no new line.
        let text = text.strip_suffix('\n').unwrap_or(text);
        self.0.extend((!text.is_empty()).then(|| Part::Text(decode_html_entities(text).into())));
    }
}
