import fs from "node:fs";
import path from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { CheckedContent } from "../../../main/packs/checked-content";
import { LivePacks } from "../../../main/packs/live-packs";
import { readBuiltIns } from "../../../main/packs/load-content";
import { packContent, unpackContent } from "../../../shared/ipc/packed-content";
import { readPack } from "../../../shared/packs/read-pack";
import { content } from "../../support/content";
import { modsFolder, nail } from "../../support/mods-folder";
import { peg } from "../../support/workshop";

vi.mock("../../../shared/packs/read-pack", { spy: true });

const ITEMS = "../assets/campaign/items.json";
let folder, checkedFile, program;

function build() {
  new CheckedContent(path.dirname(program)).write(readBuiltIns(folder.sources.assetsDir));
}

/** Starts the game's packs, and says whether they had to be checked. */
function start() {
  vi.mocked(readPack).mockClear();
  const checkedContent = new CheckedContent(path.dirname(program));
  const packs = new LivePacks({ ...folder.sources, checkedContent });
  const sent = unpackContent(packs.packed.json);
  expect(packs.content.items).toEqual(sent.items);
  expect(packs.languages).toEqual(Object.keys(sent.translations));
  const checked = vi.mocked(readPack).mock.calls.length > 0;
  return { packs, checked, value: sent.items.nail?.value };
}

beforeEach(() => {
  folder = modsFolder({});
  folder.write(ITEMS, nail(1));
  folder.write("../assets/campaign/sprites/peg.sprites", peg("d"));
  program = folder.write("../main.cjs", "one build");
  checkedFile = path.join(folder.dir, "../content.checked");
  build();
});

test("the built-in content loses nothing in being packed", () => {
  expect(unpackContent(packContent(content))).toEqual(content);
});

test("unchanged packs are not checked again, but an edit that keeps size and date is seen", () => {
  expect(start()).toMatchObject({ checked: false, value: 1 });
  const { atime, mtime } = fs.statSync(path.join(folder.dir, ITEMS));
  fs.utimesSync(folder.write(ITEMS, nail(2)), atime, mtime);
  expect(start()).toMatchObject({ checked: true, value: 2 });
  build();
  expect(start()).toMatchObject({ checked: false, value: 2 });
});

test.each([
  ["another build", () => fs.writeFileSync(program, "two build")],
  ["checked content that is cut short", () => fs.truncateSync(checkedFile, 5000)],
  ["a build without checked content", () => fs.rmSync(checkedFile)],
])("%s has the packs checked", (_, spoil) => {
  spoil();
  expect(start()).toMatchObject({ checked: true, value: 1 });
});

test("a problem is told at every start", () => {
  folder.write(ITEMS, nail("dear"));
  build();
  expect(start().packs.problems).toMatchObject([{ path: "nail.value" }]);
});

test("a mod is taken up after a start from checked content, and at the next", () => {
  const { packs } = start();
  folder.write("a/pack.json", { format: 1, id: "a", name: "A", version: "1" });
  folder.write("a/items.json", { nail: { $patch: true, value: 3 } });
  expect(packs.reload(null).changed.items.nail.value).toBe(3);
  expect(unpackContent(packs.packed.json).items.nail.value).toBe(3);
  expect(start().value).toBe(3);
});

test("an edit after a start from checked content counts as a change", () => {
  const { packs } = start();
  folder.write(ITEMS, nail(4));
  expect(Object.keys(packs.reload(null).changed)).toEqual(["items"]);
});
