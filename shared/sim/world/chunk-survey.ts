import type { Content } from "../../content/content";
import { neighbour, type Point } from "../geometry";
import type { GameState } from "../state";
import {
  type Cell,
  changed,
  type ChunkChanges,
  groundOf,
  isOpaque,
  propKindOf,
  VOID,
} from "./cell";
import { type Chunk, CHUNK_AREA, tileOfChunk } from "./chunk";
import { DOOR, HARMFUL, OPAQUE, SLIPPERY, SOLID, STAIRS } from "./grid";

const FIRE_LIGHT = 3;

export interface Lamp {
  readonly at: Point;
  readonly radius: number;
}

/** One chunk's part of a survey, with four tiles to a word. */
export interface ChunkSurvey {
  readonly flagWords: Uint32Array;
  readonly ambientWords: Uint32Array;
  readonly lamps: readonly Lamp[];
}

interface Kept {
  readonly changes: ChunkChanges | undefined;
  readonly ambient: number;
  readonly lampsByTile: ReadonlyMap<number, Lamp>;
  readonly survey: ChunkSurvey;
}

const kept = new WeakMap<Chunk, Kept>();

const EVERY_TILE = Array.from({ length: CHUNK_AREA }, (_, index) => index);

/**
 * Only the tiles that have changed since the chunk's last survey are looked at again. If that makes
 * no difference, as when a floor gets wet, the answer is the very same.
 */
export function surveyChunk(content: Content, state: GameState, chunk: Chunk): ChunkSurvey {
  const changes = state.changes[chunk.key];
  const known = kept.get(chunk);
  const last = known?.ambient === state.ambient ? known : undefined;
  if (last && last.changes === changes) return last.survey;

  const flagWords = last?.survey.flagWords.slice() ?? new Uint32Array(CHUNK_AREA / 4);
  const flags = new Uint8Array(flagWords.buffer);
  const lampsByTile = new Map(last?.lampsByTile);
  let differs = false;
  for (const index of last ? tilesChanged(last.changes, changes) : EVERY_TILE) {
    const cell = changed(chunk.cells[index] ?? VOID, changes?.[index]);
    const now = flagsOf(content, cell);
    const lamp = (cell.prop ?? cell.surface) && lampOn(content, cell, tileOfChunk(chunk, index));
    differs ||= now !== flags[index] || Boolean(lamp) || lampsByTile.has(index);
    flags[index] = now;
    if (lamp) lampsByTile.set(index, lamp);
    else lampsByTile.delete(index);
  }
  const ambientWords = last?.survey.ambientWords ?? ambientOf(content, state, chunk);
  const survey =
    last && !differs ? last.survey : { flagWords, ambientWords, lamps: [...lampsByTile.values()] };
  kept.set(chunk, { changes, ambient: state.ambient, lampsByTile, survey });
  return survey;
}

function tilesChanged(before: ChunkChanges = {}, after: ChunkChanges = {}): number[] {
  return EVERY_TILE.filter((index) => before[index] !== after[index]);
}

function ambientOf(content: Content, state: GameState, chunk: Chunk): Uint32Array {
  const ambient = new Uint8Array(CHUNK_AREA).fill(state.ambient);
  chunk.regions.forEach((region, index) => {
    if (region) ambient[index] = content.regions[region]?.ambient ?? state.ambient;
  });
  return new Uint32Array(ambient.buffer);
}

export function flagsOf(content: Content, cell: Cell): number {
  const prop = propKindOf(content, cell);
  const ground = groundOf(content, cell);
  let flags = isOpaque(content, cell) ? OPAQUE : 0;
  if (ground === "prop" && prop?.opensForAnyone) flags |= DOOR;
  else if (ground !== "floor") flags |= SOLID;
  if (cell.surface === "burning" || prop?.harmful) flags |= HARMFUL;
  if (cell.surface === "frozen") flags |= SLIPPERY;
  if (content.terrains[cell.terrain]?.climb) flags |= STAIRS;
  return flags;
}

function lampOn(content: Content, cell: Cell, at: Point): Lamp | undefined {
  const fire = cell.surface === "burning" ? FIRE_LIGHT : 0;
  const radius = Math.max(fire, propKindOf(content, cell)?.light ?? 0);
  if (radius === 0) return undefined;
  // A light on a wall hangs on its south face, and must not shine through to the north.
  return { at: groundOf(content, cell) === "wall" ? neighbour(at, "s") : at, radius };
}
