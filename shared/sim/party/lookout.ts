import type { Actor } from "../actor";
import { type Direction, distance, offsetTo, type Point, sameTile } from "../geometry";
import { resolve } from "../resolve";
import { heroOf } from "../state";
import { atlasOf } from "../world/atlas";
import { OPAQUE } from "../world/grid";
import { wasSeen } from "../world/memory";
import { foesInView, Vision } from "../world/vision";

/** How far the map view reaches from the hero, each way. */
const VIEW_REACH = { dx: 18, up: 9, down: 8 };
/** Foes this near to each other are one piece of news. */
const GROUP_DISTANCE = 6;

/** The foe that a step has brought into the map view, if it is news and lies ahead. */
export function newlySighted(
  before: Vision,
  after: Vision,
  met: ReadonlySet<string>,
): Actor | undefined {
  const [from, to] = [heroOf(before.state)?.at, heroOf(after.state)?.at];
  if (!from || !to) return undefined;
  const shown = foesShown(before);
  return foesShown(after).find(
    (foe) =>
      !met.has(foe.id) &&
      distance(to, foe.at) <= distance(from, foe.at) &&
      !shown.some(({ id, at }) => id === foe.id || distance(at, foe.at) <= GROUP_DISTANCE) &&
      !wasSeenAtPost(before, foe),
  );
}

/** The foe in view that would see the hero after this step. Playing it out allows for patrols. */
export function watcherOf(vision: Vision, direction: Direction): Actor | undefined {
  const { content, state } = vision;
  const foes = foesInView(vision);
  if (foes.length === 0) return undefined;
  const played = resolve(content, state, { type: "move", direction });
  const hero = played.ok ? heroOf(played.state) : undefined;
  if (!played.ok || !hero) return undefined;
  const then = new Vision(content, played.state);
  return foes.find(({ id }) =>
    played.state.actors.some((foe) => foe.id === id && then.sees(foe, hero.at)),
  );
}

export function isInMapView(hero: Point, at: Point): boolean {
  const { dx, dy } = offsetTo(hero, at);
  return Math.abs(dx) <= VIEW_REACH.dx && dy >= -VIEW_REACH.up && dy <= VIEW_REACH.down;
}

/** The foes in sight that the map view has room for. */
export function foesShown(vision: Vision): Actor[] {
  const hero = heroOf(vision.state);
  return hero ? foesInView(vision).filter(({ at }) => isInMapView(hero.at, at)) : [];
}

/** Nobody remembers foes, but whoever saw an open post and then lost sight of it saw its sentry. */
function wasSeenAtPost(vision: Vision, { at, mind }: Actor): boolean {
  const { content, state, survey } = vision;
  if (!mind.route.every((stop) => sameTile(stop, at)) || survey.has(at, OPAQUE)) return false;
  return !vision.partySees(at) && wasSeen(atlasOf(content, state), state.memory, at);
}
