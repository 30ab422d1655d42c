//! Pajek's networks: sections of vertices, and of edges or arcs as pairs, lists or a matrix.

use super::{Edges, Fit, Graph, Opening, YAxis, scan::words};
use crate::{
    Labels, Options,
    error::{At, Error, Result, bail, quote},
    labels::Interner,
    limits,
    number::{count, guess, is_integer, is_number, vertex_from_one},
    text::content_lines,
};

pub(super) fn fit(opening: &Opening) -> Fit {
    // Any text may stand above the first section.
    let lines = opening.lines().take(64).map(str::to_ascii_lowercase);
    let opens = |(above, line): (usize, String)| match words(&line).take(2).collect::<Vec<_>>()[..]
    {
        ["*vertices", size] if is_integer(size) => true,
        ["*vertices" | "*network", ..] => above == 0,
        _ => false,
    };
    Fit::Certain.when(lines.enumerate().any(opens))
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let (size, section, edges) = (None, Section::Other, Edges::weighing_one(options));
    let mut network = Network { size, first_mode: 0, section, names: Vec::new(), edges };
    let is_title =
        |line: &str| !line.starts_with('*') || line.starts_with("* ") || line.starts_with("**");
    for (number, line) in content_lines(text).skip_while(|(_, line)| is_title(line)) {
        let words: Vec<_> = words(line).collect();
        let read = match line.starts_with('*') {
            true => network.start_section(&words),
            false => network.read_line(&words, number),
        };
        read.at(number)?;
    }
    network.end_section()?;
    let size = network.size.ok_or_else(|| Error::invalid("the line `*Vertices` is missing"))?;
    network.names.sort_unstable();
    let mut names = Interner::default();
    for (index, &(vertex, name)) in network.names.iter().enumerate() {
        if vertex == index && !name.is_empty() {
            names.insert(name)?;
        }
    }
    let shown = network.names.iter().filter(|it| !it.1.is_empty()).map(|it| (it.0, it.1.into()));
    let numbered = || Labels::numbered(1, size).showing(shown.collect());
    let labels = if names.len() == size { names.into_labels() } else { numbered() };
    network.edges.into_graph(labels)
}

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    /// These two say whether the edges are directed.
    Pairs(bool),
    Lists(bool),
    /// With the number of entries read so far. A row may run over several lines.
    Matrix(usize),
    /// The title, or the partitions and vectors of a project file.
    Other,
}

struct Network<'a> {
    size: Option<usize>,
    /// How many of the vertices are on the first side of a two-mode network, or 0.
    first_mode: usize,
    section: Section,
    names: Vec<(usize, &'a str)>,
    edges: Edges,
}

impl<'a> Network<'a> {
    fn start_section(&mut self, words: &[&str]) -> Result<()> {
        self.end_section()?;
        let name = words[0].to_ascii_lowercase();
        let directed = name.starts_with("*arcs");
        self.section = match (&*name, self.size) {
            ("*network", None) | ("*partition" | "*vector" | "*permutation" | "*cluster", _) => {
                Section::Other
            }
            ("*vertices", None) => {
                let size = count(words.get(1).unwrap_or(&""))?;
                limits::check(size, limits::VERTICES, "vertices")?;
                self.first_mode =
                    words.get(2).and_then(|word| count(word).ok()).unwrap_or(0).min(size);
                self.size = Some(size);
                Section::Vertices
            }
            ("*vertices", _) if matches!(self.section, Section::Other) => Section::Other,
            ("*vertices" | "*network", _) => bail!("a second network, where one is expected"),
            (_, None) => bail!("expected `*Vertices`"),
            ("*edges" | "*arcs", _) => Section::Pairs(directed),
            ("*edgeslist" | "*arcslist", _) => Section::Lists(directed),
            ("*matrix", _) => Section::Matrix(0),
            _ => bail!("the section {} is not read", quote(words[0])),
        };
        Ok(())
    }

    /// The rows and the columns of a matrix.
    fn shape(&self) -> (usize, usize) {
        let size = self.size.unwrap_or(0);
        (if self.first_mode > 0 { self.first_mode } else { size }, size - self.first_mode)
    }

    fn end_section(&self) -> Result<()> {
        let (rows, columns) = self.shape();
        if matches!(self.section, Section::Matrix(read) if read < rows.saturating_mul(columns)) {
            bail!("the matrix is cut short");
        }
        Ok(())
    }

    fn read_line(&mut self, words: &[&'a str], line: u64) -> Result<()> {
        let (size, (rows, columns)) = (self.size.unwrap_or(0), self.shape());
        let vertex = |at: usize| vertex_from_one(words.get(at).unwrap_or(&""), size);
        match &mut self.section {
            Section::Vertices => {
                self.names.push((vertex(0)?, words.get(1).unwrap_or(&"")));
                let place = [2, 3].map(|at| words.get(at).copied());
                self.edges.details().positions.set(vertex(0)?, place, YAxis::Down);
            }
            &mut Section::Pairs(directed) => {
                // One of several relations may be named first, as `2:`.
                let first = usize::from(words[0].ends_with(':'));
                let weight = words.get(first + 2).copied().filter(|word| is_number(word));
                self.edges.add((vertex(first)?, vertex(first + 1)?), weight, line)?;
                self.edges.set_directed(directed);
            }
            &mut Section::Lists(directed) => {
                // In a list, a vertex may have a minus sign, which does not count.
                let vertex = |word: &str| vertex_from_one(word.trim_start_matches('-'), size);
                for word in &words[1..] {
                    self.edges.add((vertex(words[0])?, vertex(word)?), None, line)?;
                    self.edges.set_directed(directed);
                }
            }
            Section::Matrix(entries) => {
                for &word in words {
                    let value = guess(word).filter(|_| *entries < rows.saturating_mul(columns));
                    let fault = || format!("{} is no entry of the matrix", quote(word));
                    if value.ok_or_else(|| Error::invalid(fault()))? != 0.0 {
                        let ends = (*entries / columns, self.first_mode + *entries % columns);
                        self.edges.add(ends, Some(word), line)?;
                    }
                    *entries += 1;
                }
            }
            Section::Other => {}
        }
        Ok(())
    }
}
