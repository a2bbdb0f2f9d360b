import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import { type Point, shifted, STEPS } from "../../shared/sim/geometry";
import { type GameState, heroOf } from "../../shared/sim/state";
import { focusOf } from "../../shared/sim/world/survey";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import type { Forecast } from "../preview/forecast";
import { SOLID } from "../raster/dither";
import type { Frame } from "../raster/frame";
import { magnify } from "../raster/magnify";
import { FADE_STEPS, fadedPalette, hurtPalette } from "../raster/palette";
import { type Cue, type CueOf, isPlaying, progressOf } from "../timeline/cue";
import { stateAt, type Timeline } from "../timeline/timeline";
import { type Camera, cameraOn, CLOSE_TILE, halved, leftOf, topOf } from "./camera";
import { suitsCloseUp } from "./close-up";
import { keepCover, restoreCover } from "./cover";
import { drawCues, drawRisingCues } from "./draw-cues";
import { drawForecastAbove, drawForecastBelow } from "./draw-forecast";
import { drawPips } from "./draw-pips";
import { drawScenery } from "./draw-scenery";
import { drawCursor, drawLabel, drawZones, type TileMarks } from "./draw-tile-marks";
import { drawEdgeMarkers } from "./edge-markers";
import { CLOSE_REACH, leanAt, WIDE_REACH } from "./lean";
import { layoutFor } from "./mark-layout";
import { drawCentred, drawFigure, type Manner, WHITE_OUT } from "./marks";
import { NO_LOSS } from "./pips";
import { overhangOf } from "./portrayal";
import { visionOf } from "./sight";
import { type Figure, type Framing, isDrawable, type Stage, stageOf } from "./stage";
import { fillRect } from "../raster/shapes";

const LUNGE_PIXELS = 6;
/** Where flames lick the feet of someone in a fire. */
const FLAMES = [2, 11];
const AWARENESS_MARKS = { unaware: undefined, searching: "mark-question", aware: undefined };

/** One moment of the map. The same moment always gives the same pixels. */
export interface Moment {
  readonly timeline: Timeline;
  /** The step of the timeline. */
  readonly step: number;
  /** The step that flames and idling figures go by. */
  readonly clock: number;
  readonly forecast?: Forecast | undefined;
  readonly marks?: TileMarks | undefined;
  /** A tile that the camera keeps in view before all else. */
  readonly heeded?: Point | undefined;
}

/** Draws the map into its view, and sets the frame's palette if it follows the hero. */
export function drawBoard(frame: Frame, context: Context, framing: Framing, moment: Moment): void {
  const { timeline, step, clock, forecast, marks } = moment;
  const { view } = framing;
  const state = drawnState(timeline, step, framing);
  const camera = cameraAt(context.content, framing, moment);
  // In a close-up the art is drawn small and then doubled, and the marks go over it as they are.
  const close = camera.tile === CLOSE_TILE;
  const leans = !close && !framing.centre && wideLeanAt(context.content, moment) !== 0;
  const stage = stageOf(context.content, state, framing, leans);
  const art = close ? halved(camera) : camera;
  frame.clipTo(view.x, view.y, art.view.width, art.view.height);
  drawScenery(frame, context.sprites, art, stage.scenery, clock);
  drawPiles(frame, context, art, state);
  if (marks) drawZones(frame, context, art, marks);
  if (forecast) drawForecastBelow(frame, context, art, forecast, clock);

  const heroFell = state !== stateAt(timeline, step);
  for (const figure of stage.figures) {
    if (!heroFell || figure.actor.side !== "hero")
      drawActor(frame, context, art, stage, figure, moment);
  }
  if (marks?.cursor) drawCursor(frame, context, art, marks.cursor);
  drawCues(frame, context, art, timeline.cues, step, clock);
  if (close) {
    magnify(frame, view);
    frame.clipTo(view.x, view.y, view.width, view.height);
  }

  // With room for both, pips go over the arrows that cross them.
  if (forecast && close) drawForecastAbove(frame, context, camera, forecast);
  for (const figure of stage.figures) {
    if (figure.seen && (!heroFell || figure.actor.side !== "hero")) {
      drawVitals(frame, context, camera, figure, moment);
    }
  }
  // Close up, a name would cover the next figure, and the side panel marks who is meant.
  if (marks && !close) drawLabel(frame, context, camera, marks);
  if (forecast && !close) drawForecastAbove(frame, context, camera, forecast);
  if (forecast && !framing.centre) drawEdgeMarkers(frame, context.sprites, camera, forecast);
  drawRisingCues(frame, context, camera, timeline, step);
  const darkness = darknessOf(state, timeline.cues, step);
  if (darkness > 0)
    fillRect(frame, view.x, view.y, view.width, view.height, Colour.black, darkness);
  frame.unclip();
  if (!framing.centre) frame.palette = flashed(context, stage.palette, timeline.cues, step);
}

/** A pile is always where the party has been, so it is drawn whether or not it is in sight. */
function drawPiles(frame: Frame, { sprites }: Context, camera: Camera, { piles }: GameState): void {
  for (const { at, warden } of Object.values(piles)) {
    if (at.level !== camera.level) continue;
    const sprite = warden === null ? "item-sack" : "fallen-pack";
    sprites.draw(frame, sprite, leftOf(camera, at), topOf(camera, at));
  }
}

export function drawnState(timeline: Timeline, step: number, framing: Framing): GameState {
  const state = stateAt(timeline, step);
  if (isDrawable(state, framing)) return state;
  return timeline.stills.findLast((still) => isDrawable(still.state, framing))?.state ?? state;
}

