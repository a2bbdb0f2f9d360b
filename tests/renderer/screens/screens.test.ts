import { describe, expect, test, vi } from "vitest";
import { openDefeat, openVictory } from "../../../renderer/screens/endings";
import { openHelp } from "../../../renderer/screens/help";
import { openPause } from "../../../renderer/screens/pause";
import { openProblems } from "../../../renderer/screens/problems";
import { openSettings } from "../../../renderer/screens/settings";
import { DEFAULT_SETTINGS } from "../../../shared/settings/settings";
import { registeredTexts } from "../../../shared/text/text";
import { expectGolden } from "../../golden/golden";
import { openApp } from "../../support/app";
import { content } from "../../support/content";

const nothing = () => undefined;
const PAGES = {
  pack: nothing,
  party: nothing,
  worldMap: nothing,
  journal: nothing,
  chronicle: nothing,
  log: nothing,
};

type Game = ReturnType<typeof openApp>;

const problems = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    file: "mods/[red] é/abilities.json",
    line: index + 1,
    path: "strike.tokens[2].power",
    message: 'expected a whole number, not "{two}"',
  }));

const SCREENS: Record<string, (game: Game) => void> = {
  settings: ({ context }) => openSettings(context),
  "settings-picture"({ context, press }) {
    openSettings(context);
    press("south", "confirm", "south", "south", "south");
  },
  "pad-controls"({ context, press }) {
    openHelp(context);
    press("east", "east");
  },
  pause: ({ context }) => openPause(context, PAGES),
  confirm({ context, press }) {
    openPause(context, PAGES);
    press("north", "confirm");
  },
  controls: ({ context }) => openHelp(context),
  "fight-help"({ context, press }) {
    openHelp(context);
    press("east");
  },
  defeat: ({ context }) =>
    openDefeat(context, { summary: ["You fell on turn 14."], rewind: nothing, tryAgain: nothing }),
  victory: ({ context }) =>
    openVictory(context, { summary: ["The hearth burns again.", "112 turns."], tryAgain: nothing }),
  problems: ({ context }) => openProblems(context, problems(12)),
};

describe("pictures", () => {
  test("title", () => expectGolden(openApp({ content }).picture(), "screens/title"));

  test("a menu and a notice over the title", () => {
    const { app, press, picture } = openApp({ content, problems: problems(1) });
    app.notify("A short notice");
    press("south");
    expectGolden(picture(), "screens/over-title");
  });

  test.each(Object.entries(SCREENS))("%s", (name, open) => {
    const game = openApp({ content });
    game.context.stack.clear();
    open(game);
    expectGolden(game.picture(), `screens/${name}`);
    expect([...game.context.sprites.missing]).toEqual([]);
  });
});

test("the font has every character of the English texts", () => {
  const characters = new Set(registeredTexts().flatMap(({ en }) => [...en.replaceAll("\n", "")]));
  expect([...characters].filter((character) => !(character in content.fonts.ember.glyphs))).toEqual(
    [],
  );
});

test("on the title, Enter leaves for the game, Escape does nothing and Quit quits", () => {
  const { app, press, heard } = openApp({ content });
  press("cancel", "north", "confirm");
  expect([app.screenName, heard.quits, heard.music]).toEqual(["title", 1, "title"]);
  press("south", "confirm");
  expect(app.screenName).not.toBe("title");
});

test("quitting to the title asks first, and the easy answer is no", () => {
  const { app, context, press } = openApp({ content });
  openPause(context, PAGES);
  press("north", "confirm", "confirm");
  expect(app.screenName).toBe("pause");
  press("confirm", "south", "confirm");
  expect(app.screenName).toBe("title");
  context.stack.pop();
  expect(app.screenName).toBe("");
});

test("a double click on any part of Quit to title does not answer its question", () => {
  const { app, context, click } = openApp({ content });
  let tried = 0;
  for (let y = 100; y < 260; y++) {
    context.stack.clear();
    openPause(context, PAGES);
    click(356, y);
    if (app.screenName !== "confirm") continue;
    click(356, y);
    expect(app.screenName).not.toBe("title");
    tried++;
  }
  expect(tried).toBeGreaterThan(0);
});

