import type { Content } from "../../shared/content/content";
import type { Context } from "../app/context";
import { totalOf } from "../map/pips";
import { nameOf, UNKNOWN_NAME } from "../map/portrayal";
import type { Deed } from "../preview/deeds";
import type { Forecast, Plan } from "../preview/forecast";
import { colouredName, nameOfAftermath, tellDeed } from "../preview/tell-deed";

/** The plans that get a line, in the order of the lines. */
export function plansToTell(plans: readonly Plan[]): readonly Plan[] {
  // In a crowd, or outside a battle, those who only walk or wait would push the blows off the panel.
  const crowded = plans.filter(({ numeral }) => numeral !== "").length > 6;
  return plans.filter(
    ({ actor, action, deed, numeral }) =>
      // One that has no deed will be dead before its slot.
      (numeral !== "" && !crowded && deed !== undefined) ||
      actor.side === "hero" ||
      action.type === "ability" ||
      (deed?.tolls.size ?? 0) > 0,
  );
}

/** How much a line matters, where there is no room for all. */
export const Stake = { idle: 0, deed: 1, own: 2, harm: 3 } as const;

/** The stake of each line that `tellForecast` gives. */
export function stakesOf({ statuses }: Content, { plans, aftermath }: Forecast): number[] {
  const party = plans.filter(({ actor }) => actor.side !== "foe");
  const harms = (deed: Deed | undefined): boolean =>
    party.some(({ actor }) => {
      const toll = deed?.tolls.get(actor.id);
      if (!toll) return false;
      const afflicted = toll.gained.some((id) => statuses[id]?.hostile);
      return totalOf(toll.loss) > 0 || toll.death !== undefined || toll.pushed || afflicted;
    });
  const stakes = plansToTell(plans).map(({ actor, action, deed }): number => {
    if (harms(deed)) return Stake.harm;
    const idles = (action.type === "wait" || action.type === "move") && !deed?.tolls.size;
    return idles ? Stake.idle : actor.side === "hero" ? Stake.own : Stake.deed;
  });
  if (aftermath?.tolls.size) stakes.push(harms(aftermath) ? Stake.harm : Stake.deed);
  return stakes;
}

/** The indices of the lines, from the one that matters most. */
export function byStake(stakes: readonly number[]): number[] {
  return [...stakes.keys()].sort((a, b) => (stakes[b] ?? 0) - (stakes[a] ?? 0));
}

/** The coming turn in words, a line to each actor, in order. */
export function tellForecast(context: Context, { plans, aftermath }: Forecast): string[] {
  const names = plans.map(({ actor, known }) =>
    colouredName(context, actor.side, known ? nameOf(context, actor) : UNKNOWN_NAME),
  );
  const numbered = (index: number): string => `${plans[index]?.numeral} ${names[index]}`.trim();
  /** Where two share a name, the numeral tells them apart. */
  function naming(id: string): string | undefined {
    const index = plans.findIndex(({ actor }) => actor.id === id);
    const name = names[index];
    return names.filter((other) => other === name).length > 1 ? numbered(index) : name;
  }
  const lines = plansToTell(plans).map((plan) => {
    const who = numbered(plans.indexOf(plan));
    return tellDeed(
      context,
      { ...plan, who, byFoe: plan.actor.side === "foe", listed: true },
      naming,
    );
  });
  if (aftermath?.tolls.size) {
    const telling = {
      who: nameOfAftermath(context, aftermath, naming),
      action: undefined,
      deed: aftermath,
      listed: true,
    };
    lines.push(tellDeed(context, telling, naming));
  }
  return lines;
}
