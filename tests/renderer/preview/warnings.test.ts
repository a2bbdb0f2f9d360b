import { describe, expect, test } from "vitest";
import { startFrom } from "../../../renderer/play/start";
import { content, withoutTriggers } from "../../support/content";
import { openPlay } from "../../support/play";

const gameOf = (play) => play.context.stack.screens[0].game;
const pictureOf = (play) => play.context.stack.screens[0].presenter.picture();
const planOf = (play, id) => pictureOf(play).forecast.plans.find(({ actor }) => actor.id === id);
const WARDEN = { class: "warden" };
const GRASS = { ",": { terrain: "tall-grass" } };

/** Goes on from the present state, with some of one actor's fields changed. */
function alter(play, id, fields, changes = {}) {
  const actors = play.state.actors.map((actor) =>
    actor.id === id ? { ...actor, ...fields } : actor,
  );
  startFrom(play.context, { ...play.state, ...changes, actors });
  play.pass(1);
}

const intent = (ability, targets, delay = 0) => ({
  intent: { action: { type: "ability", ability, targets }, skill: 1, delay },
});

test.each([0, 1])("a charge due in %i turns stays drawn after the battle", (delay) => {
  const play = openPlay({
    board: ["a.....", "...@.."],
    actors: { "@": WARDEN, a: { kind: "boar", awareness: "searching" } },
  });
  alter(play, "a", intent("boar-charge", ["e"], delay), { mode: "exploring" });
  expect(planOf(play, "a").hatched.length).toBeGreaterThan(3);
  play.keys("north");
  expect([play.state.mode, play.hero.at.y], "the step is previewed").toEqual(["exploring", 1]);
});

describe("an outcome out of sight", () => {
  const shooting = (on) => {
    const play = openPlay({
      board: ["@...a...", "b......."],
      legend: GRASS,
      actors: { "@": { class: "poacher" }, a: { on } },
    });
    play.keys("ability2", "east");
    return play;
  };

  test("is marked and told for a shot at a foe in grass, and not at one in the open", () => {
    const play = shooting(",");
    expect(play.app.describe()).toMatch(/Longbow\n.*outcome out of sight/);
    expect(planOf(play, "@").doubt.tiles).toContainEqual({ x: 4, y: 0, level: 0 });
    expect(shooting(".").app.describe()).not.toContain("out of sight");
  });

  test("is told for a shove from smoke into a chasm", () => {
    const play = openPlay({ board: ["@a._"], actors: { "@": { ...WARDEN, on: ":" } } });
    play.keys("ability2", "east");
    expect(play.app.describe()).toMatch(/pushed\n.*outcome out of sight/);
  });
});

describe("a foe that grass has hidden", () => {
  function walkedAwayFrom(awareness) {
    const play = openPlay({
      board: ["..@a,"],
      legend: GRASS,
      actors: { "@": WARDEN, a: { on: ",", facing: "e", awareness } },
    });
    gameOf(play).execute({ type: "move", direction: "w" });
    return play;
  }
  function goesOn(play, fields) {
    const { run } = gameOf(play);
    Object.assign(run.state.actors[1], fields);
    gameOf(play).execute({ type: "wait" });
    return gameOf(play).lastSeen;
  }

  test("gets its figure once it joins the fight, though it suspected nothing when lost", () => {
    const play = walkedAwayFrom("unaware");
    expect(gameOf(play).lastSeen).toEqual([]);
    const mind = { ...play.state.actors[1].mind, awareness: "aware" };
    expect(goesOn(play, { mind })).toMatchObject([{ id: "a", at: { x: 3 } }]);
  });

  test("keeps its figure when the place turns out to be empty", () => {
    const play = walkedAwayFrom("aware");
    goesOn(play, { at: { x: 4, y: 0, level: 0 } });
    gameOf(play).execute({ type: "move", direction: "e" });
    expect(gameOf(play).lastSeen).toMatchObject([{ id: "a", at: { x: 3 } }]);
  });
});

