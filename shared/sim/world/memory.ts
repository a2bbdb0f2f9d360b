import type { GameEvent } from "../events";
import { type Point, sameTile, tileKey } from "../geometry";
import type { GameState, Memory } from "../state";
import type { Atlas } from "./atlas";
import { type Cell, cellAt } from "./cell";
import { CHUNK_SHIFT, CHUNK_SIZE } from "./chunk";
import { type Survey, SURVEY_AREA, SURVEY_SIZE } from "./survey";
import type { Vision } from "./vision";

const IN_CHUNK = CHUNK_SIZE - 1;
const NO_ROWS = new Array<number>(CHUNK_SIZE).fill(0);
/** In tiles each way. A map may be far too large to hold in memory whole. */
export const REVEAL_REACH = 12 * CHUNK_SIZE;

export function wasSeen(atlas: Atlas, memory: Memory, at: Point): boolean {
  const row = memory.seen[atlas.chunkAt(at).key]?.[at.y & IN_CHUNK] ?? 0;
  return (row & (1 << (at.x & IN_CHUNK))) !== 0;
}

/** The tile as the party last saw it, if it ever has. */
export function rememberedCell(atlas: Atlas, state: GameState, at: Point): Cell | undefined {
  if (!wasSeen(atlas, state.memory, at)) return undefined;
  const { stale } = state.memory;
  const old = columnsOf(stale).has(at.x) ? stale[tileKey(at)] : undefined;
  return old?.cell ?? cellAt(atlas, state.changes, at);
}

const staleColumns = new WeakMap<Memory["stale"], Set<number>>();

/** Few tiles are stale, and spelling out the key of every tile in view is slow. */
function columnsOf(stale: Memory["stale"]): Set<number> {
  let columns = staleColumns.get(stale);
  if (!columns) {
    columns = new Set(Object.values(stale).map(({ at }) => at.x));
    staleColumns.set(stale, columns);
  }
  return columns;
}

/** Adds what the party now sees. It returns the same memory if there is nothing new. */
export function remember(atlas: Atlas, vision: Vision, events: readonly GameEvent[]): Memory {
  const { memory } = vision.state;
  const seen = withSeenTiles(memory.seen, vision);
  const stale = withStaleTiles(atlas, vision, events);
  return seen === memory.seen && stale === memory.stale ? memory : { seen, stale };
}

/** As if the party had walked every tile of its level within `REVEAL_REACH`. */
export function withAllSeenAround(atlas: Atlas, memory: Memory, { x, y, level }: Point): Memory {
  const seen = { ...memory.seen };
  for (let dy = -REVEAL_REACH; dy <= REVEAL_REACH; dy += CHUNK_SIZE) {
    for (let dx = -REVEAL_REACH; dx <= REVEAL_REACH; dx += CHUNK_SIZE) {
      const { key, cells } = atlas.chunkAt({ x: x + dx, y: y + dy, level });
      if (cells.some(Boolean)) seen[key] = new Array<number>(CHUNK_SIZE).fill(2 ** CHUNK_SIZE - 1);
    }
  }
  return { seen, stale: {} };
}

/** One memory laid out on one survey's tiles. It follows the run, so that it is seldom laid out anew. */
const laidOut: { seen?: Memory["seen"]; corner?: Point; readonly tiles: Uint8Array } = {
  tiles: new Uint8Array(SURVEY_AREA),
};

function layOut(seen: Memory["seen"], survey: Survey): Uint8Array {
  const { corner, tiles } = laidOut;
  if (laidOut.seen === seen && corner && sameTile(corner, survey.corner)) return tiles;
  tiles.fill(0);
  const across = SURVEY_SIZE >> CHUNK_SHIFT;
  for (const [number, { key }] of survey.chunks.entries()) {
    const first = (Math.floor(number / across) * SURVEY_SIZE + (number % across)) * CHUNK_SIZE;
    seen[key]?.slice(0, CHUNK_SIZE).forEach((row, y) => {
      for (let x = 0; x < CHUNK_SIZE; x++) tiles[first + y * SURVEY_SIZE + x] = (row >> x) & 1;
    });
  }
  Object.assign(laidOut, { seen, corner: survey.corner });
  return tiles;
}

function withSeenTiles(before: Memory["seen"], vision: Vision): Memory["seen"] {
  const { survey } = vision;
  const tiles = layOut(before, survey);
  const fresh = vision.seenBeyond(tiles);
  if (fresh.length === 0) return before;

  const copies: number[][] = [];
  for (const index of fresh) {
    const x = index % SURVEY_SIZE;
    const y = Math.floor(index / SURVEY_SIZE);
    const chunk = (y >> CHUNK_SHIFT) * (SURVEY_SIZE >> CHUNK_SHIFT) + (x >> CHUNK_SHIFT);
    const rows = (copies[chunk] ??= [...(before[survey.chunks[chunk]?.key ?? ""] ?? NO_ROWS)]);
    rows[y & IN_CHUNK] = (rows[y & IN_CHUNK] ?? 0) | (1 << (x & IN_CHUNK));
    tiles[index] = 1;
  }
  const seen: Record<string, readonly number[]> = Object.assign({}, before);
  survey.chunks.forEach(({ key }, chunk) => {
    if (copies[chunk]) seen[key] = copies[chunk];
  });
  return (laidOut.seen = seen);
}

/** The map must not give away a door that was opened, or a fire that was lit, out of sight. */
function withStaleTiles(
  atlas: Atlas,
  vision: Vision,
  events: readonly GameEvent[],
): Memory["stale"] {
  const { memory } = vision.state;
  const before = Object.entries(memory.stale);
  const kept = before.filter(([, { at }]) => !vision.partySees(at));
  let stale = kept.length === before.length ? memory.stale : Object.fromEntries(kept);
  for (const event of events) {
    if (event.type !== "cell" || vision.partySees(event.at)) continue;
    const key = tileKey(event.at);
    if (stale[key] || !wasSeen(atlas, memory, event.at)) continue;
    // Nobody needs to look to know that fire and smoke do not last.
    const { surface } = event.was;
    if (surface === "burning" || surface === "smoke") continue;
    stale = { ...stale, [key]: { at: event.at, cell: event.was } };
  }
  return stale;
}
