import type { Actor } from "../../shared/sim/actor";
import { sameTile } from "../../shared/sim/geometry";
import { propKindOf } from "../../shared/sim/world/cell";
import { OPAQUE } from "../../shared/sim/world/grid";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Intention } from "../input/input";
import { totalOf } from "../map/pips";
import { nameOf } from "../map/portrayal";
import { crowdingOf } from "../preview/crowd";
import type { Forecast } from "../preview/forecast";
import { tellRefusal } from "../preview/refusal-text";
import { colouredName, nameOfAction } from "../preview/tell-deed";
import type { Controls } from "./controls";
import { itemNudgeBeside } from "./item-nudge";
import type { Value, Values } from "../../shared/text/catalogue";

const NOTE = "The hint at the foot of the map. The placeholders in yellow name keys";

const TEXTS = defineTexts("prompt", {
  battle: [
    "[yellow]Arrows[/] preview a step or blow   [yellow]{ability1}–{ability8}[/] ability   [yellow]{wait}[/] wait   [yellow]{next}[/] study foes",
    NOTE,
  ],
  padBattle: [
    "[yellow]Steer[/] to preview   [yellow]{previousAbility} {nextAbility}[/] ability   [yellow]{wait}[/] wait   [yellow]{next}[/] study foes",
    NOTE,
  ],
  closeUp: ["[yellow]{closeUp}[/] close-up", `${NOTE}. It doubles the size of the map`],
  wideView: ["[yellow]{closeUp}[/] wide", `${NOTE}. It ends the close-up`],
  crowded: [
    "[orange]Crowded?[/] [yellow]{closeUp}[/] shows the fight close up",
    `${NOTE}. It is shown when many stand round the hero`,
  ],
  holding: [
    "Use {item} on what?\n[yellow]Click[/], or [yellow]{next}[/] and [yellow]{confirm}[/]   [yellow]{pack}[/] another item   [yellow]{cancel}[/] put away",
    NOTE,
  ],
  step: [
    "Press it [yellow]again[/] or [yellow]{confirm}[/] to do this   [yellow]{cancel}[/] back",
    NOTE,
  ],
  click: ["[yellow]Click[/] to do this", NOTE],
  direction: [
    "[white]{name}[/]: [yellow]arrows[/] aim   [yellow]{confirm}[/] do it   [yellow]{cancel}[/] back",
    NOTE,
  ],
  tile: [
    "[white]{name}[/]: [yellow]arrows[/] aim   [yellow]{next}[/] next foe   [yellow]{confirm}[/] do it   [yellow]{cancel}[/] back",
    NOTE,
  ],
  ready: ["[white]{name}[/]: [yellow]{confirm}[/] do it   [yellow]{cancel}[/] back", NOTE],
  proposed: [
    "This takes your turn: [yellow]{confirm}[/] or [yellow]click[/] do it   [yellow]{cancel}[/] back",
    NOTE,
  ],
  setOff: [
    "Use it [yellow]again[/] or press [yellow]{confirm}[/] to set it off   [yellow]{cancel}[/] back",
    `${NOTE}. It is about a ballista or the like, whose shot is being previewed`,
  ],
  looking: [
    "[yellow]Arrows[/] look about   [yellow]{next}[/] next   [yellow]{cancel}[/] back",
    NOTE,
  ],
  usable: ["[yellow]{use}[/] {verb}", `${NOTE}. The verb is such as Open`],
  use: ["Use", "What using something on the map is called, where it has no verb of its own"],
  covered: [
    "You are hidden here, but can see only one tile yourself.",
    "At the foot of the map, while the hero stands in tall grass or smoke",
  ],
  fatal: ["[red][icon:icon-skull] This will kill you.[/]", "A warning at the foot of the map"],
  friendlyFire: [
    "[orange]This will hurt {who}.[/]",
    "A warning at the foot of the map. It names one companion or more",
  ],
  friendlyDeath: [
    "[red][icon:icon-skull] This will kill {who}.[/]",
    "A warning at the foot of the map. It names one ally or more, who would not get up again",
  ],
  friendlyDown: [
    "[red][icon:icon-skull] This will take {who} down.[/]",
    "A warning at the foot of the map. It names one companion or more, who would get up later",
  ],
  marked: [
    "[orange]You will end this turn where {ability} is to land.[/]",
    "A warning at the foot of the map. It names a foe's attack that is being wound up",
  ],
  shortReach: [
    "[orange][icon:{icon}]{status}: you can aim only {reach, plural, one {# tile} other {# tiles}} away.[/]",
    "A warning at the foot of the map, while a status such as Blind cuts an ability's range",
  ],
  both: ["{first} and {second}", "Joins the names of companions in a warning"],
  refused: ["[red][icon:icon-cross] {reason}[/]", "Why a command cannot be carried out"],
});

/** With so many in the hero's crowd, the close-up is worth a line of its own. */
const THICK_CROWD = 4;

/** Values that name each intention's key, for a message that mentions some of them. */
export function keysFor({ host }: Context, ...intentions: Intention[]): Values {
  return Object.fromEntries(
    intentions.map((intention) => [intention, { markup: host.keyLabel(intention) }]),
  );
}

export function holdingPrompt(context: Context, item: string): string {
  const keys = keysFor(context, "next", "confirm", "pack", "cancel");
  return context.say(TEXTS.holding, { ...keys, item: { markup: item } });
}

export function refusalPrompt(context: Context, reason: string): string {
  return context.say(TEXTS.refused, { reason: { markup: reason } });
}

