// SVG path data, in pixels.

import type { Point } from "../picture/geometry.ts";

export const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

export const polyline = (line: readonly Point[]): string => `M${line.map(pair).join("L")}`;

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
  return `M${pair({ x: x - 1.1 * radius, y })}l${pair({ x: 0.8 * radius, y: 0.9 * radius })} ${pair({ x: 1.4 * radius, y: -1.7 * radius })}`;
}
