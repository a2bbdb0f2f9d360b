import { expect, test } from "vitest";
import { logOfTurn } from "../../../renderer/hud/log";
import { startFrom } from "../../../renderer/play/start";
import { NEW_CAREER } from "../../../shared/sim/actor";
import { plainText } from "../../../shared/text/markup";
import { openPlay } from "../../support/play";

const WARDEN = { class: "warden" };
const RAT = { kind: "rat" };
const gameOf = (play) => play.context.stack.screens[0].game;
const told = (lines) => lines.map(({ markup }) => plainText(markup)).join("\n");

function withCompanion(row) {
  const A = { health: 1, stamina: 0, armor: 0, statuses: ["stun"] };
  const play = openPlay({ board: [row], actors: { "@": WARDEN, A, a: RAT } });
  const actors = play.state.actors.map((actor) =>
    actor.side === "ally" ? { ...actor, career: NEW_CAREER } : actor,
  );
  startFrom(play.context, { ...play.state, actors });
  play.pass(1);
  return play;
}

test("a companion goes down, and is not said to die", () => {
  const play = withCompanion("A@......a");
  play.keys("ability1", "west");
  expect(play.app.describe()).toContain("This will take Ally down.");
  expect(play.app.describe()).toContain("goes down");
  expect(play.app.describe()).not.toMatch(/dies|kill/);
});

test("a companion's jump to the hero is told, but not a short one, nor the whole party's", () => {
  const play = withCompanion(`A${".".repeat(20)}@...a`);
  const { state, hero } = play;
  const jump = (actor, x) => ({ type: "teleport", actor, from: { ...hero.at, x }, to: hero.at });
  const logOf = (...events) => told(logOfTurn(play.context, state, { ok: true, state, events }));
  expect(logOf(jump("A", 18))).toBe("");
  expect(logOf(jump("A", 0), jump(hero.id, 1))).toBe("");
  play.keys("wait");
  expect(told(gameOf(play).log)).toContain("Ally catches up with you.");
});

test.each([
  ["dinner-gong", "Dinner gong is struck"],
  ["cracked-rock", "Cracked rock breaks"],
])("a blow on %s says what is left of it", (prop, words) => {
  const play = openPlay({
    board: ["1@.....a"],
    legend: { 1: { prop } },
    actors: { "@": WARDEN, a: RAT },
  });
  play.keys("ability1", "west");
  expect(play.app.describe()).toContain(words);
});

test("a pull is not called a push", () => {
  const play = openPlay({
    board: ["@...a"],
    actors: { "@": { abilities: ["cast-and-reel"], stamina: 5 }, a: { health: 9 } },
  });
  play.keys("ability2", "east");
  expect(play.app.describe()).toContain("pulled");
});
