import { DIRECTIONS, neighbour, type Point } from "../../shared/sim/geometry";
import { partsOf } from "../../shared/sim/items/ware";
import { combinationOf } from "../../shared/sim/story/commands";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Outlook } from "./outlook";

const TEXTS = defineTexts("itemNudge", {
  nudge: [
    "Something in your pack may work on it. Press [yellow]{pack}[/], pick an item and choose [white]Use on something[/].",
    "Beside a thing on the map. It names a key, and the option as the pack words it",
  ],
});

/**
 * Says that items can be used on the thing there, if the story has anything to say about one in the
 * pack. It never says which, and a wrong guess with a line of its own counts too.
 */
export function itemNudge(context: Context, outlook: Outlook, at: Point): string | undefined {
  const { content, state, board, inBattle } = outlook;
  const prop = inBattle ? undefined : board.cellAt(at).prop?.kind;
  const fits = (key: string): boolean =>
    combinationOf(content, state, partsOf(key).item, { prop }) !== undefined;
  if (prop === undefined || !Object.keys(state.items).some(fits)) return undefined;
  return context.say(TEXTS.nudge, { pack: { markup: context.host.keyLabel("pack") } });
}

export function itemNudgeBeside(context: Context, outlook: Outlook): string | undefined {
  const from = outlook.hero?.at;
  return DIRECTIONS.map((way) => from && itemNudge(context, outlook, neighbour(from, way))).find(
    Boolean,
  );
}
