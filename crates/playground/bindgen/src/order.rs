//! Puts functions that are alike next to each other.
//!
//! gzip finds repeats only within 32 KiB. The generator orders the functions by size, which scatters the instances of a
//! generic function over the whole module.

use std::collections::VecDeque;
use std::convert::Infallible;

use rustc_hash::FxHashMap;
use wasm_encoder::reencode::{Error, Reencode};
use wasm_encoder::{CodeSection, FunctionSection, MemArg, Module};
use wasmparser::{CodeSectionReader, FunctionSectionReader, Parser, Payload, TypeRef};

/// Functions are alike if they share runs of this many bytes.
const RUN_BYTES: usize = 6;
/// A run that is in more functions than this is within reach everywhere.
const COMMON: usize = 100;
/// The next function is compared with this many bytes before it.
const WINDOW_BYTES: usize = 8_000;

pub(crate) fn by_likeness(module: &[u8]) -> crate::Result<Vec<u8>> {
    let (mut imported, mut bodies) = (0, Vec::new());
    for payload in Parser::new(0).parse_all(module) {
        match payload? {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    imported += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::CodeSectionEntry(body) => bodies.push(body.as_bytes()),
            _ => {}
        }
    }
    let order = order(&bodies);
    let mut new_indices = Vec::from_iter(0..(imported + order.len()) as u32);
    for (place, &function) in order.iter().enumerate() {
        new_indices[imported + function] = (imported + place) as u32;
    }
    let mut reordered = Module::new();
    Reordering { order, new_indices }.parse_core_module(&mut reordered, Parser::new(0), module)?;
    wasmparser::validate(reordered.as_slice())?;
    Ok(reordered.finish())
}

/// Always takes next the function that has the greatest share of its runs in the window. Rare runs count for more.
fn order(bodies: &[&[u8]]) -> Vec<usize> {
    let mut holders = FxHashMap::<_, Vec<usize>>::default();
    for (function, body) in bodies.iter().enumerate() {
        body.windows(RUN_BYTES).for_each(|run| holders.entry(run).or_default().push(function));
    }
    holders.values_mut().for_each(Vec::dedup);
    let holders: Vec<_> =
        holders.into_values().filter(|it| (2..=COMMON).contains(&it.len())).collect();
    let mut runs = vec![Vec::new(); bodies.len()];
    for (run, functions) in holders.iter().enumerate() {
        functions.iter().for_each(|&function| runs[function].push(run));
    }

    let (mut copies_in_window, mut scores) = (vec![0; holders.len()], vec![0; bodies.len()]);
    let mut count = |function: usize, change: i64, scores: &mut [i64]| {
        for &run in &runs[function] {
            copies_in_window[run] += change;
            if copies_in_window[run] == change.max(0) {
                let weight = change * (100_000_000 / holders[run].len() as i64).isqrt();
                holders[run].iter().for_each(|&holder| scores[holder] += weight);
            }
        }
    };
    let (mut left, mut order) = (Vec::from_iter(0..bodies.len()), Vec::new());
    let (mut window, mut window_bytes) = (VecDeque::new(), 0);
    while let Some(best) =
        (0..left.len()).max_by_key(|&at| scores[left[at]] / (bodies[left[at]].len() + 20) as i64)
    {
        let function = left.remove(best);
        order.push(function);
        count(function, 1, &mut scores);
        while window_bytes + bodies[function].len() > WINDOW_BYTES
            && let Some(oldest) = window.pop_front()
        {
            count(oldest, -1, &mut scores);
            window_bytes -= bodies[oldest].len();
        }
        window.push_back(function);
        window_bytes += bodies[function].len();
    }
    order
}

struct Reordering {
    /// The module's own functions, by their old places among those.
    order: Vec<usize>,
    /// For each old index, those of the imported functions included.
    new_indices: Vec<u32>,
}

impl Reencode for Reordering {
    type Error = Infallible;

    /// The alignment of an access is only a hint, which engines on x86-64 and ARM64 ignore. So all get the same.
    fn mem_arg(&mut self, old: wasmparser::MemArg) -> Result<MemArg, Error> {
        Ok(MemArg { offset: old.offset, align: 0, memory_index: old.memory })
    }

    fn function_index(&mut self, old: u32) -> Result<u32, Error> {
        Ok(self.new_indices[old as usize])
    }

    fn parse_function_section(
        &mut self,
        new: &mut FunctionSection,
        old: FunctionSectionReader,
    ) -> Result<(), Error> {
        let types = old.into_iter().collect::<Result<Vec<_>, _>>()?;
        self.order.iter().for_each(|&function| _ = new.function(types[function]));
        Ok(())
    }

    fn parse_code_section(
        &mut self,
        new: &mut CodeSection,
        old: CodeSectionReader,
    ) -> Result<(), Error> {
        let bodies = old.into_iter().collect::<Result<Vec<_>, _>>()?;
        self.order
            .clone()
            .into_iter()
            .try_for_each(|function| self.parse_function_body(new, bodies[function].clone()))
    }
}
