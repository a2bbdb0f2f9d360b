import type { StatName } from "../../shared/content/stats";
import type { Status } from "../../shared/content/status";
import { type Actor, areOpponents, type HeldStatus } from "../../shared/sim/actor";
import { turnOrder } from "../../shared/sim/rules/order";
import type { Setting } from "../../shared/sim/rules/stats";

const WHEN_STRUCK = ["before-hit", "after-hit", "dying"];
const DEFENCES: readonly StatName[] = ["defence", "ward", "evasion", "magicEvasion", "weight"];

/**
 * The turns for which a status can be counted on. It runs down as its holder's slot ends, so one that
 * works against the blows of others is gone, in its last turn, before any slower opponent strikes.
 */
export function turnsLeft(
  setting: Setting,
  holder: Actor,
  { id, turns }: HeldStatus,
): number | null {
  const status = setting.content.statuses[id];
  if (turns === null || !status || !worksWhenStruck(status)) return turns;
  const order = turnOrder(setting.content, setting.state);
  const later = order.slice(order.findIndex((actor) => actor.id === holder.id) + 1);
  const outlasted = later.some(
    (other) =>
      areOpponents(holder, other) &&
      (other.side === "foe" ? other.mind.awareness === "aware" : other.side === "hero"),
  );
  return outlasted ? turns - 1 : turns;
}

function worksWhenStruck({ hooks, bonuses, immuneTo }: Status): boolean {
  return (
    immuneTo.length > 0 ||
    hooks.some(({ on }) => WHEN_STRUCK.includes(on)) ||
    DEFENCES.some((stat) => bonuses[stat] !== undefined)
  );
}
