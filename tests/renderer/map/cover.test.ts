import { expect, test } from "vitest";
import { startGame } from "../../../renderer/play/start";
import { CAMP_MOD } from "../../support/camp-mod";
import { contentWith } from "../../support/content";
import { openPlay, pixelOf } from "../../support/play";

/** The pixels of a tile, with the hero at 2,2 and a stamp on that row or the next. */
function tileWith(stamp, row = 3) {
  const map = ["     ", "     ", "     ", "     "].with(row, "  T  ");
  const layers = { ...CAMP_MOD.layers, tall: { parent: "test-camp", legend: { T: stamp }, map } };
  const play = openPlay(undefined, { content: contentWith({ ...CAMP_MOD, layers }) });
  startGame(play.context, { adventure: "camp" });
  const { pixels, width } = play.picture();
  const [x, y] = pixelOf(play.state, 2, 2);
  // The hero's trunk, which has no gaps for the ground to show through.
  return Array.from(
    { length: 40 },
    (_, at) => pixels[(y - 4 + (at >> 2)) * width + x - 2 + (at & 3)],
  );
}

const inTheOpen = tileWith({});
const shareShown = (pixels) => pixels.filter((pixel, at) => pixel === inTheOpen[at]).length / 40;

test.each([{ prop: "great-oak" }, { prop: "rose-cottage" }, { terrain: "oak" }])(
  "%o stands in front of the hero, who still shows through it",
  (stamp) => {
    const share = shareShown(tileWith(stamp));
    expect(share).toBeLessThan(0.95);
    expect(share).toBeGreaterThan(0.3);
    expect(tileWith(stamp).slice(0, 12), "his face").toEqual(inTheOpen.slice(0, 12));
  },
);

test("what stands behind the hero covers none of him", () => {
  expect(shareShown(tileWith({ prop: "great-oak" }, 1))).toBe(1);
});

test.each(["well", "toll-well", "key-well"])("whoever stands behind %s is clear of it", (prop) => {
  expect(shareShown(tileWith({ prop }))).toBe(1);
});
