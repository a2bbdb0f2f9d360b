import { describe, expect, test } from "vitest";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt, groundOf } from "../../shared/sim/world/cell";
import { content as builtIn } from "../support/content";
import { ability, AIM, hit, play } from "../support/game";

const foe = (kind, facing = "w") => ({ foe: kind, facing });
const kindOf = (id) => id.replace(/-\d+$/, "");
const deadIn = (game) =>
  game.saw("death").map(({ actor, fell }) => kindOf(actor) + (fell ? " fell" : ""));
const woundsIn = (game) =>
  game.saw("hurt").map(({ by, actor }) => `${kindOf(by ?? "")} hits ${kindOf(actor)}`);

/** The hero can pay for the warden's abilities. */
const fight = (picture, legend) =>
  play(picture, { legend, hero: { stats: { stamina: 2, mana: 2 } } });

describe("a snuffer with its back turned", () => {
  const byTheWater = () =>
    fight("@..12", { 1: foe("snuffer", "e"), 2: { terrain: "water" } }).do("move e", "move e");

  test("can be walked up to, and shoved into the water", () => {
    const game = byTheWater();
    expect(game.state.mode).toBe("exploring");
    expect(deadIn(game.do("shove e"))).toEqual(["snuffer fell"]);
  });

  test("hears a step, but does not strike before a battle has begun", () => {
    const game = byTheWater().wait();
    expect([woundsIn(game), game.state.mode]).toEqual([[], "battle"]);
  });
});

test("a shove sends a shieldbearer across ice and over the edge, with no answering blow", () => {
  const game = fight("@1***_", { 1: foe("shieldbearer") }).do("shove e");
  expect(deadIn(game)).toEqual(["shieldbearer fell"]);
  expect(game.hero.health).toBe(30);
});

test("one ember on oil sets off a keg, and kills the snuffers round it", () => {
  const legend = { 1: foe("snuffer", "e"), 2: { prop: "powder-barrel", surface: "oiled" } };
  const game = fight("######1# @.%%%%2# ######1#", legend).do("ember 3,0", "wait", "wait", "wait");
  expect(deadIn(game)).toEqual(["snuffer", "snuffer"]);
  expect(game.hero.health).toBe(30);
});

describe("the Tallow King's wave", () => {
  function facingAWave() {
    const hall = "......... ......... @.....1.. ......... .........";
    const game = fight(hall, { 1: foe("tallow-king") });
    const king = () => game.state.actors.find(({ kind }) => kind === "tallow-king");
    for (let turn = 0; turn < 30 && king().intent?.action.ability !== "wax-wave"; turn++)
      game.wait();
    return game;
  }

  test("is shown two turns ahead", () => {
    const game = facingAWave().wait();
    expect(game.saw("wind-up")).toHaveLength(1);
    expect(woundsIn(game)).not.toContain("tallow-king hits @");
    expect(woundsIn(game.wait())).toContain("tallow-king hits @");
  });

  test("misses whoever uses them to leave its lanes", () => {
    const game = facingAWave().do("move n", "move n");
    expect(game.saw("act").map(({ action }) => action.ability)).toContain("wax-wave");
    expect(woundsIn(game)).not.toContain("tallow-king hits @");
  });
});

describe("the arenas", () => {
  const foesIn = ({ actors }) => actors.filter(({ side }) => side === "foe");

  test("the hundred are a hundred, all aware and each on a tile of its own", () => {
    const start = { adventure: "great-hall", seed: 1, formations: ["the-hundred"] };
    const first = newGame(builtIn, start);
    for (const state of [first, advance(builtIn, first, { type: "wait" }).state]) {
      const aware = foesIn(state).filter(({ mind }) => mind.awareness === "aware");
      expect(new Set(aware.map(({ at }) => `${at.x},${at.y}`)).size).toBe(100);
      expect(foesIn(state)).toHaveLength(100);
    }
  });

  test.each(["pit", "great-hall"])("every formation musters whole in %s", (adventure) => {
    for (const [id, { members }] of Object.entries(builtIn.formations)) {
      const state = newGame(builtIn, { adventure, seed: 1, formations: [id] });
      expect(foesIn(state)).toHaveLength(members.reduce((sum, { count }) => sum + count, 0));
      expect(state.mode).toBe("battle");
    }
  });
});

test.each([
  ["sir-curfew", ["gauntlet", "gauntlet", "pikeman", "pikeman"]],
  ["tallow-king", Array(5).fill("candleling")],
])("the battle ends when %s falls", (boss, minions) => {
  const legend = Object.fromEntries([boss, ...minions].map((kind, mark) => [mark, foe(kind)]));
  const triggers = Object.fromEntries(
    Object.entries(builtIn.triggers).filter(([, trigger]) => trigger.foe === boss),
  );
  const abilities = { slay: ability([AIM, hit("aim", 99)]) };
  const game = play(`@0...${Object.keys(legend).slice(1).join("")}`, {
    legend,
    triggers,
    abilities,
  });
  expect(game.do("slay e").state.story.line).not.toBeNull();
  while (game.state.story.line)
    game.do({ type: "continue", choice: game.state.story.line.choices.length ? 0 : undefined });
  expect([game.state.actors.length, game.state.mode]).toEqual([1, "exploring"]);
});

test("nobody can walk through the front of a hut", () => {
  const state = newGame(builtIn, { adventure: "cold-hearth", seed: 1 });
  const atlas = atlasOf(builtIn, state);
  const cell = (x, y) => cellAt(atlas, state.changes, { x, y, level: 0 });
  const huts = [];
  for (let y = 0; y < 100; y++) {
    for (let x = 0; x < 130; x++) {
      if (!/hut|house/.test(cell(x, y).prop?.kind ?? "")) continue;
      if (builtIn.sprites[builtIn.props[cell(x, y).prop.kind].sprite].width < 40) continue;
      huts.push({ x, y, sides: [-1, 1].map((dx) => groundOf(builtIn, cell(x + dx, y))) });
    }
  }
  expect(huts.length).toBeGreaterThan(4);
  expect(huts.filter(({ sides }) => sides.includes("floor"))).toEqual([]);
});
