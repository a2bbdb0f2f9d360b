import { expect, test } from "vitest";
import { Bot } from "../../shared/bot/bot";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { currentGoal } from "../../shared/sim/story/goals";
import { content } from "../support/content";
import { play } from "../support/game";

/** The goal in hand when the novice, who only walks up and hits things, is given each lesson. */
function lessonsOf(heroClass) {
  const novice = new Bot(content, "novice");
  let state = newGame(content, { adventure: "cold-hearth", seed: 1, class: heroClass });
  const goals = {};
  const isOver = () => state.story.fired["lesson-locks"] || state.switches["tollhouse-lit"];
  while (state.outcome === "playing" && !isOver()) {
    state = advance(content, state, novice.next(state)).state;
    const place = state.switches["village-done"] ? state.region : currentGoal(content, state).id;
    for (const id of Object.keys(state.story.fired)) goals[id] ??= place;
  }
  return { goals, outcome: state.outcome };
}

test.each(Object.keys(content.classes))(
  "the %s is taught each lesson in its place",
  (heroClass) => {
    const { goals, outcome } = lessonsOf(heroClass);
    expect(goals).toMatchObject({
      "lesson-ambush": "meet-granny-wick",
      "lesson-intents": "meet-granny-wick",
      "lesson-faster": "fetch-the-lamp-pole",
      "lesson-abilities": "fetch-the-lamp-pole",
      "lesson-wind-up": "light-the-gate-lamp",
      "lesson-locks": "forest",
    });
    expect(goals).toHaveProperty("lesson-stamina");
    expect(outcome).toBe("playing");
  },
);

test.each(Object.keys(content.classes))(
  "the %s learns of locks from one foe alone, in the first fight past the village, and wins it",
  (heroClass) => {
    const novice = new Bot(content, "novice");
    let state = newGame(content, { adventure: "cold-hearth", seed: 1, class: heroClass });
    const playUntil = (isOver) => {
      while (state.outcome === "playing" && !isOver())
        state = advance(content, state, novice.next(state)).state;
    };
    playUntil(() => state.region === "forest");
    playUntil(() => state.mode === "battle");
    expect(state.story.fired).not.toHaveProperty("lesson-locks");
    const fought = new Map();
    playUntil(() => {
      for (const { id, side, kind, mind } of state.actors)
        if (side === "foe" && mind.awareness === "aware") fought.set(id, kind);
      return state.mode === "exploring";
    });
    expect([...fought.values()]).toEqual(["badger"]);
    expect(state.story.fired).toHaveProperty("lesson-locks");
    expect([state.outcome, state.slainEver.badger]).toEqual(["playing", 1]);
  },
);

test("a spell frees the lodestone from its ice", () => {
  const game = play("@1", { legend: { 1: { prop: "ice-block", item: "lodestone" } } });
  expect(game.do("ignite e").state.items).toEqual({ lodestone: 1 });
});
