import type { Actor } from "../../shared/sim/actor";
import { type Point, sameTile } from "../../shared/sim/geometry";
import { Colour } from "../../shared/text/colour";
import type { Context } from "../app/context";
import { crowdingOf } from "../preview/crowd";
import type { Fate, Forecast, Plan } from "../preview/forecast";
import type { Frame } from "../raster/frame";
import { drawLine, fillRect } from "../raster/shapes";
import type { SpriteStyle } from "../raster/sprites";
import { drawArrow } from "./arrow";
import { type Camera, HALF_TILE, leftOf, TILE, topOf } from "./camera";
import { layoutFor, type Press } from "./mark-layout";
import { drawCentred, drawDigits, drawFigure, drawNumeral, type Manner, tinted } from "./marks";
import { isLifted, isNumberedInCrowd } from "./numerals";
import { totalOf } from "./pips";
import { overhangOf } from "./portrayal";
import { drawZone } from "./zone";

export const SIDE_COLOURS: Readonly<Record<Actor["side"], Colour>> = {
  hero: Colour.yellow,
  ally: Colour.sky,
  foe: Colour.red,
};

const { black, night, water, sky } = Colour;

/** A ghost is all in blues, so that it is never taken for someone who is there now. */
const GHOST: Manner = {
  // prettier-ignore
  colours: [
    black, night, night, water, water, water, water, sky,
    water, sky, water, night, water, sky, sky, sky,
  ],
  dither: 12,
};
/** Fainter, since a foe that moves after the hero is not yet there to be aimed at. */
const LATE_GHOST: Manner = { ...GHOST, dither: 8 };
const FAINT: SpriteStyle = { dither: 8 };
/** Dark enough that red and orange stripes stand out on planks and earth. */
const THREAT_GLOOM = 14;
const NUMERAL_LIFT = 6;
const TRAIL = { on: 1, off: 1 };

/** What lies on the ground: changes to come, threatened tiles, trails and ghosts. */
export function drawForecastBelow(
  frame: Frame,
  context: Context,
  camera: Camera,
  forecast: Forecast,
  clock: number,
): void {
  const { sprites } = context;
  const crowding = crowdingOf(forecast);
  for (const plan of forecast.plans) {
    const colour = colourOf(plan);
    for (const at of plan.hatched) {
      const x = leftOf(camera, at);
      const y = topOf(camera, at);
      fillRect(frame, x, y, TILE, TILE, Colour.black, THREAT_GLOOM);
      sprites.draw(frame, "mark-threat", x, y, 0, tinted(colour));
    }
    drawZone(frame, camera, plan.threats, colour);
  }
  const hero = crowdedHero(forecast);
  if (hero)
    fillRect(frame, leftOf(camera, hero.at), topOf(camera, hero.at), TILE, TILE, Colour.yellow);
  for (const { at, sprite, solid } of forecast.newcomers) {
    const x = leftOf(camera, at) + HALF_TILE;
    const y = topOf(camera, at) + HALF_TILE;
    drawCentred(frame, sprites, sprite, x, y, 0, solid ? undefined : FAINT);
  }
  for (const fate of forecast.fates.values()) {
    drawTrail(frame, camera, fate);
    const { actor, end } = fate;
    if (sameTile(actor.at, end) || fate.lostFromView) continue;
    // Behind someone else a ghost would only blur them, and the trail says as much.
    if (crowding.presses.has(actor.id) && crowding.isTaken(end)) continue;
    const x = leftOf(camera, end);
    const y = topOf(camera, end);
    const manner = movesLate(forecast, fate) ? LATE_GHOST : GHOST;
    if (fate.known) drawFigure(frame, context, actor, x, y, clock, manner);
    else sprites.draw(frame, "unknown-shape", x, y, 0, FAINT);
  }
  for (const { actor, known } of forecast.plans) {
    if (!known)
      sprites.draw(frame, "unknown-shape", leftOf(camera, actor.at), topOf(camera, actor.at));
  }
}

/** Whether it is a foe that walks there by itself, once the hero has acted. */
function movesLate({ plans }: Forecast, { actor }: Fate): boolean {
  const own = plans.findIndex((plan) => plan.actor === actor);
  const heros = plans.findIndex((plan) => plan.actor.side === "hero");
  const isPushed = plans[heros]?.deed?.tolls.get(actor.id)?.pushed ?? false;
  return actor.side === "foe" && own > heros && !isPushed;
}

/** What must be read over the figures: arrows, the order, locks and what each will suffer. */
export function drawForecastAbove(
  frame: Frame,
  context: Context,
  camera: Camera,
  forecast: Forecast,
): void {
  const hero = camera.tile === TILE ? crowdedHero(forecast) : undefined;
  if (hero) {
    const x = leftOf(camera, hero.at) + HALF_TILE;
    drawCentred(frame, context.sprites, "mark-hero", x, topOf(camera, hero.at) + HALF_TILE - 2);
  }
  drawNumerals(frame, context, camera, forecast, false);
  for (const plan of forecast.plans)
    drawPlan(frame, context, camera, plan, pressOn(camera, forecast, plan.actor));
  // A giant wears its numeral on its chest, where its own arrow would hide it.
  drawNumerals(frame, context, camera, forecast, true);
  for (const fate of forecast.fates.values())
    drawFate(frame, context, camera, fate, pressOn(camera, forecast, fate.actor));
  for (const { doubt } of forecast.plans)
    if (doubt) for (const at of doubt.tiles) drawDoubt(frame, context, camera, at);
}

/** On a black plate, or grass and smoke would swallow it. */
function drawDoubt(frame: Frame, { sprites }: Context, camera: Camera, at: Point): void {
  const x = leftOf(camera, at) + camera.tile / 2;
  const y = topOf(camera, at) + camera.tile / 2;
  drawCentred(frame, sprites, "mark-doubt", x, y);
}

