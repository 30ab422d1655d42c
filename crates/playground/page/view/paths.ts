// SVG path data, in pixels.

import { between, type Point } from "../picture/geometry.ts";

export const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

/** Each corner is rounded from the middle of one side to the middle of the next. */
export function curve(line: readonly Point[]): string {
  let data = `M${pair(line[0])}`;
  if (line.length > 2) data += `L${pair(between(line[0], line[1]))}`;
  for (let i = 1; i + 1 < line.length; i++)
    data += `Q${pair(line[i])} ${pair(between(line[i], line[i + 1]))}`;
  return `${data}L${pair(line[line.length - 1])}`;
}

export function disc({ x, y }: Point, radius: number): string {
  const r = round(radius);
  return `M${pair({ x: x - r, y })}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

export function square({ x, y }: Point, radius: number): string {
  const side = round(1.8 * radius);
  return `M${pair({ x: x - side / 2, y: y - side / 2 })}h${side}v${side}h${-side}z`;
}

export function saltire({ x, y }: Point, radius: number): string {
  const side = round(2 * radius);
  return `M${pair({ x: x - radius, y: y - radius })}l${side} ${side}m0 ${-side}l${-side} ${side}`;
}

export function tick({ x, y }: Point, radius: number): string {
  const corners = [
    [-1.1, 0.1],
    [-0.3, 0.9],
    [1.1, -0.8],
  ];
  return `M${corners.map(([dx, dy]) => pair({ x: x + dx * radius, y: y + dy * radius })).join("L")}`;
}
