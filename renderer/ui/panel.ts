import { Colour } from "../../shared/text/colour";
import { type Frame, FRAME_HEIGHT, FRAME_WIDTH, type Rect } from "../raster/frame";
import { remapRect } from "../raster/remap";
import { drawBox, fillRect } from "../raster/shapes";
import { drawSprite, type Sprites, type SpriteStyle } from "../raster/sprites";
import type { TextStyle, Typesetter } from "../raster/typesetter";

/** The part of the context that drawing needs. */
export interface Pens {
  readonly sprites: Sprites;
  readonly text: Typesetter;
}

/** Between a panel's edge and what it holds. */
export const PADDING_X = 14;
export const PADDING_Y = 9;

const HEADING: TextStyle = { colour: Colour.orange, align: "centre" };
const TOP_RIGHT: SpriteStyle = { flipX: true };
const BOTTOM_LEFT: SpriteStyle = { flipY: true };
const BOTTOM_RIGHT: SpriteStyle = { flipX: true, flipY: true };

/** A black ground in a thin warm frame with ornamented corners. */
export function drawPanel(frame: Frame, { sprites }: Pens, { x, y, width, height }: Rect): void {
  fillRect(frame, x - 2, y - 1, width + 4, height + 2, Colour.black);
  drawBox(frame, x, y, width, height, Colour.brown);
  const corner = sprites.get("panel-corner");
  if (!corner) return;
  const right = x + width - corner.width;
  const bottom = y + height - corner.height;
  drawSprite(frame, corner, x, y);
  drawSprite(frame, corner, right, y, 0, TOP_RIGHT);
  drawSprite(frame, corner, x, bottom, 0, BOTTOM_LEFT);
  drawSprite(frame, corner, right, bottom, 0, BOTTOM_RIGHT);
}

/** One line of text let into the middle of a panel's edge, or of any rule, at height `y`. */
export function drawHeading(
  frame: Frame,
  { text }: Pens,
  markup: string,
  panel: Rect,
  y = panel.y,
): void {
  const line = text.shorten(markup, panel.width - 16);
  const { width } = line;
  const middle = panel.x + (panel.width >> 1);
  const left = middle - (width >> 1) - 7;
  const top = Math.max(0, y - (text.glyphHeight >> 1) + 1);
  fillRect(frame, left, top - 1, width + 13, text.glyphHeight + 2, Colour.black);
  fillRect(frame, left - 1, y - 1, 2, 3, Colour.orange);
  fillRect(frame, left + width + 12, y - 1, 2, 3, Colour.orange);
  text.drawLine(frame, line, middle, top, HEADING);
}

/** A dotted line between two parts of a panel. */
export function drawRule(frame: Frame, panel: Rect, y: number): void {
  fillRect(frame, panel.x + PADDING_X, y, panel.width - 2 * PADDING_X, 1, Colour.brown, 8);
}

const { black, night, darkGrey } = Colour;

/** One wash for every hue. Darkening each on its own would turn a road into a river. */
// prettier-ignore
const DUSK = [
  black, black, night, night, night, night, night, darkGrey,
  night, darkGrey, night, black, darkGrey, darkGrey, darkGrey, darkGrey,
];

/** Darkens all that is drawn so far, and clears a margin for the panel drawn next. */
export function dimBehind(frame: Frame, { x, y, width, height }: Rect): void {
  remapRect(frame, 0, 0, frame.width, frame.height, DUSK);
  fillRect(frame, x - 12, y - 10, width + 24, height + 20, Colour.black, 8);
  fillRect(frame, x - 9, y - 8, width + 18, height + 16, Colour.black);
}

export function centred(width: number, height: number): Rect {
  return { x: (FRAME_WIDTH - width) >> 1, y: (FRAME_HEIGHT - height) >> 1, width, height };
}

/** Where to click to close a panel: a cross let into its top edge. */
export function closeButton(panel: Rect): Rect {
  return { x: panel.x + panel.width - 28, y: panel.y - 5, width: 15, height: 11 };
}

export function drawCloseButton(frame: Frame, { text }: Pens, panel: Rect): void {
  const { x, y, width, height } = closeButton(panel);
  fillRect(frame, x, y + 1, width, height - 2, Colour.black);
  text.draw(frame, "×", x + (width >> 1), y + 2, HEADING);
}
