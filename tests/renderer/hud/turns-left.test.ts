import { expect, test } from "vitest";
import { statusIcons } from "../../../renderer/hud/pip-text";
import { ability, AIM, hit, play, using } from "../../support/game";

const abilities = { zap: ability([AIM, hit("aim", 2, "magical")]) };
const shown = (game, mark) =>
  Number(/\](\d+)$/.exec(statusIcons(game, game.actor(mark)))?.[1] ?? 0);

test.each([
  ["reflect", 0],
  ["reflect", 9],
  ["shell", 0],
  ["shell", 9],
])("%s counts the turns that it protects against a foe of speed %i", (status, speed) => {
  const a = using("zap", { stats: { health: 99, speed } });
  const game = play("@a", { cast: { a }, abilities }).give("@", status, 3);
  const counted = shown(game, "@");
  const losses = Array.from({ length: 5 }, () => game.hero.health - game.wait().hero.health);
  expect(losses.filter((loss) => loss < 2)).toHaveLength(counted);
});

test("a status that works in its holder's own slot counts every turn", () => {
  expect(shown(play("@a").give("@", "root", 1), "@")).toBe(1);
});

test.each([
  [0, 1],
  [9, 0],
])("a foe of speed %i that is soaked for a turn shows %i", (speed, count) => {
  const game = play("@a", { cast: { a: { stats: { speed } } } }).give("a", "soaked", 1);
  expect(shown(game, "a")).toBe(count);
});
