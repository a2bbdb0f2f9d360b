import type { Actor } from "../../shared/sim/actor";
import { isBadlyHurt } from "../../shared/sim/ai/caution";
import { threatsOf } from "../../shared/sim/ai/dodge";
import { type Action, isPackAction, WAIT } from "../../shared/sim/command";
import type { GameEvent, Loss } from "../../shared/sim/events";
import { directionTo, neighbour, type Point, sameTile } from "../../shared/sim/geometry";
import type { Refusal } from "../../shared/sim/refusal";
import { boardAtHeroSlot, type Played, resolve } from "../../shared/sim/resolve";
import { aimedTile } from "../../shared/sim/rules/aim";
import { lockersOf } from "../../shared/sim/rules/locks";
import { turnOrder } from "../../shared/sim/rules/order";
import { heroOf } from "../../shared/sim/state";
import { Turn } from "../../shared/sim/turn";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt, propKindOf } from "../../shared/sim/world/cell";
import type { Vision } from "../../shared/sim/world/vision";
import { romanNumeral } from "../map/marks";
import { NO_LOSS, totalOf } from "../map/pips";
import { spriteOf } from "../map/portrayal";
import { type Deed, deedsOf, sumOf } from "./deeds";
import { type Doubt, doubtOf } from "./doubts";

/** What one actor will do in the coming turn. */
export interface Plan {
  readonly actor: Actor;
  /** An unseen foe that will touch something in view is shown, but only as a shape. */
  readonly known: boolean;
  /** Its place in the turn order. Empty outside a battle, and for a foe that suspects nothing. */
  readonly numeral: string;
  readonly action: Action;
  readonly deed: Deed | undefined;
  readonly from: Point;
  readonly aim: Point | undefined;
  readonly threats: readonly Point[];
  /** The threatened tiles that are striped as a danger. */
  readonly hatched: readonly Point[];
  readonly doubt: Doubt | undefined;
  readonly cancelled: boolean;
  /** Turns that will pass before it happens. */
  readonly delay: number;
  readonly locks: boolean;
  /** The ability whose cooldown an idle ally is waiting out. */
  readonly readying: string | undefined;
  /** Whether it is a companion who keeps out of the fight for its wounds. */
  readonly hangsBack: boolean;
}

/** What will become of one actor. */
export interface Fate {
  readonly actor: Actor;
  readonly known: boolean;
  readonly path: readonly Point[];
  readonly end: Point;
  /** Whether it ends where the party cannot see, so that the rest is a question mark. */
  readonly lostFromView: boolean;
  /** Where it dies, or else where something first befalls it. */
  readonly struckAt: Point | undefined;
  readonly loss: Loss;
  readonly dies: boolean;
  readonly unmoved: boolean;
  readonly gained: readonly string[];
}

/** A surface, told by a small mark, or a prop or actor, drawn faint. */
export interface Newcomer {
  readonly at: Point;
  readonly sprite: string;
  readonly solid: boolean;
}

/** The real turn, run ahead on a copy, with all that the party cannot see left out. */
export interface Forecast {
  readonly action: Action;
  /** A refused action changes nothing, so the rest is then the forecast of waiting. */
  readonly refusal: Refusal | undefined;
  /** In turn order. */
  readonly plans: readonly Plan[];
  readonly fates: ReadonlyMap<string, Fate>;
  /** Fires and the like, after everyone has acted. */
  readonly aftermath: Deed | undefined;
  /** Surfaces, props and actors that will appear. */
  readonly newcomers: readonly Newcomer[];
  readonly fatal: boolean;
  /** Whether the party will rest, which brings the foes back. */
  readonly rests: boolean;
}

