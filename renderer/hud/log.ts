import type { Actor } from "../../shared/sim/actor";
import type { GameEvent } from "../../shared/sim/events";
import type { Point } from "../../shared/sim/geometry";
import { wareOf } from "../../shared/sim/items/ware";
import { isStraggling } from "../../shared/sim/party/members";
import type { Played } from "../../shared/sim/resolve";
import { type Counts, type GameState, heroOf, type Spoils } from "../../shared/sim/state";
import { foesInView, type Vision } from "../../shared/sim/world/vision";
import type { Values } from "../../shared/text/catalogue";
import { defineTexts, type Text } from "../../shared/text/text";
import type { Context } from "../app/context";
import { nameOf, UNKNOWN_NAME } from "../map/portrayal";
import { visionOf } from "../map/sight";
import { isWorthABox, tellDrops } from "../menus/spoils";
import { wareName } from "../menus/ware-text";
import { isLantern } from "../preview/abilities";
import { isHunted } from "../preview/danger";
import { type Deed, deedsOf } from "../preview/deeds";
import { colouredName, nameOfAftermath, tellDeed } from "../preview/tell-deed";
import { textByKey } from "../story/wording";
import { awarenessNews } from "./awareness-news";
import { tipsOf } from "./tips";

const NEWS = "A line in the log";

const TEXTS = defineTexts("log", {
  found: ["Found: [yellow]{item}[/]. {description}", `${NEWS}, on gaining an item`],
  broke: ["[yellow]{item}[/] breaks.", `${NEWS}, when an item has used up its power`],
  won: ["[yellow]The battle is won.[/] Slain: {slain}.", NEWS],
  lull: [
    "[yellow]A lull.[/] Slain: {slain}. In sight, {foes, plural, one {# foe has} other {# foes have}} yet to find you.",
    `${NEWS}, when a battle ends while other foes can be seen`,
  ],
  hunted: [
    "[orange]Not over yet: foes are still searching for you.[/] Slain: {slain}.",
    `${NEWS}, when a battle ends while foes are searching`,
  ],
  unseen: [
    "[orange]They have lost sight of you, and are searching.[/]",
    `${NEWS}, when a battle ends with nobody slain while foes are searching`,
  ],
  down: ["{who} is down, and will get up when the fight ends.", `${NEWS}, of a companion`],
  up: ["{who} gets up, with {health}[icon:pip-health].", `${NEWS}, of a fallen companion`],
  caughtUp: ["{who} catches up with you.", `${NEWS}, of a companion who was left far behind`],
  spoils: [
    "Spoils: [yellow]{experience}[/] experience{gold, plural, =0 {} other {, [yellow]{gold}[/] gold}}",
    `${NEWS}, in place of the box of spoils. Any items are listed after it`,
  ],
  level: ["[icon:icon-up][yellow]Level {level}![/]", `${NEWS}, while foes are searching`],
  slipped: ["You have slipped away.", `${NEWS}, when a battle ends with nobody slain`],
  count: ["{name} ×{count}", "How many of one kind of foe were slain"],
  separator: [", ", "Between the names in a list"],
  stillLit: [
    "The ground here is lit anyway, so foes can see you as before.",
    `${NEWS}, on shuttering the lantern in daylight or by a lamp`,
  ],
  rested: [
    "You rest, and are whole again, with no adrenaline. The foes that you beat are back at their posts.",
    NEWS,
  ],
  gold: ["Found: [icon:icon-gold][yellow]{gold}[/] gold.", NEWS],
  recovered: ["You shoulder the pack of the warden of year {year}.", NEWS],
  woke: ["You wake with a sore head and all your things.", `${NEWS}, after a death`],
  rewound: ["[sky]The last turn never happened.[/]", NEWS],
});

export interface LogLine {
  readonly markup: string;
  /** Whether it matters enough to be shown over the map as well. */
  readonly notice: boolean;
  /** Whether a notice is still true, if it is one that can stop being so. */
  readonly holds?: (now: Vision) => boolean;
  /** Names a piece of advice, which is given only once in a sitting. */
  readonly tip?: string;
}

