import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { assetsDir, content } from "../support/content";

/** Props that are one thing in two states, or in two places, and so rightly look alike. */
const SAME_THING = [
  "props/inch-on-the-green = props/last-inch", // The King's last inch, carried up from the mine.
  "props/keep-postern = props/keep-postern-outside", // One door, from either side.
  "props/leaves-by-the-camp = props/leaves-by-the-wagon", // They differ only in the scene that they start.
  "props/mr-pym = props/mr-pym-at-his-post", // Before and after he goes back to work.
  "props/pithead-stall = props/stall", // The tinker is always ahead of you, stall and all.
  "props/pithead-tinker = props/tinker = props/tinker-on-the-shore",
];

const COMPANIONS = ["wren", "odo", "hound"];

/** The campaign's assets of a kind, without those of the base pack. */
function campaign(kind) {
  const pack = join(assetsDir, "campaign");
  return readdirSync(pack, { recursive: true, encoding: "utf8" })
    .filter((path) => path.split(/[\\/.]/)[0] === kind && path.endsWith(".json"))
    .flatMap((path) => Object.keys(JSON.parse(readFileSync(join(pack, path), "utf8"))))
    .map((id) => ({ ...content[kind][id], id }));
}

/** Colours are numbered as they first appear, so that a palette swap is still the same drawing. */
function drawingOf(sprite) {
  const { width, frames } = content.sprites[sprite];
  const colours = [...new Set(`.${frames[0]}`)];
  return `${width} ${[...frames[0]].map((pixel) => colours.indexOf(pixel))}`;
}

/** The groups of owners that have one drawing between them, given [owner, sprite] pairs. */
function lookalikes(pairs) {
  const owners = new Map();
  for (const [owner, sprite] of pairs) {
    const drawing = drawingOf(sprite);
    owners.set(drawing, [...(owners.get(drawing) ?? []), owner]);
  }
  return [...owners.values()]
    .filter((group) => group.length > 1)
    .map((group) => group.sort().join(" = "))
    .sort();
}

const posesOf = (sprite) => new Set(content.sprites[sprite].frames).size;
const moves = (sprite) => content.sprites[sprite].pace !== undefined && posesOf(sprite) > 1;

describe("the campaign's drawings", () => {
  test("every foe, item and prop has its own", () => {
    const pairs = ["foes", "items", "props"].flatMap((kind) =>
      campaign(kind).map(({ id, sprite }) => [`${kind}/${id}`, sprite]),
    );
    expect(pairs.length).toBeGreaterThan(200);
    expect(lookalikes(pairs)).toEqual([...SAME_THING].sort());
  });

  test("no candleling is blue like a move's ghost, and no bonebow's head white like a death's", () => {
    expect(content.sprites.candleling.frames.join("")).not.toMatch(/[139]/);
    const { width, frames } = content.sprites.bonebow;
    expect(frames[0].slice(0, 7 * width)).not.toContain("f");
  });

  test("every foe moves while it stands, in each of its phases", () => {
    const sprites = campaign("foes").flatMap(({ sprite, phases = [] }) => [
      sprite,
      ...phases.flatMap((phase) => phase.sprite ?? []),
    ]);
    expect(sprites.filter((sprite) => !moves(sprite))).toEqual([]);
  });

  test.each([
    ...campaign("classes").map(({ id }) => ["classes", id]),
    ...COMPANIONS.map((id) => ["foes", id]),
  ])("%s/%s walks both ways, and each side is drawn apart", (kind, id) => {
    const { left, right, walkLeft, walkRight } = content[kind][id].sprites;
    expect([left, right, walkLeft, walkRight].filter((sprite) => !moves(sprite))).toEqual([]);
    expect(Math.min(posesOf(walkLeft), posesOf(walkRight))).toBeGreaterThanOrEqual(3);
    const { width, frames } = content.sprites[right];
    const mirrored = frames[0].replace(new RegExp(`.{${width}}`, "g"), (row) =>
      [...row].reverse().join(""),
    );
    expect(content.sprites[left].frames[0]).not.toBe(mirrored);
  });

  test("every ability that the party can have has its own icon", () => {
    const abilities = new Set();
    const owners = [
      ...["classes", "items", "affixes"].flatMap(campaign),
      ...COMPANIONS.map((id) => content.foes[id]),
    ];
    // Abilities are named in several fields, at several depths.
    JSON.stringify(owners, (field, value) => {
      if (/^(ability|abilities|basicAttack|torch|use|grants)$/.test(field)) {
        for (const id of [value].flat()) if (content.abilities[id]) abilities.add(id);
      }
      return value;
    });
    expect([...abilities]).toEqual(expect.arrayContaining(["knife", "volley", "hew", "pelt"]));
    expect(lookalikes([...abilities].map((id) => [id, content.abilities[id].icon]))).toEqual([]);
  });
});

describe("the campaign's speakers", () => {
  // The hero is shown as the speaker of their class.
  const speakers = campaign("speakers").filter(({ id }) => id !== "hero");
  const portraits = speakers.flatMap(({ id, portraits }) =>
    Object.entries(portraits).map(([expression, sprite]) => [`${id}/${expression}`, sprite]),
  );

  test("each has three expressions or more", () => {
    const few = speakers.filter(({ portraits }) => Object.keys(portraits).length < 3);
    expect(few.map(({ id }) => id)).toEqual([]);
  });

  test("every portrait is 56 pixels wide or more", () => {
    expect(portraits.filter(([, sprite]) => content.sprites[sprite].width < 56)).toEqual([]);
  });

  test("no portrait is a copy of another", () => {
    expect(portraits.length).toBeGreaterThan(50);
    expect(lookalikes(portraits)).toEqual([]);
  });
});
