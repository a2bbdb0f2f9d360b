import { expect, test } from "vitest";
import { MapPicture } from "../../../renderer/editor/map/picture";
import { Scene } from "../../../renderer/editor/map/scene";
import { placeLayers } from "../../../shared/sim/world/layers";
import { play } from "../../support/game";

const { content } = play("@.. ...");
const LATER = [{ switch: "years-passed", atLeast: 1 }];

function drawn(look, switches) {
  const looks = [{ when: LATER, sprites: {}, palette: {}, ...look }];
  const adventures = { test: { ...content.adventures.test, looks } };
  const scene = new Scene({ ...content, adventures }, placeLayers(content, "test"), switches);
  const pixels = new Uint32Array(28 * 28);
  new MapPicture().draw(scene, 0, { x: 0, y: 0, width: 28, height: 28 }, pixels);
  return pixels.join();
}

test.each([
  { sprites: { [content.terrains.floor.sprite]: content.terrains.wall.sprite } },
  { palette: { 2: 36 } },
])("the editor shows the look %o only when and where it holds", (look) => {
  const [plain, later] = [drawn({}, {}), { "years-passed": 1 }];
  expect(drawn(look, later)).not.toBe(plain);
  expect(drawn(look, {})).toBe(plain);
  expect(drawn({ ...look, regions: ["mine"] }, later)).toBe(plain);
});
