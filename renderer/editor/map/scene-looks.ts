import type { Look } from "../../../shared/content/adventure";
import { TILE } from "../../map/camera";
import { looksOf } from "../../map/looks";
import type { Scenery } from "../../map/scenery";
import type { Stroke } from "../../raster/sprites";
import type { Scene } from "./scene";

/** The id of the first adventure that is played on the scene's map and has looks. */
export function adventureOf({ content, tree }: Scene): string | undefined {
  const root = tree.find(({ layer }) => layer.parent === undefined)?.id;
  return Object.entries(content.adventures).find(
    ([, { map, looks }]) => map === root && looks,
  )?.[0];
}

/** The looks that would hold for a hero in this region, under the previewed switches. */
export function looksIn(scene: Scene, region: string | undefined): Look[] {
  const { content, switches } = scene;
  return looksOf(content, {
    adventure: adventureOf(scene) ?? null,
    region: region ?? null,
    switches,
  });
}

/** The game shows the looks of one region at a time. Here each sprite has its own tile's. */
export function restyled(scene: Scene, level: number, scenery: Scenery): Scenery {
  const byRegion = new Map<string | undefined, Look[]>();
  const restyle = (stroke: Stroke): Stroke => {
    const { width = TILE, height = TILE } = scene.content.sprites[stroke.sprite] ?? {};
    const x = Math.floor((stroke.x + width / 2) / TILE);
    const y = Math.floor((stroke.y + height - 1) / TILE);
    const region = scene.atlas.regionIdAt({ x, y, level });
    const looks = byRegion.get(region) ?? looksIn(scene, region);
    byRegion.set(region, looks);
    const sprite = looks.findLast(({ sprites }) => sprites[stroke.sprite])?.sprites[stroke.sprite];
    return sprite === undefined ? stroke : { ...stroke, sprite };
  };
  return { ...scenery, ground: scenery.ground.map(restyle), props: scenery.props.map(restyle) };
}
