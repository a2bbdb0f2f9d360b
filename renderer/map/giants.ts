import type { Content } from "../../shared/content/content";
import { isEngine } from "../../shared/content/prop";
import type { Actor } from "../../shared/sim/actor";
import { type Point, shifted } from "../../shared/sim/geometry";
import { propKindOf } from "../../shared/sim/world/cell";
import type { Stroke } from "../raster/sprites";
import { HALF_TILE, TILE } from "./camera";
import { overhangOf, spriteOf } from "./portrayal";
import { scatter, strokeOn } from "./scenery";
import type { TileKnowledge } from "./tile-knowledge";

export function isGiant(content: Content, actor: Actor): boolean {
  return overhangOf(content, actor) > HALF_TILE;
}

/** The usable props that a giant overlaps, which are drawn again over it. */
export function unveiledBy(knowledge: TileKnowledge, giant: Actor): Stroke[] {
  const { content } = knowledge.vision;
  const overhang = overhangOf(content, giant);
  const width = content.sprites[spriteOf(content, giant)]?.width ?? TILE;
  const aside = Math.ceil((width - TILE) / 2 / TILE);
  const unveiled: Stroke[] = [];
  // The row in front is included, since a tall prop there reaches up into the giant's tile.
  for (let dy = -Math.ceil(overhang / TILE); dy <= 1; dy++) {
    for (let dx = -aside; dx <= aside; dx++) {
      const at = shifted(giant.at, { dx, dy });
      const stroke = dx === 0 && dy < 0 ? engineOn(knowledge, at) : usableOn(knowledge, at);
      if (stroke) unveiled.push(stroke);
    }
  }
  return unveiled;
}

/** Only a pump or the like is worth hiding a giant's face for. */
function engineOn(knowledge: TileKnowledge, at: Point): Stroke | undefined {
  const cell = knowledge.at(at)?.cell;
  const prop = cell && propKindOf(knowledge.vision.content, cell);
  return prop && isEngine(prop) ? usableOn(knowledge, at) : undefined;
}

function usableOn(knowledge: TileKnowledge, at: Point): Stroke | undefined {
  const { content } = knowledge.vision;
  const tile = knowledge.at(at);
  const prop = tile && tile.brightness > 0 ? propKindOf(content, tile.cell) : undefined;
  const isUsable = prop?.blocks && prop.hooks.some(({ on }) => on === "use");
  return isUsable ? strokeOn(content, at, prop.sprite, scatter(at)) : undefined;
}
