import { expect, test, vi } from "vitest";
import { tellGoal } from "../../../renderer/menus/tell-goal";
import { FRAME_HEIGHT } from "../../../renderer/raster/frame";
import { Typesetter } from "../../../renderer/raster/typesetter";
import { newGame } from "../../../shared/sim/game/new-game";
import { atlasOf } from "../../../shared/sim/world/atlas";
import { withAllSeenAround } from "../../../shared/sim/world/memory";
import { content } from "../../support/content";
import { crowd, quiet } from "../../support/crowded-game";
import { openPlay } from "../../support/play";
import { CAMPAIGN } from "../../support/runs";
import { auditText } from "../../support/text-audit";

const start = newGame(quiet, CAMPAIGN);
const hero = start.actors[0].at;
const switchesFor = (goal) =>
  Object.fromEntries(content.goals[goal].when.map((test) => [test.switch, 1]));

function wordsOnMap(changes) {
  const play = openPlay(undefined, { content: quiet });
  crowd(play, { campfires: [], ...changes });
  play.keys("worldMap");
  const { lines, faults } = auditText(play.context.stack.peek());
  expect(faults).toEqual([]);
  return { lines, spoken: play.app.describe() };
}

test("the map names the regions that are explored, and numbers the campfires", () => {
  expect(wordsOnMap({}).lines).not.toContain("The frozen mere");
  const memory = withAllSeenAround(atlasOf(quiet, start), start.memory, hero);
  const campfires = [{ at: { x: 24, y: 19, level: 0 }, region: "village" }];
  expect(wordsOnMap({ memory, campfires }).lines).toEqual(
    expect.arrayContaining([
      "Emberholt",
      "The frozen mere",
      "The ruined keep",
      "1",
      "1. Emberholt",
    ]),
  );
});

test("a goal in unexplored land is marked, and its direction is told", () => {
  const { lines, spoken } = wordsOnMap({ switches: switchesFor("find-the-monk") });
  expect(lines).toContain("Goal");
  expect(spoken).toContain("It lies to the south-east.");
});

test("each way is told, and a landmark on the hero's own floor comes first", () => {
  const { context } = openPlay();
  const away = (dx, dy, level = 0) => ({ x: hero.x + dx, y: hero.y + dy, level });
  const told = (...landmarks) => tellGoal(context, start, landmarks);
  expect(told(away(-20, -1))).toMatch(/the west\.$/);
  expect(told(away(-20, 1))).toMatch(/the west\.$/);
  expect(told(away(9, -9))).toMatch(/north-east\.$/);
  expect(told(away(1, 1))).toMatch(/close by\.$/);
  expect(told(away(0, 9, -1))).toMatch(/below\.$/);
  expect(told(away(0, 9, -1), away(0, -9))).toMatch(/the north\.$/);
});

test("the padlocks on the campfires are explained, and are gone by a fire", () => {
  const far = { at: { x: 24, y: 19, level: 0 }, region: "village" };
  expect(wordsOnMap({ campfires: [far] }).spoken).toContain("Stand by one of these fires");
  const campfires = [far, { ...far, at: hero }];
  expect(wordsOnMap({ campfires }).spoken).not.toContain("Stand by");
});

test("a toast leaves the goal to be read", () => {
  const play = openPlay(undefined, { content: quiet });
  crowd(play, { switches: switchesFor("face-the-king") });
  play.keys("worldMap");
  const spy = vi.spyOn(Typesetter.prototype, "drawLine");
  play.picture();
  const wordsOf = ({ marks }) => marks.map(({ character }) => character).join("");
  const [, , , top] = spy.mock.calls.findLast(([, line]) => wordsOf(line).startsWith("Follow the"));
  spy.mockRestore();
  expect(top).toBeGreaterThan(FRAME_HEIGHT / 2);
});
