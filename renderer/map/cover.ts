import type { Content } from "../../shared/content/content";
import type { Sprite } from "../../shared/content/sprite";
import { Recent } from "../../shared/recent";
import type { Actor } from "../../shared/sim/actor";
import { CLEAR } from "../raster/bitmap";
import type { Frame } from "../raster/frame";
import { bitmapOf, poseAt, type Stroke } from "../raster/sprites";
import { type Camera, TILE } from "./camera";
import type { Stage } from "./stage";

/** A tree, an arch or a house that is tall enough to stand in front of someone. */
interface Cover {
  readonly stroke: Stroke;
  readonly sprite: Sprite;
}

/** How far to each side of its tile a figure may be covered. */
const MARGIN = 5;
/** Rows of a tile. A head is never covered, feet are hidden outright, and the rest shows through. */
const HEAD = 6;
const FEET = 4;
const NONE: readonly Cover[] = [];

const coversByStage = new Recent<Stage, Map<Actor, Cover[]>>(3);

/** What may stand in front of a figure, on its tile or a step from it. Worked out once for a stage. */
function coversOf(content: Content, stage: Stage, actor: Actor): readonly Cover[] {
  let covers = coversByStage.get(stage);
  if (!covers) coversByStage.set(stage, (covers = findCovers(content, stage)));
  return covers.get(actor) ?? NONE;
}

function findCovers(content: Content, { scenery, figures }: Stage): Map<Actor, Cover[]> {
  const covers = new Map<Actor, Cover[]>();
  for (const strokes of [scenery.ground, scenery.props]) {
    for (const stroke of strokes) {
      const sprite = content.sprites[stroke.sprite];
      if (!sprite || sprite.height <= TILE) continue;
      for (const { actor } of figures) {
        const x = actor.at.x * TILE;
        const y = actor.at.y * TILE;
        const beside = stroke.x < x + 2 * TILE && stroke.x + sprite.width > x - TILE;
        if (!beside || stroke.y >= y + 2 * TILE || stroke.y + sprite.height <= y) continue;
        covers.set(actor, [...(covers.get(actor) ?? []), { stroke, sprite }]);
      }
    }
  }
  return covers;
}

/** Each kept pixel's place in the frame, with its colour in the low four bits. */
const kept = new Int32Array(4096);
let keptCount = 0;

/**
 * Keeps the pixels of whatever stands in front of the tile at (`x`, `y`), as they are already lit,
 * for `restoreCover` to put back over a figure.
 */
export function keepCover(
  frame: Frame,
  content: Content,
  camera: Camera,
  stage: Stage,
  actor: Actor,
  x: number,
  y: number,
  clock: number,
): void {
  const { clip, pixels, width } = frame;
  const foot = y + TILE;
  const covers = coversOf(content, stage, actor);
  // A foe may be as low as a rat, and must still be told by its shape.
  const hidden = actor.side === "foe" ? Infinity : foot - FEET;
  keptCount = 0;
  for (let index = 0; index < covers.length; index++) {
    const { stroke, sprite } = covers[index] as Cover;
    const left = camera.x + stroke.x;
    const top = camera.y + stroke.y;
    if (top + sprite.height <= foot) continue;
    const bitmap = bitmapOf(sprite, stroke.pose + poseAt(sprite, clock));
    const from = Math.max(left, x - MARGIN, clip.left);
    const to = Math.min(left + sprite.width, x + TILE + MARGIN, clip.right);
    const bottom = Math.min(foot + 1, clip.bottom);
    for (let row = Math.max(top, y + HEAD, clip.top); row < bottom; row++) {
      const stride = row < hidden ? 2 : 1;
      // The pattern goes with the figure, so that it does not shimmer as it walks.
      const first = from + ((from - x + row - y) & (stride - 1));
      for (let column = first; column < to && keptCount < kept.length; column += stride) {
        if (bitmap.at(column - left, row - top) === CLEAR) continue;
        const place = row * width + column;
        kept[keptCount++] = (place << 4) | (pixels[place] as number);
      }
    }
  }
}

export function restoreCover({ pixels }: Frame): void {
  for (let index = 0; index < keptCount; index++) {
    const pixel = kept[index] as number;
    pixels[pixel >> 4] = pixel & 15;
  }
}
