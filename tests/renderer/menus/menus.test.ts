import { describe, expect, test } from "vitest";
import { openPack } from "../../../renderer/menus/pack";
import { describeWare, wareName } from "../../../renderer/menus/ware-text";
import { companionLines } from "../../../renderer/menus/wearers";
import { startFrom } from "../../../renderer/play/start";
import { openDefinedMenu } from "../../../renderer/ui/menu-definition";
import { newGame } from "../../../shared/sim/game/new-game";
import { wareOf } from "../../../shared/sim/items/ware";
import { plainText } from "../../../shared/text/markup";
import { expectGolden } from "../../golden/golden";
import { CAMP_MOD } from "../../support/camp-mod";
import { content, contentWith, withoutTriggers } from "../../support/content";
import { crowd, quiet } from "../../support/crowded-game";
import { ERRAND_MOD } from "../../support/errand-mod";
import { openPlay } from "../../support/play";

const errand = contentWith(ERRAND_MOD);
const camp = contentWith(CAMP_MOD);
const GOODS = {
  cordial: 3,
  bread: 2,
  "powder-pot": 1,
  helm: 1,
  "mail+stout+of-the-eel": 1,
  tunic: 1,
  spear: 1,
  "test-key": 1,
};

function open(options = {}) {
  const play = openPlay(undefined, options);
  const top = () => play.context.stack.peek();
  return Object.assign(play, {
    top,
    text: () => top().describe(),
    do: (words) => play.keys(...words.split(" ")),
    looksLike: (name) => expectGolden(play.picture(), `menus/${name}`),
    /** Clicks on the row with these words. */
    pick(words) {
      const { rows, list, rowHeight } = (top().menu ?? top()).layout();
      const row = rows.findIndex(({ label }) => label.includes(words));
      expect(row, words).toBeGreaterThanOrEqual(0);
      play.click(list.x + 30, list.y + row * rowHeight + 4);
      play.pass();
    },
  });
}

function atCamp(changes = {}) {
  const play = open({ content: camp });
  startFrom(play.context, {
    ...newGame(camp, { adventure: "camp", seed: 1 }),
    items: GOODS,
    gold: 25,
    ...changes,
  });
  play.context.scribe.run.names = ["Ash"];
  play.pass(1);
  return play;
}

test("a new game asks for a class and a name, which a save keeps", async () => {
  const play = open({ content: camp });
  play.do("confirm south");
  play.looksLike("class");
  play.do("confirm");
  play.app.handle({ type: "text", text: "[red]Jo" });
  play.do("confirm quicksave");
  await play.archive.settled();
  play.do("quickload");
  await play.archive.settled();
  expect(play.hero.class).toBe("poacher");
  play.pass();
  play.do("party");
  expect(play.text()).toContain("> [red]Jo: Level 1");
});

describe("the pack", () => {
  test("compares gear with what is worn, and is never stale", () => {
    const play = atCamp();
    play.do("pack");
    play.pick("Tunic");
    play.pick("Equip Ash");
    expect(play.text()).not.toMatch(/^. Tunic/m);
    play.do("north");
    const [comparison, before] = [play.text(), play.hero.stats];
    play.looksLike("pack");
    play.do("confirm");
    play.looksLike("item");
    play.pick("Equip Ash");
    const after = play.hero.stats;
    expect(comparison).toMatch(/> Stout Mail of the Eel[^]*in place of Tunic/);
    expect(comparison).toContain(`Health ${before.health} → ${after.health}`);
    expect(comparison).toContain(`Armor ${before.armor} → ${after.armor}`);
    expect(play.state.turn).toBe(1);
  });

  test("opens on what the story needs", () => {
    const play = atCamp();
    play.do("pack");
    expect(play.text()).toMatch(/> Odd key/);
  });

  test("opens on what has just been found, whatever it last showed", () => {
    const play = atCamp();
    play.do("pack north north east east cancel");
    openPack(play.context, play.top().game, ["spear"]);
    play.pass(1);
    expect(play.text()).toMatch(/> Spear/);
  });

  test("says that the pips of new gear start empty, if it has any", () => {
    const play = atCamp();
    const about = (key) => describeWare(play.context, wareOf(camp, key), play.hero);
    expect(about("helm")).toContain("New pips fill at the next rest");
    expect(about("spear")).not.toContain("New pips");
  });

  test("filters and sorts", () => {
    const play = atCamp();
    play.do("pack north north east south east east");
    expect(play.text()).toMatch(
      /Gear\n.*Value\n {2}Stout Mail of the Eel\n {2}Spear\n {2}Helm\n {2}Tunic\n/,
    );
  });

  test("drops so many, where they can be seen, but not what the story needs", () => {
    const play = atCamp();
    play.do("pack");
    play.pick("bread");
    play.pick("How many");
    play.pick("Drop 2");
    expect(Object.values(play.state.piles)).toMatchObject([{ items: { bread: 2 } }]);
    play.pick("Odd key");
    play.do("south");
    expect(play.text()).toMatch(/Drop it \(unavailable\)[^]*You will be needing that/);
  });

  test("says why an item would do nothing", () => {
    const play = atCamp();
    play.do("pack");
    play.pick("Cordial");
    play.do("confirm confirm");
    expect(play.text()).toContain("That would do nothing");
    expect(play.state.items.cordial).toBe(3);
  });

  test("in a battle, previews a change of gear before it takes the turn", () => {
    const play = open();
    startFrom(play.context, {
      ...newGame(content, { adventure: "pit", seed: 1, formations: ["rat-nest"] }),
      items: { helm: 1 },
    });
    play.do("pack confirm confirm");
    expect(play.text()).toContain("Warden: changes gear");
    expect(play.state.turn).toBe(1);
    play.clickOn(4, 7);
    expect([play.state.turn, play.hero.career.gear]).toEqual([2, { head: "helm" }]);
  });
});

