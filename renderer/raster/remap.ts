import { type ColourMap, UNCHANGED } from "./colour-map";
import { ditherLevel, ditherSkips, SOLID } from "./dither";
import type { Frame } from "./frame";

const pairTables = new WeakMap<ColourMap, WeakMap<ColourMap, Uint16Array>>();

/**
 * What two neighbouring pixels become, by the pair as a little-endian number. Bit 4 of either pixel
 * says that the dither skips it, so that `rest` applies.
 */
function pairsOf(colours: ColourMap, rest: ColourMap): Uint16Array {
  let byRest = pairTables.get(colours);
  if (!byRest) pairTables.set(colours, (byRest = new WeakMap()));
  let pairs = byRest.get(rest);
  if (!pairs) byRest.set(rest, (pairs = listPairs([...colours, ...rest])));
  return pairs;
}

function listPairs(colours: ColourMap): Uint16Array {
  const pairs = new Uint16Array(0x1f20);
  colours.forEach((second, high) => {
    colours.forEach((first, low) => (pairs[(high << 8) | low] = (second << 8) | first));
  });
  return pairs;
}

/**
 * Recolours what is already drawn, or `dither` in every sixteen pixels of it: light and shade.
 * The other pixels go through `rest`.
 */
export function remapRect(
  frame: Frame,
  x: number,
  y: number,
  width: number,
  height: number,
  colours: ColourMap,
  dither = SOLID,
  rest = UNCHANGED,
): void {
  const { clip, view } = frame;
  const left = Math.max(Math.floor(x), clip.left) | 0;
  const right = Math.min(Math.floor(x + width), clip.right) | 0;
  const top = Math.max(Math.floor(y), clip.top) | 0;
  const bottom = Math.min(Math.floor(y + height), clip.bottom) | 0;
  if (left >= right || top >= bottom) return;
  const level = ditherLevel(dither);
  const pairs = pairsOf(colours, rest);
  for (let row = top; row < bottom; row++) {
    let skips = (ditherSkips(level, left, row) & 0x01010101) << 4;
    if (skips === 0x10101010 && rest === UNCHANGED) continue;
    let at = (Math.imul(row, frame.width) + left) | 0;
    const last = (at + right - left - 4) | 0;
    for (; at <= last; at = (at + 4) | 0) {
      const four = view.getInt32(at, true) | skips;
      const mapped = (pairs[four & 0xffff] as number) | ((pairs[four >> 16] as number) << 16);
      view.setInt32(at, mapped, true);
    }
    if (at <= last + 2) {
      view.setUint16(at, pairs[(view.getUint16(at, true) | skips) & 0xffff] as number, true);
      at += 2;
      skips >>= 16;
    }
    if (at === last + 3) view.setUint8(at, pairs[view.getUint8(at) | (skips & 0xff)] as number);
  }
}
