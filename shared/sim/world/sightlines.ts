import { type Grid, OPAQUE } from "./grid";
import { shadowcast } from "./shadowcast";

const INDEX_BITS = 13;
const OPAQUE_IN_WORD = OPAQUE * 0x01010101;
const MOST_KEPT = 256;

/** A tile in view and its squared distance, in one number. */
export type Glimpse = number;

export function indexOfGlimpse(glimpse: Glimpse): number {
  return glimpse & ((1 << INDEX_BITS) - 1);
}

export function distanceSquaredOf(glimpse: Glimpse): number {
  return glimpse >> INDEX_BITS;
}

/** A list that grew to its length each time would leave twice as much garbage. */
const draft: Glimpse[] = [];

/** The fields of view among one survey's walls. They are kept, since lamps and most fighters stay put. */
export class Sightlines {
  private readonly kept = new Map<number, readonly Glimpse[]>();

  constructor(private readonly grid: Grid) {}

  from(origin: number, radius: number): readonly Glimpse[] {
    const key = (radius << INDEX_BITS) | origin;
    const known = this.kept.get(key);
    if (known) return known;
    let count = 0;
    shadowcast(this.grid, origin, radius, (index, distanceSquared) => {
      draft[count++] = (distanceSquared << INDEX_BITS) | index;
    });
    const glimpses = draft.slice(0, count);
    if (this.kept.size >= MOST_KEPT) this.kept.clear();
    this.kept.set(key, glimpses);
    return glimpses;
  }

  /** Whether just the same tiles block sight in another grid of this size. */
  holdFor({ flags }: Grid): boolean {
    const mine = new Uint32Array(this.grid.flags.buffer);
    const theirs = new Uint32Array(flags.buffer);
    for (let word = 0; word < mine.length; word++) {
      if (((mine[word] ?? 0) ^ (theirs[word] ?? 0)) & OPAQUE_IN_WORD) return false;
    }
    return true;
  }
}
