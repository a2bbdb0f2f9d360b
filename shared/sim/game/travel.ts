import type { Content } from "../../content/content";
import type { Actor } from "../actor";
import { type Action, WAIT } from "../command";
import type { GameEvent } from "../events";
import {
  type Direction,
  DIRECTIONS,
  directionTo,
  distance,
  neighbour,
  type Point,
} from "../geometry";
import { newlySighted, watcherOf } from "../party/lookout";
import { resolve } from "../resolve";
import { type GameState, heroOf } from "../state";
import { type Atlas, atlasOf } from "../world/atlas";
import { cellAt, propKindOf } from "../world/cell";
import { flagsOf } from "../world/chunk-survey";
import { Distances, walkingCost } from "../world/distances";
import { DOOR, type Grid, HARMFUL, SLIPPERY, SOLID, STAIRS } from "../world/grid";
import { rememberedCell, wasSeen } from "../world/memory";
import type { Survey } from "../world/survey";
import { foesInView, type Vision } from "../world/vision";

/** A walk of many steps. It is not a command: each of its steps is. */
export type Errand =
  | { readonly type: "go"; readonly to: Point }
  | { readonly type: "run"; readonly direction: Direction }
  | { readonly type: "explore" };

/** What the party has seen that cuts a walk short. */
export type Halt =
  | { readonly type: "foe" | "watched"; readonly foe: Actor }
  | { readonly type: "thing"; readonly at: Point };

const NOBODY: ReadonlySet<string> = new Set();

const UNKNOWN = 128;
/** Ice and stairs would carry the hero off the planned way, so only a goal may be either. */
const SHUNNED = SOLID | HARMFUL | SLIPPERY | STAIRS | UNKNOWN;
/** A way over unseen ground may be this much longer than a straight one. More would be exploring. */
const LONGEST_GUESSED_DETOUR = 24;

/** The errand's next step, by what the party knows, or nothing if it has no safe one. */
export function nextStep(vision: Vision, errand: Errand): Direction | undefined {
  const direction = directionFor(vision, errand);
  return direction && !wouldHarm(vision, { type: "move", direction }) ? direction : undefined;
}

/** The first step of the way, whatever it would lead to. */
export function directionFor(vision: Vision, errand: Errand): Direction | undefined {
  const hero = heroOf(vision.state);
  if (!hero) return undefined;
  const { survey } = vision;
  const chart = chartOf(vision);
  switch (errand.type) {
    case "go": {
      const goals = [survey.indexOf(errand.to)];
      const longest = distance(hero.at, errand.to) + LONGEST_GUESSED_DETOUR;
      return (
        firstStep(survey, chart, hero, goals) ??
        firstStep(survey, chart, hero, goals, SHUNNED & ~UNKNOWN, longest)
      );
    }
    case "explore":
      return firstStep(survey, chart, hero, frontierOf(chart));
    case "run":
      return isOpen(survey, chart, neighbour(hero.at, errand.direction))
        ? errand.direction
        : undefined;
  }
}

/** What is left of the errand after a step: nothing, if there is news or it has come to an end. */
export function carryOn(
  errand: Errand,
  before: Vision,
  after: Vision,
  events: readonly GameEvent[],
  met = NOBODY,
): Errand | undefined {
  if (events.some(interrupts) || haltOf(errand, before, after, met)) return undefined;
  const used = events.some(
    (event) =>
      event.type === "act" &&
      event.action.type === "use" &&
      errand.type === "go" &&
      directionTo(neighbour(event.at, event.action.direction), errand.to) === undefined,
  );
  return used ? undefined : restOf(errand, before, after);
}

/**
 * Why the errand stops after a step, if it is for something in sight. A first step is never held.
 * The foes whose ids are in `met` are no news.
 */
export function haltOf(
  errand: Errand,
  before: Vision,
  after: Vision,
  met = NOBODY,
): Halt | undefined {
  const sighted = newlySighted(before, after, met);
  if (sighted) return { type: "foe", foe: sighted };
  const rest = foesInView(after).length > 0 ? restOf(errand, before, after) : undefined;
  const direction = rest && directionFor(after, rest);
  const watcher = direction && watcherOf(after, direction);
  if (watcher) return { type: "watched", foe: watcher };
  // Whoever picked a place to go knows the way there, and a village is full of things to use.
  const at = errand.type === "go" ? undefined : newThingIn(before, after);
  return at && { type: "thing", at };
}

function restOf(errand: Errand, before: Vision, after: Vision): Errand | undefined {
  return errand.type === "run" ? followCorridor(before, after, errand.direction) : errand;
}

