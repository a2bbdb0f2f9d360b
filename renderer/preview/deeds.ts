import type { Action } from "../../shared/sim/command";
import type { EventOf, GameEvent, Loss } from "../../shared/sim/events";
import { neighbour, type Point, sameTile } from "../../shared/sim/geometry";
import type { Setting } from "../../shared/sim/rules/stats";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt } from "../../shared/sim/world/cell";
import { NO_LOSS } from "../map/pips";
import {
  causesOf,
  type HealedPool,
  hindranceOf,
  isPiercing,
  isScorching,
  isTakenAway,
  poolHealed,
  trapBehind,
} from "./causes";

/** What befell one actor. */
export interface Toll {
  /** Where it was last hurt, died or gained a status. */
  at: Point | undefined;
  loss: Loss;
  /** The statuses that hurt it in its own slot. */
  readonly causes: Set<string>;
  /** The kinds of the traps that hurt it. */
  readonly traps: Set<string>;
  /** Whether it was hurt by coming onto a fire. */
  scorched: boolean;
  /** Whether harm went past its stamina and armor. */
  pierced: boolean;
  readonly healed: Map<HealedPool, number>;
  felt: EventOf<"affinity"> | undefined;
  gained: string[];
  /** The statuses that were taken from it, and not those that ran out. */
  lost: string[];
  averted: string[];
  pushed: boolean;
  unmoved: boolean;
  death: "slain" | "fell" | undefined;
  /** Whether its death is a companion's, who gets up again. */
  downed: boolean;
}

/** One slot of a turn or, with no actor, the turn's end. */
export interface Deed {
  readonly actor: string | null;
  /** What it did, and from where. Walking into a foe appears as the attack that it was. */
  act: Pick<EventOf<"act">, "action" | "at"> | undefined;
  /** The kind of the prop that it used. */
  used: string | undefined;
  windingUp: Action | undefined;
  lost: EventOf<"action-lost">["why"] | undefined;
  /** The status that took its action away. */
  hindrance: string | undefined;
  opportunity: boolean;
  /** Who begins a new phase, and whether fire has done anything first. */
  phase: { readonly actor: string; readonly afterFire: boolean } | undefined;
  /** Where its shot came down. */
  impact: Point | undefined;
  readonly threats: Point[];
  /** Every tile that it struck, and that it pushed someone onto, seen or not. */
  readonly reached: Point[];
  readonly pushedTo: Point[];
  /** The kinds of the props that it broke. */
  readonly broken: string[];
  /** And of those that broke only to be put straight back, as a gong is. */
  readonly struck: string[];
  readonly tolls: Map<string, Toll>;
}

function newDeed(actor: string | null): Deed {
  return {
    actor,
    act: undefined,
    used: undefined,
    windingUp: undefined,
    lost: undefined,
    opportunity: false,
    hindrance: undefined,
    phase: undefined,
    impact: undefined,
    threats: [],
    reached: [],
    pushedTo: [],
    broken: [],
    struck: [],
    tolls: new Map(),
  };
}

/** Sorts a turn's events by whose doing they were, leaving out what happened on unseen tiles. */
export function deedsOf(
  before: Setting,
  events: readonly GameEvent[],
  isSeen: (at: Point) => boolean,
): Deed[] {
  const deeds = new Map<string | null, Deed>();
  const deedOf = (actor: string | null): Deed => {
    const deed = deeds.get(actor) ?? newDeed(actor);
    deeds.set(actor, deed);
    return deed;
  };
  let current: Deed | undefined;
  for (const event of events) {
    if (event.type === "slot") current = deedOf(event.actor);
    else if (event.type === "turn-end") current = deedOf(null);
    else if (event.type === "opportunity") deedOf(event.actor).opportunity = true;
    // A walker acts after the slots that its lockers took in the middle of its own.
    else if (event.type === "act") {
      current = deedOf(event.actor);
      current.act = event;
      current.used = propUsedIn(before, event);
    } else if (current) {
      record(current, event, isSeen);
      if ("at" in event && isSeen(event.at)) explain(current, before, events, event);
    }
  }
  return [...deeds.values()];
}