export function forecastOf(vision: Vision, action: Action): Forecast {
  const { content, state } = vision;
  const tried = resolve(content, state, action);
  if (!tried.ok)
    return { ...forecastOf(vision, WAIT), action, refusal: tried.refusal, fatal: false };

  const deeds = deedsOf(vision, tried.events, (at) => vision.partySees(at));
  const shown = turnOrder(content, state).filter((actor) => isShown(vision, actor, tried, deeds));
  const fates = new Map(shown.map((actor) => [actor.id, fateOf(vision, actor, tried, deeds)]));
  const lockers = lockersOfHero(vision);
  // A foe that suspects nothing is no part of the fight, and would make it look twice its size.
  const fighters = shown.filter(({ side, mind }) => side !== "foe" || mind.awareness !== "unaware");
  const plans = shown.map((actor) => {
    const deed = deeds.find((done) => done.actor === actor.id);
    const plan = planOf(vision, actor, action, deed);
    // A locker that the command pushes away no longer holds anyone.
    const locks =
      lockers.includes(actor.id) && deeds.every(({ tolls }) => !tolls.get(actor.id)?.pushed);
    const place = state.mode === "battle" ? fighters.indexOf(actor) + 1 : 0;
    return { ...plan, locks, numeral: place > 0 ? romanNumeral(place) : "" };
  });
  return {
    action,
    refusal: undefined,
    plans,
    fates,
    aftermath: deeds.find(({ actor }) => actor === null),
    newcomers: tried.events.flatMap((event) => newcomerOf(vision, event)),
    fatal: fates.get(heroOf(state)?.id ?? "")?.dies === true,
    rests: tried.events.some(({ type }) => type === "rested"),
  };
}

/** Those who have a place in a battle's turn order. */
export function orderOf({ plans }: Forecast): Plan[] {
  return plans.filter(({ numeral }) => numeral !== "");
}

/** Whether the hero works a prop that strikes beyond its own tile, as a ballista does, or breaks. */
export function setsOffProp({ plans }: Forecast): boolean {
  const plan = plans.find(({ actor }) => actor.side === "hero");
  if (!plan?.deed?.used || !plan.aim) return false;
  const { aim, deed } = plan;
  const harms = [...deed.tolls.values()].some(({ loss, pushed }) => pushed || totalOf(loss) > 0);
  return harms || deed.broken.length > 0 || deed.threats.some((at) => !sameTile(at, aim));
}

function isShown(vision: Vision, actor: Actor, played: Played, deeds: readonly Deed[]): boolean {
  if (vision.partySeesActor(actor)) return true;
  const deed = deeds.find((done) => done.actor === actor.id);
  const threats = deed?.windingUp ? threatsToCome(vision, actor) : deed?.threats;
  const touchesSeen = (event: GameEvent): boolean =>
    (event.type === "step" || event.type === "teleport") &&
    event.actor === actor.id &&
    deed?.act !== undefined &&
    vision.partySeesSomeoneAt(event.to);
  return (
    (threats?.length ?? 0) > 0 ||
    (vision.state.mode === "battle" && played.events.some(touchesSeen))
  );
}

function readiedBy({ state }: Vision, { side, cooldowns }: Actor): string | undefined {
  if (side !== "ally") return undefined;
  return Object.keys(cooldowns).find((ability) => cooldowns[ability] === state.turn + 1);
}

function planOf(
  vision: Vision,
  actor: Actor,
  heroAction: Action,
  deed: Deed | undefined,
): Omit<Plan, "numeral" | "locks"> {
  const intended = actor.side === "hero" ? heroAction : (actor.intent?.action ?? WAIT);
  const action = deed?.act?.action ?? intended;
  const from = deed?.act?.at ?? actor.at;
  const delay = actor.intent?.delay ?? 0;
  const aim = deed?.impact ? asFarAsSeen(vision, from, deed.impact) : aimOf(from, action);
  const threats = deed?.windingUp ? threatsToCome(vision, actor) : (deed?.threats ?? []);
  return {
    actor,
    known: vision.partySeesActor(actor),
    hangsBack: action.type === "wait" && actor.side === "ally" && isBadlyHurt(actor),
    readying: action.type === "wait" ? readiedBy(vision, actor) : undefined,
    action,
    deed,
    from,
    aim,
    threats,
    // The hero's own blow is only outlined, so that hatching always means danger.
    hatched: actor.side === "hero" ? [] : threats.filter((at) => !mustShow(vision, at)),
    doubt: deed && doubtOf(vision, actor, deed, aim),
    cancelled: action.type !== "wait" && !deed?.act && !deed?.windingUp,
    delay,
  };
}

