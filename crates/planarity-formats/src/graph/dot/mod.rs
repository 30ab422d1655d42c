//! DOT, the language of Graphviz. Subgraphs are part of their graph, and ports are dropped.

mod tokens;

use std::{borrow::Cow, mem, ops::Range};

use rustc_hash::FxHashMap;

use super::{Edges, Fit, Graphs, Opening, Positions};
use crate::{
    Note, Options,
    error::{At, Result, quote},
    labels::Interner,
    limits,
    text::AnyText,
};
use tokens::Tokens;

pub(super) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(Kind::read(&mut Tokens::new(opening.text)).is_some())
}

pub(super) fn read(text: &mut AnyText, options: &Options) -> Result<Graphs> {
    let whole = text.take_rest()?;
    let (graphs, charset) = read_graphs(&whole, options)?;
    match charset.and_then(|charset| text.decode_again(&whole, &charset)) {
        Some(declared) => Ok(read_graphs(&declared, options)?.0),
        None => Ok(graphs),
    }
}

/// The graphs, and the `charset` if one of them declares it.
fn read_graphs(text: &str, options: &Options) -> Result<(Graphs, Option<String>)> {
    let (mut tokens, mut graphs, mut work, mut charset) = (Tokens::new(text), Vec::new(), 0, None);
    while !tokens.0.is_done() {
        let line = tokens.0.line;
        let kind = Kind::read(&mut tokens)
            .ok_or_else(|| tokens.0.unexpected("`graph {` or `digraph {`"))?;
        let weight_name = options.weight_name();
        let mut body = Body { kind, weight_name, work, bytes: text.len(), ..Body::default() };
        body.read(&mut tokens).at(tokens.0.line)?;
        (work, charset) = (body.work, charset.or(body.charset.map(Cow::into_owned)));
        let mut edges = Edges::weighing_one(options);
        for Edge { ends, weight, line } in body.edges {
            let weight = weight.map(|weight| body.values.name(weight).trim());
            edges.add(ends, weight.filter(|it| !it.is_empty()), line)?;
            edges.set_directed(kind.is_directed);
        }
        let mut graph = edges.into_graph(body.names.into_labels())?;
        graph.positions = body.positions;
        graph.notes.extend(body.port_note.into_iter().chain(body.name_warning));
        graphs.push((line, graph));
        tokens.sign(";");
    }
    Ok((graphs, charset))
}

#[derive(Clone, Copy, Default)]
struct Kind {
    is_strict: bool,
    is_directed: bool,
}

impl Kind {
    /// Reads up to the first brace.
    fn read(tokens: &mut Tokens) -> Option<Self> {
        let (is_strict, is_directed) = (tokens.keyword("strict"), tokens.keyword("digraph"));
        let has_keyword = is_directed || tokens.keyword("graph");
        tokens.id();
        (has_keyword && tokens.sign("{")).then_some(Self { is_strict, is_directed })
    }
}

/// An index into [`Body::values`].
type Value = usize;

struct Edge {
    ends: (usize, usize),
    weight: Option<Value>,
    line: u64,
}

/// One side of an edge statement.
enum Side {
    /// A range of [`Body::mentions`].
    List(Range<usize>),
    Subgraph(usize),
}

#[derive(Default)]
struct Subgraph {
    /// A range of [`Body::mentions`] for each time that it was open.
    ranges: Vec<Range<usize>>,
    /// The default weight that it has set itself, which holds again when it is opened again.
    weight: Option<Value>,
}

/// A graph or subgraph whose brace is open.
#[derive(Default)]
struct Scope {
    subgraph: usize,
    first_mention: usize,
    /// The default weight, which may come from an enclosing scope.
    weight: Option<Value>,
    /// The sides of the statement being read.
    chain: Vec<Side>,
}

