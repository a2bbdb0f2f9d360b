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

const FIELD = ".".repeat(22);
const inField = (row) => [FIELD, FIELD, row.padEnd(FIELD.length, "."), FIELD, FIELD].join(" ");
const usesOf = (game, id) => game.saw("act").filter(({ action }) => action.ability === id);

test.each([
  ["goes the long way round", `${".".repeat(14)} .${"#".repeat(12)}. A!.@..........`, true],
  ["waits behind", "A!.@..........", false],
])("outside a battle, a follower %s thorns", (_, picture, arrives) => {
  const game = play(picture, { legend: { "!": { prop: "thorns" } } }).wait(30);
  expect(game.actor("A").health).toBe(3);
  expect(distance(game.actor("A").at, game.hero.at) <= 2).toBe(arrives);
});

const ARCHER = { ...content.foes.bonebow, facing: "w" };

test.each(["odo", "hound"])("%s stays by the hero instead of chasing an archer", (friend) => {
  const game = withFriend(inField("..@.....a"), content.foes[friend], ARCHER);
  const away = game.watch(12, () => distance(game.actor("A").at, game.hero.at));
  expect(Math.max(...away)).toBeLessThanOrEqual(2);
});

test("Odo goes for an archer that is near the hero", () => {
  const game = withFriend(inField("..@.a"), content.foes.odo, { ...STURDY, keepAway: 4 });
  expect(usesOf(game.wait(6), "ladle").length).toBeGreaterThan(0);
});

test("Wren shoots a foe that counters, instead of running from it for ever", () => {
  const game = withFriend("#@.a#", content.foes.wren, { ...STURDY, statuses: ["counter"] });
  expect(usesOf(game.wait(4), "sling").length).toBeGreaterThan(0);
});

test.each(["hound", "wren", "odo"])(
  "%s leaves the hero's line of fire, and fights on",
  (friend) => {
    const game = play(inField("..@A......a"), { cast: { A: content.foes[friend], a: STURDY } });
    const inLine = game.watch(12, () => game.actor("A").at.y === 2 && game.actor("A").at.x < 10);
    expect(inLine).not.toContain(true);
    expect(game.actor("a").health).toBeLessThan(99);
  },
);

test("Odo does not ladle the hero into a foe, even to kill it", () => {
  const cast = { A: content.foes.odo, a: { ...DUMMY, stats: { health: 1 } } };
  const game = play("A@a", { cast, hero: { stats: { stamina: 4 } } });
  expect(usesOf(game.wait(3), "ladle")).toEqual([]);
});
