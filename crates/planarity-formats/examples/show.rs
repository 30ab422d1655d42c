//! Says how a file is read, and how much it holds: `cargo run --example show -- graph roads.csv`.

use std::{env, error::Error, fs::File};

use planarity_formats::{GraphReader, Note, Options, TraceReader, read_matrix};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, kind, path] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: show graph|matrix|trace FILE".into());
    };
    let (file, mut options) = (File::open(path)?, Options::default());
    options.file_name = Some(path.into());
    let show = |notes: &[Note]| notes.iter().for_each(|note| eprintln!("note: {note}"));
    match &**kind {
        "graph" => {
            let (mut reader, mut graphs, mut edges) = (GraphReader::new(file, &options)?, 0, 0);
            while let Some(graph) = reader.next_graph()? {
                (graphs, edges) = (graphs + 1, edges + graph.edge_count());
                show(graph.notes());
            }
            println!("{}: {graphs} graphs, {edges} edges", reader.format());
        }
        "matrix" => {
            let matrix = read_matrix(file, &options)?;
            show(matrix.notes());
            println!("{}: {} rows", matrix.summary(), matrix.size());
        }
        "trace" => {
            let (mut reader, mut operations) = (TraceReader::new(file, &options), 0);
            while reader.next_operation()?.is_some() {
                operations += 1;
            }
            println!("{operations} operations");
        }
        _ => return Err("the kind must be graph, matrix or trace".into()),
    }
    Ok(())
}
