import type { Content } from "../../content/content";
import type { Region } from "../../content/region";
import type { Point } from "../geometry";
import type { Counts, GameState } from "../state";
import { type Chunk, CHUNK_SHIFT, chunkKey, cornerOfChunk, indexInChunk } from "./chunk";
import { isPresent, type PlacedLayer, placeLayers } from "./layers";
import { paintChunk, reaches } from "./paint-chunk";

interface NumberedChunk {
  readonly number: number;
  readonly chunk: Chunk;
}

/** The authored map for one setting of the switches. A chunk is painted when it is first needed. */
export class Atlas {
  private readonly chunks = new Map<number, NumberedChunk>();
  /** Tiles are mostly asked about beside the last one. */
  private last: NumberedChunk | undefined;
  private readonly layerIds: ReadonlySet<string>;
  private readonly hasPlacement = new Map<string, boolean>();

  /** Atlases of one map share what is `painted`, since a switch leaves most chunks as they were. */
  constructor(
    readonly layers: readonly PlacedLayer[],
    private readonly painted = new Map<string, Chunk>(),
  ) {
    this.layerIds = new Set(layers.map(({ id }) => id));
  }

  chunkAt(at: Point): Chunk {
    // Eleven bits to each axis cover the map's reach, and keep the key a small integer.
    const column = (at.x >> CHUNK_SHIFT) & 0x7ff;
    const row = (at.y >> CHUNK_SHIFT) & 0x7ff;
    const number = ((at.level & 0x3f) << 22) | (row << 11) | column;
    if (this.last?.number === number) return this.last.chunk;
    this.last = this.chunks.get(number);
    if (!this.last) {
      this.last = { number, chunk: this.paint(cornerOfChunk(at)) };
      this.chunks.set(number, this.last);
    }
    return this.last.chunk;
  }

  regionIdAt(at: Point): string | undefined {
    return this.chunkAt(at).regions[indexInChunk(at)];
  }

  roofAt(at: Point): PlacedLayer | undefined {
    return this.chunkAt(at).roofs[indexInChunk(at)];
  }

  hasLayerOf(placement: string): boolean {
    let has = this.hasPlacement.get(placement);
    if (has === undefined) {
      has = this.layerIds.has(placement.slice(0, placement.indexOf("@")));
      this.hasPlacement.set(placement, has);
    }
    return has;
  }

  private paint(corner: Point): Chunk {
    const layers = this.layers.filter((layer) => reaches(layer, corner));
    const key = [chunkKey(corner), ...layers.map(({ id }) => id)].join();
    const chunk = this.painted.get(key) ?? paintChunk(layers, corner);
    this.painted.set(key, chunk);
    return chunk;
  }
}

/** One map's atlases. These caches only spare work: nothing that they hold can change a result. */
interface Shelf {
  readonly layers: readonly PlacedLayer[];
  readonly painted: Map<string, Chunk>;
  readonly byLayers: Map<string, Atlas>;
  readonly bySwitches: WeakMap<Counts, Atlas>;
}

const shelves = new WeakMap<Content, Map<string | null, Shelf>>();

export function atlasOf(content: Content, state: Pick<GameState, "map" | "switches">): Atlas {
  const shelf = shelfOf(content, state.map);
  let atlas = shelf.bySwitches.get(state.switches);
  if (!atlas) {
    const present = shelf.layers.filter((layer) => isPresent(layer, state.switches));
    const key = present.flatMap(({ id, when }) => (when.length > 0 ? id : [])).join();
    atlas = shelf.byLayers.get(key) ?? new Atlas(present, shelf.painted);
    shelf.byLayers.set(key, atlas);
    shelf.bySwitches.set(state.switches, atlas);
  }
  return atlas;
}

function shelfOf(content: Content, map: string | null): Shelf {
  let maps = shelves.get(content);
  if (!maps) shelves.set(content, (maps = new Map<string | null, Shelf>()));
  let shelf = maps.get(map);
  if (!shelf) {
    const layers = map === null ? [] : placeLayers(content, map);
    shelf = { layers, painted: new Map(), byLayers: new Map(), bySwitches: new WeakMap() };
    maps.set(map, shelf);
  }
  return shelf;
}

export function regionAt(content: Content, state: GameState, at: Point): Region | undefined {
  return content.regions[atlasOf(content, state).regionIdAt(at) ?? ""];
}
