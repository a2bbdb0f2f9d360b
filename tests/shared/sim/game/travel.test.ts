import { describe, expect, test } from "vitest";
import { carryOn, haltOf, nextStep } from "../../../../shared/sim/game/travel";
import { board, play } from "../../../support/game";

const go = (x, y) => ({ type: "go", to: { x, y, level: 0 } });
const run = (direction) => ({ type: "run", direction });
const EXPLORE = { type: "explore" };

/** Follows an errand to its end, and gives the steps taken. */
function follow(game, first) {
  let steps = "";
  for (let errand = first; errand && steps.length < 200;) {
    const before = game.vision;
    const direction = nextStep(before, errand);
    if (!direction) break;
    game.do(`move ${direction}`);
    steps += direction;
    errand = carryOn(errand, before, game.vision, game.events);
  }
  return steps;
}

describe("clicking to travel", () => {
  test("goes the shortest way round what is in it", () => {
    const game = play(`
      @._..
      .._._
      .....`);
    expect(follow(game, go(4, 0))).toHaveLength(8);
    expect(game.hero.at).toMatchObject({ x: 4, y: 0 });
  });

  test.each([
    ["fire", "^"],
    ["ice", "*"],
    ["stairs", ">"],
    ["a trap", "!"],
  ])("goes round %s, and not at all if there is no way round", (_, mark) => {
    const legend = { "!": { prop: "spikes" } };
    expect(follow(play(`@${mark}. ...`, { legend }), go(2, 0))).toBe("seen");
    expect(follow(play(`@${mark}.`, { legend }), go(2, 0))).toBe("");
  });

  test("does not end in fire, or on ice that leads into a chasm", () => {
    expect(follow(play("@.^"), go(2, 0))).toBe("");
    expect(follow(play("@.*_"), go(2, 0))).toBe("e");
  });

  test("crosses the dark to a lit place, and goes round what it finds there", () => {
    const legend = { "!": { prop: "spikes" }, "&": { prop: "brazier" } };
    const game = play("@..!..........& ...............", { ambient: 0, legend });
    expect(game.vision.partySees(go(13, 0).to)).toBe(true);
    follow(game, go(13, 0));
    expect(game.hero).toMatchObject({ at: { x: 13, y: 0 }, health: 30 });
  });

  test.each(["keep-nettles", "tall-grass"])(
    "walks into %s, which hides its own depths",
    (terrain) => {
      const game = play("@.;;;", { legend: { ";": { terrain } } });
      expect(follow(game, go(4, 0))).toBe("eeee");
    },
  );

  test("stops once it sees that there is no way", () => {
    const game = play("####### #@..#.# #######", { ambient: 0 });
    expect(follow(game, go(5, 1))).toBe("ee");
  });

  test("heeds the walls that a charted region shows before they are seen", () => {
    const regions = { test: { name: "Test", ambient: 0, charted: true } };
    const walled = play("####### #@..#.# #######", { regions });
    expect(follow(walled, go(5, 1))).toBe("");
  });

  test("walks to a chest and opens it, once", () => {
    const game = play("@..$", { legend: { $: { prop: "chest", item: "cordial" } } });
    expect(follow(game, go(3, 0))).toBe("eee");
    expect(game.cell(3, 0).prop.kind).toBe("chest-open");
  });

  test("is not held up by a chest that comes into view", () => {
    const legend = { $: { prop: "chest" } };
    expect(follow(play("@...... ####.## ####.## ####$##", { legend }), go(6, 0))).toBe("eeeeee");
  });

  test("stops when a foe comes into view, though the foe has seen nothing", () => {
    const game = play(
      `
      @......
      ####.##
      ####.##
      ####a##`,
      { cast: { a: { facing: "s" } } },
    );
    expect(follow(game, go(6, 0))).toBe("eeee");
    expect(game.state.mode).toBe("exploring");
    expect(follow(game, go(6, 0))).toBe("ee");
  });
});

