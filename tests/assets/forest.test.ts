import { describe, expect, test } from "vitest";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { DIRECTIONS, neighbour, tileKey } from "../../shared/sim/geometry";
import { heroOf } from "../../shared/sim/state";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt, groundOf } from "../../shared/sim/world/cell";
import { content as campaign, withoutTriggers } from "../support/content";
import { play } from "../support/game";

const content = withoutTriggers(campaign);
const GATE = { x: 50, y: 20, level: 0 };

/** A lone warden on the forest road. Tiles are counted from the forest's corner. */
function visit(switches = {}) {
  let state = newGame(content, { adventure: "cold-hearth", seed: 1 });
  const give = (command) => {
    const played = advance(content, state, command);
    if (!played.ok) throw new Error(JSON.stringify([command, played.refusal]));
    state = played.state;
    // The last answer always takes its leave.
    const { line } = state.story;
    if (line) give({ type: "continue", choice: Math.max(0, line.choices.length - 1) });
  };
  const cheat = (cheat) => give({ type: "cheat", cheat });
  for (const [name, to] of Object.entries(switches)) cheat({ type: "switch", switch: name, to });
  const walk = (steps) => {
    for (const direction of steps) {
      give(direction === "." ? { type: "wait" } : { type: "move", direction });
    }
  };
  return {
    give,
    cheat,
    walk,
    from(x, y, steps = "") {
      cheat({ type: "teleport", to: [GATE.x + x, y, 0] });
      walk(steps);
    },
    get state() {
      return state;
    },
  };
}

/** The props that can be walked up to from the west gate, and whether the road south is open. */
function withinReach(state) {
  const atlas = atlasOf(content, state);
  const tiles = new Map([[tileKey(GATE), GATE]]);
  const props = new Set();
  for (const from of tiles.values()) {
    for (const at of DIRECTIONS.map((direction) => neighbour(from, direction))) {
      if (at.x < GATE.x || at.y > 49) continue;
      const cell = cellAt(atlas, state.changes, at);
      props.add(cell.prop?.kind);
      if (groundOf(content, cell) === "floor") tiles.set(tileKey(at), at);
    }
  }
  return { props: [...props], south: tiles.has(tileKey({ x: 118, y: 49, level: 0 })) };
}

describe.each([0, 1, 2])("after %i years", (years) => {
  test("every part of the puzzle can be reached, and only the hearth opens the road south", () => {
    const cold = withinReach(visit({ "years-passed": years }).state);
    expect(cold.props).toEqual(
      expect.arrayContaining(["mother-sallow", "mr-pym", "ice-block", "key-well", "toll-door"]),
    );
    expect(cold.south).toBe(false);
    const lit = visit({ "years-passed": years, "tollhouse-lit": 1 });
    expect(withinReach(lit.state).south).toBe(true);
  });
});

test("a key that is lost with its warden can be fished up again", () => {
  const game = visit();
  function fish(atTheWell) {
    game.from(29, 21, "ww");
    game.from(77, 4, "www");
    game.give({ type: "combine", item: "rope", with: "lodestone" });
    game.from(74, 40);
    game.give(atTheWell);
    expect(game.state.items).toMatchObject({ "toll-key": 1 });
    expect(game.state.items.rope).toBeUndefined();
  }
  fish({ type: "apply", item: "fishing-line", direction: "e" });
  game.cheat({ type: "year" });
  expect(game.state.items["toll-key"]).toBeUndefined();
  fish({ type: "move", direction: "e" });
  game.from(72, 37, "nn");
  expect(heroOf(game.state).at).toMatchObject({ x: 122, y: 36 });
});

describe("sneaking", () => {
  const THROUGH_THE_BLACKWOOD = `nnn${"e".repeat(19)}`;

  test("the footpads miss a shuttered lantern, and see an open one", () => {
    const [dark, bright] = [visit(), visit()];
    dark.give({ type: "ability", ability: "torch", targets: [] });
    dark.from(51, 17, THROUGH_THE_BLACKWOOD);
    expect(dark.state.tally.battles).toBe(0);
    bright.from(51, 17, "nnnnnne");
    expect(bright.state.tally.battles).toBe(1);
  });

  test("the tall grass leads past the wagon to the bridge", () => {
    const game = visit({ "wagon-sighted": 1 });
    game.from(16, 41, `ssseeees${"e".repeat(18)}nnnneeee`);
    expect(heroOf(game.state).at).toMatchObject({ x: 92, y: 41 });
    expect(game.state.tally.battles).toBe(0);
  });
});

describe("the forest's foes", () => {
  const legend = {
    1: { foe: "boar", facing: "w" },
    2: { foe: "footpad", facing: "w" },
    3: { foe: "bramble", facing: "e" },
    7: { terrain: "water" },
    8: { prop: "powder-barrel" },
    9: { prop: "thorns" },
  };
  const foeOf = (game) => game.state.actors.find(({ side }) => side === "foe");

  test("a boar gores whoever stays in its lane, and drowns if they step aside", () => {
    const picture = "...... 7.@..1";
    expect(play(picture, { legend }).wait(2).hero.health).toBe(27);
    expect(foeOf(play(picture, { legend }).do("wait", "move n"))).toBeUndefined();
  });

  test("a boar's lane ends at a post that would stop it", () => {
    const post = { ...legend, "!": { prop: "road-lamp-cold" } };
    const marked = play("....... ..!.@.1", { legend: post }).wait(2).saw("threat");
    expect(Math.min(...marked.map(({ at }) => at.x))).toBe(2);
  });

  test("a boar sets off the keg that stops it, and not one that it never reaches", () => {
    const picture = "....... 8..@..1";
    expect(play(picture, { legend }).wait(2).cell(0, 1).prop.kind).toBe("powder-barrel");
    expect(play(picture, { legend }).do("wait", "move n").cell(0, 1).prop).toBeNull();
  });

  test.each(["w", "e"])("a boar facing %s charges before a longbow can kill it", (facing) => {
    const hero = { stats: { stamina: 2 } };
    const game = play("@......1", { legend: { 1: { foe: "boar", facing } }, hero });
    game.do("longbow e", "wait");
    if (foeOf(game).at.x > 1) game.do("longbow e");
    expect(foeOf(game).at.x).toBe(1);
  });

  test("an arrow is heard where it lands", () => {
    const game = play("@......4..4", {
      legend: { 4: { foe: "rat", facing: "e" } },
      hero: { stats: { stamina: 2 } },
    });
    expect(foeOf(game.do("longbow e"))).toMatchObject({
      at: { x: 10 },
      mind: { awareness: "searching" },
    });
  });

  test("a footpad vaults away, unless there is a wall behind its mark", () => {
    expect(foeOf(play("..@2", { legend }).wait()).at.x).toBe(0);
    const cornered = play(".#@2", { legend }).wait();
    expect([foeOf(cornered).at.x, cornered.hero.health]).toEqual([3, 28]);
  });

  test("fire runs through thorns to the bramble, which cannot leave it", () => {
    const game = play("@9993.", { legend }).do("ignite e", "wait", "wait");
    expect([1, 2, 3].map((x) => game.cell(x, 0).prop)).toEqual([null, null, null]);
    expect(foeOf(game)).toMatchObject({ at: { x: 4 }, health: 2 });
  });
});
