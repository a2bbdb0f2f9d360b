import { describe, expect, test } from "vitest";
import { newsOf } from "../../../renderer/menus/news";
import { isWorthABox } from "../../../renderer/menus/spoils";
import { startFrom } from "../../../renderer/play/start";
import { EMPTY_STATE } from "../../../shared/sim/state";
import { content } from "../../support/content";
import { openPlay } from "../../support/play";

const gameOf = (play) => play.context.stack.screens[0].game;
const WARDEN = { class: "warden" };
const ASLEEP = { awareness: "unaware", facing: "e" };

/** Wins a battle against one boar, with another foe asleep in sight. */
function afterKill(loot = null) {
  const a = { kind: "boar", health: 1, stamina: 0, armor: 0 };
  const play = openPlay({
    board: ["@a..........b"],
    actors: { "@": { ...WARDEN, speed: 9 }, a, b: { kind: "snuffer", ...ASLEEP } },
  });
  const actors = play.state.actors.map((actor) => (actor.id === "a" ? { ...actor, loot } : actor));
  startFrom(play.context, { ...play.state, actors });
  play.keys("east", "east");
  return play;
}

describe("spoils", () => {
  test("of experience alone are a line of the log, with no word of gold", () => {
    const play = afterKill();
    expect(play.app.screenName).toBe("play");
    expect(play.app.describe()).toMatch(/Spoils: \d+ experience$/m);
  });

  test("name their items in the box's words, and not among its options", () => {
    const play = afterKill("bread");
    expect(play.app.describe()).toContain("Now in your pack: Heel of bread");
    expect(play.app.describe()).not.toContain("gold");
    play.keys("south", "confirm");
    expect(play.app.screenName).toBe("pack");
  });

  test.each([
    [{ snuffer: 1 }, false],
    [{ snuffer: 2 }, true],
    [{ "sir-curfew": 1 }, true],
  ])("with gold from %o get a box: %s", (slain, boxed) => {
    const played = { state: EMPTY_STATE, events: [{ type: "mode", mode: "exploring", slain }] };
    expect(isWorthABox(content, played, { gold: 3, experience: 3, items: {} })).toBe(boxed);
  });
});

test("the banner of a lull goes as soon as the foe has noticed", () => {
  const play = afterKill();
  play.keys("wait");
  expect(gameOf(play).notice).toContain("yet to find you");
  play.state.actors[1].facing = "w";
  play.state.actors[1].mind = {
    ...play.state.actors[1].mind,
    awareness: "aware",
    patience: 2,
    lead: play.hero.at,
  };
  play.keys("wait");
  expect(play.state.mode).toBe("battle");
  expect(gameOf(play).notice ?? "").not.toContain("yet to find you");
});

describe("the lantern", () => {
  function shuttered(light) {
    const play = openPlay({
      board: ["@.#a"],
      light,
      actors: { "@": { ...WARDEN, statuses: ["lantern"] }, a: ASLEEP },
    });
    play.keys("torch");
    return play;
  }

  test("is put out and lit, and never lost", () => {
    const play = shuttered(0);
    play.keys("torch");
    expect(play.app.describe()).toMatch(/Lantern → .*put out\n.*Lantern → .*lit$/m);
    expect(play.app.describe()).not.toMatch(/loses|anyway/);
  });

  test("is said to make no difference on lit ground, until it is opened again", () => {
    const play = shuttered(15);
    expect(gameOf(play).notice).toContain("lit anyway");
    play.keys("torch");
    expect(gameOf(play).notice).toBeUndefined();
  });
});

test("a banner goes with the next turn of a battle, and at once for an aim", () => {
  const play = afterKill();
  expect(gameOf(play).notice).toContain("Spoils");
  play.keys("ability3");
  expect(gameOf(play).notice).toBeUndefined();
  play.keys("cancel");
  expect(gameOf(play).notice).toContain("Spoils");
  const foe = play.state.actors[1];
  foe.mind = { ...foe.mind, awareness: "aware", patience: 2, lead: play.hero.at };
  play.keys("wait");
  expect([play.state.mode, gameOf(play).notice]).toEqual(["battle", undefined]);
});

test("a box of spoils waits until the last word has been said", () => {
  const play = afterKill();
  const quiet = play.state;
  const game = { run: { content, state: quiet }, postponed: [] };
  const spoils = { gold: 0, experience: 1, items: { bread: 1 } };
  game.run.state = { ...quiet, story: { ...quiet.story, line: {} } };
  expect(newsOf(play.context, game, [{ type: "spoils", spoils }])).toHaveLength(0);
  game.run.state = quiet;
  expect(newsOf(play.context, game, [])).toHaveLength(1);
});

test("the hero is told once that mana needs a rest, on spending half of it", () => {
  const play = openPlay({ board: ["@........#a"], actors: { "@": { class: "kindler" } } });
  startFrom(play.context, { ...play.state, adventure: "cold-hearth" });
  const told = [];
  for (let casts = 0; casts < 4; casts++) {
    gameOf(play).execute({ type: "ability", ability: "fireball", targets: ["e"] });
    play.keys("wait", "wait", "wait", "wait");
    told.push(gameOf(play).log.filter(({ tip }) => tip === "mana").length);
  }
  expect([play.hero.mana, told]).toEqual([1, [0, 0, 1, 1]]);
});
