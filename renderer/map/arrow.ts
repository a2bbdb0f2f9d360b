import { DIRECTIONS, directionTo, type Point } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import type { Frame } from "../raster/frame";
import { type Dashes, drawLine } from "../raster/shapes";
import type { Sprites, SpriteStyle } from "../raster/sprites";
import { type Camera, leftOf, topOf } from "./camera";
import { layoutFor } from "./mark-layout";
import { drawCentred, edged, tinted } from "./marks";

/** Many foes wear red, and a red head with a black edge would be lost against them. */
const HOSTILE_HEAD: SpriteStyle = { ...tinted(Colour.darkRed), outline: Colour.white };
const DASHES: Dashes = { on: 2, off: 2 };

/** A `slight` arrow has a small head, which in a crowd leaves its target to be seen. */
export function drawArrow(
  frame: Frame,
  sprites: Sprites,
  camera: Camera,
  from: Point,
  to: Point,
  colour: Colour,
  dashed: boolean,
  slight = false,
): void {
  const direction = directionTo(from, to);
  if (!direction) return;
  const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
  const dx = (to.x - from.x) / length;
  const dy = (to.y - from.y) / length;
  const { tail, head, lane, drop } = layoutFor(camera).arrow;
  const half = camera.tile / 2;
  const middle = half - 1 + drop * Math.abs(dy);
  const startX = Math.round(leftOf(camera, from) + half + dx * tail - dy * lane);
  const startY = Math.round(topOf(camera, from) + middle + dy * tail + dx * lane);
  const endX = Math.round(leftOf(camera, to) + half - dx * head - dy * lane);
  const endY = Math.round(topOf(camera, to) + middle - dy * head + dx * lane);
  const across = direction === "n" || direction === "s" ? 1 : 0;
  for (let side = -1; side <= 1; side += 2) {
    const x = side * across;
    const y = side * (1 - across);
    drawLine(frame, startX + x, startY + y, endX + x, endY + y, Colour.black);
  }
  drawLine(frame, startX, startY, endX, endY, Colour.black);
  drawCentred(
    frame,
    sprites,
    slight ? "mark-arrowhead-small" : "mark-arrowhead",
    endX,
    endY,
    DIRECTIONS.indexOf(direction),
    colour === Colour.red ? HOSTILE_HEAD : edged(colour),
  );
  drawLine(frame, startX, startY, endX, endY, colour, dashed ? DASHES : undefined);
}
