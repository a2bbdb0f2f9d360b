import { Recent } from "../../shared/recent";
import type { Actor } from "../../shared/sim/actor";
import type { Setting } from "../../shared/sim/rules/stats";
import type { GameState } from "../../shared/sim/state";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { nameOf } from "../map/portrayal";
import { colouredName } from "../preview/tell-deed";
import { COLUMN, PARTY_ROWS } from "./layout";
import { bodyPips, joined, powerPips, statusIcons } from "./pip-text";
import { stanceTag, stanceWidth } from "./stance";

const TEXTS = defineTexts("partyRow", {
  down: [
    "[grey]{name}[/]\n[red]Down[/] till the fight ends",
    "A fallen companion's row in the side panel. Each line must be short",
  ],
});

export const ROW_WIDTH = COLUMN.width - PARTY_ROWS.indent;
/** Pools with more pips than these turn into numbers, one after another, until a line fits. */
const COUNTABLE = [10, 7, 5, 3];
const STANCE_GAP = 4;

export const BOSS_BAR = { height: 5, gap: 2 };

/** One member of the party in the side panel, or a boss who is fighting it. */
export interface PartyRow {
  readonly actor: Actor;
  readonly down: boolean;
  readonly markup: string;
  readonly top: number;
  /** A companion's stance, at the right of the last line. */
  readonly stance: { readonly markup: string; readonly x: number; readonly y: number } | undefined;
  /** The top of a boss's bar of health. */
  readonly bar: number | undefined;
}

export interface PartyText {
  readonly heading: string;
  readonly rows: readonly PartyRow[];
  /** Where the rows end. */
  readonly bottom: number;
}

const partyTexts = new Recent<
  GameState,
  { typesetter: object; catalogue: object; party: PartyText }
>(4);

/** While a turn plays its stills do not list the fallen, so `ending` is the state that it leads to. */
export function partyText(context: Context, state: GameState, ending = state): PartyText {
  const { content, catalogue, text } = context;
  const kept = partyTexts.get(state);
  if (kept?.catalogue === catalogue && kept.typesetter === text) return kept.party;
  const place = content.regions[state.region ?? ""] ?? content.adventures[state.adventure ?? ""];
  let bottom = PARTY_ROWS.top;
  const rows = [...membersOf(state, ending), ...bossOf({ content, state })].map(
    (actor): PartyRow => {
      const top = bottom;
      const down = actor.side === "ally" && !state.actors.includes(actor);
      const tag = down ? undefined : stanceTag(context, actor);
      const tagWidth = tag ? stanceWidth(context) : 0;
      const markup = down
        ? context.say(TEXTS.down, { name: nameOf(context, actor) })
        : standingText(context, { content, state }, actor, tag ? tagWidth + STANCE_GAP : 0);
      const foot = top + text.measure(markup, ROW_WIDTH).lines.length * text.lineHeight;
      const bar = actor.side === "foe" ? foot : undefined;
      bottom = foot + PARTY_ROWS.gap + (bar === undefined ? 0 : BOSS_BAR.height + BOSS_BAR.gap);
      const x = COLUMN.x + COLUMN.width - tagWidth;
      const stance = tag ? { markup: tag, x, y: foot - text.lineHeight } : undefined;
      return { actor, down, markup, top, stance, bar };
    },
  );
  const party = { heading: place ? context.say(place.name) : "", rows, bottom };
  partyTexts.set(state, { typesetter: text, catalogue, party });
  return party;
}

/** A fallen companion keeps their place. */
function membersOf(state: GameState, ending: GameState): Actor[] {
  const standing = state.actors.filter(({ side }) => side !== "foe");
  const fallen = [...state.fallen, ...ending.fallen].filter(({ side }) => side === "ally");
  const members = new Map([...fallen, ...standing].map((actor) => [actor.id, actor]));
  return [...members.values()]
    .sort((a, b) => a.spawnOrder - b.spawnOrder)
    .slice(0, PARTY_ROWS.most);
}

function bossOf({ content, state }: Setting): Actor[] {
  const boss = state.actors.find(
    ({ side, kind, mind }) =>
      side === "foe" && mind.awareness === "aware" && content.foes[kind ?? ""]?.boss,
  );
  return boss ? [boss] : [];
}

/** `spare` is the width that the last line must leave free. */
function standingText(context: Context, setting: Setting, actor: Actor, spare: number): string {
  const fitting = (width: number, line: (countable: number) => string): string | undefined => {
    const most = COUNTABLE.find((each) => context.text.measure(line(each)).width <= width);
    return most === undefined ? undefined : line(most);
  };
  const name = colouredName(context, actor.side, nameOf(context, actor));
  const statuses = statusIcons(setting, actor);
  const first =
    fitting(ROW_WIDTH, (most) => joined(name, powerPips(setting, actor, most), statuses)) ??
    `${name}\n${joined(powerPips(setting, actor), statuses)}`;
  const body =
    fitting(ROW_WIDTH - spare, (most) => bodyPips(setting, actor, most)) ??
    `${bodyPips(setting, actor)}${spare > 0 ? "\n" : ""}`;
  return `${first}\n${body}`;
}
