import { STAT_NAMES, type StatName, type Stats } from "../../shared/content/stats";
import type { Actor } from "../../shared/sim/actor";
import { type Ware, wareOf } from "../../shared/sim/items/ware";
import { plainText } from "../../shared/text/markup";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { MenuOption } from "../ui/menu-page";
import { STAT_MEANINGS } from "./stat-meanings";

const STAT = "The name of a stat";
const SLOT = "Where a piece of gear is worn";

export const STAT_TEXTS = defineTexts("statName", {
  health: ["Health", STAT],
  stamina: ["Stamina", STAT],
  armor: ["Armor", STAT],
  mana: ["Mana", STAT],
  adrenaline: ["Adrenaline", STAT],
  speed: ["Speed", STAT],
  attack: ["Attack", STAT],
  defence: ["Defence", STAT],
  magic: ["Magic", STAT],
  ward: ["Ward", STAT],
  strength: ["Strength", STAT],
  evasion: ["Evasion", STAT],
  magicEvasion: ["Magic evasion", STAT],
  weight: ["Weight", STAT],
});

export const SLOT_TEXTS = defineTexts("gearSlot", {
  head: ["Head", SLOT],
  chest: ["Chest", SLOT],
  legs: ["Legs", SLOT],
  arms: ["Arms", SLOT],
  hands: ["Hands", SLOT],
  accessory: ["Accessory", SLOT],
});

const TEXTS = defineTexts("ware", {
  count: ["×{count}", "How many of an item there are"],
  stat: ["{stat} {value}", "A stat's name, and its pips or number"],
  rises: ["[icon:icon-up][green]{stat}[/] {from} → {to}", "A stat that goes up"],
  falls: ["[icon:icon-down][red]{stat}[/] {from} → {to}", "A stat that goes down"],
  explained: ["{change}  ({meaning})", "A stat's change, and what the stat does"],
  gains: ["[icon:icon-up][green]{ability}[/]: {description}", "An ability that is gained"],
  loses: ["[icon:icon-down][red]No more {ability}[/]", "An ability that is lost"],
  instead: [
    "[sky]{slot}[/], in place of [white]{worn}[/]:",
    "Heads a comparison with the gear that is worn",
  ],
  bare: ["[sky]{slot}[/], now bare:", "Heads the effects of gear for an empty slot"],
  unfilled: [
    "[dark-grey]New pips fill at the next rest.[/]",
    "Under the effects of gear that adds health, armor or mana, which start empty",
  ],
  same: ["No difference.", "When two pieces of gear have the same effects"],
  worth: ["[dark-grey]Worth[/] [icon:icon-gold]{value}", "What a shop would ask for an item"],
});

const POOLS: readonly StatName[] = ["health", "stamina", "armor", "mana", "adrenaline"];
const FILLED_BY_REST = ["health", "armor", "mana"] as const;
/** More pips than this are given as a number. */
const COUNTABLE = 10;

/** Each affix is a whole phrase round the name so far, so a language chooses order and agreement. */
export function wareName(context: Context, ware: Ware): string {
  const gender = plainText(context.say(ware.gender));
  return ware.affixes.reduce(
    (markup, { name }) => context.say(name, { item: { markup }, gender }),
    context.say(ware.name),
  );
}

export function wareRow(
  context: Context,
  ware: Ware,
  count: number,
): Pick<MenuOption, "label" | "icon" | "note"> {
  return {
    label: wareName(context, ware),
    icon: ware.sprite,
    note: count > 1 ? context.say(TEXTS.count, { count }) : "",
  };
}

function amount(stat: StatName, value: number): string {
  const inPips = POOLS.includes(stat) && value > 0 && value <= COUNTABLE;
  return `[white]${value}[/]${inPips ? ` ${`[icon:pip-${stat}]`.repeat(value)}` : ""}`;
}

/** A line for each stat that is not 0. */
export function statLines(context: Context, stats: Stats): string[] {
  return STAT_NAMES.filter((stat) => stats[stat] !== 0).map((stat) =>
    context.say(TEXTS.stat, {
      stat: STAT_TEXTS[stat],
      value: { markup: amount(stat, stats[stat]) },
    }),
  );
}

export function changeLines(
  context: Context,
  from: Stats,
  to: Stats,
  manner?: "explained",
): string[] {
  return STAT_NAMES.filter((stat) => from[stat] !== to[stat]).map((stat) => {
    const change = context.say(to[stat] > from[stat] ? TEXTS.rises : TEXTS.falls, {
      stat: STAT_TEXTS[stat],
      from: from[stat],
      // Pips would crowd out the words.
      to: { markup: manner ? `[white]${to[stat]}[/]` : amount(stat, to[stat]) },
    });
    if (!manner) return change;
    return context.say(TEXTS.explained, {
      change: { markup: change },
      meaning: STAT_MEANINGS[stat],
    });
  });
}

export function gainLine(context: Context, id: string | undefined): string[] {
  const ability = context.content.abilities[id ?? ""];
  return ability
    ? [context.say(TEXTS.gains, { ability: ability.name, description: ability.description })]
    : [];
}

/** What would change if `wearer` wore `next` in place of `worn`. Either may be nothing. */
export function swapLines(
  context: Context,
  wearer: Actor,
  worn: Ware | undefined,
  next: Ware | undefined,
): string[] {
  const stats = { ...wearer.stats };
  for (const stat of STAT_NAMES)
    stats[stat] += (next?.bonuses[stat] ?? 0) - (worn?.bonuses[stat] ?? 0);
  const differs = worn?.grants !== next?.grants;
  const lost = differs ? context.content.abilities[worn?.grants ?? ""] : undefined;
  const lines = [
    ...changeLines(context, wearer.stats, stats),
    ...(differs ? gainLine(context, next?.grants) : []),
    ...(lost ? [context.say(TEXTS.loses, { ability: lost.name })] : []),
  ];
  if (FILLED_BY_REST.some((pool) => stats[pool] > wearer.stats[pool]))
    lines.push(context.say(TEXTS.unfilled));
  return lines.length > 0 ? lines : [context.say(TEXTS.same)];
}

/**
 * Its description and worth and, if it is gear, how it compares with what `wearer` has on.
 * `others` are lines that say the same of the rest of the party, and take the worth's place.
 */
export function describeWare(
  context: Context,
  ware: Ware,
  wearer: Actor | undefined,
  others: readonly string[] = [],
): string {
  const paragraphs = [context.say(ware.description)];
  if (ware.slot && wearer) {
    const slot = SLOT_TEXTS[ware.slot];
    const worn = wareOf(context.content, wearer.career?.gear[ware.slot]);
    const heading = worn
      ? context.say(TEXTS.instead, { slot, worn: { markup: wareName(context, worn) } })
      : context.say(TEXTS.bare, { slot });
    paragraphs.push([heading, ...swapLines(context, wearer, worn, ware)].join("\n"));
  }
  if (others.length > 0) paragraphs.push(others.join("\n"));
  else if (ware.value) paragraphs.push(context.say(TEXTS.worth, { value: ware.value }));
  return paragraphs.join("\n \n");
}