describe("a cause is given for", () => {
  test("an attack that a hit leaves no stamina for", () => {
    const play = openPlay({
      board: ["@a"],
      actors: { "@": { ...WARDEN, speed: 9 }, a: { kind: "snuffer", health: 9 } },
    });
    alter(play, "a", intent("jab", ["w"]));
    play.keys("east");
    expect(play.app.describe()).toMatch(/Jab.*\n.*stamina left for it/);
  });

  test("an attack that a stun takes away", () => {
    const play = openPlay({
      board: ["@a"],
      actors: { a: { kind: "snuffer", statuses: ["stun"] } },
    });
    expect(play.app.describe()).toMatch(/stopped by .*Stun/);
  });

  test("a death in a snare", () => {
    const play = openPlay({
      board: ["@..$a"],
      legend: { $: { prop: "snare" } },
      actors: { a: { kind: "rat", health: 1, stamina: 0 } },
    });
    alter(play, "a", { intent: { action: { type: "move", direction: "w" }, skill: 1, delay: 0 } });
    expect(play.app.describe()).toMatch(/dies \(Snare\)/);
  });

  test("the armor of a boss's new phase", () => {
    const play = openPlay({
      board: ["......", "......", "@...a.", "......"],
      actors: {
        "@": WARDEN,
        a: { kind: "sir-curfew", health: 10, maxHealth: 16, armor: 0, maxArmor: 6 },
      },
    });
    expect(pictureOf(play).briefing.lines.at(-1)).toMatch(/Curfew.*rallies\n.*\+5.*pip-armor/);
  });
});

describe("harm past stamina and armor", () => {
  const peal = (delay) => {
    const play = openPlay({
      board: ["........", "........", "........", "@.$..a.$", "........"],
      legend: { $: { prop: "keep-cresset" } },
      actors: { "@": WARDEN, a: { kind: "sir-curfew", phase: 1 } },
    });
    alter(play, "a", intent("lights-out", [], delay));
    return play;
  };

  test.each([0, 1])("is told %i turns ahead", (delay) => {
    const play = peal(delay);
    expect(play.app.describe()).toMatch(/Lights out.*\n.*ignores/);
  });

  test("is not claimed of a blow on someone who has neither left", () => {
    const play = openPlay({ board: ["@a"], actors: { "@": WARDEN, a: { health: 9, stamina: 0 } } });
    play.keys("east");
    expect(play.app.describe()).toMatch(/Foe -2/);
    expect(play.app.describe()).not.toContain("ignores");
  });

  test("leaves the cressets unstriped", () => {
    const { threats, hatched } = planOf(peal(1), "a");
    const bare = threats.filter((at) => !hatched.includes(at));
    expect(new Set(bare.map(({ x }) => x))).toEqual(new Set([2, 7]));
  });
});

describe("an ability's card", () => {
  const cardOf = (ability, stats = {}) => {
    const play = openPlay({ board: ["@.a"], actors: { "@": { abilities: [ability], ...stats } } });
    play.keys("ability2");
    return play.app.describe();
  };

  test("says that it ignores armor", () => {
    expect(cardOf("hew")).toContain("Ignores stamina and armor");
  });

  test("gives what its user would deal, if that is not as written", () => {
    expect(cardOf("ember", { attack: 1 })).not.toContain("makes that hit");
    expect(cardOf("ember", { magic: 1 })).toContain("Hero makes that hit of 1 a 2");
  });
});

test.each([
  ["@a..", true],
  ["@..a", false],
])("on %s, that a fireball is said to hurt its own caster is %s", (row, warned) => {
  const play = openPlay({ board: [row], actors: { "@": { class: "kindler" } } });
  play.keys("ability2", "east");
  expect(/This will hurt/.test(pictureOf(play).prompt)).toBe(warned);
});

test("a slinger between shots is said to ready her sling", () => {
  const play = openPlay(
    {
      board: ["@.......", "A..a...."],
      actors: { "@": WARDEN, A: { kind: "wren" }, a: { health: 9 } },
    },
    { content: withoutTriggers(content) },
  );
  play.keys("wait");
  alter(play, "A", { intent: null });
  expect(play.app.describe()).toContain("Wren: readies Sling");
});

test("a foe that will be dead before its slot is not said to wait", () => {
  const play = openPlay({ board: ["@a.b"], actors: { a: { health: 1, stamina: 0 } } });
  expect(play.app.describe().match(/Foe: waits/g)).toHaveLength(2);
  play.keys("east");
  expect(play.app.describe().match(/Foe: waits/g)).toHaveLength(1);
});

test("a blind hero who aims is told how little that reaches", () => {
  const play = openPlay({ board: ["@...a"], actors: { "@": { ...WARDEN, statuses: ["blind"] } } });
  expect(pictureOf(play).prompt).not.toContain("aim only");
  play.keys("ability3");
  expect(pictureOf(play).prompt).toContain("Blind: you can aim only 1 tile away");
});

test("the prompt warns a hero who would stay in a lane, and not one who steps out of it", () => {
  const play = openPlay({
    board: ["a..@.", "....."],
    actors: { "@": WARDEN, a: { kind: "boar" } },
  });
  alter(play, "a", intent("boar-charge", ["e"], 1));
  expect(pictureOf(play).prompt).toContain("where Headlong is to land");
  play.keys("south");
  expect(pictureOf(play).prompt).not.toContain("is to land");
});