#[derive(Default)]
struct Body<'a> {
    kind: Kind,
    weight_name: Option<&'a str>,
    names: Interner,
    positions: Positions,
    /// The texts of weights and keys.
    values: Interner,
    edges: Vec<Edge>,
    /// The edges that a later statement can name again, by their ends and their key.
    known: FxHashMap<(usize, usize, Option<Value>), usize>,
    /// Each vertex as often as it is named, so that a subgraph is a few ranges.
    mentions: Vec<usize>,
    /// The first is the graph itself.
    subgraphs: Vec<Subgraph>,
    /// A name counts only within the subgraph's parent.
    by_parent_and_name: FxHashMap<(usize, Cow<'a, str>), usize>,
    charset: Option<Cow<'a, str>>,
    port_note: Option<Note>,
    name_warning: Option<Note>,
    /// The steps that subgraphs have cost, which the `bytes` of the file bound.
    work: usize,
    bytes: usize,
}

impl<'a> Body<'a> {
    fn read(&mut self, tokens: &mut Tokens<'a>) -> Result<()> {
        let (mut outer, mut scope) = (Vec::new(), Scope::default());
        self.subgraphs.push(Subgraph::default());
        loop {
            let line = tokens.0.line;
            if scope.chain.is_empty() && self.read_setting(tokens, &mut scope)? {
                continue;
            }
            let has_keyword = tokens.keyword("subgraph");
            let name = has_keyword.then(|| tokens.id()).flatten();
            let side = if tokens.sign("{") {
                let (subgraph, first_mention) = (self.subgraph(&scope, name), self.mentions.len());
                let weight = self.subgraphs[subgraph].weight.or(scope.weight);
                let inner = Scope { subgraph, first_mention, weight, chain: Vec::new() };
                outer.push(mem::replace(&mut scope, inner));
                limits::check(outer.len(), limits::BRACKET_DEPTH, "nested subgraphs")?;
                continue;
            } else if has_keyword {
                Side::Subgraph(self.subgraph(&scope, name))
            } else if scope.chain.is_empty() && tokens.sign("}") {
                let Some(parent) = outer.pop() else { return Ok(()) };
                self.subgraphs[scope.subgraph]
                    .ranges
                    .push(scope.first_mention..self.mentions.len());
                Side::Subgraph(mem::replace(&mut scope, parent).subgraph)
            } else {
                self.read_list(tokens)?
            };
            scope.chain.push(side);
            if !tokens.sign("--") && !tokens.sign("->") {
                let nodes =
                    if let [Side::List(nodes)] = &scope.chain[..] { nodes.clone() } else { 0..0 };
                let attributes = self.read_attributes(tokens, nodes)?;
                for pair in mem::take(&mut scope.chain).windows(2) {
                    let (from, to) = (self.vertices(&pair[0])?, self.vertices(&pair[1])?);
                    self.spend(from.len().saturating_mul(to.len()))?;
                    for ends in from.iter().flat_map(|&u| to.iter().map(move |&v| (u, v))) {
                        self.join(Edge { ends, weight: scope.weight, line }, attributes);
                    }
                }
            }
        }
    }

    /// Reads a statement that has no vertices, and says whether there was one.
    fn read_setting(&mut self, tokens: &mut Tokens<'a>, scope: &mut Scope) -> Result<bool> {
        let mut ahead = tokens.clone();
        let charset = if tokens.keyword("edge") {
            if let [Some(weight), _] = self.read_attributes(tokens, 0..0)? {
                (scope.weight, self.subgraphs[scope.subgraph].weight) =
                    (Some(weight), Some(weight));
            }
            None
        } else if tokens.keyword("node") || tokens.keyword("graph") {
            tokens.attributes([Some("charset")])?[0].take()
        } else if let Some(name) = ahead.id().filter(|_| ahead.sign("=")) {
            *tokens = ahead;
            Some(tokens.expect_id()?).filter(|_| name == "charset")
        } else {
            return Ok(tokens.sign(";"));
        };
        self.charset = charset.or(self.charset.take());
        Ok(true)
    }