describe("settings", () => {
  const translations = {
    pl: {
      name: "Polski",
      messages: { "settings.title": "Ustawienia", "menus.title.options.6.label": "Wyjdź" },
    },
  };

  test("every one can be changed, and applies at once", () => {
    const { app, context, press, host, heard } = openApp({ content: { ...content, translations } });
    openSettings(context);
    for (const rows of [6, 5, 2]) {
      press("confirm");
      for (let row = 0; row < rows; row++) press("east", "south");
      press("confirm", "south");
    }
    press("confirm", "south", "south", "east", "south", "east", "cancel", "south", "east");
    press("south", "south");
    app.advance(1);
    expect(host.settings()).toEqual({
      ...DEFAULT_SETTINGS,
      animationSpeed: "fast",
      textSpeed: "fast",
      previewSteps: false,
      confirmRisky: "harmful",
      tips: false,
      closeUp: false,
      fullScreen: true,
      scaling: "pixelPerfect",
      font: Object.keys(content.fonts)[0],
      colourVision: "protan",
      reducedFlashing: true,
      musicVolume: 7,
      effectsVolume: 9,
      padLayout: "xbox",
      swapConfirm: true,
      language: "pl",
    });
    expect(heard.volumes).toEqual({ music: 7, effects: 9 });
    expect(app.describe()).toContain("Ustawienia");
    press("confirm");
    expect(app.describe()).toContain("Wyjdź");
  });

  test("a volume reads as a number, and stops at its ends", () => {
    const { app, context, press, host } = openApp({ content, settings: { musicVolume: 1 } });
    openSettings(context);
    press("south", "south", "confirm", "west", "west");
    expect(host.settings().musicVolume).toBe(0);
    expect(app.describe()).toMatch(/Music: .*\s0\n/);
  });

  test("a change made outside the menu shows in it", () => {
    const { app, context, host, press } = openApp({ content });
    openSettings(context);
    press("south", "confirm");
    expect(app.describe()).toContain("Full screen: Off");
    host.changeSettings({ fullScreen: true });
    expect(app.describe()).toContain("Full screen: On");
  });
});

test("K1: the controls name the keys of the player's own keyboard", () => {
  const { app, host, press } = openApp({ content });
  host.devices.keyLabels.setLayout(Object.entries({ KeyW: "z", KeyA: "q" }));
  press("help");
  expect(app.describe()).toContain("Z Q S D: ");
  press("confirm");
  expect(app.describe()).toMatch(/^How to read a fight/);
  press("confirm", "confirm");
  expect(app.screenName).toBe("title");
});

test("an ending offers only the ways that it is given, and closes before taking one", () => {
  const { app, context, press } = openApp({ content });
  const tryAgain = vi.fn(() => app.screenName);
  openDefeat(context, { summary: ["Ouch."], tryAgain });
  press("cancel");
  expect(app.describe()).toBe("Your lamp goes out\nOuch.\n> Try again\n  Back to title");
  press("confirm");
  expect(tryAgain).toHaveReturnedWith("title");
});

test("problems show over the title as they were written, scroll, and close by mouse", () => {
  const { app, click, picture } = openApp({ content, problems: problems(103) });
  expect(app.describe()).toContain(
    'mods/[red] é/abilities.json, line 1\nstrike.tokens[2].power: expected a whole number, not "{two}"',
  );
  expect(app.describe()).toContain("and 3 more");
  const top = picture().pixels;
  app.handle({ type: "scroll", lines: 1 });
  expect(Buffer.compare(top, picture().pixels)).not.toBe(0);
  app.handle({ type: "scroll", lines: -5 });
  expect(Buffer.compare(top, picture().pixels)).toBe(0);
  click(300, 100);
  expect(app.screenName).toBe("title");
});
