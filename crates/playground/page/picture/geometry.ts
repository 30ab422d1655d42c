// Points on a page whose y grows downwards.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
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

export function around(centre: Point, angle: number, radius: number): Point {
  return { x: centre.x + radius * Math.cos(angle), y: centre.y - radius * Math.sin(angle) };
}

/** The direction from `a` to `b`, anticlockwise from the right. */
export const direction = (a: Point, b: Point): number => Math.atan2(a.y - b.y, b.x - a.x);

/** Twice the area of a triangle, positive if it turns anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b.y - a.y) * (c.x - a.x) - (b.x - a.x) * (c.y - a.y);
}

/** How far from `a` to `b` the point nearest to `point` lies, from 0 to 1. */
export function nearestShare(point: Point, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  return distance(point, between(a, b, nearestShare(point, a, b)));
}

/** Whether two segments cross at a point inside both. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

export function isInTriangle(point: Point, a: Point, b: Point, c: Point): boolean {
  const turns = [turn(a, b, point), turn(b, c, point), turn(c, a, point)];
  const isFlat = turns.every((value) => value === 0);
  return !isFlat && (turns.every((value) => value >= 0) || turns.every((value) => value <= 0));
}

export function boxAround(points: Iterable<Point>, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  if (left > right) left = top = right = bottom = 0;
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export const centreOf = (box: Box): Point => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export function mean(points: readonly Point[]): Point {
  return times(points.reduce(plus, { x: 0, y: 0 }), 1 / points.length);
}

/** Each item with the one after it. */
export function steps<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index], item]);
}

export function lengthOf(line: readonly Point[]): number {
  return steps(line).reduce((sum, [a, b]) => sum + distance(a, b), 0);
}

export function distanceToLine(point: Point, line: readonly Point[]): number {
  let least = Infinity;
  for (let i = 1; i < line.length; i++)
    least = Math.min(least, distanceToSegment(point, line[i - 1], line[i]));
  return least;
}

/** The point at this share of a line's length. */
export function along(line: readonly Point[], share: number): Point {
  let rest = share * lengthOf(line);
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

/** The bends of an arc from `a` to `b`, whose height is the share `bow` of its length. */
export function arc(a: Point, b: Point, bow: number): Point[] {
  return [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => {
    const { x, y } = between(a, b, share);
    const height = 4 * bow * share * (1 - share);
    return { x: x + (b.y - a.y) * height, y: y - (b.x - a.x) * height };
  });
}
