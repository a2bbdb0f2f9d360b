import type { Colour } from "../../shared/text/colour";
import type { ColourMap } from "./colour-map";

/** A pixel's high four bits say what to keep of the one beneath, so drawing needs no branch. */
export const CLEAR = 0xf0;
/** The low four bits of each of four pixels. */
export const INDICES = 0x0f0f0f0f;

/** Pixels ready to be drawn. Flipped, recoloured and outlined copies are made once, on demand. */
export class Bitmap {
  readonly view: DataView;
  readonly opaque: boolean;
  private inkedWords: Int32Array | undefined;
  private wordsStride = 0;
  private rowEnds: Float64Array | undefined;
  private mirror: Bitmap | undefined;
  private inverse: Bitmap | undefined;
  private recolours: WeakMap<ColourMap, Bitmap> | undefined;
  private overlays: WeakMap<Bitmap, Bitmap> | undefined;
  private outlines: (Bitmap | undefined)[] | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
    pixelAt: (x: number, y: number) => number,
  ) {
    const pixels = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) pixels[y * width + x] = pixelAt(x, y);
    }
    this.view = new DataView(pixels.buffer);
    this.opaque = !pixels.includes(CLEAR);
  }

  /**
   * Only the runs of four pixels that have ink in them, as two numbers each: how far from the corner
   * it lies in a picture `stride` wide, and the pixels. None reaches past the edge of a bitmap that wide.
   */
  words(stride: number): Int32Array {
    if (this.inkedWords && this.wordsStride === stride) return this.inkedWords;
    this.wordsStride = stride;
    return (this.inkedWords = listWords(this, stride));
  }

  /** The first and the last eight pixels of each row, which are all of an opaque tile. */
  runs(): Float64Array {
    return (this.rowEnds ??= listRuns(this));
  }

  mirrored(): Bitmap {
    return (this.mirror ??= mirror(this));
  }

  upsideDown(): Bitmap {
    return (this.inverse ??= invert(this));
  }

  recoloured(colours: ColourMap): Bitmap {
    this.recolours ??= new WeakMap();
    let bitmap = this.recolours.get(colours);
    if (!bitmap) this.recolours.set(colours, (bitmap = recolour(this, colours)));
    return bitmap;
  }

  /** With another of the same size drawn over it. */
  beneath(above: Bitmap): Bitmap {
    this.overlays ??= new WeakMap();
    let bitmap = this.overlays.get(above);
    if (!bitmap) this.overlays.set(above, (bitmap = overlay(this, above)));
    return bitmap;
  }

  /** Only the ring of pixels round the shape, so one pixel larger on every side. */
  outline(colour: Colour): Bitmap {
    this.outlines ??= [];
    return (this.outlines[colour] ??= trace(this, colour));
  }

  at(x: number, y: number): number {
    const inside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return inside ? this.view.getUint8(y * this.width + x) : CLEAR;
  }
}

// These are not inlined above, since a function that holds a closure allocates on every call.

function listWords(source: Bitmap, stride: number): Int32Array {
  const words: number[] = [];
  for (let y = 0; y < source.height; y++) {
    for (let x = 0; x < source.width; x++) {
      if (source.at(x, y) === CLEAR) continue;
      const left = Math.max(0, Math.min(x, source.width - 4));
      let four = 0;
      for (let pixel = 0; pixel < 4; pixel++) four |= source.at(left + pixel, y) << (8 * pixel);
      words.push(y * stride + left, four);
      x = left + 3;
    }
  }
  return Int32Array.from(words);
}

function listRuns({ view, width, height }: Bitmap): Float64Array {
  return Float64Array.from({ length: 2 * height }, (_, run) =>
    view.getFloat64((run >> 1) * width + (run & 1) * (width - 8), true),
  );
}

function mirror(source: Bitmap): Bitmap {
  return new Bitmap(source.width, source.height, (x, y) => source.at(source.width - 1 - x, y));
}

function invert(source: Bitmap): Bitmap {
  return new Bitmap(source.width, source.height, (x, y) => source.at(x, source.height - 1 - y));
}

function recolour(source: Bitmap, colours: ColourMap): Bitmap {
  return new Bitmap(source.width, source.height, (x, y) => colours[source.at(x, y)] ?? CLEAR);
}

function overlay(source: Bitmap, above: Bitmap): Bitmap {
  return new Bitmap(source.width, source.height, (x, y) =>
    above.at(x, y) === CLEAR ? source.at(x, y) : above.at(x, y),
  );
}

function trace(source: Bitmap, colour: Colour): Bitmap {
  const inked = (x: number, y: number): boolean => source.at(x - 1, y - 1) !== CLEAR;
  return new Bitmap(source.width + 2, source.height + 2, (x, y) => {
    const touches = inked(x - 1, y) || inked(x + 1, y) || inked(x, y - 1) || inked(x, y + 1);
    return touches && !inked(x, y) ? colour : CLEAR;
  });
}
