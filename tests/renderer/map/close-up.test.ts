import { describe, expect, test, vi } from "vitest";
import { MAP_VIEW } from "../../../renderer/hud/layout";
import { leftOf, topOf } from "../../../renderer/map/camera";
import { cameraAt } from "../../../renderer/map/draw-board";
import { edgeMarkers } from "../../../renderer/map/edge-markers";
import { isLifted } from "../../../renderer/map/numerals";
import { orderOf } from "../../../renderer/preview/forecast";
import { restoreSettings } from "../../../shared/settings/settings";
import { expectGolden } from "../../golden/golden";
import { openPlay, pixelOf } from "../../support/play";

const WARDEN = { class: "warden" };
const SNUFFER = { kind: "snuffer" };
const SLEEPER = { kind: "snuffer", awareness: "unaware" };
const CLOSE = { settings: { closeUp: true } };

const open = (board, actors, options = {}) =>
  openPlay({ board, actors: { "@": WARDEN, ...actors } }, options);
const screenOf = (play) => play.context.stack.screens.find(({ name }) => name === "play");
const controlsOf = (play) => screenOf(play).game.controls;

function cameraOf(play) {
  const { presenter } = screenOf(play);
  return cameraAt(play.context.content, presenter.framing, presenter.picture());
}

function middleOf(play, x, y) {
  const camera = cameraOf(play);
  const at = { x, y, level: camera.level };
  return { x: leftOf(camera, at) + camera.tile / 2, y: topOf(camera, at) + camera.tile / 2 };
}

function shows(play, column, row) {
  const { x, y } = middleOf(play, column, row);
  return x >= 14 && x <= MAP_VIEW.width - 14 && y >= 14 && y <= MAP_VIEW.height - 14;
}

describe("the close-up", () => {
  test("is switched by its key and by the wheel, and is stored", () => {
    const play = open(["@.a"], { a: SNUFFER });
    expect(cameraOf(play).tile).toBe(14);
    expect(play.app.describe()).toContain("B close-up");
    play.keys("closeUp");
    expect([cameraOf(play).tile, play.host.settings().closeUp]).toEqual([28, true]);
    expect(play.app.describe()).toContain("B wide");
    play.app.handle({ type: "scroll", lines: 2 });
    expect(cameraOf(play).tile).toBe(14);
    play.app.handle({ type: "scroll", lines: -1 });
    play.app.handle({ type: "scroll", lines: -1 });
    expect(cameraOf(play).tile).toBe(28);
    expect(play.state.turn).toBe(1);
  });

  test("leaves walking wide", () => {
    expect(cameraOf(open(["@..#z"], { z: SLEEPER }, CLOSE)).tile).toBe(14);
  });

  test("takes a click on the tile that is drawn under it", () => {
    const play = open(["@....a", "......"], { a: SNUFFER }, CLOSE);
    const place = middleOf(play, 0, 1);
    play.app.handle({ type: "point", ...place });
    expect(controlsOf(play).pointed).toMatchObject({ x: 0, y: 1 });
    play.click(place.x, place.y);
    expect(play.hero.at).toMatchObject({ x: 0, y: 1 });
  });

  test("leans to keep a far foe in view with the hero", () => {
    const play = open([..."@.....a"], { a: SNUFFER }, CLOSE);
    expect([shows(play, 0, 0), shows(play, 0, 6)]).toEqual([true, true]);
  });

  test("follows the keyboard's cursor, and holds still under the mouse", () => {
    const play = open([..."a.@........"], { a: SNUFFER }, CLOSE);
    expect(shows(play, 0, 10)).toBe(false);
    play.keys("look", ...Array(8).fill("south"));
    expect(shows(play, 0, 10)).toBe(true);
    const camera = cameraOf(play);
    play.app.handle({ type: "point", ...middleOf(play, 0, 5) });
    play.pass(1);
    expect(controlsOf(play).pointed).toMatchObject({ x: 0, y: 5 });
    expect(cameraOf(play)).toEqual(camera);
  });

  test("tags each fighter who is out of view at the edge, clear of the others", () => {
    const play = open([..."ab.....@...c"], { a: SNUFFER, b: SNUFFER, c: SNUFFER }, CLOSE);
    const forecast = controlsOf(play).outlook.forecast();
    const markers = edgeMarkers(play.context.sprites, cameraOf(play), forecast);
    const beyond = forecast.plans.filter(({ actor }) => !shows(play, 0, actor.at.y));
    expect(markers.map(({ numeral }) => numeral)).toEqual(beyond.map(({ numeral }) => numeral));
    expect(markers.map(({ way }) => way)).toEqual(["n", "n"]);
    const [west, east] = markers.toSorted((a, b) => a.x - b.x);
    expect(west.x + west.width).toBeLessThan(east.x);
    const { pixels, width } = play.picture();
    expect(pixels[west.y * width + west.x]).toBe(west.colour);
  });

  test("lays the marks of a crowded fight out on large tiles", () => {
    const board = ["..........", "...c...%%.", "..a@d...%.", "...e....b.", ".........."];
    const foes = {
      a: SNUFFER,
      b: { kind: "bonebow" },
      c: { kind: "brute" },
      d: SNUFFER,
      e: SNUFFER,
    };
    const play = open(board, foes, CLOSE);
    play.keys("west");
    expectGolden(play.picture(), "play-close-up");
  });
});