/** Stripes would hide a fire, a cresset or a lever just when it matters. */
function mustShow({ content, state }: Vision, at: Point): boolean {
  const cell = cellAt(atlasOf(content, state), state.changes, at);
  const prop = propKindOf(content, cell);
  return cell.surface === "burning" || (prop !== undefined && prop.blocks && prop.hooks.length > 0);
}

/** A shot that flies into the dark is shown only to its edge, lest it give away what stops it. */
function asFarAsSeen(vision: Vision, from: Point, impact: Point): Point {
  if (vision.partySees(impact) || (from.x !== impact.x && from.y !== impact.y)) return impact;
  let end = impact;
  for (let back = directionTo(end, from); back; back = directionTo(end, from)) {
    if (vision.partySees(neighbour(end, back))) return end;
    end = neighbour(end, back);
  }
  return impact;
}

function aimOf(from: Point, action: Action): Point | undefined {
  if (action.type === "wait" || isPackAction(action)) return undefined;
  if (action.type !== "ability") return neighbour(from, action.direction);
  const [target] = action.targets;
  return target && aimedTile(from, target);
}

/** The tiles that an action which is being wound up would reach if it happened now. */
function threatsToCome(vision: Vision, actor: Actor): Point[] {
  const board = Turn.of(vision.content, vision.state);
  return threatsOf(board, actor).filter((at) => vision.partySees(at));
}

function lockersOfHero({ content, state }: Vision): string[] {
  const board = boardAtHeroSlot(content, state);
  const hero = board.everyone.find(({ side }) => side === "hero");
  return hero ? lockersOf(board, hero).map(({ id }) => id) : [];
}

function fateOf(vision: Vision, actor: Actor, played: Played, deeds: readonly Deed[]): Fate {
  const moves = played.events.flatMap((event) =>
    (event.type === "step" || event.type === "teleport") && event.actor === actor.id
      ? event.to
      : [],
  );
  const unseen = moves.findIndex((at) => !vision.partySees(at));
  const path = unseen < 0 ? moves : moves.slice(0, unseen + 1);
  const tolls = deeds.flatMap((deed) => deed.tolls.get(actor.id) ?? []);
  return {
    actor,
    known: vision.partySeesActor(actor),
    path,
    end: path.at(-1) ?? actor.at,
    lostFromView: unseen >= 0,
    struckAt: (tolls.find(({ death }) => death) ?? tolls.find(({ at }) => at))?.at,
    loss: tolls.map(({ loss }) => loss).reduce(sumOf, NO_LOSS),
    dies: tolls.some(({ death }) => death !== undefined),
    unmoved: tolls.some(({ unmoved }) => unmoved),
    gained: tolls.flatMap(({ gained }) => gained),
  };
}

function newcomerOf(vision: Vision, event: GameEvent): Newcomer[] {
  const { content } = vision;
  if (event.type === "spawn" && vision.partySees(event.actor.at)) {
    return [{ at: event.actor.at, sprite: spriteOf(content, event.actor), solid: false }];
  }
  if (event.type !== "cell" || !vision.partySees(event.at)) return [];
  const { surface, prop } = event.change;
  const placed = prop && !event.was.prop ? content.props[prop.kind]?.sprite : undefined;
  const sprite = surface ? `mark-${surface}` : placed;
  return sprite ? [{ at: event.at, sprite, solid: Boolean(surface) }] : [];
}
