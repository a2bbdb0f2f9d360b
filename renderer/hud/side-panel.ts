import type { Actor } from "../../shared/sim/actor";
import { heroOf } from "../../shared/sim/state";
import type { GameState } from "../../shared/sim/state";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import { TILE } from "../map/camera";
import { SIDE_COLOURS } from "../map/draw-forecast";
import { drawCentred, drawFigure, drawNumeral, FADED } from "../map/marks";
import { overhangOf } from "../map/portrayal";
import type { Plan } from "../preview/forecast";
import type { Frame } from "../raster/frame";
import { drawBox, fillRect } from "../raster/shapes";
import type { TextStyle } from "../raster/typesetter";
import { drawHeading, drawPanel } from "../ui/panel";
import type { Card } from "./card";
import { Demo } from "./demo";
import { COLUMN, facesShown, PARTY_ROWS, RULE_HEIGHT, SIDE_PANEL, STRIP } from "./layout";
import { BOSS_BAR, partyText, ROW_WIDTH } from "./party-rows";

const FACE_HEIGHT = 0.6;
const GAP = 5;
const ELLIPSIS_WIDTH = 6;
export const PANEL_FOOT = SIDE_PANEL.y + SIDE_PANEL.height - GAP;

const WRAPPED: TextStyle = { width: COLUMN.width };
const BESIDE_FIGURE: TextStyle = { width: ROW_WIDTH };

/** What the side panel says below the party. */
export interface Briefing {
  /** The turn order, in a battle. */
  readonly order: readonly Plan[];
  readonly pointedActor: string | undefined;
  readonly lines: readonly string[];
  /** What each of the lines tells of, if they are a forecast. */
  readonly told?: readonly Plan[];
  /** The indices of the lines that there is no room for. */
  readonly omitted?: ReadonlySet<number> | undefined;
  /** The height that the card must leave to the lines. */
  readonly reserved?: number | undefined;
  readonly card: Card | undefined;
  /** A card that would cover the lines, and so opens beside the panel. */
  readonly aside?: Card | undefined;
  /** The step at which the card was first shown. */
  readonly cardSince: number;
}

/** `ending` is the state that the playing turn leads to. */
export function drawSidePanel(
  frame: Frame,
  context: Context,
  state: GameState,
  briefing: Briefing,
  clock: number,
  ending = state,
): void {
  const { heading, rows, bottom: belowParty } = partyText(context, state, ending);
  drawPanel(frame, context, SIDE_PANEL);
  if (heading) drawHeading(frame, context, heading, SIDE_PANEL);

  for (const { actor, down, markup, top, stance, bar } of rows) {
    if (bar === undefined)
      drawFigure(frame, context, actor, COLUMN.x, top + 1, 0, down ? FADED : undefined);
    else {
      drawFace(frame, context, actor, COLUMN.x, top + 1);
      drawHealthBar(frame, actor, bar);
    }
    context.text.draw(frame, markup, COLUMN.x + PARTY_ROWS.indent, top, BESIDE_FIGURE);
    if (stance) context.text.draw(frame, stance.markup, stance.x, stance.y);
  }
  let y = belowParty;
  if (heroOf(state)) y = drawRule(frame, y);
  if (briefing.order.length > 0) y = drawOrder(frame, context, briefing, y);
  const bottom = drawCard(frame, context, briefing, y + (briefing.reserved ?? 0), clock);
  drawLines(frame, context, briefing.lines, y, bottom, briefing.omitted);
  if (briefing.aside) drawAside(frame, context, briefing.aside);
}

function drawAside(frame: Frame, context: Context, card: Card): void {
  const { y, width } = SIDE_PANEL;
  const height = Math.min(SIDE_PANEL.height, cardHeight(context, card, undefined) + 2 * GAP);
  const left = COLUMN.x - width - 2;
  drawPanel(frame, context, { x: SIDE_PANEL.x - width - 2, y, width, height });
  const below = context.text.draw(frame, card.title, left, y + GAP + 3, WRAPPED);
  drawLines(frame, context, card.lines, below, y + height, undefined, left);
}

function drawRule(frame: Frame, y: number): number {
  fillRect(frame, COLUMN.x, y, COLUMN.width, 1, Colour.brown, 8);
  return y + RULE_HEIGHT;
}

