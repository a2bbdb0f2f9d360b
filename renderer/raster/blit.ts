import { type Bitmap, INDICES } from "./bitmap";
import { ditherSkips, SOLID } from "./dither";
import type { Frame } from "./frame";

/** A picture larger than this is not worth the memory that a list of its words would take. */
const SMALL = 64 * 64;

/** Draws a bitmap at whole coordinates and a whole dither level. */
export function blit(frame: Frame, bitmap: Bitmap, x: number, y: number, dither: number): void {
  const { left, top, right, bottom } = frame.clip;
  const { width, height } = bitmap;
  if (x >= right || y >= bottom || x + width <= left || y + height <= top) return;
  const fitsAcross = x >= left && x + Math.max(width, 4) <= right;
  const isTile = bitmap.opaque && width >= 8 && width <= 16 && y >= top && y + height <= bottom;
  if (!fitsAcross || dither !== SOLID || width * height > SMALL)
    blitStrips(frame, bitmap, x, y, dither);
  else if (isTile) blitTile(frame, bitmap, x, y);
  else blitWords(frame, bitmap.words(frame.width), x, y);
}

function blitTile(frame: Frame, bitmap: Bitmap, x: number, y: number): void {
  const { view, width } = frame;
  const runs = bitmap.runs();
  const second = (bitmap.width - 8) | 0;
  let to = (Math.imul(y, width) + x) | 0;
  for (let at = 1; at < runs.length; at += 2, to = (to + width) | 0) {
    view.setFloat64(to, runs[at - 1] as number, true);
    view.setFloat64((to + second) | 0, runs[at] as number, true);
  }
}

/** The words run from the top down, so those that the clip cuts off are at either end. */
function blitWords(frame: Frame, words: Int32Array, x: number, y: number): void {
  const { view, width, clip } = frame;
  const corner = (Math.imul(y, width) + x) | 0;
  const first = Math.imul(clip.top - y, width);
  const beyond = Math.imul(clip.bottom - y, width);
  let start = 0;
  let end = words.length;
  while (start < end && (words[start] as number) < first) start += 2;
  while (end > start && (words[end - 2] as number) >= beyond) end -= 2;
  for (let at = start + 1; at < end; at += 2) {
    const to = (corner + (words[at - 1] as number)) | 0;
    const four = words[at] as number;
    view.setInt32(to, ((view.getInt32(to, true) & (four >> 4)) | four) & INDICES, true);
  }
}

/**
 * Any bitmap, clipped and dithered, in upright strips eight or four pixels wide. The last strip
 * overlaps the one before, which is cheaper than a ragged edge.
 */
function blitStrips(frame: Frame, bitmap: Bitmap, x: number, y: number, dither: number): void {
  const { clip, view: target, width: targetWidth } = frame;
  const { view: source, width: sourceWidth } = bitmap;
  const left = x > clip.left ? x : clip.left;
  const top = y > clip.top ? y : clip.top;
  const width = Math.min(x + sourceWidth, clip.right) - left;
  const bottom = Math.min(y + bitmap.height, clip.bottom);
  const strip = width >= 8 && bitmap.opaque && dither === SOLID ? 8 : width >= 4 ? 4 : 1;

  for (let done = 0; done < width; done += strip) {
    const column = left + Math.min(done, width - strip);
    let from = (top - y) * sourceWidth + column - x;
    let to = top * targetWidth + column;
    // `| 0` spares the overflow checks.
    if (strip === 8) {
      // Eight indices never spell a NaN, so they survive being moved as a float.
      for (let row = top; row < bottom; row++) {
        target.setFloat64(to, source.getFloat64(from, true), true);
        from = (from + sourceWidth) | 0;
        to = (to + targetWidth) | 0;
      }
    } else if (strip === 4) {
      for (let row = top; row < bottom; row++) {
        const skips = dither === SOLID ? 0 : ditherSkips(dither, column, row);
        target.setInt32(
          to,
          over(source.getInt32(from, true), target.getInt32(to, true), skips),
          true,
        );
        from = (from + sourceWidth) | 0;
        to = (to + targetWidth) | 0;
      }
    } else {
      for (let row = top; row < bottom; row++, from += sourceWidth, to += targetWidth) {
        const skips = ditherSkips(dither, column, row);
        target.setUint8(to, over(source.getUint8(from), target.getUint8(to), skips));
      }
    }
  }
}

function over(above: number, beneath: number, skips: number): number {
  const keep = ((above >> 4) & INDICES) | skips;
  return (beneath & keep) | (above & INDICES & ~keep);
}
