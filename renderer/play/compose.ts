import { type Actor, isAlive } from "../../shared/sim/actor";
import { type Point, sameTile } from "../../shared/sim/geometry";
import { propKindOf } from "../../shared/sim/world/cell";
import { foesInView, type Vision } from "../../shared/sim/world/vision";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Slot } from "../hud/ability-bar";
import { actorSeenAt, type Card, statusCard, tileCard } from "../hud/card";
import type { Picture } from "../hud/draw-play";
import { fitForecast, hasRoomFor } from "../hud/fit-forecast";
import type { PanelSpot } from "../hud/panel-spot";
import { pipCard } from "../hud/pip-card";
import type { Briefing } from "../hud/side-panel";
import { stanceCard, stanceOf } from "../hud/stance";
import { TILE } from "../map/camera";
import { nameOf, overhangOf } from "../map/portrayal";
import { orderOf } from "../preview/forecast";
import { colouredName } from "../preview/tell-deed";
import { strikeZone, watchedTiles } from "../preview/zones";
import type { Controls } from "./controls";
import { itemNudge } from "./item-nudge";
import type { Outlook } from "./outlook";
import { keysFor, promptFor } from "./prompt";
import { currentGoal } from "../../shared/sim/story/goals";

const TEXTS = defineTexts("briefing", {
  goal: ["[orange]{goal}[/]", "The adventure's goal, in the side panel"],
  lastSeen: ["Last seen here. It may have moved.", "Describes the mark of a foe out of sight"],
  orders: [
    "[yellow]Click[/] a [orange]‹[/]stance[orange]›[/] to change it",
    "Under the reminder of the keys. A companion's stance is shown above between the same marks",
  ],
  keys: [
    "[yellow]Arrows[/] or [yellow]click[/] to walk\n[yellow]{explore}[/] explore   [yellow]{look}[/] look\n[yellow]{foeSight}[/] [icon:mark-watched] where foes see you\n[yellow]{pack}[/] pack   [yellow]{party}[/] party   [yellow]{worldMap}[/] map\n[yellow]{journal}[/] journal   [yellow]{hint}[/] hint\n[yellow]{log}[/] log   [yellow]{help}[/] help",
    "The reminder of the keys in the side panel. The placeholders name keys",
  ],
});

/** The parts of the picture that follow from what the player is considering. */
export type Composition = Pick<Picture, "forecast" | "marks" | "chosenSlot" | "prompt"> & {
  readonly briefing: Omit<Briefing, "cardSince">;
};

export interface Attention {
  readonly slots: readonly Slot[];
  readonly hoveredSlot: Slot | undefined;
  readonly hoveredSpot: PanelSpot | undefined;
  readonly showsFoeSight: boolean;
  readonly isClose: boolean;
  readonly lastSeen: readonly Actor[];
}

