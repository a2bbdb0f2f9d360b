import type { Actor, Intent } from "../actor";
import { DIRECTIONS, distance, type Point, ring } from "../geometry";
import { SLIPPERY } from "../world/grid";
import { firstStepsTo, landingOf, stepIn } from "./footwork";
import { isClearShot } from "./line-of-fire";
import { tryOut } from "./options";
import { PERIL, perilOn } from "./peril";
import type { Deliberation } from "./planner";

/** By the end of a longer series of slides, the foe would be somewhere else. */
const MOST_SLIDES = 4;

export function isAtIce({ actor, planner }: Deliberation): boolean {
  return ring(actor.at, 1).some((tile) => planner.vision.survey.has(tile, SLIPPERY));
}

/**
 * Walking distances mean nothing on ice, so an ally plans its slides. It stays where it can strike,
 * or else sets out for such a place, or else gets what nearer it can without losing sight of a foe.
 */
export function overIce(thought: Deliberation, prey: readonly Actor[]): Intent | null {
  const { actor, board, kind, planner } = thought;
  const reach = kind.keepAway > 1 ? kind.attackDistance : 1;
  const canStrikeFrom = (at: Point): boolean =>
    prey.some((foe) => distance(at, foe.at) <= reach && isClearShot(board, actor, at, foe.at));
  if (canStrikeFrom(actor.at)) return null;

  const seesPreyFrom = (at: Point): boolean =>
    prey.some((foe) => planner.vision.sees({ ...actor, at }, foe.at));
  const awayFrom = (at: Point): number => Math.min(...prey.map((foe) => distance(at, foe.at)));
  const planned = firstStepsTo(thought, canStrikeFrom, MOST_SLIDES, seesPreyFrom);
  const nearer = DIRECTIONS.filter((direction) => {
    const at = landingOf(thought, actor.at, direction);
    return at && awayFrom(at) < awayFrom(actor.at) && seesPreyFrom(at);
  });
  const isSafe = (step: Intent): boolean => {
    const trial = tryOut(board, actor, step);
    return trial?.actor(actor.id) !== undefined && perilOn(thought, trial) < PERIL.downing;
  };
  return (planned.length > 0 ? planned : nearer).map(stepIn).find(isSafe) ?? null;
}
