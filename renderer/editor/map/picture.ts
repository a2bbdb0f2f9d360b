import type { Content } from "../../../shared/content/content";
import type { Stamp } from "../../../shared/content/layer";
import { type Point, shifted } from "../../../shared/sim/geometry";
import { CHUNK_SIZE, indexInChunk, type Placement } from "../../../shared/sim/world/chunk";
import { voiceFor } from "../../app/voice";
import { authoredTiles, emblemOf, foeStrokes } from "../../map/authored";
import { TILE } from "../../map/camera";
import { drawScenery } from "../../map/draw-scenery";
import { addOverhangs, sceneryOf, type TileSource } from "../../map/scenery";
import { paletteOfRegion } from "../../map/stage";
import { Frame, type Rect } from "../../raster/frame";
import { rgbOf } from "../../raster/palette";
import type { Sprites } from "../../raster/sprites";
import type { Scene } from "./scene";
import { looksIn, restyled } from "./scene-looks";

/** The map is drawn in square patches of this many tiles, each when it first comes into view. */
const PATCH = 8;
const PATCH_PIXELS = PATCH * TILE;
/** How many tiles round a patch may have a tree or a lamp that reaches into it. */
const MARGIN = { side: 2, below: 3 };
/** How far the members of a formation, or the eaves of a house, are drawn from their tile. */
export const FAR = CHUNK_SIZE / 2;
/** About 50 MB. */
const MOST_PATCHES = 1024;

/** A level of the map in true colour, drawn by the game's own rasterizer. */
export class MapPicture {
  private readonly patches = new Map<string, Uint32Array>();
  private readonly colours = new Map<string | undefined, Uint32Array>();
  private readonly frame = new Frame(PATCH_PIXELS, PATCH_PIXELS);
  private drawing: { art: object; sprites: Sprites } | undefined;

  forgetAll(): void {
    this.patches.clear();
    this.colours.clear();
  }

  forget({ x, y, level }: Point, reach: number): void {
    const patchOf = (tile: number): number => Math.floor(tile / PATCH);
    for (let row = patchOf(y - reach); row <= patchOf(y + reach); row++) {
      for (let column = patchOf(x - reach); column <= patchOf(x + reach); column++) {
        this.patches.delete(`${column},${row},${level}`);
      }
    }
  }

  /** Fills `out`, the bytes of an ImageData, with a window given in the map's pixels. */
  draw(scene: Scene, level: number, window: Rect, out: Uint32Array): void {
    const { x, y, width, height } = window;
    for (let row = Math.floor(y / PATCH_PIXELS); row * PATCH_PIXELS < y + height; row++) {
      for (let column = Math.floor(x / PATCH_PIXELS); column * PATCH_PIXELS < x + width; column++) {
        const patch = this.patchAt(scene, column, row, level);
        const [left, top] = [column * PATCH_PIXELS - x, row * PATCH_PIXELS - y];
        const [from, to] = [Math.max(0, -left), Math.min(PATCH_PIXELS, width - left)];
        for (let line = Math.max(0, -top); line < Math.min(PATCH_PIXELS, height - top); line++) {
          const pixels = patch.subarray(line * PATCH_PIXELS + from, line * PATCH_PIXELS + to);
          out.set(pixels, (top + line) * width + left + from);
        }
      }
    }
  }

  private patchAt(scene: Scene, column: number, row: number, level: number): Uint32Array {
    const key = `${column},${row},${level}`;
    const corner = { x: column * PATCH, y: row * PATCH, level };
    const patch = this.patches.get(key) ?? this.drawPatch(scene, corner);
    // Setting it afresh keeps the map in order of use, so the first is the longest out of view.
    this.patches.delete(key);
    this.patches.set(key, patch);
    const [oldest = ""] = this.patches.keys();
    if (this.patches.size > MOST_PATCHES) this.patches.delete(oldest);
    return patch;
  }

