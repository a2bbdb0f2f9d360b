import { describe, expect, test } from "vitest";
import { landmarksOf } from "../../renderer/menus/landmarks";
import { newGame } from "../../shared/sim/game/new-game";
import { distance, tilesAround } from "../../shared/sim/geometry";
import { currentGoal, journalOf } from "../../shared/sim/story/goals";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt } from "../../shared/sim/world/cell";
import { stampAt } from "../../shared/sim/world/layers";
import { content } from "../support/content";

const START = newGame(content, { adventure: "cold-hearth", seed: 1 });
const allOn = (names) => Object.fromEntries(names.map((name) => [name, 1]));
const said = (id) => content.conversations[id].steps.flatMap(({ text }) => text?.en ?? []).join();

describe("descriptions", () => {
  const blows = [
    ...Object.entries(content.abilities).map(([id, ability]) => [id, ability, ability.tokens]),
    ...Object.entries(content.props).map(([id, prop]) => [
      id,
      prop,
      prop.hooks.flatMap((hook) => (hook.on === "enter" ? hook.do : awayFromSelf(hook.do))),
    ]),
  ].flatMap(([id, { description }, tokens]) =>
    tokens
      .filter(({ type, power }) => type === "damage" && power > 0)
      .map(({ kind, power }) => ({ id, text: description.en, kind, power })),
  );

  /** A prop that hurts its own tile is only breaking itself. */
  function awayFromSelf(tokens) {
    return tokens.filter(({ at }) => at !== "self");
  }

  test("give the damage that is done", () => {
    expect(blows.length).toBeGreaterThan(60);
    expect(blows.filter(({ text, power }) => !text.includes(power))).toEqual([]);
  });

  test("say so when it passes stamina and armor", () => {
    const piercing = blows.filter(({ kind }) => kind === "piercing");
    expect(piercing.filter(({ text }) => !text.includes("past stamina and armor"))).toEqual([]);
  });

  test("of a fire to rest at own up to the adrenaline", () => {
    for (const id of ["campfire", "village-fire"])
      expect(content.props[id].description.en).toMatch(/Adrenaline/);
  });
});

test("the peal and the dark are explained before they matter", () => {
  expect(said("keep-curfew-challenge")).toMatch(/past stamina and armor/);
  expect(said("wagon-sighted")).toMatch(/Moonlight is not dark/);
  expect(said("blackwood-entered")).toMatch(/no moon, no fire/);
});

test.each([0, 1, 2])("after %i years, a brazier near oil spills its coals on it", (years) => {
  const atlas = atlasOf(content, { ...START, switches: { "years-passed": years } });
  const gaps = [];
  for (const placed of atlas.layers) {
    for (const [y, row] of placed.layer.map.entries()) {
      for (let x = 0; x < row.length; x++) {
        if (stampAt(placed, x, y)?.prop !== "brazier") continue;
        const at = { ...placed.corner, x: placed.corner.x + x, y: placed.corner.y + y };
        const oil = tilesAround(at, 1, 4).find(
          (tile) => cellAt(atlas, {}, tile).surface === "oiled",
        );
        if (oil) gaps.push(distance(at, oil));
      }
    }
  }
  expect([...new Set(gaps)]).toEqual([1]);
});

describe("the goal follows the pack", () => {
  const stateWith = (switches, items, visited = []) => ({
    ...START,
    switches: allOn(["met-granny", "pole-taken", "pole-lit", "village-done", ...switches]),
    items: allOn(items),
    visits: allOn(visited),
  });
  const ERRANDS = {
    "heard-of-the-key": [
      ["borrow-the-rope"],
      ["borrow-the-rope", "lodestone"],
      ["fetch-the-lodestone", "rope"],
      ["tie-the-lodestone", "rope", "lodestone"],
      ["lower-the-lodestone", "fishing-line"],
    ],
    "heard-of-the-key key-fished": [["open-the-tollhouse", "toll-key"], ["borrow-the-rope"]],
    "odo-met eel-taken": [
      ["fetch-another-pot"],
      ["fetch-another-eel", "soup-pot"],
      ["pot-the-eel", "soup-pot", "salt-eel"],
      ["boil-the-eel", "eel-in-pot"],
      ["pour-the-soup", "lenten-soup"],
    ],
    "keep-hall-found": [
      ["keep-fetch-wax"],
      ["keep-fetch-wax", "keep-chit"],
      ["keep-fetch-chit", "keep-beeswax"],
      ["keep-wax-chit", "keep-beeswax", "keep-chit"],
      ["keep-seal-chit", "keep-waxed-chit"],
      ["keep-present-chit", "keep-sealed-chit"],
      ["keep-turn-winch", "keep-crank"],
    ],
    "davy-met": [
      ["fetch-another-fuse"],
      ["fetch-the-powder", "slow-fuse"],
      ["make-the-charge", "slow-fuse", "blasting-powder"],
      ["set-the-charge", "blasting-charge"],
    ],
  };

  test.each(Object.entries(ERRANDS))("after %s", (switches, steps) => {
    for (const [goal, ...items] of steps)
      expect(currentGoal(content, stateWith(switches.split(" "), items)).id).toBe(goal);
  });

  test("and ticks off what has been fetched", () => {
    const journal = journalOf(content, stateWith(["keep-hall-found"], ["keep-beeswax"]));
    expect(journal.find(({ id }) => id === "keep-fetch-wax").done).toBe(true);
  });

  test("and forgets the moat inside the walls", () => {
    const goalAfter = (...visited) => currentGoal(content, stateWith(["chapel-lit"], [], visited));
    expect(goalAfter("keep").id).toBe("keep-get-in");
    expect(goalAfter("keep", "keep-garden").id).toBe("keep-find-hall");
    expect(atlasOf(content, START).regionIdAt({ x: 33, y: 90, level: 0 })).toBe("keep-garden");
  });
});

test("each step's landmarks stand on the map", () => {
  for (const [id, goal] of Object.entries(content.goals)) {
    const goals = { [id]: { ...goal, when: [], done: [] } };
    expect(landmarksOf({ ...content, goals }, START), id).toHaveLength(goal.landmarks?.length ?? 0);
  }
});
