import type { Actor } from "../actor";
import { directionTo, distance, neighbour, type Point } from "../geometry";
import { requestsOf } from "../rules/aim";
import type { Turn } from "../turn";
import { groundOf } from "../world/cell";
import type { Deliberation } from "./planner";

/** For an ally, the tiles between the hero and each foe that the hero could shoot. */
export function herosLinesOfFire({ actor, board, known }: Deliberation): Point[] {
  if (actor.side !== "ally" || known.length === 0) return [];
  const hero = board.everyone.find(({ side }) => side === "hero");
  if (!hero || !shootsStraight(board, hero)) return [];
  return known.flatMap((foe) => lineBetween(board, hero.at, foe.at));
}

/** Stamina and cooldowns are left out of account, since they are back in a turn or two. */
function shootsStraight({ content }: Turn, hero: Actor): boolean {
  return hero.abilities.some((id) => {
    const ability = content.abilities[id];
    if (!ability?.tokens.some(({ type }) => type === "projectile")) return false;
    const isAffordable =
      ability.cost.mana <= hero.mana && ability.cost.adrenaline <= hero.adrenaline;
    return isAffordable && requestsOf(ability).some(({ type }) => type === "pick-direction");
  });
}

/** Empty unless the two share a row or a column, with no wall or prop between. */
function lineBetween(board: Turn, from: Point, to: Point): Point[] {
  const direction = directionTo(from, to);
  if (!direction || from.level !== to.level || (from.x !== to.x && from.y !== to.y)) return [];
  const line: Point[] = [];
  for (let at = neighbour(from, direction); distance(at, to) > 0; at = neighbour(at, direction)) {
    const ground = groundOf(board.content, board.cellAt(at));
    if (ground === "wall" || ground === "prop") return [];
    line.push(at);
  }
  return line;
}
