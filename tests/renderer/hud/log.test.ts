import { expect, test } from "vitest";
import { openLog } from "../../../renderer/play/pages";
import { plainText } from "../../../shared/text/markup";
import { contentWith } from "../../support/content";
import { openPlay } from "../../support/play";
import { auditText } from "../../support/text-audit";

const deaf = contentWith({ foes: { snuffer: { $patch: true, hearing: 0, sight: 0 } } });

test.each([
  ["@a...z", /A lull\..*×1\. In sight, 1 foe has yet to find you/],
  ["@a..#z", /The battle is won/],
])("the end of a battle on %s is told truthfully", (row, words) => {
  const play = openPlay(
    {
      board: [row],
      actors: {
        "@": { class: "warden" },
        a: { kind: "rat", health: 1, stamina: 0 },
        z: { kind: "snuffer", awareness: "unaware", facing: "e" },
      },
    },
    { content: deaf },
  );
  play.keys("east", "east");
  const { log } = play.context.stack.screens[0].game;
  expect(log.map(({ markup }) => markup).join("\n")).toMatch(words);
});

test("the log reads from the top down, and opens at its newest line", () => {
  const { context } = openPlay();
  const lines = Array.from({ length: 60 }, (_, index) => `Line ${index + 1}`);
  openLog(
    context,
    lines.map((markup) => ({ markup, notice: false })),
  );
  const shown = auditText(context.stack.peek()).lines.filter((line) => lines.includes(line));
  expect(shown.length).toBeGreaterThan(10);
  expect(shown).toEqual(lines.slice(-shown.length));
});

const WARDEN = { class: "warden" };
const logOf = (play) =>
  play.context.stack.screens[0].game.log.map(({ markup }) => plainText(markup)).join("\n");

test.each([
  ["a counter", { a: { kind: "shieldbearer" } }, /Warden -1 *\(Counter\)/],
  ["flames", { a: { health: 9, statuses: ["counter", "ablaze"] } }, /\(Counter\) \(Ablaze\)/],
  ["venom", { "@": { ...WARDEN, statuses: ["venom"] }, a: { health: 9 } }, /-1 *\(Venom\)/],
])("harm from %s in the hero's own slot names its cause", (_, actors, words) => {
  const play = openPlay({ board: ["@a"], actors: { "@": WARDEN, ...actors } });
  play.keys("east");
  expect(play.app.describe()).toMatch(words);
  play.keys("east");
  expect(logOf(play)).toMatch(words);
});

test("a status is said to be taken away or given, but not to run out", () => {
  const play = openPlay({
    board: ["@#z"],
    actors: {
      "@": { ...WARDEN, statuses: ["lantern", { id: "venom", turns: 1 }] },
      z: { kind: "snuffer", awareness: "unaware" },
    },
  });
  const { game } = play.context.stack.screens[0];
  for (const words of [/Warden .*put out$/m, /Lantern → lit$/]) {
    game.execute({ type: "ability", ability: "torch", targets: [] });
    play.pass();
    expect(logOf(play)).toMatch(words);
  }
  expect(logOf(play)).not.toContain("loses Venom");
});

test("the prop that is used is named", () => {
  const play = openPlay({
    board: ["1@...a"],
    legend: { 1: { prop: "lever" } },
    actors: { "@": WARDEN, a: { kind: "rat" } },
  });
  play.keys("west");
  expect(play.app.describe()).toContain("Warden: Pull (Lever)");
});

test("foes that notice the hero together share a line", () => {
  const watcher = { kind: "snuffer", awareness: "unaware", facing: "e" };
  const play = openPlay({
    board: ["@...a", "....b", "....c"],
    actors: { "@": { class: "warden" }, a: watcher, b: watcher, c: watcher },
  });
  for (const foe of play.state.actors.slice(1))
    Object.assign(foe, { facing: "w", mind: { ...foe.mind, postFacing: "w" } });
  play.keys("wait");
  expect(logOf(play).match(/.*noticed.*/g)).toEqual(["3 foes have noticed you!"]);
});

test("harm from stepping into a fire is blamed on it", () => {
  const play = openPlay({ board: ["@^..a"], actors: { "@": { stamina: 4 } } });
  play.keys("east", "east");
  expect(logOf(play)).toMatch(/walks.*\(Flames\)/);
});
