import { describe, expect, test } from "vitest";
import { expectGolden } from "../../golden/golden";
import { openPlay } from "../../support/play";

const SNUFFER = { kind: "snuffer" };
const WARDEN = { class: "warden" };
/** Walled off and unaware, it keeps the scenario from being won. */
const SLEEPER = { kind: "snuffer", awareness: "unaware" };

const peace = (row, fields = {}) =>
  openPlay({ board: [`${row}#z`], actors: { "@": WARDEN, z: SLEEPER }, ...fields });
const fight = (board, actors = {}, fields = {}) =>
  openPlay({ board, actors: { "@": WARDEN, a: SNUFFER, ...actors }, ...fields });

describe("with no aware foe about", () => {
  test("a step needs no confirmation", () => {
    const play = peace("@...");
    play.keys("east");
    expect(play.hero.at.x).toBe(1);
  });

  test("a step into fire is previewed by one press and taken by the next", () => {
    const play = peace("@^..");
    play.keys("east");
    expect(play.hero.at.x).toBe(0);
    play.keys("east");
    expect(play.hero.at.x).toBe(1);
  });

  test("a walk that a foe's coming into view stops says so", () => {
    const play = openPlay({
      board: ["@.......", "####.###", "####.###", "####.###", "####z###"],
      actors: { "@": WARDEN, z: { ...SLEEPER, facing: "s" } },
    });
    play.clickOn(6, 0);
    expect(play.hero.at.x).toBeLessThan(6);
    expect(play.app.describe()).toContain("You stop: Snuffer is in sight to the south.");
    play.clickOn(6, 0);
    expect(play.app.describe()).not.toContain("You stop");
  });

  test("exploring does not start with a foe in sight", () => {
    const play = openPlay({
      board: ["@....z"],
      actors: { "@": WARDEN, z: { ...SLEEPER, facing: "e" } },
    });
    play.keys("explore");
    expect(play.app.describe()).toContain("Not with a foe in sight.");
    expect(play.state.turn).toBe(1);
  });

  test("keys pressed during an animation are not lost", () => {
    const play = peace("@...");
    play.press("east", "east", "east");
    expect(play.hero.at.x).toBe(3);
  });

  test("a click walks there, and a key on the way stops the walk", () => {
    const play = peace("@.........");
    play.clickOn(3, 0);
    expect(play.hero.at.x).toBe(3);
    play.press("look", "east", "east", "east", "east", "east", "confirm");
    play.pass(10);
    play.keys("cancel");
    expect(play.hero.at.x).toBe(5);
    expect(play.app.screenName).toBe("play");
  });

  test("K4: leaving the window stops a walk", () => {
    const play = peace("@.........");
    play.app.handle({ type: "press", intention: "east", repeat: false, shift: true });
    play.app.handle({ type: "leave" });
    play.pass();
    expect(play.hero.at.x).toBe(1);
  });

  test("the use key closes the door beside the hero", () => {
    const play = peace("@/.");
    expect(play.app.describe()).toMatch(/E Close$/m);
    play.keys("use");
    expect(play.app.describe()).toMatch(/E Open$/m);
  });

  test("D4: a quiet map is drawn only on the beat of its animations, and a paused one never", () => {
    const play = peace("@..");
    expect(play.pass(60)).toBeLessThanOrEqual(10);
    play.keys("cancel");
    expect(play.pass(60)).toBe(0);
  });
});

