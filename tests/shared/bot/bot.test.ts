import { describe, expect, test } from "vitest";
import { nextCommand } from "../../../shared/bot/bot";
import { playAdventure } from "../../../shared/bot/run";
import { deadEndAfter } from "../../../shared/bot/wanderer";
import { advance } from "../../../shared/sim/game/advance";
import { newGame } from "../../../shared/sim/game/new-game";
import { content, contentWith } from "../../support/content";
import { play } from "../../support/game";

const WHOLE_RUN = { timeout: 180_000 };

describe("the expert", () => {
  test.each(["pit", "great-hall"])("clears %s", WHOLE_RUN, (adventure) => {
    const start = { adventure, seed: 1, formations: ["rat-nest", "oil-thieves"] };
    expect(playAdventure(content, start, { skill: "expert" }).won).toBe(true);
  });

  test("does not look at the game's dice", () => {
    let state = newGame(content, { adventure: "pit", seed: 1, formations: ["oil-thieves"] });
    for (let turn = 0; turn < 12 && state.outcome === "playing"; turn++) {
      const command = nextCommand(content, state, "expert");
      expect(nextCommand(content, { ...state, dice: turn }, "expert")).toEqual(command);
      state = advance(content, state, command).state;
    }
  });
});

test("where the novice strikes, the expert shoves a foe over the edge", () => {
  const { content, state } = play("@a_", { hero: { abilities: ["nudge"] } });
  expect(nextCommand(content, state, "novice")).toEqual({ type: "move", direction: "e" });
  expect(nextCommand(content, state, "expert")).toMatchObject({ ability: "nudge", targets: ["e"] });
});

test("a bot with nothing left to do stops", () => {
  const { content } = play("@..");
  const run = playAdventure(content, { adventure: "test", seed: 1 }, { skill: "expert" });
  expect(run).toMatchObject({ won: false, turns: 0, deaths: 0 });
});

describe("in a story that it has never seen", () => {
  const say = (...choices) => ({ type: "say", text: "Well?", choices });
  const act = (...tokens) => ({ type: "do", tokens });
  const thing = (token) => ({
    name: "T",
    description: "D",
    sprite: "chest",
    hooks: [{ on: "use", do: [token] }],
  });
  const story = (map) =>
    contentWith({
      items: { pass: { name: "Pass", description: "D", sprite: "item-key" } },
      props: {
        porter: thing({ type: "talk", conversation: "porter" }),
        throne: thing({ type: "victory" }),
      },
      conversations: {
        porter: {
          steps: [
            {
              ...say(
                { text: "Again?", goto: "ask" },
                { text: "Please." },
                { text: "Bye.", goto: "bye" },
              ),
              label: "ask",
            },
            { type: "goto", to: "bye", when: [{ item: "pass" }] },
            act({ type: "item", change: "give", item: "pass" }),
            { type: "end", label: "bye" },
          ],
        },
      },
      layers: {
        hall: {
          ground: "floor",
          legend: {
            ".": {},
            P: { prop: "porter" },
            x: { prop: "crate" },
            D: { prop: "locked-door", item: "pass" },
            T: { prop: "throne" },
          },
          map: [map],
        },
      },
      adventures: {
        hall: { name: "H", goal: "G", ending: "E", map: "hall", start: [3, 0, 0], class: "warden" },
      },
    });
  const start = { adventure: "hall", seed: 1 };

  test("a bot breaks through, picks the answer that helps, and unlocks the door", () => {
    const run = playAdventure(story("Px...D.T"), start, { skill: "novice" });
    expect(run.won).toBe(true);
    expect(run.commands).toContainEqual({ type: "continue", choice: 1 });
  });

  test("a companion that was told to hold is called, in looking for a way on", () => {
    const broken = story(".....D.T");
    const game = newGame(broken, start);
    const [hero] = game.actors;
    const career = { ...hero.career, stance: "hold" };
    const wren = { ...hero, id: "wren", side: "ally", at: { ...hero.at, x: 0 }, career };
    const end = deadEndAfter(broken, { ...game, actors: [hero, wren] });
    expect(end.actors[1].career.stance).toBe("attack");
  });

  test("a door with no key is found to be a dead end", () => {
    const [whole, broken] = [story("P....D.T"), story(".....D.T")];
    expect(deadEndAfter(whole, newGame(whole, start))).toBeUndefined();
    expect(deadEndAfter(broken, newGame(broken, start))).toMatchObject({ outcome: "playing" });
  });
});
