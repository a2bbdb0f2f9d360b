import { crc32, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checksum } from "../../../shared/replay/wire/checksum";
import { applyDelta, deltaBetween } from "../../../shared/replay/wire/delta";
import { foldRewind, unfoldRewind } from "../../../shared/replay/wire/snapshot";
import { PackingWindow } from "../../../shared/replay/wire/window";
import { parseState } from "../../../shared/save/state-schema";
import { EMPTY_STATE } from "../../../shared/sim/state";

const { value: json, table } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.nat(2),
    fc.constant(null),
    fc.array(tie("value"), { maxLength: 2 }),
    tie("table"),
  ),
  table: fc.dictionary(fc.constantFrom("a", "b", "c", "2", "10", "toString"), tie("value")),
}));

test("a delta leads to the new value, with its fields in order", () => {
  fc.assert(
    fc.property(table, json, (old, next) => {
      const stored = JSON.parse(JSON.stringify(deltaBetween(old, next)));
      expect(JSON.stringify(applyDelta(old, stored))).toBe(JSON.stringify(next));
    }),
    { numRuns: 3000 },
  );
});

test("a delta holds only what changed, in a list or a table that is reordered too", () => {
  const [kept, old, next] = [{ long: "story" }, { health: 2 }, { health: 1 }];
  expect(deltaBetween([kept, old], [kept, next])).toEqual({ 1: { health: [1] } });
  expect(deltaBetween({ old, kept }, { kept, old })).toEqual([{}, ["kept", "old"]]);
});

test("a rewind point is written as the way back to it, and reads back whole", () => {
  const to = { ...EMPTY_STATE, gold: 5 };
  const state = { ...to, turn: 2, rewind: { to, spent: false } };
  const written = JSON.parse(JSON.stringify(foldRewind(state)));
  expect(written.rewind).toEqual({ to: null, spent: false, back: { turn: [1] } });
  expect(unfoldRewind(written)).toEqual(state);
});

test("a state is checked in all that it does not share with a sound one", () => {
  const sound = { ...EMPTY_STATE, items: { nail: 1 } };
  const rewinding = (to) => ({ ...sound, rewind: { to, spent: false } });
  expect(parseState(rewinding(sound), sound)).toEqual(rewinding(sound));
  expect(() => parseState({ ...sound, items: { nail: 0 } }, sound)).toThrow("state.items.nail");
  expect(() => parseState(rewinding({ ...sound, gold: -1 }), sound)).toThrow("rewind.to.gold");
  expect(() => parseState({ ...sound, gold: undefined }, sound)).toThrow("state.gold");
});

test("packed records read back, here and with zlib", () => {
  const text = fc.tuple(fc.string({ unit: "binary" }), fc.nat(3000)).map(([s, n]) => s.repeat(n));
  fc.assert(
    fc.property(fc.array(fc.oneof(json, text)), (values) => {
      const [writer, reader] = [new PackingWindow(), new PackingWindow()];
      let earlier = Buffer.from(" ");
      for (const value of values) {
        const packed = writer.pack(value);
        const plain = Buffer.from(JSON.stringify(value));
        expect(plain.equals(reader.unpack(packed))).toBe(true);
        expect(plain.equals(inflateRawSync(packed, { dictionary: earlier }))).toBe(true);
        earlier = Buffer.concat([earlier, plain]).subarray(-32_768);
      }
    }),
  );
});

test("the checksum is zlib's CRC-32", () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => checksum(bytes) === crc32(bytes)));
});

test("a long list that grows or shrinks at its end is patched, not written again", () => {
  const short = Array.from({ length: 40 }, (_, index) => `entry ${index}`);
  const long = [...short, "more", "and more"];
  expect(deltaBetween(short, long)).toEqual({ 40: ["more"], 41: ["and more"] });
  expect(applyDelta(short, deltaBetween(short, long))).toEqual(long);
  expect(applyDelta(long, deltaBetween(long, short))).toEqual(short);
});
