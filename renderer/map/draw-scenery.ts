import { Colour } from "../../shared/text/colour";
import { shade } from "../raster/colour-map";
import type { Frame } from "../raster/frame";
import { remapRect } from "../raster/remap";
import type { Sprites } from "../raster/sprites";
import { type Camera, TILE } from "./camera";
import type { Scenery, TileLight } from "./scenery";

/** For each brightness, how many of sixteen pixels go a shade darker. */
const GLOOM = [8, 12, 12, 10, 8, 8, 8, 6, 4, 4, 2, 2, 0, 0, 0, 0];

const { black, night, darkGreen, water } = Colour;

/** What is only remembered keeps its outlines, in the blues of night. */
// prettier-ignore
const REMEMBERED = [
  black, night, night, night, night, night, night, water,
  night, water, darkGreen, night, water, water, water, water,
];
const REMEMBERED_SHADE = REMEMBERED.map((colour) => shade(1)[colour] ?? black);

export function drawScenery(
  frame: Frame,
  sprites: Sprites,
  camera: Omit<Camera, "tile">,
  scenery: Scenery,
  clock: number,
): void {
  sprites.drawAll(frame, scenery.ground, camera.x, camera.y, clock);
  sprites.drawAll(frame, scenery.props, camera.x, camera.y, clock);
  drawLights(frame, camera, scenery.lights);
  sprites.drawAll(frame, scenery.flames, camera.x, camera.y, clock);
}

function gloomOf({ brightness, flat }: TileLight): number {
  // Dither would blur the shapes by which a remembered wall, tree or chest is known.
  return brightness === 0 && !flat ? 0 : (GLOOM[brightness] ?? 0);
}

/** Neighbours in a row that are lit alike are shaded as one, which is quicker. */
function drawLights(
  frame: Frame,
  camera: Omit<Camera, "tile">,
  lights: readonly TileLight[],
): void {
  for (let index = 0; index < lights.length;) {
    const first = lights[index++] as TileLight;
    const gloom = gloomOf(first);
    const remembered = first.brightness === 0;
    let width = TILE;
    for (; index < lights.length; index++, width += TILE) {
      const next = lights[index] as TileLight;
      const adjoins = next.y === first.y && next.x === first.x + width;
      if (!adjoins || gloomOf(next) !== gloom || (next.brightness === 0) !== remembered) break;
    }
    const x = camera.x + first.x;
    const y = camera.y + first.y;
    if (remembered) remapRect(frame, x, y, width, TILE, REMEMBERED_SHADE, gloom, REMEMBERED);
    else if (gloom > 0) remapRect(frame, x, y, width, TILE, shade(1), gloom);
  }
}
