import type { Actor } from "../../shared/sim/actor";
import type { Point } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import type { Frame } from "../raster/frame";
import { fillRect } from "../raster/shapes";
import { type Camera, HALF_TILE, leftOf, TILE, topOf } from "./camera";
import { drawCentred, drawFigure, edged, FADED } from "./marks";
import { drawZone } from "./zone";

/** What the player has asked to be shown on the map. */
export interface TileMarks {
  /** Where a foe would see the hero. */
  readonly watched: readonly Point[];
  /** Where the foe that is pointed at could strike next turn. */
  readonly strikable: readonly Point[];
  /** Where the ability in hand can be aimed. */
  readonly inRange: readonly Point[];
  /** Foes that are out of sight, where each was last seen. */
  readonly lastSeen?: readonly Actor[];
  readonly cursor: Point | undefined;
  /** Rich text that names what the cursor is on. */
  readonly label: string | undefined;
  /** How many pixels of what is named stand above its tile. */
  readonly overhang?: number | undefined;
}

/** A label keeps this far from its tile, clear of the pips and numbers round a figure. */
const LABEL_GAP = 9;
/** And this far from the top of anything tall. */
const HEADROOM = 3;
const NOBODY: readonly Actor[] = [];

export function drawZones(frame: Frame, context: Context, camera: Camera, marks: TileMarks): void {
  const { sprites } = context;
  for (const at of marks.watched) {
    const x = leftOf(camera, at) + HALF_TILE;
    drawCentred(frame, sprites, "mark-watched", x, topOf(camera, at) + HALF_TILE);
  }
  drawZone(frame, camera, marks.watched, Colour.orange, 8);
  drawZone(frame, camera, marks.strikable, Colour.orange);
  drawZone(frame, camera, marks.inRange, Colour.sky);
  for (const foe of marks.lastSeen ?? NOBODY) {
    if (foe.at.level !== camera.level) continue;
    const x = leftOf(camera, foe.at);
    const y = topOf(camera, foe.at);
    drawFigure(frame, context, foe, x, y, 0, FADED);
    drawCentred(frame, sprites, "mark-question", x + TILE - 2, y + 2);
  }
}

export function drawCursor(frame: Frame, { sprites }: Context, camera: Camera, at: Point): void {
  const style = edged(Colour.white);
  sprites.draw(frame, "mark-cursor", leftOf(camera, at) - 1, topOf(camera, at) - 1, 0, style);
}

/** The label keeps off the line from the hero, in the middle of the view, along which blows go. */
export function drawLabel(frame: Frame, { text }: Context, camera: Camera, marks: TileMarks): void {
  const { cursor, label, overhang = 0 } = marks;
  if (!cursor || !label) return;
  const { view, tile } = camera;
  const x = leftOf(camera, cursor);
  const y = topOf(camera, cursor);
  const { width, height } = text.measure(label);
  const [right, down] = [x - view.x - view.width / 2, y - view.y - view.height / 2];
  const above = y - Math.max(LABEL_GAP, overhang + HEADROOM) - height;
  const aside = Math.abs(down) > Math.abs(right) + tile / 2 || above < view.y;
  const top = aside ? y + 3 : above;
  const wanted = aside ? x + tile + LABEL_GAP : x + tile / 2 - (width >> 1);
  const left = Math.max(view.x + 2, Math.min(wanted, view.x + view.width - width - 2));
  fillRect(frame, left - 2, top - 1, width + 4, height + 2, Colour.black);
  text.draw(frame, label, left, top);
}
