import type { Actor } from "../../shared/sim/actor";
import type { GameEvent } from "../../shared/sim/events";
import { type Point, sameTile } from "../../shared/sim/geometry";
import { foesInView, type Vision } from "../../shared/sim/world/vision";

/**
 * The foes that have gone out of sight, each placed where the party lost it. One is forgotten when it
 * is seen again or is gone, or, unless it is in the fight, when its place is seen to be empty.
 */
export function lostFoesAfter(
  remembered: readonly Actor[],
  before: Vision,
  after: Vision,
  events: readonly GameEvent[],
): Actor[] {
  if (events.some(({ type }) => type === "rewind" || type === "arrival")) return [];
  const justSeen = foesInView(before).map((foe) => ({
    ...foe,
    at: whereLost(foe, before, events),
  }));
  return [...remembered, ...justSeen].flatMap((lost) => {
    const foe = after.state.actors.find(({ id }) => id === lost.id);
    if (!foe || after.partySeesActor(foe)) return [];
    // A blow that lands in grass or smoke tells where it is now.
    const struck = events.findLast((event) => event.type === "hurt" && event.actor === foe.id);
    const at = struck?.type === "hurt" && after.partySees(struck.at) ? struck.at : lost.at;
    const isKept =
      foe.mind.awareness === "aware" || justSeen.includes(lost) || !after.partySeesSomeoneAt(at);
    return isKept ? { ...lost, at, mind: foe.mind } : [];
  });
}

/** Those of the lost foes that get a figure: the roused, unless someone in view stands there. */
export function markedFoes(lost: readonly Actor[], vision: Vision): Actor[] {
  const isTaken = (at: Point): boolean =>
    vision.state.actors.some((actor) => sameTile(actor.at, at) && vision.partySeesActor(actor));
  return lost.filter(({ mind, at }) => mind.awareness !== "unaware" && !isTaken(at));
}

/** A foe is followed by eye as far as the first tile that hides it. */
function whereLost(foe: Actor, vision: Vision, events: readonly GameEvent[]): Point {
  let { at } = foe;
  for (const event of events) {
    if (event.type !== "step" || event.actor !== foe.id) continue;
    at = event.to;
    if (!vision.partySeesSomeoneAt(at)) break;
  }
  return at;
}
