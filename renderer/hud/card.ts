import type { Ability } from "../../shared/content/ability";
import type { StatName } from "../../shared/content/stats";
import { type Element, ELEMENTS } from "../../shared/content/surface";
import type { Actor } from "../../shared/sim/actor";
import { tableOf } from "../../shared/sim/ai/table";
import type { Affinity } from "../../shared/sim/events";
import { type Point, sameTile, tileKey } from "../../shared/sim/geometry";
import { wareOf } from "../../shared/sim/items/ware";
import { AFFINITIES } from "../../shared/sim/rules/affinity";
import { type Setting, statOf } from "../../shared/sim/rules/stats";
import { propKindOf } from "../../shared/sim/world/cell";
import type { Vision } from "../../shared/sim/world/vision";
import type { Value } from "../../shared/text/catalogue";
import { defineTexts, type Text } from "../../shared/text/text";
import type { Context } from "../app/context";
import { nameOf } from "../map/portrayal";
import { TileKnowledge } from "../map/tile-knowledge";
import { wareName } from "../menus/ware-text";
import { pierces } from "../preview/abilities";
import { hitStrength } from "../preview/hit-strength";
import { colouredName } from "../preview/tell-deed";
import { bodyPips, joined } from "./pip-text";
import { turnsLeft } from "./turns-left";

const FACT = "A short fact in the panel that describes what is pointed at";

const TEXTS = defineTexts("card", {
  cooldown: ["[icon:icon-hourglass]{turns}", "An ability's cooldown, in turns"],
  status: ["[icon:{icon}][white]{name}[/]: {description}", "A status that someone has"],
  lapsing: [
    "{name} (ends with its holder's move)",
    "A status's name, when it will be gone before a slower opponent strikes this turn",
  ],
  timed: ["{name} ({turns})", "A status's name, and the turns that it has left"],
  strength: [
    "[sky]{who} makes that hit of {written} a [white]{dealt}[/].[/]",
    "Under an ability's description, when its user's stats change the damage that it names",
  ],
  pierces: [
    "[orange]Ignores stamina and armor.[/]",
    "Under the description of an ability that harms health directly",
  ],
  piercing: [
    "{name} ([orange]ignores[/]\u00a0[icon:pip-stamina][icon:pip-armor])",
    "In a foe's list of abilities, one that goes past stamina and armor",
  ],
  tactics: ["Uses: {abilities}", "The abilities that a foe can use"],
  separator: [", ", "Between the names in a list"],
  element: [
    "Of {element}. Weak to {weak}. Resists {resists}.",
    `${FACT}. Each element is an icon and its name`,
  ],
  pile: ["On the ground: {items}. Walk over to pick up.", FACT],
  unaware: ["[icon:icon-eye]Suspects nothing: your hits do 1 more.", FACT],
  searching: ["[icon:icon-eye]Searching for you.", FACT],
  sturdiness: ["Breaks after {damage} damage.", FACT],
  remembered: ["[dark-grey]You cannot see it now.[/]", FACT],
  unlit: ["In darkness.", `${FACT}: someone here is seen only from the next tile`],
  unknown: ["Unexplored", "The name of a tile that the party has never seen"],
  chasm: ["Whatever is pushed in is gone for good.", FACT],
  hides: ["Hides whoever stands in it, and blocks sight.", FACT],
  stairs: ["Walk onto them to change floor.", FACT],
});

const STATS: Partial<Record<StatName, Text>> = defineTexts("stat", {
  speed: ["Speed {value}", FACT],
  attack: ["Attack {value}", FACT],
  defence: ["Defence {value}", FACT],
  magic: ["Magic {value}", FACT],
  ward: ["Ward {value}", FACT],
  strength: ["Strength {value}", FACT],
  evasion: ["Evasion {value}", FACT],
  magicEvasion: ["Magic evasion {value}", FACT],
  weight: ["[icon:icon-heavy]Pushed {value} less", FACT],
});

const ELEMENT_NAMES = defineTexts("element", {
  fire: ["[icon:element-fire]fire", "The name of an element, within a sentence"],
  water: ["[icon:element-water]water", "The name of an element, within a sentence"],
  cold: ["[icon:element-cold]cold", "The name of an element, within a sentence"],
});

const SURFACES = defineTexts("surface", {
  wet: ["[white]Water[/]: cold freezes it, and fire turns it to smoke.", FACT],
  frozen: ["[white]Ice[/]: whoever comes onto it slides on.", FACT],
  oiled: ["[white]Oil[/]: fire runs along all of it at once.", FACT],
  burning: ["[white]Fire[/]: 1 damage on entering it, and 1 for ending a turn in it.", FACT],
  smoke: ["[white]Smoke[/]: blocks sight and light, but not shots.", FACT],
});

/** A description for the side panel, as rich text. */
export interface Card {
  readonly title: string;
  readonly lines: readonly string[];
  /** The id of a scenario that shows it at work. */
  readonly demo?: string;
}

export function abilityCard(
  context: Context,
  id: string,
  setting: Setting,
  user: Actor,
): Card | undefined {
  const ability = context.content.abilities[id];
  if (!ability) return undefined;
  const title = joined(`[white]${context.say(ability.name)}[/]`, priceOf(context, ability));
  const hit = hitStrength(setting, user, ability);
  const lines = [
    context.say(ability.description),
    hit &&
      hit.dealt !== hit.written &&
      context.say(TEXTS.strength, { ...hit, who: nameOf(context, user) }),
    pierces(ability) && context.say(TEXTS.pierces),
  ];
  return { title, lines: lines.filter((line) => typeof line === "string"), demo: id };
}

