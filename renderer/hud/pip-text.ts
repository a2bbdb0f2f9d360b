import type { Actor } from "../../shared/sim/actor";
import { type Setting, statOf } from "../../shared/sim/rules/stats";
import { pipsOf } from "../map/pips";
import { turnsLeft } from "./turns-left";

/** More pips than this are given as a number. */
const COUNTABLE = 10;

function pool(countable: number, name: string, full: number, most: number, returning = 0): string {
  if (most > countable) return `[icon:pip-${name}][white]${full}/${most}[/]`;
  const pips = (icon: string, count: number): string => `[icon:${icon}]`.repeat(Math.max(0, count));
  return (
    pips(`pip-${name}`, full) +
    pips("pip-stamina-returning", returning) +
    pips(`pip-${name}-empty`, most - full - returning)
  );
}

/** Health, armor and stamina as rich text: the reverse of the order in which they are lost. */
export function bodyPips(setting: Setting, actor: Actor, countable = COUNTABLE): string {
  const pips = pipsOf(setting, actor);
  return joined(
    pool(countable, "health", pips.health, pips.maxHealth),
    pool(countable, "armor", pips.armor, pips.maxArmor),
    pool(countable, "stamina", pips.stamina, pips.maxStamina, pips.returning),
  );
}

export function powerPips(setting: Setting, actor: Actor, countable = COUNTABLE): string {
  return joined(
    pool(countable, "mana", actor.mana, actor.stats.mana),
    pool(countable, "adrenaline", actor.adrenaline, statOf(setting, actor, "adrenaline")),
  );
}

export function statusIcons(setting: Setting, actor: Actor): string {
  const icons = actor.statuses.flatMap((held) => {
    const status = setting.content.statuses[held.id];
    return status ? `[icon:${status.icon}]${turnsLeft(setting, actor, held) ?? ""}` : [];
  });
  return icons.join(" ");
}

export function joined(...parts: string[]): string {
  return parts.filter((part) => part !== "").join(" ");
}