    /// An edge's weight and key. A position goes to the `nodes`, which are a range of `mentions`.
    fn read_attributes(
        &mut self,
        tokens: &mut Tokens<'a>,
        nodes: Range<usize>,
    ) -> Result<[Option<Value>; 2]> {
        let wanted =
            [self.weight_name, Some("key"), Some("tailport"), Some("headport"), Some("pos")];
        let (line, [weight, key, tail, head, place]) = (tokens.0.line, tokens.attributes(wanted)?);
        tail.or(head).inspect(|port| self.note_port(port, line));
        let [weight, key] = [weight, key].map(|text| text.map(|text| self.values.intern(&text)));
        if let Some(place) = place {
            self.mentions[nodes].iter().for_each(|&vertex| self.positions.set_pair(vertex, &place));
        }
        Ok([weight.transpose()?, key.transpose()?])
    }

    fn read_list(&mut self, tokens: &mut Tokens<'a>) -> Result<Side> {
        let first = self.mentions.len();
        loop {
            let (line, splits) = (tokens.0.line, tokens.is_at_badly_delimited_number());
            let name = tokens.expect_id()?;
            if splits && self.name_warning.is_none() {
                let message = format!(
                    "{} was read as one vertex, but Graphviz splits it; put it in quotes",
                    quote(&name)
                );
                self.name_warning = Some(Note::warning(Some(line), message, Vec::new()));
            }
            self.mentions.push(self.names.intern(&name)?);
            while tokens.sign(":") {
                self.note_port(&tokens.expect_id()?, line);
            }
            if !tokens.sign(",") {
                return Ok(Side::List(first..self.mentions.len()));
            }
        }
    }

    fn note_port(&mut self, port: &str, line: u64) {
        self.port_note.get_or_insert_with(|| {
            let fate = "and any others were dropped, so edges may meet a vertex in any order";
            Note::without_setting(Some(line), format!("the port {} {fate}", quote(port)))
        });
    }

    /// The subgraph of that name in the `parent`, or a new one.
    fn subgraph(&mut self, parent: &Scope, name: Option<Cow<'a, str>>) -> usize {
        let new = self.subgraphs.len();
        let entry = name.map(|name| self.by_parent_and_name.entry((parent.subgraph, name)));
        let found = entry.map_or(new, |entry| *entry.or_insert(new));
        self.subgraphs.resize_with(new.max(found + 1), Subgraph::default);
        found
    }

    /// Adds the `edge`, unless it is there already: with the same key, or at all in a strict graph.
    /// An edge that is named again takes the statement's own weight, but not the default one.
    fn join(&mut self, edge: Edge, [weight, key]: [Option<Value>; 2]) {
        let (u, v) = edge.ends;
        let (u, v) = if self.kind.is_directed { (u, v) } else { (u.min(v), u.max(v)) };
        let new = self.edges.len();
        if let Some(&old) = self.known.get(&(u, v, key)) {
            self.edges[old].weight = weight.or(self.edges[old].weight);
        } else if !self.kind.is_strict || *self.known.entry((u, v, None)).or_insert(new) == new {
            self.known.extend(key.map(|_| ((u, v, key), new)));
            self.edges.push(Edge { weight: weight.or(edge.weight), ..edge });
        }
    }

    /// A list may have a vertex twice, but a subgraph is a set.
    fn vertices(&mut self, side: &Side) -> Result<Vec<usize>> {
        let ranges = match side {
            Side::List(range) => vec![range.clone()],
            Side::Subgraph(subgraph) => self.subgraphs[*subgraph].ranges.clone(),
        };
        self.spend(ranges.iter().map(|range| 1 + range.len()).sum())?;
        let mut vertices: Vec<_> =
            ranges.into_iter().flat_map(|range| &self.mentions[range]).copied().collect();
        vertices.sort_unstable();
        vertices.dedup_by(|u, v| u == v && matches!(side, Side::Subgraph(_)));
        Ok(vertices)
    }

    fn spend(&mut self, steps: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        let things = "edges between subgraphs in a file of this size";
        limits::check_growth(self.work, self.bytes, things)
    }
}
