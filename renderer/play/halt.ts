import { type Errand, haltOf } from "../../shared/sim/game/travel";
import { directionTo } from "../../shared/sim/geometry";
import { heroOf } from "../../shared/sim/state";
import type { Vision } from "../../shared/sim/world/vision";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { tileCard } from "../hud/card";
import { nameOf } from "../map/portrayal";
import { colouredName } from "../preview/tell-deed";

const NOTE = "At the foot of the map: why a walk has stopped";

const TEXTS = defineTexts("halt", {
  foe: [
    "You stop: {who} is in sight to the {way, select, n {north} e {east} s {south} other {west}}.",
    `${NOTE}. It names a foe`,
  ],
  watchedFrom: [
    "You stop: one more step and {who}, to the {way, select, n {north} e {east} s {south} other {west}}, would notice you.",
    `${NOTE}. It names a foe`,
  ],
  sighted: [
    "You stop: something new to the {way, select, n {north} e {east} s {south} other {west}} ({what}).",
    `${NOTE}. It names such a thing as stairs, a trap or a chest`,
  ],
});

/** Why a step has ended its errand, if it was for something in sight. */
export function tellHalt(
  context: Context,
  errand: Errand,
  before: Vision,
  after: Vision,
  met: ReadonlySet<string>,
): string | undefined {
  const halt = haltOf(errand, before, after, met);
  const hero = heroOf(after.state);
  if (!halt || !hero) return undefined;
  if (halt.type === "thing") {
    const what = { markup: tileCard(context, after, halt.at).title };
    return context.say(TEXTS.sighted, { what, way: directionTo(hero.at, halt.at) ?? "n" });
  }
  const { foe } = halt;
  const who = { markup: colouredName(context, foe.side, nameOf(context, foe)) };
  const text = halt.type === "watched" ? TEXTS.watchedFrom : TEXTS.foe;
  return context.say(text, { who, way: directionTo(hero.at, foe.at) ?? "n" });
}
