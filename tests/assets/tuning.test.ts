import { expect, test } from "vitest";
import { GEAR_SLOTS } from "../../shared/content/gear";
import { newGame } from "../../shared/sim/game/new-game";
import { atlasOf } from "../../shared/sim/world/atlas";
import { stampAt } from "../../shared/sim/world/layers";
import { content } from "../support/content";

const mostHealth = (wares) => Math.max(0, ...wares.map(({ bonuses }) => bonuses.health ?? 0));
const givesRest = (prop) => prop?.hooks.some((hook) => hook.do.some(({ type }) => type === "rest"));

test("no level, gear or affix takes anyone in the party past 12 health", () => {
  const affixes = ["prefix", "suffix"].map((place) =>
    mostHealth(Object.values(content.affixes).filter((affix) => affix.place === place)),
  );
  const worn = GEAR_SLOTS.flatMap((slot) => [
    mostHealth(Object.values(content.items).filter((item) => item.slot === slot)),
    ...affixes,
  ]).reduce((sum, health) => sum + health);
  const party = [...Object.values(content.classes), ...Object.values(content.foes)].filter(
    ({ sprites }) => sprites,
  );
  expect(party).toHaveLength(6);
  for (const { name, stats, growth } of party)
    expect(stats.health + growth.health.length + worn, name.en).toBeLessThanOrEqual(12);
});

test("a foe has at most 12 health, and a boss 22", () => {
  for (const [id, { boss, stats }] of Object.entries(content.foes))
    expect(stats.health, id).toBeLessThanOrEqual(boss ? 22 : 12);
});

test("no hit of a foe's has a power over 4", () => {
  for (const { actions, phases } of Object.values(content.foes)) {
    for (const { ability } of [...actions, ...phases.flatMap((phase) => phase.actions)]) {
      const hits = (content.abilities[ability]?.tokens ?? []).filter(
        ({ type }) => type === "damage",
      );
      expect(Math.max(...hits.flatMap(({ power }) => power)), ability).toBeLessThanOrEqual(4);
    }
  }
});

test("the King's tricks are told before they are played", () => {
  const said = (id) => content.conversations[id].steps.flatMap(({ text }) => text?.en ?? []).join();
  expect(said("the-king-receives")).toMatch(/cold\[\/].*pump/);
  expect(said("the-king-runs")).toMatch(/armor/);
});

test.each([0, 1, 2])("after %i years, each campfire has a name of its own", (years) => {
  const state = newGame(content, { adventure: "cold-hearth", seed: 1 });
  const switches = { "years-passed": years, "tollhouse-lit": 1, "chapel-lit": 1, "hall-lit": 1 };
  const atlas = atlasOf(content, { ...state, switches });
  const names = [];
  for (const placed of atlas.layers) {
    for (const [y, row] of placed.layer.map.entries()) {
      for (let x = 0; x < row.length; x++) {
        if (!givesRest(content.props[stampAt(placed, x, y)?.prop])) continue;
        const at = { ...placed.corner, x: placed.corner.x + x, y: placed.corner.y + y };
        names.push(content.regions[atlas.regionIdAt(at)].name.en);
      }
    }
  }
  expect(names.length).toBeGreaterThanOrEqual(13);
  expect(names).toEqual([...new Set(names)]);
});

test.each([
  [1, "drowned"],
  [2, "rimed"],
])(
  "after %i years, only the %s strays before the mere, and it waits alone at the pond",
  (years, stray) => {
    const state = newGame(content, { adventure: "cold-hearth", seed: 1 });
    const atlas = atlasOf(content, { ...state, switches: { "years-passed": years } });
    const natives = "rat snuffer stilt-snuffer badger boar bramble footpad spider".split(" ");
    const posts = atlas.layers.flatMap((placed) =>
      placed.layer.map.flatMap((row, y) =>
        [...row].flatMap((_, x) => {
          const { members } = content.formations[stampAt(placed, x, y)?.formation] ?? {};
          const isEarly =
            placed.corner.y + y < 50 && (placed.corner.level === 0 || placed.corner.x > 70);
          return members && isEarly ? { id: placed.id, kinds: members.map(({ foe }) => foe) } : [];
        }),
      ),
    );
    const strays = posts.flatMap(({ kinds }) => kinds).filter((kind) => !natives.includes(kind));
    expect([...new Set(strays)]).toEqual([stray]);
    expect(posts.find(({ id }) => id.endsWith("foes-pond")).kinds).toEqual([stray]);
  },
);
