import type { Actor } from "../../shared/sim/actor";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import { type ColourMap, silhouette, swapping } from "../raster/colour-map";
import type { Frame } from "../raster/frame";
import { fillRect } from "../raster/shapes";
import { poseAt, type Sprites, type SpriteStyle } from "../raster/sprites";
import { HALF_TILE, TILE } from "./camera";
import { isMirrored, isShrunken, spriteOf } from "./portrayal";

const ALL_COLOURS = Object.values(Colour);

/** Styles for the white marks: in each colour, and in each colour with a black edge. */
const TINTS: SpriteStyle[] = ALL_COLOURS.map((ink) => ({
  colours: swapping({ [Colour.white]: ink }),
}));
const EDGED: SpriteStyle[] = TINTS.map((tint) => ({ ...tint, outline: Colour.black }));

export const tinted = (colour: Colour): SpriteStyle | undefined => TINTS[colour];
export const edged = (colour: Colour): SpriteStyle | undefined => EDGED[colour];

export const WHITE_OUT: ColourMap = silhouette(Colour.white);

/** Draws a sprite with its middle at (`x`, `y`). */
export function drawCentred(
  frame: Frame,
  sprites: Sprites,
  id: string,
  x: number,
  y: number,
  pose = 0,
  style?: SpriteStyle,
): void {
  const sprite = sprites.get(id);
  const left = x - ((sprite?.width ?? TILE) >> 1);
  sprites.draw(frame, id, left, y - ((sprite?.height ?? TILE) >> 1), pose, style);
}

/** Filled in afresh for each figure, so that drawing one allocates nothing. */
const figureStyle: SpriteStyle = {};

export interface Manner extends Pick<SpriteStyle, "colours" | "dither" | "outline"> {
  walking?: boolean;
}

const PLAIN: Manner = {};

const { black, darkGrey, grey } = Colour;

/** All in greys, for someone who is down or is only remembered. */
export const FADED: Manner = {
  // prettier-ignore
  colours: [
    black, darkGrey, darkGrey, darkGrey, darkGrey, darkGrey, darkGrey, grey,
    darkGrey, grey, grey, darkGrey, darkGrey, grey, grey, grey,
  ],
  outline: black,
};

/** The rows that a shrunken figure keeps of its lower body. */
const FEET = 2;

/** Draws an actor standing on the tile whose corner is at (`x`, `y`). */
export function drawFigure(
  frame: Frame,
  { content, sprites }: Context,
  actor: Actor,
  x: number,
  y: number,
  clock: number,
  manner = PLAIN,
): void {
  const id = spriteOf(content, actor, manner.walking);
  const sprite = sprites.get(id);
  figureStyle.flipX = isMirrored(content, actor);
  figureStyle.colours = manner.colours;
  figureStyle.dither = manner.dither;
  figureStyle.outline = manner.outline;
  const left = x + HALF_TILE - ((sprite?.width ?? TILE) >> 1);
  const pose = poseAt(sprite, clock) + actor.spawnOrder;
  const height = sprite?.height ?? TILE;
  const top = y + TILE - height;
  if (!isShrunken(content, actor)) return sprites.draw(frame, id, left, top, pose, figureStyle);
  // Art this small does not survive scaling, so the head is let down onto the feet.
  const { clip } = frame;
  const { top: clipTop, bottom: clipBottom } = clip;
  const waist = y + TILE - FEET;
  clip.top = Math.max(clipTop, waist);
  sprites.draw(frame, id, left, top, pose, figureStyle);
  clip.top = clipTop;
  clip.bottom = Math.min(clipBottom, waist);
  sprites.draw(frame, id, left, top + Math.ceil(height / 3), pose, figureStyle);
  clip.bottom = clipBottom;
}

const DIGIT_PITCH = 4;
const SIGN_POSES: Readonly<Record<string, number>> = { "-": 10, "+": 11 };

/** Draws digits and signs in the small figures of the map, centred on `x`. */
export function drawDigits(
  frame: Frame,
  sprites: Sprites,
  digits: string,
  x: number,
  y: number,
  colour: Colour,
): void {
  const left = x - ((digits.length * DIGIT_PITCH + 1) >> 1);
  for (let index = 0; index < digits.length; index++) {
    const digit = digits.charAt(index);
    const pose = SIGN_POSES[digit] ?? Number(digit);
    sprites.draw(frame, "mark-digits", left + index * DIGIT_PITCH, y, pose, tinted(colour));
  }
}

// prettier-ignore
const NUMERALS = [
  [100, "C"], [90, "XC"], [50, "L"], [40, "XL"], [10, "X"], [9, "IX"], [5, "V"], [4, "IV"], [1, "I"],
] as const;

export function romanNumeral(number: number): string {
  const [value, letters] = NUMERALS.find(([least]) => least <= number) ?? [0, ""];
  return value === 0 ? "" : letters + romanNumeral(number - value);
}

const LETTERS: Readonly<Record<string, string>> = {
  I: "numeral-i",
  V: "numeral-v",
  X: "numeral-x",
  L: "numeral-l",
  C: "numeral-c",
};

function letterWidth(sprites: Sprites, letter: string): number {
  return (sprites.get(LETTERS[letter] ?? "")?.width ?? 1) + 1;
}

/** The width of a numeral's tag. */
export function numeralWidth(sprites: Sprites, numeral: string): number {
  let width = 1;
  for (const letter of numeral) width += letterWidth(sprites, letter);
  return width;
}

/** Draws a Roman numeral on a black tag whose corner is at (`x`, `y`). */
export function drawNumeral(
  frame: Frame,
  sprites: Sprites,
  numeral: string,
  x: number,
  y: number,
  colour: Colour,
): void {
  if (numeral === "") return;
  let left = Math.floor(x) + 1;
  fillRect(frame, left - 1, y, 1, 7, Colour.black);
  for (let index = 0; index < numeral.length; index++) {
    const id = LETTERS[numeral.charAt(index)] ?? "";
    const width = letterWidth(sprites, numeral.charAt(index));
    fillRect(frame, left, y, width, 7, Colour.black);
    sprites.draw(frame, id, left, y + 1, 0, tinted(colour));
    left += width;
  }
}
