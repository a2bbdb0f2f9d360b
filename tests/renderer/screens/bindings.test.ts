import { expect, test } from "vitest";
import { openBindings } from "../../../renderer/screens/bindings";
import { expectGolden } from "../../golden/golden";
import { openApp } from "../../support/app";
import { content } from "../../support/content";
import { pad, PLAYSTATION, unmappedPad } from "../../support/pad";
import { stroke } from "../input/stroke";

/** The list of a device's bindings, worked through the real keyboard and pad code. */
function open(device, settings = {}) {
  const game = openApp({ content, settings });
  const { app, host } = game;
  openBindings(game.context, device);
  const poll = (...readings) => {
    for (const reading of readings)
      host.devices.poll([reading], 0).forEach((input) => app.handle(input));
  };
  const tap = (...held: string[]) =>
    poll(pad(held, { id: PLAYSTATION }), pad([], { id: PLAYSTATION }));
  const key = (code: string, fields = {}) => {
    const meaning = host.devices.keyDown(stroke(code, "Unidentified", fields), 0, false);
    if (typeof meaning !== "string") app.handle(meaning);
  };
  const choose = (...labels: string[]) => {
    for (const label of labels) {
      for (let row = 0; row < 50 && !app.describe().includes(`> ${label}`); row++) {
        if (device === "pad") tap("dpad-down");
        else key("ArrowDown");
      }
      expect(app.describe()).toContain(`> ${label}`);
      if (device === "pad") tap("bottom-face");
      else key("Enter");
    }
  };
  const meaningOf = (code: string) => host.devices.keyDown(stroke(code), 0, false).intention;
  return { ...game, poll, tap, key, choose, meaningOf };
}

test("a key is changed at once, prompts name it, and a reset undoes it", () => {
  const { choose, key, host, meaningOf } = open("keyboard");
  choose("Open or shutter", "Change T");
  key("Enter", { repeat: true });
  key("ShiftLeft");
  key("KeyF");
  expect(["KeyF", "KeyT"].map(meaningOf)).toEqual(["torch", undefined]);
  expect(host.keyLabel("torch")).toBe("F");
  choose("Done", "Reset all", "Reset all");
  expect(["KeyF", "KeyT"].map(meaningOf)).toEqual([undefined, "torch"]);
});

test("a conflict is shown, and the keys can be swapped", () => {
  const { app, choose, key, meaningOf, picture } = open("keyboard");
  choose("Open or shutter", "Change T");
  key("KeyR");
  expect(app.describe()).toContain("R is used for: Rewind, once a battle");
  expectGolden(picture(), "screens/bind-conflict");
  choose("Swap");
  expect(["KeyR", "KeyT"].map(meaningOf)).toEqual(["torch", "rewind"]);
  choose("Reset");
  expect(["KeyR", "KeyT"].map(meaningOf)).toEqual([undefined, "torch"]);
});

test("an action that loses its last key says so in the list", () => {
  const { app, choose, key, picture } = open("keyboard");
  choose("Open or shutter", "Add another");
  key("KeyX");
  expect(app.describe()).toContain("That leaves nothing for: Look around");
  choose("Use it here", "Done");
  expect(app.describe()).toMatch(/lantern\s+X, T\n\s+Look around\s+None/);
  expectGolden(picture(), "screens/key-bindings");
});

test("a conflict in an edited file is shown in the list", () => {
  const { app } = open("keyboard", { keyBindings: { torch: ["KeyF"], look: ["KeyF"] } });
  expect(app.describe()).toMatch(/Look around\s+F \(in use: Open or shutter your lantern\)/);
});

test("the keys that work the menus cannot be taken", () => {
  const { app, choose, key, host } = open("keyboard");
  choose("Wait", "Add another");
  key("Escape");
  expect(app.describe()).toMatch(/Esc is kept for: Cancel.*\n> Go back$/);
  expect(host.settings().keyBindings).toEqual({});
});

test("waiting for a key ends by itself, by a click, or by the other device's cancel", () => {
  const { app, choose, click, tap, meaningOf } = open("keyboard");
  choose("Wait");
  for (const leave of [() => app.advance(8 * 60), () => click(1, 1), () => tap("right-face")]) {
    choose("Add another");
    expect(app.screenName).toBe("capture");
    leave();
    expect(app.screenName).toBe("bind-action");
    expect(meaningOf("KeyW")).toBe("north");
  }
});

test("a pad alone binds a chord, and moves its shift button", () => {
  const { choose, poll, tap, host, picture } = open("pad");
  choose("Ability 1", "Choose one");
  poll(pad(["l2"], { id: PLAYSTATION }));
  tap("l2", "select");
  expect(host.settings().padBindings).toEqual({ ability1: ["shift+select"] });
  choose("Done", "Look around", "Change");
  tap("l2");
  choose("Swap", "Done");
  expect(host.settings().padBindings).toMatchObject({ look: ["l2"], shift: ["r3"] });
  expectGolden(picture(), "screens/pad-bindings");
});

test("G2: an unmapped pad's resting axes are not taken for an answer, and its buttons are", () => {
  const { app, choose, poll, host } = open("pad");
  choose("Open or shutter", "Add another");
  poll(unmappedPad(), unmappedPad());
  expect(app.screenName).toBe("capture");
  poll(unmappedPad([9]), unmappedPad());
  choose("Use it here");
  const inputs = [unmappedPad(), unmappedPad([9])].flatMap((state) =>
    host.devices.poll([state], 0),
  );
  expect(inputs).toMatchObject([{ intention: "torch" }]);
});
