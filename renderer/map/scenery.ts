import type { Content } from "../../shared/content/content";
import { DIRECTIONS, neighbour, type Offset, type Point, shifted } from "../../shared/sim/geometry";
import type { GameState } from "../../shared/sim/state";
import { cellAt, groundOf, propKindOf } from "../../shared/sim/world/cell";
import { indexInChunk } from "../../shared/sim/world/chunk";
import type { Stroke } from "../raster/sprites";
import { TILE } from "./camera";
import type { KnownTile, TileKnowledge } from "./tile-knowledge";

export interface TileLight {
  readonly x: number;
  readonly y: number;
  readonly brightness: number;
  /** Whether it is open floor. */
  readonly flat: boolean;
}

/** Everything of the map that is not an actor, in the map's own pixels, listed once for a state. */
export interface Scenery {
  readonly ground: Stroke[];
  readonly props: Stroke[];
  readonly lights: TileLight[];
  /** Fire and smoke, which no darkness dims. */
  readonly flames: Stroke[];
}

/** Says what is on each tile: as the player knows it, or as it was authored. */
export interface TileSource extends Pick<TileKnowledge, "atlas" | "at" | "terrainAt"> {
  readonly vision: { content: Content; state: Pick<GameState, "map" | "changes"> };
}

const CORNERS = [
  { dx: 1, dy: -1 },
  { dx: 1, dy: 1 },
  { dx: -1, dy: 1 },
  { dx: -1, dy: -1 },
];
const SOUTH = DIRECTIONS.indexOf("s");
/** Where a rim's frames for its corners begin. It may have none for the outer ones. */
const INNER_CORNERS = 4;
const OUTER_CORNERS = 8;
/** How many tiles outside the window a big prop may stand and still be drawn. */
const OVERHANG = 4;

/** Whether the tile at this offset joins on to the one that is being drawn. */
type Joins = (dx: number, dy: number) => boolean;

export function sceneryOf(
  knowledge: TileSource,
  corner: Point,
  columns: number,
  rows: number,
): Scenery {
  const { content, state } = knowledge.vision;
  const scenery: Scenery = { ground: [], props: [], lights: [], flames: [] };
  const terrains = new TerrainWindow(knowledge, corner, columns, rows);
  for (let dy = 0; dy < rows; dy++) {
    for (let dx = 0; dx < columns; dx++) {
      const at = { x: corner.x + dx, y: corner.y + dy, level: corner.level };
      const tile = knowledge.at(at);
      if (!tile) continue;
      // A scenario's board has no terrain round it, but is drawn walled in.
      const id = tile.cell.terrain || (state.map === null ? "wall" : "");
      if (!addTerrain(scenery.ground, content, terrains, at, id)) continue;
      // The shading of land that is only charted must not give away what stands on it.
      const shown = tile.bare && tile.cell.prop ? { ...tile.cell, prop: null } : tile.cell;
      const flat = groundOf(content, shown) === "floor";
      scenery.lights.push({ x: at.x * TILE, y: at.y * TILE, brightness: tile.brightness, flat });
      if (!tile.bare) addContents(scenery, knowledge, at, tile);
    }
  }
  return scenery;
}

/** Remembers the terrain in and round a window, since each tile is asked about by eight others. */
class TerrainWindow {
  private readonly ids: (string | undefined)[];

  constructor(
    private readonly knowledge: TileSource,
    private readonly corner: Point,
    private readonly columns: number,
    rows: number,
  ) {
    this.ids = new Array<string | undefined>((columns + 2) * (rows + 2));
  }

  at(x: number, y: number): string {
    const { corner, columns } = this;
    const index = (y - corner.y + 1) * (columns + 2) + x - corner.x + 1;
    return (this.ids[index] ??= this.knowledge.terrainAt({ x, y, level: corner.level }));
  }
}

/** Adds the props that stand beside or below a window of tiles, but are big enough to reach into it. */
export function addOverhangs(
  scenery: Scenery,
  knowledge: TileSource,
  corner: Point,
  columns: number,
  rows: number,
): void {
  const { content, state } = knowledge.vision;
  const before = scenery.props.length;
  for (let dy = 0; dy < rows + OVERHANG; dy++) {
    for (let dx = -OVERHANG; dx < columns + OVERHANG; dx++) {
      if (dy < rows && dx === 0) dx = columns;
      const at = shifted(corner, { dx, dy });
      const prop = propKindOf(content, cellAt(knowledge.atlas, state.changes, at));
      const sprite = prop && content.sprites[prop.sprite];
      if (!sprite || Math.max(sprite.width, sprite.height) <= 2 * TILE) continue;
      if (knowledge.at(at)?.bare === false)
        scenery.props.push(strokeOn(content, at, prop.sprite, scatter(at)));
    }
  }
  // Nearer things are drawn over farther ones.
  const footOf = ({ sprite, y }: Stroke): number => y + (content.sprites[sprite]?.height ?? TILE);
  if (scenery.props.length > before) scenery.props.sort((a, b) => footOf(a) - footOf(b));
}

