import { describe, expect, it } from "vitest";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { DIRECTIONS, distance, neighbour, tileKey } from "../../shared/sim/geometry";
import { currentGoal } from "../../shared/sim/story/goals";
import { Turn } from "../../shared/sim/turn";
import { groundOf } from "../../shared/sim/world/cell";
import { content } from "../support/content";
import { DUMMY, play } from "../support/game";

const unguarded = {
  ...content,
  triggers: {},
  formations: Object.fromEntries(
    Object.entries(content.formations).map(([id, formation]) => [
      id,
      { ...formation, members: [] },
    ]),
  ),
};

/** A visit to the keep with its garrison away. The hero goes only where it could have walked. */
function visit(switches = {}) {
  let state = newGame(unguarded, { adventure: "cold-hearth", seed: 1 });
  state = { ...state, switches: { "chapel-lit": 1, ...switches } };

  function send(command) {
    const result = advance(unguarded, state, command);
    if (!result.ok) throw new Error(`Refused: ${JSON.stringify(result.refusal)}`);
    state = result.state;
    const { line } = state.story;
    if (line)
      send({ type: "continue", choice: line.choices.length ? line.choices.length - 1 : undefined });
  }
  const goTo = ({ x, y }) => send({ type: "cheat", cheat: { type: "teleport", to: [x, y, 0] } });

  /** From the east road: a tile beside the first prop or terrain of this id, and the way to face. */
  function wayTo(id) {
    const board = Turn.of(unguarded, state);
    const reached = new Map([["entrance", { x: 59, y: 74, level: 0 }]]);
    for (const from of reached.values()) {
      for (const direction of DIRECTIONS) {
        const at = neighbour(from, direction);
        const cell = board.cellAt(at);
        if (cell.prop?.kind === id || cell.terrain === id) return { from, direction };
        const inside = at.x < 60 && at.y >= 50;
        if (inside && groundOf(unguarded, cell) === "floor") reached.set(tileKey(at), at);
      }
    }
  }
  function approach(id) {
    const { from, direction } = wayTo(id);
    goTo(from);
    return direction;
  }

  return {
    send,
    wayTo,
    walkInto: (...ids) => ids.forEach((id) => send({ type: "move", direction: approach(id) })),
    apply: (item, id) => send({ type: "apply", item, direction: approach(id) }),
    papers: () => Object.keys(state.items).filter((item) => item.startsWith("keep-")),
    goal: () => currentGoal(unguarded, state)?.id,
  };
}

const WAX_THE_CHIT = { type: "combine", item: "keep-chit", with: "keep-beeswax" };

describe("the quartermaster's chit", () => {
  it.each([0, 1, 2])("opens the great hall after %i years", (years) => {
    const keep = visit({ "years-passed": years });
    expect(keep.wayTo("keep-hearth-cold")).toBeUndefined();
    keep.walkInto("quartermaster", "keep-old-hive", "keep-lectern");
    expect(keep.goal()).toBe("keep-wax-chit");
    keep.send(WAX_THE_CHIT);
    keep.walkInto("keep-tomb", "quartermaster", "keep-winch");
    expect(keep.papers()).toEqual([]);
    expect(keep.wayTo("keep-hearth-cold")).toBeDefined();
  });

  it("costs nothing at a wrong turn, and is never handed out twice", () => {
    const keep = visit();
    keep.walkInto("keep-lectern", "keep-old-hive", "keep-winch", "keep-tomb");
    keep.apply("keep-chit", "keep-tomb");
    keep.apply("keep-beeswax", "keep-tomb");
    keep.apply("keep-chit", "quartermaster");
    expect(keep.papers()).toEqual(["keep-chit", "keep-beeswax"]);
    keep.send(WAX_THE_CHIT);
    keep.apply("keep-waxed-chit", "quartermaster");
    keep.walkInto("keep-lectern", "keep-old-hive");
    expect(keep.papers()).toEqual(["keep-waxed-chit"]);
  });
});

