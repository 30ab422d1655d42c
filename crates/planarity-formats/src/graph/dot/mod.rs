//! DOT, the language of Graphviz. Subgraphs are part of their graph, and ports are dropped.

mod tokens;

use std::{borrow::Cow, mem, ops::Range};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Graph,
    edges::Edges,
    opening::{Fit, Opening},
};
use crate::{Options, error::Result, interner::Interner, limits};
use tokens::Tokens;

pub(super) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(Kind::read(&mut Tokens::new(opening.text)).is_some())
}

pub(super) fn read(text: &str, options: &Options) -> Result<Vec<(u64, Graph)>> {
    let (mut tokens, mut graphs, mut work) = (Tokens::new(text), Vec::new(), 0);
    while !tokens.0.is_done() {
        let line = tokens.0.line;
        let kind = Kind::read(&mut tokens)
            .ok_or_else(|| tokens.0.unexpected("`graph {` or `digraph {`"))?;
        let (names, mentions, subgraphs, joined) = Default::default();
        let edges = Edges::weighing_one(options);
        let mut body = Body {
            kind,
            options,
            names,
            edges,
            mentions,
            subgraphs,
            joined,
            work,
            bytes: text.len(),
        };
        body.read(&mut tokens).map_err(|error| error.at(tokens.0.line))?;
        work = body.work;
        graphs.push((line, body.edges.into_graph(body.names.into_labels())?));
        tokens.sign(";");
    }
    Ok(graphs)
}

#[derive(Clone, Copy)]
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

/// One side of an edge statement, as ranges of [`Body::mentions`].
type Side = Vec<Range<usize>>;

/// A graph or subgraph whose brace is open.
#[derive(Default)]
struct Scope<'a> {
    name: Option<Cow<'a, str>>,
    first_mention: usize,
    default_weight: Option<Cow<'a, str>>,
    /// The sides of the statement being read.
    chain: Vec<Side>,
}

struct Body<'a> {
    kind: Kind,
    options: &'a Options,
    names: Interner,
    edges: Edges,
    /// Each vertex as often as it is named, so that a subgraph is a range.
    mentions: Vec<usize>,
    subgraphs: FxHashMap<Cow<'a, str>, Side>,
    /// The edges so far, if the graph is strict.
    joined: FxHashSet<(usize, usize)>,
    /// The steps that subgraphs have cost, which the `bytes` of the file bound.
    work: usize,
    bytes: usize,
}

impl<'a> Body<'a> {
    fn read(&mut self, tokens: &mut Tokens<'a>) -> Result<()> {
        let (mut outer, mut scope) = (Vec::new(), Scope::default());
        loop {
            let line = tokens.0.line;
            if scope.chain.is_empty() && self.read_setting(tokens, &mut scope)? {
                continue;
            }
            let side = if scope.chain.is_empty() && tokens.sign("}") {
                let Some(parent) = outer.pop() else { return Ok(()) };
                self.close(mem::replace(&mut scope, parent))?
            } else if tokens.keyword("subgraph") {
                let name = tokens.id();
                if tokens.sign("{") {
                    self.open(name, &mut scope, &mut outer)?;
                    continue;
                }
                self.close(Scope { name, first_mention: self.mentions.len(), ..Scope::default() })?
            } else if tokens.sign("{") {
                self.open(None, &mut scope, &mut outer)?;
                continue;
            } else {
                self.read_vertices(tokens)?
            };
            scope.chain.push(side);
            if !tokens.sign("--") && !tokens.sign("->") {
                let weight = tokens.attributes(self.options.weight_name())?;
                let weight = weight.as_deref().or(scope.default_weight.as_deref());
                for pair in mem::take(&mut scope.chain).windows(2) {
                    self.join(
                        &pair[0],
                        &pair[1],
                        weight.filter(|weight| !weight.is_empty()),
                        line,
                    )?;
                }
            }
        }
    }

    /// Reads a statement that has no vertices, and says whether there was one.
    fn read_setting(&self, tokens: &mut Tokens<'a>, scope: &mut Scope<'a>) -> Result<bool> {
        let mut ahead = tokens.clone();
        if tokens.keyword("edge") {
            scope.default_weight =
                tokens.attributes(self.options.weight_name())?.or(scope.default_weight.take());
        } else if tokens.keyword("node") || tokens.keyword("graph") {
            tokens.attributes(None)?;
        } else if ahead.id().is_some() && ahead.sign("=") {
            *tokens = ahead;
            tokens.expect_id()?;
        } else {
            return Ok(tokens.sign(";"));
        }
        Ok(true)
    }

    fn read_vertices(&mut self, tokens: &mut Tokens<'a>) -> Result<Side> {
        let first = self.mentions.len();
        loop {
            self.mentions.push(self.names.intern(&tokens.expect_id()?)?);
            while tokens.sign(":") {
                tokens.expect_id()?;
            }
            if !tokens.sign(",") {
                return Ok(Vec::from_iter(Some(first..self.mentions.len())));
            }
        }
    }

    fn open(
        &self,
        name: Option<Cow<'a, str>>,
        scope: &mut Scope<'a>,
        outer: &mut Vec<Scope<'a>>,
    ) -> Result<()> {
        let (first_mention, default_weight) = (self.mentions.len(), scope.default_weight.clone());
        outer.push(mem::replace(
            scope,
            Scope { name, first_mention, default_weight, chain: Vec::new() },
        ));
        limits::check(outer.len(), limits::BRACKET_DEPTH, "nested subgraphs")
    }

    /// The vertices of a subgraph, with those that it had when it was open before.
    fn close(&mut self, scope: Scope<'a>) -> Result<Side> {
        let mut side = Side::new();
        let all = match scope.name {
            Some(name) => self.subgraphs.entry(name).or_default(),
            None => &mut side,
        };
        all.push(scope.first_mention..self.mentions.len());
        let all = all.clone();
        self.spend(all.len()).map(|()| all)
    }

    fn join(&mut self, from: &Side, to: &Side, weight: Option<&str>, line: u64) -> Result<()> {
        let (from, to) = (self.vertices(from)?, self.vertices(to)?);
        self.spend(from.len().saturating_mul(to.len()))?;
        for (u, v) in from.iter().flat_map(|&u| to.iter().map(move |&v| (u, v))) {
            let key = if self.kind.is_directed { (u, v) } else { (u.min(v), u.max(v)) };
            if !self.kind.is_strict || self.joined.insert(key) {
                self.edges.add_as(self.kind.is_directed, (u, v), weight, line)?;
            }
        }
        Ok(())
    }

    fn vertices(&mut self, side: &Side) -> Result<Vec<usize>> {
        self.spend(side.iter().map(Range::len).sum())?;
        let mut vertices: Vec<_> =
            side.iter().flat_map(|range| &self.mentions[range.clone()]).copied().collect();
        vertices.sort_unstable();
        vertices.dedup();
        Ok(vertices)
    }

    fn spend(&mut self, steps: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        limits::check_growth(
            self.work,
            self.bytes,
            "edges between subgraphs in a file of this size",
        )
    }
}
