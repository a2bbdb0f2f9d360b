import { isJsonObject, type JsonObject } from "../../packs/json-document";
import { Unreadable } from "../unreadable";

/**
 * `[value]` replaces, `[]` removes, and an object holds a delta for each field, or each place in a
 * list, that changed. `[changes, fields]` also puts the fields in a new order.
 */
type Delta = readonly [] | readonly [unknown] | Changes | readonly [Changes, readonly string[]];

interface Changes {
  readonly [field: string]: Delta;
}

/** A patch packs worse than a whole list, which mostly repeats an earlier one. */
const PATCH_COST = 3;

function fieldsOf(object: JsonObject): string[] {
  return Object.keys(object).filter((field) => object[field] !== undefined);
}

/** What turns `old` into `next`, the order of its fields included. `{}` if they are the same. */
export function deltaBetween(old: unknown, next: unknown): Delta {
  if (old === next) return {};
  if (Array.isArray(old) && Array.isArray(next)) return listDelta(old, next);
  if (!isJsonObject(old) || !isJsonObject(next)) return [next];

  // A tile is as short written whole, and one that was patched would slow every rule that reads tiles.
  if ("x" in next && "level" in next)
    return JSON.stringify(old) === JSON.stringify(next) ? {} : [next];

  const fields = fieldsOf(next);
  const kept = fieldsOf(old).filter((field) => next[field] !== undefined);
  const patchedOrder = Object.keys(Object.fromEntries([...kept, ...fields].map((key) => [key, 0])));
  const inOrder = patchedOrder.every((field, index) => field === fields[index]);
  return inOrder ? changesBetween(old, next) : [changesBetween(old, next), fields];
}

/** A list that has grown or shrunk is patched only if little but its end has changed. */
function listDelta(old: readonly unknown[], next: readonly unknown[]): Delta {
  const changes = changesBetween(
    Object.fromEntries(old.entries()),
    Object.fromEntries(next.entries()),
  );
  if (old.length === next.length) return changes;
  const isBrief = JSON.stringify(changes).length * PATCH_COST < JSON.stringify(next).length;
  return isBrief ? changes : [next];
}

function changesBetween(old: JsonObject, next: JsonObject): Changes {
  const changes: Record<string, Delta> = {};
  for (const field of fieldsOf(old)) if (next[field] === undefined) changes[field] = [];
  for (const field of fieldsOf(next)) {
    const inner = deltaBetween(old[field], next[field]);
    if (Object.keys(inner).length > 0) changes[field] = inner;
  }
  return changes;
}

/** The result shares with `old` whatever did not change. */
export function applyDelta(old: unknown, delta: unknown): unknown {
  if (Array.isArray(delta) && delta.length < 2) return delta[0];
  const [changes, order]: unknown[] = Array.isArray(delta) ? delta : [delta];
  if (!isJsonObject(changes) || typeof old !== "object" || old === null) {
    throw new Unreadable("damaged", "it changes something that was never there");
  }
  const fields = new Map<unknown, unknown>(Object.entries(old));
  for (const [field, inner] of Object.entries(changes)) {
    const value = applyDelta(fields.get(field), inner);
    if (value === undefined) fields.delete(field);
    else fields.set(field, value);
  }
  if (Array.isArray(old)) return [...fields.values()];
  if (!Array.isArray(order)) return Object.fromEntries(fields);
  const named = order.filter((field) => fields.has(field));
  return Object.fromEntries(named.map((field) => [field, fields.get(field)]));
}
