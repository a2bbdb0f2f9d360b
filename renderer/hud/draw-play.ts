import type { GameState } from "../../shared/sim/state";
import { foesInView } from "../../shared/sim/world/vision";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import { leftOf, TILE, topOf } from "../map/camera";
import { cameraAt, drawBoard, drawnState, type Moment } from "../map/draw-board";
import { PROMPT_ROOM } from "../map/edge-markers";
import { visionOf } from "../map/sight";
import { type Framing, stageOf } from "../map/stage";
import type { Frame } from "../raster/frame";
import { fillRect } from "../raster/shapes";
import type { TextStyle } from "../raster/typesetter";
import { drawTextBox, sizeOfTextBox } from "../ui/text-box";
import { drawAbilityBar, type Slot } from "./ability-bar";
import { FOOTER, MAP_VIEW } from "./layout";
import type { LogLine } from "./log";
import { type Briefing, drawSidePanel } from "./side-panel";

export const PLAY_FRAMING: Framing = { view: MAP_VIEW };
export const CLOSE_FRAMING: Framing = { view: MAP_VIEW, closeUp: true };

const NOTICE_TOP = 3;
const NOTICE_WIDTH = MAP_VIEW.width - 60;
const PROMPT: TextStyle = { align: "centre", outline: Colour.black, width: MAP_VIEW.width - 16 };

/** Everything that the play screen shows, as data. */
export interface Picture extends Moment {
  readonly briefing: Briefing;
  readonly slots: readonly Slot[];
  readonly chosenSlot: Slot | undefined;
  readonly log: readonly LogLine[];
  /** Rich text over the top of the map, and over its foot. */
  readonly notice: string | undefined;
  readonly prompt: string | undefined;
}

/** Pure: the same picture always gives the same pixels. */
export function drawPlay(
  frame: Frame,
  context: Context,
  picture: Picture,
  framing = PLAY_FRAMING,
): void {
  const { text } = context;
  const { notice, prompt, slots, clock } = picture;
  const state: GameState = drawnState(picture.timeline, picture.step, framing);
  const middle = MAP_VIEW.width >> 1;
  drawBoard(frame, context, framing, picture);
  if (notice) {
    const top = noticeTop(context, framing, picture, notice);
    drawTextBox(frame, context, notice, middle, top, NOTICE_WIDTH);
  }
  if (prompt) {
    const { width, height } = text.measure(prompt, PROMPT.width);
    const top = promptFoot(context, framing, picture, width, height) - height - 2;
    fillRect(frame, middle - (width >> 1) - 5, top - 2, width + 10, height + 4, Colour.black);
    text.draw(frame, prompt, middle, top, PROMPT);
  }
  fillRect(frame, FOOTER.x, FOOTER.y, FOOTER.width + 2, 1, Colour.brown);
  drawAbilityBar(frame, context, slots, picture.chosenSlot);
  const last = slots.at(-1)?.area;
  if (last) drawLogTail(frame, context, picture.log, last.x + last.width + 14);
  drawSidePanel(frame, context, state, picture.briefing, clock, picture.timeline.after);
}

/** A notice goes to the foot of the map, over the prompt's room, if it hides fewer foes there. */
export function noticeTop(
  context: Context,
  framing: Framing,
  moment: Moment,
  notice: string,
): number {
  const { content } = context;
  const { width, height } = sizeOfTextBox(context, notice, NOTICE_WIDTH);
  const camera = cameraAt(content, framing, moment);
  const foes = foesInView(visionOf(content, drawnState(moment.timeline, moment.step, framing)));
  const hiddenAt = (top: number): number =>
    foes.filter(({ at }) => {
      const aside = Math.abs(leftOf(camera, at) + (camera.tile - MAP_VIEW.width) / 2);
      const y = topOf(camera, at);
      return aside < (width + camera.tile) / 2 && y + camera.tile > top && y < top + height;
    }).length;
  const low = MAP_VIEW.height - PROMPT_ROOM - height;
  return hiddenAt(low) < hiddenAt(NOTICE_TOP) ? low : NOTICE_TOP;
}

/** Outside a battle, which has tags for this, the prompt rises clear of any foe that it would hide. */
export function promptFoot(
  { content }: Context,
  framing: Framing,
  moment: Moment,
  width: number,
  height: number,
): number {
  const state = drawnState(moment.timeline, moment.step, framing);
  let foot = MAP_VIEW.height;
  if (state.mode === "battle") return foot;
  const camera = cameraAt(content, framing, moment);
  for (const { actor, seen } of stageOf(content, state, framing).figures) {
    if (!seen || actor.side !== "foe") continue;
    const top = topOf(camera, actor.at);
    const aside = Math.abs(leftOf(camera, actor.at) + (TILE - MAP_VIEW.width) / 2);
    const under = top < MAP_VIEW.height && top + TILE > MAP_VIEW.height - height - 2;
    if (under && aside < width / 2 + TILE) foot = Math.min(foot, top - TILE);
  }
  return foot;
}

/** The last few rows of the log, from the bottom up. */
function drawLogTail(frame: Frame, { text }: Context, log: readonly LogLine[], left: number): void {
  fillRect(frame, left - 4, FOOTER.y + 4, 1, FOOTER.height - 7, Colour.brown, 8);
  let room = Math.floor((FOOTER.height - 4) / text.lineHeight);
  for (let index = log.length - 1; index >= 0 && room > 0; index--) {
    const { lines } = text.measure(log[index]?.markup ?? "", FOOTER.width - left - 2);
    // The newest entry is shown from its start, however long; an older one whole or not at all.
    if (lines.length > room && index < log.length - 1) return;
    const shown = Math.min(room, lines.length);
    room -= shown;
    for (let row = 0; row < shown; row++) {
      const line = lines[row];
      if (line) text.drawLine(frame, line, left, FOOTER.y + 6 + (room + row) * text.lineHeight);
    }
  }
}
