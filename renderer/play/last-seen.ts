import type { Actor } from "../../shared/sim/actor";
import type { GameEvent } from "../../shared/sim/events";
import type { Point } from "../../shared/sim/geometry";
import { foesInView, type Vision } from "../../shared/sim/world/vision";

/**
 * The roused foes that have gone out of sight, each placed where the party lost it. One is forgotten
 * when it is seen again, gives up or is gone, or when its place is seen to be empty.
 */
export function lastSeenAfter(
  remembered: readonly Actor[],
  before: Vision,
  after: Vision,
  events: readonly GameEvent[],
): Actor[] {
  if (events.some(({ type }) => type === "rewind" || type === "arrival")) return [];
  const hidden = new Set(
    after.state.actors
      .filter(({ side, mind }) => side === "foe" && mind.awareness !== "unaware")
      .filter((foe) => !after.partySeesActor(foe))
      .map(({ id }) => id),
  );
  if (hidden.size === 0) return [];
  const justLost = foesInView(before)
    .filter(({ id }) => hidden.has(id))
    .map((foe) => ({ ...foe, at: whereLost(foe, before, events) }));
  const stillLost = remembered.filter(
    ({ id, at }) => hidden.has(id) && !after.partySeesSomeoneAt(at),
  );
  return [...stillLost, ...justLost];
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
