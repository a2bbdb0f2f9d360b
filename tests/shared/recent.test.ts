import { expect, test } from "vitest";
import { Recent } from "../../shared/recent";

test("what was used longest ago is forgotten first, and a newer value wins", () => {
  const recent = new Recent(3);
  for (const key of "abc") recent.set(key, key.toUpperCase());
  recent.get("a");
  recent.set("d", "D");
  expect([..."bcad"].map((key) => recent.get(key))).toEqual([undefined, "C", "A", "D"]);
  recent.set("a", "new");
  expect(recent.get("a")).toBe("new");
});
