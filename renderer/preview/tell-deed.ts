import type { Prop } from "../../shared/content/prop";
import type { Actor } from "../../shared/sim/actor";
import type { Action } from "../../shared/sim/command";
import type { Value } from "../../shared/text/catalogue";
import { defineTexts, type Text } from "../../shared/text/text";
import type { Context } from "../app/context";
import { totalOf } from "../map/pips";
import { UNKNOWN_NAME } from "../map/portrayal";
import { isLantern, pierces, pulls } from "./abilities";
import type { Deed, Toll } from "./deeds";
import type { Doubt } from "./doubts";

const LINE = "One line of the forecast or the log. Keep it very short.";
const RESULT = "What befalls someone, after their name, in the forecast or the log";

const TEXTS = defineTexts("deed", {
  act: ["{who}: {what}", `${LINE} Who does what`],
  result: ["{deed} [grey]→[/] {results}", `${LINE} A deed, and what comes of it`],
  listed: ["\u00a0\u00a0[grey]→[/] {result}", "A result on a line of its own, under its deed"],
  toll: ["{who} {effects}", "Someone, and what befalls them"],
  separator: [", ", "Between the results of one deed"],
  cancelled: ["{what}\u00a0[icon:icon-cross]", "An action that fails or never happens"],
  delayed: [
    "{what}\u00a0[icon:icon-hourglass]{turns}",
    "An action that comes after this many turns",
  ],
  locking: [
    "{what}\u00a0[icon:icon-lock]",
    "An attack that lands at once if its target walks away",
  ],
  broken: ["{prop} breaks", "The result of a blow on a barrel, a door or the like"],
  struck: ["{prop} is struck", "The result of a blow on a gong or the like, which stays whole"],
  misses: ["misses", "The result of an attack that reaches nobody"],
  waits: ["waits", "What someone does who does nothing"],
  readies: ["readies {ability}", "What a companion does while an ability cools down"],
  hangsBack: ["hangs back, hurt", "What a badly hurt companion does instead of fighting"],
  walks: ["walks", "What someone does who takes a step"],
  uses: ["uses", "What someone does who opens a door, pulls a lever or the like"],
  usesProp: ["uses {prop}", "What someone does who works a lever, a pump or the like, by its name"],
  verbsProp: [
    "{verb} ({prop})",
    "What someone does to a person or thing on the map that has its own verb, such as Talk or Read",
  ],
  equips: ["changes gear", "What someone does who puts on a piece of equipment"],
  unequips: ["stows gear", "What someone does who takes off a piece of equipment"],
  drops: ["drops", "What someone does who leaves an item on the ground"],
  weak: [
    "[icon:element-{element}][yellow]weak[/]",
    `${RESULT}: an element does more damage to them`,
  ],
  resists: ["[icon:element-{element}]resists", `${RESULT}: an element does less damage to them`],
  rallies: ["{who}, wounded, rallies", "Heads what a boss's new phase brings. Keep it short"],
  both: ["{first}; {second}", "Joins two causes of what happens at the end of a turn"],
  doubt: [
    "[icon:mark-doubt] outcome out of sight",
    "The result of a deed that reaches where the party cannot see",
  ],
  pierces: [
    "[orange]ignores[/]\u00a0[icon:pip-stamina][icon:pip-armor]",
    "Said of harm that goes past stamina and armor, which the icons show",
  ],
  trap: ["({prop})", "After a loss in the forecast or the log: the trap to blame"],
  lit: ["[icon:{icon}]lit", "What becomes of a lantern that is opened"],
  putOut: ["[icon:{icon}]put out", "What becomes of a lantern that is shuttered or snuffed"],
  flames: ["Flames", "Stands in place of a name for fire that burns after all have acted"],
  pushed: ["pushed", RESULT],
  pulled: ["pulled", RESULT],
  unmoved: ["[icon:icon-heavy]holds", `${RESULT}: too heavy to push`],
  slain: ["[icon:icon-skull]dies", RESULT],
  downed: ["[icon:icon-skull]goes down", `${RESULT}: a companion, who gets up after the fight`],
  fell: ["[icon:icon-skull]falls", `${RESULT}: into a chasm`],
  gains: ["gains [icon:{icon}]{status}", `${RESULT}: a status begins`],
  loses: ["loses [icon:{icon}]{status}", `${RESULT}: a status is taken away`],
  cause: [
    "([icon:{icon}]{status})",
    "After a loss in the forecast or the log: the status to blame",
  ],
  averted: ["saved by {status}", `${RESULT}: a status stops what would have happened`],
});

