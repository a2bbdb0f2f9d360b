import { heroOf, type GameState } from "../../shared/sim/state";
import type { Context } from "../app/context";
import type { Forecast } from "../preview/forecast";
import type { Card } from "./card";
import { Demo } from "./demo";
import { COLUMN, RULE_HEIGHT, STRIP } from "./layout";
import { partyText } from "./party-rows";
import { type Briefing, cardHeight, PANEL_FOOT } from "./side-panel";
import { byStake, plansToTell, Stake, stakesOf, tellForecast } from "./tell-forecast";

type Fitted = Pick<Briefing, "lines" | "told" | "omitted" | "reserved" | "card">;

/**
 * Shares the side panel between a forecast and a card. What gives way is, in order: those who only
 * walk or wait, the card's demo, deeds that leave the party alone, the card's words, the hero's deed.
 */
export function fitForecast(
  context: Context,
  state: GameState,
  forecast: Forecast,
  card: Card | undefined,
): Fitted {
  const lines = tellForecast(context, forecast);
  const stakes = stakesOf(context.content, forecast);
  const heights = lines.map((line) => heightOf(context, line));
  const heightFrom = (least: number): number =>
    heights.reduce((sum, height, index) => ((stakes[index] ?? 0) >= least ? sum + height : sum), 0);

  const whole = PANEL_FOOT - topOfLines(context, state);
  const roomBeside = (demo?: Demo): number => whole - (card ? cardHeight(context, card, demo) : 0);
  const demo = Demo.of(context.content, card?.demo);
  const keepsDemo = heightFrom(Stake.deed) <= roomBeside(demo);
  const reserved = Math.min(whole, heightFrom(Stake.own));
  let room = Math.max(reserved, roomBeside(keepsDemo ? demo : undefined));

  const omitted = new Set<number>();
  for (const index of byStake(stakes)) {
    // Once a line is left out, no lesser one takes its place.
    if ((room -= heights[index] ?? 0) < 0) omitted.add(index);
  }
  return {
    lines,
    told: plansToTell(forecast.plans),
    omitted,
    reserved,
    card: card && !keepsDemo ? { title: card.title, lines: card.lines } : card,
  };
}

/** Whether a card fits at the panel's foot without covering any line that is shown. */
export function hasRoomFor(
  context: Context,
  state: GameState,
  { lines, omitted }: Pick<Briefing, "lines" | "omitted">,
  card: Card,
): boolean {
  const shown = lines.filter((_, index) => !omitted?.has(index));
  const used = shown.reduce((sum, line) => sum + heightOf(context, line), 0);
  return topOfLines(context, state) + used + cardHeight(context, card, undefined) <= PANEL_FOOT;
}

function heightOf({ text }: Context, line: string): number {
  return text.measure(line, COLUMN.width).lines.length * text.lineHeight;
}

function topOfLines(context: Context, state: GameState): number {
  const { bottom } = partyText(context, state);
  return bottom + (heroOf(state) ? RULE_HEIGHT : 0) + (state.mode === "battle" ? STRIP.height : 0);
}
