import { expect, test } from "vitest";
import { noticeTop, PLAY_FRAMING, promptFoot } from "../../../renderer/hud/draw-play";
import { MAP_VIEW } from "../../../renderer/hud/layout";
import { TILE, topOf } from "../../../renderer/map/camera";
import { cameraAt } from "../../../renderer/map/draw-board";
import { edgeMarkers } from "../../../renderer/map/edge-markers";
import { drawFigure } from "../../../renderer/map/marks";
import { isMirrored } from "../../../renderer/map/portrayal";
import { Frame } from "../../../renderer/raster/frame";
import { openPlay } from "../../support/play";

const SNUFFER = { kind: "snuffer" };
const SLEEPER = { ...SNUFFER, awareness: "unaware", facing: "s" };

const open = (board, actors) =>
  openPlay({ board, actors: { "@": { class: "warden" }, ...actors } });
const momentOf = (play) => play.context.stack.screens[0].presenter.picture();

function markersOf(play) {
  const moment = momentOf(play);
  const camera = cameraAt(play.context.content, PLAY_FRAMING, moment);
  return edgeMarkers(play.context.sprites, camera, moment.forecast);
}

test("the view leans to take in a fight that lies to one side of the hero", () => {
  const play = open([..."a...........@........"], { a: SNUFFER });
  const camera = cameraAt(play.context.content, PLAY_FRAMING, momentOf(play));
  const foe = play.state.actors.find(({ id }) => id === "a");
  expect(topOf(camera, foe.at)).toBe(2 * TILE);
  expect(markersOf(play)).toEqual([]);
  const { pixels, width } = play.picture();
  const row = pixels.subarray((2 * TILE + 7) * width, (2 * TILE + 7) * width + MAP_VIEW.width);
  expect(row.some((colour) => colour !== 0)).toBe(true);
});

test("a roused foe that no lean takes in is tagged, and an unaware one is not", () => {
  const board = [..."a...........@.......b.c"];
  const play = open(board, { a: SNUFFER, b: SNUFFER, c: SLEEPER });
  const markers = markersOf(play);
  expect(markers.map(({ way }) => way)).toEqual(["n"]);
  const { pixels, width } = play.picture();
  for (const { x, y, colour } of markers) expect(pixels[y * width + x]).toBe(colour);
});

test("outside a battle, the prompt rises clear of a foe that it would hide", () => {
  const footWith = (column) => {
    const play = open([...column], { z: SLEEPER });
    return promptFoot(play.context, PLAY_FRAMING, momentOf(play), 200, 12);
  };
  expect(footWith("@.......z")).toBeLessThan(MAP_VIEW.height - TILE);
  expect(footWith("@.....z")).toBe(MAP_VIEW.height);
});

test("a foe is drawn facing the way that it is about to strike", () => {
  const { state, context } = open(["@a"], { a: { ...SNUFFER, facing: "e" } });
  const foe = state.actors.find(({ side }) => side === "foe");
  expect(isMirrored(context.content, foe)).toBe(true);
  expect(isMirrored(context.content, { ...foe, intent: null })).toBe(false);
});

test("a shrunken figure is shorter, and stands on the same ground", () => {
  const rowsOf = (statuses) => {
    const { context, hero } = open(["@.a"], { "@": { class: "warden", statuses }, a: SNUFFER });
    const frame = new Frame(40, 40);
    drawFigure(frame, context, hero, 14, 14, 0);
    expect(frame.clip).toEqual(new Frame(40, 40).clip);
    const { pixels } = frame;
    return [pixels.findIndex(Boolean), pixels.findLastIndex(Boolean)].map((at) =>
      Math.floor(at / 40),
    );
  };
  const [[head, foot], [smallHead, smallFoot]] = [rowsOf([]), rowsOf(["mini"])];
  expect(smallHead - head).toBeGreaterThanOrEqual(4);
  expect(smallFoot).toBe(foot);
});

test("a notice moves down from a foe that it would hide", () => {
  const topWith = (column) => {
    const play = open([...column], { a: { ...SLEEPER, facing: "n" } });
    play.keys("wait");
    return noticeTop(play.context, PLAY_FRAMING, momentOf(play), "Spoils");
  };
  expect(topWith("....a...@#")).toBe(3);
  expect(topWith("a.......@#")).toBeGreaterThan(MAP_VIEW.height / 2);
});