function interrupts(event: GameEvent): boolean {
  return (
    ["mode", "item", "message", "climb", "outcome", "spoils"].includes(event.type) ||
    (event.type === "region" && event.first)
  );
}

function newThingIn(before: Vision, after: Vision): Point | undefined {
  const { content, state, survey } = after;
  const atlas = atlasOf(content, state);
  const found = after.seenIndices.find((index) => {
    const at = survey.tileAt(index);
    if (wasSeen(atlas, before.state.memory, at)) return false;
    const prop = propKindOf(content, cellAt(atlas, state.changes, at));
    const notable = prop?.verb !== undefined && !prop.doorway && !prop.loose;
    return notable || survey.has(at, HARMFUL | STAIRS);
  });
  return found === undefined ? undefined : survey.tileAt(found);
}

/** A run turns with its corridor, and stops at a door, at a side way, and on reaching a room. */
function followCorridor(before: Vision, after: Vision, heading: Direction): Errand | undefined {
  const back = DIRECTIONS[(DIRECTIONS.indexOf(heading) + 2) % 4];
  const waysOn = ({ survey, state }: Vision): Direction[] => {
    const at = heroOf(state)?.at;
    return DIRECTIONS.filter((way) => at && way !== back && !survey.has(neighbour(at, way), SOLID));
  };
  const [had, ways] = [waysOn(before), waysOn(after)];
  const [only] = ways;
  if (only && ways.length === 1 && had.length === 1) return { type: "run", direction: only };
  const opened = ways.some((way) => way !== heading && !had.includes(way));
  return opened ? undefined : { type: "run", direction: heading };
}

function wouldHarm({ content, state }: Vision, step: Action): boolean {
  return woundsOf(content, state, step) > woundsOf(content, state, WAIT);
}

function woundsOf(content: Content, state: GameState, action: Action): number {
  const played = resolve(content, state, action);
  const id = heroOf(state)?.id;
  if (!played.ok || !heroOf(played.state)) return action === WAIT ? 0 : Infinity;
  return played.events.filter((event) => event.type === "hurt" && event.actor === id).length;
}

const charts = new WeakMap<Vision, Grid>();

/** The survey as the party remembers it, with the foes that it can see as obstacles. */
function chartOf(vision: Vision): Grid {
  const kept = charts.get(vision);
  if (kept) return kept;
  const { content, state, survey } = vision;
  const atlas = atlasOf(content, state);
  const flags = survey.flags.map((actual, index) => {
    const at = survey.tileAt(index);
    if (survey.indexOf(at) < 0) return SOLID;
    if (vision.partySees(at)) return actual;
    const cell = rememberedCell(atlas, state, at);
    return cell ? flagsOf(content, cell) : flagsOfUnseen(vision, atlas, at);
  });
  for (const foe of foesInView(vision)) flags[survey.indexOf(foe.at)] = SOLID;
  const chart = { width: survey.width, flags };
  charts.set(vision, chart);
  return chart;
}

/** The map shows the walls and waters of a charted or familiar region before they are seen. */
function flagsOfUnseen({ content, state }: Vision, atlas: Atlas, at: Point): number {
  const region = content.regions[atlas.regionIdAt(at) ?? ""];
  if (!region?.charted && !region?.familiar) return UNKNOWN;
  const { terrain } = cellAt(atlas, state.changes, at);
  return content.terrains[terrain]?.kind === "floor" ? UNKNOWN : UNKNOWN | SOLID;
}

function isOpen(survey: Survey, chart: Grid, at: Point): boolean {
  return ((chart.flags[survey.indexOf(at)] ?? SOLID) & (SHUNNED | DOOR)) === 0;
}

function frontierOf({ flags, width }: Grid): number[] {
  const frontier: number[] = [];
  flags.forEach((known, index) => {
    const bordersUnknown = [-width, 1, width, -1].some(
      (step) => (flags[index + step] ?? 0) & UNKNOWN,
    );
    if (!(known & SHUNNED) && bordersUnknown) frontier.push(index);
  });
  return frontier;
}

function firstStep(
  survey: Survey,
  chart: Grid,
  hero: Actor,
  goals: number[],
  shunned = SHUNNED,
  longest?: number,
): Direction | undefined {
  const start = survey.indexOf(hero.at);
  const cost = (flags: number, index: number): number =>
    index === start ? 1 : flags & shunned ? 0 : walkingCost(flags);
  const safeGoals = goals.filter((goal) => !((chart.flags[goal] ?? HARMFUL) & HARMFUL));
  const [next] = new Distances(chart, safeGoals, cost, longest).pathFrom(start) ?? [];
  return next === undefined ? undefined : directionTo(hero.at, survey.tileAt(next));
}
