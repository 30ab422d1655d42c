// Points on a page whose y grows downwards.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** Angles run clockwise from the right. */
export function around(centre: Point, angle: number, radius: number): Point {
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

export function boxAround(points: Iterable<Point>, margin = 0): Box {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  if (minX > maxX) minX = minY = maxX = maxY = 0;
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export const cornersOf = (box: Box): [Point, Point] => [
  { x: box.minX, y: box.minY },
  { x: box.maxX, y: box.maxY },
];

export const centreOf = (box: Box): Point => between(...cornersOf(box));

/** Each item with the one after it. */
export function steps<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index], item]);
}

export function distanceToLine(point: Point, line: readonly Point[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const a = line[i - 1];
    const dx = line[i].x - a.x;
    const dy = line[i].y - a.y;
    const share = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, distance(point, between(a, line[i], share)));
  }
  return least;
}

/** The point at this share of a line's length. */
export function along(line: readonly Point[], share: number): Point {
  let rest = share * steps(line).reduce((sum, [a, b]) => sum + distance(a, b), 0);
  for (const [a, b] of steps(line)) {
    if (rest < distance(a, b)) return between(a, b, rest / distance(a, b));
    rest -= distance(a, b);
  }
  return line[line.length - 1];
}

/** The item with the lowest finite cost. */
export function cheapest<T>(items: Iterable<T>, cost: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const price = cost(item);
    if (price < least) [best, least] = [item, price];
  }
  return best;
}

export const median = (values: number[]): number | undefined =>
  values.sort((a, b) => a - b).at(values.length / 2);