/** A close-up has room for every mark, however thick the crowd. */
function pressOn(camera: Camera, forecast: Forecast, { id }: Actor): Press | undefined {
  return camera.tile === TILE ? crowdingOf(forecast).presses.get(id) : undefined;
}

function crowdedHero(forecast: Forecast): Actor | undefined {
  if (crowdingOf(forecast).roundHero === 0) return undefined;
  for (const { actor } of forecast.plans) if (actor.side === "hero") return actor;
  return undefined;
}

function drawNumerals(
  frame: Frame,
  { sprites, content }: Context,
  camera: Camera,
  forecast: Forecast,
  ofGiants: boolean,
): void {
  for (const plan of forecast.plans) {
    const overhang = overhangOf(content, plan.actor);
    const isGiant = overhang > HALF_TILE;
    if (isGiant !== ofGiants || plan.numeral === "") continue;
    const press = isGiant ? undefined : pressOn(camera, forecast, plan.actor);
    if (press === "tucked" || (press && !isNumberedInCrowd(forecast, plan))) continue;
    const { at, side } = plan.actor;
    const spot = layoutFor(camera, overhang, press).numeral;
    const lift = !isGiant && isLifted(sprites, forecast, plan, camera.tile) ? NUMERAL_LIFT : 0;
    const x = leftOf(camera, at) + spot.x;
    const y = topOf(camera, at) + spot.y - lift;
    const colour = side === "foe" ? Colour.white : SIDE_COLOURS[side];
    drawNumeral(frame, sprites, plan.numeral, x, y, colour);
  }
}

function colourOf({ actor, cancelled, delay }: Plan): Colour {
  if (cancelled) return Colour.grey;
  return delay > 0 ? Colour.orange : SIDE_COLOURS[actor.side];
}

function drawTrail(frame: Frame, camera: Camera, { actor, path }: Fate): void {
  let from = actor.at;
  for (const to of path) {
    const x = leftOf(camera, to) + HALF_TILE;
    const y = topOf(camera, to) + HALF_TILE;
    drawLine(
      frame,
      leftOf(camera, from) + HALF_TILE,
      topOf(camera, from) + HALF_TILE,
      x,
      y,
      Colour.white,
      TRAIL,
    );
    from = to;
  }
}

function drawPlan(
  frame: Frame,
  { sprites, content }: Context,
  camera: Camera,
  plan: Plan,
  press: Press | undefined,
): void {
  const { from, aim, action } = plan;
  const { cross, lock, hourglass } = layoutFor(camera, overhangOf(content, plan.actor));
  const middleX = (leftOf(camera, from) + leftOf(camera, aim ?? from) + camera.tile) / 2;
  const middleY = (topOf(camera, from) + topOf(camera, aim ?? from) + camera.tile) / 2;
  const walks = action.type === "move";
  // A foe's step is told by its ghost, so that arrows are left to mean blows.
  if (aim && !plan.cancelled && (!walks || plan.actor.side === "hero")) {
    drawArrow(
      frame,
      sprites,
      camera,
      from,
      aim,
      colourOf(plan),
      plan.delay > 0,
      press !== undefined,
    );
  }
  if (plan.cancelled && !walks) {
    // On the one whose action fails: halfway along the arrow it could seem to mark the target.
    const { at } = plan.actor;
    drawCentred(
      frame,
      sprites,
      "mark-cross",
      leftOf(camera, at) + cross.x,
      topOf(camera, at) + cross.y,
    );
  } else if (plan.locks && aim) {
    // Beside the arrow, not on it.
    const level = from.y === aim.y;
    drawCentred(
      frame,
      sprites,
      "mark-lock",
      middleX + (level ? 0 : lock.x),
      middleY + (level ? lock.y : 0),
    );
  }
  if (plan.delay > 0 && !plan.cancelled) {
    const x = leftOf(camera, from) + hourglass.x;
    const y = topOf(camera, from) + hourglass.y;
    drawCentred(frame, sprites, "mark-hourglass", x, y);
    drawDigits(frame, sprites, String(plan.delay), x + 6, y - 3, Colour.orange);
  }
}

function drawFate(
  frame: Frame,
  context: Context,
  camera: Camera,
  fate: Fate,
  press: Press | undefined,
): void {
  if (fate.lostFromView) return drawDoubt(frame, context, camera, fate.end);
  const { sprites, content } = context;
  const { loss } = fate;
  const at = fate.struckAt ?? fate.end;
  const x = leftOf(camera, at);
  const y = topOf(camera, at);
  const layout = layoutFor(camera, overhangOf(content, fate.actor), press);
  const { skull, damage: tag, status, statusWithDamage } = layout;
  if (fate.dies) return drawCentred(frame, sprites, "mark-skull", x + skull.x, y + skull.y);
  const damage = totalOf(loss);
  // Its yellow pips say the same, and the number would hide whoever stands above.
  const hasRoom = press !== "tucked" || !sameTile(at, fate.actor.at);
  if (damage > 0 && hasRoom) {
    const digits = `-${damage}`;
    const width = digits.length * 4 + 3;
    const colour = loss.health > 0 ? Colour.darkRed : Colour.black;
    fillRect(frame, x + tag.x - (width >> 1), y + tag.y, width, 7, colour);
    drawDigits(frame, sprites, digits, x + tag.x, y + tag.y, Colour.white);
  }
  const sign = fate.unmoved ? "mark-heavy" : content.statuses[fate.gained[0] ?? ""]?.icon;
  const spot = damage > 0 ? statusWithDamage : status;
  if (sign) drawCentred(frame, sprites, sign, x + spot.x, y + spot.y);
}