describe("once Sir Curfew has fallen", () => {
  it("the hearth uncovers the stairs", () => {
    const keep = visit({ "keep-portcullis-up": 1, "curfew-fallen": 1 });
    expect(keep.wayTo("stairs-down")).toBeUndefined();
    keep.walkInto("keep-hearth-cold");
    expect(keep.wayTo("stairs-down")).toBeDefined();
  });

  it("the postern opens, and not before", () => {
    expect(() => visit().walkInto("keep-postern")).toThrow("Refused");
    const keep = visit({ "curfew-fallen": 1 });
    keep.walkInto("keep-postern");
    expect(keep.wayTo("keep-postern-outside")).toBeUndefined();
  });
});

describe("the garrison", () => {
  const RINGING = { ...content.foes["sir-curfew"], phases: [], sight: 14, facing: "w" };
  const ringer = { k: { ...RINGING, actions: [{ weight: 1, ability: "lights-out" }] } };
  const legend = {
    "|": { terrain: "keep-column" },
    "?": { prop: "keep-cresset" },
    "}": { prop: "ballista" },
  };

  it("is run through by a ballista, once", () => {
    const cast = { a: DUMMY, b: DUMMY };
    const game = play("@}.a.a .....b", { legend, cast }).do("move e");
    expect([game.all("a").length, game.all("b").length]).toEqual([0, 1]);
    expect(game.refusal("move e")).toBeDefined();
  });

  it("loses its whole target practice to the ballista", () => {
    const game = play("@}..1.1.1", { legend: { ...legend, 1: { foe: "bonebow", facing: "s" } } });
    expect(game.do("move e").state.actors).toHaveLength(1);
  });

  it("stays under a bookcase for the turn after it falls", () => {
    const game = play("@1a", {
      legend: { 1: { prop: "keep-leaning-shelf" } },
      cast: { a: { stats: { health: 9 } } },
    });
    const where = () => game.actor("a").at.x;
    game.do("move e");
    expect([where(), ...game.watch(2, where)]).toEqual([2, 2, 1]);
  });

  it("has hexers who need no chasing", () => {
    const game = play("............ @....1...... ............", {
      legend: { 1: { foe: "hexer", facing: "w" } },
      hero: { stats: { stamina: 3 } },
    });
    const hexer = () => game.state.actors[1];
    for (let turn = 0; turn < 7 && hexer(); turn++)
      game.do(distance(game.hero.at, hexer().at) > 1 ? "move e" : "sword e");
    expect(hexer()).toBeUndefined();
  });

  it("turns out two pikemen if the bellman is left to ring", () => {
    const game = play("...... @...b. ......", {
      cast: { b: { ...content.foes.bellman, facing: "w" } },
    });
    const pikemen = () => game.state.actors.filter(({ kind }) => kind === "pikeman").length;
    expect(game.watch(3, pikemen)).toEqual([0, 0, 2]);
  });

  it("Sir Curfew's peal does not pass a column", () => {
    const lossAfter = (step) =>
      30 - play(".@... ..|.k", { legend, cast: ringer }).do(step, "wait").hero.health;
    expect([lossAfter("move e"), lossAfter("move s")]).toEqual([3, 0]);
  });

  it("Sir Curfew forgets to ring when a cresset is lit", () => {
    const healthAfter = (deed) =>
      play(".?... .@..k", { legend, cast: ringer }).do("wait", deed).hero.health;
    expect([healthAfter("wait"), healthAfter("move n")]).toEqual([27, 30]);
  });

  it("Sir Curfew fights on while a cresset keeps him from ringing", () => {
    const k = { ...RINGING, actions: content.foes["sir-curfew"].phases[0].actions };
    const game = play("..... .@k.. .....", { cast: { k } });
    const blows = game.watch(8, () => {
      game.give("k", "silence", 3);
      return game.actor("k").intent?.action.ability;
    });
    expect(blows).toContain("clear-the-hall");
  });

  it("Sir Curfew's wide swing is not escaped by one step from its middle lane", () => {
    const cast = { k: { ...RINGING, actions: [{ weight: 1, ability: "clear-the-hall" }] } };
    const healthFrom = (picture) => play(picture, { cast }).do("move n").hero.health;
    expect([healthFrom(".... .... .@.k ...."), healthFrom(".... .@.. ...k ....")]).toEqual([
      26, 30,
    ]);
  });

  it("Sir Curfew is three turns getting over a cresset", () => {
    const game = play(".?... .@..k", { legend, cast: ringer }).do("wait", "move n");
    expect(game.watch(5, () => game.hero.health)).toEqual([30, 30, 30, 30, 27]);
  });
});
