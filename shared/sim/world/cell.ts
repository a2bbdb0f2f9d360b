import type { Content } from "../../content/content";
import type { Prop } from "../../content/prop";
import type { Surface } from "../../content/surface";
import type { Point } from "../geometry";
import { withEntry, without } from "../state";
import type { Atlas } from "./atlas";
import { type Chunk, indexInChunk } from "./chunk";

export interface PlacedProp {
  readonly kind: string;
  readonly item?: string | undefined;
  readonly switch?: string | undefined;
  /** The damage that it has taken. */
  readonly wear?: number | undefined;
}

/** One tile of the map. */
export interface Cell {
  readonly terrain: string;
  readonly surface: Surface | null;
  readonly prop: PlacedProp | null;
}

export type CellChange = Partial<Cell>;
export type ChunkChanges = Readonly<Record<number, CellChange>>;

/** How the map differs from what was authored: by chunk, and then by index in the chunk. */
export type Changes = Readonly<Record<string, ChunkChanges>>;

/** Where nothing was authored. No pack can define this terrain, so it counts as wall. */
export const VOID: Cell = { terrain: "", surface: null, prop: null };

/** Tiles are mostly asked about beside the last one, and finding a chunk by its key is slow. */
const last: { changes?: Changes; chunk?: Chunk; inChunk?: ChunkChanges | undefined } = {};

export function cellAt(atlas: Atlas, changes: Changes, at: Point): Cell {
  const chunk = atlas.chunkAt(at);
  const index = indexInChunk(at);
  if (last.chunk !== chunk || last.changes !== changes) {
    last.chunk = chunk;
    last.changes = changes;
    last.inChunk = changes[chunk.key];
  }
  return changed(chunk.cells[index] ?? VOID, last.inChunk?.[index]);
}

export function changed(cell: Cell, change: CellChange | undefined): Cell {
  if (!change) return cell;
  const { terrain = cell.terrain, surface = cell.surface, prop = cell.prop } = change;
  return { terrain, surface, prop };
}

/** A tile that is back to how it was authored is forgotten, so that changes do not pile up. */
export function withChange(atlas: Atlas, changes: Changes, at: Point, change: CellChange): Changes {
  const { key, cells } = atlas.chunkAt(at);
  const index = indexInChunk(at);
  const authored = cells[index] ?? VOID;
  const { terrain, surface, prop } = { ...changes[key]?.[index], ...change };
  const difference: CellChange = {
    ...(terrain !== undefined && terrain !== authored.terrain && { terrain }),
    ...(surface !== undefined && surface !== authored.surface && { surface }),
    ...(prop !== undefined && !sameProp(prop, authored.prop) && { prop }),
  };
  if (Object.keys(difference).length > 0) {
    return withEntry(changes, key, { ...changes[key], [index]: difference });
  }
  const rest = without(changes[key] ?? {}, index);
  return Object.keys(rest).length > 0 ? { ...changes, [key]: rest } : without(changes, key);
}

function sameProp(a: PlacedProp | null, b: PlacedProp | null): boolean {
  if (!a || !b) return a === b;
  return a.kind === b.kind && a.item === b.item && a.switch === b.switch && a.wear === b.wear;
}

export function propKindOf(content: Content, cell: Cell): Prop | undefined {
  return cell.prop ? content.props[cell.prop.kind] : undefined;
}

/** What a traveller meets on this tile, actors aside. */
export function groundOf(content: Content, cell: Cell): "floor" | "wall" | "chasm" | "prop" {
  const kind = content.terrains[cell.terrain]?.kind ?? "wall";
  return kind !== "wall" && propKindOf(content, cell)?.blocks ? "prop" : kind;
}

export function isOpaque(content: Content, cell: Cell): boolean {
  const terrain = content.terrains[cell.terrain];
  if (!terrain || (terrain.opaque ?? terrain.kind === "wall")) return true;
  return cell.surface === "smoke" || propKindOf(content, cell)?.opaque === true;
}

export function holdsSurface(content: Content, cell: Cell): boolean {
  const terrain = content.terrains[cell.terrain];
  return terrain?.kind === "floor" && terrain.climb === 0 && !propKindOf(content, cell)?.doorway;
}
