import type { Actor } from "../../shared/sim/actor";
import { heroOf } from "../../shared/sim/state";
import type { Vision } from "../../shared/sim/world/vision";
import { parseMarkup } from "../../shared/text/markup";
import type { Context } from "../app/context";
import type { Plan } from "../preview/forecast";
import type { TextLine } from "../raster/text-layout";
import { COLUMN, facesShown, PARTY_ROWS, RULE_HEIGHT, STRIP } from "./layout";
import { type PartyRow, partyText, ROW_WIDTH } from "./party-rows";
import type { Briefing } from "./side-panel";

/** Whom a place in the side panel is about. */
export interface PanelSpot {
  readonly actor: Actor;
  /** The sprite of the pip or status there, in a party member's row. */
  readonly icon?: string | undefined;
  /** Whether it is a companion's stance. */
  readonly stance?: boolean;
}

export function panelSpotAt(
  context: Context,
  { state }: Vision,
  { order, lines, told = [], omitted }: Pick<Briefing, "order" | "lines" | "told" | "omitted">,
  { x, y }: { x: number; y: number },
): PanelSpot | undefined {
  const { text } = context;
  const { rows, bottom } = partyText(context, state);
  if (y < bottom) {
    const row = rows.findLast(({ top }) => top <= y);
    return row && spotInRow(context, row, x, y);
  }
  let top = bottom;
  if (heroOf(state)) top += RULE_HEIGHT;
  if (y < top) return undefined;
  if (order.length > 0 && y < (top += STRIP.height)) {
    const place = Math.floor((x - COLUMN.x) / STRIP.pitch);
    return place < facesShown(order.length) ? spotOf(order[place]) : undefined;
  }
  for (const [index, line] of lines.entries()) {
    if (omitted?.has(index)) continue;
    top += text.measure(line, COLUMN.width).lines.length * text.lineHeight;
    if (y < top) return spotOf(told[index]);
  }
  return undefined;
}

function spotInRow(context: Context, row: PartyRow, x: number, y: number): PanelSpot {
  const { text } = context;
  const { actor, markup, top, stance } = row;
  if (stance && x >= stance.x && y >= stance.y) return { actor, stance: true };
  const line = text.measure(markup, ROW_WIDTH).lines[Math.floor((y - top) / text.lineHeight)];
  return { actor, icon: line && iconAt(context, markup, line, x - COLUMN.x - PARTY_ROWS.indent) };
}

/** A foe that is only a shape must not be given away. */
function spotOf(plan: Plan | undefined): PanelSpot | undefined {
  return plan?.known ? { actor: plan.actor } : undefined;
}

/** A number that follows an icon, such as the turns that a status has left, counts as the icon. */
function iconAt(
  { sprites }: Context,
  markup: string,
  row: TextLine,
  x: number,
): string | undefined {
  const ids = parseMarkup(markup).flatMap((span) => (span.type === "icon" ? span.sprite : []));
  let id: string | undefined;
  let right = 0;
  for (const { icon, glyph, advance } of row.marks) {
    if (!glyph) id = icon && ids.find((sprite) => sprites.get(sprite) === icon);
    if (x < (right += advance)) return id;
  }
  return undefined;
}
