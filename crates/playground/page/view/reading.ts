// The reader's names for formats and options, in plain words.

import type { ReadOptions } from "#planarity";

/** Any other name is the format's own, in capitals. */
const FORMATS: Partial<Record<string, string>> = {
  edgelist: "a list of edges",
  adjlist: "lists of neighbours",
  matrix: "an adjacency matrix",
  arrows: "edges drawn with dashes or arrows",
  literal: "lists copied from a program",
  graphml: "GraphML",
  mtx: "Matrix Market",
  pajek: "Pajek",
  showg: "the output of nauty",
  graph6: "graph6",
  sparse6: "sparse6",
};

const formatName = (name: string): string => FORMATS[name] ?? name.toUpperCase();

/** A summary starts with the name of the format. */
export const summaryInWords = (summary: string): string =>
  summary.replace(/^\w+/, formatName).replace("ends in columns", "with the two vertices in columns");

const either = (yes: string, no: string) => (isSo: boolean) => (isSo ? yes : no);

const CHOICES: { [Name in keyof ReadOptions]: (value: NonNullable<ReadOptions[Name]>) => string } = {
  format: (name) => `Read it as ${formatName(name)}`,
  encoding: (name) => `The text is in ${name}`,
  separator: (name) => `Columns are split at each ${name === "bar" ? "|" : name}`,
  decimal: (name) => `Numbers have a decimal ${name}`,
  skipLines: (count) => (count > 0 ? `Start at line ${count + 1}` : "Start at the first line"),
  comments: either("Those lines are comments", "Those lines are data"),
  header: either("The first row names the columns", "The first row is data"),
  rowLabels: either("The first column names the rows", "The first column is data"),
  ends: ([first, second]) => `Edges join columns ${first} and ${second}`,
  weight: (name) => `The weight is in column ${name}`,
  bothWays: (way) => (way === "keep" ? "Each direction is an edge" : "Both directions are one edge"),
  zeroEdges: either("A zero is an edge", "A zero is no edge"),
};

export function choiceInWords(choice: ReadOptions): string {
  const [[name, value]] = Object.entries(choice) as [keyof ReadOptions, never][];
  return CHOICES[name]?.(value) ?? name;
}
