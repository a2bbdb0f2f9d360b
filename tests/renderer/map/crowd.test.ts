import { expect, test, vi } from "vitest";
import { cameraOn, TILE } from "../../../renderer/map/camera";
import { drawZone } from "../../../renderer/map/zone";
import { Frame } from "../../../renderer/raster/frame";
import { Sprites } from "../../../renderer/raster/sprites";
import { MAP_VIEW } from "../../../renderer/hud/layout";
import { Colour } from "../../../shared/text/colour";
import { openPlay, pixelOf } from "../../support/play";

const foe = { kind: "snuffer" };
const fight = (board, settings = {}) =>
  openPlay(
    { board, actors: { "@": { class: "warden", health: 9 }, a: foe, b: foe, c: foe } },
    { settings },
  );
const BESET = [".....", ".a@b.", "..c..", "....."];
const APART = ["a.....b", ".......", "...@...", ".......", "c......"];

/** The sprites that are drawn on the map, each with its place. */
function drawn(play) {
  const spy = vi.spyOn(Sprites.prototype, "draw");
  play.picture();
  const calls = spy.mock.calls.map(([, id, x, y]) => ({ id, x, y }));
  spy.mockRestore();
  return calls.filter(({ x }) => x < MAP_VIEW.width);
}

const idsOf = (play) => drawn(play).map(({ id }) => id);

test("a hero in a crowd is bracketed, and the prompt points to the close-up", () => {
  const [beset, apart] = [fight(BESET), fight(APART)];
  expect(idsOf(beset)).toEqual(expect.arrayContaining(["mark-hero", "mark-arrowhead-small"]));
  expect(beset.app.describe()).toContain("Crowded?");
  expect(idsOf(apart)).not.toContain("mark-hero");
  expect(apart.app.describe()).not.toContain("Crowded?");
});

test("no numeral lies on the hero in a crowd", () => {
  const play = fight(BESET);
  const [middleX, middleY] = pixelOf(play.state, 2, 1);
  const numerals = drawn(play).filter(({ id }) => id.startsWith("numeral-"));
  expect(numerals.length).toBeGreaterThan(0);
  const onHero = ({ x, y }) => x >= middleX - 8 && x < middleX + 6 && Math.abs(y - middleY) < TILE;
  expect(numerals.filter(onHero)).toEqual([]);
});

test("a close-up keeps its full marks", () => {
  const play = fight(BESET, { closeUp: true });
  expect(idsOf(play)).not.toContain("mark-arrowhead-small");
  expect(play.app.describe()).not.toContain("Crowded?");
});

test("a zone's line has black on both sides, so that it shows on snow", () => {
  const frame = new Frame();
  frame.pixels.fill(Colour.white);
  const at = { x: 0, y: 0, level: 0 };
  const camera = cameraOn(MAP_VIEW, at);
  drawZone(frame, camera, [at], Colour.yellow);
  const start = (camera.y + 7) * frame.width + camera.x - 2;
  const { white, black, yellow } = Colour;
  expect([...frame.pixels.slice(start, start + 5)]).toEqual([white, black, yellow, black, white]);
});
