import { deflateSync, Inflate, inflateSync, strFromU8, strToU8 } from "fflate";
import { REPLAY_LIMITS } from "../limits";
import { refuseOver, Unreadable } from "../unreadable";
import { joinBytes } from "./bytes";

/** Deflate can grow a thousandfold, so it is fed in sips and measured after each. */
const SIP = 4096;
const MOST_GROWTH = 1032;

/** Room for one sip. Most records are shorter, and a stream would allocate 160 kB for each. */
const cup = new Uint8Array(SIP * MOST_GROWTH);

export function jsonBytes(value: unknown): Uint8Array {
  return strToU8(JSON.stringify(value));
}

export function packJson(value: unknown): Uint8Array {
  return deflateSync(jsonBytes(value));
}

export function unpack(packed: Uint8Array, dictionary?: Uint8Array): Uint8Array {
  try {
    if (packed.length > SIP) return unpackInSips(packed, dictionary);
    return inflateSync(packed, { dictionary, out: cup }).slice();
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable("damaged", "its packed data cannot be unpacked");
  }
}

function unpackInSips(packed: Uint8Array, dictionary?: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate({ dictionary }, (part) => {
    refuseOver(REPLAY_LIMITS.recordBytes, (size += part.length), "bytes in a record, unpacked");
    parts.push(part);
  });
  for (let at = 0; at < packed.length; at += SIP) {
    inflater.push(packed.subarray(at, at + SIP), at + SIP >= packed.length);
  }
  return joinBytes(parts);
}

export function parseJson(bytes: Uint8Array): unknown {
  let value: unknown;
  try {
    value = JSON.parse(strFromU8(bytes));
  } catch {
    throw new Unreadable("damaged", "its data is not JSON");
  }
  countValues(value);
  return value;
}

/** Refuses JSON that is too deep or too large to walk safely. */
export function countValues(root: unknown): number {
  let count = 1;
  function visit(value: object, depth: number): void {
    refuseOver(REPLAY_LIMITS.depth, depth, "levels of nesting");
    if (Object.hasOwn(value, "__proto__")) {
      throw new Unreadable("damaged", 'it has a field named "__proto__"');
    }
    const entries: unknown[] = Array.isArray(value) ? value : Object.values(value);
    refuseOver(REPLAY_LIMITS.values, (count += entries.length), "values in one place");
    for (let place = 0; place < entries.length; place++) {
      const entry = entries[place];
      if (typeof entry === "object" && entry !== null) visit(entry, depth + 1);
    }
  }
  if (typeof root === "object" && root !== null) visit(root, 1);
  return count;
}
