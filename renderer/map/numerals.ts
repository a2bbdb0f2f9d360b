import type { Forecast, Plan } from "../preview/forecast";
import type { Sprites } from "../raster/sprites";
import { numeralWidth } from "./marks";
import { totalOf } from "./pips";

/** Two numerals with fewer pixels between them read as one. */
const LEAST_GAP = 4;

/** In a crowd, only a foe that strikes keeps its numeral, and even that gives way to its own harm. */
export function isNumberedInCrowd({ fates }: Forecast, { actor, action }: Plan): boolean {
  if (actor.side !== "foe" || action.type !== "ability") return false;
  const fate = fates.get(actor.id);
  return !fate || (!fate.dies && totalOf(fate.loss) === 0);
}

/** Of two neighbours whose numerals would run together, the one in an odd column lifts its own. */
export function isLifted(sprites: Sprites, forecast: Forecast, plan: Plan, tile: number): boolean {
  const { x, y } = plan.actor.at;
  if (x % 2 === 0) return false;
  for (const other of forecast.plans) {
    const { at } = other.actor;
    if (at.y !== y || Math.abs(at.x - x) !== 1 || other.numeral === "") continue;
    const western = at.x < x ? other : plan;
    if (numeralWidth(sprites, western.numeral) + LEAST_GAP > tile) return true;
  }
  return false;
}
