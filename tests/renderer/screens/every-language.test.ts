import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { voiceFor } from "../../../renderer/app/voice";
import { abilityCard, tileCard } from "../../../renderer/hud/card";
import { drawSidePanel } from "../../../renderer/hud/side-panel";
import { Frame } from "../../../renderer/raster/frame";
import { encodeEnlargedPng } from "../../../renderer/raster/png";
import { openSettings } from "../../../renderer/screens/settings";
import { Menu } from "../../../renderer/ui/menu";
import { drawPanel } from "../../../renderer/ui/panel";
import { plainText } from "../../../shared/text/markup";
import { memoryArchive } from "../../support/archive";
import { assetsDir, content } from "../../support/content";
import { crowd, quiet, widest } from "../../support/crowded-game";
import { openPlay } from "../../support/play";
import { sit } from "../../support/sitting";
import { auditText } from "../../support/text-audit";
import { meet, MODS, TOURS } from "./tour";

/** Set to a folder to be given a picture of everything that is audited. */
const PICTURES = process.env.TEXT_PICTURES;

const VOICES = {
  english: { language: "en", font: "auto" },
  pseudo: { language: "pseudo", font: "auto" },
  misaki: { language: "ja", font: "auto" },
  shinonome: { language: "ja", font: "shinonome" },
};

const SCREEN_NAME = /(?:\bname(?::| =)|TextPages\(context,) "([a-z-]+)"/g;

/** The name of every menu in the packs, and of every screen in the renderer's source. */
function screenNames() {
  const root = join(assetsDir, "../renderer");
  const sources = readdirSync(root, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !/^(editor|console|platform)/.test(file))
    .map((file) => readFileSync(join(root, file), "utf8"));
  const named = sources.flatMap((source) => [...source.matchAll(SCREEN_NAME)]);
  return [...Object.keys(content.menus), ...named.map(([, name]) => name)];
}

describe.each(Object.entries(VOICES))("%s", (voice, settings) => {
  const reached = new Set<string>();

  function audit(drawable, place) {
    const { faults, lines } = auditText(drawable);
    expect(lines.length).toBeGreaterThan(0);
    expect.soft(faults, place).toEqual([]);
    return lines;
  }

  function photograph(drawable, place) {
    if (!PICTURES) return;
    const frame = new Frame();
    drawable.draw(frame);
    mkdirSync(join(PICTURES, voice), { recursive: true });
    writeFileSync(join(PICTURES, voice, `${place}.png`), encodeEnlargedPng(frame, 2));
  }

  /** Audits the top screen, and then its menu with the cursor on each option in turn. */
  function inspect({ app, context, press }, place = app.screenName) {
    const top = context.stack.peek();
    const menu = top.menu ?? top;
    reached.add(top.name);
    audit(top.overlay ? top : app, place);
    photograph(app, place);
    if (!(menu instanceof Menu)) return;
    const { rows, shownRows } = menu.layout();
    for (let moves = 1; moves <= rows.length; moves++) {
      press("south");
      const isNewPage = moves % shownRows === 0 || moves === rows.length - 1;
      if (menu.current.description || (isNewPage && rows.length > shownRows)) audit(menu, place);
    }
  }

  test.each(Object.entries(TOURS))("%s", async (_, tour) => {
    const archive = memoryArchive(quiet, undefined, { listMods: () => ({ dir: "", mods: MODS }) });
    const game = await sit(undefined, { content: quiet, settings, archive });
    await tour(game, async (name, caption) => {
      await archive.settled();
      game.pass(1);
      expect(game.app.screenName).toBe(name);
      inspect(game, caption ? `${name}, ${caption}` : name);
    });
  });

  test("the settings, and every menu that they lead to", () => {
    const game = openPlay(undefined, { settings });
    const { stack } = game.context;
    const seen = new Set<string>();
    function explore(menu) {
      seen.add(menu.name);
      inspect(game);
      if (!(menu instanceof Menu)) return;
      for (let left = menu.layout().rows.length; left > 0; left--) {
        if (!menu.current.choice) game.press("confirm");
        if (!seen.has(stack.peek().name)) explore(stack.peek());
        if (!stack.screens.includes(menu)) stack.push(menu);
        while (stack.peek() !== menu) game.press("cancel");
        game.press("south");
      }
    }
    openSettings(game.context);
    explore(stack.peek());
    expect(seen.size).toBeGreaterThan(3);
  });

  test("beside a full party, the wordiest cards say all that they must", () => {
    const game = openPlay(undefined, { content: quiet, settings });
    const { context } = game;
    const { state } = crowd(game).run;
    const order = [{ actor: state.actors[0], known: true, numeral: "I" }];
    const bare = (markup) => plainText(markup).replace(/\s/g, "");
    const foeCard = (kind) => {
      meet(game, kind);
      const { vision } = context.stack.peek().game.controls.outlook;
      return tileCard(context, vision, vision.state.actors.find(({ id }) => id === "a").at);
    };
    const heroCard = (id) => abilityCard(context, id, { content: quiet, state }, state.actors[0]);
    const cards = { abilities: heroCard, foes: foeCard };
    for (const [kind, cardOf] of Object.entries(cards)) {
      for (const [rank, id] of widest(context, content[kind], "description", 2).entries()) {
        const briefing = { order, lines: [], card: cardOf(id), cardSince: 0 };
        const draw = (frame) => drawSidePanel(frame, context, state, briefing, 0);
        const shown = audit({ draw }, `card, ${id}`).join("");
        if (rank === 0) photograph({ draw }, `card, ${kind}`);
        expect.soft(bare(shown)).toContain(bare(context.say(content[kind][id].description)));
      }
    }
  });

  test("no screen has been left out", () => {
    expect(screenNames()).toEqual(expect.arrayContaining(["pack", "viewer", "marks", "note"]));
    expect(screenNames().filter((name) => !reached.has(name))).toEqual([]);
  });
});

test("the audit finds each kind of fault, and passes text that a panel covers", () => {
  const pens = voiceFor(content, "en");
  const { faults } = auditText({
    draw(frame) {
      const write = (words: string, x: number, y: number) => pens.text.draw(frame, words, x, y);
      write("covered", 120, 120);
      drawPanel(frame, pens, { x: 100, y: 100, width: 100, height: 100 });
      write("fine", 120, 120);
      write("wide", 190, 150);
      write("off", 705, 0);
      write("😀", 0, 0);
      write("one", 0, 20);
      write("two", 10, 22);
      frame.clipTo(0, 40, 10, 10);
      write("cut", 0, 40);
    },
  });
  expect(faults.map((fault) => fault.replace(/ at .*/, ""))).toEqual([
    'across an edge: "wide"',
    'off the frame: "off"',
    'missing glyph 😀: "😀"',
    'over "one": "two"',
    'clipped: "cut"',
  ]);
});
