import { isJsonObject } from "../packs/json-document";
import type { GameState } from "../sim/state";
import { hashField, mix } from "./hash";

/** A byte of hash for each part of the state that a turn changed. */
export type Digests = ReadonlyMap<string, number>;

/**
 * The parts that change most often, in that order. A recorder numbers these first, which keeps a
 * turn's list of changes short.
 */
export const LIVELIEST_PARTS = `
  actors[].at actors[].intent actors[].facing actors[].mind memory dice actors[].recovering
  actors[].stamina actors[].cooldowns actors[].statuses actors[].id actors[].health dormant changes
  actors[].armor actors[].adrenaline actors[].mana fading[].until fading[].at story turn
  fading tally slain slainEver spoils mode rewind items gold actors[].career
`
  .trim()
  .split(/\s+/);

type Cells = readonly (readonly [part: string, hash: number])[];

/** Most rows and fields are the very ones of the turn before. */
const knownRows = new WeakMap<object, Cells>();
const lastFields = new Map<string, { value: unknown; hash: number }>();

function cellsOf(field: string, row: object): Cells {
  let cells = knownRows.get(row);
  // An actor can pass from one list to another.
  if (!cells?.[0]?.[0].startsWith(`${field}[`)) {
    cells = Object.entries(row)
      .filter(([, cell]) => cell !== undefined)
      .map(([column, cell]) => [partOf(field, column), hashField(column, cell)]);
    knownRows.set(row, cells);
  }
  return cells;
}

const partNames = new Map<string, Map<string, string>>();

/** The same string each time, which a `Map` finds much sooner than a new one. */
function partOf(field: string, column: string): string {
  const names = partNames.get(field) ?? new Map<string, string>();
  const name = names.get(column) ?? `${field}[].${column}`;
  partNames.set(field, names.set(column, name));
  return name;
}

function hashWhole(field: string, value: unknown): number {
  let last = lastFields.get(field);
  if (!last || last.value !== value)
    lastFields.set(field, (last = { value, hash: hashField(field, value) }));
  return last.hash;
}

/** Each field of the state is a part, but a list of things has one per field: `actors[].health`. */
function hashParts(state: GameState): Map<string, number> {
  const columns = new Map<string, number>();
  const others: [string, number][] = [];
  // A rewind point repeats the turn before, which has had its own digests.
  const rewind = [state.rewind.to !== null, state.rewind.spent];
  for (const [field, value] of Object.entries<unknown>({ ...state, rewind })) {
    const rows: object[] = Array.isArray(value) ? value.filter(isJsonObject) : [];
    if (rows.length === 0) others.push([field, hashWhole(field, value)]);
    for (const row of rows) {
      for (const [part, hash] of cellsOf(field, row))
        columns.set(part, mix(columns.get(part) ?? 1, hash));
    }
  }
  // A difference in an actor is more often the cause, and one in the dice or the mode its effect.
  for (const [field, hash] of others) columns.set(field, hash);
  return columns;
}

export function digestChanges(before: GameState, after: GameState): Digests {
  // An actor's leaving changes the ids alone, and not every other column with them.
  const stayed = before.actors.filter(({ id }) => after.actors.some((actor) => actor.id === id));
  // Nor is it news that the turn has gone up by one.
  const old = hashParts({ ...before, actors: stayed, turn: before.turn + 1 });
  if (stayed.length < before.actors.length) old.delete("actors[].id");
  const next = hashParts(after);
  const changed = [...new Set([...next.keys(), ...old.keys()])].filter(
    (part) => old.get(part) !== next.get(part),
  );
  return new Map(changed.map((part) => [part, (next.get(part) ?? 0) & 0xff]));
}

/** The parts in which `after` is not what was recorded. One time in 256, a part goes unnoticed. */
export function partsThatDiffer(before: GameState, after: GameState, recorded: Digests): string[] {
  const replayed = digestChanges(before, after);
  const parts = new Set([...hashParts(after).keys(), ...replayed.keys(), ...recorded.keys()]);
  return [...parts].filter((part) => replayed.get(part) !== recorded.get(part));
}
