import type { Sprite } from "../../shared/content/sprite";
import { Recent } from "../../shared/recent";
import { Colour } from "../../shared/text/colour";
import { Bitmap, CLEAR } from "./bitmap";
import { blit } from "./blit";
import type { ColourMap } from "./colour-map";
import { ditherLevel, SOLID } from "./dither";
import type { Frame } from "./frame";
import type { Glyphs } from "./glyphs";

export interface SpriteStyle {
  flipX?: boolean;
  flipY?: boolean;
  colours?: ColourMap;
  /** How many of every sixteen pixels are drawn. */
  dither?: number;
  /** A ring of this colour round the shape. It stays solid however the shape is dithered. */
  outline?: Colour;
}

/** The pixel that each character of a sprite stands for, by its code. */
const PIXELS = Uint8Array.from({ length: 128 }, (_, code) => {
  const index = parseInt(String.fromCharCode(code), 16);
  return Number.isNaN(index) ? CLEAR : index;
});

const compiled = new WeakMap<Sprite, Bitmap[]>();

/** One frame of a sprite, ready for `blit`. Poses wrap round, so any hash picks a variant. */
export function bitmapOf(sprite: Sprite, pose: number): Bitmap {
  return posed(posesOf(sprite), pose);
}

function posesOf(sprite: Sprite): Bitmap[] {
  let poses = compiled.get(sprite);
  if (!poses) compiled.set(sprite, (poses = compile(sprite)));
  return poses;
}

function posed(poses: readonly Bitmap[], pose: number): Bitmap {
  return poses[(pose >>> 0) % poses.length] as Bitmap;
}

function compile({ width, height, frames }: Sprite): Bitmap[] {
  return frames.map(
    (pixels) =>
      new Bitmap(width, height, (x, y) => PIXELS[pixels.charCodeAt(y * width + x)] ?? CLEAR),
  );
}

/** The frame that an animated sprite shows at a step; 0 for one with no pace. */
export function poseAt(sprite: Sprite | undefined, step: number): number {
  return sprite?.pace ? Math.floor(step / sprite.pace) % sprite.frames.length : 0;
}

export function drawSprite(
  frame: Frame,
  sprite: Sprite,
  x: number,
  y: number,
  pose = 0,
  style?: SpriteStyle,
): void {
  const left = Math.floor(x) | 0;
  const top = Math.floor(y) | 0;
  let bitmap = bitmapOf(sprite, pose);
  if (!style) return blit(frame, bitmap, left, top, SOLID);
  if (style.flipX) bitmap = bitmap.mirrored();
  if (style.flipY) bitmap = bitmap.upsideDown();
  if (style.outline !== undefined) {
    blit(frame, bitmap.outline(style.outline), left - 1, top - 1, SOLID);
  }
  if (style.colours) bitmap = bitmap.recoloured(style.colours);
  blit(frame, bitmap, left, top, ditherLevel(style.dither ?? SOLID));
}

const PLACEHOLDER_SIDE = 14;
const PLACEHOLDER = new Bitmap(PLACEHOLDER_SIDE, PLACEHOLDER_SIDE, (x, y) =>
  x % (PLACEHOLDER_SIDE - 1) && y % (PLACEHOLDER_SIDE - 1) ? Colour.violet : Colour.red,
);

/** One sprite among many that are drawn together. */
export interface Stroke {
  readonly sprite: string;
  readonly x: number;
  readonly y: number;
  /** The frame to draw or, if the sprite is animated, how many frames it runs ahead. */
  readonly pose: number;
}

interface ReadyStroke {
  readonly stroke: Stroke;
  readonly x: number;
  readonly y: number;
  /** Its pixels, unless it is animated or unknown. */
  still: Bitmap | undefined;
  readonly sprite: Sprite | undefined;
  readonly poses: readonly Bitmap[] | undefined;
}

function coincide(a: ReadyStroke, b: ReadyStroke): boolean {
  const sameSize = a.still?.width === b.still?.width && a.still?.height === b.still?.height;
  return sameSize && a.x === b.x && a.y === b.y;
}

/** The sprites of the loaded packs, by id. */
export class Sprites {
  /** The ids that had to be drawn as a placeholder. */
  readonly missing = new Set<string>();
  private readonly byId: ReadonlyMap<string, Sprite>;
  private readonly prepared = new Recent<readonly Stroke[], ReadyStroke[]>(9);

  constructor(
    sprites: Readonly<Record<string, Sprite>>,
    private readonly glyphs: Glyphs,
  ) {
    this.byId = new Map(Object.entries(sprites));
  }

  get(id: string): Sprite | undefined {
    return this.byId.get(id);
  }

  /** Draws strokes from (`x`, `y`) at a step. A list must not change once it has been drawn. */
  drawAll(frame: Frame, strokes: readonly Stroke[], x: number, y: number, step: number): void {
    const ready = this.prepared.get(strokes) ?? this.prepare(strokes);
    for (let index = 0; index < ready.length; index++) {
      const next = ready[index] as ReadyStroke;
      const left = Math.floor(x + next.x) | 0;
      const top = Math.floor(y + next.y) | 0;
      if (next.still) blit(frame, next.still, left, top, SOLID);
      else if (!next.poses) this.draw(frame, next.stroke.sprite, left, top);
      else {
        const pose = next.stroke.pose + poseAt(next.sprite, step);
        blit(frame, posed(next.poses, pose), left, top, SOLID);
      }
    }
  }

  /** An unknown id draws a tile-sized box labelled with the id's first letters. */
  draw(frame: Frame, id: string, x: number, y: number, pose = 0, style?: SpriteStyle): void {
    const sprite = this.byId.get(id);
    if (sprite) return drawSprite(frame, sprite, x, y, pose, style);
    this.missing.add(id);
    let left = Math.floor(x);
    blit(frame, PLACEHOLDER, left, Math.floor(y), SOLID);
    for (const letter of id.slice(0, 2)) {
      const glyph = this.glyphs.get(letter);
      blit(frame, glyph.inked(Colour.white), left + 1, Math.floor(y) + 3, SOLID);
      left += glyph.advance - 1;
    }
  }

  /** Looks each bitmap up once, and makes one of a tile and the rims that lie exactly on it. */
  private prepare(strokes: readonly Stroke[]): ReadyStroke[] {
    const ready: ReadyStroke[] = [];
    for (const stroke of strokes) {
      const sprite = this.get(stroke.sprite);
      const poses = sprite && posesOf(sprite);
      const still = poses && !sprite.pace ? posed(poses, stroke.pose) : undefined;
      const next = { stroke, x: stroke.x, y: stroke.y, still, sprite, poses };
      const last = ready[ready.length - 1];
      if (still && last?.still?.opaque && coincide(last, next))
        last.still = last.still.beneath(still);
      else ready.push(next);
    }
    this.prepared.set(strokes, ready);
    return ready;
  }
}
