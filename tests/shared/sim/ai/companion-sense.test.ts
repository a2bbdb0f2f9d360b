import { describe, expect, test } from "vitest";
import { distance, tileKey } from "../../../../shared/sim/geometry";
import { content } from "../../../support/content";
import { ability, AIM, DUMMY, hit, play, using } from "../../../support/game";

const STURDY = { ...DUMMY, stats: { health: 99 } };
const WREN = { ...content.foes.wren, stats: { ...content.foes.wren.stats, health: 9 } };
const BRAWLER = { stats: { health: 9 } };
const KEG = { "!": { prop: "powder-barrel" } };

/** The companion starts on `at`. */
function withFriend(picture, [x, y], cast, options = {}) {
  const game = play(picture, { cast, hero: { companions: ["ally-a"] }, ...options });
  return game.arrange((turn) => (turn.actor(game.actor("A").id).at = { x, y, level: 0 }));
}

const befell = (game, type) => game.saw(type).filter(({ actor }) => actor.includes("ally"));
const usesOf = (game, id) => game.saw("act").filter(({ action }) => action.ability === id);
const field = (...rows) => rows.map((row) => row.padEnd(12, ".")).join(" ");

describe("wind-ups", () => {
  const king = using("wax-wave", { attackDistance: 8, stats: { health: 99, speed: 0 } });

  test.each([
    ["a slinger", WREN, "sling"],
    ["a brawler", BRAWLER, "poke"],
  ])("%s is never caught by a wave three tiles wide, and still fights", (_, A, attack) => {
    const game = withFriend(field("", "", "", "..@....a", "", "", ""), [5, 3], { A, a: king });
    game.wait(16);
    expect(usesOf(game, "wax-wave").length).toBeGreaterThan(1);
    expect(befell(game, "hurt")).toEqual([]);
    expect(usesOf(game, attack).length).toBeGreaterThan(0);
  });

  const beam = ability(
    [AIM, { type: "area", around: "aim", shape: "line", radius: 8, as: "lane" }, hit("lane")],
    { windUp: 3 },
  );
  const gunner = using("beam", { attackDistance: 9, stats: { health: 99, speed: 9 } });

  test("it does not slide into a marked lane", () => {
    const picture = "########## @........a ####**#### ####**#### ####..####";
    const game = withFriend(picture, [4, 4], { A: BRAWLER, a: gunner }, { abilities: { beam } });
    expect(game.watch(3, () => game.actor("A").at.y)).not.toContain(1);
  });

  test("it makes for a refuge that it can walk to, not the nearest behind a wall", () => {
    const picture = "###.###### @........a ########## ......####";
    const game = withFriend(picture, [5, 1], { A: BRAWLER, a: gunner }, { abilities: { beam } });
    expect(game.wait(3).actor("A").at).toMatchObject({ x: 3, y: 0 });
  });

  test.each(["keep-leaning-shelf", "ballista"])("it clears the lane of the hero's %s", (prop) => {
    const legend = { "!": { prop } };
    const picture = field("", "", "@!...a", "", "");
    const game = withFriend(picture, [4, 2], { A: BRAWLER, a: STURDY }, { legend }).wait(4);
    const { at } = game.actor("A");
    expect(game.do("use e").saw("threat")).not.toContainEqual(expect.objectContaining({ at }));
  });
});