/** What the keys would do just now, under any warning about the command that is previewed. */
export function promptFor(
  context: Context,
  controls: Controls,
  forecast: Forecast,
  isClose: boolean,
): string | undefined {
  const warning = forecast.refusal
    ? refusalPrompt(context, tellRefusal(context, forecast.refusal))
    : (forecast.fatal && context.say(TEXTS.fatal)) ||
      friendlyFire(context, forecast) ||
      markedGround(context, forecast) ||
      shortReach(context, controls);
  const stuck = forecast.refusal !== undefined && !controls.aiming;
  return (
    [warning, !stuck && hintFor(context, controls, isClose)].filter(Boolean).join("\n") || undefined
  );
}

/** The hero's own figure hides the stripes on its tile. */
function markedGround(context: Context, { plans, fates }: Forecast): string | undefined {
  const end = [...fates.values()].find(({ actor }) => actor.side === "hero")?.end;
  const coming = plans.find(
    ({ actor, delay, cancelled, threats }) =>
      actor.side === "foe" &&
      delay > 0 &&
      !cancelled &&
      !fates.get(actor.id)?.dies &&
      threats.some((at) => end && sameTile(at, end)),
  );
  return coming && context.say(TEXTS.marked, { ability: nameOfAction(context, coming.action) });
}

function shortReach(context: Context, { aiming, outlook }: Controls): string | undefined {
  const status = (aiming ? (outlook.hero?.statuses ?? []) : [])
    .map(({ id }) => context.content.statuses[id])
    .find((held) => held?.reach !== undefined);
  if (status?.reach === undefined) return undefined;
  const { icon, name, reach } = status;
  return context.say(TEXTS.shortReach, { icon, status: name, reach });
}

function friendlyFire(context: Context, { plans }: Forecast): string | undefined {
  const own = plans.find(({ actor }) => actor.side === "hero");
  const tolls = own?.deed?.tolls;
  // A counter is a foe's doing, but the hero's own blast is as much a slip as hitting a friend.
  const isWarnedOf = ({ side, at }: Actor): boolean =>
    side === "ally" || (side === "hero" && !!own?.threats.some((tile) => sameTile(tile, at)));
  const slain: string[] = [];
  const downed: string[] = [];
  const hurt: string[] = [];
  for (const { actor } of plans) {
    const toll = isWarnedOf(actor) ? tolls?.get(actor.id) : undefined;
    if (!toll || (!toll.death && totalOf(toll.loss) === 0)) continue;
    const list = toll.downed ? downed : toll.death ? slain : hurt;
    list.push(colouredName(context, actor.side, nameOf(context, actor)));
  }
  const warnings = [
    slain.length > 0 && context.say(TEXTS.friendlyDeath, { who: listOf(context, slain) }),
    downed.length > 0 && context.say(TEXTS.friendlyDown, { who: listOf(context, downed) }),
    hurt.length > 0 && context.say(TEXTS.friendlyFire, { who: listOf(context, hurt) }),
  ];
  return warnings.filter(Boolean).join(" ") || undefined;
}

function listOf(context: Context, names: readonly string[]): Value {
  const markup = names.reduce((first, second) =>
    context.say(TEXTS.both, { first: { markup: first }, second: { markup: second } }),
  );
  return { markup };
}

function hintFor(context: Context, controls: Controls, isClose: boolean): string | undefined {
  const { aiming, outlook } = controls;
  const keys = keysFor(context, "ability1", "ability8", "wait", "next", "confirm", "cancel", "use");
  if (aiming) {
    const { ability, request } = aiming;
    const name = ability
      ? nameOfAction(context, { type: "ability", ability, targets: [] })
      : TEXTS.use;
    const text = !request
      ? TEXTS.ready
      : request.type === "pick-tile"
        ? TEXTS.tile
        : TEXTS.direction;
    return context.say(text, { ...keys, name });
  }
  if (controls.proposedWay) return context.say(TEXTS.setOff, keys);
  if (controls.proposed) return context.say(TEXTS.proposed, keys);
  if (controls.looking) return context.say(TEXTS.looking, keys);
  if (controls.isStepping) return context.say(TEXTS.step, keys);
  if (controls.considered) return context.say(TEXTS.click);
  if (outlook.inBattle) {
    const text = context.host.devices.lastUsed === "pad" ? TEXTS.padBattle : TEXTS.battle;
    const view = isClose ? TEXTS.wideView : TEXTS.closeUp;
    const all = { ...keys, ...keysFor(context, "previousAbility", "nextAbility", "closeUp") };
    if (!isClose && crowdingOf(outlook.forecast()).roundHero >= THICK_CROWD)
      return `${context.say(TEXTS.crowded, all)}\n${context.say(text, all)}`;
    return `${context.say(text, all)}   ${context.say(view, all)}`;
  }
  const [way, ...others] = outlook.usableWays();
  const prop = way && others.length === 0 ? outlook.propBeside(way) : undefined;
  const usable = prop && context.say(TEXTS.usable, { ...keys, verb: prop.verb ?? TEXTS.use });
  // By day, ground that is out of sight looks much like ground that is empty.
  const at = outlook.hero?.at;
  const inDoorway = at && propKindOf(outlook.content, outlook.board.cellAt(at))?.doorway;
  const covered = at && !inDoorway && outlook.vision.survey.has(at, OPAQUE);
  const lines = [covered && context.say(TEXTS.covered), itemNudgeBeside(context, outlook), usable];
  return lines.filter(Boolean).join("\n") || undefined;
}
