import { type Point, sameTile } from "../../shared/sim/geometry";
import { SOLID } from "../../shared/sim/world/grid";
import type { Vision } from "../../shared/sim/world/vision";
import type { Actor } from "../../shared/sim/actor";
import type { Deed } from "./deeds";

/** The part of a deed that the party cannot see. */
export interface Doubt {
  /** Where it is marked. Whoever is pushed out of sight has a mark of their own. */
  readonly tiles: readonly Point[];
}

/**
 * A blow of the party's is in doubt wherever someone could be hidden, whether or not anyone is, so
 * that aiming about is no way to search the dark.
 */
export function doubtOf(
  vision: Vision,
  actor: Actor,
  deed: Deed,
  aim: Point | undefined,
): Doubt | undefined {
  if (deed.pushedTo.some((at) => !vision.partySees(at))) return { tiles: [] };
  if (actor.side === "foe") return undefined;
  const isTold = (at: Point): boolean =>
    vision.state.actors.some((other) => {
      const struck = deed.tolls.get(other.id)?.at;
      return struck !== undefined && sameTile(struck, at) && vision.partySeesActor(other);
    });
  const hides = (at: Point): boolean =>
    !vision.partySees(at) ||
    (!vision.partySeesSomeoneAt(at) && !vision.survey.has(at, SOLID) && !isTold(at));
  const hidden = deed.reached.filter(hides);
  if (hidden.length === 0) return undefined;
  const inView = hidden.filter((at) => vision.partySees(at));
  return { tiles: inView.length > 0 || !aim ? inView : [aim] };
}
