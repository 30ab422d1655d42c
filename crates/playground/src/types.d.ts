/** The two ends of each edge. Vertices and edges are numbered from 0. */
export type Edges = readonly (readonly [number, number])[];

/**
 * For each vertex, the darts that leave it, anticlockwise. Edge `k` has the dart `2 * k`, which leaves its first end,
 * and `2 * k + 1`, which leaves its second. The numbers of the edges may have gaps, as those of a graph have after deletions.
 */
export type Rotations = readonly (readonly number[])[];

/** A place on a page whose y grows downwards. A typical edge is a few units long. */
export type Position = [x: number, y: number];

/** A subdivision of K5 or K3,3. */
export interface Witness<Edge = number> {
  kind: "K5" | "K3,3";
  /** The five vertices of K5, or the six of K3,3 with one side first and then the other. */
  branchVertices: number[];
  /** The ten or nine paths between them. Each has its vertices, ends included, and the edge after each but the last. */
  paths: { vertices: number[]; edges: Edge[] }[];
}

/** How long to search. Without `seconds`, the same `steps` and `seed` give the same result. */
export interface Budget {
  seconds?: number;
  /** How many moves to try. By default that grows with the graph. With `Infinity`, only `onProgress` ends it. */
  steps?: number;
  seed?: number;
}

export interface LayoutOptions {
  /** Vertices to put on the outer face. */
  outer?: readonly number[];
  /**
   * Called every few milliseconds. It may return the share of your own allowance, such as time, that is spent: the
   * layout paces itself by that, and at 1 ends as quickly as it can, still without stray crossings.
   */
  onProgress?: (progress: { done: number }) => number | void;
}

export interface StraightOptions extends LayoutOptions {
  /**
   * A position to stay close to for each vertex, or none for a new one. They may have crossings, and the result has
   * their units. If they are a clear drawing, nothing moves. They also settle the outer face, in place of `outerDarts`.
   */
  previous?: readonly (Readonly<Position> | null | undefined)[];
  /** Vertices that stay exactly at their previous positions. The call throws if it finds no such drawing. */
  fixed?: readonly number[];
}

/** With a budget, a search improves on the greedy choice of edges. Its seconds cover the layout too. */
export interface DashedOptions extends StraightOptions, Budget {
  /** One for each edge. The heaviest edges are kept first. */
  weights?: readonly number[];
  /** How many of the edges that are left out get an arc, from the first on. It may be `Infinity`, and is 0 by default. */
  arcs?: number;
}

/** A planar part of a graph, drawn with straight edges. */
export interface DashedLayout {
  positions: Position[];
  /** The indices of the edges that are not in that part. */
  leftOut: number[];
  /** For as many of those as the option `arcs` asks, points from the first end to the second that go round other vertices. */
  arcs: Position[][];
}

/** How to search for few crossings. */
export interface SearchOptions extends Budget {
  /** Vertices that must be able to lie on the outer face. Give `layoutCurves` the same. */
  outer?: readonly number[];
  /**
   * Called every few milliseconds. It may return the share of your own allowance, such as time, that is spent: the
   * search paces itself by that, and at 1 stops with the best so far.
   */
  onProgress?: (progress: {
    steps: number;
    done: number;
    crossingCount: number | undefined;
  }) => number | void;
}

/** Which edges cross. */
export interface Planarization {
  crossingCount: number;
  /** For each edge its crossings, numbered from 0, in order from its first end. */
  routes: number[][];
  /** Whether it is proved that no drawing has fewer. */
  isOptimal: boolean;
}

/** A drawing with crossings. */
export interface CurvedLayout {
  positions: Position[];
  crossings: Position[];
  /** Each edge as points from its first end to its second, close enough to be joined by straight lines. */
  curves: Position[][];
}

/** How to read a file. Whatever is left out is told from the file itself. */
export interface ReadOptions {
  /** Such as `edgelist`, `adjlist`, `matrix`, `dot`, `gml`, `graphml`, `json`, `dimacs` or `graph6`. */
  format?: string;
  /** Its extension helps to tell the format. */
  fileName?: string;
  /** Such as `latin1` or `shift_jis`. It is for bytes: a string is decoded already. */
  encoding?: string;
  separator?: "tab" | "semicolon" | "comma" | "bar" | "space";
  decimal?: "point" | "comma";
  /** How many lines stand above a table and its header. */
  skipLines?: number;
  /** Whether the lines of a table that start with `#`, `%` or `//` are comments. */
  comments?: boolean;
  /** Whether the first row of a table names its columns. */
  header?: boolean;
  /** Whether the first column of a matrix names its rows. */
  rowLabels?: boolean;
  /** The columns that hold the two ends, each a name or a number from 1. */
  ends?: readonly [string, string];
  /** The column or attribute that holds the weight. */
  weight?: string;
  ignoreWeights?: boolean;
  /** What becomes of an edge that is listed in both directions. */
  bothWays?: "merge" | "max" | "min" | "keep";
  /** Whether an entry that a Matrix Market file stores as zero is an edge. */
  zeroEdges?: boolean;
}

/** A guess that the reader made, to be shown to the user. */
export interface Note {
  /** The guess in words, with its line. */
  message: string;
  /** Whether the file has another fair reading. */
  isWarning: boolean;
  /** For a warning, the option that picks each reading, unless only a change to the file settles it. */
  choices: ReadOptions[];
}

/** A graph as it was read. */
export interface GraphFile {
  /** The name of each vertex. No two are the same. */
  labels: string[];
  /** The text to show for each vertex: its name, unless the file has another text for it, such as DOT's `label`. */
  shownLabels?: string[];
  edges: [number, number][];
  weights: number[] | undefined;
  /** One for each vertex, if the file places any, with `null` for the others. Here y grows upwards, as in `WriteOptions`. */
  positions?: ([number, number] | null)[];
  /** How it was read, such as `edgelist, comma-separated`. */
  summary: string;
  notes: Note[];
}

export interface WriteOptions {
  /** One for each edge. */
  weights?: readonly number[];
  /** One for each vertex, with y growing upwards. DOT and GraphML hold them. */
  positions?: readonly (readonly [number, number])[];
}

/** A graph as it was written. */
export interface WrittenGraph {
  text: string;
  /** What the format has no place for, in words. */
  notes: string[];
}

/** What every call throws when it refuses. A graph then has the vertices and edges that it had. */
export interface PlanarityError extends Error {
  name: "PlanarityError";
  code: "InvalidArgument" | "UnknownVertex" | "UnknownEdge" | "NotPlanar" | "TooLarge" | "Unreadable";
  /** For a file that was not read: the line at fault, counted from 1. */
  line?: number;
  /** For a file that was not read: the option that picks each reading that it allows. */
  choices?: ReadOptions[];
}
