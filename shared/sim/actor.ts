import type { GearSlot } from "../content/gear";
import type { Stats } from "../content/stats";
import type { Action, Stance } from "./command";
import type { Direction, Point } from "./geometry";

export const SIDES = ["hero", "ally", "foe"] as const;
export type Side = (typeof SIDES)[number];

export const AWARENESS = ["unaware", "searching", "aware"] as const;
export type Awareness = (typeof AWARENESS)[number];

/** Stamina that comes back at the actor's slot in turn `due`. */
export interface Recovery {
  readonly due: number;
  readonly amount: number;
}

export interface HeldStatus {
  readonly id: string;
  /** Ticks left, or null for one that lasts. */
  readonly turns: number | null;
}

export interface Intent {
  readonly action: Action;
  readonly skill: number;
  /** Turns of winding up that are still to pass before the action happens. */
  readonly delay: number;
}

/** What an actor that plays by itself knows and is about. */
export interface Mind {
  readonly awareness: Awareness;
  /** Where it last saw or heard an opponent. */
  readonly lead: Point | null;
  /** Turns until it gives up on the lead. */
  readonly patience: number;
  /** The tiles that it walks between when unaware; a single one is a post. */
  readonly route: readonly Point[];
  readonly leg: number;
  readonly postFacing: Direction;
  /** How many of its kind's phases it has entered. */
  readonly phase: number;
}

/** What an actor has left, as opposed to the maxima in its stats. */
export interface Pools {
  readonly health: number;
  readonly stamina: number;
  readonly armor: number;
  readonly mana: number;
  readonly adrenaline: number;
  readonly recovering: readonly Recovery[];
}

export type Gear = Readonly<Partial<Record<GearSlot, string>>>;

/** What the hero and the companions have, and a foe or a summoned ally has not. */
export interface Career {
  readonly level: number;
  readonly experience: number;
  readonly gear: Gear;
  readonly stance: Stance;
}

export const NEW_CAREER: Career = { level: 1, experience: 0, gear: {}, stance: "attack" };

export interface Actor extends Pools {
  readonly id: string;
  readonly side: Side;
  /** Its kind in `foes`, if it plays by itself. */
  readonly kind: string | null;
  readonly class: string | null;
  /** The placement on the map that it came from. */
  readonly placement: string | null;
  readonly spawnOrder: number;
  readonly at: Point;
  readonly facing: Direction;
  /** With levels and gear, but before statuses: read them through `statOf`. */
  readonly stats: Stats;
  readonly statuses: readonly HeldStatus[];
  readonly abilities: readonly string[];
  readonly basicAttack: string | null;
  /** For each ability that is cooling down, the turn in which it can next be used. */
  readonly cooldowns: Readonly<Record<string, number>>;
  readonly intent: Intent | null;
  readonly mind: Mind;
  readonly career: Career | null;
  /** The item that it will drop, rolled as it appeared. */
  readonly loot: string | null;
}

/** A turn's own copy of an actor, which its rules may change. */
export type LiveActor = { -readonly [Field in keyof Actor]: Actor[Field] };

export function isAlive(actor: Actor): boolean {
  return actor.health > 0;
}

export function areOpponents(a: Actor, b: Actor): boolean {
  return (a.side === "foe") !== (b.side === "foe");
}

export function hasStatus(actor: Actor, id: string): boolean {
  return actor.statuses.some((held) => held.id === id);
}

export function poolsOf({ health, stamina, armor, mana, adrenaline, recovering }: Pools): Pools {
  return { health, stamina, armor, mana, adrenaline, recovering };
}

export function intend(action: Action): Intent {
  return { action, skill: 1, delay: 0 };
}

/** Spelled out because a copy of one fixed shape is several times faster than a spread. */
export function copyActor(actor: Actor): LiveActor {
  return {
    id: actor.id,
    side: actor.side,
    kind: actor.kind,
    class: actor.class,
    placement: actor.placement,
    spawnOrder: actor.spawnOrder,
    at: actor.at,
    facing: actor.facing,
    stats: actor.stats,
    health: actor.health,
    stamina: actor.stamina,
    armor: actor.armor,
    mana: actor.mana,
    adrenaline: actor.adrenaline,
    recovering: actor.recovering,
    statuses: actor.statuses,
    abilities: actor.abilities,
    basicAttack: actor.basicAttack,
    cooldowns: actor.cooldowns,
    intent: actor.intent,
    mind: actor.mind,
    career: actor.career,
    loot: actor.loot,
  };
}

/** Whether a copy still holds just what it was made with. Spelled out for the same reason. */
export function isUnchanged(copy: Actor, actor: Actor): boolean {
  return (
    copy.id === actor.id &&
    copy.side === actor.side &&
    copy.kind === actor.kind &&
    copy.class === actor.class &&
    copy.placement === actor.placement &&
    copy.spawnOrder === actor.spawnOrder &&
    copy.at === actor.at &&
    copy.facing === actor.facing &&
    copy.stats === actor.stats &&
    copy.health === actor.health &&
    copy.stamina === actor.stamina &&
    copy.armor === actor.armor &&
    copy.mana === actor.mana &&
    copy.adrenaline === actor.adrenaline &&
    copy.recovering === actor.recovering &&
    copy.statuses === actor.statuses &&
    copy.abilities === actor.abilities &&
    copy.basicAttack === actor.basicAttack &&
    copy.cooldowns === actor.cooldowns &&
    copy.intent === actor.intent &&
    copy.mind === actor.mind &&
    copy.career === actor.career &&
    copy.loot === actor.loot
  );
}

type ActorBasics = Pick<Actor, "id" | "side" | "spawnOrder" | "at" | "stats"> & Partial<Actor>;

/** A rested actor that is aware of nothing, but for what `basics` says. */
export function newActor(basics: ActorBasics): Actor {
  const { stats, at, facing = "s" } = basics;
  return copyActor({
    kind: null,
    class: null,
    placement: null,
    facing,
    health: stats.health,
    stamina: stats.stamina,
    armor: stats.armor,
    mana: stats.mana,
    adrenaline: 0,
    recovering: [],
    statuses: [],
    abilities: [],
    basicAttack: null,
    cooldowns: {},
    intent: null,
    career: null,
    loot: null,
    mind: {
      awareness: "unaware",
      lead: null,
      patience: 0,
      route: [at],
      leg: 0,
      postFacing: facing,
      phase: 0,
    },
    ...basics,
  });
}
