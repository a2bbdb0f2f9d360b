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

test.each(["odo", "hound"])("%s is not led away from the hero by an archer", (friend) => {
  const sturdy = { ...content.foes[friend], stats: { ...content.foes[friend].stats, health: 99 } };
  const game = withFriend(inField("..@.....a"), sturdy, ARCHER);
  const away = game.watch(12, () => distance(game.actor("A").at, game.hero.at));
  expect(Math.max(...away)).toBeLessThanOrEqual(4);
});

test.each([
  ["..@.a", true],
  ["..@...a", true],
  ["..@....a", false],
])("on %s, that Odo goes for a lone archer is %s", (row, goes) => {
  const game = withFriend(inField(row), content.foes.odo, { ...STURDY, keepAway: 4 });
  expect(usesOf(game.wait(8), "ladle").length > 0).toBe(goes);
});

test("a companion goes to a foe that only the hero can see", () => {
  const game = withFriend(inField("..@.......a"), { stats: { health: 9 }, sight: 2 });
  expect(game.wait(12).actor("a").health).toBeLessThan(99);
});

test("a companion does not swing at the air for the sake of a parry", () => {
  const game = withFriend(
    inField("..@.....a"),
    using("clang", { attackDistance: 9, stats: { stamina: 2 } }),
  ).wait(12);
  const blows = usesOf(game, "clang").length;
  expect(blows).toBeGreaterThan(0);
  expect(usesOf(game, "clang").every(({ at }) => distance(at, game.actor("a").at) === 1)).toBe(
    true,
  );
});

test("a healer mends a badly hurt hero while the foe is still far off", () => {
  const game = wound(
    withFriend(inField("..@......a"), using("mend", { stats: { mana: 2 } })),
    "@",
    5,
  );
  expect(game.wait(2).hero.health).toBe(8);
});

test.each([
  [4, false],
  [12, true],
])("with %i health, that a companion stands for a slower foe's smash is %s", (health, stands) => {
  const brute = using("smash", { attackDistance: 2, stats: { health: 99, speed: 0 } });
  const game = withFriend(inField("..@....a"), { stats: { health, stamina: 0, speed: 3 } }, brute);
  game.arrange((turn) => (turn.actor(game.actor("A").id).at = { x: 6, y: 2, level: 0 }));
  game.wait(2);
  expect(usesOf(game, "smash").length).toBeGreaterThan(0);
  expect(game.actor("A").health < health).toBe(stands);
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

test("a companion does not walk into a slower archer's shot", () => {
  const game = withFriend(
    inField("..@.....a"),
    { stats: { health: 9, stamina: 0, speed: 3 } },
    {
      ...using("shoot", { attackDistance: 6, stats: { health: 99 } }),
      actions: [{ weight: 1, ability: "shoot", target: "least-health" }],
    },
  );
  game.arrange((turn) => (turn.actor(game.actor("A").id).at = { x: 4, y: 2, level: 0 }));
  game.wait(3);
  expect(usesOf(game, "shoot").length).toBeGreaterThan(1);
  expect(game.actor("A").health).toBe(9);
});
