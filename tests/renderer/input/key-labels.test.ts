import { expect, test } from "vitest";
import { KEY_BINDINGS } from "../../../renderer/input/bindings";
import { KeyLabels } from "../../../renderer/input/key-labels";
import { stroke } from "./stroke";

function labelOf(code: string, layout: Record<string, string>) {
  const labels = new KeyLabels();
  labels.setLayout(Object.entries(layout));
  return labels.label(code);
}

test("K1: on a French keyboard the hint for north is Z, and digits stay digits", () => {
  const french = { KeyW: "z", Digit1: "&" };
  expect(labelOf(KEY_BINDINGS.north[0], french)).toBe("Z");
  expect(labelOf(KEY_BINDINGS.ability1[0], french)).toBe("1");
});

test("a label is one character that the font has", () => {
  expect(labelOf("KeyW", { KeyW: "ц" })).toBe("W");
  expect(labelOf("KeyW", { KeyW: "é" })).toBe("É");
  expect(labelOf("KeyW", { KeyW: "ß" })).toBe("ß");
  expect(labelOf("KeyW", {})).toBe("W");
});

test("keys with names go through the catalogue", () => {
  expect(labelOf("Escape", {})).toMatchObject({ key: "key.Escape", en: "Esc" });
});

test("a change of layout is learnt from plain presses", () => {
  const labels = new KeyLabels();
  expect(labels.learn(stroke("KeyW", "Z"))).toBe(true);
  expect(labels.learn(stroke("KeyW", "z"))).toBe(false);
  labels.learn(stroke("KeyW", "«", { altKey: true }));
  labels.learn(stroke("KeyW", "<", { shiftKey: true }));
  labels.learn(stroke("KeyW", "Process"));
  expect(labels.label("KeyW")).toBe("Z");
});

test("a key that is pressed while the system is being asked outranks its answer", () => {
  const labels = new KeyLabels();
  labels.learn(stroke("KeyA", "q"));
  labels.expectLayout();
  labels.learn(stroke("KeyW", "z"));
  labels.setLayout(Object.entries({ KeyW: "w", KeyA: "a" }));
  expect([labels.label("KeyW"), labels.label("KeyA")]).toEqual(["Z", "A"]);
});
