// Which part of the picture is on the screen.

import {
  between,
  type Box,
  centreOf,
  clamp,
  cornersOf,
  minus,
  plus,
  type Point,
  times,
} from "../picture/geometry.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Camera {
  /** The point of the picture in the middle of the screen. */
  readonly centre: Point;
  /** Pixels for each unit of the picture. */
  readonly zoom: number;
}

/** The pixels at the top and at the bottom that the hint and the tools lie over. */
const COVERED = 66;
const ZOOMS = { least: 0.002, closestFit: 1.25, most: 40 };

export function toScreen({ centre, zoom }: Camera, size: Size, point: Point): Point {
  return {
    x: (point.x - centre.x) * zoom + size.width / 2,
    y: (point.y - centre.y) * zoom + size.height / 2,
  };
}

export function toPicture({ centre, zoom }: Camera, size: Size, point: Point): Point {
  return {
    x: (point.x - size.width / 2) / zoom + centre.x,
    y: (point.y - size.height / 2) / zoom + centre.y,
  };
}

export function fitted(box: Box, { width, height }: Size): Camera {
  const room = {
    x: Math.max(width * 0.84, width - 200),
    y: Math.max(height * 0.5, height - 2 * COVERED - 50),
  };
  const zoom = Math.min(room.x / (box.maxX - box.minX), room.y / (box.maxY - box.minY));
  return { centre: centreOf(box), zoom: clamp(zoom || 1, ZOOMS.least, ZOOMS.closestFit) };
}

/** Whether a box is on the screen, and if `isClear`, not under the hint or the tools either. */
export function shows(camera: Camera, size: Size, box: Box, isClear = false): boolean {
  const [x, y] = isClear ? [10, COVERED] : [0, 0];
  const [low, high] = cornersOf(box).map((corner) => toScreen(camera, size, corner));
  return low.x >= x && low.y >= y && high.x <= size.width - x && high.y <= size.height - y;
}

export function panned(camera: Camera, pixels: Point): Camera {
  return { ...camera, centre: minus(camera.centre, times(pixels, 1 / camera.zoom)) };
}

/** Zooms so that one point of the picture stays where it is on the screen. */
export function zoomed(camera: Camera, factor: number, fixed: Point): Camera {
  const zoom = clamp(camera.zoom * factor, ZOOMS.least, ZOOMS.most);
  return { centre: plus(fixed, times(minus(camera.centre, fixed), camera.zoom / zoom)), zoom };
}

export function cameraBetween(from: Camera, to: Camera, share: number): Camera {
  return { centre: between(from.centre, to.centre, share), zoom: from.zoom * (to.zoom / from.zoom) ** share };
}
