import { describe, expect, test } from "vitest";
import { hashState } from "../../../shared/replay/hash";
import { verify } from "../../../shared/replay/verify";
import { expectGolden } from "../../golden/golden";
import { contentWith } from "../../support/content";
import { DUEL, sit } from "../../support/sitting";

const DOOMED = {
  board: ["#####", "#@a.#", "#####"],
  actors: { "@": { health: 1, stamina: 0 }, a: { kind: "snuffer" } },
};

async function die(game) {
  for (let turn = 0; turn < 10 && game.state.outcome === "playing"; turn++) {
    await game.do("wait");
    if (game.app.screenName === "confirm") await game.choose("Do it anyway");
  }
  game.pass();
}

const marksOf = (game, kind) => game.replay().marks.filter(({ type }) => type === kind);

test("R1: after cancelled prompts and refused commands, the replay ends on the live hash", async () => {
  const game = await sit(DUEL);
  await game.do("rewind", "use", "wait");
  for (const prompt of ["ability1", "ability2", "ability4", "east", "look", "note", "cancel"]) {
    await game.do(prompt, "cancel");
  }
  await game.do("west", "west", "cancel", "wait");
  const replay = game.replay();
  expect(replay.steps.map((step) => step.command?.type)).toEqual([undefined, "wait", "wait"]);
  expect(replay.steps.at(-1).hash).toBe(hashState(game.state));
  expect(verify(replay).ok).toBe(true);
});

test("R2: menus, previews, saving and 1,000 frames leave the state and the dice alone", async () => {
  const game = await sit(DUEL);
  const before = structuredClone(game.state);
  const abilities = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `ability${number}`);
  const menus = ["pack", "log", "help", "note", "cancel"];
  for (const key of [...abilities, ...menus, "north", "east", "south", "west", "look", "next"]) {
    game.press(key);
    for (let frame = 0; frame < 53; frame++) {
      game.pass(1);
      game.picture();
    }
    game.press("cancel");
    if (game.app.screenName === "pause") game.press("cancel");
  }
  await game.do("quicksave", "cancel");
  for (const menu of ["Save", "Load", "Settings"]) {
    await game.choose(menu);
    game.picture();
    await game.do("cancel");
  }
  expect(game.state).toEqual(before);
  expect(game.replay().steps.map(({ hash }) => hash)).toEqual([hashState(game.state)]);
});

test("an exception is attached once, however many frames repeat it", async () => {
  const game = await sit(DUEL);
  const error = new Error("No such tile");
  for (let frame = 0; frame < 5; frame++) game.context.scribe.attachCrash(error);
  expect(marksOf(game, "crash")).toMatchObject([
    { error: expect.stringContaining("No such tile") },
  ]);
});

test("a replay that cannot be written is told once, and play goes on", async () => {
  const game = await sit(DUEL);
  game.archive.logs.append = () => {
    throw Object.assign(new Error(), { code: "ENOSPC" });
  };
  await game.do("wait");
  expect(game.app.describe()).toContain("replay could not be written");
  game.pass(600);
  await game.do("wait");
  expect(game.app.describe()).not.toContain("replay could not be written");
  expect(game.state.turn).toBe(3);
});

test("the note key leaves a note at the current turn", async () => {
  const game = await sit(DUEL);
  await game.do("wait", "note");
  game.type("Why is he wet?");
  await game.do("confirm");
  expect(marksOf(game, "note")).toMatchObject([{ turn: 1, comment: "Why is he wet?" }]);
});

test("a death asks for feedback once, and offers the last save", async () => {
  const game = await sit(DOOMED, { feedback: true });
  await game.do("quicksave");
  await die(game);
  expectGolden(game.picture(), "saves/feedback");
  await game.choose("2");
  game.type("Cornered");
  await game.do("confirm");
  expect(marksOf(game, "feedback")).toMatchObject([
    { about: "death", rating: 2, comment: "Cornered" },
  ]);
  await game.choose("Load the last save");
  expect(game.state.outcome).toBe("playing");
  await die(game);
  expect(game.app.screenName).toBe("defeat");
});

describe("the question after a boss", () => {
  const WEAK = { kind: "snuffer", health: 1, stamina: 0, armor: 0 };
  const actors = { "@": { health: 30 }, a: WEAK, b: { awareness: "unaware" } };
  const content = contentWith({ foes: { snuffer: { $patch: true, boss: true } } });
  const board = ["######", "#@a#b#", "######"];

  /** Kills the boss, and closes the spoils. */
  async function win(scenario, options) {
    const game = await sit(scenario, { ...options, feedback: true });
    await game.do("east", "east");
    while (["spoils", "level-up"].includes(game.app.screenName)) await game.do("cancel");
    return game;
  }

  test.each(["confirm", "cancel"])("is skipped by %s", async (key) => {
    const game = await win({ board, actors }, { content });
    expect(game.app.describe()).toContain("How was that fight?");
    await game.do(key);
    expect([game.app.screenName, marksOf(game, "feedback")]).toEqual(["play", []]);
  });

  test("does not break into what follows the last boss", async () => {
    const foes = Object.entries(content.foes).filter(
      ([kind, { boss }]) => !boss || kind === "snuffer",
    );
    const game = await win(
      { board, actors },
      { content: { ...content, foes: Object.fromEntries(foes) } },
    );
    expect([game.app.screenName, game.state.slainEver.snuffer]).toEqual(["play", 1]);
  });

  test("is offered by the victory screen, once", async () => {
    const game = await win({ board: ["####", "#@a#", "####"], actors: { a: WEAK } }, { content });
    expect(game.app.screenName).toBe("victory");
    await game.do("north", "confirm");
    expect(game.app.describe()).toContain("How was that fight?");
    await game.do("cancel");
    expect(game.app.describe()).toMatch(/^Victory/);
    expect(game.app.describe()).not.toContain("Rate the last fight");
  });
});
