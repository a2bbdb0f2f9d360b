import type { Point } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import type { Frame } from "../raster/frame";
import { drawBox } from "../raster/shapes";
import { type Camera, leftOf, topOf } from "./camera";

const WIDEST_MARGIN = 40;

/** A box that closes in on a tile as `away` falls from 1 to 0, to lead the eye there. */
export function drawHoming(frame: Frame, camera: Camera, at: Point, away: number): void {
  const { view, tile } = camera;
  const margin = 1 + Math.round(WIDEST_MARGIN * away * away);
  const [x, y, side] = [leftOf(camera, at) - margin, topOf(camera, at) - margin, tile + 2 * margin];
  frame.clipTo(view.x, view.y, view.width, view.height);
  drawBox(frame, x - 1, y - 1, side + 2, side + 2, Colour.black);
  drawBox(frame, x, y, side, side, Colour.yellow);
  frame.unclip();
}
