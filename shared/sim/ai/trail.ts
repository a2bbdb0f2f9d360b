import type { Actor, Intent } from "../actor";
import { directionTo, distance, type Point, sameTile } from "../geometry";
import type { Turn } from "../turn";
import { HARMFUL, SLIPPERY, SOLID } from "../world/grid";
import { stepIn } from "./footwork";
import type { Deliberation } from "./planner";
import { bestPosition } from "./position";

/** With no foe this near to the hero, any way is as good as the hero's. */
const WARY_DISTANCE = 12;
/** More than a companion can lag by before it jumps to the hero's side. */
const LONGEST_TRAIL = 16;

/** Among foes that are not fighting, each companion's `route` is the hero's steps that it has yet to take. */
export function keepTrails(turn: Turn): void {
  const hero = turn.everyone.find(({ side }) => side === "hero");
  if (!hero) return;
  const isWary =
    turn.state.mode !== "battle" &&
    turn.everyone.some(({ side, at }) => side === "foe" && distance(at, hero.at) <= WARY_DISTANCE);
  for (const { id, side, career, at, mind } of turn.everyone) {
    if (side !== "ally" || !career || (!isWary && mind.route.length === 0)) continue;
    const companion = turn.actor(id);
    const route = isWary ? ahead(extended(mind.route, hero.at), at) : [];
    if (companion) companion.mind = { ...mind, route };
  }
}

/** A loop is cut out. A slide or a jump, which nobody could follow, starts the trail afresh. */
function extended(trail: readonly Point[], hero: Point): Point[] {
  const loop = trail.findIndex((tile) => sameTile(tile, hero));
  if (loop >= 0) return trail.slice(0, loop + 1);
  const last = trail.at(-1);
  return last && distance(last, hero) === 1 ? [...trail, hero].slice(-LONGEST_TRAIL) : [hero];
}

function ahead(trail: Point[], at: Point): Point[] {
  return trail.slice(trail.findIndex((tile) => sameTile(tile, at)) + 1);
}

/** A step after the hero. On a trail, it waits for a friend or at harm rather than go round. */
export function followHero(thought: Deliberation, hero: Actor): Intent | null {
  const { actor, board, planner } = thought;
  const trail = actor.career ? actor.mind.route : [];
  const next = trail.findLast((tile) => distance(tile, actor.at) === 1);
  const direction = next && directionTo(actor.at, next);
  if (!direction) return bestPosition(thought, { at: nearestOf(trail, actor.at) ?? hero.at });
  const isBarred = board.isOccupied(next) || planner.vision.survey.has(next, HARMFUL | SOLID);
  if (isBarred) return null;
  // Ice would carry it on, perhaps over an edge.
  return planner.vision.survey.has(next, SLIPPERY)
    ? bestPosition(thought, { at: hero.at })
    : stepIn(direction);
}

function nearestOf(trail: readonly Point[], from: Point): Point | undefined {
  return trail.toSorted((a, b) => distance(a, from) - distance(b, from))[0];
}
