import { expect, test } from "vitest";
import { addOverhangs, sceneryOf } from "../../../renderer/map/scenery";
import { TileKnowledge } from "../../../renderer/map/tile-knowledge";
import { Vision } from "../../../shared/sim/world/vision";
import { play, prop } from "../../support/game";

/** The frames with which a pond of three tiles in a row, and its rim, are drawn. */
function pondWith(rimFrames, fields = {}) {
  const game = play("@.... .111. .....", {
    legend: { 1: { terrain: "test-pond" } },
    terrains: {
      "test-pond": { name: "Pond", kind: "chasm", sprite: "ripples", rim: "bank", ...fields },
    },
    sprites: `sprite ripples\npace 9\n1 3 9\n\nsprite bank\n${"2 ".repeat(rimFrames)}\n`,
  });
  const { ground } = sceneryOf(new TileKnowledge(game.vision, true), game.hero.at, 5, 3);
  const posesOf = (id) => ground.filter(({ sprite }) => sprite === id).map(({ pose }) => pose);
  return { ripples: posesOf("ripples"), bank: posesOf("bank") };
}

test("a rim of twelve frames rounds its outer corners, and one of eight does not", () => {
  expect(pondWith(12).bank).toEqual([0, 2, 3, 10, 11, 0, 2, 0, 1, 2, 8, 9]);
  expect(pondWith(8).bank).toEqual([0, 2, 3, 0, 2, 0, 1, 2]);
});

test("animated terrain keeps in step unless it is staggered", () => {
  expect(pondWith(8).ripples).toEqual([0, 0, 0]);
  expect(new Set(pondWith(8, { staggered: true }).ripples).size).toBe(3);
});

test("a big prop just outside the window is drawn, and a small one is not", () => {
  const game = play("@...1 ....2 ..... 1....", {
    legend: { 1: { prop: "test-tower" }, 2: { prop: "test-stump" } },
    props: { "test-tower": prop({ sprite: "test-tower" }), "test-stump": prop({}) },
    sprites: `sprite test-tower\n${"7\n".repeat(70)}`,
  });
  const knowledge = new TileKnowledge(game.vision, true);
  const scenery = sceneryOf(knowledge, game.hero.at, 2, 2);
  addOverhangs(scenery, knowledge, game.hero.at, 2, 2);
  expect(scenery.props.map(({ sprite }) => sprite)).toEqual(["test-tower", "test-tower"]);
});

test("a familiar region is drawn behind its walls, though nobody sees there", () => {
  const behindTheWall = (familiar) => {
    const game = play("@#..", { regions: { test: { name: "Test", ambient: 12, familiar } } });
    const at = { x: 3, y: 0, level: 0 };
    return [new TileKnowledge(game.vision).at(at)?.brightness, game.vision.partySees(at)];
  };
  expect(behindTheWall(true)).toEqual([12, false]);
  expect(behindTheWall(false)).toEqual([undefined, false]);
});

test("from inside smoke or tall grass, familiar ground is dimmed", () => {
  const game = play("@...", { regions: { test: { name: "Test", ambient: 12, familiar: true } } });
  game.arrange((turn) => turn.changeCell(game.hero.at, { surface: "smoke" }));
  expect(new TileKnowledge(game.vision).at({ x: 3, y: 0, level: 0 }).brightness).toBe(6);
});

test("the shading of charted land does not give away a prop that has not been seen", () => {
  const game = play("@#+.", { regions: { test: { name: "Test", ambient: 15, charted: true } } });
  const { lights } = sceneryOf(new TileKnowledge(game.vision), game.hero.at, 4, 1);
  expect(lights.map(({ flat }) => flat)).toEqual([true, false, true, true]);
});

test("an open door lifts a roof only where someone is seen through it", () => {
  const inside = (row) => {
    const house = { parent: "test", roof: "roof", map: ["###", row, "#.#", "#/#"] };
    const game = play("... ... ... ... .@.", { layers: { house }, cast: { a: {} } });
    return new TileKnowledge(game.vision).at({ x: 1, y: 2, level: 0 }).cell.terrain;
  };
  expect([inside("#.#"), inside("#a#")]).toEqual(["roof", "floor"]);
});

test("a companion indoors lifts the whole roof, walls and all", () => {
  const house = { parent: "test", roof: "roof", map: ["###", "#a#", "#.#", "#/#"] };
  const game = play("... ... ... ... .@.", { layers: { house }, cast: { a: {} } });
  const actors = game.state.actors.map((actor) =>
    actor.side === "foe" ? { ...actor, side: "ally" } : actor,
  );
  const vision = new Vision(game.vision.content, { ...game.state, actors });
  expect(new TileKnowledge(vision).at({ x: 0, y: 1, level: 0 }).cell.terrain).toBe("wall");
});