  private drawPatch(scene: Scene, corner: Point): Uint32Array {
    const { content, atlas } = scene;
    const { frame } = this;
    if (this.drawing?.art !== content.sprites) {
      this.drawing = { art: content.sprites, sprites: voiceFor(content, "en").sprites };
    }
    const tiles = authoredTiles(content, atlas);
    const isInside = ({ x, y }: Point): boolean =>
      x >= corner.x && x < corner.x + PATCH && y < corner.y + PATCH;
    const at: TileSource["at"] = (place) =>
      isInside(place) || overhangs(scene, place) ? tiles.at(place) : undefined;
    const window = [
      shifted(corner, { dx: -MARGIN.side, dy: 0 }),
      PATCH + 2 * MARGIN.side,
      PATCH + MARGIN.below,
    ] as const;
    const scenery = sceneryOf({ ...tiles, at }, ...window);
    addOverhangs(scenery, tiles, ...window);
    for (const { at, stamp } of placementsAround(scene, corner)) {
      scenery.props.push(...foeStrokes(content, stamp, at));
    }
    const view = { x: 0, y: 0, width: PATCH_PIXELS, height: PATCH_PIXELS };
    const camera = { view, x: -corner.x * TILE, y: -corner.y * TILE, level: corner.level };
    frame.clear();
    const shown = restyled(scene, corner.level, { ...scenery, lights: [] });
    drawScenery(frame, this.drawing.sprites, camera, shown, 0);
    return this.inTrueColour(scene, corner);
  }

  /** The game shows one region's palette at a time. Here each tile has its own region's. */
  private inTrueColour(scene: Scene, corner: Point): Uint32Array {
    const { pixels } = this.frame;
    const patch = new Uint32Array(pixels.length);
    for (let tile = 0; tile < PATCH * PATCH; tile++) {
      const [dx, dy] = [tile % PATCH, Math.floor(tile / PATCH)];
      const at = { x: corner.x + dx, y: corner.y + dy, level: corner.level };
      const colours = this.coloursOf(scene, scene.atlas.regionIdAt(at));
      for (let line = 0; line < TILE; line++) {
        const start = (dy * TILE + line) * PATCH_PIXELS + dx * TILE;
        for (let index = start; index < start + TILE; index++) {
          patch[index] = colours[pixels[index] as number] as number;
        }
      }
    }
    return patch;
  }

  private coloursOf(scene: Scene, region: string | undefined): Uint32Array {
    let colours = this.colours.get(region);
    if (!colours) {
      const rgbs = paletteOfRegion(scene.content, region, looksIn(scene, region)).map(rgbOf);
      const bytes = rgbs.flatMap((rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255]);
      this.colours.set(region, (colours = new Uint32Array(Uint8Array.from(bytes).buffer)));
    }
    return colours;
  }
}

function isLarge({ sprites }: Content, id: string | undefined, tiles = 1): boolean {
  const sprite = sprites[id ?? ""];
  return sprite !== undefined && Math.max(sprite.width, sprite.height) > tiles * TILE;
}

function overhangs({ content, atlas }: Scene, at: Point): boolean {
  const [{ cells, dressing }, index] = [atlas.chunkAt(at), indexInChunk(at)];
  const cell = cells[index];
  if (!cell) return false;
  const terrain = content.terrains[cell.terrain];
  if (cell.prop || dressing[index]) return true;
  return isLarge(content, terrain?.sprite) || isLarge(content, terrain?.face);
}

/** How many tiles away a stamp may show. The least changes a neighbour's rim or face. */
export function reachOf(content: Content, stamp: Stamp | undefined): number {
  const { terrain, prop, dressing, foe, formation } = stamp ?? {};
  const things = [{ terrain }, { prop }, { dressing }, { foe }];
  const isWide = things.some((thing) => isLarge(content, emblemOf(content, thing), 2));
  return formation || isWide ? FAR : 2;
}

function placementsAround({ atlas }: Scene, { x, y, level }: Point): Placement[] {
  const sides = [-FAR, FAR];
  return sides.flatMap((dy) =>
    sides.flatMap((dx) => atlas.chunkAt({ x: x + dx, y: y + dy, level }).placements),
  );
}
