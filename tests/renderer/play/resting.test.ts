import { expect, test } from "vitest";
import { startGame } from "../../../renderer/play/start";
import { advance } from "../../../shared/sim/game/advance";
import { CAMP_MOD } from "../../support/camp-mod";
import { contentWith } from "../../support/content";
import { openPlay } from "../../support/play";

const content = contentWith(CAMP_MOD);

function byTheFire() {
  const play = openPlay(undefined, { content });
  startGame(play.context, { adventure: "camp" });
  play.pass(1);
  return play;
}

test("walking into a fire warns that the foes come back, and declining costs nothing", () => {
  const play = byTheFire();
  const before = play.state;
  play.keys("west");
  expect(play.app.describe()).toMatch(/Rest here\?.*adrenaline drains.*comes back/s);
  play.keys("confirm");
  expect([play.app.screenName, play.state]).toEqual(["play", before]);
});

test("accepting gives the very command that was asked about", () => {
  const play = byTheFire();
  const { state } = advance(content, play.state, { type: "move", direction: "w" });
  play.keys("west", "north", "confirm");
  expect(play.state).toEqual(state);
  expect(play.state.tally.rests).toBe(1);
});

test("a walk that is sent to a fire asks once, and then stops", () => {
  const play = byTheFire();
  play.keys("east", "east");
  play.clickOn(1, 2);
  expect(play.app.screenName).toBe("confirm");
  play.keys("cancel");
  expect([play.app.screenName, play.state.tally.rests]).toEqual(["play", 0]);
});

test("declining after the key for using things leaves the hero free to walk", () => {
  const play = byTheFire();
  const { turn } = play.state;
  play.keys("use", "west");
  if (play.app.screenName === "play") play.keys("confirm");
  expect(play.app.describe()).toMatch(/Rest here\?/);
  play.keys("confirm", "east");
  expect(play.state.turn).toBe(turn + 1);
});
