import type { Content } from "../../shared/content/content";
import type { GameEvent } from "../../shared/sim/events";
import { wareOf } from "../../shared/sim/items/ware";
import type { GameState, Spoils } from "../../shared/sim/state";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { isHunted } from "../preview/danger";
import { wareName } from "./ware-text";

const TEXTS = defineTexts("spoils", {
  count: ["{name} ×{count}", "How many of one item are among the spoils"],
  more: ["{count} more", "Ends a list of items that is too long to give whole"],
  separator: [", ", "Between the items in a list"],
});

const MOST_NAMED = 8;

/**
 * Whether spoils stop the game with a box, and are not just a line of the log: for an item, or for
 * the gold of a boss or of several foes. While foes search, a box would pass for an all-clear.
 */
export function isWorthABox(
  { foes }: Content,
  { state, events }: { state: GameState; events: readonly GameEvent[] },
  { items, gold }: Spoils,
): boolean {
  if (isHunted(state)) return false;
  if (Object.keys(items).length > 0) return true;
  const slain = Object.entries(events.find((event) => event.type === "mode")?.slain ?? {});
  return (
    gold > 0 && (slain.length > 1 || slain.some(([kind, count]) => count > 1 || foes[kind]?.boss))
  );
}

/** Rich text that lists the items among the spoils, or is empty. */
export function tellDrops(context: Context, { items }: Spoils): string {
  const names = Object.entries(items).flatMap(([key, count]) => {
    const ware = wareOf(context.content, key);
    if (!ware) return [];
    const name = wareName(context, ware);
    return count > 1 ? context.say(TEXTS.count, { name: { markup: name }, count }) : name;
  });
  const rest = names.splice(MOST_NAMED).length;
  if (rest > 0) names.push(context.say(TEXTS.more, { count: rest }));
  return names.join(context.say(TEXTS.separator));
}
