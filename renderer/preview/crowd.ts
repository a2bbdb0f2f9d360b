import { Recent } from "../../shared/recent";
import type { Point } from "../../shared/sim/geometry";
import type { Press } from "../map/mark-layout";
import type { Forecast, Plan } from "./forecast";

/** So many figures that touch, at a side or a corner, are a crowd. */
const LEAST = 3;
const ROW = 1 << 16;
const AROUND = [-ROW - 1, -ROW, -ROW + 1, -1, 1, ROW - 1, ROW, ROW + 1];

/** Who in a battle stands too close to others for all their marks to be read in the wide view. */
export interface Crowding {
  /** By actor. */
  readonly presses: ReadonlyMap<string, Press>;
  /** How many are in the hero's crowd, or 0 if the hero stands clear. */
  readonly roundHero: number;
  isTaken(at: Point): boolean;
}

const keyOf = ({ x, y }: Point): number => y * ROW + x;
const crowdings = new Recent<Forecast, Crowding>(2);

export function crowdingOf(forecast: Forecast): Crowding {
  let crowding = crowdings.get(forecast);
  if (!crowding) crowdings.set(forecast, (crowding = findCrowds(forecast.plans)));
  return crowding;
}

function findCrowds(plans: readonly Plan[]): Crowding {
  const fighters = plans.filter(({ numeral }) => numeral !== "");
  const places = new Map(fighters.map(({ actor }) => [keyOf(actor.at), actor]));
  const unvisited = new Set(places.keys());
  const presses = new Map<string, Press>();
  let roundHero = 0;
  for (const first of unvisited) {
    unvisited.delete(first);
    const group = [first];
    for (const key of group) {
      for (const step of AROUND) if (unvisited.delete(key + step)) group.push(key + step);
    }
    const actors = group.flatMap((key) => places.get(key) ?? []);
    // The party in file is no puzzle by itself.
    if (actors.length < LEAST || actors.every(({ side }) => side !== "foe")) continue;
    for (const { id, at, side } of actors) {
      const tucked = side !== "hero" && places.has(keyOf(at) - ROW);
      presses.set(id, tucked ? "tucked" : "crowded");
      if (side === "hero") roundHero = actors.length;
    }
  }
  return { presses, roundHero, isTaken: (at) => places.has(keyOf(at)) };
}
