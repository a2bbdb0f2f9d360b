import type { GameState } from "../sim/state";

/** The one table of the state whose order matters: abilities and spare items follow it. */
export const ORDERED_FIELD = "items";

const SALT = { nothing: 1, false: 2, true: 3, number: 4, text: 5, list: 6, table: 7 } as const;

/** Anything that took fewer steps is quicker to hash again than to remember. */
const WORTH_KEEPING = 100;

/**
 * What was last hashed at one place in the state, by field or by place in a list. From turn to turn
 * most places hold the very same value, even inside an actor that has moved.
 */
class Trace {
  readonly fields: (string | null)[] = [];
  readonly values: unknown[] = [];
  readonly hashes: number[] = [];
  readonly inner: (Trace | undefined)[] = [];

  hashAt(place: number, field: string | null, value: unknown): number {
    if (this.values[place] === value && this.fields[place] === field)
      return this.hashes[place] ?? 0;
    const inner = isPart(value) ? (this.inner[place] ?? new Trace()) : undefined;
    const hash = hashEntry(field, value, inner);
    this.fields[place] = field;
    this.values[place] = value;
    this.inner[place] = inner;
    return (this.hashes[place] = hash);
  }

  /** So that it never holds more than one state's worth. */
  cutTo(length: number): void {
    if (this.fields.length <= length) return;
    this.fields.length = this.values.length = this.hashes.length = this.inner.length = length;
  }
}

const lastState = new Trace();
/** Finds a large part that has moved to another place. */
const known = new WeakMap<object, number>();
let steps = 0;

function isPart(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function mix(hash: number, value: number): number {
  let bits = Math.imul(hash, 0x2c1b3c6d) + value;
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

function hashEntry(field: string | null, value: unknown, trace?: Trace): number {
  if (field === null) return hashValue(value, trace);
  return mix(hashText(field), hashField(field, value, trace));
}

function hashList(list: readonly unknown[], trace: Trace | undefined): number {
  let hash: number = SALT.list;
  for (let place = 0; place < list.length; place++) {
    const entry = list[place];
    hash = mix(hash, trace?.hashAt(place, null, entry) ?? hashValue(entry));
  }
  trace?.cutTo(list.length);
  return hash;
}

/** A sum has no order. An undefined field counts as absent, as it does in JSON. */
function hashTable(table: object, trace: Trace | undefined): number {
  const fields = Object.keys(table);
  const values: unknown[] = Object.values(table);
  let sum = 0;
  let place = 0;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as string;
    const value = values[index];
    if (value === undefined) continue;
    sum = (sum + (trace?.hashAt(place++, field, value) ?? hashEntry(field, value))) | 0;
  }
  trace?.cutTo(place);
  return mix(SALT.table, sum);
}

function hashValue(value: unknown, trace?: Trace): number {
  steps++;
  switch (typeof value) {
    case "number":
      return mix(SALT.number, (value | 0) === value ? value : hashText(String(value)));
    case "string":
      return mix(SALT.text, hashText(value));
    case "boolean":
      return value ? SALT.true : SALT.false;
    default:
      return isPart(value) ? hashPart(value, trace) : SALT.nothing;
  }
}

function hashPart(part: object, trace: Trace | undefined): number {
  let hash = known.get(part);
  if (hash !== undefined) return hash;
  const before = steps;
  hash = Array.isArray(part) ? hashList(part, trace) : hashTable(part, trace);
  if (steps - before >= WORTH_KEEPING) known.set(part, hash);
  return hash;
}

export function hashField(field: string, value: unknown, trace?: Trace): number {
  const hash = hashValue(value, trace);
  const isOrdered = field === ORDERED_FIELD && isPart(value);
  return isOrdered ? mix(hash, hashValue(Object.keys(value))) : hash;
}

/** 32 bits of the whole state. Parts that it shares with the last one are not hashed again. */
export function hashState(state: GameState): number {
  // A rewind point is nearly always the last state, so it takes that one's trace.
  const { to } = state.rewind;
  if (to) known.set(to, hashValue(to, lastState));
  return hashValue(state, lastState) >>> 0;
}
