//! Prints a file as it is read: `cargo run --example show -- graph roads.csv`.

use std::{
    fs::File,
    io::{self, BufWriter, Read, Write},
    path::PathBuf,
    process::ExitCode,
};

use clap::{Parser, ValueEnum};
use planarity_formats::{
    Decimal, Encoding, Error, Format, GraphReader, Labels, Note, Options, TraceReader, read_matrix,
    read_observations,
};

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    Graph,
    Matrix,
    Observations,
    Trace,
}

#[derive(Parser)]
struct Arguments {
    kind: Kind,
    /// The file, or `-` for standard input.
    file: PathBuf,
    /// Print only how much was read.
    #[arg(long)]
    count: bool,
    #[arg(long)]
    format: Option<Format>,
    #[arg(long)]
    encoding: Option<Encoding>,
    #[arg(long)]
    decimal: Option<Decimal>,
    #[arg(long)]
    header: Option<bool>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let Err(error) = run(&arguments) else { return ExitCode::SUCCESS };
    let hint =
        error.setting().map(|setting| format!(" (see the option {setting:?})")).unwrap_or_default();
    eprintln!("{}: {error}{hint}", arguments.file.display());
    ExitCode::from(2)
}

fn run(arguments: &Arguments) -> Result<(), Error> {
    let mut options = Options::default();
    options.file_name = Some(arguments.file.clone());
    options.format = arguments.format;
    options.encoding = arguments.encoding;
    options.decimal = arguments.decimal;
    options.header = arguments.header;
    let input: Box<dyn Read> = if arguments.file.as_os_str() == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(&arguments.file)?)
    };
    let mut out = BufWriter::new(io::stdout().lock());
    let details = (!arguments.count).then_some(&mut out);
    let summary = match arguments.kind {
        Kind::Graph => show_graphs(GraphReader::new(input, &options)?, details)?,
        Kind::Trace => show_trace(TraceReader::new(input, &options), details)?,
        Kind::Matrix => {
            let matrix = read_matrix(input, &options)?;
            show_numbers(matrix.labels(), matrix.upper(), matrix.notes(), details)?
        }
        Kind::Observations => {
            let table = read_observations(input, &options)?;
            show_numbers(table.labels(), table.values(), table.notes(), details)?
        }
    };
    writeln!(out, "{summary}")?;
    Ok(out.flush()?)
}

fn show_graphs(
    mut reader: GraphReader<impl Read>,
    mut out: Option<impl Write>,
) -> Result<String, Error> {
    let (mut graphs, mut vertices, mut edges) = (0, 0, 0);
    while let Some(graph) = reader.next_graph()? {
        (graphs, vertices, edges) =
            (graphs + 1, vertices + graph.vertex_count(), edges + graph.edge_count());
        show_notes(graph.notes());
        let Some(out) = &mut out else { continue };
        let labels: Vec<_> = graph.labels().iter().collect();
        for (edge, &(u, v)) in graph.edges().iter().enumerate() {
            let weight =
                graph.weights().map(|weights| format!("\t{}", weights[edge])).unwrap_or_default();
            writeln!(out, "{}\t{}{weight}", labels[u], labels[v])?;
        }
    }
    Ok(format!("{graphs} graphs, {vertices} vertices, {edges} edges"))
}

fn show_trace(
    mut reader: TraceReader<impl Read>,
    mut out: Option<impl Write>,
) -> Result<String, Error> {
    let mut count = 0;
    while let Some((_, operation)) =
        reader.next_operation_with(|| out.as_mut().map_or(Ok(()), Write::flush))?
    {
        count += 1;
        if let Some(out) = &mut out {
            writeln!(out, "{operation:?}")?;
        }
    }
    show_notes(&reader.notes());
    Ok(format!("{count} operations"))
}

fn show_numbers(
    labels: &Labels,
    values: &[f64],
    notes: &[Note],
    out: Option<impl Write>,
) -> Result<String, Error> {
    show_notes(notes);
    if let Some(mut out) = out {
        let labels: Vec<_> = labels.iter().map(|label| label.to_string()).collect();
        writeln!(out, "{labels:?}\n{values:?}")?;
    }
    Ok(format!("{} series, {} values", labels.len(), values.len()))
}

fn show_notes(notes: &[Note]) {
    for note in notes {
        eprintln!("{}: {note}", if note.is_warning() { "warning" } else { "note" });
    }
}