describe("a walk among foes", () => {
  const BLIND = { sight: 1, facing: "s" };
  const cast = { a: BLIND, b: BLIND };
  /** A road along the top, and a shaft down from it to each foe. */
  const shafts = (road, foot, depth) =>
    [road, ...Array(depth - 1).fill(foot.replace(/[ab]/g, ".")), foot].join(" ");

  test.each([
    [8, "eeee"],
    [9, "eeeeee"],
  ])("with one %i tiles to the south, goes %s: the map view ends at 8", (depth, steps) => {
    expect(follow(play(shafts("@......", "####a##", depth), { cast }), go(6, 0))).toBe(steps);
  });

  test("stops when one that was in sight comes into the map view", () => {
    const game = play(["@.", ...Array(11).fill(".."), ".a"].join(" "), { cast });
    expect(follow(game, go(0, 10))).toBe("ssss");
  });

  test("does not stop for one that has been met before", () => {
    const game = play(["@.", ...Array(11).fill(".."), ".a"].join(" "), { cast });
    const before = game.do("move s", "move s", "move s").vision;
    const after = game.do("move s").vision;
    expect(haltOf(go(0, 10), before, after)?.type).toBe("foe");
    expect(haltOf(go(0, 10), before, after, new Set([game.actor("a").id]))).toBeUndefined();
  });

  test("does not stop for one that stands near another in view", () => {
    const game = play(["@.", ...Array(7).fill(".."), ".a", "..", ".b"].join(" "), { cast });
    expect(follow(game, go(0, 5))).toBe("sssss");
  });

  test("does not stop for one that it is leaving behind", () => {
    const game = play("a...#@ ...... ...... ......", { cast });
    expect(game.vision.partySeesActor(game.actor("a"))).toBe(false);
    expect(follow(game, go(5, 3))).toBe("sss");
    expect(game.vision.partySeesActor(game.actor("a"))).toBe(true);
  });

  test("does not stop again for a sentry that it has seen", () => {
    const game = play(shafts("@......", "####a##", 4), { cast });
    expect(follow(game, go(6, 0)) + " " + follow(game, go(6, 0))).toBe("eeee ee");
    expect(game.vision.partySeesActor(game.actor("a"))).toBe(false);
    expect(follow(game, go(0, 0))).toBe("wwwwww");
  });

  test.each([go(7, 0), run("e")])(
    "stops short of watched ground, until told again: $type",
    (errand) => {
      const game = play("@........a", { cast: { a: { sight: 4 } } });
      expect(follow(game, errand)).toBe("eeee");
      expect(haltOf(errand, game.vision, game.vision)?.type).toBe("watched");
      expect(game.state.mode).toBe("exploring");
      expect(follow(game, errand)).toBe("e");
      expect(game.state.mode).toBe("battle");
    },
  );
});

describe("running", () => {
  test("follows a corridor round its bends and stops where it forks", () => {
    const game = play(`
      @..#.#
      ##.#.#
      ##...#
      ####.#`);
    expect(follow(game, run("e"))).toBe("eessee");
  });

  test("stops at a door without opening it", () => {
    const game = play("@...+.");
    follow(game, run("e"));
    expect(game.picture()).toBe("...@+.");
  });

  test("crosses a room to the far wall, and stops short of fire", () => {
    expect(follow(play("..... @.... ....."), run("e"))).toBe("eeee");
    expect(follow(play("..... @..^. ....."), run("e"))).toBe("ee");
  });
});

describe("exploring", () => {
  test("opens doors and sees everything, even in the dark", () => {
    const game = play(
      `
      @.#...
      ..+.#.
      ..#...`,
      { ambient: 0 },
    );
    follow(game, EXPLORE);
    expect(game.cell(2, 1).prop.kind).toBe("door-open");
    expect(nextStep(game.vision, EXPLORE)).toBeUndefined();
    expect(follow(game, go(5, 2)).length + follow(game, go(0, 2)).length).toBeGreaterThan(5);
    expect(game.hero.at).toMatchObject({ x: 0, y: 2 });
  });

  test("stops on sighting a chest", () => {
    const game = play("@....$.", { ambient: 0, legend: { $: { prop: "chest" } } });
    follow(game, EXPLORE);
    expect(game.picture()).toBe(board("....@$."));
  });

  test("leaves what lies beyond fire unexplored", () => {
    const game = play("@.^#. ##...");
    follow(game, EXPLORE);
    expect(game.hero.health).toBe(30);
    expect(game.hero.at.x).toBeLessThan(2);
  });
});
