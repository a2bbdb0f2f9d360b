import { Colour } from "../../shared/text/colour";
import type { Frame } from "../raster/frame";
import { drawBox, fillRect } from "../raster/shapes";
import type { TextLine } from "../raster/text-layout";
import type { Pens } from "./panel";

const INSET_X = 6;
const INSET_Y = 4;

export function sizeOfTextBox(
  { text }: Pens,
  markup: string,
  maxWidth: number,
): { width: number; height: number } {
  const { width, height } = text.measure(markup, maxWidth - 2 * INSET_X);
  return { width: width + 2 * INSET_X, height: height + 2 * INSET_Y };
}

/** Draws rich text in a box of its own size, centred on `x` but never off the frame. */
export function drawTextBox(
  frame: Frame,
  pens: Pens,
  markup: string,
  x: number,
  y: number,
  maxWidth: number,
): void {
  const { text } = pens;
  const layout = text.measure(markup, maxWidth - 2 * INSET_X);
  const { width, height } = sizeOfTextBox(pens, markup, maxWidth);
  const left = Math.max(0, Math.min(x - (width >> 1), frame.width - width));
  const top = Math.max(0, Math.min(y, frame.height - height));
  fillRect(frame, left - 1, top - 1, width + 2, height + 2, Colour.black);
  drawBox(frame, left, top, width, height, Colour.orange);
  for (let index = 0; index < layout.lines.length; index++) {
    const line = layout.lines[index] as TextLine;
    text.drawLine(frame, line, left + INSET_X, top + INSET_Y + index * text.lineHeight);
  }
}
