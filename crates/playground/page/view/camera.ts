// Which part of the picture is on the screen.

import type { Box, Point } from "../picture/geometry.ts";
import { between, centreOf, clamp, cornersOf, minus, plus, times } from "../picture/geometry.ts";

/** The pixels at the top and at the bottom that the hint and the tools lie over. */
const COVERED = 66;
const ZOOMS = { least: 0.002, closestFit: 1.25, most: 40 };

export class Camera {
  /**
   * @param size the width and the height of the screen
   * @param centre the point of the picture in the middle of the screen
   * @param zoom pixels for each unit of the picture
   */
  constructor(
    readonly size: Point,
    readonly centre: Point = { x: 0, y: 0 },
    readonly zoom = 1,
  ) {}

  toScreen({ x, y }: Point): Point {
    const { size, centre, zoom } = this;
    return { x: (x - centre.x) * zoom + size.x / 2, y: (y - centre.y) * zoom + size.y / 2 };
  }

  toPicture(point: Point): Point {
    return plus(this.centre, times(minus(point, times(this.size, 0.5)), 1 / this.zoom));
  }

  /** Whether a box is on the screen, and if `isClear`, not under the hint or the tools either. */
  shows(box: Box, isClear = false): boolean {
    const [x, y] = isClear ? [10, COVERED] : [0, 0];
    const [low, high] = cornersOf(box).map((corner) => this.toScreen(corner));
    return low.x >= x && low.y >= y && high.x <= this.size.x - x && high.y <= this.size.y - y;
  }

  fitted(box: Box): Camera {
    const { x, y } = this.size;
    const [width, height] = [Math.max(x * 0.84, x - 200), Math.max(y * 0.5, y - 2 * COVERED - 50)];
    const zoom = Math.min(width / (box.maxX - box.minX), height / (box.maxY - box.minY));
    return new Camera(this.size, centreOf(box), clamp(zoom || 1, ZOOMS.least, ZOOMS.closestFit));
  }

  movedTo(centre: Point): Camera {
    return new Camera(this.size, centre, this.zoom);
  }

  /** Zooms so that one point of the picture stays where it is on the screen. */
  zoomed(factor: number, fixed: Point): Camera {
    const zoom = clamp(this.zoom * factor, ZOOMS.least, ZOOMS.most);
    return new Camera(this.size, between(fixed, this.centre, this.zoom / zoom), zoom);
  }

  /** This screen, at a share of the way from one view to another. */
  between(from: Camera, to: Camera, share: number): Camera {
    const zoom = from.zoom * (to.zoom / from.zoom) ** share;
    return new Camera(this.size, between(from.centre, to.centre, share), zoom);
  }
}
