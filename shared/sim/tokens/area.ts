import * as z from "zod";
import { id } from "../../content/fields";
import { directionTo, type Point, shifted, STEPS, tileKey, tilesAround } from "../geometry";
import { groundOf } from "../world/cell";
import { isLineClear } from "../world/line-of-sight";
import { type Place, placesOf } from "./scope";
import { atSkill, place, scaled, type TokenKind } from "./token-kind";

const schema = z.strictObject({
  type: z.literal("area"),
  around: place(),
  shape: z.enum(["diamond", "square", "cross", "line", "row"]).default("diamond"),
  radius: scaled(0, 12),
  hollow: z.boolean().default(false),
  untilProp: z.boolean().optional(),
  as: id(),
});

/** Names the tiles of a shape, nearest first and clockwise from north. Walls shelter what is behind. */
export const area: TokenKind<typeof schema> = {
  schema,
  run(scope, token) {
    const { turn } = scope;
    const isWall = (at: Point): boolean => groundOf(turn.content, turn.cellAt(at)) === "wall";
    const shelters = (at: Point): boolean =>
      isWall(at) ||
      (token.untilProp === true && groundOf(turn.content, turn.cellAt(at)) === "prop");
    const tiles = new Map<string, Place>();
    for (const centre of placesOf(scope, token.around)) {
      if (isWall(centre.at)) continue;
      const shape = SHAPES[token.shape](centre, atSkill(scope, token.radius));
      const reached = shelters(centre.at) ? shape.slice(0, 1) : shape;
      for (const tile of token.hollow ? reached.slice(1) : reached) {
        if (isWall(tile.at) || !isLineClear(centre.at, tile.at, shelters)) continue;
        if (!tiles.has(tileKey(tile.at))) tiles.set(tileKey(tile.at), tile);
      }
    }
    scope.places.set(token.as, [...tiles.values()]);
  },
};

/** The tiles of a shape, with its centre first. */
type Shape = (centre: Place, radius: number) => Place[];

const SHAPES: Record<z.output<typeof schema>["shape"], Shape> = {
  diamond: (centre, radius) => outward(centre, tilesAround(centre.at, 1, radius)),
  square: (centre, radius) => {
    const inside = ({ x, y }: Point): boolean =>
      Math.abs(x - centre.at.x) <= radius && Math.abs(y - centre.at.y) <= radius;
    return outward(centre, tilesAround(centre.at, 1, radius * 2).filter(inside));
  },
  cross: (centre, radius) => {
    const inLine = ({ x, y }: Point): boolean => x === centre.at.x || y === centre.at.y;
    return outward(centre, tilesAround(centre.at, 1, radius).filter(inLine));
  },
  line: (centre, radius) =>
    Array.from({ length: radius + 1 }, (_, ahead) => relativeTo(centre, ahead, 0)),
  row: (centre, radius) => {
    const row = [centre];
    for (let aside = 1; aside <= radius; aside++) {
      row.push(relativeTo(centre, 0, -aside), relativeTo(centre, 0, aside));
    }
    return row;
  },
};

function outward(centre: Place, tiles: Point[]): Place[] {
  return [centre, ...tiles.map((at) => ({ at, direction: directionTo(centre.at, at) }))];
}

function relativeTo({ at, direction = "n" }: Place, ahead: number, right: number): Place {
  const { dx, dy } = STEPS[direction];
  return {
    at: shifted(at, { dx: dx * ahead - dy * right, dy: dy * ahead + dx * right }),
    direction,
  };
}
