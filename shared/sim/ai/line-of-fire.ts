import { isEngine } from "../../content/prop";
import { type Actor, intend } from "../actor";
import { DIRECTIONS, directionTo, distance, neighbour, type Point, sameTile } from "../geometry";
import { requestsOf } from "../rules/aim";
import type { Turn } from "../turn";
import { groundOf, propKindOf } from "../world/cell";
import { threatsIn, tryOut } from "./options";
import type { Deliberation } from "./planner";

/** For an ally, the tiles between the hero and each foe that the hero could shoot. */
export function herosLinesOfFire({ actor, board, known }: Deliberation): Point[] {
  if (actor.side !== "ally" || known.length === 0) return [];
  const hero = board.everyone.find(({ side }) => side === "hero");
  if (!hero || !shootsStraight(board, hero)) return [];
  return known.flatMap((foe) => lineBetween(board, hero.at, foe.at));
}

/** The tiles that a ballista or the like would strike, if the hero stands ready to use it. */
export function herosEngineLanes(board: Turn): Point[] {
  const hero = board.everyone.find(({ side }) => side === "hero");
  if (!hero) return [];
  return DIRECTIONS.flatMap((direction) => {
    const prop = propKindOf(board.content, board.cellAt(neighbour(hero.at, direction)));
    const trial = prop && isEngine(prop) && tryOut(board, hero, intend({ type: "use", direction }));
    return trial ? threatsIn(trial) : [];
  });
}

/** Whether nothing would be in the way of a straight shot, were the shooter to stand on `from`. */
export function isClearShot(board: Turn, shooter: Actor, from: Point, to: Point): boolean {
  if (distance(from, to) === 1) return true;
  const line = lineBetween(board, from, to);
  return line.length > 0 && line.every((at) => sameTile(at, shooter.at) || !board.isOccupied(at));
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
