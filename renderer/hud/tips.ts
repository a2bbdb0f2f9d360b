import { abilitiesOf } from "../../shared/sim/rules/ability";
import { heroOf } from "../../shared/sim/state";
import type { Vision } from "../../shared/sim/world/vision";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { LogLine } from "./log";

const TIP = "A tip over the map";

const TEXTS = defineTexts("log", {
  roused: [
    "Blows given and taken have built [icon:pip-adrenaline][orange]adrenaline[/] for [white]{ability}[/].",
    `${TIP}, when the hero first has enough adrenaline to pay for an ability`,
  ],
  manaLow: [
    "[icon:pip-mana][sky]Mana[/] does not come back by itself. Rest at a campfire for more.",
    `${TIP}, when the hero first spends half of their mana`,
  ],
});

/** What a turn has made worth knowing about the hero's pools. */
export function tipsOf(context: Context, was: Vision, now: Vision): LogLine[] {
  const [before, hero] = [heroOf(was.state), heroOf(now.state)];
  if (!before || !hero) return [];
  const tips: LogLine[] = [];
  const afforded = abilitiesOf(now, hero)
    .flatMap((id) => context.content.abilities[id] ?? [])
    .find(({ cost }) => before.adrenaline < cost.adrenaline && cost.adrenaline <= hero.adrenaline);
  if (afforded && now.state.mode === "battle") {
    const markup = context.say(TEXTS.roused, { ability: afforded.name });
    tips.push({ markup, notice: true, tip: "adrenaline" });
  }
  if (now.state.adventure && hero.mana < before.mana && hero.mana * 2 <= hero.stats.mana) {
    tips.push({ markup: context.say(TEXTS.manaLow), notice: true, tip: "mana" });
  }
  return tips;
}