export function compose(context: Context, controls: Controls, attention: Attention): Composition {
  const { outlook, aiming, pointed, considered } = controls;
  const { vision, inBattle } = outlook;
  const forecast = outlook.forecast(considered);
  const heroFate = forecast.fates.get(outlook.hero?.id ?? "");
  // Outside a battle nothing is previewed, unless the player asks or there is danger.
  const previewed =
    inBattle || considered !== undefined || heroFate?.dies === true || outlook.isThreatened;

  // Pointing in the side panel leaves the preview alone, or its rows would shift under the mouse.
  const spot = attention.hoveredSpot;
  const onMap = aiming ? aiming.cursor : pointed;
  const cursor = spot ? (isAlive(spot.actor) ? spot.actor.at : undefined) : onMap;
  const actor = cursor && actorSeenAt(vision, cursor);
  const studied = actor?.side === "foe" && !aiming ? actor : undefined;
  const watchers = attention.showsFoeSight
    ? foesInView(vision)
    : studied && !inBattle
      ? [studied]
      : [];
  const inHand =
    aiming?.ability && attention.slots.find(({ ability }) => ability === aiming.ability);
  const chosenSlot = attention.hoveredSlot ?? (inHand || undefined);
  // One that the forecast shows as a shape needs no second mark.
  const lastSeen = attention.lastSeen.filter(({ id }) => !(previewed && forecast.fates.has(id)));
  const inspected = cursor && cardAt(context, outlook, lastSeen, cursor);
  const namesThing =
    cursor !== undefined &&
    !aiming &&
    !inBattle &&
    vision.partySees(cursor) &&
    outlook.board.cellAt(cursor).prop !== null;
  const { content } = context;
  const thing = namesThing ? propKindOf(content, outlook.board.cellAt(cursor)) : undefined;
  const thingHeight = content.sprites[thing?.sprite ?? ""]?.height ?? TILE;
  const card = chosenSlot?.card() ?? (spot ? onMap && tileCard(context, vision, onMap) : inspected);
  const told = previewed
    ? fitForecast(context, outlook.state, forecast, card)
    : { lines: peacetimeLines(context, controls), card };
  const asked = spot && (spotCard(context, vision, spot) ?? inspected);
  const fits = asked && hasRoomFor(context, outlook.state, told, asked);

  return {
    forecast: previewed ? forecast : undefined,
    marks: {
      watched: watchedTiles(vision, watchers),
      strikable: studied
        ? strikeZone(vision, studied, forecast.fates.get(studied.id)?.end ?? studied.at)
        : [],
      inRange: aiming?.tilesInRange() ?? [],
      lastSeen,
      cursor,
      label: (actor ? actor.side !== "hero" : namesThing) ? inspected?.title : undefined,
      overhang: actor ? overhangOf(content, actor) : thingHeight - TILE,
    },
    chosenSlot,
    prompt: promptFor(context, controls, forecast, attention.isClose),
    briefing: {
      order: orderOf(forecast),
      pointedActor: actor?.id,
      ...told,
      // A card that is asked for in the panel itself opens whole, and never over a row.
      ...(asked && (fits ? { card: asked } : { card: undefined, aside: asked })),
    },
  };
}

function cardAt(context: Context, outlook: Outlook, lastSeen: readonly Actor[], at: Point): Card {
  const { vision } = outlook;
  const lost = lastSeen.find((foe) => sameTile(foe.at, at));
  if (lost && !actorSeenAt(vision, at)) {
    const title = colouredName(context, lost.side, nameOf(context, lost));
    return { title, lines: [context.say(TEXTS.lastSeen)] };
  }
  const card = tileCard(context, vision, at);
  const nudge = vision.partySees(at) ? itemNudge(context, outlook, at) : undefined;
  return nudge ? { ...card, lines: [...card.lines, nudge] } : card;
}

function spotCard(context: Context, vision: Vision, spot: PanelSpot): Card | undefined {
  const { actor, icon, stance } = spot;
  if (stance) return stanceCard(context, actor);
  if (icon === undefined) return undefined;
  return pipCard(context, vision, actor, icon) ?? statusCard(context, vision, actor, icon);
}

function peacetimeLines(context: Context, { outlook }: Controls): string[] {
  const { content, state } = outlook;
  const goal =
    currentGoal(content, state)?.goal.text ?? content.adventures[state.adventure ?? ""]?.goal;
  const keys = context.say(
    TEXTS.keys,
    keysFor(
      context,
      "explore",
      "look",
      "foeSight",
      "pack",
      "party",
      "worldMap",
      "journal",
      "hint",
      "log",
      "help",
    ),
  );
  // While someone speaks or the game is over, none of these keys works, and the goal may give away the next line.
  if (state.story.line || state.outcome !== "playing") return [];
  const reminders = state.actors.some(stanceOf) ? [keys, context.say(TEXTS.orders)] : [keys];
  return goal ? [context.say(TEXTS.goal, { goal }), " ", ...reminders] : reminders;
}
