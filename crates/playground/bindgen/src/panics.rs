//! Takes out what only serves the message of a panic.
//!
//! In a browser nothing prints that message: a panic ends in the instruction `unreachable`, which JavaScript sees as a
//! `RuntimeError`. So every check stays, and goes to that instruction at once. Rust's own setting for this,
//! `panic = "immediate-abort"`, is not stable yet.

use std::collections::HashSet;
use std::ffi::CStr;

use walrus::ir::{
    Instr, InstrLocId, InstrSeq, Visitor, VisitorMut, dfs_in_order, dfs_pre_order_mut,
};
use walrus::{FunctionId, Module};

pub(crate) fn strip(module: &mut Module) {
    let mut shortener = Shortener { may_throw: callers_of_javascript(module) };
    for (_, function) in module.funcs.iter_local_mut() {
        dfs_pre_order_mut(&mut shortener, function, function.entry_block());
    }
    walrus::passes::gc::run(module);
    crate::data::for_each_segment(module, blank_locations);
}

/// Overwrites each `core::panic::Location` and its path with zeros. It is four words: the address and length of a path
/// that ends in `.rs` and a NUL, then a line and a column.
fn blank_locations(address: usize, data: &mut [u8]) {
    let word = |at: usize| u32::from_le_bytes(std::array::from_fn(|byte| data[at + byte])) as usize;
    let location = |at: usize| {
        let start = word(at).checked_sub(address)?;
        let path = CStr::from_bytes_until_nul(data.get(start..)?).ok()?.to_bytes();
        let is_place = (1..100_000).contains(&word(at + 8)) && (1..1_000).contains(&word(at + 12));
        let is_location = path.len() == word(at + 4) && path.ends_with(b".rs") && is_place;
        is_location.then_some([at..at + 16, start..start + path.len()])
    };
    let ranges = Vec::from_iter(
        (0..data.len().saturating_sub(15)).step_by(4).filter_map(location).flatten(),
    );
    ranges.into_iter().for_each(|range| data[range].fill(0));
}

/// The imported functions, and those that call one, directly or through others.
fn callers_of_javascript(module: &Module) -> HashSet<FunctionId> {
    struct Callees(Vec<FunctionId>);

    impl Visitor<'_> for Callees {
        fn visit_function_id(&mut self, callee: &FunctionId) {
            self.0.push(*callee);
        }
    }

    let mut found: HashSet<_> = module.funcs.iter().map(|function| function.id()).collect();
    let mut others = Vec::new();
    for (id, function) in module.funcs.iter_local() {
        let mut callees = Callees(Vec::new());
        dfs_in_order(&mut callees, function, function.entry_block());
        found.remove(&id);
        others.push((id, callees.0));
    }
    while let Some(at) =
        others.iter().position(|(_, callees)| callees.iter().any(|it| found.contains(it)))
    {
        found.insert(others.swap_remove(at).0);
    }
    found
}

/// Removes the instructions before an `unreachable` that cannot avoid it.
struct Shortener {
    may_throw: HashSet<FunctionId>,
}

impl VisitorMut for Shortener {
    fn start_instr_seq_mut(&mut self, block: &mut InstrSeq) {
        let Some(((Instr::Unreachable(_), _), before)) = block.instrs.split_last() else { return };
        let goes_on = |(instruction, _): &(Instr, InstrLocId)| match instruction {
            Instr::Call(call) => !self.may_throw.contains(&call.func),
            Instr::Const(_)
            | Instr::Unop(_)
            | Instr::Binop(_)
            | Instr::Select(_)
            | Instr::Drop(_) => true,
            Instr::LocalGet(_) | Instr::LocalSet(_) | Instr::LocalTee(_) => true,
            other => other.is_load() || other.is_store(),
        };
        let (start, end) =
            (before.iter().rposition(|it| !goes_on(it)).map_or(0, |at| at + 1), before.len());
        block.instrs.drain(start..end);
    }
}
