import type { Content } from "../../shared/content/content";
import type { Prop } from "../../shared/content/prop";
import type { Point } from "../../shared/sim/geometry";
import { type GameState, heroOf } from "../../shared/sim/state";
import { type Atlas, atlasOf } from "../../shared/sim/world/atlas";
import { type Cell, propKindOf } from "../../shared/sim/world/cell";
import { CHUNK_AREA, CHUNK_SIZE, tileOfChunk } from "../../shared/sim/world/chunk";
import { rememberedCell } from "../../shared/sim/world/memory";
import { Colour } from "../../shared/text/colour";
import type { Text } from "../../shared/text/text";
import { spriteOf } from "../map/portrayal";

/** What has been explored of one level, ready to draw small. */
export interface Chart {
  readonly tiles: readonly {
    readonly at: Point;
    readonly colour: Colour;
    readonly solid: boolean;
  }[];
  /** Later ones are drawn over earlier ones. */
  readonly markers: readonly { readonly at: Point; readonly sprite: string }[];
  /** The middle of what has been explored of each region, the largest first. */
  readonly regions: readonly { readonly at: Point; readonly name: Text }[];
}

/** So few tiles, seen over a border, do not make a region explored. */
const GLIMPSE = 40;

function cornersOf({ memory }: GameState): Point[] {
  return Object.keys(memory.seen).map((key) => {
    const [column = 0, row = 0, level = 0] = key.split(",").map(Number);
    return { x: column * CHUNK_SIZE, y: row * CHUNK_SIZE, level };
  });
}

/** Highest first. */
export function exploredLevels(state: GameState): number[] {
  return [...new Set(cornersOf(state).map(({ level }) => level))].sort((a, b) => b - a);
}

export function chartOf(content: Content, state: GameState, level: number): Chart {
  const atlas = atlasOf(content, state);
  const known = cornersOf(state)
    .filter((corner) => corner.level === level)
    .flatMap((corner) =>
      Array.from({ length: CHUNK_AREA }, (_, index) => tileOfChunk({ corner }, index)),
    )
    .flatMap((at) => {
      const cell = rememberedCell(atlas, state, at);
      return cell?.terrain ? { at, cell } : [];
    });
  const terrains = Object.values(content.terrains);
  const grounds = new Set(terrains.flatMap(({ kind, sprite }) => (kind === "floor" ? sprite : [])));
  const colours = new Map(
    Object.entries(content.terrains).map(([id, { sprite, kind }]) => {
      // A wall that is drawn as the ground lies under a building.
      if (kind === "wall" && grounds.has(sprite)) return [id, Colour.darkRed];
      const colour = mainColour(content, sprite);
      // A snowy wood would outshine the ways through it, and be taken for open ground.
      return [id, kind === "wall" && colour === Colour.white ? Colour.darkGreen : colour];
    }),
  );
  const hero = heroOf(state);
  const markers = [
    ...known.map(({ at, cell }) => ({ at, sprite: markerOf(content, cell) })),
    ...Object.values(state.piles).map(({ at, warden }) => ({
      at,
      sprite: warden === null ? "item-sack" : "fallen-pack",
    })),
    ...(hero ? [{ at: hero.at, sprite: spriteOf(content, hero) }] : []),
  ];
  return {
    tiles: known.map(({ at, cell }) => ({
      at,
      colour:
        cell.surface === "frozen" ? Colour.sky : (colours.get(cell.terrain) ?? Colour.darkGrey),
      solid: content.terrains[cell.terrain]?.kind !== "floor" || cell.surface === "frozen",
    })),
    markers: markers.filter(({ at, sprite }) => sprite !== "" && at.level === level),
    regions: regionsOf(
      content,
      atlas,
      known.map(({ at }) => at),
    ),
  };
}

function regionsOf(content: Content, atlas: Atlas, known: readonly Point[]): Chart["regions"] {
  // Regions that share a name, such as a wood and its eaves, are one place to the player.
  const byName = new Map<string, { name: Text; tiles: Point[] }>();
  for (const at of known) {
    const name = content.regions[atlas.regionIdAt(at) ?? ""]?.name;
    if (!name) continue;
    const region = byName.get(name.en) ?? { name, tiles: [] };
    byName.set(name.en, region);
    region.tiles.push(at);
  }
  return [...byName.values()]
    .filter(({ tiles }) => tiles.length > Math.min(GLIMPSE, known.length / 10))
    .sort((a, b) => b.tiles.length - a.tiles.length)
    .map(({ name, tiles }) => {
      const mean = (axis: keyof Point): number =>
        tiles.reduce((sum, at) => sum + at[axis], 0) / tiles.length;
      return { name, at: { x: mean("x"), y: mean("y"), level: mean("level") } };
    });
}

/** The commonest colour of a sprite that is not black. */
function mainColour(content: Content, sprite: string): Colour {
  const pixels = [...(content.sprites[sprite]?.frames[0] ?? "")].filter(
    (pixel) => !".0".includes(pixel),
  );
  const count = (colour: string): number => pixels.filter((pixel) => pixel === colour).length;
  const [commonest = "1"] = [...new Set(pixels)].sort((a, b) => count(b) - count(a));
  return parseInt(commonest, 16);
}

function markerOf(content: Content, cell: Cell): string {
  const climb = content.terrains[cell.terrain]?.climb ?? 0;
  const prop = propKindOf(content, cell);
  if (climb !== 0) return climb > 0 ? "icon-up" : "icon-down";
  if (offers(prop, "rest")) return "icon-campfire";
  if (offers(prop, "shop")) return "icon-gold";
  return offers(prop, "item") || offers(prop, "recruit") || offers(prop, "victory")
    ? "mark-question"
    : "";
}

function offers(prop: Prop | undefined, token: string): boolean {
  return (
    prop?.hooks.some((hook) => hook.on === "use" && hook.do.some(({ type }) => type === token)) ??
    false
  );
}
