import { expect } from "vitest";
import { KEY_BINDINGS } from "../../renderer/input/bindings";
import type { Player } from "../support/player";
import type { GamePage } from "./game-page";
import { SimulatedPad } from "./simulated-pad";

const BUTTONS = {
  ...{ north: "dpad-up", east: "dpad-right", south: "dpad-down", west: "dpad-left" },
  ...{ confirm: "bottom-face", cancel: "right-face", wait: "left-face", use: "top-face" },
  ...{ next: "r2", pack: "select", nextAbility: "r1" },
};

/** A step of the game's clock, with half as much again to spare. */
const PAUSE_STEP_MS = 25;

/** Gives the real app the player's inputs, and checks after each that it shows what the player saw. */
export async function reenact(game: GamePage, { script }: Player, onPad = false) {
  const pad = new SimulatedPad(game);
  await game.page.evaluate(() => {
    // The seed of a game is the only thing that is drawn as one word; the player's is 1.
    const random = crypto.getRandomValues.bind(crypto);
    crypto.getRandomValues = (words) =>
      words instanceof Uint32Array && words.length === 1 ? words.fill(1) : random(words);
  });
  if (onPad) await pad.show([], []);
  for (const { press, click, button, pause, screen, shown } of script) {
    if (click) await game.click(...click, button === "other" ? "right" : "left");
    else if (onPad) await pad.press(BUTTONS[press]);
    else await game.press(KEY_BINDINGS[press][0]);
    // Prompts name the device's own buttons, so on a pad only the opening lines are compared.
    const expected = onPad ? shown.split("\n").slice(0, 2).join("\n").slice(0, 30) : shown;
    if (!(await game.page.evaluate(comesToShow, [expected, screen]))) {
      expect([await game.screen(), await game.text()]).toEqual([screen, shown]);
    }
    if (pause > 0) await game.page.waitForTimeout(pause * PAUSE_STEP_MS);
  }
}

/** Runs in the page, which saves several messages on each of hundreds of inputs. */
async function comesToShow([text, screen]: string[]) {
  const [narration, stage] = ["#narration", "#stage"].map((id) => document.querySelector(id));
  for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
    if (narration.textContent.startsWith(text) && stage.dataset.screen === screen) return true;
    await new Promise(requestAnimationFrame);
  }
  return false;
}
