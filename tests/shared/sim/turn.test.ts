import { expect, test } from "vitest";
import { copyActor, isUnchanged } from "../../../shared/sim/actor";
import { neighbour } from "../../../shared/sim/geometry";
import { Turn } from "../../../shared/sim/turn";
import { RecordedGame } from "../../support/runs";

const { content, state } = new RecordedGame();
const [hero] = state.actors;

test("a change to any field of an actor is noticed", () => {
  expect(isUnchanged(copyActor(hero), hero)).toBe(true);
  const unnoticed = Object.keys(hero).filter((field) =>
    isUnchanged({ ...hero, [field]: "other" }, hero),
  );
  expect(unnoticed).toEqual([]);
});

test("an actor that was only looked at is the same object after the turn", () => {
  const turn = Turn.of(content, state);
  turn.hero();
  expect(turn.finish().actors[0]).toBe(hero);
  turn.hero().health--;
  expect(turn.finish().actors[0].health).toBe(hero.health - 1);
});

test("a fork sees its own changes to tiles and its parent's, and leaks none", () => {
  const [here, there] = [hero.at, neighbour(hero.at, "e")];
  const turn = Turn.of(content, state);
  const fork = turn.fork();
  fork.changeCell(here, { surface: "oiled" });
  const second = fork.fork();
  second.changeCell(there, { surface: "wet" });
  second.changeCell(here, { prop: { kind: "barrel" } });

  const surfaces = (board) => [board.cellAt(here).surface, board.cellAt(there).surface];
  expect([turn, fork, second].map(surfaces)).toEqual([
    [null, null],
    ["oiled", null],
    ["oiled", "wet"],
  ]);
});