function addTerrain(
  strokes: Stroke[],
  content: Content,
  terrains: TerrainWindow,
  at: Point,
  id: string,
): boolean {
  const terrain = content.terrains[id];
  if (!terrain) return false;
  const joins: Joins = (dx, dy) => {
    const beside = terrains.at(at.x + dx, at.y + dy);
    return (
      beside === id || (beside === "" && terrain.kind === "wall") || terrain.joins.includes(beside)
    );
  };
  const face = terrain.face !== undefined && !joins(0, 1) ? terrain.face : undefined;
  const sprite = face ?? terrain.sprite;
  const inStep = !terrain.staggered && content.sprites[sprite]?.pace !== undefined;
  strokes.push(strokeOn(content, at, sprite, inStep ? 0 : scatter(at)));
  if (terrain.rim) addRim(strokes, content, at, terrain.rim, joins, face !== undefined);
  return true;
}

function addRim(
  strokes: Stroke[],
  content: Content,
  at: Point,
  rim: string,
  joins: Joins,
  isFace = false,
): void {
  const joined = [joins(0, -1), joins(1, 0), joins(0, 1), joins(-1, 0)];
  for (let side = 0; side < 4; side++) {
    if (!joined[side] && !(isFace && side === SOUTH))
      strokes.push(strokeOn(content, at, rim, side));
  }
  if (isFace) return;
  for (let side = 0; side < 4; side++) {
    if (joined[side] !== joined[(side + 1) % 4]) continue;
    const { dx, dy } = CORNERS[side] as Offset;
    if (joined[side]) {
      if (!joins(dx, dy)) strokes.push(strokeOn(content, at, rim, INNER_CORNERS + side));
    } else if ((content.sprites[rim]?.frames.length ?? 0) >= OUTER_CORNERS + 4) {
      strokes.push(strokeOn(content, at, rim, OUTER_CORNERS + side));
    }
  }
}

function addContents(scenery: Scenery, knowledge: TileSource, at: Point, tile: KnownTile): void {
  const { content, state } = knowledge.vision;
  const cellOn = (other: Point): KnownTile["cell"] => cellAt(knowledge.atlas, state.changes, other);
  const { surface } = tile.cell;
  const dressing = knowledge.atlas.chunkAt(at).dressing[indexInChunk(at)];
  if (dressing) scenery.ground.push(strokeOn(content, at, dressing, scatter(at)));

  if (surface === "burning" || surface === "smoke") {
    const strokes = tile.brightness > 0 ? scenery.flames : scenery.ground;
    strokes.push(strokeOn(content, at, `surface-${surface}`, scatter(at)));
  } else if (surface) {
    scenery.ground.push(strokeOn(content, at, `surface-${surface}`, scatter(at)));
    const joins: Joins = (dx, dy) => cellOn(shifted(at, { dx, dy })).surface === surface;
    addRim(scenery.ground, content, at, `surface-${surface}-rim`, joins);
  }

  const prop = propKindOf(content, tile.cell);
  if (!prop) return;
  const isWall = (other: Point): boolean => groundOf(content, cellOn(other)) === "wall";
  const sideOn = prop.sideSprite && isWall(neighbour(at, "n")) && isWall(neighbour(at, "s"));
  const sprite = (sideOn ? prop.sideSprite : undefined) ?? prop.sprite;
  scenery.props.push(strokeOn(content, at, sprite, scatter(at)));
}

/** A sprite stands on the middle of its tile's bottom edge, whatever its size. */
export function strokeOn(content: Content, at: Point, sprite: string, pose: number): Stroke {
  const { width, height } = content.sprites[sprite] ?? { width: TILE, height: TILE };
  return { sprite, x: at.x * TILE + ((TILE - width) >> 1), y: (at.y + 1) * TILE - height, pose };
}

/** A number that looks random but is always the same for a tile, to pick among variants. */
export function scatter({ x, y }: Point): number {
  const mixed = Math.imul(Math.imul(x, 0x9e3779b1) ^ Math.imul(y + 77, 0x85ebca6b), 0x2c1b3c6d);
  return mixed >>> 20;
}
