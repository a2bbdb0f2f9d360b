import { describe, expect, it } from "vitest";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { DIRECTIONS, neighbour, tileKey } from "../../shared/sim/geometry";
import { heroOf } from "../../shared/sim/state";
import { Turn } from "../../shared/sim/turn";
import { groundOf } from "../../shared/sim/world/cell";
import { content } from "../support/content";
import { play } from "../support/game";

const [LEFT, TOP] = content.layers.mere.at;
const tile = (x, y) => ({ x: LEFT + x, y: TOP + y, level: 0 });
const PASS = tile(58, 0);

const deserted = {
  ...content,
  triggers: {},
  layers: Object.fromEntries(
    Object.entries(content.layers).filter(([id]) => !id.startsWith("mere-lone-")),
  ),
  formations: Object.fromEntries(
    Object.entries(content.formations).map(([id, fields]) => [id, { ...fields, members: [] }]),
  ),
};

/** A visit to the mere with no foes about. Every conversation is heard to its end. */
function visit(switches = {}) {
  let state = { ...newGame(deserted, { adventure: "cold-hearth", seed: 1 }), switches };
  function send(command) {
    const result = advance(deserted, state, command);
    if (!result.ok) throw new Error(`Refused: ${JSON.stringify(result.refusal)}`);
    state = result.state;
    const { line } = state.story;
    if (line) send({ type: "continue", choice: line.choices.length ? 0 : undefined });
  }
  function below(x, y, command = { type: "use", direction: "n" }) {
    send({ type: "cheat", cheat: { type: "teleport", to: [LEFT + x, TOP + y + 1, 0] } });
    send(command);
  }
  return {
    send,
    below,
    state: () => state,
    board: () => Turn.of(deserted, state),
    meetOdo: () => below(62, 31),
    takeEel: () => below(20, 37),
    boil: (item) => below(43, 25, { type: "apply", item, direction: "n" }),
    pour: (item) => below(30, 15, { type: "apply", item, direction: "n" }),
    mix: () => send({ type: "combine", item: "salt-eel", with: "soup-pot" }),
  };
}

function groundOn(board, at) {
  return at.x < LEFT || at.y < TOP ? "wall" : groundOf(deserted, board.cellAt(at));
}

/** The floor of the mere that is joined to the pass. */
function floorOn(board) {
  const joined = new Map([[tileKey(PASS), PASS]]);
  for (const at of joined.values()) {
    for (const next of DIRECTIONS.map((direction) => neighbour(at, direction))) {
      if (groundOn(board, next) === "floor") joined.set(tileKey(next), next);
    }
  }
  return joined;
}

/** Where a step ends, unless that is in the water. */
function endOf(board, from, direction) {
  const next = neighbour(from, direction);
  const ground = groundOn(board, next);
  if (ground !== "floor") return ground === "chasm" ? undefined : tileKey(from);
  return board.cellAt(next).surface === "frozen" ? endOf(board, next, direction) : tileKey(next);
}

describe.each([0, 1, 2])("after %i years", (years) => {
  it("has no tile of ice that cannot be left for the pass", () => {
    const board = visit({ "years-passed": years, "chapel-lit": 1 }).board();
    const floor = floorOn(board);
    const steps = [...floor].flatMap(([from, at]) =>
      DIRECTIONS.map((direction) => ({ from, to: endOf(board, at, direction) })),
    );
    const leadingTo = new Map();
    for (const { from, to } of steps) leadingTo.set(to, [...(leadingTo.get(to) ?? []), from]);
    const home = new Set([tileKey(PASS)]);
    for (const key of home) for (const from of leadingTo.get(key) ?? []) home.add(from);
    expect(home.size).toBeGreaterThan(1800);
    expect([...floor.keys()].filter((key) => !home.has(key))).toEqual([]);
  });

  it("opens the road to the keep only when the soup has let the hearth be lit", () => {
    const mere = visit({ "years-passed": years });
    const reaches = (x, y) => floorOn(mere.board()).has(tileKey(tile(x, y)));
    mere.meetOdo();
    mere.takeEel();
    mere.mix();
    mere.boil("eel-in-pot");
    expect(reaches(30, 11)).toBe(false);
    mere.pour("lenten-soup");
    expect([reaches(30, 11), reaches(0, 24)]).toEqual([true, false]);
    mere.below(30, 10);
    expect(reaches(0, 24)).toBe(true);
  });
});

describe("the soup", () => {
  it("loses nothing to a wrong turn", () => {
    const mere = visit();
    mere.meetOdo();
    mere.takeEel();
    mere.takeEel();
    mere.boil("soup-pot");
    mere.boil("salt-eel");
    mere.pour("salt-eel");
    expect(mere.state().items).toMatchObject({ "soup-pot": 1, "salt-eel": 1 });
    mere.mix();
    mere.pour("eel-in-pot");
    expect(mere.state().items["eel-in-pot"]).toBe(1);
    expect(mere.state().switches["chapel-thawed"]).toBeUndefined();
  });

  it("can be made again by a warden whose forerunner lost the makings", () => {
    const mere = visit({ "years-passed": 1, "odo-met": 1, "eel-taken": 1 });
    mere.meetOdo();
    mere.takeEel();
    expect(mere.state().items).toMatchObject({ "soup-pot": 1, "salt-eel": 1 });
  });
});

it("leads over the Monks' Walk as the hint says, with Odo in tow", () => {
  const hint = content.goals["thaw-the-door"].hints[1].en;
  const ways = hint.match(/\b(north|east|south|west)\b/g).map((word) => word[0]);
  const mere = visit();
  mere.meetOdo();
  mere.below(32, 36, { type: "move", direction: "n" });
  for (const direction of ways) mere.send({ type: "move", direction });
  expect(heroOf(mere.state()).at).toEqual(tile(40, 28));
});

describe("its foes", () => {
  const facing = (foe) => ({ legend: { 1: { foe, facing: "w" } } });

  it("an angler reels the hero into a hole between them", () => {
    expect(play("@._.1", facing("angler")).wait().state.outcome).toBe("defeat");
  });

  it("the rimed leave ice that does not last", () => {
    const game = play("@....1", facing("rimed"));
    const behind = game.watch(6, () => game.cell(5, 0).surface);
    expect([behind[0], behind.at(-1)]).toEqual(["frozen", null]);
  });

  it("the drowned slap harder once they have soaked you", () => {
    const game = play("@.1", facing("drowned")).wait();
    expect(game.statuses("@")).toEqual(["soaked"]);
    const losses = game.watch(3, () => game.saw("hurt").map(({ loss }) => loss.health));
    expect(losses.flat()[0]).toBe(3);
  });
});
