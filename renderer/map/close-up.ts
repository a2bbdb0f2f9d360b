import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import { distance, type Offset, type Point } from "../../shared/sim/geometry";
import { type GameState, heroOf } from "../../shared/sim/state";
import { stateAt, type Timeline } from "../timeline/timeline";
import { HALF_TILE, TILE } from "./camera";
import { overhangOf } from "./portrayal";
import { visionOf } from "./sight";

/** How many tiles from the middle of a close-up a figure stands clear of the edge and the prompt. */
const REACH = { x: 8, y: 3.5 };
const MOST_LEFT_OUT = 2;
const UPRIGHT: Offset = { dx: 0, dy: 0 };

/** A battle is seen close from when its first turn can be chosen until its last blow has faded. */
export function suitsCloseUp(timeline: Timeline, step: number): boolean {
  if (stateAt(timeline, step).story.staging.camera) return false;
  return (
    (step < timeline.tail && timeline.before.mode === "battle") ||
    (step >= timeline.length && timeline.after.mode === "battle")
  );
}

/** How far a close-up's middle is from the hero. While a turn plays, it glides to where it will rest. */
export function leanAt(
  content: Content,
  timeline: Timeline,
  step: number,
  heeded: Point | undefined,
): Offset {
  if (step >= timeline.length) return leanOf(content, timeline.after, heeded);
  const from = leanOf(content, timeline.before, heeded);
  const to = leanOf(content, timeline.after, undefined);
  const part = step / timeline.length;
  return { dx: from.dx + (to.dx - from.dx) * part, dy: from.dy + (to.dy - from.dy) * part };
}

/** The least shift from the hero that takes in as many places as fit, the most pressing first. */
function leanOf(content: Content, state: GameState, heeded: Point | undefined): Offset {
  const hero = heroOf(state)?.at;
  if (!hero) return UPRIGHT;
  const places = fightersOf(content, state, hero).flatMap((actor) => placesOf(content, actor));
  const box = boxRound(heeded ?? hero, [hero, ...places]);
  return {
    dx: Math.min(Math.max(hero.x, box.east - REACH.x), box.west + REACH.x) - hero.x,
    dy: Math.min(Math.max(hero.y, box.south - REACH.y), box.north + REACH.y) - hero.y,
  };
}

/** Whether a close-up would leave out more of the foes than tags at its edge can stand for. */
export function isTooSpreadOut(content: Content, state: GameState): boolean {
  const hero = heroOf(state)?.at;
  if (!hero) return false;
  const { dx, dy } = leanOf(content, state, undefined);
  const beyond = fightersOf(content, state, hero).filter(
    ({ side, at }) =>
      side === "foe" &&
      (Math.abs(at.x - hero.x - dx) > REACH.x + 1 || Math.abs(at.y - hero.y - dy) > REACH.y + 1),
  );
  return beyond.length > MOST_LEFT_OUT;
}

type Box = Readonly<Record<"west" | "east" | "north" | "south", number>>;

function boxRound(first: Point, places: readonly Point[]): Box {
  let box = { west: first.x, east: first.x, north: first.y, south: first.y };
  for (const { x, y } of places) {
    const [west, east] = [Math.min(box.west, x), Math.max(box.east, x)];
    const [north, south] = [Math.min(box.north, y), Math.max(box.south, y)];
    const fits = east - west <= 2 * REACH.x && south - north <= 2 * REACH.y;
    if (fits) box = { west, east, north, south };
  }
  return box;
}

/** Foes that are about to strike, then the other roused foes, then allies; each nearest first. */
function fightersOf(content: Content, state: GameState, hero: Point): Actor[] {
  const vision = visionOf(content, state);
  const rankOf = ({ side, intent }: Actor): number =>
    side !== "foe" ? 2 : intent?.action.type === "ability" ? 0 : 1;
  return state.actors
    .filter(({ side, mind }) => side !== "foe" || mind.awareness !== "unaware")
    .filter((actor) => vision.partySeesActor(actor))
    .sort((a, b) => rankOf(a) - rankOf(b) || distance(hero, a.at) - distance(hero, b.at));
}

/** A giant's head comes straight after its feet. It may go right to the edge, half a tile past the reach. */
function placesOf(content: Content, actor: Actor): Point[] {
  const rise = (overhangOf(content, actor) - HALF_TILE) / TILE;
  return rise > 0 ? [actor.at, { ...actor.at, y: actor.at.y - rise }] : [actor.at];
}
