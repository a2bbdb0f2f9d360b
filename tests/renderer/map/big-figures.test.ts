import { expect, test, vi } from "vitest";
import { layoutFor } from "../../../renderer/map/mark-layout";
import { Sprites } from "../../../renderer/raster/sprites";
import { content } from "../../support/content";
import { openPlay, pixelOf } from "../../support/play";

/** The rows of each face, from the top of the figure's tile. */
const FACES = { brute: [-1, 6], "sir-curfew": [-7, 0], "tallow-king": [-14, 0] };
const DIGIT_HEIGHT = 7;

/** The top of each minus sign that is drawn over the foe's column, from the top of its tile. */
function minusSigns(play) {
  const spy = vi.spyOn(Sprites.prototype, "draw");
  play.picture();
  const [x, y] = pixelOf(play.state, 2, 3);
  const signs = spy.mock.calls.filter(
    ([, id, left, , pose]) => id === "mark-digits" && pose === 10 && left > x - 6 && left < x + 7,
  );
  spy.mockRestore();
  return signs.map(([, , , top]) => top - (y - 7));
}

test.each(Object.entries(FACES))(
  "damage is not written on the face of %s",
  (kind, [brow, chin]) => {
    const play = openPlay({
      board: ["....", "....", "....", "#@a#", "...."],
      actors: { "@": { class: "warden", health: 20 }, a: { kind } },
    });
    const isClear = (top) => top + DIGIT_HEIGHT <= brow || top >= chin;
    play.keys("east");
    expect(minusSigns(play).map(isClear)).toEqual([true]);

    play.press("confirm");
    const { projector } = play.context.stack.peek().game;
    const cue = projector.timeline.cues.find(({ type, at }) => type === "damage" && at.x === 2);
    while (projector.step < cue.end - 2) play.pass(1);
    expect(minusSigns(play).map(isClear)).toEqual([true]);
  },
);

test("close up, the tag of a foe that fills its tile is over its head", () => {
  const overhang = content.sprites[content.foes.brute.sprite].height - 14;
  expect(layoutFor({ tile: 28 }, overhang).damage.y + DIGIT_HEIGHT).toBeLessThan(-overhang);
});

/** The pixels in the middle of the King's tile, and of the tile behind it. */
function drawnRound(behind, legend = {}) {
  const play = openPlay({
    board: ["@...", `..${behind}.`, "..a."],
    legend,
    actors: { "@": { class: "warden" }, a: { kind: "tallow-king" } },
  });
  const [x, y] = pixelOf(play.state, 2, 2);
  const { pixels, width } = play.picture();
  const patch = (top) =>
    Array.from({ length: 64 }, (_, at) => pixels[(top + (at >> 3)) * width + x - 4 + (at & 7)]);
  return { behind: patch(y - 18), own: patch(y - 4) };
}

test("a giant keeps his height when someone stands behind him", () => {
  const draw = vi.spyOn(Sprites.prototype, "draw");
  const topsWith = (behind) => {
    draw.mockClear();
    drawnRound(behind);
    return draw.mock.calls.filter(([, id]) => id === "tallow-king").map(([, , , top]) => top);
  };
  // The first is on the map, and the rest are faces in the side panel.
  const [[alone], [masked, next]] = [topsWith("."), topsWith("A")];
  expect(alone).toBeGreaterThan(0);
  expect(masked).toBe(alone);
  expect(next ?? 0).toBeLessThan(alone);
});

test("a pump behind a giant is drawn over him", () => {
  const { behind } = drawnRound("1", { 1: { prop: "well-pump" } });
  expect(behind.filter((colour) => colour === 0xa).length).toBeGreaterThan(10);
});
