import { DIRECTIONS, type Direction } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import type { Forecast } from "../preview/forecast";
import type { Frame } from "../raster/frame";
import { drawBox, fillRect } from "../raster/shapes";
import type { Sprites } from "../raster/sprites";
import { type Camera, leftOf, TILE, topOf } from "./camera";
import { SIDE_COLOURS } from "./draw-forecast";
import { drawCentred, drawNumeral, numeralWidth, tinted } from "./marks";

/** A tag at the view's edge, with the numeral of someone beyond it and an arrowhead towards them. */
export interface EdgeMarker {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly way: Direction;
  readonly numeral: string;
  readonly colour: Colour;
}

const HEIGHT = 13;
const ARROW_WIDTH = 11;
/** Two lines of the prompt lie over the foot of the view. */
export const PROMPT_ROOM = 28;
/** More would wall the wide view in, and cost every frame of a great battle. */
const MOST_IN_WIDE_VIEW = 8;

let kept: { forecast: Forecast; camera: Camera; markers: EdgeMarker[] } | undefined;

export function drawEdgeMarkers(
  frame: Frame,
  sprites: Sprites,
  camera: Camera,
  forecast: Forecast,
): void {
  if (kept?.forecast !== forecast || !isSameView(kept.camera, camera)) {
    kept = { forecast, camera, markers: edgeMarkers(sprites, camera, forecast) };
  }
  for (const { x, y, width, way, numeral, colour } of kept.markers) {
    fillRect(frame, x, y, width, HEIGHT, Colour.black);
    drawBox(frame, x, y, width, HEIGHT, colour);
    const pose = DIRECTIONS.indexOf(way);
    drawCentred(frame, sprites, "mark-arrowhead", x + 6, y + (HEIGHT >> 1), pose, tinted(colour));
    drawNumeral(frame, sprites, numeral, x + ARROW_WIDTH, y + 3, Colour.white);
  }
}

function isSameView(a: Camera, b: Camera): boolean {
  return a.x === b.x && a.y === b.y && a.tile === b.tile;
}

export function edgeMarkers(sprites: Sprites, camera: Camera, forecast: Forecast): EdgeMarker[] {
  const { view, tile } = camera;
  const wide = tile === TILE;
  const markers: EdgeMarker[] = [];
  for (const { actor, numeral } of forecast.plans) {
    if (wide && markers.length === MOST_IN_WIDE_VIEW) break;
    const tagged = numeral !== "" && (actor.side === "foe" || !wide);
    if (actor.at.level !== camera.level || !tagged) continue;
    const [x, y] = [leftOf(camera, actor.at) + tile / 2, topOf(camera, actor.at) + tile / 2];
    const way = wayOut(view, x, y, wide ? TILE : 0);
    if (!way) continue;
    const width = ARROW_WIDTH + numeralWidth(sprites, numeral) + 2;
    const [right, foot] = [
      view.x + view.width - width,
      view.y + view.height - PROMPT_ROOM - HEIGHT,
    ];
    // One who stands in the top row can be seen, so the tag goes beside it.
    const beside = x + TILE > right ? x - TILE - width : x + TILE;
    const wanted = {
      x: Math.max(view.x, Math.min(way === "n" && y > view.y ? beside : x - (width >> 1), right)),
      y: Math.max(view.y, Math.min(y - (HEIGHT >> 1), foot)),
    };
    // Those who stand in a file would share a spot, so each takes the nearest free one along the edge.
    const level = way === "n" || way === "s";
    for (let tries = 0; tries < 2 * (level ? view.width : view.height); tries++) {
      const shift = tries % 2 === 0 ? tries / 2 : -(tries + 1) / 2;
      const [left, top] = level ? [wanted.x + shift, wanted.y] : [wanted.x, wanted.y + shift];
      if (left < view.x || left > right || top < view.y || top > foot) continue;
      const covers = (other: EdgeMarker): boolean =>
        Math.abs(other.y - top) <= HEIGHT &&
        left <= other.x + other.width &&
        other.x <= left + width;
      if (markers.some(covers)) continue;
      markers.push({ x: left, y: top, width, way, numeral, colour: SIDE_COLOURS[actor.side] });
      break;
    }
  }
  return markers;
}

/** Within `rim` of the top a figure's marks are cut off, and at the foot the prompt covers it. */
function wayOut(view: Camera["view"], x: number, y: number, rim: number): Direction | undefined {
  if (y <= view.y + rim) return "n";
  if (y >= view.y + view.height - rim) return "s";
  if (x <= view.x) return "w";
  return x >= view.x + view.width ? "e" : undefined;
}
