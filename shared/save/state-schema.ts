import * as z from "zod";
import { id, whole } from "../content/fields";
import { GEAR_SLOTS } from "../content/gear";
import { statsSchema } from "../content/stats";
import { SURFACES } from "../content/surface";
import { isJsonObject } from "../packs/json-document";
import { parseStored } from "../replay/unreadable";
import { AWARENESS, SIDES } from "../sim/actor";
import { actionSchema, itemKeySchema, STANCES } from "../sim/command";
import { DIRECTIONS } from "../sim/geometry";
import { GAME_MODES } from "../sim/mode";
import { MAX_SEED } from "../sim/random";
import { EMPTY_STATE, type GameState } from "../sim/state";
import { storySchema } from "./story-schema";

const COORDINATE_REACH = 2 ** 15;
/** The screen draws a pip for each point of a pool. */
const POOL_REACH = 99_999;

const count = z.int().min(0);
const amount = whole(-POOL_REACH, POOL_REACH);
const name = z.string().max(200);
const direction = z.enum(DIRECTIONS);
const counts = z.record(id(), z.int());
const goods = { items: z.record(itemKeySchema, z.int().min(1)), gold: count };
const coordinate = whole(-COORDINATE_REACH, COORDINATE_REACH);

export const pointSchema = z.strictObject({ x: coordinate, y: coordinate, level: coordinate });

const mindSchema = z.strictObject({
  awareness: z.enum(AWARENESS),
  lead: pointSchema.nullable(),
  patience: z.int(),
  route: z.array(pointSchema).max(64),
  leg: count,
  postFacing: direction,
  phase: count,
});

const actorSchema = z.strictObject({
  id: name,
  side: z.enum(SIDES),
  kind: id().nullable(),
  class: id().nullable(),
  placement: name.nullable(),
  spawnOrder: count,
  at: pointSchema,
  facing: direction,
  stats: z.record(statsSchema.keyof(), amount),
  health: amount,
  stamina: amount,
  armor: amount,
  mana: amount,
  adrenaline: amount,
  recovering: z.array(z.strictObject({ due: z.int(), amount })).max(1000),
  statuses: z.array(z.strictObject({ id: id(), turns: z.int().nullable() })).max(1000),
  abilities: z.array(id()).max(1000),
  basicAttack: id().nullable(),
  cooldowns: counts,
  intent: z.strictObject({ action: actionSchema, skill: count, delay: count }).nullable(),
  mind: mindSchema,
  career: z
    .strictObject({
      level: count,
      experience: count,
      gear: z.partialRecord(z.enum(GEAR_SLOTS), itemKeySchema),
      stance: z.enum(STANCES),
    })
    .nullable(),
  loot: itemKeySchema.nullable(),
});

const tallySchema = z.strictObject({
  firstTurn: count,
  battles: count,
  slain: count,
  gold: count,
  rests: count,
  falls: count,
  killer: id().nullable(),
});

const lifeSchema = tallySchema.extend({
  class: id().nullable(),
  level: count,
  turns: count,
  region: id().nullable(),
  companions: z.array(id()).max(100),
});

const cellSchema = z.strictObject({
  terrain: z.union([id(), z.literal("")]),
  surface: z.enum(SURFACES).nullable(),
  prop: z
    .strictObject({
      kind: id(),
      item: id().optional(),
      switch: id().optional(),
      wear: z.int().optional(),
    })
    .nullable(),
});

const boardSchema = z.strictObject({
  turn: count,
  mode: z.enum(GAME_MODES),
  outcome: z.enum(["playing", "victory", "defeat"]),
  adventure: id().nullable(),
  map: id().nullable(),
  dice: whole(0, MAX_SEED),
  actors: z.array(actorSchema),
  dormant: z.record(name, z.array(actorSchema)),
  spawned: z.record(name, z.literal(true)),
  nextSpawn: count,
  changes: z.record(name, z.record(z.string().regex(/^\d{1,3}$/), cellSchema.partial())),
  fading: z.array(z.strictObject({ at: pointSchema, until: z.int() })),
  ambient: whole(0, 15),
  switches: counts,
  ...goods,
  piles: z.record(name, z.strictObject({ ...goods, at: pointSchema, warden: count.nullable() })),
  fortune: whole(0, MAX_SEED),
  spoils: z.strictObject({ ...goods, experience: count }),
  fallen: z.array(actorSchema).max(100),
  vanquished: z.record(name, z.literal(true)),
  trading: id().nullable(),
  ledgers: z.record(id(), z.strictObject({ bought: goods.items, sold: goods.items })),
  campfires: z.array(z.strictObject({ at: pointSchema, region: id().nullable() })),
  lastCampfire: count.nullable(),
  scenes: z.array(id()),
  story: storySchema(pointSchema),
  tally: tallySchema,
  chronicle: z.array(lifeSchema),
  slain: counts,
  slainEver: counts,
  region: id().nullable(),
  visits: counts,
  memory: z.strictObject({
    seen: z.record(name, z.array(z.int())),
    stale: z.record(name, z.strictObject({ at: pointSchema, cell: cellSchema })),
  }),
  cheated: z.literal(true).exactOptional(),
});

const rewoundSchema = boardSchema.extend({
  rewind: z.strictObject({ to: z.null(), spent: z.boolean() }),
});

export const stateSchema = boardSchema.extend({
  rewind: z.strictObject({ to: rewoundSchema.nullable(), spent: z.boolean() }),
});

/** Without `readonly` and `?`, two types are the same if each is assignable to the other. */
type Shape<T> = T extends object ? { -readonly [Field in keyof T]-?: Shape<T[Field]> } : T;
type Within<Narrow extends Wide, Wide> = Narrow;
type InSchema = Shape<z.infer<typeof boardSchema>>;
type InGame = Shape<Omit<GameState, "rewind">>;

/** If tsc fails here, `GameState` has changed: change the schema to match (see docs/formats.md). */
export type SchemaMatchesState = [Within<InSchema, InGame>, Within<InGame, InSchema>];

/**
 * Returns the very value, since the schema fills nothing in and a copy would share no parts.
 * What it shares with a `sound` state, or its rewind point with it, is not checked again.
 */
export function parseState(written: unknown, sound: GameState = EMPTY_STATE): GameState {
  parseStored<GameState>(stateSchema, withoutShared(written, sound), "state");
  return written as GameState;
}

/** Puts a new game's value, which is quick to check, for each field that `other` has too. */
function withoutShared(state: unknown, other: Partial<Record<keyof GameState, unknown>>): unknown {
  if (!isJsonObject(state)) return state;
  const rest = { ...state };
  for (const [field, empty] of Object.entries(EMPTY_STATE)) {
    if (field in state && state[field] === Reflect.get(other, field)) rest[field] = empty;
  }
  rest.dormant = newEntries(rest.dormant, other.dormant);
  rest.changes = newEntries(rest.changes, other.changes);
  const { memory, rewind } = rest;
  if (isJsonObject(memory) && isJsonObject(other.memory))
    rest.memory = { ...memory, seen: newEntries(memory.seen, other.memory.seen) };
  if (isJsonObject(rewind) && rewind.to)
    rest.rewind = { ...rewind, to: withoutShared(rewind.to, state) };
  return rest;
}

/** These tables grow with the run, and few of their chunks change at a time. */
function newEntries(table: unknown, other: unknown): unknown {
  if (!isJsonObject(table) || !isJsonObject(other)) return table;
  const isNew = ([key, value]: [string, unknown]): boolean => value !== other[key];
  return Object.fromEntries(Object.entries(table).filter(isNew));
}