/** What the party saw of a turn, in words. */
export function logOfTurn(context: Context, before: GameState, played: Played): LogLine[] {
  const { content } = context;
  const [was, now] = [visionOf(content, before), visionOf(content, played.state)];
  const isSeen = (at: Point): boolean => was.partySees(at) || now.partySees(at);
  const actors = new Map(
    [...before.actors, ...played.state.actors].map((actor) => [actor.id, actor]),
  );
  const inView = (actor: Actor): boolean =>
    now.partySeesActor(actor) ||
    before.actors.some((old) => old.id === actor.id && was.partySeesActor(old));
  const naming = (id: string): string | undefined => {
    const actor = actors.get(id);
    return (
      actor &&
      colouredName(context, actor.side, inView(actor) ? nameOf(context, actor) : UNKNOWN_NAME)
    );
  };

  const deeds = deedsOf(was, played.events, isSeen).flatMap((deed) => {
    const actor = before.actors.find(({ id }) => id === deed.actor);
    if (!isWorthTelling(deed, actor !== undefined && inView(actor))) return [];
    const telling = {
      who: naming(deed.actor ?? "") ?? nameOfAftermath(context, deed, naming),
      action: deed.act?.action ?? deed.windingUp ?? (deed.lost && actor?.intent?.action),
      deed,
      byFoe: actor?.side === "foe",
      cancelled: deed.lost !== undefined,
      delay: deed.windingUp ? actor?.intent?.delay : 0,
    };
    return { markup: tellDeed(context, telling, naming), notice: false };
  });
  const news = [
    ...awarenessNews(context, played.events, isSeen, naming),
    ...played.events.flatMap((event) => newsOf(context, event, played, now)),
  ];
  const { state } = played;
  // A rewind puts things back, which is nobody's getting up.
  if (played.events.some(({ type }) => type === "rewind")) return news;
  return [
    ...tipsOf(context, was, now),
    ...deeds,
    ...lanternNews(context, played.events, now),
    ...news,
    ...fallNews(context, before, state),
    ...catchUpNews(context, played),
  ];
}

/** Who of the companions has gone down, and who has got up. */
function fallNews(context: Context, before: GameState, after: GameState): LogLine[] {
  const wasDown = ({ id }: Actor): boolean => before.fallen.some((other) => other.id === id);
  const line = (text: Text, actor: Actor, values: Values = {}): LogLine => {
    const who = { markup: colouredName(context, actor.side, nameOf(context, actor)) };
    return { markup: context.say(text, { ...values, who }), notice: true };
  };
  if (after.outcome !== "playing" || before.outcome !== "playing") return [];
  return [
    ...after.fallen.filter((actor) => !wasDown(actor)).map((actor) => line(TEXTS.down, actor)),
    ...after.actors.filter(wasDown).map((actor) => line(TEXTS.up, actor, { health: actor.health })),
  ];
}

/** Explains a straggler's jump to the hero's side, unless the hero has jumped too. */
function catchUpNews(context: Context, { state, events }: Played): LogLine[] {
  const hero = heroOf(state);
  const jumps = events.filter((event) => event.type === "teleport" || event.type === "climb");
  if (!hero || jumps.some(({ actor }) => actor === hero.id)) return [];
  return jumps.flatMap(({ actor: id, from }) => {
    const actor = state.actors.find((other) => other.id === id);
    if (!actor || !isStraggling(state, { ...actor, at: from }, hero, events)) return [];
    const who = { markup: colouredName(context, actor.side, nameOf(context, actor)) };
    return { markup: context.say(TEXTS.caughtUp, { who }), notice: false };
  });
}