describe("in a fight", () => {
  test("a step is previewed by one press and taken by the next", () => {
    const play = fight([".@a"]);
    play.keys("east");
    expect(play.state.turn).toBe(1);
    expect(play.app.describe()).toMatch(/Warden: Sword\s+→ Snuffer -1 -1/);
    play.keys("east");
    expect(play.state.turn).toBe(2);
  });

  test("pointing previews, and clicking acts", () => {
    const play = fight([".@a"]);
    play.pointAt(2, 0);
    expect(play.app.describe()).toContain("Warden: Sword");
    expect(play.state.turn).toBe(1);
    play.clickOn(2, 0);
    expect(play.state.actors[1].health).toBe(3);
  });

  test("a held key does not play turns", () => {
    const play = fight(["@....a"]);
    play.hold("east", "east", "wait");
    expect(play.state.turn).toBe(1);
  });

  test("an ability is aimed at the likely foe, and can be put back", () => {
    const play = fight([".@a_"]);
    play.keys("ability2");
    expect(play.app.describe()).toMatch(/Snuffer falls/);
    play.keys("cancel");
    expect(play.state.turn).toBe(1);
    play.keys("ability2", "confirm");
    expect(play.app.screenName).toBe("victory");
  });

  test("a refusal says why, and costs no turn", () => {
    const play = fight(["@..a"]);
    play.keys("ability4");
    expect(play.app.describe()).toContain("Not enough adrenaline");
    play.keys("west");
    expect(play.app.describe()).toContain("There is no way through there");
    play.keys("west");
    expect(play.state.turn).toBe(1);
    expect(play.heard.sounds).toContain("refuse");
  });

  test("a fatal command asks first", () => {
    const play = fight(["@a"], { "@": { health: 1, stamina: 0 }, a: { kind: "rat", speed: 0 } });
    play.keys("wait");
    expect(play.app.screenName).toBe("confirm");
    expect(play.app.describe()).toMatch(/This will kill you[^]*Rat: Bite/i);
    play.keys("cancel");
    expect(play.state.turn).toBe(1);
    play.keys("wait", "north", "confirm");
    expect(play.state.outcome).toBe("defeat");
  });

  test("the log tells what happened, and keeps it", () => {
    const play = fight([".@a"]);
    play.keys("east", "east", "log");
    expect(play.app.describe()).toMatch(/Warden: Sword → Snuffer -1 -1/);
  });

  test("any actor, prop or tile can be inspected", () => {
    const play = fight(["%@.1a"], {}, { legend: { 1: { prop: "powder-barrel" } } });
    play.keys("next");
    expect(play.app.describe()).toContain("Hit it first");
    play.keys("west");
    expect(play.app.describe()).toContain("Powder keg");
    play.keys("west", "west", "west");
    expect(play.app.describe()).toContain("fire runs along all of it");
  });
});

describe("pictures", () => {
  const TORCHLIT = {
    light: 0,
    legend: { 1: { terrain: "wall", prop: "wall-torch" }, 2: { prop: "oil-barrel" } },
    board: [
      "####1######1######",
      "#2......***......#",
      "#.......***__....#",
      "+...a@.....__..b.#",
      "#..........__....#",
      "#..%%.c..........#",
      "#.%%%%...........#",
      "##################",
    ],
    actors: { "@": WARDEN, a: SNUFFER, b: { kind: "bonebow" }, c: { kind: "brute" } },
    seed: 3,
  };

  test("the intents of a torch-lit fight", () => {
    expectGolden(openPlay(TORCHLIT).picture(), "play-intents");
  });

  test("the preview of an ability, with its tooltip", () => {
    const play = openPlay(TORCHLIT);
    play.press("ability2", "north", "west");
    play.pass(30);
    expectGolden(play.picture(), "play-preview");
  });

  test("a blow as it lands", () => {
    const play = openPlay(TORCHLIT);
    play.press("west", "west");
    play.pass(12);
    expectGolden(play.picture(), "play-blow");
  });

  test("a foe that is studied", () => {
    const play = openPlay(TORCHLIT);
    play.keys("next", "next");
    expectGolden(play.picture(), "play-study");
  });
});

describe("what a newcomer would not expect", () => {
  test("the first press of a direction only aims, even where the aim was suggested", () => {
    const play = fight([".@a.."]);
    play.keys("ability2", "east");
    expect(play.state.turn).toBe(1);
    play.keys("east");
    expect(play.state.turn).toBe(2);
  });

  test("an ability with nothing to aim at opens without a complaint", () => {
    const play = peace("@...");
    play.keys("ability3");
    expect(play.app.describe()).toContain("Ember: arrows aim");
    expect(play.app.describe()).not.toContain("out of range");
  });

  test("a blow that will hurt a companion says so", () => {
    const play = fight(["A@a.."], { A: { speed: 0 } });
    play.keys("ability1", "east");
    expect(play.app.describe()).not.toContain("This will hurt");
    play.keys("west");
    expect(play.app.describe()).toContain("This will hurt Ally.");
  });

  test.each([
    [9, "This will hurt Ally and Ally."],
    [1, "This will kill Ally. This will hurt Ally."],
  ])("a blow at two companions, one with %i health, warns of both", (health, words) => {
    const play = fight(["A@B..a"], {
      "@": { ...WARDEN, adrenaline: 3 },
      A: { speed: 0, health, stamina: 0 },
      B: { speed: 0, health: 9 },
    });
    play.keys("ability4");
    expect(play.app.describe()).toContain(words);
  });

  test("walking into a thing that has no use tells what it is", () => {
    const play = peace("@&.", { legend: { "&": { prop: "pillar" } } });
    play.keys("east");
    expect(play.app.describe()).toContain(play.context.content.props.pillar.description.en);
  });
});
