import { describe, expect, test } from "vitest";
import { ability, board, DUMMY, play } from "../../../support/game";

const awareness = (game, mark = "a") => game.actor(mark).mind.awareness;
const noisy = (noise) => ({ abilities: { clap: ability([], { noise }) } });

describe("sight", () => {
  test("an unaware foe watches only a cone ahead, as far as its sight", () => {
    const game = play("....... ....... .a..... ....... @......", {
      cast: { a: { facing: "e", sight: 4 } },
    });
    const { vision } = game;
    expect(game.picture((at) => vision.sees(game.actor("a"), at))).toBe(
      board(`??...??
             ??....?
             ??....?
             ??....?
             ??...??`),
    );
  });

  test("in the dark it sees only who carries a light or is adjacent", () => {
    expect(awareness(play("@..a", { ambient: 0, hero: { statuses: ["lantern"] } }))).toBe("aware");
    const game = play("@..a", { ambient: 0 });
    expect(awareness(game.do("move e"))).toBe("unaware");
    expect(awareness(game.do("move e"))).toBe("aware");
  });

  test("one that notices the hero calls to its friends", () => {
    const game = play("@..a.b..........c", { cast: { b: { facing: "e" }, c: { facing: "e" } } });
    expect(["a", "b", "c"].map((mark) => awareness(game, mark))).toEqual([
      "aware",
      "searching",
      "unaware",
    ]);
  });
});

describe("hearing", () => {
  test.each([
    ["within reach", "@...a", 4, 8, "searching"],
    ["too far", "@....a", 4, 8, "unaware"],
    ["hard of hearing", "@...a", 8, 3, "unaware"],
    ["muffled by a door", "@.+.a", 7, 8, "unaware"],
    ["loud enough for a door", "@.+.a", 8, 8, "searching"],
  ])("%s", (_, picture, noise, hearing, expected) => {
    const game = play(picture, { ambient: 0, ...noisy(noise), cast: { a: { hearing } } });
    expect(awareness(game.do("clap"))).toBe(expected);
  });

  test("a foe goes to where the noise was, not to where the hero is, and then back to its post", () => {
    const game = play("....@.....a", { ambient: 0, ...noisy(8), cast: { a: { facing: "n" } } });
    game.do("clap", "move w", "move w", "move w", "move w", "wait", "wait");
    expect(game.picture()).toBe("@...a......");
    expect(game.wait(12).picture()).toBe("@.........a");
    expect([awareness(game), game.actor("a").facing]).toEqual(["unaware", "n"]);
  });
});

describe("an ambush", () => {
  const cast = { a: { facing: "e", stats: { health: 9 } } };

  test("hits for 1 more, and the foe spins round", () => {
    const game = play("@..a", { cast }).do("shoot e");
    expect([game.actor("a").health, awareness(game)]).toEqual([7, "aware"]);
    expect(game.do("shoot e").actor("a").health).toBe(6);
  });

  test("can be made by walking up from behind", () => {
    expect(play("@..a", { cast }).do("move e", "move e", "move e").actor("a").health).toBe(7);
  });

  test("from the dark sends the foe to where the shot came from", () => {
    const game = play("@.....a", { ambient: 0, cast }).do("shoot e");
    expect(game.actor("a").mind).toMatchObject({ awareness: "searching", lead: { x: 0 } });
  });
});

describe("shaking off a pursuer", () => {
  /** The foe must end where it last saw the hero, give up, and never land a blow. */
  function expectLost(game, x, y) {
    const visited = game.watch(30, () => game.actor("a").at);
    expect(visited).toContainEqual({ x, y, level: 0 });
    expect([awareness(game), game.state.mode, game.hero.health]).toEqual([
      "unaware",
      "exploring",
      30,
    ]);
  }
  const hall = "..@......a .......... .......... ..........";
  const lit = { ambient: 0, hero: { statuses: ["lantern"] } };

  test("with the lantern lit, it follows", () => {
    expect(
      play(hall, lit).do("wait", "move s", "move s", "move s").wait(10).hero.health,
    ).toBeLessThan(30);
  });

  test("by dousing the lantern", () => {
    expectLost(play(hall, lit).do("torch", "move s", "move s", "move s"), 2, 0);
  });

  test("the noise of its friends does not put it off the trail", () => {
    const game = play("b@..a", { ...lit, cast: { b: { facing: "e" } } }).do("torch");
    expect(game.actor("a").mind).toMatchObject({ patience: 1, lead: { x: 1 } });
  });

  test("by closing a door", () => {
    const game = play(`...@/.......a
                       .############
                       .############`).do(
      "use e",
      "move w",
      "move w",
      "move w",
      "move s",
      "move s",
    );
    expectLost(game, 3, 0);
  });

  test("by smoke", () => {
    const game = play(`...@.....a
                       ..########
                       ..########
                       .#########`);
    expectLost(game.do("smoke-bomb -3,0", "move s", "move s", "move s"), 3, 0);
  });
});

test("a foe walks its patrol until it sees someone", () => {
  const game = play("@#a...", { legend: { a: { foe: "a", patrol: [[2, 0]] } } });
  expect(game.watch(6, () => game.actor("a").at.x)).toEqual([3, 4, 3, 2, 3, 4]);
});

test("an ally keeps to heel, and leaves a foe that suspects nothing alone", () => {
  const game = play("A@......a", { cast: { a: { ...DUMMY, facing: "e" } } });
  expect(
    game
      .do(...Array(4).fill("move e"))
      .wait(3)
      .picture(),
  ).toBe("...A.@..a");
});

describe("a companion in plain sight", () => {
  const legend = { ";": { terrain: "tall-grass" } };

  test("does not give away a hero who is hidden", () => {
    const game = play("@;A...a", { legend }).wait(3);
    expect(game.vision.sees(game.actor("a"), game.actor("A").at)).toBe(true);
    expect([awareness(game), game.state.mode]).toEqual(["unaware", "exploring"]);
  });

  test("is noticed once there is a battle", () => {
    const cast = { b: { ...DUMMY, facing: "e", stats: { health: 99 } }, a: { hearing: 0 } };
    expect(awareness(play("b@;A...a", { legend, cast }).wait())).toBe("aware");
  });
});
