//! DOT, the language of Graphviz. Subgraphs are part of their graph, and ports are dropped.

pub(super) mod boxes;
pub(super) mod label;
mod shape;
mod tokens;

use std::{borrow::Cow, mem, ops::Range};

use rustc_hash::FxHashMap;

use super::{
    Edges, Fit, Graphs, Opening, Positions,
    attributes::{Attributes, Item, List},
};
use crate::{
    Note, Options,
    error::{At, Result, quote},
    labels::Interner,
    limits,
    text::AnyText,
};
use tokens::{Assignment, Tokens, last_value};

pub(super) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(Kind::read(&mut Tokens::new(opening.text)).is_some())
}

pub(super) fn read(text: &mut AnyText, options: &Options) -> Result<Graphs> {
    let whole = text.take_rest()?;
    let (graphs, charset) = read_graphs(&whole, options)?;
    match charset.and_then(|charset| text.decode_again(&charset)) {
        Some(declared) => Ok(read_graphs(&declared, options)?.0),
        None => Ok(graphs),
    }
}

/// The graphs, and the `charset` if one of them declares it.
fn read_graphs(text: &str, options: &Options) -> Result<(Graphs, Option<String>)> {
    let (mut tokens, mut graphs, mut work, mut charset) = (Tokens::new(text), Vec::new(), 0, None);
    while !tokens.0.is_done() {
        let line = tokens.0.line;
        let (kind, graph_name) = Kind::read(&mut tokens)
            .ok_or_else(|| tokens.0.unexpected("`graph {` or `digraph {`"))?;
        let weight_name = options.weight_name();
        let mut body = Body { kind, weight_name, work, bytes: text.len(), ..Body::default() };
        body.read(&mut tokens).at(tokens.0.line)?;
        (work, charset) = (body.work, charset.or(body.charset));
        let mut edges = Edges::weighing_one(options);
        for Edge { ends, weight, line } in body.edges {
            let weight = weight.map(|weight| body.values.name(weight).trim());
            edges.add(ends, weight.filter(|it| !it.is_empty()), line)?;
            edges.set_directed(kind.is_directed);
        }
        let attributes = &mut body.attributes;
        (attributes.are_from_dot, attributes.has_weights) = (true, true);
        (attributes.is_directed, attributes.graph_name) = (kind.is_directed, graph_name);
        attributes.remove(&["charset"]);
        edges.details().attributes = body.attributes;
        let mut graph = edges.into_graph(body.names.into_labels())?;
        graph.details.positions = body.positions;
        graph.details.notes.extend(body.port_note.into_iter().chain(body.name_warning));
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
    /// Reads up to the first brace, and gives the graph's name too.
    fn read(tokens: &mut Tokens) -> Option<(Self, String)> {
        let (is_strict, is_directed) = (tokens.keyword("strict"), tokens.keyword("digraph"));
        let has_keyword = is_directed || tokens.keyword("graph");
        let name = tokens.id().unwrap_or_default().into_owned();
        (has_keyword && tokens.sign("{")).then_some((Self { is_strict, is_directed }, name))
    }
}

/// An index into [`Body::values`].
type Value = usize;

struct Edge {
    ends: (usize, usize),
    weight: Option<Value>,
    line: u64,
}

/// What the lists at the end of a statement say.
#[derive(Clone, Copy)]
struct Stated {
    weight: Option<Value>,
    key: Option<Value>,
    list: List,
}

/// What the statements `node [...]` and `edge [...]` have set.
#[derive(Clone, Copy, Default)]
struct Defaults {
    weight: Option<Value>,
    vertex: List,
    edge: List,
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
    /// Those that it has set itself, which hold again when it is opened again.
    defaults: Defaults,
}

/// A graph or subgraph whose brace is open.
#[derive(Default)]
struct Scope {
    subgraph: usize,
    first_mention: usize,
    /// They may come from an enclosing scope.
    defaults: Defaults,
    /// The sides of the statement being read.
    chain: Vec<Side>,
}

#[derive(Default)]
struct Body<'a> {
    kind: Kind,
    weight_name: Option<&'a str>,
    names: Interner,
    positions: Positions,
    attributes: Attributes,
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
    charset: Option<String>,
    port_note: Option<Note>,
    name_warning: Option<Note>,
    /// The steps that subgraphs and shared attributes have cost, which the `bytes` of the file bound.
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
                let defaults = self.overrule(scope.defaults, self.subgraphs[subgraph].defaults)?;
                let inner = Scope { subgraph, first_mention, defaults, chain: Vec::new() };
                outer.push(mem::replace(&mut scope, inner));
                limits::check(outer.len(), limits::BRACKET_DEPTH, "nested subgraphs")?;
                continue;
            } else if has_keyword {
                Side::Subgraph(self.subgraph(&scope, name))
            } else if scope.chain.is_empty() && tokens.sign("}") {
                let Some(parent) = outer.pop() else { return Ok(()) };
                let mentions = scope.first_mention..self.mentions.len();
                self.subgraphs[scope.subgraph].ranges.push(mentions);
                Side::Subgraph(mem::replace(&mut scope, parent).subgraph)
            } else {
                self.read_list(tokens, scope.defaults.vertex)?
            };
            scope.chain.push(side);
            if !tokens.sign("--") && !tokens.sign("->") {
                let chain = mem::take(&mut scope.chain);
                self.end_statement(tokens, &chain, scope.defaults, line)?;
            }
        }
    }

    /// Reads the attributes after a `chain` of sides, and joins each side to the next.
    fn end_statement(
        &mut self,
        tokens: &mut Tokens<'a>,
        chain: &[Side],
        defaults: Defaults,
        line: u64,
    ) -> Result<()> {
        let nodes = if let [Side::List(nodes)] = chain { nodes.clone() } else { 0..0 };
        let stated = self.read_attributes(tokens, nodes)?;
        for pair in chain.windows(2) {
            let (from, to) = (self.vertices(&pair[0])?, self.vertices(&pair[1])?);
            self.spend(from.len().saturating_mul(to.len()))?;
            for ends in from.iter().flat_map(|&u| to.iter().map(move |&v| (u, v))) {
                self.join(Edge { ends, weight: defaults.weight, line }, defaults.edge, stated)?;
            }
        }
        Ok(())
    }

    /// Reads a statement that has no vertices, and says whether there was one.
    fn read_setting(&mut self, tokens: &mut Tokens<'a>, scope: &mut Scope) -> Result<bool> {
        let mut ahead = tokens.clone();
        let (mut set, mut assignments) = (Defaults::default(), Vec::new());
        if tokens.keyword("edge") {
            let Stated { weight, list, .. } = self.read_attributes(tokens, 0..0)?;
            (set.weight, set.edge) = (weight, list);
        } else if tokens.keyword("node") {
            assignments = tokens.attributes()?;
            set.vertex = self.list(&assignments);
        } else if tokens.keyword("graph") {
            assignments = tokens.attributes()?;
            self.set_on_graph(&assignments, scope)?;
        } else if let Some(name) = ahead.id().filter(|_| ahead.sign("=")) {
            *tokens = ahead;
            assignments.push(tokens.value_of(name)?);
            self.set_on_graph(&assignments, scope)?;
        } else {
            return Ok(tokens.sign(";"));
        }
        scope.defaults = self.overrule(scope.defaults, set)?;
        let own = self.subgraphs[scope.subgraph].defaults;
        self.subgraphs[scope.subgraph].defaults = self.overrule(own, set)?;
        self.charset =
            last_value(&assignments, "charset").map(String::from).or(self.charset.take());
        Ok(true)
    }

    fn set_on_graph(&mut self, assignments: &[Assignment], scope: &Scope) -> Result<()> {
        if scope.subgraph == 0 {
            let list = self.list(assignments);
            self.attributes.graph.own = self.merge(self.attributes.graph.own, list)?;
        } else {
            self.attributes.has_clusters = true;
        }
        Ok(())
    }

    /// Reads the lists at the end of a statement, and gives them to the `nodes`, which are a range of `mentions`.
    fn read_attributes(&mut self, tokens: &mut Tokens<'a>, nodes: Range<usize>) -> Result<Stated> {
        let (line, assignments) = (tokens.0.line, tokens.attributes()?);
        let (value, list) = (|name| last_value(&assignments, name), self.list(&assignments));
        value("tailport").or(value("headport")).inspect(|port| self.note_port(port, line));
        let [weight, key] = [self.weight_name.and_then(value), value("key")]
            .map(|text| text.map(|text| self.values.intern(text)).transpose());
        let place = value("pos");
        for mention in nodes {
            let vertex = self.mentions[mention];
            place.inspect(|place| self.positions.set_pair(vertex, place));
            let own = self.attributes.vertices[vertex].own;
            self.attributes.vertices[vertex].own = self.merge(own, list)?;
        }
        Ok(Stated { weight: weight?, key: key?, list })
    }

    fn list(&mut self, assignments: &[Assignment]) -> List {
        self.attributes.list(assignments.iter().map(Assignment::attribute))
    }

    fn merge(&mut self, old: List, new: List) -> Result<List> {
        let (before, merged) = (self.attributes.size(), self.attributes.merge(old, new));
        self.spend(self.attributes.size() - before).map(|()| merged)
    }

    fn overrule(&mut self, old: Defaults, new: Defaults) -> Result<Defaults> {
        let (vertex, edge) = (self.merge(old.vertex, new.vertex)?, self.merge(old.edge, new.edge)?);
        Ok(Defaults { weight: new.weight.or(old.weight), vertex, edge })
    }

    fn read_list(&mut self, tokens: &mut Tokens<'a>, defaults: List) -> Result<Side> {
        let first = self.mentions.len();
        loop {
            let (line, splits) = (tokens.0.line, tokens.is_at_badly_delimited_number());
            let name = tokens.expect_id()?;
            if splits && self.name_warning.is_none() {
                let fault = "was read as one vertex, but Graphviz splits it; put it in quotes";
                let message = format!("{} {fault}", quote(&name));
                self.name_warning = Some(Note::warning(Some(line), message, Vec::new()));
            }
            self.mentions.push(self.names.intern(&name)?);
            self.attributes.vertices.resize(self.names.len(), Item { defaults, ..Item::default() });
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
        self.attributes.has_clusters |= name.as_ref().is_some_and(|it| it.starts_with("cluster"));
        let entry = name.map(|name| self.by_parent_and_name.entry((parent.subgraph, name)));
        let found = entry.map_or(new, |entry| *entry.or_insert(new));
        self.subgraphs.resize_with(new.max(found + 1), Subgraph::default);
        found
    }

    /// Adds the `edge`, unless it is there already: with the same key, or at all in a strict graph.
    /// An edge that is named again takes the statement's own weight, but not the default one.
    fn join(&mut self, edge: Edge, defaults: List, stated: Stated) -> Result<()> {
        let (Stated { weight, key, list }, (u, v)) = (stated, edge.ends);
        let (u, v) = if self.kind.is_directed { (u, v) } else { (u.min(v), u.max(v)) };
        let new = self.edges.len();
        if let Some(&old) = self.known.get(&(u, v, key)) {
            self.edges[old].weight = weight.or(self.edges[old].weight);
            let item = self.attributes.edge(old);
            let own = self.merge(item.own, list)?;
            self.attributes.set_edge(old, Item { own, ..item });
        } else if !self.kind.is_strict || *self.known.entry((u, v, None)).or_insert(new) == new {
            self.known.extend(key.map(|_| ((u, v, key), new)));
            self.edges.push(Edge { weight: weight.or(edge.weight), ..edge });
            self.attributes.set_edge(new, Item { defaults, own: list });
        }
        Ok(())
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
        let things = "edges between subgraphs, and copied attributes, in a file of this size";
        limits::check_growth(self.work, self.bytes, things)
    }
}