test("Wren joins, takes a stance and gear, and talks at the next rest", () => {
  const play = atCamp();
  play.do("south confirm confirm party south");
  play.looksLike("party");
  play.pick("Wren");
  play.pick("Stance");
  play.do("south confirm");
  play.looksLike("gear-slot");
  play.pick("Helm");
  play.looksLike("member");
  expect(play.state.actors.find(({ kind }) => kind === "wren").career).toMatchObject({
    stance: "hold",
    gear: { head: "helm" },
  });
  play.do("cancel cancel west north confirm");
  expect(play.text()).toContain("Forty lamps on my round, Ash");
  play.looksLike("scene");
});

test("the shop sells by the handful, and refuses what cannot be paid for", () => {
  const play = atCamp();
  play.do("north south south south");
  play.looksLike("shop");
  play.pick("Cordial");
  play.pick("How many");
  play.looksLike("deal");
  play.pick("Buy 2");
  expect(play.state).toMatchObject({ gold: 9, items: { cordial: 5 } });
  play.pick("Helm");
  expect(play.text()).toContain("Not enough gold");
});

test("what is bought can be put on without leaving the shop", () => {
  const play = atCamp({ items: {} });
  play.do("north");
  for (const words of ["Helm", "Buy 1", "Equip Ash"]) play.pick(words);
  play.pick("Cordial");
  play.pick("Buy 1");
  expect([play.hero.career.gear, play.state.items]).toEqual([{ head: "helm" }, { cordial: 1 }]);
});

test("the shop says what gear would do for a companion", () => {
  const play = open({ content: quiet });
  const game = crowd(play);
  const helm = wareOf(quiet, "helm");
  expect(companionLines(play.context, game, helm).map(plainText)).toEqual([
    expect.stringMatching(/^Wren: Armor \+1/),
    expect.stringMatching(/^Brother Odo: Armor \+1/),
  ]);
  expect(companionLines(play.context, game, wareOf(quiet, "bread"))).toEqual([]);
});

test("the world map travels between campfires", () => {
  const play = atCamp();
  const walk = (way, steps) => play.keys(...Array(steps).fill(way));
  walk("east", 9);
  play.pick("Rest");
  walk("west", 4);
  play.do("worldMap");
  expect(play.text()).toContain("nook (unavailable)");
  play.looksLike("world-map");
  play.do("cancel");
  walk("west", 5);
  play.pick("Rest");
  play.do("worldMap");
  play.pick("nook");
  expect([play.top().name, play.state.region]).toEqual(["play", "test-nook"]);
});

test("spoils, a level, a death, the next year and the chronicle", async () => {
  const play = open({ content: errand });
  play.do("confirm confirm confirm east east east east east");
  play.looksLike("spoils");
  play.do("confirm");
  play.looksLike("level-up");
  play.do("confirm west south north confirm");
  play.looksLike("death");
  play.pick("Let a year pass");
  play.do("cancel");
  expect(play.top().name).toBe("defeat");
  play.do("confirm confirm confirm");
  play.looksLike("new-year");
  play.do("confirm cancel");
  play.pick("Chronicle");
  play.looksLike("chronicle");
  play.pick("Save as text");
  await play.archive.settled();
  expect(play.archive.chronicles[0]).toMatch(
    /^Year 1: Ash\n\nAsh, Warden, .* level 2[^]*Foes slain 1[^]*Year 2: Bryn/,
  );
});

test("the village looks different in each of three years", () => {
  const quiet = withoutTriggers(content);
  const pictures = [0, 1, 2].map((years) => {
    const play = open({ content: quiet });
    const start = newGame(quiet, { adventure: "cold-hearth", seed: 1 });
    startFrom(play.context, { ...start, switches: { "years-passed": years } });
    play.keys(...Array(12).fill("east"));
    play.looksLike(`village-year-${years + 1}`);
    return play.picture().pixels.join();
  });
  expect(new Set(pictures).size).toBe(3);
});

test("a translation orders affixes and makes them agree", () => {
  const messages = {
    "items.axe.name": "hache",
    "items.axe.gender": "f",
    "items.helm.name": "casque",
    "affixes.stout.name": "{item} {gender, select, f {lourde} other {lourd}}",
    "affixes.of-the-ox.name": "{item} {gender, select, other {du bœuf}}",
  };
  const french = contentWith({ translations: { fr: { name: "Français", messages } } });
  const { context } = open({ content: french, settings: { language: "fr" } });
  const names = ["axe+stout+of-the-ox", "helm+stout"].map((key) =>
    wareName(context, wareOf(french, key)),
  );
  expect(names).toEqual(["hache lourde du bœuf", "casque lourd"]);
});

test("a mod's menu has tokens, handlers, lists and submenus", () => {
  const menus = {
    outer: {
      title: "{count} rings",
      options: [
        { label: "Ring", do: "ring" },
        { label: "Unbound", do: "missing" },
        { label: "More", opens: "inner" },
      ],
    },
    inner: { options: [{ list: "rings" }, { label: "Back", do: "close" }] },
  };
  const play = open({ content: contentWith({ menus }) });
  let count = 0;
  openDefinedMenu(play.context, "outer", () => ({
    tokens: { count },
    handlers: { ring: () => count++ },
    lists: { rings: Array(count).fill({ label: "Ding" }) },
  }));
  play.do("confirm confirm south confirm");
  expect(play.text()).toBe("> Ding\n  Ding\n  Back");
  play.pick("Back");
  expect(play.text()).toBe("2 rings\n  Ring\n> More");
});
