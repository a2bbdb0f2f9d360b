import { MAP_VIEW } from "../../renderer/hud/layout";
import { cameraOn, leftOf, topOf } from "../../renderer/map/camera";
import { scenarioSchema } from "../../shared/scenario/scenario";
import { focusOf } from "../../shared/sim/world/survey";
import { openApp } from "./app";
import { content as builtIn } from "./content";

/** The pixel in the middle of a tile, with the camera at rest on the hero. */
export function pixelOf(state, x, y) {
  const camera = cameraOn(MAP_VIEW, focusOf(state));
  const at = { x, y, level: camera.level };
  return [leftOf(camera, at) + 7, topOf(camera, at) + 7] as const;
}

/** The game with no window, and a clock that the test moves. With a scenario it opens on that. */
export function openPlay(scenario?, options = {}) {
  const opened = openApp({
    content: builtIn,
    scenario: scenario && scenarioSchema.parse(scenario),
    ...options,
    // Most tests find tiles by `pixelOf`, which knows only the wide view.
    settings: { closeUp: false, ...options.settings },
  });
  const { app, context } = opened;
  let step = 0;
  const screen = () => context.stack.screens.find(({ name }) => name === "play");
  const play = {
    ...opened,
    get state() {
      return screen().game.run.state;
    },
    get hero() {
      return play.state.actors.find(({ side }) => side === "hero");
    },
    /** Lets steps pass, and says in how many of them the picture changed. */
    pass(steps = 240) {
      let changes = 0;
      for (let i = 0; i < steps; i++) if (app.advance(++step)) changes++;
      return changes;
    },
    /** Presses each in turn, and lets its animation finish. */
    keys(...intentions) {
      for (const intention of intentions) {
        opened.press(intention);
        play.pass();
      }
    },
    pointAt(x, y) {
      const [left, top] = pixelOf(play.state, x, y);
      app.handle({ type: "point", x: left, y: top });
      play.pass(1);
    },
    clickOn(x, y, button = "main") {
      play.pointAt(x, y);
      opened.click(...pixelOf(play.state, x, y), button);
      play.pass();
    },
  };
  play.pass(1);
  return play;
}
