import { expect, test } from "vitest";
import { distance } from "../../../../shared/sim/geometry";
import { content } from "../../../support/content";
import { DUMMY, play, using } from "../../../support/game";

const STURDY = { ...DUMMY, stats: { health: 99 } };

function withFriend(picture, A, a = STURDY) {
  return play(picture, { cast: { a, A }, hero: { companions: ["ally-a"] } });
}

const wound = (game, mark, health) =>
  game.arrange((turn) => (turn.actor(game.actor(mark).id).health = health));

test.each([
  [29, 29],
  [16, 16],
  [15, 18],
])("a healer leaves a hero with %i of 30 health on %i", (before, after) => {
  const healer = using("mend", { stats: { mana: 2 }, attackDistance: 9 });
  const game = wound(withFriend(".@...a", healer), "@", before);
  expect(game.wait(2).hero.health).toBe(after);
});

test.each([
  [4, true],
  [3, false],
])("with %i of 9 health, that a companion stays in a brawl is %s", (health, stays) => {
  const game = withFriend("#@.....a", { stats: { health: 9 } }).wait(6);
  const isBeside = () => distance(game.actor("A").at, game.actor("a").at) === 1;
  expect(isBeside()).toBe(true);
  wound(game, "A", health);
  expect(game.watch(4, isBeside)).toEqual(Array(4).fill(stays));
});

test("a badly hurt companion with nowhere to go fights on", () => {
  const game = wound(withFriend("#@.a", { stats: { health: 9 } }), "A", 1);
  expect(game.wait(2).actor("a").health).toBe(97);
});

test("a slinger does not slide to and fro, in and out of sight of her foe", () => {
  const ice = "****#***** **.*.****# ..*******. *@..****#* ******a*** .#.***.*_* .#**.***..";
  const game = withFriend(ice, content.foes.wren).wait(8);
  const places = game.watch(6, () => JSON.stringify(game.actor("A").at));
  expect(new Set(places).size).toBe(1);
});