/** Records what an event does not say of itself, and the events before it do. */
function explain(
  deed: Deed,
  before: Setting,
  events: readonly GameEvent[],
  event: GameEvent,
): void {
  if (event.type === "hurt") {
    const toll = tollOn(deed, event.actor);
    const trap = trapBehind(before, events, event);
    if (trap) toll.traps.add(trap);
    toll.scorched ||= !trap && isScorching(events, event);
    toll.pierced ||= isPiercing(before, events, event);
    if (event.actor === deed.actor)
      for (const cause of causesOf(before, events, event)) toll.causes.add(cause);
  } else if (event.type === "healed") {
    const { healed } = tollOn(deed, event.actor);
    const pool = poolHealed(before, events, event);
    healed.set(pool, (healed.get(pool) ?? 0) + event.amount);
  } else if (event.type === "status" && deed.act && isTakenAway(before, events, event)) {
    tollOn(deed, event.actor).lost.push(event.status);
  } else if (event.type === "action-lost" && event.why === "cancelled") {
    deed.hindrance = hindranceOf(before, events, event);
  } else if (event.type === "death") {
    tollOn(deed, event.actor).downed = before.state.actors.some(
      ({ id, side, career }) => id === event.actor && side === "ally" && career !== null,
    );
  } else if (event.type === "prop-broken") {
    (isPutBack(events, event) ? deed.struck : deed.broken).push(event.prop);
  }
}

function isPutBack(events: readonly GameEvent[], broken: EventOf<"prop-broken">): boolean {
  return events
    .slice(events.indexOf(broken))
    .some(
      (event) =>
        event.type === "cell" &&
        sameTile(event.at, broken.at) &&
        event.change.prop?.kind === broken.prop,
    );
}

function propUsedIn(
  { content, state }: Setting,
  { action, at }: EventOf<"act">,
): string | undefined {
  if (action.type !== "use") return undefined;
  return cellAt(atlasOf(content, state), state.changes, neighbour(at, action.direction)).prop?.kind;
}

function record(deed: Deed, event: GameEvent, isSeen: (at: Point) => boolean): void {
  if (event.type === "threat" || event.type === "hurt") deed.reached.push(event.at);
  if (event.type === "wind-up") deed.windingUp = event.action;
  else if (event.type === "phase")
    deed.phase ??= { actor: event.actor, afterFire: deed.tolls.size > 0 };
  else if (event.type === "action-lost") deed.lost = event.why;
  else if (event.type === "projectile") deed.impact ??= event.to;
  else if (event.type === "threat" && isSeen(event.at)) deed.threats.push(event.at);
  else if (event.type === "step" && event.gait === "push" && isSeen(event.from)) {
    tollOn(deed, event.actor).pushed = true;
    deed.pushedTo.push(event.to);
  } else if ("at" in event && isSeen(event.at)) {
    recordToll(deed, event);
    const struck = event.type === "hurt" || event.type === "death" || event.type === "status";
    const toll = struck ? deed.tolls.get(event.actor) : undefined;
    if (toll) toll.at = event.at;
  }
}

function recordToll(deed: Deed, event: GameEvent): void {
  if (event.type === "hurt") {
    const toll = tollOn(deed, event.actor);
    toll.loss = sumOf(toll.loss, event.loss);
  } else if (event.type === "death")
    tollOn(deed, event.actor).death = event.fell ? "fell" : "slain";
  else if (event.type === "affinity") tollOn(deed, event.actor).felt = event;
  else if (event.type === "unmoved") tollOn(deed, event.actor).unmoved = true;
  else if (event.type === "averted") tollOn(deed, event.actor).averted.push(event.status);
  else if (event.type === "status" && event.change === "gained") {
    tollOn(deed, event.actor).gained.push(event.status);
  }
}

function tollOn(deed: Deed, actor: string): Toll {
  const toll = deed.tolls.get(actor) ?? {
    at: undefined,
    loss: NO_LOSS,
    causes: new Set<string>(),
    traps: new Set<string>(),
    scorched: false,
    pierced: false,
    healed: new Map<HealedPool, number>(),
    felt: undefined,
    gained: [],
    lost: [],
    averted: [],
    pushed: false,
    unmoved: false,
    death: undefined,
    downed: false,
  };
  deed.tolls.set(actor, toll);
  return toll;
}

export function sumOf(a: Loss, b: Loss): Loss {
  return { stamina: a.stamina + b.stamina, armor: a.armor + b.armor, health: a.health + b.health };
}
