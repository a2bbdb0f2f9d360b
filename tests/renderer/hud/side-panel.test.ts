import { describe, expect, test, vi } from "vitest";
import { SIDE_PANEL } from "../../../renderer/hud/layout";
import { Typesetter } from "../../../renderer/raster/typesetter";
import { crowd, quiet } from "../../support/crowded-game";
import { openPlay } from "../../support/play";
import { auditText } from "../../support/text-audit";

/** The middle of the first mark that the side panel really draws and `finds` accepts. */
function drawnAt(play, finds) {
  const spy = vi.spyOn(Typesetter.prototype, "drawLine");
  play.picture();
  const lines = spy.mock.calls.filter(([, , x]) => x > SIDE_PANEL.x);
  spy.mockRestore();
  for (const [, { marks }, left, top] of lines) {
    const words = marks.map(({ character }) => character).join("");
    const index = marks.findIndex((mark) => finds(words, mark));
    const x = marks.slice(0, index).reduce((sum, { advance }) => sum + advance, left);
    if (index >= 0) return [x + 2, top + 4];
  }
  throw new Error("The side panel does not show it");
}

const row = (play, start) => drawnAt(play, (words) => words.includes(start));
const icon = (play, id) => drawnAt(play, (_, mark) => mark.icon === play.context.sprites.get(id));

function hover(play, [x, y]) {
  play.app.handle({ type: "point", x, y });
  play.pass(1);
  return play.app.describe();
}

function click(play, place) {
  hover(play, place);
  play.click(...place);
  play.pass();
}

const fight = () =>
  openPlay({
    board: [".......", ".@a....", ".......", ".b....."],
    actors: { "@": { class: "warden" }, a: { kind: "brute" }, b: { kind: "bonebow" } },
  });

describe("pointing", () => {
  test("at a foe's row or face describes it, and leaves the preview alone", () => {
    const play = fight();
    const about = (kind) => play.context.say(play.context.content.foes[kind].description);
    expect(hover(play, row(play, "Brute:"))).toContain(about("brute"));
    expect(play.app.describe()).toContain("Warden: waits");
    const [x, y] = row(play, "Warden: waits");
    expect(hover(play, [x + 24, y - 22])).toContain(about("bonebow"));
    expect(hover(play, [4, 4])).not.toContain(about("bonebow"));
  });

  test("at a pip or a status explains that alone", () => {
    const play = fight();
    expect(hover(play, icon(play, "pip-armor"))).toMatch(/2 of 2\nArmor does not come back/);
    expect(hover(play, icon(play, "pip-adrenaline-empty"))).toMatch(/0 of 3\nAdrenaline builds/);
    const status = play.context.content.statuses[play.hero.statuses[0].id];
    const told = hover(play, icon(play, status.icon));
    expect(told).toContain(`\nWarden\n${play.context.say(status.name)}`);
  });
});

describe("a click", () => {
  test("on a companion opens their page", () => {
    const play = openPlay(undefined, { content: quiet });
    crowd(play);
    click(play, row(play, "Odo"));
    expect(play.app.screenName).toBe("member");
    expect(play.app.describe()).toMatch(/^Brother Odo/);
  });

  test("on a foe within reach previews the blow, and a second strikes it", () => {
    const play = fight();
    click(play, row(play, "Brute:"));
    expect(play.state.turn).toBe(1);
    expect(play.app.describe()).not.toContain("Warden: waits");
    click(play, row(play, "Brute:"));
    const brute = play.state.actors.find(({ id }) => id === "a");
    expect(brute.health).toBeLessThan(brute.stats.health);
  });

  test("on a foe out of reach only looks at it, however often", () => {
    const play = fight();
    for (let clicks = 0; clicks < 3; clicks++) click(play, row(play, "Bonebow:"));
    expect(play.state.turn).toBe(1);
    expect(play.context.stack.peek().game.controls.pointed).toMatchObject({ x: 1, y: 3 });
  });

  test("on a foe aims the ability in hand at it", () => {
    const play = fight();
    play.keys("ability2");
    const { controls } = play.context.stack.peek().game;
    expect(controls.considered.targets).toEqual(["e"]);
    click(play, row(play, "Bonebow:"));
    expect([play.state.turn, controls.considered.targets]).toEqual([1, ["s"]]);
  });
});

describe("a full panel", () => {
  function beset() {
    const far = Object.fromEntries([..."bc"].map((mark) => [mark, { kind: "rat" }]));
    return openPlay({
      board: ["A.....b", ".......", ".@a...c", ".......", "B......"],
      actors: {
        "@": { class: "warden" },
        A: { speed: 9 },
        B: { speed: 9 },
        a: { kind: "brute", speed: 0, statuses: ["counter", "ablaze", "venom"] },
        ...far,
      },
    });
  }
  const panelOf = (play) => auditText(play.app).lines.join("\n");

  test.each([
    ["those who wait", ["ability1", "south"], true],
    ["a tall demo", ["ability4"], false],
  ])("drops %s before harm to the party", (_, keys, showsDemo) => {
    const foe = { kind: "snuffer", speed: 0, health: 20, stamina: 9, weight: 9 };
    const play = openPlay({
      board: ["A.....B", "...b...", "..a@c..", "......."],
      actors: {
        "@": { class: "warden", health: 40, adrenaline: 3 },
        A: {},
        B: {},
        a: foe,
        b: foe,
        c: foe,
      },
    });
    play.keys(...keys);
    expect(play.context.stack.peek().presenter.showsDemo).toBe(showsDemo);
    expect(panelOf(play).match(/Warden -/g)).toHaveLength(3);
    expect(auditText(play.app).faults).toEqual([]);
  });

  test("opens a card that is asked for there beside itself, not over the harm", () => {
    const play = beset();
    const harm = panelOf(play).match(/Warden -/g);
    hover(play, row(play, "Brute:"));
    expect(panelOf(play).match(/Warden -/g)).toEqual(harm);
    expect(panelOf(play)).toContain("Uses:");
    expect(auditText(play.app).faults).toEqual([]);
  });

  test("cuts a foe's card short before harm to the party", () => {
    const play = beset();
    play.keys("next");
    expect(panelOf(play)).toMatch(/Brute: .*\n.*Warden -/);
  });
});