/** Says when going dark has hidden nobody. */
function lanternNews(context: Context, events: readonly GameEvent[], now: Vision): LogLine[] {
  const isHeroLit = ({ state, light, survey }: Vision): boolean => {
    const hero = heroOf(state);
    return hero !== undefined && (light[survey.indexOf(hero.at)] ?? 0) > 0;
  };
  const hero = heroOf(now.state);
  const torch = context.content.classes[hero?.class ?? ""]?.torch;
  const isDark = ({ state }: Vision): boolean =>
    !heroOf(state)?.statuses.some(({ id }) => isLantern(context.content, id));
  const toggled = events.some(
    (event) =>
      event.type === "act" && event.action.type === "ability" && event.action.ability === torch,
  );
  const holds = (vision: Vision): boolean => isDark(vision) && isHeroLit(vision);
  return toggled && holds(now)
    ? [{ markup: context.say(TEXTS.stillLit), notice: true, holds }]
    : [];
}

function isWorthTelling(deed: Deed, actorInView: boolean): boolean {
  if (deed.tolls.size > 0 || deed.threats.length > 0)
    return deed.act?.action.type !== "use" || deed.tolls.size > 0;
  const failed = deed.lost !== undefined && deed.lost !== "blocked";
  return (
    actorInView && (failed || deed.windingUp !== undefined || deed.act?.action.type === "ability")
  );
}

function newsOf(context: Context, event: GameEvent, played: Played, now: Vision): LogLine[] {
  const { content } = context;
  const notice = (markup: string): LogLine[] => [{ markup, notice: true }];
  switch (event.type) {
    case "item": {
      const item = wareOf(content, event.item);
      if (!item || event.change === "spent" || event.change === "moved") return [];
      const values = {
        item: { markup: wareName(context, item) },
        ...(event.change === "found" && { description: item.description }),
      };
      return notice(context.say(TEXTS[event.change], values));
    }
    case "gold":
      return notice(context.say(TEXTS.gold, { gold: event.amount }));
    case "recovered":
      return notice(context.say(TEXTS.recovered, { year: event.warden + 1 }));
    case "arrival":
      return event.by === "wake" ? notice(context.say(TEXTS.woke)) : [];
    case "message":
      return notice(context.say(textByKey(content, event.key)));
    case "region": {
      const arrival = content.regions[event.region]?.arrival;
      return event.first && arrival ? notice(context.say(arrival)) : [];
    }
    case "mode":
      return event.mode === "exploring" ? [battleEndNews(context, event.slain, now)] : [];
    case "spoils":
      return isWorthABox(content, played, event.spoils)
        ? []
        : notice(tellSpoils(context, event.spoils));
    case "level":
      return event.actor === heroOf(now.state)?.id && isHunted(now.state)
        ? notice(context.say(TEXTS.level, { level: event.level }))
        : [];
    case "rested":
      return notice(context.say(TEXTS.rested));
    case "rewind":
      return notice(context.say(TEXTS.rewound));
    default:
      return [];
  }
}

/** A battle ends when no foe is aware, which is no victory while others search or stand in view. */
function battleEndNews(context: Context, counts: Counts, now: Vision): LogLine {
  const hunted = isHunted(now.state);
  const lasts = ({ state }: Vision): boolean =>
    state.mode !== "battle" && isHunted(state) === hunted;
  const line = (text: Text, values: Values = {}, holds = lasts): LogLine => ({
    markup: context.say(text, values),
    notice: true,
    holds,
  });
  if (Object.keys(counts).length === 0) return line(hunted ? TEXTS.unseen : TEXTS.slipped);
  const slain = { markup: tellSlain(context, counts) };
  if (hunted) return line(TEXTS.hunted, { slain });
  const foes = foesInView(now).length;
  if (foes === 0) return line(TEXTS.won, { slain });
  return line(
    TEXTS.lull,
    { slain, foes },
    (later) => lasts(later) && foesInView(later).length === foes,
  );
}

function tellSpoils(context: Context, spoils: Spoils): string {
  const { experience, gold } = spoils;
  const parts = [context.say(TEXTS.spoils, { experience, gold }), tellDrops(context, spoils)];
  return parts.filter(Boolean).join(context.say(TEXTS.separator));
}

function tellSlain(context: Context, slain: Counts): string {
  const counts = Object.entries(slain).map(([kind, count]) =>
    context.say(TEXTS.count, { name: context.content.foes[kind]?.name ?? kind, count }),
  );
  return counts.join(context.say(TEXTS.separator));
}