describe("the change of scale", () => {
  const WAKER = { ...SLEEPER, facing: "w" };
  const FIELD = ".".repeat(12);

  /** Steps towards a foe, and stops as the step that rouses it begins to play. */
  function rouse() {
    const play = open([FIELD, "@..........z", FIELD], { z: WAKER }, CLOSE);
    for (play.press("east"); play.state.mode !== "battle"; play.press("east")) play.pass();
    return play;
  }

  test("is what a new profile has, and a stored choice is kept", () => {
    const stored = [{}, { closeUp: false }].map((file) => restoreSettings(file).closeUp);
    expect(stored).toEqual([true, false]);
  });

  test.each([
    ["ends the animation", () => undefined],
    [
      "comes just too late",
      (play) => {
        while (cameraOf(play).tile === 14) play.pass(1);
      },
    ],
  ])("does not take a click that %s for one on the new map", (_, dawdle) => {
    const play = rouse();
    const { turn } = play.state;
    const place = { x: 224, y: 126 };
    play.app.handle({ type: "point", ...place });
    dawdle(play);
    const click = vi.spyOn(controlsOf(play), "click");
    play.click(place.x, place.y);
    expect([click.mock.calls.length, play.state.turn]).toEqual([0, turn]);
    play.pass();
    play.click(place.x, place.y);
    expect(click).toHaveBeenCalledOnce();
  });

  test("leaves a scattered fight wide to its end, unless the player asks", () => {
    const foes = Object.fromEntries([..."abcdef"].map((letter) => [letter, SNUFFER]));
    const play = open(
      ["abc", ...Array(5).fill("..."), ".@.", ...Array(5).fill("..."), "def"],
      foes,
      CLOSE,
    );
    expect(cameraOf(play).tile).toBe(14);
    expect(play.app.describe()).toContain("B close-up");
    play.keys("wait", "wait", "wait");
    expect([cameraOf(play).tile, play.host.settings().closeUp]).toEqual([14, true]);
    play.keys("closeUp");
    expect(cameraOf(play).tile).toBe(28);
  });
});

describe("numerals", () => {
  test("and the turn order leave out a foe that is unaware, even one that is aimed at", () => {
    const play = open(["a...@z"], { a: SNUFFER, z: { ...SLEEPER, facing: "e" } });
    for (const action of [undefined, { type: "move", direction: "e" }]) {
      const order = orderOf(controlsOf(play).outlook.forecast(action));
      expect(order.map(({ actor, numeral }) => numeral + actor.id)).toEqual(["I@", "IIa"]);
    }
  });

  test("that are wide stand at another height than their neighbours", () => {
    const foes = Object.fromEntries([..."abcdefghi"].map((letter) => [letter, SNUFFER]));
    const play = open(["abcdefghi", ".........", ".........", "....@...."], foes);
    const forecast = controlsOf(play).outlook.forecast();
    const lifted = (plan, tile) => isLifted(play.context.sprites, forecast, plan, tile);
    const wide = forecast.plans.find(({ numeral }) => numeral === "VIII");
    const next = forecast.plans.find(({ actor }) => actor.at.x === wide.actor.at.x + 1);
    expect(lifted(wide, 14)).not.toBe(lifted(next, 14));
    expect(forecast.plans.some((plan) => lifted(plan, 28))).toBe(false);
  });
});

describe("the top of a tall prop", () => {
  function pointedAbovePost(top, actors) {
    const legend = { 1: { prop: "gate-lamp" } };
    const play = openPlay({ board: [top, "..1.##"], legend, actors: { "@": WARDEN, ...actors } });
    const [x, y] = pixelOf(play.state, 2, 0);
    play.app.handle({ type: "point", x, y: y + 3 });
    return controlsOf(play).pointed;
  }

  test("stands for the prop", () => {
    expect(pointedAbovePost("@...#z", { z: SLEEPER })).toMatchObject({ x: 2, y: 1 });
  });

  test("gives way to someone who stands there, and to a battle", () => {
    expect(pointedAbovePost("..@.#z", { z: SLEEPER })).toMatchObject({ x: 2, y: 0 });
    expect(pointedAbovePost("@....a", { a: SNUFFER })).toMatchObject({ x: 2, y: 0 });
  });
});
