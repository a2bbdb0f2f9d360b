import { isJsonObject, type JsonObject } from "../../packs/json-document";

// Nearly every text's key only spells out its place in the rules, and those are a sixth of their size.

export function withoutPlainKeys(rules: unknown): unknown {
  return rekeyed(rules, "", (key, place) => (key === place ? "" : key));
}

export function withPlainKeys(written: unknown): unknown {
  return rekeyed(written, "", (key, place) => key || place);
}

function isBlankText(value: JsonObject): value is JsonObject & { key: string } {
  return value.en === "" && typeof value.key === "string";
}

/** Shares with `value` whatever has no text in it. */
function rekeyed(
  value: unknown,
  place: string,
  keyFor: (key: string, place: string) => string,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isJsonObject(value) && isBlankText(value)) return { ...value, key: keyFor(value.key, place) };
  let copy: object | undefined;
  for (const [field, inner] of Object.entries(value)) {
    if (typeof inner !== "object") continue;
    const next = rekeyed(inner, place ? `${place}.${field}` : field, keyFor);
    if (next === inner) continue;
    copy ??= Array.isArray(value) ? [...value] : { ...value };
    Reflect.set(copy, field, next);
  }
  return copy ?? value;
}