const WHY = "Why an action fails, after it in the forecast or the log. Keep it very short";

const FAILURES: Partial<Record<NonNullable<Deed["lost"]>, Text>> = defineTexts("failure", {
  "no-stamina": ["no [icon:pip-stamina]stamina left for it", WHY],
  "no-mana": ["no [icon:pip-mana]mana left for it", WHY],
  silenced: ["silenced", WHY],
  rooted: ["rooted", WHY],
  blocked: ["its aim is spoiled", `${WHY}: the target is now out of range or sight`],
  cancelled: ["stopped by [icon:{icon}]{status}", WHY],
});

/** What is blamed for the turn's end. Without a new phase, only fire happens then. */
export function nameOfAftermath(context: Context, { phase }: Deed, naming: Naming): string {
  const flames = context.say(TEXTS.flames);
  if (!phase) return flames;
  const who = naming(phase.actor) ?? colouredName(context, "foe", UNKNOWN_NAME);
  const rallies = context.say(TEXTS.rallies, { who: { markup: who } });
  if (!phase.afterFire) return rallies;
  return context.say(TEXTS.both, { first: { markup: flames }, second: { markup: rallies } });
}

const NAME_COLOURS = { hero: "yellow", ally: "sky", foe: "red" };

/** Rich text that names an actor, or nothing if the player is not to know of it. */
export type Naming = (actor: string) => string | undefined;

export function colouredName(context: Context, side: Actor["side"], name: Value): string {
  return `[${NAME_COLOURS[side]}]${context.say(BARE, { name })}[/]`;
}

const { bare: BARE } = defineTexts("name", { bare: ["{name}", "Someone's name, as it is"] });

export interface Telling {
  readonly who: string;
  readonly action: Action | undefined;
  readonly deed: Deed | undefined;
  /** The attacks of the party often aim at the ground, so only those of a foe are said to miss. */
  readonly byFoe?: boolean;
  /** Whether each result gets a line of its own. */
  readonly listed?: boolean;
  readonly cancelled?: boolean;
  readonly delay?: number;
  readonly locks?: boolean;
  readonly readying?: string | undefined;
  readonly hangsBack?: boolean;
  readonly doubt?: Doubt | undefined;
}

/** One line such as "Snuffer: Jab → Warden -1", as rich text. */
export function tellDeed(context: Context, telling: Telling, naming: Naming): string {
  const { who, action, deed, cancelled, delay = 0, locks } = telling;
  const say = (text: Text, values: Record<string, string | number>): string =>
    context.say(text, Object.fromEntries(Object.entries(values).map(asMarkup)));

  const prop = context.content.props[deed?.used ?? ""];
  let what = prop ? tellUse(context, prop) : action && context.say(nameOfAction(context, action));
  const readied = context.content.abilities[telling.readying ?? ""];
  if (readied) what = context.say(TEXTS.readies, { ability: readied.name });
  else if (telling.hangsBack) what = context.say(TEXTS.hangsBack);
  if (what && cancelled) what = say(TEXTS.cancelled, { what });
  else if (what && delay > 0) what = say(TEXTS.delayed, { what, turns: delay });
  else if (what && locks) what = say(TEXTS.locking, { what });
  const line = what ? say(TEXTS.act, { who, what }) : who;

  const pulled = action?.type === "ability" && pulls(context.content.abilities[action.ability]);
  const results = [...(deed?.tolls ?? [])].flatMap(([id, toll]) => {
    const name = naming(id);
    if (name === undefined) return [];
    const effects = tellToll(context, toll, pulled);
    const changed = [...toll.gained, ...toll.lost];
    // "Warden: Lantern" has named both already.
    const ownLantern =
      id === deed?.actor &&
      !toll.death &&
      totalOf(toll.loss) === 0 &&
      changed.some((status) => isLantern(context.content, status));
    return ownLantern ? effects : say(TEXTS.toll, { who: name, effects });
  });
  const failure = deed && tellFailure(context, deed, action);
  if (failure) results.unshift(failure);
  // What is wound up has hurt nobody yet, and now is the time to know that armor will not help.
  const coming = deed?.windingUp?.type === "ability" ? deed.windingUp.ability : "";
  if (pierces(context.content.abilities[coming])) results.push(context.say(TEXTS.pierces));
  for (const fate of ["broken", "struck"] as const) {
    for (const kind of new Set(deed?.[fate])) {
      results.push(context.say(TEXTS[fate], { prop: context.content.props[kind]?.name ?? kind }));
    }
  }
  if (telling.doubt) results.push(context.say(TEXTS.doubt));
  if (results.length === 0 && deed?.threats.length && telling.byFoe) {
    results.push(context.say(TEXTS.misses));
  }
  if (results.length === 0) return line;
  if (telling.listed)
    return [line, ...results.map((result) => say(TEXTS.listed, { result }))].join("\n");
  return say(TEXTS.result, { deed: line, results: results.join(context.say(TEXTS.separator)) });
}

