import { describe, expect, it } from "vitest";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { DIRECTIONS, neighbour, tileKey } from "../../shared/sim/geometry";
import { Turn } from "../../shared/sim/turn";
import { groundOf } from "../../shared/sim/world/cell";
import { content } from "../support/content";
import { DUMMY, play } from "../support/game";

const STAIRS = { x: 10, y: 88, level: -1 };
const deserted = { ...content, triggers: {}, formations: {} };

/** A visit to the mine with its foes away. The hero goes only where it could have walked. */
function visit(switches = {}, answer = 0) {
  let state = { ...newGame(deserted, { adventure: "cold-hearth", seed: 1 }), switches };

  function send(command) {
    const result = advance(deserted, state, command);
    if (!result.ok) throw new Error(`Refused: ${JSON.stringify(result.refusal)}`);
    state = result.state;
    const last = state.story.line && state.story.line.choices.length - 1;
    if (last !== null)
      send({ type: "continue", choice: last < 0 ? undefined : Math.min(answer, last) });
  }

  function wayTo(id) {
    const board = Turn.of(deserted, state);
    const reached = new Map([[tileKey(STAIRS), STAIRS]]);
    for (const from of reached.values()) {
      for (const direction of DIRECTIONS) {
        const at = neighbour(from, direction);
        const cell = board.cellAt(at);
        if (cell.prop?.kind === id) return { from, direction };
        if (groundOf(deserted, cell) === "floor") reached.set(tileKey(at), at);
      }
    }
  }

  function approach(id) {
    const { from, direction } = wayTo(id);
    send({ type: "cheat", cheat: { type: "teleport", to: [from.x, from.y, from.level] } });
    return direction;
  }

  return {
    send,
    wayTo,
    approach,
    walkInto: (...ids) => ids.forEach((id) => send({ type: "move", direction: approach(id) })),
    loseThePack: () => void (state = { ...state, items: {} }),
    state: () => state,
  };
}

describe("the wax plug", () => {
  const COMBINE = { type: "combine", item: "slow-fuse", with: "blasting-powder" };

  it.each([0, 1, 2])("bars the way to the King until it is blasted, in year %i", (year) => {
    const mine = visit({ "years-passed": year });
    expect(mine.wayTo("well-pump")).toBeUndefined();
    mine.walkInto("old-davy", "powder-bin");
    mine.send(COMBINE);
    mine.send({ type: "apply", item: "blasting-charge", direction: mine.approach("wax-plug") });
    expect(mine.wayTo("well-pump")).toBeDefined();
  });

  it("can still be blasted by a warden who has lost the charge, but nothing is given twice", () => {
    const mine = visit();
    mine.walkInto("old-davy", "powder-bin");
    mine.send(COMBINE);
    mine.loseThePack();
    mine.walkInto("old-davy", "old-davy", "powder-bin", "powder-bin");
    expect(mine.state().items).toEqual({ "slow-fuse": 1, "blasting-powder": 1 });
  });
});

it.each([0, 1, 2])("the last inch ends the game on the green, with answer %i", (answer) => {
  const mine = visit({ "plug-blown": 1, "king-fallen": 1 }, answer);
  mine.walkInto("last-inch");
  expect(mine.state()).toMatchObject({ outcome: "victory", region: "village-night" });
});

describe("the foes' tricks", () => {
  const kind = (game, id) => game.state.actors.find((actor) => actor.kind === id);
  const held = (actor) => actor.statuses.map(({ id }) => id);

  it("a moth drinks the lantern, and glows with it", () => {
    const legend = { "!": { foe: "moth", facing: "w" } };
    const game = play("@!", { legend, hero: { statuses: ["lantern"] } }).wait(4);
    expect(held(game.hero)).not.toContain("lantern");
    expect(held(kind(game, "moth"))).toContain("light-fed");
  });

  it("a moth darts at the lantern from four tiles off, before the hero can answer", () => {
    const moth = {
      ...content.foes.moth,
      facing: "w",
      actions: [{ weight: 1, ability: "sip-light" }],
    };
    const game = play("@...m", { cast: { m: moth }, hero: { statuses: ["lantern"] } }).wait();
    expect([game.actor("m").at.x, game.hero.health]).toEqual([1, 29]);
    expect(held(game.hero)).not.toContain("lantern");
  });

  it("one firedamp sets off the next", () => {
    const legend = { "!": { foe: "firedamp", facing: "e" } };
    const game = play("@...!.!.a", { legend, cast: { a: { ...DUMMY, facing: "e" } } });
    expect(game.do("shoot e").state.actors).toEqual([game.hero]);
    expect(game.hero.health).toBe(30);
  });

  it("a firedamp that is left to swell bursts, once", () => {
    const game = play("@!", { legend: { "!": { foe: "firedamp", facing: "w" } } }).wait(2);
    expect(kind(game, "firedamp")).toBeUndefined();
    expect(game.hero.health).toBe(27);
  });

  it("a knocker misses a lit warden in plain view, but not a step on shale", () => {
    const legend = { "!": { foe: "knocker", facing: "w" }, $: { prop: "loose-shale" } };
    const game = play("@.$...!", { legend });
    expect(kind(game.do("move e"), "knocker").mind.awareness).toBe("unaware");
    expect(kind(game.do("move e"), "knocker").mind.awareness).toBe("searching");
  });

  it("the blazing King scalds whoever hits him, until a pump puts him out", () => {
    const cast = { a: { ...DUMMY, statuses: ["ablaze"], stats: { health: 20 } } };
    expect(play("@a", { cast }).do("poke e").hero.health).toBe(27);
    const game = play("@!..a", { cast, legend: { "!": { prop: "well-pump" } } }).do("move e");
    expect(game.statuses("a")).not.toContain("ablaze");
    expect(game.actor("a").health, "or the pump would win alone").toBe(20);
  });

  it("the blazing King mends himself", () => {
    const game = play("@..a", { cast: { a: { ...DUMMY, statuses: ["ablaze"] } } });
    game.arrange((turn) => (turn.actor(game.actor("a").id).health = 1));
    expect(game.wait(2).actor("a").health).toBe(3);
  });

  it("the molten King splashes whoever strikes from beside him, and no archer", () => {
    const { do: effects } = content.foes["tallow-king"].phases.at(-1);
    expect(effects).toContainEqual(expect.objectContaining({ status: "molten", change: "give" }));
    const cast = { a: { ...DUMMY, statuses: ["molten"] } };
    expect(play("@a", { cast }).do("poke e").hero.health).toBe(29);
    expect(play("@.a", { cast }).do("shoot e").hero.health).toBe(30);
  });
});
