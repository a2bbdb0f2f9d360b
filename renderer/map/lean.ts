import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import { distance, type Offset, type Point } from "../../shared/sim/geometry";
import { type GameState, heroOf } from "../../shared/sim/state";
import type { Timeline } from "../timeline/timeline";
import { HALF_TILE, TILE } from "./camera";
import { overhangOf } from "./portrayal";
import { visionOf } from "./sight";

/** How many tiles from the middle of a view a figure stands clear of the edge and the prompt. */
export interface Reach {
  readonly x: number;
  readonly y: number;
}

export const CLOSE_REACH: Reach = { x: 8, y: 3.5 };
/** The wide view is broader than anyone sees, so it leans only north and south. */
export const WIDE_REACH: Reach = { x: Infinity, y: 7 };

const UPRIGHT: Offset = { dx: 0, dy: 0 };

/** How far the view's middle is from the hero. While a turn plays, it glides to where it will rest. */
export function leanAt(
  content: Content,
  timeline: Timeline,
  step: number,
  heeded: Point | undefined,
  reach: Reach,
): Offset {
  if (step >= timeline.length) return leanOf(content, timeline.after, heeded, reach);
  const from = leanOf(content, timeline.before, heeded, reach);
  const to = leanOf(content, timeline.after, undefined, reach);
  const part = step / timeline.length;
  return { dx: from.dx + (to.dx - from.dx) * part, dy: from.dy + (to.dy - from.dy) * part };
}

/** The least shift from the hero that takes in as many places as fit, the most pressing first. */
export function leanOf(
  content: Content,
  state: GameState,
  heeded: Point | undefined,
  reach: Reach,
): Offset {
  const hero = heroOf(state)?.at;
  const inBattle = state.mode === "battle";
  if (!hero || (!inBattle && !heeded)) return UPRIGHT;
  const fighters = inBattle ? fightersOf(content, state, hero) : [];
  const places = fighters.flatMap((actor) => placesOf(content, actor));
  const box = boxRound(heeded ?? hero, [hero, ...places], reach);
  return {
    dx: Math.min(Math.max(hero.x, box.east - reach.x), box.west + reach.x) - hero.x,
    dy: Math.min(Math.max(hero.y, box.south - reach.y), box.north + reach.y) - hero.y,
  };
}

type Box = Readonly<Record<"west" | "east" | "north" | "south", number>>;

function boxRound(first: Point, places: readonly Point[], reach: Reach): Box {
  let box = { west: first.x, east: first.x, north: first.y, south: first.y };
  for (const { x, y } of places) {
    const [west, east] = [Math.min(box.west, x), Math.max(box.east, x)];
    const [north, south] = [Math.min(box.north, y), Math.max(box.south, y)];
    const fits = east - west <= 2 * reach.x && south - north <= 2 * reach.y;
    if (fits) box = { west, east, north, south };
  }
  return box;
}

/** Foes that are about to strike, then the other roused foes, then allies; each nearest first. */
export function fightersOf(content: Content, state: GameState, hero: Point): Actor[] {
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
