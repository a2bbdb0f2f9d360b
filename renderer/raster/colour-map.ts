import { Colour } from "../../shared/text/colour";

/** The index to draw in place of each of the sixteen. Make one once: results are cached by it. */
export type ColourMap = readonly Colour[];

export const UNCHANGED: ColourMap = Object.values(Colour);

/** A map that changes only the colours given, such as `{ [Colour.red]: Colour.sky }`. */
export function swapping(swaps: Readonly<Partial<Record<Colour, Colour>>>): ColourMap {
  return UNCHANGED.map((colour) => swaps[colour] ?? colour);
}

const SILHOUETTES = UNCHANGED.map((colour) => UNCHANGED.map(() => colour));

/** Everything in one colour. */
export function silhouette(colour: Colour): ColourMap {
  return SILHOUETTES[colour] ?? UNCHANGED;
}

const ONE_SHADE_DOWN = [0, 0, 0, 1, 0xb, 1, 0xb, 8, 1, 3, 2, 0, 4, 6, 0xd, 7];
const DARKEST = 4;
const SHADES = [UNCHANGED];
for (let steps = 0; steps < DARKEST; steps++) {
  SHADES.push((SHADES[steps] ?? UNCHANGED).map((colour) => ONE_SHADE_DOWN[colour] ?? 0));
}

/** Every colour some steps down its ramp. Four steps make everything black. */
export function shade(steps: number): ColourMap {
  return SHADES[Math.min(steps, DARKEST)] ?? UNCHANGED;
}
