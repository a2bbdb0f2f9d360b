import { describe, expect, test } from "vitest";
import { startFrom } from "../../../renderer/play/start";
import { NEW_CAREER } from "../../../shared/sim/actor";
import { newGame } from "../../../shared/sim/game/new-game";
import { experienceFor } from "../../../shared/sim/party/career";
import { CAMP_MOD } from "../../support/camp-mod";
import { contentWith } from "../../support/content";
import { openPlay } from "../../support/play";

const camp = contentWith(CAMP_MOD);
const ASLEEP = { awareness: "unaware", facing: "e" };
const gameOf = (play) => play.context.stack.screens[0].game;

function atCamp(changes = {}) {
  const play = openPlay(undefined, { content: camp });
  startFrom(play.context, { ...newGame(camp, { adventure: "camp", seed: 1 }), ...changes });
  play.pass(1);
  return play;
}

describe("a battle that ends while a foe searches", () => {
  function won() {
    const a = { kind: "snuffer", health: 1, stamina: 0, armor: 0 };
    const play = openPlay({
      board: ["@a.#b"],
      actors: { "@": { class: "warden" }, a, b: { kind: "snuffer", awareness: "searching" } },
    });
    const [hero, slain, seeker] = play.state.actors;
    const career = { ...NEW_CAREER, experience: experienceFor(2) - 1 };
    const mind = { ...seeker.mind, lead: hero.at, patience: 4 };
    startFrom(play.context, {
      ...play.state,
      actors: [{ ...hero, career }, slain, { ...seeker, mind }],
    });
    play.keys("east", "east");
    return play;
  }

  test("says so, and gives the spoils in the log", () => {
    const play = won();
    expect([play.app.screenName, play.state.mode]).toEqual(["play", "exploring"]);
    expect(play.app.describe()).toMatch(/still searching.*Spoils: .*Level 2/s);
  });

  test("opens the new level once the search is given up", () => {
    const play = won();
    for (let turns = 0; turns < 30 && play.app.screenName === "play"; turns++) play.keys("wait");
    expect(play.app.screenName).toBe("level-up");
    expect(play.app.describe()).toMatch(/Health .*\(at none, you fall\)/);
  });
});

describe("a click", () => {
  const byIce = (a) => openPlay({ board: ["@.***...", "########", "a......."], actors: { a } });

  test("beyond ice says why there is no walk", () => {
    const play = byIce(ASLEEP);
    play.clickOn(6, 0);
    expect(play.app.describe()).toContain("The way lies over ice");
  });

  test("beyond ice says so in a battle too", () => {
    const play = openPlay({ board: ["@.***..a"] });
    play.clickOn(5, 0);
    expect([play.state.mode, play.state.turn]).toEqual(["battle", 1]);
    expect(play.app.describe()).toContain("The way lies over ice");
  });

  test("on ice slides once, and says that it has overshot", () => {
    const play = byIce(ASLEEP);
    play.clickOn(2, 0);
    expect(play.hero.at.x).toBe(5);
    expect(play.app.describe()).toContain("carried you past");
  });
});

describe("a prop that strikes", () => {
  const behindIt = () =>
    openPlay({
      board: [".@$....a", "........"],
      legend: { $: { prop: "ballista" } },
      actors: { a: { ...ASLEEP, health: 9, stamina: 0 } },
    });
  const WAYS = {
    walking: (play) => play.keys("east"),
    "the key": (play) => play.keys("use"),
    "a click": (play) => play.clickOn(2, 0),
  };

  test.each(Object.keys(WAYS))("is previewed and then set off by %s", (way) => {
    const play = behindIt();
    WAYS[way](play);
    expect(play.state.turn).toBe(1);
    expect(play.app.describe()).toMatch(/\(Ballista\)\n.*Foe -/);
    WAYS[way](play);
    expect(play.state.actors[1].health).toBeLessThan(9);
  });

  test("is not set off by a held key, nor by a click elsewhere", () => {
    const play = behindIt();
    play.keys("east");
    play.app.handle({ type: "press", intention: "east", repeat: true, shift: false });
    play.clickOn(0, 0);
    expect([play.hero.at.x, play.state.actors[1].health]).toEqual([0, 9]);
  });
});

test("a fire hints at using items only to one who carries something for it, and names nothing", () => {
  expect(atCamp({ items: { bread: 1 } }).app.describe()).not.toContain("Use on something");
  const play = atCamp({ items: { "eel-in-pot": 1 } });
  expect(play.app.describe()).toContain("Use on something");
  play.keys("west");
  expect(play.app.describe()).toMatch(/Rest here.*Use on something/s);
  expect(play.app.describe()).not.toMatch(/\beel\b/i);
});

test("a foe that smoke hides is marked where it was, until it is seen again", () => {
  const play = openPlay({
    board: ["b@...a", "######"],
    actors: {
      "@": { class: "warden", health: 30 },
      a: { on: "~", statuses: ["root"] },
      b: { kind: "rat" },
    },
  });
  play.keys("ability3");
  play.clickOn(5, 0);
  expect(gameOf(play).lastSeen).toMatchObject([{ id: "a", at: { x: 5, y: 0 } }]);
  play.pointAt(5, 0);
  expect(play.app.describe()).toContain("Last seen here");
  for (let turns = 0; turns < 16; turns++) play.keys("wait");
  expect(gameOf(play).lastSeen).toEqual([]);
});

test("the goal is not shown behind the ending", () => {
  expect(atCamp().app.describe()).toContain("Pass.");
  const play = atCamp({ outcome: "victory" });
  expect(play.context.stack.screens[0].describe()).not.toContain("Pass.");
});

test("the help does not overstate the order of damage, and says how often one may rewind", () => {
  const play = atCamp();
  play.keys("help");
  let pages = play.app.describe();
  play.keys("east");
  pages += play.app.describe();
  expect(pages).toContain("Rewind, once a battle");
  expect(pages).toMatch(/Most damage takes.*go straight to it/s);
});

test("one stray Return does not dismiss an adventure's Victory screen", () => {
  const play = atCamp({ outcome: "victory" });
  play.pass();
  expect(play.app.describe()).not.toContain(">");
  play.keys("confirm");
  expect(play.app.screenName).toBe("victory");
  expect(play.app.describe()).toContain("> Play again");
  play.keys("south", "confirm");
  expect(play.app.screenName).toBe("title");
});

test("waiting takes one press, even while the mouse previews a step", () => {
  const play = openPlay({
    board: ["@.....a"],
    actors: { "@": { class: "warden" }, a: { kind: "snuffer" } },
  });
  play.pointAt(1, 0);
  expect(gameOf(play).controls.considered).toMatchObject({ type: "move" });
  play.keys("wait");
  expect([play.state.turn, play.hero.at.x]).toEqual([2, 0]);
});

test("tall grass says that it blinds the one whom it hides", () => {
  const play = openPlay({
    board: ["@1.#z"],
    legend: { 1: { terrain: "tall-grass" } },
    actors: { "@": { class: "warden" }, z: ASLEEP },
  });
  expect(play.app.describe()).not.toContain("only one tile");
  play.keys("east");
  expect(play.app.describe()).toContain("only one tile");
});