export function cameraAt(content: Content, framing: Framing, moment: Moment): Camera {
  const { timeline, step, heeded } = moment;
  if (framing.centre) return cameraOn(framing.view, framing.centre);
  const state = drawnState(timeline, step, framing);
  const { camera } = state.story.staging;
  if (camera) {
    const pan = timeline.cues.find((cue) => cue.type === "pan" && isPlaying(cue, step));
    return cameraOn(framing.view, pan?.type === "pan" ? along(pan, step) : camera);
  }
  const hero = heroOf(state);
  const place = hero ? placeOf(hero, timeline.cues, step) : focusOf(state);
  if (framing.closeUp && suitsCloseUp(timeline, step)) {
    const lean = leanAt(content, timeline, step, heeded, CLOSE_REACH);
    return cameraOn(framing.view, shifted(place, lean), CLOSE_TILE);
  }
  const dy = wideLeanAt(content, moment);
  return cameraOn(framing.view, shifted(place, { dx: 0, dy }));
}

/** However far a cursor goes, the wide view never leans the hero out of sight. */
function wideLeanAt(content: Content, { timeline, step, heeded }: Moment): number {
  const { dy } = leanAt(content, timeline, step, heeded, WIDE_REACH);
  return Math.max(-WIDE_REACH.y, Math.min(dy, WIDE_REACH.y));
}

/** Where the actor is drawn, which during a slide is between two tiles. */
function placeOf(actor: Actor, cues: readonly Cue[], step: number): Point {
  for (const cue of cues) {
    if (cue.type !== "slide" || cue.actor !== actor.id || !isPlaying(cue, step)) continue;
    return along(cue, step);
  }
  return actor.at;
}

function along(cue: CueOf<"slide" | "pan">, step: number): Point {
  const { from, to } = cue;
  // A step ahead, so that the first frame after a key press has already moved.
  const part = Math.min(1, progressOf(cue, step + 1));
  return { ...to, x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

/** How many of every sixteen pixels a cutscene's fade has blacked out. */
function darknessOf(state: GameState, cues: readonly Cue[], step: number): number {
  for (const cue of cues) {
    if (cue.type !== "curtain" || !isPlaying(cue, step)) continue;
    return SOLID * (cue.closing ? progressOf(cue, step) : 1 - progressOf(cue, step));
  }
  return state.story.staging.dark ? SOLID : 0;
}

const manner: Manner = {};

function drawActor(
  frame: Frame,
  context: Context,
  camera: Camera,
  stage: Stage,
  { actor, seen, burns, unveiled }: Figure,
  { timeline: { cues }, step, clock }: Moment,
): void {
  const place = placeOf(actor, cues, step);
  let x = Math.round(leftOf(camera, place));
  let y = Math.round(topOf(camera, place));
  let shown = seen;
  manner.walking = false;
  manner.colours = manner.dither = undefined;
  for (const cue of cues) {
    if (!isPlaying(cue, step)) continue;
    // Whoever is fading away is drawn by that cue alone.
    if (cue.type === "fade" && cue.figure === actor) return;
    if (!("actor" in cue) || cue.actor !== actor.id) continue;
    const progress = progressOf(cue, step);
    if (cue.type === "slide") {
      manner.walking = cue.walking;
      shown ||= visionOf(context.content, stage.state).partySeesSomeoneAt(cue.from);
    } else if (cue.type === "lunge") {
      const reach = Math.round(LUNGE_PIXELS * (1 - Math.abs(2 * progress - 1)));
      x += STEPS[cue.direction].dx * reach;
      y += STEPS[cue.direction].dy * reach;
    } else if (cue.type === "flash" && (step - cue.start) % 6 < 3) manner.colours = WHITE_OUT;
    else if (cue.type === "appear") manner.dither = progress * SOLID;
  }
  manner.outline = manner.dither === undefined ? Colour.black : undefined;
  if (!shown) return;
  keepCover(frame, context.content, camera, stage, actor, x, y, clock);
  drawFigure(frame, context, actor, x, y, clock, manner);
  restoreCover(frame);
  if (burns && place === actor.at) {
    for (const dx of FLAMES) drawCentred(frame, context.sprites, "mark-burning", x + dx, y + 9);
  }
  if (unveiled) context.sprites.drawAll(frame, unveiled, camera.x, camera.y, clock);
}

function drawVitals(
  frame: Frame,
  { sprites, content }: Context,
  camera: Camera,
  { actor, pips }: Figure,
  { timeline, step, forecast }: Moment,
): void {
  const place = placeOf(actor, timeline.cues, step);
  const x = Math.round(leftOf(camera, place));
  const y = Math.round(topOf(camera, place));
  const doomed = forecast?.fates.get(actor.id)?.loss ?? NO_LOSS;
  if (pips) drawPips(frame, sprites, camera, pips, doomed, x, y);
  const mark = actor.side === "foe" ? AWARENESS_MARKS[actor.mind.awareness] : undefined;
  if (!mark) return;
  const { awareness } = layoutFor(camera, overhangOf(content, actor));
  drawCentred(frame, sprites, mark, x + awareness.x, y + awareness.y);
}

function flashed(
  { settings }: Context,
  palette: Frame["palette"],
  cues: readonly Cue[],
  step: number,
): Frame["palette"] {
  for (const cue of cues) {
    if (!isPlaying(cue, step) || settings.reducedFlashing) continue;
    if (cue.type === "hurt-palette") return hurtPalette(palette);
    if (cue.type === "fade-in") {
      return fadedPalette(palette, Math.ceil((FADE_STEPS - 1) * (1 - progressOf(cue, step))));
    }
  }
  return palette;
}
