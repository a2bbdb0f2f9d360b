import { expect, test } from "vitest";
import { DUMMY, play, prop } from "../../../support/game";

const FRIEND = { growth: { health: [2] }, sight: 12 };

function withFriend(picture, cast = {}, hero = {}) {
  return play(picture, { cast: { A: FRIEND, ...cast }, hero: { companions: ["ally-a"], ...hero } });
}

test("the slain yield nothing until the battle ends, and then levels come to all", () => {
  const a = {
    ...DUMMY,
    stats: { health: 1 },
    gold: 4,
    experience: 5,
    drops: [{ weight: 1, item: "bread" }],
  };
  const hero = {
    abilities: ["lob"],
    growth: { health: [2, 2], mana: [3] },
    techniques: [{ level: 2, ability: "brand" }],
  };
  const game = withFriend(".@....aa", { a }, hero).do("lob 5,0");
  expect([game.state.gold, game.hero.career.experience]).toEqual([0, 0]);
  game.do("lob 6,0");
  expect(game.state).toMatchObject({ gold: 8, items: { bread: 2 } });
  expect(game.hero).toMatchObject({
    health: 32,
    stats: { health: 32, mana: 0 },
    abilities: ["poke", "lob", "brand"],
  });
  expect(game.actor("A")).toMatchObject({ health: 4, career: { level: 2 } });
});

test("a fallen companion gets up after the battle", () => {
  const game = withFriend(".@.a", {
    a: { ...DUMMY, stats: { health: 1 } },
    A: { ...DUMMY, stats: { health: 1 } },
  });
  game.do(`lob ${game.actor("A").at.x - 1},0`);
  expect(game.actor("A")).toBeUndefined();
  expect(game.do("lob 2,0").actor("A").health).toBe(1);
  expect(game.state.fallen).toEqual([]);
});

test.each([
  ["hold", 2],
  ["follow", 2],
  ["attack", 9],
])("told to %s, a companion ends up at %d", (stance, x) => {
  const game = withFriend("#@........a", { a: { ...DUMMY, stats: { health: 99 } } });
  game.arrange((turn) => (turn.actor("ally-a-1").career = { ...game.actor("A").career, stance }));
  expect(game.wait(9).actor("A").at.x).toBe(x);
});

test.each([
  ["hold", 0],
  ["follow", 5],
])("told to %s while the hero walks off, it ends up at %d", (stance, x) => {
  const game = withFriend("@.......").do("move e", { type: "stance", who: "ally-a-1", stance });
  expect(
    game
      .do(...Array(6).fill("move e"))
      .wait(2)
      .actor("A").at.x,
  ).toBe(x);
});

test("no more than two companions join", () => {
  const hooks = [
    {
      on: "use",
      do: ["A", "B", "C"].map((mark) => ({
        type: "recruit",
        companion: `ally-${mark.toLowerCase()}`,
      })),
    },
  ];
  const game = play("@$... .....", {
    cast: { A: {}, B: {}, C: {} },
    props: { inn: prop({ hooks }) },
    legend: { $: { prop: "inn" } },
  });
  expect(game.do("move e", "move e").state.actors.map(({ kind }) => kind)).toEqual([
    null,
    "ally-a",
    "ally-b",
  ]);
});

test.each(["hold", "attack"])("told to %s, a companion gets out from under a wind-up", (stance) => {
  const a = {
    stats: { health: 30, speed: 0 },
    sight: 12,
    attackDistance: 9,
    actions: [{ weight: 1, ability: "bomb", target: "least-health" }],
  };
  const game = withFriend("........ ........ .@....a. ........ ........", {
    a,
    A: { ...FRIEND, stats: { health: 9 } },
  });
  game.do({ type: "stance", who: "ally-a-1", stance });
  const { health } = game.actor("A");
  game.wait(3);
  expect(game.hero.health).toBeLessThan(game.hero.stats.health);
  expect(game.actor("A").health).toBe(health);
});

test.each([
  ["attack", true],
  ["hold", false],
])("a companion on %s with no step to take catches up: %s", (stance, comes) => {
  const game = withFriend("@.......... ##########.").arrange((turn) => {
    const friend = turn.actor(turn.everyone.find(({ side }) => side === "ally").id);
    friend.at = { x: 0, y: 1, level: 0 };
    friend.career = { ...friend.career, stance };
    turn.changeCell({ x: 0, y: 0, level: 0 }, { terrain: "wall" });
    turn.hero().at = { x: 1, y: 0, level: 0 };
  });
  game.do("move e", "move e", "move e");
  expect(game.actor("A").at.y).toBe(1);
  game.do("move e", "move e");
  expect(game.actor("A").at.y === 0).toBe(comes);
});