/** People are props too, and nobody "uses" them. */
function tellUse(context: Context, { name: prop, verb }: Prop): string {
  return verb
    ? context.say(TEXTS.verbsProp, { verb, prop })
    : context.say(TEXTS.usesProp, { prop });
}

function tellFailure(
  context: Context,
  { lost, hindrance }: Deed,
  action: Action | undefined,
): string | undefined {
  const text = lost && FAILURES[lost];
  // What blocks a step is plain on the map.
  if (!text || (lost === "blocked" && action?.type !== "ability")) return undefined;
  if (lost !== "cancelled") return context.say(text);
  const status = context.content.statuses[hindrance ?? ""];
  return status && context.say(text, { icon: status.icon, status: status.name });
}

function asMarkup([name, value]: [string, string | number]): [string, Value] {
  return [name, typeof value === "string" ? { markup: value } : value];
}

export function nameOfAction({ content }: Context, action: Action): Text {
  if (action.type === "ability") return content.abilities[action.ability]?.name ?? TEXTS.uses;
  return {
    wait: TEXTS.waits,
    move: TEXTS.walks,
    use: TEXTS.uses,
    equip: TEXTS.equips,
    unequip: TEXTS.unequips,
    drop: TEXTS.drops,
  }[action.type];
}

function tellToll(context: Context, toll: Toll, pulled: boolean): string {
  const { content } = context;
  const tell = (text: Text, ids: Iterable<string>, ofLantern = text): string[] =>
    [...ids].flatMap((id) => {
      const status = content.statuses[id];
      if (!status) return [];
      const values = { icon: status.icon, status: status.name };
      return context.say(isLantern(content, id) ? ofLantern : text, values);
    });
  const causes = [
    ...tell(TEXTS.cause, toll.causes),
    ...[...toll.traps].map((kind) =>
      context.say(TEXTS.trap, { prop: content.props[kind]?.name ?? kind }),
    ),
    ...(toll.scorched ? [context.say(TEXTS.trap, { prop: TEXTS.flames })] : []),
    ...(toll.pierced ? [context.say(TEXTS.pierces)] : []),
  ];
  const death = toll.downed && toll.death === "slain" ? "downed" : toll.death;
  if (death) return [context.say(TEXTS[death]), ...causes].join(" ");
  const pools = (["stamina", "armor", "health"] as const).filter((pool) => toll.loss[pool] > 0);
  const effects = [
    ...pools.map((pool) => `[white]-${toll.loss[pool]}[/][icon:pip-${pool}]`),
    causes,
    toll.felt ? context.say(TEXTS[toll.felt.affinity], { element: toll.felt.element }) : [],
    [...toll.healed].map(([pool, amount]) => `[green]+${amount}[/][icon:pip-${pool}]`),
    toll.pushed ? context.say(pulled ? TEXTS.pulled : TEXTS.pushed) : [],
    toll.unmoved ? context.say(TEXTS.unmoved) : [],
    tell(TEXTS.gains, toll.gained, TEXTS.lit),
    tell(TEXTS.loses, toll.lost, TEXTS.putOut),
    tell(TEXTS.averted, toll.averted),
  ];
  return effects.flat().join(" ");
}
