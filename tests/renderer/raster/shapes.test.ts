import fc from "fast-check";
import { expect, test } from "vitest";
import { shade, silhouette } from "../../../renderer/raster/colour-map";
import { Frame } from "../../../renderer/raster/frame";
import { remapRect } from "../../../renderer/raster/remap";
import { drawBox, drawLine, fillRect } from "../../../renderer/raster/shapes";
import { rowsOf } from "./pictures";

function drawn(width: number, height: number, draw: (frame: Frame) => void) {
  const frame = new Frame(width, height);
  draw(frame);
  return rowsOf(frame);
}

test("a box that hangs off the frame does not wrap round", () => {
  expect(drawn(5, 4, (frame) => drawBox(frame, 2, -1, 6, 4, 6))).toEqual([
    "..6..",
    "..6..",
    "..666",
    ".....",
  ]);
});

test("a line includes both ends, and covers the same pixels from either", () => {
  const line = ["ee...", "..ee.", "....e"];
  expect(drawn(5, 3, (frame) => drawLine(frame, 0, 0, 5, 2, 14))).toEqual(line);
  expect(drawn(5, 3, (frame) => drawLine(frame, 5, 2, 0, 0, 14))).toEqual(line);
  expect(drawn(2, 1, (frame) => drawLine(frame, 1, 0, 1, 0, 14))).toEqual([".e"]);
});

test("dashes march towards the end of the line", () => {
  const dashed = (phase: number) =>
    drawn(7, 1, (frame) => drawLine(frame, 0, 0, 6, 0, 12, { on: 2, off: 1, phase }));
  expect([0, 1, -1].flatMap(dashed)).toEqual(["cc.cc.c", ".cc.cc.", "c.cc.cc"]);
});

test("a dither level is how many of sixteen pixels are drawn", () => {
  for (let level = 0; level <= 16; level++) {
    const rows = drawn(4, 4, (frame) => fillRect(frame, 0, 0, 4, 4, 1, level));
    expect(rows.join("").replaceAll(".", "")).toHaveLength(level);
  }
  expect(drawn(4, 2, (frame) => fillRect(frame, 0, 0, 4, 2, 1, 8))).toEqual(["1.1.", ".1.1"]);
});

test("shade steps each colour down its ramp, and ends in black", () => {
  const ramp = (colour: number) =>
    [0, 1, 2, 3, 4, 9].map((steps) => shade(steps)[colour].toString(16)).join("");
  expect([0xf, 0xe, 0xc, 0xa, 0x9, 0x5].map(ramp)).toEqual([
    "f78100",
    "ed6b00",
    "c4b000",
    "a20000",
    "931000",
    "510000",
  ]);
});

test("filling or remapping a rectangle equals doing each of its pixels alone", () => {
  const rect = fc.tuple(
    fc.integer({ min: -5, max: 30 }),
    fc.integer({ min: -2, max: 4 }),
    fc.integer({ min: -2, max: 80 }),
    fc.nat(6),
  );
  const level = fc.oneof(fc.constant(16), fc.nat(16));
  const property = fc.property(
    rect,
    level,
    fc.boolean(),
    ([x, y, width, height], dither, fills) => {
      const paint = (frame: Frame, ...area: [number, number, number, number]) =>
        fills ? fillRect(frame, ...area, 9, dither) : remapRect(frame, ...area, shade(1), dither);
      const [whole, piecemeal] = [new Frame(70, 5), new Frame(70, 5)];
      for (const frame of [whole, piecemeal]) {
        frame.pixels.set(frame.pixels.map((_, at) => (at * 7) % 16));
        frame.clipTo(1, 1, 67, 9);
      }
      paint(whole, x, y, width, height);
      for (let at = 0; at < width * height; at++) {
        paint(piecemeal, x + (at % width), y + Math.floor(at / width), 1, 1);
      }
      expect(rowsOf(whole)).toEqual(rowsOf(piecemeal));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("the pixels that a dithered remap skips can be recoloured another way", () => {
  const remapped = (frame) => remapRect(frame, 0, 0, 7, 2, silhouette(6), 8, silhouette(9));
  expect(drawn(7, 2, remapped)).toEqual(["6969696", "9696969"]);
});