function priceOf(context: Context, { cost, cooldown }: Ability): string {
  const pools = ["stamina", "mana", "adrenaline"] as const;
  const pips = pools.map((pool) => `[icon:pip-${pool}]`.repeat(Math.min(cost[pool], 9))).join("");
  return joined(pips, cooldown > 0 ? context.say(TEXTS.cooldown, { turns: cooldown }) : "");
}

export function actorSeenAt(vision: Vision, at: Point): Actor | undefined {
  return vision.state.actors.find(
    (actor) => sameTile(actor.at, at) && vision.partySeesActor(actor),
  );
}

/** Describes whoever stands on a tile or, if nobody does, the tile. */
export function tileCard(context: Context, vision: Vision, at: Point): Card {
  const actor = actorSeenAt(vision, at);
  if (actor) return actorCard(context, vision, actor);
  const tile = new TileKnowledge(vision).at(at);
  const terrain = context.content.terrains[tile?.cell.terrain ?? ""];
  if (!tile || !terrain) return { title: context.say(TEXTS.unknown), lines: [] };

  const { surface } = tile.cell;
  const prop = tile.bare ? undefined : propKindOf(context.content, tile.cell);
  // A gong is put straight back, so it never breaks.
  const isPutBack = prop?.hooks.some(
    (hook) =>
      hook.on === "break" &&
      hook.do.some((token) => token.type === "prop" && token.becomes === tile.cell.prop?.kind),
  );
  const damage =
    prop?.health === undefined || isPutBack ? 0 : prop.health - (tile.cell.prop?.wear ?? 0);
  const unlit = terrain.kind === "floor" && vision.light[vision.survey.indexOf(at)] === 0;
  const lines = [
    prop && context.say(prop.description),
    pileLine(context, vision, at),
    damage > 0 && context.say(TEXTS.sturdiness, { damage }),
    surface && !tile.bare && context.say(SURFACES[surface]),
    terrain.kind === "chasm" && context.say(TEXTS.chasm),
    terrain.kind === "floor" && terrain.opaque && context.say(TEXTS.hides),
    terrain.climb !== 0 && context.say(TEXTS.stairs),
    tile.brightness === 0 ? context.say(TEXTS.remembered) : unlit && context.say(TEXTS.unlit),
  ];
  return {
    title: `[white]${context.say(prop?.name ?? terrain.name)}[/]`,
    lines: lines.filter((line) => typeof line === "string"),
  };
}

function actorCard(context: Context, vision: Vision, actor: Actor): Card {
  const { content } = context;
  const kind = content.foes[actor.kind ?? ""];
  const stats = Object.entries(STATS).flatMap(([name, text]) => {
    const value = statOf(vision, actor, name as StatName);
    return value === 0 && name !== "speed" ? [] : context.say(text, { value });
  });
  const abilities = (kind ? tableOf(kind, actor) : [])
    .flatMap(({ ability = "" }) => content.abilities[ability] ?? [])
    .map((ability) =>
      pierces(ability)
        ? context.say(TEXTS.piercing, { name: ability.name })
        : context.say(ability.name),
    );
  const list = (items: string[]): string => items.join(context.say(TEXTS.separator));
  const { awareness } = actor.mind;
  const surface = new TileKnowledge(vision).at(actor.at)?.cell.surface;
  const lines = [
    bodyPips(vision, actor),
    kind && context.say(kind.description),
    kind?.element && elementLine(context, kind.element),
    actor.side === "foe" && awareness !== "aware" && context.say(TEXTS[awareness]),
    `[sky]${list(stats)}[/]`,
    abilities.length > 0 && context.say(TEXTS.tactics, { abilities: { markup: list(abilities) } }),
    ...statusLines(context, vision, actor),
    surface && context.say(SURFACES[surface]),
  ];
  return {
    title: colouredName(context, actor.side, nameOf(context, actor)),
    lines: lines.filter((line) => typeof line === "string"),
  };
}

function elementLine(context: Context, own: Element): string {
  const those = (affinity: Affinity): Value => ({
    markup: ELEMENTS.filter((element) => AFFINITIES[own][element] === affinity)
      .map((element) => context.say(ELEMENT_NAMES[element]))
      .join(context.say(TEXTS.separator)),
  });
  return context.say(TEXTS.element, {
    element: ELEMENT_NAMES[own],
    weak: those("weak"),
    resists: those("resists"),
  });
}

function pileLine(context: Context, { content, state }: Vision, at: Point): string | false {
  const wares = Object.keys(state.piles[tileKey(at)]?.items ?? {}).flatMap(
    (key) => wareOf(content, key) ?? [],
  );
  const markup = wares.map((ware) => wareName(context, ware)).join(context.say(TEXTS.separator));
  return wares.length > 0 && context.say(TEXTS.pile, { items: { markup } });
}

/** One status of an actor's, by its icon. */
export function statusCard(
  context: Context,
  vision: Vision,
  actor: Actor,
  icon: string,
): Card | undefined {
  const statuses = actor.statuses.filter(({ id }) => context.content.statuses[id]?.icon === icon);
  if (statuses.length === 0) return undefined;
  const title = colouredName(context, actor.side, nameOf(context, actor));
  return { title, lines: statusLines(context, vision, { ...actor, statuses }) };
}

function statusLines(context: Context, vision: Vision, actor: Actor): string[] {
  return actor.statuses.flatMap((held) => {
    const status = context.content.statuses[held.id];
    if (!status) return [];
    const turns = turnsLeft(vision, actor, held);
    const { icon, description } = status;
    const name =
      turns === null
        ? status.name
        : {
            markup: context.say(turns > 0 ? TEXTS.timed : TEXTS.lapsing, {
              name: status.name,
              turns,
            }),
          };
    return context.say(TEXTS.status, { icon, name, description });
  });
}
