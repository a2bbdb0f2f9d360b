import { type Camera, HALF_TILE, TILE } from "./camera";

/** Pixels from the corner of a tile. */
interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Where the marks about a figure go. They are the same size on a tile of either size. */
export interface MarkLayout {
  /** The corner of the tag. */
  readonly numeral: Spot;
  /** The middle of the tag's top. */
  readonly damage: Spot;
  // The rest are the middles of their sprites.
  readonly skull: Spot;
  readonly status: Spot;
  readonly statusWithDamage: Spot;
  readonly hourglass: Spot;
  readonly cross: Spot;
  readonly awareness: Spot;
  /** The top of the pips, when they take one row and when they take two. */
  readonly pips: { readonly oneRow: number; readonly twoRows: number };
  /** A lock lies this far to the side of an upright arrow, or below a level one. */
  readonly lock: Spot;
  /** An arrow starts and ends this far from the middles of its tiles, and keeps to its own right. */
  readonly arrow: {
    readonly tail: number;
    readonly head: number;
    readonly lane: number;
    /** An upright one lies this much lower, so that its head is clear of the pips. */
    readonly drop: number;
  };
}

/** A small tile has no room, so its marks hang over its edges. */
const WIDE: MarkLayout = {
  numeral: { x: -1, y: -4 },
  damage: { x: 12, y: -6 },
  skull: { x: 8, y: 3 },
  status: { x: 10, y: -3 },
  statusWithDamage: { x: 10, y: -9 },
  hourglass: { x: 12, y: -3 },
  cross: { x: 4, y: 7 },
  awareness: { x: 13, y: -2 },
  pips: { oneRow: 12, twoRows: 12 },
  lock: { x: 10, y: 9 },
  arrow: { tail: 4, head: 7, lane: 2, drop: 0 },
};

/** Each mark has a corner of the figure's own tile, and arrows cross the middles of its sides. */
const CLOSE: MarkLayout = {
  numeral: { x: 0, y: 0 },
  damage: { x: 22, y: 0 },
  skull: { x: 23, y: 4 },
  status: { x: 23, y: 4 },
  statusWithDamage: { x: 24, y: 20 },
  hourglass: { x: 4, y: 20 },
  cross: { x: 4, y: 20 },
  awareness: { x: 24, y: -4 },
  pips: { oneRow: 25, twoRows: 23 },
  lock: { x: 14, y: 12 },
  arrow: { tail: 5, head: 13, lane: 4, drop: 5 },
};

/**
 * A giant's face is above its tile, so its marks go on its chest and shoulder. Over its head they
 * would lie on those of whoever stood behind it.
 */
const WIDE_GIANT: MarkLayout = {
  ...WIDE,
  numeral: { x: -1, y: 1 },
  damage: { x: 14, y: 1 },
  skull: { x: 8, y: 5 },
  status: { x: 13, y: 4 },
  statusWithDamage: { x: 20, y: -12 },
  hourglass: { x: 20, y: -4 },
  awareness: { x: 20, y: -12 },
};

/** The layout with the marks that go about the head moved up. */
function raised(layout: MarkLayout, by: number): MarkLayout {
  const up = ({ x, y }: Spot): Spot => ({ x, y: y - by });
  const { numeral, damage, status, awareness } = layout;
  return {
    ...layout,
    numeral: up(numeral),
    damage: up(damage),
    status: up(status),
    awareness: up(awareness),
    ...(layout === WIDE && {
      statusWithDamage: up(layout.statusWithDamage),
      hourglass: up(layout.hourglass),
    }),
  };
}

/** Close up, a big figure fills its tile's corners, so a tag must rise by its own height too. */
const CLOSE_TAG = 6;

/** By overhang, up to the tallest figure that is not a giant. */
const OVERHANGS = Array.from({ length: HALF_TILE + 1 }, (_, overhang) => overhang);
const WIDE_BY_OVERHANG = OVERHANGS.map((overhang) => raised(WIDE, overhang));
const CLOSE_BY_OVERHANG = OVERHANGS.map((overhang) =>
  raised(CLOSE, overhang && 2 * overhang + CLOSE_TAG),
);

/** In a crowd a figure has one tag, kept to its own column. */
const CROWDED_BY_OVERHANG = WIDE_BY_OVERHANG.map((layout) => ({
  ...layout,
  damage: { x: HALF_TILE, y: layout.damage.y },
}));

/** With someone just above it, its signs come down onto its own tile, off their pips. */
const TUCKED: MarkLayout = {
  ...WIDE,
  skull: { x: HALF_TILE, y: 6 },
  status: { x: 11, y: 7 },
  statusWithDamage: { x: 11, y: 7 },
};

/** How closely a figure is hemmed in. One that is tucked under another has no room for a tag. */
export type Press = "crowded" | "tucked";

/** `overhang` is how many pixels of the figure's art stand above its tile. */
export function layoutFor({ tile }: Camera, overhang = 0, press?: Press): MarkLayout {
  if (tile === TILE && press && overhang <= HALF_TILE)
    return press === "tucked" ? TUCKED : (CROWDED_BY_OVERHANG[overhang] ?? WIDE);
  if (tile === TILE) return WIDE_BY_OVERHANG[overhang] ?? WIDE_GIANT;
  return CLOSE_BY_OVERHANG[overhang] ?? CLOSE;
}
