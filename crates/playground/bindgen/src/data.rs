//! Makes the module's data easier to compress. Above all, it stores tables as differences, as PNG does with pixels.
//!
//! Most of its data is tables of rising numbers, such as character codes and addresses, in which gzip finds no repeats.
//! Their differences do repeat. The module adds them up again when it is instantiated, which takes about 2 ms.

use std::ffi::CStr;
use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;
use walrus::ir::{BinaryOp, ExtendedLoad, LoadKind, MemArg, StoreKind, Value};
use walrus::{ConstExpr, Data, DataKind, FunctionBuilder, FunctionId, Module, ValType};

use crate::Result;

/// Each block of this size is stored in the way that suits it.
const BLOCK_BYTES: usize = 1 << 10;
/// The usual sizes of a table's entries. With the first, a block stays as it is.
const STRIDES: [usize; 5] = [BLOCK_BYTES, 2, 4, 8, 16];

type Difference = fn(u8, u8) -> u8;

/// Each way to take a difference, and the instruction that undoes it. The second suits the tables of a CRC.
const DIFFERENCES: [(Difference, BinaryOp); 2] =
    [(u8::wrapping_sub, BinaryOp::I32Add), (|a, b| a ^ b, BinaryOp::I32Xor)];

pub(crate) fn shrink(module: &mut Module) -> Result<()> {
    let mut ways = Vec::new();
    for (difference, undo) in DIFFERENCES {
        let restore = add_restoring_function(module, undo)?;
        ways.extend(STRIDES.map(|stride| (stride, difference, restore)));
    }
    let mut start = FunctionBuilder::new(&mut module.types, &[], &[]);
    let mut body = start.func_body();
    for id in Vec::from_iter(module.data.iter().map(Data::id)) {
        let Data { kind, value: data, .. } = module.data.get_mut(id);
        let DataKind::Active { offset: ConstExpr::Value(Value::I32(offset)), .. } = *kind else {
            continue;
        };
        blank_locations(offset as usize, data);
        for (address, block) in
            (offset as usize..).step_by(BLOCK_BYTES).zip(data.chunks_mut(BLOCK_BYTES))
        {
            let size = |way: &&(_, _, _)| packed_size(&differences(block, way.0, way.1));
            let best = ways.iter().min_by_key(size).filter(|way| way.0 < block.len());
            let Some(&(stride, difference, restore)) = best else { continue };
            block.copy_from_slice(&differences(block, stride, difference));
            for argument in [address + stride, address + block.len(), stride] {
                body.i32_const(argument as i32);
            }
            body.call(restore);
        }
    }
    if let Some(earlier) = module.start {
        body.call(earlier);
    }
    module.start = Some(start.finish(Vec::new(), &mut module.funcs));
    Ok(())
}

/// Overwrites each `core::panic::Location` and its path with zeros, as only the messages of panics read them. It is four
/// words: the address and length of a path that ends in `.rs` and a NUL, then a line and a column.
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

/// The difference of each byte from the one that is `stride` before it.
fn differences(block: &[u8], stride: usize, difference: Difference) -> Vec<u8> {
    let earlier = std::iter::repeat_n(&0, stride).chain(block);
    block.iter().zip(earlier).map(|(&byte, &earlier)| difference(byte, earlier)).collect()
}

fn packed_size(bytes: &[u8]) -> usize {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("it writes to memory").len()
}

/// Adds the function `(at, end, stride)`, which sets each byte from `at` up to `end` to `undo` of it and the one `stride` before.
fn add_restoring_function(module: &mut Module, undo: BinaryOp) -> Result<FunctionId> {
    let memory = module.get_memory_id()?;
    let [at, end, stride] = [ValType::I32; 3].map(|kind| module.locals.add(kind));
    let (byte, place) =
        (LoadKind::I32_8 { kind: ExtendedLoad::ZeroExtend }, MemArg { align: 1, offset: 0 });
    let mut function = FunctionBuilder::new(&mut module.types, &[ValType::I32; 3], &[]);
    function.func_body().loop_(None, |body| {
        let again = body.id();
        body.local_get(at).local_get(at).load(memory, byte, place);
        body.local_get(at).local_get(stride).binop(BinaryOp::I32Sub).load(memory, byte, place);
        body.binop(undo).store(memory, StoreKind::I32_8 { atomic: false }, place);
        body.local_get(at).i32_const(1).binop(BinaryOp::I32Add).local_tee(at);
        body.local_get(end).binop(BinaryOp::I32LtU).br_if(again);
    });
    Ok(function.finish(vec![at, end, stride], &mut module.funcs))
}