/** Of a tall figure it shows the face, not the boots. */
function drawFace(frame: Frame, context: Context, actor: Actor, x: number, y: number): void {
  const lowered = Math.round(overhangOf(context.content, actor) * FACE_HEIGHT);
  frame.clipTo(x - 1, y - 1, TILE + 2, TILE + 2);
  drawFigure(frame, context, actor, x, y + lowered, 0);
  frame.unclip();
}

function drawHealthBar(frame: Frame, { health, stats }: Actor, y: number): void {
  const filled = Math.ceil((COLUMN.width - 2) * Math.min(1, health / stats.health));
  drawBox(frame, COLUMN.x, y, COLUMN.width, BOSS_BAR.height, Colour.darkRed);
  fillRect(frame, COLUMN.x + 1, y + 1, filled, BOSS_BAR.height - 2, Colour.red);
}

function drawOrder(
  frame: Frame,
  context: Context,
  { order, pointedActor }: Briefing,
  top: number,
): number {
  const shown = facesShown(order.length);
  for (let index = 0; index < shown; index++) {
    const { actor, known, numeral, cancelled } = order[index] as Plan;
    const x = COLUMN.x + 2 + index * STRIP.pitch;
    if (known) drawFace(frame, context, actor, x, top);
    else context.sprites.draw(frame, "unknown-shape", x, top);
    if (actor.id === pointedActor) drawBox(frame, x - 2, top - 2, TILE + 4, TILE + 4, Colour.white);
    if (cancelled && actor.side !== "hero")
      drawCentred(frame, context.sprites, "mark-cross", x + 10, top + 10);
    drawNumeral(
      frame,
      context.sprites,
      numeral,
      x + 6 - numeral.length * 1.5,
      top + TILE + 2,
      SIDE_COLOURS[actor.side],
    );
  }
  if (shown < order.length) {
    context.text.draw(frame, `+${order.length - shown}`, COLUMN.x + shown * STRIP.pitch, top + 4);
  }
  return top + STRIP.height;
}

export function cardHeight({ text }: Context, card: Card, demo: Demo | undefined): number {
  let rows = text.measure(card.title, COLUMN.width).lines.length;
  for (const line of card.lines) rows += text.measure(line, COLUMN.width).lines.length;
  return rows * text.lineHeight + GAP + (demo ? demo.height + GAP : 0);
}

/** Draws the card at the panel's foot, and returns where it begins. */
function drawCard(
  frame: Frame,
  context: Context,
  briefing: Briefing,
  limit: number,
  clock: number,
): number {
  const { text, content } = context;
  const bottom = PANEL_FOOT;
  const { card } = briefing;
  if (!card || limit + RULE_HEIGHT + text.lineHeight > bottom) return bottom;
  const demo = Demo.of(content, card.demo);
  const top = Math.max(limit, bottom - cardHeight(context, card, demo));
  const below = text.draw(frame, card.title, COLUMN.x, drawRule(frame, top), WRAPPED);
  const y = drawLines(frame, context, card.lines, below, bottom + 2);
  if (demo && y + demo.height <= bottom) {
    demo.draw(
      frame,
      context,
      COLUMN.x + ((COLUMN.width - demo.width) >> 1),
      y + 2,
      clock - briefing.cardSince,
    );
  }
  return top;
}

/** Draws as many whole paragraphs as fit, and an ellipsis if any are left. */
function drawLines(
  frame: Frame,
  { text }: Context,
  lines: readonly string[],
  top: number,
  bottom: number,
  omitted?: ReadonlySet<number>,
  left = COLUMN.x,
): number {
  let y = top;
  let drawn = 0;
  let lastRow = 0;
  for (let index = 0; index < lines.length; index++) {
    if (omitted?.has(index)) continue;
    const line = lines[index] as string;
    const layout = text.measure(line, COLUMN.width);
    if (y + layout.height > bottom) break;
    lastRow = layout.lines.at(-1)?.width ?? 0;
    y = text.draw(frame, line, left, y, WRAPPED);
    drawn++;
  }
  if (drawn > 0 && drawn < lines.length) {
    const x = COLUMN.width - ELLIPSIS_WIDTH;
    // A full row leaves room only for a dotted line under its end.
    if (lastRow <= x) text.draw(frame, "…", left + x, y - text.lineHeight);
    else fillRect(frame, left + x, y, ELLIPSIS_WIDTH, 1, Colour.white, 8);
  }
  return y;
}
