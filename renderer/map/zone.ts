import { DIRECTIONS, neighbour, type Point, tileKey } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import { SOLID } from "../raster/dither";
import type { Frame, Rect } from "../raster/frame";
import { fillRect } from "../raster/shapes";
import { type Camera, TILE } from "./camera";

const borders = new WeakMap<readonly Point[], Rect[]>();

/** The sides of the tiles that have no other of them beyond, in the map's own pixels. */
function borderOf(tiles: readonly Point[]): Rect[] {
  const inside = new Set(tiles.map(tileKey));
  return tiles.flatMap((at) =>
    DIRECTIONS.filter((side) => !inside.has(tileKey(neighbour(at, side)))).map((side) => ({
      x: at.x * TILE + (side === "e" ? TILE - 1 : 0),
      y: at.y * TILE + (side === "s" ? TILE - 1 : 0),
      width: side === "n" || side === "s" ? TILE : 1,
      height: side === "n" || side === "s" ? 1 : TILE,
    })),
  );
}

/** Draws one line round a set of tiles, which hides far less of the map than a box round each. */
export function drawZone(
  frame: Frame,
  camera: Camera,
  tiles: readonly Point[],
  colour: Colour,
  dither = SOLID,
): void {
  let border = borders.get(tiles);
  if (!border) borders.set(tiles, (border = borderOf(tiles)));
  // A solid line is cased in black, or it would be lost on snow. A dotted one is meant to be quiet.
  const casing = dither === SOLID ? 1 : 0;
  for (const { x, y, width, height } of border) {
    const left = camera.x + x - casing;
    const top = camera.y + y - casing;
    fillRect(frame, left, top, width + 2 * casing, height + 2 * casing, Colour.black);
  }
  for (const { x, y, width, height } of border) {
    fillRect(frame, camera.x + x, camera.y + y, width, height, colour, dither);
  }
}
