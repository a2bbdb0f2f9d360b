import { expect, test } from "vitest";
import { firstDifference } from "../../../shared/replay/difference";
import { hashField, hashState } from "../../../shared/replay/hash";
import { formatPath } from "../../../shared/packs/problem";
import { EMPTY_STATE } from "../../../shared/sim/state";
import { RecordedGame } from "../../support/runs";

const { state } = new RecordedGame().bot(500, ({ rewind }) => rewind.to !== null);

function leaves(value, path = []) {
  if (typeof value !== "object" || value === null) return [path];
  return Object.keys(value).flatMap((key) =>
    leaves(value[key], [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

function nudged(value, [key, ...rest]) {
  if (key === undefined) return typeof value === "number" ? value + 1 : `${value}x`;
  const inner = nudged(value[key], rest);
  return Array.isArray(value) ? value.with(key, inner) : { ...value, [key]: inner };
}

test("a change to any one value changes the hash, and is named", () => {
  const paths = leaves(state);
  expect(paths.length).toBeGreaterThan(200);
  for (const path of paths) {
    const other = nudged(state, path);
    expect(hashState(other)).not.toBe(hashState(state));
    expect(firstDifference(state, other)).toBe(formatPath(path));
  }
});

test("the order of fields means nothing, but that of the items does", () => {
  const hashWith = (fields) => hashState({ ...EMPTY_STATE, ...fields });
  expect(hashWith({ slain: { a: 1, b: 2 } })).toBe(hashWith({ slain: { b: 2, a: 1 } }));
  expect(hashWith({ slain: { a: 1, b: 2 } })).not.toBe(hashWith({ slain: { a: 2, b: 1 } }));
  const [one, other] = [
    { a: 1, b: 1 },
    { b: 1, a: 1 },
  ].map((items) => ({ ...EMPTY_STATE, items }));
  expect(hashState(one)).not.toBe(hashState(other));
  expect(firstDifference(one, other)).toBe("items");
});

test("what JSON cannot tell apart hashes alike", () => {
  const odd = { ...state, nextSpawn: -0, switches: { gone: undefined } };
  expect(hashState(odd)).toBe(hashState(JSON.parse(JSON.stringify(odd))));
});

test("a hash does not depend on what was hashed before it", () => {
  const others = [
    EMPTY_STATE,
    state.rewind.to,
    { ...state, actors: state.actors.toReversed() },
    { ...state, slain: { "": 1 }, scenes: [1] },
    { ...state, slain: [1], scenes: { "": 1 } },
  ];
  const all = [state, ...others];
  // hashField keeps no trace, and a copy is in no cache.
  const afresh = all.map((each) => hashField("state", structuredClone(each)) >>> 0);
  for (const before of all) {
    all.forEach((each, index) => {
      hashState(structuredClone(before));
      expect(hashState(structuredClone(each))).toBe(afresh[index]);
    });
  }
});