describe("perils", () => {
  test("it fights a shover from the side that has no drop behind it", () => {
    const a = using("nudge", { stats: { health: 99, speed: 0 } });
    const picture = field("", "", "", "@.__.a", "", "");
    const game = withFriend(picture, [4, 3], { A: BRAWLER, a }).wait(6);
    expect(befell(game, "death")).toEqual([]);
    expect(game.actor("a").health).toBeLessThan(99);
  });

  test("it leaves a keg that a foe could shoot", () => {
    const a = using("shoot", { attackDistance: 6, stats: { health: 99, speed: 0 } });
    const picture = field("@", "", "", "....!...a", "", "", "");
    const game = withFriend(picture, [3, 2], { A: WREN, a }, { legend: KEG });
    const blasts = befell(game.wait(4), "hurt").filter(({ loss }) => loss.health > 1);
    expect(blasts).toEqual([]);
  });

  test("it does not step into a shot that would down it", () => {
    const snipe = ability([...content.abilities.sling.tokens.slice(0, -1), hit("impact", 20)]);
    const a = using("snipe", { attackDistance: 6, keepAway: 4, stats: { health: 99 } });
    const picture = field("", "@", "", "........a", "", "", "");
    const game = withFriend(picture, [5, 2], { A: WREN, a }, { abilities: { snipe } });
    expect(befell(game.wait(), "hurt")).toEqual([]);
  });

  test("of two places as good, it takes the one that is not on a brink", () => {
    const game = withFriend("@...... ......_ .....a. .......", [4, 1], { A: BRAWLER, a: STURDY });
    expect(game.wait().actor("A").at).toMatchObject({ x: 4, y: 2 });
  });
});

describe("out of battle", () => {
  const KNOCKER = { ...content.foes.knocker, facing: "e" };

  test("it keeps to the hero's way past blind foes, and cuts no corner", () => {
    const game = withFriend(field("", ".@", "", "....a", "", "", ""), [0, 1], {
      A: BRAWLER,
      a: KNOCKER,
    });
    const trodden = new Set([tileKey(game.actor("A").at), tileKey(game.hero.at)]);
    for (const direction of "neeeeeessssswwww") {
      trodden.add(tileKey(game.do(`move ${direction}`).hero.at));
      expect(trodden).toContain(tileKey(game.actor("A").at));
    }
    expect(distance(game.actor("A").at, game.hero.at)).toBeLessThanOrEqual(3);
  });

  test("where the hero crossed shale, it takes no way round between them", () => {
    const legend = { "!": { prop: "loose-shale" } };
    const picture = field("..@!", "...!", "...!a", "", "....a");
    const deaf = { ...KNOCKER, hearing: 0 };
    const game = withFriend(picture, [1, 0], { A: BRAWLER, a: deaf }, { legend });
    for (const command of [...Array(7).fill("move e"), "wait"]) {
      expect(game.do(command).actor("A").at.y).toBeLessThanOrEqual(1);
    }
    expect(distance(game.actor("A").at, game.hero.at)).toBeLessThanOrEqual(3);
  });
});

describe("Wren", () => {
  test.each([
    ["@.****#** ..******* ********* #******** ****a**** ********* **#******", [1, 0]],
    ["@.******* ..******* ********* ********* *****a*** ********* ******#**", [0, 1]],
  ])("finds a shot across the ice of %s", (picture, at) => {
    const game = withFriend(picture, at, { A: WREN, a: STURDY }).wait(6);
    expect(usesOf(game, "sling").length).toBeGreaterThan(0);
    const places = game.watch(4, () => tileKey(game.actor("A").at));
    expect(new Set(places).size).toBe(1);
  });

  test("keeps a shot that she has, rather than walk off after a weaker foe", () => {
    const cast = { A: WREN, a: STURDY, b: { ...DUMMY, stats: { health: 50 } } };
    const game = withFriend(field("....a", "@", "", "", "", ".......b"), [2, 0], cast).wait(8);
    expect(usesOf(game, "sling")).toHaveLength(4);
  });

  test.each([
    ["keeps half of her mana in an ordinary fight", STURDY, 1],
    ["spends all of her mana on a boss", { ...STURDY, boss: true }, 0],
  ])("%s", (_, a, left) => {
    const A = { ...WREN, actions: [...WREN.actions, { weight: 9, ability: "pin" }] };
    expect(withFriend("@.....a", [3, 0], { A, a }).wait(20).actor("A").mana).toBe(left);
  });
});
