import type { Colour } from "../../shared/text/colour";
import { silhouette } from "./colour-map";
import { SOLID } from "./dither";
import type { Frame } from "./frame";
import { remapRect } from "./remap";

/** Fills a rectangle, or `dither` in every sixteen of its pixels. */
export function fillRect(
  frame: Frame,
  x: number,
  y: number,
  width: number,
  height: number,
  colour: Colour,
  dither = SOLID,
): void {
  if (dither < SOLID) return remapRect(frame, x, y, width, height, silhouette(colour), dither);
  const { clip, pixels, view } = frame;
  const four = colour * 0x01010101;
  const left = Math.max(Math.floor(x), clip.left) | 0;
  const right = Math.min(Math.floor(x + width), clip.right) | 0;
  const bottom = Math.min(Math.floor(y + height), clip.bottom) | 0;
  for (let row = Math.max(Math.floor(y), clip.top) | 0; row < bottom; row++) {
    const start = row * frame.width;
    // Calling `fill` costs more than a few word-wide writes.
    if (right - left > 48) pixels.fill(colour, start + left, start + right);
    else if (right - left >= 4) {
      for (let at = left; at < right - 4; at += 4) view.setInt32(start + at, four, true);
      view.setInt32(start + right - 4, four, true);
    } else for (let at = left; at < right; at++) pixels[start + at] = colour;
  }
}

/** The one-pixel edge of a rectangle. */
export function drawBox(
  frame: Frame,
  x: number,
  y: number,
  width: number,
  height: number,
  colour: Colour,
  dither = SOLID,
): void {
  if (width < 1 || height < 1) return;
  fillRect(frame, x, y, width, 1, colour, dither);
  fillRect(frame, x, y + height - 1, width, 1, colour, dither);
  fillRect(frame, x, y, 1, height, colour, dither);
  fillRect(frame, x + width - 1, y, 1, height, colour, dither);
}

/** Runs of `on` pixels and gaps of `off`. A growing `phase` marches them towards the line's end. */
export interface Dashes {
  on: number;
  off: number;
  phase?: number;
}

/** A line that includes both its ends. */
export function drawLine(
  frame: Frame,
  fromX: number,
  fromY: number,
  toX: number,
  toY: number,
  colour: Colour,
  dashes?: Dashes,
): void {
  const length = Math.ceil(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
  const period = dashes ? dashes.on + dashes.off : 1;
  const offset = period - ((dashes?.phase ?? 0) % period);
  for (let index = 0; index <= length; index++) {
    if (dashes && (index + offset) % period >= dashes.on) continue;
    const along = index / (length || 1);
    const x = Math.round(fromX + (toX - fromX) * along);
    frame.plot(x, Math.round(fromY + (toY - fromY) * along), colour);
  }
}
